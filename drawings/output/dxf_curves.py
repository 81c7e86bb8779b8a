"""Lines, arcs and polylines as DXF text, in the tags that ezdxf would give them.

An assembly's sheet has tens of thousands, and ezdxf takes twenty times as long over each.
"""

from ezdxf.math import Vec2

from drawings.paper.marks import Arc, Curve, Line, Pen

# The first pen of each layer gives the layer its line; the others override it.
LAYER_PENS = {pen.layer: pen for pen in reversed(Pen)}


def line_weight(pen: Pen) -> int:
    return round(100 * pen.width)


def curve_tags(curve: Curve, handle: str, owner: str) -> str:
    kind, shape = _shape(curve)
    head = f"  0\n{kind}\n  5\n{handle}\n330\n{owner}\n100\nAcDbEntity\n"
    return head + _PEN_TAGS[curve.pen] + shape


def _shape(curve: Curve) -> tuple[str, str]:
    if isinstance(curve, Line):
        return "LINE", f"100\nAcDbLine\n{_point(curve.start, 0)}{_point(curve.end, 1)}"
    if isinstance(curve, Arc):
        circle = f"100\nAcDbCircle\n{_point(curve.centre, 0)} 40\n{curve.radius}\n"
        if curve.sweep >= 360:
            return "CIRCLE", circle
        start, end = curve.start % 360, (curve.start + curve.sweep) % 360
        return "ARC", f"{circle}100\nAcDbArc\n 50\n{start}\n 51\n{end}\n"
    vertices = "".join(f" 10\n{point.x}\n 20\n{point.y}\n" for point in curve.points)
    return "LWPOLYLINE", f"100\nAcDbPolyline\n 90\n{len(curve.points)}\n 70\n0\n{vertices}"


def _point(point: Vec2, index: int) -> str:
    return f" 1{index}\n{point.x}\n 2{index}\n{point.y}\n 3{index}\n0.0\n"


def _pen_tags(pen: Pen) -> str:
    own = "" if pen is LAYER_PENS[pen.layer] else f"  6\n{pen.line_type}\n370\n{line_weight(pen)}\n"
    return f"  8\n{pen.layer}\n{own}"


_PEN_TAGS = {pen: _pen_tags(pen) for pen in Pen}
