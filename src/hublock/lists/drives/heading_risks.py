"""What the heading of a column that was not read says that it could be."""

from typing import Literal

from hublock.lists.cells import is_filled
from hublock.lists.drives.cell_hints import is_given
from hublock.lists.drives.headings import LOAD_CONCEPTS, PROPERTIES, concepts_of
from hublock.lists.drives.machine_columns import says_much, speaks_of_machines
from hublock.lists.drives.machine_headings import MASSES, machine_meaning, names_a_belt_drive
from hublock.tables.headings import LEVELS, Parts, Vocabulary, lowest_level
from hublock.tables.table import Column, Table

# What the column could be. A speed matters only beside a power, a size only with no shaft,
# and a gearbox's ratio only in a row that gives it nowhere else. A hidden one matters whatever it holds.
Risk = Literal["load", "gearing", "power", "speed", "travel", "size", "unknown", "hidden"]

_NOT_A_SHAFT = PROPERTIES | {"hub"}
_NAME_NO_PART = {"harmless", "store", "class"}  # of the drive, such as a motor with figures of its own


def _is_weighed(parts: Parts) -> bool:
    return "weight" in parts.other_units or any(unit.lower() in MASSES for unit in parts.units)


def _unit_kinds(parts: Parts) -> set[str]:
    """The kinds of the heading's units, without kg and lb, which are more often a weight's."""
    return parts._replace(units=[unit for unit in parts.units if unit.lower() not in MASSES]).unit_kinds


def _counts_motors(parts: Parts) -> bool:
    """Whether it is No. of motors or Motor qty, and not Motor no."""
    if len(parts.words) != 2 or not (parts.words[0].text == "no" or "count" in parts.concepts):
        return False
    return any(word.stands_for == "motor" or word.text == "drives" for word in parts.words)


def _is_no_load(concepts: set[str], parts: Parts) -> bool:
    """Whether the heading rules out a load, whatever else it says."""
    reserve = {"service", "factor"} <= concepts and bool(concepts & {"motor", "gearbox"})
    by_unit = "harmless" in parts.other_units and not parts.concepts & {"torque", "ratio"}
    if "per_width" in parts.other_units and not concepts & {"force", "load", "peak", "radial"}:
        return True
    only_heat = "heat" in concepts and not concepts & LOAD_CONCEPTS
    of_stores = "store" in concepts and not concepts & (LOAD_CONCEPTS | {"power", "speed", "load", "shaft"})
    return reserve or by_unit or of_stores or only_heat or bool(concepts & {"fastener", "unit"})


def _is_load(concepts: set[str], parts: Parts) -> bool:
    loads, harmless = concepts & LOAD_CONCEPTS, "harmless" in concepts
    said_force = "force" in parts.concepts or (not harmless and bool(parts.symbols or "load" in concepts))
    if _is_weighed(parts) and not said_force:
        loads -= {"force"}
    if harmless and "service" not in concepts:  # a friction factor, but not a coupling's service factor
        loads -= {"factor"}
    carried = "load" in concepts and ("seat" in concepts or _is_weighed(parts))
    return bool(loads or _unit_kinds(parts) & {"torque", "force"}) or carried


def _may_be_the_shaft(concepts: set[str], parts: Parts, grouped: bool) -> bool:
    """Whether it may give the shaft. A `grouped` heading has an upper row, which may not be meant for it."""
    of_motor = any(word.stands_for == "motor" and word.text != "antrieb" for word in parts.words)
    if of_motor and not grouped:
        return False
    if "harmless" in concepts:
        return "shaft" in concepts and bool(concepts & {"diameter", "seat"})
    if concepts & _NOT_A_SHAFT:
        return "bore" in concepts or {"hub", "inside"} <= concepts
    return bool(concepts & {"diameter", "bore", "shaft", "journal"}) or parts.unit_kinds == {"length"}


def risk_by_heading(heading: str, vocabulary: Vocabulary) -> Risk | None:
    """The gravest risk that fits the heading."""
    parts, own = vocabulary.parts(heading), vocabulary.parts(lowest_level(heading))
    grouped = LEVELS in heading
    concepts, weighed = concepts_of(parts), _is_weighed(parts)
    if _is_no_load(concepts, parts):
        return None
    if {"gearbox", "ratio", "harmless"} <= concepts:  # Gearbox type / ratio
        return "gearing"
    if _is_load(concepts, parts) or _counts_motors(parts) or _counts_motors(own):
        return "load"
    if {"shaft", "diameter"} <= concepts and _may_be_the_shaft(concepts, parts, grouped):
        return "size"
    if "power" in concepts:
        return "power"
    if "travel" in parts.other_units or {"speed", "belt"} <= concepts:
        return "travel"
    if "speed" in concepts:
        return "speed"
    if "harmless" not in concepts and (concepts & {"load", "peak"} or (weighed and parts.unknown)):
        return "load"
    if not weighed and _may_be_the_shaft(concepts, parts, grouped):
        return "size"
    if "service" in concepts and "harmless" not in concepts:
        return "unknown"
    telling = concepts & (_NOT_A_SHAFT | {"harmless", "diameter", "bore", "shaft"})
    return None if weighed or parts.units or telling else "unknown"


def _group(column: Column) -> str:
    return column.heading.rpartition(LEVELS)[0]


def _hides_an_input(column: Column, table: Table, vocabulary: Vocabulary) -> bool:
    """Whether its group is one such as Plant or Item, and no other column stands in for it."""
    meaning = vocabulary.meaning(lowest_level(column.heading))
    if not meaning or meaning.field.group in ("list", "machine") or is_given(meaning.field.name, table):
        return False
    return concepts_of(vocabulary.parts(_group(column))) <= _NAME_NO_PART


def _is_of_a_stage_before(column: Column, table: Table, vocabulary: Vocabulary) -> bool:
    """Whether its group is a motor, gearbox or belt drive, and does not hold our shaft."""
    group = _group(column)
    if any(_group(shaft) == group for shaft in table.columns_of("shaft")):
        return False
    return bool(vocabulary.parts(group).concepts & {"motor", "gearbox"}) or names_a_belt_drive(group)


def _places_of_a_machine(unread: list[Column], table: Table, vocabulary: Vocabulary) -> set[int]:
    """Of the columns that would tell of a machine with no group headings, where no others stand in."""
    alone = []
    for column in unread:
        meaning = machine_meaning(own := lowest_level(column.heading))
        if not meaning or table.columns_of(meaning.field.name) or not is_filled(column, table):
            continue
        if not _is_of_a_stage_before(column, table, vocabulary):
            alone.append(column._replace(heading=own, meaning=meaning))
    if not speaks_of_machines(alone, None, {}):
        return set()
    return {column.place for column in alone if says_much(column)}


def hidden_by_groups(unread: list[Column], table: Table, vocabulary: Vocabulary) -> set[int]:
    """The places of the columns that only a group heading above them keeps from being read."""
    grouped = [column for column in unread if _group(column)]
    of_a_machine = _places_of_a_machine(unread, table, vocabulary) if grouped else set()
    return {
        column.place
        for column in grouped
        if column.place in of_a_machine or _hides_an_input(column, table, vocabulary)
    }
