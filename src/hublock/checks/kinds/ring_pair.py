"""Tapered ring pairs, as a complete design: clamp force, flange and screws."""

import math

from hublock.catalogue.accessories import Flange, flanges, listed_flange
from hublock.catalogue.part import Part
from hublock.checks.connection import Connection, Plan
from hublock.checks.formulas import Formula
from hublock.checks.grip.clamping import Clamping, RingDesign, check_full_torque
from hublock.checks.hub.seating import NO_ALLOWANCES, Allowances
from hublock.checks.kinds.in_bore import InBore
from hublock.checks.kinds.kind import DRAWS_THE_HUB, Fitting
from hublock.checks.methods import Method
from hublock.checks.requirements import Reason
from hublock.checks.rules import ASK_MAKER, CATALOGUE, GRIP, MAKERS, MECHANICS, SHAFT, Cure, Rule
from hublock.checks.shaft.hollow import KEYWAY_WALL
from hublock.checks.shaft.static import ShaftRules
from hublock.checks.work import Notes, Work
from hublock.duty.duty import Duty
from hublock.language import N_
from hublock.mechanics import rings, screws
from hublock.quantities.writing import Phrase, phrase, verbatim

FEWEST_SCREWS = 3  # on a pitch circle, to press evenly; as in the catalogue's own tables
# In screw diameters, from the catalogue: the thickness of a flange, and the thread that a screw engages.
OWN_THICKNESS, THREAD_DEPTH = 2.0, 1.5
PAIRS = (1.0, 1.56, 1.86, 2.03)  # each pair passes on only part of its force to the next

NO_KEYWAY = KEYWAY_WALL.variant(
    "ring pairs", basis=MAKERS, source="Ring pairs must not sit on a keyway. Tsubaki's Power-Lock catalogue."
)
GRIPPING_FORCE = Rule(
    "clamp force", "Clamp force", GRIP, CATALOGUE, cures=(Cure.OTHER_PART_OR_SHAFT,),
    source="A given clamp force must be above that which closes the gaps. CAPT's catalogue.",
)  # fmt: skip
LISTED_FORCES = GRIPPING_FORCE.variant(
    "not listed", breach=ASK_MAKER, source="Flange and screws can be designed only from listed clamp forces."
)
FLANGE_SCREW = Rule(
    "flange screw", "Flange screw", GRIP, CATALOGUE, kind="force", cures=(Cure.OTHER_FLANGE,),
    source="A flange's one central screw must give the clamp force. CAPT's screw tables.",
)  # fmt: skip
SCREW_HEADS = Rule(
    "screw heads", "Screw heads", GRIP, MECHANICS, kind="length", cures=(Cure.OTHER_FLANGE,),
    source="The heads of the screws must fit side by side on the pitch circle. DIN 912.",
)  # fmt: skip
SCREWS_IN_SHAFT = Rule(
    "screws in shaft end", "Screws in shaft end", SHAFT, MECHANICS, kind="length",
    cures=(Cure.OTHER_FLANGE, Cure.SMALLER_BORE),
    source="A shaft's bore must stay one screw diameter inside the pitch circle of flange H.",
)  # fmt: skip

CLAMP_FORCE = Formula("Clamp force", "F", "F_o + F_e", CATALOGUE, GRIP)
CLAMP_SHARE = Formula(
    "Share of the rated grip at this clamp force", "f_t", "max((F - F_o)/F_e, 0)", CATALOGUE, GRIP
)
SCREW_COUNT = Formula("Screws that reach the clamp force", "z", "max(ceil(F/F_s), 3)", MECHANICS, GRIP)
FORCE_TORQUE = Formula("Screw torque that gives just that force", "M_a", "M_A*F/(z*F_s)", MECHANICS, GRIP)
SCREW_SPACING = Formula("Distance between the screws", "e", "d_F*sin(pi/z)", MECHANICS, GRIP)


