"""Wheels and racks in an assembly's views, by the convention of ISO 2203."""

from itertools import product
from math import radians

import shapely
from ezdxf.math import Vec3

from drawings.annotate.centres import CentreLine
from drawings.assembly.pieces import Piece
from drawings.paper.marks import Line, Pen
from drawings.views.eye import Eye
from drawings.views.view import View
from parts.bevel_gear import BevelGear
from parts.gear import Rack
from parts.open_gear import OpenGear

ON_AXIS_MM = 1e-3
FAR_MM = 1e5


def is_blank(piece: Piece) -> bool:
    """Whether it is a wheel that views show without its teeth."""
    return piece.part.pitch_circle is not None and piece.part.conventional is not piece.part


def without_teeth(
    area: shapely.Geometry, piece: Piece, eye: Eye, through: Vec3
) -> shapely.Geometry:
    """Along a wheel's axis, or across a rack, teeth are not hatched."""
    part, pitch = piece.part, piece.part.pitch_circle
    if isinstance(part, Rack) and part.by_convention and _sees_along(eye, piece.frame.x):
        return area & _strip(piece, eye, part.root_height)
    axis_points = (Vec3(piece.frame.point((0, 0, z))) for z in (0, 1))
    axial = all(abs(eye.towards.dot(point - through)) < ON_AXIS_MM for point in axis_points)
    if isinstance(part, BevelGear) and axial:
        return area - _bevel_teeth(piece, part, eye)
    return area & _strip(piece, eye, pitch.root / 2) if pitch and pitch.root and axial else area


def draw_tooth_lines(view: View, piece: Piece, cut: bool) -> None:
    """Of a blank seen from the side: the pitch lines, and in a section the root lines."""
    pitch = piece.part.pitch_circle
    if not pitch or not is_blank(piece):
        return
    if isinstance(piece.part, BevelGear):
        _draw_cones(view, piece, piece.part, cut)
        return
    radial = view.eye.towards.cross(piece.frame.z)
    ways = [way for way in (radial, -radial) if _has_teeth(piece, way)]
    for way, row in product(ways, pitch.rows or [(pitch.start, pitch.end)]):
        start, end = (Vec3(piece.frame.point((0, 0, z))) for z in row)
        view.add(CentreLine(start + way * pitch.diameter / 2, end + way * pitch.diameter / 2))
        if cut and pitch.root:
            first, last = (view.eye.project(at + way * pitch.root / 2) for at in (start, end))
            view.curves.append(Line(first, last, Pen.VISIBLE))


def _has_teeth(piece: Piece, way: Vec3) -> bool:
    part = piece.part
    return not isinstance(part, OpenGear) or way.angle_between(piece.frame.x) < radians(
        part.rim_deg
    )


def draw_reference_line(view: View, piece: Piece) -> None:
    """Of a rack without its teeth; where it is cut across, the root line too."""
    rack, at = piece.part, piece.frame.point
    if not (isinstance(rack, Rack) and rack.by_convention):
        return
    if _sees_along(view.eye, piece.frame.z):
        ends = (rack.tail_length, rack.length)
        view.add(CentreLine(*(at((x, rack.pitch_height, 0)) for x in ends)))
    elif _sees_along(view.eye, piece.frame.x) and view.hatches:
        start, end = (view.eye.project(at((0, rack.root_height, z))) for z in (0, rack.width))
        view.curves.append(Line(start, end, Pen.VISIBLE))


def _draw_cones(view: View, piece: Piece, gear: BevelGear, cut: bool) -> None:
    """The axis and the pitch lines run to the apex."""
    apex, root = piece.frame.point((0, 0, -gear.front)), -gear.toothing.dedendum
    view.add(CentreLine(apex, piece.frame.point((0, 0, gear.hub.length))))
    for side in (1, -1):
        pitch, *ends = (
            _beside(piece, view.eye, side, point)
            for point in (gear.heel(0), gear.toe(root), gear.heel(root))
        )
        view.add(CentreLine(apex, pitch))
        if cut:
            toe, heel = map(view.eye.project, ends)
            view.curves.append(Line(toe, heel, Pen.VISIBLE))


def _bevel_teeth(piece: Piece, gear: BevelGear, eye: Eye) -> shapely.Geometry:
    """All beyond the root cone, on both sides of the axis."""
    apex = Vec3(piece.frame.point((0, 0, -gear.front)))
    heels = gear.heel(-gear.toothing.dedendum), gear.heel(gear.toothing.addendum + 1)
    wedges = (
        [apex, *(apex.lerp(_beside(piece, eye, side, heel), 1.1) for heel in heels)]
        for side in (1, -1)
    )
    return shapely.union_all([shapely.Polygon([tuple(eye.project(p)) for p in w]) for w in wedges])


def _beside(piece: Piece, eye: Eye, side: int, point: tuple[float, float]) -> Vec3:
    """A radius and a Z of the piece, on one side of its axis as the eye sees it."""
    radial = eye.towards.cross(piece.frame.z) * side
    return Vec3(piece.frame.point((0, 0, point[1]))) + radial * point[0]


def _sees_along(eye: Eye, direction: tuple[float, float, float]) -> bool:
    return abs(eye.towards.dot(direction)) > 0.999


def _strip(piece: Piece, eye: Eye, half_width: float) -> shapely.Geometry:
    """To both sides of the piece's own Z axis."""
    ends = (eye.project(piece.frame.point((0, 0, z))) for z in (-FAR_MM, FAR_MM))
    return shapely.LineString([(end.x, end.y) for end in ends]).buffer(half_width, cap_style="flat")
