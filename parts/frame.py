"""Points, directions and right-handed frames in space. Lengths are in mm."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

Vector = tuple[float, float, float]

X: Vector = (1.0, 0.0, 0.0)
Y: Vector = (0.0, 1.0, 0.0)
Z: Vector = (0.0, 0.0, 1.0)
MINUS_X: Vector = (-1.0, 0.0, 0.0)
MINUS_Y: Vector = (0.0, -1.0, 0.0)
MINUS_Z: Vector = (0.0, 0.0, -1.0)
ORIGIN: Vector = (0.0, 0.0, 0.0)


def vector(values: ArrayLike, digits: int = 12) -> Vector:
    """Rounded, so that features made by different routes compare equal."""
    x, y, z = np.asarray(values, float).tolist()
    return round(x, digits) + 0.0, round(y, digits) + 0.0, round(z, digits) + 0.0


def along(start: Vector, direction: Vector, distance: float) -> Vector:
    return vector(np.add(start, np.multiply(direction, distance)))


def opposite(direction: Vector) -> Vector:
    return vector(np.negative(direction))


def _dot(a: Vector, b: Vector) -> float:
    """On three numbers, numpy's own products take some fifty times as long."""
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@dataclass(frozen=True)
class Frame:
    """Where a part's own origin, X axis and Z axis lie."""

    origin: Vector = ORIGIN
    x: Vector = X
    z: Vector = Z

    def __post_init__(self) -> None:
        products = (_dot(self.x, self.x), _dot(self.z, self.z), 1 + _dot(self.x, self.z))
        if max(abs(product - 1) for product in products) > 1e-6:
            raise ValueError(f"a frame's axes must be square unit vectors: {self.x}, {self.z}")

    @classmethod
    def on_axis(cls, origin: Vector, z: Vector) -> "Frame":
        """For round parts, whose turn about Z does not matter."""
        aside = X if abs(z[0]) < 0.9 else Y
        x = np.subtract(aside, np.multiply(z, np.dot(aside, z)))
        return cls(origin, vector(x / np.linalg.norm(x)), z)

    @classmethod
    def from_matrix(cls, matrix: NDArray[np.floating]) -> "Frame":
        return cls(vector(matrix[:3, 3]), vector(matrix[:3, 0]), vector(matrix[:3, 2]))

    @cached_property
    def y(self) -> Vector:
        (a, b, c), (d, e, f) = self.z, self.x
        return vector((b * f - c * e, c * d - a * f, a * e - b * d))

    @cached_property
    def matrix(self) -> NDArray[np.float64]:
        """4 x 4, from the frame's own coordinates to those it lies in. Shared: do not change it."""
        matrix = np.eye(4)
        matrix[:3] = np.array([self.x, self.y, self.z, self.origin]).T
        return matrix

    def __matmul__(self, inner: "Frame") -> "Frame":
        return Frame.from_matrix(self.matrix @ inner.matrix)

    def inverse(self) -> "Frame":
        return Frame.from_matrix(np.linalg.inv(self.matrix))

    def point(self, own: Vector) -> Vector:
        return vector((self.matrix @ (*own, 1.0))[:3], digits=6)

    def direction(self, own: Vector) -> Vector:
        return vector(self.matrix[:3, :3] @ own, digits=9)

    def turned(self, angle_deg: float) -> "Frame":
        """About its own Z axis, by the right-hand rule."""
        angle = math.radians(angle_deg)
        return self @ Frame(x=(math.cos(angle), math.sin(angle), 0.0))
