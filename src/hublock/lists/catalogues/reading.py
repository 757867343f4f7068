"""Reading a user's own catalogue under the same audit as ours, and joining it to ours."""

import math
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from hublock.catalogue.audit import Finding, as_printed, objections
from hublock.catalogue.corrections import Figures
from hublock.catalogue.index import Catalogue, name_key
from hublock.catalogue.part import BENDING_FIGURES, FIGURES, Part
from hublock.errors import InputError
from hublock.language import ENGLISH, N_, English, speaking
from hublock.lists.catalogues.columns import FIELDS, KIND, LABELS, read_doubt
from hublock.lists.catalogues.headings import SECOND_UNIT, CatalogueVocabulary
from hublock.lists.catalogues.parts import make_part, miswritten
from hublock.lists.cells import (
    CellReader,
    Found,
    RowReading,
    about_column,
    cell_error,
    error_text,
    file_remarks,
    holds_only,
    is_empty,
    read_as,
    text_of,
)
from hublock.lists.translated import restore_marks, with_english_keywords, with_rewording_doubted
from hublock.quantities.writing import (
    Phrase,
    clauses,
    filled,
    gap_of,
    in_english,
    parted_by_commas,
    phrase,
    sentences,
    verbatim,
)
from hublock.selection.replacement.old_parts import read_seat
from hublock.tables.files import Source
from hublock.tables.headings import Meaning
from hublock.tables.table import Column, Row, Table, find_table, read_sheets
from hublock.tables.wording import comma

_OF_THE_SIZE = frozenset(("id", "bore_mm", "outer_mm", "seat"))
_OF_THE_SHAFT = ("shaft_mm", "torque_Nm", "thrust_N", "shaft_pressure_MPa", *BENDING_FIGURES)
_THREAD = re.compile(r"M ?\d{1,2}(?: ?[x×] ?\d{1,3})?")


class OwnCatalogue(NamedTuple):
    parts: list[Part]
    findings: list[Finding]
    left_out: list[Phrase]  # why rows could not be read
    said: list[Phrase]  # how the file was read

    @property
    def errors(self) -> list[str]:
        return [why.text() for why in self.left_out]

    @property
    def remarks(self) -> list[str]:
        return [remark.text() for remark in self.said]


def _same(ours: Part, theirs: Part) -> bool:
    pairs = [(getattr(ours, name), getattr(theirs, name)) for name in FIGURES | BENDING_FIGURES]
    return (
        ours[:2] == theirs[:2]
        and ours.in_stock == theirs.in_stock
        and all(doubt in " ".join(ours.doubts) for doubt in theirs.doubts)
        and all(our == their or (our and their and math.isclose(our, their)) for our, their in pairs)
    )


def _audited(parts: list[Part], known: Catalogue) -> tuple[list[Part], list[Finding]]:
    """The parts, each with a doubt if a witness objects, and the findings. A built-in row stays that."""
    ours = {(part.id, round(part.shaft_mm, 3)): part for part in known.parts}
    twins = [ours.get((part.id, round(part.shaft_mm, 3))) for part in parts]
    checked = {index: twin for index, twin in enumerate(twins) if twin and _same(twin, parts[index])}
    new = [index for index in range(len(parts)) if index not in checked]
    new.sort(key=lambda index: parts[index][3:6])
    beside = [*(parts[index] for index in new), *known.parts]
    findings = []
    for index, found in zip(new, objections(beside), strict=False):
        part = parts[index]
        said = dict.fromkeys(objections([as_printed(part)])[0] + found)
        findings += [Finding(part, witness, message, "open", "") for witness, message in said]
        if said:
            causes = clauses(phrase(message) for _, message in said)
            doubt = in_english(phrase("The part's row fails the audit: {causes}.", causes=causes))
            part = part._replace(doubts=(*part.doubts, doubt))
        checked[index] = part
    return [checked[index] for index in range(len(parts))], findings


def _read_as(column: Column) -> Phrase:
    if not column.meaning:
        return phrase("{column} NOT READ", column=column.words)
    read = read_as(column.meaning, phrase(column.meaning.field.label), inch=False)
    # Translators: a column of a table, and what it was read as
    return phrase("{column} as {meaning}", column=column.words, meaning=read)


def _columns_read(columns: list[Column]) -> str:
    """In one sentence, which may have more clauses than phrases can be nested."""
    read = gap_of(clauses).join(_read_as(column).text() for column in columns)
    return filled("Columns: {columns}.", columns=read)


def _said_anew(say: Callable[[], str]) -> Phrase:
    """Words that are found again for each reader, since a catalogue outlives the language it was read in."""
    with speaking(ENGLISH):
        text = English(say())
    text.translated = say
    return phrase(text)


def _figures(read: RowReading) -> Figures:
    """A row's figures by field. Of its texts the first counts, and its unnamed lengths stay a list."""
    figures: Figures = {}
    for name, found in read.found.items():
        if name == "some_length":
            figures[name] = [cell.value for cell in found]
        elif name == "seat":
            figures |= _seat(found[0])
        elif name == "torque_Nm":  # of a rated and a maximum torque, the lower
            senses = {cell.meaning.sense for cell in found}
            alike = ([cell for cell in found if cell.meaning.sense == sense] for sense in sorted(senses))
            figures[name] = min(read.agreed(group).value for group in alike)
        elif FIELDS[name].kind == "text":
            figures[name] = found[0].value
        else:
            figures[name] = read.agreed(found).value
    doubts = [read_doubt(figures["doubt"])] if "doubt" in figures else []
    if doubts := doubts + [about_column(column, why) for column, why in read.doubts]:
        figures["doubt"] = in_english(sentences(*doubts))
    return figures


