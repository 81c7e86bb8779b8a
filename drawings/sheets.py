"""The way in: from a number on the bill of materials to its finished sheets."""

from collections.abc import Sequence
from dataclasses import replace

from assemblies.bom import Row
from assemblies.machine import Machine
from assemblies.tree import Assembly, Weldment
from drawings.assembly.instructions import (
    instructions_drawing,
    needs_instructions,
)
from drawings.assembly.lint import assembly_faults
from drawings.assembly.plan import assembly_drawing
from drawings.families import part_drawing
from drawings.families.casting import TOLERANCE as AS_CAST
from drawings.layout.arrange import arrange, arrange_series
from drawings.layout.drawing import Sheet
from drawings.lint.completeness import completeness_faults
from drawings.lint.legibility import legibility_faults
from drawings.lint.tidiness import tidiness_faults
from drawings.output.dxf import sheet_dxf, stamped_dxf
from drawings.output.pdf import DrawnSheet, bind_pdf
from drawings.output.svg import stamped_svg, svg_page
from drawings.paper.stamp import stamp_marks, watermark
from drawings.paper.title_block import Signatures, Title
from drawings.weldment.lint import weldment_faults
from drawings.weldment.machined import machined_sheets
from drawings.weldment.plan import TOLERANCE, weldment_drawing
from languages import translate
from parts.casting import Casting
from parts.part import Part

__all__ = [
    "DrawingError",
    "DrawnSheet",
    "Signatures",
    "bind_pdf",
    "draw",
    "draw_part",
    "stamp",
    "title_of",
]


class DrawingError(Exception):
    """A sheet cannot be made. The message names the part or assembly."""


def title_of(machine: Machine, number: str, signatures: Signatures) -> Title:
    row = machine.bom.row(number)
    return Title(
        number=number,
        name=row.name,
        mass_kg=row.mass_kg,
        material=row.material,
        stock=row.stock,
        parent=row.parent,
        item=str(row.item or ""),
        quantity=str(machine.bom.total(number)),
        document_type="Part drawing" if row.part else "Assembly drawing",
        signatures=signatures,
    )


def draw(machine: Machine, number: str, signatures: Signatures) -> list[DrawnSheet]:
    """The sheets of a made part, weldment or assembly."""
    row, title = machine.bom.row(number), title_of(machine, number, signatures)
    try:
        node = row.nodes[0]
        if isinstance(node, Weldment):
            return draw_weldment(node, machine.bom.items(number), title)
        if isinstance(node, Assembly):
            return draw_assembly(node, machine.bom.items(number), title)
        if node.blank:
            blanks = machine.bom.blanks(number)
            sheets, faults = machined_sheets(node.part, node.blank, blanks, title)
            return finished(sheets, title, faults)
        return draw_part(node.part, title)
    except Exception as error:  # the kernel's errors share no narrower base class
        raise DrawingError(
            f"{number} {row.name} cannot be drawn: {str(error) or type(error).__name__}"
        ) from error


def stamp(sheet: DrawnSheet) -> DrawnSheet:
    """The same sheet marked NOT FOR MANUFACTURE. Nothing is drawn again."""
    marks = stamp_marks(sheet.paper)
    svg = stamped_svg(sheet.svg, sheet.paper, marks, watermark(sheet.paper))
    return replace(sheet, dxf=stamped_dxf(sheet.dxf, marks), svg=svg)


def draw_casting(casting: Casting, title: Title) -> list[DrawnSheet]:
    raw = casting.as_cast
    raw_title = replace(title, document_type="As cast", tolerance=AS_CAST, mass_kg=raw.mass_kg)
    states = ((raw, raw_title), (casting, replace(title, document_type="As machined")))
    cast, machined = arrange_series([(part_drawing(part), own) for part, own in states])
    faults = completeness_faults(raw, cast) + completeness_faults(casting, machined)
    return finished([*cast, *machined], title, faults)


def draw_part(part: Part, title: Title) -> list[DrawnSheet]:
    if isinstance(part, Casting):
        return draw_casting(part, title)
    sheets = arrange(part_drawing(part), title)
    return finished(sheets, title, completeness_faults(part, sheets))


def draw_assembly(assembly: Assembly, items: Sequence[Row], title: Title) -> list[DrawnSheet]:
    drawings = [(assembly_drawing(assembly, items), title)]
    if needs_instructions(assembly, items):
        steps = replace(title, document_type="Assembly steps")
        drawings.append((instructions_drawing(assembly, items), steps))
    sheets = [sheet for series in arrange_series(drawings) for sheet in series]
    return finished(sheets, title, assembly_faults(title.number, items, sheets))


def draw_weldment(weldment: Weldment, items: Sequence[Row], title: Title) -> list[DrawnSheet]:
    title = replace(title, document_type="Weldment drawing", tolerance=TOLERANCE)
    sheets = arrange(weldment_drawing(weldment, items), title)
    return finished(sheets, title, weldment_faults(title.number, weldment, items, sheets))


def finished(sheets: Sequence[Sheet], title: Title, faults: Sequence[str]) -> list[DrawnSheet]:
    """Lint and write sheets. `faults` concern them all, and are reported with the first."""
    drawn = []
    for index, sheet in enumerate(sheets):
        findings = (*(faults if index == 0 else ()), *legibility_faults(sheet))
        page = svg_page(sheet)
        name = f"{sheet.name} {translate(title.name)}"
        content = sheet_dxf(sheet)
        file, remarks = f"{sheet.name}.dxf", tuple(tidiness_faults(sheet))
        drawn.append(DrawnSheet(file, name, content, page, sheet.paper, findings, remarks))
    return drawn
