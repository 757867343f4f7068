"""What the headings of a maker's table mean. Its words are in data/catalogue_words.toml."""

import re
from functools import cache
from pathlib import Path

from hublock.lists.catalogues.columns import FIELDS
from hublock.quantities.writing import in_english, phrase
from hublock.tables.headings import (
    Meaning,
    Parts,
    Vocabulary,
    lowest_level,
    unit_for,
    with_doubt_of_unit,
    with_unit,
)
from hublock.tables.words import Lexicon, key

_SEAT = re.compile(r"(?:^|\s)[Øø⌀]? ?d ?[x×] ?[Øø⌀]? ?d\b", re.IGNORECASE)
_DIAMETER_SIGN = re.compile(r"[Øø⌀φΦ] ?(?=[dD])")
_STANDARD = re.compile(r"\b(?:DIN|ISO)(?: ?(?:EN|ISO))* ?\d+(?:[ -]+1[02]\.9)?")
_PRIMED = re.compile(r"(?<![A-Za-z])[Pp]f?['′’]")  # p' is the hub's pressure, where p is the shaft's
SECOND_UNIT = re.compile(r" ?\{[^{}]*\}")  # 1980 {202}, under N·m {kgf·m}
HIGHEST = "highest"  # the sense of a maximum torque, which may stand beside a rated one
_RATING, _TIGHTENING = "max_bending_Nm", "tightening_torque_Nm"
_BENT = {"shaft_pressure_MPa": "bent_shaft_pressure_MPa", "hub_pressure_MPa": "bent_hub_pressure_MPa"}
_BESIDE_WORDS = frozenset(("at", "with", "under", "bei", "mit", "unter", "avec", "sous", "con", "com"))
_BESIDE = re.compile(rf"(?<![a-z])(?:{'|'.join(sorted(_BESIDE_WORDS))})(?![a-z])|@", re.IGNORECASE)
# By what its words stand for, the first that fits.
_BY_WORDS = (
    ({"tightening"}, _TIGHTENING),
    ({"screw", "torque"}, _TIGHTENING),
    ({"pressure", "shaft"}, "shaft_pressure_MPa"),
    ({"pressure", "hub"}, "hub_pressure_MPa"),
    ({"screw", "count"}, "screw_count"),
    ({"screw", "size"}, "screw_size"),
    ({"thrust"}, "thrust_N"),
    ({"torque"}, "torque_Nm"),
)


@cache
def _lexicon() -> Lexicon:
    lexicon = Lexicon(Path(__file__).parents[1] / "data" / "catalogue_words.toml")
    own = {key(text): name for name in FIELDS for text in (name, FIELDS[name].label) if len(text) > 2}
    lexicon.names |= own
    return lexicon


def _under_bending(parts: Parts, concepts: set[str], plain: list[str]) -> list[str]:
    """What a heading with a word for bending could be. `plain` is what it would be without that word."""
    if set(map(str.lower, parts.unknown)) - _BESIDE_WORDS:
        return []
    if pressures := [_BENT[name] for name in plain if name in _BENT]:
        return pressures
    symbols = set(map(_lexicon().symbol, parts.symbols))
    of_torque = any(word.stands_for == "torque" for word in parts.words)
    only_bending = concepts <= {"bending", "rating", "torque", "moment", "neutral"} and symbols <= {_RATING}
    return [_RATING] if only_bending and not of_torque else []


