"""Lengths of rectangular tube, sawn square or to a mitre."""

import math
from dataclasses import dataclass, replace

import cadquery as cq

from parts import kernel
from parts.frame import MINUS_Y, Frame, X
from parts.outline import Outline, Point
from parts.part import Part


@dataclass(frozen=True, kw_only=True)
class Section(Part):
    """From the origin to (`width`, `height`, `length`). Extruded tube has sharp corners.

    `mitres` are the angles from square, in degrees, of the ends at Z = 0 and at `length`. A
    positive one shortens the side at X = `width`, a negative one the side at X = 0.
    """

    width: float
    height: float
    wall: float
    length: float
    corner_radius: float = 0.0
    mitres: tuple[float, float] = (0.0, 0.0)

    def body(self) -> cq.Shape:
        outside = Outline.rectangle(0, 0, self.width, self.height, self.corner_radius)
        tube = kernel.tube(outside, outside.inset(self.wall), 0, self.length)
        return kernel.cut(tube, self._offcuts())

    def end_edge(self, end: int) -> tuple[Point, Point]:
        """X and Z of an end's long point and of its short point."""
        angle = self.mitres[end]
        setback = self.width * math.tan(math.radians(abs(angle)))
        long, short = (0.0, self.width) if angle >= 0 else (self.width, 0.0)
        if end == 0:
            return (long, 0.0), (short, setback)
        return (long, self.length), (short, self.length - setback)

    @property
    def conventional(self) -> "Section":
        """Rounded corners would only blur where its joints lie."""
        return replace(self, corner_radius=0.0)

    @property
    def profile(self) -> str:
        long, short = sorted((self.width, self.height), reverse=True)
        return f"Tube {long:g} x {short:g} x {self.wall:g}"

    @property
    def stock(self) -> str:
        return f"{self.profile}, {self.length:g} long"

    def _offcuts(self) -> list[cq.Shape]:
        """Wedges that run out past the tube on every side."""
        wedges = []
        for end in (end for end in (0, 1) if self.mitres[end]):
            (x0, z0), (x1, z1) = self.end_edge(end)
            before, beyond = (2 * x0 - x1, 2 * z0 - z1), (2 * x1 - x0, 2 * z1 - z0)
            outline = Outline.through(before, beyond, (beyond[0], before[1]))
            wedge = kernel.prism(outline, -self.height - kernel.OVERRUN_MM, kernel.OVERRUN_MM)
            wedges.append(kernel.placed(wedge, Frame(x=X, z=MINUS_Y)))
        return wedges
