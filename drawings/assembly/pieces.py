"""The solids of one assembly in its own coordinates, each with its item number."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import cadquery as cq
import numpy as np
from manifold3d import Manifold

from assemblies.bom import Row
from assemblies.scene import placed_points, solid_at
from assemblies.tree import Assembly, Member, Weldment
from drawings.views.facets import Floats, Indices
from parts import kernel
from parts.bought.unit import Bought
from parts.frame import Frame
from parts.part import Part
from parts.turned import Turned

ON_AXIS_MM = 0.01


@dataclass(frozen=True, eq=False)
class Piece:
    """The pieces of a sub-assembly all have its item number. Views show it by convention."""

    member: Member
    frame: Frame
    item: str
    hatched_with: Member | Assembly  # itself, or the weldment that it is one piece with

    @property
    def part(self) -> Part:
        return self.member.part

    @property
    def shape(self) -> cq.Shape:
        return kernel.placed(self.part.conventional.solid, self.frame)

    @cached_property
    def solid(self) -> Manifold:
        return solid_at(self.part.conventional, self.frame.matrix)

    @cached_property
    def points(self) -> Floats:
        """The vertices of its mesh."""
        return placed_points(self.part.conventional, self.frame.matrix)

    @cached_property
    def box(self) -> Floats:
        """Its lowest and its highest corner."""
        by_axis = np.ascontiguousarray(self.points.T)
        return np.array([by_axis.min(axis=1), by_axis.max(axis=1)])

    @property
    def triangles(self) -> Indices:
        """A row of three indices into `points` for each."""
        return np.asarray(self.part.conventional.mesh.faces)

    @property
    def uncut(self) -> bool:
        """Shafts, screws, keys and closed units stay whole in a section. Tubes are cut."""
        if isinstance(self.part, Turned):
            hollow = sum(step.length for step in self.part.steps if step.bore)
            is_tube = hollow > (0 if self.part.is_welded else self.part.shoulders[-1] / 2)
            return not is_tube and not self._is_cup(self.part)
        return isinstance(self.part, Bought) and self.part.uncut

    def _is_cup(self, part: Turned) -> bool:
        """A blind cover is a wall, not a shaft; and so is a plain disc in a weldment."""
        length, *across = part.mesh.extents
        is_wall = isinstance(self.member.parent, Weldment) or any(step.bore for step in part.steps)
        return is_wall and length < max(across)


def pieces_of(assembly: Assembly, items: Iterable[Row]) -> list[Piece]:
    return [
        Piece(member, member.frame_in(assembly), str(row.item), _whole(member, assembly))
        for row in items
        for node in row.nodes
        for member in ([node] if isinstance(node, Member) else node.members())
    ]


def box_of(pieces: Iterable[Piece]) -> tuple[Floats, Floats]:
    """The lowest and the highest corner of the box round all of them."""
    boxes = np.array([piece.box for piece in pieces])
    return boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0)


def _whole(member: Member, drawn: Assembly) -> Member | Assembly:
    """Only its own sheet tells a weldment's members apart."""
    is_welded = isinstance(member.parent, Weldment) and member.parent is not drawn
    return member.parent if is_welded else member


def without(pieces: list[Piece], covers: Iterable[Member]) -> list[Piece]:
    """What stays when the covers come off, with their screws and all that is screwed to them."""
    lifted = set(covers)
    members = [piece.member for piece in pieces]
    carried = {member for member in members if member.fixed_to in lifted}
    undone = [piece for piece in pieces if lifted.intersection(piece.member.clamps)]
    screws_that_stay = carried - {piece.member for piece in undone}
    carried |= {clamped for screw in screws_that_stay for clamped in screw.clamps}
    gone = lifted | carried
    return [
        piece
        for piece in pieces
        if piece.member not in gone and not any(_comes_off_with(piece, screw) for screw in undone)
    ]


def _comes_off_with(piece: Piece, screw: Piece) -> bool:
    """The screw itself, its washers and its nut."""
    if not isinstance(piece.part, Bought) or piece.member.fixed_to is not screw.member.fixed_to:
        return False
    x, y, z = screw.frame.inverse().point(piece.frame.origin)
    is_on_it = math.hypot(x, y) < ON_AXIS_MM and 0 <= z <= screw.part.mesh.bounds[1][2]
    return is_on_it and piece.part.uncut
