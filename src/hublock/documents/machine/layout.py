"""Where a machine's pieces lie along the shaft, in mm from the first bearing.

A size that is not given gets a stand-in of usual proportions. That is drawn dashed, and never labelled.
"""

from typing import Literal, NamedTuple

from hublock.documents.machine.marks import HUB, RIM, SHAFT
from hublock.documents.machine.subject import Label, Subject
from hublock.duty.machines import GEAR, LEVER, PULLEY
from hublock.language import gettext, pgettext


class Block(NamedTuple):
    """A round piece, centred on the axis."""

    start: float
    end: float
    diameter: float
    fill: str
    known: object  # true where its size and place are given


class Support(NamedTuple):
    at: float
    radius: float
    known: bool


class Callout(NamedTuple):
    at: float
    height: float
    label: Label | None
    load: Literal["down", "up"] | None = None


class Dimension(NamedTuple):
    start: float
    end: float
    label: Label


class Layout(NamedTuple):
    blocks: list[Block]  # from back to front
    supports: list[Support]
    callouts: list[Callout]
    dimensions: list[Dimension]  # those with no value are not drawn


class Diameters(NamedTuple):
    shaft: float
    hub: float
    pitch: float


def diameters(subject: Subject) -> Diameters:
    given = subject.given
    span = given.get("bearing_centres") or given.get("hub_centres") or 1000
    usual = given.get("pitch_diameter") or given.get("shell_bore") or 2 * given.get("hub_od", span / 5)
    shaft = subject.shaft or max(min(usual / 4.5, span / 8), 1.2 * given.get("journal", 0))
    pitch = given.get("pitch_diameter") or max(1.05 * given.get("shell_bore", 0), 4.5 * shaft)
    hub = given.get("hub_od") or min(2 * shaft, (shaft + given.get("shell_bore", pitch)) / 2)
    return Diameters(shaft, hub, pitch)


def _hub(subject: Subject, at: float, width: float, placed: object) -> Block:
    known = placed and "hub_od" in subject.given and "hub_width" in subject.given
    return Block(at - width / 2, at + width / 2, diameters(subject).hub, HUB, known)


def _pulley_body(subject: Subject, hubs: tuple[float, float], width: float, placed: object) -> list[Block]:
    given, pitch = subject.given, diameters(subject).pitch
    bore = subject.below("shell_bore", pitch)
    thickness = given.get("disc_thickness", width / 5)
    start, end = hubs[0] - thickness / 2, hubs[1] + thickness / 2
    blocks = [Block(start, end, pitch, RIM, placed and "pitch_diameter" in given)]
    if bore:
        blocks.append(Block(start, end, bore, "white", placed))
    for at in hubs:
        known = placed and "disc_thickness" in given
        blocks.append(Block(at - thickness / 2, at + thickness / 2, bore or pitch, HUB, known))
        blocks.append(_hub(subject, at, width, placed))
    return blocks


def _pulley(subject: Subject) -> Layout:
    given, (shaft, _, pitch) = subject.given, diameters(subject)
    given_span = given.get("bearing_centres")
    centres = subject.below("hub_centres", given_span)
    span = given_span or (centres + 4 * shaft if centres else 2.5 * pitch)
    arm = (span - centres) / 2 if centres else span / 6
    hubs = (arm, span - arm)
    width = given.get("hub_width", min(0.8 * shaft, arm, (span - 2 * arm) / 2))
    journal, given_length = subject.below("journal", shaft), subject.below("journal_length", arm)
    length, seat = given_length or arm / 2, journal or shaft
    overhang = given.get("overhang", 2 * shaft if given.get("drive_load") else 0.0)
    start, end = -overhang - seat / 2, span + seat / 2

    blocks = _pulley_body(subject, hubs, width, centres)
    callouts = [
        Callout(hubs[0], pitch / 2, subject.force(gettext("on each hub"), subject.radial), "down"),
        Callout(hubs[1], pitch / 2, None, "down"),
        Callout(span / 2, shaft / 2, subject.diameter(gettext("shaft"), "shaft")),
    ]
    dimensions = [Dimension(*hubs, subject.label(gettext("hub centres"), "hub_centres"))] if centres else []
    if journal:
        blocks.append(Block(start, end, journal, SHAFT, given_length))
        blocks.append(Block(length, span - length, shaft, SHAFT, subject.shaft))
        callouts.append(
            Callout(span, journal / 2, subject.diameter(pgettext("in a sketch", "journal"), "journal"))
        )
    else:
        blocks.append(Block(start, end, shaft, SHAFT, subject.shaft))
    if journal and given_length:
        label = subject.label(gettext("journal length"), "journal_length")
        dimensions.insert(0, Dimension(span - length, span, label))
    if overhang:
        blocks.append(Block(-overhang - seat / 3, -overhang + seat / 3, 2.2 * seat, RIM, False))
        callouts.append(
            Callout(
                -overhang, 1.1 * seat, subject.label(pgettext("in a sketch", "drive"), "drive_load"), "up"
            )
        )
        dimensions.append(Dimension(-overhang, 0, subject.label(gettext("overhang"), "overhang")))
    dimensions.append(Dimension(0, span, subject.label(gettext("bearing centres"), "bearing_centres")))
    return Layout(blocks, [Support(at, seat / 2, bool(given_span)) for at in (0, span)], callouts, dimensions)


