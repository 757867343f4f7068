"""The three joints in section, to one scale, and their page of the report."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from hublock.checks.verdicts import FAIL
from hublock.documents.svg import ACCENT, INK, PAPER, line, picture, polygon, tag, text
from hublock.joints.comparison import Comparison
from hublock.joints.joint import Joint, Sizes
from hublock.language import gettext
from hublock.quantities.writing import Units, phrase
from hublock.selection.result import Result
from hublock.views import alternatives as view
from hublock.views.design import size_text
from hublock.views.words import paragraph, translation_notice, verdict_text

PANEL, TALLEST, ABOVE, BELOW = 260.0, 230.0, 46.0, 62.0  # pixels
RUN_OUT = 0.35  # shaft diameters of shaft, beyond each face of the hub
SHAFT_FILL, HUB_FILL, JOINT_FILL = "#e8ecf0", "url(#joint-hub)", "#8fb8e0"
VERDICT_COLOURS = {"pass": "#17693a", "consult": "#8a5a00", "fail": "#b3261e"}
_HATCHING = tag(
    "pattern", tag("rect", width=6, height=6, fill="white") + line((3, 0), (3, 6), INK, 0.5),
    id="joint-hub", width=6, height=6, patternUnits="userSpaceOnUse", patternTransform="rotate(45)",
)  # fmt: skip


class Block(NamedTuple):
    """A rectangle of the section, in mm from the hub's front face and from the axis."""

    start: float
    end: float
    low: float
    high: float
    fill: str

    def both_sides(self) -> list["Block"]:
        return [self, self._replace(low=-self.high, high=-self.low)]


def _ring(start: float, end: float, inner: float, outer: float, fill: str) -> list[Block]:
    return Block(start, end, inner / 2, outer / 2, fill).both_sides()


def _of_device(made: Result, sizes: Sizes) -> Iterator[Block]:
    """Each unit by its envelope."""
    part, in_bore = made.part, made.part.rules.in_hub_bore
    yield from _ring(0, sizes.width, sizes.shaft, sizes.outer, HUB_FILL)
    inner, behind = sizes.shaft if in_bore else part.bore_mm, made.connection.behind
    if in_bore:
        yield from _ring(0, behind.start if behind else sizes.width, inner, part.outer_mm, "white")
    for unit in made.connection.units:
        yield from _ring(*unit.body, inner, part.outer_mm, JOINT_FILL)


def _of_joint(joint: Joint) -> Iterator[Block]:
    """A second key is turned into the plane of the first."""
    shaft, outer, width = joint.sizes
    yield from _ring(0, width, shaft, outer, HUB_FILL)
    if keys := joint.keys:
        floor, start = shaft / 2 - keys.section.depth, (width - keys.length) / 2
        top = floor + keys.section.height
        yield from Block(0, width, shaft / 2, top, "white").both_sides()[: keys.number]
        yield from Block(start, start + keys.length, floor, top, JOINT_FILL).both_sides()[: keys.number]
    else:
        yield from _ring(0, width, 0.98 * shaft, 1.02 * shaft, ACCENT)


def _blocks(option: view.Option) -> list[Block]:
    sizes, made = option.sizes, option.figures
    if not (sizes and made):
        return []
    held = list(_of_joint(made) if isinstance(made, Joint) else _of_device(made, sizes))
    start = min(block.start for block in held) - RUN_OUT * sizes.shaft
    end = max(block.end for block in held) + RUN_OUT * sizes.shaft
    bore = _ring(start, end, 0, made.duty.shaft_bore, "white") if made.duty.shaft_bore else []
    return [Block(start, end, -sizes.shaft / 2, sizes.shaft / 2, SHAFT_FILL), *bore, *held]


def _panel(
    option: view.Option, blocks: list[Block], middle: float, scale: float, units: Units
) -> Iterator[str]:
    axis, foot = ABOVE + TALLEST / 2, ABOVE + TALLEST
    yield text(option.name, middle, 18, 14, "middle", room=PANEL, font_weight="bold")
    yield text(verdict_text(option.verdict), middle, 35, 12, "middle", fill=VERDICT_COLOURS[option.verdict])
    if not (blocks and option.sizes):
        yield text(gettext("No part fits.") if option.verdict == FAIL else "", middle, axis, 12, "middle")
        return
    left = middle - scale * (blocks[0].start + blocks[0].end) / 2
    for start, end, low, high, fill in blocks:
        corners = (start, low), (end, low), (end, high), (start, high)
        outline = None if fill == ACCENT else INK
        yield polygon(((left + scale * x, axis - scale * y) for x, y in corners), fill=fill, stroke=outline)
    ends = left + scale * blocks[0].start - 6, left + scale * blocks[0].end + 6
    yield line((ends[0], axis), (ends[1], axis), INK, 0.6, "12 3 2 3")
    shaft, outer, width = (size_text(size, units) for size in option.sizes)
    sizes = phrase("shaft Ø{shaft}, hub Ø{outer} × {width}", shaft=shaft, outer=outer, width=width)
    yield text(view.title(option, units), middle, foot + 19, 12, "middle", room=PANEL)
    yield text(sizes.text(), middle, foot + 36, 12, "middle", room=PANEL)


def sections_svg(compared: Comparison, units: Units, alone: bool = False) -> str:
    """One that is `alone` has no page round it to say that it is translated."""
    options = view.options(compared)
    drawn = list(map(_blocks, options))
    longest = max(blocks[0].end - blocks[0].start for blocks in drawn if blocks)
    scale = min((PANEL - 30) / longest, TALLEST / 2 / max(block.high for blocks in drawn for block in blocks))
    marks = [tag("defs", _HATCHING), PAPER]
    for place, (option, blocks) in enumerate(zip(options, drawn, strict=True)):
        marks += _panel(option, blocks, (place + 0.5) * PANEL, scale, units)
    width, height, about = 3 * PANEL, ABOVE + TALLEST + BELOW, gettext("The three joints, to one scale")
    marks.append(text(about, width / 2, height - 6, 10, "middle", fill="#55616d"))
    if alone and (notice := translation_notice()):
        height += 14
        marks.append(text(notice, width / 2, height - 6, 10, "middle", fill="#55616d"))
    return picture(marks, width, height, about)


def report_page(compared: Comparison, units: Units) -> dict[str, Any]:
    """The content of templates/alternatives.typ."""
    joints = [
        {
            "name": option.name,
            "verdict": option.verdict,
            "finding": view.finding(option, units),
            "see_to": view.see_to(option, units),
            "in_use": view.in_use(option),
        }
        for option in view.options(compared)
    ]
    basis = gettext(
        "The key is by DIN 6892, method C, and the press fit by DIN 7190-1, both as others quote them. "
        "The signatures on page 1 are for the locking device alone."
    )
    return {
        "heading": gettext("A key or a press fit instead"),
        "headline": view.headline(compared).text(),
        "table": view.table(compared, units),
        "picture": sections_svg(compared, units),
        "joints": joints,
        "notes": paragraph([*view.notes(compared, units), basis]),
    }
