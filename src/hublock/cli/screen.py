"""Writing to the terminal: any width, any code page, colour only as an extra."""

import codecs
import io
import os
import re
import sys
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import repeat, zip_longest
from typing import Any, NamedTuple, NoReturn, TextIO

import click

from hublock.language import ENGLISH, speaking, spoken
from hublock.quantities.notation import GREEK
from hublock.quantities.writing import filled, phrase
from hublock.views.parts import Pairs, Table
from hublock.views.words import cells_of, translation_notice, verdict_text

Style = dict[str, Any]  # the keywords of click.style

STANDARD_OUTPUT = 1  # its file descriptor
USUAL_COLUMNS = 100  # where there is no terminal
EXIT_STATUS = {"pass": 0, "fail": 1, "error": 2, "consult": 3}
_COLOURS = {"pass": "green", "consult": "yellow", "fail": "red", "error": "red"}
SPELL_OUT = "hublock"  # the name of our handler for encoding errors
_STAND_INS = {
    "·": "*", "×": "x", "√": "sqrt", "≥": ">=", "≤": "<=", "−": "-", "–": "-", "…": "...",
    "²": "^2", "³": "^3", "⁴": "^4", "₂": "2", "°": "", "µ": "u", "Ø": "dia", "≈": "~",
    "ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss",
    "„": '"', "“": '"', "”": '"', "‚": "'", "‘": "'", "’": "'", "—": "-", "\xa0": " ", "\u202f": " ",
    **{letter: name for name, letter in GREEK.items()},
}  # fmt: skip
_CONTROL = dict.fromkeys(
    [*range(0x20), *range(0x7F, 0xA0), *range(0x2028, 0x202F), *range(0x2066, 0x206A)], " "
)
_FIRST_WIDE_LETTER = "\u2e80"
_NAME = re.compile(r"[A-Z]+\d")


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letter, after = error.object[error.start], error.start + 1
    spelt = _STAND_INS.get(letter, "?")
    among_capitals = letter in "ÄÖÜ" and error.object[after : after + 1].isupper()
    return spelt.upper() if among_capitals else spelt, after


codecs.register_error(SPELL_OUT, _stand_in)


def tolerate_any_console() -> None:
    """Spell out the symbols that a console lacks, as a Windows code page does most of ours."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=SPELL_OUT)


def tame(text: str) -> str:
    """The text without control characters, which users' text may hold and the terminal must not get."""
    return text.translate(_CONTROL)


def _encoding(stream: TextIO | None) -> str:
    return getattr(stream, "encoding", None) or "utf-8"


def as_shown(text: str, stream: TextIO | None = None) -> str:
    """The text as this console will show it, to be measured so that columns stay in line."""
    encoding = _encoding(stream or sys.stdout)
    return tame(text).encode(encoding, SPELL_OUT).decode(encoding)


def can_show(stream: TextIO | None) -> bool:
    """Whether the console has the language's letters, or stand-ins for them. One sentence tells."""
    return "?" not in as_shown("".join(filter(str.isalpha, translation_notice())), stream)


def _lack_of_letters(stream: TextIO | None) -> str:
    """The cause and its remedy, in the English that any console can show."""
    return (
        f"this console ({_encoding(stream)}) lacks the letters of the language '{spoken().code}'. "
        "Set PYTHONUTF8=1, and on Windows run chcp 65001; or give --lang en"
    )


def require_letters() -> None:
    """Refuse to give an answer that would be rows of question marks."""
    if not can_show(sys.stdout):
        cause = _lack_of_letters(sys.stdout)
        with speaking(ENGLISH):
            warn(error_text(cause))
        finish("error")


def _width() -> int:
    """The cells that a line may take. shutil would tell too, but it loads three compression libraries."""
    stated = os.environ.get("COLUMNS", "")
    columns = int(stated) if stated.isdecimal() else 0
    with suppress(OSError):
        columns = columns or os.get_terminal_size(STANDARD_OUTPUT).columns
    return max(min((columns or USUAL_COLUMNS) - 1, 110), 40)


def _is_plain_english(text: str) -> bool:
    """Whether textwrap will do, which counts letters and breaks only at spaces."""
    return spoken() is ENGLISH and (text.isascii() or max(text) < _FIRST_WIDE_LETTER)


