"""What the texts of a column say of the drives, and whether a row allows for that already."""

import re
from contextlib import suppress

from hublock.duty.duty import Duty
from hublock.errors import InputError
from hublock.lists.cells import is_empty, text_of
from hublock.lists.drives.cell_words import features_in, material_of, materials_in
from hublock.lists.drives.headings import MOTOR, OUTPUT
from hublock.lists.drives.loads import PLAUSIBLE_STRESS
from hublock.lists.drives.machine_headings import names_a_hub
from hublock.lists.drives.remarks import Hint
from hublock.lists.drives.train import AGREE, Train, agree
from hublock.mechanics.loads import section_stress
from hublock.quantities.fields import read_flag
from hublock.tables.headings import Parts, lowest_level
from hublock.tables.layout import PLACEHOLDER
from hublock.tables.non_records import LONGEST_NOTE
from hublock.tables.table import Column, Table

MOTOR_SPEED = 500.0  # rpm; a faster speed, with no ratio, may be the motor's
USUAL_RATIO = 20.0  # of a gearbox whose own is not given
FEW = 50  # different texts; a column with more is not one of materials, unless it is so headed
_OF_THE_DRIVE = frozenset(("shaft", "hub", "motor", "arrangement"))
_ANOTHER_THING = {"motor", "gearbox", "belt", "seat", "fastener", "nameplate", "lock", "cover", "store"}
# What says nothing under such a heading. A gearbox's own shaft may well be hollow or keyed.
_NOT_OURS = {
    **dict.fromkeys(("gearbox", "motor", "seat"), ("shaft_bore", "keyway")),
    "store": ("gearbox", "shaft_bore", "keyway"),
}
_KEY_SIZE = re.compile(r"\d+ ?[x×] ?\d+.*")


def _affirms(text: str) -> bool:
    with suppress(InputError):
        return bool(_KEY_SIZE.fullmatch(text)) or read_flag("", text)
    return False


def is_given(name: str, table: Table) -> bool:
    """Whether every row has this field in a column of its own."""
    return any(not any(map(is_empty, column.cells(table.rows))) for column in table.columns_of(name))


class ColumnWords:
    """Finds the hints in one column's cells. What its heading allows is settled here, once."""

    def __init__(self, column: Column, parts: Parts, table: Table, different: int) -> None:
        """`different` is how many different cells it has."""
        said, own_heading = parts.concepts, lowest_level(column.heading)
        of_hub = names_a_hub(column.heading if said & {"motor", "gearbox", "cover"} else own_heading)
        self._of_the_drive = bool(said & _OF_THE_DRIVE) or said == {"speed"}  # as Rotation may be
        self._of_the_drive &= not said & {"cover", "seat", "belt"}  # a seal or a bearing may be double
        self._passed_over = {feature for name in said for feature in _NOT_OURS.get(name, ())}
        self._asked = features_in(column.heading) or features_in(own_heading, of_the_drive=True)
        members = ["hub"] if of_hub else [name for name in ("hub", "shaft") if name in said]
        fields = [f"{member}_material" for member in members or ("hub", "shaft")]
        is_ours = (of_hub or not said & _ANOTHER_THING) and not column.meaning
        self._fields = tuple(name for name in fields if is_ours and not is_given(name, table))
        self._expects_material = "material" in said and (of_hub or "harmless" not in said)
        self._may_be_material = "material" in said or different <= FEW
        self._is_material = self._expects_material and bool(members)

    def _materials(self, text: str) -> list[str]:
        spellings = (text, text.partition(", ")[0]) if self._may_be_material else ()
        whole = next(filter(None, (material_of(name, self._expects_material) for name in spellings)), None)
        if whole or (self._is_material and not PLACEHOLDER.fullmatch(text)):
            return [whole or text]
        return list(materials_in(text))

    def hints(self, cell: object) -> list[Hint]:
        text = text_of(cell)[:LONGEST_NOTE]
        if not text:
            return []
        hints = [Hint(feature, text[:60]) for feature in features_in(text, self._of_the_drive)]
        if self._asked and _affirms(text):
            hints += [Hint(feature, text[:60]) for feature in self._asked]
        hints = [hint for hint in hints if hint.what not in self._passed_over]
        named = self._materials(text) if self._fields else []
        return hints + [Hint("material", text[:60], material=name, fields=self._fields) for name in named]


def may_be_a_motors(duty: Duty, train: Train, ratio: float) -> bool:
    """Whether the row's load may be taken before a gearbox of this ratio."""
    if train.past_gearbox:
        return False
    if duty.power:
        return duty.speed is not None and duty.speed >= MOTOR_SPEED
    if train.torque_place not in ("", MOTOR) or not duty.shaft:
        return False
    return section_stress(duty.running_torque * ratio, 0, 0, duty.shaft, 0) <= PLAUSIBLE_STRESS


def is_carried_down(duty: Duty, train: Train) -> bool:
    """Whether a stage that was not read would raise the torque."""
    return bool(duty.power) or train.torque_place in (MOTOR, OUTPUT)


def raises_load(hint: Hint, duty: Duty, train: Train) -> bool:
    """Whether a remark says more than the row's own figures do."""
    if hint.what == "ratio":
        if not train.past_gearbox:
            return may_be_a_motors(duty, train, hint.value)
        known = [train.reduction or 1, 1, *(ratio.value for ratio in train.ratios)]
        further = train.driving is not None and not any(agree(hint.value, ratio) for ratio in known)
        return further and is_carried_down(duty, train) and not train.past_all_stages
    if hint.what == "torque":
        return hint.value > AGREE * max(duty.running_torque, duty.peak)
    if hint.what == "force":
        return hint.value > AGREE * max(duty.thrust or 0, duty.radial or 0)
    if hint.what == "factor":
        return hint.value > duty.factor
    if hint.what == "class":
        return hint.value > duty.factor and not duty.service_factor
    if hint.what in ("reversing", "keyway", "shaft_bore"):
        return not getattr(duty, hint.what)
    if hint.what == "heat":
        return duty.temperature is None or not 0 <= hint.value / (duty.temperature or 1) <= AGREE
    if hint.what == "gearbox":
        return may_be_a_motors(duty, train, USUAL_RATIO)
    if hint.what == "drives":
        return is_carried_down(duty, train)
    if hint.what == "material":
        return any(getattr(duty, name) != hint.material for name in hint.fields)
    return True
