"""Sheets of bent parts: as formed, with the legs' outside sizes, and as a flat pattern."""

import math
from dataclasses import replace

from ezdxf.math import X_AXIS, Y_AXIS, Z_AXIS, Vec3

from calc.materials import material
from drawings.annotate.angle import Angle
from drawings.annotate.annotation import Side, Slant
from drawings.annotate.callouts import Callout
from drawings.annotate.centres import CentreLine
from drawings.annotate.linear import Linear
from drawings.annotate.ordinate import SAME
from drawings.features.bounds import bounds
from drawings.features.distances import Place
from drawings.features.hole_pictures import draw_holes
from drawings.features.holes import state_holes
from drawings.features.outlines import ModelArc, arcs_of, datum_of, locate_corners, state_radii
from drawings.features.overall import outermost, show_datum, state_overall
from drawings.features.plan import Plan
from drawings.features.pockets import state_pockets
from drawings.layout.drawing import Drawing
from drawings.paper.lettering import number
from drawings.paper.marks import Line, Pen
from drawings.views.eye import PLAN, Eye
from drawings.views.hidden_lines import project
from drawings.views.view import View
from parts.bent_sheet import BentSheet
from parts.bent_sheet.zones import Zone
from parts.topology import corners_of

FLAT_PATTERN = "Flat pattern"
LEADER_SHARES = (0.15, 0.3, 0.5, 0.7, 0.85)


def bent_sheet_drawing(sheet: BentSheet) -> Drawing:
    """Holes and cut-outs are sized on the flat pattern alone, as they are cut before bending."""
    flat = _flat_pattern(sheet)
    profile = project([sheet.solid], PLAN)
    side = project([sheet.solid], PLAN.from_left())
    _state_legs(sheet, profile)
    _state_bends(sheet, profile)
    near, far = (_lowest(outermost(side, way)) for way in (-Z_AXIS, Z_AXIS))
    side.add(Linear(near, far, Side.BELOW))
    picture = project([sheet.solid], PLAN.isometric(), tangent=True)
    picture.caption, picture.shrinks = "Isometric view", 2
    return replace(
        flat,
        principal=profile,
        projected=[side],
        texture=(),
        loose=[flat.principal, picture],
        notes=[*_notes(sheet), *sheet.notes],
    )


def bend_words(zone: Zone) -> str:
    """As seen on the flat pattern."""
    assert zone.bend
    way = "down" if zone.bend.angle_deg > 0 else "up"
    verb = "Fold" if zone.is_folded else "Round"
    return f"{verb} {way} {number(abs(zone.bend.angle_deg))}° R{number(zone.bend.radius)}"


def _notes(sheet: BentSheet) -> list[str]:
    bends = [zone for zone in sheet.zones if zone.bend]
    notes = [
        "Cut the flat pattern with all its holes, deburr it, then bend it. Up is towards the "
        "viewer. Angles count from the flat, and radii are inner ones.",
        "The sheet's two faces stay as delivered.",
        "The flat pattern is by DIN 6935. If your tools take another allowance, keep the formed "
        "sizes, which are over the outside of the bends.",
    ]
    if any(not zone.is_folded for zone in bends):
        notes.append("A fold is located by its middle, and a rounded stretch by its two ends.")
    is_steel = material(sheet.material).family == "steel"
    if is_steel and not sheet.flanges and any(zone.is_folded for zone in bends):
        notes.append("Lay the folds across the rolling direction.")
    return notes


def _lowest(points: tuple[Vec3, ...]) -> Vec3:
    return min(points, key=lambda point: point.y)


def _state_legs(sheet: BentSheet, view: View) -> None:
    """Each outside size, the thickness, and in brackets the overall sizes that follow."""
    sizes: dict[tuple[float, ...], Linear] = {}
    for _, strip, index in sheet.legs():
        start, end = map(Vec3, strip.outside(index))
        way = Vec3(strip.zones[index].formed.x)
        outwards = view.eye.project(way).orthogonal()
        if (view.eye.project(start.lerp(end)) - view.box.centre).dot(outwards) < 0:
            outwards = -outwards
        sizes.setdefault(_between(start, end, way), Linear(start, end, Slant(outwards)))
    for axis, side in ((X_AXIS, Side.BELOW), (Y_AXIS, Side.LEFT)):
        start, end = (
            max(outermost(view, way), key=lambda point: view.eye.project(point).dot(side.outwards))
            for way in (-axis, axis)
        )
        sizes.setdefault(_between(start, end, axis), Linear(start, end, side, "(<>)"))
    edge = sheet.zones[0].formed
    faces = (edge.origin, edge.point((0, 0, sheet.thickness)))
    view.add(*sizes.values(), Linear(*faces, Slant(-view.eye.project(edge.x))))


def _between(start: Vec3, end: Vec3, way: Vec3) -> tuple[float, ...]:
    """The same for sizes between the same two planes."""
    way = max(way.round(6), -way.round(6))
    return (*way.xyz, *sorted(round(way.dot(point), 2) for point in (start, end)))


def _state_bends(sheet: BentSheet, view: View) -> None:
    """The profile's radii, and the angle that a rounded stretch spans, unless it is square."""
    arcs: list[ModelArc] = []
    for zone in sheet.strips[0].zones:
        if not zone.bend:
            continue
        angle, inside = abs(zone.bend.angle_deg), sheet.thickness * (zone.bend.angle_deg < 0)
        centre = Vec3(zone.formed.point((0, 0, zone.axis_level)))
        start, middle, end = (
            Vec3(zone.frame_at(share * zone.length).point((0, 0, inside))) for share in (0, 0.5, 1)
        )
        arcs.append((centre, middle, angle))
        if abs(math.remainder(angle, 90)) > SAME and angle < 180 and not zone.is_folded:
            view.curves += [
                Line(view.eye.project(centre), view.eye.project(tip), Pen.THIN)
                for tip in (start, end)
            ]
            view.add(Angle(centre, start, end))
    state_radii(view, arcs)


def _flat_pattern(sheet: BentSheet) -> Drawing:
    blank = sheet.blank
    low, high = bounds(blank)
    eye = Eye(Y_AXIS, -X_AXIS) if high.y - low.y > high.x - low.x else PLAN
    plan = Plan(blank, eye, datum_of([blank.outline], eye.right, eye.up))
    view = plan.principal
    view.caption = FLAT_PATTERN
    locate_corners(blank.outline, view, plan.distances[view])
    state_radii(view, arcs_of(blank.outline))
    for axis in (X_AXIS, Y_AXIS):
        state_overall(plan, view, axis)
    for zone in dict.fromkeys(zone for zone, _ in sheet.pieces if zone.bend):
        _mark_bend(plan, sheet, zone)
    state_holes(plan)
    state_pockets(plan)
    show_datum(plan)
    draw_holes(plan)
    return plan.drawing([])


def _mark_bend(plan: Plan, sheet: BentSheet, zone: Zone) -> None:
    ys = [y for own, face in sheet.pieces if own == zone for _, y, _ in corners_of(face)]
    view, tips = plan.principal, []
    for x in zone.marks:
        start, end = (Vec3(zone.flat.point((x, y, 0))) for y in (min(ys), max(ys)))
        view.add(CentreLine(start, end))
        plan.distances[view].places.append(Place(Vec3(zone.flat.x), (start, end)))
    for share in LEADER_SHARES:
        y = min(ys) + share * (max(ys) - min(ys))
        tips.append(zone.flat.point((zone.length / 2, y, 0)))
    view.add(Callout(tuple(tips), (bend_words(zone),), on_face=not zone.is_folded))
