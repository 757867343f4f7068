"""Narrowing a translated table to the screen. English headings are short enough to do without this file."""

import re
from collections.abc import Sequence

from hublock.views.lines import is_wide, widest_piece, wrapped
from hublock.views.words import cells_of

NARROWEST_HEADING, NARROWEST_TEXT = 6, 12  # cells; what is no wider is never broken
_SYLLABLE = re.compile(r"(?:sch[lmnrw]?|c[hk]|[bfgkp][lr]|[dt]r|[b-df-hj-np-tv-zß])[aeiouäöü]")


def _hyphenated(title: str, room: int) -> str:
    """The title with each longer word parted near its middle: at a hyphen, or else before a syllable.

    >>> _hyphenated("Nabenbreite", 6), _hyphenated("Wellen-Streckgrenze", 12)
    ('Naben- breite', 'Wellen- Streckgrenze')
    """

    def parted(match: re.Match[str]) -> str:
        word = match[0]
        if cells_of(word) <= room or any(map(is_wide, word)):
            return word
        hyphens = [hyphen.end() for hyphen in re.finditer("-", word[:-1])]
        syllables = [syllable.start() for syllable in _SYLLABLE.finditer(word, 3)]
        place = min(hyphens or syllables or [len(word) // 2], key=lambda place: abs(2 * place - len(word)))
        return f"{word[:place].removesuffix('-')}- {word[place:]}"

    return re.sub(r"\S+", parted, title)


def heading_lines(title: str, width: int) -> list[str]:
    """As few lines as will do, and as even as they can be."""
    if widest_piece(title) > width:
        title = _hyphenated(title, width)
    return min((wrapped(title, room) for room in range(min(width, 1), width + 1)), key=len)


def least_widths(title: str, cells: Sequence[str], of_figures: bool) -> tuple[int, int, int]:
    """What a column needs with its heading wrapped; with its cells wrapped too; and with a hyphen as well."""

    def least(text: str, narrowest: int) -> int:
        return cells_of(text) if cells_of(text) <= narrowest else max(widest_piece(text), narrowest)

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
