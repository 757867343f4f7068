"""Sizing and checking a hub with pressure in its bore. `size_hub` is the outline.

What the duty gives of the hub is checked, and what it leaves out becomes a requirement:

                  material given             no material
    diameter      against the smallest       the strength that it needs
    no diameter   the smallest, required     the smallest in the reference steel, required
"""

import math
from typing import NamedTuple

from hublock.checks.formulas import PLACES, Formula, Subject
from hublock.checks.grip.losses import MISFIT
from hublock.checks.grip.pressures import peak_pressure
from hublock.checks.hub.factor import say_of_face, show_factor
from hublock.checks.hub.reserve import GIVEN_HUB, show_reserve
from hublock.checks.hub.seating import Allowances, Hub, Seating, band_of
from hublock.checks.hub.smallest import Size, smallest_hub
from hublock.checks.hub.stiffness import BY_TEMPERATURE
from hublock.checks.materials import (
    allowed_stress,
    check_grade,
    require_yield,
    show_allowed_stress,
    strength_words,
)
from hublock.checks.requirements import Ceiling, Reason, Requirement, requirement
from hublock.checks.rules import CATALOGUE, HUB, MAKERS, MECHANICS, Cure, Rule
from hublock.checks.strength import REFERENCE, Grade, ring_grade, strongest
from hublock.checks.work import Notes, Work
from hublock.language import N_
from hublock.mechanics.hub import Band

NO_WALL = 1e-3  # mm
STRONGER_HUBS = (2, 3)  # in bores: what is offered where the reference steel will not do

_BY_YIELD = Rule(
    "hub diameter", "Hub diameter", HUB, MAKERS, kind="length", rounds=("+", ""), leading=True,
    cures=(Cure.LESS_TIGHTENING, Cure.OTHER_FLANGE, Cure.WIDER_HUB, Cure.OTHER_HUB_DIAMETER,
           Cure.STRONGER_HUB),
    source="The hoop stress must be within the yield strength (Tsubaki, SIT, SKF), "
    "with C by the width (PTE) and by shell theory.",
)  # fmt: skip
_BY_TENSILE = _BY_YIELD.variant(
    "printed", basis=CATALOGUE,
    source="The hoop stress must be within the tensile strength, with C = 0.6 or 0.8. The catalogues.",
)  # fmt: skip
HUB_DIAMETER = {"yield": _BY_YIELD, "tensile": _BY_TENSILE}
WALL = _BY_TENSILE.variant(
    "no wall", source="The hub must be larger than the part, its holes and its flange."
)
_ANY_DIAMETER = Rule(
    "hub strength", "Hub strength", HUB, MAKERS,
    cures=(Cure.LESS_TIGHTENING, Cure.WIDER_HUB, Cure.STRONGER_HUB),
    source="The yield strength must be above C times the pressure, or the hub formula has no answer.",
)  # fmt: skip
HUB_STRENGTH = {
    "yield": _ANY_DIAMETER,
    "tensile": _ANY_DIAMETER.variant(
        "printed",
        basis=CATALOGUE,
        source="The tensile strength must be above C times the pressure. The catalogues.",
    ),
}
HUB_PRESSURE = Rule(
    "hub contact pressure", "Hub contact pressure", HUB, MAKERS, kind="pressure", leading=True,
    cures=(Cure.LESS_TIGHTENING, Cure.STRONGER_HUB),
    source="The peak pressure must be within the yield strength; in grey iron, the tensile strength. "
    "Tsubaki.",
)  # fmt: skip

THICK_CASTING = Ceiling(
    N_("a thicker casting is weaker"), N_("the casting's strength limits it to {most:distance-}")
)
SHRINKING = Ceiling(N_("more would press too hard at this temperature"), BY_TEMPERATURE.far)

HEAT_GAIN = Formula(
    "Pressure gained from unequal expansion, in the hub", "p_g", MISFIT, MECHANICS, HUB
).titled(
    given=N_("Pressure gained from unequal expansion, in the given hub"),
    largest=N_("Pressure gained from unequal expansion, in the largest hub allowed"),
)
_MOST_HEAT_GAIN = "k_w*epsilon*E/(1 + nu)"
MOST_HEAT_GAIN = Formula(
    "Pressure gained from unequal expansion, in the thickest hub", "p_g", _MOST_HEAT_GAIN, MECHANICS, HUB
)
OUTSIDE = Formula(
    "Outside diameter that the hub needs", "D_a", "D*sqrt((sigma + C*p)/(sigma - C*p))", CATALOGUE, HUB, "+"
)
OUTSIDE_BY_TENSILE = OUTSIDE._replace(
    title=N_("Outside diameter that the hub needs, by the tensile strength of {grade}")
)
WITH_HOLES = Formula("With the holes in the hub", "D_min", "D_a + d_h", MAKERS, HUB, "+")
WITH_FLANGE = Formula(
    "With the holes and the seat of the flange", "D_min", "max(D_a + d_h, D_F)", MAKERS, HUB, "+"
)
HUB_HOOP = Formula(
    "Hoop stress in the given hub", "sigma_t", "C*p*(A^2 + D^2)/(A^2 - D^2)", MECHANICS, HUB
).titled(offered=N_("Hoop stress in the hub that is offered"))
THICKEST_HOOP = Formula("Hoop stress in the thickest hub", "sigma_t", "C*p", MECHANICS, HUB)
OFFERED_HUB = Subject(HUB, "offered")
LARGEST_HUB = Subject(HUB, "largest")


