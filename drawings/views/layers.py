"""Views of many solids, at a cost that grows only with their number.

The kernel's hidden-line removal grows with the square of the faces, and is slow on cones and tori.
So each solid gives its edges and outlines. These stay exact; the meshes tell where they end.
"""

import cmath
import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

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
from drawings.views.wireframe import Wireframe, wireframe_of
from drawings.views.wires import Wire
from parts.frame import Frame
from parts.part import Part

PLAIN_MM = 1.0


@dataclass(frozen=True)
class Layer:
    """A placed `shape` and its `facets`. It may be a whole part, the `original`, in a `frame`.

    Of a part that is cut, only some `wires` are left, in its own axes.
    """

    shape: cq.Shape | None
    facets: Floats
    frame: Frame
    original: Part | None = None
    wires: Sequence[Wire] | None = None

    @staticmethod
    def of_wires(wires: Sequence[Wire]) -> "Layer":
        """Lines that cover nothing."""
        return Layer(None, np.empty((3, 3, 0)), Frame(), wires=wires)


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
            if abs(facing) < 1e-9:
                along = x if x.magnitude > y.magnitude else y
                return _line_along(self.points, along, self.pen)
        return recognised(self.points, self.pen)

    @cached_property
    def is_ellipse(self) -> bool:
        """Whether it is so plainly one that there is no need to try a line or an arc."""
        if (circle := self.wire.round) is None or circle.sweep * circle.radius < PLAIN_MM:
            return False
        tilt = math.hypot(*(circle.frame[1:] @ self.axes[:, 2]))
        return circle.sweep > 1.5 and 0.5 < tilt < 0.9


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
        attitude = layer.frame.matrix[:3, :3]
        axes, shift = attitude.T @ eye_axes, layer.frame.origin @ eye_axes
        if layer.wires is not None:
            yield *_along(layer.wires, (), axes), shift
        elif layer.original:
            wireframe = wireframe_of(layer.original)
            key = wireframe, tuple(attitude.round(9).flat)
            if key not in known:
                known[key] = _strokes(wireframe, axes, tangent)
            yield *known[key], shift
        elif layer.shape is not None:
            yield *_strokes(Wireframe(layer.shape), eye_axes, tangent), np.zeros(3)


def _strokes(wireframe: Wireframe, axes: Floats, tangent: bool) -> tuple[list[_Stroke], Floats]:
    eye = Eye(Vec3(axes[:, 0]), Vec3(axes[:, 1]))
    return _along(wireframe.outlines(eye), wireframe.tangents if tangent else (), axes)


def _along(
    outlines: Sequence[Wire], tangents: Sequence[Wire], axes: Floats
) -> tuple[list[_Stroke], Floats]:
    strokes = [_Stroke(wire, axes, Pen.VISIBLE) for wire in outlines]
    strokes += [_Stroke(wire, axes, Pen.THIN) for wire in tangents]
    points = np.concatenate([np.empty((0, 3)), *(stroke.wire.points for stroke in strokes)])
    return strokes, points @ axes


def _piece(stroke: _Stroke, stretch: Stretch) -> Curve:
    """The same kind of curve, over a stretch of the stroke's points."""
    (start, end), count = stretch, len(stroke.points)
    if end - start == count - 1:
        return simplified(stroke.points, stroke.pen) if stroke.is_ellipse else stroke.curve
    first, last = math.floor(start), math.ceil(end)
    whole = stroke.points[first : last + 1]
    xy = whole.copy()
    xy[0] += (whole[1] - whole[0]) * (start - first)
    xy[-1] -= (whole[-1] - whole[-2]) * (last - end)
    curve = None if stroke.is_ellipse else stroke.curve
    if isinstance(curve, Line):
        return _line_along(xy, curve.end - curve.start, curve.pen)
    if isinstance(curve, Arc):
        spokes = xy @ (1, 1j) - complex(*curve.centre)
        sweep = math.degrees(np.angle(spokes[1:] / spokes[:-1]).sum())
        least = math.degrees(cmath.phase(spokes[0 if sweep > 0 else -1]))
        return Arc(curve.centre, curve.radius, least, abs(sweep), curve.pen)
    return simplified(xy, stroke.pen)


def _line_along(xy: Floats, way: Vec2, pen: Pen) -> Line:
    reach = xy @ tuple(way)
    return Line(Vec2(xy[reach.argmin()]), Vec2(xy[reach.argmax()]), pen)
