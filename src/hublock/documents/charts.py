"""Two charts of a result: torque against thrust, and hub diameter against hub width."""

import math
from typing import NamedTuple

from hublock.documents.svg import ACCENT, FAINT, INK, Point, circle, picture, polygon, polyline, tag, text
from hublock.language import gettext, pgettext
from hublock.quantities.writing import Units, figure, filled, in_units, unit_name
from hublock.selection.curves import Curve, HubRange, hub_by_width, load_limit
from hublock.selection.result import Result

WIDTH, HEIGHT = 420, 290
_LEFT, _RIGHT, _TOP, _BOTTOM = 68, 402, 14, 244
_ACROSS, _UP = (_LEFT, _RIGHT), (_BOTTOM, _TOP)
HOLDS, AMPLY, AMPLE_EDGE = "#e2f1e7", "#b9dfc6", "#1d6b3a"


class Axis(NamedTuple):
    title: str
    ticks: list[float]  # as they are labelled
    factor: float  # from base units to those
    ends: tuple[float, float]  # the places of the first tick and the last

    def place(self, value: float) -> float:
        share = (value * self.factor - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return self.ends[0] + share * (self.ends[1] - self.ends[0])

    def labels(self) -> list[tuple[float, str]]:
        """The place of each tick, and its figure."""
        return [(self.place(tick / self.factor), figure(tick).replace("-", "−")) for tick in self.ticks]


class Plot(NamedTuple):
    across: Axis
    up: Axis

    def at(self, point: Point) -> Point:
        return self.across.place(point[0]), self.up.place(point[1])


class Region(NamedTuple):
    """Where the connection holds: a curve, and the points that close it."""

    curve: Curve
    closing: Curve
    fill: str = HOLDS
    stroke: str = ACCENT
    label: str = ""
    label_shift: float = 0  # from the curve's end, downwards


def round_step(least: float) -> float:
    """The smallest of 1, 2 or 5 times a power of ten that is no less than this."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(size * power for size in (1, 2, 5, 10) if size * power >= least)


def axis_title(quantity: str, unit: str) -> str:
    # Translators: the title of a chart's axis, such as 'Torque, N·m'.
    return filled("{quantity}, {unit}", quantity=quantity, unit=unit)


def axis(name: str, kind: str, low: float, high: float, units: Units, ends: tuple[float, float]) -> Axis:
    factor, unit = in_units(1, kind, units), unit_name(kind, units)
    if high * factor >= 20_000:
        factor, unit = factor / 1000, f"k{unit}" if units == "mm" else f"1000 {unit}"
    step = round_step((high - low) * factor / 5)
    first, last = math.floor(low * factor / step), math.ceil(high * factor / step)
    return Axis(axis_title(name, unit), [step * index for index in range(first, last + 1)], factor, ends)


def _chart(title: str, across: Axis, up: Axis, regions: list[Region], dot: tuple[Point, str] | None) -> str:
    at = Plot(across, up).at
    marks = [polygon(map(at, region.curve + region.closing), fill=region.fill) for region in regions]
    for x, label in across.labels():
        marks.append(tag("line", x1=x, x2=x, y1=_TOP, y2=_BOTTOM, stroke=FAINT))
        marks.append(text(label, x, _BOTTOM + 17, 13, "middle"))
    for y, label in up.labels():
        marks.append(tag("line", x1=_LEFT, x2=_RIGHT, y1=y, y2=y, stroke=FAINT))
        marks.append(text(label, _LEFT - 7, y + 4, 13, "end"))
    for region in regions:
        marks.append(polyline(map(at, region.curve), region.stroke, 2.5))
        x, y = at(region.curve[-1])
        if region.label:
            marks.append(text(region.label, x - 4, y + region.label_shift, 13, "end"))
    marks.append(text(across.title, (_LEFT + _RIGHT) / 2, HEIGHT - 8, 13, "middle"))
    marks.append(text(up.title, 14, (_TOP + _BOTTOM) / 2, 13, "middle", upright=True, room=_BOTTOM + _TOP))
    if dot:
        (x, y), label = at(dot[0]), dot[1]
        beside, anchor = (-10, "end") if x > (_LEFT + _RIGHT) / 2 else (10, "start")
        below = 16 if y < _BOTTOM - 24 else -8
        marks.append(circle((x, y), 5.5, fill=INK, stroke="white", stroke_width=1.5))
        marks.append(text(label, x + beside, y + below, 13, anchor, room=WIDTH / 2 - 30, font_weight="bold"))
    return picture(marks, WIDTH, HEIGHT, title)


def load_chart(result: Result, units: Units) -> str | None:
    curve, duty = load_limit(result), (result.design_thrust_N, result.design_torque_Nm)
    if not curve:
        return None
    across = axis(gettext("Thrust"), "force", 0, 1.05 * max(curve[-1][0], duty[0]), units, _ACROSS)
    up = axis(gettext("Torque"), "torque", 0, 1.05 * max(curve[0][1], duty[1]), units, _UP)
    dot = (duty, gettext("design load")) if any(duty) else None
    return _chart(gettext("Torque against thrust"), across, up, [Region(curve, [(0, 0)])], dot)


def hub_chart(result: Result, units: Units) -> str | None:
    ranges, duty = hub_by_width(result), result.duty
    curve = [(hub.width, hub.least) for hub in ranges]
    if len(curve) < 2:
        return None
    dot = ((duty.hub_width, duty.hub_od), gettext("given hub")) if duty.hub_width and duty.hub_od else None
    ample = [hub for hub in ranges if hub.advised]
    advised = [(hub.width, hub.advised) for hub in ranges if hub.advised]
    widths, hubs = zip(*curve, *advised, *([dot[0]] if dot else []), strict=True)
    across = axis(gettext("Hub width"), "length", min(widths), max(widths), units, _ACROSS)
    least = min(result.part.outer_mm, *hubs)
    up = axis(gettext("Hub outside diameter"), "length", least, 1.08 * max(hubs), units, _UP)
    top = up.ticks[-1] / up.factor

    def upper(within: list[HubRange]) -> Curve:
        return [(hub.width, min(hub.most, top)) for hub in reversed(within)]

    regions = [Region(curve, upper(ranges), label=pgettext("hub diameter", "smallest"), label_shift=17)]
    if len(advised) > 1:
        regions.append(
            Region(advised, upper(ample), AMPLY, AMPLE_EDGE, pgettext("hub diameter", "advised"), -8)
        )
    return _chart(gettext("Hub diameter against hub width"), across, up, regions, dot)
