"""A round wire along a smooth path, as one solid made without sweeps or booleans.

The kernel's own sweep gives one long face, on which booleans and meshing can take minutes. Here
each short run of the path is a face of its own.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import cadquery as cq
import numpy as np
from manifold3d import Manifold, Mesh64
from numpy.typing import NDArray
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_Sewing,
)
from OCP.Geom import Geom_BSplineSurface
from OCP.gp import gp_Pnt
from OCP.TColgp import TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal
from OCP.TopoDS import TopoDS
from scipy.interpolate import make_interp_spline

from parts.meshing.rims import chord_angle

Points = NDArray[np.float64]

DEGREE = 5
# A plain spline through these is round within 0.01 %. Rational arcs would be exact, but the kernel
# misjudges their volume by half a percent.
RING_POINTS = 13
SEWING_MM = 1e-5


@dataclass(frozen=True)
class Run:
    """At least six evenly spaced points of the centre line, and the unit tangents there."""

    points: Points
    tangents: Points


def wire_solid(runs: Sequence[Run], diameter: float, seam: Points) -> cq.Solid:
    """Each run starts where and as the last one ends. The faces' seam starts towards `seam`."""
    sewing = BRepBuilderAPI_Sewing(SEWING_MM)
    circle = diameter / 2 * _unit_circle(RING_POINTS)
    surfaces = []
    for rings in _rings(runs, circle, seam):
        surfaces.append(_surface(rings))
        sewing.Add(BRepBuilderAPI_MakeFace(surfaces[-1], 1e-7).Face())
    for surface, end in ((surfaces[0], 0.0), (surfaces[-1], 1.0)):
        rim = cq.Edge(BRepBuilderAPI_MakeEdge(surface.UIso(end)).Edge())
        sewing.Add(cq.Face.makeFromWires(cq.Wire.assembleEdges([rim])).wrapped)
    sewing.Perform()
    if sewing.NbFreeEdges():
        raise ValueError("the wire's faces do not close")
    return cq.Solid.makeSolid(cq.Shell(TopoDS.Shell_s(sewing.SewedShape())))


def wire_mesh(runs: Sequence[Run], diameter: float, seam: Points, error: float) -> Manifold:
    """With a ring of vertices at each point of the runs, and within `error` round the wire.

    The kernel takes seconds to mesh the solid, and makes five times the triangles needed.
    """
    sides = 4 * math.ceil(chords(math.tau, diameter / 2, error) / 4)
    first, *others = _rings(runs, diameter / 2 * _unit_circle(sides + 1)[:-1], seam)
    vertices = np.concatenate([first, *(rings[1:] for rings in others)]).reshape(-1, 3)
    here = np.arange(len(vertices)).reshape(-1, sides)
    beside = np.roll(here, -1, axis=1)
    corners = [
        (here[:-1], beside[:-1], beside[1:]),
        (here[:-1], beside[1:], here[1:]),
        (here[0, 0], here[0, 2:], here[0, 1:-1]),
        (here[-1, 0], here[-1, 1:-1], here[-1, 2:]),
    ]
    triangles = [np.stack(np.broadcast_arrays(*three), -1).reshape(-1, 3) for three in corners]
    return Manifold(Mesh64(vertices, np.concatenate(triangles).astype(np.uint64)))


def chords(angle: float, radius: float, error: float) -> int:
    """How many follow an arc within `error`, and look round."""
    return math.ceil(angle / chord_angle(radius, error))


def _rings(runs: Sequence[Run], circle: Points, seam: Points) -> Iterator[Points]:
    """For each run, the circle set square to the path at each point, with no twist between."""
    rings: list[Points] = []
    for run in runs:
        rings = rings[-1:]
        for point, tangent in list(zip(run.points, run.tangents, strict=True))[len(rings) :]:
            seam = seam - tangent * (seam @ tangent)
            seam = seam / np.linalg.norm(seam)
            rings.append(point + circle @ np.array([seam, np.cross(tangent, seam)]))
        yield np.array(rings)


def _unit_circle(count: int) -> Points:
    """Its last point repeats the first."""
    angles = np.linspace(0, 2 * np.pi, count)
    return np.column_stack([np.cos(angles), np.sin(angles)])


def _surface(rings: Points) -> Geom_BSplineSurface:
    """Through the rings along U; V runs round the wire."""
    along = make_interp_spline(np.linspace(0, 1, len(rings)), rings, k=DEGREE)
    around = make_interp_spline(np.linspace(0, 1, RING_POINTS), along.c.swapaxes(0, 1), k=DEGREE)
    poles = TColgp_Array2OfPnt(1, len(rings), 1, RING_POINTS)
    for column, line in enumerate(around.c.tolist(), start=1):
        for row, pole in enumerate(line, start=1):
            poles.SetValue(row, column, gp_Pnt(*pole))
    u_knots, u_counts = _knots(along.t)
    v_knots, v_counts = _knots(around.t)
    return Geom_BSplineSurface(poles, u_knots, v_knots, u_counts, v_counts, DEGREE, DEGREE)


def _knots(repeated: Points) -> tuple[TColStd_Array1OfReal, TColStd_Array1OfInteger]:
    distinct, repeats = np.unique(repeated, return_counts=True)
    knots = TColStd_Array1OfReal(1, len(distinct))
    counts = TColStd_Array1OfInteger(1, len(distinct))
    for index, (knot, repeat) in enumerate(zip(distinct, repeats, strict=True), start=1):
        knots.SetValue(index, float(knot))
        counts.SetValue(index, int(repeat))
    return knots, counts
