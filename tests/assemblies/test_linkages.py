"""Moves through a crank, and the checks that follow them round."""

import math
from itertools import product

import numpy as np
import pytest

from assemblies.checks.clashes import (
    FACETING_MM,
    clashes_at_rest,
    clashes_in_motion,
    overlap_thickness,
)
from assemblies.checks.hinges import Hinge, pins_in_holes
from assemblies.checks.sweep import Sweep
from assemblies.machine import Machine
from assemblies.motion import Crank, Link, Motion, Pose, Slider, Spin, Turn
from assemblies.scene import Scene
from assemblies.tree import Assembly
from parts.block import Block
from parts.errors import ModelError
from parts.frame import MINUS_X, ORIGIN, Frame, X, Y, Z
from parts.turned import Step, Turned

CRANK, ROD = 50, 200


def block(root, name, low, size, fixed_to=None):
    return root.place(Block(name=name, material="S235", size=size), Frame(low), fixed_to)


def upright(root, name, at, step, fixed_to=None):
    return root.place(Turned(name=name, material="S235", steps=(step,)), Frame(at, Z, X), fixed_to)


def slider_crank(wheel_turns=1, bush_height=0):
    root = Assembly("Rig")
    wheel = block(root, "Wheel", (0, 0, -20), (60, 10, 5))
    bar = block(root, "Bar", (CRANK + 10, -2, 0), (ROD - 20, 4, 4))
    slide = block(root, "Slide", (CRANK + ROD, -5, -20), (10, 10, 5))
    hinges = [
        Hinge(
            upright(root, "Pin", (x, 0, -15), Step(8, 30), holder),
            upright(root, "Bush", (x, 0, bush_height), Step(12, 10, bore=8), bar),
        )
        for x, holder in ((CRANK, wheel), (CRANK + ROD, slide))
    ]
    crank = Crank(ORIGIN, Z, (CRANK, 0, 0))
    slider = Slider(slide, X, (CRANK + ROD, 0, 0), crank)
    moves = (Turn(wheel, wheel_turns), slider, Link(bar, crank, slider, Z))
    return root, Motion("turn", 360, "deg", moves, steps=12), hinges


def clashes(root, motion):
    return clashes_in_motion(Machine("T", root, (motion,)), Scene(root), motion)


@pytest.mark.parametrize("angle", [0, 40, 90, 180, 300])
def test_slider_and_link_follow_the_closed_form(angle):
    _, slider, link = slider_crank()[1].moves
    phi = math.radians(angle)
    x = CRANK * math.cos(phi) + math.sqrt(ROD**2 - (CRANK * math.sin(phi)) ** 2)
    pin = (CRANK * math.cos(phi), CRANK * math.sin(phi), 7, 1)
    assert slider.matrix(angle)[:3, 3] == pytest.approx((x - CRANK - ROD, 0, 0), abs=1e-9)
    assert link.matrix(angle) @ (CRANK, 0, 7, 1) == pytest.approx(pin, abs=1e-9)
    assert link.matrix(angle) @ (CRANK + ROD, 0, 0, 1) == pytest.approx((x, 0, 0, 1), abs=1e-9)


def test_an_offset_slider_stays_on_its_side_whichever_way_its_direction_points():
    member = slider_crank()[1].moves[1].member
    crank = Crank(ORIGIN, Z, (30, 0, 0))
    for direction in (X, MINUS_X):
        slider = Slider(member, direction, (70, 30, 0), crank)  # a rod of 50
        assert slider.pin_at(90) == pytest.approx((50, 30, 0))
        with pytest.raises(ModelError, match="too short"):
            slider.pin_at(270)


def test_pins_stay_in_their_holes_and_nothing_clashes():
    root, motion, hinges = slider_crank()
    assert pins_in_holes(hinges, motion, Scene(root)).ok
    assert clashes(root, motion).ok


def test_a_wheel_that_turns_the_other_way_loses_its_rod():
    root, motion, hinges = slider_crank(wheel_turns=-1)
    check = pins_in_holes(hinges, motion, Scene(root))
    assert check.value == pytest.approx(2 * CRANK)
    assert "Bush leaves Pin" in check.detail


def test_a_bush_beyond_the_end_of_its_pin_fails():
    root, motion, hinges = slider_crank(bush_height=8)
    assert pins_in_holes(hinges, motion, Scene(root)).value == pytest.approx(3)


def test_the_swinging_rod_finds_a_post_beside_its_line():
    root, motion, _ = slider_crank()
    block(root, "Post", (95, 20, 0), (10, 10, 4))  # the rod passes Y = 25 there at 90°
    assert "Bar runs" in clashes(root, motion).detail


