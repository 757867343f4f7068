"""Which of the columns that were not read could change a verdict, and the doubts that they raise."""

import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from itertools import pairwise
from typing import Literal, NamedTuple

from hublock.duty.doubts import Doubt
from hublock.duty.duty import Duty
from hublock.errors import InputError
from hublock.language import N_
from hublock.lists.cells import DIRECT, filled_cells, is_empty, text_of
from hublock.lists.drives.cell_hints import (
    MOTOR_SPEED,
    USUAL_RATIO,
    ColumnWords,
    is_carried_down,
    may_be_a_motors,
    raises_load,
)
from hublock.lists.drives.choices import GIVE_RATIO, IGNORE, new_doubt, or_say
from hublock.lists.drives.heading_risks import Risk, hidden_by_groups, risk_by_heading
from hublock.lists.drives.headings import QUANTITIES, concepts_of
from hublock.lists.drives.machine_headings import MASSES
from hublock.lists.drives.remarks import USUAL_HEAT, Hint, class_hint, hints_in
from hublock.lists.drives.train import AGREE, Train
from hublock.lists.drives.unread_words import CAUSES, OWN_COLUMN, REMEDIES, STAGE_HEADINGS, settle
from hublock.quantities.reading import Habits, read_quantity
from hublock.quantities.units import SET_APART, find_unit, plain
from hublock.quantities.writing import phrase
from hublock.tables.grid import Flaw
from hublock.tables.headings import Parts, Vocabulary
from hublock.tables.layout import is_figure
from hublock.tables.table import SAMPLE, Column, Row, Table

LONG_RUN = 6  # so many numbers in a row are running numbers, wherever they start
_NO_GEARBOX = DIRECT | {"no", "No", "NO", "N", "nein", "0"}
_NUMBER_AND_REST = re.compile(r"[^\w]{0,3}[\d.,' ]+(?:[-/x×] ?[\d.,]+)? ?(.{0,16})")
_INCHES = re.compile(r'\d+-\d+/(?:2|4|8|16|32|64) ?(?:"|in)?')
_MONTH = re.compile(r"(?:0[1-9]|1[0-2])/20\d\d")


def _numbers(cells: list[object]) -> list[float]:
    texts = [text_of(cell) for cell in cells]
    return [float(text) for text in texts if text.isascii() and text.isdigit() and len(text) < 16]


def _only_labels(cells: list[object]) -> bool:
    """Whether the cells are running numbers, years or long codes, which measure nothing."""
    numbers = _numbers(cells)
    if len(numbers) < len(cells):
        return False
    running = len(numbers) > 2 and all(after == before + 1 for before, after in pairwise(numbers))
    running = running and (numbers[0] <= 1 or len(numbers) >= LONG_RUN)
    years = len(numbers) > 1 and all(1960 <= number <= 2060 and number != 2000 for number in numbers)
    return running or years or all(number >= 1e6 and number % 1000 for number in numbers)


def _unit_kind(cell: object) -> str | None:
    """The kind of a figure's own unit; "" for a bare figure; None for a code, a sentence or the like."""
    if isinstance(cell, Flaw):
        return ""
    if not isinstance(cell, str):
        return "" if isinstance(cell, int | float) and not isinstance(cell, bool) and cell else None
    text = re.sub(SET_APART, "", plain(cell[:40]))
    if _INCHES.fullmatch(text):
        return "length"
    found = _NUMBER_AND_REST.fullmatch(text) if is_figure(cell) else None
    if not found or not re.search("[1-9]", text) or _MONTH.fullmatch(text):
        return None
    if not found[1] or re.fullmatch(": ?1", found[1]):
        return ""
    for spelling in found[1], text.rpartition(" ")[2]:
        glued = len(spelling) == 1 and not text.endswith(f" {spelling}")  # as in the frame size 160M
        if (unit := find_unit(spelling)) and spelling.lower() not in MASSES and not glued:
            return unit.kind
    return None


