"""Geometric tolerances and datums on faces, and limit deviations.

What is said of an axis or a middle plane must stand in line with its dimension, so `Linear` and
`Across` take a `datum` letter and a `requirement` themselves, and `Diameter` a `datum`:

    Across(top, bottom, "Ø<>", "H7", datum="A")
    Tolerance(((point, Z_AXIS),), Requirement(Characteristic.RUN_OUT, 0.02, ("A",)))
    Linear(floor, far_side, Side.RIGHT, "<> " + limits(0.2, 0))
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from ezdxf.math import UVec, Vec2

from drawings.annotate.annotation import Annotation
from drawings.annotate.leaders import Anchor, cheapest, crossing_costs, growth
from drawings.annotate.space import CLASH, Space, segment
from drawings.paper.frames import (
    CELL,
    DATUM,
    Characteristic,
    Requirement,
    datum_box,
    datum_triangle,
)
from drawings.paper.lettering import number
from drawings.paper.marks import Mark, Note, Polyline, extent, moved
from drawings.paper.symbols import arrow, surface_texture

__all__ = ["Characteristic", "Datum", "Requirement", "Tolerance", "limits"]

STEMS = (6, 8, 10, 13, 16, 19, 23, 27, 31, 36, 41, 47, 54, 62, 72, 84, 100, 120)
SIDESTEPS = (3, 7, 12, 18, 26, 38)
APPROACH = 30.0
TEXTURE_AT = Vec2(CELL / 2, CELL)
AIR = (-1.0, -1.0, 1.0, 1.0)

Places = tuple[tuple[UVec, UVec], ...]  # each a point of a face seen edge-on, and its normal


def limits(upper: float, lower: float) -> str:
    """Deviations in mm, on one line as ISO 129-1 allows: `+0.2/0` or `±0.1`."""
    if upper == -lower:
        return f"±{number(upper, 3)}"
    return "/".join(("+" if limit > 0 else "") + number(limit, 3) for limit in (upper, lower))


@dataclass(frozen=True)
class Tolerance(Annotation):
    """A frame whose arrow stands square on a face, at the handiest of `places`.

    The face's `roughness`, Ra in µm, stands on the frame and so shares its leader.
    """

    places: Places
    requirement: Requirement
    roughness: float | None = None

    def rank(self, space: Space) -> float:
        return -20.0  # its leader has only one direction

    def reserve(self, space: Space) -> None:
        space.approaches.add(self._approach(space))

    def place(self, space: Space) -> None:
        space.approaches.remove(self._approach(space))
        attach_frame(space, _anchors(space, self.places), self.requirement, self.roughness)

    def _approach(self, space: Space) -> shapely.Geometry:
        tip, normal = _anchors(space, self.places)[0]
        return segment(tip, tip + normal * APPROACH)


@dataclass(frozen=True)
class Datum(Annotation):
    """The letter of a face that is itself the datum, at the handiest of `places`."""

    places: Places
    letter: str

    def rank(self, space: Space) -> float:
        return -21.0

    def place(self, space: Space) -> None:
        attach_datum(space, _anchors(space, self.places), self.letter)


def attach_frame(
    space: Space,
    anchors: Sequence[Anchor],
    requirement: Requirement,
    roughness: float | None = None,
) -> None:
    frame = requirement.marks()
    texture = moved(surface_texture(f"Ra {number(roughness)}"), TEXTURE_AT) if roughness else ()
    path, corner = _hung(space, anchors, frame, texture)
    marks = moved(frame, corner)
    head = arrow(path[0], (path[0] - path[1]).normalize())
    space.add([Note(path[0], (Polyline(path), head, *marks), requirement.characteristic.value)])
    if texture:
        space.add([Note(path[0], moved(texture, corner))])


def attach_datum(space: Space, anchors: Sequence[Anchor], letter: str) -> None:
    path, corner = _hung(space, anchors, datum_box(letter))
    marks = moved(datum_box(letter), corner)
    foot = datum_triangle(path[0], (path[1] - path[0]).normalize())
    space.add([Note(path[0], (Polyline(path), foot, *marks), DATUM)])


def _anchors(space: Space, places: Places) -> list[Anchor]:
    return [(space.at(point), space.eye.project(normal).normalize()) for point, normal in places]


def _hung(
    space: Space, anchors: Sequence[Anchor], boxed: Sequence[Mark], above: Sequence[Mark] = ()
) -> tuple[tuple[Vec2, ...], Vec2]:
    """The cheapest leader to a clear place for `boxed`, and its lower left corner there."""
    width, whole = extent(boxed).width, extent([*boxed, *above])
    routes = np.array([route for anchor in anchors for route in _routes(*anchor, width)])
    if above:  # no leader may come down through them
        routes = routes[routes[:, 7] > routes[:, 5] - CELL + 1e-6]
    paths, corners = routes[:, :6].reshape(-1, 3, 2), routes[:, 6:8]
    bounds = np.hstack([corners, corners + np.array([whole.right, whole.top])])
    boxes = shapely.box(*(bounds + AIR).T)
    detours = routes[:, 8] + 0.6 * growth(space.extent, bounds)
    detours += 25 * shapely.intersects(boxes, shapely.box(*space.outline))
    best, cost = cheapest(detours, lambda tried: _hindrances(space, paths[tried], boxes[tried]))
    space.crowded += cost >= CLASH
    space.lettering.add(shapely.box(*bounds[best]))  # nothing may run through any cell
    path = tuple(dict.fromkeys(Vec2(point) for point in paths[best]))
    return path, Vec2(corners[best])


def _hindrances(space: Space, paths: np.ndarray, boxes: np.ndarray) -> np.ndarray:
    costs = CLASH * np.minimum(space.text_clashes(boxes), 3)
    open_ = np.flatnonzero(costs == costs.min())
    costs += 40 * space.approaches.hits(boxes) + 10 * CLASH
    stems = paths[open_].copy()
    stems[:, 0] += 0.1 * (stems[:, 1] - stems[:, 0])  # clear of the face that it stands on
    lines = shapely.linestrings(stems)
    feet = shapely.buffer(shapely.points(paths[open_, 0]), 1.5, quad_segs=2)
    costs[open_] += (
        CLASH * (space.lettering.hits(lines) - 10)
        + crossing_costs(space, lines)
        + 30 * (space.leaders.hits(feet) + space.dimension_lines.hits(feet))
        + 12 * space.dimension_lines.hits(lines)
        + 40 * (space.hatching.hits(lines) + space.outlines.hits(lines))
        + 3 * (space.lines.hits(lines) + space.reserved.hits(lines))
    )
    return costs


def _routes(tip: Vec2, normal: Vec2, width: float) -> Iterator[tuple[float, ...]]:
    """A leader's tip, knee and end, the frame's lower left corner, and what the way costs."""
    level = abs(normal.y) < 1e-6
    aside = Vec2(0, 1) if level else Vec2(1, 0)
    turns = [(way, step) for way in (aside, -aside) for step in SIDESTEPS]
    if level or abs(normal.x) < 1e-6:
        turns.append((normal, 0))
    for stem in STEMS:
        knee = tip + normal * stem
        for way, step in turns:
            end = knee + way * step
            if abs(way.x) > 0.5:
                corners = [Vec2(0 if way.x > 0 else -width, -CELL / 2)]
            else:
                bottom = 0 if way.y > 0 else -CELL
                corners = [Vec2(-left, bottom) for left in (CELL / 2, width - CELL / 2)]
            for corner in corners:
                yield (*tip, *knee, *end, *(end + corner), stem + 1.5 * step)
