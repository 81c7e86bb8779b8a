"""The calls into the CAD kernel that part families share."""

import io
import math
from collections.abc import Iterable, Sequence

import cadquery as cq
import numpy as np
from OCP.BinTools import BinTools
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Builder
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepAlgoAPI import (
    BRepAlgoAPI_BooleanOperation,
    BRepAlgoAPI_Common,
    BRepAlgoAPI_Cut,
    BRepAlgoAPI_Fuse,
)
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakeVertex,
    BRepBuilderAPI_Transform,
)
from OCP.BRepClass3d import BRepClass3d_SolidClassifier
from OCP.BRepTools import BRepTools
from OCP.GC import GC_MakeArcOfCircle
from OCP.gp import gp_Ax3, gp_Dir, gp_Lin, gp_Pln, gp_Pnt, gp_Trsf
from OCP.IntCurvesFace import IntCurvesFace_ShapeIntersector
from OCP.TopAbs import TopAbs_IN
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Shape, TopoDS_Wire
from OCP.TopTools import TopTools_ListOfShape

from parts.features import Hole, Pocket
from parts.frame import Frame, Vector, along
from parts.outline import Arc, Outline, Point, Segment, signed_area
from parts.surfaces import NoClosedFormError, Torus, surface_of
from parts.topology import corners_of, edges_of, faces_of

CHORD_ERROR_MM = 0.02
DRILL_POINT_DEG = 118.0
OVERRUN_MM = 1.0
COINCIDENT_MM = 1e-4


def location(frame: Frame) -> cq.Location:
    move = gp_Trsf()
    move.SetTransformation(gp_Ax3(gp_Pnt(*frame.origin), gp_Dir(*frame.z), gp_Dir(*frame.x)))
    return cq.Location(move.Inverted())


def placed(shape: cq.Shape, frame: Frame) -> cq.Shape:
    """Shares its geometry with `shape`, so it costs nothing."""
    return shape.moved(location(frame))


def without_location(solid: cq.Solid) -> cq.Solid:
    """A shape that carries a location loses its name in a STEP file."""
    where = solid.wrapped.Location()
    if where.IsIdentity():
        return solid
    bare = solid.wrapped.Located(TopLoc_Location())
    baked = BRepBuilderAPI_Transform(bare, where.Transformation(), theCopyGeom=True)
    return cq.Solid(baked.Shape())


def as_bytes(solid: cq.Solid) -> bytes:
    stream = io.BytesIO()
    BinTools.Write_s(solid.wrapped, stream)
    return stream.getvalue()


def from_bytes(content: bytes) -> cq.Solid:
    shape = TopoDS_Shape()
    BinTools.Read_s(shape, io.BytesIO(content))
    return cq.Solid(shape)


def face(segments: Iterable[Segment], z: float = 0.0) -> cq.Face:
    """The segments run end to end, once round. cadquery would take four times as long to sort
    and mend them."""
    segments = list(segments)
    builder, wire = BRep_Builder(), TopoDS_Wire()
    builder.MakeWire(wire)
    points = [gp_Pnt(*segment.start, z) for segment in segments]
    corners = [BRepBuilderAPI_MakeVertex(point).Vertex() for point in points]
    for index, segment in enumerate(segments):
        following = (index + 1) % len(segments)
        if math.dist(segment.end, segments[following].start) > COINCIDENT_MM:
            raise ValueError(f"its outline is open at {segment.end}")
        if isinstance(segment, Arc):
            arc = GC_MakeArcOfCircle(points[index], gp_Pnt(*segment.middle, z), points[following])
            curve = arc.Value()
            span = curve.FirstParameter(), curve.LastParameter()
            edge = BRepBuilderAPI_MakeEdge(curve, corners[index], corners[following], *span)
        else:
            edge = BRepBuilderAPI_MakeEdge(corners[index], corners[following])
        builder.Add(wire, edge.Edge())
    wire.Closed(True)
    plane = gp_Pln(points[0], gp_Dir(0, 0, math.copysign(1, signed_area(segments))))
    return cq.Face(BRepBuilderAPI_MakeFace(plane, wire, False).Face())


