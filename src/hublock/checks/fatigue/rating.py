"""The safety of one section against fatigue, with its working.

Bending is fully reversed. Torque and thrust are steady, or fully reversed if the load reverses.
A frequent peak that does not reverse takes the torque from nothing to that peak.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from hublock.checks.fatigue.notches import Notch, Steel, at_seat, at_shoulder
from hublock.checks.formulas import Formula, Subject
from hublock.checks.rules import FATIGUE, MECHANICS, OURS, STANDARD
from hublock.checks.work import Notes, Terms
from hublock.language import N_
from hublock.mechanics import fatigue
from hublock.mechanics.fatigue import YIELD_SUPPORT, Shoulder
from hublock.mechanics.loads import stresses_at

THRUST_AS_BENDING = 1.25  # the fatigue limit in bending, 0.5·Rm, over that in tension, 0.4·Rm

_BENDING, _SHEAR = "32*M_f*d/(pi*(d^4 - d_i^4))", "16*T_f*d/(pi*(d^4 - d_i^4))"
_AXIAL = "4*F_f/(pi*(d^2 - d_i^2))"
BENDING_AMPLITUDE = Formula("Bending stress at the part", "sigma_a", _BENDING, MECHANICS, FATIGUE).titled(
    shoulder=N_("Bending stress at the shoulder")
)
WITH_THRUST = Formula(
    "Bending and thrust stress at the part", "sigma_a", f"{_BENDING} + 1.25*{_AXIAL}", OURS, FATIGUE
).titled(shoulder=N_("Bending and thrust stress at the shoulder"))
SHEAR_AMPLITUDE = Formula("Reversing shear stress at the part", "tau_a", _SHEAR, MECHANICS, FATIGUE).titled(
    shoulder=N_("Reversing shear stress at the shoulder")
)
MEAN = Formula(
    "Steady stress at the part", "sigma_m", f"sqrt(({_AXIAL})^2 + 3*({_SHEAR})^2)", STANDARD, FATIGUE
).titled(shoulder=N_("Steady stress at the shoulder"))
PULSATING_SHEAR = SHEAR_AMPLITUDE._replace(
    title=N_("Half the shear stress at the part, which comes and goes"), expression=f"{_SHEAR}/2"
).titled(shoulder=N_("Half the shear stress at the shoulder, which comes and goes"))
PULSATING_MEAN = MEAN._replace(expression=f"sqrt(({_AXIAL})^2 + 3*tau_a^2)")
SIZE_SHARE = Formula("Size of the section", "x_d", "min(max(lg(d/d_1)/lg(20), 0), 1)", STANDARD, FATIGUE)
SIZE_FACTOR = Formula("Size factor", "K_2", "1 - 0.2*x_d", STANDARD, FATIGUE)
_LIMIT = "{}*f_W*R_m/({}/K_2 + 1/{} - 1)"
BENDING_LIMIT = Formula(
    "Fatigue limit in bending", "sigma_W", _LIMIT.format(0.5, "beta_b", "K_F"), STANDARD, FATIGUE
)
SMOOTH_BENDING_LIMIT = BENDING_LIMIT._replace(expression="0.5*f_W*R_m*K_2/beta_b")
_TORSION_LIMIT = _LIMIT.format(0.3, "beta_t", "(0.575*K_F + 0.425)")
TORSION_LIMIT = Formula("Fatigue limit in torsion", "tau_W", _TORSION_LIMIT, STANDARD, FATIGUE)
SMOOTH_TORSION_LIMIT = TORSION_LIMIT._replace(expression="0.3*f_W*R_m*K_2/beta_t")
SENSITIVITY = Formula(
    "Sensitivity to the steady stress", "psi", "sigma_W/(2*R_m - sigma_W)", STANDARD, FATIGUE
)
_ENDURABLE = "min(sigma_W/(1 + psi*sigma_m/sigma_a), 1.2*R_e/(1 + sigma_m/sigma_a))"
ENDURABLE = Formula("Bending stress that it endures", "sigma_A", _ENDURABLE, STANDARD, FATIGUE)
ENDURABLE_BENDING = ENDURABLE._replace(expression="min(sigma_W, 1.2*R_e)")
ENDURABLE_SHEAR = Formula(
    "Shear stress that it endures", "tau_A", "min(tau_W, 1.2*R_e/sqrt(3))", STANDARD, FATIGUE
)
_WITH_MEAN = "min(tau_W/(1 + tau_m/tau_a*tau_W/(2*R_m - tau_W)), 1.2*R_e/sqrt(3)/(1 + tau_m/tau_a))"
ENDURABLE_PULSATING = ENDURABLE_SHEAR._replace(expression=_WITH_MEAN)
SAFETY = Formula(
    "Safety at the part", "S_f", "1/sqrt((sigma_a/sigma_A)^2 + (tau_a/tau_A)^2)", STANDARD, FATIGUE
).titled(shoulder=N_("Safety at the shoulder"))
BENDING_SAFETY = SAFETY._replace(expression="sigma_A/sigma_a")
TORSION_SAFETY = SAFETY._replace(expression="tau_A/tau_a")


class CrossSection(NamedTuple):
    """A place on the shaft, and its loads with the application factor in them."""

    place: Subject
    diameter: float
    torque: float
    thrust: float
    bending: float
    shoulder: Shoulder | None = None


class Stressing(NamedTuple):
    bending: float  # an amplitude
    shear: float  # an amplitude
    mean: float  # by von Mises


class Rating(NamedTuple):
    safety: float
    yield_share: float  # the yield strength at which the safety would still be S, over S


def _stressing(notes: Notes, section: CrossSection) -> Stressing:
    outer, bore, place = section.diameter, notes.duty.shaft_bore or 0.0, section.place
    bending = stresses_at(outer, 0, 0, section.bending, outer, bore).axial
    axial, shear = stresses_at(outer, section.torque, section.thrust, 0, outer, bore)
    sizes = {"d": outer, "d_i": bore}
    if notes.duty.reverses and axial:
        bending += THRUST_AS_BENDING * axial
        notes.step(WITH_THRUST, bending, place, M_f=section.bending, F_f=section.thrust, **sizes)
    elif bending:
        notes.step(BENDING_AMPLITUDE, bending, place, M_f=section.bending, **sizes)
    if notes.duty.reverses:
        if shear:
            notes.step(SHEAR_AMPLITUDE, shear, place, T_f=section.torque, **sizes)
        return Stressing(bending, shear, 0.0)
    if notes.duty.pulsates and shear:
        shear = notes.step(PULSATING_SHEAR, shear / 2, place, T_f=section.torque, **sizes)
        mean = math.sqrt(axial**2 + 3 * shear**2)
        return Stressing(
            bending, shear, notes.step(PULSATING_MEAN, mean, place, F_f=section.thrust, tau_a=shear, **sizes)
        )
    if mean := math.sqrt(axial**2 + 3 * shear**2):
        notes.step(MEAN, mean, place, F_f=section.thrust, T_f=section.torque, **sizes)
    return Stressing(bending, 0.0, mean)


def _endurable_bending(notes: Notes, stress: Stressing, notch: Notch, size: float, steel: Steel) -> float:
    limit = fatigue.notched_limit(
        fatigue.BENDING_LIMIT * steel.share * steel.tensile, notch.bending, size, notch.surface or 1
    )
    inputs = {"f_W": steel.share, "R_m": steel.tensile, "beta_b": notch.bending, "K_2": size}
    if notch.surface:
        notes.step(BENDING_LIMIT, limit, K_F=notch.surface, **inputs)
    else:
        notes.step(SMOOTH_BENDING_LIMIT, limit, **inputs)
    sensitivity = fatigue.mean_sensitivity(limit, steel.tensile)
    endurable = fatigue.endurable(
        limit, sensitivity, YIELD_SUPPORT * steel.yielding, stress.mean / stress.bending
    )
    if not stress.mean:
        return notes.step(ENDURABLE_BENDING, endurable, sigma_W=limit, R_e=steel.yielding)
    notes.step(SENSITIVITY, sensitivity, sigma_W=limit, R_m=steel.tensile)
    stresses = {"sigma_m": stress.mean, "sigma_a": stress.bending}
    return notes.step(ENDURABLE, endurable, sigma_W=limit, psi=sensitivity, R_e=steel.yielding, **stresses)


def _endurable_shear(notes: Notes, stress: Stressing, notch: Notch, size: float, steel: Steel) -> float:
    surface = fatigue.torsion_surface_factor(notch.surface or 1)
    limit = fatigue.notched_limit(
        fatigue.TORSION_LIMIT * steel.share * steel.tensile, notch.torsion, size, surface
    )
    inputs = {"f_W": steel.share, "R_m": steel.tensile, "beta_t": notch.torsion, "K_2": size}
    if notch.surface:
        notes.step(TORSION_LIMIT, limit, K_F=notch.surface, **inputs)
    else:
        notes.step(SMOOTH_TORSION_LIMIT, limit, **inputs)
    mean, yielding = stress.mean / math.sqrt(3), YIELD_SUPPORT * steel.yielding / math.sqrt(3)
    sensitivity = fatigue.mean_sensitivity(limit, steel.tensile)
    endurable, strengths = (
        fatigue.endurable(limit, sensitivity, yielding, mean / stress.shear),
        {"tau_W": limit, "R_e": steel.yielding},
    )
    if not mean:
        return notes.step(ENDURABLE_SHEAR, endurable, **strengths)
    return notes.step(
        ENDURABLE_PULSATING, endurable, tau_m=mean, tau_a=stress.shear, R_m=steel.tensile, **strengths
    )


def rate(notes: Notes, section: CrossSection, steel: Steel) -> Rating | None:
    """The safety of a section in this steel. None where no stress comes and goes."""
    diameter, place = section.diameter, section.place
    reversed_load = notes.duty.reverses and (section.torque or section.thrust)
    if not (section.bending or reversed_load or notes.duty.pulsates):
        return None
    stress = _stressing(notes, section)
    share = notes.step(SIZE_SHARE, fatigue.size_share(diameter), d=diameter, d_1=fatigue.SPECIMEN)
    size = notes.step(SIZE_FACTOR, fatigue.size_factor(diameter), x_d=share)
    notch = (
        at_shoulder(notes, section.shoulder, steel) if section.shoulder else at_seat(notes, diameter, steel)
    )

    bending = _endurable_bending(notes, stress, notch, size, steel) if stress.bending else math.inf
    shear = _endurable_shear(notes, stress, notch, size, steel) if stress.shear else math.inf
    safety = fatigue.safety(stress.bending / bending, stress.shear / shear)
    of_bending = {"sigma_a": stress.bending, "sigma_A": bending}
    of_shear = {"tau_a": stress.shear, "tau_A": shear}
    if stress.bending and stress.shear:
        notes.step(SAFETY, safety, place, **of_bending, **of_shear)
    elif stress.bending:
        notes.step(BENDING_SAFETY, safety, place, **of_bending)
    else:
        notes.step(TORSION_SAFETY, safety, place, **of_shear)
    peaks = (
        bending * (1 + stress.mean / stress.bending) if stress.bending else 0.0,
        shear * (math.sqrt(3) + stress.mean / stress.shear) if stress.shear else 0.0,
    )
    return Rating(safety, max(peaks) / YIELD_SUPPORT / safety)


def least_safety(terms: Terms, sections: Sequence[CrossSection], steel: Steel) -> float:
    """The safety of the weakest of these sections, with no working."""
    ratings = (rate(Notes(terms), section, steel) for section in sections)
    return min((rating.safety for rating in ratings if rating), default=math.inf)
