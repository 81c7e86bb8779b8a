"""What all parts have in common. A part is frozen data: equal data is the same part."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import ClassVar, Self

import cadquery as cq
import trimesh

from calc.materials import material
from parts import kernel
from parts.colours import Colour, colour_of
from parts.errors import ModelError
from parts.features import Hole, Pocket
from parts.frame import Vector
from parts.meshing import mesh_of, packed, unpacked
from parts.store import stored, supplying
from parts.topology import solids_of

CACHED_PARTS = 1024
# Assumed: what a size of the stock exceeds the finished one by, where both sides are machined.
ALLOWANCE_MM = 2.0


@dataclass(frozen=True)
class PitchCircle:
    """A wheel's diameters, and the Z between which its teeth or grooves run.

    A section along the axis leaves what lies outside `root` unhatched; 0 hatches everything.
    """

    diameter: float
    tip: float
    root: float
    start: float
    end: float
    rows: tuple[tuple[float, float], ...] = ()  # where the teeth stand in several rows


@dataclass(frozen=True, kw_only=True)
class Part(ABC):
    """`notes` go on the part's sheet. `tint` and `density` replace those of its material."""

    kind: ClassVar[str] = "made"

    name: str
    material: str
    holes: tuple[Hole, ...] = ()
    pockets: tuple[Pocket, ...] = ()
    notes: tuple[str, ...] = ()
    tint: Colour | None = None
    density: float | None = None  # g/cm3; a material that is not in the table needs it

    @abstractmethod
    def body(self) -> cq.Shape:
        """The family's own shape, before holes and pockets."""

    @property
    @abstractmethod
    def stock(self) -> str:
        """What to order for it."""

    @property
    def stock_length(self) -> float | None:
        """Along its bar, tube or plate, for the cut list; None for what is not cut from one."""
        return None

    @property
    def family(self) -> str:
        """The class's name as that of a module: `bevel_gear`."""
        return re.sub("(?<!^)(?=[A-Z])", "_", type(self).__name__).lower()

    @property
    def standard(self) -> str:
        return ""

    @property
    def nominal_size(self) -> Vector | None:
        """The overall sizes, where the solid's box falls short of them, as between two teeth."""
        return None

    def is_tabled(self, point: Vector) -> bool:
        """Whether the point lies on teeth or coils, which a data table fixes on the sheet."""
        return False

    @property
    def conventional(self) -> "Part":
        """What an assembly's views show of it: for a wheel, its blank without teeth (ISO 2203)."""
        return self

    @property
    def pitch_circle(self) -> PitchCircle | None:
        """Of a wheel about Z, for an assembly's views."""
        return None

    @property
    def colour(self) -> Colour:
        return self.tint or colour_of(self.material)

    @property
    def solid(self) -> cq.Solid:
        """One valid solid with no location of its own. Shared: give a boolean operation a copy.

        The kernel adds curves to an operation's arguments and may widen their tolerances.
        """
        return _solid(self)

    @property
    def undrilled(self) -> cq.Shape:
        """Without its holes, and neither tidied nor checked: for finding where they go."""
        return _undrilled(replace(self, holes=()))

    @property
    def mesh(self) -> trimesh.Trimesh:
        """Closed, and within `kernel.CHORD_ERROR_MM` of the solid. Shared: do not change it.

        With a free-form face it is the kernel's, which strays by up to 0.1 mm on a small fillet.
        """
        return _mesh(self)

    def meshed(self) -> trimesh.Trimesh:
        """Made anew. A family may know a quicker way than through its solid."""
        try:
            mesh = mesh_of(self.solid)
        except ValueError as error:
            raise ModelError(f"{self.name} cannot be checked: {error}") from error
        if not mesh.is_watertight:
            raise ModelError(f"{self.name} has no closed mesh, so it cannot be checked")
        return mesh

    @property
    def mass_kg(self) -> float:
        return _volume(self) * (self.density or material(self.material).density) * 1e-6

    def with_hole(self, hole: Hole) -> Self:
        return replace(self, holes=(*self.holes, hole))

    def with_pocket(self, pocket: Pocket) -> Self:
        return replace(self, pockets=(*self.pockets, pocket))


def geometry_of(part: Part) -> dict[str, object]:
    """Its solid, its mesh and its volume as plain data, for another process to `adopt`."""
    geometry: dict[str, object] = {"solid": _solid_bytes(part), "mesh": packed(part.mesh)}
    if part.kind == "made":
        geometry["volume"] = _volume(part)
    return geometry


def adopt(part: Part, geometry: dict[str, object]) -> None:
    keepers = {"solid": _solid, "mesh": _mesh, "volume": _volume}
    with supplying({(name, part): value for name, value in geometry.items()}):
        for name in geometry:
            keepers[name](part)


def oversize(finished: float) -> int:
    """The size of the stock for a machined size, in whole millimetres."""
    return math.ceil(round(finished + ALLOWANCE_MM, 3))


@contextmanager
def _modelling(part: Part) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # the kernel's errors share no narrower base class
        raise ModelError(f"{part.name} cannot be modelled: {error}") from error


@lru_cache(CACHED_PARTS)
def _body(part: Part) -> cq.Shape:
    """Joints ask for it with every hole that they add."""
    return part.body()


def _cut_body(part: Part) -> cq.Shape:
    body = _body(replace(part, holes=(), pockets=())).copy()
    tools: list[cq.Shape] = [tool for hole in part.holes for tool in kernel.hole_tools(hole)]
    if part.pockets:
        blank = kernel.exact_box(body)
        tools += [kernel.pocket_tool(pocket, blank) for pocket in part.pockets]
    return kernel.cut(body, tools)


@lru_cache(CACHED_PARTS)
def _undrilled(part: Part) -> cq.Shape:
    with _modelling(part):
        return _cut_body(part)


@lru_cache(CACHED_PARTS)
def _solid(part: Part) -> cq.Solid:
    """A new one goes through its bytes too, so that a stored one is the same to the last bit."""
    content = _solid_bytes(part)
    with _modelling(part):
        return kernel.from_bytes(content)


@lru_cache(CACHED_PARTS)
def _solid_bytes(part: Part) -> bytes:
    return stored(("solid", part), lambda: kernel.as_bytes(_modelled(part)))


def _modelled(part: Part) -> cq.Solid:
    with _modelling(part):
        solids = solids_of(_cut_body(part).clean())
    if len(solids) != 1:
        raise ModelError(f"{part.name} comes out in {len(solids)} pieces")
    if not solids[0].isValid():
        raise ModelError(f"{part.name} comes out as an invalid solid")
    return kernel.without_location(solids[0])


@lru_cache(CACHED_PARTS)
def _mesh(part: Part) -> trimesh.Trimesh:
    return unpacked(stored(("mesh", part), lambda: packed(part.meshed())))


@lru_cache(CACHED_PARTS)
def _volume(part: Part) -> float:
    return stored(("volume", part), lambda: part.solid.Volume())
