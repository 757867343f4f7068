"""Quantities as people type them. What could mean two things is refused, never guessed."""

import math
import re
from typing import Literal, NamedTuple

from hublock.errors import InputError
from hublock.language import N_, gettext
from hublock.quantities.units import HORSEPOWERS, SET_APART, UNITS, Unit, find_unit, plain
from hublock.quantities.writing import Phrase, either, filled, phrase

# What is known of the decimal mark. "typed": a dot is decimal, and a comma may be either.
# "." and ",": the file has shown its habit. "unknown": either mark may be either.
Decimal = Literal["typed", ".", ",", "unknown"]

LONGEST = 80
# For hints, which name units and never a figure of ours: that might be copied in place of the user's.
_USUAL_UNITS = {
    "length": ("mm", "in"),
    "torque": ("Nm", "ft-lb", "in-lb"),
    "force": ("N", "kN", "lbf"),
    "power": ("kW", "hp"),
    "speed": ("rpm",),
    "pressure": ("MPa", "ksi", "psi"),
    "temperature": ("C", "F"),
    "percent": ("%",),
    "mass": ("kg", "lb"),
    "velocity": ("m/s", "fpm"),
    "angle": ("deg",),
    "slope": ("arcmin", "mrad"),
}
_SIMPLE = re.compile(r"\d{1,12}(\.\d{1,2}|\.\d{4,20})?", re.ASCII)
_FRACTION = re.compile(r"(?:(\d+)(?: ?[-+] ?| ))?(\d+) ?/ ?(\d+)(?![\d.,])", re.ASCII)
_NUMBER = re.compile(
    r"(\d{1,3}(?:[ ']\d{3}(?![\d/]))+(?:[.,]\d+)?|[.,]?\d+(?:[.,]\d+)*)([eE][-+]?\d+)?", re.ASCII
)
_ONE_GROUP = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")  # its mark may be decimal, or part thousands
_INCH_PARTS = (2, 4, 8, 16, 32, 64, 128)
_DIAMETER = r"(?i)^(?:[Øø⌀∅φΦϕФф]|dia\b\.?|[dD] ?=) ?| ?(?:[Øø⌀]|dia\.?)$"
_FIT = r"(?i)(?:^|(?<=[\s\"m'n]))((?:js|[a-hjkmnprsu])(?:[4-9]|1[0-3]))$"
_BOTH_WAYS = re.compile(r"(?:[±∓]|\+ ?/? ?-|- ?/? ?\+) ?")
_SIGN = re.compile(r"^[-+] ?")
_BELT_SPEED = N_("that is a belt speed, which has its own field")
_WHICH_TON = N_("which ton is meant? Give it in kN or lbf")
_REFUSALS = {
    ("speed", "hz"): N_("a frequency is not a shaft speed; give the speed in rpm"),
    **{("speed", unit): _BELT_SPEED for unit in ("m/s", "fpm", "m/min")},
    **{("force", ton): _WHICH_TON for ton in ("t", "to", "ton", "tons")},
    **{("force", ton): N_("give a weight in tonnes as tf, or in kN") for ton in ("tonne", "tonnes")},
}
# By the kind of a unit that stands where another kind is expected.
_OTHER_KIND = {
    "length": N_("that is a length"),
    "torque": N_("that is a torque"),
    "force": N_("that is a force"),
    "power": N_("that is a power"),
    "speed": N_("that is a speed"),
    "pressure": N_("that is a pressure"),
    "temperature": N_("that is a temperature"),
    "percent": N_("that is a percent"),
}

_TWO_VALUES = N_("that is two values; give the one that is worse for the connection")
_RANGE = N_("that is a range; give the one value that is worse for the connection")

_DITTO = r"""^[- ]*(?:"+|''|,,|[〃„»]|同上|(?:do|dto|dito|ditto|id|idem|desgl|dgl)\.?)[- ]*$"""
_LOOSE_WORDS = (
    "ca|circa|approx|appr|aprox|about|env|environ|etwa|rund|max|maximum|maxi|máx|min|minimum|mini|mín|"
    "up to|over|under|bis|hasta|até"
)
_LOOSE = (
    rf"^(?:[~≈<>≤≥≦≧约]|(?:{_LOOSE_WORDS})(?![a-z])).*\d"
    r"|\d.*(?:\b(?:ca|approx|max|maximum|maxi|máx)\b\.?\)?|\+|左右|以上|以下)$"
)
# The first that is found names the text.
_FORMS = (
    (_DITTO, N_("that is a ditto mark; write the value out")),
    (r"\d\D{0,9}(?:[-—~〜÷至]|\.\.| (?:to|bis|à|a) ) ?[-+]?\d(?!\d*/\d)|\d ?(?:±|\+/?-) ?\d", _RANGE),
    (r"\d\D{0,8}[x×*] ?\d", N_("that is a product; give the one value that applies to this connection")),
    (_LOOSE, N_("that is an approximation or a bound; give the value to design for")),
    (r"\d\D{0,8}/ ?\d", _TWO_VALUES),
)


