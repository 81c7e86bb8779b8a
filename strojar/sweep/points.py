"""Reads `--vary KEY=FROM:TO:STEP` and calculates the design at each value."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from calc.check import Check
from calc.record import Calculation
from strojar.errors import InputError
from strojar.specs.load import Design
from strojar.specs.overrides import split_setting
from strojar.specs.quantities import read_number

MOST_POINTS = 10_000


@dataclass(frozen=True)
class Range:
    key: str
    values: tuple[str, ...]  # as text, so that 0.1 + 0.2 is 0.3


@dataclass(frozen=True)
class SizeName:
    column: str  # its id, member and unit, as in `d_2_mm`
    title: str
    unit: str


@dataclass(frozen=True)
class Point:
    """`refusal` says why a value has no result."""

    value: str
    headline: dict[str, str] = field(default_factory=dict)
    sizes: dict[SizeName, float] = field(default_factory=dict)
    checks: tuple[Check, ...] = ()
    cautions: tuple[str, ...] = ()
    refusal: str = ""

    @property
    def ok(self) -> bool:
        return not self.refusal and all(check.ok for check in self.checks)

    @property
    def tightest(self) -> Check | None:
        """A check that fails comes before any that passes."""
        ranked = [check for check in self.checks if check.margin is not None or not check.ok]
        return min(ranked, key=lambda check: (check.ok, check.margin or 0), default=None)


def read_range(text: str) -> Range:
    """TO is included where a step lands on it. The range may run downwards."""
    key, _, limits = text.partition("=")
    numbers = [number.strip() for number in limits.split(":")]
    is_key = all(key.strip().split("."))
    if not is_key or len(numbers) != 3 or any(read_number(each) is None for each in numbers):
        raise InputError(f"--vary {text}: write KEY=FROM:TO:STEP, such as torque_Nm=20:200:10.")
    start, end, step = (Decimal(repr(read_number(number))) for number in numbers)
    if not step or (step < 0 and end > start):
        raise InputError(f"--vary {text}: a step of {step} never gets from {start} to {end}.")
    step = abs(step).copy_sign(end - start)
    if (end - start) / step >= MOST_POINTS:
        raise InputError(f"--vary {text}: has over {MOST_POINTS} points. Take a larger step.")
    values = (start + count * step for count in range(int((end - start) / step) + 1))
    return Range(key.strip(), tuple(f"{value.normalize():f}" for value in values))


def calculate_points(load: Callable[[str], Design], swept: Range) -> Iterator[Point]:
    """`load` reads the spec with one more setting. It is needed only until a value is valid."""
    key = swept.key
    path, _ = split_setting(f"{key}=")
    design = None
    for value in swept.values:
        try:
            design = design.with_setting(path, value) if design else load(f"{key}={value}")
            yield _point(value, design.calculate())
        except InputError as error:
            yield Point(value, refusal=str(error).replace(f"--set: {key}:", f"--vary: {key}:"))


def _point(value: str, calculation: Calculation[Any]) -> Point:
    sizes = {}
    for step in (step for step in calculation.steps if step.is_size):
        for member, size in enumerate(step.values, start=1):
            number = str(member) if len(step.values) > 1 else ""
            column = "_".join(filter(None, (step.id, number, step.unit)))
            if size is not None:
                sizes[SizeName(column, f"{step.title} {number}".strip(), step.unit)] = size
    cautions = tuple(calculation.record.cautions)
    calculation.record.discard()
    return Point(value, calculation.headline, sizes, calculation.checks, cautions)
