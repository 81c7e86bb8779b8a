"""What lies of a part between a cutting plane and some depth behind it, as lines and areas."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely
from ezdxf.math import Vec3

from drawings.views.eye import Eye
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


def slab_of(part: Part, frame: Frame, eye: Eye, through: Vec3, depth: float | None) -> Slab | None:
    """None if only the kernel can cut it."""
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
    return Slab(wires, shapely.MultiPolygon(list(areas[shapely.area(areas) > LEAST_AREA_MM2])))


@lru_cache(CACHED_SLABS)
def _lines(
    part: Part, towards: Vector, level: float, depth: float | None
) -> tuple[list[Wire], list[Wire]]:
    """All of them, and those round the cut faces."""
    wireframe, normal = wireframe_of(part), np.array(towards)
    front = Plane(normal, level - INSIDE_MM)
    cut = cut_lines(wireframe, part.mesh, front)
    wires = [own for wire in wireframe.closed_outlines(normal) for own in behind(wire, front)]
    if depth is not None:
        back = Plane(-normal, depth - level - INSIDE_MM)
        wires = [own for wire in wires for own in behind(wire, back)]
        wires += cut_lines(wireframe, part.mesh, back)
    return [*wires, *cut], cut
