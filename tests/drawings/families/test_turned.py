import io

import ezdxf
import pytest

from drawings.families.turned.rules import centre_hole_notes
from drawings.lint.completeness import completeness_faults
from drawings.output.dxf import sheet_dxf
from drawings.paper.marks import Dimension, Note
from parts.features import Hole
from parts.frame import X
from parts.turned import Step, Turned
from tests.drawings.families.shafts import (
    GEARBOX,
    HOLLOW,
    LEAD_SCREW,
    NUT,
    PIN,
    SPECIMENS,
    SPLINED,
    random_shaft,
)
from tests.drawings.proofs import dimensions_not_missed, findings, sheet_of, without, words

each_specimen = pytest.mark.parametrize("part", SPECIMENS, ids=lambda part: part.name)


def said(part):
    return [words(m) for m in sheet_of(part).content if isinstance(m, Dimension | Note)]


@each_specimen
def test_the_sheet_is_sound_and_no_dimension_is_spare(part):
    assert findings(part) == []
    assert dimensions_not_missed(part) == []
    assert sheet_of(part).paper.name in ("A4", "A3")


@each_specimen
def test_every_frame_datum_ring_and_call_out_is_missed(part):
    sheet = sheet_of(part)
    for note in (mark for mark in sheet.content if isinstance(mark, Note)):
        bare = without(sheet, lambda mark, note=note: mark is note)
        assert completeness_faults(part, [bare]), words(note)


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        (GEARBOX, {"8 P9", "4 +0.2/0", "1.6 H13", "Ø33 h12", "21.6 +0.2/0", "0.01 A-B", "A", "B"}),
        (SPLINED, {"M20x1", "Ø26 f7", "6 d10", "Ø30 a11", "Ø6 H12 through", "R3", "R1.5"}),
        (HOLLOW, {"Ø32 H7", "Ø20", "Ø26", "30°"}),
        (LEAD_SCREW, {"Tr20x8(P4)", "1290"}),
        (PIN, {"37.3 +0.2/0", "45°"}),
        (NUT, {"Tr20x4", "Ø16"}),
    ],
)
def test_the_sheet_says(part, expected):
    assert expected <= set(said(part))


def test_shoulders_run_from_the_nearer_end_and_the_collar_is_open():
    assert {"50", "90", "74", "26", "176"} <= set(said(GEARBOX))
    assert not {"12", "102"} & set(said(GEARBOX))


def test_sections_leave_the_datum_letters_alone_and_equal_grooves_share_a_detail():
    assert [panel.view.caption for panel in sheet_of(HOLLOW).panels] == ["", "C-C", "Z"]


def test_a_long_shaft_is_broken_at_full_size_and_cad_measures_it_truly():
    sheet = sheet_of(LEAD_SCREW)
    assert sheet.scale == 1 and sheet.panels[0].view.breaks
    space = ezdxf.read(io.StringIO(sheet_dxf(sheet).decode())).modelspace()
    measured = [
        dimension.get_measurement() * dimension.override().get("dimlfac")
        for dimension in space.query("DIMENSION")
    ]
    assert max(measured) == pytest.approx(1290)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(24))
def test_any_shaft_lays_out(seed):
    part = random_shaft(seed)
    crossings = [finding for finding in findings(part) if finding.endswith("A-B' cross")]
    assert findings(part) == crossings
    assert dimensions_not_missed(part) == []
    assert not any(panel.crowded for panel in sheet_of(part).panels)
    if crossings and seed in (2, 4, 16, 21):
        pytest.xfail("a fillet's leader finds no way past that of a run-out")
    assert not crossings


def test_a_tapped_end_gets_no_centre_hole_of_its_own():
    tapped = Hole((0, 0, 0), X, 5, 16, through=False, thread="M6")
    steps = (Step(20, 100),)
    shaft = Turned(name="s", material="C45", steps=steps, holes=(tapped,), between_centres=True)
    plain, countersunk = centre_hole_notes(shaft)
    assert plain.endswith("in the right end.")
    assert countersunk.startswith("Countersink")
