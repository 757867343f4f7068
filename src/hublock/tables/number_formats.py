"""A stored number as its cell shows it. The number alone would mislead: 2 may show as 2 kNm.

The codes are those of ECMA-376 part 1, 18.8.31. Rounding is not applied.
"""

import datetime
import math
import re
import unicodedata
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from operator import eq, ge, gt, le, lt, ne
from typing import Literal, NamedTuple

from hublock.language import N_
from hublock.quantities.units import find_unit
from hublock.tables.grid import Flaw, unmistakable

EPOCH_1900 = datetime.datetime(1899, 12, 30)
EPOCH_1904 = datetime.datetime(1904, 1, 1)
LONGEST_CODE = 1000  # Excel stops at 255

NO_DATE = Flaw("#DATE", N_("it is formatted as a date or time, but holds none that can be read"))
NO_NUMBER = Flaw("#NUM!", N_("the number that is stored there is damaged"))

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"?|\\(?P<escaped>.)|(?P<padding>[_*].)|\[(?P<bracket>[^\]]*)\]?'
    r"|(?P<digits>general|standard|g/通用格式|g/標準|@|\.?[0#?](?:,*+[0#?]|\.)*+(?:e[-+][0#]+)?)"
    r"(?P<fraction> ?/ ?[0-9#?]+)?(?P<commas>,*+)(?P<decimals>\.[0#?]+)?|(?P<sign>.)",
    re.IGNORECASE | re.DOTALL,
)
_CONDITION = re.compile(r"(<=|>=|<>|<|>|=) ?(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)")
_COMPARISONS = {"<": lt, "<=": le, ">": gt, ">=": ge, "=": eq, "<>": ne}
_CURRENCY = re.compile(
    r"EUR|Euro|USD|GBP|CHF|CNY|RMB|JPY|INR|CAD|AUD|SEK|NOK|DKK|PLN|CZK|BRL|R\$|kr\.?|zł|Kč|元"
)
# Words beside a unit that leave the figure what it is.
_QUALIFIER = re.compile(r"\(?\b(?:max|maximum|nom|nominal|rated|approx|ca)\b\.?\)?", re.IGNORECASE)
_TYPED_NUMBER = re.compile(r"[-+]?\d[\d., /]*")


class Condition(NamedTuple):
    comparison: str
    limit: float

    def holds(self, value: float) -> bool:
        return bool(_COMPARISONS[self.comparison](value, self.limit))


class Subformat(NamedTuple):
    """One of the sections of a code that semicolons divide: for a sign, a condition, or text."""

    kind: Literal["number", "fraction", "date", "duration", "words", "unknown"] = "number"
    before: str = ""
    after: str = ""
    scale: int = 0  # the power of ten by which the number is multiplied to be shown
    least_digits: int = 0
    condition: Condition | None = None
    for_text: bool = False

    @property
    def plain(self) -> bool:
        return self.kind in ("number", "words") and not (self.before or self.after or self.scale)


def _with_unit(value: float, unit: str) -> str:
    return f"{unmistakable(value)} {unit}".rstrip()


def _without_ornament(literal: str) -> str:
    """Signs, brackets and currencies say nothing of a load."""
    core = literal.strip().strip("-−+() \xa0")
    if _CURRENCY.fullmatch(core) or all(unicodedata.category(sign) == "Sc" for sign in core):
        return ""
    return literal


def _unit_in(literal: str) -> str:
    unit = _QUALIFIER.sub("", literal).strip().strip("()[], ")
    return unit if find_unit(unit) else ""


def _is_a_label(before: str) -> bool:
    """As in M12 or CV-101, where metres and horsepower are not meant."""
    return before.endswith(("-", "_", ".")) or (before.isupper() and before == before.rstrip())


def _arranged(before: str, after: str) -> tuple[str, str]:
    """The literals as a typed quantity has them, with the unit last."""
    before, after = _without_ornament(before), _without_ornament(after).strip()
    if not after and not _is_a_label(before) and (unit := _unit_in(before)):
        return "", unit
    if unit := _unit_in(after):
        return (before.lstrip() if _QUALIFIER.sub("", before).strip() else ""), unit
    return before.lstrip(), after


