"""Moves an assembly's items apart until an eye sees each of them."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray

from assemblies.probes import cross
from assemblies.tree import Assembly, Member
from drawings.assembly.pieces import ON_AXIS_MM, Piece, box_of
from drawings.assembly.unstacking import Floats, removals
from drawings.views.eye import Eye
from parts.bought.unit import Bought
from parts.frame import Frame, vector
from parts.turned import Turned

MOST_COVERED = 0.12  # of the smaller of two outlines
MOST_EQUAL_SHOWN = 4  # of a bought part
TOUCHING_MM = 0.5
IN_LINE_MM = 4.0  # a circlip's ears take its middle off the axis
LEAST_STEPS = 40  # across the assembly


@dataclass(eq=False)
class Body:
    """A part or a sub-assembly. It goes `way` from its seat on its `host`, which may move too."""

    pieces: list[Piece]
    way: Floats = field(default_factory=lambda: np.zeros(3))
    host: "Body | None" = None
    shift: Floats = field(default_factory=lambda: np.zeros(3))

    @cached_property
    def triangles(self) -> Floats:
        return np.concatenate([piece.points[piece.triangles] for piece in self.pieces])

    @cached_property
    def box(self) -> Floats:
        return np.array(box_of(self.pieces))

    @property
    def length(self) -> float:
        return float(np.ptp(self.box, axis=0).max())

    @property
    def axis(self) -> Floats | None:
        """Of a single part that is round about it, or flat across it."""
        piece, *others = self.pieces
        if others or isinstance(piece.part, Turned):
            return None if others else np.array(piece.frame.x)
        x, y, z = piece.part.conventional.mesh.extents
        has_axis = math.isclose(x, y, rel_tol=0.1) or z < min(x, y) / 4
        return np.array(piece.frame.z) if has_axis else None

    @property
    def trail(self) -> tuple[Floats, Floats] | None:
        """From its seat to where it is."""
        middle = self.box.mean(axis=0)
        return (middle + self.host.shift, middle + self.shift) if self.host else None

    def moved(self) -> Iterator[Piece]:
        by = Frame(vector(self.shift, 6))
        return (replace(piece, frame=by @ piece.frame) for piece in self.pieces)


def exploded(assembly: Assembly, pieces: Sequence[Piece], eye: Eye) -> list[Body]:
    """Of equal screws with their washers and nuts, only the nearest is kept."""
    groups: dict[Member | Assembly, list[Piece]] = defaultdict(list)
    for piece in pieces:
        groups[_child_holding(assembly, piece.member)].append(piece)
    towards = np.array(eye.towards.xyz)
    bodies = sorted(map(Body, groups.values()), key=lambda body: -body.box.mean(axis=0) @ towards)
    origins = np.array([body.pieces[0].frame.origin for body in bodies])
    screws = (body for body in bodies if _is_screw(body, assembly))
    fastenings = [_fastening(screw, bodies, origins) for screw in screws]
    fasteners = {body for fastening in fastenings for body in fastening}
    parts = _few_of_each([body for body in bodies if body not in fasteners], assembly)

    order = removals([part.triangles for part in parts], [part.axis for part in parts], towards)
    (base,) = set(range(len(parts))) - {each.body for each in order}
    placed, boxes = [parts[base]], np.empty((len(parts), 2, 3))
    for removal in reversed(order):
        body = parts[removal.body]
        boxes[len(placed) - 1] = placed[-1].box
        body.way, body.host = removal.way, _host_of(body, placed, boxes[: len(placed)])
        placed.append(body)
    shown: set[str] = set()
    for fastening in fastenings:
        if items := {body.pieces[0].item for body in fastening} - shown:
            shown |= items
            placed += _unscrewed(fastening, placed)
    _move_apart(placed, eye)
    return placed


def _child_holding(assembly: Assembly, member: Member) -> Member | Assembly:
    node: Member | Assembly = member
    while node.parent is not assembly and node.parent:
        node = node.parent
    return node


def _is_screw(body: Body, assembly: Assembly) -> bool:
    member = body.pieces[0].member
    return bool(member.clamps) and member.parent is assembly


def _fastening(screw: Body, bodies: Sequence[Body], origins: Floats) -> list[Body]:
    """The screw, and the washers and the nut on it, from its head on."""
    own = screw.pieces[0]
    inward, end = own.frame.inverse(), own.part.mesh.bounds[1][2]
    off_axis = np.linalg.norm(cross(origins - own.frame.origin, np.array(own.frame.z)), axis=1)
    stations = {}
    for body in (bodies[index] for index in np.flatnonzero(off_axis < 2 * ON_AXIS_MM).tolist()):
        piece = body.pieces[0]
        is_loose = piece.member.parent is own.member.parent and not piece.member.clamps
        if is_loose and isinstance(piece.part, Bought) and piece.part.uncut:
            x, y, z = inward.point(piece.frame.origin)
            is_on_it = math.hypot(x, y) < ON_AXIS_MM and 0 <= z <= end
            if is_on_it and piece.member not in (*own.member.clamps, own.member.fixed_to):
                stations[body] = z
    return [screw, *sorted(stations, key=stations.__getitem__)]


def _few_of_each(bodies: Sequence[Body], assembly: Assembly) -> list[Body]:
    counts, seen, kept = Counter(body.pieces[0].item for body in bodies), set(), []
    for body in bodies:
        piece = body.pieces[0]
        is_bought = isinstance(piece.part, Bought) and piece.member.parent is assembly
        if not (is_bought and counts[piece.item] > MOST_EQUAL_SHOWN and piece.item in seen):
            kept.append(body)
        seen.add(piece.item)
    return kept


def _host_of(body: Body, placed: Sequence[Body], boxes: Floats) -> Body:
    """The smallest that it touches, of those that are not much shorter or go the same way."""
    low, high = body.box + np.array([[-TOUCHING_MM], [TOUCHING_MM]])
    touching = [placed[k] for k in np.flatnonzero(_overlap(boxes, low, high)).tolist()]
    fit = [each for each in touching if each.length > 0.8 * body.length]
    return min(fit, key=lambda each: np.ptp(each.box, axis=0).prod(), default=placed[0])


def _overlap(boxes: Floats, low: Floats, high: Floats) -> NDArray[np.bool_]:
    return np.asarray(((boxes[:, 0] < high) & (boxes[:, 1] > low)).all(axis=1))


def _unscrewed(fastening: Sequence[Body], placed: Sequence[Body]) -> list[Body]:
    """What lies under the head goes out with it, and the rest the other way."""
    screw, *rest = fastening
    own = screw.pieces[0]
    holders = {piece.member: body for body in placed for piece in body.pieces}
    way, inward = np.array(own.frame.z), own.frame.inverse()
    at_head = [body for body in rest if inward.point(body.pieces[0].frame.origin)[2] < ON_AXIS_MM]
    at_tip = [body for body in rest if body not in at_head]
    clamped = [holders[each] for each in own.member.clamps if each in holders] or placed[:1]
    for row, sense, host in (([*at_head, screw], -1, clamped[0]), (at_tip, 1, clamped[-1])):
        for body in row:
            body.way, body.host, host = sense * way, host, body
    return [*at_head, screw, *at_tip]


def _move_apart(bodies: Sequence[Body], eye: Eye) -> None:
    """Each in turn goes its way until its outline is nearly clear of those before it."""
    flat = eye.axes[:, :2]
    whole = float(np.ptp(np.concatenate([body.box for body in bodies]), axis=0).max())
    taken, bounds = np.empty(len(bodies), object), np.empty((len(bodies), 2, 2))
    middles = np.array([body.box.mean(axis=0) for body in bodies])
    shifts = np.zeros((len(bodies), 3))
    for index, body in enumerate(bodies):
        seen = np.concatenate([piece.points for piece in body.pieces]) @ flat
        outline = shapely.convex_hull(shapely.multipoints(_extremes(seen)))
        outline = outline.buffer(whole / 200, quad_segs=2)
        step = min(body.length / 4, whole / LEAST_STEPS) + whole / 200
        if body.host:
            apart, leads = middles[index] - middles[:index], shifts[:index] - body.host.shift
            body.shift = body.host.shift + body.way * (step + _lead(body.way, apart, leads))
        # A slanting way may run along the line of sight, and would never get clear.
        for _ in range(round(4 * whole / step)):
            moved = shapely.transform(outline, (body.shift @ flat).__add__)
            bounds[index] = np.reshape(moved.bounds, (2, 2))
            near = taken[:index][_overlap(bounds[:index], *bounds[index])]
            shared = shapely.area(shapely.intersection(moved, near))
            if (shared <= MOST_COVERED * np.minimum(shapely.area(near), moved.area)).all():
                break
            body.shift = body.shift + body.way * step
        taken[index], shifts[index] = moved, body.shift


def _lead(way: Floats, apart: Floats, leads: Floats) -> float:
    """How far those behind a body on its line have gone. It must stay ahead of them."""
    is_in_line = np.abs(cross(np.array([apart, leads]), way)).max(axis=(0, 2)) < IN_LINE_MM
    return float((leads[is_in_line & (apart @ way > 0)] @ way).max(initial=0))


def _extremes(points: Floats) -> Floats:
    """Enough of them for a rough convex outline."""
    angles = np.linspace(0, math.tau, 24, endpoint=False)
    return points[(np.array([np.cos(angles), np.sin(angles)]).T @ points.T).argmax(axis=1)]
