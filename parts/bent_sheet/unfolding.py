"""What is left of each zone, and the flat pattern that these pieces make together."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

import cadquery as cq
import shapely
from OCP.BRepTools import BRepTools_WireExplorer

from parts import kernel
from parts.bent_sheet.features import Cutout
from parts.bent_sheet.zones import Zone
from parts.features import Hole, Pocket
from parts.frame import Frame, Vector, Z, vector
from parts.outline import Arc, Corner, Outline
from parts.part import CACHED_PARTS
from parts.topology import edges_of

CLOSE_MM = 1e-3
Piece = tuple[Zone, cq.Face]


def pieces(
    zones: Sequence[Zone], cutouts: Sequence[Cutout], trims: Sequence[Outline]
) -> Iterator[Piece]:
    """Each face is flat, and in its zone's own coordinates."""
    for cutout in cutouts:
        met = [zone for zone in zones if zone.within(cutout.low, cutout.high)]
        if not met:
            raise ValueError(f"the {cutout.name} misses the sheet")
        if cutout.radius and any(zone.bend for zone in met):
            raise ValueError(f"the {cutout.name} runs over a bend, so its corners must be sharp")
    for zone in zones:
        outlines = [*zone.reliefs] + [
            Outline.rectangle(x0, y0, x1, y1, cutout.radius)
            for cutout in cutouts
            for (x0, x1), (y0, y1) in zone.within(cutout.low, cutout.high)
        ]
        tools: list[cq.Shape] = [kernel.face(outline.segments()) for outline in outlines]
        tools += [kernel.placed(kernel.face(t.segments()), zone.flat.inverse()) for t in trims]
        whole = kernel.face(Outline.rectangle(0, 0, zone.length, zone.width).segments())
        yield from ((zone, face) for face in kernel.cut(whole, tools).Faces())


def pattern(left: Sequence[Piece], thickness: float) -> tuple[Outline, list[Pocket]]:
    """Its outer edge, and the windows in it."""
    faces = kernel.fuse([kernel.placed(face, zone.flat) for zone, face in left]).clean().Faces()
    if len(faces) != 1:
        raise ValueError(f"its flat pattern comes out in {len(faces)} pieces")
    if faces[0].Area() < sum(face.Area() for _, face in left) - 0.1:
        raise ValueError("its flanges overlap in the flat pattern")
    windows = [_window(wire, thickness) for wire in faces[0].innerWires()]
    return _outline(faces[0].outerWire()), sorted(windows, key=lambda window: window.low)


@lru_cache(CACHED_PARTS)  # each new hole has a part's others checked again
def unfolded_hole(hole: Hole, zones: tuple[Zone, ...]) -> Hole:
    name = f"the hole at {hole.at}"
    if not hole.through or hole.counterbore or hole.thread_depth is not None:
        raise ValueError(f"{name} must go straight through")
    for zone, inward in _flats_square_to(hole.direction, zones):
        x, y, z = inward.point(hole.at)
        on_face = min(abs(z), abs(z - zone.thickness)) < CLOSE_MM
        if on_face and _flat_area(zone).contains(shapely.Point(x, y)):
            if hole.depth > zone.thickness + CLOSE_MM:
                raise ValueError(f"{name} is deeper than the sheet is thick")
            _keep_off_bends(name, zone, shapely.Point(x, y).buffer(hole.diameter / 2), zones)
            direction = inward.direction(hole.direction)
            return replace(hole, at=zone.flat.point((x, y, z)), direction=direction)
    raise ValueError(f"{name} lies in a bend, or is not square to a flat")


def unfolded_pocket(pocket: Pocket, zones: Sequence[Zone]) -> Pocket:
    """A slot that a joint has made."""
    name = f"the {pocket.name} at {pocket.low}"
    for zone, inward in _flats_square_to(pocket.opens, zones):
        (x0, y0, z0), (x1, y1, z1) = _box(inward, pocket.low, pocket.high)
        area = shapely.box(x0, y0, x1, y1)
        is_through = abs(z0) < CLOSE_MM and abs(z1 - zone.thickness) < CLOSE_MM
        if is_through and _flat_area(zone).contains(area.centroid):
            _keep_off_bends(name, zone, area, zones)
            low, high = _box(zone.flat, (x0, y0, z0), (x1, y1, z1))
            return Pocket(pocket.name, low, high, Z, pocket.radius)
    raise ValueError(f"{name} lies in a bend, or does not go through one flat")


def _flats_square_to(direction: Vector, zones: Sequence[Zone]) -> Iterator[tuple[Zone, Frame]]:
    for zone in zones:
        inward = zone.formed.inverse()
        if not zone.bend and abs(inward.direction(direction)[2]) > 1 - 1e-6:
            yield zone, inward


def _flat_area(zone: Zone) -> shapely.Geometry:
    reliefs = shapely.union_all([relief.polygon() for relief in zone.reliefs])
    return shapely.box(0, 0, zone.length, zone.width).difference(reliefs)


def _keep_off_bends(name: str, zone: Zone, area: shapely.Polygon, zones: Sequence[Zone]) -> None:
    for other in (other for other in zones if other.bend):
        (x0, y0, _), (x1, y1, _) = _box(
            zone.flat.inverse() @ other.flat, (0, 0, 0), (other.length, other.width, 0)
        )
        if area.intersection(shapely.box(x0, y0, x1, y1)).area > CLOSE_MM:
            raise ValueError(f"{name} reaches into a bend, which would pull it out of shape")


def _box(frame: Frame, *corners: Vector) -> tuple[Vector, Vector]:
    spans = list(zip(*map(frame.point, corners), strict=True))
    return vector([min(span) for span in spans]), vector([max(span) for span in spans])


def _outline(wire: cq.Wire) -> Outline:
    corners = []
    walk = BRepTools_WireExplorer(wire.wrapped)
    while walk.More():
        edge, start = cq.Edge(walk.Current()), cq.Vertex(walk.CurrentVertex()).Center()
        points = [edge.positionAt(share) for share in (0, 0.25, 0.5, 0.75, 1)]
        points = points if (points[0] - start).Length < CLOSE_MM else points[::-1]
        flat = [(round(point.x, 7) + 0.0, round(point.y, 7) + 0.0) for point in points]
        if edge.geomType() == "LINE":
            corners.append(Corner(*flat[0]))
        else:
            sweep = Arc(flat[0], flat[2], flat[4]).sweep
            # An outline's arc goes the shorter way, which a half circle leaves in doubt.
            starts = [flat[0], flat[2]] if abs(sweep) > 0.9 * math.pi else [flat[0]]
            corners += [Corner(*at, arc=math.copysign(edge.radius(), sweep)) for at in starts]
        walk.Next()
    return Outline(tuple(corners))


def _window(wire: cq.Wire, thickness: float) -> Pocket:
    face = cq.Face.makeFromWires(wire)
    box = kernel.exact_box(face)
    radius = max((e.radius() for e in edges_of(wire) if e.geomType() == "CIRCLE"), default=0.0)
    rounded_off = (4 - math.pi) * radius**2
    if abs(face.Area() + rounded_off - box.xlen * box.ylen) > 0.01:
        raise ValueError("a window in it must be a rectangle, with sharp or round corners")
    low, high = vector((box.xmin, box.ymin, 0), 6), vector((box.xmax, box.ymax, thickness), 6)
    return Pocket("cut-out", low, high, Z, round(radius, 6))
