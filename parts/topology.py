"""The faces, edges and corners of a shape, in the order in which cadquery lists them.

Its own lists end by an exception in C++, which takes as long as fifty of their entries.
"""

from collections.abc import Iterator

import cadquery as cq
from OCP.BRep import BRep_Tool
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_ShapeEnum, TopAbs_SOLID, TopAbs_VERTEX
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS, TopoDS_Shape
from OCP.TopTools import TopTools_IndexedMapOfShape

from parts.frame import Vector


def solids_of(shape: cq.Shape) -> list[cq.Solid]:
    return [cq.Solid(each) for each in _within(shape, TopAbs_SOLID)]


def faces_of(shape: cq.Shape) -> list[cq.Face]:
    return [cq.Face(each) for each in _within(shape, TopAbs_FACE)]


def edges_of(shape: cq.Shape) -> list[cq.Edge]:
    """Without those of no length, as at a cone's tip."""
    edges = map(TopoDS.Edge, _within(shape, TopAbs_EDGE))
    return [cq.Edge(edge) for edge in edges if not BRep_Tool.Degenerated_s(edge)]


def corners_of(shape: cq.Shape) -> list[Vector]:
    return [BRep_Tool.Pnt_s(TopoDS.Vertex(each)).Coord() for each in _within(shape, TopAbs_VERTEX)]


def _within(shape: cq.Shape, kind: TopAbs_ShapeEnum) -> Iterator[TopoDS_Shape]:
    found = TopTools_IndexedMapOfShape()
    TopExp.MapShapes_s(shape.wrapped, kind, found)
    return map(found.FindKey, range(1, found.Extent() + 1))
