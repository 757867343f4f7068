"""Tapered ring pairs: an axial clamp force F = Fo + Fe closes the gaps (Fo) and then grips (Fe)."""

import math

FRICTION = 0.12
TAPER = 0.3


def normal_force(effective_force: float) -> float:
    """N = Fe/(tan α + 2μ)."""
    return effective_force / (TAPER + 2 * FRICTION)


def torque(effective_force: float, diameter: float) -> float:
    """Mt = μ·N·d/2.

    >>> round(torque(71500, 50))
    397
    """
    return FRICTION * normal_force(effective_force) * diameter / 2000


def pressure(effective_force: float, diameter: float, length: float) -> float:
    """p = N/(π·d·l)."""
    return normal_force(effective_force) / (math.pi * diameter * length)


def own_pitch_circles(bore: float, outer: float, screw: float) -> tuple[float, float]:
    """Pitch circles for a flange of one's own: with screws in the hub, and in the shaft end."""
    room = (8 if bore <= 30 else 10) + screw
    return outer + room, bore - room
