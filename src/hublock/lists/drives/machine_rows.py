"""Which machine a row has, which cells and defaults belong to that, and the doubts that remain."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from hublock.duty.doubts import Doubt
from hublock.duty.duty import MACHINE_FIELDS, Duty
from hublock.duty.fields import FIELDS, fields_of
from hublock.duty.machines import GEAR, IMPLY_A_PULLEY, MACHINES, PULLEY
from hublock.language import N_
from hublock.lists.cells import RowReading, error_text, is_empty, text_of
from hublock.lists.drives import machine_headings
from hublock.lists.drives.choices import new_doubt, or_say, say_which
from hublock.lists.drives.headings import lexicon
from hublock.lists.drives.machine_columns import Naming, is_of_machine, says_much, tells_machine
from hublock.lists.drives.machine_headings import CONVEYOR, LOOSE, OF_A_NAMED_WHEEL
from hublock.lists.drives.unread_words import settle
from hublock.quantities.reading import LONGEST
from hublock.quantities.writing import Phrase, parted_by_commas, phrase
from hublock.tables.headings import HeadingReader
from hublock.tables.table import Column, Row, Table

EVERYTHING = tuple(MACHINE_FIELDS)
# What is kept of a machine that was only implied, each in turn, where its figures cannot go together.
FALLBACKS = (("pitch_diameter", *IMPLY_A_PULLEY), ())
FASTEST_BELT = 8.0  # m/s; a higher figure with no unit is as likely in m/min or ft/min
_NAME_IT = phrase(
    "Name it in a column headed {heading}, or with --machine: {choices}",
    heading=FIELDS["machine"].label,
    choices=parted_by_commas(MACHINES),
)


def _doubt(column: Column, words: str, remedy: Phrase) -> Doubt:
    return new_doubt(phrase(words, column=column.words), remedy)


def _belongs(column: Column, machine: str | None) -> bool:
    meaning = column.meaning
    if not (meaning and machine and meaning.field.name in fields_of(machine)):
        return False
    names_its_wheel = meaning.field.name in OF_A_NAMED_WHEEL and says_much(column) and not meaning.chosen
    return not names_its_wheel or machine in meaning.sense.split()


def _is_of_motor_or_gearbox(column: Column) -> bool:
    concepts = HeadingReader(lexicon()).read(column.heading).concepts
    return not is_of_machine(column) and bool(concepts & {"motor", "gearbox", "nameplate"})


class Machines:
    """Tells each row's machine, in a list that speaks of machines."""

    def __init__(
        self, table: Table, naming: Naming | None, defaults: Mapping[str, Any], settled: Collection[int]
    ) -> None:
        """`settled` are the places of columns that the user has set aside, or that give another's unit."""
        self.naming, self._table, self._defaults = naming, table, defaults
        self._columns = table.columns_of(*EVERYTHING)
        self._telling = [column for column in self._columns if tells_machine(column)]
        implied = PULLEY if defaults.keys() & IMPLY_A_PULLEY else None
        self._default: str | None = defaults.get("machine", implied)
        of_machines = {column.place for column in table.columns if is_of_machine(column)}
        others = [column for column in table.columns if column.place not in {*settled, *of_machines}]
        unread = [column for column in others if not column.meaning]
        self._unread = [column for column in unread if machine_headings.bears_on_machine(column.heading)]
        self._positions = [column for column in others if machine_headings.may_be_position(column.heading)]
        self._lists_motors = any(map(_is_of_motor_or_gearbox, table.columns))
        units = [column.meaning.unit for column in table.columns if column.meaning]
        self._has_inches = any(unit and unit.kind == "length" and unit.imperial for unit in units)

    def stand_ins(self) -> dict[int, dict[str, str]]:
        """The laggings that cells name in their own words, by the place of the column."""
        found = {}
        for column in self._table.columns_of("lagging"):
            texts = set(map(text_of, column.cells(self._table.rows)))
            named = {text: machine_headings.lagging_named(text[:LONGEST]) for text in texts}
            found[column.place] = {text: name for text, name in named.items() if name}
        return found

    def _cell(self, row: Row) -> str:
        return text_of(row.cells[self.naming.column.place]) if self.naming else ""

    def _named(self, row: Row) -> str | None:
        return self.naming.machines.get(self._cell(row)) if self.naming else None

    def is_asked_for(self, row: Row) -> bool:
        """Whether the user has named the machine, which else is only our reading of the plant's columns."""
        return bool(self._default or (self.naming and self.naming.ours and self._named(row)))

    def _machine(self, row: Row, given: list[Column]) -> str | None:
        named, names = self._named(row), {column.field_name for column in given}
        if named and named != CONVEYOR:
            return named
        if self._default:
            return self._default
        telling = [column for column in self._telling if column in given]
        if any(column.field_name != "pitch_diameter" for column in telling):
            return PULLEY
        if telling:
            return machine_headings.told_machine(telling[0].heading)
        if "pitch_diameter" in names and named == CONVEYOR:
            return PULLEY
        return GEAR if {"pitch_diameter", "helix_angle"} <= names else None

    def _defaults_for(self, machine: str | None, kept: Collection[str]) -> dict[str, Any]:
        """The defaults that suit the machine. Where no row can have one they all stay, to be refused."""
        if not (machine or self._default or self.naming or self._telling):
            return dict(self._defaults)
        suited = fields_of(machine) if machine and self._default in (None, machine) else ()
        return {
            name: value
            for name, value in self._defaults.items()
            if name not in MACHINE_FIELDS or (name in suited and name in kept)
        } | {"machine": machine}

    def _doubts_of_strays(self, strays: list[Column], machine: str | None) -> Iterator[Doubt]:
        if machine:
            words = N_("Column {column} does not belong to this machine ({machine}), and was not used.")
            remedy = phrase("Correct the machine, or empty the cell")
            for column in strays:
                cause = phrase(words, column=column.words, machine=phrase(MACHINES[machine].name))
                yield new_doubt(cause, or_say(remedy, column.heading))
        elif first := next(filter(says_much, strays), None):
            words = N_("Column {column} was not used, since the row does not say what sits on the shaft.")
            yield _doubt(first, words, or_say(_NAME_IT, first.heading))
        else:
            for column in strays:
                if column.field_name == "belt_speed":
                    yield _doubt(column, N_("Column {column} could set this shaft's speed."), settle(column))

    def sort_out(self, read: RowReading, kept: Collection[str]) -> tuple[dict[str, Any], list[Doubt]]:
        """The defaults that suit the row's machine, with its name; and the doubts.

        Leaves in the reading only those of the `kept` fields that belong to that machine.
        """
        row = read.row
        zeros = {cell.column for found in read.found.values() for cell in found if cell.value == 0}
        filled = [column for column in self._columns if not is_empty(row.cells[column.place])]
        given = [column for column in filled if column not in zeros]
        machine = self._machine(row, given) if kept else None
        own = [column for column in self._columns if _belongs(column, machine)]
        used = [column for column in own if column.field_name in kept]
        unused = [column for column in self._columns if column not in used]
        for name in read.found.keys() & EVERYTHING:
            if found := [cell for cell in read.found.pop(name) if cell.column in used]:
                read.found[name] = found
        read.doubts[:] = [(column, why) for column, why in read.doubts if column not in unused]
        strays = [column for column in given if column not in own]
        doubts = list(self._doubts_of_strays(strays, machine)) if kept else []
        read.faults[:] = [(column, error) for column, error in read.faults if column in used]
        for column, error in read.faults:
            if self.is_asked_for(row):
                raise error
            cause = phrase("A figure was not used: {error}.", error=error_text(error))
            doubts.append(new_doubt(cause, or_say(phrase("Correct it"), column.heading)))
        if self.naming and self._cell(row) in self.naming.misspelt:
            words = N_("Column {column} says '{text}', which is no known machine.")
            cause = phrase(words, column=self.naming.column.words, text=self._cell(row))
            doubts.append(
                new_doubt(cause, phrase("Write one of {choices}.", choices=parted_by_commas(MACHINES)))
            )
        return self._defaults_for(machine, kept), doubts

    def _doubts_of_units(self, read: RowReading, duty: Duty) -> Iterator[Doubt]:
        for name in read.found.keys() & MACHINE_FIELDS:
            column, meaning, value = read.found[name][0]
            if meaning.unit or not text_of(read.row.cells[column.place])[-1:].isdigit():
                continue
            remedy = phrase("Give the unit in its heading.")
            if name == "belt_speed" and value > FASTEST_BELT:
                yield _doubt(column, N_("Column {column} has no unit, and is too fast for m/s."), remedy)
            elif meaning.field.kind == "length" and self._has_inches and not read.inch:
                yield _doubt(
                    column, N_("Column {column} has no unit, and was read as mm beside inches."), remedy
                )
        if duty.shaft and (duty.hub_centres or duty.bearing_centres or duty.shaft) < duty.shaft:
            yield Doubt(N_("The centres are less than the shaft's diameter."), N_("Check their unit."))

    def _doubts_of_weight(self, read: RowReading, duty: Duty) -> Iterator[Doubt]:
        """A wheel's weight sets its shaft's critical speed, so a motor's must not stand in for it."""
        for column, meaning, _ in read.found.get("weight", ()):
            if meaning.sense == LOOSE and self._lists_motors and duty.machine != PULLEY:
                words = N_("Column {column} may be the wheel's weight, or a motor's or gearbox's.")
                yield _doubt(column, words, say_which(column.heading, "weight", "ignore"))

    def doubts(self, read: RowReading, duty: Duty) -> list[Doubt]:
        """The doubts of a row that has a machine."""
        unplaced = duty.machine != PULLEY and duty.bearing_centres and not (duty.position or duty.overhang)
        unread = [*self._unread, *self._positions] if unplaced else self._unread
        doubts = [
            _doubt(
                column,
                N_("Column {column} may bear on the machine's loads, and was not used."),
                settle(column),
            )
            for column in unread
            if not is_empty(read.row.cells[column.place])
        ]
        return [*doubts, *self._doubts_of_weight(read, duty), *sorted(self._doubts_of_units(read, duty))]
