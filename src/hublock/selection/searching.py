"""Searching the catalogue by whatever is typed: a shaft, a seat, a series or part of a part number."""

from contextlib import suppress

from hublock.catalogue.index import Catalogue, name_key
from hublock.catalogue.part import SHAFT_TOLERANCE, Part
from hublock.catalogue.series import KINDS
from hublock.errors import InputError
from hublock.quantities.reading import Habits, read_quantity
from hublock.selection.replacement import read_seat


def search(catalogue: Catalogue, text: str, inch: bool = False) -> list[Part]:
    with suppress(InputError):
        if seat := read_seat(text[:200], inch):
            return [
                part
                for part in catalogue.parts
                if max(abs(part.bore_mm - seat[0]), abs(part.outer_mm - seat[1])) <= SHAFT_TOLERANCE
            ]
        return catalogue.for_shaft(read_quantity("search", text, "length", Habits(inch=inch)).value)
    key = name_key(text[:200])
    if not key:
        return list(catalogue.parts)
    named = [
        part
        for part in catalogue.parts
        if key in map(name_key, (part.series, part.maker, part.kind, KINDS[part.kind]))
    ]
    return named or [
        part for part in catalogue.parts if any(key in name_key(name) for name in (part.id, *part.aliases))
    ]
