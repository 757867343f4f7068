"""Doubts about the input. Each caps the verdict at consult."""

import math
from dataclasses import replace

from hublock.checks.rules import ASK_USER, LOAD, MECHANICS, Rule
from hublock.checks.work import Work
from hublock.duty.doubts import Ambiguity, Doubt
from hublock.duty.duty import Duty
from hublock.duty.fields import FIELDS
from hublock.language import N_
from hublock.mechanics.loads import section_stress
from hublock.quantities.writing import in_english, phrase

# These limits are our own. They say what a user may have meant, and never what holds.
ANY_STEEL = 1000.0  # MPa: above the yield strength of the usual steels
IN_SERVICE = 350.0  # MPa: a strong steel, of 700 MPa, under the default service factor of 2
GEARED_TORQUE = 50_000.0  # N·m: the most that is expected behind a ratio of over 1000


INPUT = Rule(
    "input", "Input", LOAD, MECHANICS, breach=ASK_USER, of_the_duty=True,
    source="Nothing that was given may be in doubt, such as a figure whose mark may part thousands.",
)  # fmt: skip


def check_doubts(work: Work) -> None:
    for doubt in work.duty.doubts:
        work.breach(INPUT, "{text}", text=doubt.words)


def with_doubts(duty: Duty, shaft: float | None) -> Duty:
    """The duty, with a doubt for each ambiguous figure whose larger reading may be meant on this shaft.

    With no shaft the matter is decided once, since a shaft that is then chosen to suit the smaller reading
    is no evidence for it.
    """
    if not duty.ambiguities:
        return duty
    doubted = tuple(ambiguity for ambiguity in duty.ambiguities if _may_be_meant(ambiguity, duty, shaft))
    new = tuple(doubt for doubt in map(_doubt, doubted) if doubt not in duty.doubts)
    if shaft is None:
        return replace(duty, doubts=duty.doubts + new, ambiguities=doubted)
    return replace(duty, doubts=duty.doubts + new) if new else duty


def _doubt(ambiguity: Ambiguity) -> Doubt:
    typed = ambiguity.typed
    larger = typed.replace(".", "").replace(",", "")
    words = N_("{field}: {typed} was read as a decimal, but it may mean {larger}.")
    cause = phrase(words, field=phrase(FIELDS[ambiguity.field].label), typed=typed, larger=larger)
    remedy = phrase("Write {larger} or {smaller} to say which is meant.", larger=larger, smaller=typed + "0")
    return Doubt(in_english(cause), in_english(remedy))


def _may_be_meant(ambiguity: Ambiguity, duty: Duty, shaft: float | None) -> bool:
    load = _larger_load(ambiguity, duty)
    if not load:
        return False
    if shaft is None:
        return load <= GEARED_TORQUE if ambiguity.field == "ratio" else not ambiguity.large_unit
    return _stress(ambiguity.field, load, shaft) <= (IN_SERVICE if ambiguity.large_unit else ANY_STEEL)


def _larger_load(ambiguity: Ambiguity, duty: Duty) -> float:
    """The force or moment of the larger reading, before any factor; 0 if the design loads stay the same."""
    if ambiguity.field in ("power", "ratio"):
        load = ambiguity.times * duty.power_torque
    else:
        load = ambiguity.times * (getattr(duty, ambiguity.field) or 0.0)
    if ambiguity.field in ("torque", "power", "ratio"):
        return load if load > duty.running_torque else 0.0
    if ambiguity.field == "peak_torque":
        return load if load > duty.design_torque else 0.0
    return load


def _stress(field: str, load: float, shaft: float) -> float:
    """Von Mises stress in a solid shaft under this load alone. A force across it shears it."""
    if FIELDS[field].kind == "force" and field != "thrust":
        return math.sqrt(3) * load / (math.pi * shaft**2 / 4)
    if field == "thrust":
        return section_stress(0, load, 0, shaft, 0)
    if field in ("bending", "shaft_bending"):
        return section_stress(0, 0, load, shaft, 0)
    return section_stress(load, 0, 0, shaft, 0)
