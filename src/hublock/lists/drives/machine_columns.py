"""Whether a list speaks of machines at all. If not, a weight or a pulley's diameter in it is a bystander."""

import re
from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any, NamedTuple

from hublock.duty.duty import MACHINE_FIELDS
from hublock.duty.machines import IMPLY_A_PULLEY, MACHINES
from hublock.lists.cells import filled_cells, holds_only, text_of
from hublock.lists.drives.machine_headings import (
    CONVEYOR,
    LOOSE,
    is_drive_pulley,
    machine_meaning,
    machine_named,
    names_machines,
    told_machine,
)
from hublock.quantities.reading import LONGEST
from hublock.quantities.units import find_unit
from hublock.tables.headings import Meaning
from hublock.tables.marks import MARK
from hublock.tables.table import Column, Table

NEAR_MISS = 0.85  # how like a machine's name a misspelling is, by difflib
_FIGURE = re.compile(r"^[\d.,' ]+")
# Beside a pitch diameter, one of these shows that the shaft's bending is meant to be worked out.
_PLACE_A_WHEEL = frozenset(("bearing_centres", "overhang", "position", "load_offset", "helix_angle"))


class Naming(NamedTuple):
    """A column whose cells say what sits on the shaft."""

    column: Column
    machines: Mapping[str, str]  # by the cell's text, for those that name one
    misspelt: frozenset[str]
    ours: bool  # it holds nothing else, and so is not the plant's own


def is_of_machine(column: Column) -> bool:
    return column.meaning is not None and column.meaning.field.group == "machine"


def _is_force(cell: object) -> bool:
    unit = find_unit(_FIGURE.sub("", text_of(cell)[:LONGEST]))
    return unit is not None and unit.kind == "force"


def _meaning(column: Column, table: Table) -> Meaning | None:
    if meaning := machine_meaning(column.heading):
        return meaning
    tension = machine_meaning(column.heading, in_cells=True)
    return tension if tension and holds_only(column, table, _is_force) else None


def with_machine_meanings(table: Table, chosen: Mapping[int, str]) -> Table:
    """The table as it is read if the list speaks of machines. `chosen` is by the columns' places."""
    unread = [column for column in table.columns if not column.meaning and column.place not in chosen]
    table = table.with_meanings({column.place: _meaning(column, table) for column in unread})
    if not any(is_drive_pulley(column.heading) for column in table.columns_of("pitch_diameter")):
        return table
    speeds = table.columns_of("belt_speed")  # beside a drive pulley, any speed in m/s is the belt's
    loose = {column.place: column.meaning for column in speeds if column.meaning and not says_much(column)}
    return table.with_meanings({place: meaning._replace(sense="") for place, meaning in loose.items()})


def _is_spoilt(text: str, machines: Mapping[str, str]) -> bool:
    """Whether a keyword contradicts its mark, or has lost its letters to a code page that lacks them."""
    return text not in machines and (MARK in text or "??" in text)


def _respelt(text: str) -> str:
    """The machine's name that the text nearly is, or has with its letters mixed; else the text itself."""
    near = get_close_matches(text, MACHINES, 1, NEAR_MISS)
    mixed = [name for name in MACHINES if name[:1] == text[:1] and sorted(name) == sorted(text)]
    return [*near, *mixed, text][0]


def _is_near_miss(text: str) -> bool:
    """Whether a text that names no machine would name one, if it or a word of it were respelt."""
    text = text.lower()
    spellings = {_respelt(text), " ".join(map(_respelt, text.split()))} - {text}
    return any(map(machine_named, spellings))


def _naming(column: Column, table: Table, sure: bool) -> Naming | None:
    texts = {text_of(cell) for cell in filled_cells(column, table.rows)}
    short = [text for text in texts if len(text) <= LONGEST]
    alike = {text: re.sub(r"\d+", "0", text) for text in short}  # a plant numbers its machines
    named = {text: machine_named(text) for text in set(alike.values())}
    near = {text for text, name in named.items() if not name and _is_near_miss(text)}
    machines = {text: name for text in short if (name := named[alike[text]])}
    misspelt = frozenset(text for text in short if alike[text] in near or _is_spoilt(text, machines))
    ours = sure and len(machines) == len(texts) and not any(map(re.compile(r"\d").search, texts))
    ours = ours and CONVEYOR not in machines.values()
    return Naming(column, machines, misspelt, ours) if machines or misspelt or ours else None


def says_much(column: Column) -> bool:
    """Whether it is read, and as more than some speed or weight that may not be the machine's."""
    return column.meaning is not None and column.meaning.sense != LOOSE


def find_naming(table: Table, filled: list[Column], chosen: Mapping[int, str]) -> Naming | None:
    """The column that names machines, if any. `filled` are the machine's columns that hold anything."""
    sure, unsure = [], []
    for column in table.columns:
        if column.place in chosen:
            said = "yes" if column.field_name == "machine" else ""
        else:
            said = names_machines(column.heading)
        if said == "yes":
            sure.append(_naming(column, table, sure=True))
        elif said and any(map(says_much, filled)):
            unsure.append(_naming(column, table, sure=False))
    namings = [naming for naming in sure + unsure if naming]
    return next((naming for naming in namings if naming.machines), namings[0] if namings else None)


def tells_machine(column: Column) -> bool:
    """Whether a figure in it says by itself what sits on the shaft."""
    if column.field_name == "pitch_diameter":
        return told_machine(column.heading) is not None
    return says_much(column) and column.field_name in (*IMPLY_A_PULLEY, "hub_centres")


def speaks_of_machines(filled: list[Column], naming: Naming | None, defaults: Mapping[str, Any]) -> bool:
    names = {column.field_name for column in filled}
    if naming:
        named = set(naming.machines.values())
        if named - {CONVEYOR} or naming.misspelt or (named and "pitch_diameter" in names):
            return True
        if naming.ours and any(map(says_much, filled)):
            return True
    if defaults.keys() & {"machine", *MACHINE_FIELDS} or any(map(tells_machine, filled)):
        return True
    if any(column.meaning and column.meaning.chosen for column in filled):
        return True
    return "pitch_diameter" in names and bool(names & _PLACE_A_WHEEL)
