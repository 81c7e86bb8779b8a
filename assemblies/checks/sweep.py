"""Which parts can meet during a motion, and in which poses. It spares most of the intersections."""

from collections.abc import Iterator
from functools import reduce
from itertools import product

import numpy as np
import shapely
from manifold3d import Manifold
from numpy.typing import NDArray

from assemblies.motion import Motion, Pose, Turn
from assemblies.scene import Points, Scene
from assemblies.tree import Member
from parts import kernel

ROWS_AT_ONCE = 256
SAME_MM = 1e-5


class Sweep:
    """The poses leave out the one at rest, which has its own check."""

    def __init__(self, scene: Scene, motion: Motion) -> None:
        self.scene = scene
        self.poses = [Pose(motion, position) for position in motion.positions if position]
        self._moves = {m: motion.move_of(m) for m in scene.members if not motion.is_without(m)}
        self._matrices = {
            move: np.array([move.matrix(pose.position) for pose in self.poses])
            for move in motion.moves
        }
        self._reaches: dict[Member, Manifold] = {}
        self._leading: dict[Member, tuple[Points, shapely.STRtree]] = {}
        self._rings: dict[tuple[Member, Turn], Points] = {}

    def encounters(self, depth: float) -> Iterator[tuple[Member, Member, list[Pose]]]:
        """Each mover, a part that it may enter by more than `depth`, and the poses in question."""
        members = list(self._moves)
        boxes = np.array([self._boxes(member) for member in members])
        for index, mover in enumerate(members):
            move = self._moves[mover]
            if move is None:
                continue
            near = _overlap(boxes, boxes[index]) > depth
            for other_index in np.flatnonzero(near.any(axis=1)):
                other = members[other_index]
                other_move = self._moves[other]
                if other_move is move or (other_move and other_index < index):
                    continue
                turn = move if isinstance(move, Turn) and other_move is None else None
                if turn and not self._rings_cross(turn, mover, other, depth):
                    continue
                yield mover, other, [self.poses[k] for k in np.flatnonzero(near[other_index])]

    def reach(self, mover: Member) -> Manifold:
        """A solid that holds the mover in every pose."""
        if mover not in self._reaches:
            hull = self.scene.solid(mover).hull()
            hulls = [hull.transform(pose.matrix(mover)[:3]) for pose in self.poses]
            self._reaches[mover] = Manifold.batch_hull(hulls)
        return self._reaches[mover]

    def _boxes(self, member: Member) -> Points:
        """For each pose, the lowest and the highest corner of a box that holds the member."""
        box, move = np.reshape(self.scene.solid(member).bounding_box(), (2, 3)), self._moves[member]
        if move is None:
            return np.tile(box, (len(self.poses), 1, 1))
        corners = np.array([(*corner, 1.0) for corner in product(*box.T)])
        moved = (self._matrices[move] @ corners.T)[:, :3]
        return np.stack([moved.min(axis=2), moved.max(axis=2)], axis=1)

    def _rings_cross(self, turn: Turn, mover: Member, other: Member, depth: float) -> bool:
        """Turning changes no point's radius or height, and a round face only slides in itself.

        So a part is only ever hit by a face that is not round, and shares both with it.
        """
        if mover not in self._leading:
            triangles = self._about_axis(mover, turn)
            are_level = np.ptp(triangles[..., 2], axis=1) < SAME_MM
            rings = _rings(triangles[~(are_level | self._are_round(mover, turn))])
            self._leading[mover] = rings, shapely.STRtree(_rectangles(rings))
        own, tree = self._leading[mover]
        if not len(own):
            return False
        if (other, turn) not in self._rings:
            self._rings[other, turn] = _rings(self._about_axis(other, turn))
        others = self._rings[other, turn]
        bounds = np.array([own[:, 0].min(axis=0), own[:, 1].max(axis=0)])
        others = others[_overlap(others, bounds) > depth]
        for start in range(0, len(others), ROWS_AT_ONCE):
            rows = others[start : start + ROWS_AT_ONCE]
            theirs, ours = tree.query(_rectangles(rows))
            if (_overlap(rows[theirs], own[ours]) > depth).any():
                return True
        return False

    def _are_round(self, member: Member, turn: Turn) -> NDArray[np.bool_]:
        """Which triangles are of a curved face about the turn's axis."""
        axis = np.linalg.inv(self.scene.matrix(member)) @ turn.pivot.matrix
        faces = kernel.faces_about(member.part.solid, tuple(axis[:3, 3]), tuple(axis[:3, 2]))
        return np.isin(member.part.mesh.face_attributes["side"], faces)

    def _about_axis(self, member: Member, turn: Turn) -> Points:
        """Its triangles, in a frame whose Z is the turn's axis."""
        matrix = np.linalg.inv(turn.pivot.matrix) @ self.scene.matrix(member)
        return np.asarray(member.part.mesh.triangles @ matrix[:3, :3].T + matrix[:3, 3])


def _overlap(a: Points, b: Points) -> Points:
    """How far boxes, each a low and a high corner, must move apart to be clear of each other."""
    depths = np.minimum(a[..., 1, :] - b[..., 0, :], b[..., 1, :] - a[..., 0, :])
    return np.asarray(reduce(np.minimum, np.moveaxis(depths, -1, 0)))


def _rectangles(rings: Points) -> NDArray[np.object_]:
    return np.asarray(shapely.box(*rings.reshape(-1, 4).T))


def _rings(triangles: Points) -> Points:
    """The distinct boxes in (radius, Z) that the triangles sweep about Z."""
    x, y, heights = np.ascontiguousarray(triangles.T)
    starts = x + 1j * y
    edges = np.roll(starts, -1, axis=0) - starts
    products = -starts * edges.conj()
    shares = np.clip(products.real / np.maximum(np.abs(edges) ** 2, 1e-18), 0, 1)
    round_the_axis = (products.imag > 0).all(axis=0) | (products.imag < 0).all(axis=0)
    inner = np.where(round_the_axis, 0.0, np.abs(starts + shares * edges).min(axis=0))
    rings = np.round(
        [inner, heights.min(axis=0), np.abs(starts).max(axis=0), heights.max(axis=0)], 3
    )
    rings = rings[:, np.lexsort(rings)]
    is_new = np.diff(rings, prepend=np.nan).any(axis=0)
    return np.asarray(rings[:, is_new].T.reshape(-1, 2, 2))
