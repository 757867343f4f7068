"""The surfaces to machine for a part: fit, limits and roughness."""

from functools import cache
from typing import NamedTuple

from hublock.catalogue.loading import table_rows
from hublock.catalogue.part import Part
from hublock.catalogue.series import SHRINK_DISC
from hublock.language import N_
from hublock.standards.iso286 import Limits, limits

# Up to this shaft: the fit whose largest clearance is the one in the catalogue's table.
_SHRINK_FITS = ((30, "j6", "H6"), (50, "h6", "H6"), (80, "g6", "H6"), (float("inf"), "g6", "H7"))


class Seat(NamedTuple):
    name: str  # in the JSON too
    size: float
    tolerance: str
    limits: Limits | None
    roughness: float  # in µm
    roughness_as: str  # Ra or Rz. Ra is never above Rz, so the figure bounds Ra either way


def seats(part: Part) -> list[Seat]:
    """The shaft; then the hub's bore, if there is a hub; then its outside, under a shrink disc."""
    shaft, hub = next((shaft, hub) for up_to, shaft, hub in part.rules.fits if part.bore_mm <= up_to)
    surfaces = [(N_("shaft"), part.shaft_mm, shaft)]
    if part.kind == SHRINK_DISC:
        inner, bore = next((inner, bore) for up_to, inner, bore in _SHRINK_FITS if part.shaft_mm <= up_to)
        surfaces = [
            (N_("shaft"), part.shaft_mm, inner),
            (N_("hub bore"), part.shaft_mm, bore),
            (N_("hub outside"), part.bore_mm, shaft),
        ]
    elif part.rules.in_hub_bore:
        surfaces.append((N_("hub bore"), part.outer_mm, hub))
    finish = part.rules.roughness_um, part.rules.roughness_as
    return [Seat(name, size, fit, limits(size, fit), *finish) for name, size, fit in surfaces]


@cache
def _clearances() -> list[tuple[float, float, float]]:
    return [
        (float(row["over_mm"]), float(row["to_mm"]), float(row["clearance_mm"]))
        for row in table_rows("clearances")
    ]


def largest_clearance(part: Part) -> float | None:
    """Between shaft and hub under a shrink disc: the catalogue's, or below its table that of the fit."""
    if part.kind != SHRINK_DISC:
        return None
    for over, to, clearance in _clearances():
        if over <= part.shaft_mm <= to:
            return clearance
    shaft, bore, _ = seats(part)
    return round(bore.limits.upper - shaft.limits.lower, 3) if shaft.limits and bore.limits else None
