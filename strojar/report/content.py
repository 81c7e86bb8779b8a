"""What the report says, as plain data for the template, in the language of the build."""

import math
from collections.abc import Sequence
from typing import Any

from calc.check import Check
from calc.record import Calculation, Comparison, Diagram, Section, Step, Symbol, Table
from calc.record.terms import Each, Number, member_name
from calc.spec import TitleBlock
from languages import decimals, translate
from strojar.report.diagrams import diagram_content
from strojar.report.formulas import (
    Node,
    figure,
    number_node,
    quantity,
    symbol_node,
    with_numbers,
    with_symbols,
)
from strojar.summary import mass_in_words

Data = dict[str, Any]

TIGHTEST_SHOWN = 6
RELATIONS = {"<=": "≤", ">=": "≥"}


def report_content(
    calculation: Calculation[Any],
    model_checks: Sequence[Check],
    title_block: TitleBlock,
    mass_kg: float | None,
) -> Data:
    checks = [*calculation.checks, *model_checks]
    sections = calculation.record.sections
    sizes = dict(calculation.headline)
    if mass_kg is not None:
        sizes["Mass"] = mass_in_words(mass_kg)
    passing = (check for check in calculation.checks if check.ok and check.margin is not None)
    tightest = sorted(passing, key=lambda check: check.margin or 0)[:TIGHTEST_SHOWN]
    return {
        "title": translate(calculation.title),
        "title_block": title_block.model_dump(mode="json"),
        "requirements": _requirements(sections[0]),
        "sizes": [(translate(name), translate(size)) for name, size in sizes.items()],
        "failures": [_check(check) for check in checks if not check.ok],
        "tightest": [_check(check) for check in tightest],
        "cautions": [*map(translate, calculation.record.cautions)],
        "basis": [*map(translate, calculation.basis)],
        "assumed": sum(step.origin == "assumed" for step in calculation.steps),
        "sections": [_section(section) for section in sections],
        "checks": [_check(check) for check in calculation.checks],
        "model_checks": [_check(check) for check in model_checks],
    }


def _requirements(section: Section) -> list[tuple[str, str]]:
    separator = ", " if decimals("0.1") == "0.1" else "; "
    return [
        (
            translate(step.title),
            separator.join(quantity(each, step.unit) for each in step.values if each is not None),
        )
        for step in section.entries
        if isinstance(step, Step) and step.origin == "input"
    ]


def _check(check: Check) -> Data:
    margin = check.margin
    if margin is not None and not math.isfinite(margin):
        margin = None
    return {
        "id": check.id,
        "title": translate(check.title),
        "value": quantity(check.value, check.unit),
        "relation": RELATIONS[check.relation],
        "limit": quantity(check.limit, check.unit),
        "margin": margin,
        "percent": "" if margin is None else f"{figure(round(100 * margin, 1))}\u00a0%",
        "ok": check.ok,
        "detail": translate(check.detail),
    }


def _section(section: Section) -> Data:
    entries = section.entries
    rows = [
        _step(entry) if isinstance(entry, Step) else _comparison(entry)
        for entry in entries
        if isinstance(entry, Step | Comparison)
    ]
    numbered = (
        translate(f"{number} is the {name}")
        for number, name in enumerate(section.member_titles, start=1)
    )
    return {
        "title": translate(section.title),
        "note": translate(section.note),
        "members": ", ".join(numbered),
        "rows": rows,
        "diagrams": [diagram_content(entry) for entry in entries if isinstance(entry, Diagram)],
        "tables": [_table(entry) for entry in entries if isinstance(entry, Table)],
    }


def _table(table: Table) -> Data:
    def printed(cell: str | float | None) -> str:
        if isinstance(cell, str):
            return translate(cell)
        return "" if cell is None else figure(cell)

    columns = zip(*table.rows, strict=True)
    return {
        "title": translate(table.title),
        "headers": [*map(translate, table.headers)],
        "rows": [[printed(cell) for cell in row] for row in table.rows],
        "numeric": [any(isinstance(cell, int | float) for cell in column) for column in columns],
    }


def _step(step: Step) -> Data:
    return {
        "kind": "step",
        "id": step.id,
        "title": translate(step.title),
        "origin": step.origin,
        "source": _source(step),
        "equations": equations(step),
    }


def _source(step: Step) -> str:
    if step.origin == "given":
        return translate("replaced in the spec")
    is_key = step.origin == "input" or step.is_size
    return step.source if is_key else translate(step.source)


def equations(step: Step) -> list[list[Node]]:
    """Each equation is a chain of equal things: symbol, formula, numbers put in, result.

    Members share a chain where all of it is the same, and the formula where only that is.
    """
    members = [member for member, value in enumerate(step.values) if value is not None]
    if len(step.values) == 1:
        return [[symbol_node(step.symbol), *_sides(step, 0, indexed=False)]]

    def named(member: int) -> Node:
        return symbol_node(member_name(step.symbol, member))

    if len(members) > 1:
        first, *others = (_sides(step, member, indexed=False) for member in members)
        if all(sides == first for sides in others):
            return [[*map(named, members), *first]]
        if all(len(sides) == len(first) == 3 and sides[0] == first[0] for sides in others):
            worked = zip(members, (first, *others), strict=True)
            own = [[named(member), *sides[1:]] for member, sides in worked]
            return [[symbol_node(step.symbol), first[0]], *own]
    return [[named(member), *_sides(step, member, indexed=True)] for member in members]


def _sides(step: Step, member: int, *, indexed: bool) -> list[Node]:
    """Formula, numbers put in and result, leaving out what would only repeat the result."""
    value = step.values[member]
    assert value is not None
    number = number_node(value, step.unit)
    result = ("result", number, "" if step.unit == "deg" else translate(step.unit))
    formula = step.formula.formulas[member] if isinstance(step.formula, Each) else step.formula
    if formula is None or isinstance(formula, Number) or step.origins[member] == "given":
        return [result]
    symbols = with_symbols(formula, member, indexed=indexed)
    sides = dict.fromkeys((symbols, with_numbers(formula, member)))
    return [*(side for side in sides if side not in (number, ("fence", "()", number))), result]


def _comparison(comparison: Comparison) -> Data:
    member = comparison.member
    terms = (comparison.value, comparison.limit)
    value, limit = (
        with_symbols(term, member, indexed=True) if isinstance(term, Symbol) else None
        for term in terms
    )
    return {"kind": "check", "symbols": (value, limit), **_check(comparison.check)}
