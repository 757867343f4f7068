"""What fits the seat of an old part, and how it differs. The same size is not the same part."""

import re
from typing import Any, NamedTuple

from hublock.catalogue.index import Catalogue, at_shaft
from hublock.catalogue.part import FIGURES, SHAFT_TOLERANCE, Part
from hublock.catalogue.series import KINDS, SHRINK_DISC
from hublock.errors import InputError
from hublock.quantities.reading import Habits
from hublock.quantities.units import find_unit, plain
from hublock.quantities.writing import Phrase, phrase
from hublock.selection import records
from hublock.selection.advice import with_advice
from hublock.selection.checking import evaluate
from hublock.selection.duty import Duty
from hublock.selection.fields import FIELDS, read_number
from hublock.selection.filters import Filters
from hublock.selection.result import Result
from hublock.selection.work import CONSULT, FAIL, PASS, SEVERITY

# The figure, the direction in which a change is for the worse, and what to call that.
_WORSE = (
    ("torque_Nm", -1, "Weaker"),
    ("length_mm", 1, "Longer"),
    ("contact_length_mm", 1, "Needs a wider hub"),
    ("hub_pressure_MPa", 1, "Harder on the hub"),
    ("shaft_pressure_MPa", 1, "Harder on the shaft"),
)


class Substitute(NamedTuple):
    part: Part
    differences: tuple[Phrase, ...]
    result: Result | None  # with a duty


class Replacement(NamedTuple):
    bore: float
    outer: float
    old: Part | None
    duty: Duty
    candidates: tuple[Substitute, ...]
    remarks: tuple[Phrase, ...]

    @property
    def verdict(self) -> str:
        """Without a load, a pass says only that something fits the seat."""
        verdicts = [
            one.result.verdict if one.result else CONSULT if one.part.doubts else PASS
            for one in self.candidates
        ]
        return min(verdicts, key=SEVERITY.__getitem__, default=FAIL)

    def to_dict(self) -> dict[str, Any]:
        return {
            "bore_mm": self.bore,
            "outer_mm": self.outer,
            "old": self.old and records.part(self.old),
            "duty": self.duty.to_dict() if self.duty.loaded else None,
            "notes": [remark.text() for remark in self.remarks],
            "candidates": [
                (
                    records.result(one.result)
                    if one.result
                    else {"part": records.part(one.part), "verdict": None}
                )
                | {"differences": [difference.text() for difference in one.differences]}
                for one in self.candidates
            ],
        }


def read_seat(text: str, inch: bool) -> tuple[float, float] | None:
    """A size such as 140x190 or 1-7/16 x 2.559 in. The unit of either figure serves both."""
    halves = re.split(r"\s*[x×*]\s*", plain(text).lower())
    if len(halves) != 2 or not all(
        re.fullmatch(r"""[ø⌀φ]? ?[\d.,/ -]+(mm|in\.?|inch|inches|"|'')?""", half) for half in halves
    ):
        return None
    spelt = [find_unit(re.sub(r"^[ø⌀φ\d.,/ -]+", "", half)) for half in halves]
    habits = Habits(unit=spelt[1] or spelt[0], inch=inch or "/" in halves[0] + halves[1])
    bore, outer = (read_number(FIELDS["shaft"]._replace(name="size"), half, habits).value for half in halves)
    if outer <= bore:
        raise InputError("size", "write the shaft first, then the larger bore of the hub, as in 140x190")
    return bore, outer


def _differences(new: Part, old: Part | None) -> tuple[Phrase, ...]:
    said = []
    if old:
        for field, direction, word in _WORSE:
            ours, theirs = getattr(new, field), getattr(old, field)
            if ours and theirs and direction * (ours - theirs) > 0.002 * theirs:
                kind = FIGURES[field][1]
                said.append(phrase(f"{word}: {{:{kind}}} against {{:{kind}}}.", ours, theirs))
        if new.kind != old.kind:
            said.append(phrase("Another kind of part: a {}.", KINDS[new.kind]))
    if new.rules.flanged and not (old and old.rules.flanged):
        said.append(phrase("Needs room at the hub's face."))
    if new.rules.hub_guide and not (old and old.rules.hub_guide):
        said.append(phrase("Does not centre the hub."))
    if new.rules.short_bore:
        said.append(phrase("The hub's bore must be no longer than {:length}.", new.contact_length_mm))
    return (*said, *map(Phrase, new.doubts))


