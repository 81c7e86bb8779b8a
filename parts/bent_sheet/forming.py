"""From what is left of each zone to the formed solid."""

import math
from collections.abc import Iterator
from itertools import pairwise

import cadquery as cq
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace
from OCP.BRepLib import BRepLib
from OCP.GCE2d import GCE2d_MakeSegment
from OCP.Geom import Geom_CylindricalSurface
from OCP.Geom2dAPI import Geom2dAPI_Interpolate
from OCP.gp import gp_Ax3, gp_Dir, gp_Pnt, gp_Pnt2d
from OCP.ShapeFix import ShapeFix_Face
from OCP.TColgp import TColgp_HArray1OfPnt2d

from parts import kernel
from parts.bent_sheet.zones import Zone
from parts.outline import Outline
from parts.topology import corners_of, edges_of, faces_of

ARC_POINTS = 25


def formed(zone: Zone, face: cq.Face) -> Iterator[cq.Shape]:
    """`face` is a piece of the zone, flat and in the zone's own coordinates."""
    if not zone.bend:
        solid = cq.Solid.extrudeLinear(face, cq.Vector(0, 0, zone.thickness))
        yield kernel.placed(solid, zone.formed)
    elif all(map(_is_square, edges_of(face))):
        yield from _sectors(zone, face)
    else:
        yield kernel.placed(_wrapped(zone, face), zone.formed)


def _is_square(edge: cq.Edge) -> bool:
    step = edge.endPoint() - edge.startPoint()
    return edge.geomType() == "LINE" and min(abs(step.x), abs(step.y)) < kernel.COINCIDENT_MM


def _sectors(zone: Zone, face: cq.Face) -> Iterator[cq.Shape]:
    """Rectangles bend into solids of planes and cylinders, which views and meshes take quickly."""
    assert zone.bend
    level, thickness = zone.axis_level, zone.thickness
    stations = sorted({round(x, 7) for x, _, _ in corners_of(face)})
    for x0, x1 in pairwise(stations):
        band = kernel.face(Outline.rectangle(x0, 0, x1, zone.width).segments())
        for piece in faces_of(face.intersect(band) if len(stations) > 2 else face):
            ys = [y for _, y, _ in corners_of(piece)]
            y0, y1 = min(ys), max(ys)
            corners = [(0, y0, 0), (0, y1, 0), (0, y1, thickness), (0, y0, thickness)]
            section = cq.Face.makeFromWires(cq.Wire.makePolygon(corners, close=True))
            angle = zone.bend.angle_deg * (x1 - x0) / zone.length
            axis = (0, 0, level), (0, math.copysign(1, angle), level)
            yield kernel.placed(cq.Solid.revolve(section, abs(angle), *axis), zone.frame_at(x0))


def _wrapped(zone: Zone, face: cq.Face) -> cq.Shape:
    """Any outline, laid on the bend's inner face and thickened outwards."""
    assert zone.bend
    sense = math.copysign(1, zone.bend.angle_deg)
    place = gp_Ax3(gp_Pnt(0, 0, zone.axis_level), gp_Dir(0, sense, 0), gp_Dir(0, 0, sense))
    cylinder = Geom_CylindricalSurface(place, zone.bend.radius)
    per_mm = math.radians(abs(zone.bend.angle_deg)) / zone.length

    def laid_on(edge: cq.Edge) -> cq.Edge:
        count = 2 if edge.geomType() == "LINE" else ARC_POINTS
        points = TColgp_HArray1OfPnt2d(1, count)
        for index in range(count):
            point = edge.positionAt(index / (count - 1))
            points.SetValue(index + 1, gp_Pnt2d(point.x * per_mm, point.y * sense))
        if count == 2:
            curve = GCE2d_MakeSegment(points.Value(1), points.Value(2)).Value()
        else:
            spline = Geom2dAPI_Interpolate(points, False, 1e-9)
            spline.Perform()
            curve = spline.Curve()
        made = BRepBuilderAPI_MakeEdge(curve, cylinder).Edge()
        BRepLib.BuildCurves3d_s(made)
        return cq.Edge(made)

    outer, *inner = (
        cq.Wire.assembleEdges(map(laid_on, edges_of(wire))).wrapped
        for wire in (face.outerWire(), *face.innerWires())
    )
    builder = BRepBuilderAPI_MakeFace(cylinder, outer)
    for wire in inner:
        builder.Add(wire)
    oriented = ShapeFix_Face(builder.Face())
    oriented.FixOrientation()
    return cq.Face(oriented.Face()).thicken(zone.thickness)
