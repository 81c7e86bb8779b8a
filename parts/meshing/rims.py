"""The points along a solid's edges, which the meshes of the faces on both sides share."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Curve2d
from OCP.BRepTools import BRepTools_WireExplorer
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.GeomAbs import GeomAbs_CurveType
from OCP.TopAbs import TopAbs_REVERSED, TopAbs_WIRE
from OCP.TopExp import TopExp, TopExp_Explorer
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Vertex
from OCP.TopTools import TopTools_IndexedMapOfShape

from parts.frame import Vector
from parts.kernel import CHORD_ERROR_MM
from parts.outline import Point
from parts.surfaces import Floats

Indices = NDArray[np.intp]

MOST_ANGLE_RAD = 0.5
RIM_ERROR_MM = CHORD_ERROR_MM / 2  # on a torus, the errors of both ways add up


@dataclass(frozen=True)
class _Rim:
    indices: list[int]
    parameters: list[float]


@dataclass(frozen=True)
class Loop:
    """Once round a face, with the face on its left: indices of points, and their u and v."""

    indices: list[int]
    places: list[Point]


class Rims:
    def __init__(self) -> None:
        self.points: list[Vector] = []
        self._vertices = TopTools_IndexedMapOfShape()
        self._corners: list[int] = []
        self._edges = TopTools_IndexedMapOfShape()
        self._rims: list[_Rim] = []

    def add(self, points: Floats) -> range:
        self.points += points.tolist()
        return range(len(self.points) - len(points), len(self.points))

    def loops(self, face: TopoDS_Face, *, with_places: bool) -> Iterator[Loop]:
        wires = TopExp_Explorer(face, TopAbs_WIRE)
        while wires.More():
            loop, edges = Loop([], []), BRepTools_WireExplorer(TopoDS.Wire(wires.Current()), face)
            while edges.More():
                edge = edges.Current()
                rim = self._rim(edge)
                but_last = np.s_[:0:-1] if edge.Orientation() == TopAbs_REVERSED else np.s_[:-1]
                loop.indices.extend(rim.indices[but_last])
                if with_places:
                    loop.places.extend(_places(edge, face, rim.parameters[but_last]))
                edges.Next()
            yield loop
            wires.Next()

    def _rim(self, edge: TopoDS_Edge) -> _Rim:
        index = self._edges.Add(edge) - 1
        if index == len(self._rims):
            first, last = map(self._corner, (TopExp.FirstVertex_s(edge), TopExp.LastVertex_s(edge)))
            parameters, inner = _divided(edge)
            between = () if inner is None else self.add(inner)
            self._rims.append(_Rim([first, *between, last], parameters))
        return self._rims[index]

    def _corner(self, vertex: TopoDS_Vertex) -> int:
        index = self._vertices.Add(vertex) - 1
        if index == len(self._corners):
            self._corners.append(len(self.points))
            self.points.append(BRep_Tool.Pnt_s(vertex).Coord())
        return self._corners[index]


def chord_angle(radius: float, error: float = RIM_ERROR_MM) -> float:
    """The most that a chord may span."""
    return min(math.sqrt(8 * error / max(radius, error)), MOST_ANGLE_RAD)


def _divided(edge: TopoDS_Edge) -> tuple[list[float], Floats | None]:
    """Parameters from end to end, and the points between the ends."""
    if BRep_Tool.Degenerated_s(edge):
        return list(BRep_Tool.Range_s(edge)), None
    curve = BRepAdaptor_Curve(edge)
    first, last, kind = curve.FirstParameter(), curve.LastParameter(), curve.GetType()
    if kind == GeomAbs_CurveType.GeomAbs_Line:
        return [first, last], None
    if kind != GeomAbs_CurveType.GeomAbs_Circle:
        sampler = GCPnts_TangentialDeflection(curve, MOST_ANGLE_RAD, RIM_ERROR_MM, 3)
        steps = range(2, sampler.NbPoints())
        inner = np.array([sampler.Value(step).Coord() for step in steps]).reshape(-1, 3)
        return [first, *map(sampler.Parameter, steps), last], inner
    circle = curve.Circle()
    chords = _chords(last - first, chord_angle(circle.Radius()))
    if chords == 1:
        return [first, last], None
    angles = first + (last - first) / chords * np.arange(1, chords)
    spokes = np.array([circle.XAxis().Direction().Coord(), circle.YAxis().Direction().Coord()])
    on_circle = np.column_stack([np.cos(angles), np.sin(angles)]) @ (circle.Radius() * spokes)
    return [first, *angles.tolist(), last], on_circle + circle.Location().Coord()


def _chords(sweep: float, most: float) -> int:
    """Whole quarters get a point at the end of each, so that a part's box stays exact."""
    quarters = sweep / (math.pi / 2)
    pieces = round(quarters) if quarters > 1 and abs(quarters - round(quarters)) < 1e-6 else 1
    return pieces * max(math.ceil(sweep / pieces / most - 1e-6), 1)


def _places(edge: TopoDS_Edge, face: TopoDS_Face, parameters: list[float]) -> list[Point]:
    curve = BRepAdaptor_Curve2d(edge, face)
    if len(parameters) < 4 or curve.GetType() != GeomAbs_CurveType.GeomAbs_Line:
        return [curve.Value(parameter).Coord() for parameter in parameters]
    line = curve.Line()
    (u, v), (du, dv) = line.Location().Coord(), line.Direction().Coord()
    return [(u + du * parameter, v + dv * parameter) for parameter in parameters]
