"""Writing tables as xlsx or CSV. Text is always written as text, never as a formula."""

import csv
import datetime
import io
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import IO, Any, NamedTuple

from hublock.errors import system_cause
from hublock.language import N_, gettext, spoken
from hublock.quantities.writing import filled
from hublock.tables.grid import Flaw, unmistakable
from hublock.tables.marks import MARK, marked

_VERDICT_COLOURS = {
    "pass": ("#C6EFCE", "#00511A"),
    "consult": ("#FFEB9C", "#6B4E00"),
    "fail": ("#FFC7CE", "#8A0010"),
    "error": ("#D9D9D9", "#000000"),
}
_NEGATIVE_NUMBER = re.compile(r"-[\d.,]*")
_LONGEST_CELL, _HIGHEST_ROW = 32_767, 409  # Excel's limits, in UTF-16 units and in points
_LONGEST_NAME, _NOT_IN_A_NAME = 31, re.compile(r"[][:*?/\\]")  # of a sheet, in Excel
# Translators: the name of a sheet, in at most 31 characters
TRANSLATION_SHEET = N_("Translation")
_LINE, _CHINESE_LINE = 15, 18  # points
_WIDE = 20  # characters; a narrower column is centred
# The workbook's default, since a cell with no style of its own is quicker to write.
_CENTRED = {"text_wrap": True, "valign": "top", "align": "center"}


class Banner(NamedTuple):
    """A row that is one text across all columns. The sheet's filter ends above the first."""

    text: str
    verdict: str  # whose colour it takes


class Sheet(NamedTuple):
    name: str  # in English; it is translated as it is written
    headings: Sequence[str]
    rows: Iterable[Sequence[object]]  # not begun until the sheets before it are written
    widths: Sequence[float] = ()
    first_result: int | None = None  # the headings from here on are ours, not the user's
    verdicts: int | None = None  # the column to colour
    frozen: int = 0  # how many columns stay in view
    verdict_of: Mapping[str, str] = {}  # by the text of a cell to colour
    notice: str = ""  # of a translation. That of the first sheet goes on each page, and on a sheet at the end


class Dialect(NamedTuple):
    separator: str = ","
    decimal: str = "."


def usual_dialect() -> Dialect:
    """That of a new file. Where the reader's language has a decimal comma, spreadsheets expect semicolons."""
    return Dialect(";", ",") if spoken().decimal_mark == "," else Dialect()


def _csv_cell(cell: object, decimal: str) -> object:
    """A cell for CSV. Three decimals get a fourth, so that the mark cannot be taken to part thousands.

    >>> _csv_cell(1.748, ","), _csv_cell("1,748", ","), _csv_cell("=A1", ",")
    ('1,7480', '1,748', "'=A1")
    """
    if isinstance(cell, str):
        like_formula = cell.lstrip().startswith(("=", "+", "-", "@")) and not _NEGATIVE_NUMBER.fullmatch(cell)
        return f"'{cell}" if like_formula else cell
    if isinstance(cell, float):
        return unmistakable(cell).replace(".", decimal)
    return cell.shown if isinstance(cell, Flaw) else cell


def write_csv_text(
    file: IO[str], sheet: Sheet, newline: str = "\r\n", dialect: Dialect | None = None
) -> None:
    dialect = dialect or usual_dialect()
    writer = csv.writer(file, delimiter=dialect.separator, lineterminator=newline)
    writer.writerow([_csv_cell(name, dialect.decimal) for name in sheet.headings])
    writer.writerows([_csv_cell(cell, dialect.decimal) for cell in row] for row in sheet.rows)


def write_csv(file: IO[bytes], sheet: Sheet, dialect: Dialect | None = None) -> None:
    """Write a sheet as CSV, with the byte-order mark that makes Excel read it as UTF-8."""
    text = io.TextIOWrapper(file, encoding="utf-8-sig", errors="replace", newline="")
    try:
        write_csv_text(text, sheet, dialect=dialect)
    finally:
        text.detach()