def extrude(segments: Iterable[Segment], bottom: float, top: float) -> cq.Solid:
    return cq.Solid.extrudeLinear(face(segments, bottom), cq.Vector(0, 0, top - bottom))


def prism(outline: Outline, bottom: float, top: float, top_radius: float = 0.0) -> cq.Solid:
    solid = extrude(outline.segments(), bottom, top)
    if top_radius > 0:
        return solid.fillet(top_radius, solid.faces(">Z").Edges())
    return solid


def tube(outside: Outline, inside: Outline, bottom: float, top: float) -> cq.Solid:
    """The outlines run the same way round, and do not touch."""
    wall = BRepBuilderAPI_MakeFace(face(outside.segments(), bottom).wrapped)
    wall.Add(TopoDS.Wire(face(inside.segments(), bottom).outerWire().wrapped.Reversed()))
    return cq.Solid.extrudeLinear(cq.Face(wall.Face()), cq.Vector(0, 0, top - bottom))


def revolve(outline: Outline, axis: Vector) -> cq.Solid:
    """A full turn of an outline in the XY plane about X or Y."""
    return cq.Solid.revolve(face(outline.segments()), 360, (0, 0, 0), axis)


def cylinder(diameter: float, start: Vector, direction: Vector, length: float) -> cq.Solid:
    return cq.Solid.makeCylinder(diameter / 2, length, start, direction)


def fuse(shapes: Sequence[cq.Shape]) -> cq.Shape:
    return _boolean(BRepAlgoAPI_Fuse(), shapes[0], shapes[1:]) if len(shapes) > 1 else shapes[0]


def cut(shape: cq.Shape, tools: Sequence[cq.Shape]) -> cq.Shape:
    return _boolean(BRepAlgoAPI_Cut(), shape, tools) if tools else shape


def common(shape: cq.Shape, tool: cq.Shape) -> cq.Shape:
    return _boolean(BRepAlgoAPI_Common(), shape, [tool])


def _boolean(
    operation: BRepAlgoAPI_BooleanOperation, shape: cq.Shape, tools: Sequence[cq.Shape]
) -> cq.Shape:
    """Quicker than cadquery's own, which offers no way to set these options."""
    arguments, others = TopTools_ListOfShape(), TopTools_ListOfShape()
    arguments.Append(shape.wrapped)
    for tool in tools:
        others.Append(tool.wrapped)
    operation.SetArguments(arguments)
    operation.SetTools(others)
    # Nothing here is inside out, or needs to know which face came from which.
    operation.SetCheckInverted(False)
    operation.SetToFillHistory(False)
    operation.Build()
    if not operation.IsDone():
        raise ValueError("a boolean operation of the CAD kernel has failed")
    return cq.Shape.cast(operation.Shape())


def hole_tools(hole: Hole) -> list[cq.Solid]:
    # The overrun clears a curved or sloping face round the mouth.
    start = along(hole.at, hole.direction, -OVERRUN_MM)
    length = hole.depth + OVERRUN_MM * (2 if hole.through else 1)
    tools = [cylinder(hole.diameter, start, hole.direction, length)]
    if hole.drill_point:
        radius, end = hole.diameter / 2, along(hole.at, hole.direction, hole.depth)
        height = drill_point_height(hole.diameter)
        tools.append(cq.Solid.makeCone(radius, 0, height, end, hole.direction))
    if bore := hole.counterbore:
        tools.append(cylinder(bore.diameter, start, hole.direction, bore.depth + OVERRUN_MM))
    return tools


def drill_point_height(diameter: float) -> float:
    return diameter / 2 / math.tan(math.radians(DRILL_POINT_DEG / 2))


def pocket_tool(pocket: Pocket, blank: cq.BoundBox) -> cq.Shape:
    """Runs out past every open side, so that only the corners inside the part are rounded."""
    run_out = pocket.radius * 2 + OVERRUN_MM
    low, high = np.array(pocket.low, float), np.array(pocket.high, float)
    low[low <= np.add((blank.xmin, blank.ymin, blank.zmin), COINCIDENT_MM)] -= run_out
    high[high >= np.subtract((blank.xmax, blank.ymax, blank.zmax), COINCIDENT_MM)] += run_out
    frame = Frame.on_axis((0, 0, 0), pocket.opens)
    corners = np.array([low, high]) @ frame.matrix[:3, :3]
    (x0, y0, z0), (x1, y1, z1) = corners.min(axis=0), corners.max(axis=0)
    return placed(prism(Outline.rectangle(x0, y0, x1, y1, pocket.radius), z0, z1), frame)


