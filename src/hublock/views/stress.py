"""A finite-element check in words, and as JSON. The schema is wanted where there is no solver."""

from __future__ import annotations

from operator import itemgetter
from typing import TYPE_CHECKING

from hublock.language import N_, gettext
from hublock.quantities.writing import (
    Amount,
    Phrase,
    Units,
    figure,
    in_units,
    listing,
    phrase,
    plural,
    show,
    unit_name,
)
from hublock.views import records
from hublock.views.parts import Pairs
from hublock.views.record import ANYTHING, FLAG, NUMBER, TEXT, TEXTS, Json, Record, entry

if TYPE_CHECKING:
    from hublock.fem.member import Member

_POINT = Record(entry("growth_mm", NUMBER, itemgetter(0)), entry("pressure_MPa", NUMBER, itemgetter(1)))


def _at_peak(member: Member, figure: float) -> float | None:
    return figure if member.readings.peak_hoop else None


def _curve(member: Member) -> list[Json] | None:
    return None if member.yielding is None else list(map(_POINT.of, member.yielding.curve))


def left_out() -> list[str]:
    """What the model does not cover."""
    from hublock.fem.analysis import LEFT_OUT

    return list(map(gettext, LEFT_OUT))


MEMBER = Record(
    entry("hoop_stress_MPa", NUMBER, "readings.hoop"),
    entry("von_mises_MPa", NUMBER, "readings.von_mises"),
    entry("bore_growth_mm", NUMBER, "readings.bore_growth"),
    entry("od_growth_mm", NUMBER, "readings.outer_growth"),
    entry("mid_contact_position_mm", NUMBER, "readings.place"),
    entry("peak_hoop_stress_MPa", NUMBER, "readings.peak_hoop"),
    entry("peak_diameter_mm", NUMBER, lambda member: _at_peak(member, member.readings.peak_diameter)),
    entry("peak_position_mm", NUMBER, lambda member: _at_peak(member, member.readings.peak_place)),
    entry("yield_MPa", NUMBER, "strength"),
    entry("hoop_margin", NUMBER, lambda member: member.margin(member.readings.hoop)),
    entry("peak_hoop_margin", NUMBER, lambda member: member.margin(member.readings.peak_hoop)),
    entry("von_mises_margin", NUMBER, lambda member: member.margin(member.readings.von_mises)),
    entry("discretisation_error", NUMBER, "readings.error"),
    entry("collapse_pressure_MPa", NUMBER, "collapse"),
    entry("reserve", NUMBER),
    entry("lasting_bore_growth_mm", NUMBER, lambda member: member.lasting and member.lasting.bore),
    entry("lasting_seat_growth_mm", NUMBER, lambda member: member.lasting and member.lasting.seat),
    entry("allowed_lasting_growth_mm", NUMBER, lambda member: member.case.allowed_growth or None),
    entry("collapse_error", NUMBER, lambda member: member.yielding and member.yielding.error),
    entry("curve", {"type": ["array", "null"], "items": _POINT.schema}, _curve),
    entry("converged", FLAG),
    entry("material", TEXT, "case.grade.name"),
    entry("yield_needed_MPa", NUMBER, "yield_needed"),
    entry("elements", NUMBER, lambda member: len(member.solution.elements)),
    entry("pressure_MPa", NUMBER, "ring.pressure"),
    entry("bore_mm", NUMBER, "ring.inner"),
    entry("od_mm", NUMBER, "ring.outer"),
    entry("width_mm", NUMBER, "ring.width"),
    entry("bands_mm", ANYTHING, "ring.bands"),
    records.VERDICT,
)


_SOLVED = MEMBER.but(entry("hub_reserve", NUMBER, "reserve"))
ANALYSIS = Record(*_SOLVED.through("hub")).but(
    records.VERDICT,
    _SOLVED.nested("shaft"),
    records.PART.nested("part", "result.part"),
    entry("count", NUMBER, "result.count"),
    records.DUTY.nested("duty", "result.duty"),
    entry("notes", TEXTS, lambda analysis: [said.text() for said in (*analysis.findings, *analysis.remarks)]),
    entry("left_out", ANYTHING, lambda _: left_out()),
)


def _growth(value: float, units: Units) -> str:
    decimals = 5 if units == "inch" else 4
    return f"{figure(in_units(value, 'length', units), decimals)} {unit_name('length', units)}"


def _error(share: float) -> str:
    return f"{figure(max(100 * share, 0.01), 2, '+')} %"


