"""report.pdf: the calculation, typeset. All text reaches the template as data, never as markup."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from calc.check import Check
from calc.record import Calculation
from calc.spec import TitleBlock
from strojar.report.content import report_content
from strojar.report.typesetting import typeset
from strojar.report.widths import lines_of


def write_report(
    path: Path,
    calculation: Calculation[Any],
    model_checks: Sequence[Check],
    title_block: TitleBlock,
    mass_kg: float | None,
    picture: bytes | None = None,
) -> None:
    """`picture` is a PNG of the model for the front page. Equal arguments give equal bytes."""
    content = report_content(calculation, model_checks, title_block, mass_kg)
    content["has_picture"] = picture is not None
    for row in (row for section in content["sections"] for row in section["rows"]):
        if row["kind"] == "step":
            row["equations"] = [(name, lines_of(name, sides)) for name, *sides in row["equations"]]
    path.write_bytes(typeset("main.typ", content, picture))