def _wrapped(text: str, room: int) -> list[str]:
    from hublock.views.lines import wrapped

    return wrapped(text, room)


def line(text: str, first: str = "", rest: str | None = None) -> None:
    """A paragraph, whose first line starts with `first`. A figure is not parted from its unit."""
    text = as_shown(text)
    indent = " " * cells_of(click.unstyle(first)) if rest is None else rest
    room = max(_width() - len(indent), 20)
    if _is_plain_english(text):
        glued = re.sub(r"(?<=\d) (?=(?:mm|in|k?N|MPa|psi|lbf|rpm|kW|hp)\b|%|°)", "\0", text)
        lines = textwrap.wrap(glued, room, break_on_hyphens=False, break_long_words=False)
    else:
        lines = _wrapped(text, room)
    click.echo((first + f"\n{indent}".join(lines)).replace("\0", " ").rstrip())


def heading(text: str, gap: bool = True) -> None:
    click.secho("\n" * gap + as_shown(text), bold=True)


def verdict(word: str, text: str) -> None:
    line(text, click.style(as_shown(verdict_text(word).upper()), fg=_COLOURS[word], bold=True) + "  ")


def bullets(title: str, lines: Iterable[str]) -> None:
    for index, text in enumerate(lines):
        if index == 0:
            heading(title)
        line(text, "  - ")


def padded(texts: Iterable[str]) -> list[str]:
    """The texts as they are shown, all of one width."""
    shown = list(map(as_shown, texts))
    widest = max(map(cells_of, shown), default=0)
    return [text + " " * (widest - cells_of(text)) for text in shown]


def pairs(title: str, facts: Pairs, gap: bool = True) -> None:
    if facts and title:
        heading(title, gap)
    for name, (_, value) in zip(padded(name for name, _ in facts), facts, strict=True):
        line(value, f"  {name}  ")


class _Column(NamedTuple):
    heading: list[str]  # its lines
    unit: str
    cells: list[str]
    of_figures: bool  # which stand to the right, and are never wrapped
    width: int

    def aligned(self, text: str, **style: Any) -> str:
        pad = " " * (self.width - cells_of(text))
        shown = click.style(text, **style) if text and any(style.values()) else text
        return pad + shown if self.of_figures else shown + pad

    def lines_of(self, cell: str) -> list[str]:
        return [cell] if cells_of(cell) <= self.width else _wrapped(cell, self.width)


def _figure_pattern() -> re.Pattern[str]:
    """A figure, a bound or two joined figures; and then any unit. A longer word is part of a name."""
    number = rf"[\d.{re.escape(spoken().decimal_mark)}]+"
    to = re.escape(filled("{least} to {most}", least="", most=""))
    return re.compile(rf"(?:[≥≤=>] |{number}(?: \S+ |{to}))?[−-]?{number}( \S{{1,6}})?")


def _column(
    heading: Sequence[str], cells: Sequence[str], unit: str = "", of_figures: bool = False
) -> _Column:
    heading, cells, unit = list(map(as_shown, heading)), list(map(as_shown, cells)), as_shown(unit)
    return _Column(heading, unit, cells, of_figures, max(map(cells_of, (*heading, unit, *cells))))


def _table_column(title: str, cells: list[str], units_above: bool, narrow: bool) -> _Column:
    """A unit that all cells share moves up. A narrow column's heading breaks before its last word."""
    figures = list(map(_figure_pattern().fullmatch, cells))
    if any(_NAME.match(cell) for cell in cells):
        figures = []  # names, of which some look like figures
    units = {match[1] for match in figures if match}
    unit = (units.pop() if units_above and len(units) == 1 else None) or ""
    heading = title.rsplit(" ", 1) if narrow else [title]
    return _column(heading, [cell.removesuffix(unit) for cell in cells], unit.strip(), any(figures))


def _narrowed(columns: list[_Column], room: int, by_all_means: bool) -> list[_Column]:
    """The columns of a translation, whose words are not cut to fit as the English ones are."""
    from hublock.cli.narrowing import heading_lines, least_widths, shared_out

    titles = [column.heading[0] for column in columns]
    least = [
        least_widths(title, [column.unit, *column.cells], column.of_figures)
        for title, column in zip(titles, columns, strict=True)
    ]
    steps = list(zip(*least, strict=True))
    widths = shared_out([column.width for column in columns], steps if by_all_means else steps[:1], room)
    return [
        column._replace(heading=heading_lines(title, width), width=width)
        for title, column, width in zip(titles, columns, widths, strict=True)
    ]


