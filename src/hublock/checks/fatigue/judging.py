"""Which sections are checked for fatigue, and the verdict or the requirement that follows."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from hublock.checks.fatigue.notches import Steel
from hublock.checks.fatigue.rating import CrossSection, least_safety, rate
from hublock.checks.formulas import Formula, Subject
from hublock.checks.load_cases import Cyclic
from hublock.checks.requirements import Reason
from hublock.checks.rules import ASK_USER, FATIGUE, OURS, STANDARD, Cure, Rule, Sizing
from hublock.checks.strength import Grade, strongest
from hublock.checks.work import Notes, Terms, Work
from hublock.duty.duty import Duty
from hublock.duty.machines import PULLEY
from hublock.language import N_
from hublock.mechanics.fatigue import Shoulder
from hublock.mechanics.solving import at_limit
from hublock.mechanics.wheel_shaft import LeastMoment
from hublock.quantities.writing import phrase

LEAST_SAFETY = 1.2  # the standard's
WANTED_SAFETY = 2.0  # ours: about the level of CEMA's rule for pulley shafts
STAINLESS_SHARE = 0.89  # of carbon steel's fatigue limits: the FKM guideline's 0.40 against 0.45
WARMEST = 150.0  # °C: the standard's range ends here
WEAKEST, STRONGEST = 200.0, 5000.0  # MPa: between these, a tensile strength is solved for
PART, SHOULDER = Subject(FATIGUE, "part"), Subject(FATIGUE, "shoulder")

AT_THE_PART = Rule(
    "fatigue at the part", "Fatigue at the part", FATIGUE, STANDARD, kind="safety", leading=True,
    cures=(Cure.FATIGUE_STEEL,), reads=N_("{title}: a safety of {demand} is wanted, and it has {capacity}"),
    sizing=Sizing("fatigue", N_("Fatigue governs."), N_("{diameter:length+} for fatigue")),
    source="The safety must be 1.2 or more. DIN 743, load case 2.",
)  # fmt: skip
AT_THE_SHOULDER = AT_THE_PART._replace(
    name="fatigue at the shoulder",
    title=N_("Fatigue at the shoulder"),
    sizing=None,
    cures=(Cure.LARGER_JOURNAL, Cure.FATIGUE_STEEL),
)
LEAST = {PART: AT_THE_PART, SHOULDER: AT_THE_SHOULDER}
WANTED = {
    place: rule.variant(
        "advised",
        basis=OURS,
        breach=ASK_USER,
        source="The safety should be 2 or more, about the level of CEMA's rule.",
    )
    for place, rule in LEAST.items()
}
SHOULDER_RANGE = Rule(
    "fatigue at the shoulder, range", "Fatigue at the shoulder, range", FATIGUE, STANDARD, breach=ASK_USER,
    cures=(Cure.LARGER_JOURNAL,),
    source="The shoulder must be within the range of the notch formulas of DIN 743.",
)  # fmt: skip
FATIGUE_METHOD = Rule(
    "fatigue method", "Fatigue method", FATIGUE, STANDARD, breach=ASK_USER, of_the_duty=True,
    source="DIN 743 is for solid shafts of wrought steel up to 150 °C, "
    "and needs a shoulder's radius.",
)  # fmt: skip
FATIGUE_STRENGTH = Rule(
    "fatigue strength", "Fatigue strength", FATIGUE, OURS, breach=ASK_USER, exotic=True,
    source="With no material given, the tensile strength needed must be within that of 42CrMo4.",
)  # fmt: skip

TORQUE = Formula("Torque for fatigue", "T_f", "K_A*T", STANDARD, FATIGUE)
THRUST = Formula("Thrust for fatigue", "F_f", "K_A*F_a", STANDARD, FATIGUE)
PEAK_TORQUE = TORQUE._replace(expression="max(K_A*T, T_p)", basis=OURS)
# Each way that a machine's moment counts. M_0 is for where only its moment through the part is known.
SHOCKED, AT_PEAK, UP_TO_PEAK, FROM_PEAK = "K_A*M_r", "M_mp", "min(K_A*M_r, M_mp)", "max(K_A*M_r, M_mp)"
MOMENT = {
    own: Formula("Moment for fatigue at the part", "M_f", f"{own} + M_g", STANDARD, FATIGUE).titled(
        shoulder=N_("Moment for fatigue at the shoulder")
    )
    for own in (SHOCKED, AT_PEAK, UP_TO_PEAK, FROM_PEAK)
}
MOMENT_THROUGH = {
    own: formula._replace(expression="max(" + own + " + M_0, M_g)") for own, formula in MOMENT.items()
}
LEAST_MOMENT = Formula(
    "Least moment for fatigue, with the bearings at the hub", "M_f", "F_r*(W + 2*d)/8", OURS, FATIGUE
)


class Fatigue(NamedTuple):
    work: Work
    seat: CrossSection
    at_part: float | None = None  # the safety; in the reference steel, where none is given
    at_shoulder: float | None = None
    steel: Steel | None = None  # the weakest that the shaft may be; None where the method does not hold


def for_fatigue(duty: Duty, load: Cyclic) -> tuple[float, str]:
    """A machine's force or moment as it counts for fatigue, and the expression for that.

    A pulley's never exceeds its peak: where the slack side is held, shocks raise only the pull.
    """
    shocked = duty.application_factor * load.running
    if duty.machine == PULLEY:
        return (load.peak, AT_PEAK) if duty.frequent_peak else (min(shocked, load.peak), UP_TO_PEAK)
    return (max(shocked, load.peak), FROM_PEAK) if load.peak else (shocked, SHOCKED)


def _moment(notes: Notes, place: Subject, own: Cyclic, given: float) -> float:
    """The machine's with the given one, which counts in full."""
    duty = notes.duty
    if not own.running:
        return given
    counted, expression = for_fatigue(duty, own)
    inputs = {"K_A": duty.application_factor, "M_r": own.running, "M_mp": own.peak}
    inputs = {symbol: value for symbol, value in inputs.items() if symbol in expression}
    if notes.loads.has_span or not given:
        return notes.step(MOMENT[expression], counted + given, place, M_g=given, **inputs)
    formula, through = MOMENT_THROUGH[expression], duty.bending or 0.0
    return notes.step(formula, max(counted + through, given), place, M_0=through, M_g=given, **inputs)


