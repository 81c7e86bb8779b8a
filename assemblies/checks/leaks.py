"""Whether an open passage leads out of a space that must hold oil.

Oil runs along the lines of a grid, and every face stops it. So a hole without its screw, plug or
seal is found from about 5 mm up; a narrower gap, or a joint without sealant, is not.
"""

from collections.abc import Mapping, Sequence

import numpy as np
from manifold3d import Manifold
from numpy.typing import NDArray
from scipy import ndimage

from assemblies.checks.piercing import pierced
from assemblies.probes import boxes
from assemblies.scene import Points, Scene
from assemblies.tree import Member
from calc.check import Check
from parts.errors import ModelError
from parts.frame import Vector

PITCH_MM = 2.0
NARROWEST_MM = 5.0  # a round hole of this size always has a free line of the grid
OFF_ROUND = (0.137, 0.271, 0.419)  # keeps the lines off faces at round coordinates


def leak_check(scene: Scene, enclosure: Sequence[Member], spaces: Mapping[str, Vector]) -> Check:
    """`spaces` names a free point in each. Outside is what lies beyond the enclosure's box."""
    low, high = scene.bounds(enclosure)
    low = low - PITCH_MM * np.add(2, OFF_ROUND)
    barred = np.zeros(np.ceil((high - low) / PITCH_MM).astype(int) + 3, bool)
    for member in scene.members:
        solid = scene.solid(member)
        box = np.reshape(solid.bounding_box(), (2, 3))
        if (box[0] < high).all() and (box[1] > low).all():
            near = {name: p for name, p in spaces.items() if ((box[0] < p) & (box[1] > p)).all()}
            _refuse_points_in(solid, member, near)
            _bar_faces(barred, solid, low)
    rooms, _ = ndimage.label(~barred)
    outside = {int(room) for axis in range(3) for room in np.unique(rooms.take([0, -1], axis))}
    leaking = [
        name
        for name, point in spaces.items()
        if rooms[tuple(np.rint((point - low) / PITCH_MM).astype(int))] in outside
    ]
    title = f"Oil spaces from which a passage of {NARROWEST_MM:g} mm or more leads outside"
    return Check("model.leaks", title, len(leaking), "<=", 0, detail=", ".join(leaking))


def _refuse_points_in(solid: Manifold, member: Member, spaces: Mapping[str, Vector]) -> None:
    """From inside a part no passage could ever be found."""
    for name, point in spaces.items():
        if not (solid ^ Manifold.cube((2 * PITCH_MM,) * 3, True).translate(point)).is_empty():
            raise ModelError(f"{member.name} lies where {name} is to be checked for leaks")


def _bar_faces(barred: NDArray[np.bool_], solid: Manifold, low: Points) -> None:
    """Where a line goes through a face, the nearer of the two points beside it is barred."""
    mesh = solid.to_mesh64()
    corners = (np.asarray(mesh.vert_properties)[:, :3] - low) / PITCH_MM
    triangles = corners[np.asarray(mesh.tri_verts)]
    lowest, highest = boxes(triangles)
    is_near = (highest > -1) & (lowest < barred.shape)
    triangles = triangles[is_near.all(axis=1)]
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    for axis in range(3):
        order = np.roll(range(3), -axis - 1)
        facing = triangles[np.abs(normals[:, axis]) > 1e-9]
        points = np.rint(pierced(facing[..., order])[:, np.argsort(order)]).astype(np.intp)
        barred[tuple(points[((points >= 0) & (points < barred.shape)).all(axis=1)].T)] = True
