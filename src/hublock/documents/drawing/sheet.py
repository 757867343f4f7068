"""A section laid out on a sheet, with its dimensions and notes: the one geometry for SVG and DXF.

Everything is in the section's own mm. `Drawing.scale` is how many of those go to a mm of paper.
"""

import re
from typing import NamedTuple

from hublock.catalogue.machining import seats
from hublock.documents.drawing.dimensions import LETTERS, STEP, Dimension, dimensions_of, machining_room
from hublock.documents.drawing.notes import ENVELOPE, SKETCH, notes_of, picture_notes
from hublock.documents.drawing.principles import Piece, pieces_of
from hublock.documents.drawing.section import FLANGE, HEADS, HUB, PART, SHAFT, Area, section_of
from hublock.documents.lettering import width_of, wrapped
from hublock.documents.svg import Point, printable
from hublock.language import N_, gettext, pgettext
from hublock.quantities.units import INCH
from hublock.quantities.writing import Units, filled, phrase, sentences
from hublock.selection.result import Result
from hublock.views import parts, results

# On paper, in mm.
PAGE_WIDTH, PICTURE_WIDTH, PICTURE_HEIGHT = 180, 112, 98
LINE = 3.7
NOTE_CHARACTERS = 42
_BARS = (0.05, 0.1, 0.25, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000)  # scale bars, in mm or inches


class Label(NamedTuple):
    text: str
    at: Point
    height: float
    bold: bool = False


class Drawing(NamedTuple):
    title: str
    units: Units
    scale: float
    frame: tuple[float, float, float, float]  # left, top, width, height
    areas: list[Area]
    axes: list[tuple[Point, Point]]
    contacts: list[tuple[Point, Point]]
    dimensions: list[Dimension]
    labels: list[Label]
    pieces: list[Piece]  # of the sketch inside the part


def _layer_names() -> dict[str, str]:
    return {
        HUB: gettext("Hub"),
        SHAFT: gettext("Shaft"),
        PART: pgettext("the piece itself, in a drawing's legend", "Part"),
        FLANGE: gettext("Flange"),
        HEADS: gettext("Screw heads"),
    }


def _box(layer: str, corner: Point, width: float, height: float, hatched: bool) -> Area:
    x, y = corner
    return Area(layer, [(x, y), (x + width, y), (x + width, y + height), (x, y + height)], hatched)


def _wrapped(note: str) -> list[str]:
    """The lines of a note. None ends between a figure and the symbol of its unit or of its roughness."""
    tied = re.sub(r"(?<=\d) (?=µ|mm|in\b)|(?<=R[az]) ", "\0", printable(note), flags=re.ASCII)
    return [line.replace("\0", " ") for line in wrapped(tied, NOTE_CHARACTERS)]


def draw(given: Result, units: Units, sketched: bool = False, alone: bool = True) -> Drawing:
    """Of a result's design; or of the result itself, if it has none.

    `sketched` shows the part's principle. A drawing that is not `alone` leaves the words to its page.
    """
    result = given.as_designed()
    pieces = pieces_of(result.part, result.connection) if sketched else []
    section, surfaces = section_of(result, units), seats(result.part)
    first, last, radius = section.extent()
    left, right, above, below = (
        STEP * len(side) + 5 for side in (section.left, section.right, section.above, section.below)
    )
    left += machining_room(section, surfaces, units)
    scale = max(
        (last - first) / (PICTURE_WIDTH - left - right), 2 * radius / (PICTURE_HEIGHT - above - below)
    )
    page_left = (first + last) / 2 - (PICTURE_WIDTH + left - right) / 2 * scale
    top = (PICTURE_HEIGHT + above - below) / 2 * scale
    areas, labels = list(section.areas), []

    def from_paper(x: float, y: float) -> Point:
        return page_left + x * scale, top - y * scale

    def write(words: str, x: float, y: float, height: float = LETTERS, bold: bool = False) -> None:
        labels.append(Label(words, from_paper(x, y), height * scale, bold))

    x, y = PICTURE_WIDTH + 2.0, 3.0
    for line in wrapped(printable(results.units_of(result)), 24) if alone else ():
        write(line, x, y := y + 5, 4, bold=True)
    contact = phrase(
        "Heavy lines mark its contact, {length:length} long.", length=result.part.contact_length_mm
    )
    legend = sentences(phrase(SKETCH if pieces else ENVELOPE), contact).text(units)
    notes = picture_notes(given, units, legend)
    if alone:
        notes = [parts.title(result.part), *notes_of(given, units, legend)]
    for note in notes:
        y += 1.6
        for line in _wrapped(note):
            write(line, x, y := y + LINE)
    y += 3
    drawn = {area.layer: area.hatched for area in section.areas}
    names = {layer: name for layer, name in _layer_names().items() if layer in drawn}
    column = max([22.0, *(9 + width_of(name, LETTERS) for name in list(names.values())[:-1:2])])
    for index, (layer, name) in enumerate(names.items()):
        at, y = x + column * (index % 2), y + 5 * (index % 2 == 0)
        areas.append(_box(layer, from_paper(at, y + 0.5), 6 * scale, 3.2 * scale, drawn[layer]))
        if pieces and layer == PART:
            pieces.append(Piece("gripping", areas[-1].corners))
        if pieces and layer == HEADS:
            pieces.append(Piece("screw", areas[-1].corners))
        write(name, at + 7.5, y)

    unit = INCH if units == "inch" else 1
    bar = unit * max((size for size in _BARS if size * unit <= 22 * scale), default=_BARS[0])
    areas.append(_box(SHAFT, from_paper(x, y + 6.5), bar, 1.2 * scale, False))
    y += 6.8 - LINE
    # Translators: {bar} is the length of the scale bar beside these words.
    caption = N_("{bar:length}. Sizes are in mm.")
    if units == "inch":
        caption = N_("{bar:length}. Sizes are in inches.")
    for line in wrapped(phrase(caption, bar=bar).text(units), 30):
        write(line, x + bar / scale + 2, y := y + LINE)

    centre_line = first - 2 * scale, last + 2 * scale, 0.0
    axes = [((start, at), (end, at)) for start, end, at in (centre_line, *section.screw_axes)]
    contacts = [((start, at), (end, at)) for start, end, at in section.contacts]
    frame = page_left, top, PAGE_WIDTH * scale, max(PICTURE_HEIGHT, y + 4) * scale
    title = filled("Section of {part} on its shaft", part=results.units_of(result))
    dimensions = dimensions_of(section, surfaces, units, scale)
    return Drawing(title, units, scale, frame, areas, axes, contacts, dimensions, labels, pieces)
