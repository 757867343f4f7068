"""A series in words, rows and JSON."""

from hublock.catalogue.guide import Range, Summary
from hublock.catalogue.part import FIGURES
from hublock.catalogue.series import ASSEMBLY, COUPLING, NUT, RING_PAIR, SHRINK_DISC
from hublock.language import N_, gettext, pgettext
from hublock.quantities.writing import Units, figure, in_units, plural, show, unit_name
from hublock.views.parts import Pairs, Table
from hublock.views.record import FLAG, NUMBER, TEXT, TEXTS, Entry, Record, entries, entry
from hublock.views.words import span, yes_or_no

_COLUMNS = {N_("Shaft"): "shaft_mm", N_("Torque"): "torque_Nm", N_("On hub"): "hub_pressure_MPa"}
_KIND_TITLES = {
    ASSEMBLY: N_("Locking assemblies"),
    NUT: N_("Single-nut bushings"),
    RING_PAIR: N_("Tapered ring pairs"),
    SHRINK_DISC: N_("Shrink discs"),
    COUPLING: N_("Clamp couplings"),
}


def kind_title(kind: str) -> str:
    """The heading over the series of one kind."""
    return gettext(_KIND_TITLES[kind])


def about(summary: Summary) -> str:
    return gettext(summary.rules.about) or gettext("From your own catalogue")


def _range_text(summary: Summary, field: str, units: Units) -> str:
    found = summary.range_of(field)
    if found is None:
        return gettext("not stated")
    kind = FIGURES[field][1]
    least, most = (show(value, kind, units) for value in found)
    return most if least == most else span(*found, kind, units)


def _centring(summary: Summary) -> str:
    if summary.self_centring is not None:
        return gettext("yes") if summary.self_centring else gettext("no, it needs a guide")
    return gettext("by the hub's own bore") if summary.rules.kind == SHRINK_DISC else gettext("not stated")


def facts(summary: Summary, units: Units) -> Pairs:
    found = [
        (gettext("Shafts"), _range_text(summary, "shaft_mm", units)),
        (gettext("Rated torque"), _range_text(summary, "torque_Nm", units)),
    ]
    if summary.rules.kind != COUPLING:
        found.append((gettext("Hub pressure"), _range_text(summary, "hub_pressure_MPa", units)))
        found.append((gettext("Centres the hub"), _centring(summary)))
    if stocked := summary.stocked:
        found.append((gettext("In stock"), _range_text(stocked, "shaft_mm", units)))
    return found


def suits(summary: Summary) -> list[str]:
    return list(map(gettext, summary.suits))


def cautions(summary: Summary) -> list[str]:
    beware = list(map(gettext, summary.beware))
    if not summary.doubtful_count:
        return beware
    doubtful = plural(
        "Figures are in doubt in {doubtful} of its {count} size. There the verdict is consult at best.",
        "Figures are in doubt in {doubtful} of its {count} sizes. There the verdict is consult at best.",
        summary.size_count,
        doubtful=summary.doubtful_count,
    )
    return [*beware, doubtful.text()]


def _cell(found: Range | None, kind: str, units: Units) -> str:
    """A range to three digits or so, which will do for choosing a series."""
    if found is None:
        return "–"
    numbers = (in_units(value, kind, units) for value in found)
    return "–".join(dict.fromkeys(figure(number, 0 if number >= 10 else 2) for number in numbers))


def series_table(found: list[Summary], units: Units) -> Table:
    """A row for each series, under a row of headings and a row of units."""
    kinds = {field: FIGURES[field][1] for field in _COLUMNS.values()}
    rows = [
        [
            summary.rules.key,
            *(_cell(summary.range_of(field), kind, units) for field, kind in kinds.items()),
            yes_or_no(summary.self_centring),
            about(summary),
        ]
        for summary in found
    ]
    return [
        [
            gettext("Series"),
            *map(gettext, _COLUMNS),
            pgettext("whether it centres the hub", "Centres"),
            gettext("What it is"),
        ],
        ["", *(unit_name(kind, units) for kind in kinds.values()), "", ""],
        *rows,
    ]


def _range(field: str) -> Entry:
    return Record(*entries(NUMBER, Range._fields)).nested(field, lambda summary: summary.range_of(field))


SERIES = Record(
    entry("maker", TEXT, "rules.maker"),
    entry("series", TEXT, "rules.name"),
    entry("kind", TEXT, "rules.kind"),
    entry("description", TEXT, lambda summary: gettext(summary.rules.about)),
    entry("size_count", NUMBER),
    *map(_range, _COLUMNS.values()),
    entry("self_centring", FLAG),
    entry("suits", TEXTS, suits),
    entry("beware", TEXTS, cautions),
)
ALL_SERIES = Record(SERIES.listed("series", list))
