"""Bending through the part: against its maker's rating; or else by our own rule, or the maker's word."""

import math

from hublock.catalogue.part import Part, counted
from hublock.catalogue.series import ASSEMBLY
from hublock.checks.formulas import Formula
from hublock.checks.grip.clamping import Clamping
from hublock.checks.methods import Method
from hublock.checks.rules import ASK_MAKER, CATALOGUE, GRIP, MAKERS, OURS, Cure, Rule
from hublock.checks.verdicts import CONSULT, FAIL, PASS
from hublock.checks.work import Work
from hublock.language import N_
from hublock.quantities.writing import Phrase, listing, phrase, sentences

# Less loss to speed or heat comes with a smaller hub.
MORE_GRIP = (Cure.FULL_TIGHTENING, Cure.OTHER_HUB_DIAMETER, Cure.MORE_UNITS)
SLIGHT = 0.1  # of the rated torque. The least published rating is 0.17 of it
CREEP = 1.25  # in our contact model the hub creeps round from T + 1.25·Mb = Mt

RATED_BENDING = Rule(
    "bending", "Bending", GRIP, CATALOGUE, case="rated", kind="torque", cures=MORE_GRIP, leading=True,
    of_the_duty=True,
    source="The moment must be within the maker's rating, less what a keyway, speed or heat take.",
)  # fmt: skip
BENDING_GRIP = RATED_BENDING.variant(
    "no grip left", basis=MAKERS,
    source="With no rating, the moment must leave the torque its capacity, and 30 MPa all round. Ringfeder.",
)  # fmt: skip
UNRATED_BENDING = BENDING_GRIP.variant(
    "not rated", breach=ASK_MAKER, source="No built-in maker rates bending, so only the maker can allow much."
)
SLIGHT_BENDING = UNRATED_BENDING.variant(
    "slight", basis=OURS,
    source="One locking assembly, not in a conveyor pulley, takes 0.1·Mt if the torque and 1.25·Mb are "
    "within its capacity and the pressure swings by no more than half. Our contact model.",
)  # fmt: skip

BENDING_CAPACITY = Formula("Bending moment allowed", "M_R", "M_R*f_k*f_g", CATALOGUE, GRIP)
# By whether the part has a rating at all, and whether the method estimates the effect.
_NO_RATING = {
    (False, True): N_("The maker gives no rating for bending for this part, so the result is an estimate."),
    (False, False): N_(
        "The maker gives no rating for bending for this part, so its effect is not estimated here."
    ),
    (True, True): N_(
        "The maker gives no rating for bending for this count and tightening, so the result is an estimate."
    ),
    (True, False): N_(
        "The maker gives no rating for bending for this count and tightening, "
        "so its effect is not estimated here."
    ),
}


def rating_for(work: Work, part: Part, clamping: Clamping) -> float | None:
    """The maker's rating, where it applies. It is for one unit at its full tightening, and serves several
    only within what one may take.
    """
    rating = part.max_bending_Nm
    applies = rating and clamping.share >= 1 and (work.count == 1 or work.loads.bending <= rating)
    return rating if applies else None


def _question(work: Work, part: Part) -> Phrase:
    """What to ask the maker."""
    duty, loads = work.duty, work.loads
    why = phrase(_NO_RATING[bool(part.max_bending_Nm), work.method.side_loads])
    others = (
        # Translators: this and the loads like it stand in lists, in several sentences. Put such a list after
        # a colon, if it would else need another case.
        (N_("a torque of {load:torque}"), duty.design_torque),
        (N_("a radial load of {load:force}"), loads.radial),
        (N_("a thrust of {load:force}"), duty.design_thrust),
    )
    slots = {"part": counted(part, work.count), "moment": loads.bending}
    if beside := [phrase(words, load=load) for words, load in others if load]:
        words = N_(
            "Ask: may {part} carry a rotating bending moment of {moment:torque}, together with {loads}, "
            "at the peak?"
        )
        ask = phrase(words, loads=listing(beside), **slots)
    else:
        words = N_("Ask: may {part} carry a rotating bending moment of {moment:torque}, at the peak?")
        ask = phrase(words, **slots)
    return sentences(why, ask)


def may_be_slight(part: Part, count: int, method: Method, in_pulley: bool) -> bool:
    """Whether our own rule is for such a connection at all."""
    return part.kind == ASSEMBLY and count == 1 and method.side_loads and not in_pulley


def check_rated(work: Work, rating: float, keyway: float, grip: float) -> None:
    """`keyway` and `grip` are the shares that lower the rating."""
    allowed = work.step(BENDING_CAPACITY, rating * keyway * grip, M_R=rating, f_k=keyway, f_g=grip)
    work.limit(RATED_BENDING, work.loads.bending, allowed)


def check_unrated(work: Work, part: Part, first_fails: float, slight: bool) -> None:
    """`first_fails` is the moment at which the grip would; infinite where the method does not say."""
    bending = work.loads.bending
    if slight:
        work.checks.append(SLIGHT_BENDING.check(PASS, bending, first_fails))
        words = N_(
            "The maker rates no bending. These {moment:torque} pass by hublock's own rule for slight "
            "bending, which allows at most a tenth of the rated torque."
        )
        work.caution(words, moment=bending)
    elif bending < first_fails:
        capacity = first_fails if math.isfinite(first_fails) else None
        work.checks.append(UNRATED_BENDING.check(CONSULT, bending, capacity, _question(work, part)))
    elif first_fails > 0:  # else it fails with no bending at all, as other checks say
        work.checks.append(BENDING_GRIP.check(FAIL, bending, first_fails))
