"""A sheet as an SVG page, from the same marks as its DXF file. Text stays text."""

import math
from collections import defaultdict
from collections.abc import Iterable
from xml.sax.saxutils import escape

import numpy as np
import shapely
from ezdxf.math import Vec2

from drawings.layout.drawing import Sheet
from drawings.paper import marks as m
from drawings.paper.formats import Format
from drawings.paper.lettering import CAP_HEIGHT, FONT_FAMILY, printable
from languages import translate

TEXT_ANCHORS = {"left": "start", "centre": "middle", "right": "end"}
STAMP_COLOUR = "#b3261e"
WATERMARK_COLOUR = "#f3cfcc"


def svg_page(sheet: Sheet) -> str:
    return f"{_opening(sheet.paper)}{_elements([*sheet.frame, *sheet.content])}</g></svg>"


def stamped_svg(svg: str, paper: Format, stamp: Iterable[m.Mark], watermark: m.Text) -> str:
    """Both go first, so that the drawing lies over them."""
    opening = _opening(paper)
    faint = f'<g fill="{WATERMARK_COLOUR}">{_text(watermark)}</g>'
    strong = f'<g fill="{STAMP_COLOUR}">{_elements(stamp, STAMP_COLOUR)}</g>'
    return opening + faint + strong + svg.removeprefix(opening)


def _opening(paper: Format) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {paper.width} {paper.height}">'
        f'<g transform="matrix(1 0 0 -1 0 {paper.height})" stroke-linejoin="round" '
        f'stroke-linecap="round" fill-rule="evenodd" font-family="{FONT_FAMILY}" '
        'style="font-kerning:none" xml:space="preserve">'
    )


def _elements(marks: Iterable[m.Mark], colour: str = "black") -> str:
    strokes: dict[m.Pen, list[str]] = defaultdict(list)
    fills, texts = [], []
    for mark in m.flattened(marks):
        match mark:
            case m.Text():
                texts.append(_text(mark))
            case m.Filled():
                fills.append(_path(mark.points))
            case m.Hatch() if mark.spacing:
                strokes[m.Pen.HATCH] += map(_path, _hatch_lines(mark))
            case m.Hatch():
                fills.append("".join(_path(_points(ring)) for ring in shapely.get_rings(mark.area)))
            case m.Arc():
                strokes[mark.pen].append(_arc(mark))
            case _:
                strokes[mark.pen].append(_path(mark.points))
    return "".join(
        [
            *(_stroked("".join(paths), pen, colour) for pen, paths in strokes.items()),
            *(f'<path d="{path}"/>' for path in fills),
            *texts,
        ]
    )


def _stroked(path: str, pen: m.Pen, colour: str) -> str:
    dashes = " ".join(str(abs(dash)) for dash in m.LINE_TYPES.get(pen.line_type, ())) or "none"
    style = f'fill="none" stroke="{colour}" stroke-width="{pen.width}" stroke-dasharray="{dashes}"'
    return f'<path d="{path}" {style}/>'


def _path(points: Iterable[Vec2]) -> str:
    return "M" + "L".join([f"{point.x:.3f} {point.y:.3f}" for point in points])


def _arc(arc: m.Arc) -> str:
    """In quarters at most: the ends of a half or a whole circle do not fix its centre well."""
    count = max(math.ceil(arc.sweep / 90), 1)
    start, *ends = (arc.at(arc.start + arc.sweep * k / count) for k in range(count + 1))
    bend = f"A{arc.radius:.4f} {arc.radius:.4f} 0 0 1 "
    return _path([start]) + "".join(f"{bend}{end.x:.3f} {end.y:.3f}" for end in ends)


def _hatch_lines(hatch: m.Hatch) -> list[list[Vec2]]:
    along = Vec2.from_deg_angle(hatch.angle)
    axes = np.array([tuple(along), tuple(along.orthogonal())])
    corners = shapely.get_coordinates(hatch.area) @ axes.T
    (start, low), (end, high) = corners.min(axis=0), corners.max(axis=0)
    steps = range(math.ceil(low / hatch.spacing), math.floor(high / hatch.spacing) + 1)
    lines = np.array([[(start, k * hatch.spacing), (end, k * hatch.spacing)] for k in steps])
    if not len(lines):
        return []
    pieces = shapely.get_parts(shapely.multilinestrings(lines @ axes) & hatch.area)
    return [_points(piece) for piece in pieces[shapely.length(pieces) > 0]]


def _points(path: shapely.Geometry) -> list[Vec2]:
    return Vec2.list(shapely.get_coordinates(path).tolist())


def _text(text: m.Text) -> str:
    place = f"translate({text.at.x:.3f} {text.at.y:.3f}) rotate({text.angle:.3f})"
    return (
        f'<text transform="{place} scale({text.squeeze:.4f} -1)" '
        f'font-size="{text.height / CAP_HEIGHT:.4f}" text-anchor="{TEXT_ANCHORS[text.align]}">'
        f"{escape(printable(translate(text.text)))}</text>"
    )
