"""Every part must touch another, and so on, until all hang together."""

import math
from functools import cache

from scipy.cluster.hierarchy import DisjointSet

from assemblies.checks.neighbours import neighbours
from assemblies.checks.pairs import Pair
from assemblies.machine import Machine
from assemblies.scene import Scene
from calc.check import Check

# The widest running clearance that still counts as contact.
TOUCH_MM = 0.25


def loose_parts(machine: Machine, scene: Scene) -> Check:
    solids = {member: scene.solid(member) for member in scene.members}
    groups = DisjointSet(scene.members)
    # Small meshes first: by the time the large ones come up, most pairs are already connected.
    pairs = sorted(
        neighbours(solids, TOUCH_MM), key=lambda pair: math.prod(solids[m].num_tri() for m in pair)
    )
    touch = cache(_touch)
    for a, b in pairs:
        if not groups.connected(a, b) and touch(Pair.of(*scene.placed(a), *scene.placed(b))):
            groups.merge(a, b)
    main = max(scene.members, key=groups.subset_size)
    loose = [member for member in scene.members if not groups.connected(member, main)]
    detail = "; ".join(f"{machine.label(member)} is loose" for member in loose)
    return Check("model.loose_parts", "Parts that nothing holds", len(loose), "<=", 0, "", detail)


def _touch(pair: Pair) -> bool:
    if pair.has_corner_within(TOUCH_MM):
        return True
    a, b = pair.solids
    return bool(a.min_gap(b, 2 * TOUCH_MM) <= TOUCH_MM)
