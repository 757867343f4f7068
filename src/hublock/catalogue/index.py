"""Finding parts by name and by shaft."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cache, cached_property
from operator import attrgetter

from hublock.catalogue.loading import built_in_parts
from hublock.catalogue.part import SHAFT_TOLERANCE, Part
from hublock.catalogue.series import SHRINK_DISC, records
from hublock.errors import InputError
from hublock.language import N_
from hublock.quantities.units import plain
from hublock.quantities.writing import filled, in_english, parted_by_commas, phrase

_shaft_of = attrgetter("shaft_mm")
_MIXED_NUMBER = re.compile(r"(?<=\d)[ -]+(?=\d+/\d)")
_LOOSE = str.maketrans({"×": "x", "*": "x", ",": ".", " ": None, "-": None, "_": None, '"': None})


def name_key(name: str) -> str:
    """A part number without its case and spacing. 1 1/16 stays apart from 11/16."""
    key = plain(name).casefold()
    return (_MIXED_NUMBER.sub("+", key) if "/" in key else key).translate(_LOOSE)


def at_shaft(sizes: list[Part], shaft: float) -> Part | None:
    """The part as rated for this shaft: a shrink disc between its listed shafts, but never beyond them."""
    for part in sizes:
        if part.fits_shaft(shaft):
            return part
    below = [part for part in sizes if part.shaft_mm < shaft]
    if not 0 < len(below) < len(sizes):
        return None
    low, high = below[-1], sizes[len(below)]
    share = (shaft - low.shaft_mm) / (high.shaft_mm - low.shaft_mm)

    def between(field: str) -> float:
        return float(getattr(low, field) + share * (getattr(high, field) - getattr(low, field)))

    words = N_("{source}, interpolated between the shafts {low} and {high} mm")
    return low._replace(
        shaft_mm=shaft,
        torque_Nm=between("torque_Nm"),
        thrust_N=between("thrust_N"),
        shaft_pressure_MPa=between("shaft_pressure_MPa"),
        source=in_english(phrase(words, source=phrase(low.source), low=low.shaft_mm, high=high.shaft_mm)),
        printed={},
        errata=tuple(dict.fromkeys(low.errata + high.errata)),
        doubts=tuple(dict.fromkeys(low.doubts + high.doubts)),
        known=tuple(dict.fromkeys(low.known + high.known)),
    )


class Catalogue:
    """A set of parts. A shrink disc is in it once for each listed shaft."""

    def __init__(self, parts: Iterable[Part], remarks: tuple[str, ...] = ()) -> None:
        self._given = parts
        self.remarks = remarks  # how a user's file was read

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        return tuple(self._given)

    @cached_property
    def _sizes(self) -> dict[str, list[Part]]:
        sizes: dict[str, list[Part]] = {}
        for part in sorted(self.parts, key=_shaft_of):
            sizes.setdefault(part.id, []).append(part)
        return sizes

    @cached_property
    def _bored(self) -> list[Part]:
        return sorted((part for part in self.parts if part.kind != SHRINK_DISC), key=_shaft_of)

    @cached_property
    def _discs(self) -> list[list[Part]]:
        return [sizes for sizes in self._sizes.values() if sizes[0].kind == SHRINK_DISC]

    @cached_property
    def _names(self) -> dict[str, str]:
        aliases = {name_key(alias): part.id for part in self.parts for alias in part.aliases}
        return aliases | {name_key(name): name for name in self._sizes}

    @cached_property
    def seats(self) -> dict[tuple[float, float], list[Part]]:
        """The parts by their bore and outside, each part number once."""
        seats: dict[tuple[float, float], list[Part]] = {}
        for part, *_ in self._sizes.values():
            seats.setdefault((part.bore_mm, part.outer_mm), []).append(part)
        return seats

    @cached_property
    def makers(self) -> list[str]:
        return list(dict.fromkeys(part.maker for part in self.parts))

    @cached_property
    def series(self) -> list[str]:
        return list(dict.fromkeys(part.series for part in self.parts))

    def __contains__(self, name: str) -> bool:
        return name_key(name) in self._names

    def sizes(self, name: str) -> list[Part]:
        """The rows of this part number: one, or a shrink disc's listed shafts from the smallest."""
        name = str(name)[:200]
        found = self._sizes.get(name) or self._sizes.get(self._names.get(name_key(name), ""))
        if found:
            return found
        for unrated, reason in records()["unrated"].items():
            if name_key(unrated) == name_key(name):
                words = N_("{part} is in the maker's catalogue, but {reason}")
                raise InputError("part", filled(words, part=unrated, reason=phrase(reason)))
        from hublock.catalogue.suggestions import unknown_part

        raise unknown_part(name, self.seats, self.spelt_like)

    def spelt_like(self, name: str) -> list[str]:
        from difflib import get_close_matches

        key = name_key(name)
        containing = [listed for listed in self._names if len(key) > 3 and key in listed]
        keys = sorted(containing, key=len) + get_close_matches(key, self._names, 8)
        return list(dict.fromkeys(self._names[near] for near in keys))[:5]

    def for_shaft(self, shaft: float) -> list[Part]:
        first = bisect_left(self._bored, shaft - SHAFT_TOLERANCE, key=_shaft_of)
        last = bisect_right(self._bored, shaft + SHAFT_TOLERANCE, key=_shaft_of)
        discs = (
            at_shaft(sizes, shaft)
            for sizes in self._discs
            if sizes[0].shaft_mm - SHAFT_TOLERANCE <= shaft <= sizes[-1].shaft_mm + SHAFT_TOLERANCE
        )
        return self._bored[first:last] + [disc for disc in discs if disc]


def find_part(catalogue: Catalogue, name: str, shaft: float | None) -> Part:
    """The part as rated for this shaft; or, if it does not take the shaft, at the nearest that it does."""
    sizes = catalogue.sizes(name)
    if shaft is None:
        if len(sizes) > 1:
            listed = parted_by_commas([f"{part.shaft_mm:g}" for part in sizes])
            words = N_("{part} is rated by its shaft: give one of {shafts} mm, or between")
            raise InputError("shaft", filled(words, part=sizes[0].id, shafts=listed))
        return sizes[0]
    return at_shaft(sizes, shaft) or min(sizes, key=lambda part: abs(part.shaft_mm - shaft))


class BuiltIn(Catalogue):
    """A command mostly asks about one shaft, so the first question loads only the rows for that one."""

    def __init__(self) -> None:
        super().__init__(())
        self._first: dict[float, list[Part]] = {}

    def __reduce__(self) -> tuple[object, ...]:
        """A pickle need not carry what every installation has."""
        return built_in, ()

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        return built_in_parts()

    def for_shaft(self, shaft: float) -> list[Part]:
        if not self._first:
            self._first[shaft] = Catalogue(built_in_parts(shaft)).for_shaft(shaft)
        return list(self._first[shaft]) if shaft in self._first else super().for_shaft(shaft)


@cache
def built_in() -> Catalogue:
    return BuiltIn()
