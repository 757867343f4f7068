"""The user's own cells in a list of results, written so that the next run reads from them what this one did.

The danger is a figure such as 1.748, whose mark may be decimal or may part thousands.
"""

import re

from hublock.errors import InputError
from hublock.lists.cells import text_of
from hublock.lists.drives.outcome import ERROR, Outcome
from hublock.quantities.reading import Habits, read_quantity
from hublock.tables.table import Column, Table
from hublock.tables.writing import Dialect, usual_dialect

_TWO_WAY_FIGURE = re.compile(r"(?<![\d.,])(?<!\d[^\w\n:/=-])([1-9]\d{0,2})([.,])(\d{3})(?![\d.,])")
_PLAIN_NUMBER = {mark: re.compile(rf"-?\d{{1,15}}([{mark}]\d{{1,15}})?", re.ASCII) for mark in ".,"}
_ANY_MARK = re.compile(r"[.,]\d")
_WHOLE_NUMBER = re.compile(r"-?\d{1,15}", re.ASCII)


def _has_typed_marks(table: Table) -> bool:
    cells = (cell for column in table.columns if column.numeric for cell in column.cells(table.rows))
    return any(isinstance(cell, str) and _ANY_MARK.search(cell) for cell in cells)


def dialect_of(table: Table) -> Dialect:
    """The list's separator and decimal mark. Semicolons go with commas, unless it shows otherwise.

    A workbook has neither, and gets the language's; unless its typed figures would then read otherwise.
    """
    if not table.separator and table.decimal != "," and usual_dialect() != Dialect():
        return Dialect() if _has_typed_marks(table) else usual_dialect()
    if table.decimal == "," or (table.separator == ";" and table.decimal != "."):
        return Dialect(table.separator or ";", ",")
    return Dialect(table.separator or ",", ".")


class OwnCells:
    """Gives each row's own cells, as they are to be written."""

    def __init__(self, table: Table, columns: list[Column], inch: bool, as_csv: bool) -> None:
        self._table, self._inch, self._as_csv = table, inch, as_csv
        self._places = [column.place for column in columns]
        self._figures = [(index, column) for index, column in enumerate(columns) if column.numeric]
        self._names = [index for index, column in enumerate(columns) if column.meaning and not column.numeric]
        marks = [(mark, column) for _, column in self._figures for mark in self._two_way_marks(column)]
        self._two_way_places = {column.place for _, column in marks}
        stays_open = not all(self._parts_thousands(mark, column) for mark, column in marks)
        # A figure that stays open is read by the list's other decimals, so those must stay as typed too.
        self._number = _WHOLE_NUMBER if stays_open else _PLAIN_NUMBER.get(table.decimal, _WHOLE_NUMBER)
        # Stored numbers as text, and the cells of a ragged row, may show a mark where the list showed none.
        self._may_gain_mark = as_csv or any(row.fault for row in table.rows)

    def _two_way_marks(self, column: Column) -> set[str]:
        typed = "\n".join(cell for cell in column.cells(self._table.rows) if isinstance(cell, str))
        return {figure[2] for figure in _TWO_WAY_FIGURE.finditer(typed)}

    def _parts_thousands(self, mark: str, column: Column) -> bool:
        """Whether the mark parts thousands. Never in a length: 1.938 in is a decimal in any list."""
        return {mark, self._table.decimal} == {".", ","} and column.kind != "length"

    def _is_refused(self, text: str, column: Column) -> bool:
        kind = "number" if column.kind == "count" else column.kind
        habits = Habits(self._table.decimal, column.meaning.unit if column.meaning else None, self._inch)
        try:
            read_quantity("", text, kind, habits)
        except InputError:
            return True
        return False

    def _typed_figure(self, cell: str, column: Column, in_error: bool) -> object:
        if column.place in self._two_way_places and (figure := _TWO_WAY_FIGURE.search(cell)):
            if self._parts_thousands(figure[2], column):
                cell = cell[: figure.start(2)] + cell[figure.end(2) :]
            elif in_error and self._may_gain_mark and self._is_refused(text_of(cell), column):
                return cell if cell.endswith("?") else f"{cell} ?"
            else:
                return cell
        if not self._as_csv and self._number.fullmatch(text := cell.strip()):
            return float(text.replace(",", "."))
        return cell

    def of(self, outcome: Outcome) -> list[object]:
        """The row's cells. A question mark keeps one an error, where it would read as good next time."""
        row, in_error = outcome.row, outcome.verdict == ERROR
        written = row.translated or row.cells
        cells = [written[place] for place in self._places]
        for index, column in self._figures:
            cell = cells[index]
            if cell and isinstance(cell, str):
                cells[index] = f"{cell} ?" if row.fault else self._typed_figure(cell, column, in_error)
        if self._as_csv:
            for index in self._names:
                if isinstance(cells[index], float):  # a tag such as 1.101 is no figure
                    cells[index] = text_of(cells[index])
        return cells
