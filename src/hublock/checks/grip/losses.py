"""What speed and temperature do to the grip."""

from functools import lru_cache
from typing import NamedTuple

from hublock.catalogue.part import Part
from hublock.checks.connection import Plan, lay_out
from hublock.checks.formulas import PLACES, Formula, Place, Subject
from hublock.checks.grip.pressures import Contact
from hublock.checks.requirements import Reason
from hublock.checks.rules import CATALOGUE, GRIP, HUB, MECHANICS, SHAFT, Cure, Rule
from hublock.checks.strength import part_steel
from hublock.checks.work import Notes, Work
from hublock.language import N_
from hublock.mechanics import loosening
from hublock.mechanics.loosening import Loosening

FITTING_TEMPERATURE = 20.0
COLDEST, HOTTEST = -30.0, 200.0
NEGLIGIBLE = 0.0005  # of the grip: a smaller loss is allowed for, but hardly shows in four digits

TEMPERATURE = Rule(
    "temperature", "Temperature", GRIP, CATALOGUE, cures=(Cure.OTHER_PART_OR_SHAFT,),
    source="The parts are rated from −30 °C to 200 °C. The catalogues.",
)  # fmt: skip

SPEED_LOSS = Formula(
    "Pressure lost to speed", "p_n", "k_w*rho*(pi*n*A)^2*(3 + nu)*(1 - (D/A)^2)/8", MECHANICS, GRIP
)
_OPENING = "(D*(alpha_h - alpha_s) - d*(alpha_w - alpha_s))*theta/D"
OPENING = Formula("Gap from unequal expansion", "epsilon", _OPENING, MECHANICS, GRIP)
_CLOSING = "(d*(alpha_w - alpha_s) - D*(alpha_h - alpha_s))*theta/D"
CLOSING = Formula("Interference from unequal expansion", "epsilon", _CLOSING, MECHANICS, HUB)
STIFFENING = Formula("Stiffness that its width gives the hub", "k_w", "W_r/l", MECHANICS, GRIP).titled(
    widest=N_("Stiffness that its width gives the widest hub")
)
MISFIT = "k_w*epsilon*E/((A^2 + D^2)/(A^2 - D^2) + nu)"
HEAT_LOSS = Formula("Pressure lost to unequal expansion", "p_t", MISFIT, MECHANICS, GRIP)
_MEAN_EXPANSION = "(alpha_h*(D^2 - d^2) + alpha_s*(A^2 - D^2))/(A^2 - d^2)"
MEAN_EXPANSION = Formula("Expansion of hub and disc together", "alpha_m", _MEAN_EXPANSION, MECHANICS, GRIP)
_CLAMP_MISFIT = "({} - {})*theta/(((A^2 + d^2)/(A^2 - d^2) + nu)/E + (1 - nu_w)/E_w)"
CLAMP_HEAT_LOSS = Formula(
    "Pressure lost to unequal expansion", "p_t", _CLAMP_MISFIT.format("alpha_m", "alpha_w"), MECHANICS, GRIP
)
_CLAMP_HEAT_GAIN = _CLAMP_MISFIT.format("alpha_w", "alpha_m")
CLAMP_HEAT_GAIN = Formula("Pressure gained from unequal expansion", "p_g", _CLAMP_HEAT_GAIN, MECHANICS, SHAFT)
GRIP_LEFT = Formula("Share of the grip that is left", "f_g", "max(1 - (p_n + p_t)/p_f, 0)", MECHANICS, GRIP)


class Grip(NamedTuple):
    """In service. A loss lowers the capacity and a gain loads the shaft; neither counts as a benefit."""

    share: float = 1.0
    shaft_gain: float = 0.0
    on_hub: Contact | None = None
    slight: bool = False  # its bending is, in every hub that is allowed
    hollow: float = 1.0  # the share of ratings and pressure that a hollow shaft leaves


def check_temperature(work: Work) -> None:
    temperature = work.duty.temperature
    if temperature is None:
        return
    slots = {"given": temperature, "low": COLDEST, "high": HOTTEST}
    if COLDEST - 1e-9 <= temperature <= HOTTEST + 1e-9:
        words = N_(
            "Temperature: {given:temperature} is within the range of {low:temperature} to {high:temperature}."
        )
        work.meet(TEMPERATURE, words, **slots)
    else:
        words = N_(
            "Temperature: "
            "{given:temperature} is outside the range of {low:temperature} to {high:temperature}."
        )
        work.breach(TEMPERATURE, words, **slots)


def _warming(work: Work, places: tuple[Place, ...]) -> float:
    """The temperature above that at fitting. A member of no named material is taken to be steel."""
    temperature = work.duty.temperature
    if temperature is None or temperature == FITTING_TEMPERATURE or not work.method.losses:
        return 0.0
    for place in places:
        if not getattr(work.duty, f"{place}_material"):
            words = N_(
                "The hub must be of carbon or alloy steel. Stainless steel and other metals expand "
                "differently: name the material to have it checked."
            )
            if place == SHAFT:
                words = N_(
                    "The shaft must be of carbon or alloy steel. Stainless steel and other metals expand "
                    "differently: name the material to have it checked."
                )
            work.require(Reason.PLAIN_STEEL, words, f"{place}_material")
    return temperature - FITTING_TEMPERATURE


