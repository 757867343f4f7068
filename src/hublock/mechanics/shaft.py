"""The hollow shaft as a thick tube under pressure from outside."""

import math

from hublock.mechanics import shell


def inner_diameter(diameter: float, pressure: float, stress: float, factor: float) -> float:
    """di = d·√((σ − 2·C·p)/σ); zero where the shaft must be solid.

    >>> round(inner_diameter(50, 190, 580, 0.6), 1)
    39.0
    """
    return diameter * math.sqrt(max(stress - 2 * factor * pressure, 0) / stress)


def spread(diameter: float, bore: float, length: float, at_end: bool) -> float:
    placed = shell.end_factor if at_end else shell.endless_factor
    return placed(shell.decay(diameter, bore), length) if bore < diameter else 1.0


def run_on(diameter: float, bore: float) -> float:
    """How far a tube must go on beyond a band for its end not to matter: 2/β."""
    return 2 / shell.decay(diameter, bore)


def hoop_stress(diameter: float, bore: float, pressure: float, factor: float) -> float:
    """At the bore: 2·C·p/(1 − (di/d)²)."""
    return 2 * factor * pressure / (1 - (bore / diameter) ** 2)


def largest_bore(
    diameter: float, pressure: float, stress: float, length: float, floor: float, at_end: bool
) -> tuple[float, float]:
    """The bore at which the hoop stress is `stress`, and its C, which depends on the wall that is left."""
    factor = shell.settle(
        floor, lambda c: spread(diameter, inner_diameter(diameter, pressure, stress, c), length, at_end)
    )
    return inner_diameter(diameter, pressure, stress, factor), factor
