"""What the headings of a drive list mean. Its words are in data/drive_words.toml."""

from functools import cache
from pathlib import Path

from hublock.duty.fields import FIELDS
from hublock.language import N_
from hublock.lists.cells import PERCENT
from hublock.quantities.fields import Field
from hublock.quantities.writing import in_english, phrase
from hublock.tables.headings import Meaning, Parts, unit_for, with_unit
from hublock.tables.words import Lexicon, key

TAG = Field("tag", "text", "list", N_("Tag"), N_("Your name for the drive."))
PART = Field("part", "text", "list", N_("Part"), N_("A part to check. Leave it empty to have one selected."))
QUANTITY = Field(
    "quantity", "count", "list", N_("Quantity"), N_("How many such drives, for the parts to order."), (0, 1e6)
)
LIST_FIELDS = {field.name: field for field in (TAG, *FIELDS.values(), PART, QUANTITY)}

# Where in the drive a speed or torque is taken. With no place, a ratio divides a speed and leaves a torque.
MOTOR, OUTPUT, SHAFT = "motor", "output", "shaft"
GEARBOX = "gearbox"  # the sense of a ratio or an output that is said to be the gearbox's
GIVEN = "given"  # the user has said what the column is
WEAK = "weak"  # the sense of a tag or temperature that another column outranks
STAND_IN = "stand-in"  # the sense of a column that names the rows for want of a tag
FACTORED = "factored"  # the sense of a torque that may already hold the service factor
TOTAL = "total"  # the sense of the ratio of all stages
RESERVE = "reserve"  # the place of a service factor that may be the motor's or the gearbox's own

# What the words of a heading may stand for.
LOAD_CONCEPTS = frozenset(("torque", "force", "thrust", "radial", "bending", "ratio", "factor"))
PROPERTIES = frozenset(("width", "material", "temperature", "yield", "tensile"))  # of a hub or a shaft
QUANTITIES = LOAD_CONCEPTS | PROPERTIES | {"power", "speed", "load", "diameter", "bore"}
_LOADS = ("torque", "power", "speed", "ratio", "shaft")  # always understood by their parts, for their place
_NO_FIELD = frozenset(("harmless", "fastener", "unit", "journal"))
_SAY_NOTHING = frozenset(("neutral", "arrangement"))
_DIRECTED = {"thrust": "force", "radial": "force", "bending": "torque"}  # with the word that may go with each
_STAGES = frozenset(("belt", "stage", "driven", "number"))
# What a motor's own columns can hold.
OF_A_MOTOR = ("power", "speed", "torque", "peak_torque", "peak_factor", "service_factor", "tag", "quantity")


@cache
def lexicon() -> Lexicon:
    lexicon = Lexicon(Path(__file__).parents[1] / "data" / "drive_words.toml")
    for field in LIST_FIELDS.values():
        if field.name not in _LOADS and field.group != "machine":
            lexicon.names |= {key(field.name): field.name, key(field.label): field.name}
    del lexicon.names[key("screw_torque")]  # as a heading, it may be the load of a screw conveyor
    return lexicon


def concepts_of(parts: Parts) -> set[str]:
    """What the words stand for. Symbols add to that where they agree, and a unit stands in for a quantity."""
    concepts, kinds = parts.concepts - _SAY_NOTHING, parts.unit_kinds
    if kinds == {"power"} and "size" in concepts:
        others = [word for word in parts.words if "size" not in word.concepts]
        concepts = parts._replace(words=others).concepts - _SAY_NOTHING
    named = concepts & QUANTITIES
    for symbol in parts.symbols:
        meant = set(lexicon().symbol(symbol).split())
        if "or" in meant:  # T2 is the output torque, or the slack side's tension
            torque = "torque" in named | kinds
            meant = {"torque", "motor" if symbol.endswith("1") else "output"} if torque else {"force"}
        if not named or meant & named:
            concepts |= meant
    if kinds == {"temperature"} and not named and parts.units != ["°"]:
        concepts = concepts - {"torque"} | {"temperature"}
    if not concepts & (QUANTITIES - {"load"}):
        concepts |= kinds & {"torque", "power", "speed", "force"}
    if "fastener" in concepts and concepts & {"speed", "power", "shaft"}:  # a screw that turns is a conveyor
        concepts = concepts - {"fastener"} | {"driven"}
    return concepts


