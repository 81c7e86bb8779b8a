"""Which facet the eye meets first, pixel by pixel: a depth buffer in numpy.

A pixel holds one whole number, the depth in its upper bits and the facet's index in the lower.
"""

import numpy as np

from drawings.views.facets import Floats, Indices, normals_of

NOTHING = -1
INDEX_BITS = 25
DEPTH_BITS = 37
ROWS_AT_ONCE = 20_000  # of facets; so few keep their pixels in the processor's cache


def nearest_facets(facets: Floats, width: int, height: int) -> Indices:
    """An image of facet indices, row 0 lowest.

    Right and up are in pixels here, and the centre of the first pixel is (0, 0).
    """
    if facets.shape[2] >= 1 << INDEX_BITS:
        raise ValueError(f"{facets.shape[2]} triangles are too many for one view")
    low, high = facets[:2].min(axis=1), facets[:2].max(axis=1)
    lowest, heights = _whole_numbers(low[1], high[1], height)
    drawn = np.flatnonzero((heights > 0) & (np.ceil(low[0]) <= high[0]))
    scaled = facets[:, :, drawn]
    scaled[2] -= facets[2].min()
    scaled[2] *= (1 << DEPTH_BITS) / max(np.ptp(facets[2]), 1.0)
    nearest = np.full(width * height, NOTHING, np.int64)
    batches = np.cumsum(heights[drawn]) // ROWS_AT_ONCE
    for batch in np.split(np.arange(len(drawn)), np.flatnonzero(np.diff(batches)) + 1):
        indices = drawn[batch]
        _scan(nearest, width, scaled[:, :, batch], indices, lowest[indices], heights[indices])
    return np.where(nearest < 0, NOTHING, nearest & (1 << INDEX_BITS) - 1).reshape(height, width)


def _scan(
    nearest: Indices,
    width: int,
    facets: Floats,
    indices: Indices,
    lowest: Indices,
    heights: Indices,
) -> None:
    """Each facet covers `heights` rows from its `lowest`."""
    scanned = np.repeat(np.arange(len(indices)), heights)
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
    keys = _runs((first + width << INDEX_BITS) + indices[scanned], steps << INDEX_BITS, widths)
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
