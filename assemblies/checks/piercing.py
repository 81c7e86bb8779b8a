"""Where the lines of a grid of whole numbers go through a mesh."""

import numpy as np
from numpy.typing import NDArray

from assemblies.probes import boxes
from assemblies.scene import Points

Indices = NDArray[np.intp]

SLACK = 1e-6


def whole_numbers(low: Points, high: Points) -> tuple[Indices, Indices]:
    """All those in each range, and for each of them the index of its range."""
    first = np.ceil(low - SLACK).astype(np.intp)
    counts = np.maximum(np.floor(high + SLACK).astype(np.intp) - first + 1, 0)
    owner = np.repeat(np.arange(len(first)), counts)
    return np.arange(len(owner)) + (first + counts - np.cumsum(counts))[owner], owner


def pierced(triangles: Points) -> Points:
    """Where lines along Z, at whole X and Y, go through the triangles."""
    low, high = boxes(triangles)
    holds_line = np.floor(high + SLACK) >= np.ceil(low - SLACK)
    met = np.flatnonzero(holds_line[:, 0] & holds_line[:, 1])
    triangles = triangles[met]
    x, owner = whole_numbers(low[met, 0], high[met, 0])
    by_x = np.take_along_axis(triangles, triangles[..., :1].argsort(axis=1), axis=1)[owner]
    first, middle, last = by_x[:, 0], by_x[:, 1], by_x[:, 2]
    is_early = ((x < middle[:, 0]) | (last[:, 0] - middle[:, 0] < 1e-6))[:, None]
    one = _between(first, last, x, 0)
    other = _between(np.where(is_early, first, middle), np.where(is_early, middle, last), x, 0)
    y, row = whole_numbers(np.minimum(one, other)[:, 1], np.maximum(one, other)[:, 1])
    return _between(one[row], other[row], y, 1)


def _between(start: Points, end: Points, stations: Indices, axis: int) -> Points:
    """The point of each line that lies at its station along an axis."""
    run = end[:, axis] - start[:, axis]
    shares = (stations - start[:, axis]) / np.where(np.abs(run) < 1e-9, np.inf, run)
    return np.asarray(start + (end - start) * shares.clip(0, 1)[:, None])
