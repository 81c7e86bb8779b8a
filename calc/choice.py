"""Chooses a size by trying each with the same calculation that the report will print."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from typing import Literal, TypeVar

from calc.check import Check
from calc.record import CalculationError, Record
from calc.spec import AUTO

Candidate = TypeVar("Candidate")


def candidates(
    size: Candidate | Literal["auto"], series: Iterable[Candidate]
) -> Sequence[Candidate]:
    """The series for a size that is left to `auto`; a pinned size is the only candidate."""
    return list(series) if size == AUTO else [size]


def failures(record: Record, note: Callable[[Record], object]) -> list[Check]:
    """The checks that fail when `note` writes into a scratch copy, so `given:` counts here too."""
    scratch = Record(record.given, record.advice)
    note(scratch)
    scratch.discard()
    return [check for check in scratch.checks if not check.ok]


def smallest(
    record: Record, sizes: Iterable[Candidate], note: Callable[[Record, Candidate], object]
) -> Candidate:
    """The first size that passes every check; failing that, the one that falls least short.

    A size that cannot be calculated is passed over, and that is an error only if all are.
    """
    shortfalls: list[tuple[float, Candidate]] = []
    refusal = CalculationError("there is no standard size to choose from")
    for size in sizes:
        try:
            failed = failures(record, lambda scratch: note(scratch, size))  # noqa: B023
        except CalculationError as error:
            refusal = error
            continue
        if not failed:
            return size
        shortfalls.append((sum(map(shortfall, failed)), size))
    if not shortfalls:
        raise refusal
    return min(shortfalls, key=lambda pair: pair[0])[1]


def first_passing(sizes: Sequence[Candidate], passes: Callable[[Candidate], bool]) -> Candidate:
    """By bisection, for a series in which all after the first pass too; failing that, the last."""
    return sizes[bisect_left(sizes, True, hi=len(sizes) - 1, key=passes)]


def shortfall(check: Check) -> float:
    return -(check.margin or check.reserve)
