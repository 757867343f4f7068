"""How much room a text takes where the font is the reader's, and where its lines may break."""

import re
import textwrap

from hublock.views import lines

_WIDE = r"[\u2e80-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\U00020000-\U0003ffff]"  # as Chinese is


def wide_letters(words: str) -> str:
    """Those that are an em wide."""
    return "".join(re.findall(_WIDE, words)) if max(words, default="") >= "\u2e80" else ""


def width_of(words: str, size: float, narrow: float = 0.55) -> float:
    """A wide guess. `narrow` is the width of any other letter, in ems.

    >>> width_of("Hub", 10), width_of("轮毂", 10)
    (16.5, 20.0)
    """
    wide = len(wide_letters(words))
    return size * narrow * (len(words) - wide) + size * wide


def wrapped(words: str, columns: int) -> list[str]:
    """The lines of a printable text. A wide letter takes two columns, and needs no space to end a line.

    >>> wrapped("先拧紧螺钉，再检查。", 10)
    ['先拧紧螺', '钉，再检', '查。']
    """
    return lines.wrapped(words, columns) if wide_letters(words) else textwrap.wrap(words, columns)
