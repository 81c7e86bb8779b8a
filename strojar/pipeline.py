"""Models, checks and draws a calculated design, and writes every file into an empty folder."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

import numpy as np

from assemblies.bom import Row
from assemblies.description import described
from assemblies.machine import Machine
from assemblies.tree import Member
from calc.check import Check
from calc.clash import Clash, ClashCheck
from drawings.output.plain_dxf import plain_dxf
from drawings.paper.formats import Format
from drawings.paper.lettering import font
from drawings.sheets import DrawnSheet, stamp, title_of
from parts.part import adopt
from parts.store import storing
from strojar.cache import Cache
from strojar.documents import Outcome, write_files, write_results
from strojar.kernel import load_kernel
from strojar.options import Options
from strojar.page import write_page
from strojar.page.model import page_model
from strojar.site import Drawn, Site
from strojar.terminal import stage
from strojar.workers import CAN_FORK, Job, Workers
from strojar.writers.bom_csv import write_bom_csv
from strojar.writers.bom_workbook import write_bom_workbook

Result = TypeVar("Result")

CACHED_CLASSES = (Check, Clash, ClashCheck, Drawn, DrawnSheet, Format)
LONGEST_SHEETS = 4  # go ahead of the STEP file
LEAST_ROWS_TO_SPAWN = 8  # fewer are done before a new process has loaded the kernel


def produce(site: Site, options: Options) -> Outcome:
    """Raises ModelError where there is no model to check."""
    # A user's own kind of part may be shaped by more than its data.
    store = Cache() if site.is_own else options.cache
    with storing(store):
        return _produce(site, options, store)


def _produce(site: Site, options: Options, store: Cache) -> Outcome:
    with stage("Assembling"):
        bom = site.machine.bom
    rows = [row for row in bom.distinct() if row.kind not in ("bought", "stock")]
    forks = CAN_FORK and options.may_fork
    count = options.workers if forks or len(rows) >= LEAST_ROWS_TO_SPAWN else 1
    with Workers(count, prepare=load_kernel, may_fork=forks) as workers:
        run = _Run(site, workers, options.cache, store)
        with stage("Modelling", len(site.parts)) as workers.on_done:
            run.model()
        with stage("Checking and drawing", len(rows) + 3) as workers.on_done:
            model_checks, drawn, picture = run.check_and_draw(rows)
        model_checks.append(_sheet_check([finding for each in drawn for finding in each.findings]))
        checks = [*site.calculation.checks, *model_checks]
        sheets = [sheet for each in drawn for sheet in each.sheets]
        if not all(check.ok for check in checks):
            sheets = [stamp(sheet) for sheet in sheets]
        with stage("Writing the report, the lists and the page", 2) as workers.on_done:
            run.write_documents(model_checks, sheets, picture, options)
    return Outcome(checks, site.machine.root.mass_kg, _remarks(sheets))


class _Run:
    """Hands the workers each job that the cache has no result for."""

    def __init__(self, site: Site, workers: Workers, cache: Cache, store: Cache) -> None:
        self._site = site
        self._workers = workers
        self._cache = cache
        self._store = store

    def model(self) -> None:
        """The solids and meshes end up in this process, so that every later job inherits them."""
        parts = self._site.parts
        # The longer its data, the longer a part tends to take; and a long job should not be last.
        order = sorted(range(len(parts)), key=lambda index: -len(repr(parts[index])))
        jobs = {k: self._job(parts[k].name, None, partial(self._site.geometry, k)) for k in order}
        self._workers.finish()
        for index, job in jobs.items():
            adopt(parts[index], job.result)

    def check_and_draw(self, rows: Sequence[Row]) -> tuple[list[Check], list[Drawn], bytes]:
        font()  # loaded once here, or else in every job
        site, top = self._site, rows[0].number
        date = site.spec.title_block.date
        # A user's code may read anything, so its sizes do not tell what it builds.
        sizes = None if site.is_own else (site.spec.kind, site.calculation.sizes)
        checking = self._job("the model's checks", sizes, site.check)
        by_effort = sorted(rows, key=_effort, reverse=True)
        drawing = {row.number: self._draw(row) for row in by_effort[:LONGEST_SHEETS]}
        step = self._job("assembly.step", sizes and (sizes, date), partial(site.step, top))
        picture = self._job("the picture", sizes, site.picture)
        drawing |= {row.number: self._draw(row) for row in by_effort[LONGEST_SHEETS:]}
        self._workers.finish()
        drawn = [drawing[row.number].result for row in rows]
        for files in (*(each.files for each in drawn), {"assembly.step": step.result}):
            write_files(site.folder, files)
        return checking.result, drawn, picture.result

    def write_documents(
        self,
        model_checks: Sequence[Check],
        sheets: Sequence[DrawnSheet],
        picture: bytes,
        options: Options,
    ) -> None:
        site = self._site
        calculation, machine, folder = site.calculation, site.machine, site.folder
        date, mass_kg = site.spec.title_block.date, machine.root.mass_kg
        self._workers.add("report.pdf", partial(site.write_report, model_checks, mass_kg, picture))
        pages = [(sheet.title, sheet.svg) for sheet in sheets]
        bound = self._job("drawings.pdf", (pages, date), partial(site.bind, sheets))
        self._workers.keep_busy()
        write_page(folder, calculation, model_checks, page_model(machine), sheets)
        write_bom_csv(machine.bom, folder / "bom.csv", options.csv_style)
        write_bom_workbook(machine.bom, folder / "bom.xlsx", date)
        overlaps = _overlaps(machine)
        write_results(calculation, folder, model_checks, overlaps, mass_kg, _remarks(sheets))
        for sheet in sheets:
            content = plain_dxf(sheet.dxf) if options.plain_dxf else sheet.dxf
            write_files(folder, {f"drawings/{sheet.file_name}": content})
        self._workers.finish()
        write_files(folder, {"drawings.pdf": bound.result})

    def _draw(self, row: Row) -> Job[Drawn]:
        site, node = self._site, row.nodes[0]
        title = title_of(site.machine, row.number, site.signatures)
        items = [(item.number, item.total_qty) for item in site.machine.bom.items(row.number)]
        # A part's sheet does not depend on where the part is.
        shown = node.part if isinstance(node, Member) and not node.blank else described(node)
        return self._job(row.number, (title, items, shown), partial(site.draw, row.number))

    def _job(self, name: str, inputs: object, work: Callable[[], Result]) -> Job[Result]:
        """`inputs` are all that the result depends on, or None if they are not known."""
        work = partial(_with_store, self._store, work)
        if inputs is None:
            return self._workers.add(name, work)
        key = self._cache.key(name, inputs)
        if (kept := self._cache.get(key, CACHED_CLASSES)) is not None:
            return self._workers.add_done(name, kept)
        return self._workers.add(name, partial(_kept, self._cache, key, work))


def _with_store(store: Cache, work: Callable[[], Result]) -> Result:
    """A spawned process inherits no solids, and finds them there."""
    with storing(store):
        return work()


def _kept(cache: Cache, key: str, work: Callable[[], Result]) -> Result:
    result = work()
    cache.put(key, result)
    return result


def _effort(row: Row) -> int:
    """A rough measure of the time that its sheets will take."""
    if row.part:
        return int(np.max(row.part.mesh.face_attributes["side"]))
    node = row.nodes[0]
    return 0 if isinstance(node, Member) else 100 + sum(1 for _ in node.members())


def _sheet_check(findings: Sequence[str]) -> Check:
    distinct = list(dict.fromkeys(findings))
    title = "Faults on the drawings"
    return Check("drawings.faults", title, len(distinct), "<=", 0, detail="; ".join(distinct))


def _remarks(sheets: Sequence[DrawnSheet]) -> list[str]:
    return [remark for sheet in sheets for remark in sheet.remarks]


def _overlaps(machine: Machine) -> list[tuple[str, str, str]]:
    number = machine.bom.number
    return sorted({(number(each.a), number(each.b), each.reason) for each in machine.overlaps})
