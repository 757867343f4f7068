"""One part, at one shaft size, with the figures that hublock uses.

Its source, reasons and doubts are English, and go through gettext where they are shown.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

from hublock.catalogue.series import Series
from hublock.language import N_

SHAFT_TOLERANCE = 0.02 + 1e-9

# The figures of a part: the name that people read, and the kind of quantity.
FIGURES = {
    "shaft_mm": (N_("shaft"), "length"),
    "bore_mm": (N_("bore"), "length"),
    "outer_mm": (N_("outside diameter"), "length"),
    "contact_length_mm": (N_("contact length"), "length"),
    "width_mm": (N_("width"), "length"),
    "length_mm": (N_("overall length"), "length"),
    "flange_mm": (N_("flange or nut diameter"), "length"),
    "torque_Nm": (N_("rated torque"), "torque"),
    "thrust_N": (N_("rated thrust"), "force"),
    "shaft_pressure_MPa": (N_("shaft pressure"), "pressure"),
    "hub_pressure_MPa": (N_("hub pressure"), "pressure"),
    "initial_force_N": (N_("clamp force to close the gaps"), "force"),
    "effective_force_N": (N_("clamp force that grips"), "force"),
    "screw_count": (N_("screw count"), "number"),
    "screw_size_mm": (N_("screw size"), "number"),
    "tightening_torque_Nm": (N_("tightening torque"), "torque"),
    "mass_kg": (N_("mass"), "mass"),
}
# Those that only a maker who rates bending gives.
BENDING_FIGURES = {
    "max_bending_Nm": (N_("rated bending moment"), "torque"),
    "bent_shaft_pressure_MPa": (N_("peak shaft pressure at that moment"), "pressure"),
    "bent_hub_pressure_MPa": (N_("peak hub pressure at that moment"), "pressure"),
}


class Erratum(NamedTuple):
    """A figure that is not used as printed. `printed` is None where the table has a gap."""

    field: str
    printed: float | str | None
    used: float | str | None
    reason: str


class Known(NamedTuple):
    """An audit finding that is left standing. `warn` says that it could err on the unsafe side."""

    witness: str
    reason: str
    warn: bool
    pressure_factor: float = 1.0  # the pressures may be this many times those listed


class Part(NamedTuple):
    """For a shrink disc, `bore_mm` is the outside of the hub and `shaft_mm` the shaft; else they agree."""

    id: str
    rules: Series
    source: str
    bore_mm: float
    outer_mm: float
    shaft_mm: float
    contact_length_mm: float
    width_mm: float
    length_mm: float
    torque_Nm: float
    thrust_N: float
    shaft_pressure_MPa: float
    hub_pressure_MPa: float | None = None
    flange_mm: float | None = None
    initial_force_N: float | None = None
    effective_force_N: float | None = None
    tightening_torque_Nm: float | None = None
    max_bending_Nm: float | None = None  # the maker's rating, for one unit at its full tightening
    bent_shaft_pressure_MPa: float | None = None  # the maker's peak pressures under that moment
    bent_hub_pressure_MPa: float | None = None
    screw_count: int | None = None
    screw_size_mm: float | None = None
    inch_thread: str | None = None  # such as 5/16-18; the size is then that in mm
    nut: str | None = None
    mass_kg: float | None = None
    in_stock: bool | None = None
    length_given: bool = True  # else the width and overall length only stand in, and may be too small
    aliases: tuple[str, ...] = ()
    printed: Mapping[str, str] = {}  # the table's row, cell by cell
    errata: tuple[Erratum, ...] = ()
    doubts: tuple[str, ...] = ()  # each allows the verdict "consult" at best
    known: tuple[Known, ...] = ()
    table: str = ""  # the file of the built-in table that prints it

    def __repr__(self) -> str:
        return f"<Part: {self.id} on {self.shaft_mm:g} mm, {self.torque_Nm:g} N·m>"

    @property
    def maker(self) -> str:
        return self.rules.maker

    @property
    def series(self) -> str:
        return self.rules.name

    @property
    def kind(self) -> str:
        return self.rules.kind

    @property
    def thread(self) -> str | None:
        return self.inch_thread or (f"M{self.screw_size_mm:g}" if self.screw_size_mm else None)

    @property
    def screws(self) -> str | None:
        """The screws as a fitter names them: 12 × M8."""
        if not self.screw_count:
            return None
        return f"{self.screw_count} × {self.thread}" if self.thread else str(self.screw_count)

    @property
    def pressure_factor(self) -> float:
        """The worse reading of the pressures, over the listed one."""
        return max(known.pressure_factor for known in self.known) if self.known else 1.0

    def fits_shaft(self, shaft: float) -> bool:
        return abs(shaft - self.shaft_mm) <= SHAFT_TOLERANCE

    def mass_or_estimate(self) -> float:
        """For ranking only: where no mass is printed, that of the envelope in steel."""
        return self.mass_kg or 7.85e-6 * math.pi / 4 * (self.outer_mm**2 - self.bore_mm**2) * self.width_mm


def counted(part: Part, count: int) -> str:
    """So many units of a part, as in 2 × CL50x80B."""
    return f"{count} × {part.id}" if count > 1 else part.id
