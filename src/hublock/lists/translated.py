"""Reading back a translated file that its user has worked on. tables/marks.py says how it is written.

A language is loaded only for a file that shows signs of being such a one.
"""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from hublock.duty.fields import choice_text
from hublock.duty.reading import read_field
from hublock.errors import InputError
from hublock.language import ENGLISH, N_, gettext, language_codes, language_named, speaking, spoken
from hublock.lists.cells import filled_cells, stand_ins_of
from hublock.quantities.fields import Field
from hublock.quantities.units import plain
from hublock.tables.grid import HEADING_WITHIN, Grid
from hublock.tables.headings import Vocabulary, lowest_level
from hublock.tables.layout import Cells, is_figure
from hublock.tables.marks import MARK, marks_in, mend_marks, parted, unmarked, with_mark
from hublock.tables.table import Column, Row, Table
from hublock.views.words import kind_text, yes_or_no

MANY = 10  # a row with so many of our headings is ours, though it has lost its marks
_FIGURES_OF_A_RECORD = 3
_FOREIGN_LETTER = re.compile(r"[^\W\x00-\x7fØøΦφµμº²³]")
_AFTER_WORDS = re.compile(r"(?: \([^()]*\))?$")  # a unit
_REWORDED = N_("the words of its heading say more than the English beside them, which alone is read")


def _alike(words: str) -> str:
    return plain(words).casefold()


def _english_by_words(messages: Collection[str], say: Callable[[str], str] = gettext) -> dict[str, str]:
    """The messages, by their words in each language. Words that stand for two of them are left out."""
    meant: dict[str, set[str]] = {}
    for language in filter(None, map(language_named, language_codes()[1:])):
        with speaking(language):
            for message in messages:
                meant.setdefault(_alike(say(message)), set()).add(message)
    return {words: found.pop() for words, found in meant.items() if len(found) == 1}


def _with_mark(cell: object, english_of: Mapping[str, str]) -> object:
    if not isinstance(cell, str) or MARK in cell:
        return cell
    text = " ".join(cell.split())
    for words in text, _AFTER_WORDS.sub("", text):
        if (english := english_of.get(_alike(words), words)) != words:
            return with_mark(words, english) + text[len(words) :]
    return cell


def _may_be_our_headings(cells: Cells) -> bool:
    texts = [cell for cell in cells if isinstance(cell, str) and cell.strip()]
    if any(MARK in text for text in texts):
        shows_signs = not all(MARK in text for text in texts)
    else:
        shows_signs = len(texts) >= MANY and any(map(_FOREIGN_LETTER.search, texts))
    return shows_signs and sum(map(is_figure, cells)) < _FIGURES_OF_A_RECORD


def _count_marked(cells: Cells, headings: Collection[str]) -> int:
    texts = (unmarked(cell) for cell in cells if isinstance(cell, str) and MARK in cell)
    return sum(_AFTER_WORDS.sub("", text) in headings for text in texts)


def restore_marks(grid: Grid, inputs: Collection[str], results: Sequence[str] = ()) -> None:
    """Put back the marks that a user has taken out of our headings. The `results` start with their first."""
    mend_marks(grid.rows)
    rows = list(filter(_may_be_our_headings, grid.rows[:HEADING_WITHIN]))
    if not rows:
        return
    of_inputs, of_results = _english_by_words(inputs), _english_by_words(results)
    for cells in rows:
        as_results = [_with_mark(cell, of_results) for cell in cells]
        starts = (at for at, cell in enumerate(as_results) if unmarked(str(cell)) in results[:1])
        start = next(starts, len(cells))
        cells[start:] = as_results[start:]
        as_inputs = [_with_mark(cell, of_inputs) for cell in cells[:start]]
        if _count_marked(cells[:start], inputs) or _count_marked(as_inputs, inputs) >= MANY:
            cells[:start] = as_inputs


def restore_sheet_mark(grids: list[Grid], headings: Sequence[str]) -> None:
    """In a translated workbook, put back the mark of the sheet that has just these headings."""
    if len(grids) > 1 and any(marks_in(grid.rows) for grid in grids):
        english_of = _english_by_words(headings)
        for cells in (cells for grid in grids for cells in grid.rows[:1]):
            if [english_of.get(_alike(str(cell))) for cell in cells] == list(headings):
                cells[0] = _with_mark(cells[0], english_of)


