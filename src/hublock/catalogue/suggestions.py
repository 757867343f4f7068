"""What to say of a name that is not in the catalogue. Size counts before spelling."""

from collections.abc import Callable
from difflib import SequenceMatcher

from hublock.catalogue.names import OUTSIDE_THE_BORE, Listed, Name, NoSize, read_name
from hublock.catalogue.part import Part
from hublock.errors import InputError
from hublock.language import N_
from hublock.quantities.writing import filled, parted_by_commas, phrase

MOST = 5
SHAFT_WEIGHT = 5  # a hub is more easily bored out than a shaft is changed


def seat_distance(part: Part, bore: float, outer: float | None) -> float:
    return SHAFT_WEIGHT * abs(part.bore_mm - bore) + (abs(part.outer_mm - outer) if outer else 0)


def _nearest(name: Name, listed: Listed) -> list[str]:
    parts = [part for parts in listed.values() for part in parts]
    if name.kind in OUTSIDE_THE_BORE:
        parts = [part for part in parts if part.kind == name.kind]
    elif name.in_bore:
        parts = [part for part in parts if part.rules.in_hub_bore]

    def distance(part: Part) -> float:
        return round(seat_distance(part, name.bore, name.outer), 1)

    def order(part: Part) -> tuple[float, int, float]:
        alike = SequenceMatcher(None, name.text.casefold(), part.id.casefold()).ratio()
        return distance(part), name.make.likeness(part.rules.key), -alike

    return [part.id for part in sorted(sorted(parts, key=distance)[: 6 * MOST], key=order)[:MOST]]


def unknown_part(text: str, listed: Listed, spelt_like: Callable[[str], list[str]]) -> InputError:
    """Our ratings are never lent to another maker's part, so its name is refused with the way on."""
    missing = phrase("there is no part '{text}'", text=text[:60])
    try:
        name = read_name(text, listed)
    except NoSize:
        if nearest := spelt_like(text):
            cause = filled("{cause}. Nearest: {parts}", cause=missing, parts=parted_by_commas(nearest))
            return InputError("part", cause)
        return InputError("part", filled("{cause}. Part numbers look like CL50x80B", cause=missing))
    except InputError as error:
        words = N_("there is no part '{text}' in the catalogue. To find a replacement: {cause}")
        return InputError("part", filled(words, text=text[:60], cause=error.cause))
    if name.make.maker:
        words = N_(
            "there is no part '{text}' in the catalogue. "
            "It is read as {name}, whose ratings hublock does not have"
        )
        missing = phrase(words, text=text[:60], name=name.make.title)
    words = N_(
        "{cause}. Nearest: {parts}. "
        "`hublock replace`, or the page Replace, takes this name and checks what fits its seat"
    )
    return InputError("part", filled(words, cause=missing, parts=parted_by_commas(_nearest(name, listed))))
