"""The outline of a series, and the chart of torque against shaft for all."""

import math
from collections import Counter
from html import escape
from itertools import chain, pairwise
from statistics import fmean
from typing import NamedTuple
from urllib.parse import quote

from hublock.catalogue.guide import Summary, by_kind
from hublock.catalogue.part import Part
from hublock.catalogue.series import ASSEMBLY, COUPLING, NUT, RING_PAIR, SHRINK_DISC
from hublock.documents.charts import axis_title
from hublock.documents.drawing.principles import ROOM_FILL, pieces_of, pieces_svg
from hublock.documents.drawing.section import HEADS, PART, SHAFT, section_of
from hublock.documents.drawing.svg import HATCHING
from hublock.documents.lettering import width_of
from hublock.documents.svg import (
    ACCENT,
    FAINT,
    INK,
    Point,
    circle,
    line,
    picture,
    polygon,
    polyline,
    printable,
    tag,
    text,
)
from hublock.duty.reading import read_duty
from hublock.errors import InputError
from hublock.language import gettext
from hublock.quantities.writing import Units, figure, filled, in_units, unit_name
from hublock.selection.result import evaluate
from hublock.views.words import kind_text

OUTLINE_WIDTH, OUTLINE_HEIGHT = 220, 140
OUTLINE_HUB = "C45"
_SHAFT_DRAWN = 120  # every shaft is drawn this thick where there is room, so that outlines compare
_RIM, _CAPTION = 8, 18

# Kind: colour and dashes.
PENS = {
    ASSEMBLY: (ACCENT, None),
    NUT: ("#a04a00", "6 3"),
    RING_PAIR: ("#17693a", "1.5 3"),
    SHRINK_DISC: ("#7a2f8f", "10 3 2 3"),
    COUPLING: (INK, "13 5"),
}
_LETTERS, _LINE = 13, 15
_LEFT, _TOP, _BELOW, _HEIGHT = 44, 30, 44, 660
_LONGEST_LABEL = 16


def outline_svg(part: Part) -> str | None:
    """The upper half of the drawing's section, without dimensions. None where the part cannot be drawn."""
    try:
        duty = read_duty({"hub_material": OUTLINE_HUB} if part.rules.in_hub_bore else {}, "mm")
        result = evaluate(part, duty).as_designed()
        section = section_of(result, "mm")
    except InputError:
        return None
    start, end, radius = section.extent()
    axis = OUTLINE_HEIGHT - _RIM
    scale = min(
        _SHAFT_DRAWN / part.shaft_mm, (OUTLINE_WIDTH - 2 * _RIM) / (end - start), (axis - _CAPTION) / radius
    )

    def at(x: float, y: float) -> Point:
        return OUTLINE_WIDTH / 2 + scale * (x - (start + end) / 2), axis - scale * max(y, 0)

    pieces = [piece for piece in pieces_of(part, result.connection) if piece.corners[0][1] > 0]
    caption = gettext("Sketch of the principle") if pieces else gettext("Envelope only")
    marks = [text(caption, OUTLINE_WIDTH / 2, 12, 11, "middle", room=OUTLINE_WIDTH)]
    for layer, corners, _ in sorted(section.areas, key=lambda area: area.layer != SHAFT):
        if any(y > 0 for _, y in corners):
            outline, dashes = (at(x, y) for x, y in corners), "3 2" if layer == HEADS else None
            pen = {"fill": HATCHING[layer][0], "stroke_dasharray": dashes}
            if pieces and layer in (PART, HEADS):
                pen = {"fill": ROOM_FILL, "stroke_dasharray": "2 2", "stroke_width": "0.5"}
            marks.append(polygon(outline, stroke=INK, **pen))
    marks += pieces_svg(pieces, lambda corner: at(*corner), 0.7)
    marks += [line(at(near, y), at(far, y), INK, 2.5) for near, far, y in section.contacts if y > 0]
    centre_line = (0, axis), (OUTLINE_WIDTH, axis)
    marks += [line(*centre_line, "white", 2), line(*centre_line, INK, dashes="12 3 2 3")]
    return picture(marks, OUTLINE_WIDTH, OUTLINE_HEIGHT, filled("Half section of {part}", part=part.id))


class LogAxis(NamedTuple):
    """From the value `low` at the place `start`, to `high` at `end`."""

    low: float
    high: float
    start: float
    end: float

    def place(self, value: float) -> float:
        share = math.log(value / self.low) / math.log(self.high / self.low)
        return self.start + share * (self.end - self.start)

    def ticks(self) -> list[float]:
        """At 1, 2 and 5 times each power of ten, or at the powers alone where those would crowd."""
        decade = abs(self.place(10 * self.low) - self.start)
        powers = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
        ticks = [step * 10.0**power for power in powers for step in ((1, 2, 5) if decade > 105 else (1,))]
        return [tick for tick in ticks if self.low <= tick <= self.high]


class Curve(NamedTuple):
    summary: Summary
    label: str
    corners: list[Point]

    @property
    def end(self) -> Point:
        return self.corners[-1]


def _short(number: float) -> str:
    """20 k for 20000."""
    for size, prefix in (1e6, " M"), (1e3, " k"):
        if number >= size:
            return figure(number / size) + prefix
    return figure(number)


