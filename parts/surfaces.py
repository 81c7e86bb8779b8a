"""Cylinders, cones, spheres and tori in closed form.

As in the kernel, u is the angle about the surface's axis, and v runs along its meridian.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.gp import gp_Ax3
from OCP.TopoDS import TopoDS_Face

Floats = NDArray[np.float64]

ON_AXIS_MM = 1e-7


class NoClosedFormError(Exception):
    """The work on this face must be left to the kernel."""


@dataclass(frozen=True)
class _Revolved:
    origin: Floats
    axes: Floats  # a row for each; the last is the axis
    radius: float

    def spoke(self, u: float) -> Floats:
        return np.asarray(math.cos(u) * self.axes[0] + math.sin(u) * self.axes[1])

    def _placed(self, u: Floats, radii: Floats, heights: Floats) -> Floats:
        own = np.column_stack([radii * np.cos(u), radii * np.sin(u), heights])
        return np.asarray(self.origin + own @ self.axes)

    def _cylindrical(self, points: Floats) -> tuple[Floats, Floats, Floats]:
        """Of each: its radius, its height, and its direction from the axis."""
        own = (points - self.origin) @ self.axes.T
        radii = np.hypot(own[:, 0], own[:, 1])
        return radii, own[:, 2], own[:, :2] @ self.axes[:2] / radii.clip(min=ON_AXIS_MM)[:, None]


@dataclass(frozen=True)
class Cone(_Revolved):
    """Its `radius` is at the origin. A cylinder has no `slant`."""

    slant: float = 0.0

    @property
    def tip(self) -> Floats:
        return np.asarray(self.origin - self.radius / math.tan(self.slant) * self.axes[2])

    def radii(self, v: Floats) -> Floats:
        return self.radius + v * math.sin(self.slant)

    def points(self, u: Floats, v: Floats) -> Floats:
        return self._placed(u, self.radii(v), v * math.cos(self.slant))

    def offsets(self, points: Floats) -> tuple[Floats, Floats]:
        """How far each lies outside the surface, and the way in which that grows."""
        radii, heights, spokes = self._cylindrical(points)
        cosine, sine = math.cos(self.slant), math.sin(self.slant)
        distances = (radii - self.radius) * cosine - heights * sine
        return distances, cosine * spokes - sine * self.axes[2]


@dataclass(frozen=True)
class Torus(_Revolved):
    """A sphere has only the `tube`'s radius."""

    tube: float

    def facing(self, way: Floats) -> Floats:
        """The u and v, a row for each, of the two places where its normal points that way."""
        x, y, z = self.axes @ way
        u, v = math.atan2(y, x), math.atan2(z, math.hypot(x, y))
        return np.array([(u, v), (u + math.pi, math.pi - v)])

    def radii(self, v: Floats) -> Floats:
        return np.asarray(self.radius + self.tube * np.cos(v))

    def points(self, u: Floats, v: Floats) -> Floats:
        return self._placed(u, self.radii(v), self.tube * np.sin(v))

    def offsets(self, points: Floats) -> tuple[Floats, Floats]:
        """How far each lies outside the surface, and the way in which that grows."""
        radii, heights, spokes = self._cylindrical(points)
        outwards = (radii - self.radius)[:, None] * spokes + np.outer(heights, self.axes[2])
        reach = np.hypot(radii - self.radius, heights)
        return reach - self.tube, outwards / reach.clip(min=ON_AXIS_MM)[:, None]


@dataclass(frozen=True)
class Flat:
    axes: Floats


Curved = Cone | Torus


def surface_of(face: TopoDS_Face) -> Flat | Curved:
    surface = BRepAdaptor_Surface(face, False)
    match surface.GetType():
        case GeomAbs_SurfaceType.GeomAbs_Plane:
            return Flat(_placing(surface.Plane().Position())[1])
        case GeomAbs_SurfaceType.GeomAbs_Cylinder:
            form = surface.Cylinder()
            return Cone(*_placing(form.Position()), form.Radius())
        case GeomAbs_SurfaceType.GeomAbs_Cone:
            form = surface.Cone()
            return Cone(*_placing(form.Position()), form.RefRadius(), form.SemiAngle())
        case GeomAbs_SurfaceType.GeomAbs_Sphere:
            form = surface.Sphere()
            return Torus(*_placing(form.Position()), 0.0, form.Radius())
        case GeomAbs_SurfaceType.GeomAbs_Torus:
            form = surface.Torus()
            return Torus(*_placing(form.Position()), form.MajorRadius(), form.MinorRadius())
    raise NoClosedFormError


def _placing(position: gp_Ax3) -> tuple[Floats, Floats]:
    ways = (position.XDirection(), position.YDirection(), position.Direction())
    return np.array(position.Location().Coord()), np.array([way.Coord() for way in ways])
