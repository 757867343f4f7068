"""From a file to a drive list: its sheet, its table, and the choices that a result workbook remembers."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from hublock.catalogue.index import Catalogue
from hublock.duty.fields import FIELDS
from hublock.duty.reading import read_values
from hublock.errors import InputError, UnknownColumns
from hublock.language import N_
from hublock.lists.cells import column_option, is_filled, text_of
from hublock.lists.drives import machine_columns
from hublock.lists.drives.choices import CHOICES_SHEET, HEADINGS, READING_HEADINGS, READING_SHEET, TYPED_ROW
from hublock.lists.drives.headings import LIST_FIELDS, QUANTITY, TAG
from hublock.lists.drives.machine_columns import Naming
from hublock.lists.drives.machine_rows import Machines
from hublock.lists.drives.misleading_headings import as_cells_show, with_row_names
from hublock.lists.drives.parts_lists import with_names_column
from hublock.lists.drives.running import DriveList
from hublock.lists.drives.unread import unread_columns
from hublock.lists.drives.vocabulary import DriveVocabulary, choice_names
from hublock.lists.results import order
from hublock.lists.results.columns import COLUMNS
from hublock.lists.results.outputs import DRIVES_SHEET, GUIDE_HEADINGS, GUIDE_SHEET
from hublock.lists.translated import (
    restore_marks,
    restore_sheet_mark,
    with_english_keywords,
    with_rewording_doubted,
)
from hublock.quantities.fields import is_blank
from hublock.quantities.reading import Decimal, Habits
from hublock.quantities.writing import Units, filled, phrase
from hublock.selection.filters import Filters
from hublock.selection.ranking.order import Prefer
from hublock.selection.ranking.ranker import Ranker
from hublock.selection.ranking.shortlist import Shortlister
from hublock.tables.files import Source
from hublock.tables.grid import Grid
from hublock.tables.headings import Meaning
from hublock.tables.marks import marks_in, unmarked
from hublock.tables.table import Table, find_table, read_sheets
from hublock.tables.unit_columns import unit_columns
from hublock.tables.wording import comma
from hublock.tables.writing import TRANSLATION_SHEET

# Our sheets beside that of the drives, each by the heading whose mark tells it under a translated name.
_OUR_SHEETS = {
    order.TELLING_HEADING: order.SHEET,
    READING_HEADINGS[0]: READING_SHEET,
    HEADINGS[0]: CHOICES_SHEET,
    GUIDE_HEADINGS[1]: GUIDE_SHEET,
    TRANSLATION_SHEET: TRANSLATION_SHEET,
}
_LABELS = [field.label for field in LIST_FIELDS.values()]
_RESULT_HEADINGS = [column.heading for column in COLUMNS]
_TO_TYPE = {
    "placeholder": "FIELD",
    "fields": "tag, part, shaft, torque, power, speed, ignore",
    "example": "torque kNm",
}
_MOST_SHOWN = 30  # columns, in a refusal
_TYPABLE = re.compile(r'[^"$`!%\\]{1,60}')  # between double quotes, in any shell


def _without_old_results(table: Table, vocabulary: DriveVocabulary) -> Table:
    """The table without an earlier run's columns, so that a workbook of results can be run again."""
    old = vocabulary.old_results([column.heading for column in table.columns])
    if not old:
        return table
    columns = [column for index, column in enumerate(table.columns) if index not in old]
    rows = [row for row in table.rows if not all(is_blank(row.cells[column.place]) for column in columns)]
    return replace(table, columns=columns, rows=rows)


def _translated_sheet(grid: Grid) -> str:
    """The English name of a translated sheet of ours; empty for any other."""
    return next(filter(None, map(_OUR_SHEETS.get, map(unmarked, marks_in(grid.rows)))), "")


def _rows_of(sheet: str, grids: list[Grid]) -> list[list[str]]:
    """The first two cells of each row under the headings of one of our sheets, in whatever language."""
    ours = (grid for grid in grids if (_translated_sheet(grid) or grid.name) == sheet)
    rows = (cells for grid in ours for cells in grid.rows[1:] if len(cells) > 1)
    return [[unmarked(text_of(cells[0])), text_of(cells[1])] for cells in rows]


def _without_our_sheets(grids: list[Grid]) -> list[Grid]:
    """The sheets on which to look for drives."""
    if any(grid.name == DRIVES_SHEET for grid in grids):
        grids = [grid for grid in grids if grid.name not in _OUR_SHEETS.values()]
    return [grid for grid in grids if not _translated_sheet(grid)] or grids


def _table(name: str, grids: list[Grid], vocabulary: DriveVocabulary, sheet: str | None) -> Table:
    table = _without_old_results(find_table(name, grids, vocabulary, sheet), vocabulary)
    return with_english_keywords(table, LIST_FIELDS.values())


