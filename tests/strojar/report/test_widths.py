import json
import shutil

import pytest
import typst

from languages.templates import wording
from strojar.report.content import equations
from strojar.report.typesetting import TEMPLATES
from strojar.report.widths import LINE, lines_of, width
from strojar.specs.load import load_design

MEASURING = """
#import "formulas.typ": displayed, typeset
#set text(size: 10pt)
#show math.equation: set text(font: "New Computer Modern Math")
#let ems(side) = measure(displayed(typeset(side))).width / 10pt
#context [#metadata(json("sides.json").map(ems)) <widths>]
"""
NAME = ("symbol", "a", "")


def digits(count):
    return ("number", "1" * count)


def test_no_estimate_falls_far_short_of_what_typst_measures(tmp_path):
    steps = load_design("elements/gear_pair").calculate().steps
    sides = [side for step in steps for chain in equations(step) for side in chain]
    for template in TEMPLATES.glob("*.typ"):
        shutil.copy(template, tmp_path)
    inputs = {"wording": json.dumps(wording(*tmp_path.glob("*.typ")))}
    (tmp_path / "sides.json").write_text(json.dumps(sides))
    (tmp_path / "measuring.typ").write_text(MEASURING)
    answer = typst.query(
        str(tmp_path / "measuring.typ"), "<widths>", field="value", one=True, sys_inputs=inputs
    )
    for side, measured in zip(sides, json.loads(answer), strict=True):
        assert 0.95 * measured < width(side) < 1.5 * measured + 1, side


def test_sides_share_a_line_while_they_fit():
    sides = [digits(20), digits(20), digits(30), digits(4)]
    assert lines_of(NAME, sides) == [(sides[:2], 1), (sides[2:], 1)]


def test_a_side_that_is_too_long_shrinks_on_a_line_of_its_own():
    (_, first), (_, scale), (_, last) = lines_of(NAME, [digits(4), digits(136), digits(4)])
    assert (first, last) == (1, 1)
    assert scale == pytest.approx(LINE / 68, abs=0.03)
