"""A selection in words and rows: the candidates, why the first is first, and the ways out."""

from collections.abc import Callable, Sequence

from hublock.catalogue.part import Part
from hublock.language import N_, gettext
from hublock.quantities.writing import (
    Units,
    clauses,
    figure,
    filled,
    in_units,
    listing,
    phrase,
    show,
    unit_name,
)
from hublock.selection.advice.way_out import WayOut
from hublock.selection.ranking.order import Prefer
from hublock.selection.result import Result
from hublock.selection.selection import Selection
from hublock.views import design, results
from hublock.views.parts import Table, sentence
from hublock.views.words import kind_text, verdict_text, yes_or_no

# Translators: to order means not in stock, and made when it is ordered.
STOCK = {False: N_("to order"), True: N_("yes"), None: "?"}
PREFERRED: dict[Prefer, str] = {
    "best": N_("Best first"),
    "lightest": N_("Lightest part"),
    "smallest-hub": N_("Smallest hub"),
    "margin": N_("Largest margin"),
}
# By criterion, the clause that says why a part comes first.
_LEADS = {
    # Translators: each of these clauses follows '{part} comes first since', alone or in a list.
    "verdict": N_("it passes outright"),
    "least to confirm": N_("it leaves the least to confirm"),
    "units": N_("it needs the fewest units"),
    "extras": N_("it needs no flange or special hub"),
    "sensible hub": N_("it needs no bulky hub"),
    "good margin": N_("it has a margin of 10 % or more"),
    "centring": N_("it centres the hub"),
    "system": N_("it is made in the shaft's system of sizes"),
    "stock": N_("it is in stock"),
    "not to order": N_("it is not made to order"),
    "mass with hub": N_("it is the lightest of those with its hub"),
    "lightest": N_("it is the lightest of those"),
    "smallest-hub": N_("it needs the smallest hub of those"),
    "margin": N_("it has the largest margin of those"),
}
_ONLY_LEADS = _LEADS | {
    "mass with hub": N_("it is the lightest with its hub"),
    "lightest": N_("it is the lightest"),
    "smallest-hub": N_("it needs the smallest hub"),
    "margin": N_("it has the largest margin"),
}


def seat_text(part: Part, units: Units) -> str:
    """d × D: the shaft and the hub's bore; or, under a shrink disc, the hub's outside."""
    sizes = part.shaft_mm, part.bore_mm if part.bore_mm > part.shaft_mm else part.outer_mm
    figures = (figure(in_units(size, "length", units), 4 if units == "inch" else 2) for size in sizes)
    return f"{' × '.join(figures)} {unit_name('length', units)}"


def centring_text(part: Part) -> str:
    return yes_or_no(part.rules.self_centring, "?") if part.rules.in_hub_bore else "–"


def about(part: Part) -> str:
    """What the part is, in a few words."""
    return gettext(part.rules.about) or sentence(kind_text(part.kind))


def about_with_traits(result: Result, units: Units) -> str:
    """What the part is, with centring, stock and advised hub, for a table that has no room for those."""
    part, said = result.part, [about(result.part)]
    if part.rules.in_hub_bore and part.rules.self_centring is not None:
        centres = part.rules.self_centring
        said.append(gettext("centres the hub") if centres else gettext("does not centre the hub"))
    if part.in_stock is not None:
        said.append(gettext("in stock") if part.in_stock else gettext("made to order"))
    if advised := result.advised_hub_od_mm:
        said.append(phrase("a hub of {diameter:length+} is advised", diameter=advised).text(units))
    return clauses(said).text()


def candidates_table(candidates: Sequence[Result], units: Units, traits: bool = True) -> Table:
    """A row for each candidate. What is not known of hub and shaft has a column for what it must be."""
    duty = candidates[0].duty
    columns: list[tuple[str, Callable[[Result], str]]] = [
        (gettext("Part"), results.units_of),
        # Translators: the two diameters of the part, d × D.
        (gettext("Seat"), lambda result: seat_text(result.part, units)),
        (gettext("Verdict"), lambda result: verdict_text(result.verdict)),
        (gettext("Capacity"), lambda result: show(result.capacity_torque_Nm, "torque", units)),
        (gettext("Margin"), results.margin_text),
        (results.hub_od_heading(duty), lambda result: results.hub_od_text(result, units)),
    ]
    if traits and any(result.hub_reserve is not None for result in candidates):
        # Translators: OD is the hub's outside diameter.
        columns.append((gettext("Advised OD"), lambda result: results.advised_text(result, units)))
    columns.append((gettext("Hub width"), lambda result: results.hub_width_text(result, units)))
    if duty.hub_od and not results.hub_known(duty):
        heading = results.hub_strength_heading(duty)
        columns.append((heading, lambda result: show(result.hub_strength_needed_MPa, "pressure+", units)))
    if not results.shaft_known(duty):
        # Translators: the yield strength that the shaft needs.
        heading = gettext("Shaft yield")
        columns.append((heading, lambda result: show(result.shaft_yield_needed_MPa, "pressure+", units)))
    if traits:
        columns.append((gettext("Centres hub"), lambda result: centring_text(result.part)))
        columns.append((gettext("In stock"), lambda result: gettext(STOCK[result.part.in_stock])))
    rows = ([cell(result) for _, cell in columns] for result in candidates)
    return [[heading for heading, _ in columns], *rows]


def designs_table(candidates: Sequence[Result], units: Units) -> Table:
    """A row for each candidate, with the hub of its design."""
    headings = N_("Part"), N_("Seat"), N_("Verdict"), N_("Margin"), N_("Hub"), N_("What it is")
    rows = [list(map(gettext, headings))]
    for given in candidates:
        result = given.as_designed()
        metal = None if given.duty.hub_material else result.duty.hub_material
        hub = " ".join(filter(None, (design.hub_size(result, units), metal)))
        judged = [verdict_text(given.verdict), results.margin_text(result), hub]
        rows.append([results.units_of(result), seat_text(result.part, units), *judged, about(result.part)])
    return rows


def why_first(selection: Selection) -> str | None:
    if not selection.candidates:
        return None
    name = results.units_of(selection.candidates[0])
    if selection.leads:
        worded = _LEADS if len(selection.leads) > 1 else _ONLY_LEADS
        reasons = listing([gettext(worded[lead]) for lead in selection.leads])
        return phrase("{part} comes first since {reasons}.", part=name, reasons=reasons).text()
    if len(selection.candidates) == 1:
        return phrase("{part} comes first as the only part that holds.", part=name).text()
    return phrase("{part} comes first among equals.", part=name).text()


def way_text(way: WayOut, units: Units) -> str:
    """A way out with its part's name, to stand among those of other parts."""
    return filled("{label}: {value}", label=way.part, value=way.text(units))


def other_joints() -> str:
    """For where nothing fits."""
    return gettext("`hublock alternatives` tries a parallel key and a press fit for the same duty.")


def selection_notes(selection: Selection) -> list[str]:
    said = [advice.text() for advice in selection.advice]
    said += [way_text(way, "mm") for way in selection.ways_out]
    said += filter(None, [why_first(selection)]) if selection.candidates else [other_joints()]
    return [*said, *(remark.text() for remark in selection.duty.remarks), *selection.catalogue_notes]
