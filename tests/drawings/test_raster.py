import numpy as np
import pytest

from drawings.views.raster import NOTHING, Screen


def screen_of(*triangles, size):
    return Screen(np.array(triangles, float).T, np.zeros(2), 1, size)


def test_the_depth_buffer_keeps_the_nearer_triangle():
    level = [(-0.5, -0.5, 0), (20, -0.5, 0), (-0.5, 20, 0)]
    rising = [(-0.5, 0.5, -3), (20, 0.5, 17.5), (-0.5, 20, -3)]
    image = screen_of(level, rising, size=(5, 25)).labels
    assert image[0].tolist() == [0, 0, 0, 0, 0]
    assert image[1].tolist() == [0, 0, 0, 1, 1]
    assert image[24].tolist() == [NOTHING] * 5


@pytest.mark.parametrize(
    ("start", "end", "hidden"),
    [
        ((5, 5, 0), (15, 8, 0), True),
        ((5, 5, 50), (15, 8, 50), False),  # on the face
        ((5, 5, 0), (15, 8, 60), False),  # through it
        ((5, 5, 0), (25, 25, 0), False),  # out beyond its side
        ((5, 5, 0), (55, 5, 0), False),  # across the gap between the two
        ((5, 0.6, 0), (15, 0.6, 0), False),  # too near a side to tell
    ],
)
def test_it_hides_only_what_lies_well_behind_all_along(start, end, hidden):
    front = [(0.5, 0.5, 50), (40, 0.5, 50), (0.5, 40, 50)]
    beside = [(45, 0.5, 50), (85, 0.5, 50), (45, 40, 50)]
    far = [(90, 0, -10), (95, 0, -10), (90, 5, -10)]
    screen = screen_of(front, beside, far, size=(100, 50))
    assert screen.hides(np.array([start]), np.array([end])).tolist() == [hidden]