class Unread(NamedTuple):
    """A column that was not read, and what is known of how it could bear on a row."""

    column: Column
    risk: Risk | None  # None where only a cell with the unit of a load raises a doubt
    parts: Parts
    hints: Mapping[object, list[Hint]]  # by the cell, for those whose words speak of the load
    gearbox: Literal["", "named", "section"]  # its cells tell of one; or it is empty, and heads a section
    mate: Column | None  # the other wheel of a stage

    def _figure(self, cell: object, kind: str) -> float | None:
        unit = next((unit for unit in map(find_unit, self.parts.units) if unit and unit.kind == kind), None)
        with suppress(InputError):
            return read_quantity("", text_of(cell), kind, Habits(unit=unit)).value
        return None

    def _matters(self, risk: Risk, cell: object, duty: Duty, train: Train) -> bool:
        if risk == "gearing":
            return not train.past_gearbox
        if risk == "size":
            return duty.shaft is None
        if risk == "power":
            power = self._figure(cell, "power")
            return power is None or duty.power is None or power > AGREE * duty.power
        driven_at = duty.shaft_speed if duty.power else None
        if risk == "travel":
            return driven_at is not None and not train.geared and driven_at >= MOTOR_SPEED
        if risk == "speed":
            speed = self._figure(cell, "speed")
            return driven_at is not None and (speed is None or speed < 0.9 * driven_at)
        if self.parts.unit_kinds == {"percent"}:
            share = self._figure(cell, "percent")
            return not share or share > 1
        return not (text_of(cell) == "1" and not (self.parts.units or self.parts.other_units))

    def _of_figure(self, cell: object, duty: Duty, train: Train) -> Doubt | None:
        risk = self.risk
        kind = _unit_kind(cell)
        if kind in ("torque", "force") and "fastener" not in self.parts.concepts:
            risk = "load"
        elif kind in ("power", "speed") and risk != "load":
            risk = "power" if kind == "power" else "speed"
        elif kind == "length" and risk == "unknown":
            risk = "size"
        elif kind is None and not (risk in ("load", "gearing") and re.search("[1-9]", text_of(cell)[:80])):
            return None
        if risk is None or not self._matters(risk, cell, duty, train):
            return None
        remedy = settle(self.column)
        if risk == "gearing":
            remedy = or_say(phrase("Give the ratio in a column of its own"), self.column.heading)
        return new_doubt(phrase(CAUSES[risk], column=self.column.words), remedy)

    def _of_hidden(self, cell: object) -> Doubt | None:
        heat = self._figure(cell, "temperature") if "temperature" in self.parts.concepts else None
        if heat is not None and USUAL_HEAT[0] <= heat <= USUAL_HEAT[1]:
            return None
        return new_doubt(phrase(CAUSES["hidden"], column=self.column.words), settle(self.column))

    def _of_words(self, cell: object, duty: Duty, train: Train) -> Doubt | None:
        for hint in self.hints.get(cell, ()):
            if raises_load(hint, duty, train):
                words = N_("Column {column} says '{text}', and was not read.")
                cause = phrase(words, column=self.column.words, text=hint.text)
                remedy = REMEDIES.get(hint.what, OWN_COLUMN)
                return new_doubt(cause, or_say(remedy, self.column.heading, self.column.field_name or IGNORE))
        return None

    def _of_gearbox(self, duty: Duty, train: Train) -> Doubt | None:
        if not may_be_a_motors(duty, train, USUAL_RATIO):
            return None
        words = N_("Column {column} tells of a gearbox with no ratio, so the load may be the motor's.")
        return new_doubt(phrase(words, column=self.column.words), or_say(GIVE_RATIO, self.column.heading))

    def _of_stage(self, row: Row, mate: Column, duty: Duty, train: Train) -> Doubt | None:
        own, other = row.cells[self.column.place], row.cells[mate.place]
        if train.past_all_stages or not is_carried_down(duty, train) or own == other or is_empty(other):
            return None
        words = N_("Columns {first} and {second} look like a further stage, and were not read.")
        cause = phrase(words, first=self.column.words, second=mate.words)
        remedy = phrase("Give its ratio in a column headed {heading}", heading=STAGE_HEADINGS)
        return new_doubt(cause, or_say(remedy, self.column.heading))

    def doubt(self, row: Row, duty: Duty, train: Train) -> Doubt | None:
        cell = row.cells[self.column.place]
        if is_empty(cell):
            return self._of_gearbox(duty, train) if self.gearbox == "section" else None
        if self.column.meaning:  # a tag, which has only its words to tell
            return self._of_words(cell, duty, train)
        if self.risk == "hidden":
            return self._of_hidden(cell)
        doubt = self._of_figure(cell, duty, train) or self._of_words(cell, duty, train)
        if not doubt and self.mate:
            doubt = self._of_stage(row, self.mate, duty, train)
        if not doubt and self.gearbox and text_of(cell) not in _NO_GEARBOX:
            doubt = self._of_gearbox(duty, train)
        return doubt


