"""Where a plane cuts a solid, many times quicker than the kernel finds it.

The mesh tells which faces are met, and in what order. The corners are then taken from the solid's
edges, and the points between them are moved onto its faces, so the mesh's error does not remain.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np
from trimesh import Trimesh

from drawings.views.curves import TOLERANCE
from drawings.views.facets import Floats, Indices
from drawings.views.silhouettes import SQUARE
from drawings.views.wireframe import Wireframe
from drawings.views.wires import LEAST_CHORDS, Plane, Wire, crossings
from parts.surfaces import Cone, Curved, NoClosedFormError

CORNER_REACH_MM = 0.25  # a mesh's corner that is further from every edge's is not understood
AT_CORNER_MM = 0.05  # a mesh's point that is nearer to a corner might end up beyond it
ON_FACE_MM = 1e-5
ON_AXIS_MM = 2e-5
NEWTON_STEPS = 12
MOST_HALVINGS = 8


@dataclass(frozen=True)
class _Run:
    """Of the cut, across one face. It ends at the first point of the next."""

    face: int
    points: Floats


def cut_lines(wireframe: Wireframe, mesh: Trimesh, plane: Plane) -> list[Wire]:
    """End to end, they close round the cut faces. Raises NoClosedFormError where it cannot tell."""
    loops = list(_loops(mesh, plane))
    if not loops:
        return []
    corners = np.reshape([at for wire in wireframe.edges for at in crossings(wire, plane)], (-1, 3))
    lines = []
    for loop in loops:
        firsts = np.array([run.points[0] for run in loop])
        if len(loop) > 1:
            firsts = _nearest(corners, firsts)
        for run, start, end in zip(loop, firsts, np.roll(firsts, -1, axis=0), strict=True):
            face = wireframe.faces[run.face]
            if face is None:
                lines.append(Wire(np.array([start, end])))
            elif ends := _straight(face.surface, plane, start, end):
                lines += [Wire(np.array(pair)) for pair in pairwise(ends)]
            elif len(loop) == 1:
                points = _onto(face.surface, plane, run.points)
                lines.append(_refined(face.surface, plane, np.vstack([points, points[:1]])))
            else:
                points = _between(start, end, run, face.surface, plane)
                lines.append(_refined(face.surface, plane, points))
    return lines


def _straight(face: Curved, plane: Plane, start: Floats, end: Floats) -> list[Floats]:
    """The corners of the cut, where it runs along a cylinder's or a cone's straight lines."""
    if not isinstance(face, Cone) or abs(face.axes[2] @ plane.normal) > SQUARE:
        return []
    if not face.slant:
        return [start, end]
    if abs(plane.heights(face.origin)) > ON_AXIS_MM:
        return []
    one, other = (np.array([start, end]) - face.origin) @ face.axes[:2].T
    return [start, end] if one @ other >= 0 else [start, face.tip, end]


def _loops(mesh: Trimesh, plane: Plane) -> Iterator[list[_Run]]:
    vertices, triangles = np.asarray(mesh.vertices), np.asarray(mesh.faces)
    heights = plane.heights(vertices)
    is_ahead = (heights > 0)[triangles]
    is_next_ahead = is_ahead[:, [1, 2, 0]]
    # A triangle that is met has one side that rises through the plane, and one that falls.
    met, rising = np.nonzero(~is_ahead & is_next_ahead)
    _, falling = np.nonzero(is_ahead & ~is_next_ahead)
    low, high = triangles[met, rising], triangles[met, (rising + 1) % 3]
    shares = heights[low] / (heights[low] - heights[high])
    points = vertices[low] + shares[:, None] * (vertices[high] - vertices[low])
    entries = low * len(vertices) + high
    exits = triangles[met, (falling + 1) % 3] * len(vertices) + triangles[met, falling]
    order = np.argsort(entries)
    following = order[np.searchsorted(entries, exits, sorter=order)]
    faces: list[int] = np.asarray(mesh.face_attributes["side"])[met].tolist()
    for cycle in _cycles(following):
        changes = (k for k, step in enumerate(cycle) if faces[step] != faces[cycle[k - 1]])
        first = next(changes, 0)
        runs = groupby(cycle[first:] + cycle[:first], key=faces.__getitem__)
        yield [_Run(face, points[list(steps)]) for face, steps in runs]


def _cycles(following: Indices) -> Iterator[list[int]]:
    left = dict(enumerate(following.tolist()))
    for step in range(len(following)):
        cycle = []
        while step in left:
            cycle.append(step)
            step = left.pop(step)
        if cycle:
            yield cycle


def _nearest(corners: Floats, points: Floats) -> Floats:
    distances = np.linalg.norm(points[:, None] - corners, axis=2)
    if not len(corners) or distances.min(axis=1).max() > CORNER_REACH_MM:
        raise NoClosedFormError
    return np.asarray(corners[distances.argmin(axis=1)])


def _between(start: Floats, end: Floats, run: _Run, face: Curved, plane: Plane) -> Floats:
    inner = run.points[1:]
    gaps = np.linalg.norm(inner[:, None] - (start, end), axis=2).min(axis=1)
    return np.vstack([start, _onto(face, plane, inner[gaps > AT_CORNER_MM]), end])


def _refined(face: Curved, plane: Plane, points: Floats) -> Wire:
    """With its chords halved until they keep to the face."""
    for _ in range(MOST_HALVINGS):
        middles = (points[:-1] + points[1:]) / 2
        moved = _onto(face, plane, middles)
        is_far = np.linalg.norm(moved - middles, axis=1) > TOLERANCE
        halved = np.flatnonzero(is_far | (len(middles) < LEAST_CHORDS))
        if not len(halved):
            return Wire(points)
        points = np.insert(points, halved + 1, moved[halved], axis=0)
    raise NoClosedFormError


def _onto(face: Curved, plane: Plane, points: Floats) -> Floats:
    """Each moved to the face, within the plane."""
    for _ in range(NEWTON_STEPS):
        distances, normals = face.offsets(points)
        if np.abs(distances).max(initial=0) < ON_FACE_MM:
            return points
        ways = normals - np.outer(normals @ plane.normal, plane.normal)
        points = points - ways * (distances / (ways**2).sum(axis=1).clip(min=1e-12))[:, None]
    raise NoClosedFormError  # the plane only grazes the face
