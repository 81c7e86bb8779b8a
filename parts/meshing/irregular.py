"""Triangles for a curved face of any outline, such as a shaft's with a keyway in it."""

import numpy as np
import shapely

from parts.kernel import CHORD_ERROR_MM
from parts.meshing.rims import Indices, Loop, Rims, chord_angle
from parts.surfaces import Cone, Curved, Floats, NoClosedFormError

MOST_POINTS = 3000  # inside one face; the kernel is better at a larger one
# A triangle's middle strays by up to a third more than the middles of its sides.
MOST_OFF_MM = 0.75 * CHORD_ERROR_MM

Side = tuple[int, int]


def irregular_patch(loops: list[Loop], surface: Curved, rims: Rims) -> Indices:
    """Its outline is filled in u and v, and then each side that strays from the face is halved."""
    indices = [index for loop in loops for index in loop.indices]
    places = np.array([place for loop in loops for place in loop.places])
    steps = _steps(surface, places)
    ends = np.cumsum([len(loop.indices) for loop in loops])[:-1]
    triangles = _filled(np.split(places / steps, ends))
    points = np.array([rims.points[index] for index in indices])
    limit = len(indices) + MOST_POINTS
    while len(indices) < limit:
        # Each side's far corner. A side on the outline has no twin that runs the other way.
        opposite = {(a, b): c for t in triangles for a, b, c in (t, (*t[1:], t[0]), (t[2], *t[:2]))}
        sides = np.array([(a, b) for a, b in opposite if a < b and (b, a) in opposite], np.intp)
        sides = sides.reshape(-1, 2)
        strays = np.abs(surface.offsets(points[sides].mean(axis=1))[0])
        far = sides[np.argsort(-strays, kind="stable")[: np.count_nonzero(strays > MOST_OFF_MM)]]
        if not len(far):
            return np.asarray(np.array(indices)[triangles])
        middles = places[far].mean(axis=1)
        for offset, (a, b) in enumerate(far.tolist()):
            _halve(opposite, a, b, len(places) + offset)
        triangles = [(a, b, c) for (a, b), c in opposite.items() if a < b and a < c]
        added = surface.points(*middles.T)
        places, points = np.vstack([places, middles]), np.vstack([points, added])
        indices += rims.add(added)
    raise NoClosedFormError


def _steps(surface: Curved, places: Floats) -> tuple[float, float]:
    """In u and in v, for which triangles keep about equally well to the surface."""
    v = places[:, 1]
    across = chord_angle(float(np.abs(surface.radii(v)).max()))
    if isinstance(surface, Cone):
        return across, float(np.ptp(v))
    return across, chord_angle(surface.tube)


def _filled(rings: list[Floats]) -> list[tuple[int, int, int]]:
    """Counter-clockwise triangles, as indices of the rings' points counted through."""
    numbers = {(x, y): index for index, (x, y) in enumerate(np.concatenate(rings).tolist())}
    if min(map(len, rings)) < 3:
        raise NoClosedFormError
    outer, *holes = sorted(map(shapely.linearrings, rings), key=lambda ring: not ring.is_ccw)
    area = shapely.Polygon(outer, holes)
    if not (outer.is_ccw and area.is_valid):
        raise NoClosedFormError
    try:
        filled = shapely.orient_polygons(shapely.constrained_delaunay_triangles(area))
    except shapely.errors.GEOSException as error:
        raise NoClosedFormError from error
    corners = [numbers[x, y] for x, y in shapely.get_coordinates(filled).tolist()]
    return list(zip(corners[::4], corners[1::4], corners[2::4], strict=True))


def _halve(opposite: dict[Side, int], a: int, b: int, middle: int) -> None:
    for start, end in ((a, b), (b, a)):
        far = opposite.pop((start, end))
        for one, other, third in ((start, middle, far), (middle, end, far)):
            opposite[one, other], opposite[other, third], opposite[third, one] = third, one, other
