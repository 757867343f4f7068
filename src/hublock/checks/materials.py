"""Whether the strength of hub or shaft is known, what it rests on, and what it must be if none is given."""

import math
from functools import lru_cache

from hublock.checks.formulas import BY_PLACE, PLACES, Formula, Place
from hublock.checks.requirements import Reason, Requirement, requirement
from hublock.checks.rules import ASK_USER, HUB, MAKERS, MECHANICS, SHAFT, Cure, Rule
from hublock.checks.strength import GivenMaterial, Grade, grade_at, strongest
from hublock.checks.work import Notes, Work
from hublock.language import N_
from hublock.quantities.writing import Caution, Phrase, phrase
from hublock.standards.derating import FULL_STRENGTH_TO, hot_points
from hublock.standards.materials import AS_CAST, COPPER_ALLOYS, Material, Strength

WARM = 100.0  # above this, a strength at room temperature is no safe guide even for cast iron

_OF_HUB = Rule(
    "hub material", "Hub material", HUB, MECHANICS, case="not known", breach=ASK_USER, exotic=True,
    cures=(Cure.OTHER_HUB_DIAMETER,),
    source="The strength must be known: past the material's table, and in hot aluminium, brass or bronze.",
)  # fmt: skip
KNOWN_STRENGTH = {
    HUB: _OF_HUB,
    SHAFT: _OF_HUB._replace(name="shaft material", title=N_("Shaft material"), group=SHAFT, cures=()),
}
USUAL_STEEL = {
    place: rule.variant("not given", source="The yield strength needed must be within 42CrMo4's. Ours.")
    for place, rule in KNOWN_STRENGTH.items()
}

_DERATED = "R_0*f_s*f_h"
DERATED = Formula(
    "Yield strength of the hub, of {grade}, in this section and heat", "R", _DERATED, MECHANICS, BY_PLACE
).titled(shaft=N_("Yield strength of the shaft, of {grade}, in this section and heat"))
HALF_TENSILE = Formula("Strength of a hub with no yield point", "R", "R_m/2", MAKERS, BY_PLACE).titled(
    shaft=N_("Strength of a shaft with no yield point")
)
ALLOWED_STRESS = Formula("Allowed stress in the hub, of {grade}", "sigma", "R/S", MAKERS, BY_PLACE).titled(
    shaft=N_("Allowed stress in the shaft, of {grade}")
)


def allowed_stress(notes: Notes, grade: Grade) -> float:
    return grade.sizing_strength(notes.method) / notes.safety


def show_allowed_stress(notes: Notes, place: Place, grade: Grade) -> None:
    subject = PLACES[place]._replace(grade=grade.label)
    notes.step(ALLOWED_STRESS, allowed_stress(notes, grade), subject, R=grade.elastic, S=notes.safety)


def _hottest_known(material: GivenMaterial) -> float | None:
    listed = material.listed
    if material.derated and material.family.name in COPPER_ALLOYS:
        return FULL_STRENGTH_TO
    points = hot_points(listed.treatment) if listed and material.derated else ()
    return points[-1][0] if points else None


def _too_hot_to_know(material: GivenMaterial) -> bool:
    """Only steel keeps its last known strength. A figure below that is taken to allow for the heat."""
    if not material.temperature or material.family.steel:
        return False
    hottest = _hottest_known(material)
    if hottest is None or material.temperature <= hottest:
        return False
    last_known = grade_at(material._replace(yield_strength=None), 0).elastic
    return (material.yield_strength or last_known) >= last_known


def check_grade(work: Work, place: Place, material: GivenMaterial, grade: Grade) -> None:
    if grade.beyond and grade.size_share is None:
        words = N_(
            "The hub is thicker than the table for {grade} goes, and how its strength falls is not known. "
            "Ask the supplier, and give it as a figure."
        )
        if place == SHAFT:
            words = N_(
                "The shaft is thicker than the table for {grade} goes, and how its strength falls is not "
                "known. Ask the supplier, and give it as a figure."
            )
        work.breach(KNOWN_STRENGTH[place], words, grade=grade.name)
    if _too_hot_to_know(material):
        words = N_(
            "The strength of {grade} above {hottest:temperature} is not known, and falls with time. "
            "Ask the supplier, and give it as a figure."
        )
        work.breach(KNOWN_STRENGTH[place], words, grade=grade.name, hottest=_hottest_known(material))
    work.later(_explain_grade, place, material, grade)


def strength_words(measure: str, strength: float) -> Phrase:
    if measure == "yield":
        return phrase("yield strength {strength:pressure}", strength=strength)
    return phrase("tensile strength {strength:pressure}", strength=strength)


