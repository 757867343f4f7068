"""What the user should be told of a duty: what is assumed, and what may not be as it was meant.

`duty` is always a `Duty`. That class keeps the remarks and imports this file, so it cannot be named here.
"""

from collections.abc import Iterator
from typing import Any

from hublock.duty.load_classes import LOAD_CLASSES
from hublock.duty.machines import PULLEY
from hublock.language import N_
from hublock.quantities.writing import Caution, Phrase, phrase
from hublock.standards.materials import STAINLESS, material_named


def _disagree(first: float, second: float) -> bool:
    return max(first, second) > 1.1 * min(first, second)


def _about_factor(duty: Any) -> Phrase | None:
    if (duty.peak or duty.machine) and not (duty.running_torque or duty.thrust):
        return None
    if not duty.service_factor and not duty.load:
        if duty.reverses:
            words = N_("The load reverses, so heavy load is assumed: K = {factor:number}.")
            return phrase(words, factor=duty.factor)
        return phrase(
            "No service factor or load class is given, so steady load is assumed: K = {factor:number}.",
            factor=duty.factor,
        )
    if not (duty.service_factor and duty.load):
        return None
    low, high = LOAD_CLASSES[duty.load]
    if low <= duty.service_factor <= high:
        words = N_(
            "The service factor governs. It is within the range for the load class, "
            "{low:number} to {high:number}."
        )
    else:
        words = N_(
            "The service factor governs. It is outside the range for the load class, "
            "{low:number} to {high:number}."
        )
    return phrase(words, low=low, high=high)


def _about_peak(duty: Any) -> Phrase | None:
    if duty.machine == PULLEY and not (duty.peak_factor or duty.stated_peak):
        return phrase(
            "No peak factor is given, so starting is taken to raise the belt's pull {factor:number} times.",
            factor=duty.peak_ratio,
        )
    if not duty.peak:
        return None
    if not duty.running_torque:
        return phrase("The peak torque is the design torque: the service factor does not multiply it.")
    if duty.peak_governs:
        words = N_("The peak, {peak:torque}, governs: the service factor gives only {factored:torque}.")
    else:
        words = N_("The peak, {peak:torque}, does not govern: the service factor gives {factored:torque}.")
    return phrase(words, peak=duty.peak, factored=duty.factor * duty.running_torque)


def _about_frequency(duty: Any) -> Phrase | None:
    if duty.frequent_peak and not duty.peaks:
        # Translators: {choice} is the English keyword to type. Put your word for "rare" beside it.
        return phrase(
            "The load reverses, so its peak is taken to be frequent, and counts for fatigue. "
            "If it is not, give the peaks as {choice}.",
            choice="rare",
        )
    if duty.frequent_peak and not duty.peak:
        return phrase("No peak is given, so fatigue is rated at the design torque.")
    if duty.running_torque and (duty.peak_torque or duty.peak_factor) and not duty.peaks:
        # Translators: {choice} is the English keyword to type. Put your word for "frequent" beside it.
        return phrase(
            "The peak is taken to be rare, and does not count for fatigue. "
            "If it comes in every cycle, give the peaks as {choice}.",
            choice="frequent",
        )
    return None


def _about_rust(duty: Any) -> Phrase | None:
    named = filter(None, (duty.hub_material, duty.shaft_material))
    if any(material_named(name).family.name in STAINLESS for name in named):
        return Caution(
            *phrase("The parts themselves are not listed as stainless. Ask the maker for one that is.")
        )
    return None


def assumptions_in(duty: Any) -> Iterator[Phrase]:
    """Which service factor and which peak apply, and what the parts are made of."""
    return filter(None, (_about_factor(duty), _about_peak(duty), _about_frequency(duty), _about_rust(duty)))


def queries_on(duty: Any) -> Iterator[Phrase]:
    """How the input was read, and where its figures disagree or are not used."""
    yield from duty.readings
    if duty.power and duty.torque is not None and _disagree(duty.torque, duty.power_torque):
        words = N_(
            "Power and torque disagree: the power gives {by_power:torque}, "
            "and the torque is {torque:torque}. The larger governs."
        )
        yield phrase(words, by_power=duty.power_torque, torque=duty.torque)
    if duty.reverses and (duty.service_factor or duty.load):
        low, high = LOAD_CLASSES["heavy"]
        words = N_(
            "The load reverses, for which K is usually {low:number} to {high:number}. Yours governs: "
            "{factor:number}."
        )
        yield phrase(words, low=low, high=high, factor=duty.factor)
    if duty.peak_factor and not duty.running_torque and duty.machine != PULLEY:
        yield phrase("The peak factor is not used, since there is no torque or power to multiply.")
    if duty.peak_factor and duty.peak_ratio > duty.peak_factor:
        words = N_("The peak factor is raised to {factor:number}, which the load class gives in running.")
        yield phrase(words, factor=duty.peak_ratio)
    if duty.peak_torque and duty.peak_torque < duty.running_torque:
        words = N_("The peak torque is below the running torque, {running:torque}. Is it that of this shaft?")
        yield phrase(words, running=duty.running_torque)
    if duty.ratio and (duty.torque or duty.peak_torque or duty.speed is None):
        yield phrase(
            "The ratio divides the speed only. A torque is taken as that of this shaft, not the motor's."
        )
    if duty.machine == PULLEY:
        yield from _about_belt(duty)


def _about_belt(duty: Any) -> Iterator[Phrase]:
    given, by_belt = duty.geared_speed, duty.speed_by_belt
    if given and by_belt and _disagree(given, by_belt):
        if given > by_belt and not duty.ratio:
            words = N_(
                "The speed, {given:speed}, is taken as the motor's: by the belt, "
                "this shaft turns at {by_belt:speed}."
            )
        else:
            words = N_(
                "The speed gives {given:speed} at this shaft, and the belt {by_belt:speed}. "
                "The slower governs."
            )
        yield phrase(words, given=given, by_belt=by_belt)
    driving = max(duty.torque or 0.0, duty.power_torque, duty.pull_torque)
    has_tensions = duty.tight_tension and duty.slack_tension and duty.pitch_diameter
    if has_tensions and driving and _disagree(driving, duty.tension_torque):
        words = N_(
            "The tensions give a torque of {by_tensions:torque}, and the drive {driving:torque}. "
            "The larger governs."
        )
        yield phrase(words, by_tensions=duty.tension_torque, driving=driving)
