"""No two parts may take the same space, at rest or in motion, unless a joint declared it."""

import math
from collections.abc import Iterable

import numpy as np
from manifold3d import Manifold, OpType

from assemblies.checks.neighbours import neighbours
from assemblies.checks.pairs import Pair, batches
from assemblies.checks.sweep import Sweep
from assemblies.machine import Machine
from assemblies.motion import Matrix, Motion, Turn
from assemblies.scene import Scene, manifold_of, solid_at
from assemblies.tree import Member
from calc.clash import Clash, ClashCheck
from parts.kernel import CHORD_ERROR_MM
from parts.part import Part

# Two faceted surfaces that only touch can cross by the chord error of each.
FACETING_MM = 2 * CHORD_ERROR_MM
SPECK_MM3 = 1e-3
# What two parts share only so near to the sides of one's box is far thinner than a clash.
GRAZE_MM = FACETING_MM / 8
# The declared overlap of a thread is as thick as its flanks are high; anything more is a clash.
DECLARED_MM = 1.0


def overlap_thickness(a: Manifold, b: Manifold) -> float:
    """Of the thickest piece that they share: twice its volume over its surface."""
    return max(map(_thickness_of, _shared(a, b)), default=0.0)


def _shared(a: Manifold, b: Manifold) -> list[Manifold]:
    return [piece for piece in (a ^ b).decompose() if piece.volume() > SPECK_MM3]


def _thickness_of(piece: Manifold) -> float:
    return float(2 * piece.volume() / piece.surface_area())


def clashes_at_rest(machine: Machine, scene: Scene) -> ClashCheck:
    solids = {member: scene.solid(member) for member in scene.members}
    close = neighbours(solids, -FACETING_MM)
    pairs = {(a, b): Pair.of(*scene.placed(a), *scene.placed(b)) for a, b in close}
    thicknesses = _thicknesses(pairs.values())
    found = [
        Clash(text, _places(scene, a, b))
        for (a, b), pair in pairs.items()
        if (text := _clash(machine, a, b, thicknesses[pair]))
    ]
    return _verdict("model.clashes", "Parts that run into each other at rest", found)


def _thicknesses(pairs: Iterable[Pair]) -> dict[Pair, float]:
    """An intersection costs by the larger mesh, so that meets many small ones at once."""
    found = dict.fromkeys(pairs, 0.0)
    for batch in batches([pair for pair in found if pair.may_overlap(GRAZE_MM)]):
        small = Manifold.batch_boolean([pair.solids[1] for pair in batch], OpType.Add)
        for piece in _shared(manifold_of(batch[0].large), small):
            middle = np.reshape(piece.bounding_box(), (2, 3)).mean(axis=0)
            owner = min(batch, key=lambda pair: ((middle - pair.box) * ((-1,), (1,))).max())
            found[owner] = max(found[owner], _thickness_of(piece))
    return found


def clashes_in_motion(machine: Machine, scene: Scene, motion: Motion) -> ClashCheck:
    sweep = Sweep(scene, motion)
    found = []
    for mover, other, poses in sweep.encounters(FACETING_MM):
        move = motion.move_of(mover)
        if isinstance(move, Turn) and move.motor is other:
            continue
        # Of a part that stays put, only the piece within the mover's reach can ever be hit.
        in_reach = None if motion.move_of(other) else scene.solid(other) ^ sweep.reach(mover)
        if in_reach is not None and in_reach.volume() <= SPECK_MM3:
            continue
        for pose in poses:
            if in_reach is None:
                thickness = _thickness(scene.placed(mover, pose), scene.placed(other, pose))
            else:
                thickness = _thickness_in(in_reach, *scene.placed(mover, pose))
            if text := _clash(machine, mover, other, thickness):
                places = _places(scene, mover, other)
                found.append(Clash(f"{text} at {pose}", places, motion.name, pose.position))
                break
    check_id = f"model.clashes.{motion.name.replace(' ', '_')}"
    title = f"Parts that run into each other over the {motion.name}, in {motion.steps} steps"
    return _verdict(check_id, title, found)


def _thickness(a: tuple[Part, Matrix], b: tuple[Part, Matrix]) -> float:
    if _stretches(a[1]) or _stretches(b[1]):
        return overlap_thickness(solid_at(*a), solid_at(*b))
    pair = Pair.of(*a, *b)
    return overlap_thickness(*pair.solids) if pair.may_overlap(GRAZE_MM) else 0.0


def _stretches(matrix: Matrix) -> bool:
    """Seen from such a part, a thickness would not be true."""
    return not math.isclose(np.linalg.det(matrix), 1)


def _thickness_in(obstacle: Manifold, part: Part, matrix: Matrix) -> float:
    """The smaller of the two meshes is moved."""
    if obstacle.num_tri() < len(part.mesh.faces) and not _stretches(matrix):
        return overlap_thickness(manifold_of(part), obstacle.transform(np.linalg.inv(matrix)[:3]))
    return overlap_thickness(solid_at(part, matrix), obstacle)


def _verdict(check_id: str, title: str, found: list[Clash]) -> ClashCheck:
    detail = "; ".join(clash.text for clash in found)
    return ClashCheck(check_id, title, len(found), "<=", 0, detail=detail, clashes=tuple(found))


def _places(scene: Scene, a: Member, b: Member) -> tuple[int, int]:
    return scene.members.index(a), scene.members.index(b)


def _clash(machine: Machine, a: Member, b: Member, thickness: float) -> str | None:
    if thickness <= FACETING_MM:
        return None
    declared = any({overlap.a, overlap.b} == {a, b} for overlap in machine.overlaps)
    if declared and thickness <= DECLARED_MM:
        return None
    return f"{machine.label(a)} runs {thickness:.2f} mm into {machine.label(b)}"
