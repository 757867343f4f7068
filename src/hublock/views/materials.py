"""The materials in rows and as JSON."""

import math
from collections.abc import Iterable

from hublock.language import N_, gettext, pgettext
from hublock.quantities.writing import Units, listing, parted_by_commas, phrase, show
from hublock.standards.materials import Material, Strength
from hublock.views.parts import Pairs, Table, sentence
from hublock.views.record import FLAG, NUMBER, TEXT, TEXTS, Record, entries, entry


def _up_to(row: Strength) -> float | None:
    return row.up_to if math.isfinite(row.up_to) else None


STRENGTH = Record(
    entry("up_to_mm", NUMBER, _up_to),
    entry("yield_MPa", NUMBER, "yield_strength"),
    entry("tensile_MPa", NUMBER, "tensile"),
)
MATERIAL = Record(
    *entries(TEXT, ("name", "condition", "basis")),
    entry("family", TEXT, "family.name"),
    entry("guaranteed", FLAG),
    entry("other_names", TEXTS, lambda material: list(material.other_names)),
    STRENGTH.listed("strengths"),
)
MATERIALS = Record(MATERIAL.listed("materials", list))


def _section(row: Strength, units: Units) -> str:
    return show(_up_to(row), "length", units) if _up_to(row) else pgettext("size", "any")


def _strength_headings() -> list[str]:
    return [pgettext("strength", "Yield"), pgettext("strength", "Tensile")]


def _strengths(row: Strength, units: Units) -> list[str]:
    return [show(row.yield_strength, "pressure", units), show(row.tensile, "pressure", units)]


def overview(listed: Iterable[Material], section: float, units: Units) -> Table:
    """A row for each material: that of its table which holds for this section, or else its last."""
    # Translators: the largest section that the row's strengths are for.
    up_to = gettext("Up to")
    rows = [[gettext("Material"), pgettext("of a metal", "Condition"), up_to, *_strength_headings()]]
    for material in listed:
        name, row = material.name + "*" * (not material.guaranteed), material.at(section)
        rows.append([name, gettext(material.condition), _section(row, units), *_strengths(row, units)])
    return rows


def taken_as(stand_in: Material) -> str:
    words = N_("{name} is taken as {grades}, and that strength becomes a requirement.")
    if len(stand_in.taken_as) > 1:
        words = N_(
            "{name} is taken as the weakest of {grades} in each section, "
            "and that strength becomes a requirement."
        )
    return phrase(words, name=stand_in.name, grades=listing(stand_in.taken_as)).text()


def family_title(family: str) -> str:
    return sentence(gettext(family))


def facts(material: Material) -> Pairs:
    basis = gettext(material.basis)
    typical = phrase("{basis}; not guaranteed minima", basis=basis).text()
    other_names = parted_by_commas(material.other_names).text() if material.other_names else ""
    found = [
        (pgettext("of a metal", "Family"), family_title(material.family.name)),
        (pgettext("of a metal", "Condition"), sentence(gettext(material.condition))),
        (gettext("Other names"), other_names),
        (gettext("Figures from"), basis if material.guaranteed else typical),
    ]
    return [(name, words) for name, words in found if words]


def by_section(material: Material, units: Units) -> Table:
    measure = gettext("Wall up to") if material.family.cast else gettext("Diameter up to")
    rows = [[_section(row, units), *_strengths(row, units)] for row in material.strengths]
    return [[measure, *_strength_headings()], *rows]
