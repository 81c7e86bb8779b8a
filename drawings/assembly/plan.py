"""Which views an assembly gets, and in which of them each item has its balloon."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from ezdxf.math import X_AXIS, Y_AXIS, Z_AXIS, Vec3

from assemblies.bom import Row
from assemblies.presentation import Cut
from assemblies.tree import Assembly, Member
from drawings.annotate.annotation import Side
from drawings.annotate.references import CuttingPlane, DetailCircle
from drawings.assembly.balloons import Balloons
from drawings.assembly.dimensions import add_measure, add_overall
from drawings.assembly.parts_list import parts_list
from drawings.assembly.pictures import Picture, add_phantoms, cut_locally, cut_open, outside
from drawings.assembly.pieces import Piece, box_of, pieces_of, without
from drawings.layout.drawing import Drawing
from drawings.paper.formats import SCALES, ZONE_LETTERS
from drawings.paper.tables import Table
from drawings.views.eye import Eye
from drawings.views.view import View

# The longest side of an assembly, and the least scale at which its screws can still be seen.
LEAST_SCALES = ((270.0, 1.0), (1100.0, 0.5), (2700.0, 0.2), (float("inf"), 0.1))
# On paper: the room round a leader's dot in which it clearly belongs to one part.
CLEAR_DOT_MM = 0.85
LOCAL_MARGIN_MM = 10.0
LOCAL_RADIUS_ON_PAPER = 42.0
RING_ON_PAPER = 4.0


def assembly_drawing(assembly: Assembly, items: Sequence[Row]) -> Drawing:
    return _Plan(assembly, items).drawing(parts_list(items), list(assembly.presentation.notes))


def front_eye(assembly: Assembly) -> Eye:
    towards = -Vec3(assembly.presentation.front)
    return Eye.looking_from(towards, Y_AXIS if towards.is_parallel(Z_AXIS) else Z_AXIS)


def _taken_off(pieces: Sequence[Piece], covers: Sequence[Member]) -> str:
    items = list(dict.fromkeys(piece.item for piece in pieces if piece.member in covers))
    return f"Item{'s' * (len(items) > 1)} {', '.join(items)} taken off"


class _Plan:
    """The principal view is a section if one looks from the front, else the opened assembly."""

    def __init__(self, assembly: Assembly, items: Sequence[Row]) -> None:
        shown = assembly.presentation
        self.pieces = pieces_of(assembly, items)
        self.front = front_eye(assembly)
        self.letters = iter(ZONE_LETTERS)
        low, high = box_of(self.pieces)
        usual = next(scale for size, scale in LEAST_SCALES if max(high - low) <= size)
        self.scale = max(usual, shown.least_scale)

        self.pictures = [self._section(cut) for cut in shown.cuts]
        in_front = self.pieces if shown.opens_upwards else without(self.pieces, shown.covers)
        principal = self._seen_by(self.front, in_front)
        side = self._seen_by(self.front.from_left(), self.pieces)
        self.pictures.sort(key=lambda picture: picture is not principal)
        closed = principal
        if shown.covers and principal.plane is None and not shown.opens_upwards:
            principal.view.caption = _taken_off(self.pieces, shown.covers)
            closed = outside(self.pieces, self.front)
            closed.view.caption = "Closed"
            self.pictures.append(closed)
        elif shown.covers:
            opened = self._seen_by(self.front.from_above(), without(self.pieces, shown.covers))
            if opened.plane is None:
                opened.view.caption = _taken_off(self.pieces, shown.covers)
        self._mark_cutting_planes()

        add_phantoms(principal.view, shown.workpieces)
        add_overall(closed.view, self.pieces, Side.BELOW)
        add_overall(closed.view, self.pieces, Side.LEFT)
        add_overall(side.view, self.pieces, Side.BELOW)
        for measure in shown.measures:
            add_measure(self.pictures, measure)
        self._add_balloons([str(row.item) for row in items])

    def drawing(self, parts: Table, notes: list[str]) -> Drawing:
        principal, *others = (picture.view for picture in self.pictures)
        drawing = Drawing(principal, parts_list=parts, notes=notes, least_scale=self.scale)
        in_line = [self.front.from_left(), self.front.from_right()]
        # Under a tall view another would cost a larger sheet, and a section has its letter.
        if principal.box.width > principal.box.height:
            in_line.append(self.front.from_above())
        for view in others:
            free = not any(view.eye.same_as(other.eye) for other in drawing.projected)
            projected = free and view.scale is None and any(map(view.eye.same_as, in_line))
            (drawing.projected if projected else drawing.loose).append(view)
        isometric = outside(self.pieces, self.front.isometric(), tangent=True).view
        isometric.caption, isometric.shrinks = "Isometric view", 1
        drawing.loose.append(isometric)
        return drawing

    def _section(self, cut: Cut) -> Picture:
        return cut_open(self.pieces, self._eye_of(cut), Vec3(cut.through), next(self.letters))

    def _seen_by(self, eye: Eye, pieces: Sequence[Piece]) -> Picture:
        """The section that looks this way, or else a new outside view of `pieces`."""
        if not any(eye.same_as(picture.view.eye) for picture in self.pictures):
            self.pictures.append(outside(pieces, eye))
        return next(picture for picture in self.pictures if eye.same_as(picture.view.eye))

    def _mark_cutting_planes(self) -> None:
        for picture in self.pictures:
            if picture.plane is not None:
                eye = picture.view.eye
                self._edge_on(eye).add(CuttingPlane(picture.letter, picture.plane, eye))

    def _edge_on(self, eye: Eye) -> View:
        """The first view that sees the plane of `eye` as a line."""
        views = (picture.view for picture in self.pictures)
        return next(view for view in views if abs(view.eye.towards.dot(eye.towards)) < 1e-6)

    def _eye_of(self, cut: Cut) -> Eye:
        towards = -Vec3(cut.looking)
        if self.front.towards.is_parallel(Z_AXIS):
            front = self.front
            eyes = [front, front.from_left(), front.from_right(), front.from_above()]
            eyes += [front.from_below(), front.from_behind()]
            return max(eyes, key=lambda eye: eye.towards.dot(towards))
        if towards.is_parallel(Z_AXIS):
            return self.front.from_above() if towards.z > 0 else self.front.from_below()
        return Eye.looking_from(towards)

    def _add_balloons(self, items: Sequence[str]) -> None:
        """An item that no view shows clearly gets a local section, which may show others too."""
        tips: dict[Picture, list[tuple[str, Vec3]]] = defaultdict(list)
        for item in items:
            picture = self._showing(item) or self._add_local_section(item)
            if spot := picture.sight.spot(item):
                tips[picture].append((item, spot.point))
        for picture, own in tips.items():
            picture.view.add(Balloons(tuple(own)))

    def _showing(self, item: str) -> Picture | None:
        """The first view that shows the item nearly as well as any; outside views come first."""
        principal, *others = self.pictures
        rooms = {}
        for picture in (principal, *sorted(others, key=lambda one: one.plane is not None)):
            if spot := picture.sight.spot(item):
                rooms[picture] = spot.room * (picture.view.scale or self.scale)
        enough = max(CLEAR_DOT_MM, 0.7 * max(rooms.values(), default=0.0))
        return next((picture for picture, room in rooms.items() if room >= enough), None)

    def _add_local_section(self, item: str) -> Picture:
        piece = next(piece for piece in self.pieces if piece.item == item)
        low, high = piece.box
        centre, radius = Vec3((low + high) / 2), np.linalg.norm(high - low) / 2 + LOCAL_MARGIN_MM
        letter = next(self.letters)
        fitting = (scale for scale in SCALES if scale * radius <= LOCAL_RADIUS_ON_PAPER)
        scale = max(next(fitting, self.scale), self.scale)
        for eye in self._eyes_across(piece):
            picture = cut_locally(self.pieces, eye, centre, float(radius), letter, scale)
            if picture.sight.spot(item):  # an uncut shaft may hide its key from the first eye
                break
        self._edge_on(eye).add(DetailCircle(letter, centre, RING_ON_PAPER / self.scale))
        self.pictures.append(picture)
        return picture

    def _eyes_across(self, piece: Piece) -> list[Eye]:
        """Square to the piece's own axis, so that a screw is seen from its side."""
        ways = sorted((X_AXIS, Y_AXIS, -Z_AXIS), key=lambda way: abs(way.dot(piece.frame.z)))
        return [self._eye_of(Cut(piece.frame.origin, looking.xyz)) for looking in ways[:2]]
