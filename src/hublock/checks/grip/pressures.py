"""The contact pressures in service: as tightened, and as radial load and bending raise and lower them."""

import math
from typing import NamedTuple

from hublock.catalogue.part import Part
from hublock.checks.connection import Connection
from hublock.checks.formulas import BY_PLACE, PLACES, Formula, Place, Subject
from hublock.checks.grip.bending import MORE_GRIP, rating_for
from hublock.checks.grip.clamping import Clamping
from hublock.checks.rules import CATALOGUE, GRIP, HUB, MAKERS, MECHANICS, SHAFT, Rule
from hublock.checks.work import Notes, Work
from hublock.language import N_
from hublock.mechanics.loads import bending_swing, mean_pressure, swing_factor

RADIAL_PEAK = 1.3  # Tsubaki
FITTED_BENDING = 2.04  # fitted to Ringfeder's RfN 7012, over the ring width
LOWEST_PRESSURE = 30.0  # Ringfeder; SIT
_DIAMETER = {SHAFT: "d", HUB: "D"}

_ON_SHAFT = Rule(
    "radial load on shaft", "Radial load on shaft", GRIP, MAKERS, kind="pressure", cures=MORE_GRIP,
    leading=True,
    source="1.3 times the radial load's mean pressure must be within half the contact's. "
    "Tsubaki's Power-Lock catalogue.",
)  # fmt: skip
RADIAL_LOAD = {
    SHAFT: _ON_SHAFT,
    HUB: _ON_SHAFT._replace(name="radial load on hub", title=N_("Radial load on hub")),
}
PRINTED_RADIAL_LOAD = _ON_SHAFT.variant(
    "printed", basis=CATALOGUE,
    source="The radial load's mean pressure must be within the shaft pressure. The catalogues.",
)  # fmt: skip
_LOWEST = Rule(
    "lowest shaft pressure", "Lowest shaft pressure", GRIP, MAKERS, kind="pressure", cures=MORE_GRIP,
    leading=True,
    source="Bending and radial load must leave 30 MPa all the way round. Ringfeder; SIT.",
)  # fmt: skip
LOWEST = {SHAFT: _LOWEST, HUB: _LOWEST._replace(name="lowest hub pressure", title=N_("Lowest hub pressure"))}

MEAN_PRESSURE = Formula("Mean hub pressure of the ring pairs", "p_f", "p_f*m/N", MECHANICS, GRIP).titled(
    shaft=N_("Mean shaft pressure of the ring pairs")
)
FITTED_PRESSURE = Formula("Pressure on the hub as tightened", "p_f", "f_t*p_0", MAKERS, GRIP).titled(
    shaft=N_("Pressure on the shaft as tightened")
)
WORSE_PRESSURE = Formula(
    "Pressure on the hub, on the worse reading", "p_f", "f_d*p_f", MECHANICS, BY_PLACE
).titled(shaft=N_("Pressure on the shaft, on the worse reading"))
SHORT_BORE = Formula("Pressure on the shorter bore", "p_f", "p_f*B/W", MECHANICS, GRIP)
PRINTED_RADIAL = Formula("Pressure from the radial load", "p_r", "F_r/(d*N*l)", CATALOGUE, GRIP)
RADIAL = {
    "shaft": Formula("Pressure on the shaft from the radial load", "p_r", "1.3*F_r/(d*N*l)", MAKERS, GRIP),
    "hub": Formula("Pressure on the hub from the radial load", "p_r", "1.3*F_r/(D*N*l)", MAKERS, GRIP),
}
SWING = {
    "shaft": Formula("Pressure swing on the shaft from bending", "p_b", "k*M_b/(N*d*L^2)", MECHANICS, GRIP),
    "hub": Formula("Pressure swing on the hub from bending", "p_b", "k*M_b/(N*D*L^2)", MECHANICS, GRIP),
}
RATED_SWING = Formula(
    "Pressure swing on the hub, by the maker's figures", "p_b", "(p_R - p_0)*M_b/M_R", CATALOGUE, GRIP
).titled(shaft=N_("Pressure swing on the shaft, by the maker's figures"))
PEAK = Formula("Peak pressure on the hub", "p", "p_f + p_r + p_b + p_g", MAKERS, BY_PLACE).titled(
    shaft=N_("Peak pressure on the shaft"),
    given=N_("Peak pressure on the given hub"),
    largest=N_("Peak pressure on the largest hub allowed"),
)
TROUGH = Formula("Lowest pressure on the hub", "p_min", "f_g*p_f - p_r - p_b", MAKERS, GRIP).titled(
    shaft=N_("Lowest pressure on the shaft")
)


class Contact(NamedTuple):
    place: Place
    fitted: float  # on the worse reading, where the figure is in doubt
    mean: float  # as listed; and less for several ring pairs, since each passes on only part of its force
    radial: float
    swing: float
    rated: bool = False  # the maker's rating for bending governs, and not our estimate of the lowest pressure

    def bears_times(self, grip: float) -> float:
        """By how much the bending could be multiplied before too little pressure is left."""
        return (grip * self.mean - self.radial - LOWEST_PRESSURE) / self.swing if self.swing else math.inf

    @property
    def grip_needed(self) -> float:
        """The least share of the mean pressure with which `check_contact` passes."""
        lowest = LOWEST_PRESSURE + self.radial + self.swing if self.swing and not self.rated else 0
        needed = max(2 * self.radial, lowest)
        return needed / self.mean if self.mean else 1.0


