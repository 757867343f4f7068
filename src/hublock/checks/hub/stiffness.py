"""A larger or wider hub is stiffer, and loses more grip to speed or heat. How far may an open size go?"""

import math

from hublock.checks.connection import Plan, at_width
from hublock.checks.grip.losses import stiffening
from hublock.checks.hub.seating import Slack
from hublock.checks.requirements import Ceiling
from hublock.checks.rules import ASK_USER, HUB, MECHANICS, Cure, Rule
from hublock.checks.work import ROUNDING, Notes, Work
from hublock.duty.fields import LARGEST_SIZE
from hublock.language import N_
from hublock.mechanics.loosening import Loosening
from hublock.mechanics.solving import at_limit
from hublock.quantities.writing import phrase

HUB_STIFFNESS = Rule(
    "hub stiffness", "Hub stiffness", HUB, MECHANICS, cures=(Cure.GUIDED_HUB,),
    source="The part must still grip in a hub that is wide enough for its guide. Fitted to finite elements.",
)  # fmt: skip
WHOLE_WHEEL = HUB_STIFFNESS.variant(
    "whole wheel", breach=ASK_USER, cures=(Cure.FULL_TIGHTENING, Cure.MORE_UNITS),
    source="The part should still grip if the whole wheel is solid, and as wide as its hub.",
)  # fmt: skip
BY_SPEED = Ceiling(N_("more would lose too much grip to speed"), N_("speed limits it to {most:distance-}"))
BY_TEMPERATURE = Ceiling(
    N_("more would lose too much grip to temperature"), N_("temperature limits it to {most:distance-}")
)
BY_BOTH = Ceiling(
    N_("more would lose too much grip to speed and temperature"),
    N_("speed and temperature limit it to {most:distance-}"),
)
_CAUSES = {
    # Translators: speed of rotation. This and the next two are the {cause} of a loss of grip.
    BY_SPEED: phrase("speed"),
    BY_TEMPERATURE: phrase("temperature"),
    BY_BOTH: phrase("speed and temperature"),
}


def ceiling_of(ring: Loosening) -> Ceiling:
    return BY_SPEED if not ring.misfit else BY_BOTH if ring.speed else BY_TEMPERATURE


def widest(plan: Plan) -> Plan:
    """The given hub, or else the widest that the part allows."""
    return plan if plan.width or plan.short_bore else at_width(plan, LARGEST_SIZE)


def narrowest(plan: Plan, ring: Loosening) -> Plan:
    """The given hub, or else the one whose loss is shown.

    For heat that is the narrowest allowed. For speed alone it is the ring of the published formula.
    """
    return plan if plan.width else at_width(plan, plan.needed_width if ring.misfit else plan.least_width)


def say_which_hub(notes: Notes, ring: Loosening, outer: float, width: float | None) -> None:
    words = N_(
        "The loss to {cause} is that in a hub of {outer:length+}, {width:length} wide. "
        "A larger hub loses more."
    )
    notes.say(words, cause=_CAUSES[ceiling_of(ring)], outer=outer, width=width)


def with_guide(plan: Plan, bore: float) -> float:
    """The stiffening of the given hub, or else of the narrowest that is allowed."""
    return stiffening(at_width(plan, plan.width or plan.needed_width), bore)


def check_wheel(work: Work, ring: Loosening, wheel: float, left: float, needed: float) -> None:
    """`left` is the share of the grip in a solid wheel, which loses more than its boss."""
    if left < needed * (1 - ROUNDING):
        words = N_(
            "As a solid wheel of {wheel:length} it would lose {lost:percent+} of its grip to {cause}, "
            "and slip. A thin web loses less: have it solved with its web, or take a part with more margin."
        )
        work.breach(WHOLE_WHEEL, words, wheel=wheel, lost=min(1 - left, 1), cause=_CAUSES[ceiling_of(ring)])


def check_stiffness(work: Work, slack: Slack, plan: Plan) -> Slack | None:
    """Returns the slack, if the narrowest hub that is allowed has any."""
    ring, outer, spare = slack
    if outer <= ring.bore or spare <= 0:
        return None
    allowed = (1 + ROUNDING) * spare / ring.loss(outer)  # the stiffening that this diameter leaves room for
    if allowed >= with_guide(plan, ring.bore):
        return slack
    if allowed >= stiffening(
        narrowest(plan, ring), ring.bore
    ):  # else it slips even so, as the capacity shows
        words = N_(
            "With room for its guide, the hub is {width:length} wide, "
            "and so stiff that it loses too much grip to {cause}."
        )
        work.breach(HUB_STIFFNESS, words, width=plan.needed_width, cause=_CAUSES[ceiling_of(ring)])
    return None


def upper_ends(slack: Slack, plan: Plan, open_diameter: bool) -> tuple[float | None, float | None]:
    """The largest diameter and width that keep enough grip. Where both are open, each gets a share."""
    (ring, outer, spare), bore = slack, slack.ring.bore
    allowed, factor, most_width = spare / ring.loss(outer), stiffening(widest(plan), bore), None
    share = math.sqrt(with_guide(plan, bore) * allowed) if open_diameter else allowed
    if share * (1 + ROUNDING) < factor:
        factor, far = share, plan.full_width + (plan.unit_count + 1) * bore
        most_width = at_limit(
            lambda width: stiffening(at_width(plan, width), bore) / share - 1, plan.needed_width, far
        )
    largest = max(ring.largest(outer, spare / factor, LARGEST_SIZE), outer)
    return largest if open_diameter and largest < LARGEST_SIZE else None, most_width
