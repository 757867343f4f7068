"""How much room a text takes where the font is the reader's, and where its lines may break."""

import re
import textwrap

_WIDE = r"[\u2e80-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\U00020000-\U0003ffff]"  # as Chinese is
_OPENING, _CLOSING = "（【《“‘([", "，。、；：！？）】》”’％…—,.;:!?)]%"
_BREAK = rf"(?:(?<={_WIDE})(?=\S)|(?<=\S)(?={_WIDE}))(?<![{re.escape(_OPENING)}])(?![{re.escape(_CLOSING)}])"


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
    if not wide_letters(words):
        return textwrap.wrap(words, columns)
    # The second column is filled by a space that will be taken out, or where no line may end, by a letter.
    filled_out = re.sub(rf"({_WIDE})(?!\v)", "\\1\x01", re.sub(_BREAK, "\v", words))
    # Such a space at a line's end is not counted, hence the column less.
    lines = textwrap.wrap(filled_out, columns - 1, replace_whitespace=False)
    return [re.sub(r"[\v\x01]", "", line) for line in lines]