@lru_cache(maxsize=512)
def _listed_for(listed: Material, row: Strength) -> Phrase:
    """The strength in its table, and the section that it is for."""
    thinner = max((other.up_to for other in listed.strengths if other.up_to < row.up_to), default=None)
    if thinner and listed.family.cast:
        words = N_("{strength} for a wall over {over:length} and up to {up_to:length}")
    elif thinner:
        words = N_("{strength} for a diameter over {over:length} and up to {up_to:length}")
    elif math.isinf(row.up_to):
        words = N_("{strength} for any size")
    elif listed.family.cast:
        words = N_("{strength} for a wall up to {up_to:length}")
    else:
        words = N_("{strength} for a diameter up to {up_to:length}")
    strength = strength_words("yield" if row.yield_strength else "tensile", row.yield_strength or row.tensile)
    said = phrase(words, strength=strength, over=thinner, up_to=row.up_to)
    return said if listed.guaranteed else phrase("{figures}, which is not a guaranteed minimum", figures=said)


def _explain_condition(notes: Notes, place: Place, listed: Material, row: Strength) -> None:
    slots = {"grade": listed.name, "condition": phrase(listed.condition), "figures": _listed_for(listed, row)}
    if listed.is_treated:
        words = N_("The hub's {grade} must be {condition}: {figures}.")
        if place == SHAFT:
            words = N_("The shaft's {grade} must be {condition}: {figures}.")
        notes.require(Reason.CONDITION, words, None, **slots)
    elif listed.condition == AS_CAST:
        words = N_("The hub's {grade} is taken as cast: {figures}.")
        if place == SHAFT:
            words = N_("The shaft's {grade} is taken as cast: {figures}.")
        notes.say(words, **slots)
    else:
        words = N_("The hub's {grade} is taken as {condition}: {figures}.")
        if place == SHAFT:
            words = N_("The shaft's {grade} is taken as {condition}: {figures}.")
        notes.say(words, **slots)


def _explain_stand_in(notes: Notes, place: Place, grade: Grade) -> None:
    """What was taken is a guess, so the strengths that the checks rest on are required of the real metal."""
    if grade.halved:
        words = N_(
            "The hub's {name} is taken as {grade}, so it must have a tensile strength of at least "
            "{tensile:pressure+} in this wall."
        )
        if place == SHAFT:
            words = N_(
                "The shaft's {name} is taken as {grade}, so it must have a tensile strength of at least "
                "{tensile:pressure+} in this wall."
            )
    else:
        words = N_(
            "The hub's {name} is taken as {grade}, so it must have a yield strength of at least "
            "{least:pressure+} and a tensile strength of {tensile:pressure+} in this section."
        )
        if place == SHAFT:
            words = N_(
                "The shaft's {name} is taken as {grade}, so it must have a yield strength of at least "
                "{least:pressure+} and a tensile strength of {tensile:pressure+} in this section."
            )
    least = grade.tensile if grade.halved else grade.elastic / grade.hot_share
    slots = {"name": grade.name, "grade": grade.taken_as, "tensile": grade.tensile}
    notes.require(Reason.CONDITION, words, None, least=least, material=grade.name, **slots)


def _explain_size(notes: Notes, place: Place, name: str, share: float, treated: bool) -> None:
    """For a treated metal it is a caution, since the requirement quotes the table's last row."""
    if share < 1:
        words = N_(
            "The hub is thicker than the table for {grade} goes, so its strength is taken as "
            "{share:percent-} of the last row's."
        )
        if place == SHAFT:
            words = N_(
                "The shaft is thicker than the table for {grade} goes, so its strength is taken as "
                "{share:percent-} of the last row's."
            )
        said = phrase(words, grade=name, share=share)
        notes.add(Caution(*said) if treated else said)
    else:
        words = N_("The hub is thicker than the table for {grade} goes, so its last row is used.")
        if place == SHAFT:
            words = N_("The shaft is thicker than the table for {grade} goes, so its last row is used.")
        notes.say(words, grade=name)


