"""Where a cylinder, a cone, a sphere or a torus turns away from the eye, in closed form.

As in the kernel, u is the angle about the face's axis, and v runs along its meridian.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np
import shapely
from OCP.BRepAdaptor import BRepAdaptor_Curve2d, BRepAdaptor_Surface
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.GeomAbs import GeomAbs_CurveType, GeomAbs_SurfaceType
from OCP.gp import gp_Ax3
from OCP.TopAbs import TopAbs_EDGE
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS, TopoDS_Face

from drawings.views.facets import Floats
from drawings.views.wires import Plane, Wire, angles_between, round_wire

SQUARE = 1e-7  # of a direction's component, below which it is none
BORDER_ERROR = 1e-4  # in u and v
BESIDE = 2e-5  # wider than the gaps between a border's edges
U, V = 0, 1


class NoClosedFormError(Exception):
    """The kernel must find this face's silhouette, or the cut through it."""


class Border:
    """A face's edges in u and v."""

    def __init__(self, face: TopoDS_Face) -> None:
        paths, edges = [], TopExp_Explorer(face, TopAbs_EDGE)
        while edges.More():
            paths.append(_path(BRepAdaptor_Curve2d(TopoDS.Edge(edges.Current()), face)))
            edges.Next()
        self._starts = np.array([point for path in paths for point in path[:-1]])
        self._ends = np.array([point for path in paths for point in path[1:]])
        both = np.concatenate([self._starts, self._ends])
        self.low, self.high = both.min(axis=0), both.max(axis=0)

    @property
    def is_rectangle(self) -> bool:
        middles = (self._starts + self._ends) / 2
        inwards = np.minimum(middles - self.low, self.high - middles)
        return bool((inwards.min(axis=1) < BESIDE).all())

    def spans(self, fixed: int, angle: float) -> Iterator[tuple[float, float]]:
        """Of the other parameter, where u or v is `angle`, give or take whole turns."""
        low, high = self.low[fixed] - BESIDE, self.high[fixed] + BESIDE
        first = low + (angle - low) % math.tau
        # Tried on both sides, as the line often runs along the border or through a corner.
        levels = [
            level + side
            for level, side in product((first, first + math.tau), (-BESIDE, BESIDE))
            if level <= high
        ]
        found = sorted(span for level in levels for span in self._inside(fixed, level))
        while found:
            start, end = found.pop(0)
            while found and found[0][0] <= end:
                end = max(end, found.pop(0)[1])
            yield start, end

    def _inside(self, fixed: int, level: float) -> Iterator[tuple[float, float]]:
        crosses = (self._starts[:, fixed] < level) != (self._ends[:, fixed] < level)
        starts, runs = self._starts[crosses], self._ends[crosses] - self._starts[crosses]
        shares = (level - starts[:, fixed]) / runs[:, fixed]
        places = sorted((starts[:, 1 - fixed] + shares * runs[:, 1 - fixed]).tolist())
        if len(places) % 2:
            raise NoClosedFormError
        return zip(places[::2], places[1::2], strict=True)


def _path(curve: BRepAdaptor_Curve2d) -> list[tuple[float, float]]:
    parameters = [curve.FirstParameter(), curve.LastParameter()]
    if curve.GetType() != GeomAbs_CurveType.GeomAbs_Line:
        sampler = GCPnts_QuasiUniformDeflection(curve, BORDER_ERROR)
        if not sampler.IsDone():
            raise NoClosedFormError
        parameters[1:1] = [sampler.Parameter(k) for k in range(2, sampler.NbPoints())]
    return [curve.Value(parameter).Coord() for parameter in parameters]


@dataclass(frozen=True)
class _Revolved:
    border: Border
    origin: Floats
    axes: Floats  # a row for each; the last is the axis
    radius: float

    def _bearing(self, towards: Floats) -> tuple[float, float, float]:
        """The direction's u, and its components across and along the axis."""
        x, y, z = (self.axes @ towards).tolist()
        return math.atan2(y, x), math.hypot(x, y), z

    def _cylindrical(self, points: Floats) -> tuple[Floats, Floats, Floats]:
        """Of each: its radius, its height, and its direction from the axis."""
        own = (points - self.origin) @ self.axes.T
        radii = np.hypot(own[:, 0], own[:, 1])
        return radii, own[:, 2], own[:, :2] @ self.axes[:2] / radii.clip(min=SQUARE)[:, None]

    def _spoke(self, u: float) -> Floats:
        return np.asarray(math.cos(u) * self.axes[0] + math.sin(u) * self.axes[1])


