"""Curves in space, as points close enough for their chords to stand in for them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.GeomAbs import GeomAbs_CurveType

from drawings.views.curves import TOLERANCE
from drawings.views.facets import Floats
from drawings.views.hidden_lines import LEAST_SAMPLES, samples

LEAST_CHORDS = 5  # from so many, an arc is told from other curves


@dataclass(frozen=True)
class Round:
    """A circular arc. `frame` has three rows: its centre, and the directions of 0° and 90°."""

    frame: Floats
    radius: float
    first: float  # in radians
    sweep: float

    def at(self, angle: float) -> Floats:
        centre, x, y = self.frame
        return np.asarray(centre + self.radius * (math.cos(angle) * x + math.sin(angle) * y))


@dataclass(frozen=True)
class Wire:
    points: Floats
    round: Round | None = None


@dataclass(frozen=True)
class Plane:
    """It lies `level` along its `normal`, which points ahead."""

    normal: Floats
    level: float

    def heights(self, points: Floats) -> Floats:
        return np.asarray(points @ self.normal - self.level)


def wire_along(curve: BRepAdaptor_Curve) -> Wire:
    if curve.GetType() != GeomAbs_CurveType.GeomAbs_Circle:
        return Wire(samples(curve))
    circle = curve.Circle()
    ways = (circle.Location(), circle.XAxis().Direction(), circle.YAxis().Direction())
    frame = np.array([way.Coord() for way in ways])
    return round_wire(frame, circle.Radius(), curve.FirstParameter(), curve.LastParameter())


def round_wire(frame: Floats, radius: float, first: float, last: float) -> Wire:
    (centre, x, y), angles = frame, angles_between(first, last, radius)[:, None]
    points = centre + radius * (np.cos(angles) * x + np.sin(angles) * y)
    return Wire(points, Round(frame, radius, first, last - first))


def angles_between(first: float, last: float, radius: float) -> Floats:
    chords = max(math.ceil((last - first) * math.sqrt(radius / (8 * TOLERANCE))), LEAST_SAMPLES)
    return first + (last - first) / chords * np.arange(chords + 1)


def crossings(wire: Wire, plane: Plane) -> list[Floats]:
    """The points at which it goes through the plane."""
    if circle := wire.round:
        return [circle.at(angle) for angle in _crossing_angles(circle, plane)]
    return [point for _, point in _crossed_chords(wire.points, plane.heights(wire.points))]


def behind(wire: Wire, plane: Plane) -> Iterator[Wire]:
    """Its pieces that are not ahead of the plane."""
    if circle := wire.round:
        cuts = _crossing_angles(circle, plane)
        for first, last in pairwise([circle.first, *cuts, circle.first + circle.sweep]):
            if plane.heights(circle.at((first + last) / 2)) <= 0:
                yield round_wire(circle.frame, circle.radius, first, last) if cuts else wire
        return
    heights = plane.heights(wire.points)
    start = 0
    lead: list[Floats] = []
    for index, point in _crossed_chords(wire.points, heights):
        if heights[index] <= 0:
            yield Wire(np.vstack([*lead, wire.points[start : index + 1], point]))
        start, lead = index + 1, [point]
    if heights[-1] <= 0:
        yield Wire(np.vstack([*lead, wire.points[start:]])) if lead else wire


def _crossing_angles(circle: Round, plane: Plane) -> list[float]:
    centre, x, y = (circle.frame @ plane.normal).tolist()
    below, reach = plane.level - centre, circle.radius * math.hypot(x, y)
    if abs(below) >= reach:
        return []
    top, aside = math.atan2(y, x) - circle.first, math.acos(below / reach)
    turns = sorted((top + sense * aside) % math.tau for sense in (1, -1))
    return [circle.first + turn for turn in turns if turn < circle.sweep]


def _crossed_chords(points: Floats, heights: Floats) -> Iterator[tuple[int, Floats]]:
    for index, (first, second) in enumerate(pairwise(heights.tolist())):
        if (first > 0) != (second > 0):
            start, end = points[index], points[index + 1]
            yield index, start + (end - start) * (first / (first - second))