def _field_names(parts: Parts) -> list[str]:
    """What the heading could be, the likeliest first."""
    concepts, lexicon = parts.concepts, _lexicon()
    if "left" in concepts or "torque_left" in map(lexicon.symbol, parts.symbols):
        return []
    if parts.unit_kinds == {"pressure"} or any(symbol.lower() in ("p", "ph") for symbol in parts.symbols):
        concepts |= {"pressure"}
    worded = [name for needed, name in _BY_WORDS if needed <= concepts][:1]
    named = [lexicon.names[parts.name]] if parts.name in lexicon.names else []
    symbols = [name for symbol in parts.symbols if (name := lexicon.symbol(symbol))]
    if "screw" in concepts and "torque_Nm" in symbols:  # a screw's M is its thread, or its torque
        symbols = [_TIGHTENING if parts.units else "screw_size"]
    if parts.name == "p" and not parts.units:  # it may as well be a pitch
        return worded
    for symbol in parts.symbols:  # a name with its symbol: Outside diameter D
        if name := lexicon.names.get(parts.name.removesuffix(key(symbol)), ""):
            named.append(name)
    if concepts & {"bending", "peak"} or _RATING in symbols:
        return _under_bending(parts, concepts, worded + symbols)
    if parts.unknown:
        return named + symbols if named or len(parts.unknown) < 3 else []
    return worded + named + symbols + (["screws"] if "screw" in concepts else [])


class CatalogueVocabulary(Vocabulary):
    examples = "part, d, D, torque, shaft pressure"
    record_name = in_english(phrase("part"))

    def __init__(self) -> None:
        super().__init__(_lexicon())

    def parts(self, heading: str) -> Parts:
        heading = _PRIMED.sub(" ph", _STANDARD.sub("", heading))
        first_unit = super().parts(SECOND_UNIT.sub("", heading))
        return first_unit if first_unit.units else super().parts(heading)

    def meaning(self, heading: str) -> Meaning | None:
        parts = self.parts(_DIAMETER_SIGN.sub("", heading))
        if _SEAT.search(lowest_level(heading)):
            units = (unit_for(FIELDS["bore_mm"], spelling) for spelling in parts.units)
            return Meaning(FIELDS["seat"], unit=next(filter(None, units), None))
        if not (parts.words or parts.symbols or parts.unknown) and parts.units == ["kg"]:
            return with_unit(FIELDS["mass_kg"], parts)
        meanings = (with_unit(FIELDS[name], parts._replace(symbols=[])) for name in _field_names(parts))
        meaning = next(filter(None, meanings), None)
        if meaning and meaning.field.name == _RATING and _BESIDE.search(heading):
            return None  # a moment at the bending moment is the torque that is left
        if meaning and meaning.field.name == "torque_Nm" and "max" in parts.name:
            meaning = meaning._replace(sense=HIGHEST)
        if meaning and parts.unit_in_doubt:
            return with_doubt_of_unit(meaning)
        return meaning

    def meanings(self, headings: list[str], names: list[str]) -> list[Meaning | None]:
        """The meanings together. Where one case has made d and D alike, the bore comes first."""
        found = super().meanings(headings, names)
        alike = [place for place, heading in enumerate(headings) if self.parts(heading).name == "d"]
        if len(alike) == 2 and headings[alike[0]] == headings[alike[1]]:
            for place, name in zip(alike, ("bore_mm", "outer_mm"), strict=True):
                found[place] = with_unit(FIELDS[name], self.parts(headings[place]))
        screws = [at for at, meaning in enumerate(found) if meaning and meaning.field.name == _TIGHTENING]
        reduced = [at for at in screws if self.parts(headings[at]).name.endswith("red")]
        if (
            reduced != screws
        ):  # the plain ratings are for the full tightening torque, where that is listed too
            found = [None if at in reduced else meaning for at, meaning in enumerate(found)]
        return self._with_peaks(headings, found)

    def _with_peaks(self, headings: list[str], found: list[Meaning | None]) -> list[Meaning | None]:
        """Beside a bending rating and a plain pressure, a maximum pressure is the peak under that moment."""
        names = [meaning.field.name if meaning else "" for meaning in found]
        highest = ["max" in self.parts(heading).name for heading in headings]
        plain = {name for name, is_highest in zip(names, highest, strict=True) if not is_highest}
        for place, meaning in enumerate(found):
            if meaning and _RATING in names and highest[place] and names[place] in plain & _BENT.keys():
                found[place] = meaning._replace(field=FIELDS[_BENT[names[place]]])
        return found