def _grid(across: LogAxis, up: LogAxis, units: Units) -> list[str]:
    torque = axis_title(gettext("Rated torque"), unit_name("torque", units))
    shaft = axis_title(gettext("Shaft"), unit_name("length", units))
    marks = [text(torque, 0, _LETTERS, _LETTERS), text(shaft, across.end, up.start + 38, _LETTERS, "end")]
    for tick in across.ticks():
        x = across.place(tick)
        marks.append(tag("line", x1=x, x2=x, y1=up.start, y2=up.end, stroke=FAINT, stroke_width=0.6))
        marks.append(text(figure(tick), x, up.start + 18, _LETTERS, "middle"))
    for tick in up.ticks():
        y = up.place(tick)
        marks.append(tag("line", x1=across.start, x2=across.end, y1=y, y2=y, stroke=FAINT, stroke_width=0.6))
        marks.append(text(_short(tick), across.start - 6, y + 4, _LETTERS, "end"))
    return marks


def _taken(curves: list[Curve], y: float) -> list[float]:
    """The places across at which lines pass through a label's height."""
    top, bottom = y - _LINE, y + _LINE
    found = [x for curve in curves for x, height in curve.corners if top <= height <= bottom]
    for curve in curves:
        for (x1, y1), (x2, y2) in pairwise(curve.corners):
            edges = (edge for edge in (top, bottom) if min(y1, y2) < edge < max(y1, y2))
            found += [x1 + (x2 - x1) * (edge - y1) / (y2 - y1) for edge in edges]
    return found


def _spread(heights: list[float]) -> list[float]:
    """Rising values, moved as little as will keep them a line apart.

    >>> _spread([100, 101, 200])
    [93.0, 108.0, 200.0]
    """
    runs: list[list[float]] = []
    for index, height in enumerate(heights):
        runs.append([height - index * _LINE])
        while len(runs) > 1 and fmean(runs[-2]) > fmean(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    levels = [max(fmean(run), _TOP) for run in runs for _ in run]
    return [level + index * _LINE for index, level in enumerate(levels)]


def _marks(curve: Curve, label: Point, side: int) -> str:
    """A series' line, with a dot at its end and a leader from there to its name. It links to its entry."""
    colour, dashes = PENS[curve.summary.rules.kind]
    x, y = label
    marks = [
        tag("title", escape(printable(curve.summary.rules.key))),
        tag("line", x1=curve.end[0], y1=curve.end[1], x2=x, y2=y, stroke="#7f8b97", stroke_width=0.7),
        polyline(curve.corners, colour, 1.3, dashes),
        circle(curve.end, 3, fill=colour),
        text(curve.label, x + 3 * side, y + 4.5, _LETTERS, "start" if side > 0 else "end", fill=colour),
    ]
    return tag("a", "".join(marks), href=f"#{quote(curve.summary.anchor)}")


def _labelled(curves: list[Curve], width: float) -> list[str]:
    """The lines run in one band. Each name stands outside it, on the nearer side that has room."""
    sides: dict[int, list[Curve]] = {-1: [], 1: []}
    for curve in sorted(curves, key=lambda curve: curve.end[1]):
        taken, room = _taken(curves, curve.end[1]), 20 + width_of(curve.label, _LETTERS, 0.65)
        on_left = curve.end[0] < (min(taken) + max(taken)) / 2 or max(taken) + room > width
        sides[-1 if on_left and min(taken) - room > _LEFT else 1].append(curve)
    marks = []
    for side, members in sides.items():
        for curve, y in zip(members, _spread([curve.end[1] for curve in members]), strict=True):
            edge = max(side * x for x in [curve.end[0], *_taken(curves, y)])
            marks.append(_marks(curve, (side * (edge + 10), y), side))
    return marks


def _key(kinds: list[str], right: float, bottom: float) -> list[str]:
    marks, left = [], right - max(124, *(width_of(kind_text(kind), _LETTERS) - 10 for kind in kinds))
    for index, kind in enumerate(reversed(kinds)):
        (colour, dashes), y = PENS[kind], bottom - 14 - 18 * index
        marks.append(line((left - 38, y), (left - 6, y), colour, 1.6, dashes))
        marks.append(text(kind_text(kind), left, y + 4.5, _LETTERS))
    return marks


def _ratings(summary: Summary, units: Units) -> list[Point]:
    highest = summary.highest_torques().items()
    return [
        (in_units(shaft, "length", units), in_units(torque, "torque", units)) for shaft, torque in highest
    ]


def torque_chart(found: list[Summary], units: Units, width: int) -> str:
    """The highest rating of each series at each of its shafts, on logarithmic axes."""
    ratings = [_ratings(summary, units) for summary in found]
    shafts, torques = zip(*chain(*ratings), strict=True)
    height = max(_HEIGHT, _TOP + _BELOW + _LINE * len(found))
    across = LogAxis(min(shafts) / 1.2, 2 * max(shafts), _LEFT, width - 16)
    up = LogAxis(min(torques) / 2, 2 * max(torques), height - _BELOW, _TOP)
    namesakes = Counter(summary.rules.name for summary in found)
    curves = []
    for summary, rated in zip(found, ratings, strict=True):
        label = summary.rules.key if namesakes[summary.rules.name] > 1 else summary.rules.name
        corners = [(across.place(shaft), up.place(torque)) for shaft, torque in rated]
        curves.append(Curve(summary, label[:_LONGEST_LABEL], corners))
    marks = _grid(across, up, units) + _key(list(by_kind(found)), across.end, up.start)
    marks += _labelled(curves, width)
    # A group, not an image: the links in an image are hidden from a screen reader.
    return picture(marks, width, height, gettext("Rated torque against shaft, for each series"), role="group")
