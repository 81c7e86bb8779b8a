"""A coped pipe, which proves on its solid that it sits on the main."""

import math
from collections.abc import Iterator

from assemblies.machine import Machine
from assemblies.tree import Assembly
from calc.check import Check
from calc.elements.pipe_cut.sizes import PipeCutSizes
from parts.coped_pipe import CopedPipe
from parts.frame import Frame, Vector
from parts.topology import edges_of, faces_of

AGREEMENT_MM = 0.05
AGREEMENT_SHARE = 0.01
ON_RIM_MM = 0.01
POINTS_ON_AN_EDGE = 180


def pipe_cut(sizes: PipeCutSizes) -> Machine:
    pipe = CopedPipe(
        name="Coped pipe",
        material=sizes.material,
        density=sizes.density,
        saddle=sizes.saddle,
        length=sizes.length,
    )
    root = Assembly(pipe.name)
    root.place(pipe, Frame())
    gaps = sizes.outer_gap, sizes.inner_gap
    return Machine("PC", root, function_checks=(lambda _: seat_checks(pipe, *gaps),))


def seat_checks(pipe: CopedPipe, outer_gap: float, inner_gap: float) -> Iterator[Check]:
    """The solid against the main's exact surface, and against the calculated widest gaps."""
    saddle = pipe.saddle
    rims = _rim_points(pipe)
    nearest = min(saddle.clearance(*point) for point in (*rims, *pipe.mesh.vertices))
    for name, title, value in (
        ("overlap", "Depth to which the pipe runs into the main", max(0.0, -nearest)),
        ("seat", "Distance at which the pipe stands off the main", max(0.0, nearest)),
    ):
        yield Check(f"model.{name}", title, round(value, 4), "<=", AGREEMENT_MM, "mm")
    for name, radius, calculated in (
        ("outer", saddle.radius, outer_gap),
        ("inner", saddle.bore_radius, inner_gap),
    ):
        rim = [point for point in rims if abs(math.hypot(*point[:2]) - radius) < ON_RIM_MM]
        measured = max((saddle.clearance(*point) for point in rim), default=math.nan)
        title = f"Widest gap at the {name} edge, model less calculation"
        limit = max(AGREEMENT_MM, AGREEMENT_SHARE * calculated)
        difference = round(abs(measured - calculated), 4)
        yield Check(f"model.{name}_gap", title, difference, "<=", limit, "mm")


def _rim_points(pipe: CopedPipe) -> list[Vector]:
    """Along the edges of the cut face."""
    cut_faces = [face for face in faces_of(pipe.solid) if face.geomType() == "BSPLINE"]
    shares = [k / POINTS_ON_AN_EDGE for k in range(POINTS_ON_AN_EDGE + 1)]
    points = []
    for edge in (edge for face in cut_faces for edge in edges_of(face)):
        first, last = edge.bounds()
        along = [first + share * (last - first) for share in shares]
        points += [point.toTuple() for point in edge.positions(along, mode="parameter")]
    return points
