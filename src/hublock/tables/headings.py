"""A column's heading taken apart: its words, symbols, units and scale. A vocabulary says what they mean."""

import re
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Literal, NamedTuple

from hublock.language import N_
from hublock.quantities.fields import Field
from hublock.quantities.units import Unit, find_unit, plain
from hublock.quantities.writing import either, in_english, phrase
from hublock.tables.wording import as_words
from hublock.tables.words import Lexicon, Word, folded, tokens

LEVELS = " > "  # joins the rows of a heading, the upper first
LONGEST = 200
_BRACKETS = re.compile(r"[(\[{【〔]([^()\[\]{}【】〔〕]*)[)\]}】〕]")
_BREAKS = re.compile(r"[\s_,/:]+|(?<=[\u4e00-\u9fff])(?=[A-Za-z°%])|(?<=[a-z]{2})(?=[A-Z])")
_SCALE = re.compile(
    r"(?:(?<![a-z])x|[×*·/]|\bin |^|(?<=\s)) ?"
    r"(?:(1[ ,.']?000(?:[ ,.']?000)?|100|10)(?![\d⁰¹²³⁴-⁹^-])|10\^?([2-6²³⁴-⁶])(?![\d⁰¹²³⁴-⁹])"
    r"|('?000s?|thousands?|tsd\.?))"
    r"(?: ?[x×*·](?![a-z]))?",
    re.IGNORECASE,
)
_NO_UNIT = re.compile(r"[-–—/1]?|[xin]? ?: ?1|1 ?: ?[xin]?|y(es)? ?/ ?no?|j ?/ ?n|p\.?u\.?", re.IGNORECASE)
_MYRIAD = "万"  # 10,000
# These change nothing: "Speed @ 50 Hz", "Ratio X:1".
_NO_BEARING = re.compile(
    r"(?<=[\w)\]])(?: ?@ ?| at | bei | [àa] | )[56]0 ?Hz\b|(?<=\w) [xin] ?: ?1$", re.IGNORECASE
)
NOTE_MARK = " (note: "  # stored workbooks bear it in their headings
_NOTE = re.compile(rf"{re.escape(NOTE_MARK)}([^()]*)\?\)")
LONGEST_QUOTE = 60  # characters, of a note in a heading
_OF_A_UNIT = ("k", "K", "m", "M", "t", "T", "mt", "MT")  # kilo, mega, metre or tonne, as well as symbols
_SYMBOL_THEN_UNIT = re.compile(r"\w(?:[,;:] ?| in (?!lb|oz|kip|pound))")  # T, Nm; P in kW

# Whether a text in an upper row, with no merged cells to show its extent, stands over a later column too.
Reach = Literal["yes", "no", "perhaps"]


class Meaning(NamedTuple):
    """What a column holds."""

    field: Field
    sense: str = ""  # two columns of one field and sense must agree
    unit: Unit | None = None
    unit_text: str = ""  # with no `unit`, this is a text that was not understood
    place: str = ""  # where in the drive the figure is taken
    doubt: str = ""  # why the reading is not certain: in English, for gettext where it is shown
    chosen: bool = False  # the user has said what the column is
    reworded: bool = False  # its doubt is of what the column holds, and not just of a unit

    @property
    def numeric(self) -> bool:
        return self.field.kind not in ("flag", "choice", "material", "text")


class Parts(NamedTuple):
    """A heading, taken apart."""

    words: list[Word]  # the known ones
    symbols: list[str]
    unknown: list[str]
    unknown_above: list[str]  # in an upper row of the heading
    units: list[str]  # spellings of known units
    other_units: list[str]  # what kind each is, of those that no field takes
    odd: list[str]  # in brackets, and neither unit nor known words
    scale: float
    name: str  # the lowest row's words as a key, without what stands in brackets
    unit_in_doubt: bool  # a unit stands with a question mark
    garbled: list[str]  # those of `odd` that hold a unit, or a piece of one
    query: str = ""  # a doubt that was written into the heading

    @property
    def concepts(self) -> set[str]:
        return {concept for word in self.words for concept in word.concepts}

    @property
    def unit_kinds(self) -> set[str]:
        return {unit.kind for unit in map(_any_unit, self.units) if unit}


def with_doubt_of_unit(meaning: Meaning) -> Meaning:
    doubt = phrase("a note on the sheet gives its unit as {unit}", unit=as_words(meaning.unit_text))
    return meaning._replace(doubt=in_english(doubt))


def has_unit(field: Field) -> bool:
    return field.kind not in ("number", "count", "ratio", "flag", "choice", "material", "text")


