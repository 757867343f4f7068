"""Whether the hub has room for the units, and for its guide."""

from hublock.checks.connection import Connection, Plan
from hublock.checks.requirements import Reason, Requirement, requirement
from hublock.checks.rules import ASK_MAKER, ASK_USER, CATALOGUE, HUB, MAKERS, MECHANICS, Cure, Rule
from hublock.checks.work import Work
from hublock.language import N_

SHORTEST_BORE = 0.5  # of a sleeve that may be longer than its hub; our own judgement

HUB_WIDTH = Rule(
    "hub width", "Hub width", HUB, MAKERS, kind="length", cures=(Cure.FITTING_WIDTH,),
    source="The hub must hold every contact, as the units sit; under a shrink disc, the disc and its fillet.",
)  # fmt: skip
SUNK_BODY = HUB_WIDTH.variant(
    "sunk", basis=CATALOGUE, source="FAR must lie wholly in the bore. CAPT's catalogue."
)
SLEEVE_BORE = HUB_WIDTH.variant(
    "sleeve", basis=CATALOGUE,
    source="The bore must be no longer than the sleeves of HL or HLL. The catalogues.",
)  # fmt: skip
SHORT_BORE = Rule(
    "short bore", "Short bore", HUB, MECHANICS, breach=ASK_MAKER, cures=(Cure.FITTING_WIDTH,),
    source="The bore must cover half of an HL or HLL sleeve. Our judgement.",
)  # fmt: skip
HUB_GUIDE = Rule(
    "hub guide", "Hub guide", HUB, MAKERS, kind="length", breach=ASK_USER,
    cures=(Cure.FITTING_WIDTH, Cure.GUIDED_HUB),
    source="A part that does not centre the hub needs a guide of d/2 beside it, as its makers ask; "
    "rings need a shoulder.",
)  # fmt: skip


def check_width(work: Work, plan: Plan) -> None:
    """A given width. One that is left open becomes a requirement."""
    width = plan.width
    if not width:
        return
    least = plan.least_width
    if plan.short_bore and (width >= least or plan.unit_count == 1):
        words = N_(
            "Hub width: {demand:length}, where the bore must be no longer than {capacity:length}. "
            "Counterbore the hub to that, and give it as the width."
        )
        work.limit(SLEEVE_BORE, width, least, words)
        if width < SHORTEST_BORE * least:
            words = N_(
                "The bore covers under {share:percent} of the sleeve, which the ratings are hardly for: "
                "ask the maker."
            )
            work.breach(SHORT_BORE, words, share=SHORTEST_BORE)
    elif plan.placing == "outside":
        words = N_(
            "Hub width: {capacity:length}, where the disc and the fillet beside it take {demand:length+}."
        )
        work.limit(HUB_WIDTH, least, width, words)
    elif plan.sunk:
        words = N_(
            "Hub width: {capacity:length}, where the maker wants the whole body in the bore, "
            "which takes {demand:length+}."
        )
        work.limit(SUNK_BODY, least, width, words)
    elif plan.unit_count > 1:
        words = N_(
            "Hub width: {capacity:length}, where the contacts of the units, as they sit, "
            "span {demand:length+}."
        )
        work.limit(HUB_WIDTH, least, width, words)
    else:
        work.limit(HUB_WIDTH, least, width)


def required_width(plan: Plan) -> Requirement | None:
    """None where the width is given, or there is no hub."""
    if plan.width or plan.has_no_hub:
        return None
    if not plan.short_bore:
        return requirement(Reason.HUB_WIDTH, "{size}", "hub_width", least=plan.needed_width)
    reason = Reason.SHORT_BORE if plan.unit_count == 1 else Reason.SHORT_BORES
    words = N_(
        "The hub's bore must be {most:length} long, to take the sleeves end to end: counterbore a wider hub."
    )
    if plan.unit_count == 1:
        words = N_(
            "The hub's bore must be {most:length} long, and never longer: counterbore a wider hub. "
            "A shorter bore is pressed harder, so give it as the width to have it checked."
        )
    return requirement(reason, words, "hub_width", least=plan.least_width, most=plan.least_width)


def check_guide(work: Work, connection: Connection) -> None:
    """For a part that does not centre the hub. Where something else does, rings still need a shoulder."""
    plan, guided = connection.plan, work.duty.guided
    if guided:
        work.require(Reason.GUIDED, "Something else must centre the hub, since the part does not.")
    if not plan.behind:
        return
    if connection.behind and guided:
        words = N_("The hub needs a shoulder behind the rings, at least {least:length+} long.")
        work.require(Reason.SHOULDER, words, least=plan.behind)
    elif connection.behind:
        words = N_(
            "The hub needs a guide on the shaft, at least {least:length+} long and within its width, "
            "since the part does not centre it."
        )
        work.require(Reason.GUIDE, words, least=plan.behind)
    else:
        words = N_(
            "The part does not centre the hub, and the hub has no room for a guide of {behind:length+} "
            "beside it. Make the hub {demand:length+} wide, or say that something else centres it (guided)."
        )
        if guided:
            words = N_(
                "The hub has no room for a shoulder of {behind:length+} behind the rings. "
                "Make it {demand:length+} wide."
            )
        work.breach(HUB_GUIDE, words, demand=plan.full_width, capacity=connection.width, behind=plan.behind)
