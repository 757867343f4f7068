"""Which of the duty's fields the form shows for each machine, in which groups, and in what words.

Titles, labels and notes are English here, and go through gettext where they are shown.
"""

from collections.abc import Mapping
from typing import NamedTuple

from hublock.duty.duty import MACHINE_FIELDS
from hublock.duty.fields import FIELDS, fields_of, labelled_for
from hublock.duty.machines import GEAR, LEVER, MACHINES, PULLEY, V_BELT
from hublock.errors import InputError
from hublock.language import N_, pgettext
from hublock.web.query import DOUBT, Entry, Query

# A form with no script says whose fields it showed.
SHOWN, PLAIN = "fields_of", "hub"
CHOICES = {"": N_("A plain hub")} | {key: machine.name for key, machine in MACHINES.items()}
DESCRIBE = {
    PULLEY: N_("Describe the conveyor pulley"),
    GEAR: N_("Describe the gear"),
    "sprocket": N_("Describe the sprocket"),
    "timing-belt": N_("Describe the timing-belt pulley"),
    V_BELT: N_("Describe the V-belt pulley"),
    "flat-belt": N_("Describe the flat-belt pulley"),
    LEVER: N_("Describe the lever"),
}
FOREIGN = N_("Fields of another machine")

_FIRST = ("shaft", "torque", "power", "speed", "load", "hub_material", DOUBT.name)
_DIRECT = ("thrust", "radial", "bending", "shaft_bending")
_GROUP_TITLES = {
    "load": N_("Ratio, service factor and peak"),
    "hub": N_("Hub size and strength"),
    "shaft": N_("Shaft material, bore and notch"),
    "conditions": N_("Conditions"),
}
_PULLEY_FIRST = ("pitch_diameter", "belt_speed", "bearing_centres", "hub_centres")
_WHEEL_FIRST = ("pitch_diameter", "bearing_centres", "position", "overhang")
_LIMITS = {N_("Deflection and slope limits"): ("deflection_limit", "slope_limit")}
_PULLEY_FOLDED = {
    N_("Belt tensions"): ("tight_tension", "slack_tension", "effective_tension", "resultant"),
    N_("Tensions at starting"): ("start_tight_tension", "start_slack_tension"),
    N_("Journals"): ("journal", "journal_length", "shoulder_radius"),
    N_("Shaft-mounted drive"): ("drive_load", "overhang"),
    N_("End disc"): ("disc_thickness", "shell_bore"),
    N_("Weight and friction"): ("weight", "belt_friction"),
    **_LIMITS,
}
_WHEEL_FOLDED = {
    N_("Root, weight and offset"): ("root_diameter", "weight", "load_offset"),
    N_("Pressure angle"): ("pressure_angle",),
    **_LIMITS,
}


class Words(NamedTuple):
    note: str
    label: str = ""  # in place of the field's own, where that is too long


_WORDS = {
    # Translators: a short note under an empty field. 'else' says what is taken if it is left empty.
    "shaft": Words(N_("else it is found")),
    "torque": Words(N_("or power and speed")),
    "load": Words(N_("else steady")),
    "hub_material": Words(N_("else one is chosen")),
    "pitch_diameter": Words(N_("of the pitch circle")),
    "root_diameter": Words(N_("at the teeth's foot")),
    "weight": Words(N_("of the wheel")),
    "effective_tension": Words(N_("Te, in running")),
    # Translators: under the field Belt load: that in running, as it acts on the shaft.
    "resultant": Words(N_("running, on the shaft")),
    "start_tight_tension": Words(N_("or at braking"), N_("Starting T1")),
    "start_slack_tension": Words(N_("or at braking"), N_("Starting T2")),
    "peak_factor": Words(N_("as 1.5 or 150%")),
    "peaks": Words(N_("if frequent, they count for fatigue")),
    "tight_tension": Words(N_("running T1, if known")),
    "slack_tension": Words(N_("running T2, if known")),
    "wrap": Words(N_("else 180°")),
    "lagging": Words(N_("else rubber")),
    # Translators: the friction that goes with the pulley's lagging.
    "belt_friction": Words(N_("else the lagging's")),
    "journal": Words(N_("diameter at the bearings")),
    # Translators: a distance, from the one to the other.
    "journal_length": Words(N_("bearing to shoulder")),
    "drive_load": Words(N_("weight and torque arm")),
    "disc_thickness": Words(N_("at its thickest")),
    "slope_limit": Words(N_("else none")),
    "deflection_limit": Words(N_("else a guideline")),
    "position": Words(N_("if between the bearings")),
    "overhang": Words(N_("if outside a bearing")),
    # Translators: a distance, from the one to the other.
    "load_offset": Words(N_("part's centre to the load")),
    "helix_angle": Words(N_("else 0°, a spur gear")),
    "pressure_angle": Words(N_("else 20°")),
    "bending": Words(N_("through the part")),
    "shaft_bending": Words(N_("at the seat")),
    # Translators: the notch factor of a press fit.
    "notch_factor": Words(N_("else a press fit's")),
}
_OWN_WORDS = {
    PULLEY: {
        "pitch_diameter": Words(N_("over the lagging")),
        # Translators: a distance, from the one to the other.
        "overhang": Words(N_("bearing to the drive")),
        "weight": Words(N_("of the pulley")),
        "resultant": Words(N_("running resultant")),
        "slope_limit": Words(N_("else 5; CEMA allows 8")),
    },
    GEAR: {"deflection_limit": Words(N_("else 0.127 mm")), "slope_limit": Words(N_("else 1.72"))},
    V_BELT: {"root_diameter": Words(N_("in the grooves"))},
    LEVER: {
        # Translators: twice the distance from the shaft's centre to the load.
        "pitch_diameter": Words(N_("2 × shaft centre to load")),
        "weight": Words(N_("of the lever")),
    },
}


