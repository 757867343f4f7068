"""What the kinds that sit in a hub's bore have in common."""

import math

from hublock.catalogue.part import SHAFT_TOLERANCE, Part
from hublock.checks.connection import Connection, Plan
from hublock.checks.formulas import PLACES, Formula, Subject
from hublock.checks.grip.capacity import grip_for_slight, grip_needed
from hublock.checks.grip.clamping import REDUCED_TORQUE, Clamping, check_full_torque, share_of_rated
from hublock.checks.grip.losses import (
    STIFFENING,
    Grip,
    grip_in_hub,
    hub_loosening,
    hub_strain,
    is_negligible,
    show_stiffening,
    stiffening,
)
from hublock.checks.grip.pressures import Contact, check_contact, contact
from hublock.checks.hub.seating import NO_ALLOWANCES, Allowances, Hub, Seating, Slack
from hublock.checks.hub.sizing import size_hub
from hublock.checks.hub.spin import check_spin
from hublock.checks.hub.stiffness import (
    check_stiffness,
    check_wheel,
    narrowest,
    say_which_hub,
    widest,
    with_guide,
)
from hublock.checks.hub.width import check_guide, check_width
from hublock.checks.kinds.kind import RING_FIELDS, Kind
from hublock.checks.machines.room import room_across
from hublock.checks.part import PART_DATA
from hublock.checks.requirements import Reason
from hublock.checks.rules import ASK_USER, HUB, MECHANICS, SHAFT
from hublock.checks.work import Work
from hublock.duty.duty import Duty
from hublock.duty.machines import LEVER
from hublock.language import N_
from hublock.quantities.writing import phrase

GUIDE_LENGTH = 0.5  # of the shaft's diameter, as the makers of such parts ask
LIKELY_HUB = 3  # in bores: where no hub will do, speed and heat are taken in one of this size

STACK_LENGTH = PART_DATA.variant(
    "no overall length", breach=ASK_USER,
    source="Several units can be placed only if their overall length is listed.",
)  # fmt: skip

GAIN_STIFFENING = STIFFENING._replace(group=HUB)
SHAFT_GAIN = Formula(
    "Pressure gained from unequal expansion, on the shaft", "p_g", "p_g*D/d", MECHANICS, SHAFT
)
WIDEST_HUB = Subject(HUB, "widest")


