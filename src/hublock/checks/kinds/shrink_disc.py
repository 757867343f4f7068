"""Shrink discs. The hub is squeezed on to the shaft, so the hub formula does not apply."""

from hublock.catalogue.machining import largest_clearance, seats
from hublock.catalogue.part import SHAFT_TOLERANCE, Part
from hublock.checks.connection import Connection, Plan
from hublock.checks.formulas import Formula
from hublock.checks.grip.clamping import Clamping
from hublock.checks.grip.losses import Grip, grip_in_clamp
from hublock.checks.grip.pressures import Contact
from hublock.checks.hub.seating import Hub
from hublock.checks.hub.sizing import HUB_DIAMETER
from hublock.checks.hub.width import check_width
from hublock.checks.kinds.kind import PARALLEL_RINGS, RELEASE_RINGS, RING_FIELDS, Fitting, Kind
from hublock.checks.materials import check_grade, require_yield
from hublock.checks.requirements import Reason
from hublock.checks.rules import ASK_MAKER, CATALOGUE, GRIP, HUB, MAKERS, MECHANICS, OURS, SHAFT, Cure, Rule
from hublock.checks.shaft.hollow import STRONGER_SHAFT
from hublock.checks.shaft.loaded import TUBE
from hublock.checks.shaft.static import ShaftRules
from hublock.checks.strength import grade_at, ring_grade
from hublock.checks.work import Notes, Work
from hublock.duty.duty import Duty
from hublock.language import N_
from hublock.mechanics.loads import section_stress
from hublock.mechanics.shaft import hollow_share, hoop_stress

LEAST_HUB_YIELD = 360.0  # a shrink disc maker's data sheet
LEAST_FILLET = 6.0  # the catalogue

HUB_SHOULDER = Rule(
    "hub shoulder", "Hub shoulder", HUB, CATALOGUE, kind="length", breach=ASK_MAKER,
    cures=(Cure.FITTING_WIDTH,),
    source="A disc should stand off the shoulder by the hub's wall. Inferred from CAPT's catalogue, "
    "whose drawing is lost.",
)  # fmt: skip
DISC_BORE = HUB_DIAMETER["tensile"].variant(
    "shrink disc", cures=(Cure.DISC_BORE,),
    source="The hub's outside must be the disc's bore. The catalogues.",
)  # fmt: skip
STEEL_SHAFT = Rule(
    "shaft yield strength", "Shaft yield strength", SHAFT, MAKERS, kind="pressure", cures=STRONGER_SHAFT,
    source="A shrink disc needs a shaft of steel. Eppinger's gearbox manual.",
)  # fmt: skip
SHAFT_YIELD = STEEL_SHAFT.variant(
    "weak steel",
    breach=ASK_MAKER,
    source="The shaft under a shrink disc should yield at 340 MPa or more. Eppinger's gearbox manual.",
)
HUB_YIELD = Rule(
    "hub yield strength", "Hub yield strength", HUB, MAKERS, kind="pressure", leading=True,
    cures=(Cure.STRONGER_HUB,),
    source="A hub under a shrink disc must yield at 360 MPa or more. A shrink disc's data sheet.",
)  # fmt: skip
HUB_TORSION = Rule(
    "hub torsion", "Hub torsion", HUB, MECHANICS, kind="pressure", leading=True, cures=(Cure.STRONGER_HUB,),
    source="A hub under a shrink disc must carry the loads as a tube, by von Mises.",
)  # fmt: skip

SLEEVE_STRESS = Formula(
    "Static stress in the hub, as a tube", "sigma_v", TUBE.format("A", "d", "M_b"), MECHANICS, HUB
)
_HOLLOW = "(1 - (d_i/d)^2)/(1 - (d_i/D)^2)"
HOLLOW_SHARE = Formula("Share that the hollow shaft leaves", "f_i", _HOLLOW, OURS, GRIP)
HOLLOW_HOOP = Formula("Hoop stress at the bore", "sigma_t", "2*f_i*p_0/(1 - (d_i/d)^2)", MECHANICS, SHAFT)


class ShrinkDisc(Kind):
    unused = (*RING_FIELDS, "tightening", "flush", "guided", "hub_holes", "shaft_end")
    wrong_shaft = N_(
        "Shaft size: the shaft is {shaft:length}, and the part is rated no nearer than {nearest:length}."
    )
    fitting = Fitting(
        place=(
            # Translators: slack is with its screws loose.
            N_("Put the slack disc on the hub, then the hub on the shaft."),
            N_(
                "Never tighten without the shaft in: the hub would be crushed. "
                "Set the two outer rings parallel."
            ),
        ),
        last=(PARALLEL_RINGS,),
        remove=RELEASE_RINGS,
        crosswise=False,
    )

    def needs_extras(self, part: Part) -> bool:
        return True

    def plan(self, part: Part, duty: Duty, count: int, clamping: Clamping) -> Plan:
        sizes = part.contact_length_mm, part.width_mm, part.length_mm
        wall = (part.bore_mm - part.shaft_mm) / 2
        return Plan("outside", 1, *sizes, duty.hub_width, behind=max(LEAST_FILLET, wall), fillet=LEAST_FILLET)

    def shaft_rules(self, work: Work, clamping: Clamping) -> ShaftRules:
        """The makers list pressures far above any shaft's yield strength, and ask for a least one instead."""
        return ShaftRules(held_to_yield=False, least_yield=work.method.disc_shaft_yield)

    def check_seat(self, work: Work, part: Part, connection: Connection) -> None:
        plan = connection.plan
        check_width(work, plan)
        if connection.holds_contacts and not connection.behind:
            words = N_(
                "The disc stands nearer the hub's shoulder than the hub's wall is thick, {wall:length+}, "
                "which the catalogue seems to forbid. Make the seat {demand:length+} wide, or ask the maker."
            )
            work.breach(
                HUB_SHOULDER, words, demand=plan.full_width, capacity=connection.width, wall=plan.behind
            )
        if work.duty.hub_od:
            _check_diameter(work, work.duty.hub_od, part.bore_mm)
        work.later(_require_seat, part, plan)
        if work.method.disc_shaft_yield:
            _check_shaft_metal(work, part, work.method.disc_shaft_yield)

    def check_hub(
        self, work: Work, part: Part, connection: Connection, clamping: Clamping, on_shaft: Contact
    ) -> tuple[Hub, Grip]:
        hub, grip = _check_strength(work, part), grip_in_clamp(work, part, on_shaft.mean, has_hub=True)
        bore = work.duty.shaft_bore
        return hub, _on_hollow_shaft(work, part, bore, grip) if bore and work.method.losses else grip


