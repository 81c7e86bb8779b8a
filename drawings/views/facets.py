"""The triangles of a closed mesh that face the eye, in its axes: right, up and towards it.

They are kept by coordinate, corner and triangle, as numpy is several times quicker along a row.
"""

import numpy as np
from manifold3d import Manifold
from numpy.typing import NDArray

from drawings.views.eye import Eye

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

LEAST_AREA_MM2 = 1e-9  # a smaller triangle is seen edge-on


def facets_of(points: Floats, triangles: NDArray[np.integer], eye: Eye) -> Floats:
    """`triangles` has a row of three indices into the model's `points` for each."""
    seen, corners = eye.axes.T @ points.T, np.ascontiguousarray(triangles.T, np.intp)
    x, y = seen[0][corners], seen[1][corners]
    areas = (x[1] - x[0]) * (y[2] - y[0]) - (y[1] - y[0]) * (x[2] - x[0])
    return seen.take(corners[:, areas > LEAST_AREA_MM2], axis=1)


def solid_facets(solid: Manifold, eye: Eye) -> Floats:
    mesh = solid.to_mesh64()
    return facets_of(mesh.vert_properties[:, :3], mesh.tri_verts, eye)


def normals_of(facets: Floats) -> Floats:
    """By coordinate and triangle, and not of unit length."""
    (x1, y1, z1), (x2, y2, z2) = facets[:, 1] - facets[:, 0], facets[:, 2] - facets[:, 0]
    return np.array([y1 * z2 - z1 * y2, z1 * x2 - x1 * z2, x1 * y2 - y1 * x2])
