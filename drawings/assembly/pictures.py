"""Outside views, sections and local sections of an assembly."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from ezdxf.math import X_AXIS, Z_AXIS, Vec3
from manifold3d import Manifold

from assemblies.presentation import Workpiece
from drawings.annotate.centres import CentreLine, CentreMark, PitchCircle
from drawings.assembly.engaging import engaged
from drawings.assembly.hatching import hatches
from drawings.assembly.pieces import Piece
from drawings.assembly.sight import Sight
from drawings.assembly.teeth import (
    draw_reference_line,
    draw_tooth_lines,
    is_blank,
    without_teeth,
)
from drawings.paper.box import Box
from drawings.paper.marks import Pen
from drawings.views.detail import detail
from drawings.views.eye import Eye
from drawings.views.hidden_lines import project
from drawings.views.layers import Layer, project_layers
from drawings.views.section import Body, behind, cut_faces
from drawings.views.slabs import slab_of, within_slab
from drawings.views.view import View
from parts import kernel
from parts.pulley import Pulley
from parts.turned import Turned

ON_PLANE_MM = 1e-3


@dataclass(frozen=True)
class Picture:
    """`plane` is a point of a section's cutting plane."""

    view: View
    sight: Sight
    plane: Vec3 | None = None
    letter: str = ""

    def cuts_through(self, point: Vec3) -> bool:
        if self.plane is None:
            return False
        return abs(self.view.eye.towards.dot(point - self.plane)) < ON_PLANE_MM


def outside(pieces: Sequence[Piece], eye: Eye, tangent: bool = False) -> Picture:
    sight = Sight({piece: piece.solid for piece in pieces}, eye)
    shown = engaged(sight)
    layers = [*shown.layers.values(), Layer.of_wires(shown.seams)]
    view = project_layers(layers, eye, tangent=tangent, screen=sight.screen)
    return _with_centres(Picture(view, sight))


def taken_apart(pieces: Sequence[Piece], eye: Eye) -> Picture:
    """No wheels are in mesh here, even where their blanks still run into each other."""
    sight = Sight({piece: piece.solid for piece in pieces}, eye)
    layers = list(sight.layers().values())
    return Picture(project_layers(layers, eye, tangent=True, screen=sight.screen), sight)


def cut_open(pieces: Sequence[Piece], eye: Eye, through: Vec3, letter: str) -> Picture:
    solids = {piece: _kept(piece, eye, through) for piece in pieces}
    sight = Sight({piece: solid for piece, solid in solids.items() if not solid.is_empty()}, eye)
    return _section(sight, through, letter)


def cut_locally(
    pieces: Sequence[Piece], eye: Eye, centre: Vec3, radius: float, letter: str, scale: float
) -> Picture:
    """An enlarged section of what lies within `radius` of a point."""
    depth = radius / 2
    around = Manifold.cube((2 * radius,) * 3, center=True).translate(centre.xyz)
    low, high = np.reshape(around.bounding_box(), (2, 3))
    nearby = [each for each in pieces if (each.box[0] < high).all() and (each.box[1] > low).all()]
    solids = {piece: _kept(piece, eye, centre, depth) ^ around for piece in nearby}
    near = {piece: solid for piece, solid in solids.items() if not solid.is_empty()}
    sight = Sight(near, eye, window=(eye.project(centre), radius))
    whole = _section(sight, centre, letter, depth, width=2.2 * radius).view
    return Picture(detail(whole, centre, radius, f"Section at {letter}", scale), sight)


def add_phantoms(view: View, workpieces: Sequence[Workpiece]) -> None:
    if workpieces:
        shapes = [kernel.placed(one.part.solid, one.frame) for one in workpieces]
        view.curves += [replace(c, pen=Pen.PHANTOM) for c in project(shapes, view.eye).curves]


def _kept(piece: Piece, eye: Eye, through: Vec3, depth: float | None = None) -> Manifold:
    """What a section leaves of a piece's mesh."""
    level = eye.towards.dot(through)
    front, back = level - ON_PLANE_MM, -np.inf if depth is None else level - depth
    furthest, nearest = _reach(piece, eye)
    if furthest >= front or nearest <= back:
        return Manifold()
    kept = piece.solid
    if _stays_whole(piece, eye):
        return kept
    if nearest > front:
        kept = kept.trim_by_plane((-eye.towards).xyz, -front)
    return kept.trim_by_plane(eye.towards.xyz, back) if furthest < back else kept


def _reach(piece: Piece, eye: Eye) -> tuple[float, float]:
    """From and to, towards the eye."""
    levels = piece.points @ eye.towards.xyz
    return levels.min(), levels.max()


