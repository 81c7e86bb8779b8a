"""Which stretches of paths lie behind the meshes of bodies.

Points are in the eye's axes: right, up and towards the eye.
"""

from collections.abc import Sequence

import numpy as np
import shapely
from numpy.typing import NDArray

from drawings.views.facets import Floats, Indices, normals_of
from drawings.views.raster import Screen
from parts.kernel import CHORD_ERROR_MM

Stretch = tuple[float, float]

# An edge that lies on a body's face can be inside its mesh by the chord error.
BEHIND_MM = 2 * CHORD_ERROR_MM
ON_EDGE_MM = 1e-6  # a path along the seam of two triangles is covered by both
SHORTEST_MM = 0.1


def open_stretches(
    points: Floats, counts: Indices, bodies: Sequence[Floats], screen: Screen | None = None
) -> list[tuple[int, Stretch]]:
    """What no body covers: a path's index, and from and to, counted in its points.

    The paths follow each other in `points`, with so many `counts`. A body is the facets of a
    closed surface. What a `screen` of the bodies hides is not tried against them.
    """
    firsts = np.cumsum(counts) - counts
    starts = np.delete(np.arange(len(points)), firsts + counts - 1)
    is_hidden = np.zeros(len(starts), bool)
    if screen:
        is_hidden = screen.hides(points[starts], points[starts + 1])
    hidden = starts[is_hidden, None] + (0.0, 1.0)
    covered = np.concatenate([hidden, _covered(points, starts[~is_hidden], bodies)])
    lengths = np.hypot(*np.diff(points[:, :2], axis=0).T)
    walked = np.concatenate([[0.0], np.cumsum(lengths)])

    lasts = firsts + counts - 1.0
    gaps = np.column_stack([lasts, lasts + 1])  # from one path to the next
    closed = _joined(np.concatenate([[(-1.0, 0.0)], covered, gaps]))
    stretches = np.column_stack([closed[:-1, 1], closed[1:, 0]])
    of_path = np.searchsorted(firsts, stretches[:, 0], side="right") - 1
    is_whole = np.diff(stretches)[:, 0] == counts[of_path] - 1
    is_long = np.diff(np.interp(stretches, np.arange(len(points)), walked))[:, 0] > SHORTEST_MM
    kept = is_whole | is_long
    own = stretches[kept] - firsts[of_path[kept], None]
    return list(zip(of_path[kept].tolist(), map(tuple, own.tolist()), strict=True))


def _covered(points: Floats, starts: Indices, bodies: Sequence[Floats]) -> Floats:
    """Intervals of the points' indices. A segment runs from each of `starts` to the next point."""
    ends = np.stack([points[starts], points[starts + 1]], axis=1)
    shapes = shapely.linestrings(ends[:, :, :2])
    # A row for each coordinate, as numpy is several times quicker along a row.
    first, second = np.ascontiguousarray(ends.transpose(1, 2, 0))
    low, high = np.minimum(first, second), np.maximum(first, second)
    corners = [body for body in bodies if body.size]
    boxes = [(body.min(axis=(1, 2)), body.max(axis=(1, 2))) for body in corners]
    is_open = np.ones(len(starts), bool)
    found = [np.empty((0, 2))]
    # Large bodies first: a segment that one of them covers whole is not tried again.
    for index in np.argsort([-(top - bottom)[:2].prod() for bottom, top in boxes], kind="stable"):
        bottom, top = boxes[index]
        near = is_open & (low[0] <= top[0]) & (high[0] >= bottom[0]) & (low[2] <= top[2])
        tried = np.flatnonzero(near & (low[1] <= top[1]) & (high[1] >= bottom[1]))
        if not len(tried):
            continue
        segments, shares = _behind(corners[index], first[:, tried], second[:, tried], shapes[tried])
        if len(segments):
            own = _joined(shares + starts[tried[segments], None])
            found.append(own)
            within = np.searchsorted(own[:, 0], starts[tried], side="right") - 1
            is_open[tried] = (within < 0) | (own[within, 1] < starts[tried] + 1)
    return np.concatenate(found)


def _behind(
    corners: Floats, first: Floats, second: Floats, shapes: NDArray[np.object_]
) -> tuple[Indices, Floats]:
    """Each time that a triangle covers a segment: which one, and the share from and to.

    `corners` is by coordinate, corner and triangle; a segment's two ends are by coordinate.
    """
    normals = normals_of(corners)
    low, high = corners.min(axis=1) - ON_EDGE_MM, corners.max(axis=1) + ON_EDGE_MM
    tree = shapely.STRtree(shapely.box(*low[:2], *high[:2]))
    segments, facets = tree.query(shapes)
    in_front = high[2][facets] > np.minimum(first[2], second[2])[segments] + BEHIND_MM
    segments, facets = segments[in_front], facets[in_front]

    # What a triangle covers lies inside four planes: its own, and one through each of its sides.
    run, rise = np.roll(corners[:2], -1, axis=1) - corners[:2]
    sides = [(np.array([-rise[k], run[k]]), k, ON_EDGE_MM) for k in range(3)]
    start, end = np.zeros(len(segments)), np.ones(len(segments))
    for inwards, corner, margin in [*sides, (-normals, 0, -BEHIND_MM)]:
        unit = inwards / np.linalg.norm(inwards, axis=0)
        offset = (margin - (unit * corners[: len(unit), corner]).sum(axis=0))[facets]
        terms = [factor[facets] for factor in unit]
        one, other = (
            sum((term * point[axis][segments] for axis, term in enumerate(terms)), offset)
            for point in (first, second)
        )
        left = np.flatnonzero((one >= 0) | (other >= 0))
        one, other, start, end = one[left], other[left], start[left], end[left]
        crossing = one / np.where(one == other, 1.0, one - other)
        start = np.where(one < 0, np.maximum(start, crossing), start)
        end = np.where(other < 0, np.minimum(end, crossing), end)
        segments, facets = segments[left], facets[left]
    left = np.flatnonzero(start < end)
    return segments[left], np.column_stack([start[left], end[left]])


def _joined(intervals: Floats) -> Floats:
    """Sorted, with those that overlap or touch made one."""
    starts, ends = intervals[np.argsort(intervals[:, 0], kind="stable")].T
    reach = np.maximum.accumulate(ends)
    is_first = np.concatenate([[True], starts[1:] > reach[:-1]])
    return np.column_stack([starts[is_first], reach[np.roll(is_first, -1)]])