class RingPair(InBore):
    unused = ("tightening",)
    fitting = Fitting(
        place=(
            N_("Slide the hub into place. Put in each pair, all the same way round, up to the shoulder."),
            N_("Put on the flange, with its spigot on the last ring."),
            DRAWS_THE_HUB,
        ),
        last=(
            N_("See that the flange still stands clear all round. If it touches, the rings are not clamped."),
        ),
        remove=(
            # Translators: to slacken is to loosen. Crosswise is each screw after the one opposite.
            N_("Slacken the screws crosswise, a little at a time. Take off the flange once it is loose."),
        ),
        unit_by_unit=False,
    )

    def count_factors(self, part: Part, method: Method) -> tuple[float, ...]:
        return PAIRS

    def plan(self, part: Part, duty: Duty, count: int, clamping: Clamping) -> Plan:
        """The rings lie against a shoulder in the hub, which is its guide too unless something else is."""
        plan = super().plan(part, duty, count, clamping)
        behind = max(plan.behind, part.width_mm)
        if clamping.rings is None:
            return plan._replace(behind=behind)
        flange = clamping.rings.flange
        return plan._replace(
            behind=behind,
            spigot=flange.length - flange.thickness,
            plate=flange.thickness,
            at_shaft_end=duty.shaft_end or flange.type == "H",
        )

    def allowances(self, clamping: Clamping) -> Allowances:
        flange = clamping.rings.flange if clamping.rings else None
        return Allowances(flange.screw.size, flange.outer) if flange and flange.type == "F" else NO_ALLOWANCES

    def shaft_rules(self, work: Work, clamping: Clamping) -> ShaftRules:
        flange = clamping.rings.flange if clamping.rings else None
        return ShaftRules(largest_bore=_room_for_bore(flange) if flange and flange.type == "H" else math.inf)

    def needs_extras(self, part: Part) -> bool:
        return True

    def extra_mass(self, part: Part, flange: str | None) -> float:
        return flange_for(part, flange).mass

    def check_seat(self, work: Work, part: Part, connection: Connection) -> None:
        super().check_seat(work, part, connection)
        if work.duty.keyway and not work.method.rings_on_keyway:
            work.breach(NO_KEYWAY, "Keyway: ring pairs must not sit on a keyway.")

    def clamp(self, work: Work, part: Part, count_factor: float) -> Clamping:
        design = _design(work, part)
        torque = design.screw_torque if design else part.tightening_torque_Nm
        if given := work.duty.screw_torque:
            why = phrase("For ring pairs that follows from the clamp force: give that instead.")
            check_full_torque(work, given, torque, why)
        return Clamping(
            count_factor, design.share if design else 1.0, torque, count_factor / work.count, design
        )


def _own_thickness(like: Flange) -> float:
    return max(like.thickness, OWN_THICKNESS * like.screw.size)


def flange_for(part: Part, type: str | None) -> Flange:
    """The catalogue's flange; or, for a ring of another size, one to be made like the nearest.

    F is the default, since it can sit anywhere along a shaft.
    """
    type = type or "F"
    if flange := listed_flange(part, type):
        return flange
    of_type = (flange for flange in flanges().values() if flange.type == type)
    like = min(of_type, key=lambda flange: abs(flange.bore - part.bore_mm))
    in_hub, in_shaft = rings.own_pitch_circles(part.bore_mm, part.outer_mm, like.screw.size)
    thickness = _own_thickness(like)
    length = like.length + thickness - like.thickness
    like = like._replace(name=f"own flange {type} for {part.id}", thickness=thickness, length=length)
    if type == "F":
        return like._replace(pitch_circle=in_hub, outer=in_hub + 2 * like.screw.size)
    return like._replace(pitch_circle=in_shaft if like.pitch_circle else None, outer=part.outer_mm)


def _label(part: Part, flange: Flange) -> Phrase:
    if listed_flange(part, flange.type):
        return verbatim(flange.name)
    return phrase("own flange {type} for {part}", type=flange.type, part=part.id)


