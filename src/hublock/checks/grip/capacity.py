"""What the units carry together, against the loads."""

import math
from typing import NamedTuple

from hublock.catalogue.part import Part
from hublock.checks.formulas import PLACES, Formula
from hublock.checks.grip.bending import (
    CREEP,
    MORE_GRIP,
    SLIGHT,
    check_rated,
    check_unrated,
    may_be_slight,
    rating_for,
)
from hublock.checks.grip.clamping import Clamping
from hublock.checks.grip.losses import Grip
from hublock.checks.grip.pressures import Contact
from hublock.checks.rules import CATALOGUE, GRIP, LOAD, MAKERS, OURS, Cure, Rule
from hublock.checks.work import Notes, Work
from hublock.duty.machines import PULLEY
from hublock.language import N_
from hublock.mechanics.loads import resultant_torque, torque_left

KEYWAY = 0.9  # of the ratings, as the catalogues print it

# Translators: how many parts share the connection; not units of measure.
UNITS = Rule(
    "units", "Units", GRIP, MAKERS, cures=(Cure.FEWER_UNITS,),
    source="No more units than have a factor: the catalogues'; "
    "two nut types by Tsubaki's Power-Lock catalogue.",
)  # fmt: skip
TORQUE = Rule(
    "torque", "Torque", GRIP, CATALOGUE, kind="torque", cures=MORE_GRIP, leading=True,
    source="The resultant of design torque and thrust must be within the torque capacity. NSPT's catalogue.",
)  # fmt: skip
THRUST = Rule(
    "thrust", "Thrust", GRIP, CATALOGUE, kind="force", cures=MORE_GRIP, leading=True,
    source="The design thrust must be within the thrust capacity. The catalogues.",
)  # fmt: skip

RESULTANT = Formula("Resultant of torque and thrust", "M_h", "sqrt(T_d^2 + (F_d*d/2)^2)", CATALOGUE, LOAD)
TORQUE_CAPACITY = Formula("Torque capacity", "M_c", "M_t*m*f_k*f_t*f_g", CATALOGUE, GRIP)
THRUST_CAPACITY = Formula("Thrust capacity", "F_c", "F_t*m*f_k*f_t*f_g", CATALOGUE, GRIP)
TORQUE_LEFT = Formula(
    "Torque capacity left under bending", "M_l", "sqrt(max(M_c^2 - M_b^2, 0))", MAKERS, GRIP
)
MOST_SLIGHT = Formula("The most bending that is slight", "M_R", "0.1*f_t*M_t", OURS, GRIP)
CREEPING_TORQUE = Formula(
    "Torque with slight bending, which must be within Mc", "M_k", "M_h + 1.25*M_b", OURS, GRIP
)
SWING_SHARE = Formula(
    "Swing of the hub pressure, which must be within 0.5", "f_w", "(p_r + p_b)/p_f", OURS, GRIP
).titled(shaft=N_("Swing of the shaft pressure, which must be within 0.5"))


class Capacity(NamedTuple):
    resultant: float  # the load: torque and thrust together
    torque: float
    thrust: float


def check_count(work: Work, factors: tuple[float, ...]) -> float:
    """Whether so many units may share a connection. Returns their capacity over that of one."""
    if work.count > len(factors):
        words = N_(
            "Units: {demand} are asked for, and at most {capacity} of this part can share a connection."
        )
        work.breach(UNITS, words, demand=work.count, capacity=len(factors))
    return factors[: work.count][-1]


def grip_needed(work: Work, part: Part, clamping: Clamping) -> float:
    """The least share of the grip with which `check_capacity` does not fail."""
    duty, bending = work.duty, work.loads.bending
    keyway = KEYWAY if duty.keyway else 1.0
    share = clamping.count_factor * keyway * clamping.share
    resultant = resultant_torque(duty.design_torque, duty.design_thrust, part.shaft_mm)
    needed = max(math.hypot(resultant, bending) / part.torque_Nm, duty.design_thrust / part.thrust_N)
    needed = needed / share if share else 1.0
    rating = rating_for(work, part, clamping)
    return max(needed, bending / (rating * keyway)) if rating else needed


