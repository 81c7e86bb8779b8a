"""Finding a clear place for a label at the end of a leader."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from ezdxf.math import Vec2

from drawings.annotate.space import CLASH, Space, segment
from drawings.paper.box import Box
from drawings.paper.marks import Dimension, Mark, Note, Pen, Polyline, Text, extent, geometry, moved
from drawings.paper.symbols import arrow, dot

# Never along an axis, where a leader would be taken for an extension line.
SLANTS = tuple(quarter + slant for quarter in (0, 90, 180, 270) for slant in (45, 60, 30, 75, 15))
LENGTHS = (6, 9, 12, 16, 20, 25, 30, 36, 43, 51, 60, 72, 86, 104, 130, 170)
LINE_PITCH = 5.4
LABEL_AIR = (-1.5, -0.8, 1.5, 0.8)

Anchor = tuple[Vec2, Vec2]  # where a leader starts, and the unit vector along which it leaves


@dataclass(frozen=True)
class Leader:
    tip: Vec2
    direction: Vec2
    knee: Vec2
    marks: tuple[Mark, ...]


def text_label(lines: Sequence[str]) -> tuple[Mark, ...]:
    """The first line stands on the leader's shoulder, which is at height 0; the rest hang below."""
    return tuple(
        Text(line, Vec2(0, 1.2 - LINE_PITCH * index - (0.5 if index else 0)), pen=Pen.DIM)
        for index, line in enumerate(lines)
    )


def all_round(tip: Vec2, radius: float = 0.0) -> list[Anchor]:
    """Leaving a point, or a circle about it, in any direction."""
    directions = [Vec2.from_deg_angle(slant) for slant in SLANTS]
    return [(tip + direction * radius, direction) for direction in directions]


def lead(
    space: Space,
    anchors: Sequence[Anchor],
    label: Sequence[Mark],
    *,
    on_face: bool = False,
    inside_cost: float = 25.0,
) -> Leader:
    """The cheapest leader from any anchor to a shoulder that carries `label`.

    It ends in an arrowhead, or in a dot if it points `on_face`. `inside_cost` is the detour, in
    mm, that is worth making to get the label out of the view.
    """
    size = extent(label)
    tips = np.repeat([(tip.x, tip.y) for tip, _ in anchors], len(LENGTHS), axis=0)
    directions = np.repeat([(way.x, way.y) for _, way in anchors], len(LENGTHS), axis=0)
    lengths = np.tile(LENGTHS, len(anchors))
    knees = tips + directions * lengths[:, None]
    # The leader must not run through its own label: a steep one needs a longer shoulder.
    overhang = np.where(directions[:, 1] > 0, -size.bottom, size.top)
    steep = np.abs(directions[:, 0]) < 0.3
    inset = np.where(steep & (overhang > 1), 2.5, 1.0)
    lefts = knees[:, 0] + np.where(directions[:, 0] >= 0, inset, -inset - size.width)
    bounds = np.column_stack(
        [lefts, knees[:, 1] + min(size.bottom, 0), lefts + size.width, knees[:, 1] + size.top]
    )
    boxes = shapely.box(*(bounds + LABEL_AIR).T)
    detours = lengths + 0.6 * growth(space.extent, bounds)
    detours += inside_cost * shapely.intersects(boxes, shapely.box(*space.outline))
    detours += 4 * np.abs(np.abs(directions[:, 0]) - np.abs(directions[:, 1]))
    paths = np.stack([tips + directions * 0.8, knees], axis=1)
    best, cost = cheapest(detours, lambda tried: _hindrances(space, paths[tried], boxes[tried]))
    space.crowded += cost >= CLASH
    tip, direction, knee = Vec2(tips[best]), Vec2(directions[best]), Vec2(knees[best])
    left = float(lefts[best])
    shoulder_end = Vec2(left + size.width if direction.x >= 0 else left, knee.y)
    marks = (
        Polyline((tip, knee, shoulder_end)),
        dot(tip) if on_face else arrow(tip, -direction),
        *moved(label, Vec2(left - size.left, knee.y)),
    )
    return Leader(tip, direction, knee, marks)


def claim(space: Space, leader: Leader) -> None:
    """Keep later leaders from crossing one that belongs to a dimension."""
    space.leaders.add(segment(leader.tip, leader.knee))


def cheapest(
    detours: np.ndarray, hindrances: Callable[[np.ndarray], np.ndarray], first: int = 24
) -> tuple[int, float]:
    """The index and the cost of the best way. `hindrances` takes the indices of some of them.

    They are slow to find, so beyond the `first` only those are tried that could still be better.
    """
    tried = np.sort(np.argsort(detours, kind="stable")[:first])
    costs = detours[tried] + hindrances(tried)
    hopeful = np.flatnonzero((detours <= costs.min()) | (costs.min() >= CLASH))
    if len(hopeful) > len(tried):
        tried, costs = hopeful, detours[hopeful] + hindrances(hopeful)
    return int(tried[costs.argmin()]), float(costs.min())


def _hindrances(space: Space, paths: np.ndarray, boxes: np.ndarray) -> np.ndarray:
    costs = CLASH * np.minimum(space.text_clashes(boxes), 3)
    # Leaders are dearer to test than labels, so only those with the clearest labels are.
    open_ = np.flatnonzero(costs == costs.min())
    costs += 10 * CLASH
    lines = shapely.linestrings(paths[open_])
    costs[open_] += (
        CLASH * (space.lettering.hits(lines) - 10)
        + crossing_costs(space, lines)
        + 15 * space.dimension_lines.hits(lines)
        + 40 * space.hatching.hits(lines)
        + 3 * space.lines.hits(lines)
        + 6 * space.outlines.hits(lines)
    )
    return costs


def crossing_costs(space: Space, lines: np.ndarray) -> np.ndarray:
    """Worth the longest detour, but never as bad as text that cannot be read."""
    return 0.25 * CLASH * np.minimum(space.leaders.hits(lines), 2)


def growth(box: Box, bounds: np.ndarray) -> np.ndarray:
    """By how much each label would widen and heighten the paper that the view takes."""
    beyond = (bounds - np.array(box)) * (-1, -1, 1, 1)
    return np.maximum(beyond, 0).sum(axis=1)


def crossing_leaders(marks: Sequence[Mark]) -> list[tuple[int, int]]:
    """The indices of each two marks whose leaders cross, the earlier first."""
    paths = {
        index: geometry(mark.marks[0])
        for index, mark in enumerate(marks)
        if isinstance(mark, Note) or (isinstance(mark, Dimension) and mark.kind != "ordinate")
        if isinstance(mark.marks[0], Polyline)
    }
    if len(paths) < 2:
        return []
    indices, lines = list(paths), list(paths.values())
    pairs = shapely.STRtree(lines).query(lines, predicate="crosses").T
    return sorted((indices[one], indices[other]) for one, other in pairs if one < other)
