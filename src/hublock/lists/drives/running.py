"""Running a drive list: each row is selected for, or checked if it names a part."""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import starmap
from typing import Any

from hublock.checks.doubts import with_doubts
from hublock.checks.verdicts import FAIL
from hublock.duty.duty import Duty
from hublock.duty.fields import FIELDS, set_aside_by
from hublock.errors import InputError, our_fault
from hublock.language import ENGLISH, gettext, spoken
from hublock.lists.cells import (
    CellReader,
    RowReading,
    about_column,
    cell_error,
    error_text,
    file_remarks,
    is_filled,
    read_as,
    text_of,
)
from hublock.lists.drives.choices import new_doubt
from hublock.lists.drives.headings import LIST_FIELDS, STAND_IN, TAG, WEAK, lexicon
from hublock.lists.drives.loads import Loads
from hublock.lists.drives.machine_rows import EVERYTHING, FALLBACKS, Machines
from hublock.lists.drives.misleading_headings import stand_ins
from hublock.lists.drives.outcome import ERROR, Outcome, doubts_of
from hublock.lists.drives.spares import Spares, spare_duty
from hublock.lists.drives.train import Train
from hublock.lists.drives.unread import Unread
from hublock.lists.drives.unread_words import settle
from hublock.lists.drives.vocabulary import choice_for, choice_names
from hublock.lists.runs import in_runs
from hublock.quantities.writing import Phrase, Units, parted_by_commas, phrase, verbatim
from hublock.selection.ranking.shafts import best_on_each_shaft
from hublock.selection.ranking.shortlist import Shortlister
from hublock.selection.result import Result
from hublock.tables.headings import HeadingReader
from hublock.tables.table import Column, Row, Table
from hublock.tables.unit_columns import UnitColumn

_TAG_RANKS = {WEAK: 1, STAND_IN: 2}  # after a column that is headed as a tag
JUDGED_BY = 2000  # rows, to tell which unread columns raise a doubt


def field_words(name: str) -> Phrase:
    """What to call a field. English has its name, which is what the user types, and others its label."""
    return (
        phrase(LIST_FIELDS[name].label) if name in LIST_FIELDS and spoken() is not ENGLISH else verbatim(name)
    )


def _shaft_found(duty: Duty) -> Phrase:
    if not duty.shaft_material:
        return phrase("No shaft is given; {shaft:length} is the smallest that works well.", shaft=duty.shaft)
    return phrase(
        "No shaft is given; {shaft:length} is the smallest that works well in {material}.",
        shaft=duty.shaft,
        material=duty.shaft_material,
    )


