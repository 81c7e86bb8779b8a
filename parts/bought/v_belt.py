"""A V-belt as it lies on its wheels, and a bought idler with its own bearings."""

import math
from dataclasses import dataclass

import cadquery as cq

from calc.elements.belt_drive.catalogue import BeltSection
from calc.elements.belt_drive.path import Circle, Leg, legs
from parts import colours
from parts.bought.unit import Bought, Revolved
from parts.outline import Outline, Point
from parts.pulley import grooved_rim, half_width
from parts.topology import corners_of, faces_of

# Assumed, for an idler: its bolts, by how much its hub stands out, and its mean density.
IDLER_BORES = ((80.0, 12.0), (125.0, 17.0), (200.0, 20.0), (math.inf, 30.0))
IDLER_COLLAR_MM = 2.0
IDLER_KG_PER_MM3 = 6e-6
SEAM_MM = 1e-4


@dataclass(frozen=True, kw_only=True)
class VBelt(Bought):
    """Its datum line runs round `circles` in the plane Z = 0.

    A real belt bulges to fill each groove. This one has the steepest of the grooves' flanks
    above its datum line and the flattest below, so that it seats in all and cuts into none.
    """

    belt: BeltSection
    length: float
    circles: tuple[Circle, ...]
    groove_angles_deg: tuple[float, float]  # the least and the greatest

    @property
    def profile(self) -> list[Point]:
        """As (height above the datum line, Z)."""
        belt, (narrow, wide) = self.belt, self.groove_angles_deg
        bottom = belt.crown - belt.height
        flank = [(belt.crown, half_width(belt, narrow, belt.crown))]
        flank += [(0.0, belt.datum_width / 2)] if narrow != wide else []
        flank += [(bottom, half_width(belt, wide, bottom))]
        return [*flank, *((height, -z) for height, z in reversed(flank))]

    def body(self) -> cq.Shape:
        faces = [face for leg in legs(self.circles) for face in self._faces(leg)]
        return cq.Solid.makeSolid(cq.Shell.makeShell(faces)).fix()

    def _faces(self, leg: Leg) -> list[cq.Face]:
        """Round one wheel, and along the span that follows."""
        circle = leg.circle
        centre = (circle.x, circle.y, 0)
        axis = (circle.x, circle.y, -math.copysign(1, circle.radius))
        span = cq.Vector(math.cos(leg.leaves), math.sin(leg.leaves), 0) * leg.span
        pieces = [
            cq.Solid.revolve(self._cut(circle, leg.arrives), math.degrees(leg.wrap), centre, axis),
            cq.Solid.extrudeLinear(self._cut(circle, leg.leaves), span),
        ]
        # The pieces' ends, which alone span the belt both ways, lie inside it.
        return [face for piece in pieces for face in faces_of(piece) if not self._is_end(face)]

    def _cut(self, circle: Circle, heading: float) -> cq.Face:
        outwards, datum = complex(-math.sin(heading), math.cos(heading)), circle.touched(heading)
        corners = [(datum + outwards * height, z) for height, z in self.profile]
        points = [(at.real, at.imag, z) for at, z in corners]
        return cq.Face.makeFromWires(cq.Wire.makePolygon(points, close=True))

    def _is_end(self, face: cq.Face) -> bool:
        levels = {round(z / SEAM_MM) for _, _, z in corners_of(face)}
        return len(levels) > 2


def v_belt(
    belt: BeltSection, length: float, circles: tuple[Circle, ...], angles_deg: list[float]
) -> VBelt:
    return VBelt(
        number=f"BELT-{belt.name}-{length:g}",
        name="V-belt",
        source="ISO 4184",
        material="Rubber",
        size=f"{belt.name} {length:g} Ld",
        unit_mass_kg=belt.mass * length / 1000,
        shapes=(),
        uncut=False,
        tint=colours.BLACK,
        belt=belt,
        length=length,
        circles=circles,
        groove_angles_deg=(min(angles_deg), max(angles_deg)),
    )


def idler_bore(diameter: float) -> float:
    return next(bore for largest, bore in IDLER_BORES if diameter <= largest)


def idler(belt: BeltSection, diameter: float, belts: int, is_grooved: bool) -> Bought:
    """Its rim runs from Z = 0, as a pulley's does."""
    width = belt.rim_width(belts)
    flat = [(diameter / 2, 0.0), (diameter / 2, width)]
    rim = grooved_rim(belt, diameter, belts) if is_grooved else flat
    bore = min(idler_bore(diameter), min(radius for radius, _ in rim))
    inner, collar = bore / 2, 0.75 * bore
    near = [(inner, -IDLER_COLLAR_MM), (collar, -IDLER_COLLAR_MM), (collar, 0.0)]
    far = [(radius, width - z) for radius, z in reversed(near)]
    form = f"{belts}x{belt.name}" if is_grooved else f"FLAT{width:g}"
    words = (
        f"{belts} x {belt.name}, datum Ø{diameter:g}"
        if is_grooved
        else f"Flat, Ø{diameter:g} x {width:g}"
    )
    return Bought(
        number=f"IDLER-{form}-{diameter:g}",
        name="Idler on ball bearings",
        source="",
        material="Steel",
        size=f"{words}; bore {bore:g} assumed",
        unit_mass_kg=math.pi / 4 * diameter**2 * width * IDLER_KG_PER_MM3,
        shapes=(Revolved(Outline.through(*near, *rim, *far)),),
        tint=colours.GRAPHITE,
        uncut=False,
    )
