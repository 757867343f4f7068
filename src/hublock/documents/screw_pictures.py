"""The screws of a part, numbered in tightening order: as SVG, and in characters."""

import math
from collections.abc import Sequence
from itertools import count, pairwise

from hublock.documents.svg import ACCENT, FAINT, INK, Point, circle, picture, polygon, text
from hublock.language import Language, gettext, speaking
from hublock.quantities.writing import plural

_SIDE = 76.0
_CENTRE = _SIDE / 2, _SIDE / 2


def _on_circle(position: float, total: int, across: float, down: float) -> Point:
    angle = 2 * math.pi * position / total
    return across * math.sin(angle), -down * math.cos(angle)


def _at(position: float, total: int, radius: float) -> Point:
    x, y = _on_circle(position, total, radius, radius)
    return _SIDE / 2 + x, _SIDE / 2 + y


def nut_svg(languages: Sequence[Language]) -> str:
    """A hexagon nut, named in each language."""
    marks = [
        polygon((_at(corner, 6, 26) for corner in range(6)), fill="#fdf2e0", stroke=INK, stroke_width=0.4),
        circle(_CENTRE, 14, fill="white", stroke=INK, stroke_width=0.4),
    ]
    for row, language in enumerate(languages):
        y = _SIDE / 2 + 1.2 + 5 * (row - (len(languages) - 1) / 2)
        with speaking(language):
            marks.append(text(gettext("one nut"), _SIDE / 2, y, 4, "middle", room=25))
    return picture(marks, _SIDE, _SIDE, gettext("Nut"), "mm")


def screws_svg(numbers: list[int]) -> str:
    """The ring of screws. With many, the numbers stand by turns inside and outside."""
    total, pitch = len(numbers), 30.0
    marks = [circle(_CENTRE, 37.5, fill="#fdf2e0", stroke=INK, stroke_width=0.3)]
    if total > 1:
        marks.append(circle(_CENTRE, 22.5, fill="white", stroke=INK, stroke_width=0.3))
        marks.append(circle(_CENTRE, pitch, fill="none", stroke=FAINT, stroke_width=0.2))
    head = min(4.6, 0.92 * math.pi * pitch / total)
    for position, number in enumerate(numbers):
        x, y = _at(position, total, pitch * (total > 1))
        fill, stroke = ("#d6e6f7", ACCENT) if number == 1 else ("white", INK)
        marks.append(circle((x, y), head, fill=fill, stroke=stroke, stroke_width=0.25))
        size = min(1.15 * head, 5.0)
        if head < 2.6:
            x, y = _at(position, total, pitch + (head + 2.4) * (-1 if position % 2 else 1))
            size = min(2.9, 2.5 * head)
        marks.append(text(str(number), x, y + 0.35 * size, size, "middle", font_weight="bold"))
    title = plural("{count} screw", "{count} screws, numbered in tightening order", total)
    return picture(marks, _SIDE, _SIDE, title.text(), "mm")


def screws_text(numbers: list[int]) -> list[str]:
    """The smallest ring on which no two numbers touch. A character is about half as wide as it is high."""
    total, digits = len(numbers), len(str(len(numbers)))
    for down in count(0 if total == 1 else 2 + (total > 8) * 2):
        across = round(2.4 * down)
        cells = [
            (round(round(y, 6)) + down, round(round(x, 6)) + across)
            for x, y in (_on_circle(position, total, across, down) for position in range(total))
        ]
        if all(a[0] != b[0] or b[1] - a[1] > digits for a, b in pairwise(sorted(cells))):
            break
    lines = [""] * (2 * down + 1)
    for (row, column), number in sorted(zip(cells, numbers, strict=True)):
        lines[row] = lines[row].ljust(column) + str(number).rjust(digits)
    return lines