class InBore(Kind):
    unused: tuple[str, ...] = RING_FIELDS

    def needs_extras(self, part: Part) -> bool:
        return part.rules.short_bore

    def clamp(self, work: Work, part: Part, count_factor: float) -> Clamping:
        share, given, torque = work.duty.tightening, work.duty.screw_torque, part.tightening_torque_Nm
        reducible = "tightening" not in work.method.unused
        if given and reducible:
            share = share_of_rated(work, given, torque)
            return Clamping(count_factor, share, given if share < 1 else torque)
        if share and reducible:
            reduced = torque and work.step(REDUCED_TORQUE, share * torque, f_t=share, M_A=torque)
            return Clamping(count_factor, share, reduced)
        if given:
            why = phrase("The printed method has no rule for another.")
            check_full_torque(work, given, torque, why)
        return Clamping(count_factor, 1.0, torque)

    def allowances(self, clamping: Clamping) -> Allowances:
        return NO_ALLOWANCES

    def plan(self, part: Part, duty: Duty, count: int, clamping: Clamping) -> Plan:
        rules, at_face = part.rules, self.at_face(part)
        width, sleeves = duty.hub_width, count * part.contact_length_mm
        if rules.short_bore and width and abs(width - sleeves) <= SHAFT_TOLERANCE:
            width = sleeves  # the one length that is allowed, as it is typed in inches
        return Plan(
            placing="faces" if at_face else "bore",
            unit_count=count,
            contact=part.contact_length_mm,
            body=part.width_mm,
            length=part.length_mm,
            width=width,
            behind=GUIDE_LENGTH * part.shaft_mm if rules.needs_guide and not duty.guided else 0.0,
            flush=duty.flush,
            sunk=rules.sunk and not at_face,
            short_bore=rules.short_bore,
            at_shaft_end=duty.shaft_end,
        )

    def check_seat(self, work: Work, part: Part, connection: Connection) -> None:
        check_width(work, connection.plan)
        if connection.plan.sunk:
            words = N_("The part must go at least {least:length+} into the hub's bore: its whole body.")
            work.require(Reason.INSERTION, words, least=part.width_mm)
        if part.rules.needs_guide and connection.holds_contacts:
            check_guide(work, connection)
        elif part.rules.self_centring is None and not work.duty.guided:
            words = N_(
                "The catalogue does not say that the part centres the hub. Unless it does, "
                "the hub needs a guide on the shaft beside it, at least {least:length+} long."
            )
            work.require(Reason.CENTRING, words, least=GUIDE_LENGTH * part.shaft_mm)
        if work.count == 1:
            return
        if self.at_face(part) and work.count == 2:
            work.require(Reason.OPPOSITE_FACES, "The two units go in from opposite faces of the hub.")
        elif self.at_face(part):
            words = N_(
                "Each of the {count} units needs a face of its own to sit against. "
                "A plain hub has only a front and a back, so this takes a divided or stepped hub."
            )
            work.require(Reason.OWN_FACES, words, count=work.count)
        elif not part.length_given:
            work.breach(
                STACK_LENGTH,
                "The catalogue gives no overall length, so the room that a stack takes is not known. "
                "Add that column to it.",
            )

    def check_hub(
        self, work: Work, part: Part, connection: Connection, clamping: Clamping, on_shaft: Contact
    ) -> tuple[Hub, Grip]:
        duty, bore, plan = work.duty, part.outer_mm, connection.plan
        on_hub = contact(work, part, HUB, clamping, connection)
        strain = hub_strain(work, part)
        seating = Seating(bore, on_hub, connection, self.allowances(clamping), room=room_across(duty) or ())
        if strain < 0:
            factor = stiffening(widest(plan), bore)
            show_stiffening(
                work, GAIN_STIFFENING, widest(plan), factor, PLACES[HUB] if duty.hub_width else WIDEST_HUB
            )
            seating = seating._replace(strain=-strain, stiffening=factor)
        hub, share, worst = size_hub(work, seating), 1.0, 1.0
        for_slight = (
            grip_for_slight(work, part, clamping, (on_shaft, on_hub)) if work.loads.bending else math.inf
        )
        if ring := hub_loosening(work, bore, strain):
            outer, narrow = duty.hub_od or hub.least_open or LIKELY_HUB * bore, narrowest(plan, ring)
            share = grip_in_hub(work, ring, narrow, outer, on_hub.mean)
            needed = max(grip_needed(work, part, clamping), on_hub.grip_needed, on_shaft.grip_needed)
            whole = max(outer, 0.0 if duty.machine == LEVER else duty.pitch_diameter or 0.0)
            grips = whole > bore and on_hub.mean
            worst = 1 - with_guide(plan, bore) * ring.loss(whole) / on_hub.mean if grips else 0.0
            if whole > outer and needed <= share:
                check_wheel(work, ring, whole, worst, needed)
            if not (duty.hub_od and duty.hub_width):
                needed = max(needed, for_slight) if for_slight <= worst else needed
                slack = Slack(ring, whole if needed <= worst else outer, (1 - needed) * on_hub.mean)
                hub = hub._replace(slack=check_stiffness(work, slack, plan))
                if ring.misfit or not is_negligible((1 - share) * on_hub.mean, on_hub.mean):
                    say_which_hub(work, ring, outer, narrow.width)
        check_spin(work, hub)
        check_contact(work, on_hub, share)
        shaft_gain = hub.gain * bore / part.shaft_mm
        if shaft_gain:
            work.step(SHAFT_GAIN, shaft_gain, p_g=hub.gain, D=bore, d=part.shaft_mm)
        return hub, Grip(share, shaft_gain, on_hub, for_slight <= min(worst, share))
