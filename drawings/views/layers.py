"""Views of many solids, at a cost that grows only with their number.

The kernel's hidden-line removal grows with the square of the faces, and is slow on cones and tori.
So it only finds each solid's edges and outlines. These stay exact; the meshes tell where they end.
"""

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import cadquery as cq
import numpy as np
import shapely
from ezdxf.math import Vec2
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.GeomAbs import GeomAbs_CurveType
from OCP.HLRBRep import HLRBRep_HLRToShape
from OCP.HLRBRep import HLRBRep_TypeOfResultingEdge as EdgeType

from drawings.paper.marks import Arc, Curve, Line, Pen, Polyline
from drawings.views.curves import TOLERANCE, merged, recognised
from drawings.views.eye import Eye
from drawings.views.facets import Floats
from drawings.views.hidden_lines import LEAST_SAMPLES, ViewError, outlined, samples
from drawings.views.occlusion import Stretch, open_stretches
from drawings.views.view import View
from parts.frame import Frame


@dataclass(frozen=True)
class Layer:
    """A placed `shape` and its `facets`. Those of one `original` differ only by their `frame`."""

    shape: cq.Shape
    facets: Floats
    frame: Frame
    original: Hashable | None = None


@dataclass(frozen=True)
class _Stroke:
    """An edge or an outline, as points in the eye's axes. `arc` is a circle that faces the eye."""

    points: Floats
    pen: Pen
    arc: Arc | None = None

    @cached_property
    def curve(self) -> Curve:
        flat = Vec2.list(self.points.tolist())
        if len(flat) == 2:
            return Line(flat[0], flat[1], self.pen)
        return self.arc or recognised(flat, self.pen)


def project_layers(layers: Sequence[Layer], eye: Eye, *, tangent: bool = False) -> View:
    """`tangent` adds, thin, the edges where faces meet smoothly."""
    placed = list(_placed_strokes(layers, eye, tangent))
    if not placed:
        raise ViewError(f"nothing is seen from {eye.towards.round(3).xyz}")
    bodies = [layer.facets for layer in layers]
    stretches = open_stretches([stroke.points + shift for stroke, shift in placed], bodies)
    curves = [
        _piece(stroke, stretch).moved(Vec2(shift))
        for (stroke, shift), own in zip(placed, stretches, strict=True)
        for stretch in own
    ]
    return View(eye, merged(curves, (Pen.VISIBLE, Pen.THIN)))


def _placed_strokes(
    layers: Sequence[Layer], eye: Eye, tangent: bool
) -> Iterator[tuple[_Stroke, Floats]]:
    """Each with a shift: equal solids that lie alike share their strokes."""
    known: dict[Hashable, tuple[list[_Stroke], Floats]] = {}
    for index, layer in enumerate(layers):
        origin = layer.frame.origin @ eye.axes
        attitude = tuple(layer.frame.matrix[:3, :3].round(9).flat)
        key = index if layer.original is None else (layer.original, attitude)
        if key not in known:
            known[key] = list(_strokes(layer.shape, eye, tangent)), origin
        strokes, first_origin = known[key]
        shift = origin - first_origin
        yield from ((stroke, shift) for stroke in strokes)


def _strokes(shape: cq.Shape, eye: Eye, tangent: bool) -> Iterator[_Stroke]:
    algorithm, axes = outlined([shape], eye), eye.axes
    algorithm.ShowAll()
    result = HLRBRep_HLRToShape(algorithm)
    pens = {EdgeType.HLRBRep_Sharp: Pen.VISIBLE, EdgeType.HLRBRep_OutLine: Pen.VISIBLE}
    if tangent:
        pens[EdgeType.HLRBRep_Rg1Line] = Pen.THIN
    for kind, pen in pens.items():
        compound = result.CompoundOfEdges(kind, True, True)  # visible, and in space
        for edge in [] if compound.IsNull() else cq.Shape.cast(compound).Edges():
            curve = BRepAdaptor_Curve(edge.wrapped)
            if curve.GetType() == GeomAbs_CurveType.GeomAbs_Circle:
                yield _circular(curve, axes, pen)
            else:
                points = np.array([point.Coord() for point in samples(curve)]) @ axes
                yield _Stroke(points, pen)


def _circular(curve: BRepAdaptor_Curve, axes: Floats, pen: Pen) -> _Stroke:
    circle = curve.Circle()
    ways = (circle.Location(), circle.XAxis().Direction(), circle.YAxis().Direction())
    centre, x, y = np.array([way.Coord() for way in ways]) @ axes
    first, last, radius = curve.FirstParameter(), curve.LastParameter(), circle.Radius()
    chords = math.ceil((last - first) / math.sqrt(8 * TOLERANCE / radius))
    angles = np.linspace(first, last, max(chords, LEAST_SAMPLES) + 1)[:, None]
    points = centre + radius * (np.cos(angles) * x + np.sin(angles) * y)
    facing = x[0] * y[1] - x[1] * y[0]
    if abs(facing) < 1 - 1e-9:
        return _Stroke(points, pen)
    points = points if facing > 0 else points[::-1]
    start = Vec2(points[0] - centre).angle_deg
    return _Stroke(points, pen, Arc(Vec2(centre), radius, start, math.degrees(last - first), pen))


def _piece(stroke: _Stroke, stretch: Stretch) -> Curve:
    """The same kind of curve, over a stretch of the stroke's points."""
    curve, (start, end), count = stroke.curve, stretch, len(stroke.points)
    if end - start == count - 1:
        return curve
    places = [start, *range(math.floor(start) + 1, math.ceil(end)), end]
    xy = np.column_stack([np.interp(places, range(count), stroke.points[:, k]) for k in (0, 1)])
    if isinstance(curve, Line):
        reach = xy @ tuple(curve.end - curve.start)
        return Line(Vec2(xy[reach.argmin()]), Vec2(xy[reach.argmax()]), curve.pen)
    if isinstance(curve, Arc):
        spokes = xy - tuple(curve.centre)
        angles = np.degrees(np.unwrap(np.arctan2(spokes[:, 1], spokes[:, 0])))
        least, sweep = float(angles.min()), float(np.ptp(angles))
        return Arc(curve.centre, curve.radius, least, sweep, curve.pen)
    kept = shapely.simplify(shapely.linestrings(xy), TOLERANCE).coords
    return Polyline(tuple(Vec2(point) for point in kept), curve.pen)
