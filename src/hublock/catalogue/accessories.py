"""Pressure flanges and their screws, round nuts and washers."""

from functools import cache
from typing import NamedTuple

from hublock.catalogue.loading import table_rows
from hublock.catalogue.part import Part
from hublock.mechanics import screws
from hublock.quantities.units import KGF
from hublock.standards.screws import HEAD_DIAMETER


class FlangeScrew(NamedTuple):
    size: float
    torque: float
    force: float  # at that torque
    head: float


class Flange(NamedTuple):
    """Type F is screwed to the hub, and type H to the end of the shaft."""

    type: str
    name: str
    bore: float  # of the ring pair
    pitch_circle: float | None  # None: one screw, in the centre
    outer: float
    thickness: float
    length: float
    mass: float
    screw: FlangeScrew


@cache
def _screw_for_hole(hole: float) -> FlangeScrew:
    """The screw tables cannot be matched to flange sizes, but they do give each screw's torque and force."""
    size = max(size for size in HEAD_DIAMETER if size < hole)
    rows = table_rows("flange-screws")
    sized = [row for row in rows if row["screw"].startswith(f"M{size}x")]
    row = next((row for row in sized if row["screw_count"]), sized[0])
    # M4's is merged with the next row.
    count = int(row["screw_count"] or rows[int(row["row"])]["screw_count"])
    torque = float(row["Ma_kgfm"]) * KGF
    printed = float(row["E_kgf"]) * KGF / count
    return FlangeScrew(size, torque, min(printed, screws.preload(torque, size)), HEAD_DIAMETER[size])


@cache
def flanges() -> dict[str, Flange]:
    found = {}
    for row in table_rows("flange-f") + table_rows("flange-h"):
        name = row["name"]
        found[name] = Flange(
            type=name[0],
            name=name,
            bore=float(name[1:].split("x")[0]),
            pitch_circle=float(row["dF_mm"]) if row["dF_mm"] else None,
            outer=float(row.get("D2_mm", row["D1_mm"])),
            thickness=float(row["T_mm"]),
            length=float(row["L_mm"]),
            mass=float(row["G_kg"]),
            screw=_screw_for_hole(float(row["a_mm"])),
        )
    return found


def listed_flange(part: Part, type: str) -> Flange | None:
    return flanges().get(f"{type}{part.bore_mm:g}x{part.outer_mm:g}")


@cache
def _by_name(table: str) -> dict[str, dict[str, float]]:
    rows = table_rows(table)
    return {
        row["name"]: {key: float(cell) for key, cell in row.items() if key.endswith("_mm")} for row in rows
    }


def round_nut(part: Part) -> dict[str, float] | None:
    """The printed dimensions of this part's round nut."""
    return _by_name("round-nuts").get(part.nut or "")


def washer_size(part: Part) -> str:
    return (part.nut or "").removeprefix("M").split("x")[0]


def washer(part: Part) -> dict[str, float] | None:
    """The printed dimensions of this part's tab washer. Five of the nut sizes have none listed."""
    return _by_name("washers").get(washer_size(part))
