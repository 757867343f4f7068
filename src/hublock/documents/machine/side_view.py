"""A machine from the side, to one scale in both directions: loads above it, and lengths below."""

from itertools import pairwise
from typing import NamedTuple

from hublock.documents.machine import marks
from hublock.documents.machine.layout import Block, Callout, Dimension, layout_of
from hublock.documents.machine.subject import Subject
from hublock.documents.svg import INK, Point, line, picture, tag
from hublock.quantities.writing import filled
from hublock.views.parts import sentence

WIDTH = 420
_MARGIN, _TALLEST, _ROW = 14, 170, 23
_LABELS_END, _TOP = 35, 74  # between them are the leaders and arrows
_ARROW = 26


class Frame(NamedTuple):
    origin: Point  # the first bearing, on the axis
    scale: float

    def x(self, at: float) -> float:
        return self.origin[0] + self.scale * at

    def y(self, height: float) -> float:
        return self.origin[1] - self.scale * height


def _block(block: Block, frame: Frame) -> str:
    width, height = frame.scale * (block.end - block.start), frame.scale * block.diameter
    pen = marks.outline(block.known, block.fill)
    return tag(
        "rect", x=frame.x(block.start), y=frame.y(block.diameter / 2), width=width, height=height, **pen
    )


def _callouts(callouts: list[Callout], frame: Frame) -> list[str]:
    drawn, labels, ends = [], [], []
    for callout in sorted(callouts, key=lambda callout: callout.at):
        x, y = frame.x(callout.at), frame.y(callout.height)
        if callout.load:
            tail, tip = (x, y - _ARROW), (x, y - 1)
            drawn.append(marks.arrow(tail, tip) if callout.load == "down" else marks.arrow(tip, tail))
            y -= _ARROW
        if callout.label:
            labels.append((x, callout.label))
            ends.append(y)
    for (x, label), end, place in zip(labels, ends, marks.spread(labels, WIDTH), strict=True):
        knee = (x, _TOP - _ARROW)
        drawn += [
            line(*leg, marks.GREY, marks.THIN) for leg in pairwise([(place, _LABELS_END), knee, (x, end)])
        ]
        y = 14 if label.value else 14 + marks.LINE
        drawn.append(marks.stacked(label, place, y, "middle", marks.room_for_each(labels, WIDTH)))
    return drawn


def _dimensions(dimensions: list[Dimension], frame: Frame, below: float) -> list[str]:
    """Each has a row to itself. The words come last, so that no line runs through them."""
    lines, words = [], []
    for row, (start, end, label) in enumerate(dimensions, 1):
        y, left, right = below + row * _ROW, frame.x(start), frame.x(end)
        lines.append(line((left, y), (right, y), INK, marks.THIN))
        for x in left, right:
            lines.append(line((x, frame.y(0)), (x, y + 3), marks.GREY, 0.5))
            lines.append(line((x - 3, y + 3), (x + 3, y - 3), INK, 1.2))
        said = filled("{name} {value}", name=label.name, value=label.value)
        words.append(marks.on_white(said, (left + right) / 2, y - 7, WIDTH))
    return lines + words


def side_view(subject: Subject) -> str:
    layout = layout_of(subject)
    start, end = min(block.start for block in layout.blocks), max(block.end for block in layout.blocks)
    radius = max(block.diameter for block in layout.blocks) / 2
    scale = min((WIDTH - 2 * _MARGIN) / (end - start), _TALLEST / (2 * radius))
    frame = Frame((WIDTH / 2 - scale * (start + end) / 2, _TOP + scale * radius), scale)
    drawn = [_block(block, frame) for block in layout.blocks]
    axis = (frame.x(start) - 8, frame.y(0)), (frame.x(end) + 8, frame.y(0))
    drawn.append(line(*axis, marks.GREY, marks.THIN, "9 2 2 2"))
    drawn += [marks.bearing(frame.x(at), frame.y(-seat), known) for at, seat, known in layout.supports]
    drawn += _callouts(layout.callouts, frame)
    below = max(frame.y(-radius), frame.y(-layout.supports[0].radius) + 12) + 2
    dimensions = [dimension for dimension in layout.dimensions if dimension.label.value]
    drawn += _dimensions(dimensions, frame, below)
    title = filled("{machine}, from the side", machine=sentence(subject.name))
    return picture(drawn, WIDTH, below + _ROW * len(dimensions) + 8, title)