def _wheel_body(subject: Subject, seat: float, rim: float) -> list[Block]:
    """Only the rim's diameters and place are ever given, so it is a thin plate. A lever is seen end on."""
    given, (shaft, hub, pitch) = subject.given, diameters(subject)
    half = shaft / 8
    plate = Block(rim - half, rim + half, pitch, RIM, "pitch_diameter" in given)
    if subject.machine == LEVER:
        plate = Block(rim - half, rim + half, 1.2 * hub, RIM, False)
    blocks = [plate, _hub(subject, seat, given.get("hub_width", shaft), True)]
    if root := subject.below("root_diameter", pitch):
        blocks.insert(1, Block(rim - half, rim + half, root, HUB, True))
    if rim != seat:
        blocks.insert(0, Block(min(seat, rim), max(seat, rim), (hub + shaft) / 2, HUB, False))
    return blocks


def _load_name(subject: Subject) -> str:
    weighs = subject.given.get("weight")
    if subject.machine == GEAR:
        return gettext("tooth force and weight") if weighs else gettext("tooth force")
    if subject.machine == LEVER:
        return gettext("force and weight") if weighs else pgettext("in a sketch", "force")
    # Translators: the pull of a belt or chain on the shaft.
    return gettext("pull and weight") if weighs else pgettext("in a sketch", "pull")


def _wheel(subject: Subject) -> Layout:
    given, shaft = subject.given, diameters(subject).shaft
    given_span, overhang = given.get("bearing_centres"), given.get("overhang")
    position = None if overhang else subject.below("position", given_span)
    span = given_span or (max(6 * shaft, 2 * position) if position else 6 * shaft)
    seat = -overhang if overhang else position or span / 2
    offset = given.get("load_offset", 0.0)
    rim = seat - offset if overhang else seat + offset

    blocks = _wheel_body(subject, seat, rim)
    start = min(seat - given.get("hub_width", shaft) / 2, -shaft / 2)
    blocks.append(Block(start, span + shaft / 2, shaft, SHAFT, subject.shaft))
    placed = bool(overhang or position)
    supports = [Support(0, shaft / 2, placed), Support(span, shaft / 2, placed and bool(given_span))]
    name = _load_name(subject)
    clear = 0.0 if rim > span / 2 else span
    callouts = [
        Callout(
            rim, max(block.diameter for block in blocks) / 2, subject.force(name, subject.radial), "down"
        ),
        Callout(clear, shaft / 2, subject.diameter(gettext("shaft"), "shaft")),
    ]
    dimensions = []
    if offset:
        dimensions.append(
            Dimension(
                min(seat, rim),
                max(seat, rim),
                subject.label(pgettext("in a sketch", "offset"), "load_offset"),
            )
        )
    if overhang:
        dimensions.append(Dimension(seat, 0, subject.label(gettext("overhang"), "overhang")))
    if position:
        dimensions.append(Dimension(0, seat, subject.label(pgettext("in a sketch", "position"), "position")))
    dimensions.append(Dimension(0, span, subject.label(gettext("bearing centres"), "bearing_centres")))
    return Layout(blocks, supports, callouts, dimensions)


def layout_of(subject: Subject) -> Layout:
    return _pulley(subject) if subject.machine == PULLEY else _wheel(subject)
