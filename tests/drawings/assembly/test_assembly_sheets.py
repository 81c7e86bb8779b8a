import io
from dataclasses import replace
from itertools import combinations

import ezdxf
import pytest
import shapely
from ezdxf.math import Vec2, Vec3
from hypothesis import given
from hypothesis import strategies as st

from assemblies.joints.screwed import screw
from assemblies.machine import Machine
from assemblies.presentation import Cut, Measure
from assemblies.tree import Assembly
from drawings.annotate.space import Space
from drawings.assembly.balloons import Balloons
from drawings.assembly.hatching import hatches
from drawings.assembly.lint import assembly_faults
from drawings.assembly.pieces import pieces_of, without
from drawings.assembly.plan import assembly_drawing
from drawings.layout.arrange import arrange
from drawings.paper.marks import Line, Note, Pen, Text, geometry
from drawings.paper.title_block import Title
from drawings.sheets import Signatures, draw
from drawings.views.eye import FRONT
from drawings.views.shaded import shaded
from drawings.views.view import View
from parts.block import Block
from parts.features import Pocket
from parts.frame import MINUS_Z, Frame, Y, Z

NUMBER = "T-000-000"


def casket():
    """A base with a lid, a screw, and a stone that no outside view can show."""
    root = Assembly("Casket")
    hollow = Pocket("hollow", (30, 10, 10), (70, 30, 30), Z)
    base = root.place(
        Block(name="Base", material="C45", size=(80, 40, 30), pockets=(hollow,)), Frame()
    )
    lid = root.place(Block(name="Lid", material="C45", size=(80, 40, 8)), Frame((0, 0, 30)))
    root.place(Block(name="Stone", material="C45", size=(10, 10, 10)), Frame((45, 15, 10)))
    screw(root, "M6", (15, 20, 0), MINUS_Z, through=[lid], into=base)
    return Machine("T", root)


def sheets_of(machine):
    drawing = assembly_drawing(machine.root, machine.bom.items(NUMBER))
    return arrange(drawing, Title(number=NUMBER, name="Casket", mass_kg=1))


def balloon_tips(sheets):
    return {
        item: (panel.view, panel.view.eye.project(point))
        for sheet in sheets
        for panel in sheet.panels
        for annotation in panel.view.annotations
        for item, point in getattr(annotation, "tips", ())
    }


def test_the_file_has_every_balloon_the_parts_list_and_the_dimensions():
    machine = casket()
    machine.root.presentation.cuts.append(Cut((0, 20, 0), Y))
    machine.root.presentation.measures.append(Measure((45, 20, 10), (55, 20, 10), fit="H7/h6"))
    sheet, _ = draw(machine, NUMBER, Signatures())
    space = ezdxf.read(io.StringIO(sheet.dxf.decode())).modelspace()
    balloons = [b.get_attrib_text("ITEM") for b in space.query('INSERT[name=="BALLOON"]')]
    assert sheet.findings == ()
    assert sorted(balloons) == ["1", "2", "3", "4"]
    assert {"Stone", "ISO14583-M6x20", "10 H7"} <= {text.dxf.text for text in space.query("TEXT")}
    lengths = [d.get_measurement() * d.override().get("dimlfac") for d in space.query("DIMENSION")]
    assert sorted(lengths) == pytest.approx([10, 40, 42.6, 80])


def test_a_hidden_item_gets_a_local_section_and_its_leader_ends_on_it():
    view, tip = balloon_tips(sheets_of(casket()))["3"]
    assert view.caption.startswith("Section at")
    corners = [view.eye.project(point) for point in ((45, 15, 10), (55, 25, 20))]
    assert shapely.box(*corners[0], *corners[1]).contains(shapely.Point(*tip))


def test_a_screw_is_not_hatched_along_its_axis():
    machine = casket()
    machine.root.presentation.cuts.append(Cut((0, 20, 0), Y))
    section = assembly_drawing(machine.root, machine.bom.items(NUMBER)).principal
    hatched = shapely.union_all([hatch.area for hatch in section.hatches])
    assert hatched.contains(shapely.Point(5, 34))
    assert not hatched.contains(shapely.Point(15, 34))


def test_a_cover_takes_its_screws_with_it():
    machine = casket()
    pieces = pieces_of(machine.root, machine.bom.items(NUMBER))
    assert [p.part.name for p in without(pieces, [pieces[1].member])] == ["Base", "Stone"]


def test_an_item_without_a_balloon_is_caught_by_name():
    machine = casket()
    items = machine.bom.items(NUMBER)
    extra = replace(items[0], item=9)
    faults = assembly_faults(NUMBER, [*items, extra], sheets_of(machine))
    assert faults == [f"{NUMBER}: item 9, Base, has no balloon"]


def test_crossed_leaders_are_caught():
    machine = casket()
    (sheet,) = sheets_of(machine)
    crossed = iter([Line(Vec2(0, 0), Vec2(9, 9)), Line(Vec2(0, 9), Vec2(9, 0))])
    marks = tuple(
        replace(mark, marks=(next(crossed, mark.marks[0]),)) if isinstance(mark, Note) else mark
        for mark in sheet.panels[0].marks[::-1]
    )
    sheet = replace(sheet, panels=(replace(sheet.panels[0], marks=marks[::-1]), *sheet.panels[1:]))
    (fault,) = assembly_faults(NUMBER, machine.bom.items(NUMBER), [sheet])
    assert fault.endswith("cross")


@given(
    tips=st.lists(
        st.tuples(st.integers(2, 38), st.integers(2, 98)), min_size=2, max_size=6, unique=True
    ),
    level=st.integers(0, 90),
)
def test_leaders_that_go_round_a_text_do_not_cross(tips, level):
    space = Space(View(FRONT, [Line(Vec2(0, 0), Vec2(40, 100), Pen.VISIBLE)]), 1)
    space.add([Text("a long dimension text", Vec2(46, level), angle=90)])
    Balloons(tuple((str(k), Vec3(x, 0, z)) for k, (x, z) in enumerate(tips))).place(space)
    leaders = [geometry(mark.marks[0]) for mark in space.marks if isinstance(mark, Note)]
    assert space.crowded == 0
    assert not any(one.crosses(other) for one, other in combinations(leaders, 2))


def test_parts_that_all_touch_are_all_hatched_differently():
    areas = [shapely.box(0, 0, 20, 20), shapely.box(20, 0, 40, 20), shapely.box(0, 20, 40, 40)]
    assert len({(hatch.angle, hatch.spacing) for hatch in hatches(areas)}) == 3


def test_a_shaded_picture_has_the_parts_proportions_and_colour():
    bar = Block(name="Bar", material="C45", size=(20, 10, 10), tint=(1, 0, 0))
    picture = shaded([Assembly("Rig").place(bar, Frame())], FRONT, height=116)
    red, green, _ = picture.getpixel((108, 58))
    assert picture.size == (216, 116)
    assert red > 200 > 50 > green
    assert picture.getpixel((2, 2)) == (255, 255, 255)
