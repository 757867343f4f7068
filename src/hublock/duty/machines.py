"""What may sit on the shaft, and which values of its fields cannot go together."""

from collections.abc import Mapping
from operator import gt, le, lt
from typing import Any, NamedTuple

from hublock.errors import InputError
from hublock.language import N_, gettext
from hublock.quantities.writing import filled, parted_by_commas

PULLEY, GEAR, LEVER, V_BELT = "pulley", "gear", "lever", "v-belt"
LAGGINGS = {"bare": 0.25, "rubber": 0.35, "ceramic": 0.50}  # the friction of the belt on each (CEMA)
USUAL_LAGGING, USUAL_WRAP, USUAL_PRESSURE_ANGLE = "rubber", 180.0, 20.0
PULLEY_PEAK = 1.5  # times the application factor, unless a peak factor is given
SMALL_SHEAVE, SMALL_SHEAVE_ROOT = 80.0, 0.6  # below this diameter, V-grooves take a larger share


class Machine(NamedTuple):
    name: str  # for people, through gettext
    pull: float = 1.0  # the force on the shaft over 2·T/d0, toward the high side of SEW's and others' figures
    root: float | None = None  # of teeth or grooves, over the pitch diameter; ours, and low for large wheels


MACHINES = {
    PULLEY: Machine(N_("conveyor pulley")),
    GEAR: Machine(N_("gear"), root=0.8),
    "sprocket": Machine(N_("sprocket"), 1.4, 0.8),
    "timing-belt": Machine(N_("timing-belt pulley"), 2.0, 0.8),
    V_BELT: Machine(N_("V-belt pulley"), 2.0, 0.7),
    "flat-belt": Machine(N_("flat-belt pulley"), 2.5),
    LEVER: Machine(N_("lever")),
}
WHEELS = tuple(machine for machine in MACHINES if machine != PULLEY)  # those with one hub
WITH_A_ROOT = tuple(name for name, machine in MACHINES.items() if machine.root)
WITH_A_BELT = (PULLEY, "timing-belt", V_BELT, "flat-belt")
IMPLY_A_PULLEY = (
    "belt_speed", "tight_tension", "slack_tension", "effective_tension", "start_tight_tension",
    "start_slack_tension",
)  # fmt: skip

# A field, another without which it means nothing, and what is then said of that other.
_PULLEY_NEEDS = (
    ("journal_length", "journal", N_("is needed with the journal length")),
    ("shoulder_radius", "journal", N_("is needed with the shoulder radius")),
    ("journal", "journal_length", N_("is needed with the journal")),
    ("drive_load", "overhang", N_("is needed with the drive load")),
    ("overhang", "drive_load", N_("is needed with the overhang")),
)
_WHEEL_NEEDS = (("position", "bearing_centres", N_("is needed with the position")),)
# A field, how it must compare with another, and what is said of it if it does not.
_BOUNDS = (
    ("hub_centres", lt, "bearing_centres", N_("must be smaller than the bearing centres")),
    ("position", lt, "bearing_centres", N_("must be smaller than the bearing centres")),
    ("shell_bore", lt, "pitch_diameter", N_("must be smaller than the pitch diameter")),
    ("root_diameter", lt, "pitch_diameter", N_("must be smaller than the pitch diameter")),
    ("root_diameter", gt, "shaft", N_("must be larger than the shaft")),
    ("journal", lt, "shaft", N_("must be smaller than the shaft")),
    ("shaft_bore", lt, "journal", N_("must be smaller than the journal")),
    ("shoulder_radius", lt, "journal", N_("must be smaller than the journal")),
    ("pitch_diameter", gt, "shaft", N_("must be larger than the shaft")),
    ("shell_bore", gt, "shaft", N_("must be larger than the shaft")),
)
_PULLEY_BOUNDS = (
    *_BOUNDS,
    ("slack_tension", le, "tight_tension", N_("cannot be above the tight-side tension")),
    ("start_slack_tension", le, "start_tight_tension", N_("cannot be above the starting tight-side tension")),
    ("hub_od", le, "shell_bore", N_("cannot be larger than the pulley's shell bore")),
    ("hub_od", le, "pitch_diameter", N_("cannot be larger than the pulley's pitch diameter")),
)


def usual_root(machine: str, pitch: float) -> float | None:
    """The root diameter that is taken where none is given. None for a wheel with no teeth or grooves."""
    share = SMALL_SHEAVE_ROOT if machine == V_BELT and pitch < SMALL_SHEAVE else MACHINES[machine].root
    return share and share * pitch


def why_foreign(owners: tuple[str, ...], machine: str | None) -> str:
    """Why a field that belongs to `owners` is refused with this machine. They are named as they are typed."""
    listed = parted_by_commas(owners)
    if machine is None:
        return filled("belongs to the machine {owners}, and no machine is given", owners=listed)
    return filled("belongs to the machine {owners}, not to {machine}", owners=listed, machine=machine)


def _check_journal(given: Mapping[str, Any]) -> None:
    arm = (given.get("bearing_centres", float("inf")) - given.get("hub_centres", 0)) / 2
    if given.get("journal_length", 0) >= arm:
        cause = gettext("must be less than the distance from a bearing to its hub")
        raise InputError("journal_length", cause)


def _check_wheel(given: Mapping[str, Any]) -> None:
    if "pitch_diameter" not in given:
        raise InputError("pitch_diameter", gettext("this machine needs one, or no force follows"))
    if "position" in given and "overhang" in given:
        cause = gettext("is between the bearings, and an overhang is outside them: give one")
        raise InputError("position", cause)


def check_machine(machine: str | None, given: Mapping[str, Any]) -> None:
    """Refuse values that cannot go together. `given` has those of a duty's values that are given."""
    for name, other, cause in _PULLEY_NEEDS if machine == PULLEY else _WHEEL_NEEDS:
        if name in given and other not in given:
            raise InputError(other, gettext(cause))
    for name, holds, other, cause in _PULLEY_BOUNDS if machine == PULLEY else _BOUNDS:
        if name in given and other in given and not holds(given[name], given[other]):
            raise InputError(name, gettext(cause))
    if machine == PULLEY:
        _check_journal(given)
    elif machine:
        _check_wheel(given)
