"""A sheet as a DXF document: model space at paper size, in native entities."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, cast

from ezdxf.colors import RED
from ezdxf.document import Drawing as Document
from ezdxf.enums import TextEntityAlignment
from ezdxf.layouts import BaseLayout, BlockLayout, VirtualLayout
from ezdxf.lldxf import const
from ezdxf.math import Vec2

from drawings.annotate.linear import EXTENSION_GAP, EXTENSION_OVERRUN, TEXT_LIFT
from drawings.layout.drawing import Sheet
from drawings.output.dxf_file import MODEL_SPACE, Additions, dxf_bytes, new_document, with_entities
from drawings.output.dxf_tags import LAYER_PENS, STYLE, is_plain, line_weight, literal
from drawings.paper import marks as m
from drawings.paper.lettering import FONT_FILE, TEXT_HEIGHT, WIDTH_FACTOR, number
from drawings.paper.symbols import ARROW_LENGTH
from languages import decimals, translate

LAYER_COLOURS = {"HIDDEN": 8, "CENTER": 1, "HATCH": 8, "DIM": 3, "PHANTOM": 6}
ALIGNMENTS = {
    "left": TextEntityAlignment.LEFT,
    "centre": TextEntityAlignment.CENTER,
    "right": TextEntityAlignment.RIGHT,
}
DIMENSION_TYPES = {
    "linear": const.DIM_LINEAR,
    "ordinate": const.DIM_ORDINATE,
    "radius": const.DIM_RADIUS,
    "diameter": const.DIM_DIAMETER,
    "angle": const.DIM_ANGULAR_3P,
}
LIBRECAD_HINT = "LibreCAD leaves out parts of this sheet. Build it with --dxf plain."


def sheet_dxf(sheet: Sheet) -> bytes:
    dxf = new_document()
    dxf.header["$LWDISPLAY"] = 1
    dxf.header["$DIMSTYLE"] = STYLE
    dxf.header["$TEXTSTYLE"] = STYLE
    _define_styles(dxf, sheet.scale)
    space = dxf.modelspace()
    size = Vec2(sheet.paper.width, sheet.paper.height)
    space.reset_limits((0, 0), size)
    space.reset_extents((0, 0, 0), size.vec3)
    dxf.set_modelspace_vport(size.y * 1.05, size / 2)
    later: Additions = defaultdict(list)
    _write(space, [*sheet.frame, *sheet.content], sheet.scale, later)
    _write(space, [m.Text(LIBRECAD_HINT, Vec2(25, 1), 2.5)], sheet.scale)
    space[-1].dxf.invisible = 1  # which LibreCAD alone ignores
    return with_entities(dxf_bytes(dxf), later)


def stamped_dxf(dxf: bytes, stamp: Iterable[m.Mark]) -> bytes:
    layout = VirtualLayout()
    _write(cast(BaseLayout, layout), stamp, scale=1.0)  # a stamp needs no blocks, and so no file
    for entity in layout:
        entity.dxf.color = RED
    return with_entities(dxf, {MODEL_SPACE: list(layout)})


def _define_styles(dxf: Document, scale: float) -> None:
    for name, dashes in m.LINE_TYPES.items():
        dxf.linetypes.add(name, [sum(map(abs, dashes)), *dashes])
    for layer, pen in LAYER_PENS.items():
        colour = LAYER_COLOURS.get(layer, 7)
        dxf.layers.add(layer, color=colour, linetype=pen.line_type, lineweight=line_weight(pen))
    dxf.styles.add(STYLE, font=FONT_FILE).dxf.width = WIDTH_FACTOR
    style = {
        "dimtxsty": STYLE,
        "dimtxt": TEXT_HEIGHT,
        "dimasz": ARROW_LENGTH,
        "dimexo": EXTENSION_GAP,
        "dimexe": EXTENSION_OVERRUN,
        "dimgap": TEXT_LIFT,
        "dimlfac": 1 / scale,
        "dimtad": 1,  # text above the line
        "dimtih": 0,  # and along it
        "dimtoh": 0,
        "dimdec": 2,
        "dimadec": 2,
        "dimzin": 8,  # no trailing zeros
        "dimazin": 2,
        "dimdsep": ord(decimals("0.1")[1]),
    }
    # LibreCAD knows no styles, and measures by the header's values.
    dxf.dimstyles.add(STYLE, dxfattribs=style).copy_to_header(dxf)


def _attributes(pen: m.Pen) -> dict[str, Any]:
    attributes: dict[str, Any] = {"layer": pen.layer}
    if pen is not LAYER_PENS[pen.layer]:
        attributes |= {"lineweight": line_weight(pen), "linetype": pen.line_type}
    return attributes


def _text_attributes(text: m.Text) -> dict[str, Any]:
    shape = {"height": text.height, "width": text.squeeze, "rotation": text.angle}
    return {"layer": text.pen.layer, "style": STYLE, **shape}


def _write(
    layout: BaseLayout, marks: Iterable[m.Mark], scale: float, later: Additions | None = None
) -> None:
    """Plain marks are left for `later`, if that is given."""
    for mark in marks:
        if later is not None and is_plain(mark):
            later[layout.name if isinstance(layout, BlockLayout) else MODEL_SPACE].append(mark)
            continue
        match mark:
            case m.Line():
                layout.add_line(mark.start, mark.end, _attributes(mark.pen))
            case m.Arc() if mark.sweep >= 360:
                layout.add_circle(mark.centre, mark.radius, _attributes(mark.pen))
            case m.Arc():
                angles = (mark.start % 360, (mark.start + mark.sweep) % 360)
                layout.add_arc(mark.centre, mark.radius, *angles, True, _attributes(mark.pen))
            case m.Polyline():
                layout.add_lwpolyline(mark.points, "xy", dxfattribs=_attributes(mark.pen))
            case m.Filled() if len(mark.points) == 3:
                layout.add_solid(mark.points, _attributes(mark.pen))
            case m.Filled():
                fill = layout.add_hatch(const.BYLAYER, _attributes(mark.pen))
                fill.paths.add_polyline_path(mark.points)
            case m.Hatch():
                _write_hatch(layout, mark)
            case m.Text():
                text = layout.add_text(
                    literal(translate(mark.text)), dxfattribs=_text_attributes(mark)
                )
                text.set_placement(mark.at, align=ALIGNMENTS[mark.align])
            case m.Note():
                _write(layout, mark.marks, scale, later)
            case m.Dimension():
                _write_dimension(layout, mark, scale, later)
            case m.Insert():
                _write_insert(layout, mark, scale, later)


def _write_hatch(layout: BaseLayout, mark: m.Hatch) -> None:
    hatch = layout.add_hatch(const.BYLAYER, _attributes(m.Pen.HATCH))
    if mark.spacing:
        # ANSI31 is the pattern that every program knows: lines at 45 degrees, 3.175 apart.
        hatch.set_pattern_fill("ANSI31", const.BYLAYER, mark.angle - 45, mark.spacing / 3.175)
    hatch.paths.add_polyline_path(
        mark.area.exterior.coords[:-1], flags=const.BOUNDARY_PATH_EXTERNAL
    )
    for ring in mark.area.interiors:
        hatch.paths.add_polyline_path(ring.coords[:-1], flags=const.BOUNDARY_PATH_OUTERMOST)


def _write_dimension(
    layout: BaseLayout, mark: m.Dimension, scale: float, later: Additions | None
) -> None:
    picture = layout.doc.blocks.new_anonymous_block("D")
    _write(picture, mark.marks, scale, later)
    flags = const.DIM_BLOCK_EXCLUSIVE | const.DIM_USER_LOCATION_OVERRIDE
    if mark.kind == "ordinate" and math.isclose(abs(mark.direction.x), 1):
        flags |= const.DIM_ORDINATE_TYPE
    attributes = {
        "layer": m.Pen.DIM.layer,
        "dimstyle": STYLE,
        "dimtype": DIMENSION_TYPES[mark.kind] | flags,
        "geometry": picture.name,
        "text": _dimension_text(mark if mark.scale == scale else _typed_out(mark)),
        "text_midpoint": m.extent(m.texts(mark.marks)).centre,
        **_definition_points(mark),
    }
    dimension = layout.new_entity("DIMENSION", attributes)
    if mark.scale != scale:
        override = dimension.override()  # type: ignore[attr-defined]
        override["dimlfac"] = 1 / mark.scale
        override.commit()


def _typed_out(mark: m.Dimension) -> m.Dimension:
    """A program that ignores one dimension's own scale would print a wrong number."""
    if mark.kind == "angle":
        return mark
    reach = mark.measured[1] - mark.measured[0]
    length = reach.magnitude if mark.kind in ("radius", "diameter") else reach.dot(mark.direction)
    return replace(mark, text=mark.text.replace("<>", number(abs(length) / mark.scale)))