def _on_hollow_shaft(work: Work, part: Part, bore: float, grip: Grip) -> Grip:
    """It gives way under the disc, so that ratings and pressure fall."""
    shaft, pressure = part.shaft_mm, part.shaft_pressure_MPa
    share = work.step(
        HOLLOW_SHARE, hollow_share(bore, shaft, part.bore_mm), d_i=bore, d=shaft, D=part.bore_mm
    )
    hoop = hoop_stress(shaft, bore, share * pressure, 1.0)
    work.step(HOLLOW_HOOP, hoop, f_i=share, p_0=pressure, d_i=bore, d=shaft)
    words = N_(
        "The hollow shaft is taken to leave {share:percent-} of the ratings and the pressure. "
        "The hoop stress at its bore is then {hoop:pressure}."
    )
    work.caution(words, share=share, hoop=hoop)
    return grip._replace(share=max(grip.share + share - 1, 0.0), hollow=share)


def _require_seat(notes: Notes, part: Part, plan: Plan) -> None:
    if not part.length_given:
        notes.caution("The catalogue gives no overall length, so the disc may need a longer seat.")
    if not notes.duty.hub_od:
        words = N_("The hub needs an outside diameter of exactly {least:length} under the disc.")
        notes.require(Reason.SLEEVE_DIAMETER, words, "hub_od", least=part.bore_mm, most=part.bore_mm)
    words = N_(
        "The hub's shoulder needs a fillet of over {fillet:length} radius. "
        "The disc must stand clear of the fillet, and at least {least:length+} from the shoulder."
    )
    notes.require(Reason.DISC_SHOULDER, words, least=plan.behind, fillet=plan.fillet)
    shaft, bore, _ = seats(part)
    words = N_("Fit {bore}/{shaft} between hub and shaft, with a clearance of at most {most:length}.")
    notes.require(
        Reason.SLEEVE_FIT, words, most=largest_clearance(part), bore=bore.tolerance, shaft=shaft.tolerance
    )


def _check_shaft_metal(work: Work, part: Part, least: float) -> None:
    material, grade = work.shaft_material, grade_at(work.shaft_material, part.shaft_mm)
    if material.name is None:
        work.require(Reason.STEEL_SHAFT, "The shaft must be of steel.", "shaft_material")
    if not material.family.steel:
        words = N_(
            "A shrink disc needs a steel shaft that yields at {least:pressure} or more, "
            "and {grade} is no steel."
        )
        work.breach(STEEL_SHAFT, words, least=least, grade=grade.name)
    elif grade.given:
        words = N_(
            "A shrink disc needs a shaft that yields at {demand:pressure} or more, "
            "and this one does at {capacity:pressure}. Ask the maker, or take a stronger shaft."
        )
        work.limit(SHAFT_YIELD, least, grade.elastic, words)


def _check_diameter(work: Work, given: float, needed: float) -> None:
    if abs(given - needed) <= SHAFT_TOLERANCE:
        work.meet(DISC_BORE, "Hub diameter: {needed:length} is the bore of the disc.", needed=needed)
        return
    words = N_("Hub diameter: {given:length}, where the disc takes exactly {needed:length}.")
    if given > needed:
        words = N_(
            "Hub diameter: {given:length}, where the disc takes exactly {needed:length}. "
            "Turn the hub down to that under the disc."
        )
    work.breach(DISC_BORE, words, given=given, needed=needed)


def _check_strength(work: Work, part: Part) -> Hub:
    """The hub must bear the squeeze, and carry the loads as a tube."""
    duty, outer, shaft, bending = work.duty, part.bore_mm, part.shaft_mm, work.loads.bending
    stress = section_stress(duty.design_torque, duty.design_thrust, bending, outer, shaft)
    work.step(
        SLEEVE_STRESS, stress, T_d=duty.design_torque, F_d=duty.design_thrust, M_b=bending, A=outer, d=shaft
    )
    needed = max(LEAST_HUB_YIELD, work.safety * stress)
    grade = ring_grade(work.hub_material, outer, shaft, outer)
    if grade.given:
        check_grade(work, HUB, work.hub_material, grade)
        work.limit(HUB_YIELD, LEAST_HUB_YIELD, grade.elastic)
        work.limit(HUB_TORSION, stress, grade.elastic / work.safety)
    else:
        require_yield(work, HUB, needed, outer)
        if work.safety > 1:
            words = N_("The safety factor multiplies the stress in the hub, to {stress:pressure}.")
            work.say(words, stress=work.safety * stress)
    return Hub(outer, grade.name if grade.given else None, needed, part.hub_pressure_MPa)
