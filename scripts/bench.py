"""Times whole strojar processes beside the floor, a bare `import cadquery`: `make bench`."""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import fmean
from typing import TypeVar

from measuring import Run, measure

Item = TypeVar("Item")

STROJAR = [sys.executable, "-m", "strojar"]
FLOOR = [sys.executable, "-c", "import cadquery"]
QUICK_RUNS = 3
DRAFTWRIGHT = "draftwright==0.4.35"  # AGPL: only ever run, from an environment of its own
# For each machine: its goal in floors, and a requirement that changes its shape.
MACHINES = {
    "stapler": (5, "handle_height_mm=1000"),
    "can-crusher": (8, "magazine_cans=8"),
    "wrapper": (8, "stack_bore_mm=80"),
    "notcher": (8, "angle_deg=75"),
    "gear-rig": (15, "torque_Nm=48"),
}
SWEEP = "sweep elements/gear_pair --vary speed_rpm=1000:1999:1"


@dataclass(frozen=True)
class Row:
    name: str
    run: Run
    floor: float  # in seconds, as measured just before and after
    goal: float | None = None  # in floors
    half_of: str = ""  # the row that sets its goal

    @property
    def floors(self) -> float:
        return self.run.seconds / self.floor


class Bench:
    """A machine's speed drifts, so the floor is measured anew between any two commands."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        measure(FLOOR, folder)  # reads the libraries from the disk
        self.floors = [measure(FLOOR, folder)]

    def row(self, name: str, command: list[str], goal: float | None, runs: int = 1) -> Row:
        run = middle([measure(command, self.folder) for _ in range(runs)], lambda run: run.seconds)
        self.floors.append(measure(FLOOR, self.folder))
        return Row(name, run, fmean(floor.seconds for floor in self.floors[-2:]), goal)


def middle(items: Sequence[Item], key: Callable[[Item], float]) -> Item:
    return sorted(items, key=key)[len(items) // 2]


def strojar(arguments: str) -> list[str]:
    return [*STROJAR, *arguments.split()]


def quick_rows(bench: Bench) -> Iterator[Row]:
    for arguments in ("--help", "fit 25H7/k6", *(f"calc {name}" for name in MACHINES)):
        yield bench.row(arguments, strojar(arguments), 0.25, QUICK_RUNS)


def machine_rows(bench: Bench) -> Iterator[Row]:
    for name, (goal, change) in MACHINES.items():
        cold = bench.row(f"build {name}, empty cache", strojar(f"build {name}"), goal)
        yield cold
        yield bench.row("  nothing changed", strojar(f"build {name}"), 0.3, QUICK_RUNS)
        changed = bench.row(f"  {change}", strojar(f"build {name} --set {change}"), None)
        yield replace(changed, half_of=cold.name)


def shaft_rows(bench: Bench) -> Iterator[Row]:
    yield bench.row("build elements/shaft", strojar("build elements/shaft --no-cache"), 1.6)


def sweep_rows(bench: Bench) -> Iterator[Row]:
    yield bench.row("sweep, 1,000 gear pairs", strojar(SWEEP), 1)


def draftwright_rows(bench: Bench) -> Iterator[Row]:
    programs = bench.folder / "draftwright" / ("Scripts" if os.name == "nt" else "bin")
    subprocess.run([sys.executable, "-m", "venv", programs.parent], check=True)
    install = [programs / "python", "-m", "pip", "install", "--quiet", DRAFTWRIGHT]
    if subprocess.run(install, capture_output=True).returncode:
        print(f"{DRAFTWRIGHT} cannot be installed here, so it is not timed.")
        return
    measure(strojar("build elements/shaft --out shaft"), bench.folder)
    command = [str(programs / "draftwright"), "shaft/assembly.step"]
    yield bench.row("draftwright, that shaft's sheet", command, None)


GROUPS = {
    "quick": quick_rows,
    "shaft": shaft_rows,
    "machines": machine_rows,
    "sweep": sweep_rows,
    "draftwright": draftwright_rows,
}


def show(row: Row) -> None:
    seconds, floors = row.run.seconds, row.floors
    goal = "" if row.goal is None else f"{row.goal:.2f}"
    memory = f"{row.run.peak_mib:.0f}" if row.run.peak_mib and seconds > 1 else ""
    verdict = "  over" if row.goal and floors > row.goal else ""
    print(f"{row.name:<36}{seconds:>9.2f}{floors:>8.2f}{goal:>7}{memory:>10}{verdict}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    known = [*GROUPS, "scaling"]
    parser.add_argument("groups", nargs="*", help=f"any of {', '.join(known)}; all by default")
    parser.add_argument("--rounds", type=int, default=3, help="each row shows the middle one")
    arguments = parser.parse_args()
    groups = arguments.groups or known
    if unknown := set(groups) - set(known):
        parser.error(f"no such group: {', '.join(sorted(unknown))}")
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, ", end="")
    print(f"Python {platform.python_version()}\n")
    print(f"{'':<36}{'Seconds':>9}{'Floors':>8}{'Goal':>7}{'Peak MiB':>10}")
    rounds, floors = [], []
    with tempfile.TemporaryDirectory() as name:
        for number in range(arguments.rounds):
            os.environ["STROJAR_CACHE"] = str(Path(name, f"cache{number}"))
            bench = Bench(Path(name))
            rounds.append([row for each in groups if each in GROUPS for row in GROUPS[each](bench)])
            floors += bench.floors
    floor = middle(floors, lambda run: run.seconds)
    show(Row("import cadquery", floor, floor.seconds))
    rows = [middle(same, lambda row: row.floors) for same in zip(*rounds, strict=True)]
    halves = {row.name: row.floors / 2 for row in rows}
    for row in rows:
        show(replace(row, goal=halves.get(row.half_of, row.goal)))
    for row in rows:
        if "Assembling" in row.run.progress:
            print(f"\n{row.name.strip()}\n{row.run.progress}", end="", flush=True)
    if "scaling" in groups:
        subprocess.run([sys.executable, Path(__file__).with_name("scaling.py")], check=True)


if __name__ == "__main__":
    main()
