"""A rule as a record, and a check as one use of it.

Each rule is declared beside the code that applies it. docs/rules.md is the index of them all.
"""

from collections.abc import Iterable
from enum import StrEnum, auto
from typing import Any, Final, Literal, NamedTuple

from hublock.checks.verdicts import CONSULT, FAIL, PASS, Rank, Verdict
from hublock.language import N_
from hublock.quantities.writing import Amount, Phrase, Units, phrase, unit_name

# Where a rule or a formula comes from.
CATALOGUE, MAKERS, MECHANICS, STANDARD, OURS = "catalogue", "makers", "mechanics", "standard", "ours"

# The question that a rule or a step helps to answer. views/questions.py puts them in order and into words.
Group = Literal["load", "grip", "hub", "shaft", "stiffness", "fatigue"]
LOAD: Final = "load"
GRIP: Final = "grip"
HUB: Final = "hub"
SHAFT: Final = "shaft"
STIFFNESS: Final = "stiffness"
FATIGUE: Final = "fatigue"

# What a breach gives: a fail, or a consult that the maker or the user must settle.
Breach = Literal["fail", "maker", "user"]
ASK_MAKER: Final = "maker"
ASK_USER: Final = "user"

# Translators: {title} is the name of a check; the others are figures with their units.
NEEDS_AND_HAS = N_("{title}: needs {demand}, has {capacity}")
AGAINST_A_LIMIT = N_("{title}: {demand}, where {capacity} is the most allowed")


class Cure(StrEnum):
    """A change to the duty that may mend a breach. selection/advice/changes.py tries them in this order."""

    RATED_TORQUE = auto()
    LESS_TIGHTENING = auto()
    FULL_TIGHTENING = auto()
    OTHER_FLANGE = auto()
    FITTING_WIDTH = auto()
    WIDER_HUB = auto()
    GUIDED_HUB = auto()
    OTHER_HUB_DIAMETER = auto()
    DISC_BORE = auto()
    MORE_UNITS = auto()
    FEWER_UNITS = auto()
    STRONGER_HUB = auto()
    STRONGER_SHAFT = auto()
    LARGER_JOURNAL = auto()
    FATIGUE_STEEL = auto()
    SMALLER_BORE = auto()
    NO_KEYWAY = auto()
    OTHER_PART_OR_SHAFT = auto()  # while such a breach stands, no other change is worth trying


class Sizing(NamedTuple):
    """How a rule is named where it decides the shaft's diameter."""

    key: str  # in the JSON
    governs: str
    need: str


class Rule(NamedTuple):
    """What is checked, on whose word, and what may be done about a breach."""

    name: str  # in the JSON, so it never changes
    title: str
    group: Group
    basis: str
    source: str  # what it asks, and where that is from
    kind: str = "number"  # of the quantities that it compares
    breach: Breach = FAIL
    cures: tuple[Cure, ...] = ()
    case: str = ""  # tells it from other rules of its name
    reads: str = NEEDS_AND_HAS
    rounds: tuple[str, str] = ("", "")  # the sides to which demand and capacity are rounded, if limits
    leading: bool = False  # its group's working leads to it, so the conclusion may quote it
    of_the_duty: bool = False  # no other shaft or unrated part would escape its consult
    exotic: bool = False  # a breach calls for a material that is hardly to be had, so no advice leads to one
    sizing: Sizing | None = None  # for a rule of the bare shaft that a larger one eases

    @property
    def id(self) -> str:
        return f"{self.name}: {self.case}" if self.case else self.name

    def variant(self, case: str, **differences: Any) -> "Rule":
        """Another rule that a report lists under the same name."""
        return self._replace(case=case, **differences)

    def check(
        self,
        verdict: Verdict,
        demand: float | None = None,
        capacity: float | None = None,
        why: Phrase | None = None,
    ) -> "Check":
        kind, for_maker = "number" if demand is None else self.kind, self.breach != ASK_USER
        return Check(self.name, verdict, self.basis, demand, capacity, kind, why, for_maker, self)


class Check(NamedTuple):
    """A rule, applied: a demand against a capacity; or, with neither, a condition that is met or not."""

    name: str
    verdict: Verdict
    basis: str
    demand: float | None
    capacity: float | None
    kind: str
    why: Phrase | None
    for_maker: bool  # a consult that the maker must answer, and not the user
    rule: Rule

    @property
    def unit(self) -> str | None:
        return unit_name(self.kind) or None

    @property
    def utilisation(self) -> float | None:
        if self.demand is None or self.capacity is None or self.capacity <= 0:
            return None
        return self.demand / self.capacity

    @property
    def rank(self) -> Rank:
        if self.verdict == CONSULT:
            return Rank.OF_THE_DUTY if self.rule.of_the_duty else Rank.OF_THE_DESIGN
        return Rank.PASSES if self.verdict == PASS else Rank.FAILS

    def _amounts(self) -> tuple[Amount, Amount]:
        of_demand, of_capacity = self.rule.rounds
        return Amount(self.demand, self.kind + of_demand), Amount(self.capacity, self.kind + of_capacity)

    def sides(self, units: Units = "mm") -> tuple[str, str]:
        """Demand and capacity, for people."""
        demand, capacity = self._amounts()
        return demand.text(units), capacity.text(units)

    def comparison(self) -> Phrase:
        """Demand against capacity, as a clause."""
        demand, capacity = self._amounts()
        return phrase(self.rule.reads, title=phrase(self.rule.title), demand=demand, capacity=capacity)

    def said(self) -> Phrase:
        return self.why or phrase("{comparison}.", comparison=self.comparison())

    def reason(self, units: Units = "mm") -> str:
        return self.said().text(units)


def rank_of(checks: Iterable[Check]) -> Rank:
    """The rank of the worst of these checks. Every verdict on a part comes from here."""
    worst = Rank.PASSES
    for check in checks:
        if check.verdict != PASS:
            worst = max(worst, check.rank)
    return worst


def verdict_of(checks: Iterable[Check]) -> Verdict:
    return rank_of(checks).verdict
