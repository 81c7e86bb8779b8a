"""The size and the place of every pocket, each wall in a view that shows it edge-on."""

import math
from dataclasses import dataclass
from itertools import product

from ezdxf.math import Vec3

from drawings.annotate.callouts import Callout, Texture
from drawings.annotate.ordinate import SAME
from drawings.features.distances import Place, Size
from drawings.features.outlines import ModelArc, state_radii
from drawings.features.overall import edge_on, outermost
from drawings.features.plan import (
    AXES,
    CROSS_SECTION_DEPTH,
    GENERAL_ROUGHNESS_UM,
    Plan,
    parallel,
    square,
)
from drawings.views.view import View
from parts.features import Pocket
from parts.kernel import any_inside

PROBE = 0.05  # how far behind a wall material is looked for
PROBE_SHARES = (0.5, 0.02, 0.98, 0.25, 0.75)


@dataclass(frozen=True)
class _Wall:
    """One side of a pocket's box. `normal` points out of the material."""

    normal: Vec3
    station: float


@dataclass(frozen=True)
class _Box:
    """A pocket cut down to the part's own bounds, with the sides at which it meets material."""

    pocket: Pocket
    low: Vec3
    high: Vec3
    walls: tuple[_Wall, ...]

    @property
    def middle(self) -> Vec3:
        return self.low.lerp(self.high)

    def walls_along(self, axis: Vec3) -> list[_Wall]:
        return [wall for wall in self.walls if parallel(wall.normal, axis)]

    def continues(self, other: "_Box", axis: Vec3) -> bool:
        """Whether it runs into another pocket and has the same walls, which are sized there."""
        touching = all(
            self.low[k] <= other.high[k] and other.low[k] <= self.high[k] for k in range(3)
        )
        own_fit = self.pocket.fit and axis == AXES[self.pocket.fit_axis]
        return touching and not own_fit and self.walls_along(axis) == other.walls_along(axis)

    def seen(self, view: View, axis: Vec3, station: float) -> tuple[Vec3, ...]:
        return edge_on(view, axis, station, self.low, self.high)


def state_pockets(plan: Plan) -> None:
    corners: dict[View, list[ModelArc]] = {}
    done: list[_Box] = []
    for pocket in sorted(plan.part.pockets, key=lambda pocket: not pocket.fit):
        box = _box(plan, pocket)
        if arcs := _corner_arcs(box):
            corners.setdefault(_face_view(plan, box), []).extend(arcs)
        if _goes_through(box):
            _say_through(plan, box)
        # The depth comes first: the view that it needs often shows the width best, too.
        views: list[View] = []
        for axis in sorted(AXES, key=lambda axis: square(axis, pocket.opens)):
            if box.walls_along(axis) and not any(box.continues(other, axis) for other in done):
                views.append(_view_of(plan, box, axis, views))
                _state_along(plan, box, axis, views[-1])
        if pocket.roughness_um and pocket.roughness_um < GENERAL_ROUGHNESS_UM:
            _state_texture(views[0] if views else _face_view(plan, box), box, pocket.roughness_um)
        done.append(box)
    for view, arcs in corners.items():
        state_radii(view, arcs)


def _box(plan: Plan, pocket: Pocket) -> _Box:
    low = Vec3(*map(max, pocket.low, plan.low.xyz))
    high = Vec3(*map(min, pocket.high, plan.high.xyz))
    walls = []
    for index, axis in enumerate(AXES):
        for normal, station in ((axis, low[index]), (-axis, high[index])):
            if plan.low[index] + SAME < station < plan.high[index] - SAME:
                behind = station - PROBE * normal[index]
                if _meets_material(plan, low, high, index, behind):
                    walls.append(_Wall(normal, station))
    return _Box(pocket, low, high, tuple(walls))


def _meets_material(plan: Plan, low: Vec3, high: Vec3, index: int, station: float) -> bool:
    """A side of the box may lie in the open, over a step or in a bore."""
    ranges = [
        [a + share * (b - a) for share in PROBE_SHARES] for a, b in zip(low, high, strict=True)
    ]
    ranges[index] = [station]
    return any_inside(plan.part.solid, product(*ranges))


def _goes_through(box: _Box) -> bool:
    return not box.walls_along(Vec3(box.pocket.opens))


def _face_view(plan: Plan, box: _Box) -> View:
    """The view that looks into the pocket."""
    opens = Vec3(box.pocket.opens)
    for view in plan.outside_views:
        if _goes_through(box) and parallel(view.eye.towards, opens):
            walls = [(Vec3(*map(abs, wall.normal.xyz)), wall.station) for wall in box.walls]
            if all(box.seen(view, axis, station) for axis, station in walls):
                return view
    return plan.view_from(opens)