def _explain_figures(notes: Notes, place: Place, material: GivenMaterial, grade: Grade) -> None:
    """What follows from strengths that are given as figures."""
    by_yield, listed = notes.method.strength == "yield", material.listed
    tensile_counts = grade.halved or (place == SHAFT and notes.duty.cyclic)
    if grade.given and listed is None:
        words = N_("The hub must be of metal. A plastic creeps under the pressure, and needs an insert.")
        if place == SHAFT:
            words = N_(
                "The shaft must be of metal. A plastic creeps under the pressure, and needs an insert."
            )
        notes.require(Reason.METAL, words)
    if grade.halved and listed is None:
        words = N_("The hub must not yield below {least:pressure}, which is half its tensile strength.")
        if place == SHAFT:
            words = N_("The shaft must not yield below {least:pressure}, which is half its tensile strength.")
        notes.require(Reason.HALF_TENSILE, words, least=grade.elastic)
    elif by_yield and material.tensile and grade.elastic < material.tensile and not tensile_counts:
        words = N_("The hub's tensile strength is not used: the recommended method goes by yield strength.")
        if place == SHAFT:
            words = N_(
                "The shaft's tensile strength is not used: the recommended method goes by yield strength."
            )
        notes.say(words)
    elif not by_yield and material.yield_strength and not material.tensile and listed is None:
        words = N_("The hub has no tensile strength given, so its yield strength stands in for it.")
        if place == SHAFT:
            words = N_("The shaft has no tensile strength given, so its yield strength stands in for it.")
        notes.say(words)


def _explain_grade(notes: Notes, place: Place, material: GivenMaterial, grade: Grade) -> None:
    """Show how the strength was arrived at, and say whatever was assumed."""
    listed, size, hot = material.listed, grade.size_share or 1.0, grade.hot_share
    if grade.halved and notes.method.strength == "yield":
        notes.step(HALF_TENSILE, grade.elastic, PLACES[place], R_m=grade.tensile)
    elif size * hot < 1:
        subject = PLACES[place]._replace(grade=grade.label)
        notes.step(DERATED, grade.elastic, subject, R_0=grade.elastic / (size * hot), f_s=size, f_h=hot)
    if grade.beyond and grade.size_share:
        treated = bool(listed and listed.is_treated and not grade.taken_as)
        _explain_size(notes, place, grade.taken_as or grade.name, grade.size_share, treated)
    _explain_figures(notes, place, material, grade)
    if listed and grade.row and not (material.yield_strength or (material.tensile and grade.halved)):
        if grade.taken_as:
            _explain_stand_in(notes, place, grade)
        else:
            _explain_condition(notes, place, listed, grade.row)
    by_figure = material.yield_strength or listed is None
    trusted_to = FULL_STRENGTH_TO if by_figure else math.inf if _hottest_known(material) else WARM
    if grade.given and material.temperature > trusted_to and not _too_hot_to_know(material):
        words = N_(
            "The hub must keep a strength of {least:pressure} at {temperature:temperature}; tables give it "
            "at room temperature."
        )
        if place == SHAFT:
            words = N_(
                "The shaft must keep a strength of {least:pressure} at {temperature:temperature}; tables "
                "give it at room temperature."
            )
        notes.require(Reason.HOT_STRENGTH, words, least=grade.elastic, temperature=material.temperature)


def yield_requirement(place: Place, needed: float, temperature: float) -> Requirement:
    if temperature > FULL_STRENGTH_TO:
        words = N_(
            "The hub needs a yield strength of at least {least:pressure+} at {temperature:temperature}."
        )
        if place == SHAFT:
            words = N_(
                "The shaft needs a yield strength of at least {least:pressure+} at {temperature:temperature}."
            )
    else:
        words = N_("The hub needs a yield strength of at least {least:pressure+}.")
        if place == SHAFT:
            words = N_("The shaft needs a yield strength of at least {least:pressure+}.")
    return requirement(Reason.YIELD_STRENGTH, words, f"{place}_yield", least=needed, temperature=temperature)


def _state_yield(notes: Notes, place: Place, needed: float) -> None:
    notes.add(yield_requirement(place, needed, notes.hub_material.temperature))


def require_yield(work: Work, place: Place, needed: float, section: float) -> None:
    """With no material given nothing fails on it. But what no usual steel can do is no plain pass."""
    work.later(_state_yield, place, needed)
    most = strongest(work.hub_material if place == HUB else work.shaft_material, section).elastic
    if needed > most:
        words = N_(
            "The hub would need a yield strength of {needed:pressure+}, more than the usual steels have: at "
            "most {most:pressure-} in a section of {section:length}. Name the material to have it checked."
        )
        if place == SHAFT:
            words = N_(
                "The shaft would need a yield strength of {needed:pressure+}, more than the usual steels "
                "have: at most {most:pressure-} in a section of {section:length}. Name the material to have "
                "it checked."
            )
        work.breach(USUAL_STEEL[place], words, needed=needed, most=most, section=section)
