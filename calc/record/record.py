"""The record of one calculation: each step is noted once, as it is worked out."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from calc.check import Check, Relation
from calc.record.entries import Comparison, Diagram, Entry, Origin, Step, Table
from calc.record.errors import CalculationError, UnknownGivenError
from calc.record.terms import Number, Operand, Symbol, Term, Values, as_term

Plain = float | Sequence[float | None]
"""A number, or one for each member."""

TEMPERATURE = "°C"
ANGLE = "deg"
SETTLED = 1e-11
MOST_ITERATIONS = 200


class Record:
    """Sections of steps and checks.

    `given` replaces computed, assumed and table values by id. `advice` replaces the remedies of
    checks by name, so that a machine can name its own keys where an element cannot.
    """

    def __init__(
        self, given: Mapping[str, Plain] | None = None, advice: Mapping[str, str] | None = None
    ) -> None:
        self.given = given or {}
        self.advice = advice or {}
        self.sections: list[Section] = []
        self.steps: dict[str, Step] = {}
        self.checks: list[Check] = []
        self.cautions: list[str] = []

    def section(
        self,
        title: str,
        prefix: str = "",
        *,
        source: str = "",
        note: str = "",
        members: Sequence[str] = (),
    ) -> Section:
        """Start a section whose ids read `PREFIX.NAME`; `source` is its formulas' default."""
        section = Section(self, title, prefix, source, note, tuple(members))
        self.sections.append(section)
        return section

    def caution(self, text: str) -> None:
        """Tell the user, beside the verdict, of a check left out or a table read at its edge."""
        if text not in self.cautions:
            self.cautions.append(text)

    @property
    def ok(self) -> bool:
        return all(check.ok for check in self.checks)

    def discard(self) -> None:
        """For one that is never printed. Its sections refer back to it, and keep it in memory."""
        self.sections.clear()

    def refuse_unknown_given(self) -> None:
        """To be called when the calculation is complete and so every id is known."""
        for id in self.given:
            if id not in self.steps:
                raise UnknownGivenError(id, self.steps)


