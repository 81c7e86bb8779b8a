"""Each geometric check passes a sound rig, and catches a planted fault by name."""

import math

import pytest

from assemblies.checks import check_machine
from assemblies.checks.function import tipping_margin
from assemblies.joints.toothed import pinion_on_rack, rolling
from assemblies.machine import GearMesh, Machine
from assemblies.motion import Motion, Slide
from assemblies.scene import Scene
from assemblies.tree import Assembly, Overlap
from calc.elements.toothing import Toothing, ToothProfile
from parts.block import Block
from parts.frame import Frame, X, Z
from parts.gear import Gear, Mate, Rack

PROFILE = ToothProfile(2, thinning=0.1)
TOOTHING = Toothing(PROFILE, 20, 0, 10, 40, 44, 35, 40 * math.cos(math.radians(20)), 3, 15.2)


def cube(root, name, x=0, z=0, size=(10, 10, 10), **options):
    return root.place(Block(name=name, material="C45", size=size), Frame((x, 0, z)), **options)


def on_a_bed():
    root = Assembly("Rig")
    return root, cube(root, "Bed", z=-10, size=(100, 10, 10))


def failed(machine):
    return {check.id: check.detail for check in check_machine(machine) if not check.ok}


def test_parts_that_only_touch_pass():
    root, _ = on_a_bed()
    cube(root, "Slider")
    cube(root, "Stop", x=10)
    assert failed(Machine("T", root)) == {}


def test_of_several_parts_on_one_bed_only_those_that_sink_in_are_named():
    root, _ = on_a_bed()
    for name, x, z in (("First", 0, -2), ("Second", 20, 0), ("Third", 40, -0.02), ("Last", 60, -1)):
        cube(root, name, x=x, z=z)
    clashes = failed(Machine("T", root))["model.clashes"].split("; ")
    assert [clash.split()[-1] for clash in clashes] == ["First", "Last"]
    # Twice the volume over the surface of 10 x 10 x 2, and of 10 x 10 x 1.
    assert [clash.split()[3] for clash in clashes] == [f"{400 / 280:.2f}", f"{200 / 240:.2f}"]


def test_a_part_that_is_buried_in_another_is_a_clash():
    root, _ = on_a_bed()
    root.place(Block(name="Core", material="C45", size=(2, 2, 2)), Frame((20, 4, -6)))
    assert "Core" in failed(Machine("T", root))["model.clashes"]


@pytest.mark.parametrize("depth", [0.05, 3])
def test_a_clash_is_caught_by_name(depth):
    root, _ = on_a_bed()
    cube(root, "Slider")
    cube(root, "Stop", x=10 - depth)
    ((check, detail),) = failed(Machine("T", root)).items()
    assert check == "model.clashes"
    assert "T-000-002 Slider runs" in detail
    assert detail.endswith("into T-000-003 Stop")


@pytest.mark.parametrize(("depth", "faults"), [(0.3, []), (5, ["model.clashes"])])
def test_a_declared_overlap_may_be_thin_but_no_more(depth, faults):
    root, bed = on_a_bed()
    root.overlaps.append(Overlap(cube(root, "Pin", z=-depth), bed, "press fit"))
    assert list(failed(Machine("T", root))) == faults


def test_a_clash_half_way_through_a_motion_is_caught_with_its_pose():
    root, _ = on_a_bed()
    slider = cube(root, "Slider")
    cube(root, "Rider", z=10, fixed_to=slider)
    root.place(Block(name="Post", material="C45", size=(10, 10, 30)), Frame((40, 10, -10)))
    cube(root, "Arm", x=40, z=12)
    stroke = Motion("stroke", 80, "mm", (Slide(slider, X),), steps=16)
    ((check, detail),) = failed(Machine("T", root, (stroke,))).items()
    assert check == "model.clashes.stroke"
    assert "Rider runs" in detail
    assert detail.endswith("Arm at stroke 35 mm")


def test_two_parts_that_both_move_can_clash():
    root, _ = on_a_bed()
    moves = (Slide(cube(root, "Left"), X), Slide(cube(root, "Right", x=50), X, -1))
    detail = failed(Machine("T", root, (Motion("closing", 24, "mm", moves, steps=8),)))
    assert detail["model.clashes.closing"].endswith("Right at closing 21 mm")


def test_parts_that_hold_only_each_other_are_loose():
    root, _ = on_a_bed()
    cube(root, "Slider")
    cube(root, "Stop", x=20)
    cube(root, "Cap", x=50, z=0.5)
    cube(root, "Knob", x=50, z=10.5)
    detail = "T-000-004 Cap is loose; T-000-005 Knob is loose"
    assert failed(Machine("T", root)) == {"model.loose_parts": detail}


def rack_rig(lift=0.0, turn=0.0, travel=20.0):
    root = Assembly("Rig")
    bar = Rack(
        name="Rack",
        material="PA66",
        profile=PROFILE,
        mate=Mate(20, 20, 0.2),
        teeth=7,
        width=10,
        pitch_height=10,
        tail_length=10,
    )
    rack = root.place(bar, Frame())
    gear = Gear(name="Pinion", material="PA66", toothing=TOOTHING, mate=Mate(None, 20, 0.2), bore=8)
    pinion = pinion_on_rack(root, gear, (20, 30 + lift, 0), Z, rack=rack)
    pinion.frame = pinion.frame.turned(turn)
    stroke = Motion("stroke", travel, "mm", rolling(pinion, rack, -1), steps=7)
    return Machine("T", root, (stroke,), (GearMesh(pinion, rack, stroke),))


def test_a_pinion_rolls_along_its_rack():
    assert failed(rack_rig()) == {}


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ({"lift": 0.5}, "are out of mesh at stroke 0 mm"),
        ({"lift": -0.5}, "jam at stroke 0 mm"),
        ({"turn": 9}, "jam at stroke 0 mm"),
        ({"travel": 49}, "are out of mesh at stroke 42 mm"),
    ],
)
def test_a_gear_out_of_mesh_is_caught_by_name(fault, words):
    detail = failed(rack_rig(**fault))["model.mesh.pinion"]
    assert detail == f"T-000-002 Pinion and T-000-001 Rack {words}"


@pytest.mark.parametrize(("overhang", "margin"), [(6, 2), (30, -10)])
def test_the_tipping_margin_is_from_the_centre_of_mass_to_the_footprint(overhang, margin):
    root = Assembly("Stack")
    foot = cube(root, "Foot")
    cube(root, "Load", x=overhang, z=10)
    assert tipping_margin(Scene(root), [foot]) == pytest.approx(margin)
