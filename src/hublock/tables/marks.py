"""The mark by which a translated file is read back: its English, as in Drehmoment [en: Torque] (N·m).

The English alone is read, so the file means the same in every language and under any later translation.
A unit stands once, after the mark, so that a user who changes it changes what is read.
"""

import re
from typing import NamedTuple

from hublock.language import ENGLISH, gettext, spoken
from hublock.tables.grid import HEADING_WITHIN, Rows
from hublock.tables.headings import LEVELS

MARK = "[en:"  # in ASCII, which every encoding keeps
_RETYPED = re.compile(r"[\[［【] ?en ?[:：]([^\]］】]{1,200})[\]］】]", re.IGNORECASE)


class Marked(NamedTuple):
    words: str
    english: str = ""  # empty where the text has no mark
    rest: str = ""


def with_mark(words: str, english: str) -> str:
    return f"{' '.join(words.split()).replace(LEVELS, ' ')} {MARK} {english}]"


def marked(english: str) -> str:
    """A message as a heading: in the reader's language, with its mark."""
    return english if spoken() is ENGLISH else with_mark(gettext(english), english)


def parted(text: str) -> Marked:
    """
    >>> parted("Welle [en: Shaft] (mm)")
    Marked(words='Welle', english='Shaft', rest=' (mm)')
    """
    words, _, tail = text.partition(MARK)
    english, closed, rest = tail.partition("]")
    return Marked(words.strip(), english.strip(), rest) if closed and english.strip() else Marked(text)


def unmarked(heading: str) -> str:
    """The heading that the English file has.

    >>> unmarked("Motor > Drehmoment [en: Torque] (kNm)"), unmarked("Torque [Nm]")
    ('Motor > Torque (kNm)', 'Torque [Nm]')
    """
    if MARK not in heading:
        return heading
    levels = map(parted, " ".join(heading.split()).split(LEVELS))
    return LEVELS.join((english or words) + rest for words, english, rest in levels)


def mend_marks(rows: Rows) -> None:
    """Among the headings, rewrite a mark that is in capitals, or was typed on a Chinese keyboard."""
    for cells in rows[:HEADING_WITHIN]:
        for place, cell in enumerate(cells):
            if isinstance(cell, str):
                cells[place] = _RETYPED.sub(lambda mark: f"{MARK} {mark[1].strip()}]", cell)


def marks_in(rows: Rows) -> list[str]:
    """The marked cells of the rows in which headings are sought."""
    return [
        cell for cells in rows[:HEADING_WITHIN] for cell in cells if isinstance(cell, str) and MARK in cell
    ]


def english_rows(rows: Rows) -> Rows:
    """The rows, in which to find headings. A sheet with no mark at its top is not gone through."""
    if not marks_in(rows):
        return rows
    return [[unmarked(cell) if isinstance(cell, str) else cell for cell in cells] for cells in rows]
