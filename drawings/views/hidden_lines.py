"""Hidden-line removal by the CAD kernel."""

import math
from collections.abc import Iterator, Sequence

import cadquery as cq
import numpy as np
from ezdxf.math import Vec2
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepLib import BRepLib
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.GeomAbs import GeomAbs_CurveType
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape
from OCP.TopoDS import TopoDS_Shape

from drawings.paper.marks import Arc, Curve, Line, Pen
from drawings.views.curves import TOLERANCE, merged, recognised
from drawings.views.eye import Eye
from drawings.views.facets import Floats
from drawings.views.view import View
from parts.topology import edges_of

SMOOTH = math.radians(1.0)  # faces that meet at less than this run into each other
LEAST_SAMPLES = 8


class ViewError(RuntimeError):
    """The kernel could not make a view."""


def project(
    shapes: Sequence[cq.Shape], eye: Eye, *, hidden: bool = False, tangent: bool = False
) -> View:
    """What the eye sees of `shapes`.

    `hidden` adds the covered edges, dashed; `tangent` adds, thin, the edges where faces meet
    smoothly.
    """
    algorithm = outlined(shapes, eye)
    algorithm.Hide()
    result = HLRBRep_HLRToShape(algorithm)
    edges = [(result.VCompound(), Pen.VISIBLE), (result.OutLineVCompound(), Pen.VISIBLE)]
    if tangent:
        edges.append((result.Rg1LineVCompound(), Pen.THIN))
    if hidden:
        edges += [(result.HCompound(), Pen.HIDDEN), (result.OutLineHCompound(), Pen.HIDDEN)]
    curves = [curve for compound, pen in edges for curve in _curves(compound, pen)]
    if not curves:
        raise ViewError(f"nothing is seen from {eye.towards.round(3).xyz}")
    return View(eye, merged(curves, (Pen.VISIBLE, Pen.HIDDEN, Pen.THIN)))


def outlined(shapes: Sequence[cq.Shape], eye: Eye) -> HLRBRep_Algo:
    """With the outlines of curved faces found, and nothing hidden yet."""
    algorithm = HLRBRep_Algo()
    for shape in shapes:
        # Marking the smooth edges changes the shape, which its owner may have cached.
        marked = shape.copy().wrapped
        BRepLib.EncodeRegularity_s(marked, SMOOTH)
        algorithm.Add(marked)
    axes = gp_Ax2(gp_Pnt(), gp_Dir(*eye.towards.xyz), gp_Dir(*eye.right.xyz))
    algorithm.Projector(HLRAlgo_Projector(axes))
    algorithm.Update()
    return algorithm


def samples(curve: BRepAdaptor_Curve) -> Floats:
    """Points along an edge, close enough for the chords to stand in for it."""
    first, last = curve.FirstParameter(), curve.LastParameter()
    if curve.GetType() == GeomAbs_CurveType.GeomAbs_Line:
        return np.array([curve.Value(first).Coord(), curve.Value(last).Coord()])
    parameters = {first + (last - first) * k / LEAST_SAMPLES for k in range(LEAST_SAMPLES + 1)}
    sampler = GCPnts_QuasiUniformDeflection(curve, TOLERANCE)
    if not sampler.IsDone():
        raise ViewError("an edge could not be sampled")
    parameters |= {sampler.Parameter(k) for k in range(2, sampler.NbPoints())}
    return np.array([curve.Value(parameter).Coord() for parameter in sorted(parameters)])


def _curves(compound: TopoDS_Shape, pen: Pen) -> Iterator[Curve]:
    if compound.IsNull():
        return
    for edge in edges_of(cq.Shape.cast(compound)):
        curve = BRepAdaptor_Curve(edge.wrapped)
        if curve.GetType() == GeomAbs_CurveType.GeomAbs_Circle:
            yield _arc(curve, pen)
            continue
        xy = samples(curve)[:, :2]
        yield Line(Vec2(xy[0]), Vec2(xy[1]), pen) if len(xy) == 2 else recognised(xy, pen)


def _arc(curve: BRepAdaptor_Curve, pen: Pen) -> Arc:
    circle = curve.Circle()
    centre = _flat(circle.Location())
    first, last = curve.FirstParameter(), curve.LastParameter()
    anticlockwise = circle.Axis().Direction().Z() > 0
    start = _flat(curve.Value(first if anticlockwise else last))
    return Arc(centre, circle.Radius(), (start - centre).angle_deg, math.degrees(last - first), pen)


def _flat(point: gp_Pnt) -> Vec2:
    return Vec2(point.X(), point.Y())
