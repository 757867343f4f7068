"""The results of a drive list, as a workbook, CSV or JSON; and the template for one."""

import json
from collections.abc import Iterable, Iterator
from typing import IO

from hublock.duty.fields import FIELDS
from hublock.language import N_, English, gettext
from hublock.lists.cells import is_filled, text_of
from hublock.lists.drives import choices
from hublock.lists.drives.headings import PART, QUANTITY, TAG
from hublock.lists.drives.outcome import WORST_FIRST, Outcome
from hublock.lists.drives.running import DriveList, field_words
from hublock.lists.results.columns import COLUMNS, VERDICT, Answer, reason
from hublock.lists.results.order import Order
from hublock.lists.results.own_cells import OwnCells, dialect_of
from hublock.lists.runs import in_runs
from hublock.lists.translated import keyword_cell, keywords_of
from hublock.quantities.fields import Field
from hublock.quantities.writing import Units, filled, unit_name, unit_text
from hublock.tables.headings import has_unit
from hublock.tables.marks import marked
from hublock.tables.table import SAMPLE, Column, Table
from hublock.tables.writing import Sheet, text_width, write_csv, write_xlsx
from hublock.version import __version__
from hublock.views.results import field_text
from hublock.views.words import paragraph, translation_notice, verdict_text

FORMATS = (".xlsx", ".csv", ".json")
# Translators: the name of a sheet, in at most 31 characters
DRIVES_SHEET = N_("Drives")
# Translators: the name of a sheet that explains the template's columns, in at most 31 characters
GUIDE_SHEET = N_("Guide")
GUIDE_HEADINGS = (N_("Column"), N_("Meaning"))
_WIDEST_COLUMN, _WIDEST_FROZEN = 32, 60  # characters; a laptop shows about 170
# The template has these of a machine's columns, after all the others. Its guide lists the rest.
_USUAL_OF_MACHINE = (
    "machine", "pitch_diameter", "belt_speed", "tight_tension", "slack_tension",
    "bearing_centres", "hub_centres",
)  # fmt: skip