def _dimension_text(mark: m.Dimension) -> str:
    """A program that redraws the dimension writes Ø or R before the value by itself."""
    text = "\\P".join(map(translate, mark.text.split("\n")))
    if mark.kind == "radius":
        return text.replace("R<>", "<>")
    if mark.kind == "diameter" and "Ø<>" not in text:
        return "\\P".join(translate(line.text) for line in m.texts(mark.marks))
    return text.replace("Ø<>", "<>") if mark.kind == "diameter" else text


def _definition_points(mark: m.Dimension) -> dict[str, Any]:
    first, second, *rest = mark.measured
    if mark.kind == "linear":
        ends = {"defpoint2": first, "defpoint3": second}
        return {"defpoint": mark.through, "angle": mark.direction.angle_deg, **ends}
    if mark.kind == "ordinate":
        return {"defpoint": first, "defpoint2": second, "defpoint3": mark.through}
    if mark.kind == "angle":
        legs = {"defpoint2": second, "defpoint3": rest[0]}
        return {"defpoint": mark.through, "defpoint4": first, **legs}
    return {"defpoint": first, "defpoint4": second}


def _write_insert(
    layout: BaseLayout, mark: m.Insert, scale: float, later: Additions | None
) -> None:
    if mark.name not in layout.doc.blocks:
        block = layout.doc.blocks.new(mark.name)
        _write(block, mark.picture, scale, later)
        for tag, text in mark.attributes:
            definition = block.add_attdef(tag, dxfattribs=_text_attributes(text))
            definition.set_placement(text.at, align=ALIGNMENTS[text.align])
    insert = layout.add_blockref(mark.name, mark.at, {"layer": m.Pen.TEXT.layer})
    for tag, text in mark.attributes:
        attribute = insert.add_attrib(
            tag, literal(translate(text.text)), dxfattribs=_text_attributes(text)
        )
        attribute.set_placement(mark.at + text.at, align=ALIGNMENTS[text.align])