def _seat(notes: Notes, diameter: float) -> CrossSection:
    """Running loads take the application factor. A given moment or a lone peak torque counts as it is."""
    duty, loads, factor = notes.duty, notes.loads, notes.duty.application_factor
    torque, peak = duty.lasting_torque, duty.frequent_peak
    if duty.running_torque and peak:
        torque = notes.step(PEAK_TORQUE, max(factor * torque, peak), K_A=factor, T=torque, T_p=peak)
    elif duty.running_torque:
        torque = notes.step(TORQUE, factor * torque, K_A=factor, T=torque)
    if thrust := (duty.thrust or 0) + duty.tooth_thrust(max(duty.lasting_torque, peak / factor)):
        thrust = notes.step(THRUST, factor * thrust, K_A=factor, F_a=thrust)
    moment = _moment(notes, PART, loads.at_seat, duty.given_moment + loads.steady_moment)
    return CrossSection(PART, diameter, torque, thrust, moment)


def _shoulder(notes: Notes, seat: CrossSection, shape: Shoulder) -> CrossSection:
    moment = _moment(notes, SHOULDER, notes.loads.in_journal, notes.duty.given_moment)
    return seat._replace(place=SHOULDER, diameter=shape.small, bending=moment, shoulder=shape)


def _given_shoulder(work: Work, diameter: float, journal: float) -> Shoulder | None:
    if not work.duty.shoulder_radius:
        work.breach(
            FATIGUE_METHOD,
            "A shaft mostly breaks at the shoulder of its journal. To have that checked, "
            "give the shoulder radius.",
        )
        return None
    shape = Shoulder(journal, diameter, work.duty.shoulder_radius)
    if not shape.in_range:
        work.breach(
            SHOULDER_RANGE,
            "The shoulder is outside the range of DIN 743, so its safety is only an estimate. The radius "
            "must be at least 3 % of the step's height, and the journal at most 98 % of the shaft.",
        )
    return shape


def _check_method(work: Work) -> bool:
    """Whether the figures of DIN 743 cover this shaft."""
    material = work.shaft_material
    if material.family.cast or not material.family.steel:
        beyond = phrase("Have a shaft of {material} checked by other means.", material=material.name)
    elif work.duty.shaft_bore:
        beyond = phrase("Have a hollow shaft checked by other means.")
    elif material.temperature > WARMEST:
        beyond = phrase("Have a shaft as hot as this checked by other means.")
    else:
        return True
    words = N_(
        "The fatigue method, DIN 743, is for solid shafts of wrought steel up to {most:temperature}. {advice}"
    )
    work.breach(FATIGUE_METHOD, words, most=WARMEST, advice=beyond)
    return False


def _weakest_steel(terms: Terms, sections: Sequence[CrossSection]) -> Steel:
    """The weakest with the wanted safety. Its yield strength is taken as that which feels a notch most."""

    def lack(tensile: float) -> float:
        return WANTED_SAFETY / least_safety(terms, sections, Steel(tensile, math.inf, tensile)) - 1

    tensile = STRONGEST if lack(STRONGEST) > 0 else at_limit(lack, STRONGEST, WEAKEST)
    ratings = (rate(Notes(terms), section, Steel(tensile, math.inf, tensile)) for section in sections)
    return Steel(
        tensile, WANTED_SAFETY * max((rating.yield_share for rating in ratings if rating), default=0), tensile
    )


