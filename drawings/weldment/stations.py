"""The faces and axes by which a member can be located, in its weldment's coordinates."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import cadquery as cq
import numpy as np
from ezdxf.math import Vec3
from OCP.BRepAdaptor import BRepAdaptor_Surface

from assemblies.seams import GAP_MM
from assemblies.stock import sawn
from assemblies.tree import Member
from drawings.lint.reading import AXES, CLOSE, axis_of
from parts import kernel
from parts.coped_pipe import CopedPipe
from parts.section import Section
from parts.topology import corners_of, edges_of, faces_of
from parts.turned import Turned

HALF_ROUND = math.radians(170)
Line = tuple[Vec3, Vec3]


@dataclass(frozen=True)
class Station:
    """A place along one axis. An extension line may start at any of its `points`.

    Only `main` ones are dimensioned: a member's outermost faces, or its axis if it is round.
    """

    axis: int
    value: float
    kind: Literal["face", "axis", "arc", "middle"]
    points: tuple[Vec3, ...]
    main: bool = False
    outwards: int = 0  # 1 or -1 for a face, as it looks along the axis or against it
    radius: float = 0.0  # of the round face that has this axis; an arc is less than half round

    def is_level_with(self, other: "Station") -> bool:
        return self.axis == other.axis and abs(self.value - other.value) < CLOSE

    def meets(self, other: "Station") -> bool:
        """Face to face, on one axis, nested, or centred on a round member."""
        if not self.is_level_with(other):
            return False
        if "arc" in (self.kind, other.kind):
            return abs(self.radius - other.radius) < GAP_MM
        if "middle" in (self.kind, other.kind):
            return any(each.kind == "axis" and each.main for each in (self, other))
        return self.kind == other.kind and self.outwards == -other.outwards


def stations_of(member: Member) -> list[Station]:
    part = member.part
    if isinstance(part, Section):
        part = replace(part, corner_radius=0.0, holes=(), pockets=())
    shape = kernel.placed(part.solid, member.frame)
    box = kernel.exact_box(shape)
    low, high = Vec3(box.xmin, box.ymin, box.zmin), Vec3(box.xmax, box.ymax, box.zmax)
    corners = Vec3.list(corners_of(shape))
    found = [] if isinstance(part, Section) else list(_features(shape, high - low))
    for axis in range(3):
        if any(each.axis == axis and each.main for each in found):
            continue
        for outwards, value in ((-1, low[axis]), (1, high[axis])):
            faces = [each for each in found if each.axis == axis and each.kind == "face"]
            points = [p for each in faces if abs(each.value - value) < CLOSE for p in each.points]
            points += [corner for corner in corners if abs(corner[axis] - value) < CLOSE]
            if points:
                found.append(Station(axis, value, "face", tuple(points), True, outwards))
        if sawn(part):
            found.append(Station(axis, (low[axis] + high[axis]) / 2, "middle", centre_line(member)))
    return found


def slanted_axes(member: Member) -> list[int]:
    """The weldment's axes that none of the member's own runs along or square to."""
    frame, part = member.frame, member.part
    if isinstance(part, Turned | CopedPipe):
        way = Vec3(frame.x if isinstance(part, Turned) else frame.z)
        return [] if axis_of(way) is not None else [k for k in range(3) if abs(way[k]) > 1e-6]
    square = {axis_of(Vec3(way)) for way in (frame.x, frame.y, frame.z)}
    return [axis for axis in range(3) if axis not in square]


def centre_line(member: Member) -> Line:
    """From end to end; of a slanted member, along the longest of its slanted sides."""
    frame, (low, high) = member.frame, member.part.mesh.bounds
    ways = [Vec3(way) for way in (frame.x, frame.y, frame.z)]
    along = max(range(3), key=lambda k: (axis_of(ways[k]) is None, high[k] - low[k]))
    middle = (low + high) / 2
    if isinstance(member.part, CopedPipe):  # from where it passes the other pipe's axis
        return Vec3(frame.origin), Vec3(frame.point((0, 0, member.part.length)))
    if isinstance(member.part, Turned):
        along, middle = 0, np.zeros(3)
    start, end = middle.copy(), middle.copy()
    start[along], end[along] = low[along], high[along]
    return Vec3(frame.point(Vec3(start).xyz)), Vec3(frame.point(Vec3(end).xyz))


def reference_line(member: Member) -> Line:
    """What fixes a slanted member: its centre line, or a shaped part's longest slanted edge."""
    if isinstance(member.part, Turned) or sawn(member.part):
        return centre_line(member)
    edges = edges_of(kernel.placed(member.part.solid, member.frame))
    lines = [
        (Vec3(edge.startPoint().toTuple()), Vec3(edge.endPoint().toTuple()))
        for edge in edges
        if edge.geomType() == "LINE"
    ]
    slanted = [line for line in lines if axis_of((line[1] - line[0]).normalize()) is None]
    return max(slanted, key=lambda line: line[0].distance(line[1]), default=centre_line(member))


def _features(shape: cq.Shape, size: Vec3) -> Iterator[Station]:
    for face in faces_of(shape):
        if face.geomType() == "PLANE":
            normal = Vec3(face.normalAt().toTuple())
            axis = axis_of(normal)
            if axis is not None:
                points = _rim(face)
                yield Station(axis, points[0][axis], "face", points, outwards=round(normal[axis]))
        elif face.geomType() == "CYLINDER":
            yield from _axis(face, size)


def _rim(face: cq.Face) -> tuple[Vec3, ...]:
    points = []
    for edge in edges_of(face.outerWire()):
        shares = np.linspace(0, 1, 3 if edge.geomType() == "LINE" else 13)
        points += [Vec3(point.toTuple()) for point in edge.positions(shares)]
    return tuple(points)


def _axis(face: cq.Face, size: Vec3) -> Iterator[Station]:
    surface = BRepAdaptor_Surface(face.wrapped)
    cylinder = surface.Cylinder()
    origin, way = Vec3(cylinder.Location().Coord()), Vec3(cylinder.Axis().Direction().Coord())
    along, radius = axis_of(way), cylinder.Radius()
    if along is None:
        return
    ends = (origin + way * surface.FirstVParameter(), origin + way * surface.LastVParameter())
    for axis in (k for k in range(len(AXES)) if k != along):
        if surface.LastUParameter() - surface.FirstUParameter() < HALF_ROUND:
            yield Station(axis, origin[axis], "arc", ends, radius=radius)
        else:
            is_outside = abs(2 * radius - size[axis]) < 0.1
            yield Station(axis, origin[axis], "axis", ends, is_outside, radius=radius)
