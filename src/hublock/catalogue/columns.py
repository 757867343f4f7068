"""From the cells of a printed row to figures in base units. A heading is a symbol and a unit: Mt_kNm."""

import math
import re
from collections.abc import Iterable
from functools import cache

from hublock.catalogue.corrections import Figures
from hublock.catalogue.series import COUPLING, Series
from hublock.quantities.units import INCH, find_unit

Row = dict[str, str]

_FIELDS = {
    "d": "bore_mm",
    "D": "outer_mm",
    "dw": "shaft_mm",
    "Mt": "torque_Nm",
    "Ft": "thrust_N",
    "Ps": "shaft_pressure_MPa",
    "Ph": "hub_pressure_MPa",
    "Ma": "tightening_torque_Nm",
    "Fo": "initial_force_N",
    "Fe": "effective_force_N",
    "G": "mass_kg",
}
SIZE = re.compile(r"(?:CL|Z2-)?([\d.]+)[x-]([\d.]+)")


@cache
def number(cell: str, factor: float) -> float:
    """The cell times the factor, without the float's stray last bits: 5.15 kN·m is just 5150 N·m."""
    if "/" not in cell:
        return float(cell) if factor == 1 else round(float(cell) * factor, 9)
    *whole, above, below = map(int, re.split("[ /]", cell))
    return round((sum(whole) + above / below) * factor, 9)


@cache
def factor_of(heading: str) -> float | None:
    symbol, _, spelling = heading.partition("_")
    unit = find_unit(spelling, "mass" if symbol == "G" else "")
    return unit.factor if unit else None


class Columns:
    """Reads the rows of one table."""

    def __init__(self, headings: Iterable[str], rules: Series) -> None:
        meanings = [(symbol, field, 1.0) for symbol, field in _FIELDS.items()] + [
            (rules.contact, "contact_length_mm", 0.5 if rules.kind == COUPLING else 1),  # half on each shaft
            (rules.width, "width_mm", 1),
            (rules.length, "length_mm", 1),
            (rules.flange, "flange_mm", 1),
            (rules.hexagon, "flange_mm", 2 / math.sqrt(3)),  # across the corners
        ]
        factors = {heading: factor for heading in headings if (factor := factor_of(heading))}
        self.numbers = [
            (heading, field, factor * scale)
            for heading, factor in factors.items()
            for symbol, field, scale in meanings
            if heading.partition("_")[0] == symbol
        ]

    def field_of(self, heading: str) -> str:
        return next((field for name, field, _ in self.numbers if name == heading), heading)

    def figures(self, row: Row) -> Figures:
        found: Figures = {
            field: number(cell, factor) for name, field, factor in self.numbers if (cell := row.get(name))
        }
        found["id"] = row["name"]
        if size := SIZE.match(row["name"]):
            found["bore_mm"], found["outer_mm"] = float(size[1]), float(size[2])
        elif abs((sixteenths := round(found["bore_mm"] / INCH * 16)) / 16 - found["bore_mm"] / INCH) < 0.0006:
            found["bore_mm"] = round(sixteenths * INCH / 16, 9)  # 1.438 stands for 1 7/16
        if "dw_mm" not in row:
            found["shaft_mm"] = found["bore_mm"]
        if "screws" in row:
            first, second = row["screws"].split("x")
            thread, count = (first, second) if first[0] == "M" else (second, first)
            found["screw_size_mm"], found["screw_count"] = float(thread[1:]), int(count)
        elif "screw" in row:
            found["screw_size_mm"] = float(row["screw"][1:].split("x")[0])
            found["screw_count"] = int(row["screw_count"])
        elif "nut" in row:
            found["nut"] = row["nut"].removesuffix(".0")
        return found
