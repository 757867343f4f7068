"""Screws on a pitch circle."""

import math


def preload(torque: float, size: float) -> float:
    """F = Ma/(0.17·s), in N from N·m and mm."""
    return 1000 * torque / (0.17 * size)


def spacing(pitch_circle: float, count: int) -> float:
    """The distance between the centres of neighbouring screws."""
    return pitch_circle * math.sin(math.pi / count)


def crosswise_order(count: int) -> list[int]:
    """Positions round the circle, from 0, in the order to tighten them.

    Each screw is followed by the one across from it, and each such pair goes in the widest gap left.

    >>> crosswise_order(8), crosswise_order(5)
    ([0, 4, 2, 6, 1, 5, 3, 7], [0, 3, 1, 4, 2])
    """
    half = (count + 1) // 2
    order: list[int] = []
    waiting = list(range(half))
    while waiting:
        first = max(
            waiting, key=lambda p: min((min((p - q) % count, (q - p) % count) for q in order), default=0)
        )
        waiting.remove(first)
        order += [position for position in (first, first + half) if position < count]
    return order