class Habits(NamedTuple):
    """What the surroundings say about a text: its decimal mark, its column's unit, inch working."""

    decimal: Decimal = "typed"
    unit: Unit | None = None
    inch: bool = False
    sure: bool = False  # of the decimal mark: the number is a stored one, or the user has named the mark


TYPED = Habits()


class Reading(NamedTuple):
    value: float
    remark: Phrase | None = None  # what the user should be told of how it was read
    both_ways: bool = False  # it was written with ±
    unsure: str = ""  # a figure such as 1.748 that was read as a decimal, and may mean 1748
    unit: Unit | None = None  # of that figure


def read_quantity(field: str, given: object, kind: str, habits: Habits = TYPED) -> Reading:
    """Read text or a number as a quantity of this kind, in base units.

    >>> read_quantity("shaft", '1-7/16"', "length").value
    36.5125
    >>> read_quantity("torque", "3,3 kNm", "torque").value
    3300.0
    """
    try:
        reading = _read(given, kind, habits)
    except (ValueError, OverflowError) as error:
        shown = given if isinstance(given, str) else type(given).__name__
        cause = gettext("that is beyond the limit") if isinstance(error, OverflowError) else str(error)
        in_full = filled("cannot use '{text}': {cause}", text=shown[:LONGEST], cause=cause)
        raise InputError(field, in_full, cause) from None
    if math.isnan(reading.value):
        raise InputError(field, gettext("not a number"))
    if math.isinf(reading.value):
        raise InputError(field, gettext("beyond the limit"))
    return reading


def _with_hint(cause: Phrase, kind: str) -> str:
    """The cause, and how a quantity of this kind is written."""
    if kind not in _USUAL_UNITS:
        return filled("{cause}; give a plain number", cause=cause)
    return filled("{cause}; give a figure in {units}", cause=cause, units=either(_USUAL_UNITS[kind]))


def _read(given: object, kind: str, habits: Habits) -> Reading:
    if not isinstance(given, str):
        if isinstance(given, bool) or not hasattr(given, "__float__"):
            raise ValueError(_with_hint(phrase("expected a quantity"), kind))
        number = float(given)
        return Reading(habits.unit.to_base(number) if habits.unit else number)
    if len(given) > LONGEST:
        raise ValueError(filled("longer than {most} characters", most=LONGEST))
    if _SIMPLE.fullmatch(given):
        return Reading(_bare_unit(given, kind, habits).to_base(float(given)))
    text = plain(given)
    if not text.isascii() and re.search(SET_APART, text):
        raise ValueError(
            gettext("a raised or lowered digit may be a footnote or a power; write the figure out without it")
        )
    if kind == "ratio":
        return _ratio(text, habits)
    if kind == "length":
        text = re.sub(_DIAMETER, "", text)
    sign = -1 if text.startswith("-") else 1
    both_ways = _BOTH_WAYS.match(text)
    text = text[both_ways.end() :] if both_ways else _SIGN.sub("", text)
    fraction = _FRACTION.match(text)
    match = fraction or _NUMBER.match(text)
    if not match:
        raise ValueError(_other_form(text) or _with_hint(phrase("not a number"), kind))
    spelling, remark = text[match.end() :].strip(), None
    if kind == "length" and (fit := re.search(_FIT, spelling)):
        spelling = spelling[: fit.start()].strip()
        remark = phrase("the tolerance {fit} is not checked; each part states the fit it needs", fit=fit[1])
    if fraction and spelling[:1].isdigit():
        raise ValueError(gettext(_TWO_VALUES))
    typed = "-" * (sign < 0) + match[0]
    spelt = _spelt_unit(spelling, kind) if spelling else None
    if fraction:
        unit = spelt or habits.unit or (UNITS["in"] if kind == "length" else _bare_unit(typed, kind, habits))
        return Reading(unit.to_base(sign * _fraction(fraction, unit)), remark, bool(both_ways))
    unit, figure, exponent = spelt or _bare_unit(typed, kind, habits), match[1], match[2] or ""
    digits = _digits(figure, habits.decimal, unit)
    number = float(digits + exponent)
    value = unit.to_base(sign * number)
    if habits.sure or exponent or "." not in digits or not _ONE_GROUP.fullmatch(figure):
        return Reading(value, remark, bool(both_ways))
    small_unit = unit.factor == 1 and kind in ("torque", "force", "speed")
    if small_unit and habits.decimal == "typed" and figure.endswith("0"):
        words = N_("{typed} was read as {decimal}, not as {thousands}")
        remark = phrase(words, typed=figure, decimal=number, thousands=number * 1000)
    return Reading(value, remark, bool(both_ways), figure, unit)


def _other_form(text: str) -> str:
    """Why a text that could not be read is no single quantity, if it has a form that people often use.

    >>> _other_form("2 x 15 kW")
    'that is a product; give the one value that applies to this connection'
    """
    for pattern, cause in _FORMS:
        if re.search(pattern, text, re.IGNORECASE):
            return gettext(cause)
    return ""


