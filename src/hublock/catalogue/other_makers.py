"""Other makers' series, and finding one in a name. The facts are in data/other-makers.toml."""

import re
import tomllib
from functools import cache
from typing import Any, NamedTuple

from hublock.catalogue.name_words import GAP, WORDS, any_of, without
from hublock.catalogue.series import DATA
from hublock.errors import InputError
from hublock.language import N_
from hublock.quantities.writing import filled

_JOINT = rf"[ ._:®-]{{0,3}}(?:{any_of(WORDS['filler'])}[ .:]{{0,2}})?"
_A_SIZE = re.compile(r"\d ?x ?\d")
_GOES_ON = re.compile(r" ?(?:mm|\"|'')|[.,]\d ?x", re.IGNORECASE)
_ONLY_A_SIZE = re.compile(r"(?!-?\d{4})[\dx /-]+(?:SS)?")
_MAY_BE_A_SIZE = re.compile(r"\d\D{0,9}\d")
_NEXT_FIGURE = re.compile(r" ?([x/]) ?(\d+)")
_SHORTEST_GLUED = 3  # digits of a series number that may run straight into the size, as in TLK20050x80


class Make(NamedTuple):
    """What is known of a series that is not in the catalogue. An empty text or None is not known."""

    maker: str = ""
    series: str = ""
    known: bool = False  # the series is in our table
    kind: str = ""
    centres: bool | None = None
    like: tuple[str, ...] = ()  # the keys of our series, the nearest first
    compared: str = ""  # ratings or sizes
    bores: tuple[float, ...] = ()  # the least and the largest that were compared, if not all
    evidence: str = ""

    def likeness(self, series_key: str) -> int:
        """For sorting: the like series in their order, and then all others."""
        return self.like.index(series_key) if series_key in self.like else len(self.like)

    @property
    def title(self) -> str:
        if self.series.casefold().startswith(self.maker.casefold()):
            return self.series
        return f"{self.maker} {self.series}".strip()


class Found(NamedTuple):
    make: Make
    rest: str  # the name without its maker and series


def _key(number: str) -> str:
    return re.sub("[ -]", "", number).replace(",", ".").upper()