def _check_safety(work: Work, place: Subject, safety: float) -> None:
    title = phrase(LEAST[place].title)
    if safety < LEAST_SAFETY:
        words = N_("{title}: the safety is {capacity:safety}, where DIN 743 asks for {demand:number}.")
        work.breach(LEAST[place], words, demand=LEAST_SAFETY, capacity=safety, title=title)
    elif safety < math.inf:
        words = N_(
            "{title}: the safety is {capacity:safety}, which meets DIN 743 but is below the {demand:number} "
            "advised for loads and notches as uncertain as these."
        )
        work.limit(WANTED[place], WANTED_SAFETY, safety, words, title=title)


def _fail_at_best_fillet(work: Work, seat: CrossSection, journal: float, steel: Steel) -> None:
    """With no radius given: a fillet as large as the step is the best that a shoulder could have."""
    best = Shoulder(journal, seat.diameter, min(seat.diameter - journal, journal) / 2)
    section = _shoulder(Notes(work.terms, loads=work.loads), seat, best)
    if (safety := least_safety(work.terms, [section], steel)) < LEAST_SAFETY:
        _check_safety(work, SHOULDER, safety)


def _require_steel(work: Work, sections: Sequence[CrossSection], grade: Grade) -> Steel:
    """For a shaft of no known tensile strength. An open moment is stated for the reference steel at least."""
    tensile, yielding, *_ = _weakest_steel(work.terms, sections)
    if grade.given:
        tensile, yielding = max(tensile, grade.elastic), grade.elastic
    elif work.duty.moment_is_open:
        tensile, yielding = max(tensile, grade.tensile), max(yielding, grade.elastic)
    tensile, usual = max(tensile, yielding), strongest(work.shaft_material, sections[0].diameter).tensile
    words = N_(
        "For fatigue, the shaft must be of wrought carbon or alloy steel, "
        "with a tensile strength of at least {least:pressure+}."
    )
    work.require(Reason.FATIGUE_STRENGTH, words, "shaft_tensile", least=tensile)
    if tensile > max(usual, grade.tensile):
        words = N_(
            "For fatigue the shaft would need a tensile strength of {needed:pressure+}, "
            "more than the usual steels have at this size: at most {usual:pressure-}."
        )
        if tensile >= STRONGEST:
            words = N_(
                "For fatigue the shaft would need a tensile strength of {needed:pressure+} or more, "
                "more than the usual steels have at this size: at most {usual:pressure-}."
            )
        work.breach(FATIGUE_STRENGTH, words, needed=tensile, usual=usual)
    return Steel(tensile, yielding, tensile)


def check_fatigue(work: Work, diameter: float, grade: Grade, least: LeastMoment | None = None) -> Fatigue:
    """`least` takes the place of the moment at the seat."""
    duty, material = work.duty, work.shaft_material
    seat, covered = _seat(work, diameter), _check_method(work)
    if least:
        moment = work.step(LEAST_MOMENT, least.moment, F_r=least.force, W=least.width, d=diameter)
        seat = seat._replace(bending=moment)
    if not material.family.steel:
        return Fatigue(work, seat)
    if not (duty.notch_factor or duty.keyway):
        work.say(
            "No notch factor is published for a locking device, so that of a press fit stands in for it. "
            "Give the maker's, if there is one."
        )
        work.assume("the notch of a press fit")
    steel = Steel(grade.tensile, grade.elastic, grade.elastic / grade.hot_share)
    if material.stainless:
        steel = steel._replace(share=STAINLESS_SHARE)
        words = N_("The shaft must run free of corrosion: pitting takes away its fatigue limit.")
        work.require(Reason.NO_CORROSION, words)
    ratings = {seat: rate(work, seat, steel)}
    journal = duty.journal if work.loads.in_journal.running else None
    if journal and (shape := _given_shoulder(work, diameter, journal)):
        shoulder = _shoulder(work, seat, shape)
        ratings[shoulder] = rate(work, shoulder, steel)
    found = {section.place: rating.safety for section, rating in ratings.items() if rating}

    if material.listed or material.tensile:
        judged = found
        if journal and not duty.shoulder_radius:
            _fail_at_best_fillet(work, seat, journal, steel)
        if not material.listed:
            words = N_("For fatigue, the shaft must be of wrought carbon or alloy steel.")
            work.require(Reason.WROUGHT_STEEL, words)
    else:
        steel = _require_steel(work, list(ratings), grade)
        judged = {
            section.place: least_safety(work.terms, [section], steel) for section in ratings if grade.given
        }
        if found and grade.given:
            work.say(
                "The working for fatigue is for the shaft at a tensile strength no higher than its yield "
                "strength."
            )
        elif found:
            work.say("The working for fatigue is for the shaft in {steel}.", steel=grade.name)
    for place, safety in judged.items():
        _check_safety(work, place, safety)
    return Fatigue(work, seat, found.get(PART), found.get(SHOULDER), steel if covered else None)
