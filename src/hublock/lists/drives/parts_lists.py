"""Lists of spares, and whole parts lists: the column that names the parts, and the rows that are ours."""

from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import replace
from enum import Enum, auto
from functools import cache, partial
from itertools import islice

from hublock.catalogue.index import Catalogue
from hublock.catalogue.names import LONGEST, NoSize, OtherPart, says_locking_part
from hublock.errors import InputError
from hublock.lists.cells import column_option, filled_cells, text_of
from hublock.lists.drives.headings import PART, QUANTITY, TAG, WEAK
from hublock.quantities.writing import clauses, plural
from hublock.selection.replacement.old_parts import read_old_part
from hublock.tables.headings import Meaning
from hublock.tables.table import SAMPLE, Column, Row, Table
from hublock.tables.words import key

_MOST_QUOTED = 5  # of the rows that are passed over
# Our translations of Part. A plant's own list has a motor's frame or model under them.
_PART_OR_MODEL = (key("Baugröße"), key("型号"))


class Names(Enum):
    """What a text names."""

    LOCKING_PART = auto()
    UNSIZED = auto()  # a locking part, whose size cannot be read
    SIZE = auto()  # of nobody knows what
    OTHER_PART = auto()
    NOTHING = auto()


_LOCKING = (Names.LOCKING_PART, Names.UNSIZED)
_MAY_BE_LOCKING = (Names.LOCKING_PART, Names.SIZE, Names.UNSIZED)  # the most telling first


def _what_it_names(text: str, catalogue: Catalogue) -> Names:
    if not text or len(text) > LONGEST:
        return Names.NOTHING
    try:
        name = read_old_part(text, catalogue)
    except NoSize as error:
        return Names.OTHER_PART if isinstance(error, OtherPart) else Names.NOTHING
    except InputError:
        return Names.UNSIZED if says_locking_part(text) else Names.SIZE
    return Names.LOCKING_PART if name.own or says_locking_part(text) else Names.SIZE


def is_a_name(text: str, catalogue: Catalogue) -> bool:
    """Whether it names a locking part or a seat."""
    return _what_it_names(text, catalogue) in _MAY_BE_LOCKING


def first_texts(column: Column, table: Table) -> list[str]:
    return list(map(text_of, islice(filled_cells(column, table.rows[: 10 * SAMPLE]), SAMPLE)))


def _only_rows(table: Table, column: Column, is_ours: Callable[[Row], bool]) -> Table:
    """The table without the other rows, and with a word on how many they are."""
    rows = list(filter(is_ours, table.rows))
    others = [text_of(row.cells[column.place])[:40] or row.name for row in table.rows if not is_ours(row)]
    if not others:
        return table
    said = plural(
        "Passed over {count} row that names no locking part: {first}. To take it, say {option}.",
        "Passed over {count} rows that name no locking part, such as {first}. "
        "To take every row, say {option}.",
        len(others),
        first=clauses(others[:_MOST_QUOTED]),
        option=column_option(column.heading, PART.name),
    )
    return replace(table, rows=rows, warnings=[*table.warnings, said])


def _with_models_as_parts(table: Table, catalogue: Catalogue, chosen: Collection[int]) -> Table:
    """The table, with a column of models read as the part where most of them are locking parts."""
    for column in [] if table.columns_of(PART.name) else table.columns:
        if key(column.heading) in _PART_OR_MODEL and column.place not in chosen:
            named = [_what_it_names(text, catalogue) for text in first_texts(column, table)]
            if 2 * named.count(Names.LOCKING_PART) > len(named):
                return table.with_meanings({column.place: Meaning(PART)})
    return table


def with_names_column(table: Table, catalogue: Catalogue, chosen: Collection[int]) -> Table:
    """The table, with the column that names parts found by its cells.

    A list with no figures is one of spares. Its names may stand under any heading, such as Description,
    and a Part No beside them is then the plant's own. If it has other parts too, it is a machine's whole
    parts list, of which only the rows that name a locking part are kept.
    """
    if any(column.numeric and column.field_name != QUANTITY.name for column in table.columns):
        return _with_models_as_parts(table, catalogue, chosen)
    parts = table.columns_of(PART.name)
    open_columns = [column for column in table.columns if column.place not in chosen and not column.numeric]
    if not open_columns or any(column.place in chosen for column in parts):
        return table
    names = cache(partial(_what_it_names, catalogue=catalogue))
    found = {column.place: Counter(map(names, first_texts(column, table))) for column in open_columns}
    if not parts and not any(counts[Names.LOCKING_PART] for counts in found.values()):
        for column in open_columns:  # the few that a long list has may be further down
            found[column.place] = Counter(map(names, map(text_of, filled_cells(column, table.rows))))
    named = {place: [counts[what] for what in _MAY_BE_LOCKING] for place, counts in found.items()}
    best = max(open_columns, key=lambda column: (named[column.place], column in parts))
    meanings = {column.place: Meaning(TAG, WEAK) for column in parts if not any(named[column.place])}
    if len(meanings) < len(parts) and best not in parts:
        return table
    # Under a heading for parts a size is enough. Elsewhere some cell of the row must say what it is.
    telling, enough = ([best], _MAY_BE_LOCKING) if best in parts else (open_columns, _LOCKING)

    def is_ours(row: Row) -> bool:
        said = (names(text_of(row.cells[column.place])) for column in telling)
        return names(text_of(row.cells[best.place])) in _MAY_BE_LOCKING and any(
            what in enough for what in said
        )

    mostly_names = 2 * sum(named[best.place]) > found[best.place].total()
    describing = (column for column in telling if column is best or not _is_tag(column))
    has_others = any(found[column.place][Names.OTHER_PART] for column in describing)
    with_names = table.with_meanings(meanings | {best.place: Meaning(PART)})
    if not has_others and (mostly_names or best in parts):
        return with_names if mostly_names else table
    has_size = found[best.place][Names.LOCKING_PART] or found[best.place][Names.SIZE]
    return _only_rows(with_names, best, is_ours) if has_size and any(map(is_ours, table.rows)) else table


def _is_tag(column: Column) -> bool:
    """Whether it names the drives, as Bearing test rig might, and so does not say what a part is."""
    return bool(column.meaning and column.meaning.field == TAG and column.meaning.sense != WEAK)
