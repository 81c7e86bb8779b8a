"""An assembly's overall sizes, and the mounting, travel and fit dimensions that it declares."""

from collections.abc import Sequence

import numpy as np
from ezdxf.math import Vec3

from assemblies.presentation import Measure
from drawings.annotate.annotation import Side
from drawings.annotate.linear import Across, Linear
from drawings.assembly.pictures import Picture
from drawings.assembly.pieces import Piece
from drawings.views.view import View

SAME_LEVEL_MM = 0.02


def add_overall(view: View, pieces: Sequence[Piece], side: Side) -> None:
    """Between the outermost points; of several that are as far out, the nearest to `side`."""
    points = np.concatenate([piece.points for piece in pieces])
    along, outwards = (np.array(view.eye.lift(way).xyz) for way in (side.along, side.outwards))
    ends = []
    for sense in (-1, 1):
        reach = sense * points @ along
        outermost = points[reach >= reach.max() - SAME_LEVEL_MM]
        ends.append(Vec3(outermost[np.argmax(outermost @ outwards)].round(1)))
    view.add(Linear(ends[0], ends[1], side))


def add_measure(pictures: Sequence[Picture], measure: Measure) -> None:
    """In a section through both its ends if there is one, else in the first view that shows it."""
    start, end = Vec3(measure.start), Vec3(measure.end)
    showing = [p for p in pictures if abs(p.view.eye.towards.dot(end - start)) < 1e-6]
    if not showing:
        raise ValueError(f"no view shows the dimension from {measure.start} to {measure.end}")
    view = next((p for p in showing if p.cuts_through(start)), showing[0]).view
    run = view.eye.project(end - start)
    sides = (Side.BELOW, Side.ABOVE) if abs(run.x) > abs(run.y) else (Side.LEFT, Side.RIGHT)
    middle = view.eye.project(start.lerp(end))
    side = min(sides, key=lambda one: view.box.reach(one.outwards) - middle.dot(one.outwards))
    text = f"{measure.label} {'Ø' if measure.diameter else ''}<>".strip()
    if measure.in_place:
        view.add(Across(start, end, text, measure.fit, may_lead=True))
    else:
        view.add(Linear(start, end, side, text, measure.fit))
