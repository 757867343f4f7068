"""Saying which inputs do not apply, so that none is accepted and then ignored."""

from collections.abc import Iterable

from hublock.catalogue.part import Part
from hublock.catalogue.series import ASSEMBLY, COUPLING, NUT, RING_PAIR, SHRINK_DISC
from hublock.checks.work import Notes
from hublock.duty.duty import Duty
from hublock.duty.fields import field_names
from hublock.language import N_
from hublock.quantities.writing import Phrase, phrase, sentences

_NOT_FOR = {
    ASSEMBLY: N_("Not used, since it does not apply to a locking assembly: {fields}."),
    NUT: N_("Not used, since it does not apply to a single-nut bushing: {fields}."),
    RING_PAIR: N_("Not used, since it does not apply to a tapered ring pair: {fields}."),
    SHRINK_DISC: N_("Not used, since it does not apply to a shrink disc: {fields}."),
    COUPLING: N_("Not used, since it does not apply to a clamp coupling: {fields}."),
}


def _not_used(duty: Duty, names: Iterable[str], template: str) -> list[Phrase]:
    given = [name for name in names if getattr(duty, name)]
    if not given:
        return []
    said = phrase(template, fields=field_names(given))
    return [
        sentences(said, phrase("The screws take the torque stated here.")) if "tightening" in given else said
    ]


def unused_by_method(notes: Notes, already_said: tuple[str, ...] = ()) -> list[Phrase]:
    """The inputs that the method has no rule for. Those that merely count for less get a remark."""
    duty, method = notes.duty, notes.method
    if not method.losses and (duty.shaft_speed or duty.temperature is not None):
        notes.say("The printed method allows for no loss of grip from speed or temperature.")
    if not method.by_shape and duty.hub_width:
        notes.say("Under the printed method the hub's width does not change the diameter it needs.")
    if method.by_shape and duty.flush and not duty.hub_width and "flush" not in already_said:
        notes.say("With no hub width, C = 1 already allows for a unit that sits flush with the hub's face.")
    names = (name for name in method.unused if name not in already_said)
    return _not_used(duty, names, N_("Not used, since it does not apply under the printed method: {fields}."))


def unused_inputs(notes: Notes, part: Part, not_for_kind: tuple[str, ...]) -> list[Phrase]:
    """The same, with those that mean nothing to this part or under this load."""
    duty, in_bore = notes.duty, part.rules.in_hub_bore
    unused = _not_used(duty, not_for_kind, _NOT_FOR[part.kind])
    unused += unused_by_method(notes, not_for_kind)
    if not duty.cyclic:
        words = N_("Not used, since it does not apply without bending or a reversing load: {fields}.")
        unused += _not_used(duty, ["notch_factor"], words)
    if duty.machine and not (duty.bearing_centres or duty.overhang):
        words = N_("Not used, since it does not apply until the bearings are given: {fields}.")
        unused += _not_used(duty, ["deflection_limit", "slope_limit"], words)
    if duty.shaft_end and not duty.shaft_bore and notes.method.by_shape and in_bore:
        notes.say("Sitting at the shaft's end matters only if the shaft is hollow.")
    if duty.guided and in_bore and not part.rules.needs_guide:
        notes.say("This part needs no guide, so it does not matter that something else centres the hub.")
    if duty.temperature is not None and notes.method.losses and not in_bore:
        notes.say("For the effect of temperature, the part's own rings are taken as solid steel.")
    return unused
