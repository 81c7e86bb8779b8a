"""Which facet the eye meets first, pixel by pixel: a depth buffer in numpy.

A pixel holds one whole number, the depth in its upper bits and the facet's label in the lower.
"""

import numpy as np
from numpy.typing import NDArray

from drawings.views.facets import Floats, Indices, normals_of

NOTHING = -1
WELL_BEHIND_PIXELS = 2
INDEX_BITS = 25
DEPTH_BITS = 37
SPARED_BITS = DEPTH_BITS - 14  # where a rough depth will do
ROWS_AT_ONCE = 20_000  # of facets; so few keep their pixels in the processor's cache


class Screen:
    """`origin` is the centre of the first pixel, in the lowest row, and `size` is across and up.

    Each facet has a label, by default its index.
    """

    def __init__(
        self,
        facets: Floats,
        origin: Floats,
        pixel: float,
        size: tuple[int, int],
        labels: Indices | None = None,
    ) -> None:
        if facets.shape[2] >= 1 << INDEX_BITS:
            raise ValueError(f"{facets.shape[2]} triangles are too many for one view")
        self._origin = np.append(origin[:2], facets[2].min())
        self._units = np.array([pixel, pixel, max(np.ptp(facets[2]), pixel) / (1 << DEPTH_BITS)])
        scaled = facets - self._origin[:, None, None]
        scaled /= self._units[:, None, None]
        self._nearest = _depth_buffer(
            scaled, np.arange(facets.shape[2]) if labels is None else labels, *size
        )

    @property
    def labels(self) -> NDArray[np.int32]:
        """For each pixel, that of the facet that it shows, or NOTHING."""
        labels = self._nearest.astype(np.int32)
        labels &= (1 << INDEX_BITS) - 1
        labels[self._nearest < 0] = NOTHING
        return labels

    def hides(self, starts: Floats, ends: Floats) -> NDArray[np.bool_]:
        """Which segments lie well behind every pixel at them and round them."""
        if not len(starts):
            return np.zeros(0, bool)
        furthest = self._furthest_round_each()
        first, last = (((points - self._origin) / self._units).T for points in (starts, ends))
        run = last - first
        counts = np.ceil(np.abs(run[:2]).max(axis=0) / 2).astype(np.intp).clip(min=1) + 1
        steps = _runs(np.zeros_like(counts), np.ones_like(counts), counts)
        x, y, z = np.repeat(first, counts, 1) + np.repeat(run / (counts - 1), counts, 1) * steps
        rows, columns = (
            (places + 1.5).clip(0, limit - 1).astype(np.intp)
            for places, limit in zip((y, x), furthest.shape, strict=True)
        )
        margin = WELL_BEHIND_PIXELS * self._units[0] / self._units[2]
        is_behind = (z.clip(min=0) + margin) / (1 << SPARED_BITS) < furthest[rows, columns]
        return np.logical_and.reduceat(is_behind, np.cumsum(counts) - counts)

    def _furthest_round_each(self) -> NDArray[np.int16]:
        """The least depth of nine pixels, rounded down, in a rim that shows nothing."""
        depths = np.full(np.add(self._nearest.shape, 4), NOTHING, np.int16)
        np.right_shift(
            self._nearest, INDEX_BITS + SPARED_BITS, depths[2:-2, 2:-2], casting="unsafe"
        )
        depths = np.minimum(np.minimum(depths[:-2], depths[2:]), depths[1:-1])
        return np.asarray(np.minimum(np.minimum(depths[:, :-2], depths[:, 2:]), depths[:, 1:-1]))


def _depth_buffer(facets: Floats, labels: Indices, width: int, height: int) -> Indices:
    low, high = facets[:2].min(axis=1), facets[:2].max(axis=1)
    lowest, heights = _whole_numbers(low[1], high[1], height)
    drawn = np.flatnonzero((heights > 0) & (np.ceil(low[0]) <= high[0]))
    nearest = np.full(width * height, NOTHING, np.int64)
    batches = np.cumsum(heights[drawn]) // ROWS_AT_ONCE
    for batch in np.split(drawn, np.flatnonzero(np.diff(batches)) + 1):
        _scan(nearest, width, facets[:, :, batch], labels[batch], lowest[batch], heights[batch])
    return nearest.reshape(height, width)


def _scan(
    nearest: Indices,
    width: int,
    facets: Floats,
    labels: Indices,
    lowest: Indices,
    heights: Indices,
) -> None:
    """Each facet covers `heights` rows from its `lowest`."""
    scanned = np.repeat(np.arange(len(labels)), heights)
    rows = _runs(lowest, np.ones_like(lowest), heights)
    columns, widths = _whole_numbers(*_row_ends(facets, scanned, rows), width)
    filled = np.flatnonzero(widths > 0)
    scanned, rows, columns, widths = scanned[filled], rows[filled], columns[filled], widths[filled]

    normals, (x, y, z) = normals_of(facets), facets[:, 0][:, scanned]
    across, upwards = (-normals[:2] / normals[2].clip(min=1e-30))[:, scanned]
    start = z + across * (columns - x) + upwards * (rows - y)
    first, last = (
        depths.clip(0, 1 << DEPTH_BITS).astype(np.int64)
        for depths in (start, start + across * (widths - 1))
    )
    steps = (last - first) // (widths - 1).clip(min=1)
    # Rounding the steps down must not take a depth below zero.
    keys = _runs((first + width << INDEX_BITS) + labels[scanned], steps << INDEX_BITS, widths)
    np.maximum.at(nearest, _runs(rows * width + columns, np.ones_like(widths), widths), keys)


def _whole_numbers(low: Floats, high: Floats, limit: int) -> tuple[Indices, Indices]:
    """Of those from 0 to below `limit` in each interval: the first, and how many there are."""
    first = np.ceil(low.clip(0, limit)).astype(np.intp)
    return first, np.floor(high.clip(-1, limit - 1)).astype(np.intp) - first + 1


def _runs(firsts: Indices, steps: Indices, counts: Indices) -> Indices:
    """Arithmetic series, one after the other. None is empty."""
    numbers = np.repeat(steps, counts)
    lasts = firsts + steps * (counts - 1)
    numbers[np.cumsum(counts) - counts] = firsts - np.append(0, lasts)[:-1]
    return np.cumsum(numbers, out=numbers)


def _row_ends(facets: Floats, scanned: Indices, rows: Indices) -> tuple[Floats, Floats]:
    """Where each row enters and leaves its facet."""
    rising = np.argsort(facets[1], axis=0)
    x, y = (np.take_along_axis(coordinate, rising, axis=0) for coordinate in facets[:2])

    def slants(start: int, end: int) -> Floats:
        rise = y[end] - y[start]
        return np.asarray((x[end] - x[start]) / np.where(rise == 0, np.inf, rise))[scanned]

    long_side = x[0][scanned] + slants(0, 2) * (rows - y[0][scanned])
    above_middle = rows - y[1][scanned]
    others = x[1][scanned] + above_middle * np.where(above_middle < 0, slants(1, 0), slants(1, 2))
    return np.minimum(long_side, others), np.maximum(long_side, others)
