"""The hollow shaft as a thick tube under pressure from outside."""

import math

from hublock.mechanics import shell


def inner_diameter(diameter: float, pressure: float, stress: float, factor: float) -> float:
    """di = d·√((σ − 2·C·p)/σ); zero where the shaft must be solid.

    >>> round(inner_diameter(50, 190, 580, 0.6), 1)
    39.0
    """
    return diameter * math.sqrt(max(stress - 2 * factor * pressure, 0) / stress)


def spread(diameter: float, bore: float, length: float) -> float:
    return shell.endless_factor(shell.decay(diameter, bore), length) if bore < diameter else 1.0


def hoop_stress(diameter: float, bore: float, pressure: float, factor: float) -> float:
    """At the bore: 2·C·p/(1 − (di/d)²)."""
    return 2 * factor * pressure / (1 - (bore / diameter) ** 2)


def largest_bore(
    diameter: float, pressure: float, stress: float, length: float, floor: float
) -> tuple[float, float]:
    """The bore at which the hoop stress is `stress`, and its C, which depends on the wall that is left."""
    factor = shell.settle(
        floor, lambda c: spread(diameter, inner_diameter(diameter, pressure, stress, c), length)
    )
    return inner_diameter(diameter, pressure, stress, factor), factor
