"""Fills each face of a solid with triangles, from the points on its edges."""

import math
from itertools import pairwise

import cadquery as cq
import numpy as np
from manifold3d import triangulate
from OCP.TopAbs import TopAbs_FORWARD, TopAbs_REVERSED
from OCP.TopoDS import TopoDS, TopoDS_Face

from parts.meshing.irregular import irregular_patch
from parts.meshing.rims import Indices, Loop, Rims, chord_angle
from parts.surfaces import Cone, Curved, Flat, Floats, NoClosedFormError, surface_of
from parts.topology import faces_of

SAME = 1e-5  # in u and v
Row = tuple[list[int], list[float]]  # along u: the points' indices, and their u


def own_facets(shape: cq.Shape) -> tuple[Floats, list[Indices]]:
    """Points, and each face's triangles. Raises NoClosedFormError for a free-form face."""
    faces = [face.wrapped for face in faces_of(shape)]
    surfaces = [surface_of(face) for face in faces]
    rims, patches = Rims(), []
    for face, surface in zip(faces, surfaces, strict=True):
        triangles = _patch(TopoDS.Face(face.Oriented(TopAbs_FORWARD)), surface, rims)
        patches.append(triangles[:, ::-1] if face.Orientation() == TopAbs_REVERSED else triangles)
    return np.array(rims.points), patches


def _patch(face: TopoDS_Face, surface: Flat | Curved, rims: Rims) -> Indices:
    loops = list(rims.loops(face, with_places=not isinstance(surface, Flat)))
    if not loops or not all(loop.indices for loop in loops):  # a whole torus may have no edge
        raise NoClosedFormError
    if isinstance(surface, Flat):
        flat = surface.axes[:2].T
        polygons = [np.array([rims.points[k] for k in loop.indices]) @ flat for loop in loops]
        indices = np.array([index for loop in loops for index in loop.indices])
        return np.asarray(indices[triangulate(polygons)])
    if len(loops) == 1 and (rows := _rows(loops[0], surface, rims)):
        return np.array([triangle for pair in pairwise(rows) for triangle in _zipped(*pair)])
    return irregular_patch(loops, surface, rims)


def _rows(loop: Loop, surface: Curved, rims: Rims) -> list[Row]:
    """Of a rectangle in u and v whose upright sides are divided alike; else none."""
    us, vs = zip(*loop.places, strict=True)
    u0, u1, v0, v1 = min(us) + SAME, max(us) - SAME, min(vs) + SAME, max(vs) - SAME
    bottom, top, left, right = [], [], [], []
    for index, (u, v) in zip(loop.indices, loop.places, strict=True):
        if v < v0:
            bottom.append((u, index))
        elif v > v1:
            top.append((u, index))
        elif u < u0:
            left.append((v, index))
        elif u > u1:
            right.append((v, index))
        else:
            return []
    for row in (bottom, top, left, right):
        row.sort()
    if len(left) != len(right) or not all(
        row[0][0] < u0 and row[-1][0] > u1 for row in (bottom, top)
    ):
        return []
    if any(abs(one[0] - other[0]) > SAME for one, other in zip(left, right, strict=True)):
        return []
    if not left and isinstance(surface, Cone):
        return [_row(bottom), _row(top)]
    widest = float(np.abs(surface.radii(np.array(vs))).max())
    chords = math.ceil((u1 - u0) / chord_angle(widest))
    across = np.linspace(u0 - SAME, u1 + SAME, chords + 1)
    inner = [
        (
            [first, *rims.add(surface.points(across[1:-1], np.full(chords - 1, v))), last],
            across.tolist(),
        )
        for (v, first), (_, last) in zip(left, right, strict=True)
    ]
    return [_row(bottom), *inner, _row(top)]


def _row(points: list[tuple[float, int]]) -> Row:
    return [index for _, index in points], [u for u, _ in points]


def _zipped(lower: Row, upper: Row) -> list[tuple[int, int, int]]:
    """Each step goes on along the row whose next chord comes first."""
    (lows, low_us), (highs, high_us) = lower, upper
    triangles, i, j = [], 0, 0
    last_low, last_high = len(lows) - 1, len(highs) - 1
    while i < last_low or j < last_high:
        if j == last_high or (
            i < last_low and low_us[i] + low_us[i + 1] < high_us[j] + high_us[j + 1] + SAME
        ):
            triangles.append((lows[i], lows[i + 1], highs[j]))
            i += 1
        else:
            triangles.append((lows[i], highs[j + 1], highs[j]))
            j += 1
    return triangles
