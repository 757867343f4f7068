"""From text and numbers to a duty."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from hublock.duty.doubts import Ambiguity
from hublock.duty.duty import Duty
from hublock.duty.fields import FIELDS
from hublock.errors import InputError
from hublock.language import N_, gettext
from hublock.quantities.fields import Field, is_blank, read_flag, read_number, read_word
from hublock.quantities.reading import LONGEST, TYPED, Habits, Reading
from hublock.quantities.units import find_unit
from hublock.quantities.writing import Phrase, either, filled, parted_by_commas, phrase
from hublock.standards.materials import materials

_CHOICE_WORDS = {
    **dict.fromkeys(("uniform", "gleichmässig", "gleichförmig", "平稳", "均匀"), "steady"),
    **dict.fromkeys(("medium", "mittel", "mässig", "中等", "中等冲击"), "moderate"),
    **dict.fromkeys(("conveyor pulley", "conveyor", "drum", "trommel", "滚筒"), "pulley"),
    **{f"{belt} belt": f"{belt}-belt" for belt in ("v", "timing", "flat")},
    **dict.fromkeys(("none", "steel", "unlagged"), "bare"),
    **dict.fromkeys(("schwer", "stark", "重载", "强冲击"), "heavy"),
}
# From this size, in N·m, N and kW, a unit is a large one: kN·m and kip·in, kN and kip, kW and hp.
_LARGE_UNITS = {"torque": 100.0, "force": 1000.0, "power": 0.5}
_LARGEST_INCH_SHAFT = 15  # 15.875 is more likely 5/8 in, written in mm
_TOO_SMALL_FOR_MM = 4


class Read(NamedTuple):
    value: object
    remark: Phrase | None = None  # what the user should be told of how it was read
    reverses: bool = False
    ambiguity: Ambiguity | None = None


def _ambiguity(field: Field, reading: Reading) -> Ambiguity | None:
    if reading.unit is None or not reading.unsure or not field.raises_load:
        return None
    large = field.kind in _LARGE_UNITS and reading.unit.factor >= _LARGE_UNITS[field.kind]
    return Ambiguity(field.name, reading.unsure, large_unit=large)


def _inch_hint(shaft: float, given: object, habits: Habits) -> Phrase | None:
    """For a bare shaft that is a whole number of sixteenths, to three decimals, and no likely size in mm."""
    if shaft > _LARGEST_INCH_SHAFT or habits.inch or habits.unit or not isinstance(given, str):
        return None
    bare = given.rstrip()[-1].isdigit() and "/" not in given
    in_sixteenths = abs(shaft - round(shaft * 16) / 16) < 0.0006
    likely_in_mm = shaft >= _TOO_SMALL_FOR_MM and shaft % 0.5 == 0
    if not bare or not in_sixteenths or likely_in_mm:
        return None
    words = N_("{size} was read as mm, but looks like inches; if so, write {in_inches} or use inch units")
    return phrase(words, size=shaft, in_inches=f"{shaft:g}in")


@lru_cache(maxsize=1024)
def _material(field: str, name: str) -> str:
    if name in materials():
        return name
    from hublock.standards.grades import find_grade

    return find_grade(field, name).name


def field_for(field: Field, given: object) -> Field:
    """The field that a text fills: a tightening with a unit of torque is the screw torque.

    >>> [field_for(FIELDS["tightening"], text).name for text in ("18 ft-lb", "80%", "25")]
    ['screw_torque', 'tightening', 'tightening']
    """
    if field.name != "tightening" or not isinstance(given, str):
        return field
    unit = find_unit(re.split(r"\d", given[:LONGEST])[-1], "torque")
    return FIELDS["screw_torque"] if unit and unit.kind == "torque" else field


def _field_meant(word: str) -> tuple[Field, str] | None:
    """The field that has this word as its name or among its choices, and how that is typed as an option."""
    if named := FIELDS.get(re.sub("[- ]", "_", word)):
        return named, named.option
    for field in FIELDS.values():
        if word in field.choices:
            return field, f"{field.option} {word}"
    return None


def _not_a_choice(field: Field, word: str) -> InputError:
    slots = {"text": word[:40], "choices": parted_by_commas(field.choices)}
    meant = _field_meant(word)
    if meant is None or meant[0].name == field.name:
        return InputError(field.name, filled("'{text}' is not one of {choices}", **slots))
    cause = filled("'{text}' is not one of {choices}; is {option} meant?", option=meant[1], **slots)
    brief = filled("'{word}' belongs in the field {label}", word=word, label=gettext(meant[0].label))
    return InputError(field.name, cause, brief)


def read_field(field: Field, given: object, habits: Habits = TYPED) -> Read:
    if field.kind == "flag":
        return Read(read_flag(field.name, given))
    if field.kind == "material":
        return Read(_material(field.name, read_word(field.name, given).removesuffix(".0")))
    if field.kind == "choice":
        word = read_word(field.name, given).casefold()
        for choice in field.choices:
            if choice.casefold() == _CHOICE_WORDS.get(word, word):
                return Read(choice)
        raise _not_a_choice(field, word)
    reading = read_number(field, given, habits)
    value, remark = reading.value, reading.remark
    if field.name == "shaft":
        remark = _inch_hint(value, given, habits) or remark
    reverses = reading.both_ways and field.reverses
    return Read(int(value) if field.kind == "count" else value, remark, reverses, _ambiguity(field, reading))


def _not_a_field(name: str) -> str:
    from difflib import get_close_matches

    if near := get_close_matches(name, FIELDS, 1):
        return filled("not a field of a duty; is {name} meant?", name=near[0])
    return gettext("not a field of a duty")


def read_values(given: Mapping[str, object], habits: Habits = TYPED) -> dict[str, Any]:
    """Read each field that is not blank, as keywords for a Duty."""
    values: dict[str, Any] = {"readings": (), "ambiguities": ()}
    reversing = False
    for name, text in given.items():
        if name not in FIELDS:
            raise InputError(name[:40], _not_a_field(name))
        if not is_blank(text):
            field = field_for(FIELDS[name], text)
            if field.name in values:
                raise InputError("tightening", gettext("is given twice as a screw torque; give one"))
            as_named = field._replace(name=name) if field.name != name else field  # for its errors
            values[field.name], remark, reverses, ambiguity = read_field(as_named, text, habits)
            reversing = reversing or reverses
            if remark:
                values["readings"] += (
                    phrase("{label}: {remark}.", label=phrase(field.label), remark=remark),
                )
            if ambiguity:
                values["ambiguities"] += (ambiguity,)
    return values | {"reversing": True} if reversing else values


def read_duty(given: Mapping[str, object], units: str = "mm") -> Duty:
    """From text or numbers. Under inch units a bare length in text is inches; a float is always metric."""
    if units not in ("mm", "inch"):
        raise InputError("units", filled("must be {choices}", choices=either(["mm", "inch"])))
    return Duty(**read_values(given, Habits(inch=units == "inch")))
