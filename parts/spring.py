"""Helical springs of round wire: with closed and ground ends, or with loops."""

import math
from dataclasses import dataclass

import cadquery as cq
import numpy as np
import trimesh

from calc.elements.spring.sizes import SpringSizes
from parts import kernel
from parts.errors import ModelError
from parts.frame import MINUS_Z, Vector, Y, Z
from parts.part import Part
from parts.spring_path import Piece, TensionPath, compression_path
from parts.spring_symbol import SpringSleeve, SpringSymbol
from parts.wire import Points, chords, wire_mesh, wire_solid


@dataclass(frozen=True, kw_only=True)
class Spring(Part):
    """About Z, from 0 to its length: between the ground faces, or inside the loops.

    `length` is that at which it is placed, if not the free one. Its sheet shows it free.
    """

    sizes: SpringSizes
    length: float | None = None

    def __post_init__(self) -> None:
        self.refuse_shorter_than_solid(self.placed_length)

    def refuse_shorter_than_solid(self, length: float) -> None:
        least = self.sizes.least_length
        if length < least - kernel.COINCIDENT_MM:
            raise ModelError(f"{self.name} cannot be shorter than {least:g} mm: its coils touch")

    @classmethod
    def of(cls, sizes: SpringSizes, name: str, length: float | None = None) -> "Spring":
        return cls(
            name=name, material=sizes.material, density=sizes.density, sizes=sizes, length=length
        )

    @property
    def placed_length(self) -> float:
        return self.length or self.sizes.free_length

    @property
    def nominal_size(self) -> Vector:
        sizes = self.sizes
        loops = 2 * sizes.wire if sizes.loops else 0.0
        return sizes.outside_diameter, sizes.outside_diameter, sizes.free_length + loops

    def is_tabled(self, point: Vector) -> bool:
        return True

    @property
    def conventional(self) -> Part:
        return self._stand_in(SpringSymbol)

    @property
    def sleeve(self) -> Part:
        return self._stand_in(SpringSleeve)

    def _stand_in(self, shape: type[SpringSymbol]) -> Part:
        return shape(
            name=self.name,
            material=self.material,
            density=self.density,
            sizes=self.sizes,
            length=self.placed_length,
        )

    @property
    def wire_length(self) -> float:
        """Of the free spring."""
        lines = [piece.points(33) for piece in self.path(self.sizes.free_length)]
        return float(sum(np.linalg.norm(np.diff(line, axis=0), axis=1).sum() for line in lines))

    @property
    def stock(self) -> str:
        return f"Wire {self.sizes.wire:g}, {math.ceil(self.wire_length)} long"

    def meshed(self) -> trimesh.Trimesh:
        return _mesh(self)

    def path(self, length: float) -> list[Piece]:
        if loops := self.sizes.loops:
            return TensionPath(self.sizes, length, loops.height, loops.bend_radius).pieces()
        return compression_path(self.sizes, length)

    def body(self) -> cq.Shape:
        sizes, length = self.sizes, self.placed_length
        coil = wire_solid([piece.run() for piece in self.path(length)], sizes.wire, _seam(sizes))
        if sizes.loops:
            return coil
        depth, width = 2 * sizes.wire, 2 * sizes.outside_diameter
        ground = [
            cq.Solid.makeBox(width, width, depth, (-width / 2, -width / 2, z))
            for z in (-depth, length)
        ]
        return kernel.cut(coil, ground)


def _seam(sizes: SpringSizes) -> Points:
    """Square to the first loop, or on top of the first coil, away from the grinding."""
    return np.array(Y if sizes.loops else Z)


def _mesh(spring: Spring) -> trimesh.Trimesh:
    sizes, length, error = spring.sizes, spring.placed_length, kernel.CHORD_ERROR_MM / 2
    count = 1 + chords(math.pi, sizes.outside_diameter / 2, error)
    runs = [piece.run(count) for piece in spring.path(length)]
    coil = wire_mesh(runs, sizes.wire, _seam(sizes), error)
    if not sizes.loops:
        coil = coil.trim_by_plane(Z, 0).trim_by_plane(MINUS_Z, -length)
    if coil.is_empty():
        raise ModelError(f"{spring.name} has no closed mesh, so it cannot be checked")
    facets = coil.to_mesh64()
    return trimesh.Trimesh(facets.vert_properties[:, :3], facets.tri_verts, process=False)