def with_note(heading: str, note: str) -> str:
    """The heading with a note in it, which leaves a doubt wherever the heading is copied.

    >>> with_note("Torque", "All (but one) reverse")
    'Torque (note: All but one reverse?)'
    """
    quoted = " ".join(re.sub(r"[()*†?>\"]", " ", plain(note)).split())
    return f"{heading}{NOTE_MARK}{quoted[:LONGEST_QUOTE]}?)"


def _spellings(text: str) -> tuple[str, str]:
    """The text with and without a leading "in": "in Nm" is N·m, but "in lb" is an inch-pound."""
    return text, re.sub("^(?:in|en|em) ", "", text.strip())


def _any_unit(spelling: str) -> Unit | None:
    return next(filter(None, map(find_unit, _spellings(spelling))), None)


def unit_for(field: Field, spelling: str) -> Unit | None:
    units = (find_unit(written, field.kind) for written in _spellings(spelling))
    return next((unit for unit in units if unit and unit.kind == field.kind), None)


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """Ways to part a text into a name and a unit, the longest unit first."""
    for start, end in [(0, 0), *(found.span() for found in _BREAKS.finditer(text))]:
        yield text[:start], text[end:]


class HeadingReader:
    """Gathers the parts of one heading."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.parts = Parts([], [], [], [], [], [], [], 1.0, "", False, [])

    def _without_scale(self, text: str) -> str:
        if _MYRIAD in text:
            self.parts = self.parts._replace(scale=self.parts.scale * 1e4)
            text = text.replace(_MYRIAD, " ", 1).strip()
        found = _SCALE.search(text)
        if not found:
            return text
        digits, power, _ = found.groups()
        bare = found.start() == 0 or text[found.start() - 1].isspace()
        if digits in ("10", "100") and bare and not re.search("[x×*·/]", found[0]):
            return text  # as in "Torque 100 %"
        scale = float(re.sub(r"\D", "", digits)) if digits else 10.0 ** unicodedata.digit(power or "3")
        self.parts = self.parts._replace(scale=self.parts.scale * scale)
        return f"{text[: found.start()]} {text[found.end() :]}".strip()

    def _is_unit(self, spelling: str, alone: bool) -> bool:
        """Whether it is a unit; if so it is noted. Outside brackets a letter is a symbol, and min a word."""
        letter = len(spelling) == 1 and spelling.isascii() and spelling.isalpha()
        pair = len(spelling) == 2 and spelling not in ("in", "nm", "Nm", "NM")
        symbol = pair and self.lexicon.symbol(spelling)
        if not alone and (letter or symbol or spelling.startswith("M ")):
            return False
        bare = _spellings(spelling)[1]
        if _any_unit(spelling) or any(find_unit(bare, kind) for kind in self.lexicon.unit_kinds):
            self.parts.units.append(spelling)
            return True
        kind = self.lexicon.other_unit(bare)
        if kind is None:
            return False
        words = self.lexicon.words(tokens(spelling) or [""])
        if words[0].stands_for and (len(words) == 1 or not alone):
            return False
        self.parts.other_units.append(kind)
        return True

    def _take_words(self, text: str, unknown: list[str]) -> str:
        """Note the text's words, symbols and unit, and return the words as a key."""
        for name, spelling in _splits(text):
            if spelling and self._is_unit(spelling, alone=False):
                text = name
                break
        written = tokens(text)
        for word in self.lexicon.words(written):
            if word.stands_for:
                self.parts.words.append(word)
            elif word.text.isdigit() and len(word.text) == 1:
                self.parts.words.append(Word(word.text, "number"))
            elif self.lexicon.symbol(word.text) or (len(word.text) == 1 and _any_unit(word.text)):
                self.parts.symbols.append(word.text)
            elif not self._is_unit(word.text, alone=len(word.text) > 1 and bool(_any_unit(word.text))):
                unknown.append(word.text)
        return "".join(map(folded, written))

    def _take_bracket(self, text: str) -> None:
        text = self._without_scale(text.strip())
        if text.endswith("?"):
            text, self.parts = text[:-1], self.parts._replace(unit_in_doubt=True)
        if _NO_UNIT.fullmatch(text) or self._is_unit(text, alone=True):
            return
        units, symbols = len(self.parts.units), len(self.parts.symbols)
        unknown: list[str] = []
        if "%" in text:
            self.parts.units.append("%")
        self._take_words(text.replace("%", " ").strip(), unknown)
        letters = [] if _SYMBOL_THEN_UNIT.match(text) else self.parts.symbols[symbols:]
        if len(self.parts.units) > units or any(len(letter) > 1 and _any_unit(letter) for letter in letters):
            loose_digit = re.search(r"(?<![\w^-])\d(?![\w/])", text)
            garbled = bool(unknown or loose_digit) or any(len(letter) == 1 for letter in letters)
        else:
            garbled = any(letter in _OF_A_UNIT for letter in letters)
        if garbled:
            self.parts.garbled.append(text)
        if garbled or unknown:
            self.parts.odd.append(text)

    def _without_query(self, heading: str) -> str:
        if note := _NOTE.search(heading):
            query = in_english(phrase("a note on the sheet says '{note}'", note=note[1]))
            self.parts = self.parts._replace(query=query)
        elif f"?{LEVELS}" in heading:
            self.parts = self.parts._replace(query=N_("its upper heading may not be meant for it"))
        return _NOTE.sub("", heading)

    def read(self, heading: str) -> Parts:
        heading = self._without_query(heading[: 3 * LONGEST])[:LONGEST]
        *above, lowest = _NO_BEARING.sub("", plain(heading)).strip("*:\ufeff ").split(LEVELS)
        levels = [(upper, self.parts.unknown_above) for upper in above]
        for level, unknown in (*levels, (lowest, self.parts.unknown)):
            for bracket in _BRACKETS.findall(level):
                self._take_bracket(bracket)
            outside = self._without_scale(plain(_BRACKETS.sub(" ", level)).strip("*: "))
            name = "" if _NO_UNIT.fullmatch(outside) else self._take_words(outside, unknown)
        return self.parts._replace(name=name)


