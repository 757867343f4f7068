"""Breaking a text into lines, in any language. Plain English does without this file."""

import re
from itertools import pairwise
from unicodedata import category

from hublock.quantities.writing import unit_text
from hublock.views.words import cells_of

# Unicode's categories of punctuation. Full stops, commas and their like are among the closing ones.
_OPENING, _CLOSING = ("Ps", "Pi"), ("Pe", "Pf", "Po")
_UNIT = re.compile(r"(?:k?N|mm?|in|ft|lbf?|kg|kW|hp|[MG]Pa|psi|K|arcmin|[µu](?:m|in))(?![A-Za-z])|°")
# The spaces in names such as ML-B 3, RfN 7012 50x80 and 2 × CL50x80B.
_IN_A_NAME = re.compile(r"(?<=\d) × (?=[A-Z]+[\d-])|(?<=[A-Z]) (?=\d)|(?<=\d) (?=[\d.]+x\d)")


def is_wide(letter: str) -> bool:
    return cells_of(letter) > 1


def _may_break(text: str, place: int) -> bool:
    """Whether a line may start here: after a space, or beside a Chinese letter."""
    before, after = text[place - 1], text[place]
    if before != " " and not (is_wide(before) or is_wide(after)):
        return False
    if after == " " or category(after) in _CLOSING or category(before) in _OPENING or before in "'\"":
        return False
    if text[:place].rstrip()[-1:].isdigit():  # a Chinese letter may be its unit too
        return not (is_wide(after) or _UNIT.match(text, place) or text.startswith(unit_text("speed"), place))
    return True


def _pieces(text: str) -> list[str]:
    """The stretches that are never broken, each with the spaces that follow it."""
    in_names = {place + 1 for name in _IN_A_NAME.finditer(text) for place in range(*name.span())}
    starts = [place for place in range(1, len(text)) if _may_break(text, place) and place not in in_names]
    return [text[start:end] for start, end in pairwise([0, *starts, len(text)])]


def wrapped(text: str, room: int) -> list[str]:
    """Lines of so many cells at most, unless a single piece is wider.

    >>> wrapped("轮毂外径至少为 120 mm，宽度不限", 14)
    ['轮毂外径至少为', '120 mm，宽度不', '限']
    """
    lines, used = [""], 0
    for piece in _pieces(text):
        if used and used + cells_of(piece.rstrip()) > room:
            lines.append("")
            used = 0
        lines[-1] += piece
        used += cells_of(piece)
    return [line.rstrip() for line in lines]


def widest_piece(text: str) -> int:
    return max(cells_of(piece.rstrip()) for piece in _pieces(text))