def _view_of(plan: Plan, box: _Box, axis: Vec3, preferred: list[View]) -> View:
    """A view on the sheet that shows the walls; failing that a new one, and last a section."""
    opens = Vec3(box.pocket.opens)

    def shows(view: View) -> bool:
        # From behind, lines of other features may happen to lie where the walls do.
        if view.eye.towards.dot(opens) < -0.5 and not _goes_through(box):
            return False
        if plan.axis is None and not plan.shows_whole(view, axis):
            return False  # it may lack the datum
        sideways = square(view.eye.towards, opens)
        if sideways and not _open_to(plan, box, view):
            return False
        return all(box.seen(view, axis, wall.station) for wall in box.walls_along(axis))

    for view in [*preferred, *plan.views, *plan.loose]:
        if shows(view):
            return view
    if square(axis, opens) and shows(view := _face_view(plan, box)):
        return view
    eyes = [eye for eye in [*plan.side_eyes, plan.eye] if square(eye.towards, axis)]
    eyes.sort(key=lambda eye: plan.span(eye.right) * plan.span(eye.up))
    for eye in eyes:
        if _runs_out(box, eye.towards) and shows(view := plan.view_from(eye.towards)):
            return view
    eye = next(eye for eye in eyes if eye is not plan.eye)
    if plan.axis is not None and parallel(eye.towards, plan.axis):
        return plan.cut(eye, box.middle, depth=CROSS_SECTION_DEPTH, loose=True)
    return plan.cut(eye, box.middle)


def _runs_out(box: _Box, towards: Vec3) -> bool:
    """Whether the pocket has no wall on this side."""
    return not any(wall.normal.dot(towards) < -0.5 for wall in box.walls)


def _open_to(plan: Plan, box: _Box, view: View) -> bool:
    """Whether a side view or a section looks into the pocket itself."""
    towards = view.eye.towards
    if view not in plan.cuts:
        return _runs_out(box, towards)
    near, far = sorted((box.low.dot(towards), box.high.dot(towards)))
    return near < plan.cuts[view].dot(towards) < far


def _state_along(plan: Plan, box: _Box, axis: Vec3, view: View) -> None:
    pocket = box.pocket
    walls = box.walls_along(axis)
    faces = [box.seen(view, axis, wall.station) for wall in walls]
    if not all(faces):
        raise ValueError(f"no view shows the walls of the {pocket.name}")
    distances = plan.distances[view]
    fit = pocket.fit if axis == AXES[pocket.fit_axis] else ""
    centred = plan.axis is not None and abs((box.middle - plan.datum).dot(axis)) < SAME
    if len(walls) == 2:
        distances.sizes.append(Size(axis, faces[0], faces[1], fit))
        distances.places += [] if centred else [Place(axis, face) for face in faces]
        return
    mouth = _mouth(plan, box, axis, view, faces[0], bool(fit))
    if mouth:
        distances.sizes.append(Size(axis, faces[0], mouth, fit))
    else:
        distances.places.append(Place(axis, faces[0]))


def _mouth(
    plan: Plan, box: _Box, axis: Vec3, view: View, floor: tuple[Vec3, ...], needed: bool
) -> tuple[Vec3, ...]:
    """Where a depth is measured from: the face cut into, or the far side of a bore or shaft."""
    normal = box.walls_along(axis)[0].normal
    opposite = tuple(point + normal * (box.high - box.low).dot(axis) for point in floor)
    inside = (plan.datum - floor[0]).dot(normal) > 0
    if plan.bore and inside and abs((opposite[0] - plan.datum).dot(axis)) < plan.bore / 2:
        return (plan.datum + normal * (plan.bore / 2),)
    if plan.axis is not None and view in plan.loose and parallel(axis, box.pocket.opens):
        return outermost(view, -normal)
    if not needed and not parallel(axis, box.pocket.opens):
        return ()
    rim = Vec3(1, 1, 1) - axis
    seen = edge_on(view, axis, opposite[0].dot(axis), box.low - rim, box.high + rim)
    return seen or (opposite if needed else ())


def _seen_walls(view: View, box: _Box) -> list[tuple[Vec3, Vec3]]:
    """Points on the walls that a view shows edge-on, each with its wall's normal."""
    return [
        (face[0].lerp(face[-1], share), wall.normal)
        for axis in AXES
        for wall in box.walls_along(axis)
        if (face := box.seen(view, axis, wall.station))
        for share in (0.5, 0.2, 0.8)
    ]


def _say_through(plan: Plan, box: _Box) -> None:
    view = _face_view(plan, box)
    opens = box.pocket.opens
    words = plan.through(opens, abs((box.high - box.low).dot(opens)))
    points = tuple(point for point, _ in _seen_walls(view, box))
    view.add(Callout(points, (f"{box.pocket.name}, {words}",)))


def _state_texture(view: View, box: _Box, roughness: float) -> None:
    view.add(Texture(tuple(_seen_walls(view, box)), roughness, f"whole {box.pocket.name}"))


def _corner_arcs(box: _Box) -> list[ModelArc]:
    """The cutter leaves its radius wherever two side walls meet."""
    radius = box.pocket.radius
    first, second = (axis for axis in AXES if square(axis, box.pocket.opens))
    arcs = []
    for one, other in product(box.walls_along(first), box.walls_along(second)):
        inwards = one.normal + other.normal
        centre = first * one.station + second * other.station + inwards * radius
        arcs.append((centre, centre - inwards * (radius / math.sqrt(2)), 90.0))
    return arcs if radius else []
