"""Wheels' blanks run into each other at a mesh. By ISO 2203, one's tooth is shown in front."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
from manifold3d import Manifold

from drawings.assembly.pieces import Piece
from drawings.assembly.sight import Sight
from drawings.views.facets import solid_facets
from drawings.views.layers import Layer
from drawings.views.wires import Wire


@dataclass
class Engaged:
    """`in_front` of a blank are those that it gives way to, along the `seams`."""

    layers: dict[Piece, Layer]
    in_front: dict[Piece, list[Piece]] = field(default_factory=dict)
    seams: list[Wire] = field(default_factory=list)


def engaged(sight: Sight) -> Engaged:
    """What it sees, with the earlier of two blanks in front. Along the axis, neither is."""
    result = Engaged(sight.layers())
    stand_ins = [piece for piece in result.layers if piece.part.conventional is not piece.part]
    solids = dict(sight.solids)
    for index, first in enumerate(stand_ins):
        if abs(sight.eye.towards.dot(first.frame.z)) < 0.999:
            for second in stand_ins[index + 1 :]:
                if not (first.solid ^ second.solid).is_empty():
                    solids[second] -= first.solid
                    facets = solid_facets(solids[second], sight.eye)
                    result.layers[second] = replace(result.layers[second], facets=facets)
                    result.in_front.setdefault(second, []).append(first)
                    result.seams += seams_of(second.solid, first.solid)
    return result


def seams_of(solid: Manifold, other: Manifold) -> Iterator[Wire]:
    """Where their surfaces meet."""
    # As originals, the triangles of each stay in a run of their own.
    mesh = (solid.as_original() - other.as_original()).to_mesh64()
    points, triangles = np.array(mesh.vert_properties[:, :3]), np.array(mesh.tri_verts)
    own = triangles[: mesh.run_index[1] // 3].tolist() if len(triangles) else []
    sides = {side for a, b, c in own for side in ((a, b), (b, c), (c, a))}
    onwards: dict[int, list[int]] = {}
    for start, end in sorted(side for side in sides if side[::-1] not in sides):
        onwards.setdefault(start, []).append(end)
    for start, ends in onwards.items():
        while ends:
            path = [start]
            while onwards[path[-1]]:
                path.append(onwards[path[-1]].pop())
            yield Wire(points[path])
