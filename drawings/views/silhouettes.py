"""Where a cylinder, a cone, a sphere or a torus turns away from the eye, in closed form."""

import math
from collections.abc import Iterator
from itertools import pairwise, product

import numpy as np
import shapely
from OCP.BRepAdaptor import BRepAdaptor_Curve2d
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.GeomAbs import GeomAbs_CurveType
from OCP.TopAbs import TopAbs_EDGE
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS, TopoDS_Face

from drawings.views.facets import Floats
from drawings.views.wires import Wire, angles_between, round_wire
from parts.surfaces import Cone, Curved, Flat, NoClosedFormError, Torus, surface_of

SQUARE = 1e-7  # of a direction's component, below which it is none
BORDER_ERROR = 1e-4  # in u and v
BESIDE = 2e-5  # wider than the gaps between a border's edges
U, V = 0, 1


class Border:
    """A face's edges in u and v."""

    def __init__(self, face: TopoDS_Face) -> None:
        paths, edges = [], TopExp_Explorer(face, TopAbs_EDGE)
        while edges.More():
            paths.append(_path(BRepAdaptor_Curve2d(TopoDS.Edge(edges.Current()), face)))
            edges.Next()
        self._chords = [chord for path in paths for chord in pairwise(path)]
        us, vs = zip(*(point for path in paths for point in path), strict=True)
        self.low, self.high = (min(us), min(vs)), (max(us), max(vs))

    @property
    def is_rectangle(self) -> bool:
        middles = np.mean(self._chords, axis=1)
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
        free, places = 1 - fixed, []
        for start, end in self._chords:
            if (start[fixed] < level) != (end[fixed] < level):
                share = (level - start[fixed]) / (end[fixed] - start[fixed])
                places.append(start[free] + share * (end[free] - start[free]))
        places.sort()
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


class CurvedFace:
    def __init__(self, face: TopoDS_Face, surface: Curved) -> None:
        self.surface = surface
        self._border = Border(face)

    def silhouette(self, towards: Floats) -> Iterator[Wire]:
        surface, border = self.surface, self._border
        x, y, along = (surface.axes @ towards).tolist()
        bearing, across = math.atan2(y, x), math.hypot(x, y)
        if isinstance(surface, Cone):
            lean = math.tan(surface.slant) * along
            if across >= SQUARE and abs(lean) <= across:
                yield from _straight(surface, border, bearing, math.acos(lean / across))
        elif across < SQUARE:
            yield from _parallels(surface, border, 0.0)
        elif abs(along) < SQUARE:
            yield from _parallels(surface, border, math.pi / 2)
            yield from _meridians(surface, border, bearing + math.pi / 2)
        elif border.is_rectangle:
            yield from _slanting(surface, border, bearing, across / along)
        else:
            raise NoClosedFormError


def curved_face(face: TopoDS_Face) -> CurvedFace | None:
    """None for a plane."""
    surface = surface_of(face)
    return None if isinstance(surface, Flat) else CurvedFace(face, surface)


def _straight(cone: Cone, border: Border, bearing: float, aside: float) -> Iterator[Wire]:
    for u in (bearing + aside, bearing - aside):
        for span in border.spans(U, u):
            spoke = cone.spoke(u)
            line = math.sin(cone.slant) * spoke + math.cos(cone.slant) * cone.axes[2]
            yield Wire(cone.origin + cone.radius * spoke + np.outer(span, line))


def _parallels(torus: Torus, border: Border, angle: float) -> Iterator[Wire]:
    for v in (angle, angle + math.pi):
        centre = torus.origin + torus.tube * math.sin(v) * torus.axes[2]
        radius = torus.radius + torus.tube * math.cos(v)
        for span in border.spans(V, v) if radius > SQUARE else ():
            yield round_wire(np.array([centre, *torus.axes[:2]]), radius, *span)


def _meridians(torus: Torus, border: Border, angle: float) -> Iterator[Wire]:
    for u in (angle, angle + math.pi):
        spoke = torus.spoke(u)
        frame = np.array([torus.origin + torus.radius * spoke, spoke, torus.axes[2]])
        yield from (round_wire(frame, torus.tube, *span) for span in border.spans(U, u))


def _slanting(torus: Torus, border: Border, bearing: float, steepness: float) -> Iterator[Wire]:
    low, high = border.low, border.high
    # Even steps of u, and even steps of the normal, for where v changes quickly.
    turning = angles_between(0, math.tau, torus.tube)
    squeezed = np.arctan2(np.sin(turning), np.cos(turning) / math.hypot(1, steepness))
    extra = low[U] + (bearing + squeezed - low[U]) % math.tau
    even = angles_between(low[U], high[U], 2 * (torus.radius + torus.tube))
    u = np.union1d(even, extra[extra < high[U]])
    v = -np.arctan(steepness * np.cos(u - bearing))
    for half in range(math.floor(low[V] / math.pi), math.ceil(high[V] / math.pi) + 1):
        path = shapely.linestrings(u, v + half * math.pi)
        inside = shapely.clip_by_rect(path, low[U] - 1, low[V], high[U] + 1, high[V])
        for piece in shapely.get_parts(inside):
            yield Wire(torus.points(*shapely.get_coordinates(piece).T))