def _peak(work: Work, seating: Seating, band: Band, outer: float, subject: Subject) -> float:
    """The peak pressure in a hub of this diameter. A thicker one gains more by shrinking."""
    gain = band.gain(outer)
    if gain:
        modulus = work.hub_material.family.modulus
        inputs = {"k_w": seating.stiffening, "epsilon": seating.strain, "E": modulus, "nu": band.poisson}
        if math.isfinite(outer):
            work.step(HEAT_GAIN, gain, subject, A=outer, D=band.bore, **inputs)
        else:
            work.step(MOST_HEAT_GAIN, gain, **inputs)
    return peak_pressure(work, seating.contact, gain, subject)


def _show_size(notes: Notes, band: Band, size: Size, allowances: Allowances, peak: float) -> None:
    outer, holes = size.by_pressure, allowances.holes
    if math.isinf(outer):
        notes.step(THICKEST_HOOP, band.least_stress(), C=band.lowest_factor(), p=peak)
        return
    show_factor(notes, band, outer)
    formula = OUTSIDE if notes.method.strength == "yield" else OUTSIDE_BY_TENSILE
    stress = allowed_stress(notes, size.grade)
    subject = PLACES[HUB]._replace(grade=size.grade.label)
    notes.step(formula, outer, subject, D=band.bore, sigma=stress, C=size.factor, p=peak)
    if allowances.flange:
        notes.step(WITH_FLANGE, size.least, D_a=outer, d_h=holes, D_F=allowances.flange)
    elif holes:
        notes.step(WITH_HOLES, size.least, D_a=outer, d_h=holes)


def _strength_for(
    work: Work, band: Band, solid: float, peak: float, formula: Formula, subject: Subject
) -> float:
    """The strength that a hub needs, of this diameter less its holes."""
    pressure, hoop = band.pressure + band.gain(solid), band.hoop_stress(solid)
    work.step(formula, hoop, subject, C=band.factor(solid), p=pressure, A=solid, D=band.bore)
    return max(work.safety * hoop, peak)


def _require_strength(work: Work, needed: float, peak: float, bore: float) -> None:
    if work.method.strength == "tensile":
        words = N_("The hub needs a tensile strength of at least {least:pressure+}.")
        work.require(Reason.TENSILE_STRENGTH, words, "hub_tensile", least=needed)
        needed = peak
    require_yield(work, HUB, needed, bore)


def _check_material(work: Work, band: Band, size: Size, peak: float) -> None:
    """The given material, in the given hub or else the smallest."""
    given, measure, grade = work.duty.hub_od, work.method.strength, size.grade
    if math.isinf(size.least):
        least = work.safety * band.least_stress()
        if measure == "yield" and not grade.halved:
            words = N_(
                "No hub of {grade} will do, however thick: it needs a yield strength above {least:pressure+}."
            )
        else:
            words = N_(
                "No hub of {grade} will do, however thick: "
                "it needs a tensile strength above {least:pressure+}."
            )
            least *= 2 if measure == "yield" else 1
        work.breach(HUB_STRENGTH[measure], words, grade=grade.label, least=least)
    elif given and given > size.most + 1e-9:
        words = N_(
            "Hub diameter: {given:length} is so thick that the casting is too weak. "
            "{least:length+} to {most:length-} holds."
        )
        work.breach(HUB_DIAMETER[measure], words, given=given, least=size.least, most=size.most)
    elif given:
        work.limit(HUB_DIAMETER[measure], size.least, given)
    if given:
        grade = ring_grade(work.hub_material, given, band.bore, band.bore)
    work.limit(HUB_PRESSURE, peak, grade.bearing)


def _in_reference_steel(notes: Notes, grade: Grade, least: float) -> Requirement:
    words = N_("A hub of {material} ({strength}) needs an outside diameter of {size}.")
    has = strength_words(notes.method.strength, grade.sizing_strength(notes.method))
    return requirement(Reason.REFERENCE_HUB, words, "hub_od", least=least, material=grade.name, strength=has)


class _Found(NamedTuple):
    min_od: float | None
    needed: float  # the strength
    peak: float
    diameters: Requirement | None = None
    needed_od: float | None = None


def _first_in_reach(work: Work, band: Band, holes: float, diameters: list[float]) -> float:
    """The first of these at which one of the usual steels will do; or else the last."""
    most = strongest(work.hub_material, band.bore).elastic
    walled = (outer for outer in diameters if outer - holes > band.bore + NO_WALL)
    in_reach = (outer for outer in walled if work.safety * band.hoop_stress(outer - holes) <= most)
    return next(in_reach, diameters[-1])