def _plastic_facts(member: Member, units: Units) -> Pairs:
    case, found = member.case, member.yielding

    def in_material(value: str) -> str:
        assumed = phrase("{value}, in {material}", value=value, material=case.grade.name)
        return value if case.grade.given else assumed.text()

    if member.reserve is None:
        # Translators: the pressure at which the whole wall yields.
        return [(gettext("Yields through at"), gettext("not known: the solution did not converge"))]
    reserve = figure(member.reserve, 2, "-")
    if found is None:
        words = N_("{reserve}, against a tensile strength of {tensile:pressure}")
        brittle = phrase(words, reserve=reserve, tensile=case.grade.tensile)
        return [(gettext("Reserve"), brittle.text(units))]
    pressure = in_material(show(found.collapse, "pressure-", units))
    words = N_("{pressure}; two meshes agree within {error}")
    collapse = phrase(words, pressure=pressure, error=_error(found.error))
    facts = [(gettext("Yields through at"), collapse.text()), (gettext("Reserve"), in_material(reserve))]
    if found.lasting:
        lasting = in_material(_growth(abs(found.lasting.seat), units))
        if case.allowed_growth:
            half = _growth(case.allowed_growth, units)
            lasting = phrase("{growth}; half the tolerance is {half}", growth=lasting, half=half).text()
        name = N_("Lasting shrinkage of seat") if case.ring.outside else N_("Lasting growth of the bore")
        facts.append((gettext(name), lasting))
    return facts


def _length(value: float) -> Amount:
    return Amount(round(value, 2), "length")


def _stress(member: Member, stress: float) -> Phrase | Amount:
    margin = member.margin(stress)
    if margin is None:
        return Amount(stress, "pressure")
    return phrase("{stress:pressure}, margin to yield {margin:percent-}", stress=stress, margin=margin)


def _peak(member: Member) -> Phrase:
    found = member.readings
    if not found.peak_hoop:
        return phrase("not given, since it depends on the mesh")
    stress, place = _stress(member, found.peak_hoop), _length(found.peak_place)
    if abs(found.peak_diameter - member.ring.inner) < 1e-6:
        return phrase("{stress}; on the bore, {place} from the face", stress=stress, place=place)
    diameter = _length(found.peak_diameter)
    words = N_("{stress}; at Ø{diameter}, {place} from the face")
    return phrase(words, stress=stress, diameter=diameter, place=place)


def _model_facts(member: Member, units: Units) -> Pairs:
    ring = member.ring
    inner, outer, width = map(_length, (ring.inner, ring.outer, ring.width))
    section = phrase("Ø{inner} to Ø{outer}, {width} long", inner=inner, outer=outer, width=width)
    # Translators: the ring that is solved, in cross-section.
    facts = [(gettext("Section"), section.text(units))]
    if ring.web:
        outer, start, end = map(_length, (ring.web.outer, ring.web.start, ring.web.end))
        web = phrase("to Ø{outer}, from {start} to {end}", outer=outer, start=start, end=end)
        # Translators: the disc or step on the outside of a hub.
        facts.append((gettext("Web"), web.text(units)))
    bands = [
        phrase("{least} to {most}", least=_length(start), most=_length(end)) for start, end in ring.bands
    ]
    # Translators: {bands} lists stretches along the axis, such as '5 mm to 25 mm'.
    pressure = phrase("{pressure:pressure}, from {bands}", pressure=ring.pressure, bands=listing(bands))
    facts.append((gettext("Pressure"), pressure.text(units)))
    if ring.speed:
        facts.append((gettext("Speed"), show(ring.speed, "speed", units)))
    if member.strength:
        facts.append((gettext("Yield strength"), show(member.strength, "pressure", units)))
    return facts


def member_facts(member: Member, units: Units) -> Pairs:
    found, elements = member.readings, len(member.solution.elements)
    error = plural(
        "under {error}, with {count} element",
        "under {error}, with {count} elements",
        elements,
        error=_error(found.error),
    )
    return [
        *_model_facts(member, units),
        (gettext("Hoop stress at mid-contact"), _stress(member, found.hoop).text(units)),
        (gettext("Von Mises at mid-contact"), _stress(member, found.von_mises).text(units)),
        (gettext("Peak hoop stress"), _peak(member).text(units)),
        (gettext("Growth of the bore"), _growth(found.bore_growth, units)),
        (gettext("Growth of the outside"), _growth(found.outer_growth, units)),
        (gettext("Discretisation error"), error.text()),
        *_plastic_facts(member, units),
    ]
