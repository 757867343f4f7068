"""Taking the two diameters out of a name, once its series is gone. What could mean two seats is refused."""

import re
from collections.abc import Container
from typing import NamedTuple

from hublock.catalogue.name_words import GAP, LABELS, WORDS, any_of, finder, without
from hublock.errors import InputError
from hublock.language import gettext
from hublock.quantities.units import INCH
from hublock.quantities.writing import either, filled, listing

# What a part may measure, with room beyond the catalogue's 4.8 to 1000 mm, and its D/d of 1.1 to 3.9.
SMALLEST_BORE, LARGEST_BORE = 3.0, 1500.0
THINNEST, THICKEST = 1.03, 4.5
SMALLEST_OUTSIDE = 9.0  # mm; a smaller figure with no unit is in inches
THICKEST_HUB = 1.45  # its outside over the shaft, under a shrink disc; the disc's own D/d is larger
SAME = 0.1  # mm, between one seat in inches and in millimetres

_FRACTION = r"(?:(?:\d{1,2}[ .-])?\d?[13579]/(?:16|32|64|[248])(?![\d.,]\d|\d))"
_NUMBER = r"(?:\d{1,4}(?:[.,]\d{1,4})?|(?<![a-wyz])\.\d{1,4})(?!\d)"
_UNIT = rf"""mm(?![a-wyz])|"|''|{any_of(WORDS["inch"])}(?! [a-wyz]{{3}})\.?|(?:inch|in)(?=x)"""
_FIT = r"(?: ?[ghk][5-9](?!\d))?"
_FIGURE = rf"(?<!\d)(?<!\d\.)(?:{_FRACTION}|{_NUMBER})(?: ?(?:{_UNIT}))?{_FIT}"
_FIGURES = re.compile(rf"(?<!\d)({_FRACTION}|{_NUMBER})(?: ?({_UNIT}))?{_FIT}", re.IGNORECASE)
_CHAIN = re.compile(rf"{_FIGURE}(?: ?(?:x|by) ?{_FIGURE})+", re.IGNORECASE)
_SLASHED = re.compile(
    rf"(?<!\d)(?<!\d[./]){_NUMBER}(?: ?/ ?{_NUMBER}){{1,2}}(?![/\d])(?: ?mm)?", re.IGNORECASE
)
_LOOSE = re.compile(r"(?<!\d)(?<!\d[.,])\d{1,4}(?: ?[-_] ?| )\d{1,4}(?![\d/]|[.,]\d)")
_ROLES = {role: finder(words) for role, words in LABELS.items()}
_LABEL = rf"(?:{any_of(word for words in LABELS.values() for word in words)}|(?<![a-z\d])d(?![a-z]))"
_DIAMETER = rf"(?: ?{any_of(WORDS['diameter'])}\.?)?"
_LABELLED = (
    re.compile(rf"(?P<label>{_LABEL}){_DIAMETER}[ =:.]{{0,3}}(?P<figure>{_FIGURE})", re.IGNORECASE),
    re.compile(rf"(?P<figure>{_FIGURE}){_DIAMETER}[ (]{{0,2}}(?P<label>{_LABEL})", re.IGNORECASE),
)


class Figure(NamedTuple):
    value: float
    unit: float | None  # in mm, if the name gives it
    decimals: int


class Seat(NamedTuple):
    bore: float
    outer: float | None  # a shrink disc or coupling is often named without it
    rest: str  # what else the name says
    in_inches: bool = False  # though nothing said so
    shaft: float | None = None  # inside the hub of a shrink disc

    @property
    def as_typed(self) -> str:
        return f"{self.bore:g}x{self.outer:g}"


def _figure(number: str, unit: str) -> Figure:
    factor = None if not unit else 1.0 if unit.lower() == "mm" else INCH
    if "/" in number:
        *whole, above, below = map(int, re.split("[ ./-]", number))
        return Figure(sum(whole) + above / below, factor or INCH, 0)
    number = number.replace(",", ".")
    return Figure(float(number), factor, len(number.partition(".")[2]))


def figures(text: str) -> list[Figure]:
    return [_figure(number, unit) for number, unit in _FIGURES.findall(text)]


def _may_be(bore: float, outer: float) -> bool:
    return SMALLEST_BORE <= bore <= LARGEST_BORE and THINNEST <= outer / bore <= THICKEST


def _pair(first: Figure, second: Figure, rest: str, inch: bool) -> Seat | None:
    """The unit of either figure serves both, where that makes a seat. Whole numbers are millimetres."""
    said = second.unit or first.unit
    inch_like = second.value < SMALLEST_OUTSIDE or second.decimals >= 3
    by_habit = inch and bool(first.decimals or second.decimals) and second.value < 2 * SMALLEST_OUTSIDE
    for unit in (said, 1.0, INCH) if said else (INCH,) if inch_like or by_habit else (1.0,):
        bore, outer = (round(figure.value * (figure.unit or unit), 6) for figure in (first, second))
        if _may_be(bore, outer):
            return Seat(bore, outer, rest, in_inches=not said and unit == INCH)
    return None


def _role(label: str) -> str:
    if label in ("d", "D"):
        return "inner" if label == "d" else "outer"
    return next(role for role, words in _ROLES.items() if words.fullmatch(label))


