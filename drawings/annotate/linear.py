"""Linear dimensions: in tiers beside a view, or straight across a feature."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import shapely
from ezdxf.math import UVec, Vec2

from drawings.annotate.annotation import Annotation, Side, Slant, Stage
from drawings.annotate.leaders import all_round, cheapest, claim, lead, text_label
from drawings.annotate.space import CLASH, Space, clear_boxes, segment
from drawings.annotate.tolerances import attach_datum, attach_frame
from drawings.paper.frames import Requirement
from drawings.paper.lettering import number, text_width
from drawings.paper.marks import Dimension, Line, Mark, Pen, Polyline, Text
from drawings.paper.symbols import ARROW_LENGTH, arrow
from drawings.paper.tables import Fit
from drawings.views.eye import Eye

FIRST_TIER = 10.0
TIER_PITCH = 7.5
MOST_TIERS = 14
TIER_COST = 10.0
TEXT_LIFT = 1.2  # from the dimension line to the baseline
EXTENSION_GAP = 1.0
EXTENSION_OVERRUN = 1.5
OUTSIDE_ARROW = ARROW_LENGTH + 1.5
FAR = 400.0


@dataclass(frozen=True)
class _Option:
    """One way to letter a dimension line that runs from `start` to `end`."""

    cost: float
    start: Vec2
    end: Vec2
    line: Line
    text: Text


@dataclass(frozen=True)
class Linear(Annotation):
    """The distance between two model points, measured along a side of the view.

    In `text`, "<>" stands for the value; a `fit` is written after it. A `datum` letter and a
    `requirement` concern the feature's axis or middle plane, and stand in line with the dimension.
    """

    start: UVec
    end: UVec
    side: Side | Slant
    text: str = "<>"
    fit: str = ""
    datum: str = ""
    requirement: Requirement | None = None
    stage = Stage.TIERS

    def rank(self, space: Space) -> float:
        return self._value(space.eye)

    def fits(self, eye: Eye) -> Iterable[Fit]:
        return [(self._value(eye), self.fit)] if self.fit else []

    def reserve(self, space: Space) -> None:
        for ray in self._rays(space):
            space.reserved.add(ray)

    def place(self, space: Space) -> None:
        for ray in self._rays(space):
            space.reserved.remove(ray)
        outwards, along = self.side.outwards, self.side.along
        points = sorted((space.at(self.start), space.at(self.end)), key=along.dot)
        text = _with_fit(self.text, self.fit)
        label = text.replace("<>", number(self._value(space.eye)))
        best: tuple[float, _Option] | None = None
        for tier in range(MOST_TIERS):
            if best is not None and best[0] <= TIER_COST * tier:
                break
            level = space.outline.reach(outwards) + FIRST_TIER + tier * TIER_PITCH
            start, end = (point + outwards * (level - point.dot(outwards)) for point in points)
            cost, option = _cheapest(space, list(_options(start, end, label)))
            if best is None or cost + TIER_COST * tier < best[0]:
                best = (cost + TIER_COST * tier, option)
        assert best is not None
        cost, option = best
        extensions = [
            Line(point + outwards * EXTENSION_GAP, foot + outwards * EXTENSION_OVERRUN)
            for point, foot in zip(points, (option.start, option.end), strict=True)
        ]
        # Across a break, a dimension has a scale of its own, so that CAD finds its true value.
        drawn, true = option.start.distance(option.end), self._value(space.eye)
        scale = space.scale if math.isclose(drawn, true * space.scale) else drawn / true
        _draw(space, points, option, text, extensions, cost, scale)
        _attach(space, option, self.datum, self.requirement)

    def _value(self, eye: Eye) -> float:
        return abs((eye.project(self.end) - eye.project(self.start)).dot(self.side.along))

    def _rays(self, space: Space) -> list[shapely.Geometry]:
        points = (space.at(self.start), space.at(self.end))
        return [segment(point, point + self.side.outwards * FAR) for point in points]


@dataclass(frozen=True)
class Across(Annotation):
    """A dimension drawn between its two points themselves: a shaft's diameter, a wall.

    It may slide by up to the model vector `slide`, either way, to find room. `datum` and
    `requirement` are as for `Linear`. If it `may_lead`, text that has no room goes on a leader.
    """

    start: UVec
    end: UVec
    text: str = "<>"
    fit: str = ""
    slide: UVec = (0.0, 0.0, 0.0)
    datum: str = ""
    requirement: Requirement | None = None
    may_lead: bool = False
    stage = Stage.ACROSS

    def fits(self, eye: Eye) -> Iterable[Fit]:
        return [(self._value(eye), self.fit)] if self.fit else []

    def place(self, space: Space) -> None:
        start, end = space.at(self.start), space.at(self.end)
        if not -89.9 < (end - start).angle_deg <= 90.1:  # read from below or from the right
            start, end = end, start
        text = _with_fit(self.text, self.fit)
        label = text.replace("<>", number(self._value(space.eye)))
        choices = []
        for share in (0.0, 0.5, -0.5, 1.0, -1.0):
            shift = space.eye.project(self.slide) * space.scale * share
            cost, option = _cheapest(space, list(_options(start + shift, end + shift, label)))
            choices.append((cost + abs(share), option))
        cost, option = min(choices, key=lambda choice: choice[0])
        if cost >= CLASH and self.may_lead:
            option = next(_options(start, end, ""))
            _draw_led(space, option, text, label)
        else:
            _draw(space, [option.start, option.end], option, text, [], cost, space.scale)
        _attach(space, option, self.datum, self.requirement)

    def _value(self, eye: Eye) -> float:
        return eye.project(self.start).distance(eye.project(self.end))


def _attach(space: Space, option: _Option, datum: str, requirement: Requirement | None) -> None:
    along = (option.end - option.start).normalize()
    ends = [(option.start, -along), (option.end, along)]
    if datum:
        attach_datum(space, ends, datum)
    if requirement:
        attach_frame(space, ends, requirement)


def _with_fit(text: str, fit: str) -> str:
    return text.replace("<>", f"<> {fit}") if fit else text


def _arrows_fit(length: float) -> bool:
    return length >= 2 * ARROW_LENGTH + 1.5


def _options(start: Vec2, end: Vec2, label: str) -> Iterator[_Option]:
    """The text in the middle, elsewhere between the ends, or beyond either end."""
    length = start.distance(end)
    along = (end - start).normalize()
    half = text_width(label) / 2
    stub = 0.0 if _arrows_fit(length) else OUTSIDE_ARROW
    play = length / 2 - half - 0.7
    stations = []
    if play >= 0:
        shares = (0.0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75, 0.95, -0.95)
        stations += [(3 * abs(share), length / 2 + share * play) for share in shares]
    for step in range(14):
        beyond = half + max(stub, 2.0) + 2.5 * step
        stations += [(6.0 + 3 * step, length + beyond), (6.5 + 3 * step, -beyond)]
    for cost, station in stations:
        at = start + along * station + along.orthogonal() * TEXT_LIFT
        text = Text(label, at, align="centre", angle=round(along.angle_deg, 6), pen=Pen.DIM)
        low, high = min(-stub, station - half), max(length + stub, station + half)
        yield _Option(cost, start, end, Line(start + along * low, start + along * high), text)


def _cheapest(space: Space, options: list[_Option]) -> tuple[float, _Option]:
    along = (options[0].end - options[0].start).normalize()

    def hindrances(indices: np.ndarray) -> np.ndarray:
        tried = [options[index] for index in indices]
        # Shortened a little, because dimensions in a row may share an end.
        ends = [(o.line.start + along * 0.1, o.line.end - along * 0.1) for o in tried]
        lines = shapely.linestrings([[(a.x, a.y), (b.x, b.y)] for a, b in ends])
        clashes = space.text_clashes(clear_boxes(option.text for option in tried))
        clashes += space.lettering.hits(lines) + space.dimension_lines.hits(lines)
        return CLASH * clashes + 2 * (space.lines.hits(lines) + space.reserved.hits(lines))

    best, cost = cheapest(np.array([option.cost for option in options]), hindrances, first=3)
    return cost, options[best]


def _draw_led(space: Space, option: _Option, text: str, label: str) -> None:
    """The leader ends on the dimension line with no arrow, as ISO 129-1 has it."""
    start, end = option.start, option.end
    anchors = [anchor for share in (0.25, 0.75) for anchor in all_round(start.lerp(end, share))]
    leader = lead(space, anchors, text_label([label]))
    path, _, figure = leader.marks
    assert isinstance(path, Polyline) and isinstance(figure, Text)
    shaft = [Line(*piece) for piece in pairwise(path.points)]
    _draw(space, [start, end], replace(option, text=figure), text, shaft, 0.0, space.scale)
    claim(space, leader)


def _draw(
    space: Space,
    points: list[Vec2],
    option: _Option,
    text: str,
    extra: list[Line],
    cost: float,
    scale: float,
) -> None:
    along = (option.end - option.start).normalize()
    outwards = along if _arrows_fit(option.start.distance(option.end)) else -along
    heads = (arrow(option.start, -outwards), arrow(option.end, outwards))
    marks: tuple[Mark, ...] = (*extra, option.line, *heads, option.text)
    space.add([Dimension("linear", tuple(points), option.end, along, text, scale, marks)])
    line = segment(option.line.start, option.line.end)
    space.dimension_lines.add(line.buffer(0.5, cap_style="flat"))
    space.crowded += cost >= CLASH