def spinning_in_a_ring():
    root = Assembly("Rig")
    hub = block(root, "Hub", (0, 0, -30), (5, 5, 5))
    shaft = upright(root, "Shaft", (0, 0, -10), Step(20, 40), hub)
    upright(root, "Ring", ORIGIN, Step(40, 10, bore=20))
    return root, shaft, Motion("turn", 360, "deg", (Turn(hub),), steps=12)


def test_a_shaft_in_its_bearing_needs_no_intersection():
    root, _, motion = spinning_in_a_ring()
    assert list(Sweep(Scene(root), motion).encounters(FACETING_MM)) == []


@pytest.mark.parametrize(("reach", "ok"), [(29.9, True), (30.5, False)])
def test_a_spoke_finds_a_post_of_its_own_height(reach, ok):
    root, shaft, motion = spinning_in_a_ring()
    block(root, "Spoke", (10, -1, 15), (reach - 10, 2, 5), shaft)
    block(root, "Post", (-40, -20, 15), (10, 40, 5))  # only the middle of its face is in reach
    assert clashes(root, motion).ok == ok


@pytest.mark.parametrize(("reach", "ok"), [(29.9, True), (30.5, False)])
def test_a_spoke_on_a_spinning_shaft_finds_a_post(reach, ok):
    root = Assembly("Rig")
    shaft = root.place(Turned(name="Shaft", material="S235", steps=(Step(20, 40),)), Frame())
    block(root, "Spoke", (15, 10, -1), (5, reach - 10, 2), shaft)
    block(root, "Post", (15, -20, 30), (5, 40, 10))
    assert clashes(root, Motion("run", 360, "deg", (Spin(shaft),), steps=12)).ok == ok


@pytest.mark.parametrize("move", [Turn, Spin])
def test_the_sweep_passes_over_no_pose_in_which_parts_meet(move):
    random, root = np.random.default_rng(1), Assembly("Rig")
    steps = (Step(20, 30, chamfer_start=3), Step(36, 12))
    rotor = root.place(Turned(name="Rotor", material="S235", steps=steps), Frame((3, 2, 1), Y, X))
    arm = block(root, "Arm", (8, 5, 9), (6, 8, 20), rotor)
    posts = [block(root, "Post", tuple(random.uniform(-35, 35, 3)), (6, 6, 6)) for _ in range(80)]
    scene, motion = Scene(root), Motion("run", 360, "deg", (move(rotor),), steps=12)

    def meets(mover, post, pose):
        return overlap_thickness(scene.solid(mover, pose), scene.solid(post)) > FACETING_MM

    clear = [post for post in posts if not any(meets(m, post, None) for m in (rotor, arm))]
    every = product((rotor, arm), clear, (Pose(motion, at) for at in motion.positions))
    met = {each for each in every if meets(*each)}
    encounters = Sweep(scene, motion).encounters(FACETING_MM)
    assert met and met <= {(a, b, pose) for a, b, poses in encounters for pose in poses}


def test_only_the_poses_near_an_obstacle_are_tried():
    root, motion, _ = slider_crank()
    stop = block(root, "Stop", (ROD - CRANK - 9, -5, -20), (10, 10, 3))
    tried = [poses for _, other, poses in Sweep(Scene(root), motion).encounters(0) if other is stop]
    assert np.ravel([[pose.position for pose in poses] for poses in tried]).tolist() == [180]


def test_a_cone_in_its_seat_needs_no_intersection():
    root, _, motion = spinning_in_a_ring()
    upright(root, "Cone", (0, 0, 30), Step(40, 10, chamfer_end=8), motion.moves[0].member)
    block(root, "Scraper", (16, -1, 36), (10, 2, 10))
    assert list(Sweep(Scene(root), motion).encounters(FACETING_MM)) == []


@pytest.mark.parametrize(
    ("x", "step", "wall"), [(-0.3, Step(40, 10), 19.7), (0, Step(40, 10, across_flats=39), 19.5)]
)
def test_an_eccentric_or_a_flat_is_not_taken_for_round(x, step, wall):
    root, _, motion = spinning_in_a_ring()
    part = Turned(name="Disc", material="S235", steps=(step,))
    root.place(part, Frame((x, 0, 30), Z, Y), motion.moves[0].member)
    block(root, "Wall", (wall, -20, 30), (10, 40, 10))
    scene = Scene(root)
    assert clashes_at_rest(Machine("T", root), scene).ok
    assert "Disc runs" in clashes(root, motion).detail
