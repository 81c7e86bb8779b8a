"""Two placed parts, seen from the one with the larger mesh.

So that one is never moved, and pairs that lie alike, as screws and washers do, are equal.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from manifold3d import Manifold

from assemblies.motion import Matrix
from assemblies.probes import boxes
from assemblies.scene import Points, manifold_of, placed_points, solid_at
from parts.part import CACHED_PARTS, Part

DIGITS = 9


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
        points = np.ascontiguousarray(placed_points(self.small, self._matrix).T)
        low, high = points.min(axis=1) + depth, points.max(axis=1) - depth
        lows, highs = _triangle_boxes(self.large)
        if ((lows <= high[:, None]) & (highs >= low[:, None])).all(axis=0).any():
            return True
        return bool(manifold_of(self.large).winding_number([(low + high) / 2])[0])

    @property
    def _matrix(self) -> Matrix:
        return np.reshape(self.placing, (4, 4))


@lru_cache(CACHED_PARTS)
def _triangle_boxes(part: Part) -> tuple[Points, Points]:
    """By coordinate and triangle."""
    lows, highs = boxes(np.asarray(part.mesh.triangles))
    return np.ascontiguousarray(lows.T), np.ascontiguousarray(highs.T)
