"""The shaft under a part: its static strength and the pressure on it. `check_shaft` adds its fatigue."""

import math
from typing import TYPE_CHECKING, NamedTuple

from hublock.catalogue.part import Part
from hublock.checks.connection import Connection
from hublock.checks.formulas import Formula
from hublock.checks.materials import check_grade, require_yield
from hublock.checks.rules import ASK_MAKER, CATALOGUE, MAKERS, MECHANICS, OURS, SHAFT, Cure, Rule
from hublock.checks.shaft.hollow import AXIAL, STRONGER_SHAFT, HollowShaft, check_keyway, least_factor
from hublock.checks.shaft.loaded import TUBE, LoadedShaft
from hublock.checks.strength import UNNAMED, Grade
from hublock.checks.work import Notes, Work
from hublock.duty.machines import PULLEY
from hublock.language import N_
from hublock.mechanics.shaft import PressedShaft
from hublock.mechanics.wheel_shaft import LeastMoment

if TYPE_CHECKING:
    from hublock.checks.fatigue.open_moment import OpenMoment

SHAFT_STRESS = Rule(
    "shaft stress", "Shaft stress", SHAFT, CATALOGUE, kind="pressure", leading=True, cures=STRONGER_SHAFT,
    source="The von Mises stress of design torque, thrust and bending must be within the yield strength. "
    "The catalogues.",
)  # fmt: skip
SHAFT_PRESSURE = Rule(
    "shaft contact pressure", "Shaft contact pressure", SHAFT, MAKERS, kind="pressure", leading=True,
    cures=(Cure.LESS_TIGHTENING, *STRONGER_SHAFT),
    source="The peak pressure must be within the yield strength; in grey iron, the tensile strength. "
    "Tsubaki.",
)  # fmt: skip
SURFACE_STRESS = Rule(
    "shaft surface stress", "Shaft surface stress", SHAFT, MECHANICS, kind="pressure", leading=True,
    breach=ASK_MAKER, cures=(Cure.LESS_TIGHTENING, *STRONGER_SHAFT),
    source="Pressure and loads together should be within the yield strength, by von Mises. "
    "Makers accept more.",
)  # fmt: skip
SOLID_ONLY = Rule(
    "hollow shaft", "Hollow shaft", SHAFT, MAKERS, breach=ASK_MAKER, cures=(Cure.SMALLER_BORE,),
    source="Shrink discs and couplings are rated on solid shafts.",
)  # fmt: skip

LEAST_MOMENT = Formula(
    "Least moment in the shaft, with the bearings at the hub", "M_s", "F_r*(W + 2*d)/8", OURS, SHAFT
)
AXIAL_STRESS = Formula("Axial stress at the shaft's surface", "sigma_x", AXIAL.format("d"), MECHANICS, SHAFT)
PRESSED_TWISTED = Formula(
    "Static stress with the pressure on the surface", "sigma_v", "sqrt(sigma_v^2 + p^2)", MECHANICS, SHAFT
)
PRESSED_LOADED = PRESSED_TWISTED._replace(expression="sqrt(sigma_v^2 + p^2 + 2*p*sigma_x)")
_SOLID_STRESS = "sqrt((4*F_d/(pi*d^2) + 32*M_s/(pi*d^3))^2 + 3*(16*T_d/(pi*d^3))^2)"
SOLID_STRESS = Formula("Static stress in the shaft", "sigma_v", _SOLID_STRESS, CATALOGUE, SHAFT)
HOLLOW_STRESS = Formula(
    "Static stress in the hollow shaft", "sigma_v", TUBE.format("d", "d_i", "M_s"), CATALOGUE, SHAFT
)


class ShaftRules(NamedTuple):
    """What a kind of part asks of its shaft."""

    held_to_yield: bool = True  # the pressure on it
    least_yield: float = 0.0
    largest_bore: float = math.inf  # that leaves room for screws in its end


class Shaft(NamedTuple):
    """What is found of the shaft."""

    tube: HollowShaft
    rules: ShaftRules
    yield_needed: float
    fatigue_safety: float | None = None
    shoulder_fatigue_safety: float | None = None
    moment: "OpenMoment | None" = None  # where its bearings are not known

    def largest_bore(self) -> float | None:
        """0 where it must be solid; None where the rule does not apply."""
        duty = self.tube.terms.duty
        if not self.tube.series.in_hub_bore:
            return None
        if duty.cyclic and not duty.shaft_bore:  # the fatigue of a hollow shaft is not known
            return 0.0
        return min(self.tube.largest_bore(), self.rules.largest_bore)