def _radial(work: Work, place: Place, diameter: float, length: float, fitted: float) -> float:
    force = work.loads.radial
    plain = mean_pressure(force, diameter, work.count * length)
    inputs = {_DIAMETER[place]: diameter, "N": work.count, "F_r": force, "l": length}
    if work.method.side_loads:
        return work.step(RADIAL[place], RADIAL_PEAK * plain, **inputs)
    if place == SHAFT:
        work.limit(PRINTED_RADIAL_LOAD, work.step(PRINTED_RADIAL, plain, **inputs), fitted)
    return 0.0


def _swing(
    work: Work, part: Part, place: Place, diameter: float, length: float, rating: float | None
) -> float:
    bending = work.loads.bending
    listed, bent = part.hub_pressure_MPa, part.bent_hub_pressure_MPa
    if place == SHAFT:
        listed, bent = part.shaft_pressure_MPa, part.bent_shaft_pressure_MPa
    if rating and listed and bent and bent > listed:
        swing = (bent - listed) * bending / rating
        return work.step(RATED_SWING, swing, PLACES[place], p_R=bent, p_0=listed, M_b=bending, M_R=rating)
    formula, factor, lever = SWING[place], swing_factor(length, part.shaft_mm), length
    if part.rules.bending_over_width:
        formula, factor, lever = formula._replace(basis=MAKERS), FITTED_BENDING, part.width_mm
    swing = bending_swing(factor, bending / work.count, diameter, lever)
    return work.step(
        formula, swing, k=factor, M_b=bending, L=lever, N=work.count, **{_DIAMETER[place]: diameter}
    )


def contact(work: Work, part: Part, place: Place, clamping: Clamping, connection: Connection) -> Contact:
    """The pressures on shaft or hub."""
    duty, loads, length, subject = work.duty, work.loads, part.contact_length_mm, PLACES[place]
    diameter, fitted = part.shaft_mm, part.shaft_pressure_MPa
    if place == HUB:
        assert part.hub_pressure_MPa is not None  # every part in a hub's bore has one, listed or derived
        diameter, fitted = part.outer_mm, part.hub_pressure_MPa
    if clamping.share != 1:
        fitted = work.step(FITTED_PRESSURE, clamping.share * fitted, subject, f_t=clamping.share, p_0=fitted)
    if place == HUB and part.rules.short_bore and work.method.by_shape and connection.width < length:
        shorter = connection.width
        fitted = work.step(SHORT_BORE, fitted * length / shorter, p_f=fitted, B=length, W=shorter)
        length = shorter
    mean = fitted
    if (
        clamping.mean_share < 1
        and work.method.side_loads
        and (loads.radial or loads.bending or duty.shaft_speed or duty.temperature is not None)
    ):
        mean = fitted * clamping.mean_share
        work.step(MEAN_PRESSURE, mean, subject, p_f=fitted, m=clamping.count_factor, N=work.count)
    rating = rating_for(work, part, clamping)
    radial = _radial(work, place, diameter, length, fitted) if loads.radial else 0.0
    swings = loads.bending and work.method.side_loads
    swing = _swing(work, part, place, diameter, length, rating) if swings else 0.0
    if (worse := work.premises.pressure_factor) != 1:
        fitted = work.step(WORSE_PRESSURE, worse * fitted, subject, f_d=worse, p_f=fitted)
    return Contact(place, fitted, mean, radial, swing, bool(rating) and not radial)  # no rating covers both


def peak_pressure(notes: Notes, pressed: Contact, gain: float, subject: Subject) -> float:
    peak = pressed.fitted + pressed.radial + pressed.swing + gain
    if peak != pressed.fitted:
        notes.step(PEAK, peak, subject, p_f=pressed.fitted, p_r=pressed.radial, p_b=pressed.swing, p_g=gain)
    return peak


def check_contact(work: Work, pressed: Contact, grip: float) -> None:
    """The part must stay pressed against shaft and hub all the way round."""
    if pressed.radial:
        work.limit(RADIAL_LOAD[pressed.place], pressed.radial, grip * pressed.mean / 2)
    if pressed.swing and not pressed.rated:
        lowest, subject = grip * pressed.mean - pressed.radial - pressed.swing, PLACES[pressed.place]
        work.step(TROUGH, lowest, subject, f_g=grip, p_f=pressed.mean, p_r=pressed.radial, p_b=pressed.swing)
        words = N_(
            "Bending leaves {capacity:pressure} on the hub at the lowest, where {demand:pressure} must "
            "remain."
        )
        if pressed.place == SHAFT:
            words = N_(
                "Bending leaves {capacity:pressure} on the shaft at the lowest, where {demand:pressure} must "
                "remain."
            )
        work.limit(LOWEST[pressed.place], LOWEST_PRESSURE, max(lowest, 0), words)
