"""From a table's cells to values, with errors that name the cell and the cause."""

import datetime
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from hublock.duty.asked import FREQUENT, RARE
from hublock.duty.doubts import Ambiguity
from hublock.duty.reading import Read, field_for, read_field
from hublock.errors import InputError
from hublock.language import N_, gettext
from hublock.quantities.fields import Field
from hublock.quantities.reading import Habits
from hublock.quantities.units import Unit
from hublock.quantities.writing import Phrase, filled, parted_by_commas, phrase, plural, unit_name
from hublock.tables.grid import Flaw
from hublock.tables.headings import Meaning, has_unit
from hublock.tables.table import Column, Row, Table
from hublock.tables.unit_columns import UnitColumn
from hublock.tables.wording import as_words


def _in_any_case(*words: str) -> set[str]:
    return {spelt for word in words for spelt in (word, word.lower(), word.upper(), word.capitalize())}


_BLANK = _in_any_case("", "-", "--", "–", "—", "/", "－", "n/a", "n.a.", "k.A.", "none", "nil", "无")
DIRECT = _in_any_case("direct", "direct drive", "direkt", "directo", "diretto", "direto", "直联", "直连")
_MONTH = "jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz]"
_DATE = re.compile(rf"(?:^|[\d .-])(?:{_MONTH})|\d[月年]|^\d+([./-])\d+\1\d{{2,}}(?: .*)?$", re.IGNORECASE)
_IS_A_DATE = N_(
    "the spreadsheet has made a date or time of it, perhaps from a fraction or ratio; type it again as text"
)
_MOMENTS = (datetime.date, datetime.time, datetime.timedelta)
_PLACES = {
    # Translators: {name} is a field's label, such as Torque or Speed. "{name}, at the motor" will do.
    "motor": N_("{name} of the motor"),
    "output": N_("{name} of the output"),
    "shaft": N_("{name} of this shaft"),
}
PERCENT = Unit("number", 0.01)  # of a peak factor
SAME = 1.005  # the ratio within which two figures are one, but for rounding
MOST_NAMED = 50  # titles, or rows left out
REMEMBERED = 1024  # different cells of a column: a long list repeats its shafts, speeds and materials
_DECIMALS = {".": N_("decimal point"), ",": N_("decimal comma")}
_LEFT_OUT = {
    True: N_("Left out, since it is hidden: {row}, {cells}"),
    False: N_("Left out, since it is struck through: {row}, {cells}"),
}


class Found(NamedTuple):
    """The value of one cell, with where it stands and what that column means."""

    column: Column
    meaning: Meaning
    value: Any


@dataclass
class RowReading:
    """What the cells of one row say."""

    row: Row
    inch: bool = False
    found: dict[str, list[Found]] = field(default_factory=dict)  # by the name of the field
    remarks: list[Phrase] = field(default_factory=list)
    doubts: list[tuple[Column, Phrase]] = field(default_factory=list)
    ambiguities: list[Ambiguity] = field(default_factory=list)
    reverses: bool = False
    # A machine's cells that cannot be read. They matter only in a row that has that machine.
    faults: list[tuple[Column, InputError]] = field(default_factory=list)

    def add(self, found: Found, read: Read, doubt: str) -> None:
        self.found.setdefault(found.meaning.field.name, []).append(found)
        if read.remark:
            label = phrase(found.meaning.field.label)
            self.remarks.append(phrase("{label}: {remark}.", label=label, remark=read.remark))
        if read.ambiguity:
            self.ambiguities.append(read.ambiguity)
        if doubt:
            self.doubts.append((found.column, phrase(doubt)))
        self.reverses |= read.reverses

    def agreed(self, found: list[Found], within: float = SAME) -> Found:
        """The largest of figures that must agree, within this ratio."""
        first = found[0]
        if len(found) == 1:
            return first
        for other in found[1:]:
            low, high = sorted((first.value, other.value))
            if low != high and not (isinstance(high, float) and high <= within * low):
                words = N_("disagrees with column {column}, which is also for the field {label}")
                cause = filled(words, column=first.column.words, label=phrase(first.meaning.field.label))
                raise cell_error(self.row, other.column, cause)
        return max(found, key=lambda figure: figure.value)


def text_of(cell: object) -> str:
    """A cell as text, without the apostrophe that keeps text from becoming a formula."""
    if isinstance(cell, str):
        text = cell.strip()
        return text[1:] if text[:2] in ("'=", "'+", "'-", "'@") else text
    if isinstance(cell, Flaw):
        return cell.shown
    return f"{cell:.15g}" if isinstance(cell, float) else "" if cell is None else str(cell)


def is_empty(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and cell.strip() in _BLANK)