def rough_box(shape: cq.Shape) -> cq.BoundBox:
    """Too large round some curved faces, but far quicker than the exact one."""
    box = Bnd_Box()
    BRepBndLib.Add_s(shape.wrapped, box, False)
    return cq.BoundBox(box)


def exact_box(shape: cq.Shape) -> cq.BoundBox:
    """Faces take long to measure, so only those that might bulge beyond all edges are measured."""
    box = Bnd_Box()
    for corner in corners_of(shape):
        box.Add(gp_Pnt(*corner))
    for edge in sorted(edges_of(shape), key=lambda edge: edge.geomType() != "CIRCLE"):
        rough = rough_box(edge).wrapped
        if box.IsOut(rough.CornerMin()) or box.IsOut(rough.CornerMax()):
            BRepBndLib.AddOptimal_s(edge.wrapped, box, False)
    for side in faces_of(shape):
        if _may_bulge(side, box):
            BRepBndLib.AddOptimal_s(side.wrapped, box, False)
    return cq.BoundBox(box)


def _may_bulge(side: cq.Face, box: Bnd_Box) -> bool:
    """A face of straight lines reaches furthest at an edge or a corner."""
    try:
        surface = surface_of(side.wrapped)
    except NoClosedFormError:
        rough = rough_box(side).wrapped
        return bool(box.IsOut(rough.CornerMin()) or box.IsOut(rough.CornerMax()))
    if not isinstance(surface, Torus):
        return False
    low, high = np.reshape(BRepTools.UVBounds_s(side.wrapped), (2, 2)).T
    places = np.concatenate([surface.facing(way) for way in (*np.eye(3), *-np.eye(3))])
    on_face = places[((places - low) % math.tau <= high - low).all(axis=1)]
    return any(box.IsOut(gp_Pnt(*point)) for point in surface.points(*on_face.T))


def any_inside(solid: cq.Solid, points: Iterable[Sequence[float]]) -> bool:
    """One on its surface counts. cadquery's `isInside` would study the solid anew for each."""
    classifier = BRepClass3d_SolidClassifier(solid.wrapped)
    for point in points:
        classifier.Perform(gp_Pnt(*point), 1e-6)
        if classifier.State() == TopAbs_IN or classifier.IsOnAFace():
            return True
    return False


def crossings(shape: cq.Shape, point: Vector, direction: Vector) -> list[Point]:
    """Where an endless line runs through material: (in, out) as distances from `point`."""
    intersector = IntCurvesFace_ShapeIntersector()
    intersector.Load(shape.wrapped, 1e-7)
    intersector.Perform(gp_Lin(gp_Pnt(*point), gp_Dir(*direction)), -1e6, 1e6)
    if not intersector.IsDone():
        raise ValueError(f"the line through {point} cannot be traced")
    hits = sorted({round(intersector.WParameter(k + 1), 6) for k in range(intersector.NbPnt())})
    if len(hits) % 2:
        raise ValueError(f"the line through {point} grazes an edge")
    return list(zip(hits[::2], hits[1::2], strict=True))


def faces_about(shape: cq.Shape, point: Vector, direction: Vector) -> list[int]:
    """The indices in `faces_of(shape)` of the cylinders, cones and tori with that axis."""
    axis, found = gp_Lin(gp_Pnt(*point), gp_Dir(*direction)), []
    for index, side in enumerate(faces_of(shape)):
        surface = BRepAdaptor_Surface(side.wrapped, False)
        forms = {"CYLINDER": surface.Cylinder, "CONE": surface.Cone, "TORUS": surface.Torus}
        if form := forms.get(side.geomType()):
            own = form().Axis()
            is_parallel = own.Direction().IsParallel(axis.Direction(), 1e-7)
            if is_parallel and axis.Contains(own.Location(), COINCIDENT_MM):
                found.append(index)
    return found
