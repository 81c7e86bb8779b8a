"""One set of data, in formed sizes, for both the solid and the flat pattern."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Self

import cadquery as cq

from calc.elements.bending import LEAST_FLAT, least_radius
from parts import kernel
from parts.bent_sheet.features import Cutout, Flange
from parts.bent_sheet.forming import formed
from parts.bent_sheet.profile import Profile
from parts.bent_sheet.unfolding import Piece, pattern, pieces, unfolded_hole, unfolded_pocket
from parts.bent_sheet.zones import Strip, Zone, strips_of
from parts.errors import ModelError
from parts.features import Hole
from parts.outline import SAME_POINT_MM, Outline
from parts.part import CACHED_PARTS, Part
from parts.plate import Plate


@dataclass(frozen=True, kw_only=True)
class BentSheet(Part):
    """The profile lies in XY, and is drawn from Z = 0 to `length`.

    `trims` are cut off the flat pattern, in its coordinates, for an edge of any shape. Its X runs
    along the profile from the first corner, and its Y is the part's Z. What cannot be bent raises
    a ModelError at once, as does a hole or a slot in a bend.
    """

    profile: Profile
    thickness: float
    length: float
    flanges: tuple[Flange, ...] = ()
    cutouts: tuple[Cutout, ...] = ()
    trims: tuple[Outline, ...] = ()

    def __post_init__(self) -> None:
        try:
            for strip in self.strips:
                self._refuse_tight_bends(strip)
                self._refuse_short_legs(strip)
            for hole in self.holes:
                unfolded_hole(hole, self.zones)
            for pocket in self.pockets:
                unfolded_pocket(pocket, self.zones)
        except ValueError as error:
            raise ModelError(f"{self.name} cannot be bent: {error}") from error

    @property
    def strips(self) -> tuple[Strip, ...]:
        return strips_of(self.profile, self.thickness, self.length, self.flanges)

    @property
    def zones(self) -> tuple[Zone, ...]:
        return tuple(zone for strip in self.strips for zone in strip.zones)

    @property
    def pieces(self) -> tuple[Piece, ...]:
        """What cut-outs and trims leave of the zones."""
        shared = _pieces(self.zones, self.cutouts, self.trims)
        return tuple((zone, face.copy()) for zone, face in shared)

    @property
    def blank(self) -> Plate:
        """The flat pattern. Its upper face is the one that lies to the right of the profile."""
        return _blank(self)

    @property
    def blank_size(self) -> tuple[int, int]:
        """The longer side first, in whole millimetres."""
        x0, y0, x1, y1 = self.blank.outline.polygon().bounds
        short, long = sorted(math.ceil(round(size, 3)) for size in (x1 - x0, y1 - y0))
        return long, short

    @property
    def stock_length(self) -> int:
        return self.blank_size[0]

    @property
    def stock(self) -> str:
        long, short = self.blank_size
        return f"Sheet {long} x {short} x {self.thickness:g}"

    def body(self) -> cq.Shape:
        solids = [solid for zone, face in self.pieces for solid in formed(zone, face)]
        whole = kernel.fuse(solids)
        if whole.Volume() < sum(solid.Volume() for solid in solids) * (1 - 1e-5):
            raise ValueError("it runs into itself when it is bent")
        return whole.clean()

    def with_hole(self, hole: Hole) -> Self:
        """Sheets that get the same holes in another order stay the same part."""
        return replace(self, holes=tuple(sorted((*self.holes, hole), key=lambda each: each.at)))

    def legs(self) -> Iterator[tuple[Zone, Strip, int]]:
        """Each flat, with its strip and its place in that."""
        for strip in self.strips:
            yield from ((z, strip, k) for k, z in enumerate(strip.zones) if not z.bend)

    def _refuse_tight_bends(self, strip: Strip) -> None:
        for bend in (zone.bend for zone in strip.zones if zone.bend):
            # With flanges it is bent both ways, so some bend runs along the grain.
            least = least_radius(self.material, self.thickness, bend.angle_deg, bool(self.flanges))
            if bend.radius < least:
                raise ValueError(f"a radius of {bend.radius:g} is under the least, {least:g} mm")

    def _refuse_short_legs(self, strip: Strip) -> None:
        """A folded bend needs sheet on either side to lie on the die. A flange has its leg."""
        least, zones = LEAST_FLAT * self.thickness, strip.zones
        for index, zone in enumerate(zones):
            sides = (index - 1, index + 1) if strip is self.strips[0] else (index + 1,)
            for side in sides if zone.is_folded else ():
                beside = zones[side] if 0 <= side < len(zones) else None
                flat = beside.length if beside and not beside.is_folded else 0.0
                if flat < least - SAME_POINT_MM:
                    raise ValueError(f"a leg is flat for {flat:.3g} mm, and needs {least:g} mm")


@lru_cache(CACHED_PARTS)
def _pieces(
    zones: tuple[Zone, ...], cutouts: tuple[Cutout, ...], trims: tuple[Outline, ...]
) -> tuple[Piece, ...]:
    return tuple(pieces(zones, cutouts, trims))


@lru_cache(CACHED_PARTS)
def _blank(sheet: BentSheet) -> Plate:
    try:
        outline, windows = pattern(sheet.pieces, sheet.thickness)
    except Exception as error:  # the kernel's errors share no narrower base class
        raise ModelError(f"{sheet.name} cannot be unfolded: {error}") from error
    return Plate(
        name=sheet.name,
        material=sheet.material,
        outline=outline,
        thickness=sheet.thickness,
        holes=tuple(unfolded_hole(hole, sheet.zones) for hole in sheet.holes),
        pockets=(*windows, *(unfolded_pocket(pocket, sheet.zones) for pocket in sheet.pockets)),
    )
