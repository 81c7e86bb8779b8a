"""A solid's edges, read once for all the views that it is in, and its silhouette for each."""

from collections.abc import Iterator
from functools import cached_property, lru_cache

import cadquery as cq
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepLib import BRepLib
from OCP.GeomAbs import GeomAbs_Shape
from OCP.HLRBRep import HLRBRep_HLRToShape
from OCP.HLRBRep import HLRBRep_TypeOfResultingEdge as EdgeType
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS
from OCP.TopTools import TopTools_IndexedDataMapOfShapeListOfShape

from drawings.views.eye import Eye
from drawings.views.facets import Floats
from drawings.views.hidden_lines import SMOOTH, outlined
from drawings.views.silhouettes import CurvedFace, curved_face
from drawings.views.wires import Wire, wire_along
from parts.part import CACHED_PARTS, Part
from parts.surfaces import NoClosedFormError
from parts.topology import edges_of, faces_of

SHARP = (GeomAbs_Shape.GeomAbs_C0,)
# Where the curvature runs on too, the edge is only a seam in one surface.
TANGENT = (GeomAbs_Shape.GeomAbs_G1, GeomAbs_Shape.GeomAbs_C1)


class Wireframe:
    def __init__(self, shape: cq.Shape) -> None:
        self._shape = shape

    def outlines(self, eye: Eye) -> list[Wire]:
        """The sharp edges and the silhouette, whether or not they are covered."""
        try:
            return self.closed_outlines(eye.axes[:, 2])
        except NoClosedFormError:
            return list(kernel_outlines(self._shape, eye))

    def closed_outlines(self, towards: Floats) -> list[Wire]:
        """The same, or NoClosedFormError."""
        silhouette = [wire for face in self.faces if face for wire in face.silhouette(towards)]
        return [*self._sharp, *silhouette]

    @cached_property
    def tangents(self) -> list[Wire]:
        """The edges where faces meet smoothly."""
        return [wire for wire, meeting in self._edges if meeting in TANGENT]

    @cached_property
    def edges(self) -> list[Wire]:
        return [wire for wire, _ in self._edges]

    @cached_property
    def faces(self) -> list[CurvedFace | None]:
        """In the order of `faces_of`, with None for a flat one. May raise NoClosedFormError."""
        return [curved_face(face.wrapped) for face in faces_of(self._shape)]

    @cached_property
    def _sharp(self) -> list[Wire]:
        return [wire for wire, meeting in self._edges if meeting in SHARP]

    @cached_property
    def _edges(self) -> list[tuple[Wire, GeomAbs_Shape]]:
        # Marking the smooth edges changes the shape, which its owner may have cached.
        marked = self._shape.copy().wrapped
        BRepLib.EncodeRegularity_s(marked, SMOOTH)
        faces_at = TopTools_IndexedDataMapOfShapeListOfShape()
        TopExp.MapShapesAndAncestors_s(marked, TopAbs_EDGE, TopAbs_FACE, faces_at)
        edges = []
        for index in range(1, faces_at.Extent() + 1):
            edge, faces = TopoDS.Edge(faces_at.FindKey(index)), faces_at.FindFromIndex(index)
            if not BRep_Tool.Degenerated_s(edge):
                sides = TopoDS.Face(faces.First()), TopoDS.Face(faces.Last())
                meeting = BRep_Tool.Continuity_s(edge, *sides) if faces.Size() == 2 else SHARP[0]
                edges.append((wire_along(BRepAdaptor_Curve(edge)), meeting))
        return edges


@lru_cache(CACHED_PARTS)
def wireframe_of(part: Part) -> Wireframe:
    return Wireframe(part.solid)


def kernel_outlines(shape: cq.Shape, eye: Eye) -> Iterator[Wire]:
    """The same as `Wireframe.outlines`, for faces of any form, and several times slower."""
    algorithm = outlined([shape], eye)
    algorithm.ShowAll()
    result = HLRBRep_HLRToShape(algorithm)
    for kind in (EdgeType.HLRBRep_Sharp, EdgeType.HLRBRep_OutLine):
        compound = result.CompoundOfEdges(kind, True, True)  # visible, and in space
        for edge in [] if compound.IsNull() else edges_of(cq.Shape.cast(compound)):
            yield wire_along(BRepAdaptor_Curve(edge.wrapped))
