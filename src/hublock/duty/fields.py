"""The fields that `Duty` declares, by name. Options, form, API and list columns all come from here."""

from collections.abc import Collection, Sequence
from dataclasses import fields

from hublock.duty.duty import MACHINE_FIELDS, Duty
from hublock.duty.machines import LEVER, PULLEY
from hublock.language import N_, pgettext
from hublock.quantities.fields import Field
from hublock.quantities.writing import Phrase, parted_by_commas

FIELDS: dict[str, Field] = {
    declared.name: declared.metadata["field"]._replace(name=declared.name)
    for declared in fields(Duty)
    if declared.metadata
}
LARGEST_SIZE = FIELDS["shaft"].limits[1]
LEAST_TIGHTENING = FIELDS["tightening"].limits[0]
# By machine and field, where the field means something else than its own label says.
_OWN_LABELS = {
    (PULLEY, "pitch_diameter"): N_("Pulley diameter"),
    (PULLEY, "overhang"): N_("Drive's overhang"),
    (LEVER, "pitch_diameter"): N_("Twice the lever's length"),
}
# Ways to say one thing.
_RIVALS = (
    {"service_factor", "load"},
    {"tightening", "screw_torque"},
    {"hub_material", "hub_yield", "hub_tensile"},
    {"shaft_material", "shaft_yield", "shaft_tensile"},
    {"lagging", "belt_friction"},
)


def set_aside_by(given: Collection[str]) -> set[str]:
    """The fields of a default or an earlier duty that no longer count, once these are given."""
    return {name for rivals in _RIVALS if not rivals.isdisjoint(given) for name in rivals}


def fields_of(machine: str) -> tuple[str, ...]:
    """The names of the fields that belong to a machine; none for anything else."""
    return tuple(name for name, owners in MACHINE_FIELDS.items() if machine in owners)


def labelled_for(machine: str | None, field: Field) -> Field:
    """The field, under the label that it has with this machine."""
    own = _OWN_LABELS.get((machine or "", field.name))
    return field._replace(label=own) if own else field


def choice_text(choice: str) -> str:
    """One of a field's choices, for people. Options, links and JSON have the choice itself."""
    return {
        "steady": pgettext("load class", "steady"),
        "moderate": pgettext("load class", "moderate"),
        "heavy": pgettext("load class", "heavy"),
        "frequent": pgettext("peaks of torque", "frequent"),
        "rare": pgettext("peaks of torque", "rare"),
        # Translators: that of a belt conveyor
        "pulley": pgettext("machine", "pulley"),
        "gear": pgettext("machine", "gear"),
        "sprocket": pgettext("machine", "sprocket"),
        "timing-belt": pgettext("machine", "timing-belt"),
        "v-belt": pgettext("machine", "v-belt"),
        "flat-belt": pgettext("machine", "flat-belt"),
        "lever": pgettext("machine", "lever"),
        "bare": pgettext("lagging of a pulley", "bare"),
        "rubber": pgettext("lagging of a pulley", "rubber"),
        "ceramic": pgettext("lagging of a pulley", "ceramic"),
        "recommended": pgettext("method", "recommended"),
        # Translators: by the rules as the catalogues print them
        "printed": pgettext("method", "printed"),
    }.get(choice, choice)


def field_names(names: Sequence[str]) -> Phrase:
    """Fields by the names of their options, which are the same in every language."""
    return parted_by_commas([name.replace("_", " ") for name in names])
