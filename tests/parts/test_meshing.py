"""Meshes, faces and boxes, against closed forms and against the kernel's own measures."""

import math

import cadquery as cq
import numpy as np
import pytest

from parts import kernel, meshing
from parts.meshing import mesh_of
from parts.outline import Arc, Line
from parts.topology import corners_of, edges_of, faces_of

ROD = cq.Solid.makeCylinder(10, 40)
RING = cq.Solid.makeTorus(20, 4)
ROUNDED_ROD = cq.Workplane(obj=ROD).edges("%CIRCLE").fillet(2).val()
SHAPES = {
    "drilled rod": ROD.cut(cq.Solid.makeCylinder(4, 40, (-20, 0, 20), (1, 0, 0))),
    "cone": cq.Solid.makeCone(12, 0, 25, (1, 2, 3), (0, 1, 1)),
    "flat cone": cq.Solid.makeCone(80, 1, 4),
    "ball": cq.Solid.makeSphere(10, angleDegrees1=-90),
    "ring": RING,
    "notched edge": ROUNDED_ROD.cut(cq.Solid.makeCylinder(3, 50, (0, 10, -5))),
    "rounded block": cq.Workplane().box(30, 20, 10).edges().fillet(3).val(),
    "tight corners": cq.Workplane()
    .box(30, 20, 10)
    .edges("|Z")
    .fillet(3)
    .edges(">Z")
    .fillet(2)
    .val(),
    "finely rounded rod": cq.Workplane(obj=ROD).edges("%CIRCLE").fillet(0.4).val(),
}


@pytest.mark.parametrize("name", SHAPES)
def test_a_mesh_is_closed_and_keeps_to_its_faces(name, monkeypatch):
    monkeypatch.delattr(meshing, "kernel_facets")
    shape = SHAPES[name]
    mesh = mesh_of(shape)
    assert mesh.is_watertight
    assert mesh.volume == pytest.approx(shape.Volume(), abs=kernel.CHORD_ERROR_MM * shape.Area())
    faces = shape.Faces()
    for index in np.random.default_rng(1).choice(len(mesh.faces), 40):
        middle = cq.Vertex.makeVertex(*mesh.triangles_center[index])
        assert faces[mesh.face_attributes["side"][index]].distance(middle) < kernel.CHORD_ERROR_MM


def test_a_round_parts_mesh_has_its_exact_box():
    assert mesh_of(ROD).extents == pytest.approx((20, 20, 40))


def test_a_free_form_face_is_left_to_the_kernel():
    mesh = mesh_of(cq.Workplane().ellipse(12, 5).extrude(8).val())
    assert mesh.is_watertight
    assert mesh.volume == pytest.approx(math.pi * 12 * 5 * 8, rel=0.005)


def test_so_is_a_large_torus_with_a_notch():
    shape = RING.cut(cq.Solid.makeCylinder(3, 20, (0, 24, -10)))
    mesh = mesh_of(shape)
    assert mesh.is_watertight
    assert mesh.volume == pytest.approx(shape.Volume(), rel=0.01)


def limits(box):
    return box.xmin, box.ymin, box.zmin, box.xmax, box.ymax, box.zmax


@pytest.mark.parametrize("angle", [0, 40, 130])
@pytest.mark.parametrize("name", SHAPES)
def test_the_exact_box_is_the_one_that_the_kernel_takes_longer_over(name, angle):
    shape = SHAPES[name].rotate((0, 0, 0), (1, 2, 3), angle)
    assert limits(kernel.exact_box(shape)) == pytest.approx(limits(shape.BoundingBox()), abs=1e-4)


def test_the_pieces_are_listed_as_cadquery_lists_them():
    shape = SHAPES["rounded block"]
    assert (faces_of(shape), edges_of(shape)) == (shape.Faces(), shape.Edges())
    assert corners_of(shape) == [vertex.toTuple() for vertex in shape.Vertices()]


@pytest.mark.parametrize("side", [1, -1])
def test_a_face_has_its_area_whichever_way_its_outline_runs(side):
    face = kernel.face([Arc((5, 0), (0, 5 * side), (-5, 0)), Line((-5, 0), (5, 0))])
    assert face.isValid()
    assert face.Area() == pytest.approx(math.pi * 25 / 2)


def test_an_open_outline_is_refused():
    with pytest.raises(ValueError, match="open at"):
        kernel.face([Arc((5, 0), (0, 5), (-5, 0)), Line((-5, 0), (4, 0))])
