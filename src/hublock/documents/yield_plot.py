"""What has yielded in a solved section, and the curve of pressure against growth."""

from typing import NamedTuple

from hublock.checks.rules import HUB
from hublock.documents.charts import axis_title, round_step
from hublock.documents.lettering import width_of
from hublock.documents.svg import ACCENT, FAINT, INK, Point, circle, points, polygon, polyline, tag, text
from hublock.fem.member import Member
from hublock.fem.model import Ring
from hublock.fem.plasticity import Yielding
from hublock.language import N_, gettext
from hublock.quantities.writing import Units, figure, filled, in_units, phrase, unit_name
from hublock.views.words import paragraph

HEIGHT = 72
SCATTER = 0.8, 1.4  # of the pressure, with friction (Tsubaki)
NEARLY = 0.97  # of the collapse pressure: the curve is drawn to half as far again as it takes to reach this
YIELDED, ELASTIC, SCATTERED = "#b5242b", "#e6ebf0", "#fdf0c2"
_SECTION = (4.0, 14.0, 66.0, 42.0)  # left, top, width, height
_CHART = (94.0, 12.0, 82.0, 44.0)


def _outline(ring: Ring) -> list[Point]:
    """The corners of the section, as z and r."""
    inner, rim, web = ring.inner / 2, ring.outer / 2, ring.web
    step = []
    if web:
        step = [(web.end, rim), (web.end, web.outer / 2), (web.start, web.outer / 2), (web.start, rim)]
    return [(0, inner), (ring.width, inner), (ring.width, rim), *step, (0, rim)]


class Placed(NamedTuple):
    """A ring's half section on the paper, with the axis below it."""

    ring: Ring
    left: float
    bottom: float
    scale: float

    def at(self, z: float, r: float) -> Point:
        return self.left + self.scale * z, self.bottom - self.scale * (r - self.ring.inner / 2)

    def corners(self) -> list[Point]:
        return [self.at(z, r) for z, r in _outline(self.ring)]

    def frame(self) -> list[str]:
        """The section's outline, with a bar along each band of pressure."""
        marks = [polygon(self.corners(), fill="none", stroke=INK, stroke_width=0.3)]
        pressed, clear = (self.ring.outer, -1.8) if self.ring.outside else (self.ring.inner, 0.6)
        for start, end in self.ring.bands:
            x, y = self.at(start, pressed / 2)
            marks.append(tag("rect", x=x, y=y + clear, width=self.scale * (end - start), height=1.2))
        return marks


def centred(ring: Ring, left: float, top: float, width: float, height: float) -> Placed:
    """The section, as large as fits in this box."""
    depth = max(r for _, r in _outline(ring)) - ring.inner / 2
    scale = min(width / ring.width, height / depth)
    return Placed(ring, left + (width - scale * ring.width) / 2, top + (height + scale * depth) / 2, scale)


def _zone(section: Placed, found: Yielding) -> list[str]:
    patches = "".join(
        f"M{points(map(section.at, (z, far_z, far_z, z), (r, r, far_r, far_r)))}Z"
        for r, z, far_r, far_z in found.zone.tolist()
    )
    marks = [polygon(section.corners(), fill=ELASTIC)]
    if patches:
        marks.append(tag("path", d=patches, fill=YIELDED, stroke=YIELDED, stroke_width=0.08))
    return marks + section.frame()


def _ticks(most: float, kind: str, units: Units) -> list[tuple[float, str]]:
    """Values with their labels: from 0, in at most six round steps."""
    shown = in_units(most, kind, units)
    step = round_step(shown / 6)
    ticks = (step * index for index in range(int(shown / step) + 1))
    return [(tick / in_units(1, kind, units), figure(tick)) for tick in ticks]


