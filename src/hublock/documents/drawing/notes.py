"""What a drawing says in words, on the sheet and in the file of solids alike."""

from collections.abc import Iterator

from hublock.catalogue.machining import Seat, largest_clearance, seats
from hublock.checks.requirements import Reason, Requirement
from hublock.checks.verdicts import PASS
from hublock.language import N_, gettext
from hublock.quantities.writing import Phrase, Units, filled, parted_by_commas, phrase
from hublock.selection.result import Result
from hublock.views import parts, results
from hublock.views.design import hub_size, material_words
from hublock.views.words import grade_text, translation_notice, verdict_text

ENVELOPE = N_("The part is drawn as its envelope from the catalogue table, with no internals.")
SKETCH = N_("The part's envelope is to scale. Its inside is a sketch of the principle: take no size from it.")
# What a grade's name leaves unsaid, and the workshop must know.
_OF_THE_METAL = (Reason.YIELD_STRENGTH, Reason.TENSILE_STRENGTH, Reason.CONDITION, Reason.FATIGUE_STRENGTH)


def seat_fact(seat: Seat, units: Units) -> tuple[str, str]:
    """The name of a surface, and how it is machined."""
    surface = parted_by_commas([parts.fit_text(seat, units), parts.roughness_text(seat, units)])
    return parts.sentence(gettext(seat.name)), surface.text()


def objection_note(verdict: str, reason: str) -> str:
    return filled("{label}: {value}", label=verdict_text(verdict).upper(), value=reason)


def _has_upper_end(requirement: Requirement) -> bool:
    """Whether it caps a size of the hub. One who reads a smallest size off a drawing may round it up."""
    return requirement.field in ("hub_od", "hub_width") and requirement.most is not None


def _on_hub_outside(result: Result) -> Phrase:
    """Which diameter is drawn, where none is given."""
    material = grade_text(result.min_hub_material)
    advised, diameters = result.advised_hub_od_mm, result.hub.diameters
    if not (diameters and diameters.least):
        return phrase("No hub of {metal} will do, so the hub's outside is not to scale.", metal=material)
    if advised and advised > diameters.least:
        words = N_(
            "The hub is drawn at its advised outside diameter in {metal}. The smallest is {least:length+}."
        )
        return phrase(words, metal=material, least=diameters.least)
    if result.min_hub_od_mm:
        return phrase("The hub is drawn at its smallest outside diameter in {metal}.", metal=material)
    needed = result.hub_strength_needed_MPa
    return phrase("The hub is drawn for a steel with a strength of {needed:pressure+}.", needed=needed)


def _on_units_drawn(result: Result) -> Iterator[Phrase]:
    if len(result.connection.units) < result.connection.plan.unit_count:
        yield phrase("Two of the {all} units are drawn; the rest need faces of their own.", all=result.count)


def _on_layout(result: Result) -> Iterator[Phrase]:
    """What the section does not show by itself, or might seem to have wrong."""
    connection, plan, duty = result.connection, result.connection.plan, result.duty
    front, back = connection.units[0], connection.units[-1]
    yield from _on_units_drawn(result)
    if plan.placing == "outside":
        words = N_(
            "The disc stands clear of a fillet above {fillet:length}, "
            "and at least {room:length+} from the shoulder."
        )
        yield phrase(words, fillet=plan.fillet, room=plan.behind)
        if duty.shaft is None:
            yield phrase("No shaft is given: do not machine to the one that is drawn.")
    if not result.part.rules.in_hub_bore:
        return
    if not duty.hub_od:
        yield _on_hub_outside(result)
    if connection.behind and not duty.guided and result.design:
        yield phrase("The hub guide bears on the shaft, and centres the hub.")
    elif connection.behind and not duty.guided:
        words = N_("The hub guide bears on the shaft for at least {guide:length+}, and centres the hub.")
        yield phrase(words, guide=plan.behind)
    if not connection.holds_contacts:
        return
    if plan.sunk and result.design:
        yield phrase("The part's whole body lies in the bore.")
    elif plan.sunk:
        yield phrase("The part goes at least {body:length+} into the bore: its whole body.", body=plan.body)
    elif plan.short_bore and back.body.end > connection.width and len(connection.units) == 1:
        yield phrase("The sleeve runs on behind the hub, as its maker asks.")
    elif front.collar is None and (front.body.start < 0 or back.body.end > connection.width):
        yield phrase("The hub holds the whole contact. The ends that stand out of it grip nothing.")


def material_facts(result: Result, units: Units) -> parts.Pairs:
    """The hub's size and both materials, as far as the duty gives them."""
    duty, facts = result.duty, []
    if not result.connection.plan.has_no_hub:
        if duty.hub_od and duty.hub_width:
            facts.append((gettext("Hub size"), hub_size(result, units)))
        if results.hub_known(duty):
            facts.append((gettext("Hub material"), material_words(result.sheet.hub_material).text(units)))
    if results.shaft_known(duty):
        facts.append((gettext("Shaft material"), material_words(result.sheet.shaft_material).text(units)))
    return facts


def _to_make(result: Result, units: Units) -> list[str]:
    notes = []
    if result.design:
        facts = material_facts(result, units)
        notes += [filled("{label}: {value}", label=name, value=value) for name, value in facts]
    surfaces = (seat_fact(seat, units) for seat in seats(result.part))
    notes += [filled("{name} {value}", name=name, value=value) for name, value in surfaces]
    if clearance := largest_clearance(result.part):
        notes.append(phrase("Clearance at most {clearance:length}.", clearance=clearance).text(units))
    if result.design:
        notes += [need.words.text(units) for need in result.required if need.reason in _OF_THE_METAL]
    return notes


def _to_keep(result: Result) -> Iterator[Phrase]:
    """What must not be changed in the making."""
    if result.rings:
        words = N_("Flange {name}, with {screws}, must stand clear of the face when tight.")
        screws = f"{result.screw_count} × M{result.screw_size_mm:g}"
        yield phrase(words, name=result.rings.flange_label, screws=screws)
    yield from (need.words for need in result.required if _has_upper_end(need))
    if result.connection.plan.short_bore and result.design:
        yield phrase("The hub's bore is no longer than it is drawn.")
    elif result.connection.plan.short_bore and result.duty.hub_width:
        yield phrase("The hub's bore is no longer than {most:length}.", most=result.max_hub_width_mm)


def notes_of(given: Result, units: Units, legend: str) -> list[str]:
    """The notes on its design, a line each. `legend` tells how to read the picture of the part."""
    result = given.as_designed()
    notes = [*_to_make(result, units), legend]
    notes += [remark.text(units) for remark in (*_to_keep(result), *_on_layout(result))]
    if result.verdict != PASS:
        notes.append(objection_note(result.verdict, results.reasons(result, units)[0]))
    elif not result.duty.loaded:
        notes.append(gettext("No load is given, so the connection is not checked."))
    return [*notes, *results.method_warnings(result, units), *filter(None, [translation_notice()])]


def picture_notes(given: Result, units: Units, legend: str) -> list[str]:
    """Only those on the picture itself, for a page that says the rest."""
    result = given.as_designed()
    open_outside = result.part.rules.in_hub_bore and not result.duty.hub_od
    notes = [_on_hub_outside(result)] if open_outside else []
    return [legend, *(note.text(units) for note in (*_on_units_drawn(result), *notes))]