def _subformat(tokens: list[re.Match[str]]) -> Subformat:
    literals, condition, scale = [""], None, 0
    for token in tokens:
        bracket = token["bracket"] or ""
        if token["digits"]:
            literals.append("")
            scale -= 3 * len(token["commas"])
        elif test := _CONDITION.fullmatch(bracket):
            condition = Condition(test[1], float(test[2]))
        elif re.fullmatch("h+|m+|s+", bracket, re.IGNORECASE):
            return Subformat("duration", condition=condition)
        elif bracket.startswith("$"):
            literals[-1] += re.sub(r"-(?:[0-9A-Fa-f]+|x-\w+|[a-z]{2}-[A-Z]{2})$", "", bracket[1:]) + " "
        else:
            literals[-1] += token["quoted"] or token["escaped"] or token["sign"] or ""
            if token["sign"] == "%":
                scale += 2
    numbers = [token for token in tokens if token["digits"]]
    signs = "".join(token["sign"] or "" for token in tokens).lower()
    if re.search("[ymdhs]", signs) and all(token["digits"].startswith(".0") for token in numbers):
        return Subformat("date", condition=condition)
    if not numbers:
        return Subformat("words", after=_without_ornament(literals[0]).strip(), condition=condition)
    if any(between.strip(" \xa0\u202f'’") for between in literals[1:-1]):
        return Subformat("unknown", condition=condition)
    before, after = _arranged(literals[0], literals[-1])
    digits = numbers[0]["digits"]
    kind: Literal["number", "fraction"] = "fraction" if numbers[-1]["fraction"] else "number"
    least_digits = len(digits) if before and not digits.strip("0") else 0
    return Subformat(kind, before, after, scale, least_digits, condition, for_text=digits == "@")


def _subformats(code: str) -> list[Subformat]:
    if len(code) > LONGEST_CODE:
        return [Subformat("unknown")]
    parts: list[list[re.Match[str]]] = [[]]
    for token in _TOKEN.finditer(code):
        if token["sign"] == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return [_subformat(tokens) for tokens in parts[:4]]


def _as_time(value: float, duration: bool, epoch: datetime.datetime) -> object:
    try:
        span = datetime.timedelta(milliseconds=round(value * 86_400_000))
        if duration:
            return span
        moment = epoch + span
    except OverflowError:
        return NO_DATE
    if 0 <= value < 1:
        return moment.time()
    return moment.date() if value.is_integer() else moment


def iso_moment(text: str) -> object:
    """A date or time that is stored as text."""
    for kind in (datetime.date, datetime.datetime, datetime.time):
        with suppress(ValueError):
            return kind.fromisoformat(text)
    return NO_DATE


def _as_fraction(value: float) -> object:
    """As it was typed, since a fraction may mean inches, or two figures."""
    exact = Fraction(value).limit_denominator(128)
    if value < 0 or exact.denominator == 1 or not math.isclose(exact, value):
        return value
    whole, rest = divmod(exact, 1)
    return f"{whole} {rest}" if whole else str(rest)


class NumberFormat:
    """
    >>> NumberFormat('0.0,"kNm"').show(2000.0), NumberFormat("0%").show(0.8), NumberFormat("0.0").show(1.25)
    ('2 kNm', '80 %', 1.25)
    """

    def __init__(self, code: str, epoch: datetime.datetime = EPOCH_1900) -> None:
        subformats = _subformats(code)
        self.code = code
        self.plain = all(subformat.plain for subformat in subformats)
        self._epoch = epoch
        self._for_text = next((subformat for subformat in subformats if subformat.for_text), Subformat())
        numeric = [subformat for subformat in subformats[:3] if not subformat.for_text] or subformats[:1]
        by_sign = {2: [Condition(">=", 0)], 3: [Condition(">", 0), Condition("<", 0)]}.get(len(numeric), [])
        for place, condition in enumerate(by_sign):
            numeric[place] = numeric[place]._replace(condition=numeric[place].condition or condition)
        self._for_numbers = numeric

    def _subformat_for(self, value: float) -> Subformat:
        first = self._for_numbers[0]
        for subformat in self._for_numbers:
            if subformat.condition is None or subformat.condition.holds(value):
                break
        if first.condition and first.condition.limit == 0 and subformat.plain:
            return first  # a unit is often written for the positive numbers alone
        return subformat

    def show(self, value: float) -> object:
        if not math.isfinite(value):
            return NO_NUMBER
        if self.plain:
            return value
        subformat = self._subformat_for(value)
        if subformat.kind in ("date", "duration"):
            return _as_time(value, subformat.kind == "duration", self._epoch)
        if subformat.plain or (subformat.kind == "words" and value == 0):
            return value
        if subformat.kind == "unknown":
            return _with_unit(value, f"(in the format {self.code[:30]})")
        if subformat.kind == "words":
            return _with_unit(value, f"(shown as {subformat.after})")
        scaled = float(Decimal(repr(value)).scaleb(subformat.scale))
        if subformat.scale and not subformat.after:
            return _with_unit(value, f"(shown as {scaled:.15g})")  # a heading's unit may be meant for either
        if subformat.kind == "fraction" and not (subformat.before or subformat.after):
            return _as_fraction(value)
        if subformat.least_digits and scaled.is_integer():
            return f"{subformat.before}{scaled:0{subformat.least_digits}.0f} {subformat.after}".rstrip()
        return subformat.before + _with_unit(scaled, subformat.after)

    def show_text(self, text: str) -> str:
        """A figure that is stored as text gets a unit from a code such as @" kN"."""
        if self._for_text.plain or not _TYPED_NUMBER.fullmatch(text):
            return text
        return f"{self._for_text.before}{text} {self._for_text.after}".rstrip()


GENERAL = NumberFormat("General")
