"""Upright rectangles."""

from collections.abc import Iterable
from typing import NamedTuple

from ezdxf.math import Vec2


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Iterable[Vec2]) -> "Box":
        points = list(points)
        xs, ys = [point.x for point in points], [point.y for point in points]
        return Box(min(xs), min(ys), max(xs), max(ys))

    @staticmethod
    def union(boxes: Iterable["Box"]) -> "Box":
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        return Box(min(lefts), min(bottoms), max(rights), max(tops))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Vec2:
        return Vec2((self.left + self.right) / 2, (self.bottom + self.top) / 2)

    @property
    def corners(self) -> tuple[Vec2, ...]:
        """Anticlockwise from the lower left."""
        return (
            Vec2(self.left, self.bottom),
            Vec2(self.right, self.bottom),
            Vec2(self.right, self.top),
            Vec2(self.left, self.top),
        )

    def reach(self, direction: Vec2) -> float:
        """How far the box extends along a unit vector."""
        x, y = direction.x, direction.y
        return max(self.left * x, self.right * x) + max(self.bottom * y, self.top * y)

    def moved(self, by: Vec2) -> "Box":
        return Box(self.left + by.x, self.bottom + by.y, self.right + by.x, self.top + by.y)

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def overlaps(self, other: "Box") -> bool:
        """Boxes that only touch do not overlap."""
        across = min(self.right, other.right) - max(self.left, other.left)
        upwards = min(self.top, other.top) - max(self.bottom, other.bottom)
        return across > 1e-6 and upwards > 1e-6

    def holds(self, other: "Box") -> bool:
        return Box.union([self, other.grown(-1e-6)]) == self
