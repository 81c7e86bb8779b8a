"""What makes a sheet untidy, though nothing on it is missing or wrong."""

from collections import Counter
from collections.abc import Iterator
from typing import TypeGuard

import shapely

from drawings.annotate.leaders import crossing_leaders
from drawings.annotate.panel import Panel
from drawings.layout.drawing import Sheet
from drawings.layout.page import LEAST_FILL, filled_share
from drawings.lint.legibility import TOUCHING
from drawings.lint.reading import CLOSE, Span, span_of
from drawings.paper.marks import (
    Curve,
    Dimension,
    Line,
    Mark,
    Pen,
    extent,
    flattened,
    geometries,
    texts,
)

GRAZING_MM = 0.5  # of a text's box, which is emptiest at its corners


def tidiness_faults(sheet: Sheet) -> list[str]:
    faults = [*_repeated_dimensions(sheet), *_poor_fill(sheet)]
    for panel in sheet.panels:
        faults += [*_lines_through_text(panel), *_crossing_leaders(panel)]
    return [f"{sheet.name}: {fault}" for fault in dict.fromkeys(faults)]


def _words(mark: Mark) -> str:
    return " ".join(text.text for text in texts([mark]))


def _lines_through_text(panel: Panel) -> Iterator[str]:
    """An outline on text is a fault of legibility, and a mark's own frame is none at all."""
    lettering = [(mark, text) for mark in panel.marks for text in texts([mark])]
    lines = [
        (mark, line)
        for mark in panel.marks
        for line in flattened([mark])
        if isinstance(line, Curve) and line.pen is not Pen.VISIBLE
    ]
    if not (lettering and lines):
        return
    boxes = shapely.buffer(geometries([text for _, text in lettering]), -2 * TOUCHING)
    shapes = geometries([line for _, line in lines])
    for one, other in shapely.STRtree(boxes).query(shapes, predicate="intersects").T:
        is_foreign = lines[one][0] is not lettering[other][0]
        if is_foreign and shapes[one].intersection(boxes[other]).length > GRAZING_MM:
            yield f"a line runs through the text {lettering[other][1].text!r}"


def _crossing_leaders(panel: Panel) -> Iterator[str]:
    for pair in crossing_leaders(panel.marks):
        one, other = (_words(panel.marks[index]) for index in pair)
        yield f"the leaders of {one!r} and {other!r} cross"


def _repeated_dimensions(sheet: Sheet) -> Iterator[str]:
    """Equal figures may place different features: two holes, or what two sections show."""
    given: Counter[tuple[object, ...]] = Counter()
    for index, panel in enumerate(sheet.panels):
        centres = geometries([mark for mark in panel.marks if _is_centre_line(mark)])
        for mark in panel.marks:
            if isinstance(mark, Dimension) and (span := _length_of(panel, mark)):
                ends = shapely.multipoints([tuple(point) for point in mark.measured])
                is_own = panel.view.hatches or shapely.dwithin(ends, centres, CLOSE).any()
                stations = sorted(round(station, 2) for station in (span.start, span.end))
                given[span.text, span.axis, *stations, index if is_own else None] += 1
    for (text, *_), count in given.items():
        if count > 1:
            yield f"the dimension {text} is given twice"


def _is_centre_line(mark: Mark) -> TypeGuard[Line]:
    return isinstance(mark, Line) and mark.pen in (Pen.CENTER, Pen.CENTER_MARK)


def _length_of(panel: Panel, mark: Dimension) -> Span | None:
    """Two seats may have one diameter, so those are left out, as are sizes in brackets."""
    if mark.kind not in ("linear", "ordinate"):
        return None
    span = span_of(panel, mark)
    return span if span.axis is not None and span.length and span.text[0].isdigit() else None


def _poor_fill(sheet: Sheet) -> Iterator[str]:
    boxes = [panel.box for panel in sheet.panels] + [extent(each.marks) for each in sheet.blocks]
    fill = filled_share(sheet.paper, boxes)
    if fill < LEAST_FILL:
        yield f"only {100 * fill:.0f} % of the {sheet.paper.name} sheet is used"