def _place(concepts: set[str]) -> str:
    if "motor" in concepts:
        return MOTOR
    at_gearbox_output = "gearbox" in concepts and bool(concepts & {"output", "shaft"})
    if concepts & {"driven", "hub"} or ("load" in concepts and not at_gearbox_output):
        return SHAFT
    if "output" in concepts or at_gearbox_output:
        return OUTPUT
    return SHAFT if "shaft" in concepts else ""


def _member(concepts: set[str], parts: Parts) -> str | None:
    """Hub or shaft. Of both, the one nearer the quantity, or else the first: Shaft dia at hub."""
    members = [name for name in ("hub", "shaft") if name in concepts]
    if len(members) < 2:
        return members[0] if members else None
    words = [word.concepts for word in parts.words]
    quantity = next((at for at, word in enumerate(words) if word & (QUANTITIES | {"outside"})), 0)
    nearest = sorted(range(len(words)), key=lambda at: abs(at - quantity))
    return next(name for at in nearest for name in members if name in words[at])


def _member_field(concepts: set[str], quantities: set[str], member: str | None) -> str | None:
    """The field of a figure of the hub or the shaft."""
    if quantities in ({"bore"}, {"bore", "diameter"}):
        return {None: "shaft", "shaft": "shaft_bore"}.get(member) if "motor" not in concepts else None
    if member is None or "motor" in concepts:
        return None
    for quantity in "material", "yield", "tensile":
        if quantities == {quantity}:
            return f"{member}_{quantity}"
    if quantities == {"width"}:
        return "hub_width" if member == "hub" else None
    if quantities - {"diameter"}:
        return None
    if "inside" in concepts:
        return "shaft_bore" if member == "shaft" else None
    return "shaft" if member == "shaft" else "hub_od" if quantities or "outside" in concepts else None


def _is_peak_factor(concepts: set[str], parts: Parts) -> bool:
    quantities, in_percent = concepts & QUANTITIES, parts.unit_kinds == {"percent"}
    peak = "peak" in concepts or (in_percent and {"highest", "torque"} <= concepts)
    as_factor = in_percent or bool(quantities & {"factor", "ratio"})
    return peak and as_factor and quantities <= {"torque", "factor", "ratio", "load"}


def _is_service_factor(concepts: set[str], parts: Parts) -> bool:
    """Whether a factor is the load's. A motor's or gearbox's own service factor is a reserve."""
    named = bool(concepts & {"service", "load"}) or any(word.text == "betrieb" for word in parts.words)
    return named and not concepts & {"motor", "gearbox"}


def _is_quotient(parts: Parts) -> bool:
    """Whether it has two symbols of torques and no unit, as in M2/M1."""
    torques = {symbol for symbol in parts.symbols if len(symbol) > 1 and "torque" in lexicon().symbol(symbol)}
    return len(torques) > 1 and not parts.units


def _plain_field(concepts: set[str], parts: Parts) -> str | None:
    """The field of a heading that names one quantity, and neither a direction nor a factor."""
    quantities = concepts & QUANTITIES - {"load"}
    if quantities in ({"ratio"}, {"ratio", "speed"}):
        return "ratio"
    if quantities == {"torque"}:
        return "peak_torque" if concepts & {"peak", "shock"} else "torque"
    if quantities == {"speed"}:
        of_a_belt = "belt" in concepts and not _place(concepts)
        return None if of_a_belt else "speed"
    if quantities == {"power"}:
        return "power"
    if quantities == {"temperature"}:
        return None if concepts & {"motor", "gearbox"} else "temperature"
    if quantities == {"diameter"} and not parts.words and parts.symbols in (["d"], ["D"]):
        return "shaft"
    return _member_field(concepts, quantities, _member(concepts, parts))


