"""The headings and cells that speak of what sits on the shaft. Their words are in data/machine_words.toml."""

from functools import cache, lru_cache
from pathlib import Path
from typing import Literal

from hublock.duty.fields import FIELDS
from hublock.duty.machines import GEAR, LEVER, MACHINES, PULLEY, WHEELS
from hublock.tables.headings import HeadingReader, Meaning, Parts, lowest_level, with_unit
from hublock.tables.words import Lexicon

TENSIONS = ("tight_tension", "slack_tension", "start_tight_tension", "start_slack_tension")
OF_A_NAMED_WHEEL = ("pitch_diameter", "root_diameter", "weight")  # their sense is the machines that they suit
LOOSE = "loose"  # the sense of a speed or a weight that is not said to be the belt's or the wheel's
CONVEYOR = "conveyor"  # in a cell; it may as well have a screw or a chain
_BELT_DRIVES = ("timing-belt", "v-belt", "flat-belt")
_TELLING = ("sprocket", GEAR, *_BELT_DRIVES)  # words that can mean only one machine
_WHEELS = " ".join(("pulley drum sheave wheel", *_TELLING))
_OF_A_PULLEY = "pulley drum conveyor belt head drive"
MASSES = ("kg", "lb", "lbs")


# Each field, what the words of its heading must stand for, and what else they may.
_RULES = (
    ("tight_tension", "tight", f"tension symbol first {_OF_A_PULLEY}"),
    ("tight_tension", "first tension belt", _OF_A_PULLEY),
    ("slack_tension", "slack", f"tension symbol second {_OF_A_PULLEY}"),
    ("slack_tension", "second tension belt", _OF_A_PULLEY),
    ("start_tight_tension", "start tight", f"tension symbol first {_OF_A_PULLEY}"),
    ("start_tight_tension", "start first tension belt", _OF_A_PULLEY),
    ("start_slack_tension", "start slack", f"tension symbol second {_OF_A_PULLEY}"),
    ("start_slack_tension", "start second tension belt", _OF_A_PULLEY),
    ("effective_tension", "effective tension", _OF_A_PULLEY),
    ("resultant", "resultant", f"tension load shaft sheave {_OF_A_PULLEY}"),
    ("resultant", "belt load", "shaft pulley drum sheave"),
    ("belt_speed", "speed", "belt conveyor"),
    ("pitch_diameter", "diameter", f"pitch lagging driven {_WHEELS} {_OF_A_PULLEY}"),
    ("root_diameter", "root diameter", f"teeth driven {_WHEELS}"),
    ("wrap", "wrap", f"angle {_OF_A_PULLEY}"),
    ("lagging", "lagging", f"type {_OF_A_PULLEY}"),
    ("belt_friction", "friction belt", "pulley drum lagging"),
    ("belt_friction", "friction lagging", "pulley drum"),
    ("bearing_centres", "bearing centres", f"shaft {_OF_A_PULLEY}"),
    ("hub_centres", "hub centres", f"shaft {_OF_A_PULLEY}"),
    ("hub_centres", "disc centres", _OF_A_PULLEY),
    ("weight", "weight", f"head drive driven lever {_WHEELS}"),
    ("disc_thickness", "disc thickness", "pulley drum"),
    ("shell_bore", "shell bore", "pulley drum"),
    ("journal", "journal", "diameter bearing shaft pulley drum"),
    ("journal", "bearing diameter shaft", "pulley drum"),
    ("journal", "bearing bore", "pulley drum"),
    ("journal_length", "journal length", "bearing shaft pulley drum"),
    ("shoulder_radius", "shoulder radius", "journal shaft pulley drum"),
    ("drive_load", "drive load", ""),
    ("overhang", "overhang", f"length centres shaft drive {_WHEELS}"),
    ("position", "position", _WHEELS),
    ("load_offset", "load offset", ""),
    ("helix_angle", "helix angle", GEAR),
    ("pressure_angle", "pressure angle", GEAR),
    ("slope_limit", "slope limit", "shaft hub highest"),
    ("deflection_limit", "deflection limit", "shaft hub highest"),
)
# A heading with one of these speaks of the machine, even where the rest of it is not understood.
_BEARS_ON_IT = (
    "wrap", "overhang", "journal", "helix", "offset", "shoulder", "slope limit", "belt speed",
    "pulley weight", "drum weight", "bearing diameter", "bearing centres", "pulley friction",
    "lagging friction", "tight", "slack", "root diameter", "sheave weight", "sprocket weight",
    "wheel weight", "deflection limit", "deflection highest",
)  # fmt: skip


@cache
def _lexicon() -> Lexicon:
    return Lexicon(Path(__file__).parents[1] / "data" / "machine_words.toml", ("velocity", "angle", "slope"))


@lru_cache(maxsize=4096)
def machine_parts(text: str) -> Parts:
    parts = HeadingReader(_lexicon()).read(text)
    if parts.other_units == ["weight"] and "weight" in parts.concepts:
        return parts._replace(units=[*parts.units, "tf"], other_units=[])
    return parts


def _concepts(parts: Parts) -> set[str]:
    symbols = " ".join(_lexicon().symbol(symbol) or "unknown" for symbol in parts.symbols)
    return parts.concepts.union(symbols.split()) - {"neutral"}


