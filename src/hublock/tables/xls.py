"""xls workbooks, by xlrd, which tells an error value from an empty cell."""

import io
from collections.abc import Iterator
from functools import cache, partial
from itertools import pairwise

import xlrd
from xlrd.compdoc import CompDoc

from hublock.language import N_
from hublock.tables.grid import NO_VALUE, Grid, Merged, error_value
from hublock.tables.number_formats import EPOCH_1900, EPOCH_1904, NumberFormat
from hublock.tables.other_formats import check_parts
from hublock.tables.sheets import Run, Sheet, Style, joined, strike_of
from hublock.tables.xlsx_styles import BUILT_IN_FORMATS

_SHIFTS = {1: 1, 2: -1}  # by a font's escapement
_NO_VALUE_OR_EMPTY = NO_VALUE._replace(
    cause=N_("a formula with no stored value, or an empty one: xls does not say which. Save the file as xlsx")
)


class _Chain(dict[int, int]):
    """Each sector leads to the next only once: xlrd would follow a loop until the memory is full."""

    def __getitem__(self, sector: int) -> int:
        return self.pop(sector)


def _stream(data: bytes) -> bytes:
    """The workbook inside its container."""
    container = CompDoc(data, logfile=io.StringIO())
    container.SSAT = _Chain(enumerate(container.SSAT))
    for name in ("Workbook", "Book"):
        memory, start, length = container.locate_named_stream(name)
        if memory:
            return bytes(memory[start : start + length])
    check_parts([entry.name for entry in container.dirlist])
    raise ValueError("no workbook inside")


def _styles(workbook: xlrd.Book) -> list[Style]:
    epoch = EPOCH_1904 if workbook.datemode else EPOCH_1900

    @cache
    def number_format(key: int) -> NumberFormat:
        return NumberFormat(workbook.format_map[key].format_str or BUILT_IN_FORMATS.get(key, ""), epoch)

    struck_fonts = {index for index, font in enumerate(workbook.font_list) if font.struck_out}
    return [Style(number_format(xf.format_key), xf.font_index in struck_fonts) for xf in workbook.xf_list]


def _value(cell: xlrd.sheet.Cell, style: Style) -> object:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_value(xlrd.error_text_from_code.get(cell.value, ""))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_TEXT:
        return style.number_format.show_text(cell.value) if cell.value else _NO_VALUE_OR_EMPTY
    return style.number_format.show(float(cell.value))


def _runs(workbook: xlrd.Book, cell: xlrd.sheet.Cell, changes: list[tuple[int, int]]) -> Iterator[Run]:
    """`changes` holds where in the text each font begins, after the cell's own."""
    changes = [(0, workbook.xf_list[cell.xf_index].font_index), *changes, (len(cell.value), 0)]
    for (start, index), (end, _) in pairwise(changes):
        font = workbook.font_list[index]
        yield Run(cell.value[start:end], bool(font.struck_out), _SHIFTS.get(font.escapement, 0))


def _hidden(lines: dict[int, xlrd.sheet.Rowinfo | xlrd.sheet.Colinfo], size: str) -> list[range]:
    return [range(at, at + 1) for at, line in lines.items() if line.hidden or getattr(line, size) == 0]


def _read_sheet(workbook: xlrd.Book, index: int, styles: list[Style], sheet: Sheet) -> None:
    page = workbook.sheet_by_index(index)
    for row, cells in enumerate(page.get_rows()):
        for column, cell in enumerate(cells):
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            style = styles[cell.xf_index]
            if fonts := page.rich_text_runlist_map.get((row, column)):
                runs = list(_runs(workbook, cell, fonts))
                sheet.put(
                    row, column, style.number_format.show_text(joined(runs)), strike_of(runs, style.struck)
                )
            else:
                sheet.put(row, column, _value(cell, style), style.strike)
    sheet.merged = [Merged(top, end - 1, left, right - 1) for top, end, left, right in page.merged_cells]
    sheet.hidden_rows = _hidden(page.rowinfo_map, "height")
    sheet.hidden_columns = _hidden(page.colinfo_map, "width")
    workbook.unload_sheet(index)


def read_xls(data: bytes) -> Iterator[Grid]:
    stream, log = _stream(data), io.StringIO()
    workbook = xlrd.open_workbook(
        file_contents=stream, formatting_info=True, ragged_rows=True, on_demand=True, logfile=log
    )
    styles, sheet = _styles(workbook), None
    for index, name in enumerate(workbook.sheet_names()):
        # Only this list tells of a sheet that cannot be loaded whether it is hidden.
        sheet = Sheet(name, hidden=bool(workbook._sheet_visibility[index]), previous=sheet)
        sheet.attempt(partial(_read_sheet, workbook, index, styles, sheet))
        yield sheet.grid("xls")