def grip_for_slight(work: Work, part: Part, clamping: Clamping, contacts: tuple[Contact, Contact]) -> float:
    """The least share of the grip with which the bending is slight. Infinite where it never is."""
    duty, bending, rated = work.duty, work.loads.bending, clamping.share * part.torque_Nm
    applies = may_be_slight(part, work.count, work.method, duty.machine == PULLEY)
    if not applies or not 0 < bending <= SLIGHT * rated or rating_for(work, part, clamping):
        return math.inf
    resultant = resultant_torque(duty.design_torque, duty.design_thrust, part.shaft_mm)
    by_torque = (resultant + CREEP * bending) / (rated * (KEYWAY if duty.keyway else 1.0))
    return max(by_torque, *(2 * (pressed.radial + pressed.swing) / pressed.mean for pressed in contacts))


def _show_slight(notes: Notes, part: Part, share: float, resultant: float, contacts: list[Contact]) -> None:
    bending = notes.loads.bending
    notes.step(MOST_SLIGHT, SLIGHT * share * part.torque_Nm, f_t=share, M_t=part.torque_Nm)
    notes.step(CREEPING_TORQUE, resultant + CREEP * bending, M_h=resultant, M_b=bending)
    for pressed in contacts:
        swing = (pressed.radial + pressed.swing) / pressed.mean
        notes.step(
            SWING_SHARE, swing, PLACES[pressed.place], p_r=pressed.radial, p_b=pressed.swing, p_f=pressed.mean
        )


def _check_bending(
    work: Work, part: Part, clamping: Clamping, capacity: Capacity, on_shaft: Contact, grip: Grip
) -> float:
    """Returns the torque capacity that is left."""
    bending, keyway = work.loads.bending, KEYWAY if work.duty.keyway else 1.0
    if rating := rating_for(work, part, clamping):
        check_rated(work, rating, keyway, grip.share)
    else:
        share = clamping.count_factor * clamping.share * keyway * grip.share
        limits = [share * part.max_bending_Nm] if part.max_bending_Nm else []
        if work.method.side_loads:
            contacts = list(filter(None, (on_shaft, grip.on_hub)))
            limits += [bending * pressed.bears_times(grip.share) for pressed in contacts]
            limits.append(torque_left(capacity.torque, capacity.resultant))
            if grip.slight:
                work.show(_show_slight, part, clamping.share, capacity.resultant, contacts)
        elif bending >= capacity.torque:
            limits.append(capacity.torque)
        check_unrated(work, part, min(limits, default=math.inf), grip.slight)
    if not (rating or work.method.side_loads):
        return capacity.torque
    return work.step(TORQUE_LEFT, torque_left(capacity.torque, bending), M_c=capacity.torque, M_b=bending)


def check_capacity(work: Work, part: Part, clamping: Clamping, on_shaft: Contact, grip: Grip) -> Capacity:
    """These checks are listed before all others."""
    duty, others, work.checks = work.duty, work.checks, []
    keyway = KEYWAY if duty.keyway else 1.0
    share = clamping.count_factor * keyway * clamping.share * grip.share
    factors = {"m": clamping.count_factor, "f_k": keyway, "f_t": clamping.share, "f_g": grip.share}
    resultant = resultant_torque(duty.design_torque, duty.design_thrust, part.shaft_mm)
    work.step(RESULTANT, resultant, T_d=duty.design_torque, F_d=duty.design_thrust, d=part.shaft_mm)
    torque = work.step(TORQUE_CAPACITY, part.torque_Nm * share, M_t=part.torque_Nm, **factors)
    thrust = part.thrust_N * share
    if work.loads.bending:
        torque = _check_bending(work, part, clamping, Capacity(resultant, torque, thrust), on_shaft, grip)
    work.limit(TORQUE, resultant, torque)
    if duty.design_thrust:
        work.step(THRUST_CAPACITY, thrust, F_t=part.thrust_N, **factors)
        work.limit(THRUST, duty.design_thrust, thrust)
    work.checks += others
    return Capacity(resultant, torque, thrust)
