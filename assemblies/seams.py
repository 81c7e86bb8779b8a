"""Where two members meet in the open: the edges of either that lie on the other."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np

from assemblies.probes import Array, are_blocked, cross, inside, near
from assemblies.scene import solid_at
from assemblies.welds import Run
from parts.coped_pipe import CopedPipe
from parts.frame import Frame, Vector, vector
from parts.part import CACHED_PARTS, Part
from parts.section import Section
from parts.store import stored
from parts.topology import edges_of

Placed = tuple[Part, Frame]

GAP_MM = 0.25  # the widest that counts as touching
SHORTEST_MM = 2.0
LINE_POINTS, CURVE_POINTS, RUN_POINTS = 101, 49, 13
PROBE_MM = 0.7  # the radius of a ring of probes round the seam; less than any wall
PROBE_ANGLES = (np.arange(24) + 0.5) * 2 * math.pi / 24
CORNER_SHARE = 0.58  # of that ring in metal: a half at flush faces, three quarters in a corner
JOINED_MM = 1.0
TORCH_TILT = math.tan(math.radians(25))  # assumed


@lru_cache(CACHED_PARTS)
def runs_between(a: Placed, b: Placed) -> tuple[Run, ...]:
    """Seams that no torch can reach, as inside a tube, are left out."""
    return stored(("seams", a, b), lambda: _runs_between(a, b), (Run,))


def touch(a: Placed, b: Placed) -> bool:
    first, second = (solid_at(_squared(part), frame.matrix) for part, frame in (a, b))
    return stored(("touch", a, b), lambda: bool(first.min_gap(second, 2 * GAP_MM) <= GAP_MM))


def _runs_between(a: Placed, b: Placed) -> tuple[Run, ...]:
    pair = [(_squared(part), frame) for part, frame in (a, b)]
    meshes = [_transformed(np.asarray(part.mesh.triangles), frame) for part, frame in pair]
    for (part, frame), other in zip(pair, reversed(meshes), strict=True):
        if isinstance(part, CopedPipe) and (cope := _cope(part, frame, other)):
            return (cope,)
    lines: list[Array] = []
    for (part, frame), other in zip(pair, reversed(meshes), strict=True):
        low, high = other.min(axis=(0, 1)), other.max(axis=(0, 1))
        for edge in _edges(part):
            for line in _on_surface(_transformed(edge, frame), other, low, high):
                if not any(_is_same(line, known) for known in lines):
                    lines.append(line)
    return tuple(run for line in lines if (run := _open_run(line, meshes)))


def chains(runs: tuple[Run, ...], smooth: bool = False) -> list[tuple[Run, ...]]:
    """Runs that carry on from each other; if `smooth`, only those that do so without a kink."""
    groups: list[tuple[Run, ...]] = []
    for run in runs:
        met = [g for g in groups if any(_carries_on(run, other, smooth) for other in g)]
        groups = [g for g in groups if g not in met] + [(*(r for g in met for r in g), run)]
    return groups


def is_closed(chain: tuple[Run, ...]) -> bool:
    ends = [run.points[end] for run in chain for end in (0, -1)]
    return all(sum(math.dist(end, other) < JOINED_MM for other in ends) > 1 for end in ends)


def _carries_on(run: Run, other: Run, smooth: bool) -> bool:
    return any(
        math.dist(run.points[end], other.points[start]) < JOINED_MM
        and (not smooth or _heading(run, end) @ _heading(other, start) < -0.9)
        for end in (0, -1)
        for start in (0, -1)
    )


def _heading(run: Run, end: int) -> Array:
    """The unit vector in which it leaves at its first (0) or last (-1) point."""
    step = np.subtract(run.points[end], run.points[-2 if end else 1])
    return np.asarray(step / np.linalg.norm(step))


def _squared(part: Part) -> Part:
    """The weld fills the flare beside a tube's rounded corner."""
    return replace(part, corner_radius=0.0) if isinstance(part, Section) else part


def _transformed(points: Array, frame: Frame) -> Array:
    matrix = frame.matrix
    return (points.reshape(-1, 3) @ matrix[:3, :3].T + matrix[:3, 3]).reshape(points.shape)


@lru_cache(CACHED_PARTS)
def _edges(part: Part) -> list[Array]:
    """A straight edge is its two ends."""
    edges = []
    for edge in edges_of(part.solid):
        if edge.Length() > SHORTEST_MM / 2:
            shares = np.linspace(0, 1, 2 if edge.geomType() == "LINE" else CURVE_POINTS)
            edges.append(np.array([point.toTuple() for point in edge.positions(shares)]))
    return edges


