"""The marks of a sketch, in the picture's own units: outlines, arrows, bearings and labels."""

import math
from collections.abc import Sequence

from hublock.documents.lettering import width_of
from hublock.documents.machine.subject import Label
from hublock.documents.svg import ACCENT, INK, Point, line, polygon, tag, text

SIZE, LINE = 13, 16  # of the type, and from one line to the next
GREY, LOAD = "#66727e", "#b4500a"
SHAFT, HUB, RIM = "#d5dce3", "#b9d0e8", "#eef2f6"
THIN = 0.7  # the width of a leader or a dimension's line
_GAP = 8


def outline(known: object, fill: str) -> dict[str, object]:
    """What is not given is dashed and empty."""
    if known:
        return {"stroke": INK, "fill": fill}
    return {"stroke": GREY, "fill": "white", "stroke_dasharray": "4 3"}


def arrow(start: Point, tip: Point) -> str:
    """Of a load. Its length says nothing of the load's size."""
    length = math.dist(start, tip)
    along_x, along_y = (tip[0] - start[0]) / length, (tip[1] - start[1]) / length
    x, y = tip[0] - 9 * along_x, tip[1] - 9 * along_y
    head = [tip, (x - 4 * along_y, y + 4 * along_x), (x + 4 * along_y, y - 4 * along_x)]
    return line(start, (x, y), LOAD, 2) + polygon(head, fill=LOAD)


def bearing(x: float, y: float, known: bool = True) -> str:
    return polygon([(x, y), (x - 7, y + 12), (x + 7, y + 12)], **outline(known, INK))


def _value(label: Label, x: float, y: float, anchor: str) -> str:
    if label.worked_out:
        return text(label.value, x, y, SIZE, anchor, fill=ACCENT, font_style="italic")
    return text(label.value, x, y, SIZE, anchor) if label.value else ""


def stacked(label: Label, x: float, y: float, anchor: str, room: float) -> str:
    """The name, and the value below it."""
    return text(label.name, x, y, SIZE, anchor, room=room, fill=GREY) + _value(label, x, y + LINE, anchor)


def beside(label: Label, x: float, y: float) -> str:
    """The name ends at x, where the value begins."""
    return text(label.name, x - 3, y, SIZE, "end", room=x - 3, fill=GREY) + _value(label, x + 3, y, "start")


def on_white(words: str, x: float, y: float, room: float) -> str:
    """Centred on x as nearly as the picture's width allows, and hiding any line behind it."""
    half = width_of(words, SIZE) / 2
    x = min(max(x, half + 2), room - half - 2)
    behind = tag("rect", x=x - half, y=y - SIZE + 2, width=2 * half, height=SIZE + 1, fill="white")
    return behind + text(words, x, y, SIZE, "middle", fill=INK)


def room_for_each(labels: Sequence[tuple[float, Label]], room: float) -> float:
    """The longest that a name may be in a row of stacked labels."""
    return room / len(labels) - _GAP


def spread(labels: Sequence[tuple[float, Label]], room: float) -> list[float]:
    """Where stacked labels stand in a row, each near its own x, and none on another. They come in order."""
    halves = []
    for _, label in labels:
        name = min(width_of(label.name, SIZE), room_for_each(labels, room))
        halves.append((max(name, width_of(label.value, SIZE)) + _GAP) / 2)
    places, edge = [], 0.0
    for (wanted, _), half in zip(labels, halves, strict=True):
        places.append(max(wanted, edge + half))
        edge = places[-1] + half
    edge = room
    for index in reversed(range(len(places))):
        places[index] = min(places[index], edge - halves[index])
        edge = places[index] - halves[index]
    return places