def _says_more(words: str, english: str, vocabulary: Vocabulary, labels: Mapping[str, str]) -> bool:
    """`labels` has the English of our headings, by their words in each language."""
    if ours_for := labels.get(_alike(words)):
        return ours_for != english
    parts = vocabulary.parts(words)
    if parts.units or parts.other_units or parts.odd or parts.scale != 1 or re.search("[±*†]", words):
        return True
    theirs, ours = vocabulary.meaning(words), vocabulary.meaning(english)
    if theirs and ours:
        return (theirs.field, theirs.place) != (ours.field, ours.place)
    if any(label == english and today in _alike(words) for today, label in labels.items()):
        return True
    return bool(parts.concepts - vocabulary.parts(english).concepts - {"neutral"})


def with_rewording_doubted(table: Table, vocabulary: Vocabulary, labels: Collection[str]) -> Table:
    """The table, with a doubt where a user has written a unit, a place or the like before a heading's mark.

    So too for another of our `labels` there. Any other words are taken for an earlier translation.
    """
    if not any(column.translated for column in table.columns):
        return table
    doubted, english_of = {}, _english_by_words(labels)
    as_we_write = {label.casefold(): label for label in labels}
    for column in table.columns:
        words, english, _ = parted(lowest_level(column.translated))
        english = as_we_write.get(english.casefold(), english)
        if not (english and column.meaning) or column.meaning.chosen:
            continue
        if _alike(words) not in _english_by_words([english]) and _says_more(
            words, english, vocabulary, english_of
        ):
            doubted[column.place] = column.meaning._replace(doubt=_REWORDED, reworded=True)
    return table.with_meanings(doubted)


def keywords_of(field: Field) -> tuple[str, ...]:
    return ("yes", "no") if field.kind == "flag" else field.choices


def _keyword_text(field: Field, keyword: str) -> str:
    if field.kind == "flag":
        return yes_or_no(keyword == "yes")
    return kind_text(keyword) if field.name == "kind" else choice_text(keyword)


def _always_read(field: Field, words: str) -> str | None:
    """The keyword that the words are read as with no help from a translation, as ja is."""
    with suppress(InputError):
        value = read_field(field, words).value
        return ("yes" if value else "no") if field.kind == "flag" else str(value)
    return None


def keyword_cell(field: Field, keyword: str) -> str:
    """A choice, or yes or no, as a cell that is read back."""
    if spoken() is ENGLISH:
        return keyword
    words = _keyword_text(field, keyword)
    return words if _always_read(field, words) == keyword else with_mark(words, keyword)


def _keywords(field: Field, texts: Iterable[str]) -> dict[str, str]:
    """The keywords that texts stand for. One whose words and mark disagree is left to be refused."""
    found, keyword_of = {}, _english_by_words(keywords_of(field), partial(_keyword_text, field))
    for text in texts:
        words, english, rest = parted(text)
        said = _always_read(field, stand_ins_of(field).get(words, words)) or keyword_of.get(_alike(words))
        meant = {said or "", english} - {""}
        if english and not said:
            meant |= {keyword for today, keyword in keyword_of.items() if today in _alike(words)}
        if len(meant) == 1 and not rest.strip():
            found[text] = meant.pop()
    return found


def _in_english(row: Row, keywords: Mapping[int, Mapping[str, str]]) -> Row:
    cells = list(row.cells)
    for place, keyword_of in keywords.items():
        if isinstance(cell := cells[place], str):
            cells[place] = keyword_of.get(cell, cell)
    return row._replace(cells=cells, translated=row.cells)


def with_english_keywords(table: Table, fields: Iterable[Field]) -> Table:
    """A translated table, with the English for each choice, yes and no of these fields."""
    if not any(column.translated for column in table.columns):
        return table
    by_label = {field.label: field for field in fields}

    def field_of(column: Column) -> Field | None:
        """A machine's column has no meaning until its cells are understood."""
        return by_label.get(column.heading) or (column.meaning.field if column.meaning else None)

    keywords = {}
    for column in table.columns:
        texts = {cell for cell in filled_cells(column, table.rows) if isinstance(cell, str)}
        if texts and (field := field_of(column)) and keywords_of(field):
            keywords[column.place] = _keywords(field, texts)
    return replace(table, rows=[_in_english(row, keywords) for row in table.rows]) if keywords else table