def _labelled(text: str, inch: bool, disc: bool) -> list[Seat]:
    """As in 20mm ID x 45mm OD, or d=50 D=80. The labels stand all before their figures, or all after."""
    seats = []
    for pattern in _LABELLED:
        matches = list(pattern.finditer(text))
        found = {_role(match["label"]): match for match in matches}
        if len(found) < len(matches):
            continue
        inner = found.get("inner") or (None if disc else found.get("shaft")) or found.get("bore")
        outer = found.get("outer") or found.get("bore")
        if inner and outer and inner is not outer:
            first, second = figures(inner["figure"])[0], figures(outer["figure"])[0]
            seats.append(_pair(first, second, without(text, inner.span(), outer.span()), inch))
    return [seat for seat in seats if seat]


class SeatReader(NamedTuple):
    listed: Container[object]  # the catalogue's seats, as pairs of diameters
    inch: bool = False
    named: bool = False  # a maker, series or kind is named, so the text is surely of such a part
    has_series: bool = False
    kind_known: bool = False
    disc: bool = False

    def _of_three(self, chain: list[Figure], rest: str) -> Seat | None:
        """The last is mostly a length. But the first may be a quantity, a series, or a disc's shaft."""
        more = " x ".join(f"{figure.value:g}" for figure in chain[2:])
        front = _pair(chain[0], chain[1], f"{rest}{GAP}x {more}", self.inch)
        back = _pair(chain[1], chain[2], rest, self.inch)
        if back and front and self.disc and back.bore <= THICKEST_HUB * front.bore:
            return back._replace(shaft=front.bore)
        if not back or not self._is_listed(back):
            return front
        if front and not (self.kind_known and self._is_listed(front)):
            both = either([front.as_typed, back.as_typed])
            raise InputError("part", filled("the seat may be {seats}. Give only two figures", seats=both))
        outside_first = chain[1].value < chain[0].value < THICKEST * chain[1].value
        return front if front or outside_first else back._replace(rest=f"{chain[0].value:g} x{GAP}{rest}")

    def _chains(self, pattern: re.Pattern[str], text: str) -> list[Seat]:
        seats = []
        for match in pattern.finditer(text):
            chain = figures(match[0].replace("/", " x ") if pattern is _SLASHED else match[0])
            rest = without(text, match.span())
            if len(chain) == 2:
                seats.append(_pair(chain[0], chain[1], rest, self.inch))
            elif len(chain) > 2:
                seats.append(self._of_three(chain, rest))
        return [seat for seat in seats if seat]

    def _is_listed(self, seat: Seat) -> bool:
        return (seat.bore, seat.outer) in self.listed

    def _without_an_x(self, text: str) -> list[Seat]:
        """50/80 may be a stock number, and 5/16 a fraction. 50-80 needs a series and a listed seat."""
        if re.search(rf"(?<!\d){_FRACTION}", text):
            return []
        if slashed := self._chains(_SLASHED, text):
            return [
                seat for seat in slashed if self.named or (self._is_listed(seat) and text.count("/") == 1)
            ]
        if self.has_series and len(figures(text)) == 2:
            return list(filter(self._is_listed, self._chains(_LOOSE, text)))
        return []

    def read(self, text: str) -> Seat | None:
        """`text` has a small x between its figures. None if it gives no pair of diameters."""
        labelled = _labelled(text, self.inch, self.disc)
        seats = labelled + self._chains(_CHAIN, labelled[0].rest if labelled else text)
        seats = seats or self._without_an_x(text)
        for other in seats[1:]:
            if not _are_same(seats[0], other):
                both = listing([seats[0].as_typed, other.as_typed])
                cause = filled("it gives two seats, {seats} mm. Give one at a time", seats=both)
                raise InputError("part", cause)
        if not seats and any(_is_reversed(chain[0]) for chain in _CHAIN.finditer(text)):
            cause = gettext("write the shaft first, then the larger bore of the hub, as in 140x190")
            raise InputError("size", cause)
        return seats[0] if seats else None


def _are_same(first: Seat, second: Seat) -> bool:
    assert first.outer and second.outer  # each was read as a pair of diameters
    return max(abs(first.bore - second.bore), abs(first.outer - second.outer)) <= SAME


def _is_reversed(chain: str) -> bool:
    found = figures(chain)
    return len(found) > 1 and _pair(found[1], found[0], "", inch=False) is not None


def lone_diameter(text: str) -> Seat | None:
    """The only figure of a name, in mm unless it says otherwise."""
    matches = list(_FIGURES.finditer(text))
    if len(matches) != 1:
        return None
    (figure,) = figures(matches[0][0])
    bore = round(figure.value * (figure.unit or 1.0), 6)
    rest = without(text, matches[0].span())
    return Seat(bore, None, rest) if SMALLEST_BORE <= bore <= LARGEST_BORE else None


def take_shaft(text: str) -> tuple[float | None, str]:
    """The shaft that a shrink disc's name gives beside its size, and the name without it."""
    chained = {place for chain in _CHAIN.finditer(text) for place in range(*chain.span())}
    for pattern in _LABELLED:
        for match in pattern.finditer(text):
            is_shaft = _role(match["label"]) == "shaft" and match.start("figure") not in chained
            if is_shaft and (shaft := lone_diameter(match["figure"])):
                return shaft.bore, without(text, match.span())
    return None, text


def names_a_label(text: str) -> bool:
    return any(_ROLES[role].search(text) for role in ("shaft", "outer", "other"))
