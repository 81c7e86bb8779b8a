"""The kernel's own mesher, for faces of any form."""

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.TopAbs import TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location

from parts.frame import Vector
from parts.kernel import CHORD_ERROR_MM
from parts.meshing.rims import MOST_ANGLE_RAD, Indices
from parts.surfaces import Floats
from parts.topology import faces_of


def kernel_facets(shape: cq.Shape) -> tuple[Floats, list[Indices]]:
    """Points, and each face's triangles. Neighbours do not share their points yet.

    cadquery's own `tessellate` takes a relative tolerance, and is several times slower.
    """
    # Meshing a copy leaves the solid as it was, whatever ran before it is written or drawn.
    copy = shape.copy()
    BRepMesh_IncrementalMesh(copy.wrapped, CHORD_ERROR_MM, False, MOST_ANGLE_RAD, False)
    points: list[Vector] = []
    triangles = []
    for side in faces_of(copy):
        where = TopLoc_Location()
        facets = BRep_Tool.Triangulation_s(side.wrapped, where)
        if facets is None:
            raise ValueError("one of its faces cannot be meshed")
        own = np.array([facets.Triangle(k + 1).Get() for k in range(facets.NbTriangles())])
        inside_out = side.wrapped.Orientation() == TopAbs_REVERSED
        triangles.append((own[:, ::-1] if inside_out else own) + len(points) - 1)
        move = where.Transformation()
        points += [facets.Node(k + 1).Transformed(move).Coord() for k in range(facets.NbNodes())]
    return np.array(points), triangles
