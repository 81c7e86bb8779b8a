"""What lies of a part between a cutting plane and some depth behind it, as lines and areas."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain

import numpy as np
import shapely
from ezdxf.math import Vec3

from drawings.views.eye import Eye
from drawings.views.facets import Floats
from drawings.views.slicing import cut_lines
from drawings.views.wireframe import wireframe_of
from drawings.views.wires import Plane, Wire, behind
from parts.frame import Frame, Vector
from parts.part import Part
from parts.surfaces import NoClosedFormError

# The cut is made so far inside, so that a face or an edge in the plane is clearly ahead of it.
INSIDE_MM = 1e-5
LEAST_AREA_MM2 = 1e-4
CACHED_SLABS = 256


@dataclass(frozen=True)
class Slab:
    """`wires` are all its outlines, in the part's own axes. `area` is cut, as the eye sees it."""

    wires: list[Wire]
    area: shapely.Geometry


def slab_of(
    part: Part,
    frame: Frame,
    eye: Eye,
    through: Vec3,
    depth: float | None,
    taken: shapely.Geometry | None = None,
) -> Slab | None:
    """None if only the kernel can cut it. Its cut faces give way to those that are `taken`."""
    axes = frame.matrix[:3, :3].T @ eye.axes
    x, y, z = np.subtract(frame.origin, through.xyz) @ eye.axes
    towards = tuple((axes[:, 2].round(12) + 0.0).tolist())
    try:
        wires, cut = _lines(part, towards, round(-z, 7) + 0.0, depth)
    except NoClosedFormError:
        return None
    shift = np.add((x, y), tuple(eye.project(through)))
    paths = shapely.MultiLineString([wire.points @ axes[:, :2] + shift for wire in cut])
    areas = shapely.get_parts(shapely.build_area(shapely.node(paths)))
    if taken is not None and taken.intersects(paths):
        areas = shapely.get_parts(shapely.difference(areas, taken))
        left = shapely.get_parts(shapely.difference(shapely.get_parts(paths), taken))
        flat = (shapely.get_coordinates(path) - shift for path in left if not path.is_empty)
        cut = [Wire(xy @ axes[:, :2].T - z * axes[:, 2]) for xy in flat]
    area = shapely.MultiPolygon(list(areas[shapely.area(areas) > LEAST_AREA_MM2]))
    return Slab([*wires, *cut], area)


def within_slab(wires: Sequence[Wire], eye: Eye, through: Vec3, depth: float | None) -> list[Wire]:
    return _within(wires, _planes(eye.axes[:, 2], eye.towards.dot(through), depth))


@lru_cache(CACHED_SLABS)
def _lines(
    part: Part, towards: Vector, level: float, depth: float | None
) -> tuple[list[Wire], list[Wire]]:
    """Those behind the plane, and those round the cut faces."""
    wireframe, planes = wireframe_of(part), _planes(np.array(towards), level, depth)
    cut, *at_back = (cut_lines(wireframe, part.mesh, plane) for plane in planes)
    outlines = _within(wireframe.closed_outlines(planes[0].normal), planes)
    return [*outlines, *chain(*at_back)], cut


def _planes(towards: Floats, level: float, depth: float | None) -> list[Plane]:
    front = Plane(towards, level - INSIDE_MM)
    return [front] if depth is None else [front, Plane(-towards, depth - level - INSIDE_MM)]


def _within(wires: Sequence[Wire], planes: list[Plane]) -> list[Wire]:
    for plane in planes:
        wires = [own for wire in wires for own in behind(wire, plane)]
    return list(wires)
