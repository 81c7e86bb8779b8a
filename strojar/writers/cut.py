"""cut/NUMBER.dxf: a flat or unfolded part at 1:1 for a laser or water jet, and nothing else."""

import math

import cadquery as cq
from ezdxf.layouts import Modelspace
from OCP.BRepTools import BRepTools_WireExplorer

from drawings.output.dxf_file import dxf_bytes, new_document
from parts.bent_sheet import BentSheet
from parts.errors import ModelError
from parts.outline import Arc, Point
from parts.part import Part
from parts.plate import Plate
from parts.rolled_sheet import RolledSheet
from parts.topology import edges_of, faces_of

LAYER = "CUT"
DIGITS = 6


def is_flat(part: Part) -> bool:
    """Whether it is cut from plate or sheet."""
    return isinstance(part, Plate | BentSheet | RolledSheet)


def cut_file(part: Part) -> bytes:
    """Inner outlines come first, as they must be cut before the part falls free."""
    document = new_document()
    document.layers.add(LAYER)
    shadow = _shadow(part.blank if isinstance(part, BentSheet | RolledSheet) else part)
    for wire in (*sorted(shadow.innerWires(), key=_position), shadow.outerWire()):
        if {edge.geomType() for edge in edges_of(wire)} - {"LINE", "CIRCLE"}:
            raise ModelError(f"{part.name} has an outline that is not made of lines and arcs")
        _add_outline(document.modelspace(), wire)
    return dxf_bytes(document)


def _shadow(part: Part) -> cq.Face:
    """The part seen along Z. Blind holes, counterbores and rebates are machined later."""
    levels = [
        face.translate(cq.Vector(0, 0, -face.Center().z))
        for face in faces_of(part.solid)
        if face.geomType() == "PLANE" and abs(face.normalAt().z) > 1 - 1e-9
    ]
    upward = [
        face if face.normalAt().z > 0 else cq.Face(face.wrapped.Reversed()) for face in levels
    ]
    faces = upward[0].fuse(*upward[1:]).clean().Faces()
    if len(faces) != 1:
        raise ModelError(f"{part.name} has no single outline to cut")
    return faces[0]


def _add_outline(space: Modelspace, wire: cq.Wire) -> None:
    edges = edges_of(wire)
    if len(edges) == 1:
        radius = round(edges[0].radius(), DIGITS)
        space.add_circle(_flat(edges[0].arcCenter()), radius, dxfattribs={"layer": LAYER})
        return
    vertices = []
    walk = BRepTools_WireExplorer(wire.wrapped)
    while walk.More():
        start = _flat(cq.Vertex(walk.CurrentVertex()).Center())
        vertices.append((*start, _bulge(cq.Edge(walk.Current()), start)))
        walk.Next()
    space.add_lwpolyline(vertices, format="xyb", close=True, dxfattribs={"layer": LAYER})


def _bulge(edge: cq.Edge, start: Point) -> float:
    """DXF's measure of an arc: the tangent of a quarter of its sweep."""
    if edge.geomType() == "LINE":
        return 0.0
    ends = (_flat(edge.startPoint()), _flat(edge.endPoint()))
    end = max(ends, key=lambda point: math.dist(point, start))
    return math.tan(Arc(start, _flat(edge.positionAt(0.5)), end).sweep / 4)


def _position(wire: cq.Wire) -> Point:
    return _flat(wire.Center())


def _flat(point: cq.Vector) -> Point:
    return round(point.x, DIGITS) + 0.0, round(point.y, DIGITS) + 0.0
