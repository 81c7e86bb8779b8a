"""An order and a way in which rigid bodies come apart, for an exploded view.

It is found on a coarse grid and gives way where nothing is free, so it is a picture's order and no
proof that the assembly can be put together.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from assemblies.checks.piercing import pierced

Floats = NDArray[np.float64]

CELLS = 160  # across the whole assembly
FREE_BELOW = 0.03  # of a body's shadow; a fit's two meshes overlap a little
SIDEWAYS = 0.45  # counts as so much in the way; more than a circlip's groove is
TOUCHING_MM = 0.1
OFF_ROUND = np.array((0.137, 0.271, 0.419))  # keeps the lines off faces at round coordinates
# The ways are +X, -X, +Y, -Y, +Z and -Z.
WAYS = np.repeat(np.eye(3), 2, axis=0) * np.tile((1, -1), 3)[:, None]


@dataclass(frozen=True)
class Removal:
    body: int
    way: Floats


def removals(bodies: Sequence[Floats], axes: Sequence[Floats | None], eye: Floats) -> list[Removal]:
    """Each body is its triangles; a round one has an axis.

    A large one with many neighbours stays, and is left out. Of the ways that are free a body takes
    the shortest, and rather one towards the `eye`.
    """
    corners = [np.ascontiguousarray(body.reshape(-1, 3).T) for body in bodies]
    lows = np.array([own.min(axis=1) for own in corners])
    highs = np.array([own.max(axis=1) for own in corners])
    shadows = _blocked_shares(bodies, lows.min(axis=0), highs.max(axis=0))
    bulk = (highs - lows).prod(axis=1)
    touching = ((lows[:, None] < highs + 1) & (highs[:, None] > lows - 1)).all(axis=2).sum(axis=1)
    left, base = list(np.argsort(bulk, kind="stable")), int((bulk * touching**3).argmax())
    shadows[:, :, base] *= 2  # what stays is worse to go through than what is shown moving
    order: list[Removal] = []
    while len(left) > 1:
        low, high = lows[left].min(axis=0), highs[left].max(axis=0)
        options = []
        for rank, body in enumerate(left):
            blocked = shadows[body][:, left].max(axis=1)
            hindrances = np.where(blocked < FREE_BELOW, 0, blocked)
            if (axis := axes[body]) is not None:
                hindrances += SIDEWAYS * (np.abs(WAYS @ axis) < 0.7)
            travel = np.column_stack([high - lows[body], highs[body] - low]).ravel()
            way = int((100 * hindrances + travel / (high - low).max() - 0.4 * WAYS @ eye).argmin())
            if body != base:
                options.append((hindrances[way], rank, body, way))
        *_, body, way = min(options)
        order.append(Removal(int(body), WAYS[way]))
        left.remove(body)
    return order


def _blocked_shares(bodies: Sequence[Floats], low: Floats, high: Floats) -> Floats:
    """By body, way and other body: how much of the smaller shadow of the two is in the way."""
    cell, count = (high - low).max() / CELLS, len(bodies)
    shares = np.zeros((count, len(WAYS), count))
    for axis in range(3):
        order = np.roll(range(3), -axis - 1)
        depths = [_depths(((body - low) / cell + OFF_ROUND)[..., order]) for body in bodies]
        nearest, farthest = (np.array([each[end] for each in depths]) * cell for end in (0, 1))
        areas = np.isfinite(nearest).sum(axis=1).clip(min=1)
        for body in range(count):
            if len(own := np.flatnonzero(np.isfinite(nearest[body]))):
                ahead = farthest[:, own] > nearest[body, own] + TOUCHING_MM
                behind = nearest[:, own] < farthest[body, own] - TOUCHING_MM
                blocked = np.array([ahead.sum(axis=1), behind.sum(axis=1)])
                shares[body, 2 * axis : 2 * axis + 2] = blocked / np.minimum(areas, len(own))
                shares[body, :, body] = 0
    return shares


def _depths(triangles: Floats) -> tuple[Floats, Floats]:
    """For each line of the grid along Z, where it first and last meets a triangle."""
    side = CELLS + 2
    points = pierced(triangles)
    lines = np.rint(points[:, 0]).astype(int) * side + np.rint(points[:, 1]).astype(int)
    nearest, farthest = np.full(side**2, np.inf), np.full(side**2, -np.inf)
    np.minimum.at(nearest, lines, points[:, 2])
    np.maximum.at(farthest, lines, points[:, 2])
    return nearest, farthest
