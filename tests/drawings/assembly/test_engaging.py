import math

import numpy as np
import pytest
from manifold3d import Manifold

from drawings.assembly.engaging import seams_of


def test_the_seam_of_a_rod_in_a_block_is_its_circle():
    block = Manifold.cube((40, 40, 10), center=True)
    (seam,) = seams_of(block, Manifold.cylinder(20, 8, 8, 360))
    assert seam.points[:, 2] == pytest.approx(5)
    assert np.linalg.norm(np.diff(seam.points, axis=0), axis=1).sum() == pytest.approx(
        math.tau * 8, rel=1e-4
    )


def test_solids_that_are_apart_have_no_seam():
    cube = Manifold.cube((1, 1, 1))
    assert not list(seams_of(cube, cube.translate((5, 0, 0))))
