import shapely

from drawings.annotate.annotation import Side
from drawings.annotate.linear import Linear
from drawings.annotate.origin import Origin
from drawings.annotate.panel import annotated
from drawings.paper.box import Box
from drawings.paper.marks import Pen, geometry, rectangle, texts
from drawings.views.eye import PLAN
from drawings.views.view import View


def test_a_figure_beside_the_view_keeps_off_the_axis():
    view = View(PLAN, [rectangle(Box(0, -20, 60, 20), Pen.VISIBLE)])
    view.add(Origin((0, 0, 0)), Linear((60, -20, 0), (60, 20, 0), Side.RIGHT))
    (figure,) = (text for text in texts(annotated(view, 1, 1).marks) if text.text == "40")
    assert not geometry(figure).intersects(shapely.LineString([(0, 0), (200, 0)]))
