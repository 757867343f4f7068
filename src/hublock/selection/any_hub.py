"""The smallest hub for any maker's part, from its bore and pressure alone."""

from dataclasses import replace
from typing import Any, NamedTuple

from hublock.errors import InputError
from hublock.selection import records
from hublock.selection.checking import check_width, warn_of_hub
from hublock.selection.duty import Duty
from hublock.selection.fields import FIELDS, Field
from hublock.selection.hub import Hub, Seating, size_hub
from hublock.selection.unused import say_unused_by_method
from hublock.selection.work import PASS, Work

PART_FIELDS = (
    Field(
        "bore", "length", "part", "Hub bore", "The hub's bore: the part's outside diameter.", (0.1, 20_000)
    ),
    Field("pressure", "pressure", "part", "Hub pressure", "The part's pressure on the hub.", (0.1, 5000)),
    Field("contact_length", "length", "part", "Contact length", "Of one unit.", (0.1, 20_000)),
)
DUTY_FIELDS = tuple(
    field
    for field in FIELDS.values()
    if field.group == "hub" or field.name in ("count", "safety_factor", "method")
)


class HubAnswer(NamedTuple):
    bore: float
    pressure: float
    contact_length: float | None
    work: Work
    hub: Hub
    wider: tuple[float, float] | None  # a width, and the diameter that it needs

    def to_dict(self) -> dict[str, Any]:
        work = self.work
        said = (*work.unused, *work.needs, *work.warnings, *work.remarks)
        return {
            "min_hub_od_mm": self.hub.min_od,
            "verdict": work.verdict,
            "bore_mm": self.bore,
            "pressure_MPa": self.pressure,
            "contact_length_mm": self.contact_length,
            "min_hub_material": self.hub.material,
            "hub_strength_needed_MPa": self.hub.strength_needed,
            "factor": self.hub.factor,
            "wider_hub_width_mm": self.wider and self.wider[0],
            "wider_hub_od_mm": self.wider and self.wider[1],
            "duty": {field.json_name: getattr(work.duty, field.name) for field in DUTY_FIELDS},
            "checks": [records.check(one) for one in work.checks],
            "steps": [records.step(one) for one in work.steps],
            "notes": [one.reason() for one in work.checks if one.verdict != PASS]
            + [one.text() for one in said],
        }


def smallest_hub(duty: Duty, bore: float, pressure: float, contact_length: float | None = None) -> HubAnswer:
    if duty.hub_width and not contact_length and duty.method == "recommended":
        raise InputError(
            "contact_length", "a hub width counts only against the contact length: give that too"
        )
    work = Work(duty, duty.count or 1)
    seating = Seating(bore, contact_length and work.count * contact_length, pressure, flush=duty.flush)

    def with_changes(**changes: Any) -> float | None:
        return size_hub(Work(replace(duty, **changes), work.count), seating).min_od

    if seating.length:
        check_width(work, seating.length)
    hub = size_hub(work, seating)
    say_unused_by_method(work)
    wider = None
    if not work.recommended:
        warn_of_hub(
            work, hub.min_od, with_changes(method="recommended", hub_width=seating.length and duty.hub_width)
        )
    elif seating.length:
        width = 2 * (duty.hub_width or seating.length)
        if width >= seating.length and (outer := with_changes(hub_width=width)):
            wider = width, outer
            work.say("A hub {:length} wide would need an outside diameter of {:length+}.", *wider)
    return HubAnswer(bore, pressure, contact_length, work, hub, wider)
