"""The placed parts as meshes, in any pose: what the geometric checks measure."""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from manifold3d import Manifold, Mesh64
from numpy.typing import NDArray

from assemblies.motion import Matrix, Pose, Stretch
from assemblies.tree import Assembly, Member
from parts.errors import ModelError
from parts.part import CACHED_PARTS, Part

Points = NDArray[np.float64]


class Scene:
    def __init__(self, root: Assembly) -> None:
        self.members = list(root.members())
        self._placed = {member: member.world.matrix for member in self.members}
        self._at_rest = {m: solid_at(m.part, matrix) for m, matrix in self._placed.items()}

    def matrix(self, member: Member, pose: Pose | None = None) -> Matrix:
        return pose.matrix(member) @ self._placed[member] if pose else self._placed[member]

    def solid(self, member: Member, pose: Pose | None = None) -> Manifold:
        move = pose.motion.move_of(member) if pose else None
        if move is None:
            return self._at_rest[member]
        return solid_at(*self.placed(member, pose))

    def placed(self, member: Member, pose: Pose | None = None) -> tuple[Part, Matrix]:
        """A spring that moves is taken as its sleeve."""
        move = pose.motion.move_of(member) if pose else None
        part = move.spring.sleeve if isinstance(move, Stretch) else member.part
        return part, self.matrix(member, pose)

    def bounds(self, members: Iterable[Member], pose: Pose | None = None) -> tuple[Points, Points]:
        return bounds_of(self.solid(member, pose) for member in members)

    def centre_of_mass(self) -> Points:
        """Each part's mass is taken as spread evenly through its solid."""
        centres = [(self._placed[m] @ (*m.part.mesh.center_mass, 1))[:3] for m in self.members]
        return np.average(centres, axis=0, weights=[member.mass_kg for member in self.members])


def solid_at(part: Part, matrix: Matrix) -> Manifold:
    return manifold_of(part).transform(matrix[:3])


def placed_points(part: Part, matrix: Matrix) -> Points:
    """The vertices of its mesh: far quicker than those of `solid_at`."""
    return np.asarray(np.asarray(part.mesh.vertices) @ matrix[:3, :3].T + matrix[:3, 3])


def bounds_of(solids: Iterable[Manifold]) -> tuple[Points, Points]:
    """The lowest and the highest corner of the box round all of them."""
    boxes = np.array([solid.bounding_box() for solid in solids if not solid.is_empty()])
    return boxes[:, :3].min(axis=0), boxes[:, 3:].max(axis=0)


def points_of(solid: Manifold) -> Points:
    return np.array(solid.to_mesh64().vert_properties[:, :3])


@lru_cache(CACHED_PARTS)
def manifold_of(part: Part) -> Manifold:
    solid = Manifold(Mesh64(np.array(part.mesh.vertices), np.array(part.mesh.faces, np.uint64)))
    if solid.is_empty():
        raise ModelError(f"{part.name} has no closed mesh, so it cannot be checked")
    return solid
