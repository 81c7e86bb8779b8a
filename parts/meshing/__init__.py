"""A solid as a closed mesh, for the checks, the views and the page."""

from contextlib import suppress

import cadquery as cq
import numpy as np
from trimesh import Trimesh

from parts.meshing.by_kernel import kernel_facets
from parts.meshing.patches import own_facets
from parts.meshing.rims import Indices
from parts.surfaces import Floats, NoClosedFormError


def mesh_of(shape: cq.Shape) -> Trimesh:
    """Its face attribute `side` is each triangle's index in `faces_of(shape)`.

    The kernel's mesher is left the free-form faces' solids. It takes several times as long, makes
    more triangles, and still strays by up to 0.1 mm on a small fillet.
    """
    with suppress(NoClosedFormError):
        mesh = _joined(*own_facets(shape), is_stitched=True)
        if mesh.is_watertight and mesh.is_winding_consistent:
            return mesh
    return _joined(*kernel_facets(shape), is_stitched=False)


def packed(mesh: Trimesh) -> tuple[bytes, bytes]:
    sides = mesh.face_attributes.get("side", np.full(len(mesh.faces), -1))
    triangles = np.column_stack([mesh.faces, sides])
    return mesh.vertices.tobytes(), triangles.astype(np.int32).tobytes()


def unpacked(content: tuple[bytes, bytes]) -> Trimesh:
    points = np.frombuffer(content[0]).reshape(-1, 3).copy()
    triangles = np.frombuffer(content[1], np.int32).reshape(-1, 4)
    return Trimesh(
        points, triangles[:, :3], face_attributes={"side": triangles[:, 3]}, process=False
    )


def _joined(points: Floats, by_face: list[Indices], *, is_stitched: bool) -> Trimesh:
    triangles = np.concatenate(by_face)
    sides = np.repeat(np.arange(len(by_face)), [len(own) for own in by_face])
    a, b, c = triangles.T
    kept = (a != b) & (b != c) & (c != a)  # as round a cone's tip
    mesh = Trimesh(
        points, triangles[kept], face_attributes={"side": sides[kept]}, process=not is_stitched
    )
    if not is_stitched:
        mesh.update_faces(mesh.nondegenerate_faces(height=1e-12))
    return mesh
