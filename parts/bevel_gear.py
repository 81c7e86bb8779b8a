"""Straight bevel gears with true teeth."""

import math
from dataclasses import dataclass, replace

import cadquery as cq
from OCP.BRepBuilderAPI import BRepBuilderAPI_Sewing

from calc.elements.bevel_pair.sizes import BevelToothing
from calc.elements.hub.sizes import Hub
from parts import kernel
from parts.bought.unit import Revolved
from parts.frame import Frame, Vector
from parts.hub import bore_tool, has_boss
from parts.outline import Outline, Point
from parts.part import Part, PitchCircle, oversize
from parts.topology import corners_of, faces_of
from parts.tredgold import toothed_faces

ON_ROOT_MM = 0.011
SEAM_MM = 1e-3


@dataclass(frozen=True)
class BevelMate:
    """`backlash` is the whole play along the outer pitch circle."""

    teeth: int
    shaft_angle_deg: float
    backlash: float


@dataclass(frozen=True, kw_only=True)
class BevelGear(Part):
    """The axis is Z, with a tooth and the keyway on X. The bore runs from the front face, Z = 0.

    `front` and `back` are the distances of the body's flat faces from the apex, which lies at
    Z = -`front`. The boss stands on the back face. Without teeth it `is_blank`.
    """

    toothing: BevelToothing
    mate: BevelMate
    hub: Hub
    front: float
    back: float
    is_blank: bool = False

    @property
    def blank(self) -> "BevelGear":
        return replace(self, is_blank=True)

    @property
    def conventional(self) -> Part:
        return self if self.is_blank else self.blank

    @property
    def pitch_circle(self) -> PitchCircle:
        """The outer one. Views from the side draw the cones themselves."""
        z = self.heel(0)[1]
        return PitchCircle(self.toothing.d, self.nominal_size[0], 0.0, z, z)

    @property
    def body_width(self) -> float:
        return self.back - self.front

    @property
    def mounting_distance(self) -> float:
        """From the apex to the face at the far end of the bore."""
        return self.front + self.hub.length

    def heel(self, height: float) -> Point:
        """Radius and Z of the teeth's outer end, at this `height` over the pitch cone."""
        radius, axial = self.toothing.on_back_cone(height)
        return radius, axial - self.front

    def toe(self, height: float) -> Point:
        """Where the line from the apex to `heel(height)` meets the teeth's inner end."""
        radius, axial = self.toothing.on_back_cone(height)
        return radius * self.toothing.taper, axial * self.toothing.taper - self.front

    @property
    def front_radius(self) -> float:
        return _radius_at(self.toe(0), self.toe(1), 0.0)

    @property
    def back_radius(self) -> float:
        return _radius_at(self.heel(0), self.heel(1), self.body_width)

    @property
    def nominal_size(self) -> Vector:
        tip = self.toothing.addendum
        outside = 2 * self.heel(tip)[0]
        return outside, outside, self.hub.length - self.toe(tip)[1]

    def is_tabled(self, point: Vector) -> bool:
        radius, axial = self.toothing.on_back_cone(-self.toothing.dedendum)
        on_root = (point[2] + self.front) * radius / axial
        return math.hypot(*point[:2]) > on_root - ON_ROOT_MM

    def outline(self) -> Outline:
        """Of the turned blank before it is bored, as radius and Z."""
        tip, width, hub = self.toothing.addendum, self.body_width, self.hub
        corners = [(0, 0), (self.front_radius, 0), self.toe(tip), self.heel(tip)]
        corners.append((self.back_radius, width))
        if has_boss(hub, width):
            corners += [(hub.diameter / 2, width), (hub.diameter / 2, hub.length)]
        return Outline.through(*corners, (0, hub.length))

    def body(self) -> cq.Shape:
        blank = Revolved(self.outline()).shape().cut(bore_tool(self.hub))
        if self.is_blank:
            return blank
        apex = Frame((0.0, 0.0, -self.front))
        teeth = toothed_faces(self.toothing, self.front, self.back)
        # The blank's three cones are the only faces that reach the tips.
        tips = self.toe(self.toothing.addendum), self.heel(self.toothing.addendum)
        body = [side for side in faces_of(blank) if not _has_corner(side, *tips)]
        return _sewn([*body, *(kernel.placed(side, apex) for side in teeth)])

    @property
    def stock_length(self) -> int:
        return oversize(self.nominal_size[2])

    @property
    def stock(self) -> str:
        return f"Round {oversize(self.nominal_size[0])} x {self.stock_length}"


def _radius_at(one: Point, other: Point, z: float) -> float:
    """On the cone through two points."""
    return one[0] + (other[0] - one[0]) * (z - one[1]) / (other[1] - one[1])


def _has_corner(side: cq.Face, *corners: Point) -> bool:
    vertices = ((math.hypot(x, y), z) for x, y, z in corners_of(side))
    return any(math.dist(at, corner) < SEAM_MM for at in vertices for corner in corners)


def _sewn(faces: list[cq.Shape]) -> cq.Solid:
    sewing = BRepBuilderAPI_Sewing(SEAM_MM)
    for face in faces:
        sewing.Add(face.wrapped)
    sewing.Perform()
    if sewing.NbFreeEdges():
        raise ValueError("its teeth do not close up with its body")
    return cq.Solid.makeSolid(cq.Shape.cast(sewing.SewedShape()).Shells()[0])