def _width(column: Column, table: Table) -> int:
    """The column's width in characters. A heading may wrap between its words."""
    texts = [*column.heading.split(), *(text_of(row.cells[column.place]) for row in table.rows[:SAMPLE])]
    least = min(max(text_width(column.heading) // 2, 6), 14)
    return min(max([least, *map(text_width, texts)]) + 3, _WIDEST_COLUMN)


def _with_tag_in_view(table: Table) -> tuple[list[Column], int]:
    """The columns, and how many to freeze. A tag too far right to be frozen where it is comes first."""
    columns = table.columns
    for index, column in enumerate(columns):
        if column.field_name == TAG.name and is_filled(column, table):
            if sum(_width(before, table) for before in columns[: index + 1]) <= _WIDEST_FROZEN:
                return columns, index + 1
            return [column, *columns[:index], *columns[index + 1 :]], 1
    return columns, 0


def _own_heading(column: Column) -> str:
    """The user's heading as it was written. One that the list lacked is ours, and is translated."""
    return marked(column.written) if isinstance(column.written, English) else column.written


def _drive_sheet(drives: DriveList, outcomes: Iterable[Outcome], order: Order | None = None) -> Sheet:
    """The user's columns, and then ours.

    With an `order` it is a workbook's sheet, and each drive is added to that as its row is written.
    """
    table, units = drives.table, drives.units
    theirs, frozen = _with_tag_in_view(table) if order else (table.columns, 0)
    ours = [column for column in COLUMNS if drives.bends_shafts or not column.for_bending]
    own = OwnCells(table, theirs, units == "inch", as_csv=order is None)
    verdicts = len(theirs) + ours.index(VERDICT)
    said = {verdict: verdict_text(verdict) for verdict in WORST_FIRST}

    def rows() -> Iterator[list[object]]:
        reasons = in_runs((outcome, reason(outcome, units)) for outcome in outcomes)
        for answer in in_runs(Answer.of(outcome, units, why) for outcome, why in reasons):
            if order:
                order.add(answer.outcome, answer.reason)
            cells = own.of(answer.outcome) + [column.cell(answer) for column in ours]
            cells[verdicts] = said[answer.outcome.verdict]
            yield cells

    headings = [*map(_own_heading, theirs)] + [column.heading_in(units) for column in ours]
    widths = [_width(column, table) for column in theirs] + [column.width for column in ours]
    widths[verdicts] = max(widths[verdicts], *(len(text) + 3 for text in said.values()))
    sheet = Sheet(DRIVES_SHEET, headings, in_runs(rows()), widths, len(theirs), verdicts, frozen)
    verdict_of = {text: verdict for verdict, text in said.items()}
    return sheet._replace(verdict_of=verdict_of, notice=translation_notice())


def _first_marked(texts: tuple[str, str]) -> list[str]:
    """Two cells, by the first of which the next run knows them."""
    return [marked(texts[0]), gettext(texts[1])]


def _reading_rows(drives: DriveList) -> Iterator[list[str]]:
    yield from ([gettext("File"), remark] for remark in drives.remarks())
    yield from ([filled("Column {column}", column=label), read] for label, read in drives.columns_read())
    if drives.table.decimal == "typed":
        yield _first_marked(choices.TYPED_ROW)
    for name, value in drives.defaults.items():
        if name in FIELDS:
            shown = field_text(FIELDS[name], value, drives.units)
            yield [
                # Translators: {label} is a field's label. "Default: {label}" will do.
                filled("Default {label}", label=field_words(name)),
                filled("{value}; give it again to run this workbook", value=shown),
            ]
    yield [gettext("Program"), f"hublock {__version__}"]


def _write_workbook(file: IO[bytes], drives: DriveList, outcomes: Iterable[Outcome]) -> None:
    order = Order(drives.table.name)
    sheets = [
        _drive_sheet(drives, outcomes, order),
        order.sheet(),
        Sheet(
            choices.READING_SHEET, _first_marked(choices.READING_HEADINGS), _reading_rows(drives), [42, 90]
        ),
    ]
    if drives.choices:
        headings = _first_marked(choices.HEADINGS)
        sheets.append(Sheet(choices.CHOICES_SHEET, headings, drives.choices.items(), [42, 30]))
    write_xlsx(file, sheets)


def json_pieces(drives: DriveList, outcomes: Iterable[Outcome]) -> Iterator[str]:
    """The answer as JSON: one row on each line, written as it is found."""
    columns = [
        {"heading": column.written, "field": column.field_name or None, "read_as": drives.read_as(column)}
        for column in drives.table.columns
    ]
    yield f'{{"notes": {json.dumps(drives.remarks())},\n"columns": {json.dumps(columns)},\n"rows": ['
    for index, outcome in enumerate(outcomes):
        yield ("," if index else "") + "\n" + json.dumps(outcome.to_dict(), allow_nan=False)
    yield "\n]}\n"


def write_results(file: IO[bytes], suffix: str, drives: DriveList, outcomes: Iterable[Outcome]) -> None:
    if suffix == ".xlsx":
        _write_workbook(file, drives, outcomes)
    elif suffix == ".csv":
        write_csv(file, _drive_sheet(drives, outcomes), dialect_of(drives.table))
    else:
        file.writelines(piece.encode() for piece in json_pieces(drives, outcomes))


def _template_heading(field: Field, units: Units) -> str:
    if not has_unit(field) or field.kind == "percent":
        return marked(field.label)
    unit = unit_name(field.kind, units)
    if unit != unit_text(field.kind, units):  # a language's own spelling might not be read
        unit = "1/min"
    return f"{marked(field.label)} ({'kN' if unit == 'N' else unit})"


def _explained(field: Field) -> str:
    keywords = " | ".join(keyword_cell(field, keyword) for keyword in keywords_of(field))
    return paragraph([gettext(field.help), keywords])


def template(units: Units) -> list[Sheet]:
    """A drive list with two example rows, and a sheet that explains its columns and those to add."""
    fields = [TAG, *(field for field in FIELDS.values() if field.group != "machine"), PART, QUANTITY]
    fields += [FIELDS[name] for name in _USUAL_OF_MACHINE]
    headings = [_template_heading(field, units) for field in fields]
    first, second = (filled("Example {number}", number=number) for number in (1, 2))
    selected: dict[str, object] = {"tag": first, "shaft": 2 if units == "inch" else 50, "hub_material": "C45"}
    selected |= {"power": 7.5, "speed": 1450, "ratio": 20, "load": keyword_cell(FIELDS["load"], "steady")}
    checked: dict[str, object] = {"tag": second, "part": "CL80x120B", "hub_material": "S355"}
    checked |= {"torque": 1500, "service_factor": 2.5}
    rows = [[example.get(field.name) for field in fields] for example in (selected, checked)]
    guide = [[_template_heading(field, units), _explained(field)] for field in fields]
    guide += [
        [
            _template_heading(field, units),
            paragraph([gettext("Add this column if you need it."), _explained(field)]),
        ]
        for field in FIELDS.values()
        if field not in fields
    ]
    return [
        Sheet(DRIVES_SHEET, headings, rows, frozen=1, notice=translation_notice()),
        Sheet(GUIDE_SHEET, [gettext(GUIDE_HEADINGS[0]), marked(GUIDE_HEADINGS[1])], guide, [32, 90]),
    ]