class DutyGroups(NamedTuple):
    first: list[Entry]  # what most people need
    folded: dict[str, list[Entry]]  # by title


def worded(entries: Mapping[str, Entry], machine: str) -> dict[str, Entry]:
    found = dict(entries)
    for name, (note, label) in (_WORDS | _OWN_WORDS.get(machine, {})).items():
        field = labelled_for(machine, entries[name].field)
        found[name] = entries[name]._replace(field=field._replace(label=label or field.label), note=note)
    return found


def name_at_fault(error: InputError) -> str:
    """What a page calls an input that is not of the duty. One that only an address can hold keeps its id."""
    return {
        "part": pgettext("input at fault", "part"),
        "size": pgettext("input at fault", "size"),
        "search": pgettext("input at fault", "search"),
        "file": pgettext("input at fault", "file"),
        "column": pgettext("input at fault", "column"),
        "sheet": pgettext("input at fault", "sheet"),
        "encoding": pgettext("input at fault", "encoding"),
    }.get(error.field, error.field)


def blank(machine: str) -> dict[str, Entry]:
    return worded({name: Entry(field, "") for name, field in FIELDS.items()}, machine)


def duty_groups(entries: Mapping[str, Entry]) -> DutyGroups:
    """The entries that every machine has."""
    left = dict(entries)
    first = [left.pop(name) for name in _FIRST if name in left]
    folded = {N_("Thrust, radial and bending"): [left.pop(name) for name in _DIRECT]}
    for group, title in _GROUP_TITLES.items():
        folded[title] = [entry for entry in left.values() if entry.field.group == group]
    return DutyGroups(first, folded)


def machine_groups(machine: str, entries: Mapping[str, Entry]) -> dict[str, list[Entry]]:
    """A machine's entries, by the title of their group. The group with no title is not folded.

    A field of another machine is shown if it is given or at fault.
    """
    own = fields_of(machine)
    leading, folds = (_PULLEY_FIRST, _PULLEY_FOLDED) if machine == PULLEY else (_WHEEL_FIRST, _WHEEL_FOLDED)
    folded = {title: [name for name in names if name in own] for title, names in folds.items()}
    unfolded = set(own).difference(*folded.values())
    first = [name for name in dict.fromkeys((*leading, *own)) if name in unfolded]
    others = (name for name in MACHINE_FIELDS if name not in own)
    foreign = [name for name in others if entries[name].text or entries[name].error]
    groups = {"": first, **folded, FOREIGN: foreign}
    return {title: [entries[name] for name in names] for title, names in groups.items() if names}


def without_former_machine(query: Query) -> Query:
    """The query without the fields of a machine just left, but for those with the same label in the new."""
    former, chosen = query.get(SHOWN), query.get("machine")
    dropped = {SHOWN}
    if former and former != (chosen or PLAIN):
        before, after = blank(former), blank(chosen)
        kept = {name for name in fields_of(chosen) if before[name].field == after[name].field}
        dropped |= set(MACHINE_FIELDS) - kept
    return Query(pair for pair in query.pairs if pair[0] not in dropped)
