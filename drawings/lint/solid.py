"""The solid, held against what the sheets say: its overall sizes, and each of its faces."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from ezdxf.math import Vec3
from OCP.BRepAdaptor import BRepAdaptor_Surface

from drawings.features.bounds import bounds
from drawings.lint.oblique import oblique_faults
from drawings.lint.reading import CLOSE, Reading, among, axis_of
from drawings.paper.lettering import number
from parts.casting import Casting
from parts.imported import Imported
from parts.part import Part
from parts.section import Section
from parts.shell import Shell
from parts.topology import corners_of, faces_of
from parts.turned import Turned


@dataclass(frozen=True)
class FlatFace:
    """Square to one of the model's axes, with the corners of its box."""

    axis: int
    station: float
    low: Vec3
    high: Vec3


def solid_faults(part: Part, reading: Reading) -> Iterator[str]:
    yield from _overall_faults(part, reading)
    if isinstance(part, Imported):
        return  # its sheet says that the rest is in its STEP file
    offsets = _wall_offsets(part)
    stated = reading.radii()
    stated += [hole.diameter / 2 for hole in part.holes if hole.thread]  # a thread has its drill
    cast = part.as_cast if isinstance(part, Casting) and not part.is_raw else None
    stated += _radii(cast) if cast else ()  # the sheet of that state has them
    known = [(f.axis, f.station) for f in flat_faces(cast)] + reading.origins if cast else []
    for radius in sorted(_radii(part)):
        if not any(among(radius + offset, stated) for offset in offsets):
            yield f"a round face of radius {number(radius)} has no size"
    yield from oblique_faults(part, reading, [r + by for r in stated for by in offsets], cast)
    for face in flat_faces(part):
        fixed = reading.fixed(face.axis) + [at for axis, at in known if axis == face.axis]
        if not any(among(face.station + offset, fixed) for offset in offsets):
            yield f"the flat face at {'XYZ'[face.axis]} = {number(face.station)} has no position"


@lru_cache(maxsize=2)
def flat_faces(part: Part) -> list[FlatFace]:
    """All but those that a hole's call-out or the tooth data give."""
    faces = []
    for face in faces_of(part.solid):
        axis = axis_of(Vec3(face.normalAt().toTuple())) if face.geomType() == "PLANE" else None
        if axis is None:
            continue
        box = face.BoundingBox()
        low, high = Vec3(box.xmin, box.ymin, box.zmin), Vec3(box.xmax, box.ymax, box.zmax)
        flat = FlatFace(axis, low.lerp(high)[axis], low, high)
        is_tabled = (axis != 2 or isinstance(part, Turned)) and part.is_tabled(low.lerp(high).xyz)
        if not _is_hole_floor(part, flat) and not is_tabled:
            faces.append(flat)
    return faces


def _overall_faults(part: Part, reading: Reading) -> Iterator[str]:
    low, high = bounds(part)
    for axis, size in enumerate(part.nominal_size or (high - low).xyz):
        lengths = [span.length for span in reading.spans + reading.circles if span.axis == axis]
        if not among(size, lengths):
            yield f"the overall size {number(size)} along {'XYZ'[axis]} is not stated"


def _wall_offsets(part: Part) -> list[float]:
    """How far a face may lie from a stated one, in a part whose wall is stated only once."""
    steps = [0.0]
    if isinstance(part, Shell):
        steps += [part.wall, part.wall / 2 + (part.lip.play if part.lip.side == "tongue" else 0)]
    if isinstance(part, Section):
        steps.append(part.wall)
    return [sign * step for step in steps for sign in (1, -1)]


def _radii(part: Part) -> set[float]:
    return {
        round(BRepAdaptor_Surface(face.wrapped).Cylinder().Radius(), 4)
        for face in faces_of(part.solid)
        if face.geomType() == "CYLINDER" and not all(map(part.is_tabled, corners_of(face)))
    }


def _is_hole_floor(part: Part, face: FlatFace) -> bool:
    for hole in part.holes:
        steps = [] if hole.through else [(hole.depth, hole.diameter)]
        if hole.counterbore:
            steps.append((hole.counterbore.depth, hole.counterbore.diameter))
        for depth, diameter in steps:
            centre = Vec3(hole.at) + Vec3(hole.direction) * depth
            reach = max(abs(c) for end in (face.low, face.high) for c in (end - centre).xyz)
            if abs(centre[face.axis] - face.station) < CLOSE and reach < diameter / 2 + CLOSE:
                return True
    return False