def filled_cells(column: Column, rows: Sequence[Row]) -> Iterator[object]:
    return (cell for cell in column.cells(rows) if not is_empty(cell))


def is_filled(column: Column, table: Table) -> bool:
    return any(True for _ in filled_cells(column, table.rows))


def holds_only(column: Column, table: Table, test: Callable[[object], object]) -> bool:
    """Whether the column has any filled cells, and all of them pass the test."""
    return is_filled(column, table) and all(map(test, filled_cells(column, table.rows)))


def cell_error(row: Row, column: Column, cause: str) -> InputError:
    cell, heading = row.cell_name(column.place), as_words(column.written)
    return InputError(filled("cell {cell} ({heading})", cell=cell, heading=heading), cause)


def error_text(error: InputError) -> str:
    """A row's error: where it lies, and its cause."""
    return filled("{label}: {value}", label=error.field, value=error.cause)


def column_option(heading: str, choice: str) -> str:
    """What to type, to say what a column is."""
    return f'--column "{heading}={choice}"'


def about_column(column: Column, why: Phrase) -> Phrase:
    return phrase("Column {column}: {why}.", column=column.words, why=why)


def stand_ins_of(field: Field) -> dict[str, str]:
    """The words that stand for a value of this field, or for an empty cell."""
    words = dict.fromkeys(_BLANK, "")
    if field.kind == "ratio":
        words |= dict.fromkeys(DIRECT, "1")
    if field.kind == "flag":
        words |= dict.fromkeys(_in_any_case("none", "无"), "no")
    if field.name == "reversing":
        words |= dict.fromkeys(_in_any_case("reversing", "reversible"), "yes")
    if field.name == "peaks":
        words |= dict.fromkeys(_in_any_case("often", "häufig", "oft", "频繁", "经常"), FREQUENT)
        words |= dict.fromkeys(_in_any_case("seldom", "selten", "偶尔", "很少"), RARE)
    return words


class _ColumnReader:
    """Reads the cells of one column. What does not depend on the row is settled here, once."""

    def __init__(
        self, column: Column, meaning: Meaning, habits: Habits, stand_ins: dict[str, str], choice: str
    ) -> None:
        self.column, self.meaning, self._choice = column, meaning, choice
        self._as_typed, self._as_stored = habits, habits._replace(decimal=".", sure=True)
        self._stand_ins = stand_ins_of(meaning.field) | stand_ins
        in_inches = habits.inch and meaning.field.kind == "length" and not meaning.reworded
        self.doubt = "" if in_inches or meaning.field.kind == "text" else meaning.doubt
        self.read = lru_cache(REMEMBERED, typed=True)(self._read)

    def __getstate__(self) -> dict[str, object]:
        return vars(self) | {"read": self._read}  # a cache cannot be pickled

    def text(self, cell: object) -> str:
        """What the cell stands for; empty if nothing."""
        text = text_of(cell)
        return self._stand_ins.get(text, text)

    def _read(self, cell: object, unit_beside: Unit | None) -> tuple[Found, Read] | None:
        """None for an empty cell. An error has only its cause, since the row is not known here."""
        text = self.text(cell)
        if not text:
            return None
        meaning, habits = self.meaning, self._as_typed if isinstance(cell, str) else self._as_stored
        if unit_beside:
            habits = habits._replace(unit=unit_beside)
        if meaning.field.name == "tightening":
            meaning = meaning._replace(field=field_for(meaning.field, text))
        if meaning.field.kind == "text" and (meaning.field.name == "tag" or not isinstance(cell, Flaw)):
            return Found(self.column, meaning, text), Read(text)
        if isinstance(cell, Flaw):
            raise InputError("", gettext(cell.cause))
        if isinstance(cell, _MOMENTS):
            raise InputError("", gettext(_IS_A_DATE))
        read = self._read_text(meaning.field, text, habits)
        if meaning.field.reverses and "±" in self.column.heading:
            read = read._replace(reverses=True)
        return Found(self.column, meaning, read.value), read

    def _read_text(self, field: Field, text: str, habits: Habits) -> Read:
        if self.meaning.unit_text and not self.meaning.unit and text[-1].isdigit():
            words = N_("'{unit}' in the heading is not a unit of the field {label}")
            cause = phrase(words, unit=as_words(self.meaning.unit_text), label=phrase(field.label))
            if self._choice:
                option = column_option(self.column.heading, f"{self._choice} UNIT")
                cause = phrase("{cause}; name one with {option}", cause=cause, option=option)
            raise InputError("", cause.text())
        try:
            return read_field(field, text, habits)
        except InputError:
            if self.column.numeric and _DATE.search(text[:40]):
                cause = phrase("'{text}': {cause}", text=text[:40], cause=phrase(_IS_A_DATE))
                raise InputError("", cause.text()) from None
            raise


