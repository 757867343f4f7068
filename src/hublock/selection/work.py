"""Checks, and the sheet on which the steps, checks and notes of one calculation gather."""

from typing import NamedTuple

from hublock.quantities.writing import Phrase, Units, phrase, show, unit_name
from hublock.selection.duty import Duty
from hublock.selection.formulas import Formula, Step

PASS, CONSULT, FAIL = "pass", "consult", "fail"
SEVERITY = {PASS: 0, CONSULT: 1, FAIL: 2}
# The checks that more units would ease.
GRIP_CHECKS = frozenset(
    (
        "torque",
        "thrust",
        "bending",
        "radial load on shaft",
        "radial load on hub",
        "lowest shaft pressure",
        "lowest hub pressure",
    )
)


class Check(NamedTuple):
    """A demand against a capacity; or, with neither, a condition that is met or not."""

    name: str
    verdict: str
    basis: str
    demand: float | None = None
    capacity: float | None = None
    kind: str = "number"
    why: Phrase | None = None

    @property
    def unit(self) -> str | None:
        return unit_name(self.kind) or None

    @property
    def utilisation(self) -> float | None:
        if self.demand is None or self.capacity is None or self.capacity <= 0:
            return None
        return self.demand / self.capacity

    def _kinds(self) -> tuple[str, str]:
        """A limiting diameter is rounded to the safe side."""
        return self.kind + "+" * (self.name == "hub diameter"), self.kind + "-" * (self.name == "shaft bore")

    def sides(self, units: Units = "mm") -> tuple[str, str]:
        """Demand and capacity, for people."""
        needs, has = self._kinds()
        return show(self.demand, needs, units), show(self.capacity, has, units)

    def said(self) -> Phrase:
        needs, has = self._kinds()
        template = f"{self.name.capitalize()}: needs {{:{needs}}}, has {{:{has}}}."
        return self.why or phrase(template, self.demand, self.capacity)

    def reason(self, units: Units = "mm") -> str:
        return self.said().text(units)


class Work:
    __slots__ = (
        "checks",
        "count",
        "duty",
        "needs",
        "recommended",
        "remarks",
        "safety",
        "steps",
        "unused",
        "verdict",
        "warnings",
    )

    def __init__(self, duty: Duty, count: int) -> None:
        self.duty = duty
        self.count = count
        self.recommended = duty.method == "recommended"
        self.safety = (duty.safety_factor or 1) if self.recommended else 1
        self.verdict = PASS
        self.steps: list[Step] = []
        self.checks: list[Check] = []
        self.needs: list[Phrase] = []
        self.remarks: list[Phrase] = []
        self.unused: list[Phrase] = []
        self.warnings: list[Phrase] = []

    def step(self, formula: Formula, value: float, place: str = "", /, **inputs: float) -> float:
        self.steps.append(Step(formula, value, inputs, place))
        return value

    def limit(
        self, name: str, demand: float, capacity: float, kind: str, basis: str, why: Phrase | None = None
    ) -> None:
        """Check a demand against a capacity. `why` is said only if it fails."""
        if demand <= capacity * (1 + 1e-12):
            self.checks.append(Check(name, PASS, basis, demand, capacity, kind))
        else:
            self.add(Check(name, FAIL, basis, demand, capacity, kind, why))

    def add(self, check: Check) -> None:
        self.checks.append(check)
        if SEVERITY[check.verdict] > SEVERITY[self.verdict]:
            self.verdict = check.verdict

    def rule(self, name: str, verdict: str, basis: str, template: str, *values: object) -> None:
        self.add(Check(name, verdict, basis, why=phrase(template, *values)))

    def need(self, template: str, *values: object) -> None:
        """State a condition of the verdict that the user has not given the means to check."""
        self.needs.append(Phrase(template, values))

    def warn(self, template: str, *values: object) -> None:
        self.warnings.append(Phrase(f"Warning: {template}", values))

    def say(self, template: str, *values: object) -> None:
        self.remarks.append(Phrase(template, values))
