"""The shapes that a casting is made up of. Each lies along one of the part's own axes."""

from dataclasses import dataclass, replace
from typing import Self

import cadquery as cq

from parts import kernel
from parts.features import Axis
from parts.frame import MINUS_Y, ORIGIN, Frame, Vector, X, Y, Z, along, vector
from parts.outline import Outline
from parts.topology import edges_of

AXES = (X, Y, Z)
ACROSS: dict[int, tuple[Axis, Axis]] = {0: (1, 2), 1: (0, 2), 2: (0, 1)}
# Each turns an outline's two coordinates into the axes that ACROSS names.
_PLANES = (Frame(ORIGIN, Y, X), Frame(ORIGIN, X, MINUS_Y), Frame())
SAME_MM = 1e-6


def axis_along(direction: Vector) -> Axis:
    for axis in (0, 1, 2):
        if abs(direction[axis]) == 1:
            return axis
    raise ValueError(f"{direction} is none of the part's axes")


@dataclass(frozen=True)
class Box:
    """`radius` rounds the edges that run `along` one axis, or else all of them.

    The edges round an end that lies on a machined face stay sharp.
    """

    name: str
    low: Vector
    high: Vector
    radius: float = 0.0
    along: Vector | None = None

    @property
    def bounds(self) -> tuple[Vector, Vector]:
        return self.low, self.high

    def end(self, normal: Vector) -> float | None:
        """The station of its flat end that faces `normal`."""
        axis = axis_along(normal)
        return (self.high if normal[axis] > 0 else self.low)[axis]

    def grown(self, normal: Vector, by: float) -> Self:
        if sum(normal) > 0:
            return replace(self, high=along(self.high, normal, by))
        return replace(self, low=along(self.low, normal, by))

    def shape(self, sharp: tuple[Vector, ...] = ()) -> cq.Shape:
        size = [high - low for low, high in zip(self.low, self.high, strict=True)]
        if min(size) <= 0:
            raise ValueError(f"the {self.name} has no volume")
        box = cq.Solid.makeBox(size[0], size[1], size[2], self.low)
        edges = [edge for edge in edges_of(box) if self._is_rounded(edge, sharp)]
        return box.fillet(self.radius, edges) if self.radius and edges else box

    def _is_rounded(self, edge: cq.Edge, sharp: tuple[Vector, ...]) -> bool:
        middle = edge.Center().toTuple()
        if any(abs(middle[axis_along(n)] - (self.end(n) or 0)) < SAME_MM for n in sharp):
            return False
        return self.along is None or abs(edge.tangentAt().dot(cq.Vector(self.along))) > 0.5


@dataclass(frozen=True)
class Barrel:
    """A cylinder from `start` in `direction`.

    A `fillet` flares its start, which must then stand on a flat wall that is wide enough for it.
    """

    name: str
    start: Vector
    direction: Vector
    diameter: float
    length: float
    fillet: float = 0.0

    @property
    def tip(self) -> Vector:
        return along(self.start, self.direction, self.length)

    @property
    def bounds(self) -> tuple[Vector, Vector]:
        reach = [self.diameter / 2 * (1 - abs(share)) for share in self.direction]
        ends = list(zip(self.start, self.tip, reach, strict=True))
        return vector([min(a, b) - r for a, b, r in ends]), vector(
            [max(a, b) + r for a, b, r in ends]
        )

    def end(self, normal: Vector) -> float | None:
        axis = axis_along(normal)
        sense = normal[axis] * self.direction[axis]
        if sense > 0:
            return self.tip[axis]
        return self.start[axis] if sense < 0 and not self.fillet else None

    def grown(self, normal: Vector, by: float) -> Self:
        start = self.start if normal == self.direction else along(self.start, normal, by)
        return replace(self, start=start, length=self.length + by)

    def shape(self, sharp: tuple[Vector, ...] = ()) -> cq.Shape:
        if not self.fillet:
            return kernel.cylinder(self.diameter, self.start, self.direction, self.length)
        radius, fillet = self.diameter / 2, self.fillet
        half = Outline.through(
            (0, 0),
            (radius + fillet, 0, 0, -fillet),
            (radius, fillet),
            (radius, self.length),
            (0, self.length),
        )
        upright = Frame.on_axis(self.start, self.direction) @ Frame(z=MINUS_Y)
        return kernel.placed(kernel.revolve(half, Y), upright)


@dataclass(frozen=True)
class Profile:
    """An outline drawn along the axis X, Y or Z, between two stations.

    The outline's coordinates are the other two axes in their order: (Y, Z), (X, Z) or (X, Y).
    With a `band`, only a strip of that width inside the outline counts, as of a groove.
    """

    name: str
    outline: Outline
    along: Vector
    start: float
    stop: float
    band: float = 0.0

    def point(self, first: float, second: float, station: float) -> Vector:
        axis = axis_along(self.along)
        place = dict(zip((*ACROSS[axis], axis), (first, second, station), strict=True))
        return place[0], place[1], place[2]

    @property
    def bounds(self) -> tuple[Vector, Vector]:
        x0, y0, x1, y1 = self.outline.polygon().bounds
        return self.point(x0, y0, self.start), self.point(x1, y1, self.stop)

    def end(self, normal: Vector) -> float | None:
        if axis_along(normal) != axis_along(self.along):
            return None
        return self.stop if sum(normal) > 0 else self.start

    def grown(self, normal: Vector, by: float) -> Self:
        if sum(normal) > 0:
            return replace(self, stop=self.stop + by)
        return replace(self, start=self.start - by)

    def shape(self, sharp: tuple[Vector, ...] = ()) -> cq.Shape:
        plane = _PLANES[axis_along(self.along)]
        bottom, top = sorted(sum(plane.z) * station for station in (self.start, self.stop))
        solid: cq.Shape = kernel.prism(self.outline, bottom, top)
        if self.band:
            solid = solid.cut(kernel.prism(self.outline.inset(self.band), bottom, top))
        return kernel.placed(solid, plane)


Form = Box | Barrel | Profile
