"""Finding the tables on a sheet: their headings, of one row or several, and what is no row of theirs."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from hublock.errors import InputError
from hublock.language import N_
from hublock.quantities.fields import is_blank
from hublock.quantities.writing import filled
from hublock.tables.grid import HEADING_WITHIN, MOST_COLUMNS, Grid, Merged
from hublock.tables.headings import LEVELS, LONGEST, Vocabulary
from hublock.tables.marks import english_rows

Cells = list[object]

TALLEST_HEADING = 4  # rows
LABELS_WITHIN = 5  # columns from the left, where each record is a column
MOST_TABLES = 50  # with different headings, on one sheet; each widens every row
LEAST_FIELDS = 2  # that a row names, to be a heading
_LIKE_A_TAG = re.compile(r"[A-Za-z]{1,4}[- ]?\d[\w./-]{0,12}")
_UNIT_WITH_DIGITS = re.compile(r":|-1")  # 1:x, 1 min-1
# What stands in a cell for a figure that is still to come.
PLACEHOLDER = re.compile(
    r"\W*|x+|n/?a|k\.a\.|none|nil|无|待定"
    r"|.*\b(?:t\.?b\.?[acd]|hold|later|pending|unknown|vendor|supplier|see|offen|folgt)\b.*",
    re.IGNORECASE,
)
_FIGURE = re.compile(r"\s*[-+±~<>≈Øøφ⌀'.,]{0,3} ?\d")


class Block(NamedTuple):
    """One table on a sheet."""

    headings: dict[int, str]  # by the sheet's column
    rows: list[int]
    width: int  # of its heading rows
    beside: bool = False  # another table stands beside it, so it has no columns but these


class Layout(NamedTuple):
    grid: Grid  # as it is written; the blocks' headings are in English where it marks them
    blocks: list[Block]
    outside: list[int]  # rows above the first heading
    turned: bool  # the sheet has a record in each column, and `grid` is its transpose


def is_figure(cell: object) -> bool:
    """A number, or a text that starts as one. A date or an error value stands where a number would."""
    return bool(_FIGURE.match(cell)) if isinstance(cell, str) else not is_blank(cell)


def _filled(cells: Cells) -> dict[int, object]:
    return {place: cell for place, cell in enumerate(cells) if not is_blank(cell)}


def _fields_named(cells: Cells, vocabulary: Vocabulary, beside_figures: bool) -> int:
    """How many fields the cells name. Beside figures, a bare unit is no heading."""
    texts = [cell for cell in cells if isinstance(cell, str) and 0 < len(cell) <= LONGEST]
    named = {text: meaning for text in texts if not is_figure(text) and (meaning := vocabulary.meaning(text))}
    headings = (text for text in named if not (beside_figures and vocabulary.is_unit(text)))
    return len({named[text].field.name for text in headings})


def score(cells: Cells, vocabulary: Vocabulary) -> int:
    """How many fields the row names. A lone one beside numbers is a tag, such as P-1, or a remark."""
    named = _fields_named(cells, vocabulary, beside_figures=any(map(is_figure, cells)))
    return 0 if 0 < named < LEAST_FIELDS and any(map(_is_number, cells)) else named


def best_score(rows: list[Cells], vocabulary: Vocabulary) -> int:
    return max((score(cells, vocabulary) for cells in rows[:HEADING_WITHIN]), default=0)


def labels_score(rows: list[Cells], vocabulary: Vocabulary) -> int:
    """How many fields one of the first columns names. Only a label with figures beside it counts."""
    rows = [cells for cells in rows[:HEADING_WITHIN] if any(map(is_figure, cells))]
    columns = (
        [cells[at] for cells in rows if any(map(is_figure, cells[at + 1 :]))] for at in range(LABELS_WITHIN)
    )
    named = max(_fields_named(labels, vocabulary, beside_figures=True) for labels in columns)
    return named if named >= LEAST_FIELDS else 0


def _without_tags(rows: list[Cells]) -> list[Cells]:
    return [
        ["" if isinstance(cell, str) and _LIKE_A_TAG.fullmatch(cell.strip()) else cell for cell in cells]
        for cells in rows[:HEADING_WITHIN]
    ]


def _has_records_in_columns(rows: list[Cells], vocabulary: Vocabulary) -> bool:
    """Whether a first column names more fields than any row. A tag such as M1 may only seem to name one."""

    def labels_win(rows: list[Cells]) -> bool:
        labelled = labels_score(rows, vocabulary)
        return labelled > 0 and labelled > best_score(rows, vocabulary)

    top = english_rows(rows[:HEADING_WITHIN])
    return len(rows) <= MOST_COLUMNS and (labels_win(top) or labels_win(_without_tags(top)))


def _is_number(cell: object) -> bool:
    """A figure that cannot be a unit, as 1/min or 1000 Nm can."""
    if not isinstance(cell, str):
        return not is_blank(cell)
    return is_figure(cell) and cell.rstrip()[-1].isdigit() and not _UNIT_WITH_DIGITS.search(cell)


def _turned(grid: Grid) -> Grid:
    return grid._replace(
        rows=[list(cells) for cells in zip_longest(*grid.rows, fillvalue="")],
        merged=tuple(Merged(area.left, area.right, area.top, area.bottom) for area in grid.merged),
        hidden_rows=grid.hidden_columns,
        hidden_columns=grid.hidden_rows,
        struck_rows=frozenset(),
        broken_rows={},
        separator="",
    )


class _Sheet:
    def __init__(self, grid: Grid, vocabulary: Vocabulary) -> None:
        self.rows, self.vocabulary = english_rows(grid.rows), vocabulary
        self.spans = {(area.top, area.left): area.right for area in grid.merged if area.right > area.left}

    def labels(self, row: int) -> dict[int, str]:
        """The row's texts, if it has nothing else."""
        cells = self.rows[row] if 0 <= row < len(self.rows) else []
        if any(map(_is_number, cells)):
            return {}
        labels = {place: str(cell).strip() for place, cell in _filled(cells).items()}
        figures = [text for text in labels.values() if is_figure(text)]
        return labels if all(map(self.vocabulary.is_unit, figures)) else {}

    def is_unit_row(self, row: int) -> bool:
        """Mostly units, and nothing that names a field or is a record's."""
        vocabulary = self.vocabulary
        texts = [text for text in self.labels(row).values() if text.strip("-–— ")]
        others = [text for text in texts if not vocabulary.is_unit(text)]
        named = any(vocabulary.meaning(text) or re.search(r"\d", text) for text in others)
        return bool(texts) and 2 * len(others) <= len(texts) and not named

    def _starts_table(self, row: int, headings: dict[int, str]) -> bool:
        """Whether a row of texts is a further heading, or a further row of units."""
        is_heading = score(self.rows[row], self.vocabulary) >= LEAST_FIELDS
        return is_heading or self.is_unit_row(row) or self._is_strange_heading(row, headings)

    def _is_strange_heading(self, row: int, headings: dict[int, str]) -> bool:
        """Words where the table above has figures, and figures under them, are a heading of some kind."""
        vocabulary, labels = self.vocabulary, self.labels(row)
        if len(labels) < 2 or _LIKE_A_TAG.fullmatch(labels[min(labels)]) or labels[min(labels)].endswith(":"):
            return False
        meanings = {place: vocabulary.meaning(heading) for place, heading in headings.items()}
        numeric = [place for place, meaning in meanings.items() if meaning and meaning.numeric]
        texts = {labels.get(place, "")[:LONGEST] for place in numeric}
        words = [text for text in texts if not PLACEHOLDER.fullmatch(text)]
        known = any(vocabulary.is_unit(text) or vocabulary.meaning(text) for text in words)
        all_words = len(words) == len(numeric) > 1
        figures_follow = any(is_figure(cell) for cells in self.rows[row + 1 : row + 3] for cell in cells)
        return (known or all_words) and figures_follow

    def _goes_on_below(self, row: int, first: int) -> bool:
        labels, above = self.labels(row), _filled(self.rows[row - 1])
        if not labels or self.is_unit_row(row):
            return bool(labels)
        if set(labels) <= {first}:  # the title of a section
            return False
        under_group = first not in labels and any(place not in above for place in labels)
        return under_group or 2 * sum(map(self.vocabulary.knows, labels.values())) > len(labels)

    def _goes_on_above(self, row: int, first: int, last: int) -> bool:
        """Whether the row groups the columns from `first` to `last`, and is no title over them all."""
        labels = self.labels(row)
        if not labels or any(text.endswith(":") for text in labels.values()):
            return False
        if self.is_unit_row(row):
            return True
        if any(place > first and (row, place) in self.spans for place in labels):
            return True
        start = min(labels)
        over_all = start <= first and self.spans.get((row, start), last) >= last
        is_title = len(labels) == 1 and over_all
        return not is_title and any(map(self.vocabulary.knows, labels.values()))

    def band(self, anchor: int, highest: int) -> range:
        """The rows of the heading that this row is in."""
        places = list(_filled(self.rows[anchor]))
        top = bottom = anchor
        for row in range(anchor + 1, anchor + TALLEST_HEADING):
            if not self._goes_on_below(row, min(places[0], self._left(row))):
                break
            bottom = row
        first = min(self._left(row) for row in range(anchor, bottom + 2))
        highest = max(highest, bottom + 1 - TALLEST_HEADING)
        while top > highest and self._goes_on_above(top - 1, first, places[-1]):
            top -= 1
        return range(top, bottom + 1)

    def _left(self, row: int) -> int:
        return min(_filled(self.rows[row]) if row < len(self.rows) else (), default=MOST_COLUMNS)

    def _level(self, row: int, below: dict[int, str], above: set[int]) -> dict[int, str]:
        """A text stands over the columns that it is merged across; else over the empty ones after it.

        It stops at any of the places `above`, where a higher row starts another heading.
        """
        texts = {place: " ".join(_text(cell).split()) for place, cell in _filled(self.rows[row]).items()}
        if not below:
            return texts
        merges = any((row, place) in self.spans for place in texts)
        groups = [place for place in texts if place in below]
        level = dict(texts)
        for place, text in texts.items():
            end = self.spans.get((row, place), place)
            while not merges and end + 1 in below and end + 1 not in {*texts, *above} and place in below:
                end += 1
            if groups == [place] and not merges:
                level |= self._reached(text, range(place + 1, end + 1), below)
            else:
                level |= dict.fromkeys(range(place, end + 1), text)
        return level

    def _reached(self, text: str, places: range, below: dict[int, str]) -> dict[int, str]:
        """No other group shows where a lone one ends, so the headings under it must."""
        reached, lowers = {}, list(below.values())
        for place in places:
            repeated = lowers.count(below[place]) > 1  # so the group is what tells the two apart
            reach = "yes" if repeated else self.vocabulary.reach(text, below[place])
            if reach == "no":
                break
            reached[place] = text if reach == "yes" else f"{text}?"
        return reached

    def headings(self, band: Sequence[int]) -> dict[int, str]:
        """One text for each column: its rows of words from the top, and then its units in brackets."""
        names: dict[int, list[str]] = {}
        units: dict[int, list[str]] = {}
        named = [row for row in band if not self.is_unit_row(row)] or [band[0]]
        for row in band:
            lower = [line for line in band if line > row and (line in named or row == named[-1])]
            below = {
                place: _text(cell) for line in lower[::-1] for place, cell in _filled(self.rows[line]).items()
            }
            above = {place for line in named if line < row for place in _filled(self.rows[line])}
            for place, text in self._level(row, below if row in named else {}, above).items():
                if row in named:
                    names.setdefault(place, []).append(text)
                    continue
                text = text.strip("()[]（）-–— ")
                if text and "unit" not in self.vocabulary.parts(text).concepts:
                    units.setdefault(place, []).append(f" ({text})")
        return {
            place: (LEVELS.join(dict.fromkeys(names.get(place, ()))) + "".join(units.get(place, ()))).strip()
            for place in sorted(names.keys() | units.keys())
        }

    def anchor(self) -> int:
        """The first heading row with figures under it; else the one with the most fields, or words."""
        top = self.rows[:HEADING_WITHIN]
        scores = [score(cells, self.vocabulary) for cells in top]
        for row, found in enumerate(scores):
            if found >= LEAST_FIELDS and self.labels(row):
                after = self.rows[self.band(row, row).stop :][:3]
                records = (cells for cells in after if score(cells, self.vocabulary) < LEAST_FIELDS)
                if any(is_figure(cell) for cells in records for cell in cells):
                    return row
        if not any(scores):
            scores = [len(self.labels(row)) for row in range(len(top))]
        return scores.index(max(scores))

    def blocks(self, band: range) -> Iterator[Block]:
        """A further heading, or a further row of units, starts a table of its own."""
        block = Block(self.headings(band), [], max(len(self.rows[row]) for row in band))
        names, row = [line for line in band if not self.is_unit_row(line)], band.stop
        while row < len(self.rows):
            if self.labels(row) and self._starts_table(row, block.headings):
                new = self.band(row, band.stop)
                yield block._replace(rows=[line for line in block.rows if line < new.start])
                band, fresh = new, [line for line in new if not self.is_unit_row(line)]
                names = fresh or names
                rows = sorted({*names, *new})
                block = Block(self.headings(rows), [], max(len(self.rows[line]) for line in rows))
                row = new.stop
                continue
            if not all(map(is_blank, self.rows[row])):
                block.rows.append(row)
            row += 1
        yield block


