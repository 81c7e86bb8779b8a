"""A shaded picture of placed parts in their colours, for reports and manuals."""

import io
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from assemblies.scene import placed_points
from assemblies.tree import Member
from drawings.views.eye import Eye
from drawings.views.facets import Floats, Indices, facets_of, normals_of
from drawings.views.raster import NOTHING, Screen

OVERSAMPLING = 2
MARGIN_PIXELS = 8
LIGHT = np.array((-0.35, 0.55, 0.76))
CREASE_COSINE = 0.8
EDGE_SHADE = 0.35


def shaded(members: Sequence[Member], eye: Eye, height: int) -> Image.Image:
    """On white, `height` pixels high and as wide as the parts need."""
    placed = [
        facets_of(placed_points(member.part, member.world.matrix), member.part.mesh.faces, eye)
        for member in members
    ]
    owners = np.repeat(np.arange(len(members)), [own.shape[2] for own in placed])
    facets = np.concatenate(placed, axis=2)
    low, high = facets.min(axis=(1, 2)), facets.max(axis=(1, 2))
    scale = (height - 2 * MARGIN_PIXELS) / (high - low)[1]
    width = round((high - low)[0] * scale) + 2 * MARGIN_PIXELS
    size = (width * OVERSAMPLING, height * OVERSAMPLING)
    seen = Screen(facets, low - MARGIN_PIXELS / scale, 1 / scale / OVERSAMPLING, size).labels[::-1]

    normals = normals_of(facets).T
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    lit = (normals @ LIGHT).clip(0, 1)[:, None]
    colours = np.array([member.part.colour for member in members])[owners]
    shades = np.vstack([colours * (0.5 + 0.6 * lit) + 0.2 * lit**12, (1, 1, 1)])  # NOTHING is last
    pixels = _as_bytes(shades)[seen]
    edges = _edges(seen, np.append(owners, NOTHING), np.vstack([normals, (0, 0, 1)]))
    pixels[edges] = _as_bytes(shades * EDGE_SHADE)[seen[edges]]
    return Image.fromarray(pixels).reduce(OVERSAMPLING)


def _as_bytes(shades: Floats) -> NDArray[np.uint8]:
    return (shades.clip(0, 1) * 255).astype(np.uint8)


def _edges(seen: NDArray[np.int32], owners: Indices, normals: Floats) -> NDArray[np.bool_]:
    """Where a pixel's neighbour is of another part, or beyond a crease."""
    edges = np.zeros(seen.shape, bool)
    for here, before in ((np.s_[1:], np.s_[:-1]), (np.s_[:, 1:], np.s_[:, :-1])):
        changes = np.nonzero(seen[here] != seen[before])
        one, other = seen[here][changes], seen[before][changes]
        is_crease = (normals[one] * normals[other]).sum(axis=1) < CREASE_COSINE
        edges[here][changes] |= is_crease | (owners[one] != owners[other])
    return edges


def png(picture: Image.Image) -> bytes:
    buffer = io.BytesIO()
    picture.save(buffer, "PNG")
    return buffer.getvalue()