def _on_surface(edge: Array, triangles: Array, low: Array, high: Array) -> Iterator[Array]:
    """`low` and `high` are the corners of the triangles' box."""
    if (edge.min(axis=0) > high + GAP_MM).any() or (edge.max(axis=0) < low - GAP_MM).any():
        return
    points = _within(edge, low, high) if len(edge) == 2 else edge
    most = RUN_POINTS if len(edge) == 2 else CURVE_POINTS
    touching = np.flatnonzero(near(triangles, points, GAP_MM))
    for stretch in np.split(touching, np.flatnonzero(np.diff(touching) > 1) + 1):
        if np.linalg.norm(np.diff(points[stretch], axis=0), axis=1).sum() > SHORTEST_MM / 2:
            kept = np.linspace(0, len(stretch) - 1, min(len(stretch), most))
            yield points[stretch[kept.round().astype(int)]]


def _within(line: Array, low: Array, high: Array) -> Array:
    """Points along the part of a straight line that lies within a box."""
    step = line[1] - line[0]
    moving = np.abs(step) > GAP_MM
    shares = np.sort((np.array([low, high]) - line[0])[:, moving] / step[moving], axis=0)
    first, last = max(0.0, *shares[0]), min(1.0, *shares[1])
    return np.asarray(line[0] + np.linspace(first, max(first, last), LINE_POINTS)[:, None] * step)


def _is_same(line: Array, other: Array) -> bool:
    boxes = [np.array([each.min(axis=0), each.max(axis=0)]) for each in (line, other)]
    return bool(np.abs(boxes[0] - boxes[1]).max() < 0.6 + 0.02 * np.ptp(line, axis=0).max()) and (
        float(np.linalg.norm(boxes[0].mean(axis=0) - boxes[1].mean(axis=0))) < 0.6
    )


def _open_run(line: Array, meshes: list[Array]) -> Run | None:
    """A ring of probes round each point tells on which side the air is."""
    along = np.gradient(line, axis=0)
    along /= np.linalg.norm(along, axis=1, keepdims=True)
    first = cross(along, np.eye(3)[np.abs(along).argmin(axis=1)])
    first /= np.linalg.norm(first, axis=1, keepdims=True)
    spokes = (
        first[:, None] * np.cos(PROBE_ANGLES)[:, None]
        + cross(along, first)[:, None] * np.sin(PROBE_ANGLES)[:, None]
    )
    probed = line.copy()
    probed[[0, -1]] += 0.1 * (line[[1, -2]] - line[[0, -1]])  # clear of the faces at its ends
    probes = (probed[:, None] + PROBE_MM * spokes).reshape(-1, 3)
    in_metal = (inside(meshes[0], probes) | inside(meshes[1], probes)).reshape(len(line), -1)
    facings = (spokes * ~in_metal[..., None]).sum(axis=1)
    openness = np.linalg.norm(facings, axis=1, keepdims=True)
    if np.median(openness) < 2.5:
        return None
    facings /= np.maximum(openness, 1e-9)
    if not _is_in_reach(line, along, facings, np.concatenate(meshes)):
        return None
    in_corner = bool(np.median(in_metal.mean(axis=1)) > CORNER_SHARE)
    return Run(_vectors(line), _vectors(facings), in_corner)


def _is_in_reach(line: Array, along: Array, facings: Array, triangles: Array) -> bool:
    """Whether a straight torch gets to it anywhere, tilted a little if a flange is in its way."""
    tried = list(range(1, len(line) - 1, 1 + len(line) // 5) or (0,))
    starts, ways = line[tried] + PROBE_MM * facings[tried], facings[tried]
    aside = TORCH_TILT * cross(along[tried], ways)
    tilted = (ways, ways + aside, ways - aside)
    return not all(are_blocked(triangles, starts, each).all() for each in tilted)


def _cope(pipe: CopedPipe, frame: Frame, other: Array) -> Run | None:
    """Its outer edge, which may stand off the other pipe where the bore's edge touches."""
    saddle = pipe.saddle
    angles = np.linspace(0, 2 * math.pi, CURVE_POINTS)
    outward = np.column_stack([np.cos(angles), np.sin(angles), np.zeros_like(angles)])
    edge = saddle.radius * outward + [(0, 0, saddle.edge(angle)) for angle in angles]
    points = _transformed(edge, frame)
    if near(other, points, 2 * saddle.wall).mean() < 0.5:
        return None
    facings = (outward + np.array([0, 0, 1])) / math.sqrt(2) @ frame.matrix[:3, :3].T
    return Run(_vectors(points), _vectors(facings), in_corner=True)


def _vectors(points: Array) -> tuple[Vector, ...]:
    return tuple(vector(point, 4) for point in points)
