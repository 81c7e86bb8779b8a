"""Pruning by boxes, so that only parts that lie close together are compared."""

from collections.abc import Iterator, Mapping

import numpy as np
from manifold3d import Manifold

from assemblies.tree import Member


def neighbours(solids: Mapping[Member, Manifold], reach: float) -> Iterator[tuple[Member, Member]]:
    """Each pair whose boxes are less than `reach` apart; a negative reach asks for overlap."""
    members = list(solids)
    boxes = np.array([solid.bounding_box() for solid in solids.values()])
    by_side = np.ascontiguousarray(boxes.T)
    for index, (member, box) in enumerate(zip(members, boxes, strict=True)):
        later, own = by_side[:, index + 1 :], box[:, None]
        apart = np.maximum(own[:3] - later[3:], later[:3] - own[3:]).max(axis=0)
        for offset in np.flatnonzero(apart < reach):
            yield member, members[index + 1 + offset]
