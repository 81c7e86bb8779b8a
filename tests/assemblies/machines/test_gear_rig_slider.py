"""The slider alone, on a plain bed in place of the housing."""

from dataclasses import replace

import numpy as np
import pytest

from assemblies.checks import check_machine
from assemblies.machine import Machine
from assemblies.machines.gear_rig.layout import Layout
from assemblies.machines.gear_rig.slider import slider
from assemblies.motion import Motion, Pose
from assemblies.scene import Scene
from assemblies.tree import Assembly
from calc.machines.gear_rig.stations import RAIL_FACE
from drawings.sheets import Signatures, draw
from parts.block import Block
from parts.features import Pocket
from parts.frame import Frame, Y
from tests.calc.elements.support import calculated


def on_bed(**keys):
    root = Assembly("Rig")
    slot = Pocket("slot", (20, 0, 70), (300, 18, 130), Y)
    bed = Block(name="Bed", material="C45", size=(320, 18, 200), pockets=(slot,))
    member = root.place(bed, Frame((-30, RAIL_FACE - 18, -100)))
    carriage = slider(root, Layout(calculated("gear-rig", **keys).sizes), member)
    return Machine("T", root, function_checks=(carriage.checks,)), carriage


def failed(checks):
    return {check.id for check in checks if not check.ok}


@pytest.fixture(scope="module")
def default():
    return on_bed()


def test_all_that_travels_is_fixed_to_the_body(default):
    _, carriage = default
    for member in (*carriage.assembly.members(), *(guide.block for guide in carriage.guides)):
        while member.fixed_to:
            member = member.fixed_to
        assert member is carriage.body


def test_the_shaft_turns_about_y_as_the_hub_does_about_x(default):
    _, carriage = default
    pose = Pose(Motion("run", 90, "deg", carriage.moves(1)), 90)
    top = np.array([0, 0, 1])
    assert pose.matrix(carriage.shaft)[:3, :3] @ top == pytest.approx([1, 0, 0])
    assert pose.matrix(carriage.hub)[:3, :3] @ top == pytest.approx([0, -1, 0])


def test_a_longer_travel_runs_off_the_rails_and_a_bevel_left_behind_out_of_mesh():
    machine, carriage = on_bed()
    assert not failed(carriage.checks(Scene(machine.root)))
    carriage.bevels.driven.fixed_to = None
    overrun = replace(carriage, ends=(carriage.ends[0], carriage.ends[1] + 15))
    assert failed(overrun.checks(Scene(machine.root))) == {
        "model.rails",
        "model.mesh.mitre_gear.ends",
    }


@pytest.mark.slow
@pytest.mark.parametrize(
    "keys",
    [{"torque_Nm": 80, "life_h": 4000, "centre_distance_max_mm": 200}, {"torque_Nm": 20}],
)
def test_nothing_clashes_and_its_sheet_is_clean(keys):
    machine, carriage = on_bed(**keys)
    assert not failed(check_machine(machine))
    sheets = draw(machine, machine.bom.number(carriage.assembly), Signatures())
    assert [sheet.findings for sheet in sheets] == [(), ()]