@dataclass
class DriveList:
    """A list whose columns are understood, ready to be run."""

    table: Table
    lister: Shortlister
    defaults: dict[str, Any]
    units: Units
    chosen: Mapping[int, str]  # what the user has said of columns, by their place
    unit_columns: list[UnitColumn]
    unread: list[Unread]
    machines: Machines | None = None  # None where the list does not speak of any

    @cached_property
    def _reader(self) -> CellReader:
        words = stand_ins(self.table) | (self.machines.stand_ins() if self.machines else {})
        return CellReader(self.table, self.units == "inch", self.unit_columns, words, choice_for)

    @property
    def choices(self) -> dict[str, str]:
        """What the user has said, by heading. Columns headed alike are told apart where they differ."""
        columns, choices = self.table.columns, {}
        for column, name in zip(columns, choice_names([other.heading for other in columns]), strict=True):
            if choice := self.chosen.get(column.place):
                alike = {self.chosen.get(other.place) for other in columns if other.heading == column.heading}
                choices[column.heading if len(alike) == 1 else name] = choice
        return choices

    @cached_property
    def bends_shafts(self) -> bool:
        """Whether the results need the columns for the shaft."""
        moments = ("bending", "shaft_bending")
        given = any(is_filled(column, self.table) for column in self.table.columns_of(*moments))
        return bool(self.machines or given or self.defaults.keys() & moments)

    @cached_property
    def _spares(self) -> Spares:
        ranker = self.lister.ranker
        return Spares(self.table, ranker.catalogue, ranker.filters, self.units == "inch")

    @cached_property
    def _lists_ratios(self) -> list[Column]:
        """The columns of ratios that any row fills."""
        return [column for column in self.table.columns_of("ratio") if is_filled(column, self.table)]

    @cached_property
    def _lists_motors(self) -> bool:
        """Whether it has copied the motors' nameplates, so that a speed in it may be theirs."""
        columns = (column for column in self.table.columns if column.place not in self.chosen)
        return any(
            "nameplate" in HeadingReader(lexicon()).read(column.heading).concepts for column in columns
        )

    @cached_property
    def doubted(self) -> set[int]:
        """The places of the unread columns that raise a doubt."""
        doubted: set[int] = set()
        for row in self.table.rows[:JUDGED_BY] if self.unread else ():
            try:
                duty, loads = self._drive(row)
                train = loads.train
            except InputError:
                duty, train = Duty(), Train()
            doubted |= {unread.column.place for unread in self.unread if unread.doubt(row, duty, train)}
        return doubted

    def _is_plants_naming(self, column: Column) -> bool:
        """Whether it is a column of the plant's own, some of whose cells name a machine."""
        naming = self.machines.naming if self.machines else None
        return naming is not None and naming.column.place == column.place and not naming.ours

    def is_unread(self, column: Column) -> bool:
        """Whether nothing is taken from it, and the user has not said to ignore it."""
        gives_units = any(beside.column == column for beside in self.unit_columns)
        is_used = column.meaning or gives_units or self._is_plants_naming(column)
        return not is_used and column.place not in self.chosen

    def read_as(self, column: Column) -> str:
        """What the column was taken for, in words."""
        if self.is_unread(column):
            doubted = column.place in self.doubted
            return gettext("NOT READ, which leaves a doubt") if doubted else gettext("not read")
        if self._is_plants_naming(column):
            if column.field_name == TAG.name:
                return gettext("tag, and machine, where a cell names one")
            return gettext("machine, where a cell names one")
        if column.meaning and column.place in self.doubted:
            return gettext("tag, whose words leave a doubt")
        if column.meaning:
            return read_as(column.meaning, field_words(column.field_name), self.units == "inch").text()
        if column.place in self.chosen:
            return gettext("ignored, as chosen")
        return gettext("the unit of the figure beside it")

    def remarks(self) -> list[str]:
        return [remark.text() for remark in file_remarks(self.table)]

    def columns_read(self) -> list[tuple[str, str]]:
        """Each column's label, and what it was taken for."""
        return [(column.label, self.read_as(column)) for column in self.table.columns]

    def outcomes(self, watch: Callable[[Iterator[Outcome]], Iterator[Outcome]] = iter) -> Iterator[Outcome]:
        """Each row's outcome, found a few at a time so that a long list need not be held whole.

        Each passes through `watch` as soon as it is found.
        """
        return in_runs(watch(starmap(self._outcome, in_runs(self._drives()))))

    def _drives(self) -> Iterator[tuple[Row, str, tuple[Duty, Loads] | InputError]]:
        """Each row with its tag, and what it was read as or else why it could not be."""
        tags = self.table.columns_of("tag")
        tags.sort(key=lambda column: _TAG_RANKS.get(column.meaning.sense if column.meaning else "", 0))
        for row in self.table.rows:
            tag = next(filter(None, (text_of(row.cells[column.place]) for column in tags)), "")
            try:
                yield row, tag, self._drive(row)
            except InputError as error:
                yield row, tag, error

    def _outcome(self, row: Row, tag: str, drive: tuple[Duty, Loads] | InputError) -> Outcome:
        try:
            if isinstance(drive, InputError):
                raise drive
            return self._run(row, tag, *drive)
        except InputError as error:
            doubts = (unread.doubt(row, Duty(), Train()) for unread in self.unread)
            remarks = tuple(doubt.words for doubt in doubts if doubt)
            return Outcome(row, tag, ERROR, error=error_text(error), remarks=remarks)
        except ArithmeticError as error:  # one row's fault must not cost the whole list
            return Outcome(row, tag, ERROR, error=error_text(InputError(row.name.text(), our_fault(error))))

    def _duty(self, read: RowReading, loads: Loads) -> Duty:
        if not read.found.keys() - {"tag", "quantity"}:
            raise InputError("shaft", gettext("the row gives neither a shaft nor a load"))
        given = {name: value for name, value in loads.values.items() if name in FIELDS}
        overridden = set_aside_by(given)
        values = {name: value for name, value in loads.defaults.items() if name not in overridden} | given
        values["readings"] += tuple(read.remarks)
        of_defaults = [figure for figure in values["ambiguities"] if figure.field not in read.found]
        values["ambiguities"] = (*of_defaults, *read.ambiguities)
        if read.reverses:
            values["reversing"] = True
        duty = spare_duty(values) if "part" in read.found else Duty(**values)
        if duty.loaded or "part" not in read.found:  # a spare needs no load
            duty.require_load()
        doubts = [new_doubt(about_column(column, why), settle(column)) for column, why in read.doubts]
        doubts += loads.doubts
        doubts += filter(None, (unread.doubt(read.row, duty, loads.train) for unread in self.unread))
        if self.machines and duty.machine:
            doubts += self.machines.doubts(read, duty)
        return replace(duty, doubts=(*duty.doubts, *doubts)) if doubts else duty

    def _located(self, error: InputError, read: RowReading) -> InputError:
        """The error, with the cell or the row that it is about."""
        filled = [found.column for found in read.found.get(error.field, ())]
        if columns := filled or self.table.columns_of(error.field):
            return cell_error(read.row, columns[0], error.cause)
        return InputError(parted_by_commas([read.row.name, field_words(error.field)]).text(), error.cause)

    def _read(self, row: Row, kept: Collection[str] = EVERYTHING) -> tuple[Duty, Loads]:
        """The row's duty, and its figures. `kept` are the fields of its machine to use."""
        read = self._reader.read(row)
        defaults, doubts = self.machines.sort_out(read, kept) if self.machines else (self.defaults, [])
        loads = Loads(read, defaults, self._lists_ratios, self._lists_motors)
        loads.doubts += doubts
        try:
            return self._duty(read, loads), loads
        except InputError as error:
            raise (read.faults[0][1] if read.faults else self._located(error, read)) from None

    def _drive(self, row: Row) -> tuple[Duty, Loads]:
        """The row as read. A machine that the user has not asked for leaves a doubt, and no error."""
        try:
            return self._read(row)
        except InputError as error:
            if self.machines is None or self.machines.is_asked_for(row):
                raise
            cause = phrase("The machine was not worked out in full: {error}.", error=error_text(error))
            doubt = new_doubt(cause, phrase("Correct or add that figure."))
            for kept in FALLBACKS:
                with suppress(InputError):
                    duty, loads = self._read(row, kept)
                    return replace(duty, doubts=(doubt, *duty.doubts)), loads
            raise

    def _run(self, row: Row, tag: str, duty: Duty, loads: Loads) -> Outcome:
        name = loads.values.get("part")
        if not name:
            outcome = self._select(row, tag, duty)
        elif self._spares.is_stock_number(name, duty):
            duty, remark = self._spares.for_stock_number(name, duty)
            outcome = self._select(row, tag, duty)
            outcome = outcome._replace(remarks=(*outcome.remarks, remark))
        else:
            try:
                outcome = self._spares.outcome(row, tag, name, duty)
            except InputError as error:
                raise self._located(error, loads.read) from None
        return outcome._replace(quantity=loads.values["quantity"]) if "quantity" in loads.values else outcome

    def _select(self, row: Row, tag: str, duty: Duty) -> Outcome:
        remarks: tuple[Phrase, ...] = ()
        if not duty.shaft and (found := best_on_each_shaft(self.lister, duty, self.units == "inch")):
            duty = found[0][0]
            remarks = (_shaft_found(duty),)
        best, runner_up, miss = self.lister.shortlist(duty)
        duty = with_doubts(duty, duty.shaft)
        if best:
            result = Result.of(best, units=self.units)
            return Outcome(row, tag, result.verdict, result, runner_up, None, remarks)
        if miss:
            result = Result.of(miss)
            why = phrase(
                "Nothing fits. Nearest: {count} × {part}. {objection}",
                count=miss.count,
                part=miss.part.id,
                objection=result.objections[0].said(),
            )
            return Outcome(row, tag, FAIL, result, remarks=(why, *doubts_of(duty)))
        if duty.shaft:
            why = self.lister.ranker.nearest_sizes(duty.shaft)
        else:
            why = phrase("Nothing holds on any listed shaft.")
        return Outcome(row, tag, FAIL, remarks=(why, *duty.queries, *doubts_of(duty)))
