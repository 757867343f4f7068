"""A named input with its kind and limits, and reading a figure or a yes or no for one."""

from typing import NamedTuple

from hublock.errors import InputError
from hublock.language import gettext
from hublock.quantities.reading import LONGEST, TYPED, Habits, Reading, read_quantity
from hublock.quantities.units import plain
from hublock.quantities.writing import as_given, filled, show

_JSON_UNITS = {
    "length": "_mm",
    "torque": "_Nm",
    "force": "_N",
    "power": "_kW",
    "speed": "_rpm",
    "pressure": "_MPa",
    "temperature": "_C",
    "velocity": "_m_s",
    "angle": "_deg",
    "slope": "_arcmin",
}
_YES = {"yes", "y", "true", "on", "x", "1", "ja", "j", "wahr", "是", "有", "✓"}
_NO = {"no", "n", "false", "off", "0", "nein", "falsch", "否", "无"}


class Field(NamedTuple):
    name: str
    kind: str  # a kind of quantity; or count, flag, choice, material
    group: str
    label: str  # this and the help are marked with N_, and go through gettext where they are shown
    help: str
    limits: tuple[float, float] = (0, 0)
    other_names: str = ""  # column headings, parted by commas
    choices: tuple[str, ...] = ()
    signed: bool = False  # the sign only gives a direction, and is dropped
    reverses: bool = False  # ± before it says that the load reverses
    raises_load: bool = False  # a larger figure is a larger load, so one such as 1.748 may be in doubt
    or_percent: bool = False  # a factor that may be written as a percentage
    machines: tuple[str, ...] = ()  # those that it belongs to; none if it is of any duty

    @property
    def json_name(self) -> str:
        return self.name + _JSON_UNITS.get(self.kind, "")

    @property
    def option(self) -> str:
        return "--" + self.name.replace("_", "-")


def is_blank(given: object) -> bool:
    return given is None or (isinstance(given, str) and not given.strip())


def read_word(name: str, given: object) -> str:
    """The text of a flag, a choice or a name. None of those is long."""
    text = str(given).strip()
    if len(text) > LONGEST:
        cause = filled("longer than {most} characters", most=LONGEST)
        raise InputError(name, filled("cannot use '{text}': {cause}", text=text[:LONGEST], cause=cause))
    return plain(text)


def read_flag(name: str, given: object) -> bool:
    word = read_word(name, given).casefold().removesuffix(".0")
    if word not in _YES and word not in _NO:
        raise InputError(name, filled("'{word}' is neither yes nor no", word=word[:40]))
    return word in _YES


def _beyond_limits(value: float, low: float, high: float, kind: str) -> str:
    found, least, most = (
        show(size, kind) if abs(size) < 1e12 else as_given(size) for size in (value, low, high)
    )
    if value > high:
        return filled("{found} is beyond the limit of {most}", found=found, most=most)
    if value <= 0 < low < 0.5:
        return gettext("must be above zero")
    return filled("{found} is below {least}, the least allowed", found=found, least=least)


def read_number(field: Field, given: object, habits: Habits = TYPED) -> Reading:
    """Read a quantity, and hold it to the field's limits."""
    kind = "number" if field.kind == "count" else field.kind
    if field.or_percent and plain(str(given)).endswith("%"):
        given, habits = read_quantity(field.name, given, "percent", habits).value, TYPED
    reading = read_quantity(field.name, given, kind, habits)
    value, both_ways = reading.value, reading.both_ways
    if both_ways and not (field.signed or field.reverses):
        raise InputError(
            field.name, gettext("± gives two values; give the one that is worse for the connection")
        )
    if field.signed or both_ways:
        value = abs(value)
    elif kind == "percent" and value > 1 and habits.unit is None and "%" not in plain(str(given)):
        value /= 100
    low, high = field.limits
    if not low <= value <= high:
        raise InputError(field.name, _beyond_limits(value, low, high, "number" if kind == "ratio" else kind))
    if field.kind == "count" and value % 1:
        raise InputError(field.name, gettext("must be a whole number"))
    return Reading(value + 0.0, reading.remark, both_ways, reading.unsure, reading.unit)
