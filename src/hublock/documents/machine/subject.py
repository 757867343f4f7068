"""What a sketch is made from: whatever is given so far, and the loads if they are worked out."""

from collections.abc import Mapping
from typing import NamedTuple

from hublock.checks.load_cases import MachineFigures
from hublock.duty.fields import FIELDS, fields_of
from hublock.duty.machines import MACHINES
from hublock.language import gettext
from hublock.quantities.writing import Units, show
from hublock.selection.result import Result


class Label(NamedTuple):
    name: str
    value: str = ""  # empty where it is not known
    worked_out: bool = False


class Subject(NamedTuple):
    machine: str
    given: Mapping[str, float]  # by the duty's names; they may still contradict each other
    result: Result | None
    units: Units

    @property
    def name(self) -> str:
        return gettext(MACHINES[self.machine].name)

    @property
    def shaft(self) -> float | None:
        return self.result.part.shaft_mm if self.result else self.given.get("shaft")

    @property
    def figures(self) -> MachineFigures | None:
        return self.result.machine if self.result and self.result.duty.loaded else None

    @property
    def radial(self) -> float | None:
        return self.figures.radial_N if self.figures else None

    @property
    def own_force(self) -> float | None:
        """Of a wheel's teeth, chain or belt: the radial load without the weight."""
        return self.radial and self.radial - self.given.get("weight", 0.0)

    def below(self, name: str, limit: float | None) -> float | None:
        """A given size, unless it leaves no room to draw it."""
        size = self.given.get(name)
        return size if size and (limit is None or size < limit) else None

    def label(self, words: str, name: str, worked_out: float | None = None, sign: str = "") -> Label:
        """Of a field: as it is given, or else as it is worked out."""
        value = self.given.get(name, worked_out)
        if value is None:
            return Label(words)
        return Label(words, sign + show(value, FIELDS[name].kind, self.units), name not in self.given)

    def diameter(self, words: str, name: str) -> Label:
        return self.label(words, name, self.shaft if name == "shaft" else None, "Ø")

    def force(self, words: str, force: float | None) -> Label:
        return Label(words, show(force, "force", self.units), True) if force else Label(words)


def subject_of(machine: str, values: Mapping[str, object], result: Result | None, units: Units) -> Subject:
    """The fields of other machines are left out."""
    own = (*fields_of(machine), "shaft", "shaft_bore", "hub_od", "hub_width")
    given = {name: float(value) for name in own if isinstance(value := values.get(name), int | float)}
    return Subject(machine, given, result, units)