def _wheel_pairs(columns: list[Column], vocabulary: Vocabulary) -> list[tuple[Column, Column]]:
    """Two diameters of sheaves or sprockets, or two numbers of teeth. A motor's pulley is a sheave."""
    concepts = {column: concepts_of(vocabulary.parts(column.heading)) for column in columns}
    sizes = [
        column
        for column, said in concepts.items()
        if said & {"wheel", "driven"} and "harmless" not in said and said & QUANTITIES <= {"diameter"}
    ]
    teeth = [column for column in sizes if "teeth" in concepts[column]]
    others = [column for column in sizes if column not in teeth]
    driving = [column for column in others if concepts[column] & {"wheel", "motor"}]
    if any("motor" in concepts[column] for column in driving):
        driving += [column for column in others if column not in driving]
    return [(wheels[0], wheels[1]) for wheels in (teeth, driving) if len(wheels) > 1]


def _hints(
    column: Column, cells: set[object], table: Table, vocabulary: Vocabulary
) -> dict[object, list[Hint]]:
    parts = vocabulary.parts(column.heading)
    meanings, concepts, found = [other.meaning for other in table.columns], parts.concepts, {}
    if "fastener" in concepts:
        return {}
    words = ColumnWords(column, parts, table, len(cells))
    for cell in cells:
        hints, text = [], text_of(cell)
        if not column.meaning:
            hints += hints_in(text, meanings, vocabulary) if isinstance(cell, str) else []
            hints += class_hint(text, concepts)
        if hints := hints + words.hints(cell):
            found[cell] = hints
    return found


def _unread(column: Column, table: Table, vocabulary: Vocabulary) -> Unread:
    parts = vocabulary.parts(column.heading)
    risk = risk_by_heading(column.heading, vocabulary) if column.is_headed else "unknown"
    sample = list(filled_cells(column, table.rows[:SAMPLE]))
    only_teeth = "teeth" in parts.concepts and len(_numbers(sample)) == len(sample)  # one wheel is no stage
    if risk == "unknown" and (only_teeth or (sample and _only_labels(sample))):
        risk = None
    cells = set(column.cells(table.rows))
    unread = Unread(column, risk, parts, _hints(column, cells, table, vocabulary), "", None)
    if parts.concepts == {"gearbox"} and all(map(is_empty, cells)):
        return unread._replace(gearbox="section")
    return unread._replace(gearbox="named") if "gearbox" in parts.concepts else unread


def _is_idle(unread: Unread, table: Table) -> bool:
    """Whether no row can get a doubt from it, so that none need look."""
    if unread.risk or unread.hints or unread.gearbox or unread.mate:
        return False
    return not any(map(_unit_kind, set(unread.column.cells(table.rows))))


def unread_columns(table: Table, vocabulary: Vocabulary, settled: Collection[int]) -> list[Unread]:
    """The unread columns that could raise a doubt.

    `settled` are the places of columns that the user has set aside, or that give another's unit.
    """
    columns = [column for column in table.columns if column.meaning is None]
    unsettled = [column for column in columns if column.place not in settled]
    found = {column.place: _unread(column, table, vocabulary) for column in unsettled}
    for place in hidden_by_groups(unsettled, table, vocabulary):
        if found[place].risk != "load":
            found[place] = found[place]._replace(risk="hidden")
    own = table.columns_of("pitch_diameter")
    figures = [column for column in columns + own if any(map(is_figure, column.cells(table.rows)))]
    for first, second in _wheel_pairs(figures, vocabulary):
        for place in found.keys() & {first.place, second.place}:
            found[place] = found[place]._replace(risk=None)
        if first.place in found and (second.place in found or second in own):
            found[first.place] = found[first.place]._replace(mate=second)
    for tag in table.columns_of("tag"):
        if tag.place not in settled and (hints := _hints(tag, set(tag.cells(table.rows)), table, vocabulary)):
            found[tag.place] = Unread(tag, None, vocabulary.parts(tag.heading), hints, "", None)
    return [unread for unread in found.values() if not _is_idle(unread, table)]