def _spelt_unit(spelling: str, kind: str) -> Unit:
    """The unit that is written after a number."""
    unit = find_unit(spelling, kind)
    if unit is None:
        of_the_unit = _REFUSALS.get((kind, spelling.lower()), "")
        refusal = _other_form(f"1 {spelling}") or gettext(of_the_unit)
        raise ValueError(refusal or _with_hint(phrase("'{unit}' is not a known unit", unit=spelling), kind))
    if unit.kind != kind:
        raise ValueError(_with_hint(phrase(_OTHER_KIND[unit.kind]), kind))
    return unit


def _bare_unit(figure: str, kind: str, habits: Habits) -> Unit:
    if habits.unit:
        return habits.unit
    if kind == "length" and habits.inch:
        return UNITS["in"]
    if kind == "force":
        raise ValueError(gettext("a force needs its unit: N or kN, or lbf?"))
    if habits.inch and kind in ("torque", "power", "pressure", "temperature", "mass", "velocity"):
        words = N_("when working in inches this figure needs its unit, as in {examples}")
        examples = either([f"{figure} {unit}" for unit in _USUAL_UNITS[kind]])
        raise ValueError(filled(words, examples=examples))
    return Unit(kind, 1)


def _lost_space(digits: str, below: int) -> str:
    """Why a fraction over one is refused, with the mixed number that its digits may be.

    >>> _lost_space("215", 16)
    'that is two values; or has a space been lost, as in 2 15/16?'
    """
    for cut in range(1, len(digits)):
        if digits[cut] != "0" and int(digits[cut:]) < below:
            mixed = f"{digits[:cut]} {digits[cut:]}/{below}"
            return filled("that is two values; or has a space been lost, as in {mixed}?", mixed=mixed)
    return gettext(_TWO_VALUES)


def _fraction(match: re.Match[str], unit: Unit) -> float:
    """A slash is a fraction only where people write one. Anywhere else it parts two values."""
    whole, above, below = int(match[1] or 0), int(match[2]), int(match[3])
    if below == 0:
        raise ValueError(gettext("a fraction cannot be over zero"))
    halves_or_quarters = (above, below) in ((1, 2), (1, 4), (3, 4))
    if unit.kind == "length":
        usual = below in _INCH_PARTS and (above % 2 == 1 or whole > 0)
        if usual and not unit.imperial:
            raise ValueError(
                gettext("that is two values, or inches where the unit is metric; give one, with its unit")
            )
        if usual and above > below:
            raise ValueError(gettext(_TWO_VALUES) if whole else _lost_space(match[2], below))
    elif unit in HORSEPOWERS:
        usual = halves_or_quarters or (above == 1 and not whole)
    else:
        usual = halves_or_quarters and match[0] == f"{whole} {above}/{below}"
    if not usual or above >= below:
        raise ValueError(gettext(_TWO_VALUES))
    return whole + above / below


def _digits(text: str, decimal: Decimal, unit: Unit) -> str:
    """Drop the thousands marks, and make the decimal mark a dot."""
    if " " in text or "'" in text:
        return text.replace(" ", "").replace("'", "").replace(",", ".")
    marks = re.findall("[.,]", text)
    if not marks:
        return text
    if len(marks) > 1:
        grouped = re.fullmatch(r"([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", text)
        if not grouped:
            raise ValueError(gettext("not a number; its dots and commas do not group thousands"))
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    as_decimal, as_thousands = text.replace(",", "."), text.replace(marks[0], "")
    if not _ONE_GROUP.fullmatch(text) or decimal == marks[0]:
        return as_decimal
    if marks[0] == "." and (decimal == "typed" or (unit.imperial and unit.kind == "length")):
        return as_decimal
    if decimal in (".", ",") or (marks[0] == "," and unit.imperial and unit.kind != "length"):
        return as_thousands
    words = N_("is that {thousands} or {decimal}? Write it as one of those")
    raise ValueError(filled(words, thousands=as_thousands, decimal=f"{float(as_decimal):g}"))


def _ratio(text: str, habits: Habits) -> Reading:
    terms = re.split(" ?[:/] ?| to ", re.sub("^i ?= ?", "", text, flags=re.IGNORECASE))
    readings = [_read(term, "number", habits) for term in terms]
    if any(reading.both_ways for reading in readings):
        raise ValueError(gettext("a ratio has no ±; leave it out"))
    if len(readings) == 1:
        return readings[0]
    numbers = [reading.value for reading in readings]
    if len(numbers) > 2 or min(numbers) <= 0:
        raise ValueError(gettext("not a ratio; give one number, or two above zero with a colon between them"))
    driving, driven = numbers
    if 1 < driving < driven and " to " in text:
        raise ValueError(gettext(_RANGE))
    if driving < driven:
        words = N_("write {reduction} for a reduction, or {step_up} for a step up")
        raise ValueError(filled(words, reduction=f"{driven / driving:g}", step_up=f"{driving / driven:.4g}"))
    return readings[0]._replace(value=driving / driven)
