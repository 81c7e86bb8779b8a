"""Everything that can be put on a sheet. Each mark becomes one DXF entity.

Layout and lint work on marks, which are cheap to move and to measure.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from typing import Literal

import numpy as np
import shapely
from ezdxf.math import Vec2

from drawings.paper.box import Box
from drawings.paper.lettering import DESCENDER, TEXT_HEIGHT, WIDTH_FACTOR, text_width

NARROWEST = 0.6  # the width factor below which text gets lower instead
# Dashes and, negative, gaps in mm, for lines 0.25 wide.
LINE_TYPES = {
    "DASHED": (3.0, -0.75),
    "CENTER": (6.0, -0.75, 0.25, -0.75),
    "PHANTOM": (6.0, -0.75, 0.25, -0.75, 0.25, -0.75),
}


class Pen(Enum):
    """A layer, a line width in mm and a line type, after ISO 128."""

    VISIBLE = ("VISIBLE", 0.5, "Continuous")
    HIDDEN = ("HIDDEN", 0.25, "DASHED")
    THIN = ("THIN", 0.25, "Continuous")  # thread roots, tangent edges, limits of details
    PHANTOM = ("PHANTOM", 0.25, "PHANTOM")
    CENTER = ("CENTER", 0.25, "CENTER")
    CENTER_MARK = ("CENTER", 0.25, "Continuous")  # too short to show a dash
    CUTTING = ("CENTER", 0.7, "Continuous")
    HATCH = ("HATCH", 0.18, "Continuous")
    DIM = ("DIM", 0.25, "Continuous")
    TEXT = ("TEXT", 0.25, "Continuous")
    FRAME = ("FRAME", 0.7, "Continuous")
    RULE = ("FRAME", 0.25, "Continuous")

    def __init__(self, layer: str, width: float, line_type: str) -> None:
        self.layer = layer
        self.width = width
        self.line_type = line_type


@dataclass(frozen=True)
class Line:
    start: Vec2
    end: Vec2
    pen: Pen = Pen.DIM

    @property
    def points(self) -> tuple[Vec2, ...]:
        return (self.start, self.end)

    def moved(self, by: Vec2, scale: float = 1.0) -> "Line":
        return Line(self.start * scale + by, self.end * scale + by, self.pen)


@dataclass(frozen=True)
class Arc:
    """Anticlockwise from `start` through `sweep`, in degrees. By default a full circle."""

    centre: Vec2
    radius: float
    start: float = 0.0
    sweep: float = 360.0
    pen: Pen = Pen.DIM

    def at(self, angle: float) -> Vec2:
        return self.centre + Vec2.from_deg_angle(angle, self.radius)

    @cached_property
    def points(self) -> tuple[Vec2, ...]:
        """Its ends and every multiple of the step between them, so the extremes are exact."""
        step = 15 if self.radius < 10 else 5
        end = self.start + self.sweep
        between = range(math.floor(self.start / step) + 1, math.ceil(end / step))
        return (self.at(self.start), *(self.at(k * step) for k in between), self.at(end))

    def moved(self, by: Vec2, scale: float = 1.0) -> "Arc":
        return Arc(self.centre * scale + by, self.radius * scale, self.start, self.sweep, self.pen)


@dataclass(frozen=True)
class Polyline:
    points: tuple[Vec2, ...]
    pen: Pen = Pen.DIM

    def moved(self, by: Vec2, scale: float = 1.0) -> "Polyline":
        return Polyline(tuple([point * scale + by for point in self.points]), self.pen)


@dataclass(frozen=True)
class Filled:
    """A black convex polygon: an arrowhead or a dot."""

    points: tuple[Vec2, ...]
    pen: Pen = Pen.DIM

    def moved(self, by: Vec2) -> "Filled":
        return Filled(tuple(point + by for point in self.points), self.pen)


@dataclass(frozen=True)
class Hatch:
    """A cut face. `spacing` is on paper, whatever the scale; 0 fills the face black."""

    area: shapely.Polygon
    angle: float = 45.0
    spacing: float = 2.0

    @property
    def points(self) -> tuple[Vec2, ...]:
        return Box(*self.area.bounds).corners

    def moved(self, by: Vec2, scale: float = 1.0) -> "Hatch":
        area = shapely.transform(self.area, lambda points: points * scale + (by.x, by.y))
        return replace(self, area=area)


@dataclass(frozen=True)
class Text:
    """One line of English, which is measured and written translated. `at` is on the baseline."""

    text: str
    at: Vec2
    height: float = TEXT_HEIGHT
    align: Literal["left", "centre", "right"] = "left"
    angle: float = 0.0
    squeeze: float = WIDTH_FACTOR
    pen: Pen = Pen.TEXT

    @property
    def width(self) -> float:
        return text_width(self.text, self.height, self.squeeze)

    @property
    def points(self) -> tuple[Vec2, ...]:
        """The corners of its box, descenders included."""
        width = self.width
        left = -width * {"left": 0.0, "centre": 0.5, "right": 1.0}[self.align]
        box = Box(left, -DESCENDER * self.height, left + width, self.height)
        return tuple(self.at + corner.rotate_deg(self.angle) for corner in box.corners)

    def moved(self, by: Vec2) -> "Text":
        at = self.at + by
        return Text(self.text, at, self.height, self.align, self.angle, self.squeeze, self.pen)

    def shrunk_to(self, width: float) -> "Text":
        """Narrower, and then lower, until it is no wider than `width`."""
        if self.width <= width:
            return self
        needed = self.squeeze * width / self.width
        squeeze = max(needed, NARROWEST)
        return replace(self, squeeze=squeeze, height=self.height * needed / squeeze)


@dataclass(frozen=True)
class Dimension:
    """A native dimension together with its picture.

    `measured` holds the points it is taken between: the two ends (linear), the origin and the
    feature (ordinate), the centre and a point of the circle (radius), two opposite points
    (diameter), or the vertex and a point of each leg (angle). `through` lies on the dimension
    line, and `direction` is the unit vector that is measured along. In `text`, "<>" stands for
    the value.
    """

    kind: Literal["linear", "ordinate", "radius", "diameter", "angle"]
    measured: tuple[Vec2, ...]
    through: Vec2
    direction: Vec2
    text: str
    scale: float
    marks: tuple["Mark", ...]

    def moved(self, by: Vec2) -> "Dimension":
        measured = tuple(point + by for point in self.measured)
        marks = moved(self.marks, by)
        return replace(self, measured=measured, through=self.through + by, marks=marks)


@dataclass(frozen=True)
class Note:
    """A leader and what it says. `tip` is the point that it is about.

    `symbol` names what a symbol among its marks means, as the lint reads only text.
    """

    tip: Vec2
    marks: tuple["Mark", ...]
    symbol: str = ""

    def moved(self, by: Vec2) -> "Note":
        return Note(self.tip + by, moved(self.marks, by), self.symbol)


@dataclass(frozen=True)
class Insert:
    """A named block with attributes by tag. Both are drawn about `at`.

    All inserts of one name on a sheet share the first one's `picture`.
    """

    name: str
    at: Vec2
    picture: tuple["Mark", ...]
    attributes: tuple[tuple[str, Text], ...]

    @property
    def marks(self) -> tuple["Mark", ...]:
        return moved([*self.picture, *(text for _, text in self.attributes)], self.at)

    def moved(self, by: Vec2) -> "Insert":
        return replace(self, at=self.at + by)


Curve = Line | Arc | Polyline
Simple = Curve | Filled | Hatch | Text
_COMPOUND = Dimension | Note | Insert
Mark = Simple | _COMPOUND


def moved(marks: Iterable[Mark], by: Vec2) -> tuple[Mark, ...]:
    return tuple(mark.moved(by) for mark in marks)


def flattened(marks: Iterable[Mark]) -> Iterator[Simple]:
    """Dimensions, notes and inserts taken apart, and empty text left out."""
    for mark in marks:
        if isinstance(mark, _COMPOUND):
            yield from flattened(mark.marks)
        elif not isinstance(mark, Text) or mark.text.strip():
            yield mark


def texts(marks: Iterable[Mark]) -> list[Text]:
    return [mark for mark in flattened(marks) if isinstance(mark, Text)]


def extent(marks: Iterable[Mark]) -> Box:
    return Box.around([point for mark in flattened(marks) for point in mark.points])


def geometry(mark: Simple) -> shapely.Geometry:
    """The paper that a mark covers."""
    if isinstance(mark, Hatch):
        return mark.area
    points = [(point.x, point.y) for point in mark.points]
    if isinstance(mark, Text | Filled):
        return shapely.polygons(points)
    return shapely.linestrings(points)


def geometries(marks: Sequence[Simple]) -> list[shapely.Geometry]:
    """The same for many, several times quicker than one by one."""
    paths = [mark.points for mark in marks if isinstance(mark, Curve)]
    if len(paths) < 2:
        return [geometry(mark) for mark in marks]
    xy = [
        [point.x for path in paths for point in path],
        [point.y for path in paths for point in path],
    ]
    owners = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
    lines = iter(shapely.linestrings(*xy, indices=owners))
    return [next(lines) if isinstance(mark, Curve) else geometry(mark) for mark in marks]


def rectangle(box: Box, pen: Pen) -> Polyline:
    return Polyline((*box.corners, box.corners[0]), pen)
