"""What the parts of a series have in common. A series is data: see data/series.toml."""

import math
import re
import tomllib
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

from hublock.language import N_

DATA = Path(__file__).parent / "data"
ASSEMBLY, NUT, RING_PAIR, SHRINK_DISC, COUPLING = "assembly", "nut", "ring-pair", "shrink-disc", "coupling"
KINDS = {
    ASSEMBLY: N_("locking assembly"),
    NUT: N_("single-nut bushing"),
    RING_PAIR: N_("tapered ring pair"),
    SHRINK_DISC: N_("shrink disc"),
    COUPLING: N_("clamp coupling"),
}
# What is oiled, and how an assembly comes off. documents/fitting_steps.py has the words for each.
Oil = Literal["unknown", "clean", "film", "oiled", "greased", "dry", "degreased"]
Removal = Literal["usual", "jack", "plated", "pull", "slacken", "two-step", "release"]
# What is inside, as the maker's text tells it. documents/drawing/principles.py sketches each.
Principle = Literal[
    "double-taper", "middle-ring", "single-taper", "thin-sleeve", "nut", "ring-pair", "outer-rings"
]


class Series(NamedTuple):
    maker: str
    name: str
    kind: str
    about: str = ""  # a few words that tell it from the others; the longer ones are in data/guide.toml
    # The printed symbols of the contact length, the width without screw heads, the overall length,
    # and the flange diameter or the hexagon's width across flats.
    contact: str = ""
    width: str = ""
    length: str = ""
    flange: str = ""
    hexagon: str = ""
    flanged: bool = False  # sits against the hub's face
    short_bore: bool = False  # the hub's bore must be no longer than the contact length
    sunk: bool = False  # the whole body must lie in the hub's bore
    self_centring: bool | None = None
    hub_guide: bool = False  # the hub must be centred on the shaft by a guide
    bending_over_width: bool = False  # of the design to which the bending factor 2.04 was fitted
    fits: tuple[tuple[float, str, str], ...] = ((math.inf, "h8", "H8"),)  # up to this bore: shaft, hub
    fit_note: str = ""
    roughness_um: float = 1.6
    roughness_as: Literal["Ra", "Rz"] = "Ra"
    # The Z guide's C for a hollow shaft under 1, 2, … units, and 1 beyond. None for the other catalogues.
    hollow_factors: tuple[float, ...] | None = None
    oil: Oil = "unknown"
    removal: Removal = "usual"  # where the maker says nothing
    single_taper: bool | None = None  # of an assembly, which can then draw the hub along
    principle: Principle | None = None  # None where the maker does not say
    half_turns: bool = False  # each screw is turned by no more at a time
    own_screws: bool = False  # only the maker's may replace them
    radial_runout_mm: float | None = None  # None where the maker sets no limit, either way
    axial_runout_mm: float | None = None  # else 0.002 times the radius
    twin: str = ""  # another maker's table of the same design
    also: tuple[str, ...] = ()  # other series under the same rules

    @property
    def key(self) -> str:
        return f"{self.maker} {self.name}"

    @property
    def anchor(self) -> str:
        """Its place on the page of series."""
        return f"{self.maker}-{self.name}"

    @property
    def needs_guide(self) -> bool:
        return self.in_hub_bore and (self.hub_guide or self.self_centring is False or self.kind == RING_PAIR)

    @property
    def in_hub_bore(self) -> bool:
        return self.kind in (ASSEMBLY, NUT, RING_PAIR)


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value


@cache
def records() -> dict[str, Any]:
    return tomllib.loads((DATA / "series.toml").read_text(encoding="utf-8"))


@cache
def all_series() -> dict[str, Series]:
    found = (Series(**{key: _frozen(value) for key, value in row.items()}) for row in records()["series"])
    return {series.key: series for series in found}


def known_rules(maker: str, name: str) -> Series | None:
    """The rules that hublock has for a user's series: its maker's own, or the Z guide's for Z1 to Z23."""
    standard = re.fullmatch(r"(Z\d+)[A-D]?", name.upper())
    for series in all_series().values():
        if series.key.casefold() == f"{maker} {name}".casefold():
            return series
        if standard and standard[1] in (series.name, *series.also):
            return series._replace(maker=maker, name=name, twin="")
    return None