def _given_hub(
    work: Work, seating: Seating, band: Band, size: Size, holes: float, given: float, smallest: _Found
) -> _Found:
    grade, (min_od, needed, peak, *_) = size.grade, smallest
    counted = (
        given
        if grade.given
        else _first_in_reach(work, band, holes, [min(given, most) for most in seating.room] or [given])
    )
    solid, room = counted - holes, max(band.bore + holes + NO_WALL, seating.allowances.flange - NO_WALL)
    if solid > band.bore + NO_WALL:
        peak = _peak(work, seating, band, given - holes, GIVEN_HUB) if band.misfit else peak
        needed = _strength_for(work, band, solid, peak, HUB_HOOP, GIVEN_HUB)
    if given <= room and not (grade.given and min_od):
        words = N_(
            "Hub diameter: {given:length} leaves no wall round the part, which takes up {room:length}."
        )
        work.breach(WALL, words, given=given, room=room)
    elif not grade.given:
        _require_strength(work, needed, peak, band.bore)
    if grade.given:
        _check_material(work, band, size, peak)
    elif min_od and peak <= grade.bearing:
        work.add(_in_reference_steel(work, grade, min_od).words)
    else:
        work.say("No hub of {grade} will do, however thick.", grade=grade.name)
        min_od = None
    return _Found(min_od, needed, peak, None, None if grade.given else counted if counted > room else given)


def _stronger_hub(work: Work, seating: Seating, band: Band, holes: float, peak: float) -> _Found:
    """A diameter that a designer would accept, and the strength that it needs."""
    usual = [bores * band.bore + holes for bores in STRONGER_HUBS]
    offered = [min(outer, room) for room in seating.room or [math.inf] for outer in usual]
    solid = _first_in_reach(work, band, holes, offered) - holes
    if solid <= band.bore + NO_WALL:  # the machine has no room for any, as its own check will say
        solid = usual[0] - holes
    needed = _strength_for(work, band, solid, peak, HUB_HOOP, OFFERED_HUB)
    _require_strength(work, needed, peak, band.bore)
    words = N_("The hub needs a stronger steel than {reference}, and an outside diameter of {size}.")
    least = max(solid + holes, seating.allowances.flange)
    diameters = requirement(Reason.STRONGER_HUB, words, "hub_od", least=least, reference=REFERENCE)
    return _Found(None, needed, peak, diameters, least)


def _open_hub(work: Work, seating: Seating, band: Band, size: Size, holes: float, smallest: _Found) -> _Found:
    grade, (min_od, needed, peak, diameters, needed_od) = size.grade, smallest
    largest = min(size.most, work.premises.largest_hub)
    if band.misfit and min_od:
        peak = _peak(work, seating, band, largest - holes, LARGEST_HUB)
    if grade.given:
        _check_material(work, band, size, peak)
        if min_od:
            words = N_("The hub needs an outside diameter of {size}.")
            diameters = requirement(Reason.HUB_DIAMETER, words, "hub_od", least=min_od)
    elif min_od and peak <= grade.bearing and min_od <= min(seating.room, default=math.inf):
        diameters = _in_reference_steel(work, grade, min_od)
    else:
        min_od, needed, peak, diameters, needed_od = _stronger_hub(work, seating, band, holes, peak)
    if diameters and diameters.least and math.isfinite(largest):
        diameters = diameters.up_to(
            max(largest, diameters.least), THICK_CASTING if largest == size.most else SHRINKING
        )
    return _Found(min_od, needed, peak, diameters, needed_od)


def size_hub(work: Work, seating: Seating) -> Hub:
    """Find the smallest hub, and check the given one."""
    duty, method = work.duty, work.method
    band = band_of(work, seating, method.by_shape)
    holes = max(duty.hub_holes or 0, seating.allowances.holes) if method.by_shape else 0
    allowances = Allowances(holes, seating.allowances.flange)
    size = smallest_hub(work, band, allowances, min(seating.room, default=math.inf))
    check_grade(work, HUB, work.hub_material, size.grade)
    if method.strength == "yield":
        work.show(show_allowed_stress, HUB, size.grade)
    peak = _peak(work, seating, band, size.by_pressure, PLACES[HUB])
    work.show(_show_size, band, size, allowances, peak)
    if band.flush:
        work.later(say_of_face, band, size.by_pressure)

    min_od = size.least if math.isfinite(size.least) else None
    stress = allowed_stress(work, size.grade) if min_od else band.least_stress()
    smallest = _Found(min_od, max(work.safety * stress, peak), peak)
    if duty.hub_od:
        found = _given_hub(work, seating, band, size, holes, duty.hub_od, smallest)
    else:
        found = _open_hub(work, seating, band, size, holes, smallest)
    min_od, needed, peak, diameters, needed_od = found
    gain, grade = peak - band.pressure if band.misfit else 0.0, size.grade.name
    hub = Hub(min_od, grade, needed, peak, gain, size.factor, holes, diameters, seating, size.most, needed_od)
    work.show(show_reserve, hub)
    return hub
