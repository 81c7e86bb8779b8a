"""Curves, texts and arrowheads as DXF text, in the tags that ezdxf would give them.

An assembly's sheet has tens of thousands, and ezdxf takes twenty times as long over each.
"""

import re
from typing import TypeGuard

from ezdxf.math import Vec2

from drawings.paper.lettering import printable
from drawings.paper.marks import Arc, Curve, Filled, Line, Mark, Pen, Text
from languages import translate

Plain = Curve | Text | Filled

STYLE = "STROJAR"
ZERO_WIDTH_SPACE = "\u200b"
_ALIGNMENTS = {"left": "", "centre": " 72\n1\n", "right": " 72\n2\n"}
# The first pen of each layer gives the layer its line; the others override it.
LAYER_PENS = {pen.layer: pen for pen in reversed(Pen)}


def line_weight(pen: Pen) -> int:
    return round(100 * pen.width)


def literal(text: str) -> str:
    """Break up what CAD programs read as a code: %%c, %<field>%, ^J, \\U+00D8 and \\P."""
    broken = re.sub(r"%(?=[%<])|\\", lambda code: code[0] + ZERO_WIDTH_SPACE, printable(text))
    # "^ " is DXF's own way to write a caret; readers drop one that ends a text.
    return broken.replace("^", "^ ") + (ZERO_WIDTH_SPACE if text.endswith("^") else "")


def is_plain(mark: Mark) -> TypeGuard[Plain]:
    return isinstance(mark, Plain) and (not isinstance(mark, Filled) or len(mark.points) == 3)


def plain_tags(mark: Plain, handle: str, owner: str) -> str:
    if isinstance(mark, Text):
        kind, pen, shape = "TEXT", f"  8\n{mark.pen.layer}\n", _text(mark)
    else:
        (kind, shape), pen = _shape(mark), _PEN_TAGS[mark.pen]
    return f"  0\n{kind}\n  5\n{handle}\n330\n{owner}\n100\nAcDbEntity\n{pen}{shape}"


def _text(text: Text) -> str:
    angle = f" 50\n{float(text.angle)}\n" if text.angle else ""
    squeeze = f" 41\n{float(text.squeeze)}\n" if text.squeeze != 1 else ""
    return (
        f"100\nAcDbText\n{_point(text.at, 0)} 40\n{float(text.height)}\n"
        f"  1\n{literal(translate(text.text))}\n{angle}  7\n{STYLE}\n{squeeze}"
        f"{_ALIGNMENTS[text.align]}{_point(text.at, 1)}100\nAcDbText\n"
    )


def _shape(curve: Curve | Filled) -> tuple[str, str]:
    if isinstance(curve, Filled):
        corners = "".join(map(_point, (*curve.points, curve.points[-1]), range(4)))
        return "SOLID", f"100\nAcDbTrace\n{corners}"
    if isinstance(curve, Line):
        return "LINE", f"100\nAcDbLine\n{_point(curve.start, 0)}{_point(curve.end, 1)}"
    if isinstance(curve, Arc):
        circle = f"100\nAcDbCircle\n{_point(curve.centre, 0)} 40\n{curve.radius}\n"
        if curve.sweep >= 360:
            return "CIRCLE", circle
        start, end = curve.start % 360, (curve.start + curve.sweep) % 360
        return "ARC", f"{circle}100\nAcDbArc\n 50\n{start}\n 51\n{end}\n"
    vertices = "".join([f" 10\n{point.x}\n 20\n{point.y}\n" for point in curve.points])
    return "LWPOLYLINE", f"100\nAcDbPolyline\n 90\n{len(curve.points)}\n 70\n0\n{vertices}"


def _point(point: Vec2, index: int) -> str:
    return f" 1{index}\n{point.x}\n 2{index}\n{point.y}\n 3{index}\n0.0\n"


def _pen_tags(pen: Pen) -> str:
    own = "" if pen is LAYER_PENS[pen.layer] else f"  6\n{pen.line_type}\n370\n{line_weight(pen)}\n"
    return f"  8\n{pen.layer}\n{own}"


_PEN_TAGS = {pen: _pen_tags(pen) for pen in Pen}
