"""What is milled and drilled out of a turned blank."""

import math
from collections.abc import Sequence

import cadquery as cq

from calc.elements.shaft.sizes import CrossHole, Keyway, Spline
from parts import kernel
from parts.frame import ORIGIN, Vector, X
from parts.outline import Outline
from parts.topology import edges_of
from parts.turned.profile import SAME_MM, Land


def radial(angle_deg: float) -> Vector:
    """The direction at an angle about X, from Y towards Z."""
    angle = math.radians(angle_deg)
    return 0.0, round(math.cos(angle), 15), round(math.sin(angle), 15)


def keyway_cutter(keyway: Keyway, ends: tuple[float, float], floor: float, top: float) -> cq.Shape:
    """Between `ends` along X, and from `floor` to `top` away from the axis."""
    half = keyway.key.b / 2
    slot = kernel.prism(Outline.rectangle(ends[0], -half, ends[1], half, half), floor, top)
    return slot.rotate(ORIGIN, X, keyway.angle_deg - 90)


def drill(hole: CrossHole, radius: float) -> cq.Shape:
    _, y, z = direction = radial(hole.angle_deg)
    reach = radius + kernel.OVERRUN_MM
    return kernel.cylinder(hole.diameter, (hole.x, -y * reach, -z * reach), direction, 2 * reach)


def spline_cutters(spline: Spline, lands: Sequence[Land]) -> list[cq.Shape]:
    """One for each gap. A tooth is centred on Y."""
    reach, root = spline.cutter_diameter / 2, spline.minor / 2
    met = [land for land in lands if land.radius > root + _lift(spline, land) + SAME_MM]
    top = min(max(land.radius for land in met) + kernel.OVERRUN_MM, root + 0.9 * reach)
    before = any(land.start < spline.start - SAME_MM for land in met)
    after = any(land.end > spline.end + SAME_MM for land in met)
    # Where it comes out freely, it still has to clear the fillet under the teeth.
    clearance = (spline.major - spline.minor) / 2 + kernel.OVERRUN_MM
    start = spline.start - (0.0 if before else clearance)
    end = spline.end + (0.0 if after else clearance)
    pieces = [cq.Solid.extrudeLinear(_gap(spline, start, top), cq.Vector(end - start, 0, 0))]
    sweep = math.degrees(math.acos(1 - (top - root) / reach))
    for runs_out, x, sense in ((before, start, -1), (after, end, 1)):
        if runs_out:
            arbor = (x, root + reach, 0), (x, root + reach, sense)
            pieces.append(cq.Solid.revolve(_gap(spline, x, top), sweep, *arbor))
    cutter = pieces[0].fuse(*pieces[1:], glue=True) if pieces[1:] else pieces[0]
    pitch = 360 / spline.count
    return [cutter.rotate(ORIGIN, X, (gap + 0.5) * pitch) for gap in range(spline.count)]


def _lift(spline: Spline, land: Land) -> float:
    """How far the cutter has risen from the root where it is nearest to a land."""
    reach = spline.cutter_diameter / 2
    beyond = max(spline.start - land.end, land.start - spline.end, 0.0)
    return reach - math.sqrt(reach**2 - beyond**2) if beyond < reach else math.inf


def _gap(spline: Spline, x: float, top: float) -> cq.Face:
    """The section of a gap that is centred on Y, up to the height `top`."""
    root, half_pitch = spline.minor / 2, math.pi / spline.count
    if spline.width / 2 >= root * math.sin(half_pitch):
        raise ValueError(f"the teeth of the spline at {spline.start:g} leave no gaps")
    half_gap = half_pitch - math.asin(spline.width / 2 / root)
    y, z = root * math.cos(half_gap), root * math.sin(half_gap)
    wide = z + (top - y) * math.tan(half_pitch)
    floor = cq.Edge.makeThreePointArc((x, y, -z), (x, root, 0), (x, y, z))
    walls = cq.Wire.makePolygon([(x, y, z), (x, top, wide), (x, top, -wide), (x, y, -z)])
    return cq.Face.makeFromWires(cq.Wire.assembleEdges([floor, *edges_of(walls)]))
