"""The head of every answer: what to buy, what to make, how sure it is, and what was assumed."""

from typing import NamedTuple

from hublock.catalogue.machining import seats
from hublock.checks.judgement import Judgement
from hublock.checks.requirements import Reason
from hublock.checks.rules import FATIGUE, HUB
from hublock.checks.strength import GivenMaterial, grade_at, ring_grade
from hublock.checks.verdicts import FAIL, Verdict
from hublock.duty.load_classes import LOAD_NAMES
from hublock.duty.machines import PULLEY
from hublock.language import N_, gettext, pgettext
from hublock.quantities.writing import (
    Caution,
    Phrase,
    Units,
    clauses,
    figure,
    in_units,
    listing,
    parted_by_commas,
    phrase,
    sentences,
    unit_name,
    verbatim,
)
from hublock.selection.advice.changes import LARGEST_HUB, changed, stronger_metals
from hublock.selection.design.designing import Design
from hublock.selection.result import Result, items_of
from hublock.views import results
from hublock.views.parts import Pairs, sentence

# The requirements that say what was taken for granted, in short.
TAKEN = {
    Reason.NO_OFFSET: N_("the load acts over the part's centre"),
    Reason.CENTRAL_LOAD: N_("the load acts over the part's centre"),
    Reason.SPUR_GEAR: N_("straight teeth"),
    Reason.BETWEEN_BEARINGS: N_("the hub sits midway between the bearings"),
}
MET_BY_THE_DESIGN = (Reason.LARGEST_BORE, Reason.SOLID_SHAFT, Reason.SLEEVE_FIT, Reason.METAL)


class Summary(NamedTuple):
    """Each answer is in whole sentences, and in the reader's units."""

    verdict: Verdict
    buy: str
    make: str  # empty where it fails
    sure: str
    assumed: str
    see_to: list[str]  # what the verdict still rests on, and what must not be missed
    of_interest: list[str]

    def answers(self) -> Pairs:
        """The four questions, in their order."""
        found = (
            (pgettext("what to do", "Buy"), self.buy),
            (pgettext("what to do", "Make"), self.make),
            (gettext("Verdict"), self.sure),
            (gettext("Assumed"), self.assumed),
        )
        return [(name, text) for name, text in found if text]


def size_text(size: float, units: Units) -> str:
    """As on a drawing, with no unit."""
    return figure(in_units(size, "length", units), 4 if units == "inch" else 2)


def hub_size(judged: Judgement, units: Units) -> str:
    """Diameter by width, as in Ø125 × 65 mm."""
    outer, width = judged.duty.hub_od, judged.duty.hub_width
    if not (outer and width) or judged.connection.plan.has_no_hub:
        return "–"
    return f"Ø{size_text(outer, units)} × {size_text(width, units)} {unit_name('length', units)}"


def material_words(material: GivenMaterial, taken_as: str | None = None) -> Phrase:
    """A workshop cannot order a family, so the grade that stood in for it is named."""
    if taken_as:
        return phrase("{name} (as strong as {grade})", name=material.name, grade=taken_as)
    if material.name:
        return verbatim(material.name)
    if not material.given:
        return phrase("of a special steel, to be agreed with its supplier")
    if material.yield_strength:
        return phrase("metal that yields at {strength:pressure} or more", strength=material.yield_strength)
    return phrase("metal that breaks at {strength:pressure} or more", strength=material.tensile)


def to_make(judged: Judgement, units: Units) -> Phrase:
    part, duty, (shaft, *others) = judged.part, judged.duty, seats(judged.part)
    # Translators: {fit} is a tolerance such as h8, and {material} a grade or a few words for one.
    words = N_("Shaft Ø{size:length} {fit}, solid, {material}.")
    if duty.shaft_bore:
        words = N_("Shaft Ø{size:length} {fit}, bored Ø{bore:length}, {material}.")
    shaft_metal, hub_metal = judged.sheet.shaft_material, judged.sheet.hub_material
    metal = material_words(shaft_metal, grade_at(shaft_metal, part.shaft_mm).taken_as)
    said = phrase(words, size=part.shaft_mm, fit=shaft.tolerance, bore=duty.shaft_bore, material=metal)
    if not others:
        return said
    bore, words = others[0], N_("Hub {size}, bore Ø{bore:length} {fit}, {material}.")
    if not part.rules.in_hub_bore:
        words = N_("Hub {size} under the disc, outside {outside}, bore Ø{bore:length} {fit}, {material}.")
    outer = duty.hub_od or part.outer_mm
    taken_as = ring_grade(hub_metal, outer, bore.size, part.outer_mm).taken_as
    hub = {"size": hub_size(judged, units), "material": material_words(hub_metal, taken_as)}
    return sentences(
        said, phrase(words, bore=bore.size, fit=bore.tolerance, outside=others[-1].tolerance, **hub)
    )


