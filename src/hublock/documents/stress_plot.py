"""The hoop stress over a solved section, in bands of colour; and under it, what plasticity makes of that."""

from collections.abc import Sequence

import numpy as np

from hublock.checks.rules import HUB
from hublock.documents import yield_plot
from hublock.documents.svg import INK, PAPER, Point, circle, picture, points, tag, text
from hublock.fem.member import Member
from hublock.fem.readings import clear_of_sharp_points
from hublock.language import N_, gettext
from hublock.quantities.writing import Units, phrase, show
from hublock.views.words import paragraph, translation_notice

# From blue through pale to red, so that the order shows without colour vision too.
_BLUES = ("#2c5d9e", "#4a86bd", "#7bafd4", "#b0d3e6", "#e0eef0")
_REDS = ("#fdf0c2", "#fdcb84", "#f79a5b", "#e2603d", "#b5242b")
COLOURS = _BLUES + _REDS
WIDTH, HEIGHT = 180, 88
_BOX = (24.0, 14.0, 116.0, 54.0)  # left, top, width, height
_RIM = (0, 4, 1, 5, 2, 6, 3, 7, 0)  # an element's nodes in turn; 8 is its centre
Corner = tuple[float, float, float]  # x, y and the stress there


def _above(corners: list[Corner], level: float) -> list[Point]:
    """The part of a triangle in which the stress is above a level."""
    kept = []
    for (x, y, here), (next_x, next_y, there) in zip(corners, corners[1:] + corners[:1], strict=True):
        if here >= level:
            kept.append((x, y))
        if (here >= level) != (there >= level):
            share = (level - here) / (there - here)
            kept.append((x + share * (next_x - x), y + share * (next_y - y)))
    return kept


def _bands(nodes: list[Corner], elements: list[list[int]], levels: list[float]) -> list[str]:
    """Each colour is painted over the lower ones."""
    shapes: list[list[str]] = [[] for _ in COLOURS]
    for element in elements:
        stresses = [nodes[node][2] for node in element]
        lowest, highest = (
            sum(stress >= level for level in levels[1:-1]) for stress in (min(stresses), max(stresses))
        )
        shapes[lowest].append(points(nodes[node][:2] for node in element[:4]))
        for band in range(lowest + 1, highest + 1):
            fans = ([nodes[element[node]] for node in (_RIM[side], _RIM[side + 1], 8)] for side in range(8))
            shapes[band] += [points(kept) for fan in fans if (kept := _above(fan, levels[band]))]
    return [
        tag("path", d=path, fill=colour, stroke=colour, stroke_width=0.08, stroke_linejoin="round")
        for colour, found in zip(COLOURS, shapes, strict=True)
        if (path := "".join(f"M{shape}Z" for shape in found))
    ]


def _scale(levels: list[float], units: Units) -> list[str]:
    step, marks = _BOX[3] / len(COLOURS), []
    for index, level in enumerate(levels):
        y = _BOX[1] + _BOX[3] - index * step
        if index < len(COLOURS):
            marks.append(tag("rect", x=149, y=y - step, width=5, height=step, fill=COLOURS[index]))
        marks.append(text(show(round(level, 1), "pressure", units), 156, y + 1, 2.8))
    return marks


def _title(member: Member) -> str:
    if member.name != HUB:
        return gettext("The shaft's compressive hoop stress, if elastic")
    if member.ring.outside:
        return gettext("The hub's compressive hoop stress, if elastic")
    return gettext("The hub's hoop stress, if elastic")


def _member(member: Member, units: Units) -> list[str]:
    ring, solution, found = member.ring, member.solution, member.readings
    inner, outer = ring.inner / 2, float(solution.r.max())
    section = yield_plot.centred(ring, *_BOX)
    stress = np.abs(solution.hoop) if ring.outside else solution.hoop
    trusted = stress[clear_of_sharp_points(ring, solution)]
    levels = np.linspace(trusted.min(), trusted.max(), len(COLOURS) + 1).tolist()
    xs, ys = zip(*map(section.at, solution.z.tolist(), solution.r.tolist()), strict=True)
    nodes = list(zip(xs, ys, stress.tolist(), strict=True))
    marks = _bands(nodes, solution.elements.tolist(), levels) + _scale(levels, units) + section.frame()
    for radius in inner, outer:
        x, y = section.at(0, radius)
        nudge = 0 if section.scale * (outer - inner) > 4 else 2 if radius == inner else -2
        marks.append(text(f"Ø{show(2 * radius, 'length', units)}", x - 2.5, y + 1 + nudge, 2.8, "end"))
    legend = [phrase("Black bar: {pressure:pressure} of contact pressure.", pressure=ring.pressure)]
    if found.peak_hoop:
        x, y = section.at(found.peak_place, found.peak_diameter / 2)
        marks.append(circle((x, y), 1.3, fill="white", stroke=INK, stroke_width=0.4))
        legend.append(phrase("White dot: the peak, {stress:pressure}.", stress=abs(found.peak_hoop)))
    marks.append(text(_title(member), 4, 6.5, 4, room=172, font_weight="bold"))
    marks.append(text(paragraph(said.text(units) for said in legend), 4, 78, 2.8, room=172))
    words = N_(
        "Half section, to scale, {length:length} long. The axis is below; positions count from the left."
    )
    return [*marks, text(phrase(words, length=round(ring.width, 2)).text(units), 4, 82.5, 2.8, room=172)]


def plot(members: Sequence[Member], units: Units, alone: bool = False) -> str:
    """One that is `alone` has no page round it to say that it is translated."""
    groups, top = [], 0
    for member in members:
        groups.append(tag("g", "".join(_member(member, units)), transform=f"translate(0 {top})"))
        top += HEIGHT
        if member.yielding:
            panel = yield_plot.yield_panel(member, member.yielding, units)
            groups.append(tag("g", "".join(panel), transform=f"translate(0 {top})"))
            top += yield_plot.HEIGHT
    if alone and (notice := translation_notice()):
        groups.append(text(notice, 4, top + 3, 2.8, room=172))
        top += 6
    return picture([PAPER, *groups], WIDTH, top, gettext("Hoop stress and yielding by finite elements"), "mm")
