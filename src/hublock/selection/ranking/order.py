"""The order in which a designer would choose among the parts that hold."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any, Literal, NamedTuple, get_args

from hublock.catalogue.part import SHAFT_TOLERANCE, Part
from hublock.checks.judgement import Judgement
from hublock.checks.kinds.by_part import kind_of
from hublock.checks.strength import GivenMaterial
from hublock.checks.verdicts import Rank
from hublock.errors import InputError
from hublock.quantities.units import INCH
from hublock.quantities.writing import filled

Prefer = Literal["best", "lightest", "smallest-hub", "margin"]
PREFERENCES: tuple[Prefer, ...] = get_args(Prefer)

SENSIBLE_HUB = 1.5  # times the smallest that any part level with it needs
GOOD_MARGIN = 0.10
_STOCK = {True: 0, None: 1, False: 2}

# The rank, the count, and what else it needs: 1 for a wider hub, and 2 for a flange or a special shape.
Level = tuple[Rank, int, int]
Key = tuple[Any, ...]


class Standing(NamedTuple):
    """What the order needs to know of a part that holds."""

    part: Part
    level: Level
    hub: float  # the outside diameter that it needs; infinite where no hub of that material will do
    margin: float
    same_system: bool  # as the shaft: both metric, or both inch
    mass: float  # of the parts
    hub_mass: float


def read_prefer(given: object) -> Prefer:
    word = str(given or "best").strip().lower().replace("_", "-").replace(" ", "-")
    for prefer in PREFERENCES:
        if word == prefer:
            return prefer
    cause = filled("'{text}' is not one of {choices}", text=word[:40], choices=", ".join(PREFERENCES))
    raise InputError("prefer", cause)


@lru_cache(maxsize=4096)
def is_inch_size(size: float) -> bool:
    """A sixteenth of an inch that is no whole millimetre.

    >>> is_inch_size(50.8), is_inch_size(50), is_inch_size(6.35)
    (True, False, True)
    """
    sixteenth = abs(math.remainder(size, INCH / 16)) <= SHAFT_TOLERANCE
    return sixteenth and abs(math.remainder(size, 1)) > 1e-6


def unjudged(part: Part, count: int, rank: Rank, shaft: float | None, flange: str | None) -> Standing:
    """The standing of a part of this rank, with no hub and an endless margin."""
    kind = kind_of(part)
    same_system = is_inch_size(part.bore_mm) == is_inch_size(shaft or part.shaft_mm)
    mass = count * part.mass_or_estimate() + kind.extra_mass(part, flange)
    return Standing(part, (rank, count, 2 * kind.needs_extras(part)), 0.0, math.inf, same_system, mass, 0.0)


def hub_mass(part: Part, outer: float, width: float, material: GivenMaterial) -> float:
    """As a plain ring, in kg."""
    inner = part.outer_mm if part.rules.in_hub_bore else part.shaft_mm
    return material.family.density * 1e-9 * math.pi / 4 * max(outer**2 - inner**2, 0) * width


def standing_of(judged: Judgement) -> Standing:
    """Its hub is a plain ring as wide as the given one, or else just wide enough."""
    part, duty, margin = judged.part, judged.duty, judged.margin
    _, level, _, _, same_system, mass, _ = unjudged(part, judged.count, judged.rank, duty.shaft, duty.flange)
    if judged.connection.plan.widened:
        level = level[0], level[1], level[2] + 1
    hub = judged.min_hub_od_mm or (math.inf if part.rules.in_hub_bore else 0.0)
    of_hub = hub_mass(part, hub, judged.connection.width, judged.sheet.hub_material)
    return Standing(part, level, hub, math.inf if margin is None else margin, same_system, mass, of_hub)


def smallest_hubs(standings: Iterable[Standing]) -> dict[Level, float]:
    """By level. A coupling has no hub, and sets no measure for those that do."""
    smallest: dict[Level, float] = {}
    for standing in standings:
        smallest[standing.level] = min(smallest.get(standing.level, math.inf), standing.hub or math.inf)
    return smallest


def sort_key(standing: Standing, smallest: Mapping[Level, float], prefer: Prefer) -> Key:
    """The criteria that `leads` names, the weightiest first. Less is better."""
    part, (rank, count, extras), hub, margin, same_system, mass, of_hub = standing
    if prefer == "lightest":
        return rank, count, part.in_stock is False, extras, mass, part.id
    return (
        *standing.level,
        hub if prefer == "smallest-hub" else -margin if prefer == "margin" else 0,
        hub > SENSIBLE_HUB * smallest.get(standing.level, math.inf),
        margin < GOOD_MARGIN,
        not part.rules.self_centring and part.rules.in_hub_bore,
        not same_system,
        _STOCK[part.in_stock],
        mass + of_hub,
        part.id,
    )


def _keys(judgements: Sequence[Judgement], prefer: Prefer) -> list[Key]:
    standings = list(map(standing_of, judgements))
    smallest = smallest_hubs(standings)
    return [sort_key(standing, smallest, prefer) for standing in standings]


def best_first(judgements: list[Judgement], prefer: Prefer) -> list[Judgement]:
    keyed = zip(_keys(judgements, prefer), judgements, strict=True)
    return [judged for _, judged in sorted(keyed, key=itemgetter(0))]


def across_shafts(bests: Sequence[Judgement], prefer: Prefer) -> list[Judgement]:
    """The best on each shaft, in order. The smaller leads, unless its hub is bulky or its margin thin."""
    standings = list(map(standing_of, bests))
    smallest = smallest_hubs(standings)

    def place(standing: Standing) -> Key:
        faults = standing.hub > SENSIBLE_HUB * smallest[standing.level], standing.margin < GOOD_MARGIN
        return *standing.level[:2], prefer == "best" and faults, standing.part.shaft_mm

    return [best for _, best in sorted(zip(map(place, standings), bests, strict=True), key=itemgetter(0))]


def leads(judgements: Sequence[Judgement], prefer: Prefer) -> tuple[str, ...]:
    """The criteria by which the first of these is ahead of some other, the weightiest first."""
    if not judgements:
        return ()
    verdict = "least to confirm" if judgements[0].rank else "verdict"
    stock = "stock" if judgements[0].part.in_stock else "not to order"
    names = [verdict, "units", "extras", prefer, "sensible hub", "good margin", "centring", "system", stock]
    names.append("mass with hub")
    if prefer == "lightest":
        names = [verdict, "units", "not to order", "extras", prefer]
    first, *others = _keys(judgements, prefer)
    deciding = {
        next((place for place in range(len(names)) if key[place] != first[place]), None) for key in others
    }
    return tuple(name for place, name in enumerate(names) if place in deciding)
