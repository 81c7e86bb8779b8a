import io

import pytest
from ezdxf.layouts import VirtualLayout
from ezdxf.lldxf.tagwriter import TagWriter
from ezdxf.math import Vec2

from drawings.output.dxf import _write
from drawings.output.dxf_file import VERSION
from drawings.output.dxf_tags import plain_tags
from drawings.paper.marks import Arc, Filled, Line, Pen, Polyline, Text

A, B, C = Vec2(1.25, -2), Vec2(1 / 3, 1e-7), Vec2(40, 7)


@pytest.mark.parametrize("pen", Pen)
def test_the_tags_are_those_that_ezdxf_writes(pen):
    curves = [Line(A, B, pen), Arc(A, 2.5, pen=pen), Arc(C, 3.0, -30.0, 100.0, pen)]
    texts = [Text("Ø5 ^\nž\\P%%c^", A, pen=pen), Text("7", B, 5, "centre", 90, 1, pen)]
    texts += [Text(" 7 ", C, 2.5, "right", -30.5, 0.6, pen)]
    for curve in [*curves, *texts, Polyline((A, B, C), pen), Filled((A, B, C), pen)]:
        layout, text = VirtualLayout(), io.StringIO()
        _write(layout, [curve], scale=1.0)
        layout[0].dxf.handle, layout[0].dxf.owner = "2F", "17"
        layout[0].export_dxf(TagWriter(text, VERSION))
        assert plain_tags(curve, "2F", "17") == text.getvalue()
