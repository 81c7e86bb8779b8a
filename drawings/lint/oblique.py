"""The solid's faces that are neither cylinders nor square to an axis, held against the sheets."""

import math
import re
from collections.abc import Iterator

import cadquery as cq
from ezdxf.math import Vec3
from OCP.BRepAdaptor import BRepAdaptor_Surface

from drawings.lint.reading import AXES, CLOSE, NUMBER, Reading, among, axis_of
from drawings.paper.lettering import number
from parts.part import Part
from parts.topology import corners_of, faces_of

ANGLE_DEG = 0.06  # sheets give one decimal
KINDS = {"PLANE": "slanting face", "CONE": "cone", "TORUS": "rounding", "SPHERE": "rounding"}


def oblique_faults(
    part: Part, reading: Reading, known_radii: list[float], earlier: Part | None
) -> Iterator[str]:
    """What an `earlier` state of the part has already, the sheets of that state answer for."""
    faces = faces_of(earlier.solid) if earlier else []
    inherited = set(map(_form, faces))
    said = " ".join([*reading.words, reading.notes])
    angles = [float(found) for found in re.findall(rf"({NUMBER})°", said)]
    tapers = re.findall(rf"\b1:({NUMBER})", said)
    angles += [math.degrees(math.atan(0.5 / float(length))) for length in tapers]
    radii = known_radii + [float(found) for found in re.findall(rf"\bR({NUMBER})", reading.notes)]
    for face in faces_of(part.solid):
        kind = face.geomType()
        if kind == "CYLINDER" or (kind == "PLANE" and axis_of(_normal(face)) is not None):
            continue
        corners = Vec3.list(corners_of(face))
        if all(part.is_tabled(corner.xyz) for corner in corners):
            continue
        if inherited and _form(face) in inherited:
            continue
        surface = BRepAdaptor_Surface(face.wrapped)
        if kind == "PLANE":
            is_fixed = _is_slant_fixed(face, corners, reading, angles)
        elif kind == "CONE":
            is_fixed = _is_cone_fixed(part, surface, angles)
        elif kind == "TORUS":
            is_fixed = among(surface.Torus().MinorRadius(), radii)
        elif kind == "SPHERE":
            is_fixed = among(surface.Sphere().Radius(), radii)
        else:
            is_fixed = "STEP file" in reading.notes or part.is_tabled(face.Center().toTuple())
        if not is_fixed:
            where = ", ".join(map(number, corners[0].xyz))
            yield f"the {KINDS.get(kind, 'free-form face')} at ({where}) is not fixed"


def _normal(face: cq.Face) -> Vec3:
    return Vec3(face.normalAt().toTuple())


def _form(face: cq.Face) -> tuple[object, ...]:
    """What stays the same when a face is trimmed."""
    kind, surface = face.geomType(), BRepAdaptor_Surface(face.wrapped)
    if kind == "PLANE":
        normal = _normal(face)
        return kind, normal.round(4), round(normal.dot(corners_of(face)[0]), 2)
    if kind in ("TORUS", "SPHERE"):
        shape = surface.Torus() if kind == "TORUS" else surface.Sphere()
        return kind, Vec3(shape.Location().Coord()).round(2)
    return kind, Vec3(face.Center().toTuple()).round(2)


def _is_angle_stated(angle: float, stated: list[float]) -> bool:
    """From either of two square directions, or between two such flanks."""
    wanted = (angle, 90 - angle, 90 + angle, 180 - angle, 2 * angle, 180 - 2 * angle)
    return any(abs(each - other) < ANGLE_DEG for each in wanted for other in stated)


def _is_slant_fixed(
    face: cq.Face, corners: list[Vec3], reading: Reading, angles: list[float]
) -> bool:
    """By its angle, or by two points in its plane whose coordinates are stated."""
    normal = _normal(face)
    leaning = [axis for axis in range(3) if abs(normal[axis]) > 1e-6]
    tilts = (math.degrees(math.acos(abs(normal.dot(AXES[axis])))) for axis in leaning)
    if any(_is_angle_stated(tilt, angles) for tilt in tilts):
        return True
    if len(leaning) > 2:
        return False
    first, second = leaning
    level = normal.dot(corners[0])
    points = {
        round(one, 1)
        for one in reading.fixed(first)
        for other in reading.fixed(second)
        if abs(normal[first] * one + normal[second] * other - level) < CLOSE
    }
    return len(points) >= 2


def _is_cone_fixed(part: Part, surface: BRepAdaptor_Surface, angles: list[float]) -> bool:
    cone = surface.Cone()
    apex = Vec3(cone.Apex().Coord())
    for hole in (hole for hole in part.holes if hole.drill_point):
        floor = Vec3(hole.at) + Vec3(hole.direction) * hole.depth
        if apex.distance(floor) < hole.diameter / 2:
            return True  # the drill leaves it
    return _is_angle_stated(abs(math.degrees(cone.SemiAngle())), angles)
