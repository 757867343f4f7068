"""A part in words."""

from collections.abc import Iterable

from hublock.catalogue import accessories
from hublock.catalogue.machining import Seat, largest_clearance, seats
from hublock.catalogue.part import BENDING_FIGURES, FIGURES, Erratum, Part
from hublock.catalogue.series import RING_PAIR, SHRINK_DISC
from hublock.language import N_, gettext, pgettext
from hublock.quantities.units import INCH
from hublock.quantities.writing import (
    Amount,
    Units,
    as_given,
    clauses,
    parted_by_commas,
    phrase,
    rounded,
    show,
    with_decimal_mark,
)
from hublock.views.words import kind_text, yes_or_no

Pairs = list[tuple[str, str]]
Table = list[list[str]]  # the first row holds the headings

STOCK = {True: N_("in stock"), False: N_("to order"), None: "–"}
_FIGURES = FIGURES | BENDING_FIGURES


def sentence(text: str) -> str:
    """A name from the catalogue or another data file, with the capital that it has at the head of a line."""
    return text[:1].upper() + text[1:]


def title(part: Part) -> str:
    """Maker, series and kind: CAPT B locking assembly."""
    series = " ".join(filter(None, dict.fromkeys((part.maker, part.series))))
    return phrase("{series} {kind}", series=series, kind=kind_text(part.kind)).text().strip()


def label(part: Part, field: str) -> str:
    """The name of a figure. One that is only printed goes by the catalogue's symbol."""
    if field == "bore_mm" and part.kind == SHRINK_DISC:
        return gettext("bore (the hub's outside)")
    if field == "id":
        return gettext("part number")
    return gettext(_FIGURES[field][0]) if field in _FIGURES else field.removesuffix("_mm")


def _figure_facts(part: Part, fields: Iterable[str], units: Units) -> Pairs:
    return [
        (sentence(label(part, field)), show(getattr(part, field), _FIGURES[field][1], units))
        for field in fields
        if getattr(part, field) is not None
    ]


def _traits(part: Part) -> Pairs:
    centres = part.rules.self_centring
    facts = [] if centres is None else [(gettext("Centres the hub"), yes_or_no(centres))]
    stock = gettext("not stated") if part.in_stock is None else gettext(STOCK[part.in_stock])
    return [*facts, (gettext("Stock"), stock)]


def main_facts(part: Part, units: Units) -> Pairs:
    """The few facts of a part by which to compare it with others."""
    return _figure_facts(part, ("outer_mm", "length_mm"), units) + _traits(part)


def part_facts(part: Part, units: Units) -> Pairs:
    left_out = {"screw_count", "screw_size_mm"} | ({"shaft_mm"} if part.kind != SHRINK_DISC else set())
    fields = _FIGURES if part.max_bending_Nm else FIGURES
    facts = _figure_facts(part, (field for field in fields if field not in left_out), units)
    if part.screws:
        facts.append((gettext("Screws"), part.screws))
    elif part.nut:
        facts.append((gettext("Nut"), part.nut))
    return [*facts, *_traits(part), (gettext("Source"), gettext(part.source))]


def deviations(seat: Seat, units: Units) -> tuple[str, str] | None:
    """The upper and lower limit. In inches they are rounded inwards, so as to stay within the class."""
    if seat.limits is None:
        return None
    upper, lower = seat.limits
    if units == "inch":
        upper, lower = rounded(upper / INCH, 4, "-"), rounded(lower / INCH, 4, "+")
    decimals = 4 if units == "inch" else 3
    signed = (f"{limit:+.{decimals}f}".replace("-", "−") if limit else "0" for limit in (upper, lower))
    first, second = map(with_decimal_mark, signed)
    return first, second


def fit_text(seat: Seat, units: Units) -> str:
    fit, limits = f"{show(seat.size, 'length', units)} {seat.tolerance}", deviations(seat, units)
    return f"{fit} ({limits[0]}/{limits[1]})" if limits else fit


def roughness_text(seat: Seat, units: Units) -> str:
    height = f"{seat.roughness * 39.37:.0f} µin" if units == "inch" else f"{as_given(seat.roughness)} µm"
    return f"{seat.roughness_as} {height}"