def _find_drives(
    name: str, grids: list[Grid], vocabulary: DriveVocabulary, sheet: str | None, defaults: Mapping[str, Any]
) -> tuple[Table, Naming | None]:
    """The table of drives, and the column that names their machines.

    A list that speaks of machines is laid out again: their columns bear on its notes and decimals.
    """
    table = _table(name, grids, vocabulary, sheet)
    with_machines = machine_columns.with_machine_meanings(table, vocabulary.chosen)
    of_machines = filter(machine_columns.is_of_machine, with_machines.columns)
    given = [column for column in of_machines if is_filled(column, table)]
    naming = machine_columns.find_naming(table, given, vocabulary.chosen)
    vocabulary.with_machines = machine_columns.speaks_of_machines(given, naming, defaults)
    if vocabulary.with_machines:
        table = _table(name, grids, vocabulary, sheet)
        table = machine_columns.with_machine_meanings(table, vocabulary.chosen)
    else:
        table = with_machines.with_meanings({column.place: None for column in given})
    if naming and naming.ours:  # the plant's own column stays what it was, which is often the tag
        table = table.with_meanings({naming.column.place: Meaning(FIELDS["machine"])})
    return with_rewording_doubted(as_cells_show(table, vocabulary), vocabulary, _LABELS), naming


def _unknown_columns(table: Table) -> UnknownColumns:
    """The refusal of a list with no column to use: the columns found, and the options that name them."""
    named = list(zip(choice_names([column.heading for column in table.columns]), table.columns, strict=True))
    options = (
        column_option(name if _TYPABLE.fullmatch(name) else column.name, column.field_name or "FIELD")
        for name, column in named[:_MOST_SHOWN]
    )
    words = N_(
        "'{file}' has no column for a shaft, a load or a part, among {columns}. "
        "Say what they are with {options}. "
        "For each {placeholder} put {fields} or another field of the duty, "
        "with its unit if the heading has none, as in {example}"
    )
    labels = comma().join(column.label[:60] for column in table.columns[:_MOST_SHOWN])
    cause = phrase(words, file=table.name, columns=labels, options=" ".join(options), **_TO_TYPE)
    return UnknownColumns("file", cause.text(), tuple((name, column.label) for name, column in named))


def read_drives(
    source: Source,
    catalogue: Catalogue,
    filters: Filters,
    defaults: Mapping[str, object],
    units: Units = "mm",
    sheet: str | None = None,
    decimal: Decimal | None = None,
    encoding: str | None = None,
    choices: Mapping[str, str] | None = None,
    prefer: Prefer = "best",
) -> DriveList:
    """The drive list in a file.

    `defaults` are duty fields as typed, for the cells that are empty. `choices` say what columns are.
    """
    values = read_values(defaults, Habits(inch=units == "inch"))
    choices = {unmarked(heading): choice for heading, choice in (choices or {}).items()}
    grids = read_sheets(source, DriveVocabulary(choices), encoding)
    for grid in grids:
        restore_marks(grid, _LABELS, _RESULT_HEADINGS)
    restore_sheet_mark(grids, HEADINGS)
    remembered = {heading: choice for heading, choice in _rows_of(CHOICES_SHEET, grids) if choice}
    vocabulary = DriveVocabulary(remembered | choices, _RESULT_HEADINGS)
    typed = any(what == TYPED_ROW[0] for what, _ in _rows_of(READING_SHEET, grids))
    grids = _without_our_sheets(grids) if sheet is None else grids
    table, naming = _find_drives(source.name, grids, vocabulary, sheet, values)
    table = with_names_column(table, catalogue, vocabulary.chosen)
    if unmet := [heading for heading in choices if heading not in vocabulary.met]:
        headings = comma().join(f"'{column.heading[:40]}'" for column in table.columns[:_MOST_SHOWN])
        words = N_("no column is headed '{heading}'. The headings are {headings}")
        raise InputError("column", filled(words, heading=unmet[0][:60], headings=headings))
    if not any(column.meaning and column.meaning.field not in (TAG, QUANTITY) for column in table.columns):
        raise _unknown_columns(table)
    if not table.rows:
        words = N_("'{file}' has headings, but no rows under them")
        if table.left_out:
            words = N_("'{file}' has headings, but all hidden or struck through")
        raise InputError("file", filled(words, file=source.name))
    if decimal:
        table = replace(table, decimal=decimal, decimal_given=True)
    elif typed and table.decimal == "unknown":
        table = replace(table, decimal="typed")
    beside = unit_columns(table, vocabulary, vocabulary.chosen)
    settled = {found.column.place for found in beside} | vocabulary.chosen.keys()
    unread = unread_columns(table, vocabulary, settled)
    machines = Machines(table, naming, values, settled) if vocabulary.with_machines else None
    table = with_row_names(table, settled)  # last, so that its words are still doubted
    lister = Shortlister(Ranker(catalogue, filters, prefer))
    return DriveList(table, lister, values, units, vocabulary.chosen, beside, unread, machines)
