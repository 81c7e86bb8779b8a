"""The origin and axes that the coordinates in tables refer to."""

from dataclasses import dataclass

import shapely
from ezdxf.math import X_AXIS, Y_AXIS, Z_AXIS, UVec, Vec2, Vec3

from drawings.annotate.annotation import Annotation, Stage
from drawings.annotate.space import CLASH, Space, clear_boxes, segment
from drawings.paper.lettering import TEXT_HEIGHT
from drawings.paper.marks import Arc, Line, Mark, Note, Pen, Text
from drawings.paper.symbols import arrow

AXIS_NAMES = ("X", "Y", "Z")
OVERRUNS = range(7, 80, 3)  # how far beyond the view an axis may end


@dataclass(frozen=True)
class Origin(Annotation):
    """A ring on the point, and those of the model directions `axes` that the view shows.

    Each axis runs right across the view, so that one sees which faces it lies on.
    """

    point: UVec
    axes: tuple[Vec3, ...] = (X_AXIS, Y_AXIS, Z_AXIS)
    stage = Stage.CUTTING_PLANES

    def reserve(self, space: Space) -> None:
        for line in self._longest_axes(space):
            space.reserved.add(line)

    def place(self, space: Space) -> None:
        for line in self._longest_axes(space):
            space.reserved.remove(line)
        origin = space.at(self.point)
        for name, axis in zip(AXIS_NAMES, self.axes, strict=False):
            way = space.eye.project(axis)
            if way.magnitude > 0.5:
                space.add([Note(origin, _axis(space, origin, way, name))])
        space.add([Arc(origin, 1.5)])

    def _longest_axes(self, space: Space) -> list[shapely.Geometry]:
        origin, ways = space.at(self.point), map(space.eye.project, self.axes)
        furthest = space.outline.grown(OVERRUNS[-1])
        return [
            segment(origin, origin + way * (furthest.reach(way) - origin.dot(way)))
            for way in ways
            if way.magnitude > 0.5
        ]


def _axis(space: Space, origin: Vec2, way: Vec2, name: str) -> tuple[Mark, ...]:
    across_view = space.outline.reach(way) - origin.dot(way)
    options = []
    for beyond in OVERRUNS:
        tip = origin + way * (across_view + beyond)
        for step in (way * 3.5, way.orthogonal() * 4, way.orthogonal() * -4):
            at = tip + step - Vec2(0, TEXT_HEIGHT / 2)
            options.append((beyond, tip, Text(name, at, align="centre", pen=Pen.DIM)))
    clashes = space.text_clashes(clear_boxes(text for _, _, text in options))
    costs = CLASH * clashes + [beyond for beyond, _, _ in options]
    space.crowded += bool(costs.min() >= CLASH)
    _, tip, text = options[costs.argmin()]
    return Line(origin, tip), arrow(tip, way, 4.0), text