def _stays_whole(piece: Piece, eye: Eye) -> bool:
    """Cut across its length, even a screw is cut."""
    across = piece.member.clamps and abs(eye.towards.dot(piece.frame.z)) > 0.5
    return piece.uncut and not across


def _ends_at(piece: Piece, eye: Eye, through: Vec3) -> bool:
    """A face that lies in the plane, as the joint of a split housing does, is not a cut one."""
    return _reach(piece, eye)[1] <= eye.towards.dot(through) + ON_PLANE_MM


def _section(
    sight: Sight, through: Vec3, letter: str, depth: float | None = None, width: float | None = None
) -> Picture:
    eye, shown = sight.eye, engaged(sight)
    layers = [Layer.of_wires(within_slab(shown.seams, eye, through, depth))]
    cuts: dict[Piece, shapely.Geometry] = {}
    faces: dict[object, list[shapely.Geometry]] = defaultdict(list)
    for piece, layer in shown.layers.items():
        if _stays_whole(piece, eye) or (depth is None and _ends_at(piece, eye, through)):
            layers.append(layer)
            continue
        taken = shapely.union_all(
            [cuts[one] for one in shown.in_front.get(piece, ()) if one in cuts]
        )
        if kept := _cut(piece, layer, eye, through, depth, width, taken):
            layers.append(kept[0])
            if not _ends_at(piece, eye, through):
                cuts[piece] = kept[1]
                faces[piece.hatched_with].append(without_teeth(kept[1], piece, eye, through))
    view = project_layers(layers, eye, screen=sight.screen)
    areas = (own[0] if len(own) == 1 else shapely.union_all(own) for own in faces.values())
    view.hatches = hatches([area for area in areas if not area.is_empty])
    view.caption = f"{letter}-{letter}"
    return _with_centres(Picture(view, sight, through, letter))


def _cut(
    piece: Piece,
    layer: Layer,
    eye: Eye,
    through: Vec3,
    depth: float | None,
    width: float | None,
    taken: shapely.Geometry,
) -> tuple[Layer, shapely.Geometry] | None:
    """What is left of it, and its cut faces without those that others have `taken`."""
    if slab := layer.original and slab_of(layer.original, piece.frame, eye, through, depth, taken):
        middle, area = eye.project(through), slab.area
        if width:
            area &= shapely.box(*Box.around([middle]).grown(width / 2))
        return replace(layer, wires=slab.wires), area
    kept = behind(Body(piece.part.name, piece.shape), eye, through, depth, width)
    if kept is None:
        return None
    area = shapely.union_all(list(cut_faces(kept, eye, through)))
    return Layer(kept, layer.facets, piece.frame), area if taken.is_empty else area - taken


def _with_centres(picture: Picture) -> Picture:
    """Pitch circles and lines, and the axes of wheels and screws that are seen from the side."""
    view = picture.view
    for piece in picture.sight.seen:
        pitch, origin = piece.part.pitch_circle, Vec3(piece.frame.origin)
        alignment = abs(view.eye.towards.dot(piece.frame.z))
        if pitch and alignment > 0.999:
            view.add(PitchCircle(origin, pitch.diameter), CentreMark(origin, pitch.tip))
        if alignment < 0.001:
            cut = picture.cuts_through(origin)
            if is_blank(piece) or (cut and (pitch or piece.member.clamps)):
                bounds = piece.part.conventional.mesh.bounds
                view.add(CentreLine(*(piece.frame.point((0, 0, z)) for z in bounds[:, 2])))
            draw_tooth_lines(view, piece, cut)
        draw_reference_line(view, piece)
        _draw_axis(picture, piece)
    return picture


def _draw_axis(picture: Picture, piece: Piece) -> None:
    """Of a turned part or a pulley: from the side, and for a pulley also end on."""
    part, view = piece.part, picture.view
    if not isinstance(part, Turned | Pulley):
        return
    own_axis = X_AXIS if isinstance(part, Turned) else Z_AXIS
    low, high = (Vec3(corner) for corner in part.mesh.bounds)
    start, end = (Vec3(piece.frame.point(own_axis.project(at).xyz)) for at in (low, high))
    alignment = abs(view.eye.towards.dot((end - start).normalize()))
    if alignment < 0.001 and (picture.plane is None or picture.cuts_through(start)):
        view.add(CentreLine(start, end))
    elif alignment > 0.999 and isinstance(part, Pulley):
        view.add(CentreMark(start, high.x - low.x))
