"""Whether the hub that a part needs has room in the machine."""

from typing import NamedTuple

from hublock.catalogue.part import Part
from hublock.checks.connection import Plan
from hublock.checks.hub.seating import Hub
from hublock.checks.requirements import Reason
from hublock.checks.rules import ASK_USER, GRIP, HUB, MECHANICS, OURS, Cure, Rule
from hublock.checks.work import ROUNDING, Work
from hublock.duty.duty import Duty
from hublock.duty.machines import GEAR, LEVER, MACHINES, PULLEY, usual_root
from hublock.language import N_
from hublock.quantities.writing import phrase

RIM = 2.16  # times d0 − root: a rim of 1.2 tooth depths on each side, where the depth is 0.9 of that

KIND = Rule(
    "kind", "Kind", GRIP, MECHANICS, cures=(Cure.OTHER_PART_OR_SHAFT,),
    source="A coupling has no hub for a machine to sit on.",
)  # fmt: skip
HUB_ROOM = Rule(
    "hub room", "Hub room", HUB, MECHANICS, kind="length", rounds=("+", ""),
    cures=(Cure.LESS_TIGHTENING, Cure.WIDER_HUB, Cure.STRONGER_HUB),
    source="The smallest hub must lie within the shell's bore or the root, or else the pitch circle.",
)  # fmt: skip
BESIDE_THE_RIM = HUB_ROOM.variant(
    "offset load", breach=ASK_USER, source="A larger hub can do only if it lies wholly beside the rim."
)
USUAL_ROOT = HUB_ROOM.variant(
    "root not given", breach=ASK_USER, basis=OURS,
    source="With no root given, the hub should lie within 0.8·d0; for V-belts 0.7, or 0.6 below 80 mm.",
)  # fmt: skip
GEAR_RIM = Rule(
    "gear rim", "Gear rim", HUB, OURS, kind="length", breach=ASK_USER,
    source="Under a gear's teeth the rim should be 1.2 tooth depths thick, or the teeth are weakened.",
)  # fmt: skip
ROOM_ALONG = Rule(
    "hub room along the shaft", "Hub room along the shaft", HUB, MECHANICS, kind="length",
    source="The hub must stop short of the bearing or shoulder beside it, and of a pulley's other hub.",
)  # fmt: skip


class Room(NamedTuple):
    """The diameters up to which a hub counts. Teeth and grooves carry no hoop stress."""

    likely: float  # the root, where that is only taken
    most: float


def room_across(duty: Duty, in_hub_bore: bool = True) -> Room | None:
    """A shrink disc sits beside the teeth."""
    outside = duty.shell_bore or duty.pitch_diameter
    if not (duty.machine and outside) or duty.machine == LEVER:
        return None
    if not in_hub_bore:
        return Room(outside, outside)
    most = duty.root_diameter or outside
    return Room(duty.root_diameter or usual_root(duty.machine, outside) or most, most)


def room_along(duty: Duty) -> float | None:
    """A hub must stop short of the bearing or shoulder beside it, and of a pulley's other hub."""
    span = duty.bearing_centres
    if duty.machine == PULLEY:
        if not (span and duty.hub_centres):
            return None
        return min(duty.hub_centres, span - duty.hub_centres - 2 * (duty.journal_length or 0))
    if duty.position and span:
        return 2 * min(duty.position, span - duty.position)
    return 2 * duty.overhang if duty.overhang else span


def check_diameter(work: Work, needed: float, room: Room) -> None:
    duty = work.duty
    if duty.shell_bore:
        words = N_("The hub needs a diameter of {demand:length+}, and the shell bore is {capacity:length}.")
    elif duty.root_diameter == room.most:
        words = N_("The hub needs a diameter of {demand:length+}, and the root is at {capacity:length}.")
    else:
        words = N_(
            "The hub needs a diameter of {demand:length+}, and the pitch diameter is {capacity:length}."
        )
    if needed > room.most and duty.load_offset:
        why = phrase(words, demand=needed, capacity=room.most)
        work.breach(BESIDE_THE_RIM, "{why} It must lie wholly beside the rim.", why=why)
    elif room.likely < room.most and needed <= room.most * (1 + ROUNDING):
        words = N_(
            "The hub needs {demand:length+} of solid metal under the teeth or grooves, "
            "and their root may be as low as {capacity:length}. Give the root diameter."
        )
        work.limit(USUAL_ROOT, needed, room.likely, words)
    else:
        work.limit(HUB_ROOM, needed, room.most, words)


def check_root(work: Work, bore: float, needed: float, pitch: float) -> None:
    duty, root = work.duty, work.duty.root_diameter
    if not root:
        least = max(needed, (bore + RIM * pitch) / (1 + RIM) if duty.machine == GEAR else 0.0)
        words = N_("The root of teeth or grooves that lie over the part must be at {least:length+} or more.")
        work.require(Reason.UNDER_THE_RIM, words, "root_diameter", least=least)
    elif duty.machine == GEAR:
        words = N_(
            "A bore of {demand:length} leaves a rim thinner than 1.2 tooth depths, which weakens the teeth. "
            "It should be no more than {capacity:length-}: have the gear checked with its rim."
        )
        work.limit(GEAR_RIM, bore, max(root - RIM * (pitch - root), 0.0), words)


def check_room(work: Work, part: Part, plan: Plan, hub: Hub) -> Hub:
    """Returns the hub, with the room that the machine leaves it."""
    duty, machine = work.duty, MACHINES[work.duty.machine or ""]
    if plan.has_no_hub:
        work.breach(KIND, "A coupling joins two shafts, and cannot hold a pulley, wheel or lever.")
        return hub
    room, widest, across = room_across(duty, part.rules.in_hub_bore), room_along(duty), None
    if room and (needed := hub.needed_od or hub.min_od):
        check_diameter(work, needed, room)
        across = room.likely if needed <= room.likely else room.most
        if machine.root and part.rules.in_hub_bore and duty.pitch_diameter:
            check_root(work, part.outer_mm, needed, duty.pitch_diameter)
    if widest:
        words = N_(
            "Room for the hub: it is {demand:length+} wide, "
            "and there is only {capacity:length-} along the shaft."
        )
        work.limit(ROOM_ALONG, duty.hub_width or plan.needed_width, widest, words)
    return hub._replace(room=(across, widest))
