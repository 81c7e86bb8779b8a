"""Faults of a sheet as a picture: what collides, and what lies outside the frame."""

from collections.abc import Iterator
from itertools import combinations

import shapely

from drawings.layout.drawing import Sheet
from drawings.paper.marks import Curve, Pen, extent, flattened, geometries, texts

TOUCHING = 0.15  # boxes of text may overlap by this much before any ink does


def legibility_faults(sheet: Sheet) -> list[str]:
    faults = [*_text_faults(sheet), *_placing_faults(sheet)]
    return [f"{sheet.name}: {fault}" for fault in faults]


def _text_faults(sheet: Sheet) -> Iterator[str]:
    lettering = texts(sheet.content)
    boxes = shapely.buffer(geometries(lettering), -TOUCHING)
    tree = shapely.STRtree(boxes)
    for one, other in tree.query(boxes, predicate="intersects").T:
        if one < other:
            yield f"text {lettering[one].text!r} collides with text {lettering[other].text!r}"
    curves = (mark for mark in flattened(sheet.content) if isinstance(mark, Curve))
    outlines = geometries([curve for curve in curves if curve.pen is Pen.VISIBLE])
    if outlines:
        for index in sorted(set(tree.query(outlines, predicate="intersects")[1])):
            yield f"text {lettering[index].text!r} lies on an outline"


def _placing_faults(sheet: Sheet) -> Iterator[str]:
    things = [
        (f"view {panel.view.caption or index}", extent(panel.marks))
        for index, panel in enumerate(sheet.panels, start=1)
    ]
    things += [(f"the {block.name}", extent(block.marks)) for block in sheet.blocks]
    for name, box in things:
        if not sheet.paper.space.holds(box):
            yield f"{name} reaches outside the frame"
    for (name, box), (other_name, other) in combinations(things, 2):
        if box.overlaps(other):
            yield f"{name} overlaps {other_name}"