def _storable(text: str) -> str:
    if 2 * len(text) >= _LONGEST_CELL:
        encoded = text.encode("utf-16-le", "replace")
        if len(encoded) >= 2 * _LONGEST_CELL:
            return encoded[: 2 * (_LONGEST_CELL - 1)].decode("utf-16-le", "ignore") + "…"
    # XlsxWriter takes a string between <r> and </r> for its own rich text, and writes it unescaped.
    return f"{text} " if text.startswith("<r>") else text


def text_width(text: str) -> int:
    """The width in characters. A Chinese one is as wide as two, and has three bytes."""
    return len(text) if text.isascii() else (len(text) + len(text.encode(errors="replace"))) // 2


def _lines(text: str, width: float) -> int:
    """How many lines a text takes when it is wrapped, with room for the ragged ends."""
    if "\n" in text:
        return sum(_lines(paragraph, width) for paragraph in text.split("\n"))
    length = text_width(text)
    return 1 if length < width else math.ceil(length / max(width - 3, 1))


def _height(lines: int) -> int:
    return min(lines * (_CHINESE_LINE if spoken().code.startswith("zh") else _LINE) + 3, _HIGHEST_ROW)


def _with_room(width: float, heading: str) -> float:
    """The column's width, or more for a translated heading, which is longer and has longer words."""
    if MARK not in heading:
        return width
    needed = max(text_width(heading) // 4, *map(text_width, heading.split())) + 3
    return max(width, min(needed, _WIDE - 1))


def _sheet_name(english: str, taken: set[str]) -> str:
    """The name in the reader's language, as far as Excel allows it."""
    name = _NOT_IN_A_NAME.sub(" ", gettext(english))[:_LONGEST_NAME].strip("' ")
    return name if name and name.lower() not in taken else english


def _about_translation(notice: str) -> Sheet:
    advice = filled(
        "Keep the English in {mark}: the file is read by it, in every language.", mark=f"{MARK} …]"
    )
    return Sheet(TRANSLATION_SHEET, [marked(TRANSLATION_SHEET)], [[notice], [advice]], [100])


class _Styles:
    def __init__(self, book: Any) -> None:
        indented = {"align": "left", "indent": 1}
        self.wide = book.add_format(indented)
        self.dated = book.add_format({"num_format": "yyyy-mm-dd"})
        self.theirs = book.add_format({"bold": True, "bg_color": "#E8ECF0"})
        self.ours = book.add_format({"bold": True, "bg_color": "#1F3A5F", "font_color": "#FFFFFF"})
        self.verdicts, self.banners = {}, {}
        for word, (fill, ink) in _VERDICT_COLOURS.items():
            colours = {"bg_color": fill, "font_color": ink, "bold": True}
            self.verdicts[word] = book.add_format(colours)
            self.banners[word] = book.add_format(indented | colours)


class _Page:
    """One sheet of a workbook, written from the top down."""

    def __init__(self, page: Any, sheet: Sheet, styles: _Styles) -> None:
        self.page, self.sheet, self.styles = page, sheet, styles
        widths = sheet.widths or [min(max(len(name) + 3, 10), 18) for name in sheet.headings]
        self.widths = list(map(_with_room, widths, sheet.headings))
        self.column_styles = [None if width < _WIDE else styles.wide for width in self.widths]

    def write(self) -> None:
        self._write_headings()
        last_filtered = 0
        for row, cells in enumerate(self.sheet.rows, 1):
            if isinstance(cells, Banner):
                self._write_banner(row, cells)
            else:
                self._write_row(row, cells)
                if cells and last_filtered == row - 1:
                    last_filtered = row
        self.page.autofilter(0, 0, last_filtered, len(self.widths) - 1)
        self.page.freeze_panes(1, self.sheet.frozen)
        self._set_up_printing()

    def _write_headings(self) -> None:
        first_result, lines = self.sheet.first_result, 1
        for column, (name, width) in enumerate(zip(self.sheet.headings, self.widths, strict=True)):
            ours = first_result is not None and column >= first_result
            style = self.styles.ours if ours else self.styles.theirs
            self.page.set_column(column, column, width)
            self.page.write_string(0, column, _storable(name), style)
            lines = max(lines, _lines(name, width))
        self.page.set_row(0, _height(min(max(lines, 2), 6)))

    def _write_banner(self, row: int, banner: Banner) -> None:
        style = self.styles.banners[banner.verdict]
        self.page.set_row(row, _height(_lines(banner.text, sum(self.widths))))
        self.page.merge_range(row, 0, row, len(self.widths) - 1, "", style)
        self.page.write_string(row, 0, _storable(banner.text), style)

    def _write_row(self, row: int, cells: Sequence[object]) -> None:
        page, lines = self.page, 1
        for column, cell in enumerate(cells):
            if cell is None or cell == "":
                continue
            style = self.column_styles[column]
            if type(cell) is int or (isinstance(cell, float) and math.isfinite(cell)):
                page.write_number(row, column, cell, style)
            elif isinstance(cell, bool):
                page.write_boolean(row, column, cell, style)
            elif isinstance(cell, datetime.date):
                page.write_datetime(row, column, cell, self.styles.dated)
            else:
                text = cell.shown if isinstance(cell, Flaw) else str(cell)
                if column == self.sheet.verdicts:
                    style = self.styles.verdicts[self.sheet.verdict_of[text]]
                page.write_string(row, column, _storable(text), style)
                lines = max(lines, _lines(text, self.widths[column]))
        if lines > 1:
            page.set_row(row, _height(lines))

    def _set_up_printing(self) -> None:
        self.page.set_landscape()
        self.page.fit_to_pages(1, 0)
        self.page.repeat_rows(0)
        self.page.hide_gridlines(0)  # that is, print them
        self.page.set_margins(left=0.4, right=0.4, top=0.5, bottom=0.6)
        notice = self.sheet.notice[:200].replace("&", "&&")
        self.page.set_footer(f"&L&A{notice and '&C' + notice}&R&P / &N")


class _Archive(io.BytesIO):
    def close(self) -> None:
        """Stay open: after a failure, XlsxWriter's zip file writes its end whenever it is collected."""


def _close_scratch_files(book: Any) -> None:
    """After a failure XlsxWriter leaves them open, and Windows removes no open file."""
    for page in book.worksheets():
        for scratch in filter(None, (page.row_data_fh, page.fh)):
            with suppress(OSError):
                scratch.close()


def _archive(sheets: Sequence[Sheet], scratch: str) -> _Archive:
    import xlsxwriter

    if notice := sheets[0].notice:
        sheets = [sheet._replace(notice=notice) for sheet in (*sheets, _about_translation(notice))]
    archive = _Archive()
    options = {"constant_memory": True, "tmpdir": scratch, "remove_timezone": True}
    book = xlsxwriter.Workbook(archive, options | {"default_format_properties": _CENTRED})
    try:
        styles = _Styles(book)
        for sheet in sheets:
            name = _sheet_name(sheet.name, {page.name.lower() for page in book.worksheets()})
            _Page(book.add_worksheet(name), sheet, styles).write()
        book.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
    finally:
        _close_scratch_files(book)
    return archive


def write_xlsx(file: IO[bytes], sheets: Sequence[Sheet]) -> None:
    """Write a workbook. Its rows pass through scratch files, so a full disk there is an OSError too."""
    import tempfile

    try:
        with tempfile.TemporaryDirectory(prefix="hublock-", ignore_cleanup_errors=True) as scratch:
            archive = _archive(sheets, scratch)
    except OSError as error:
        cause = filled("{cause}, in the folder for temporary files", cause=system_cause(error))
        raise OSError(error.errno, cause) from None
    file.write(archive.getvalue())
