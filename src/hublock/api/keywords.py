"""The keywords of the Python functions, typed so that an editor completes and checks them.

A test holds them to the fields of `Asked` in duty/asked.py, which also has their meanings.
"""

from collections.abc import Iterable
from os import PathLike
from typing import Literal, TypedDict

from hublock.catalogue.index import Catalogue
from hublock.quantities.writing import Units
from hublock.selection.filters import Names

Quantity = float | str | None  # text with a unit; or a number in mm, N·m, kW, rpm, N, MPa, °C, m/s or degrees
File = str | PathLike[str]
Files = File | Iterable[File] | Catalogue | None


class Reading(TypedDict, total=False):
    units: Units  # what people read; under "inch", a bare length in text is inches
    lang: str | None  # the language of the sentences, such as "de" or "zh"


class Context(Reading, total=False):
    catalogue: Files  # your own, beside the built-in parts


class HubKeywords(Reading, total=False):
    hub_material: str | None
    hub_od: Quantity
    hub_width: Quantity
    hub_holes: Quantity
    flush: bool
    hub_yield: Quantity
    hub_tensile: Quantity
    count: int | str | None
    safety_factor: Quantity
    method: Literal["recommended", "printed"] | None


class DutyKeywords(HubKeywords, Context, total=False):
    shaft: Quantity
    torque: Quantity
    power: Quantity
    speed: Quantity
    ratio: Quantity
    thrust: Quantity
    radial: Quantity
    bending: Quantity
    shaft_bending: Quantity
    service_factor: Quantity
    load: Literal["steady", "moderate", "heavy"] | None
    reversing: bool
    peak_torque: Quantity
    peak_factor: Quantity
    peaks: Literal["frequent", "rare"] | None
    machine: Literal["pulley", "gear", "sprocket", "timing-belt", "v-belt", "flat-belt", "lever"] | None
    pitch_diameter: Quantity
    root_diameter: Quantity
    belt_speed: Quantity
    tight_tension: Quantity
    slack_tension: Quantity
    effective_tension: Quantity
    resultant: Quantity
    start_tight_tension: Quantity
    start_slack_tension: Quantity
    wrap: Quantity
    lagging: Literal["bare", "rubber", "ceramic"] | None
    belt_friction: Quantity
    bearing_centres: Quantity
    hub_centres: Quantity
    weight: Quantity
    disc_thickness: Quantity
    shell_bore: Quantity
    journal: Quantity
    journal_length: Quantity
    shoulder_radius: Quantity
    drive_load: Quantity
    overhang: Quantity
    position: Quantity
    load_offset: Quantity
    helix_angle: Quantity
    pressure_angle: Quantity
    slope_limit: Quantity
    deflection_limit: Quantity
    guided: bool
    shaft_material: str | None
    shaft_bore: Quantity
    keyway: bool
    shaft_end: bool
    shaft_yield: Quantity
    shaft_tensile: Quantity
    notch_factor: Quantity
    temperature: Quantity
    tightening: Quantity
    screw_torque: Quantity
    clamp_force: Quantity
    flange: Literal["F", "H"] | None


class FilterKeywords(Context, total=False):
    maker: Names
    series: Names
    kind: Names
    in_stock: bool
    self_centring: bool


class SearchKeywords(DutyKeywords, FilterKeywords, total=False):
    pass


class StressKeywords(DutyKeywords, total=False):
    offset: Quantity
    web_od: Quantity
    web_width: Quantity
    web_offset: Quantity
