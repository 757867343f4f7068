"""Quantities for people to read, in metric or inch units."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import cache, lru_cache, reduce
from string import Formatter
from typing import Any, Literal, NamedTuple

from hublock.language import ENGLISH, N_, English, Language, gettext, ngettext, speaking, spoken
from hublock.quantities.units import HP, INCH, LBF, LBF_FT, POUND, PSI

Units = Literal["mm", "inch"]

# Kind: metric unit, inch unit, and the size of the inch unit in the metric one.
_SHOWN = {
    "length": ("mm", "in", INCH),
    "distance": ("m", "ft", 12 * INCH / 1000),
    "torque": ("N·m", "lbf·ft", LBF_FT),
    "force": ("N", "lbf", LBF),
    "power": ("kW", "hp", HP),
    "speed": ("rpm", "rpm", 1.0),
    "pressure": ("MPa", "psi", PSI),
    "temperature": ("°C", "°F", 5 / 9),
    "warming": ("K", "°F", 5 / 9),
    "expansion": ("/K", "/°F", 9 / 5),
    "per_length": ("/mm", "/in", 1 / INCH),
    "density": ("kg/m³", "lb/in³", POUND / (INCH / 1000) ** 3),
    "acceleration": ("m/s²", "ft/s²", 12 * INCH / 1000),
    "line_mass": ("kg/m", "lb/ft", POUND / (12 * INCH / 1000)),
    "mass": ("kg", "lb", POUND),
    "deflection": ("mm", "in", INCH),  # a length, to four digits however small
    "velocity": ("m/s", "ft/min", 12 * INCH / 60_000),
    "angle": ("°", "°", 1.0),
    "slope": ("arcmin", "arcmin", 1.0),
    "inertia": ("mm⁴", "in⁴", INCH**4),
    "percent": ("%", "%", 1.0),
    "number": ("", "", 1.0),
    "safety": ("", "", 1.0),  # a safety or reserve, which is always rounded down to two decimals
}


def unit_name(kind: str, units: Units = "mm") -> str:
    """A unit as programs know it, in JSON and in links."""
    metric, inch, _ = _SHOWN[kind]
    return inch if units == "inch" else metric


def unit_text(kind: str, units: Units = "mm") -> str:
    """A unit as the reader's language writes it. Only that of a speed differs."""
    return gettext("rpm") if kind == "speed" else unit_name(kind, units)


def in_units(value: float, kind: str, units: Units) -> float:
    """A value in base units, as a number of `unit_name(kind, units)`."""
    if kind == "percent":
        return 100 * value
    if units == "mm":
        return value
    return value / _SHOWN[kind][2] + (32 if kind == "temperature" else 0)


def rounded(value: float, decimals: int, side: str = "") -> float:
    """Round to the nearest, or up (side "+") or down (side "-") whatever the last bits of the float."""
    if not side:
        return round(value, decimals)
    scaled = round(value * 10.0**decimals, 7)
    return (math.ceil(scaled) if side == "+" else math.floor(scaled)) / 10.0**decimals


def with_decimal_mark(number: str) -> str:
    """A number that Python has written, as the reader's language writes it. None marks its thousands."""
    return number.replace(".", spoken().decimal_mark)


def as_given(value: float) -> str:
    """A figure that needs no rounding, such as a size or a factor from a table.

    >>> as_given(12.0), as_given(0.125)
    ('12', '0.125')
    """
    return with_decimal_mark(f"{value:g}")


def figure(value: float, decimals: int | None = None, side: str = "") -> str:
    """Four significant digits unless told otherwise, with all the whole digits and no trailing zeros."""
    if decimals is None:
        decimals = min(max(0, 3 - math.floor(math.log10(abs(value)))), 12) if value else 0
    text = f"{rounded(value, decimals, side) + 0.0:.{decimals}f}"
    return with_decimal_mark(text.rstrip("0").rstrip(".")) if "." in text else text


def show(value: float | None, kind: str, units: Units = "mm") -> str:
    """A value with its unit. A kind ending in + is a minimum and rounds up; one ending in - rounds down.

    >>> show(136.41, "length+"), show(136.41, "length+", "inch"), show(2046.28, "torque")
    ('136.5 mm', '5.371 in', '2046 N·m')
    """
    return _shown(value, kind, units, spoken())


@lru_cache(maxsize=2048, typed=True)
def _shown(value: float | None, kind: str, units: Units, _: Language) -> str:
    if value is None:
        return "–"
    number, unit = figure_and_unit(value, kind, units)
    return f"{number}{' ' * (unit != '°')}{unit}".rstrip()


def figure_and_unit(value: float, kind: str, units: Units) -> tuple[str, str]:
    """The two halves of what `show` writes."""
    side = kind[-1] if kind[-1] in "+-" else ""
    kind = kind.rstrip("+-")
    number, unit, decimals = in_units(value, kind, units), unit_text(kind, units), None
    if kind == "length" and (side or abs(value) >= 1 or units == "inch"):
        decimals = (3 if side else 4) if units == "inch" else (1 if side else 3)
    elif kind == "safety":
        decimals, side = 2, "-"
    elif kind == "percent" or (kind == "pressure" and side):
        decimals = 0
    elif (unit == "N" and abs(number) >= 1000) or (unit == "N·m" and abs(number) >= 100_000):
        number, unit = number / 1000, f"k{unit}"
    return figure(number, decimals, side), unit


