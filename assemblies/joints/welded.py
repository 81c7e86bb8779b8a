"""Fillet and butt welds between the members of a weldment."""

import math

import numpy as np

from assemblies.seams import chains, is_closed, runs_between, touch
from assemblies.tree import Member, Weldment
from assemblies.welds import Extent, Run, Stitches, Weld, WeldKind
from parts.errors import ModelError
from parts.frame import Vector

Seam = tuple[Run, ...]


def weld(
    weldment: Weldment,
    a: Member,
    b: Member,
    throat: float,
    extent: Extent = "all round",
    *,
    kind: WeldKind = "fillet",
    side: Vector | None = None,
    stitch: tuple[float, float] | None = None,
    flush: bool = False,
) -> Weld:
    """Welds two members where they touch; `calc.elements.fillet_weld.rule` has a usual throat.

    `side` points from the joint to the welder, and is needed where two seams are equally long: a
    pin through a plate has a ring on either face. "both sides" takes such a pair, straight or
    round. `stitch` is the length of each piece of an intermittent weld and their greatest pitch.
    `flush` has the weld ground flat.
    """
    names = f"{a.name} and {b.name}"
    if a is b or a.parent is not weldment or b.parent is not weldment:
        raise ModelError(f"{names} are not two members of {weldment.name}")
    if not touch((a.part, a.frame), (b.part, b.frame)):
        raise ModelError(f"{names} do not touch, so they cannot be welded")
    runs = runs_between((a.part, a.frame), (b.part, b.frame))
    if kind == "fillet" and not any(run.in_corner for run in runs):
        raise ModelError(f"{names} form no open corner for a fillet weld")
    if not runs:
        raise ModelError(f"{names} meet along no edge that a torch can reach")
    try:
        seam = _seam(runs, kind, extent, side)
        stitches = _stitches(seam, extent, *stitch) if stitch else None
    except ValueError as error:
        raise ModelError(f"{names} cannot be welded: {error}") from error
    made = Weld(a, b, kind, throat, extent, seam, stitches, flush)
    weldment.welds.append(made)
    return made


def _seam(runs: Seam, kind: WeldKind, extent: Extent, side: Vector | None) -> Seam:
    if extent == "all round":
        loops = chains(runs)
        # A square end on a round bar touches only here and there, and the weld bridges the rest.
        return _choose(loops, side) if side or any(map(is_closed, loops)) else runs
    suited = tuple(run for run in runs if run.in_corner == (kind == "fillet")) or runs
    seams = chains(suited, smooth=True)
    if extent == "one side":
        return _choose(seams, side)
    near = _choose(seams, side) if side else max(seams, key=_length)
    others = [seam for seam in seams if seam is not near and _length(seam) > _length(near) / 2]
    if not others:
        raise ValueError("their joint has no second side")
    return near + min(others, key=lambda seam: float(_facing(seam) @ _facing(near)))


def _choose(seams: list[Seam], side: Vector | None) -> Seam:
    """The longest; given a side, the nearest to it of the long ones that face it."""
    if side:
        best = max(float(_facing(seam) @ side) for seam in seams)
        if best < 0.1:
            raise ValueError(f"no seam faces the side {side}")
        seams = [seam for seam in seams if _facing(seam) @ side > 0.3 * best]
        long = [seam for seam in seams if _length(seam) > max(map(_length, seams)) / 2]
        return max(long, key=lambda seam: (round(_nearness(seam, side)), _length(seam)))
    longest, *others = sorted(seams, key=_length, reverse=True)
    if others and _length(others[0]) > 0.99 * _length(longest):
        raise ValueError("they have two equal seams, so name the side")
    return longest


def _length(seam: Seam) -> float:
    return sum(run.length for run in seam)


def _nearness(seam: Seam, side: Vector) -> float:
    return max(float(np.dot(point, side)) for run in seam for point in run.points)


def _facing(seam: Seam) -> np.ndarray:
    shares = [np.mean(run.facings, axis=0) * run.length for run in seam]
    return np.asarray(np.sum(shares, axis=0) / _length(seam))


def _stitches(seam: Seam, extent: Extent, length: float, pitch: float) -> Stitches:
    """An open seam starts and ends with a weld."""
    whole = _length(seam) / (2 if extent == "both sides" else 1)
    spread = whole if extent == "all round" else whole - length
    gaps = math.ceil(round(spread / pitch, 3))
    if gaps < 1 or spread / gaps < length + 1:
        raise ValueError(f"a seam of {whole:.0f} mm is too short for stitches of {length:g} mm")
    count = gaps if extent == "all round" else gaps + 1
    return Stitches(count, length, math.floor(round(spread / gaps - length, 3)))
