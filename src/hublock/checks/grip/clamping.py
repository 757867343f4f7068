"""How hard the units are clamped: the screw torque that the user gives, against the rated one."""

from typing import NamedTuple

from hublock.catalogue.accessories import Flange
from hublock.checks.formulas import Formula
from hublock.checks.rules import CATALOGUE, GRIP, MAKERS, Cure, Rule
from hublock.checks.work import Work
from hublock.duty.fields import LEAST_TIGHTENING
from hublock.language import N_
from hublock.quantities.writing import Phrase

AS_GOOD_AS_FULL = 0.995  # what rounding to another unit may take off; no wrench is so fine

SCREW_TORQUE = Rule(
    "screw torque", "Screw torque", GRIP, CATALOGUE, kind="torque", cures=(Cure.RATED_TORQUE,),
    source="A given screw torque must not be above the listed one.",
)  # fmt: skip
LEAST_TORQUE = SCREW_TORQUE.variant(
    "least", basis=MAKERS, source="It must be 60 % of the listed one or more. Hakon."
)
FULL_TORQUE = SCREW_TORQUE.variant(
    "full only", source="Where there are ratings for one screw torque only, or for none, no other will do."
)

REDUCED_TORQUE = Formula("Reduced tightening torque", "M_a", "f_t*M_A", MAKERS, GRIP)
TIGHTENING_SHARE = Formula("Share of the rated tightening", "f_t", "M_a/M_A", MAKERS, GRIP)


class RingDesign(NamedTuple):
    clamp_force: float
    share: float  # of the rated torque, thrust and pressures
    flange: Flange
    screw_count: int
    screw_torque: float
    own_pitch_circles: tuple[float, float]  # for a flange of one's own: in the hub, and in the shaft end
    flange_label: Phrase  # for people; the flange's name is for programs


class Clamping(NamedTuple):
    count_factor: float  # the capacity of all units over that of one
    share: float  # of the rated torque, thrust and pressures
    screw_torque: float | None
    mean_share: float = 1.0  # the units' mean pressure over that of the first
    rings: RingDesign | None = None


def _share(given: float, rated: float) -> float:
    """Without the last bits of a conversion, so that the rated torque is 1 in any unit."""
    return round(given / rated, 9)


def _fail_unrated(work: Work, given: float) -> None:
    words = N_("A screw torque of {given:torque} cannot be checked, since the part lists none of its own.")
    work.breach(FULL_TORQUE, words, given=given)


def share_of_rated(work: Work, given: float, rated: float | None) -> float:
    """For a part that may be tightened less. If the torque is refused, the rest is checked at full."""
    if not rated:
        _fail_unrated(work, given)
        return 1.0
    share, least = _share(given, rated), LEAST_TIGHTENING * rated
    if share < LEAST_TIGHTENING:
        words = N_(
            "A screw torque of {capacity:torque} is below {share:percent} of the part's rated "
            "{rated:torque-}. It takes {demand:torque+} to {rated:torque-}."
        )
        work.breach(LEAST_TORQUE, words, demand=least, capacity=given, share=LEAST_TIGHTENING, rated=rated)
    elif share > 1:
        words = N_(
            "A screw torque of {demand:torque} is above the part's rated {capacity:torque-}. "
            "It takes {least:torque+} to {capacity:torque-}."
        )
        work.breach(SCREW_TORQUE, words, demand=given, capacity=rated, least=least)
    else:
        return work.step(TIGHTENING_SHARE, share, M_a=given, M_A=rated)
    return 1.0


def check_full_torque(work: Work, given: float, rated: float | None, why: Phrase) -> None:
    """Where there are ratings for one torque only, a given torque must be that one."""
    if not rated:
        _fail_unrated(work, given)
    elif AS_GOOD_AS_FULL <= _share(given, rated) <= 1:
        work.meet(FULL_TORQUE, "Screw torque: {given:torque} is the full one.", given=given)
    else:
        words = N_("A screw torque of {given:torque} will not do: the part takes {rated:torque-}. {why}")
        work.breach(FULL_TORQUE, words, given=given, rated=rated, why=why)
