"""An order and a way in which rigid bodies come apart, for an exploded view.

It is found on a coarse grid and gives way where nothing is free, so it is a picture's order and no
proof that the assembly can be put together.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from assemblies.checks.piercing import Indices, pierced, whole_numbers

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
    left, base = np.argsort(bulk, kind="stable"), int((bulk * touching**3).argmax())
    shadows[:, :, base] *= 2  # what stays is worse to go through than what is shown moving
    blocked = shadows.max(axis=2)
    sideways = np.array(
        [np.zeros(len(WAYS)) if a is None else np.abs(WAYS @ a) < 0.7 for a in axes]
    )
    order: list[Removal] = []
    while len(left) > 1:
        low, high = lows[left].min(axis=0), highs[left].max(axis=0)
        movable = left[left != base]
        hindrances = np.where(blocked[movable] < FREE_BELOW, 0, blocked[movable])
        hindrances += SIDEWAYS * sideways[movable]
        travel = np.stack([high - lows[movable], highs[movable] - low], axis=2).reshape(
            -1, len(WAYS)
        )
        ways = (100 * hindrances + travel / (high - low).max() - 0.4 * WAYS @ eye).argmin(axis=1)
        freest = hindrances[np.arange(len(ways)), ways].argmin()
        body = int(movable[freest])
        order.append(Removal(body, WAYS[ways[freest]]))
        left = left[left != body]
        freed = np.flatnonzero(shadows[:, :, body].any(axis=1))
        shadows[:, :, body] = 0
        blocked[freed] = shadows[freed].max(axis=2)
    return order


def _blocked_shares(bodies: Sequence[Floats], low: Floats, high: Floats) -> Floats:
    """By body, way and other body: how much of the smaller shadow of the two is in the way."""
    cell, count = (high - low).max() / CELLS, len(bodies)
    shares = np.zeros((count, len(WAYS), count))
    for axis in range(3):
        order = np.roll(range(3), -axis - 1)
        depths = [_depths(((body - low) / cell + OFF_ROUND)[..., order]) for body in bodies]
        owners = np.repeat(np.arange(count), [len(lines) for lines, _, _ in depths])
        lines, nearest, farthest = (np.concatenate(column) for column in zip(*depths, strict=True))
        areas = np.bincount(owners, minlength=count).clip(min=1)
        one, other = _on_one_line(lines)
        is_ahead = farthest[other] * cell > nearest[one] * cell + TOUCHING_MM
        pairs = (owners[one] * count + owners[other])[is_ahead & (one != other)]
        ahead = np.bincount(pairs, minlength=count**2).reshape(count, count)
        shares[:, 2 * axis] = ahead / np.minimum.outer(areas, areas)
        shares[:, 2 * axis + 1] = shares[:, 2 * axis].T
    return shares


def _on_one_line(lines: Indices) -> tuple[Indices, Indices]:
    """Every two indices at which `lines` has the same value, both ways round."""
    order = np.argsort(lines, kind="stable")
    first, end = (np.searchsorted(lines[order], lines, side) for side in ("left", "right"))
    places, one = whole_numbers(first.astype(float), (end - 1).astype(float))
    return one, order[places]


def _depths(triangles: Floats) -> tuple[Indices, Floats, Floats]:
    """The lines of the grid along Z that meet a triangle, and where each does first and last."""
    points = pierced(triangles)
    numbers = np.rint(points[:, 0]).astype(int) * (CELLS + 2) + np.rint(points[:, 1]).astype(int)
    lines, own = np.unique(numbers, return_inverse=True)
    nearest, farthest = np.full(len(lines), np.inf), np.full(len(lines), -np.inf)
    np.minimum.at(nearest, own, points[:, 2])
    np.maximum.at(farthest, own, points[:, 2])
    return lines, nearest, farthest
