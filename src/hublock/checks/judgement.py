"""What the first stage finds of one part under one duty: its figures and its checks."""

import math
from dataclasses import dataclass, field
from operator import attrgetter

from hublock.catalogue.part import Part
from hublock.checks.connection import Connection
from hublock.checks.grip.capacity import Capacity
from hublock.checks.grip.clamping import Clamping
from hublock.checks.hub.seating import Hub
from hublock.checks.load_cases import Loads
from hublock.checks.rules import Check, Cure, rank_of
from hublock.checks.shaft.static import Shaft
from hublock.checks.verdicts import FAIL, PASS, Rank, Verdict
from hublock.checks.work import Notes
from hublock.duty.duty import Duty


@dataclass(frozen=True, kw_only=True)
class Judgement:
    """The attributes that are in the JSON too bear the names that they have there."""

    part: Part
    duty: Duty
    count: int
    connection: Connection
    clamping: Clamping
    hub: Hub
    shaft: Shaft
    loads: Loads
    capacity: Capacity
    checks: tuple[Check, ...]
    sheet: Notes = field(compare=False)  # what is left to explain
    open_ended: "Judgement | None" = None  # whose requirements stand, where no upper end to the hub helps

    @property
    def rank(self) -> Rank:
        return rank_of(self.checks)

    @property
    def verdict(self) -> Verdict:
        return self.rank.verdict

    @property
    def settled(self) -> bool:
        """Whether it is as good as this part can be under such a duty."""
        return self.rank <= Rank.OF_THE_DUTY

    @property
    def objections(self) -> list[Check]:
        """The checks that keep the verdict from being a pass, the worst first."""
        found = [check for check in self.checks if check.verdict != PASS]
        return sorted(found, key=lambda check: (check.verdict != FAIL, -(check.utilisation or math.inf)))

    @property
    def chief_objection(self) -> Check:
        """The worst of those that give it its rank. It must not be a pass."""
        return max(self.objections, key=attrgetter("rank"))

    @property
    def lacks_grip(self) -> bool:
        """Whether it fails on something that more units would ease."""
        return any(check.verdict == FAIL and Cure.MORE_UNITS in check.rule.cures for check in self.checks)

    @property
    def margin(self) -> float | None:
        """Capacity over load, less one, for the load that comes nearest: 0.19 is 19 % to spare."""
        margins = [
            check.capacity / check.demand - 1
            for check in self.checks
            if check.demand and check.capacity is not None and Cure.MORE_UNITS in check.rule.cures
        ]
        return min(margins, default=None)

    @property
    def utilisation(self) -> float | None:
        """The share of its capacity that the same load uses."""
        margin = self.margin
        return 1 / (1 + margin) if margin is not None and margin > -1 else None

    @property
    def capacity_torque_Nm(self) -> float:
        return self.capacity.torque

    @property
    def min_hub_od_mm(self) -> float | None:
        return self.hub.min_od

    @property
    def min_hub_width_mm(self) -> float | None:
        """None where there is no hub, or where a given bore may be shorter than the part."""
        plan = self.connection.plan
        if plan.has_no_hub or (plan.short_bore and plan.unit_count == 1 and plan.width):
            return None
        return plan.needed_width
