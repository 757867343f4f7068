"""The finite-element check of a result's hub, and of its shaft if that is hollow."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from hublock.catalogue.series import SHRINK_DISC
from hublock.checks.hub.width import HUB_GUIDE
from hublock.checks.judging import judge
from hublock.checks.materials import yield_requirement
from hublock.checks.methods import method_of
from hublock.checks.requirements import Requirement, in_order
from hublock.checks.rules import ASK_USER, GRIP, HUB, MECHANICS, Check, Rule
from hublock.checks.verdicts import CONSULT, Verdict
from hublock.errors import InputError
from hublock.fem.case import case_of
from hublock.fem.member import Member, solve_member
from hublock.fem.model import Ring, Web
from hublock.fem.rings import hub_ring, placed, shaft_ring
from hublock.fem.shape import Shape
from hublock.language import N_, gettext
from hublock.quantities.writing import Phrase, filled, phrase, rounded, sentences
from hublock.selection.result import Result, evaluate

ALWAYS_SOLVED = ("safety_factor", "flush", "shaft_end")  # whatever the method
MOST_SLENDER = 2000  # the longest side of a section over its shortest, to keep the mesh small
LEFT_OUT = (
    N_(
        "Contact redistribution: the pressure is even and fixed. "
        "A real unit eases off where the hub gives way, and under speed."
    ),
    N_(
        "Hardening, large strains, and loads that repeat. The stresses and their margins are elastic: "
        "one above yield shows only where the material would flow."
    ),
    N_(
        "The singular band edge: the stress jumps there, and is unbounded in a web's sharp corner. "
        "No peak is taken within a tenth of the wall or contact length of an edge, "
        "or a quarter of the web of a corner."
    ),
    N_("Whatever is not the same all round: teeth, keyways, holes, and the shear from torque."),
)

WITH_WEB = Rule(
    "grip with the web", "Grip with the web", GRIP, MECHANICS, breach=ASK_USER,
    source="Under `stress`, the part must hold in a hub as large as the web. "
    "It fails if that is as wide as the hub.",
)  # fmt: skip
GUIDE_AT_OFFSET = HUB_GUIDE.variant(
    "offset", basis=MECHANICS, source="Under `stress`, a given offset must leave room for the guide."
)


class Analysis(NamedTuple):
    result: Result  # with the members' checks among its own, so that there is one verdict
    members: tuple[Member, ...]  # the hub; then the shaft, if it is hollow
    remarks: tuple[Phrase, ...]

    @property
    def hub(self) -> Member:
        return self.members[0]

    @property
    def shaft(self) -> Member | None:
        return self.members[1] if self.members[1:] else None

    @property
    def verdict(self) -> Verdict:
        return self.result.verdict

    @property
    def findings(self) -> tuple[Phrase, ...]:
        """The members' findings, and whatever else keeps the verdict from being a pass."""
        objections = (check.said() for check in self.result.objections)
        return tuple(dict.fromkeys((*(member.finding for member in self.members), *objections)))


def _solved(result: Result, ring: Ring, outer: float) -> Member:
    case = case_of(result, ring, outer)
    sides = [(ring.outer - ring.inner) / 2, ring.width, ring.inner, ring.bands[0][1] - ring.bands[0][0]]
    sides += [ring.web.end - ring.web.start, (ring.web.outer - ring.outer) / 2] if ring.web else []
    if max(sides) > MOST_SLENDER * min(sides):
        words = N_("the hub's section has one side over {most} times another, which is past the limit")
        if ring.outside:
            words = N_("the shaft's section has one side over {most} times another, which is past the limit")
        raise InputError("shaft_bore" if ring.outside else "hub_od", filled(words, most=MOST_SLENDER))
    return solve_member(case)


def _with_strengths(result: Result, members: list[Member]) -> tuple[Requirement, ...]:
    """The requirements, with a yield strength raised where the finite elements need more."""
    required = list(result.required)
    for member in members:
        needed, by_formula = member.yield_needed, member.case.by_formula
        if needed and (by_formula is None or needed > by_formula):
            raised = yield_requirement(member.name, needed, result.sheet.hub_material.temperature)
            required = [*(need for need in required if need.field != raised.field), raised]
    return in_order(required)


