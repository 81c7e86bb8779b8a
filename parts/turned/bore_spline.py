"""Straight-sided grooves that a broach cuts right through a bore."""

import math
from dataclasses import dataclass

import cadquery as cq

from parts import kernel
from parts.frame import ORIGIN, X
from parts.topology import edges_of


@dataclass(frozen=True)
class BoreSpline:
    """To ISO 14, in a bore whose diameter is `minor`. A groove is centred on Y.

    The fits are assumed: those of a hub that is not hardened after broaching.
    """

    count: int
    minor: float
    major: float
    width: float
    major_fit: str = "H10"
    width_fit: str = "H9"

    def cutters(self, length: float) -> list[cq.Shape]:
        """One for each groove, through a part that runs from X = 0 to `length`."""
        half, root, x = self.width / 2, self.major / 2, -kernel.OVERRUN_MM
        if half >= self.minor / 2 * math.sin(math.pi / self.count) or self.major <= self.minor:
            raise ValueError("the grooves of the spline in its bore leave no teeth")
        corner, inside = math.sqrt(root**2 - half**2), math.sqrt(self.minor**2 / 4 - half**2) - 0.1
        floor = cq.Edge.makeThreePointArc((x, corner, -half), (x, root, 0), (x, corner, half))
        walls = cq.Wire.makePolygon(
            [(x, corner, half), (x, inside, half), (x, inside, -half), (x, corner, -half)]
        )
        groove = cq.Face.makeFromWires(cq.Wire.assembleEdges([floor, *edges_of(walls)]))
        cutter = cq.Solid.extrudeLinear(groove, cq.Vector(length - 2 * x, 0, 0))
        return [cutter.rotate(ORIGIN, X, 360 * index / self.count) for index in range(self.count)]
