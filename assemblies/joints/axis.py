"""A fastener's axis, and where it meets the members that it joins."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from assemblies.tree import Assembly, Member
from parts import kernel
from parts.bought.unit import Bought
from parts.errors import ModelError
from parts.features import Hole
from parts.frame import Frame, Vector, along
from parts.part import CACHED_PARTS, Part
from parts.shell import Shell
from parts.store import stored

ALIGNED_MM = 0.01
Span = tuple[float, float]


@dataclass(frozen=True)
class Axis:
    """A station is a distance along `direction` from `point`."""

    assembly: Assembly
    point: Vector
    direction: Vector

    def frame(self, station: float) -> Frame:
        return Frame.on_axis(along(self.point, self.direction, station), self.direction)

    def seen_by(self, member: Member, station: float = 0.0) -> tuple[Vector, Vector]:
        """A station's point, and the direction, in the member's own coordinates."""
        inward = member.frame_in(self.assembly).inverse()
        point = along(self.point, self.direction, station)
        return inward.point(point), inward.direction(self.direction)

    def spans(self, member: Member) -> list[Span]:
        """Where the axis runs through a made part, or through a bought part's own hole.

        A housing half counts from its outer face to its parting plane, as a full boss would.
        """
        if isinstance(member.part, Shell):
            point, direction = self.seen_by(member)
            depth, towards = member.part.depth_at(*point[:2]), direction[2]
            if depth is None or abs(towards) != 1:
                raise ModelError(f"the hole at {self.point} must run square through {member.name}")
            start, end = sorted(((depth - point[2]) * towards, -point[2] * towards))
            return [(start, end)]
        if isinstance(member.part, Bought):
            return [self.span_of(member, self.own_hole(member))]
        spans = self.crossings(member)
        if not spans:
            raise ModelError(f"the fastener at {self.point} misses {member.name}")
        return spans

    def crossings(self, member: Member) -> list[Span]:
        """Through the part as it is before it is drilled; none if the axis misses it."""
        try:
            return _crossings(replace(member.part, holes=()), *self.seen_by(member))
        except ValueError as error:
            raise ModelError(f"a fastener cannot be put in {member.name}: {error}") from error

    def span_of(self, member: Member, hole: Hole) -> Span:
        point, direction = self.seen_by(member)
        ends = (hole.at, along(hole.at, hole.direction, hole.depth))
        start, end = sorted(float(np.dot(np.subtract(e, point), direction)) for e in ends)
        return round(start, 6), round(end, 6)

    def own_holes(self, member: Member) -> list[Hole]:
        """Those of its holes that lie on the axis."""
        holes = member.part.holes
        if not holes:
            return []
        point, direction = self.seen_by(member)
        lines = np.array([(np.subtract(hole.at, point), hole.direction) for hole in holes])
        off_axis = np.abs(np.cross(lines, np.array(direction))).max(axis=(1, 2))
        return [hole for hole, off in zip(holes, off_axis, strict=True) if off < ALIGNED_MM]

    def own_hole(self, member: Member) -> Hole:
        if holes := self.own_holes(member):
            return holes[0]
        raise ModelError(f"{member.name} has no hole for the fastener at {self.point}")

    def hole(self, member: Member, span: Span, diameter: float) -> Hole:
        """A plain through hole, for the member."""
        at, direction = self.seen_by(member, span[0])
        return Hole(at, direction, diameter, round(span[1] - span[0], 6))


@lru_cache(CACHED_PARTS)
def _crossings(part: Part, point: Vector, direction: Vector) -> list[Span]:
    inputs = "crossings", part, point, direction
    return stored(inputs, lambda: kernel.crossings(part.undrilled, point, direction))
