"""What the jobs of one build share, and the jobs that give it their results."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from assemblies.checks import check_machine
from assemblies.kinds import assemble
from assemblies.machine import Machine
from calc.check import Check
from calc.record import Calculation
from calc.spec import Spec
from drawings.assembly.plan import front_eye
from drawings.sheets import DrawingError, DrawnSheet, Signatures, bind_pdf, draw
from drawings.views.eye import Eye
from drawings.views.shaded import png, shaded
from parts.errors import as_model_error
from parts.part import Part, geometry_of
from strojar.documents import write_paper_template
from strojar.errors import InputError
from strojar.own.kind import OwnKind
from strojar.report import write_report
from strojar.specs.kinds import AnyKind
from strojar.writers.cut import cut_file, is_flat
from strojar.writers.step import step_file

PICTURE_PIXELS = 800


@dataclass(frozen=True)
class Drawn:
    """The sheets of one number, what is wrong with them, and a part's other files by name."""

    sheets: list[DrawnSheet]
    findings: list[str]
    files: dict[str, bytes]


@dataclass
class Site:
    """A forked worker inherits it. A spawned one gets `spec`, and works the rest out once."""

    kind: AnyKind
    spec: Spec  # as the user gave it
    calculation: Calculation[Any]
    folder: Path
    token: str = field(default_factory=secrets.token_hex)

    def __reduce__(self) -> tuple[Any, ...]:
        return _site_in_worker, (self.token, self.kind, self.spec, self.folder)

    @property
    def is_own(self) -> bool:
        return isinstance(self.kind, OwnKind)

    @cached_property
    def machine(self) -> Machine:
        kind, sizes = self.kind, self.calculation.sizes
        own = kind.assemble(sizes) if isinstance(kind, OwnKind) else None
        with as_model_error("the parts do not go together"):
            machine = own or assemble(kind.name, sizes)
            _ = machine.bom
        return machine

    @cached_property
    def signatures(self) -> Signatures:
        return Signatures.of(self.spec.title_block)

    @cached_property
    def parts(self) -> list[Part]:
        """Each once, with those that stand in for them in views."""
        members = self.machine.root.members()
        return list(dict.fromkeys(p for m in members for p in (m.part, m.part.conventional)))

    def geometry(self, index: int) -> dict[str, object]:
        return geometry_of(self.parts[index])

    def check(self) -> list[Check]:
        with as_model_error("it cannot be checked", unless=(InputError,)):
            return check_machine(self.machine)

    def draw(self, number: str) -> Drawn:
        part, files = self.machine.bom.row(number).part, {}
        if part:
            files[f"parts/{number}.step"] = self.step(number)
            if is_flat(part):
                files[f"cut/{number}.dxf"] = cut_file(part)
        try:
            sheets = draw(self.machine, number, self.signatures)
        except DrawingError as error:
            return Drawn([], [str(error)], files)
        return Drawn(sheets, [finding for sheet in sheets for finding in sheet.findings], files)

    def step(self, number: str) -> bytes:
        return step_file(self.machine.bom, number, self.spec.title_block.date)

    def picture(self) -> bytes:
        root = self.machine.root
        front = front_eye(root)
        eye = Eye.looking_from(front.towards + front.right * 0.9 + front.up * 0.45, front.up)
        return png(shaded(list(root.members()), eye, PICTURE_PIXELS))

    def write_report(self, model_checks: Sequence[Check], mass_kg: float, picture: bytes) -> None:
        calculation, path = self.calculation, self.folder / "report.pdf"
        write_report(path, calculation, model_checks, self.spec.title_block, mass_kg, picture)
        passed = calculation.ok and all(check.ok for check in model_checks)
        write_paper_template(calculation, self.folder, stamped=not passed)

    def bind(self, sheets: Sequence[DrawnSheet]) -> bytes:
        return bind_pdf(sheets, self.spec.title_block.date)


_SITES: dict[str, Site] = {}


def _site_in_worker(token: str, kind: AnyKind, spec: Spec, folder: Path) -> Site:
    if token not in _SITES:
        _SITES[token] = Site(kind, spec, kind.calculate(spec), folder, token)
    return _SITES[token]
