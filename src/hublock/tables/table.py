"""The one reader for drive lists and catalogues: from a file to columns with meanings, and rows."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from hublock.errors import InputError
from hublock.language import N_
from hublock.quantities.fields import is_blank
from hublock.quantities.reading import LONGEST, Decimal
from hublock.quantities.writing import Phrase, filled, in_english, phrase
from hublock.tables.files import Source, read_grids
from hublock.tables.grid import (
    HEADING_WITHIN,
    MOST_COLUMNS,
    MOST_ROWS,
    FileError,
    Grid,
    check_size,
    column_name,
)
from hublock.tables.headings import Meaning, Vocabulary
from hublock.tables.layout import Block, Cells, Layout, best_score, has_labels, labels_score, lay_out
from hublock.tables.marks import english_rows, marks_in, unmarked
from hublock.tables.non_records import is_designation, is_note, is_total, with_notes
from hublock.tables.wording import Limit, as_words, comma

_DECIMAL_MARK = {
    mark: re.compile(
        rf"(?<![\d.,])(?:0{mark}\d+|\d+{mark}(?:\d\d?|\d{{4,}})|\d{{4,}}{mark}\d+|\d{{1,3}}(?:{other}\d{{3}})+{mark}\d+|\d{{1,3}}(?:{other}\d{{3}}){{2,}})(?![\d.,])"
    )
    for mark, other in (("[.]", ","), (",", "[.]"))
}
SAMPLE = 200  # rows, by which a column is judged
MOST_NOTES = 50  # that are searched for units
_NAMES_A_RECORD = "part"  # the field that makes a record with no other beside it
_UNSUMMED = ("length", "speed", "ratio")
_RAGGED = N_("has more cells than there are headings; put a number or text with a separator in it in quotes")


class Column(NamedTuple):
    place: int  # in a row's cells
    heading: str  # as it is read, and as a choice calls it
    meaning: Meaning | None
    name: str  # as the spreadsheet has it: C; or row 3, where each record is a column
    translated: str = ""  # the heading as it is written, where that has a mark

    @property
    def is_headed(self) -> bool:
        return self.heading != unnamed(self.name)

    @property
    def written(self) -> str:
        return self.translated or self.heading

    @property
    def words(self) -> Phrase:
        """What a sentence calls it."""
        return _label(self.name, self.written) if self.is_headed else as_words(self.name)

    @property
    def label(self) -> str:
        return self.words.text()

    @property
    def field_name(self) -> str:
        """The name of the field that it holds; empty if it is not read."""
        return self.meaning.field.name if self.meaning else ""

    @property
    def kind(self) -> str:
        """The kind of its field. A column that is not read is text."""
        return self.meaning.field.kind if self.meaning else "text"

    @property
    def numeric(self) -> bool:
        return bool(self.meaning and self.meaning.numeric)

    def cells(self, rows: Iterable["Row"]) -> Iterator[object]:
        return (row.cells[self.place] for row in rows)


class Row(NamedTuple):
    number: int  # as the spreadsheet counts
    cells: Cells
    fault: str = ""  # why none of its cells can be trusted: in English, for gettext where it is shown
    sources: Mapping[int, int] = {}  # the sheet's column for a place, where the two differ
    turned: bool = False  # it is a column of the sheet
    translated: Cells | None = None  # the cells as they are written, where some were put into English

    @property
    def name(self) -> Phrase:
        if self.turned:
            return phrase("column {letter}", letter=column_name(self.number - 1))
        return _row_name(self.number)

    def cell_name(self, place: int) -> str:
        source = self.sources.get(place, place)
        row, column = (source, self.number - 1) if self.turned else (self.number - 1, source)
        return f"{column_name(column)}{row + 1}"


@dataclass(frozen=True)
class Table:
    """The tables of one sheet as one. A heading that two of them share is one column."""

    name: str
    form: Phrase
    titles: list[str]  # titles, notes and totals
    columns: list[Column]
    rows: list[Row]
    decimal: Decimal
    other_sheets: list[str]  # that look like such a table too, and were not read
    separator: str  # of a text file
    left_out: list[tuple[Row, bool]]  # each with whether it is hidden; else it is struck through
    warnings: list[Phrase]
    decimal_given: bool = False  # by the user

    def columns_of(self, *field_names: str) -> list[Column]:
        return [column for column in self.columns if column.field_name in field_names]

    def with_meanings(self, meanings: Mapping[int, Meaning | None]) -> "Table":
        """The same table, with the columns at these places read otherwise."""
        columns = [old._replace(meaning=meanings.get(old.place, old.meaning)) for old in self.columns]
        return replace(self, columns=columns)


def _row_name(number: int) -> Phrase:
    return phrase("row {number}", number=number)


@lru_cache(maxsize=1024, typed=True)
def _label(name: str, heading: str) -> Phrase:
    # Translators: a column's letter, and its heading in quotes
    return phrase("{letter} '{heading}'", letter=as_words(name), heading=as_words(heading))


@lru_cache(maxsize=1024)
def unnamed(name: str) -> str:
    """The heading that a column gets if it has none."""
    return in_english(phrase("Column {column}", column=as_words(name)))


def _decimal(rows: list[Row], columns: list[Column], separator: str) -> Decimal:
    """The decimal mark, if the numbers that can mean only one thing agree on it."""
    places = [column.place for column in columns if column.numeric]
    cells = {row.cells[place] for row in rows if not row.fault for place in places}
    text = " ".join(cell for cell in cells if isinstance(cell, str) and len(cell) <= LONGEST)
    dot, comma = (bool(pattern.search(text)) for pattern in _DECIMAL_MARK.values())
    if dot != comma:
        return "." if dot else ","
    return "typed" if separator == "," and not comma else "unknown"


def _fill_merged(grid: Grid, records: set[int]) -> None:
    """Copy a merged cell into each of its rows."""
    for top, bottom, left, _ in grid.merged:
        if top in records and left < len(grid.rows[top]):
            for cells in grid.rows[top + 1 : bottom + 1]:
                cells += [""] * (left + 1 - len(cells))
                cells[left] = grid.rows[top][left]


def _places(layout: Layout) -> tuple[list[tuple[str, int]], list[dict[int, int]]]:
    """Each column's heading, with where it first stands; and for each block, its columns by place."""
    columns: list[tuple[str, int]] = []
    places: dict[tuple[str, int], int] = {}
    sources = []
    for block in layout.blocks:
        width = max([block.width, *(len(layout.grid.rows[row]) for row in block.rows)])
        seen: Counter[str] = Counter()
        own = {}
        for source in block.headings if block.beside else range(width):
            heading = block.headings.get(source, "")
            seen[heading] += 1
            which = heading, seen[heading] if heading else source
            if which not in places:
                places[which] = len(columns)
                columns.append((heading, source))
            own[places[which]] = source
        sources.append(own)
        check_size(0, len(columns) // 2)
    return columns, sources


def _rows_of(layout: Layout, block: Block, sources: dict[int, int], width: int) -> list[Row]:
    grid, rows = layout.grid, []
    moved = {place: source for place, source in sources.items() if place != source}
    lengths = Counter(len(grid.rows[row]) for row in block.rows)
    usual = max([block.width, *(length for length, _ in lengths.most_common(1))])
    for row in block.rows:
        cells, fault = grid.rows[row], grid.broken_rows.get(row, "")
        overflows = len(cells) > block.width and not all(map(is_blank, cells[block.width :]))
        if grid.separator and (overflows or (grid.separator == "," and len(cells) > usual)):
            fault = fault or _RAGGED
        cells = cells + [""] * (MOST_COLUMNS if moved or block.beside else width - len(cells))
        if moved or block.beside:
            cells = [cells[sources[place]] if place in sources else "" for place in range(width)]
        rows.append(Row(row + 1, cells, fault, moved, layout.turned))
    return rows


def _words(cells: Cells) -> str:
    filled = (cell for cell in cells if not is_blank(cell))
    return " ".join(f"{cell:g}" if isinstance(cell, float) else str(cell) for cell in filled)


def _columns(
    layout: Layout, headings: list[tuple[str, int]], vocabulary: Vocabulary, notes: list[str]
) -> list[Column]:
    names = [in_english(_row_name(at + 1)) if layout.turned else column_name(at) for _, at in headings]
    texts = [heading or unnamed(name) for (heading, _), name in zip(headings, names, strict=True)]
    if layout.turned and vocabulary.meaning(texts[0]) is None:
        texts[0] = vocabulary.record_name  # the sheet's first row names its records
    plain = zip(texts, vocabulary.meanings(texts, names), strict=True)
    texts = [with_notes(text, meaning, notes[:MOST_NOTES]) for text, meaning in plain]
    texts = vocabulary.noted(texts, vocabulary.meanings(texts, names), notes)
    meanings = vocabulary.meanings(texts, names)
    return [Column(place, *column) for place, column in enumerate(zip(texts, meanings, names, strict=True))]


def _with_translations(columns: list[Column], sources: list[int], layout: Layout) -> list[Column]:
    """The columns, each with its heading as it is written. `sources` are the sheet's columns, by place."""
    records = {row for block in layout.blocks for row in block.rows}
    others = [cells for row, cells in enumerate(layout.grid.rows) if row not in records]

    def as_written(column: Column) -> Column:
        for cell in marks_in([cells[sources[column.place] :][:1] for cells in others]):
            above, found, rest = column.heading.rpartition(unmarked(cell))
            if found:
                return column._replace(translated=above + " ".join(cell.split()) + rest)
        return column

    return list(map(as_written, columns))


def _sort_rows(rows: list[Row], columns: list[Column]) -> tuple[list[Row], list[Row], list[Row]]:
    """The records, the notes and the totals."""
    numeric = {column.place for column in columns if column.numeric}
    unsummed = {column.place for column in columns if column.kind in _UNSUMMED}
    sample = [row.cells for row in rows[:50] if not is_note(row.cells, numeric)]
    first = [cells for cells in sample if not is_total(cells, set(), unsummed)][:1]
    names = [column.place for column in columns if column.field_name == _NAMES_A_RECORD]
    usual = {place for cells in first for place in numeric if not is_blank(cells[place])}
    records: list[Row] = []
    notes: list[Row] = []
    totals: list[Row] = []
    for row in rows:
        if is_note(row.cells, numeric) and not any(is_designation(row.cells[place]) for place in names):
            notes.append(row)
        elif is_total(row.cells, usual, unsummed):
            totals.append(row)
        else:
            records.append(row)
    return records, notes, totals


def _titles(layout: Layout, others: list[Row]) -> list[str]:
    """The text of the rows above the first heading, and of these."""
    above = [layout.grid.rows[row] for row in layout.outside]
    titles = map(_words, [*above, *(row.cells for row in sorted(others, key=lambda row: row.number))])
    return [title for title in titles if title and not title.startswith("sep=")]


def _table(name: str, grid: Grid, vocabulary: Vocabulary, others: list[str]) -> Table:
    layout = lay_out(grid, vocabulary)
    _fill_merged(layout.grid, {row for block in layout.blocks for row in block.rows})
    headings, sources = _places(layout)
    check_size(sum(len(block.rows) for block in layout.blocks), len(headings))
    rows: list[Row] = []
    for block, own in zip(layout.blocks, sources, strict=True):
        rows += _rows_of(layout, block, own, len(headings))
    rows, notes, totals = _sort_rows(rows, _columns(layout, headings, vocabulary, []))
    if len(rows) > MOST_ROWS:
        raise FileError(phrase("has more rows than the limit of {most}; split it", most=Limit(MOST_ROWS)))
    titles = _titles(layout, notes + totals)
    columns = [
        column
        for column in _columns(layout, headings, vocabulary, _titles(layout, notes))
        if headings[column.place][0] or not all(map(is_blank, column.cells(rows)))
    ]
    if marks_in(grid.rows):
        columns = _with_translations(columns, [source for _, source in headings], layout)
    is_hidden = dict.fromkeys(layout.grid.struck_rows, False) | dict.fromkeys(layout.grid.hidden_rows, True)
    left_out = [(row, is_hidden[row.number - 1]) for row in rows if row.number - 1 in is_hidden]
    rows = [row for row in rows if row.number - 1 not in is_hidden]
    warnings, form = list(map(phrase, grid.warnings)), phrase(grid.form)
    for column in columns:
        if column.meaning and headings[column.place][1] in layout.grid.hidden_columns:
            warnings.append(
                phrase("Column {column} is hidden, and was read all the same.", column=column.words)
            )
    if layout.turned:
        form = phrase("{form}, with a record in each column", form=form)
    decimal = _decimal(rows, columns, grid.separator)
    return Table(name, form, titles, columns, rows, decimal, others, grid.separator, left_out, warnings)


def _score(rows: list[Cells], vocabulary: Vocabulary) -> int:
    top = english_rows(rows[:HEADING_WITHIN])
    return max(best_score(top, vocabulary), labels_score(top, vocabulary))


def read_sheets(source: Source, vocabulary: Vocabulary, encoding: str | None = None) -> list[Grid]:
    return list(read_grids(source, lambda rows: _score(rows, vocabulary), encoding))


def _no_such_sheet(sheet: str, names: list[str]) -> InputError:
    if not names:
        return InputError("sheet", filled("there is no sheet '{name}'; the file has none", name=sheet))
    words = N_("there is no sheet '{name}'; the file has {names}")
    return InputError("sheet", filled(words, name=sheet, names=comma().join(names)))


def find_table(name: str, grids: list[Grid], vocabulary: Vocabulary, sheet: str | None = None) -> Table:
    """The table that names the most fields: on the sheet asked for, or else on any that is not hidden.

    Where no heading is known it is the longest table, whose columns the user or its cells may still explain.
    """
    scores = {grid.name: _score(grid.rows, vocabulary) for grid in grids}
    if sheet is None:
        wanted = [grid for grid in grids if not grid.hidden]
    else:
        wanted = [grid for grid in grids if grid.name.casefold() == sheet.casefold()]
        if not wanted:
            raise _no_such_sheet(sheet, list(filter(None, scores)))
    best = max(wanted, key=lambda grid: scores[grid.name], default=None)
    faults = {grid.name: grid.fault for grid in wanted if grid.fault}
    if best is None or scores[best.name] == 0:
        hidden = [grid.name for grid in grids if grid.hidden and scores[grid.name] and sheet is None]
        headed = [grid for grid in wanted if has_labels(grid, vocabulary)]
        if faults or hidden or not headed:
            hint = phrase("Put one above the figures")
            if hidden:
                hint = phrase("The hidden sheet '{name}' has some: name it with --sheet", name=hidden[0])
            words = N_("'{file}' has no row of known headings, such as {examples}. {hint}")
            cause = filled(words, file=name, examples=vocabulary.examples, hint=hint)
            raise next(iter(faults.values()), InputError("file", cause))
        best = max(headed, key=lambda grid: len(grid.rows))
    alike = min(scores[best.name], 3)
    others = [grid.name for grid in grids if grid is not best and grid.rows and scores[grid.name] >= alike]
    table = _table(name, best, vocabulary, others)
    for faulty, fault in faults.items():
        table.warnings.append(phrase("Sheet '{name}' was not read: {cause}.", name=faulty, cause=fault.words))
    return table