def _fit(columns: list[_Column]) -> bool:
    return sum(2 + column.width for column in columns) <= _width()


def _columns(rows: Table, units_above: bool, narrow: bool, by_all_means: bool = False) -> list[_Column]:
    in_english = spoken() is ENGLISH
    columns = [
        _table_column(title, cells, units_above, narrow and in_english)
        for title, *cells in zip(*rows, strict=True)
    ]
    if in_english or not narrow:
        return columns
    return _narrowed(columns, _width() - 2 * len(columns), by_all_means)


def fits(rows: Table, units_above: bool = True, narrow: bool = True) -> bool:
    """Whether the table fits with no cell wrapped. If `narrow`, its headings may take several lines."""
    return _fit(_columns(rows, units_above, narrow))


def _lines(
    columns: list[_Column], texts: Iterable[list[str]], gap: str, styles: Iterable[Style]
) -> list[str]:
    """One row of a table, from the lines and the style of each cell."""
    styled = list(zip(columns, styles, strict=False))
    lines = (
        gap.join(column.aligned(text, **style) for (column, style), text in zip(styled, across, strict=True))
        for across in zip_longest(*texts, fillvalue="")
    )
    return [f"  {text}".rstrip() for text in lines]


def _head(columns: list[_Column], gap: str, **style: Any) -> str:
    height = max(len(column.heading) for column in columns)
    texts = ([""] * (height - len(column.heading)) + [*column.heading, column.unit] for column in columns)
    return "\n".join(filter(None, _lines(columns, texts, gap, repeat(style))))


def _body(columns: list[_Column], gap: str) -> Iterator[str]:
    colours = {as_shown(verdict_text(word)): colour for word, colour in _COLOURS.items()}
    for cells in zip(*(column.cells for column in columns), strict=True):
        styles = ({"fg": colours.get(cell)} for cell in cells)
        yield "\n".join(_lines(columns, map(_Column.lines_of, columns, cells), gap, styles))


def table(rows: Table, units_above: bool = True, under: Sequence[str] = ()) -> None:
    """Print a table, with headings over two lines if it is too wide. `under` has words for each row."""
    columns = _columns(rows, units_above, narrow=False)
    if not _fit(columns):
        columns = _columns(rows, units_above, narrow=True, by_all_means=True)
    click.secho(_head(columns, "  "), dim=True)
    for row, words in zip_longest(_body(columns, "  "), map(as_shown, under)):
        click.echo(row)
        if words:
            wrap = textwrap.wrap if _is_plain_english(words) else _wrapped
            click.secho("\n".join(f"    {text}" for text in wrap(words, _width() - 4)), dim=True)


def side_by_side(rows: Table) -> None:
    """Print a table whose columns are things, and whose rows are facts of any kind."""
    columns, gap = [_column([title], cells) for title, *cells in zip(*rows, strict=True)], "   "
    if spoken() is not ENGLISH:
        columns = _narrowed(columns, _width() + 1 - len(gap) * len(columns), by_all_means=True)
    click.echo("\n".join([_head(columns, gap, bold=True), *_body(columns, gap)]))


def error_text(cause: str, name: str = "") -> str:
    """An error, with the name of the input or file that it is about."""
    return filled(
        "Error: {cause}", cause=phrase("{label}: {value}", label=name, value=cause) if name else cause
    )


def warn(*lines: str) -> None:
    """Print on standard error, so that the answer itself stays fit for a program to read.

    Where the console lacks the language's letters, they are escaped as in JSON, so that nothing is lost.
    """
    if lines and not can_show(sys.stderr):
        escaped = (text.encode("ascii", "backslashreplace").decode() for text in lines)
        lines = (*escaped, f"({_lack_of_letters(sys.stderr)})")
    for text in lines:
        click.echo(as_shown(text, sys.stderr), err=True)


def as_json(answer: object) -> None:
    import json

    click.echo(json.dumps(answer, indent=2, allow_nan=False))


def finish(word: str) -> NoReturn:
    sys.exit(EXIT_STATUS[word])