def _one_size(sizes: list[Part], duty: Duty) -> Part | None:
    return at_shaft(sizes, duty.shaft) if duty.shaft and sizes[0].kind == SHRINK_DISC else sizes[0]


def replace_part(
    text: str, duty: Duty, catalogue: Catalogue, filters: Filters, inch: bool = False
) -> Replacement:
    """For a shrink disc the seat is the hub's outside and the shaft; for a coupling, the shaft alone."""
    seat, old, remarks = None if text in catalogue else read_seat(text, inch), None, []
    if seat is None:
        sizes = catalogue.sizes(text)
        old = _one_size(sizes, duty) or sizes[0]
        seat = old.bore_mm, old.outer_mm
    bore, outer = seat
    if duty.shaft and old and not old.fits_shaft(duty.shaft):
        raise InputError("shaft", f"{old.id} does not take this shaft")

    def fits(part: Part) -> bool:
        if abs(part.bore_mm - bore) > SHAFT_TOLERANCE or not filters.admits(part):
            return False
        if old and not old.rules.in_hub_bore:
            return part.kind == old.kind
        return abs(part.outer_mm - outer) <= SHAFT_TOLERANCE and (part.rules.in_hub_bore or not old)

    candidates = []
    for name in dict.fromkeys(
        part.id for part in catalogue.parts if fits(part) and part.id != (old and old.id)
    ):
        sizes = catalogue.sizes(name)
        if sizes[0].kind == SHRINK_DISC and not duty.shaft:
            if duty.loaded and (
                old or not any(part.rules.in_hub_bore and fits(part) for part in catalogue.parts)
            ):
                raise InputError("shaft", "a shrink disc is rated by its shaft: give that too")
            if not old and any(part.rules.in_hub_bore and fits(part) for part in catalogue.parts):
                continue
        shaft = duty.shaft or (old.shaft_mm if old else None)
        part = (at_shaft(sizes, shaft) if shaft else None) or (None if duty.shaft else sizes[0])
        if part:
            result = with_advice(evaluate(part, duty, duty.count or 1)) if duty.loaded else None
            candidates.append(Substitute(part, _differences(part, old), result))
    candidates.sort(
        key=lambda one: (
            SEVERITY[one.result.verdict] if one.result else 0,
            len(one.differences) if old else 0,
            -one.part.torque_Nm,
        )
    )

    if not duty.loaded:
        unused = [
            field.name.replace("_", " ")
            for field in FIELDS.values()
            if field.name != "shaft" and getattr(duty, field.name) != getattr(Duty, field.name)
        ]
        remarks.append(phrase("No load is given, so these parts fit the seat but are not checked."))
        if unused:
            remarks.append(phrase("Not used without a load: {}.", ", ".join(unused)))
    if not candidates:
        others = {
            (part.bore_mm, part.outer_mm)
            for part in catalogue.parts
            if part.rules.in_hub_bore and filters.admits(part)
        }
        near = sorted(
            (size for size in others if max(abs(size[0] - bore), abs(size[1] - outer)) > SHAFT_TOLERANCE),
            key=lambda size: 5 * abs(size[0] - bore) + abs(size[1] - outer),
        )[:4]
        seats = phrase(
            "; ".join(["{:length} × {:length}"] * len(near)) or "none",
            *(one for size in near for one in size),
        )
        remarks = [phrase("No other part fits this seat. The nearest seats are {}.", seats)]
    return Replacement(bore, outer, old, duty, tuple(candidates), tuple(remarks))
