"""Curves in space, as points close enough for their chords to stand in for them."""

import math
from dataclasses import dataclass

import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.GeomAbs import GeomAbs_CurveType

from drawings.views.curves import TOLERANCE
from drawings.views.facets import Floats
from drawings.views.hidden_lines import LEAST_SAMPLES, samples


@dataclass(frozen=True)
class Round:
    """A circular arc. `frame` has three rows: its centre, and the directions of 0° and 90°."""

    frame: Floats
    radius: float
    sweep: float  # in radians


@dataclass(frozen=True)
class Wire:
    points: Floats
    round: Round | None = None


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
    return Wire(points, Round(frame, radius, last - first))


def angles_between(first: float, last: float, radius: float) -> Floats:
    chords = max(math.ceil((last - first) * math.sqrt(radius / (8 * TOLERANCE))), LEAST_SAMPLES)
    return first + (last - first) / chords * np.arange(chords + 1)
