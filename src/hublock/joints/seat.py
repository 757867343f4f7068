"""What a key and a press fit share: the loads, the hub's room and metal, and the checks of the shaft."""

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from hublock.checks.doubts import check_doubts
from hublock.checks.fatigue.open_moment import OpenMoment
from hublock.checks.formulas import Formula
from hublock.checks.grip.losses import COLDEST, FITTING_TEMPERATURE, HOTTEST
from hublock.checks.machines.room import ROOM_ALONG, check_diameter, check_root, room_across, room_along
from hublock.checks.materials import check_grade
from hublock.checks.requirements import Reason, Requirement
from hublock.checks.rules import ASK_USER, GRIP, HUB, MECHANICS, OURS, SHAFT, Rule
from hublock.checks.shaft.loaded import LoadedShaft
from hublock.checks.shaft.static import HOLLOW_STRESS, LEAST_MOMENT, SHAFT_STRESS, SOLID_STRESS
from hublock.checks.strength import Grade, ring_grade, strongest
from hublock.checks.work import Work
from hublock.duty.duty import Duty
from hublock.duty.machines import LEVER, MACHINES, PULLEY
from hublock.joints.inputs import check_inputs
from hublock.joints.joint import Kind, Sizes
from hublock.language import N_
from hublock.mechanics import fatigue
from hublock.mechanics.collapse import spin_stress
from hublock.mechanics.shaft import PressedShaft
from hublock.mechanics.wheel_shaft import LeastMoment

SPIN_SHARE = 1 / 3  # of the hub's strength

JOINT_TEMPERATURE = Rule(
    "joint temperature", "Temperature", GRIP, OURS, breach=ASK_USER, of_the_duty=True,
    source="A key or a press fit is judged from −30 °C to 200 °C, as the locking devices are.",
)  # fmt: skip
JOINT_SPEED = Rule(
    "joint speed", "Stress from speed", HUB, OURS, kind="pressure", breach=ASK_USER,
    source="Speed alone should take at most a third of the strength of a keyed or shrunk hub, or its wheel.",
)  # fmt: skip
JOINT_SIZE = Rule(
    "joint size", "Size within the tables", GRIP, OURS, breach=ASK_USER,
    source="Keys are listed for shafts of 6 to 500 mm, and fits up to 500 mm. DIN 6885-1; ISO 286.",
)  # fmt: skip

SPIN = "rho*(pi*n)^2*((3 + nu)*D_w^2 + (1 - nu)*d^2)/4"
SPIN_STRESS = Formula("Hoop stress from speed", "sigma_n", SPIN, MECHANICS, HUB)


class Seat(NamedTuple):
    """A hub on a loaded shaft, before the joint itself is checked."""

    work: Work
    loaded: LoadedShaft
    sizes: Sizes
    solid: float  # the hub's diameter, as far as it is solid metal
    turning: float  # the diameter of hub and wheel together
    hub_grade: Grade
    spin: float  # the hoop stress of speed alone

    @property
    def misfit(self) -> float:
        """The share of its bore by which the hub grows away from the shaft in service."""
        work, temperature = self.work, self.work.duty.temperature
        warming = 0.0 if temperature is None else temperature - FITTING_TEMPERATURE
        return warming * (work.hub_material.family.expansion - work.shaft_material.family.expansion)


@lru_cache(maxsize=512)
def loaded_shaft_for(duty: Duty, diameter: float, keyed: bool, more_notch: float = 1.0) -> LoadedShaft:
    """With the joint's own notch. A given factor may be a locking device's, so it counts only if worse."""
    duty = replace(duty, keyway=keyed or duty.keyway)
    loaded = LoadedShaft(replace(duty, notch_factor=None), diameter)
    measured = fatigue.keyway_notch if duty.keyway else fatigue.press_fit_notch
    material, tensile, given = loaded.terms.shaft_material, loaded.grade.tensile, duty.notch_factor or 1.0
    if more_notch == 1 and given <= fatigue.notch_at_size(measured(tensile), diameter):
        return loaded
    if not (material.name or material.tensile):  # a stronger steel may be required, which feels a notch more
        tensile = max(tensile, strongest(material, diameter).tensile)
    own = more_notch * fatigue.notch_at_size(measured(tensile), diameter)
    return LoadedShaft(replace(duty, notch_factor=max(own, given)), diameter)


