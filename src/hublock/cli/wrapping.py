"""Breaking lines and narrowing tables by cells, in any language. Plain English does without this file."""

import re
from collections.abc import Sequence
from itertools import pairwise
from unicodedata import category

from hublock.cli.console import cells_of
from hublock.quantities.writing import unit_text

NARROWEST_HEADING, NARROWEST_TEXT = 6, 12  # cells; what is no wider is never broken
# Unicode's categories of punctuation. Full stops, commas and their like are among the closing ones.
_OPENING, _CLOSING = ("Ps", "Pi"), ("Pe", "Pf", "Po")
_UNIT = re.compile(r"(?:k?N|mm?|in|ft|lbf?|kg|kW|hp|[MG]Pa|psi|K|arcmin|[µu](?:m|in))(?![A-Za-z])|°")
# The spaces in names such as ML-B 3, RfN 7012 50x80 and 2 × CL50x80B.
_IN_A_NAME = re.compile(r"(?<=\d) × (?=[A-Z]+[\d-])|(?<=[A-Z]) (?=\d)|(?<=\d) (?=[\d.]+x\d)")
_SYLLABLE = re.compile(r"(?:sch[lmnrw]?|c[hk]|[bfgkp][lr]|[dt]r|[b-df-hj-np-tv-zß])[aeiouäöü]")


def _is_wide(letter: str) -> bool:
    return cells_of(letter) > 1


def _may_break(text: str, place: int) -> bool:
    """Whether a line may start here: after a space, or beside a Chinese letter."""
    before, after = text[place - 1], text[place]
    if before != " " and not (_is_wide(before) or _is_wide(after)):
        return False
    if after == " " or category(after) in _CLOSING or category(before) in _OPENING or before in "'\"":
        return False
    if text[:place].rstrip()[-1:].isdigit():  # a Chinese letter may be its unit too
        return not (_is_wide(after) or _UNIT.match(text, place) or text.startswith(unit_text("speed"), place))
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


def _widest_piece(text: str) -> int:
    return max(cells_of(piece.rstrip()) for piece in _pieces(text))


def _hyphenated(title: str, room: int) -> str:
    """The title with each longer word parted near its middle: at a hyphen, or else before a syllable.

    >>> _hyphenated("Nabenbreite", 6), _hyphenated("Wellen-Streckgrenze", 12)
    ('Naben- breite', 'Wellen- Streckgrenze')
    """

    def parted(match: re.Match[str]) -> str:
        word = match[0]
        if cells_of(word) <= room or any(map(_is_wide, word)):
            return word
        hyphens = [hyphen.end() for hyphen in re.finditer("-", word[:-1])]
        syllables = [syllable.start() for syllable in _SYLLABLE.finditer(word, 3)]
        place = min(hyphens or syllables or [len(word) // 2], key=lambda place: abs(2 * place - len(word)))
        return f"{word[:place].removesuffix('-')}- {word[place:]}"

    return re.sub(r"\S+", parted, title)


def heading_lines(title: str, width: int) -> list[str]:
    """As few lines as will do, and as even as they can be."""
    if _widest_piece(title) > width:
        title = _hyphenated(title, width)
    return min((wrapped(title, room) for room in range(min(width, 1), width + 1)), key=len)


def least_widths(title: str, cells: Sequence[str], of_figures: bool) -> tuple[int, int, int]:
    """What a column needs with its heading wrapped; with its cells wrapped too; and with a hyphen as well."""

    def least(text: str, narrowest: int) -> int:
        return cells_of(text) if cells_of(text) <= narrowest else max(_widest_piece(text), narrowest)

    whole = max(map(cells_of, cells))
    broken = whole if of_figures else max(least(cell, NARROWEST_TEXT) for cell in set(cells))
    heading = least(title, NARROWEST_HEADING)
    parted = least(_hyphenated(title, max(broken, NARROWEST_HEADING)), NARROWEST_HEADING)
    return max(heading, whole), max(heading, broken), max(min(heading, parted), broken)


def shared_out(widths: Sequence[int], steps: Sequence[Sequence[int]], room: int) -> list[int]:
    """The widths, narrowed to the room. Each step has the least for every column, and the gentlest is first.

    Where not even the last would do, only the first is taken.

    >>> shared_out([30, 10], [[30, 6], [12, 6]], 32), shared_out([30, 10], [[30, 6], [12, 6]], 15)
    ([26, 6], [30, 6])
    """
    shared = list(widths)
    for least in steps if sum(steps[-1]) <= room else steps[:1]:
        while sum(shared) > max(room, sum(least)):
            spare = [width - needed for width, needed in zip(shared, least, strict=True)]
            shared[spare.index(max(spare))] -= 1
    return shared