def _with_web(result: Result, web: Web) -> list[Check]:
    """The objections that a web adds. It spins and expands, at worst as a hub of its own diameter."""
    bulky = judge(result.part, replace(result.duty, hub_od=web.outer), result.count)
    without_web = {check.name for check in result.objections}
    whole = web.end - web.start >= result.connection.width
    words = N_("If the web acts as a hub of {diameter:length}, speed or temperature is too much for it.")
    said = phrase(words, diameter=web.outer)
    return [
        WITH_WEB._replace(kind=check.kind).check(
            check.verdict if whole else CONSULT, check.demand, check.capacity, sentences(said, check.said())
        )
        for check in bulky.objections
        if check.name not in without_web and check.rule.group != HUB
    ]


def analyse(result: Result, shape: Shape) -> Analysis:
    """Solve a result's hub and hollow shaft. A diameter or width that is not given is at its smallest."""
    part, duty = result.part, result.duty
    if not part.rules.in_hub_bore:
        words = N_("the model is of a hub with pressure in its bore, which a clamp coupling does not have")
        if part.kind == SHRINK_DISC:
            words = N_("the model is of a hub with pressure in its bore, which a shrink disc does not have")
        raise InputError("part", gettext(words))
    least = result.hub.least_open
    outer = duty.hub_od or (least and rounded(least, 1, "+"))
    if not outer:
        raise InputError(
            "hub_od", gettext("no hub of this material will do, so give the diameter that is to be solved")
        )
    connection = placed(result, shape.offset)
    width = connection.width
    # The pressures are those in this very hub, which unequal expansion makes depend on its size.
    solved = evaluate(part, replace(duty, hub_od=outer, hub_width=width), result.count)
    ring = hub_ring(solved, outer, connection, shape)
    members = [_solved(solved, ring, outer)]
    if duty.shaft_bore:
        members.append(_solved(solved, shaft_ring(solved, duty.shaft_bore, connection), part.shaft_mm))
    checks = [*result.checks, *(member.check for member in members)]
    if result.connection.behind and not connection.behind:
        why = phrase("At this offset, the hub has no room for its guide behind the units.")
        checks.append(GUIDE_AT_OFFSET.check(CONSULT, why=why))
    if ring.web:
        checks += _with_web(solved, ring.web)
    required = _with_strengths(result, members)
    checked = result.amended(
        result.explanation._replace(required=required),
        connection=connection,
        checks=tuple(checks),
        is_solved=True,
    )
    return Analysis(checked, tuple(members), tuple(_remarks(checked, outer)))


def _remarks(result: Result, outer: float) -> Iterator[Phrase]:
    duty = result.duty
    yield from result.unused
    if any(getattr(duty, name) for name in method_of(duty).unused if name in ALWAYS_SOLVED):
        yield phrase("In the finite elements, the part's place and the safety factor do count.")
    if not (duty.hub_od and duty.hub_width):
        words = N_(
            "The hub is not given in full, so it is solved at {outer:length} outside and {width:length} wide."
        )
        yield phrase(words, outer=outer, width=result.connection.width)
    if not duty.hub_material:
        yield phrase("The hub has no named material, so it has the elasticity and density of steel.")
    if result.hub_holes_mm:
        words = N_("The holes of {holes:length} are allowed for by taking that off the outside diameter.")
        yield phrase(words, holes=result.hub_holes_mm)
    if result.loads.radial or result.loads.bending:
        yield phrase("The peak pressure from radial load and bending is applied all the way round.")
    if duty.design_torque or duty.design_thrust or duty.keyway:
        yield phrase(
            "Torque, thrust and a keyway are not in these figures; the check by formula covers them."
        )
    if duty.shaft_bore and duty.shaft_speed:
        yield phrase("The shaft's plastic solution is at rest, since speed works against the pressure.")
    if duty.shaft_bore and result.connection.shaft_end is None:
        yield phrase("The shaft is solved as running on beyond the part both ways.")
