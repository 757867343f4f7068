"""The section through shaft, part and hub, in mm: x along the axis, y the radius.

It shows only what the tables state: the part is an envelope, with no invented internals.
"""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from hublock.catalogue.machining import Seat, seats
from hublock.catalogue.part import Part
from hublock.checks.connection import Connection, Span
from hublock.checks.grip.clamping import RingDesign
from hublock.checks.kinds.ring_pair import THREAD_DEPTH
from hublock.documents.svg import Point
from hublock.errors import InputError
from hublock.quantities.units import INCH
from hublock.quantities.writing import Units, filled, rounded
from hublock.selection.result import Result

SHAFT, HUB, PART, HEADS, FLANGE = "SHAFT", "HUB", "PART", "SCREW_HEADS", "FLANGE"


class Area(NamedTuple):
    layer: str
    corners: list[Point]
    hatched: bool = True


class Diameter(NamedTuple):
    size: float
    x: float  # where its extension lines start
    tolerance: str = ""


class Length(NamedTuple):
    start: float
    end: float
    y: float  # likewise


@dataclass
class AxialSection:
    """The cut faces of a connection, and the sizes to be dimensioned on each side of them."""

    areas: list[Area] = field(default_factory=list)
    screw_axes: list[tuple[float, float, float]] = field(default_factory=list)  # from x, to x, at y
    contacts: list[tuple[float, float, float]] = field(default_factory=list)  # likewise
    left: list[Diameter] = field(default_factory=list)
    right: list[Diameter] = field(default_factory=list)
    above: list[Length] = field(default_factory=list)
    below: list[Length] = field(default_factory=list)
    hub_to_scale: bool = True

    def turned(self, layer: str, profile: list[Point], hatched: bool = True) -> None:
        """A body of revolution, from its profile in x and diameter."""
        for side in 0.5, -0.5:
            self.areas.append(Area(layer, [(x, side * diameter) for x, diameter in profile], hatched))

    def ring(
        self, layer: str, start: float, end: float, inner: float, outer: float, hatched: bool = True
    ) -> None:
        if start != end:
            self.turned(layer, [(start, inner), (end, inner), (end, outer), (start, outer)], hatched)

    def extent(self) -> tuple[float, float, float]:
        """From x, to x, and the largest radius."""
        xs, ys = zip(*(corner for area in self.areas for corner in area.corners), strict=True)
        return min(xs), max(xs), max(ys)


def _along(connection: Connection, span: Span) -> tuple[float, float]:
    """From x, to x. The drawing has the hub's back face at 0, and its front face to the right."""
    return connection.width - span.end, connection.width - span.start


def _units(section: AxialSection, part: Part, connection: Connection) -> None:
    """Every unit has the same rim, and the front one bears the dimensions."""
    front, bore, outer = connection.units[0], part.bore_mm, part.outer_mm
    flange = part.flange_mm if front.collar else None
    rim = flange or outer
    for unit in connection.units:
        start, end = _along(connection, unit.body)
        if unit.collar:
            near, far = _along(connection, unit.collar)
            face, inside, outside = (near, start, end) if far == end else (far, end, start)
            step = [(outside, rim), (face, rim), (face, outer), (inside, outer)]
            section.turned(PART, [(inside, bore), (outside, bore), *step])
        else:
            section.ring(PART, start, end, bore, outer)
        section.ring(HEADS, *_along(connection, unit.heads), bore, rim, hatched=False)
    (start, end), under = _along(connection, front.body), -max(outer, rim) / 2
    for length in dict.fromkeys((part.width_mm, part.length_mm)):
        section.below.append(Length(start, start + length, under))
    if flange:
        section.right.append(Diameter(flange, end))
    if len(connection.units) > 1 and not front.collar:
        section.below.append(Length(_along(connection, connection.units[-1].body)[0], end, under))
    if not part.rules.in_hub_bore:
        section.right.append(Diameter(outer, _along(connection, front.heads)[1]))


def _contacts(section: AxialSection, connection: Connection, diameter: float) -> None:
    """Of the units that are drawn."""
    drawn = connection.bands
    if len(connection.units) < connection.plan.unit_count:
        drawn = drawn[0], drawn[-1]
    for band in drawn:
        if band.length > 0:
            section.contacts += [(*_along(connection, band), side * diameter) for side in (0.5, -0.5)]


