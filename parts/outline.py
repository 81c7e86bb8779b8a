"""Closed outlines in a plane, made of lines and arcs."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import shapely

Point = tuple[float, float]
SAME_POINT_MM = 1e-6


@dataclass(frozen=True)
class Line:
    start: Point
    end: Point


@dataclass(frozen=True)
class Arc:
    """Through three points."""

    start: Point
    middle: Point
    end: Point

    @property
    def centre(self) -> Point:
        start = complex(*self.start)
        a, b = complex(*self.middle) - start, complex(*self.end) - start
        centre = start + (abs(a) ** 2 * b - abs(b) ** 2 * a) / (2j * (a.conjugate() * b).imag)
        return centre.real, centre.imag

    @property
    def radius(self) -> float:
        return math.dist(self.centre, self.start)

    @property
    def sweep(self) -> float:
        """In radians, positive counter-clockwise."""
        start, middle, end = (complex(*point) for point in (self.start, self.middle, self.end))
        bend = (end - middle) / (middle - start)
        return 2 * math.atan2(bend.imag, bend.real)

    def point_at(self, share: float) -> Point:
        centre, angle = complex(*self.centre), share * self.sweep
        point = centre + (complex(*self.start) - centre) * complex(math.cos(angle), math.sin(angle))
        return point.real, point.imag


Segment = Line | Arc


def signed_area(segments: Iterable[Segment]) -> float:
    """Of segments that run once round; positive if counter-clockwise."""
    doubled = 0.0
    for segment in segments:
        doubled += (complex(*segment.start).conjugate() * complex(*segment.end)).imag
        if isinstance(segment, Arc):
            doubled += segment.radius**2 * (segment.sweep - math.sin(segment.sweep))
    return doubled / 2


@dataclass(frozen=True)
class Corner:
    """`radius` rounds the corner.

    `arc` bends the edge from here to the next corner to that radius, by the shorter way:
    counter-clockwise if positive. Both ends of a bent edge must be sharp.
    """

    x: float
    y: float
    radius: float = 0.0
    arc: float = 0.0

    @property
    def point(self) -> Point:
        return self.x, self.y


@dataclass(frozen=True)
class Outline:
    corners: tuple[Corner, ...]

    @classmethod
    def through(cls, *corners: Corner | tuple[float, ...]) -> "Outline":
        """Each corner is a Corner, (x, y) or (x, y, radius)."""
        return cls(tuple(c if isinstance(c, Corner) else Corner(*c) for c in corners))

    @classmethod
    def rectangle(cls, x0: float, y0: float, x1: float, y1: float, radius: float = 0) -> "Outline":
        return cls.through((x0, y0, radius), (x1, y0, radius), (x1, y1, radius), (x0, y1, radius))

    @classmethod
    def centred(cls, width: float, height: float, radius: float = 0) -> "Outline":
        return cls.rectangle(-width / 2, -height / 2, width / 2, height / 2, radius)

    def rounding(self, index: int) -> Arc | None:
        """The arc that replaces a corner, tangent to both of its edges."""
        corner = self.corners[index]
        if not corner.radius:
            return None
        back, on = self._edge_directions(index)
        half_angle = math.acos((back.conjugate() * on).real) / 2
        reach = corner.radius / math.tan(half_angle)
        height = corner.radius / math.sin(half_angle) - corner.radius
        steps = (back * reach, (back + on) / abs(back + on) * height, on * reach)
        return Arc(*((corner.x + step.real, corner.y + step.imag) for step in steps))

    def segments(self) -> tuple[Segment, ...]:
        """End to end, once round."""
        roundings = [self.rounding(index) for index in range(len(self.corners))]
        segments: list[Segment] = []
        for index, (corner, rounding) in enumerate(zip(self.corners, roundings, strict=True)):
            following = (index + 1) % len(self.corners)
            next_corner, next_rounding = self.corners[following], roundings[following]
            start = rounding.end if rounding else corner.point
            end = next_rounding.start if next_rounding else next_corner.point
            taken = math.dist(corner.point, start) + math.dist(end, next_corner.point)
            if taken > math.dist(corner.point, next_corner.point) + SAME_POINT_MM:
                raise ValueError(f"the radii do not fit on the edge from {corner.point}")
            if rounding:
                segments.append(rounding)
            if corner.arc:
                segments.append(_bent_edge(start, end, corner.arc))
            elif math.dist(start, end) > SAME_POINT_MM:
                segments.append(Line(start, end))
        return tuple(segments)

    def polygon(self) -> shapely.Polygon:
        """Faceted, for questions of inside and outside."""
        points: list[Point] = []
        for segment in self.segments():
            if isinstance(segment, Arc):
                points += [segment.point_at(step / 32) for step in range(32)]
            else:
                points.append(segment.start)
        return shapely.Polygon(points)

    def inset(self, distance: float) -> "Outline":
        """A parallel outline inside this one, which must have no bent edge."""
        if any(corner.arc for corner in self.corners):
            raise ValueError("an outline with a bent edge cannot be inset")
        counter_clockwise = shapely.LinearRing([corner.point for corner in self.corners]).is_ccw
        corners = []
        for index, corner in enumerate(self.corners):
            back, on = self._edge_directions(index)
            sine = (on.conjugate() * back).imag * (1 if counter_clockwise else -1)
            step = (back + on) * distance / sine
            radius = corner.radius and max(corner.radius - math.copysign(distance, sine), 0.0)
            corners.append(Corner(corner.x + step.real, corner.y + step.imag, radius))
        return Outline(tuple(corners))

    def mirrored(self) -> "Outline":
        """About the Y axis."""
        return Outline(tuple(replace(c, x=0.0 - c.x, arc=0.0 - c.arc) for c in self.corners))

    def _edge_directions(self, index: int) -> tuple[complex, complex]:
        """Unit steps from a corner to the one before it and to the one after it."""
        here = complex(*self.corners[index].point)
        back = complex(*self.corners[index - 1].point) - here
        on = complex(*self.corners[(index + 1) % len(self.corners)].point) - here
        return back / abs(back), on / abs(on)


def _bent_edge(start: Point, end: Point, radius: float) -> Arc:
    chord = complex(*end) - complex(*start)
    if abs(chord) > 2 * abs(radius) + SAME_POINT_MM:
        raise ValueError(f"a radius of {abs(radius):g} cannot span the edge from {start}")
    rise = abs(radius) - math.sqrt(max(radius**2 - abs(chord) ** 2 / 4, 0.0))
    middle = complex(*start) + chord / 2 - 1j * chord / abs(chord) * math.copysign(rise, radius)
    return Arc(start, (middle.real, middle.imag), end)