def _drawn_curve(found: Yielding) -> list[Point]:
    """Growth and pressure, with the point of the load itself, and without most of the plateau."""
    solved = [*found.curve, found.loaded] if found.loaded else found.curve
    curve = sorted((abs(growth), max(pressure, 0.0)) for growth, pressure in solved)
    knee = next(growth for growth, pressure in curve if pressure >= NEARLY * found.collapse)
    end = 1.5 * max(knee, abs(found.loaded.growth) if found.loaded else 0)
    last = sum(growth < end for growth, _ in curve)
    if last in (0, len(curve)):
        return curve
    (before, low), (after, high) = curve[last - 1 : last + 1]
    return [*curve[:last], (end, low + (high - low) * (end - before) / (after - before))]


def _curve(member: Member, found: Yielding, units: Units) -> list[str]:
    left, top, width, height = _CHART
    pressure, curve = member.ring.pressure, _drawn_curve(found)
    widest, highest = curve[-1][0], 1.12 * max(found.collapse, SCATTER[1] * pressure)

    def at(growth: float, load: float) -> Point:
        return left + width * growth / widest, top + height * (1 - load / highest)

    def line(*ends: Point, stroke: str = INK, width: float = 0.25, dashes: str | None = None) -> str:
        return polyline((at(*end) for end in ends), stroke, width, dashes)

    low, high = (at(0, share * pressure)[1] for share in SCATTER)
    marks = [tag("rect", x=left, y=high, width=width, height=low - high, fill=SCATTERED)]
    for load, label in _ticks(highest, "pressure", units):
        marks.append(line((0, load), (widest, load), stroke=FAINT, width=0.1))
        marks.append(text(label, left - 1.2, at(0, load)[1] + 1, 2.6, "end"))
    for growth, label in _ticks(widest, "length", units):
        marks.append(line((growth, 0), (growth, highest), stroke=FAINT, width=0.1))
        marks.append(text(label, at(growth, 0)[0], top + height + 3.6, 2.6, "middle"))
    marks.append(line((0, highest), (0, 0), (widest, 0)))
    marks.append(line((0, pressure), (widest, pressure), dashes="1.2 0.8"))
    marks.append(line(*curve, stroke=ACCENT, width=0.6))
    if found.loaded and found.lasting:
        loaded = abs(found.loaded.growth), pressure
        marks.append(line(loaded, (abs(found.lasting.seat), 0), stroke=ACCENT, dashes="0.4 0.6"))
        marks.append(circle(at(*loaded), 0.9, fill=ACCENT))
    change = gettext("Shrinkage of the seat") if member.ring.outside else gettext("Growth of the bore")
    collapse = phrase("Yields through at {pressure:pressure-}", pressure=found.collapse).text(units)
    across = axis_title(change, unit_name("length", units))
    up = axis_title(gettext("Pressure"), unit_name("pressure", units))
    return [
        *marks,
        text(collapse, left + width, top - 1.5, 2.8, "end", fill=ACCENT),
        text(across, left + width / 2, top + height + 7.6, 2.8, "middle"),
        text(up, left - 13, top + height / 2, 2.8, "middle", True),
    ]


def yield_panel(member: Member, found: Yielding, units: Units) -> list[str]:
    grade, zone = member.case.grade, gettext("Nothing yields.")
    if len(found.zone):
        zone = (
            gettext("Red: what has yielded.")
            if found.loaded
            else gettext("Red: what has yielded at collapse.")
        )
    title = gettext("The hub with plasticity") if member.name == HUB else gettext("The shaft with plasticity")
    if not grade.given:
        title = filled("{value}, in {material}", value=title, material=grade.name)
    words = N_("Dashed: the {pressure:pressure} applied. Yellow: its scatter, −20 % to +40 %.")
    legend = phrase(words, pressure=member.ring.pressure).text(units)
    if found.loaded:
        # Translators: the line along which the pressure is taken off again.
        legend = paragraph([legend, gettext("Dotted: release.")])
    in_one_row = width_of(zone + legend, 2.8) < 172
    return [
        text(title, 4, 6.5, 4, room=172, font_weight="bold"),
        *_zone(centred(member.ring, *_SECTION), found),
        *_curve(member, found, units),
        text(zone, 4, 69 if in_one_row else 63.6, 2.8, room=90),
        text(legend, 176, 69, 2.8, "end", room=172),
    ]