def _field_name(concepts: set[str], parts: Parts) -> str | None:
    quantities = concepts & QUANTITIES
    if concepts & _NO_FIELD:
        return None
    if "lock" in concepts:  # of the part's own figures, only its shaft is a duty
        if quantities - {"torque"} == {"bending"} and "bending" in parts.words[0].concepts:
            return "bending"  # Bending moment at the locking element
        return "shaft" if _plain_field(concepts, parts) == "shaft" else None
    for name, beside in _DIRECTED.items():
        if name in quantities:
            return name if quantities <= {name, beside, "load"} else None
    if _is_peak_factor(concepts, parts):
        return "peak_factor"
    if "factor" in quantities:
        return "service_factor" if _is_service_factor(concepts, parts) else None
    return None if _is_quotient(parts) else _plain_field(concepts, parts)


def _sense(name: str, concepts: set[str], parts: Parts) -> str:
    if name == "ratio":  # the stage
        if "total" in concepts:
            return TOTAL
        stage = [word.text for word in parts.words if word.concepts & _STAGES]
        stage += [symbol for symbol in parts.symbols if symbol[-1].isdigit()]
        return " ".join(stage) or (GEARBOX if "gearbox" in concepts else "")
    if name == "temperature" and "ambient" in concepts:
        return WEAK
    if name in ("torque", "peak_torque") and "highest" in concepts:
        return "highest"
    if name == "torque" and FACTORED in concepts:
        return FACTORED
    only_of_gearbox = concepts - {"shaft", "output"} == {name, "gearbox"}
    if name in ("torque", "speed") and _place(concepts) and only_of_gearbox:
        return GEARBOX
    if name in ("torque", "peak_torque", "peak_factor", "power", "speed", "thrust", "radial", "bending"):
        return " ".join(sorted(word.text for word in parts.words if word.concepts - QUANTITIES))
    if name in ("service_factor", "temperature"):
        telling = [word.text for word in parts.words if word.concepts & {"service", "highest", "lowest"}]
        return " ".join(sorted(telling))
    return ""


def meaning_by_parts(parts: Parts) -> Meaning | None:
    if parts.unknown:
        return None
    if "in" in parts.units and parts.concepts & {"speed", "torque", "power"} | (parts.unit_kinds & {"speed"}):
        units = [unit for unit in parts.units if unit != "in"]  # "Speed in" is the input's
        parts = parts._replace(units=units, words=[*parts.words, *lexicon().words(["input"])])
    concepts = concepts_of(parts)
    name = _field_name(concepts, parts)
    strange = [symbol for symbol in parts.symbols if not lexicon().symbol(symbol)]
    if name is None or not all(unit_for(FIELDS[name], symbol) for symbol in strange):
        return None
    sense = _sense(name, concepts, parts)
    if name == "peak_factor" and parts.unit_kinds == {"percent"}:
        return Meaning(FIELDS[name], sense, PERCENT, "%")
    placed = name in ("torque", "peak_torque", "speed")
    meaning = with_unit(FIELDS[name], parts, sense, _place(concepts) if placed else "")
    unknown = parts.unknown_above + (parts.odd if meaning and (meaning.unit or name == "ratio") else [])
    if meaning and unknown and (placed or name == "ratio"):
        doubt = phrase("'{text}' in its heading is not understood", text=" ".join(unknown)[:40])
        return meaning._replace(doubt=in_english(doubt))
    return meaning


def meaning_by_name(parts: Parts) -> Meaning | None:
    name = lexicon().names.get(parts.name)
    if name is None or (parts.name in ("load", "shock") and parts.unit_kinds):
        return None
    if name == "weak_tag":
        return with_unit(TAG, parts, WEAK) if len(parts.words) < 2 or parts.name == "itemno" else None
    if name == "tightening" and parts.unit_kinds == {"torque"}:
        name = "screw_torque"
    return with_unit(LIST_FIELDS[name], parts)