class Amount(NamedTuple):
    """A value for a slot whose kind of quantity the sentence does not know."""

    value: float | None
    kind: str

    def text(self, units: Units = "mm") -> str:
        return show(self.value, self.kind, units)


class Phrase(NamedTuple):
    """A whole sentence or label, which is written out only when the reader's units and language are known.

    A slot is named, and may have a kind of quantity as `show` takes it. It holds a figure, a name, a list
    or a whole clause: never a piece of the sentence's grammar.

    >>> phrase("It is at least {width:length+} wide.", width=25.4).text("inch")
    'It is at least 1 in wide.'
    """

    template: str
    slots: tuple[tuple[str, Any], ...] = ()
    plural: str | None = None  # the template for more than one, by the slot `count`

    def text(self, units: Units = "mm") -> str:
        if self.plural:
            template = ngettext(self.template, self.plural, dict(self.slots)["count"])
        else:
            template = gettext(self.template)
        return _fill(template, self.slots, units, spoken()) if self.slots else template


class Caution(Phrase):
    """A remark that the user must not miss, though it changes no verdict."""


class Assumed(Phrase):
    """A few words for what was taken for granted, to stand in a list of such."""


@cache
def _pieces(template: str) -> list[tuple[str, str | None, str | None]]:
    return [(words, slot, kind) for words, slot, kind, _ in Formatter().parse(template)]


@lru_cache(maxsize=2048)
def _fill(template: str, slots: tuple[tuple[str, Any], ...], units: Units, _: Language) -> str:
    """The template with its slots filled. Remembered, since a long list says much the same of many rows."""
    written, values = [], dict(slots)
    for words, slot, kind in _pieces(template):
        written.append(words)
        if slot is not None:
            value = values[slot]
            if isinstance(value, Phrase | Amount):
                written.append(value.text(units))
            elif kind:
                written.append(show(value, kind, units))
            else:
                written.append(as_given(value) if isinstance(value, float) else str(value))
    return "".join(written)


def phrase(template: str, /, **slots: object) -> Phrase:
    """A message with named slots. Users' text belongs in a slot, never in the template."""
    return Phrase(template, tuple(slots.items()))


def filled(template: str, /, **slots: object) -> str:
    """The text of a phrase, for where it is shown at once. A slot with a kind is in metric units."""
    return Phrase(template, tuple(slots.items())).text()


def in_english(words: Phrase) -> str:
    """The text for a record that all languages share. It goes through `gettext` where it is shown."""
    with speaking(ENGLISH):
        text = English(words.text())
    text.translated = words.text
    return text


def plural(singular: str, several: str, /, count: int, **slots: object) -> Phrase:
    """A message whose form goes by a count.

    >>> [plural("{count} unit", "{count} units", count).text() for count in (1, 2)]
    ['1 unit', '2 units']
    """
    return Phrase(singular, (("count", count), *slots.items()), several)


def verbatim(text: str) -> Phrase:
    """Text that is already in its final words: a name, or a user's text."""
    return Phrase("{text}", (("text", text),))


def _joined(joint: str, items: Iterable[object]) -> Phrase:
    first, *others = items
    listed = first if isinstance(first, Phrase) else Phrase("{text}", (("text", first),))
    return reduce(lambda earlier, item: phrase(joint, earlier=earlier, next=item), others, listed)


def parted_by_commas(items: Iterable[object]) -> Phrase:
    return _joined(N_("{earlier}, {next}"), items)


def clauses(items: Iterable[object]) -> Phrase:
    return _joined(N_("{earlier}; {next}"), items)


def in_a_row(said: Iterable[object]) -> Phrase:
    """Whole sentences, one after another."""
    return _joined(N_("{earlier} {next}"), said)


def sentences(*said: object) -> Phrase:
    return in_a_row(said)


def gap_of(joined: Callable[..., Phrase]) -> str:
    """What one of the functions above puts between two texts, for a long list that is shown at once.

    >>> gap_of(clauses).join("abc")
    'a; b; c'
    """
    return _gap_of(joined, spoken())


@cache
def _gap_of(joined: Callable[..., Phrase], _: Language) -> str:
    return joined(["", ""]).text()


def listing(items: Sequence[object]) -> Phrase:
    """Names, amounts or phrases as a sentence lists them.

    >>> listing(["C45", "S355", Amount(50, "length")]).text()
    'C45, S355 and 50 mm'
    """
    *others, last = items
    return _joined(N_("{earlier} and {next}"), [parted_by_commas(others), last] if others else items)


def either(items: Sequence[object]) -> Phrase:
    """The same, for a choice among them."""
    *others, last = items
    return _joined(N_("{earlier} or {next}"), [parted_by_commas(others), last] if others else items)
