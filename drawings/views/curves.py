"""Tidying projected curves: true lines and arcs, each drawn once."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

import numpy as np
import shapely
from ezdxf.math import Vec2

from drawings.paper.marks import Arc, Curve, Line, Pen, Polyline, geometries
from drawings.views.facets import Floats

TOLERANCE = 0.004  # mm of the model; what lies closer is the same curve
SAME_PATH = 0.03  # of polylines, whose chords stray further
Interval = tuple[float, float]
Item = TypeVar("Item")


def recognised(xy: Floats, pen: Pen) -> Curve:
    """The line or arc through points sampled along a curve, or else a polyline."""
    middle = xy.mean(axis=0)
    along, across = np.linalg.svd(xy - middle, full_matrices=False)[2]
    if np.abs((xy - middle) @ across).max() < TOLERANCE:
        # A circle seen edge-on runs out and back, so its ends are not its extremes.
        reach = xy @ along
        return Line(Vec2(xy[reach.argmin()]), Vec2(xy[reach.argmax()]), pen)
    local = xy - middle
    terms = np.column_stack([2 * local, np.ones(len(xy))])
    centre = np.linalg.lstsq(terms, (local**2).sum(axis=1), rcond=None)[0][:2]
    spokes = local - centre
    radii = np.hypot(*spokes.T)
    if len(xy) > 4 and np.ptp(radii) < TOLERANCE:
        angles = np.degrees(np.unwrap(np.arctan2(spokes[:, 1], spokes[:, 0])))
        start, sweep = float(angles.min()), float(np.ptp(angles))
        return Arc(Vec2(centre + middle), float(radii.mean()), start, sweep, pen)
    return simplified(xy, pen)


def simplified(xy: Floats, pen: Pen) -> Polyline:
    kept = shapely.get_coordinates(shapely.simplify(shapely.linestrings(xy), TOLERANCE))
    return Polyline(tuple(Vec2.list(kept.tolist())), pen)


def merged(curves: Iterable[Curve], precedence: Sequence[Pen]) -> list[Curve]:
    """Pieces of one line or circle joined up. Where pens coincide, the earlier one is drawn."""
    curves = list(curves)
    return [
        *_merged_lines([curve for curve in curves if isinstance(curve, Line)], precedence),
        *_merged_arcs([curve for curve in curves if isinstance(curve, Arc)], precedence),
        *_distinct([curve for curve in curves if isinstance(curve, Polyline)], precedence),
    ]


def _merged_lines(lines: list[Line], precedence: Sequence[Pen]) -> Iterator[Line]:
    lines = [line for line in lines if line.start.distance(line.end) > TOLERANCE]
    # The half turn starts at an odd angle, so that no usual direction lies on its seam.
    slopes = [(((line.end - line.start).angle + 0.1) % math.pi - 0.1, line) for line in lines]
    for parallel in _clusters(slopes, 1e-4):
        longest = max(parallel, key=lambda line: line.start.distance(line.end))
        along = (longest.end - longest.start).normalize()
        across = along.orthogonal()
        for group in _clusters([(line.start.dot(across), line) for line in parallel], TOLERANCE):
            foot = across * group[0].start.dot(across)
            spans = []
            for line in group:
                low, high = sorted((line.start.dot(along), line.end.dot(along)))
                spans.append((line.pen, (low, high)))
            for pen, (low, high) in _by_precedence(spans, precedence, TOLERANCE):
                yield Line(foot + along * low, foot + along * high, pen)


def _merged_arcs(arcs: list[Arc], precedence: Sequence[Pen]) -> Iterator[Arc]:
    for equal in _clusters([(arc.radius, arc) for arc in arcs], TOLERANCE):
        for column in _clusters([(arc.centre.x, arc) for arc in equal], TOLERANCE):
            for group in _clusters([(arc.centre.y, arc) for arc in column], TOLERANCE):
                yield from _merged_circle(group, precedence)


def _merged_circle(arcs: list[Arc], precedence: Sequence[Pen]) -> Iterator[Arc]:
    centre, radius = arcs[0].centre, arcs[0].radius
    slack = math.degrees(TOLERANCE / radius)
    spans = []
    for arc in arcs:
        start = arc.start % 360
        spans.append((arc.pen, (start, min(start + arc.sweep, 360.0))))
        if start + arc.sweep > 360:
            spans.append((arc.pen, (0.0, start + arc.sweep - 360)))
    pieces = list(_by_precedence(spans, precedence, slack))
    for pen in precedence:
        runs = [span for owner, span in pieces if owner is pen]
        if len(runs) > 1 and runs[0][0] < slack and runs[-1][1] > 360 - slack:
            runs = [*runs[1:-1], (runs[-1][0], runs[0][1] + 360)]
        for low, high in runs:
            sweep = 360.0 if high - low > 360 - 2 * slack else high - low
            yield Arc(centre, radius, low, sweep, pen)


def _distinct(polylines: list[Polyline], precedence: Sequence[Pen]) -> Iterator[Polyline]:
    polylines = sorted(polylines, key=lambda polyline: precedence.index(polyline.pen))
    paths = geometries(polylines)
    tree = shapely.STRtree(paths)
    # The ends and the middle rule out nearly all, so few are tried point by point.
    probes = [
        (line.points[0], line.points[len(line.points) // 2], line.points[-1]) for line in polylines
    ]
    spots = shapely.points(np.array([[(p.x, p.y) for p in own] for own in probes]).reshape(-1, 2))
    spot, other = tree.query(spots, "dwithin", SAME_PATH)
    on_earlier = np.bincount(np.unique(spot[other < spot // 3]) // 3, minlength=len(paths))
    for index, path in enumerate(paths):
        if on_earlier[index] == 3:
            earlier = shapely.MultiLineString([paths[k] for k in tree.query(path) if k < index])
            points = shapely.points(shapely.get_coordinates(path))
            if shapely.distance(points, earlier).max() <= SAME_PATH:
                continue
        yield polylines[index]


def _clusters(keyed: list[tuple[float, Item]], tolerance: float) -> list[list[Item]]:
    clusters: list[list[Item]] = []
    first = -math.inf
    for key, item in sorted(keyed, key=lambda pair: pair[0]):
        if key - first > tolerance:
            clusters.append([])
            first = key
        clusters[-1].append(item)
    return clusters


def _by_precedence(
    spans: list[tuple[Pen, Interval]], precedence: Sequence[Pen], slack: float
) -> Iterator[tuple[Pen, Interval]]:
    taken: list[Interval] = []
    for pen in precedence:
        own = _joined([span for owner, span in spans if owner is pen], slack)
        for low, high in own:
            for taken_low, taken_high in taken:
                if taken_high > low and taken_low < high:
                    if taken_low - low > slack:
                        yield pen, (low, taken_low)
                    low = taken_high
            if high - low > slack:
                yield pen, (low, high)
        taken = _joined(taken + own, slack)


def _joined(spans: list[Interval], slack: float) -> list[Interval]:
    joined: list[Interval] = []
    for low, high in sorted(spans):
        if joined and low <= joined[-1][1] + slack:
            joined[-1] = (joined[-1][0], max(high, joined[-1][1]))
        else:
            joined.append((low, high))
    return joined