def _check_conditions(work: Work) -> None:
    temperature = work.duty.temperature
    if temperature is not None and not COLDEST - 1e-9 <= temperature <= HOTTEST + 1e-9:
        words = N_(
            "This joint is judged only from {low:temperature} to {high:temperature}. "
            "Beyond that, metal may turn brittle or creep: have it checked by other means."
        )
        work.breach(JOINT_TEMPERATURE, words, low=COLDEST, high=HOTTEST)
    for place in HUB, SHAFT:
        if not getattr(work.duty, f"{place}_material"):
            words = N_("The hub must be of carbon or alloy steel; else name its material.")
            if place == SHAFT:
                words = N_("The shaft must be of carbon or alloy steel; else name its material.")
            work.require(Reason.PLAIN_STEEL, words, f"{place}_material")


def _check_room(work: Work, sizes: Sizes, bore: float) -> float:
    """Returns the diameter up to which the hub is solid. Only beside the rim can it pass the root."""
    duty, solid = work.duty, sizes.outer
    if room := room_across(duty):
        solid = solid if duty.load_offset else min(solid, room.most)
        check_diameter(work, solid, room)
        if MACHINES[duty.machine or ""].root and duty.pitch_diameter:
            check_root(work, bore, solid, duty.pitch_diameter)
    if widest := room_along(duty):
        work.limit(ROOM_ALONG, sizes.width, widest)
    return solid


def _check_spin(work: Work, shaft: float, turning: float, grade: Grade) -> float:
    speed, family = work.duty.shaft_speed, work.hub_material.family
    if not speed:
        return 0.0
    stress = spin_stress(family.density, family.poisson, speed, shaft, turning)
    work.step(SPIN_STRESS, stress, rho=family.density, n=speed, nu=family.poisson, D_w=turning, d=shaft)
    words = N_(
        "Speed alone stresses a disc of {outer:length} to {demand:pressure}, more than a third of its "
        "strength. Have the hub checked with its wheel."
    )
    work.limit(JOINT_SPEED, stress, SPIN_SHARE * grade.elastic / work.safety, words, outer=turning)
    return stress


def seat_of(kind: Kind, loaded: LoadedShaft, sizes: Sizes, bore: float) -> Seat:
    """`bore` is the diameter that takes in any keyway of the hub."""
    work = Work(loaded.terms, loads=loaded.work.loads)
    work.include(loaded.work)
    check_doubts(work)
    check_inputs(work, kind)
    _check_conditions(work)
    duty, solid = work.duty, _check_room(work, sizes, bore)
    turning = max(sizes.outer, duty.pitch_diameter or 0.0) if duty.machine != LEVER else sizes.outer
    grade = ring_grade(work.hub_material, sizes.outer, sizes.shaft, sizes.outer)
    check_grade(work, HUB, work.hub_material, grade)
    check_grade(work, SHAFT, work.shaft_material, loaded.grade)
    return Seat(work, loaded, sizes, solid, turning, grade, _check_spin(work, sizes.shaft, turning, grade))


def check_static(seat: Seat, diameter: float, bore: float, pressure: float) -> PressedShaft:
    """The shaft under the design loads, in the section that the joint leaves it."""
    work, (shaft, _, width) = seat.work, seat.sizes
    duty, radial, bending = work.duty, work.loads.radial, work.loads.shaft_bending
    if radial and (least := LeastMoment(radial, width, shaft).moment) > bending:
        bending = work.step(LEAST_MOMENT, least, F_r=radial, W=width, d=shaft)
    torque, thrust = duty.design_torque, duty.design_thrust
    section = PressedShaft(diameter, pressure, width, 1.0, False, torque, thrust, bending)
    stress, loads = section.static_stress(bore), {"T_d": torque, "F_d": thrust, "M_s": bending, "d": diameter}
    if bore:
        work.step(HOLLOW_STRESS, stress, d_i=bore, **loads)
    else:
        work.step(SOLID_STRESS, stress, **loads)
    work.limit(SHAFT_STRESS, stress, seat.loaded.grade.elastic)
    seat.loaded.check_journal(work)
    return section


def check_fatigue(seat: Seat, section: PressedShaft) -> float | None:
    """Returns the least safety. Its remarks speak of a locking device, and are left out."""
    work, duty = seat.work, seat.work.duty
    if not duty.cyclic:
        return None
    shared, at_seat, at_part, at_shoulder, steel = seat.loaded.fatigue_under(seat.sizes.width)
    work.checks += shared.checks
    work.add(*(note for note in shared.words() if isinstance(note, Requirement)))
    for step in shared.steps():
        work.step(step.formula, step.value, step.subject, **step.inputs)
    if steel and work.loads.radial and duty.moment_is_open and duty.machine != PULLEY:
        OpenMoment(work.terms, section, bool(section.pressure), at_seat, steel).check(work)
    found = (safety for safety in (at_part, at_shoulder) if safety is not None and math.isfinite(safety))
    return min(found, default=None)
