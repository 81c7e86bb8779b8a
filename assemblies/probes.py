"""Questions put to a closed mesh, given as an array of triangles."""

import numpy as np
from numpy.typing import NDArray
from trimesh.triangles import closest_point

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]

NEXT, LAST = np.array((1, 2, 0)), np.array((2, 0, 1))


def near(triangles: Array, points: Array, reach: float) -> Mask:
    """Which points lie within `reach` of the surface."""
    lowest, highest = boxes(triangles)
    low, high = lowest - reach, highest + reach
    are_close = (high >= points.min(axis=0)) & (low <= points.max(axis=0))
    close = np.flatnonzero(are_close[:, 0] & are_close[:, 1] & are_close[:, 2])
    within = np.ones((len(points), len(close)), bool)
    for axis in range(3):
        spots = points[:, axis, None]
        within &= (spots >= low[close, axis]) & (spots <= high[close, axis])
    point, triangle = np.nonzero(within)
    found = np.zeros(len(points), bool)
    if len(point):
        nearest = closest_point(triangles[close[triangle]], points[point])
        found[point[np.linalg.norm(nearest - points[point], axis=1) <= reach]] = True
    return found


def inside(triangles: Array, points: Array) -> Mask:
    """A ray from inside leaves an odd number of times. Its slant keeps it off the edges."""
    return np.asarray(crossings(triangles, points, np.array([0.5377, 0.3129, 0.7829])) % 2 == 1)


def crossings(triangles: Array, starts: Array, direction: Array) -> NDArray[np.int_]:
    """How many triangles the ray from each start passes through (Möller and Trumbore)."""
    triangles = _in_the_way(triangles, starts, direction)
    corner = triangles[:, 0]
    first, second = triangles[:, 1] - corner, triangles[:, 2] - corner
    normal = cross(first, second)
    slant = normal @ direction
    facing = np.abs(slant) > 1e-12

    def share(axis: Array) -> Array:
        scaled = axis[facing] / slant[facing, None]
        return np.asarray(starts @ scaled.T - (corner[facing] * scaled).sum(axis=1))

    u, v = share(cross(second, direction)), share(cross(direction, first))
    return np.asarray(((u >= 0) & (v >= 0) & (u + v <= 1) & (share(normal) < 0)).sum(axis=1))


def are_blocked(triangles: Array, starts: Array, directions: Array) -> Mask:
    """Which rays meet a triangle, where each has a direction of its own."""
    corners = triangles.transpose(1, 0, 2)
    normals = cross(corners[1] - corners[0], corners[2] - corners[0])
    slants, moments = directions @ normals.T, cross(starts, directions)
    heights = (corners[0] * normals).sum(axis=1) - starts @ normals.T
    are_met = (np.abs(slants) > 1e-12) & (heights * slants > 0)
    for first, second in zip(corners, corners[[1, 2, 0]], strict=True):
        # Plücker's product tells on which side of an edge a line passes.
        are_met &= (
            directions @ cross(first, second).T + moments @ (second - first).T
        ) * slants >= 0
    return np.asarray(are_met.any(axis=1))


def cross(a: Array, b: Array) -> Array:
    """On small arrays, numpy's own takes five times as long."""
    return a[..., NEXT] * b[..., LAST] - a[..., LAST] * b[..., NEXT]


def _in_the_way(triangles: Array, starts: Array, direction: Array) -> Array:
    """Without those that, seen along `direction`, lie outside the box round the starts."""
    steepest = int(np.abs(direction).argmax())
    shear = np.eye(3) - np.outer(np.eye(3)[steepest], direction / direction[steepest])
    lowest, highest = boxes((triangles.reshape(-1, 3) @ shear).reshape(-1, 3, 3))
    spots = starts @ shear
    x, y, z = ((highest >= spots.min(axis=0) - 1e-6) & (lowest <= spots.max(axis=0) + 1e-6)).T
    return triangles[x & y & z]


def boxes(triangles: Array) -> tuple[Array, Array]:
    """The lowest and the highest corner of each.

    Several times quicker than `min` and `max` along so short an axis.
    """
    a, b, c = triangles.transpose(1, 0, 2)
    return np.minimum(np.minimum(a, b), c), np.maximum(np.maximum(a, b), c)
