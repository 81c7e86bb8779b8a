"""Views of many solids, at a cost that grows only with their number.

The kernel's hidden-line removal grows with the square of the faces, and is slow on cones and tori.
So each solid gives its edges and outlines. These stay exact; the meshes tell where they end.
"""

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import cadquery as cq
import numpy as np
from ezdxf.math import Vec2, Vec3

from drawings.paper.marks import Arc, Curve, Line, Pen
from drawings.views.curves import merged, recognised, simplified
from drawings.views.eye import Eye
from drawings.views.facets import Floats
from drawings.views.hidden_lines import ViewError
from drawings.views.occlusion import Stretch, open_stretches
from drawings.views.raster import Screen
from drawings.views.view import View
from drawings.views.wireframe import Wireframe
from drawings.views.wires import Wire
from parts.frame import Frame
from parts.part import CACHED_PARTS, Part


@dataclass(frozen=True)
class Layer:
    """A placed `shape` and its `facets`. It may be a whole part, the `original`, in a `frame`."""

    shape: cq.Shape
    facets: Floats
    frame: Frame
    original: Part | None = None


@dataclass(frozen=True)
class _Stroke:
    """An edge or an outline. `axes` take its wire's points to the eye's axes."""

    wire: Wire
    axes: Floats
    pen: Pen

    @cached_property
    def points(self) -> Floats:
        return self.wire.points @ self.axes[:, :2]

    @cached_property
    def curve(self) -> Curve:
        if len(self.points) == 2:
            return Line(Vec2(self.points[0]), Vec2(self.points[1]), self.pen)
        if circle := self.wire.round:
            centre, x, y = Vec2.list((circle.frame @ self.axes[:, :2]).tolist())
            if abs(facing := x.det(y)) > 1 - 1e-9:
                start = Vec2(self.points[0 if facing > 0 else -1]) - centre
                sweep = math.degrees(circle.sweep)
                return Arc(centre, circle.radius, start.angle_deg, sweep, self.pen)
        return recognised(self.points, self.pen)


def project_layers(
    layers: Sequence[Layer], eye: Eye, *, tangent: bool = False, screen: Screen | None = None
) -> View:
    """`tangent` adds, thin, the edges where faces meet smoothly.

    A `screen` that shows the layers spares the search for most of what is covered.
    """
    placed: list[tuple[_Stroke, Vec2]] = []
    points = []
    for strokes, own_points, shift in _placed_strokes(layers, eye, tangent):
        offset = Vec2(shift)
        placed += [(stroke, offset) for stroke in strokes]
        points.append(own_points + shift)
    if not placed:
        raise ViewError(f"nothing is seen from {eye.towards.round(3).xyz}")
    counts = np.array([len(stroke.wire.points) for stroke, _ in placed])
    bodies = [layer.facets for layer in layers]
    curves = []
    for path, stretch in open_stretches(np.concatenate(points), counts, bodies, screen):
        stroke, offset = placed[path]
        curves.append(_piece(stroke, stretch).moved(offset))
    return View(eye, merged(curves, (Pen.VISIBLE, Pen.THIN)))


def _placed_strokes(
    layers: Sequence[Layer], eye: Eye, tangent: bool
) -> Iterator[tuple[list[_Stroke], Floats, Floats]]:
    """A layer's strokes, all their points, and a shift: equal parts that lie alike share both."""
    known: dict[Hashable, tuple[list[_Stroke], Floats]] = {}
    eye_axes = eye.axes
    for layer in layers:
        if layer.original is None:
            yield *_strokes(Wireframe(layer.shape), eye_axes, tangent), np.zeros(3)
            continue
        wireframe, attitude = _wireframe(layer.original), layer.frame.matrix[:3, :3]
        key = wireframe, tuple(attitude.round(9).flat)
        if key not in known:
            known[key] = _strokes(wireframe, attitude.T @ eye_axes, tangent)
        yield *known[key], layer.frame.origin @ eye_axes


@lru_cache(CACHED_PARTS)
def _wireframe(part: Part) -> Wireframe:
    return Wireframe(part.solid)


def _strokes(wireframe: Wireframe, axes: Floats, tangent: bool) -> tuple[list[_Stroke], Floats]:
    eye = Eye(Vec3(axes[:, 0]), Vec3(axes[:, 1]))
    strokes = [_Stroke(wire, axes, Pen.VISIBLE) for wire in wireframe.outlines(eye)]
    if tangent:
        strokes += [_Stroke(wire, axes, Pen.THIN) for wire in wireframe.tangents]
    points = np.concatenate([np.empty((0, 3)), *(stroke.wire.points for stroke in strokes)])
    return strokes, points @ axes


def _piece(stroke: _Stroke, stretch: Stretch) -> Curve:
    """The same kind of curve, over a stretch of the stroke's points."""
    curve, (start, end), count = stroke.curve, stretch, len(stroke.points)
    if end - start == count - 1:
        return curve
    first, last = math.floor(start), math.ceil(end)
    whole = stroke.points[first : last + 1]
    xy = whole.copy()
    xy[0] += (whole[1] - whole[0]) * (start - first)
    xy[-1] -= (whole[-1] - whole[-2]) * (last - end)
    if isinstance(curve, Line):
        reach = xy @ tuple(curve.end - curve.start)
        return Line(Vec2(xy[reach.argmin()]), Vec2(xy[reach.argmax()]), curve.pen)
    if isinstance(curve, Arc):
        spokes = xy - tuple(curve.centre)
        angles = np.degrees(np.unwrap(np.arctan2(spokes[:, 1], spokes[:, 0])))
        least, sweep = float(angles.min()), float(np.ptp(angles))
        return Arc(curve.centre, curve.radius, least, sweep, curve.pen)
    return simplified(xy, curve.pen)