def machining_facts(part: Part, units: Units) -> Pairs:
    facts = []
    for seat in seats(part):
        surface = parted_by_commas([fit_text(seat, units), roughness_text(seat, units)])
        facts.append((sentence(gettext(seat.name)), surface.text()))
    if clearance := largest_clearance(part):
        facts.append((gettext("Largest clearance"), show(clearance, "length", units)))
    note = gettext(part.rules.fit_note)
    return facts + ([(gettext("Note"), sentence(note))] if note else [])


def _flange_fact(flange: accessories.Flange, units: Units) -> tuple[str, str]:
    size, circle = flange.screw.size, flange.pitch_circle
    if circle:
        screws = phrase("M{size:number} screws on a circle of {circle:length}", size=size, circle=circle)
    else:
        screws = phrase("one central M{size:number} screw", size=size)
    outer = phrase("{diameter:length} outside", diameter=flange.outer)
    thickness = phrase("{thickness:length} thick", thickness=flange.thickness)
    figures = parted_by_commas([outer, thickness, screws, Amount(flange.mass, "mass")])
    return phrase("Flange {name}", name=flange.name).text(), figures.text(units)


def accessory_facts(part: Part, units: Units) -> Pairs:
    facts = [_flange_fact(flange, units) for flange in flanges_of(part)]
    for name, sizes in (
        (phrase("Round nut {thread}", thread=part.nut), accessories.round_nut(part)),
        (phrase("Washer {size}", size=accessories.washer_size(part)), accessories.washer(part)),
    ):
        if sizes:
            said = [f"{key.removesuffix('_mm')} {show(size, 'length', units)}" for key, size in sizes.items()]
            facts.append((name.text(), parted_by_commas(said).text()))
    return facts


def flanges_of(part: Part) -> list[accessories.Flange]:
    """The pressure flanges that are listed for a ring pair."""
    listed = (accessories.listed_flange(part, type) for type in "FH" if part.kind == RING_PAIR)
    return list(filter(None, listed))


def _change(name: str, erratum: Erratum, units: Units) -> str:
    kind = FIGURES[erratum.field][1] if erratum.field in FIGURES else "length"
    printed, used = (value if isinstance(value, str) else show(value, kind, units) for value in erratum[1:3])
    if erratum.printed is None or printed == used:
        return phrase("{name} {value}", name=name, value=used).text()
    return phrase("{name} {used} (printed: {printed})", name=name, used=used, printed=printed).text()


def errata_lines(part: Part, units: Units) -> list[str]:
    """One line for each reason, with the figures that it changes."""
    changes: dict[str, list[str]] = {}
    for erratum in part.errata:
        name, earlier = label(part, erratum.field), changes.setdefault(erratum.reason, [])
        earlier.append(_change(name if earlier else sentence(name), erratum, units))
    return [
        phrase("{changes}. {reason}", changes=clauses(changed), reason=gettext(reason)).text()
        for reason, changed in changes.items()
    ]


def audit_lines(part: Part) -> list[str]:
    """What the audit finds and no erratum covers."""
    covered = {erratum.reason for erratum in part.errata}
    found = dict.fromkeys((*part.doubts, *(known.reason for known in part.known)))
    return [gettext(line) for line in found if line not in covered]


def parts_table(parts: list[Part], units: Units) -> Table:
    columns = [
        (gettext("Shaft"), "shaft_mm"),
        (pgettext("diameter", "Outside"), "outer_mm"),
        (gettext("Length"), "length_mm"),
        (gettext("Torque"), "torque_Nm"),
        # Translators: the pressure on the shaft.
        (gettext("On shaft"), "shaft_pressure_MPa"),
        # Translators: the pressure on the hub.
        (gettext("On hub"), "hub_pressure_MPa"),
        (pgettext("tightening torque", "Tighten"), "tightening_torque_Nm"),
    ]
    rows = [
        [part.id, *(show(getattr(part, field), FIGURES[field][1], units) for _, field in columns)]
        for part in parts
    ]
    return [[gettext("Part"), *(heading for heading, _ in columns)], *rows]
