"""Where every unit, contact, flange, guide, fillet and face lies along the axis.

The checks, the drawing and the finite elements all take their lengths from here. A position is in mm
from the hub's front face, the one from which the part is fitted, towards the back.
"""

from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

# In the hub's bore; held at its faces by a flange or nut; round its outside; or on two shafts, with no hub.
Placing = Literal["bore", "faces", "outside", "shafts"]

SPIGOT_IN_HUB = 2 / 3  # of a pressure flange's spigot; the rest is its travel
FLANGE_CLEARANCE = 1.0
ROUNDING = 1e-9


class Span(NamedTuple):
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start


class Plan(NamedTuple):
    """What is to be laid out. The tables do not say where in a plain body the contact lies: it is centred."""

    placing: Placing
    unit_count: int
    contact: float
    body: float
    length: float  # with the screw heads, and so the pitch of stacked units
    width: float | None = None  # of the hub; else just enough for everything
    behind: float = 0.0  # the hub that is needed behind the units, for a guide, shoulder or fillet
    fillet: float = 0.0  # the part of that without which a shrink disc has no seat
    flush: bool = False
    sunk: bool = False  # the bodies must lie wholly in the bore
    short_bore: bool = False  # the bore must be no longer than the contacts
    at_shaft_end: bool = False
    spigot: float = 0.0  # of a pressure flange
    plate: float = 0.0
    offset: float | None = None  # from the front face to the first contact, where the user has said
    widened: float = 0.0  # an open width must be at least this, for the hub to be strong enough

    @property
    def has_no_hub(self) -> bool:
        """It is that of a coupling, which joins two shafts."""
        return self.placing == "shafts"

    @property
    def entry(self) -> float:
        """How far a pressure flange reaches into the bore."""
        return round(SPIGOT_IN_HUB * self.spigot)

    @property
    def stack(self) -> float:
        """From the front of the first body to the back of the last."""
        return (self.unit_count - 1) * self.length + self.body

    @property
    def contact_width(self) -> float:
        """In a narrower hub, some of the contact bears on nothing."""
        if self.placing == "faces":
            return self.unit_count * self.contact
        if self.placing == "outside":
            return self.body + self.fillet
        return (self.unit_count - 1) * self.length + self.contact

    @property
    def least_width(self) -> float:
        """A narrower hub fails."""
        return self.stack if self.sunk else self.contact_width

    @property
    def full_width(self) -> float:
        """With room for every body, and for what lies behind them."""
        if self.placing == "faces":
            return self.least_width + self.behind
        return self.entry + self.stack + self.behind

    @property
    def needed_width(self) -> float:
        """The ends of a body grip nothing, and may stand out of a hub that needs no more than the bore."""
        return max(self.full_width if self.behind else self.least_width, self.widened)


@lru_cache(maxsize=4096)
def at_width(plan: Plan, width: float) -> Plan:
    return plan._replace(width=width)


class Unit(NamedTuple):
    body: Span
    heads: Span
    collar: Span | None = None  # the share of the body that is a flange or nut, outside the hub


class Connection(NamedTuple):
    plan: Plan
    width: float  # of the hub
    units: tuple[Unit, ...]  # the front one first
    contacts: tuple[Span, ...]  # on the shaft
    behind: Span | None = None  # the guide, shoulder or fillet, if there is room for it
    plate: Span | None = None  # of a pressure flange; its spigot runs from there to the first body

    @property
    def bands(self) -> tuple[Span, ...]:
        """The contacts, as far as they lie in the hub."""
        return tuple(Span(max(start, 0.0), min(end, self.width)) for start, end in self.contacts)

    @property
    def holds_contacts(self) -> bool:
        """A single short-bore bushing is meant to be longer than its hub."""
        if self.plan.short_bore and self.plan.unit_count == 1 and not self.plan.offset:
            return True
        return self.width >= self.plan.contact_width + (self.plan.offset or 0) - ROUNDING

    @property
    def at_face(self) -> bool:
        return self.plan.placing == "faces" or self.plan.flush

    @property
    def pressed_length(self) -> float:
        """The contacts as one band: with the gaps of a stack, or end to end where each has its own face."""
        return self.plan.contact_width

    @property
    def even_width(self) -> float:
        """The widest hub that is centred on the units and lies within this one."""
        if self.at_face:
            return self.width
        overhang = min(self.contacts[0].start, self.width - self.contacts[-1].end)
        return self.pressed_length + 2 * overhang

    @property
    def shaft_end(self) -> float | None:
        """Under the whole of the first unit, and behind a pressure flange."""
        if not self.plan.at_shaft_end:
            return None
        front = self.units[0].body.start
        return min(front, 0.0) if self.plate else front

    def resisting_width(self, reach: float) -> float:
        """The bands, and up to `reach` of hub beside each of their edges."""
        bands = self.bands
        ends = min(bands[0].start, reach) + min(self.width - bands[-1].end, reach)
        gaps = sum(min(after.start - before.end, 2 * reach) for before, after in pairwise(bands))
        return sum(band.length for band in bands) + ends + gaps