def _flange(section: AxialSection, result: Result, rings: RingDesign, plate: Span) -> None:
    """The spigot bears on the rings, and the plate stands clear of the face."""
    part, flange, connection = result.part, rings.flange, result.connection
    ring = _along(connection, connection.units[0].body)[1]
    (start, end), bore, outer = _along(connection, plate), part.bore_mm, part.outer_mm
    if flange.type == "F":
        profile = [(end, bore), (end, flange.outer), (start, flange.outer), (start, outer)]
        section.right.append(Diameter(flange.outer, end))
    else:
        profile = [(start, bore), (start, 0), (end, 0), (end, outer)]
    section.turned(FLANGE, [(ring, bore), *profile, (ring, outer)])
    section.below.append(Length(start, end, -flange.outer / 2))
    if flange.pitch_circle:
        reach = THREAD_DEPTH * flange.screw.size
        axis = connection.width - reach, end + reach / 3
        section.screw_axes += [(*axis, side * flange.pitch_circle) for side in (0.5, -0.5)]
        screws = f"({rings.screw_count} × M{flange.screw.size:g})"
        section.right.append(Diameter(flange.pitch_circle, axis[1], screws))


def _hub_outside(result: Result, units: Units) -> float | None:
    """The diameter to draw: the given one, or the advised, or the smallest. None where no hub will do."""
    part, given, diameters = result.part, result.duty.hub_od, result.hub.diameters
    if given and given <= part.outer_mm:
        cause = filled("must be larger than the part, which is {outer:length}", outer=part.outer_mm)
        raise InputError("hub_od", cause)
    if given or not (diameters and diameters.least):
        return given
    drawn = result.advised_hub_od_mm or diameters.least
    return INCH * rounded(drawn / INCH, 3, "+") if units == "inch" else rounded(drawn, 1, "+")


def _hub_round_part(section: AxialSection, result: Result, bore: Seat, units: Units) -> None:
    part, connection = result.part, result.connection
    width, meant = connection.width, _hub_outside(result, units)
    outer, seat = meant or 2 * bore.size, 0.0
    section.hub_to_scale = meant is not None
    profile = [(0.0, bore.size)]
    if connection.behind:
        start, seat = _along(connection, connection.behind)
        guide = [(start, part.shaft_mm), (seat, part.shaft_mm), (seat, bore.size)]
        profile = [*profile, (start, bore.size), *guide] if start else guide
        section.above.append(Length(start, seat, outer / 2))
    section.turned(HUB, [*profile, (width, bore.size), (width, outer), (0, outer)])
    section.above.append(Length(0, width, outer / 2))
    section.left.append(Diameter(bore.size, seat, bore.tolerance))
    if meant:
        section.left.append(Diameter(outer, 0))
    _contacts(section, connection, bore.size)


def _hub_inside_part(section: AxialSection, connection: Connection, bore: Seat, outside: Seat) -> None:
    section.ring(HUB, 0, connection.width, bore.size, outside.size)
    section.left.append(Diameter(outside.size, 0, outside.tolerance))
    section.above.append(Length(0, connection.width, outside.size / 2))
    if connection.behind:
        section.above.append(Length(*_along(connection, connection.behind), outside.size / 2))
    _contacts(section, connection, outside.size)


def _shafts(section: AxialSection, connection: Connection, seat: Seat, bore: float | None) -> None:
    """A stub that runs on beyond all the rest; in a coupling, two."""
    first, last, _ = section.extent()
    beyond, radius = max(0.2 * (last - first), 0.12 * seat.size), seat.size / 2
    start = first - beyond
    end = last + beyond if connection.shaft_end is None else connection.width - connection.shaft_end
    joints = [connection.width - connection.contacts[0].end] if connection.plan.has_no_hub else []
    for back, front in pairwise([start, *joints, end]):
        if bore:
            section.ring(SHAFT, back, front, bore, seat.size)
        else:  # a solid shaft is not cut, by convention
            corners = [(back, -radius), (front, -radius), (front, radius), (back, radius)]
            section.areas.append(Area(SHAFT, corners, hatched=False))
    section.left.append(Diameter(seat.size, start, seat.tolerance))
    if bore:
        section.right.append(Diameter(bore, end))


def section_of(result: Result, units: Units) -> AxialSection:
    part, connection, section = result.part, result.connection, AxialSection()
    shaft, *hub = seats(part)
    _units(section, part, connection)
    if result.rings and connection.plate:
        _flange(section, result, result.rings, connection.plate)
    if part.rules.in_hub_bore:
        _hub_round_part(section, result, hub[0], units)
    elif connection.plan.placing == "outside":
        _hub_inside_part(section, connection, *hub)
        shaft = shaft._replace(tolerance=f"{hub[0].tolerance}/{shaft.tolerance}")
    else:
        _contacts(section, connection, shaft.size)
    _shafts(section, connection, shaft, result.duty.shaft_bore)
    return section
