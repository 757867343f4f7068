"""From separated text to records. A fault in one record stays there."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from hublock.language import N_
from hublock.quantities.writing import in_english, phrase
from hublock.tables.grid import HEADING_WITHIN, MOST_COLUMNS
from hublock.tables.wording import Limit

LONGEST_CELL = 32_767  # characters, as in Excel

_LINE = re.compile(r"([^\r\n]*+)(?:\r\n?|\n|\Z)")
_FIGURE = re.compile(r"-?\d[\d.,]*+(?: ?[^\W\d]{1,4})?")
_STRAY_QUOTE = N_(
    "has a stray or unclosed quote, so its cells cannot be told apart; remove or close the quote"
)
_RUNS_ON = N_("opens a quote that would take in the rows below it; remove or close the quote")
_TOO_LONG = in_english(phrase("has a cell of more than {most} characters", most=Limit(LONGEST_CELL)))
_TOO_WIDE = in_english(phrase("has more cells than the limit of {most}", most=MOST_COLUMNS))


class Record(NamedTuple):
    cells: list[str]
    end: int  # where the next one starts in the text
    stray_quote: bool = False
    fault: str = ""  # why the cells cannot be trusted


def _cell_pattern(separator: str, within_line: bool) -> re.Pattern[str]:
    mark = re.escape(separator)
    inside = r'[^"\r\n]' if within_line else '[^"]'
    return re.compile(
        rf' *+(?:"(?P<quoted>(?:{inside}++|"")*+)" *+(?=[{mark}\r\n]|\Z)'
        rf'|(?P<bare>"(?={mark})|(?:"[^"\r\n]*+")?[^{mark}\r\n]*+))'
        rf"(?:(?P<more>{mark})|\r\n?|\n|\Z)"
    )


class Records:
    """A quote that is out of place is kept as a character, and the cells are trusted if their number fits."""

    def __init__(self, text: str, separator: str) -> None:
        self._text, self._separator = text, separator
        self._cell = _cell_pattern(separator, within_line=False)
        self._cell_within_line = _cell_pattern(separator, within_line=True)
        self.width = 0  # the usual number of cells, which is not known on the first pass
        widths = Counter(
            len(record.cells)
            for record in islice(self._unchecked(), HEADING_WITHIN)
            if len(record.cells) > 1 and not record.stray_quote
        )
        self.width = max(widths, key=widths.__getitem__, default=1)

    def __iter__(self) -> Iterator[Record]:
        start = 0
        for record in self._unchecked():
            cells = record.cells
            if len(cells) > MOST_COLUMNS:
                record = record._replace(cells=[cell[:80] for cell in cells[: self.width]], fault=_TOO_WIDE)
            elif record.end - start > LONGEST_CELL and max(map(len, cells)) > LONGEST_CELL:
                record = record._replace(cells=[cell[:80] for cell in cells], fault=_TOO_LONG)
            elif record.stray_quote and len(cells) != self.width:
                record = record._replace(fault=_STRAY_QUOTE)
            yield record
            start = record.end

    def _unchecked(self) -> Iterator[Record]:
        start = 0
        while start < len(self._text):
            record = self._record(start)
            yield record
            start = record.end

    def _line(self, start: int) -> re.Match[str]:
        line = _LINE.match(self._text, start)
        assert line  # the pattern matches anywhere
        return line

    def _split(self, line: str) -> list[str]:
        cells = line.split(self._separator, MOST_COLUMNS) if line else []
        return [cell.lstrip(" ") for cell in cells] if " " in line else cells

    def _record(self, start: int) -> Record:
        line = self._line(start)
        if '"' not in line[1]:
            return Record(self._split(line[1]), line.end())
        if cells := self._well_quoted(line[1]):
            if self._separator in cells and len(cells) < len(self._split(line[1])) == self.width:
                return Record(self._split(line[1]), line.end())  # two ditto marks, side by side
            return Record(cells, line.end())
        record = self._cell_by_cell(start, self._cell)
        if record.end <= line.end() or not self.width:
            return record
        if self._each_line_is_a_row(start, record.end):
            return self._cell_by_cell(start, self._cell_within_line)
        if any(map(self._holds_a_row, record.cells)):
            return self._cell_by_cell(start, self._cell_within_line)._replace(fault=_RUNS_ON)
        return record

    def _well_quoted(self, line: str) -> list[str] | None:
        if len(line) > LONGEST_CELL:
            return None
        try:
            return next(csv.reader([line], delimiter=self._separator, skipinitialspace=True, strict=True))
        except csv.Error:
            return None

    def _cell_by_cell(self, start: int, pattern: re.Pattern[str]) -> Record:
        cells: list[str] = []
        stray_quote = False
        while len(cells) <= MOST_COLUMNS:
            cell = pattern.match(self._text, start)
            assert cell  # the pattern matches anywhere
            if cell["quoted"] is not None:
                cells.append(cell["quoted"].replace('""', '"'))
            else:
                cells.append(cell["bare"])
                stray_quote = stray_quote or cell["bare"].startswith('"')
            start = cell.end()
            if not cell["more"]:
                return Record(cells, start, stray_quote)
        return Record(cells, self._line(start).end(), stray_quote)

    def _each_line_is_a_row(self, start: int, end: int) -> bool:
        """Two stray quotes, such as ditto marks, look like one cell of several lines."""
        rows = (self._split(line[1]) for line in _LINE.finditer(self._text, start, end) if line[1])
        return all(len(row) == self.width and any(map(_FIGURE.fullmatch, row)) for row in rows)

    def _holds_a_row(self, cell: str) -> bool:
        """Whether a later line of it has figures between separators, as a row has and prose has not."""
        for line in islice(_LINE.finditer(cell), 1, None):
            parts = line[1].split(self._separator, MOST_COLUMNS)
            if 2 * len(parts) > self.width and sum(bool(_FIGURE.fullmatch(part)) for part in parts) >= 2:
                return True
        return False