class CellReader:
    """Reads the rows of a table."""

    def __init__(
        self,
        table: Table,
        inch: bool = False,
        unit_columns: Sequence[UnitColumn] = (),
        stand_ins: Mapping[int, dict[str, str]] | None = None,
        choice_for: Callable[[Meaning], str] | None = None,
    ) -> None:
        """`stand_ins` are further words for a column's values, by its place.

        `choice_for` gives what `--column` calls a meaning, for a table that has that option.
        """
        self._inch, self._unit_columns = inch, unit_columns
        self._readers = [
            _ColumnReader(
                column,
                column.meaning,
                Habits(table.decimal, column.meaning.unit, inch, table.decimal_given),
                (stand_ins or {}).get(column.place, {}),
                choice_for(column.meaning) if choice_for else "",
            )
            for column in table.columns
            if column.meaning and column.field_name != "machine"
        ]

    def _units_beside(self, read: RowReading) -> dict[int, Unit]:
        """The units that other cells of the row give, by the place of the figure."""
        units: dict[int, Unit] = {}
        for beside in self._unit_columns:
            spelling = text_of(read.row.cells[beside.column.place])
            if spelling not in _BLANK:
                served = beside.serves(spelling, read.row)
                units |= served
                if not served and beside.matters(spelling, read.row):
                    why = phrase("the unit '{unit}' was not applied to any figure", unit=spelling[:20])
                    read.doubts.append((beside.column, why))
        return units

    def read(self, row: Row) -> RowReading:
        if row.fault:
            raise InputError(row.name.text(), gettext(row.fault))
        read = RowReading(row, self._inch)
        units = self._units_beside(read)
        for reader in self._readers:
            column, meaning = reader.column, reader.meaning
            cell, unit = row.cells[column.place], units.get(column.place)
            if unit and meaning.unit and meaning.unit != unit and reader.text(cell):
                cause = gettext("its heading gives one unit, and the cell beside it another")
                raise cell_error(row, column, cause)
            try:
                if understood := reader.read(cell, unit):
                    read.add(*understood, reader.doubt)
            except InputError as error:
                if meaning.field.group != "machine":
                    raise cell_error(row, column, error.cause) from None
                read.faults.append((column, cell_error(row, column, error.cause)))
        return read


def read_as(meaning: Meaning, name: Phrase, inch: bool) -> Phrase:
    """What a column was taken for, in words. `name` is what to call its field."""
    field, unit = meaning.field, as_words(meaning.unit_text)
    if meaning.place in _PLACES:
        name = phrase(_PLACES[meaning.place], name=name)
    if not has_unit(field) or field.kind == "percent":
        return name
    if meaning.unit_text and meaning.unit:
        return phrase("{name} [{unit}]", name=name, unit=unit)
    if meaning.unit_text:
        return phrase("{name}, but '{unit}' is not a known unit", name=name, unit=unit)
    if field.kind == "force" or (inch and field.kind not in ("length", "speed", "angle", "slope")):
        return phrase("{name}, with a unit in each cell", name=name)
    usual = phrase("rpm") if field.kind == "speed" else unit_name(field.kind, "inch" if inch else "mm")
    return phrase("{name} [{unit}, unless a cell has a unit]", name=name, unit=usual)


def _some(lines: list[Phrase], and_more: str) -> list[Phrase]:
    more = len(lines) - MOST_NAMED
    return lines if more <= 0 else [*lines[:MOST_NAMED], phrase(and_more, number=more)]


def file_remarks(table: Table) -> list[Phrase]:
    """How the file as a whole was read, and what of it was not."""
    decimal = [phrase(_DECIMALS[table.decimal])] if table.decimal in _DECIMALS else []
    form = parted_by_commas([table.form, *decimal, plural("{count} row", "{count} rows", len(table.rows))])
    titles = [phrase("Outside the table, and not read: {text}", text=title[:200]) for title in table.titles]
    left_out = [
        phrase(
            _LEFT_OUT[hidden], row=row.name, cells=", ".join(filter(None, map(text_of, row.cells[:3])))[:80]
        )
        for row, hidden in table.left_out
    ]
    other_sheet = N_("Sheet '{name}' looks like such a table too, and was not read.")
    return [
        phrase("{label}: {remark}.", label=table.name, remark=form),
        *table.warnings,
        *_some(titles, N_("And {number} more titles, notes or totals.")),
        *_some(left_out, N_("And {number} more hidden or struck rows.")),
        *(phrase(other_sheet, name=name) for name in table.other_sheets),
    ]
