"""xlsx workbooks (ECMA-376 part 1, 18.2 to 18.4).

The XML is read here because the quick libraries give an error value, or a formula with no stored value, as
an empty cell, and an empty load is a false pass. Nor do they tell what is hidden or struck through.
"""

import posixpath
import re
from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from hublock.language import N_
from hublock.tables.grid import NO_VALUE, Grid, Merged, error_value
from hublock.tables.number_formats import EPOCH_1900, EPOCH_1904, iso_moment
from hublock.tables.sheets import Run, Sheet, Strike, Style, joined, strike_of
from hublock.tables.xlsx_styles import TRUE, Styles, is_struck, read_styles
from hublock.tables.xml_parts import attributes, children, elements, local

_RANGE = re.compile(r"\$?([A-Z]{1,3})\$?([1-9]\d{0,8})(?::\$?([A-Z]{1,3})\$?([1-9]\d{0,8}))?")
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_SHIFTS: dict[str | None, int] = {"superscript": 1, "subscript": -1}
_RULES_NOT_APPLIED = N_(
    "Conditional formatting strikes cells through or changes how numbers show, and was not applied; "
    "check the cells that it affects."
)


class RichText(NamedTuple):
    text: str
    strike_in_plain_cell: Strike
    strike_in_struck_cell: Strike


class Shared(NamedTuple):
    """What the sheets of a workbook have in common."""

    strings: list[str | RichText]
    styles: Styles
    uncalculated: bool  # programs that do not calculate store 0, and ask for a calculation on opening


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError("not a column")
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def _range(reference: str) -> Merged:
    ends = _RANGE.fullmatch(reference)
    if not ends:
        raise ValueError("not a range")
    left, top, right, bottom = ends.groups()
    return Merged(int(top) - 1, int(bottom or top) - 1, _column(left), _column(right or left))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


def _string(item: Element) -> str | RichText:
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return _unescaped(item[0].text or "")
    runs = []
    for run in (item, *children(item, "r")):
        fonts = children(run, "rPr")
        text = "".join(part.text or "" for part in children(run, "t"))
        shift = sum(
            _SHIFTS.get(at.get("val"), 0) for font in fonts[:1] for at in children(font, "vertAlign")[:1]
        )
        runs.append(Run(_unescaped(text), is_struck(fonts[0]) if fonts else None, shift))
    return RichText(joined(runs), strike_of(runs, False), strike_of(runs, True))


def _row_of(element: Element, previous: int) -> int:
    """Where a row stands: as it says, or as its cells say, or else after the previous one."""
    if number := element.get("r"):
        return int(number) - 1
    return next((_range(cell.attrib["r"]).top for cell in element if cell.get("r")), previous + 1)


def _is_hidden(line: Element, size: str) -> bool:
    return line.get("hidden") in TRUE or float(line.get(size) or 1) == 0


def _value(kind: str | None, stored: str, style: Style) -> object:
    """The value of a cell that holds no shared or inline string."""
    if kind is None or kind == "n":
        try:
            return style.number_format.show(float(stored))
        except ValueError:
            return stored
    if kind == "e":
        return error_value(stored)
    if kind == "b":
        return stored in TRUE
    return iso_moment(stored) if kind == "d" else style.number_format.show_text(_unescaped(stored))