@dataclass(frozen=True)
class Cone(_Revolved):
    """Its `radius` is at the origin. A cylinder has no `slant`."""

    slant: float = 0.0

    def offsets(self, points: Floats) -> tuple[Floats, Floats]:
        """How far each lies outside the surface, and the way in which that grows."""
        radii, heights, spokes = self._cylindrical(points)
        cosine, sine = math.cos(self.slant), math.sin(self.slant)
        distances = (radii - self.radius) * cosine - heights * sine
        return distances, cosine * spokes - sine * self.axes[2]

    def is_straight_in(self, plane: Plane) -> bool:
        """Whether the plane cuts it along its straight lines."""
        is_along = abs(self.axes[2] @ plane.normal) < SQUARE
        return is_along and (not self.slant or abs(float(plane.heights(self.origin))) < BESIDE)

    def tip_between(self, start: Floats, end: Floats) -> list[Floats]:
        """Of two points in a plane through the axis: the tip, if they lie on opposite sides."""
        one, other = (np.array([start, end]) - self.origin) @ self.axes[:2].T
        if not self.slant or one @ other >= 0:
            return []
        return [self.origin - self.radius / math.tan(self.slant) * self.axes[2]]

    def silhouette(self, towards: Floats) -> Iterator[Wire]:
        bearing, across, along = self._bearing(towards)
        lean = math.tan(self.slant) * along
        if across < SQUARE or abs(lean) > across:
            return
        for u in (bearing + sense * math.acos(lean / across) for sense in (1, -1)):
            for span in self.border.spans(U, u):
                spoke = self._spoke(u)
                line = math.sin(self.slant) * spoke + math.cos(self.slant) * self.axes[2]
                yield Wire(self.origin + self.radius * spoke + np.outer(span, line))


@dataclass(frozen=True)
class Torus(_Revolved):
    """A sphere has only the `tube`'s radius."""

    tube: float

    def offsets(self, points: Floats) -> tuple[Floats, Floats]:
        """How far each lies outside the surface, and the way in which that grows."""
        radii, heights, spokes = self._cylindrical(points)
        outwards = (radii - self.radius)[:, None] * spokes + np.outer(heights, self.axes[2])
        reach = np.hypot(radii - self.radius, heights)
        return reach - self.tube, outwards / reach.clip(min=SQUARE)[:, None]

    def silhouette(self, towards: Floats) -> Iterator[Wire]:
        bearing, across, along = self._bearing(towards)
        if across < SQUARE:
            yield from self._parallels(0.0)
        elif abs(along) < SQUARE:
            yield from self._parallels(math.pi / 2)
            yield from self._meridians(bearing + math.pi / 2)
        elif self.border.is_rectangle:
            yield from self._slanting(bearing, across / along)
        else:
            raise NoClosedFormError

    def _parallels(self, angle: float) -> Iterator[Wire]:
        for v in (angle, angle + math.pi):
            centre = self.origin + self.tube * math.sin(v) * self.axes[2]
            radius = self.radius + self.tube * math.cos(v)
            for span in self.border.spans(V, v) if radius > SQUARE else ():
                yield round_wire(np.array([centre, *self.axes[:2]]), radius, *span)

    def _meridians(self, angle: float) -> Iterator[Wire]:
        for u in (angle, angle + math.pi):
            spoke = self._spoke(u)
            frame = np.array([self.origin + self.radius * spoke, spoke, self.axes[2]])
            yield from (round_wire(frame, self.tube, *span) for span in self.border.spans(U, u))

    def _slanting(self, bearing: float, steepness: float) -> Iterator[Wire]:
        low, high = self.border.low, self.border.high
        # Even steps of u, and even steps of the normal, for where v changes quickly.
        turning = angles_between(0, math.tau, self.tube)
        squeezed = np.arctan2(np.sin(turning), np.cos(turning) / math.hypot(1, steepness))
        extra = low[U] + (bearing + squeezed - low[U]) % math.tau
        even = angles_between(low[U], high[U], 2 * (self.radius + self.tube))
        u = np.union1d(even, extra[extra < high[U]])
        v = -np.arctan(steepness * np.cos(u - bearing))
        for half in range(math.floor(low[V] / math.pi), math.ceil(high[V] / math.pi) + 1):
            path = shapely.linestrings(u, v + half * math.pi)
            inside = shapely.clip_by_rect(path, low[U] - 1, low[V], high[U] + 1, high[V])
            for piece in shapely.get_parts(inside):
                yield Wire(self._points(*shapely.get_coordinates(piece).T))

    def _points(self, u: Floats, v: Floats) -> Floats:
        radii = self.radius + self.tube * np.cos(v)
        own = np.column_stack([radii * np.cos(u), radii * np.sin(u), self.tube * np.sin(v)])
        return np.asarray(self.origin + own @ self.axes)


def curved_face(face: TopoDS_Face) -> Cone | Torus | None:
    """None for a plane."""
    surface = BRepAdaptor_Surface(face, False)
    match surface.GetType():
        case GeomAbs_SurfaceType.GeomAbs_Plane:
            return None
        case GeomAbs_SurfaceType.GeomAbs_Cylinder:
            form = surface.Cylinder()
            return Cone(Border(face), *_placing(form.Position()), form.Radius())
        case GeomAbs_SurfaceType.GeomAbs_Cone:
            form = surface.Cone()
            sizes = form.RefRadius(), form.SemiAngle()
            return Cone(Border(face), *_placing(form.Position()), *sizes)
        case GeomAbs_SurfaceType.GeomAbs_Sphere:
            form = surface.Sphere()
            return Torus(Border(face), *_placing(form.Position()), 0.0, form.Radius())
        case GeomAbs_SurfaceType.GeomAbs_Torus:
            form = surface.Torus()
            sizes = form.MajorRadius(), form.MinorRadius()
            return Torus(Border(face), *_placing(form.Position()), *sizes)
    raise NoClosedFormError


def _placing(position: gp_Ax3) -> tuple[Floats, Floats]:
    ways = (position.XDirection(), position.YDirection(), position.Direction())
    return np.array(position.Location().Coord()), np.array([way.Coord() for way in ways])
