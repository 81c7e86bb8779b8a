"""Views of many solids, against closed forms and against the kernel's own hidden-line removal."""

import math

import pytest
import shapely

from assemblies.scene import solid_at
from drawings.paper.marks import Arc, Line, geometry
from drawings.views.eye import FRONT, PLAN
from drawings.views.facets import solid_facets
from drawings.views.hidden_lines import project
from drawings.views.layers import Layer, project_layers
from parts import kernel
from parts.frame import Frame
from parts.outline import Outline
from parts.plate import Plate


def plate(outline, thickness=5):
    return Plate(name="Plate", material="S235JR", outline=outline, thickness=thickness)


DISC = plate(Outline.centred(20, 20, 10))
SQUARE = plate(Outline.rectangle(0, -30, 60, 30))
ROUNDED = plate(Outline.rectangle(-20, -15, 25, 15, 6), 12)


def layer(part, origin=(0, 0, 0), z=(0, 0, 1), eye=PLAN):
    frame = Frame.on_axis(origin, z)
    facets = solid_facets(solid_at(part, frame.matrix), eye)
    return Layer(kernel.placed(part.solid, frame), facets, frame, part)


def arcs(view):
    return [curve for curve in view.curves if isinstance(curve, Arc)]


def test_a_disc_half_under_a_plate_leaves_an_exact_half_circle():
    (arc,) = arcs(project_layers([layer(DISC), layer(SQUARE, (0, 0, 5))], PLAN))
    assert (arc.radius, arc.start % 360, arc.sweep) == pytest.approx((10, 90, 180), abs=0.01)


def test_a_disc_on_a_plate_is_whole_and_breaks_the_plates_edge():
    view = project_layers([layer(DISC, (0, 0, 5)), layer(SQUARE)], PLAN)
    lines = [curve for curve in view.curves if isinstance(curve, Line)]
    assert [arc.sweep for arc in arcs(view)] == [360]
    assert sum(line.start.distance(line.end) for line in lines) == pytest.approx(220, abs=0.05)


def test_equal_solids_are_each_drawn_in_their_own_place():
    view = project_layers([layer(DISC), layer(DISC, (10, 0, 5))], PLAN)
    sweeps = {round(arc.centre.x): arc.sweep for arc in arcs(view)}
    covered = 2 * math.degrees(math.acos(0.5))
    assert sweeps == pytest.approx({0: 360 - covered, 10: 360}, abs=0.3)


@pytest.mark.parametrize("eye", [FRONT, PLAN, FRONT.isometric()], ids=["front", "plan", "iso"])
def test_it_draws_the_lines_that_the_kernel_draws(eye):
    layers = [
        layer(SQUARE, eye=eye),
        layer(ROUNDED, (10, 0, 5), eye=eye),
        layer(DISC, (0, 0, 17), eye=eye),
        layer(DISC, (15, -15, 16), (0, -1, 0), eye),
    ]
    ours = project_layers(layers, eye, tangent=True)
    kernels = project([each.shape for each in layers], eye, tangent=True)
    first, second = (shapely.union_all([*map(geometry, v.curves)]) for v in (ours, kernels))
    assert (first - second.buffer(0.1)).length < 0.5
    assert (second - first.buffer(0.1)).length < 0.5
