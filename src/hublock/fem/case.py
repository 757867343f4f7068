"""A hub or hollow shaft as it is to be judged: its ring, its strength, and what it is allowed."""

import math
from typing import NamedTuple

from hublock.catalogue.machining import seats
from hublock.checks.formulas import Place
from hublock.checks.methods import method_of
from hublock.checks.strength import Grade, hub_material, ring_grade, shaft_material, strongest
from hublock.fem.model import Ring
from hublock.mechanics.loads import stresses_at
from hublock.selection.result import Result
from hublock.standards.keyways import keyway_depth

SHARE_OF_TOLERANCE = 0.5  # that a seat may keep after release (ours)


class Service(NamedTuple):
    """What a hollow shaft bears besides the pressure. The stresses are those at its surface."""

    bore: float  # with a keyway's depth taken off the wall all round
    axial: float
    shear: float

    def strength_left(self, strength: float) -> float:
        """The strength that the loads leave for the pressure: √(Re² − 3·τ²) − σx.

        Whatever is within that is within Re once the two stresses are added to it.
        """
        return math.sqrt(max(strength**2 - 3 * self.shear**2, 0)) - self.axial


class Case(NamedTuple):
    name: Place
    ring: Ring
    grade: Grade  # the reference steel's, where no material is given
    brittle: bool
    safety: float
    allowed_growth: float  # 0 where the seat's tolerance is not known
    pressure_factor: float  # the pressure solved for, over the listed one
    strongest: float  # the yield strength of the usual steels, in this section
    by_formula: float | None  # the yield strength that the check by formula requires, if it requires one
    service: Service | None = None

    @property
    def worst_ring(self) -> Ring:
        """The ring at its worst speed. That of a shaft is rest, since speed works against its pressure."""
        return self.ring._replace(speed=0) if self.ring.outside else self.ring


def _service(result: Result, ring: Ring) -> Service | None:
    duty = result.duty
    loads = duty.design_torque, duty.design_thrust, result.loads.shaft_bending
    if not (ring.outside and (any(loads) or duty.keyway)):
        return None
    bore = ring.inner + (2 * keyway_depth(ring.outer) if duty.keyway else 0)
    if bore >= ring.outer:
        return None  # the keyway cuts through, and the check by formula fails that
    axial, shear = stresses_at(ring.outer, *loads, ring.outer, bore)
    return Service(bore, abs(axial), shear)


def case_of(result: Result, ring: Ring, outer: float) -> Case:
    """The case for a ring, whose diameter is `outer` before holes are taken off.

    Size and heat weaken its material under either method.
    """
    duty = result.duty
    name: Place = "shaft" if ring.outside else "hub"
    material = (shaft_material(duty) if ring.outside else hub_material(duty))._replace(derated=True)
    section = ring.outer if ring.outside else ring.inner
    limits = seats(result.part)[0 if ring.outside else 1].limits
    required = (need.least for need in result.required if need.field == f"{name}_yield" and need.least)
    return Case(
        name=name,
        ring=ring,
        grade=ring_grade(material, outer, ring.inner, section),
        brittle=material.brittle,
        safety=duty.safety_factor or 1,
        allowed_growth=SHARE_OF_TOLERANCE * (limits.upper - limits.lower) if limits else 0.0,
        pressure_factor=result.part.pressure_factor if method_of(duty).doubts_pressures else 1.0,
        strongest=strongest(material, section).elastic,
        by_formula=max(required, default=None),
        service=_service(result, ring),
    )