def _machines_of(said: set[str]) -> tuple[str, ...]:
    """The machines whose pitch diameter it can give. A driving sheave or sprocket is on another shaft."""
    if telling := tuple(name for name in _TELLING if name in said):
        return telling if len(telling) == 1 and "drive" not in said else ()
    if "sheave" in said or {"driven", "pulley"} <= said:
        if "drive" in said:
            return ()
        return (PULLEY,) if "conveyor" in said else _BELT_DRIVES
    if said & {"drum", "lagging"} or ("pulley" in said and said & {"head", "drive", "conveyor"}):
        return (PULLEY,)
    if "pulley" in said:
        return (PULLEY, *_BELT_DRIVES)
    return tuple(MACHINES) if "pitch" in said else ()


def _machines_weighed(said: set[str]) -> tuple[str, ...]:
    """The machines whose weight it can give. That of a belt or of a drive is no wheel's."""
    if said == {"weight", "wheel"}:
        return WHEELS
    if said == {"weight", LEVER}:
        return (LEVER,)
    return _machines_of(said) if said & {"pulley", "drum", "sheave", "sprocket", GEAR} else ()


def _sense(name: str, said: set[str], parts: Parts) -> str | None:
    """The sense, or None if the heading says too little."""
    if name == "pitch_diameter":
        return " ".join(_machines_of(said)) or None
    if name == "root_diameter":
        return " ".join(_machines_of(said | {"pitch"})) or None
    if name == "resultant" and "resultant" not in said:  # a belt's load may be the mass that it carries
        return "" if parts.units and not any(unit.lower() in MASSES for unit in parts.units) else None
    if name == "belt_speed" and "belt" not in said:
        return LOOSE if parts.units else None
    if name == "weight":
        return LOOSE if said == {"weight"} else " ".join(_machines_weighed(said)) or None
    if name == "position" and not parts.units:  # an item's number, or its place in the plant
        return None
    return ""


def machine_meaning(heading: str, in_cells: bool = False) -> Meaning | None:
    """The heading's meaning. T1 may be a torque, so it needs a force's unit: there, or `in_cells`."""
    parts = machine_parts(heading)
    said = _concepts(parts)
    if parts.unknown or parts.unknown_above:
        return None
    only_symbol = not parts.concepts & {"tension", "tight", "slack"} and bool(said & {"symbol", "effective"})
    if only_symbol and not (parts.units or in_cells):
        return None
    for name, needs, allows in _RULES:
        needed = set(needs.split())
        if needed <= said <= needed.union(allows.split()):
            sense = _sense(name, said, parts)
            return None if sense is None else with_unit(FIELDS[name], parts._replace(symbols=[]), sense)
    return None


def told_machine(heading: str) -> str | None:
    """The machine that a diameter's heading leaves no doubt of. A pulley or a drum may be many things."""
    said = _concepts(machine_parts(heading))
    return None if "driven" in said else next((name for name in _TELLING if name in said), None)


def bears_on_machine(heading: str) -> bool:
    parts = machine_parts(heading)
    said = _concepts(parts)
    lagging = "lagging" in said and not (parts.units or "thickness" in said)
    return lagging or any(said.issuperset(words.split()) for words in _BEARS_ON_IT)


def may_be_position(heading: str) -> bool:
    return "position" in machine_parts(heading).concepts


def names_machines(heading: str) -> Literal["", "perhaps", "yes"]:
    """Whether the cells under it say what sits on the shaft. Under Type, Gear may be a kind of pump."""
    parts = machine_parts(lowest_level(heading))
    if "machine" not in parts.concepts:  # a Type may be its group's, as in Pump > Type
        parts = machine_parts(heading)
    said = _concepts(parts)
    if parts.unknown or parts.unknown_above or not said <= {"machine", "element", "type", "drive"}:
        return ""
    if "machine" in said:
        return "yes"
    return "" if said <= {"drive"} else "perhaps"


def machine_named(cell: str) -> str | None:
    """The machine that a cell names, such as Head pulley 2; or CONVEYOR. None for Fan or Gear pump."""
    parts = machine_parts(cell)
    said = _concepts(parts) - {"number", "head", "drive", "driven", "idle", "shaft"}
    if any(not word.isdigit() for word in parts.unknown):
        return None
    for name in (*_TELLING, LEVER):
        if name in said:
            beside = {"pulley", "sheave"} if name in _BELT_DRIVES else set()
            return name if said <= {name, *beside} else None
    if not said or not said <= {"pulley", "drum", "conveyor", "belt"} or said == {"belt"}:
        return None
    return PULLEY if said & {"pulley", "drum"} else CONVEYOR


def names_a_hub(heading: str) -> bool:
    """Whether it names just what sits on the shaft, or its hub. A driving wheel is on another shaft."""
    parts = machine_parts(heading)
    said = _concepts(parts) - {"driven", "head", "type"}
    if said & {"pulley", "drum"}:
        said -= {"drive", "conveyor"}
    return bool(said) and not parts.unknown and said <= {*_WHEELS.split(), LEVER, "hub"}


def names_a_belt_drive(heading: str) -> bool:
    return not _concepts(machine_parts(heading)).isdisjoint(_BELT_DRIVES)


def is_drive_pulley(heading: str) -> bool:
    """Whether it names a pulley that drives a belt, and so is no winch's drum."""
    said = _concepts(machine_parts(heading))
    return bool(said & {"pulley", "drum"} and said & {"head", "drive", "conveyor"})


def lagging_named(cell: str) -> str | None:
    """The lagging that a cell names, such as 12 mm diamond rubber. Ceramic tiles are set in rubber."""
    parts = machine_parts(cell)
    said = _concepts(parts) - {"number", "pattern", "lagging"}
    if any(not word[0].isdigit() for word in parts.unknown):
        return None
    if said in ({"ceramic"}, {"ceramic", "rubber"}):
        return "ceramic"
    if said in ({"rubber"}, {"yes"}):
        return "rubber"
    return "bare" if said == {"bare"} else None