def to_buy(result: Result) -> Phrase:
    items = [verbatim(f"{item.quantity} × {item.name}") for item in items_of(result) if not item.included]
    said, torque = [parted_by_commas(items)], result.tightening_torque_Nm
    if result.hubs > 1:
        said = [phrase("{parts}, for the two hubs", parts=said[0])]
    if torque and result.rings:
        said.append(phrase("screws at {torque:torque}", torque=torque))
    elif torque and result.screw_count and result.hubs * result.count > 1:
        words = N_("screws {screws} in each, at {torque:torque}")
        said.append(phrase(words, screws=result.part.screws, torque=torque))
    elif torque and result.screw_count:
        said.append(phrase("screws {screws} at {torque:torque}", screws=result.part.screws, torque=torque))
    elif torque:
        said.append(phrase("tightened to {torque:torque}", torque=torque))
    return phrase("{clauses}.", clauses=clauses(said))


def in_a_line(design: Design) -> str:
    return sentences(to_buy(Result.of(design.judged)), to_make(design.judged, "mm")).text()


def _figures(result: Result) -> list[Phrase]:
    found = []
    if result.margin is not None and result.duty.loaded:
        found.append(phrase("the margin is {margin}", margin=results.margin_text(result)))
    if result.hub_reserve is not None:
        found.append(phrase("the hub's reserve is {reserve:safety}", reserve=result.hub_reserve))
    safety = result.least_fatigue_safety
    if safety and not any(check.rule.group == FATIGUE for check in result.objections):
        found.append(phrase("the shaft's fatigue safety is {safety:safety}", safety=safety))
    return found


def _how_sure(result: Result) -> Phrase:
    figures = _figures(result)
    if not result.objections:
        if not result.duty.loaded:
            return phrase("Not checked, since no load is given.")
        return phrase("Pass: {figures}.", figures=listing(figures)) if figures else phrase("Pass.")
    chief = result.chief_objection
    if result.verdict == FAIL:
        return phrase("Fail. {why}", why=chief.said())
    words = (
        N_("Consult the maker. {why}") if chief.for_maker else N_("Consult: this is yours to settle. {why}")
    )
    said = phrase(words, why=chief.said())
    # Translators: {figures} is a list of clauses, such as 'the margin is 19 %'.
    if not figures:
        return said
    return sentences(said, phrase("Apart from that, {figures}.", figures=listing(figures)))


def _assumed(result: Result) -> list[Phrase]:
    duty, found = result.duty, []
    if not (duty.service_factor or duty.load) and (duty.running_torque or duty.thrust):
        load = phrase(LOAD_NAMES[duty.load_class])
        found.append(phrase("{load}, K = {factor:number}", load=load, factor=duty.factor))
    if duty.machine == PULLEY and not duty.peak_factor and duty.belt_pull:
        found.append(phrase("{factor:number} times the pull at starting", factor=duty.peak_ratio))
    if (duty.peak_torque or duty.peak_factor) and duty.running_torque and not duty.peaks:
        found.append(
            phrase("frequent peaks")
            if duty.frequent_peak
            else phrase("rare peaks, which leave fatigue alone")
        )
    found += result.explanation.assumed
    found += [phrase(TAKEN[need.reason]) for need in result.required if need.reason in TAKEN]
    return list(dict.fromkeys(found))


def _see_to(result: Result) -> list[Phrase]:
    others = [check.said() for check in result.objections if check is not result.chief_objection]
    needs = [need.words for need in result.required if need.reason not in (*TAKEN, *MET_BY_THE_DESIGN)]
    cautions = [remark for remark in (*result.duty.remarks, *result.remarks) if isinstance(remark, Caution)]
    found = [*others, *result.unused, *result.warnings, *result.duty.queries]
    return found if result.verdict == FAIL else [*found, *needs, *cautions]


def _is_bulky(design: Design | None) -> bool:
    """Whether it chose a hub of more than a sensible size."""
    if not (design and "hub_od" in design.changes and (outer := design.judged.duty.hub_od)):
        return False
    return outer > LARGEST_HUB * design.judged.part.outer_mm


def _if_bulky(given: Result, units: Units) -> list[Phrase]:
    """A weak metal may hold in a hub that nobody would make. Name the first usual grade that needs less."""
    if not _is_bulky(given.design):
        return []
    said = phrase("The hub is this large because its metal is weak for the part's pressure.")
    for name, metal in stronger_metals(given.duty, HUB).items():
        tried = changed(given, metal)
        design = Result.of(tried, units=units).design if tried and tried.rank <= given.rank else None
        if design and not _is_bulky(design):
            size = hub_size(design.judged, units)
            return [sentences(said, phrase("In {metal}, {size} would do.", metal=name, size=size))]
    return [said]


def summary(given: Result, units: Units) -> Summary:
    """Of a result's design; or of the result itself, if it has none."""
    result = given.as_designed()
    assumed, see_to = _assumed(result), [*_if_bulky(given, units), *_see_to(result)]
    of_interest = [remark for remark in (*result.duty.remarks, *result.remarks) if remark not in see_to]
    of_interest += [need.words for need in result.required if need.reason in (*TAKEN, *MET_BY_THE_DESIGN)]
    return Summary(
        verdict=result.verdict,
        buy=to_buy(result).text(units),
        make=to_make(result, units).text(units) if given.design else "",
        sure=_how_sure(result).text(units),
        assumed=sentence(phrase("{clauses}.", clauses=clauses(assumed)).text(units)) if assumed else "",
        see_to=list(dict.fromkeys(said.text(units) for said in see_to)),
        of_interest=[said.text(units) for said in of_interest],
    )
