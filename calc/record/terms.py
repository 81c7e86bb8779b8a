"""Arithmetic that remembers its formula, so that the one printed is the one evaluated.

A term has one value, or one for each member of a pair such as two gears. Arithmetic acts member
by member. None marks a member that has no such value (a rack has no diameter) and spreads; NaN
marks a result that does not exist (the root of a negative number). Angles are in radians.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator
from functools import cache
from typing import TypeAlias

Values: TypeAlias = tuple[float | None, ...]
Operand: TypeAlias = "Term | float"


def _operator(name: str, function: Callable[..., float]) -> Callable[[Term, Operand], Term]:
    """Does what `Operation` does, in a third of the time. Choosing sizes is mostly this."""

    def apply(left: Term, right: Operand) -> Term:
        if not isinstance(right, Term):
            right = Number(right)
        operation = _blank(Operation)
        operation.name = name
        operation.operands = left, right
        operation.is_list = left.is_list or right.is_list
        firsts, seconds = left.values, right.values
        try:
            if len(firsts) == 1 == len(seconds):
                operation.values = (function(firsts[0], seconds[0]),)
            elif len(firsts) <= 2 >= len(seconds):
                driver = function(firsts[0], seconds[0])
                operation.values = driver, function(firsts[-1], seconds[-1])
            else:
                operation.values = _by_member(function, operation.operands)
        except (TypeError, ArithmeticError, ValueError):
            operation.values = _by_member(function, operation.operands)
        return operation

    return apply


_blank = object.__new__


class Term:
    __slots__ = ("is_list", "values")
    is_list: bool  # it is, or comes from, a list, even one of a single value
    values: Values

    @property
    def value(self) -> float:
        """The value of a term that has exactly one."""
        (value,) = self.values
        if value is None:
            raise ValueError("this member has no such value")
        return value

    def at(self, member: int) -> float | None:
        """A single value holds for every member."""
        return self.values[member if len(self.values) > 1 else 0]

    def symbols(self) -> Iterator[Symbol]:
        yield from ()

    __add__ = _operator("+", operator.add)
    __sub__ = _operator("-", operator.sub)
    __mul__ = _operator("*", operator.mul)
    __truediv__ = _operator("/", operator.truediv)
    __pow__ = _operator("^", math.pow)

    def __radd__(self, other: float) -> Term:
        return Number(other) + self

    def __rsub__(self, other: float) -> Term:
        return Number(other) - self

    def __rmul__(self, other: float) -> Term:
        return Number(other) * self

    def __rtruediv__(self, other: float) -> Term:
        return Number(other) / self

    def __rpow__(self, other: float) -> Term:
        return Number(other) ** self

    def __neg__(self) -> Term:
        return Operation("neg", operator.neg, self)


class Number(Term):
    """A plain number in a formula, or a named constant such as π."""

    __slots__ = ("name",)

    def __init__(self, value: float, name: str = "") -> None:
        self.values = (value,)
        self.is_list = False
        self.name = name


class Symbol(Term):
    """A recorded value, as later formulas use it. `name` is BASE or BASE_SUBSCRIPT."""

    __slots__ = ("id", "name", "unit")

    def __init__(
        self, id: str, name: str, values: Values, unit: str, is_list: bool = False
    ) -> None:
        self.is_list = is_list
        self.id = id
        self.name = name
        self.values = values
        self.unit = unit

    def symbols(self) -> Iterator[Symbol]:
        yield self

    def __getitem__(self, member: int) -> Symbol:
        """One member's value: `z[0]` prints as z with the subscript 1."""
        if len(self.values) == 1:
            return Symbol(self.id, self.name, self.values, self.unit)
        return Symbol(self.id, member_name(self.name, member), (self.values[member],), self.unit)


class Operation(Term):
    """An operator or a function applied to its operands."""

    __slots__ = ("name", "operands")
    operands: tuple[Term, ...]

    def __init__(self, name: str, function: Callable[..., float], *operands: Operand) -> None:
        self.name = name
        if len(operands) == 1 and isinstance(only := operands[0], Term):  # as most are
            self.operands, self.is_list = (only,), only.is_list
            try:
                self.values = tuple(map(function, only.values))
            except (TypeError, ArithmeticError, ValueError):
                self.values = _by_member(function, self.operands)
            return
        self.operands = tuple(map(as_term, operands))
        self.is_list = True in [operand.is_list for operand in self.operands]
        self.values = _by_member(function, self.operands)

    def symbols(self) -> Iterator[Symbol]:
        for operand in self.operands:
            yield from operand.symbols()


class Each(Term):
    """A formula of its own for each member; None for a member that has no such value."""

    __slots__ = ("formulas",)

    def __init__(self, *formulas: Operand | None) -> None:
        self.formulas = tuple(None if each is None else as_term(each) for each in formulas)
        self.is_list = any(formula.is_list for formula in self.formulas if formula is not None)
        self.values = tuple(
            None if formula is None else formula.at(member)
            for member, formula in enumerate(self.formulas)
        )

    def symbols(self) -> Iterator[Symbol]:
        for formula in self.formulas:
            if formula is not None:
                yield from formula.symbols()


def _by_member(function: Callable[..., float], operands: tuple[Term, ...]) -> Values:
    columns = [operand.values for operand in operands]
    if len(columns) > 1:
        members = max(map(len, columns))
        columns = [column * members if len(column) == 1 else column for column in columns]
    values = []
    for arguments in zip(*columns, strict=True):
        try:
            values.append(None if None in arguments else function(*arguments))
        except (ArithmeticError, ValueError):
            values.append(math.nan)
    return tuple(values)


def as_term(operand: Operand) -> Term:
    return operand if isinstance(operand, Term) else Number(operand)


@cache
def member_name(name: str, member: int) -> str:
    """Members count from 1 in print: d becomes d_1, d_a becomes d_a1, t_root becomes t_root_1."""
    subscript = name.partition("_")[2]
    joint = "" if len(subscript) == 1 and subscript.isalpha() else "_"
    return f"{name}{joint}{member + 1}"
