"""How a machine moves: one parameter drives slides, turns and links, in world axes."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from trimesh.transformations import rotation_matrix, scale_matrix, translation_matrix

from assemblies.tree import Member
from parts.errors import ModelError
from parts.frame import Frame, Vector
from parts.spring import Spring

Matrix = NDArray[np.float64]
Point = NDArray[np.float64]


@dataclass(frozen=True)
class Slide:
    member: Member
    direction: Vector
    mm_per_unit: float = 1.0

    def matrix(self, position: float) -> Matrix:
        return translation_matrix(np.multiply(self.direction, position * self.mm_per_unit))


@dataclass(frozen=True)
class Turn:
    """About the member's own Z axis, by the right-hand rule.

    A motor is one solid with its shaft, so what sits on that shaft is held against it at rest only.
    """

    member: Member
    deg_per_unit: float = 1.0
    motor: Member | None = None

    @property
    def pivot(self) -> Frame:
        """Its Z is the axis."""
        return self.member.world

    def matrix(self, position: float) -> Matrix:
        frame = self.pivot
        return rotation_matrix(math.radians(position * self.deg_per_unit), frame.z, frame.origin)


@dataclass(frozen=True)
class Spin(Turn):
    """The same about the member's own X axis, along which a turned part lies."""

    @property
    def pivot(self) -> Frame:
        frame = self.member.world
        return Frame(frame.origin, frame.y, frame.x)


@dataclass(frozen=True)
class Crank:
    """The path of a `pin` round an axis through `centre`, by the right-hand rule."""

    centre: Vector
    axis: Vector
    pin: Vector
    deg_per_unit: float = 1.0

    def pin_at(self, position: float) -> Point:
        turn = rotation_matrix(math.radians(position * self.deg_per_unit), self.axis, self.centre)
        return np.asarray(turn @ (*self.pin, 1.0))[:3]


@dataclass(frozen=True)
class Slider:
    """Slides along `direction`, so that its `pin` keeps its distance from the crank's."""

    member: Member
    direction: Vector
    pin: Vector
    crank: Crank

    def pin_at(self, position: float) -> Point:
        at_rest = np.subtract(self.pin, self.crank.pin)
        apart = self.pin - self.crank.pin_at(position)
        ahead = apart @ self.direction
        squared = at_rest @ at_rest - apart @ apart + ahead**2
        if squared < 0:
            raise ModelError(f"the rod to {self.member.name} is too short for its crank to turn")
        travel = math.copysign(math.sqrt(squared), at_rest @ self.direction) - ahead
        return np.asarray(self.pin + travel * np.array(self.direction))

    def matrix(self, position: float) -> Matrix:
        return translation_matrix(self.pin_at(position) - self.pin)


@dataclass(frozen=True)
class Link:
    """A rod between two moving pins, whose axes both lie along `axis`."""

    member: Member
    first: Crank | Slider
    second: Crank | Slider
    axis: Vector

    def matrix(self, position: float) -> Matrix:
        start = self.first.pin_at(position)
        was, now = (
            np.subtract(self.second.pin, self.first.pin),
            self.second.pin_at(position) - start,
        )
        in_plane = was @ now - (was @ self.axis) * (now @ self.axis)
        angle = math.atan2(np.cross(was, now) @ self.axis, in_plane)
        swing = rotation_matrix(angle, self.axis, self.first.pin)
        return np.asarray(translation_matrix(start - self.first.pin) @ swing)


@dataclass(frozen=True)
class Follow:
    """Slides along `direction` by any function of the parameter, as a cam's follower does.

    `travel` is 0 at rest. The slideway may ride on a `carrier`, which takes `direction` with it.
    """

    member: Member
    direction: Vector
    travel: Callable[[float], float]
    carrier: "Move | None" = None

    def matrix(self, position: float) -> Matrix:
        slide = translation_matrix(np.multiply(self.direction, self.travel(position)))
        return _carried(slide, self.carrier, position)


@dataclass(frozen=True)
class Stretch:
    """A spring grows by `growth` from its placed length; a negative growth shortens it.

    Its end at its own Z = 0 stays put, or rides on a `carrier`. Its sleeve is checked in its
    place, scaled along its axis: the ends and diameters are true at every length.
    """

    member: Member
    growth: Callable[[float], float]
    carrier: "Move | None" = None

    @property
    def spring(self) -> Spring:
        part = self.member.part
        if not isinstance(part, Spring):
            raise ModelError(f"{part.name} is no spring, so it cannot change its length")
        return part

    def matrix(self, position: float) -> Matrix:
        spring, frame = self.spring, self.member.world
        length = spring.placed_length + self.growth(position)
        spring.refuse_shorter_than_solid(length)
        scale = scale_matrix(length / spring.placed_length, frame.origin, frame.z)
        return _carried(scale, self.carrier, position)


Move = Slide | Turn | Slider | Link | Follow | Stretch


def _carried(matrix: Matrix, carrier: Move | None, position: float) -> Matrix:
    return carrier.matrix(position) @ matrix if carrier else matrix


@dataclass(frozen=True)
class Motion:
    """From `start` over `travel`, checked in `steps` equal steps. The members are placed at 0.

    What is `taken_off` beforehand, with all that is fixed to it, is in nothing's way.
    """

    name: str
    travel: float
    unit: str
    moves: tuple[Move, ...]
    steps: int = 24
    start: float = 0.0
    taken_off: tuple[Member, ...] = ()

    @property
    def positions(self) -> list[float]:
        return [self.start + self.travel * step / self.steps for step in range(self.steps + 1)]

    def is_without(self, member: Member | None) -> bool:
        return member is not None and (member in self.taken_off or self.is_without(member.fixed_to))

    def move_of(self, member: Member) -> Move | None:
        """Its own move, or that of what it is fixed to; None if it stays put."""
        for move in self.moves:
            if move.member is member:
                return move
        return self.move_of(member.fixed_to) if member.fixed_to else None


@dataclass(frozen=True)
class Pose:
    motion: Motion
    position: float

    def __str__(self) -> str:
        return f"{self.motion.name} {self.position:.4g} {self.motion.unit}"

    def matrix(self, member: Member) -> Matrix:
        """From where the member is placed to where it is now."""
        move = self.motion.move_of(member)
        return move.matrix(self.position) if move else np.eye(4)
