"""The bodies of a section, each with a name and the outline that is turned about the x axis to make it."""

from typing import NamedTuple

from hublock.documents.drawing.section import FLANGE, HEADS, HUB, PART, SHAFT, AxialSection
from hublock.documents.drawing.svg import HATCHING
from hublock.documents.svg import Point
from hublock.language import gettext, pgettext
from hublock.quantities.writing import filled
from hublock.selection.result import Result

_DECIMALS = 5  # of a mm: corners that differ by less are one corner


class Solid(NamedTuple):
    name: str
    outline: list[Point]  # x and radius, in mm
    colour: str  # as #rrggbb


def _in_line(before: Point, corner: Point, after: Point) -> bool:
    """Whether the middle one is no true corner. Every edge runs along the axis or square to it."""
    return before[0] == corner[0] == after[0] or before[1] == corner[1] == after[1]


def _outline(corners: list[Point]) -> list[Point]:
    """The half above the axis, with only its true corners: a step of no height would make a face of no area.

    >>> _outline([(0, -5), (8, -5), (8, 5), (3, 5), (3, 5), (0, 5)])
    [(0, 0), (8, 0), (8, 5), (0, 5)]
    """
    outline = [(round(x, _DECIMALS), round(max(y, 0), _DECIMALS)) for x, y in corners]
    index = 0
    while index < len(outline):
        if _in_line(outline[index - 1], outline[index], outline[(index + 1) % len(outline)]):
            del outline[index]
            index = 0
        else:
            index += 1
    return outline


def _names(result: Result, section: AxialSection) -> dict[str, tuple[str, str]]:
    """For each layer: what it is, and what its shape must not be taken for."""
    # Translators: only the room that it takes is modelled.
    envelope = pgettext("of a solid", "envelope")
    names = {
        HUB: (gettext("Hub"), "" if section.hub_to_scale else gettext("outside not to scale")),
        PART: (result.part.id, envelope),
        HEADS: (gettext("Screw heads"), envelope),
    }
    if result.rings:
        names[FLANGE] = filled("Flange {name}", name=result.rings.flange_label), ""
    # Translators: only a short piece of the shaft is modelled.
    return names | {SHAFT: (gettext("Shaft"), pgettext("of a solid", "stub"))}


def solids_of(result: Result, section: AxialSection) -> list[Solid]:
    """One for each body. Several of a kind are numbered from the front."""
    solids = []
    for layer, (name, caveat) in _names(result, section).items():
        halves = (_outline(area.corners) for area in section.areas if area.layer == layer)
        outlines = sorted(filter(None, halves), key=max, reverse=True)
        for number, outline in enumerate(outlines, 1):
            numbered = filled("{name} no. {number}", name=name, number=number) if len(outlines) > 1 else name
            whole = filled("{name} ({about})", name=numbered, about=caveat) if caveat else numbered
            solids.append(Solid(whole, outline, HATCHING[layer][0]))
    return solids
