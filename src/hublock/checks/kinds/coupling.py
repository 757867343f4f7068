"""Clamp couplings, which join two shafts and have no hub."""

from hublock.catalogue.part import Part
from hublock.checks.connection import Connection, Plan
from hublock.checks.grip.clamping import Clamping
from hublock.checks.grip.losses import Grip, grip_in_clamp
from hublock.checks.grip.pressures import Contact
from hublock.checks.hub.seating import Hub
from hublock.checks.kinds.kind import PARALLEL_RINGS, RELEASE_RINGS, RING_FIELDS, Fitting, Kind
from hublock.checks.requirements import Reason
from hublock.checks.work import Work
from hublock.duty.duty import Duty
from hublock.duty.fields import FIELDS
from hublock.language import N_

_HUB_FIELDS = tuple(name for name, field in FIELDS.items() if field.group == "hub")


class Coupling(Kind):
    unused = (*RING_FIELDS, "tightening", "shaft_end", "safety_factor", *_HUB_FIELDS)
    fitting = Fitting(
        place=(
            # Translators: slack is with its screws loose.
            N_("Bring the shafts into line. Slide the slack coupling on, half its width on each."),
            N_("Never tighten until both shafts are in. Set the two outer rings parallel."),
        ),
        last=(PARALLEL_RINGS,),
        remove=RELEASE_RINGS,
        crosswise=False,
    )

    def plan(self, part: Part, duty: Duty, count: int, clamping: Clamping) -> Plan:
        return Plan("shafts", 1, part.contact_length_mm, part.width_mm, part.length_mm)

    def check_seat(self, work: Work, part: Part, connection: Connection) -> None:
        words = N_(
            "Both shafts need this diameter and fit, must be in line, "
            "and must each reach {least:length} into the coupling, which is rigid."
        )
        work.require(Reason.TWO_SHAFTS, words, least=connection.contacts[0].end)

    def check_hub(
        self, work: Work, part: Part, connection: Connection, clamping: Clamping, on_shaft: Contact
    ) -> tuple[Hub, Grip]:
        return Hub(), grip_in_clamp(work, part, on_shaft.mean, has_hub=False)