def _text(cell: object) -> str:
    return f"{cell:g}" if isinstance(cell, float) else str(getattr(cell, "shown", cell))[: 2 * LONGEST]


def _side_by_side(block: Block, rows: list[Cells]) -> Iterator[Block]:
    """Two tables beside each other have an empty column between them, and start with the same heading."""
    places = list(block.headings)
    starts = [at for at in places if at - 1 not in places and block.headings[at] == block.headings[places[0]]]
    if len(starts) < 2:
        yield block
        return
    for start, end in zip(starts, [*starts[1:], places[-1] + 1], strict=True):
        own = [row for row in block.rows if not all(map(is_blank, rows[row][start:end]))]
        headings = {place: block.headings.get(place, "") for place in range(start, end)}
        yield Block(headings, own, block.width, beside=True)


def has_labels(grid: Grid, vocabulary: Vocabulary) -> bool:
    """Whether one of its first rows holds only words, and so could be a row of headings."""
    return any(map(_Sheet(grid, vocabulary).labels, range(HEADING_WITHIN)))


def lay_out(grid: Grid, vocabulary: Vocabulary) -> Layout:
    turned = _has_records_in_columns(grid.rows, vocabulary)
    grid = _turned(grid) if turned else grid
    sheet = _Sheet(grid, vocabulary)
    band = sheet.band(sheet.anchor(), 0)
    blocks: list[Block] = []
    different = set()
    for block in sheet.blocks(band):
        different.add(tuple(block.headings.values()))
        if len(different) > MOST_TABLES:
            words = N_("has more than {most} tables with different headings; head them alike, or split it")
            raise InputError("file", filled(words, most=MOST_TABLES))
        blocks += _side_by_side(block, grid.rows)
    return Layout(grid, blocks, list(range(band.start)), turned)
