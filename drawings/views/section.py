"""Sections: what lies behind a cutting plane, with the cut faces hatched."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import cadquery as cq
import numpy as np
import shapely
from ezdxf.math import UVec, Vec3
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt

from drawings.paper.marks import Curve, Hatch, Line, Pen, geometry
from drawings.views.curves import merged, recognised
from drawings.views.detail import clipped
from drawings.views.eye import Eye
from drawings.views.hidden_lines import ViewError, project, samples
from drawings.views.view import View
from parts.kernel import common, rough_box
from parts.topology import corners_of, edges_of, faces_of, solids_of

ON_PLANE = 1e-4
WELL_INSIDE = 0.02


@dataclass(frozen=True)
class Body:
    """A solid in a section. One that is not `cut`, such as a bolt, is drawn whole."""

    name: str
    shape: cq.Shape
    cut: bool = True
    hatch_angle: float = 45.0
    hatch_spacing: float = 2.0


def section(
    bodies: Sequence[Body], eye: Eye, through: UVec, letter: str = "", depth: float | None = None
) -> View:
    """Cut square to the line of sight at the point `through`, and take the near side away.

    With a `depth`, only so much behind the plane is drawn.
    """
    shapes, hatches = [], []
    for body in bodies:
        kept = behind(body, eye, through, depth)
        if kept is not None:
            shapes.append(kept)
        if kept is not None and body.cut:
            areas = cut_faces(kept, eye, through)
            hatches += [Hatch(area, body.hatch_angle, body.hatch_spacing) for area in areas]
    view = project(shapes, eye)
    view.hatches = hatches
    if len(bodies) == 1 and hatches:
        view.curves = _off_cut_faces(view)
    view.caption = f"{letter}-{letter}" if letter else ""
    return view


def _off_cut_faces(view: View) -> list[Curve]:
    """The kernel now and then lets a covered edge show through a cut face."""
    inside = shapely.union_all([hatch.area for hatch in view.hatches]).buffer(-WELL_INSIDE)
    outside = shapely.box(*view.box.grown(1)) - inside
    curves: list[Curve] = []
    for curve in view.curves:
        leaks = isinstance(curve, Line) and inside.intersects(geometry(curve))
        curves += clipped(curve, outside) if leaks else [curve]
    return curves


def cross_section(name: str, shape: cq.Shape, eye: Eye, through: UVec, letter: str) -> View:
    """Only what lies in the cutting plane, which needs no hidden lines removed."""
    size = 4 * rough_box(shape).DiagonalLength
    plane = cq.Face.makePlane(size, size, Vec3(through).xyz, eye.towards.xyz)
    faces = faces_of(common(shape.copy(), plane))
    if not faces:
        raise ViewError(f"{name}: the section through {Vec3(through).round(3).xyz} failed")
    curves = []
    for edge in (edge for face in faces for edge in edges_of(face)):
        points = samples(BRepAdaptor_Curve(edge.wrapped)) @ eye.axes[:, :2]
        curves.append(recognised(points, Pen.VISIBLE))
    hatches = [Hatch(area) for face in faces for area in _areas(face, eye)]
    return View(eye, merged(curves, (Pen.VISIBLE,)), hatches, caption=f"{letter}-{letter}")


def behind(
    body: Body, eye: Eye, through: UVec, depth: float | None = None, width: float | None = None
) -> cq.Shape | None:
    """What a section leaves of a body, or None if that is nothing.

    With a `width`, only a square of that size round the point `through` is cut out.
    """
    box = rough_box(body.shape)
    centre = Vec3(box.center.toTuple())
    half_depth = Vec3(box.xlen, box.ylen, box.zlen).dot([abs(c) for c in eye.towards.xyz]) / 2
    ahead = eye.towards.dot(centre - Vec3(through))
    if ahead - half_depth > -ON_PLANE or (depth is not None and ahead + half_depth < -depth):
        return None
    if not body.cut or (depth is None and ahead + half_depth < ON_PLANE):
        return body.shape
    size = 2 * box.DiagonalLength
    middle = Vec3(through) if width else centre - eye.towards * ahead
    side, thickness = width or size, depth or size
    corner = middle - (eye.right + eye.up) * side / 2 - eye.towards * thickness
    axes = gp_Ax2(gp_Pnt(*corner.xyz), gp_Dir(*eye.towards.xyz), gp_Dir(*eye.right.xyz))
    slab = cq.Solid(BRepPrimAPI_MakeBox(axes, side, side, thickness).Solid())
    kept = common(body.shape.copy(), slab)
    if not kept.isValid():
        raise ViewError(f"{body.name}: the section through {Vec3(through).round(3).xyz} failed")
    return kept if solids_of(kept) else None


def cut_faces(shape: cq.Shape, eye: Eye, through: UVec) -> Iterator[shapely.Polygon]:
    """The faces of a cut shape that lie in the cutting plane, as the eye sees them."""
    level = eye.towards.dot(through)
    for face in faces_of(shape):
        if face.geomType() != "PLANE":
            continue
        facing = eye.towards.dot(face.normalAt().toTuple()) > 1 - 1e-6
        if facing and abs(eye.towards.dot(corners_of(face)[0]) - level) < ON_PLANE:
            yield from _areas(face, eye)


def _areas(face: cq.Face, eye: Eye) -> Iterator[shapely.Polygon]:
    flat = eye.axes[:, :2]
    paths = [samples(BRepAdaptor_Curve(edge.wrapped)) @ flat for edge in edges_of(face)]
    # Neighbouring edges end within the kernel's tolerance of each other, not at one point.
    corners = np.array(corners_of(face)) @ flat
    for path in paths:
        for end in (0, -1):
            path[end] = corners[np.hypot(*(corners - path[end]).T).argmin()]
    area = shapely.build_area(shapely.node(shapely.MultiLineString(paths)))
    if area.is_empty:
        raise ViewError("the outline of a cut face is not closed")
    yield from shapely.get_parts(area)
