"""The built-in parts: the printed tables, with data/errata.csv and data/known.csv laid over them.

A row of errata.csv names a table, its rows (7, 11-13 or *), and columns (several are parted by ";").
`used` holds the new cells; or "swap", for two columns; or "@7", for the same columns of row 7.
"""

import re
from functools import cache
from typing import Any

from hublock.catalogue.columns import SIZE, Columns, Row, factor_of, number
from hublock.catalogue.corrections import Figures, finished, merge_printings
from hublock.catalogue.part import Erratum, Known, Part
from hublock.catalogue.series import DATA, SHRINK_DISC, Series, all_series, records
from hublock.quantities.writing import in_english, phrase
from hublock.standards.tables import read_rows

Entries = dict[tuple[str, str], list[Row]]  # by table and row


def table_rows(name: str) -> list[Row]:
    return read_rows(DATA / "tables" / f"{name}.csv")


@cache
def _entries(file: str) -> Entries:
    found: Entries = {}
    for entry in read_rows(DATA / file):
        for span in entry["rows"].split():
            first, _, last = span.partition("-")
            for row in ["*"] if span == "*" else map(str, range(int(first), int(last or first) + 1)):
                found.setdefault((entry["table"], row), []).append(entry)
    return found


def _entries_for(file: str, table: str, row: Row) -> list[Row]:
    entries = _entries(file)
    return entries.get((table, "*"), []) + entries.get((table, row["row"]), [])


def _new_cells(entry: Row, row: Row, rows: list[Row]) -> Row:
    columns, used = entry["columns"].split(";"), entry["used"]
    if used == "swap":
        cells = [row[column] for column in reversed(columns)]
    elif used.startswith("@"):
        cells = [rows[int(used[1:]) - 1][column] for column in columns]
    else:
        cells = used.split(";")
    return dict(zip(columns, cells, strict=True))


def _remark(entry: Row, row: Row, cells: Row, columns: Columns) -> list[Erratum]:
    """The erratum for an entry that changes none of the figures that hublock calculates with."""
    heading, cell = next(iter(cells.items()))
    factor = factor_of(heading)
    if factor is None or entry["used"].startswith("@"):
        return []
    field = columns.field_of(heading)
    return [Erratum(field, number(row[heading], factor), number(cell, factor), entry["reason"])]


def _may_take(table: str, row: Row, rules: Series, shaft: float) -> bool:
    """False only where the row's name shows another shaft, and no erratum could change that."""
    size = SIZE.match(row["name"])
    if size is None or rules.kind == SHRINK_DISC or abs(float(size[1]) - shaft) < 1:
        return True
    return any("name" in entry["columns"] for entry in _entries_for("errata.csv", table, row))


def _known(row: Row) -> Known:
    return Known(row["witness"], row["reason"], row["warn"] == "yes", float(row["pressure_factor"] or 1))


def _corrected(table: str, rules: Series, shaft: float | None) -> list[Figures]:
    rows = table_rows(table)
    added = [
        entry["columns"]
        for key, found in _entries("errata.csv").items()
        if key[0] == table
        for entry in found
    ]
    columns = Columns(dict.fromkeys([*rows[0], *";".join(added).split(";")]), rules)
    corrected = []
    for printed in rows:
        if shaft and not _may_take(table, printed, rules, shaft):
            continue
        row, figures = printed, columns.figures(printed)
        errata: list[Erratum] = []
        doubts, aliases = [], []
        for entry in _entries_for("errata.csv", table, printed):
            cells = _new_cells(entry, row, rows)
            before, figures = figures, columns.figures(row | cells)
            changed = [
                Erratum(field, before.get(field), value, entry["reason"])
                for field, value in figures.items()
                if value != before.get(field) and not (field == "shaft_mm" and value == figures["bore_mm"])
            ]
            errata += changed or _remark(entry, row, cells, columns)
            if entry["consult"] == "yes":
                doubts.append(entry["reason"])
            if "name" in cells and not entry["used"].startswith("@"):
                aliases.append(row["name"])
            row = row | cells
        standing = _entries_for("known.csv", table, printed)
        known = tuple(map(_known, standing))
        figures.update(
            printed=printed, errata=tuple(errata), doubts=tuple(doubts), aliases=tuple(aliases), known=known
        )
        corrected.append(figures)
    return corrected


def _parts_of(table: dict[str, Any], shaft: float | None) -> list[Part]:
    """A table's record has its `file`, `series` and `source` (with {series} for its name), and may have:

    prefix: the maker's own, where the table prints CL. second_printing: the same parts on another page.
    stocked_to_mm, to_order_from_mm: the bores that the page says are in stock, or made to order.
    """
    rules = all_series()[table["series"]]
    again = _corrected(table["second_printing"], rules, shaft) if "second_printing" in table else []
    second = {(figures["bore_mm"], figures["outer_mm"]): figures for figures in again}
    source = in_english(phrase(table["source"], series=rules.name))
    parts = []
    for figures in _corrected(table["file"], rules, shaft):
        figures["source"], figures["table"] = source, table["file"]
        if other := second.get((figures["bore_mm"], figures["outer_mm"])):
            merge_printings(figures, other)
            figures["source"] = in_english(phrase("{source} and inch page", source=phrase(source)))
            figures["aliases"] += tuple(f"CL{size}{rules.name}" for size in other["aliases"])
        if "prefix" in table:
            names = (figures["id"], *figures["aliases"])
            figures["id"], *own = (table["prefix"] + name.removeprefix("CL") for name in names)
            figures["aliases"] = (*own, *names)
        elif "/" in figures["id"]:
            figures["id"] = re.sub(r"(?<=\d) (?=\d)", "-", figures["id"])
        if figures["bore_mm"] <= table.get("stocked_to_mm", 0):
            figures["in_stock"] = True
        elif "to_order_from_mm" in table and figures["bore_mm"] >= table["to_order_from_mm"]:
            figures["in_stock"] = False
        parts.append(finished(figures, rules))
    return parts


def built_in_parts(shaft: float | None = None) -> tuple[Part, ...]:
    """All of them; or, to start sooner, a share that has every part for this shaft."""
    return tuple(part for table in records()["table"] for part in _parts_of(table, shaft))