def _seat(found: Found) -> Figures:
    seat = read_seat(found.value, inch=bool(found.meaning.unit and found.meaning.unit.imperial))
    if seat is None:
        raise miswritten("seat", found.value, "50 x 80")
    return {"bore_mm": seat[0], "outer_mm": seat[1]}


def _further_shafts(table: Table) -> set[int]:
    """The numbers of the rows that give only another shaft for the shrink disc above.

    If the first row is such a one, the sizes stand in the middle of their rows, and none can be told.
    """
    further = set()
    for row in table.rows:
        given = {column.field_name for column in table.columns if not is_empty(row.cells[column.place])}
        if "shaft_mm" in given and not given & _OF_THE_SIZE:
            further.add(row.number)
    return set() if table.rows and table.rows[0].number in further else further


def _of_the_disc(figures: Figures) -> Figures:
    """What holds for a shrink disc on any of its shafts; nothing, for another kind of part."""
    if not 0 < figures.get("shaft_mm", 0) < figures.get("bore_mm", 0):
        return {}
    return {name: value for name, value in figures.items() if name not in _OF_THE_SHAFT}


def _is_thread(cell: object) -> bool:
    return bool(_THREAD.fullmatch(text_of(cell)))


def _as_makers_print(table: Table) -> Table:
    """The table, where M8 is a screw under whatever symbol, and a figure in braces only repeats another."""
    thread, names = Meaning(FIELDS["screw_size"]), table.columns_of("id")
    suspects = [column for column in table.columns if column.numeric or (column in names and len(names) > 1)]
    threads = [column for column in suspects if holds_only(column, table, _is_thread)]
    table = table.with_meanings({column.place: thread for column in threads})
    numeric = [column.place for column in table.columns if column.numeric]
    for row in table.rows:
        for place in numeric:
            if isinstance(cell := row.cells[place], str):
                row.cells[place] = SECOND_UNIT.sub("", cell)
    return table


def _table(source: Source) -> Table:
    vocabulary = CatalogueVocabulary()
    grids = read_sheets(source, vocabulary)
    for grid in grids:
        restore_marks(grid, LABELS)
    table = with_english_keywords(find_table(source.name, grids, vocabulary), [KIND])
    return _as_makers_print(with_rewording_doubted(table, vocabulary, LABELS))


def _why_left_out(reader: CellReader, columns: Mapping[str, Column], row: Row, disc: Figures) -> str:
    """The error of a row that gave no part. If it has none of its own, it repeats an earlier one."""
    try:
        part = make_part(disc | _figures(reader.read(row)), "")
        field, cause = (
            "id",
            filled("{part} stands in an earlier row too; only that one is used", part=part.id),
        )
    except InputError as error:
        field, cause = error.field, error.cause
    if field in columns:
        return error_text(cell_error(row, columns[field], cause))
    return error_text(InputError(row.name.text() if field in FIELDS else field, cause))


def _no_part(table: Table, errors: list[Phrase]) -> InputError:
    cause, more = phrase("'{file}' has no part that can be read", file=table.name), errors[:1]
    if unread := comma().join(column.label for column in table.columns if column.meaning is None):
        more.append(phrase("These columns were not read: {columns}", columns=unread))
    for words in more:
        cause = phrase("{cause}. {more}", cause=cause, more=words)
    return InputError("file", cause.text())


def read_catalogue(source: Source, known: Catalogue) -> OwnCatalogue:
    table, name = _table(source), in_english(verbatim(source.name))
    reader, errors = CellReader(table), []
    columns = {column.field_name: column for column in table.columns if column.meaning}
    sizes: dict[str, list[Part]] = {}
    further = _further_shafts(table)
    disc: Figures = {}
    for row in table.rows:
        above = disc = disc if row.number in further else {}
        with suppress(InputError):
            figures = above | _figures(reader.read(row))
            disc = _of_the_disc(figures)
            part = make_part(figures, name)
            others = sizes.setdefault(name_key(part.id), [])
            if not any(other[:5] != part[:5] or other.fits_shaft(part.shaft_mm) for other in others):
                others.append(part)
                continue
        errors.append(_said_anew(partial(_why_left_out, reader, columns, row, above)))
    if not sizes:
        raise _no_part(table, errors)
    parts, findings = _audited([part for rows in sizes.values() for part in rows], known)
    read = _said_anew(partial(_columns_read, table.columns))
    return OwnCatalogue(parts, findings, errors, [*file_remarks(table), read])


def _first_ten(names: list[str]) -> Phrase:
    first = parted_by_commas(names[:10])
    return phrase("{parts} and more", parts=first) if len(names) > 10 else first


def joined(known: Catalogue, own: OwnCatalogue) -> Catalogue:
    """Both catalogues as one. The user's part takes the place of a built-in one of the same name."""
    ours = {id(part) for part in known.parts}
    new = {name_key(part.id) for part in own.parts if id(part) not in ours}
    replaced = list(dict.fromkeys(part.id for part in known.parts if name_key(part.id) in new))
    said = [*own.said, *(phrase("Left out: {error}", error=why) for why in own.left_out)]
    if replaced:
        said.append(
            phrase("The file's figures replace the earlier ones for {parts}.", parts=_first_ten(replaced))
        )
    if failing := list(dict.fromkeys(finding.part.id for finding in own.findings)):
        words = N_("These fail the audit, and get the verdict consult at best: {parts}.")
        said.append(phrase(words, parts=_first_ten(failing)))
    remarks = (*known.remarks, *map(in_english, said))
    kept = [part for part in known.parts if name_key(part.id) not in new]
    return Catalogue(kept + [part for part in own.parts if name_key(part.id) in new], remarks)
