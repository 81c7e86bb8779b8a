"""Cuts along the mesh, against closed forms and against those that the kernel makes."""

import math

import pytest
import shapely
from ezdxf.math import Vec3

from drawings.views.eye import FRONT, PLAN, Eye
from drawings.views.section import Body, behind, cut_faces
from drawings.views.slabs import slab_of
from drawings.views.wireframe import Wireframe
from parts import kernel
from parts.bought.unit import Bought, Revolved, Round
from parts.features import Hole
from parts.frame import Frame, X
from parts.outline import Corner, Outline

SLANTING = Eye.looking_from((1, -0.6, 0.4))


def part(*shapes, holes=()):
    words = dict.fromkeys(("name", "material", "number", "source", "size"), "Probe")
    return Bought(**words, unit_mass_kg=1, shapes=shapes, holes=holes)


ROD = part(Round(20, -15, 15))
RING = part(Revolved(Outline.through(Corner(20, -4, arc=4), Corner(20, 4))))
KNOB = part(
    Revolved(Outline.through((0, -9), (14, -9, 2), (14, 0), (8, 0, 1), (8, 9), (5, 12), (0, 12))),
    holes=(Hole((-8, 0, 5), X, 4, 10, through=False),),
)


def test_a_rod_cut_across_gives_its_circle():
    area = slab_of(ROD, Frame(), PLAN, Vec3(), None).area
    radii = [math.hypot(x, y) for x, y in shapely.get_coordinates(area)]
    assert radii == pytest.approx([10] * len(radii), abs=1e-4)
    assert area.area == pytest.approx(math.pi * 100, rel=1e-3)


def test_a_rod_cut_beside_its_axis_is_as_wide_as_the_chord():
    area = slab_of(ROD, Frame(), FRONT, Vec3(0, -9.9, 0), None).area
    half = math.sqrt(10**2 - 9.9**2)
    assert area.bounds == pytest.approx((-half, -15, half, 15), abs=1e-3)


@pytest.mark.parametrize("depth", [None, 3.3])
@pytest.mark.parametrize("through", [(1, 2, 3), (2.7, 3.1, 5.2)], ids=["centre", "aside"])
@pytest.mark.parametrize("eye", [FRONT, PLAN, SLANTING], ids=["front", "plan", "slanting"])
@pytest.mark.parametrize("probe", [ROD, RING, KNOB], ids=["rod", "ring", "knob"])
def test_it_cuts_what_the_kernel_cuts(probe, eye, through, depth):
    frame = Frame((1, 2, 3))
    slab = slab_of(probe, frame, eye, Vec3(through), depth)
    kept = behind(Body("Probe", kernel.placed(probe.solid, frame)), eye, through, depth)
    area = shapely.union_all(list(cut_faces(kept, eye, through)))
    assert slab.area.buffer(0.01).covers(area)
    assert area.buffer(0.01).covers(slab.area)
    flat = eye.axes[:, :2]
    ours = shapely.MultiLineString([(wire.points + frame.origin) @ flat for wire in slab.wires])
    theirs = shapely.MultiLineString([wire.points @ flat for wire in Wireframe(kept).outlines(eye)])
    assert ours.buffer(0.03).covers(theirs)
    assert theirs.buffer(0.03).covers(ours)


def test_a_cut_face_gives_way_to_one_that_is_taken():
    slab = slab_of(ROD, Frame(), FRONT, Vec3(), None, taken=shapely.box(6, -20, 30, 20))
    assert slab.area.bounds == pytest.approx((-10, -15, 6, 15), abs=1e-3)
    in_plane = [wire.points for wire in slab.wires if abs(wire.points[:, 1]).max() < 1e-3]
    assert max(points[:, 0].max() for points in in_plane) == pytest.approx(6)
