"""A weldment's sheet: the views that its dimensions, symbols and balloons need."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache

from ezdxf.math import Vec3

from assemblies.bom import Row
from assemblies.presentation import Presentation
from assemblies.tree import Member, Weldment
from drawings.annotate.annotation import Side
from drawings.annotate.references import CuttingPlane
from drawings.assembly.balloons import Balloons
from drawings.assembly.dimensions import add_measure, add_overall
from drawings.assembly.parts_list import parts_list
from drawings.assembly.pictures import Picture, add_phantoms, outside
from drawings.assembly.pieces import Piece, box_of, pieces_of
from drawings.assembly.sight import Sight
from drawings.layout.drawing import Drawing
from drawings.weldment.freedom import Freedom
from drawings.weldment.locating import add_centre_lines, locate
from drawings.weldment.outlooks import Outlook, Outlooks
from drawings.weldment.tables import cut_list, hole_table, late_holes
from drawings.weldment.welds import add_symbols

# The longest side of a weldment, and the least scale at which its members can be told apart.
LEAST_SCALES = ((200.0, 1.0), (600.0, 0.5), (2200.0, 0.2), (float("inf"), 0.1))
TOLERANCE = "ISO 13920-BF"
QUALITY = f"Tolerances {TOLERANCE}. Welds by ISO 2553, of quality level C by ISO 5817."
ABUTTING = "Members with no dimension abut, or are flush or centred, as drawn."
SAWN = "Lengths in the cut list are over the longest points; angles count from a square cut."


def items_by_member(items: Sequence[Row]) -> dict[Member, int]:
    return {node: row.item or 0 for row in items for node in row.nodes if isinstance(node, Member)}


def weldment_drawing(
    weldment: Weldment, items: Sequence[Row], shown: Presentation | None = None, finish: str = ""
) -> Drawing:
    """`shown` and `finish` replace the weldment's own."""
    shown, pieces = shown or weldment.presentation, pieces_of(weldment, items)
    outlooks, freedom = Outlooks(pieces, shown), Freedom(weldment)
    datum = locate(freedom, outlooks)
    sawn = cut_list(items)
    holes = hole_table(weldment, datum, outlooks)
    _add_overall_sizes(pieces, outlooks)
    for measure in shown.measures:
        outlooks.showing((Vec3(measure.end) - Vec3(measure.start)).normalize())
        add_measure(list(outlooks.taken.values()), measure)
    _add_balloons(items, pieces, outlooks)
    weld_notes = add_symbols(weldment.welds, items_by_member(items), outlooks)
    _mark_cutting_planes(outlooks)
    add_centre_lines(freedom, outlooks)

    low, high = box_of(pieces)
    drawing = _arranged(outlooks, pieces)
    add_phantoms(drawing.principal, shown.workpieces)
    drawing.least_scale = next(scale for size, scale in LEAST_SCALES if max(high - low) <= size)
    drawing.parts_list, drawing.tables = parts_list(items), [*sawn, *holes]
    drawing.fits = [(hole.diameter, hole.fit) for _, hole in late_holes(weldment) if hole.fit]
    drawing.notes = [QUALITY, ABUTTING, *[SAWN] * len(sawn), *weld_notes, *shown.notes]
    drawing.notes.append(finish or weldment.finish)
    return drawing


def _arranged(outlooks: Outlooks, pieces: Sequence[Piece]) -> Drawing:
    principal, *others = (picture.view for picture in outlooks.taken.values())
    drawing, front = Drawing(principal), outlooks.front
    free = [front.from_left(), front.from_right(), front.from_above(), front.from_below()]
    for view in sorted(others, key=lambda view: bool(view.caption)):
        place = next((eye for eye in free if eye.same_as(view.eye)), None)
        if place:
            free.remove(place)
        if not (place or view.caption):
            view.caption = "From the front" if view.eye.same_as(front) else "From behind"
        (drawing.projected if place else drawing.loose).append(view)
    isometric = outside(pieces, front.isometric(), tangent=True).view
    isometric.caption, isometric.shrinks = "Isometric view", 1
    drawing.loose.append(isometric)
    return drawing


def _add_overall_sizes(pieces: Sequence[Piece], outlooks: Outlooks) -> None:
    front = outlooks.front
    for way in (front.right, front.up, front.towards):
        outlook = outlooks.showing_all(way)
        is_level = abs(outlook.eye.right.dot(way)) > 0.5
        add_overall(outlooks.taken[outlook].view, pieces, Side.BELOW if is_level else Side.LEFT)


def _add_balloons(items: Sequence[Row], pieces: Sequence[Piece], outlooks: Outlooks) -> None:
    """In the view that shows the most of each; an earlier one if that is nearly as good."""
    tips: dict[Picture, list[tuple[str, Vec3]]] = defaultdict(list)
    sight_of = cache(lambda eye: Sight({piece: piece.solid for piece in pieces}, eye))
    for item in (str(row.item) for row in items):

        def room(outlook: Outlook, item: str = item) -> float:
            picture = outlooks.taken.get(outlook)
            if picture is None and outlook.plane is not None:
                return 1.0
            sight = picture.sight if picture else sight_of(outlook.eye)
            spot = sight.spot(item)
            return spot.room if spot else 0.0

        if best := outlooks.best(room):
            picture = next(p for o, p in outlooks.taken.items() if room(o) >= 0.7 * room(best))
            if spot := picture.sight.spot(item):
                tips[picture].append((item, spot.point))
    for picture, own in tips.items():
        picture.view.add(Balloons(tuple(own), may_stand_above=True))


def _mark_cutting_planes(outlooks: Outlooks) -> None:
    for outlook, picture in list(outlooks.taken.items()):
        if outlook.plane is not None:
            edge_on = outlooks.taken[outlooks.showing(outlook.eye.towards)].view
            edge_on.add(CuttingPlane(picture.letter, outlook.plane, outlook.eye))
