"""The fitter's sheet of an assembly: an exploded view, the steps, and the screws' torques."""

from collections import Counter
from collections.abc import Sequence

from ezdxf.math import Vec3

from assemblies.bom import Row
from assemblies.tightening import tightenings
from assemblies.tree import Assembly, Member
from calc.elements.bolted_joint.usual import FRICTION
from drawings.annotate.centres import CentreLine
from drawings.assembly.balloons import NearBalloons
from drawings.assembly.exploding import exploded
from drawings.assembly.pictures import taken_apart
from drawings.assembly.pieces import Piece, pieces_of
from drawings.assembly.plan import front_eye
from drawings.layout.drawing import Drawing
from drawings.paper.box import Box
from drawings.paper.formats import SCALES
from drawings.paper.tables import Table

LEAST_ITEMS = 5  # fewer, with no screw, need no picture of how they go together
# On paper, the view is at least this long for one item, and grows with the root of their number.
LEAST_LENGTH_MM = 65.0
ROOM_ON_A1 = (760.0, 530.0)  # a fitter has no use for a larger sheet
ONE_OF_EACH = "Of many equal bought parts, the view shows only some."
TORQUES = (
    f"Torques are for lightly oiled threads, with a friction of {FRICTION:g}. Those that the "
    "report does not calculate are assumed."
)


def needs_instructions(assembly: Assembly, items: Sequence[Row]) -> bool:
    has_screws = any(isinstance(each, Member) and each.clamps for each in assembly.children)
    return has_screws or len(items) >= LEAST_ITEMS


def instructions_drawing(assembly: Assembly, items: Sequence[Row]) -> Drawing:
    pieces, eye = pieces_of(assembly, items), front_eye(assembly).isometric()
    bodies = exploded(assembly, pieces, eye)
    shown = [piece for body in bodies for piece in body.moved()]
    picture = taken_apart(shown, eye)
    view = picture.view
    view.caption = "Exploded view"
    view.add(*(CentreLine(*map(Vec3, body.trail)) for body in bodies if body.trail))
    spots = ((str(row.item), picture.sight.spot(str(row.item))) for row in items)
    view.add(NearBalloons(tuple((item, spot.point) for item, spot in spots if spot)))

    torques = _torque_table(assembly, pieces)
    has_figures = any(row[-1].endswith(" Nm") for row in torques.rows)
    notes = [*assembly.presentation.notes, *[TORQUES] * has_figures]
    notes += [ONE_OF_EACH] * (len(shown) < len(pieces))
    tables = [torques] if torques.rows else []
    return Drawing(view, tables=tables, notes=notes, least_scale=_scale(view.box, len(items)))


def _scale(box: Box, items: int) -> float:
    readable = LEAST_LENGTH_MM * items**0.5 / max(box.width, box.height)
    fitting = min(ROOM_ON_A1[0] / box.width, ROOM_ON_A1[1] / box.height)
    return min(readable, next((scale for scale in SCALES if scale <= fitting), SCALES[-1]), 1.0)


def _torque_table(assembly: Assembly, pieces: Sequence[Piece]) -> Table:
    """A screw's item may stand in several rows, which the item under its head tells apart."""
    item_of = {piece.member: piece.item for piece in pieces}
    counts = Counter(
        (item_of[each.screw], item_of.get(each.screw.clamps[0], "–"), each.thread, each.advice)
        for each in tightenings(assembly)
    )
    rows = sorted(counts.items(), key=lambda row: (int(row[0][0]), row[0][1].zfill(4)))
    return Table(
        "Tightening torques",
        ("Item", "Through item", "Qty", "Thread", "Torque"),
        tuple((item, through, str(count), *rest) for (item, through, *rest), count in rows),
    )