def lowest_level(heading: str) -> str:
    """The column's own heading, without those of the groups above it.

    >>> lowest_level("Details > Machine"), lowest_level("Machine")
    ('Machine', 'Machine')
    """
    return heading.rpartition(LEVELS)[2]


def _stray_letters(field: Field, parts: Parts) -> list[str]:
    """Letters after a load's name that are more likely of its unit than its symbol: Torque K in-lb."""
    letters = [symbol for symbol in parts.symbols if symbol in _OF_A_UNIT]
    if not parts.words or field.kind not in ("torque", "force", "power"):
        return []
    return [] if letters in (["M"], ["T"], ["MT"]) else letters


def with_unit(field: Field, parts: Parts, sense: str = "", place: str = "") -> Meaning | None:
    """The meaning, with the heading's unit and scale. None where they do not suit the field at all."""
    if not has_unit(field):
        fits = not (parts.units or parts.other_units) and parts.scale == 1
        return Meaning(field, sense, place=place) if fits else None
    spelt = parts.units or [symbol for symbol in parts.symbols if unit_for(field, symbol) and symbol != "M"]
    units = {unit_for(field, written) for written in spelt}
    if parts.other_units or units == {None}:
        return None
    if garbled := parts.garbled or _stray_letters(field, parts):
        whole = garbled if parts.garbled else [*garbled, *spelt]
        return Meaning(field, sense, None, " ".join(whole), place)
    if len(units) > 1 or (parts.odd and not units):
        return Meaning(field, sense, None, in_english(either([*spelt, *parts.odd])), place)
    unit, text = next(iter(units), None), spelt[0] if spelt else ""
    if parts.scale != 1:
        text = f"{parts.scale:g} × {text}" if text else f"{parts.scale:g}"
        unit = unit or (None if field.kind == "force" else Unit(field.kind, 1))
        unit = unit._replace(factor=unit.factor * parts.scale) if unit else None
    return Meaning(field, sense, unit, text, place)


class Vocabulary(ABC):
    """The headings of one kind of table."""

    examples: str  # of headings, for one whose file has none; they are to be typed, and so stay English
    record_name: str  # the heading of the column that names a record, by `in_english`

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self._parts: dict[str, Parts] = {}

    def parts(self, heading: str) -> Parts:
        if heading not in self._parts:
            self._parts[heading] = HeadingReader(self.lexicon).read(heading)
        return self._parts[heading]

    def knows(self, text: str) -> bool:
        """Whether it is made of nothing but known words, symbols and units."""
        parts = self.parts(text)
        return not (parts.unknown or parts.odd) or self.meaning(text) is not None

    def is_unit(self, text: str) -> bool:
        parts = self.parts(f"({text.strip('()[]（） ')})")
        symbol = self.lexicon.symbol(text) and not parts.units  # d is a diameter before it is a day
        more = parts.words or parts.symbols or parts.unknown or parts.unknown_above or parts.odd
        return bool(_BRACKETS.fullmatch(plain(text))) or not (more or symbol)

    @abstractmethod
    def meaning(self, heading: str) -> Meaning | None:
        """The meaning of a heading by itself."""

    def meanings(self, headings: list[str], names: list[str]) -> list[Meaning | None]:
        """The meanings of a table's headings, which may depend on each other. `names` are their letters."""
        return [self.meaning(heading) for heading in headings]

    def reach(self, upper: str, lower: str) -> Reach:
        """Whether the only text of an upper row stands over this later column."""
        return "yes"

    def noted(self, headings: list[str], meanings: list[Meaning | None], notes: list[str]) -> list[str]:
        """The headings, each with any note on the sheet that would change its figures."""
        return headings
