"""The paper around one view, and what has been put on it so far."""

import math
from collections.abc import Iterable, Sequence

import numpy as np
import shapely
from ezdxf.math import UVec, Vec2

from drawings.paper.box import Box
from drawings.paper.marks import Hatch, Mark, Note, Pen, Text, flattened, geometries
from drawings.views.view import View

TEXT_CLEARANCE = 0.4
CLASH = 1000.0  # the cost of a place where text cannot be read; a mere detour costs its mm


class Obstacles:
    """Geometry that many candidates can be tested against at once."""

    def __init__(self) -> None:
        self._shapes: list[shapely.Geometry] = []
        self._tree: shapely.STRtree | None = None

    def add(self, shape: shapely.Geometry) -> None:
        self._shapes.append(shape)
        self._tree = None

    def remove(self, shape: shapely.Geometry) -> None:
        self._shapes.remove(shape)
        self._tree = None

    def met_by(self, line: shapely.Geometry) -> np.ndarray:
        """The points at which a line crosses them."""
        return shapely.get_coordinates(shapely.intersection(line, self._shapes))

    def hits(self, candidates: Sequence[shapely.Geometry] | np.ndarray) -> np.ndarray:
        """How many obstacles each candidate touches."""
        if not self._shapes:
            return np.zeros(len(candidates), int)
        if self._tree is None:
            self._tree = shapely.STRtree(self._shapes)
        touching = self._tree.query(candidates, predicate="intersects")[0]
        return np.bincount(touching, minlength=len(candidates))


class Space:
    """A view at one scale. The model's origin is at the origin of the paper."""

    def __init__(self, view: View, scale: float) -> None:
        self.view = view
        self.eye = view.eye
        self.scale = scale
        self.marks: list[Mark] = []
        self.outlines = Obstacles()  # edges of the model, seen or hidden
        self.lines = Obstacles()  # every other line
        self.leaders = Obstacles()  # the lines of notes, which should not cross each other
        self.hatching = Obstacles()
        self.lettering = Obstacles()
        self.reserved = Obstacles()  # where extension lines are yet to come
        self.approaches = Obstacles()  # where frames would like to reach their faces
        self.dimension_lines = Obstacles()
        self.crowded = 0  # how many annotations found no clear place
        picture = [mark.moved(Vec2(), scale) for mark in (*view.hatches, *view.curves)]
        self.extent = Box(math.inf, math.inf, -math.inf, -math.inf)
        self.add(picture)
        self.outline = self.extent

    def at(self, point: UVec) -> Vec2:
        """Where a model point is on paper."""
        return self.view.shown_at(point) * self.scale

    def add(self, marks: Iterable[Mark]) -> None:
        marks = list(marks)
        self.marks += marks
        owned = [(mark, simple) for mark in marks for simple in flattened([mark])]
        if not owned:
            return
        shapes = geometries([simple for _, simple in owned])
        self.extent = Box.union([self.extent, Box(*shapely.total_bounds(shapes).tolist())])
        for (mark, simple), shape in zip(owned, shapes, strict=True):
            if isinstance(simple, Text):
                self.lettering.add(shape)
            elif isinstance(simple, Hatch):
                self.hatching.add(shape)
            elif simple.pen in (Pen.VISIBLE, Pen.HIDDEN):
                self.outlines.add(shape)
            else:
                (self.leaders if isinstance(mark, Note) else self.lines).add(shape)

    def text_clashes(self, boxes: Sequence[shapely.Geometry] | np.ndarray) -> np.ndarray:
        """How many things each of these text boxes would be printed over."""
        others = (self.outlines, self.lines, self.leaders, self.hatching, self.reserved)
        return sum((obstacles.hits(boxes) for obstacles in others), self.lettering.hits(boxes))


def clear_boxes(lettering: Iterable[Text]) -> np.ndarray:
    """The paper that each text needs, with a little air at both ends and above."""
    rings = []
    for text in lettering:
        air = Vec2.from_deg_angle(text.angle, TEXT_CLEARANCE)
        above = air.orthogonal()
        first, second, third, fourth = text.points
        corners = (first - air, second + air, third + air + above, fourth - air + above)
        rings.append([(corner.x, corner.y) for corner in corners])
    return shapely.polygons(rings)


def segment(start: Vec2, end: Vec2) -> shapely.Geometry:
    return shapely.linestrings([(start.x, start.y), (end.x, end.y)])