class _SheetReader:
    def __init__(self, sheet: Sheet, shared: Shared) -> None:
        self._sheet, self._shared = sheet, shared

    def read(self, archive: ZipFile, paths: dict[str, str], key: str) -> None:
        sheet, row = self._sheet, -1
        for element in elements(archive, paths[key], whole=("row",)):
            tag = local(element.tag)
            if tag == "row":
                row = _row_of(element, row)
                self._read_row(element, row)
            elif tag == "col" and _is_hidden(element, "width"):
                sheet.hidden_columns.append(range(int(element.attrib["min"]) - 1, int(element.attrib["max"])))
            elif tag == "mergeCell":
                sheet.merged.append(_range(element.attrib["ref"]))
            elif tag == "cfRule" and element.get("dxfId") in self._shared.styles.telling_rules:
                sheet.warnings.append(_RULES_NOT_APPLIED)

    def _read_row(self, element: Element, row: int) -> None:
        if row < 0:
            raise ValueError("not a row")
        sheet, styles = self._sheet, self._shared.styles.of_cells
        if _is_hidden(element, "ht"):
            sheet.hidden_rows.append(range(row, row + 1))
        namespace = element.tag.removesuffix("row")
        value_tag, formula_tag, inline_tag = namespace + "v", namespace + "f", namespace + "is"
        column, row_digits = -1, str(row + 1)
        for cell in element.findall(namespace + "c"):
            reference = cell.get("r")
            column = _column(reference.removesuffix(row_digits)) if reference else column + 1
            if not len(cell):
                continue
            kind, stored = cell.get("t"), cell.findtext(value_tag)
            style = styles.get(cell.get("s")) or styles[None]
            formula = cell.find(formula_tag)
            if kind == "inlineStr" and (inline := cell.find(inline_tag)) is not None:
                self._put_text(row, column, _string(inline), style)
            elif formula is not None or (sheet.array_cells and sheet.is_awaited(row, column)):
                if formula is not None and formula.get("t") in ("array", "dataTable") and formula.get("ref"):
                    sheet.await_array(_range(formula.attrib["ref"]))
                self._put_result(row, column, kind, stored, style)
            elif stored:
                self._put_value(row, column, kind, stored, style)

    def _put_result(self, row: int, column: int, kind: str | None, stored: str | None, style: Style) -> None:
        absent = stored is None or (not stored and kind != "str")
        if absent or (self._shared.uncalculated and stored in ("0", "") and kind != "s"):
            self._sheet.put(row, column, NO_VALUE)
        else:
            self._put_value(row, column, kind, stored or "", style)

    def _put_value(self, row: int, column: int, kind: str | None, stored: str, style: Style) -> None:
        if kind == "s":
            self._put_text(row, column, self._shared.strings[int(stored)], style)
        else:
            self._sheet.put(row, column, _value(kind, stored, style), style.strike)

    def _put_text(self, row: int, column: int, string: str | RichText, style: Style) -> None:
        if isinstance(string, str):
            text, strike = string, style.strike
        else:
            text = string.text
            strike = string.strike_in_struck_cell if style.struck else string.strike_in_plain_cell
        if text or self._sheet.is_awaited(row, column):
            shown = text if style.number_format.plain else style.number_format.show_text(text)
            self._sheet.put(row, column, shown, strike)


def _members(archive: ZipFile) -> dict[str, str]:
    """The archive's own name for each part, whatever its case and its slashes."""
    return {name.lower().replace("\\", "/").lstrip("/"): name for name in archive.namelist()}


def _links(archive: ZipFile, part: str) -> Iterator[tuple[str, str, str]]:
    """The id, kind and target of each link of a part; or of the whole package, for no part."""
    folder, name = posixpath.split(part)
    path = _members(archive).get(posixpath.join(folder, "_rels", f"{name}.rels"))
    for link in elements(archive, path) if path else ():
        target = posixpath.join("/", folder, link.get("Target", "").lower().replace("\\", "/"))
        yield (
            link.get("Id", ""),
            link.get("Type", "").rpartition("/")[2],
            posixpath.normpath(target).lstrip("/"),
        )


def main_part(archive: ZipFile) -> str:
    """The part that holds the package's document; empty if there is none."""
    linked = [target for _, kind, target in _links(archive, "") if kind == "officeDocument"]
    return next(filter(_members(archive).__contains__, [*linked, "xl/workbook.xml"]), "")


def read_xlsx(archive: ZipFile, main: str) -> Iterator[Grid]:
    members = _members(archive)
    workbook = members.pop(main)
    paths, by_type, charts = {}, {}, set()
    for key, kind, target in _links(archive, main):
        if kind == "chartsheet":
            charts.add(key)
        elif path := members.pop(target, None):
            paths[key] = by_type[kind] = path

    sheets, epoch, uncalculated = [], EPOCH_1900, False
    for element in elements(archive, workbook):
        if local(element.tag) == "sheet":
            sheets.append(attributes(element))
        if element.get("date1904") in TRUE:
            epoch = EPOCH_1904
        if element.get("fullCalcOnLoad") in TRUE:
            uncalculated = True
    if not sheets or len({entry["id"] for entry in sheets}) < len(sheets):
        raise ValueError("each sheet needs a part of its own")

    strings = []
    if path := by_type.get("sharedStrings") or members.get("xl/sharedstrings.xml"):
        items = elements(archive, path, whole=("si",))
        strings = [_string(item) for item in items if local(item.tag) == "si"]
    styles = read_styles(archive, by_type.get("styles") or members.get("xl/styles.xml"), epoch)
    shared, sheet = Shared(strings, styles, uncalculated), None
    for entry in sheets:
        if entry["id"] not in charts:
            sheet = Sheet(entry["name"], hidden=entry.get("state", "visible") != "visible", previous=sheet)
            sheet.attempt(partial(_SheetReader(sheet, shared).read, archive, paths, entry["id"]))
            yield sheet.grid("xlsx")
