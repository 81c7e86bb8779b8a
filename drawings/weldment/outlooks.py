"""The views that a weldment could have. One is drawn once something needs it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
from ezdxf.math import Z_AXIS, Vec3

from assemblies.presentation import Presentation
from assemblies.probes import Array, Mask, crossings
from drawings.assembly.pictures import Picture, cut_open, outside
from drawings.assembly.pieces import Piece, box_of
from drawings.paper.formats import ZONE_LETTERS
from drawings.views.eye import Eye
from parts.turned import Turned

OFF_EDGE_MM = 0.013  # keeps a line of sight from running along an edge


@dataclass(eq=False)
class Outlook:
    """A section if it has a point of its cutting `plane`."""

    eye: Eye
    plane: Vec3 | None
    triangles: Array = field(repr=False)

    def sees(self, points: Array) -> Mask:
        """For points in the air."""
        towards = np.array(self.eye.towards.xyz)
        starts = points + OFF_EDGE_MM * np.array((self.eye.right + self.eye.up * 0.7).xyz)
        clear = crossings(self.triangles, starts, towards) == 0
        if self.plane is not None:
            clear &= (points - np.array(self.plane.xyz)) @ towards < 0.1
        return np.asarray(clear)

    def reach(self, direction: Vec3) -> float:
        return float(np.ptp(self.triangles @ direction.xyz))

    def shows(self, direction: Vec3) -> bool:
        """At its true length."""
        return abs(self.eye.towards.dot(direction)) < 1e-6


class Outlooks:
    """`taken` are those in use, with their pictures; the principal one comes first."""

    def __init__(self, pieces: Sequence[Piece], shown: Presentation) -> None:
        self._pieces = pieces
        self._letters = iter(ZONE_LETTERS)
        self.front = front = Eye.looking_from(-Vec3(shown.front))
        low, high = box_of(pieces)
        middle = Vec3((low + high) / 2).round(1)
        cuts = [(self._eye(-Vec3(cut.looking)), Vec3(cut.through)) for cut in shown.cuts]
        cuts = cuts or [(front, axis) for axis in _bores(pieces, front)[:1]]
        wanted = [self._outlook(eye, plane) for eye, plane in cuts]
        principal = next((each for each in wanted if each.eye.same_as(front)), None)
        self.taken: dict[Outlook, Picture] = {}
        for outlook in (principal or self._outlook(front, None), *wanted):
            self.take(outlook)
        sides = (front.from_left(), front.from_above(), front.from_below(), front.from_right())
        self._spare = [self._outlook(eye, None) for eye in (*sides, front, front.from_behind())]
        self._spare += [self._outlook(eye, middle) for eye in (front, *sides[:2])]

    def take(self, outlook: Outlook) -> Picture:
        if outlook not in self.taken:
            eye, plane = outlook.eye, outlook.plane
            self.taken[outlook] = (
                outside(self._pieces, eye)
                if plane is None
                else cut_open(self._pieces, eye, plane, next(self._letters))
            )
        return self.taken[outlook]

    def best(self, merit: Callable[[Outlook], float]) -> Outlook | None:
        """Of those in use; failing that the first other that has any merit, which is then taken."""
        chosen = max(self.taken, key=merit)
        if merit(chosen) > 0:
            return chosen
        for outlook in self._spare:
            if outlook not in self.taken and merit(outlook) > 0:
                self.take(outlook)
                return outlook
        return None

    def showing(self, direction: Vec3) -> Outlook:
        """The first that shows a direction along one of the weldment's axes."""
        found = self.best(lambda outlook: outlook.shows(direction))
        if found is None:
            raise ValueError(f"no view shows the direction {direction.round(3).xyz}")
        return found

    def showing_all(self, direction: Vec3) -> Outlook:
        """The same, but no section that has lost one of the two ends."""
        whole = self._spare[0].reach(direction) - 0.1
        found = self.best(lambda each: each.shows(direction) and each.reach(direction) > whole)
        return found or self.showing(direction)

    def _eye(self, towards: Vec3) -> Eye:
        if towards.is_parallel(Z_AXIS):
            return self.front.from_above() if towards.z > 0 else self.front.from_below()
        return Eye.looking_from(towards)

    def _outlook(self, eye: Eye, plane: Vec3 | None) -> Outlook:
        triangles = []
        for piece in self._pieces:
            solid = piece.solid
            if plane is not None:
                kept = solid.trim_by_plane((-eye.towards).xyz, -eye.towards.dot(plane))
                solid = solid if piece.uncut and not kept.is_empty() else kept
            mesh = solid.to_mesh64()
            triangles.append(np.asarray(mesh.vert_properties)[:, :3][mesh.tri_verts])
        return Outlook(eye, plane, np.concatenate(triangles))


def _bores(pieces: Sequence[Piece], eye: Eye) -> list[Vec3]:
    """A point on the axis of each hollow turned member that the eye sees from its side."""
    return [
        Vec3(piece.frame.origin)
        for piece in pieces
        if isinstance(piece.part, Turned)
        and any(step.bore for step in piece.part.steps)
        and abs(eye.towards.dot(piece.frame.x)) < 1e-6
    ]