def _plain_unit(plan: Plan, start: float) -> Unit:
    return Unit(Span(start, start + plan.body), Span(start - (plan.length - plan.body), start))


def _centred_contact(plan: Plan, unit: Unit) -> Span:
    start = unit.body.start + (plan.body - plan.contact) / 2
    return Span(start, start + plan.contact)


def _stacked(plan: Plan, width: float) -> Connection:
    """Each unit's screw heads stand against the back of the next. The stack yields to what lies behind it."""
    centred = (width - plan.stack) / 2
    preferred = plan.entry if plan.plate or plan.flush else centred
    has_room = plan.behind > 0 and width >= plan.full_width - ROUNDING
    front = min(preferred, width - plan.behind - plan.stack if has_room else centred)
    if plan.placing == "outside" and not has_room:
        front = min(centred, 0.0)  # as far from the shoulder as it can be
    if plan.offset is not None:
        front = plan.offset - (plan.body - plan.contact) / 2
        has_room = has_room and width - front - plan.stack >= plan.behind - ROUNDING
    units = tuple(_plain_unit(plan, front + index * plan.length) for index in range(plan.unit_count))
    contacts = tuple(_centred_contact(plan, unit) for unit in units)
    behind = Span(front + plan.stack, width) if has_room else None
    plate_back = min(front - plan.spigot, -FLANGE_CLEARANCE)
    plate = Span(plate_back - plan.plate, plate_back) if plan.plate else None
    return Connection(plan, width, units, contacts, behind, plate)


def _at_faces(plan: Plan, width: float) -> Connection:
    """One unit from each face. More have no face to go in by, and only their contacts are placed."""
    start = plan.offset or 0.0
    inner = start + plan.contact
    body_front, heads_front = inner - plan.body, inner - plan.length
    units = [Unit(Span(body_front, inner), Span(heads_front, body_front), Span(body_front, start))]
    pitch = 0.0
    if plan.unit_count > 1:
        pitch = (width - inner) / (plan.unit_count - 1)
        body_back, heads_back = width - plan.contact + plan.body, width - plan.contact + plan.length
        units.append(
            Unit(Span(width - plan.contact, body_back), Span(body_back, heads_back), Span(width, body_back))
        )
    contacts = tuple(Span(start + index * pitch, inner + index * pitch) for index in range(plan.unit_count))
    has_room = plan.behind > 0 and width - start >= plan.full_width - ROUNDING
    behind = Span(inner, width if plan.unit_count == 1 else width - plan.contact) if has_room else None
    return Connection(plan, width, tuple(units), contacts, behind)


def _on_two_shafts(plan: Plan) -> Connection:
    joint = plan.body / 2
    contacts = Span(joint - plan.contact, joint), Span(joint, joint + plan.contact)
    return Connection(plan, plan.body, (_plain_unit(plan, 0.0),), contacts)


@lru_cache(maxsize=4096)
def lay_out(plan: Plan) -> Connection:
    if plan.has_no_hub:
        return _on_two_shafts(plan)
    width = plan.width or (plan.needed_width if plan.widened else plan.full_width)
    return _at_faces(plan, width) if plan.placing == "faces" else _stacked(plan, width)