class Section:
    """Notes steps and returns each as a symbol for later formulas.

    A step's `name` is also its printed symbol unless `symbol` says otherwise; Greek letters are
    spelt out, as in `sigma_F`. Angles are noted in degrees, and their symbols act as radians.
    """

    def __init__(
        self,
        record: Record,
        title: str,
        prefix: str,
        source: str,
        note: str,
        members: tuple[str, ...],
    ) -> None:
        self.record = record
        self.title = title
        self.prefix = prefix
        self.source = source
        self.note = note
        self.members = members
        self.entries: list[Entry] = []

    @property
    def member_titles(self) -> list[str]:
        """In words: `shaft.support_A` reads as "support A"."""
        return [member.rpartition(".")[2].replace("_", " ") for member in self.members]

    def followed_by(self, title: str, *, source: str = "", note: str = "") -> Section:
        """A new section with the same prefix and members."""
        return self.record.section(
            title, self.prefix, source=source, note=note, members=self.members
        )

    def input(
        self, name: str, title: str, value: Plain, unit: str = "", *, key: str, symbol: str = ""
    ) -> Symbol:
        """The value of the spec's `key`."""
        self._refuse_given(name, key)
        return self._note(name, symbol, title, value, unit, "input", key)

    def input_or(
        self,
        name: str,
        title: str,
        value: Plain | None,
        default: Plain | Term,
        unit: str = "",
        *,
        key: str,
        source: str = "",
        symbol: str = "",
    ) -> Symbol:
        """The spec's optional `key`, or else `default`, which is assumed if it has no `source`."""
        if value is not None:
            return self.input(name, title, value, unit, key=key, symbol=symbol)
        if not source:
            return self.assume(name, title, default, unit, why=f"or set {key}", symbol=symbol)
        if isinstance(default, Term):
            return self.compute(name, title, default, unit, source=source, symbol=symbol)
        return self.look_up(name, title, default, unit, source=source, symbol=symbol)

    def size(
        self,
        name: str,
        title: str,
        value: Plain,
        unit: str = "",
        *,
        key: str,
        pinned: bool,
        symbol: str = "",
    ) -> Symbol:
        """A size that the calculation chose, unless the spec's `key` pinned it."""
        self._refuse_given(name, key)
        origin: Origin = "input" if pinned else "chosen"
        return self._note(name, symbol, title, value, unit, origin, key, is_size=True)

    def look_up(
        self, name: str, title: str, value: Plain, unit: str = "", *, source: str, symbol: str = ""
    ) -> Symbol:
        """A value from a table or a catalogue. One that has no `source` counts as assumed."""
        origin: Origin = "chosen" if source else "assumed"
        return self._note(name, symbol, title, value, unit, origin, source)

    def assume(
        self,
        name: str,
        title: str,
        value: Plain | Term,
        unit: str = "",
        *,
        why: str = "",
        symbol: str = "",
    ) -> Symbol:
        """A value, or a rule, for which there is no source."""
        if isinstance(value, Term):
            return self._note(name, symbol, title, _shown(value, unit), unit, "assumed", why, value)
        return self._note(name, symbol, title, value, unit, "assumed", why)

    def compute(
        self,
        name: str,
        title: str,
        formula: Term,
        unit: str = "",
        *,
        source: str = "",
        symbol: str = "",
    ) -> Symbol:
        values = _shown(formula, unit)
        source = source or self.source
        return self._note(name, symbol, title, values, unit, "computed", source, formula)

    def iterate(
        self,
        name: str,
        title: str,
        formula: Callable[[Term], Term],
        unit: str = "",
        *,
        start: Term,
    ) -> Symbol:
        """Solve x = formula(x) by repeating it from `start`."""
        guess = Symbol(self._id(name), name, start.values, unit)
        for _ in range(MOST_ITERATIONS):
            result = formula(guess)
            if _settled(guess, result):
                return self.compute(name, title, result, unit)
            guess = Symbol(guess.id, name, result.values, unit)
        return self.compute(name, title, Number(math.nan), unit)

    def check(
        self,
        name: str,
        title: str,
        value: Symbol,
        relation: Relation,
        limit: Operand,
        *,
        remedy: str,
    ) -> None:
        """Hold `value` against `limit`; `remedy` becomes the detail of a check that fails.

        A pair gives one check `MEMBER.NAME` for each member that has both value and limit.
        """
        bound = as_term(limit)
        members = max(len(value.values), len(bound.values))
        for member in range(members):
            actual, allowed = value.at(member), bound.at(member)
            if actual is None or allowed is None:
                continue
            if value.unit == ANGLE:
                actual, allowed = math.degrees(actual), math.degrees(allowed)
            id, text = self._id(name), title
            if members > 1:
                id, text = (
                    f"{self.members[member]}.{name}",
                    f"{title}, {self.member_titles[member]}",
                )
            check = Check(id, text, actual, relation, allowed, value.unit)
            if not check.ok:
                check = replace(check, detail=self.record.advice.get(name, remedy))
            self.record.checks.append(check)
            self.entries.append(Comparison(check, value, bound, member))

    def draw(self, diagram: Diagram) -> None:
        self.entries.append(diagram)

    def tabulate(self, table: Table) -> None:
        self.entries.append(table)

    def _id(self, name: str) -> str:
        return f"{self.prefix}.{name}" if self.prefix else name

    def _refuse_given(self, name: str, key: str) -> None:
        id = self._id(name)
        if id in self.record.given:
            raise CalculationError(f"'{id}' has a key of its own: set '{key}'", ("given", id))

    def _note(
        self,
        name: str,
        symbol: str,
        title: str,
        value: Plain,
        unit: str,
        origin: Origin,
        source: str,
        formula: Term | None = None,
        *,
        is_size: bool = False,
    ) -> Symbol:
        id, record = self._id(name), self.record
        if id in record.steps:
            raise RuntimeError(f"the step '{id}' is noted twice")
        values = _values(value)
        is_list = len(values) > 1 or (formula.is_list if formula else isinstance(value, Sequence))
        origins = (origin,) * len(values)
        if id in record.given:
            given = _given_values(id, record.given[id], values, unit)
            origins = tuple(origin if new is None else "given" for new in given)
            values = tuple(
                old if new is None else new for old, new in zip(values, given, strict=True)
            )
        for each in values:
            if each is not None and not math.isfinite(each):
                raise _no_result(id, title, bool(record.given))
        step = Step(
            id, symbol or name, title, values, unit, origins, source, formula, is_size, is_list
        )
        record.steps[id] = step
        self.entries.append(step)
        return symbol_of(step)


def symbol_of(step: Step) -> Symbol:
    values = step.values
    if step.unit == ANGLE:
        values = tuple(None if value is None else math.radians(value) for value in values)
    return Symbol(step.id, step.symbol, values, step.unit, step.is_list)


def _values(value: Plain) -> Values:
    if isinstance(value, tuple):  # most are, and the test for a sequence is slow
        return value
    return tuple(value) if isinstance(value, Sequence) else (value,)


def _shown(formula: Term, unit: str) -> Values:
    if unit != ANGLE:
        return formula.values
    return tuple(None if value is None else math.degrees(value) for value in formula.values)


def _settled(guess: Term, result: Term) -> bool:
    pairs = ((guess.at(member), new) for member, new in enumerate(result.values))
    return all(old is None or new is None or abs(new - old) < SETTLED for old, new in pairs)


def _given_values(id: str, given: Plain, replaced: Values, unit: str) -> Values:
    """One number holds for every member that has such a value; None keeps a member's own."""
    key = ("given", id)
    values = _values(given)
    if not isinstance(given, Sequence):
        values *= len(replaced)
    if len(values) != len(replaced):
        wanted = "one number" if len(replaced) == 1 else f"one number or {len(replaced)}"
        raise CalculationError(f"'{id}' takes {wanted}, not a list of {len(values)}", key)
    for new, old in zip(values, replaced, strict=True):
        if new is None or old is None or old <= 0 or unit == TEMPERATURE:
            continue
        if new < 0 or (new == 0 and unit == "mm"):
            raise CalculationError(f"'{id}' must be greater than zero", key)
    return tuple(None if old is None else new for new, old in zip(values, replaced, strict=True))


def _no_result(id: str, title: str, has_given: bool) -> CalculationError:
    message = f"'{id}' ({title}) cannot be calculated from"
    if has_given:
        return CalculationError(f"{message} the values under 'given'", ("given",))
    return CalculationError(f"{message} these inputs")