def hub_strain(work: Work, part: Part) -> float:
    """The gap that unequal expansion opens at the hub's bore, over that bore. Negative where it closes."""
    warming = _warming(work, (HUB, SHAFT))
    if not warming:
        return 0.0
    hub, shaft = work.hub_material.family.expansion, work.shaft_material.family.expansion
    steel, bore, diameter = part_steel().expansion, part.outer_mm, part.shaft_mm
    strain = warming * loosening.opening(hub, steel, shaft, bore, diameter)
    if strain:
        formula = OPENING if strain > 0 else CLOSING
        work.step(
            formula, abs(strain), alpha_h=hub, alpha_s=steel, alpha_w=shaft, D=bore, d=diameter, theta=warming
        )
    return strain


@lru_cache(maxsize=4096)
def stiffening(plan: Plan, bore: float) -> float:
    """How many times stiffer the hub is than a ring as wide as the contacts. It scales losses and gains."""
    connection = lay_out(plan)
    if not connection.holds_contacts:
        return 1.0
    return connection.resisting_width(loosening.REACH * bore) / sum(band.length for band in connection.bands)


def show_stiffening(notes: Notes, formula: Formula, plan: Plan, factor: float, subject: Subject) -> None:
    if factor > 1:
        pressed = sum(band.length for band in lay_out(plan).bands)
        notes.step(formula, factor, subject, W_r=factor * pressed, l=pressed)


def is_negligible(loss: float, pressure: float) -> bool:
    return loss < NEGLIGIBLE * pressure


def _share_left(work: Work, spun: float, heated: float, pressure: float) -> float:
    if not (spun or heated) or pressure <= 0:
        return 1.0
    return work.step(GRIP_LEFT, max(1 - (spun + heated) / pressure, 0), p_n=spun, p_t=heated, p_f=pressure)


def _speed_loss(work: Work, ring: Loosening, outer: float, factor: float) -> float:
    if not ring.speed:
        return 0.0
    loss = factor * ring.by_speed(outer)
    return work.step(
        SPEED_LOSS, loss, k_w=factor, rho=ring.density, n=ring.speed, A=outer, D=ring.bore, nu=ring.poisson
    )


def hub_loosening(work: Work, bore: float, strain: float) -> Loosening | None:
    """The hub as a ring that spins or grows. None where it loses nothing."""
    speed = work.duty.shaft_speed or 0.0
    if not work.method.losses or not (speed or strain > 0):
        return None
    family = work.hub_material.family
    return Loosening(bore, family.density, family.poisson, speed, max(strain, 0) * family.modulus)


def grip_in_hub(work: Work, ring: Loosening, plan: Plan, outer: float, pressure: float) -> float:
    """The share of the grip that remains in a hub of this diameter, where `pressure` is that in its bore."""
    if outer <= ring.bore:
        return 1.0
    factor = stiffening(plan, ring.bore)
    work.show(show_stiffening, STIFFENING, plan, factor, PLACES[HUB])
    spun, heated = _speed_loss(work, ring, outer, factor), 0.0
    if ring.misfit:
        modulus = work.hub_material.family.modulus
        inputs = {"epsilon": ring.misfit / modulus, "E": modulus, "nu": ring.poisson}
        heated = work.step(
            HEAT_LOSS, factor * ring.by_heat(outer), k_w=factor, A=outer, D=ring.bore, **inputs
        )
    return _share_left(work, spun, heated, pressure)


def _clamp_misfit(work: Work, part: Part, has_hub: bool) -> float:
    """The pressure on the shaft that a clamp loses to unequal expansion; negative where it gains."""
    warming = _warming(work, (HUB, SHAFT) if has_hub else (SHAFT,))
    steel, shaft, hub = part_steel(), work.shaft_material.family, work.hub_material.family.expansion
    diameter, outer, round_shaft = part.shaft_mm, part.outer_mm, steel.expansion
    if warming and has_hub and hub != steel.expansion:
        round_shaft = loosening.mean_expansion(hub, steel.expansion, diameter, part.bore_mm, outer)
        sizes = {"d": diameter, "D": part.bore_mm, "A": outer}
        work.step(MEAN_EXPANSION, round_shaft, alpha_h=hub, alpha_s=steel.expansion, **sizes)
    strain = (round_shaft - shaft.expansion) * warming
    if not strain:
        return 0.0
    compliance = loosening.ring_compliance(steel.modulus, steel.poisson, diameter, outer)
    compliance += loosening.core_compliance(shaft.modulus, shaft.poisson)
    elastic = {"E": steel.modulus, "nu": steel.poisson, "E_w": shaft.modulus, "nu_w": shaft.poisson}
    thermal = {"alpha_m": round_shaft, "alpha_w": shaft.expansion, "theta": warming}
    formula = CLAMP_HEAT_LOSS if strain > 0 else CLAMP_HEAT_GAIN
    work.step(formula, abs(strain) / compliance, A=outer, d=diameter, **thermal, **elastic)
    return strain / compliance


def grip_in_clamp(work: Work, part: Part, pressure: float, has_hub: bool) -> Grip:
    """The grip of a shrink disc or coupling, whose own rings spin. `pressure` is that on the shaft."""
    if not work.method.losses:
        return Grip()
    steel, misfit = part_steel(), _clamp_misfit(work, part, has_hub)
    ring = Loosening(part.bore_mm, steel.density, steel.poisson, work.duty.shaft_speed or 0.0, 0.0)
    spun = _speed_loss(work, ring, part.outer_mm, 1.0)
    return Grip(_share_left(work, spun, max(misfit, 0), pressure), max(-misfit, 0))