def _share_at(work: Work, force: float, closing: float, gripping: float) -> float:
    """The share of the rated grip, at a clamp force that the user gives."""
    share = work.step(CLAMP_SHARE, max((force - closing) / gripping, 0), F=force, F_o=closing, F_e=gripping)
    if not share:
        words = N_(
            "Clamp force: {force:force} holds nothing, since the first {closing:force} only close the gaps."
        )
        work.breach(GRIPPING_FORCE, words, force=force, closing=closing)
    elif share > 1:
        words = N_("The clamp force is above the listed {listed:force}. Ratings and pressures rise with it.")
        work.caution(words, listed=closing + gripping)
    return share


def _screw_count(work: Work, flange: Flange, label: Phrase, force: float) -> int:
    screw, circle = flange.screw, flange.pitch_circle
    if circle is None:
        work.limit(FLANGE_SCREW, force, screw.force)
        return 1
    count = max(math.ceil(force / screw.force), FEWEST_SCREWS)
    work.step(SCREW_COUNT, count, F=force, F_s=screw.force)
    gap = work.step(SCREW_SPACING, screws.spacing(circle, count), d_F=circle, z=count)
    words = N_("The heads of {count} M{size:number} screws do not fit the pitch circle of flange {flange}.")
    work.limit(SCREW_HEADS, screw.head, gap, words, count=count, size=screw.size, flange=label)
    return count


def _room_for_bore(flange: Flange) -> float:
    """The room in the shaft's end, inside the screws of flange H."""
    return max(flange.pitch_circle - 2 * flange.screw.size, 0) if flange.pitch_circle else 0


def _require_flange(notes: Notes, flange: Flange, count: int) -> None:
    screw = {"least": THREAD_DEPTH * flange.screw.size, "count": count, "size": flange.screw.size}
    if flange.type == "F":
        words = N_(
            "The hub's face needs {count} holes, tapped M{size:number}, "
            "on a pitch circle of {circle:length}. The screws must go {least:length+} into the thread."
        )
        notes.require(Reason.TAPPED_HOLES, words, None, circle=flange.pitch_circle, **screw)
    else:
        words = N_("The hub must sit at the end of the shaft, since flange H screws into it.")
        notes.require(Reason.SHAFT_END, words)
        words = N_(
            "The shaft's end must be tapped for {count} × M{size:number}, "
            "and the screws must go {least:length+} into the thread."
        )
        notes.require(Reason.TAPPED_SHAFT, words, None, **screw)
    notes.require(
        Reason.FLANGE_CLEAR,
        "The rings must bear against a shoulder, and the flange must not touch hub or shaft end when tight.",
    )
    words = N_("A flange of your own must be at least {least:length+} thick.")
    notes.require(Reason.OWN_FLANGE, words, least=_own_thickness(flange))


def _design(work: Work, part: Part) -> RingDesign | None:
    duty, closing, gripping = work.duty, part.initial_force_N, part.effective_force_N
    if closing is None or gripping is None:
        work.breach(
            LISTED_FORCES,
            "The part has no clamp forces listed, so flange and screws are not designed, "
            "and a given clamp force or flange is not used.",
        )
        return None
    if duty.clamp_force:
        force, share = duty.clamp_force, _share_at(work, duty.clamp_force, closing, gripping)
    else:
        force, share = work.step(CLAMP_FORCE, closing + gripping, F_o=closing, F_e=gripping), 1.0
    flange = flange_for(part, duty.flange)
    screw, label = flange.screw, _label(part, flange)
    count = _screw_count(work, flange, label, force)
    torque = screw.torque * force / (count * screw.force)
    work.step(FORCE_TORQUE, torque, M_A=screw.torque, F=force, z=count, F_s=screw.force)
    if duty.shaft_bore and flange.type == "H":
        words = N_("The shaft's bore leaves no room for the screws of flange H.")
        work.limit(SCREWS_IN_SHAFT, duty.shaft_bore, _room_for_bore(flange), words)
    work.later(_require_flange, flange, count)
    own_circles = rings.own_pitch_circles(part.bore_mm, part.outer_mm, screw.size)
    return RingDesign(force, share, flange, count, torque, own_circles, label)
