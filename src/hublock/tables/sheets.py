"""What the readers of workbooks share: a sheet's cells are gathered within the limits, and made a grid."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple

from hublock.language import N_
from hublock.quantities.fields import is_blank
from hublock.quantities.writing import in_english, phrase
from hublock.tables.grid import (
    MOST_CELLS,
    MOST_COLUMNS,
    NO_VALUE,
    FileError,
    Flaw,
    Grid,
    Merged,
    Rows,
    check_size,
    column_name,
)
from hublock.tables.number_formats import GENERAL, NumberFormat
from hublock.tables.wording import Limit

MOST_CELLS_IN_ALL = 2 * MOST_CELLS  # the sheets of one workbook
ROW_COST = 8  # an empty row takes the memory of so many cells
_DIGITS = "0123456789０１２３４５６７８９"
_SHIFTED = {1: str.maketrans(_DIGITS, 2 * "⁰¹²³⁴⁵⁶⁷⁸⁹"), 0: {}, -1: str.maketrans(_DIGITS, 2 * "₀₁₂₃₄₅₆₇₈₉")}


class Strike(Enum):
    NONE = auto()
    PART = auto()
    WHOLE = auto()


class Style(NamedTuple):
    number_format: NumberFormat = GENERAL
    struck: bool = False

    @property
    def strike(self) -> Strike:
        return Strike.WHOLE if self.struck else Strike.NONE


class Run(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    struck: bool | None  # None where the cell's own font holds
    shift: int = 0  # 1 where it is raised, and -1 where it is lowered


def joined(runs: Sequence[Run]) -> str:
    """The text of a cell. Digits that are raised or lowered beside other text stay so.

    >>> joined([Run("45", None), Run("1", None, shift=1)])
    '45¹'
    """
    if len({run.shift for run in runs if run.text.strip()}) < 2:
        return "".join(run.text for run in runs)
    return "".join(run.text.translate(_SHIFTED[run.shift]) for run in runs)


def strike_of(runs: Iterable[Run], cell_struck: bool) -> Strike:
    struck = {cell_struck if run.struck is None else run.struck for run in runs if run.text.strip()}
    if True not in struck:
        return Strike.NONE
    return Strike.PART if False in struck else Strike.WHOLE


def _struck_flaw(cell: object, strike: Strike) -> Flaw:
    if isinstance(cell, Flaw):
        return cell
    text = f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    words = N_("'{text}' is struck through; leave only what holds, in plain type")
    if strike is Strike.PART:
        words = N_("'{text}' is partly struck through; leave only what holds, in plain type")
    return Flaw(f"#STRUCK {text}", in_english(phrase(words, text=text[:40])))


class Sheet:
    """A sheet while it is read. Rows and columns count from 0, and a row is as long as its cells need."""

    def __init__(self, name: str, hidden: bool, previous: "Sheet | None") -> None:
        """It has the room that the `previous` one left, so that many vast sheets cannot fill the memory."""
        self.name, self.hidden = name, hidden
        self.rows: Rows = []
        self.width = 0
        self.array_cells = 0
        self.strikes: dict[int, dict[int, Strike]] = {}
        self.merged: list[Merged] = []
        self.hidden_rows: list[range] = []
        self.hidden_columns: list[range] = []
        self.warnings: list[str] = []
        self.fault: FileError | None = None
        self._room: int = MOST_CELLS_IN_ALL
        if previous:
            self._room = previous._room - previous.size - ROW_COST * len(previous.rows)

    @property
    def size(self) -> int:
        return len(self.rows) * self.width

    def reach(self, height: int, width: int) -> None:
        """Have at least so many rows, and allow so many columns."""
        height, width = max(height, len(self.rows)), max(width, self.width)
        check_size(height, width)
        if height * width > self._room:
            words = N_("has more cells in all its sheets than {most}; split it")
            raise FileError(phrase(words, most=Limit(MOST_CELLS_IN_ALL)))
        self.width = width
        while len(self.rows) < height:
            self.rows.append([])

    def put(self, row: int, column: int, value: object, strike: Strike = Strike.NONE) -> None:
        if row >= len(self.rows) or column >= self.width:
            if column >= MOST_COLUMNS and is_blank(value):
                return
            if column >= MOST_COLUMNS:
                words = N_("has more columns than the limit of {most}; delete stray cells, such as {cell}")
                raise FileError(phrase(words, most=MOST_COLUMNS, cell=f"{column_name(column)}{row + 1}"))
            self.reach(row + 1, column + 1)
        cells = self.rows[row]
        if column >= len(cells):
            cells += [""] * (column + 1 - len(cells))
        cells[column] = value
        if strike is not Strike.NONE and not is_blank(value):
            self.strikes.setdefault(row, {})[column] = strike

    def await_array(self, area: Merged) -> None:
        """Only the first cell of an array holds its formula. The others have no value until one is put."""
        rows, columns = range(area.top, area.bottom + 1), range(area.left, area.right + 1)
        self.reach(rows.stop, columns.stop)
        self.array_cells += len(rows) * max(len(columns), 1)
        if self.array_cells > self.size:
            raise ValueError("arrays overlap")
        for row in rows:
            for column in columns:
                self.put(row, column, NO_VALUE)

    def is_awaited(self, row: int, column: int) -> bool:
        return row < len(self.rows) and column < len(self.rows[row]) and self.rows[row][column] is NO_VALUE

    def attempt(self, read: Callable[[], None]) -> None:
        """Read more of the sheet, unless it has a fault. A new fault stays in the sheet."""
        if self.fault:
            return
        try:
            read()
        except FileError as error:
            # Translators: {cause} is such as "has more cells than the limit of 500". It may follow a colon.
            self.fault = FileError(phrase("sheet '{name}' {cause}", name=self.name, cause=error.words))
        except Exception:  # each library has errors of its own for a damaged file
            self.fault = FileError(phrase("sheet '{name}' is damaged; save a fresh copy", name=self.name))

    def _is_struck(self, row: int) -> bool:
        """Its first filled cell is struck through, and so are most of the others."""
        strikes = self.strikes[row]
        filled = (column for column, cell in enumerate(self.rows[row]) if not is_blank(cell))
        first, *others = [strikes.get(column) is Strike.WHOLE for column in filled] or [False]
        return first and (not others or 2 * sum(others) > len(others))

    def _clip_merged(self) -> None:
        self.merged = [
            Merged(top, min(bottom, len(self.rows) - 1), left, min(right, self.width - 1))
            for top, bottom, left, right in dict.fromkeys(self.merged)
            if top <= bottom and left <= right and top < len(self.rows) and left < self.width
        ]
        area = sum((bottom - top + 1) * (right - left + 1) for top, bottom, left, right in self.merged)
        if area > 2 * self.size:
            raise FileError(phrase("has merged cells that overlap; save a fresh copy"))

    def grid(self, file_type: str) -> Grid:
        form = in_english(phrase("{format} workbook, sheet '{name}'", format=file_type, name=self.name))
        self.attempt(self._clip_merged)
        if self.fault:
            return Grid(self.name, [], form, hidden=self.hidden, fault=self.fault)
        struck_rows = frozenset(filter(self._is_struck, self.strikes))
        for row in self.strikes.keys() - struck_rows:
            for column, strike in self.strikes[row].items():
                self.rows[row][column] = _struck_flaw(self.rows[row][column], strike)
        for cells in self.rows:
            cells += [""] * (self.width - len(cells))
        return Grid(
            self.name,
            self.rows,
            form,
            merged=tuple(self.merged),
            hidden=self.hidden,
            hidden_rows=frozenset(_within(self.hidden_rows, len(self.rows))),
            struck_rows=struck_rows,
            hidden_columns=frozenset(_within(self.hidden_columns, self.width)),
            warnings=tuple(dict.fromkeys(self.warnings)),
        )


def _within(spans: list[range], count: int) -> Iterator[int]:
    reached = 0
    for span in sorted(spans, key=lambda span: span.start):
        yield from range(max(span.start, reached), min(span.stop, count))
        reached = max(reached, span.stop)
