"""Each series as a whole: its range, from its parts, and its words, from data/guide.toml.

The words are English, and go through gettext where they are shown.
"""

import math
import tomllib
from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

from hublock.catalogue.index import Catalogue, name_key
from hublock.catalogue.part import Part
from hublock.catalogue.series import DATA, KINDS, Series
from hublock.errors import InputError
from hublock.quantities.writing import filled, parted_by_commas

TYPICAL_SHAFT = 50.0  # nearly every series has it, so their outlines can be compared


class Range(NamedTuple):
    least: float
    most: float


class Summary(NamedTuple):
    """The parts of one series, and what can be said of them all."""

    parts: tuple[Part, ...]
    anchor: str

    @property
    def rules(self) -> Series:
        return self.parts[0].rules

    @property
    def size_count(self) -> int:
        return len({part.id for part in self.parts})

    @property
    def doubtful_count(self) -> int:
        return len({part.id for part in self.parts if part.doubts})

    @property
    def stocked(self) -> "Summary | None":
        parts = tuple(part for part in self.parts if part.in_stock)
        return self._replace(parts=parts) if parts else None

    @property
    def self_centring(self) -> bool | None:
        """None where it is not stated, or is not the same for every part."""
        stated = {part.rules.self_centring for part in self.parts}
        return stated.pop() if len(stated) == 1 else None

    @property
    def typical(self) -> Part:
        return min(self.parts, key=lambda part: abs(math.log(part.shaft_mm / TYPICAL_SHAFT)))

    @property
    def suits(self) -> list[str]:
        return self._words("suits")

    @property
    def beware(self) -> list[str]:
        return self._words("beware")

    def _words(self, topic: str) -> list[str]:
        entries = (entry for entry in _guide()["entry"] if self.rules.key in entry["series"])
        return [words for entry in entries for words in entry.get(topic, ())]

    def range_of(self, figure: str) -> Range | None:
        values = [value for part in self.parts if (value := getattr(part, figure)) is not None]
        return Range(min(values), max(values)) if values else None

    def highest_torques(self) -> dict[float, float]:
        """By shaft, from the smallest. A doubtful size that lies between sure ones is left out."""
        sure = [part.shaft_mm for part in self.parts if not part.doubts]
        least, most = min(sure, default=0.0), max(sure, default=0.0)
        kept = (part for part in self.parts if not (part.doubts and least <= part.shaft_mm <= most))
        return dict(sorted((part.shaft_mm, part.torque_Nm) for part in kept))


@cache
def _guide() -> dict[str, Any]:
    return tomllib.loads((DATA / "guide.toml").read_text(encoding="utf-8"))


def about_kind(kind: str) -> str:
    return str(_guide()["kinds"][kind])


def summaries(parts: Iterable[Part]) -> list[Summary]:
    """By kind and name. A user's series that holds several kinds has a summary for each."""
    groups: dict[tuple[int, str, str], list[Part]] = {}
    for part in parts:
        groups.setdefault((list(KINDS).index(part.kind), part.series, part.maker), []).append(part)
    found: dict[str, Summary] = {}
    for _, members in sorted(groups.items()):
        anchor = members[0].rules.anchor
        while anchor in found:
            anchor += f"-{members[0].kind}"
        found[anchor] = Summary(tuple(members), anchor)
    return list(found.values())


def by_kind(found: Iterable[Summary]) -> dict[str, list[Summary]]:
    kinds: dict[str, list[Summary]] = {}
    for summary in found:
        kinds.setdefault(summary.rules.kind, []).append(summary)
    return kinds


def parts_of(catalogue: Catalogue, name: str) -> list[Part]:
    """The parts of a series, named with its maker or without: NSPT D, or every maker's D."""
    wanted = name_key(name)
    parts = [part for part in catalogue.parts if wanted in (name_key(part.series), name_key(part.rules.key))]
    if not parts:
        listed = parted_by_commas(catalogue.series[:60])
        cause = filled("there is no series '{name}'. Try {series}", name=name[:40], series=listed)
        raise InputError("name", cause)
    return parts
