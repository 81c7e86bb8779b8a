"""Which piece is seen where in a view. It picks what is worth projecting, and aims the balloons."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from ezdxf.math import Vec2, Vec3
from manifold3d import Manifold
from numpy.typing import NDArray
from scipy.ndimage import find_objects

from drawings.assembly.pieces import Piece
from drawings.views.eye import Eye
from drawings.views.facets import Floats, facets_of, solid_facets
from drawings.views.layers import Layer
from drawings.views.raster import NOTHING, Screen

Pixels = NDArray[np.bool_]

PIXELS = 1_000_000
FINEST_PIXEL_MM = 0.1
# A leader's dot gains nothing from lying further than this inside its part.
AMPLE_MM = 6.0


@dataclass(frozen=True)
class Spot:
    """A model point where an item is seen, `room` mm from where it is no longer seen."""

    point: Vec3
    room: float


class Sight:
    """`window` is the centre and radius, on the eye's plane, of a detail."""

    def __init__(
        self, solids: Mapping[Piece, Manifold], eye: Eye, window: tuple[Vec2, float] | None = None
    ) -> None:
        self.eye = eye
        self.solids = solids
        self._pieces = list(solids)
        self._facets = {piece: self._facets_of(piece) for piece in solids}
        facets = list(self._facets.values())
        owners = np.repeat(np.arange(len(solids)), [own.shape[2] for own in facets])
        corners = np.concatenate(facets, axis=2)
        low, high = corners.min(axis=(1, 2)), corners.max(axis=(1, 2))
        self._pixel = max(math.sqrt((high - low)[:2].prod() / PIXELS), FINEST_PIXEL_MM)
        # The odd offset keeps pixel centres off edges that lie on round coordinates.
        self._origin = low - 1.37 * self._pixel
        width, height, _ = np.ceil((high - self._origin) / self._pixel).astype(int) + 2
        self.screen = Screen(corners, self._origin, self._pixel, (width, height), owners)
        self._image = self.screen.labels
        if window:
            rows, columns = np.ogrid[:height, :width]
            x, y = (np.array(tuple(window[0])) - self._origin[:2]) / self._pixel
            self._image[(columns - x) ** 2 + (rows - y) ** 2 > (window[1] / self._pixel) ** 2] = (
                NOTHING
            )
        self._boxes = find_objects(self._image + 1, len(solids))
        self._spots: dict[int, Spot] = {}

    @property
    def seen(self) -> list[Piece]:
        return [piece for piece, box in zip(self._pieces, self._boxes, strict=True) if box]

    def layers(self) -> dict[Piece, Layer]:
        return {
            piece: Layer(piece.shape, self._facets[piece], piece.frame, piece.part.conventional)
            for piece in self.seen
        }

    def _facets_of(self, piece: Piece) -> Floats:
        if self.solids[piece] is piece.solid:
            return facets_of(piece.points, piece.triangles, self.eye)
        return solid_facets(self.solids[piece], self.eye)

    def spot(self, item: str) -> Spot | None:
        """Well inside the item, and as near to the side of the view as that allows."""
        own = [k for k, piece in enumerate(self._pieces) if piece.item == item and self._boxes[k]]
        self._spots |= {index: self._spot_on(index) for index in own if index not in self._spots}
        spots = [self._spots[index] for index in own]
        if not spots:
            return None
        enough = 0.8 * max(spot.room for spot in spots)
        middle = self._origin[0] + self._image.shape[1] * self._pixel / 2
        roomy = (spot for spot in spots if spot.room >= enough)
        return max(roomy, key=lambda spot: abs(self.eye.project(spot.point).x - middle))

    def _spot_on(self, index: int) -> Spot:
        box = self._boxes[index]
        cores = _cores(self._image[box] == index, math.ceil(AMPLE_MM / self._pixel))
        depth = math.ceil(0.9 * len(cores)) - 1
        core = cores[depth]
        rows, columns = (
            places + depth for places in np.divmod(np.flatnonzero(core), core.shape[1])
        )
        off_middle = np.abs(columns + box[1].start - self._image.shape[1] / 2)
        best = np.argmax(off_middle - 0.2 * np.abs(rows - np.median(rows)))
        pixel = (columns[best] + box[1].start, rows[best] + box[0].start)
        point = Vec2(*(self._origin[:2] + np.multiply(pixel, self._pixel)))
        return Spot(self.eye.lift(point), min(len(cores) * self._pixel, AMPLE_MM))


def _cores(inside: Pixels, most: int) -> list[Pixels]:
    """What is left as one rim of pixels after another is worn away; each picture loses its rim too.

    Every third time the corners count as neighbours, which makes the wear nearly round. It is
    several times quicker than exact distances.
    """
    cores = [inside]
    while len(cores) < most and min(inside.shape) > 2:
        upright = inside[:-2] & inside[1:-1] & inside[2:]
        sides = upright if len(cores) % 3 == 2 else inside[1:-1]
        inside = upright[:, 1:-1] & sides[:, :-2] & sides[:, 2:]
        if not inside.any():
            break
        cores.append(inside)
    return cores
