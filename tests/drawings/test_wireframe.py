"""Edges and silhouettes, against closed forms and against those that the kernel finds."""

import math

import cadquery as cq
import numpy as np
import pytest
import shapely

from drawings.views import wireframe
from drawings.views.eye import FRONT, PLAN, Eye
from drawings.views.wireframe import Wireframe, kernel_outlines

EYES = [FRONT, PLAN, FRONT.from_left(), FRONT.isometric(), Eye.looking_from((1, 0.3, 0.1))]
ROD = cq.Solid.makeCylinder(10, 40)
BALL = cq.Solid.makeSphere(10, angleDegrees1=-90)
RING = cq.Solid.makeTorus(20, 4)
SHAPES = {
    "drilled rod": ROD.cut(cq.Solid.makeCylinder(4, 40, (-20, 0, 20), (1, 0, 0))),
    "cone": cq.Solid.makeCone(12, 3, 25, (1, 2, 3), (0, 1, 1)),
    "ball": BALL,
    "ring": RING,
    "rounded block": cq.Workplane().box(30, 20, 10).edges().fillet(3).val(),
    "rounded rod": cq.Workplane(obj=ROD).edges("%CIRCLE").fillet(2).val(),
}


def drawn(wires, eye):
    return shapely.MultiLineString([wire.points @ eye.axes[:, :2] for wire in wires])


def assert_alike(first, second):
    assert first.buffer(0.02).covers(second)
    assert second.buffer(0.02).covers(first)


@pytest.mark.parametrize("eye", EYES)
@pytest.mark.parametrize("name", SHAPES)
def test_the_closed_forms_give_what_the_kernel_finds(name, eye, monkeypatch):
    expected = drawn(kernel_outlines(SHAPES[name], eye), eye)
    monkeypatch.delattr(wireframe, "kernel_outlines")
    assert_alike(drawn(Wireframe(SHAPES[name]).outlines(eye), eye), expected)


@pytest.mark.parametrize("eye", EYES)
def test_a_ball_is_a_circle_from_every_side(eye):
    circle = shapely.Point(0, 0).buffer(10, quad_segs=64).exterior
    assert_alike(drawn(Wireframe(BALL).outlines(eye), eye), circle)


def test_a_cross_hole_breaks_a_rods_silhouette():
    wires = Wireframe(SHAPES["drilled rod"]).outlines(FRONT)
    lines = [wire.points for wire in wires if len(wire.points) == 2]
    upright = sorted(tuple(line[:, 2]) for line in lines if np.allclose(line[:, 0], 10))
    assert np.array(upright) == pytest.approx(np.array([(0, 16), (24, 40)]), abs=0.01)


def test_smooth_edges_are_kept_apart_and_seams_left_out():
    wires = Wireframe(SHAPES["rounded rod"]).tangents
    lengths = sorted(wire.round.radius * wire.round.sweep for wire in wires)
    assert lengths == pytest.approx([math.tau * radius for radius in (8, 8, 10, 10)])


@pytest.mark.parametrize(
    "shape",
    [cq.Workplane().ellipse(12, 5).extrude(8).val(), RING.cut(ROD.translate((24, 0, 1)))],
    ids=["elliptic bar", "notched ring"],
)
def test_other_faces_are_left_to_the_kernel(shape):
    eye = FRONT.isometric()
    assert_alike(
        drawn(Wireframe(shape).outlines(eye), eye), drawn(kernel_outlines(shape, eye), eye)
    )