class Family:
    """One maker's way of naming parts."""

    def __init__(self, record: dict[str, Any]) -> None:
        self.maker: str = record["maker"]
        self.kind: str = record.get("kind", "")
        self.title: str = record.get("title", "")
        self.layout: str = record.get("layout", "")
        self.unmarked: str = record.get("unmarked", "")
        self.number: str = record.get("number", "(?!)")
        self.brands = re.compile(any_of(record.get("brands", ())), re.IGNORECASE)
        self.codes = re.compile(rf"(?<!\d){any_of(record.get('codes', ()))}(?=[ .-]?\d)", re.IGNORECASE)
        self.series: dict[str, Make] = {}
        for number, facts in record.get("series", {}).items():
            make = Make(
                self.maker,
                self.title.format(number),
                known=True,
                kind=facts.get("kind", self.kind),
                centres=facts.get("centres"),
                like=tuple(facts.get("like", ())),
                compared=facts.get("compared", ""),
                bores=tuple(facts.get("bores", ())),
                evidence=facts.get("evidence", ""),
            )
            self.series |= dict.fromkeys([number, *facts.get("also", ())], make)

    def _make(self, number: str) -> Make:
        key = _key(number)
        return self.series.get(key) or Make(self.maker, self.title.format(key), kind=self.kind)

    def _is_series(self, number: str, after: str) -> bool:
        """In KTR 100x145 the number is the shaft; in KTR 100 50x80 and KTR 100/50/80 it is not."""
        if not number[-1].isdigit():
            return True
        if after[:1].isdigit():
            known = _key(number) in self.series and len(number) >= _SHORTEST_GLUED
            return known and bool(re.match(r"\d{2,3} ?x", after))
        if following := _NEXT_FIGURE.match(after):
            more = after[following.end() :]
            if following[1] == "/" and re.match(r" ?x ?\d", more):
                return True
            return bool(_NEXT_FIGURE.match(more)) and int(following[2]) < int(re.sub(r"\D", "", number))
        return not _GOES_ON.match(after)

    def _size_first(self, text: str, prefix: re.Match[str]) -> Found | None:
        """HSD 24-20 is size 24 of series 20. HSD 20-24x50 is not."""
        pattern = rf"{_JOINT}(\d{{2,4}}) ?[-/ ] ?({self.number})(?!\d)"
        match = re.compile(pattern, re.IGNORECASE).match(text, prefix.end())
        if not match or (match[1] in self.series and match[2] not in self.series):
            return None
        rest = GAP.join([text[: prefix.start()], match[1], text[match.end() :]])
        return Found(self._make(match[2]), rest)

    def _suffix(self, text: str, prefix: re.Match[str]) -> Found | None:
        """Standing alone, the letters must be capitals: "as" is a word."""
        pattern = (
            rf"(?:(?<=\d)(?i:{self.number})|(?<![A-Za-z])(?:{self.number}))(?![A-Za-z]|\d{{1,2}}(?![\dx]))"
        )
        match = re.compile(pattern).search(text, prefix.end())
        if match:
            return Found(self._make(match[0]), without(text, prefix.span(), match.span()))
        if prefix.re is self.codes and _ONLY_A_SIZE.fullmatch(text, prefix.end()):
            return Found(self._make(self.unmarked), without(text, prefix.span()))
        return None

    def _series_at(self, text: str, prefix: re.Match[str]) -> Found | None:
        if self.layout == "suffix":
            return self._suffix(text, prefix)
        if self.layout == "size-first" and (found := self._size_first(text, prefix)):
            return found
        match = re.compile(rf"{_JOINT}({self.number})", re.IGNORECASE).match(text, prefix.end())
        if match and self._is_series(match[1], text[match.end() :]):
            return Found(self._make(match[1]), without(text, (prefix.start(), match.end())))
        return None

    def find(self, text: str, by_code: bool) -> Found | None:
        """The series, or else the maker alone."""
        brands = list(self.brands.finditer(text))
        codes = [code for code in self.codes.finditer(text) if not _A_SIZE.search(text[: code.start()])]
        if not brands and not (by_code and codes):
            return None
        found = next(filter(None, (self._series_at(text, prefix) for prefix in [*brands, *codes])), None)
        if found is None and (brands or self.layout == "suffix"):
            found = Found(Make(self.maker, kind=self.kind), text)
        if found is None or not (brands or found.make.known or _MAY_BE_A_SIZE.search(found.rest)):
            return None  # a code such as C-101 is more often a tag or a stock number
        return found._replace(rest=self.codes.sub(GAP, self.brands.sub(GAP, found.rest)))


@cache
def families() -> list[Family]:
    records = tomllib.loads((DATA / "other-makers.toml").read_text(encoding="utf-8"))
    return [Family(record) for record in records["family"]]


def _first_in(text: str, by_code: bool) -> Found | None:
    found = [match for family in families() if (match := family.find(text, by_code))]
    return min(found, key=lambda match: not match.make.series, default=None)


def find_make(text: str) -> Found:
    """The maker and series that a name gives. `text` has a small x between its figures.

    >>> find_make("KTR 200 50x80").make.centres, find_make("TLK 200 50x80").make.centres
    (True, False)
    """
    first = _first_in(text, by_code=False) or _first_in(text, by_code=True)
    if first is None:
        return Found(Make(), text)
    make, rest = first
    while other := _first_in(rest, by_code=False):
        if other.make.maker != make.maker or other.make.series not in ("", make.series):
            words = N_("it names both {first} and {second}. Give only the one that is fitted")
            raise InputError("part", filled(words, first=make.title, second=other.make.title))
        rest = other.rest
    return Found(make, rest)
