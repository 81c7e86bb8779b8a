"""Two placed parts, seen from the one with the larger mesh.

So that one is never moved, and pairs that lie alike, as screws and washers do, are equal.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from manifold3d import Manifold
from numpy.typing import NDArray

from assemblies.motion import Matrix
from assemblies.probes import boxes, near
from assemblies.scene import Points, manifold_of, placed_points, solid_at
from parts.part import CACHED_PARTS, Part

DIGITS = 9
CLEAR_MM = 0.1
CORNERS_TRIED = 24


@dataclass(frozen=True)
class Pair:
    large: Part
    small: Part
    placing: tuple[float, ...]  # the rows of the small one's matrix

    @staticmethod
    def of(a: Part, at_a: Matrix, b: Part, at_b: Matrix) -> "Pair":
        if len(a.mesh.faces) < len(b.mesh.faces):
            a, at_a, b, at_b = b, at_b, a, at_a
        return Pair(a, b, tuple(np.linalg.solve(at_a, at_b).round(DIGITS).ravel().tolist()))

    @property
    def solids(self) -> tuple[Manifold, Manifold]:
        return manifold_of(self.large), solid_at(self.small, self._matrix)

    def may_overlap(self, depth: float) -> bool:
        """Not if the small one's box, less `depth` on each side, lies wholly outside the other."""
        if len(self._triangles_near(-depth)):
            return True
        return bool(manifold_of(self.large).winding_number([self.box.mean(axis=0)])[0])

    def has_corner_within(self, reach: float) -> bool:
        """A quick sign of contact: some corners of the small one are tried against the other."""
        points = placed_points(self.small, self._matrix)
        triangles = np.asarray(self.large.mesh.triangles)[self._triangles_near(reach)]
        return bool(near(triangles, points[:: 1 + len(points) // CORNERS_TRIED], reach).any())

    @cached_property
    def box(self) -> Points:
        """The small one's lowest and highest corner."""
        points = np.ascontiguousarray(placed_points(self.small, self._matrix).T)
        return np.array([points.min(axis=1), points.max(axis=1)])

    def _triangles_near(self, reach: float) -> NDArray[np.intp]:
        (low, high), (lows, highs) = self.box[:, :, None], _triangle_boxes(self.large)
        return np.flatnonzero(((lows <= high + reach) & (highs >= low - reach)).all(axis=0))

    @property
    def _matrix(self) -> Matrix:
        return np.reshape(self.placing, (4, 4))


def batches(pairs: Iterable[Pair]) -> list[list[Pair]]:
    """In each, the large part is the same, and the small ones' boxes are clear of each other."""
    by_large: dict[Part, list[list[Pair]]] = defaultdict(list)
    for pair in pairs:
        own = by_large[pair.large]
        if batch := next((batch for batch in own if _is_clear(pair, batch)), None):
            batch.append(pair)
        else:
            own.append([pair])
    return [batch for own in by_large.values() for batch in own]


def _is_clear(pair: Pair, others: list[Pair]) -> bool:
    lows, highs = np.array([other.box for other in others]).transpose(1, 0, 2)
    return bool((np.maximum(lows - pair.box[1], pair.box[0] - highs).max(axis=1) > CLEAR_MM).all())


@lru_cache(CACHED_PARTS)
def _triangle_boxes(part: Part) -> tuple[Points, Points]:
    """By coordinate and triangle."""
    lows, highs = boxes(np.asarray(part.mesh.triangles))
    return np.ascontiguousarray(lows.T), np.ascontiguousarray(highs.T)