def _show_stresses(notes: Notes, shaft: PressedShaft, bore: float, static: float, surface: float) -> None:
    loads = {"T_d": shaft.torque, "F_d": shaft.thrust, "M_s": shaft.bending, "d": shaft.diameter}
    if bore:
        notes.step(HOLLOW_STRESS, static, d_i=bore, **loads)
    else:
        notes.step(SOLID_STRESS, static, **loads)
    axial = shaft.stresses(shaft.diameter, bore).axial
    if surface and axial:
        notes.step(AXIAL_STRESS, axial, F_d=shaft.thrust, M_s=shaft.bending, d=shaft.diameter, d_i=bore)
        notes.step(PRESSED_LOADED, surface, p=shaft.pressure, sigma_v=static, sigma_x=axial)
    elif surface:
        notes.step(PRESSED_TWISTED, surface, p=shaft.pressure, sigma_v=static)


def _check_strength(work: Work, grade: Grade, static: float, contact: float, surface: float) -> None:
    work.limit(SHAFT_STRESS, static, grade.elastic)
    if contact:
        work.limit(SHAFT_PRESSURE, contact, grade.bearing)
    if surface and static <= grade.elastic and contact <= grade.bearing:
        words = N_(
            "Pressure and loads together reach {demand:pressure} at the shaft's surface, where {grade} "
            "yields at {capacity:pressure}. That is local, and makers accept it: have yours confirm it, "
            "or take a stronger shaft."
        )
        if grade.name == UNNAMED:
            words = N_(
                "Pressure and loads together reach {demand:pressure} at the shaft's surface, where the given "
                "material yields at {capacity:pressure}. That is local, and makers accept it: have yours "
                "confirm it, or take a stronger shaft."
            )
        work.limit(SURFACE_STRESS, surface, grade.bearing, words, grade=grade.name)


def check_shaft(
    work: Work, loaded: LoadedShaft, part: Part, connection: Connection, peak: float, rules: ShaftRules
) -> Shaft:
    duty, diameter, grade = work.duty, part.shaft_mm, loaded.grade
    check_grade(work, SHAFT, work.shaft_material, grade)
    bending, width = work.loads.shaft_bending, duty.hub_width or connection.plan.needed_width
    if work.loads.radial and (least := LeastMoment(work.loads.radial, width, diameter).moment) > bending:
        bending = work.step(LEAST_MOMENT, least, F_r=work.loads.radial, W=width, d=diameter)
    shaft = PressedShaft(
        diameter=diameter,
        pressure=peak,
        length=connection.pressed_length,
        floor=least_factor(work, part),
        at_end=connection.plan.at_shaft_end,
        torque=duty.design_torque,
        thrust=duty.design_thrust,
        bending=bending,
    )
    tube, bore, for_bore = HollowShaft(work.terms, part.rules, shaft, grade), 0.0, 0.0
    if given := duty.shaft_bore:
        bore = check_keyway(work, diameter, given) if duty.keyway else given
        if part.rules.in_hub_bore:
            for_bore = tube.check(work, given, bore)
        else:
            work.breach(
                SOLID_ONLY,
                "The ratings of this part are for a solid shaft. A hollow one gives way under it: "
                "ask the maker.",
            )

    static, contact = shaft.static_stress(bore), peak if rules.held_to_yield else 0.0
    surface = shaft.surface_stress(bore) if contact and work.method.combines_stresses else 0.0
    work.show(_show_stresses, shaft, bore, static, surface)
    needed = max(static, contact, surface, for_bore, rules.least_yield, loaded.check_journal(work))
    if grade.given:
        _check_strength(work, grade, static, contact, surface)
    at_part = at_shoulder = moment = None
    if duty.cyclic:
        shared, seat, at_part, at_shoulder, steel = loaded.fatigue_under(width)
        work.include(shared)
        if steel and not grade.given:
            needed = max(needed, steel.yielding)
            steel = steel._replace(yielding=needed)
        if steel and work.loads.radial and not (work.loads.has_span or duty.machine == PULLEY):
            from hublock.checks.fatigue.open_moment import OpenMoment

            moment = OpenMoment(work.terms, shaft, bool(surface), seat, steel)
            if duty.moment_is_open:
                moment.check(work)
    if not grade.given:
        require_yield(work, SHAFT, needed, diameter)
    return Shaft(tube, rules, needed, at_part, at_shoulder, moment)
