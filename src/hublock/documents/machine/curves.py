"""Charts of a shaft's moment and deflection along its length."""

from hublock.documents.charts import Axis, Plot, axis
from hublock.documents.machine import marks
from hublock.documents.svg import ACCENT, FAINT, INK, Point, circle, line, picture, polyline, text
from hublock.language import N_, gettext
from hublock.mechanics.beam import moment_at
from hublock.quantities.writing import Units, phrase
from hublock.views.shaft_line import ShaftLine

WIDTH, HEIGHT = 420, 236
_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 402, 47, 180
_LIMIT = "#a8221b"
_BESIDE_HUB = 30  # how far a limit that holds at the hub alone is drawn to each side of it


def _along(shaft: ShaftLine, units: Units) -> Axis:
    first, last = shaft.moments[0].at, shaft.moments[-1].at
    return axis(gettext("From the bearing"), "length", first, last, units, (_LEFT, _RIGHT))


def _grid(plot: Plot) -> list[str]:
    drawn = []
    for x, label in plot.across.labels():
        drawn.append(line((x, _TOP), (x, _BOTTOM), FAINT, 1))
        drawn.append(text(label, x, _BOTTOM + 28, marks.SIZE, "middle"))
    for y, label in plot.up.labels():
        drawn.append(line((_LEFT, y), (_RIGHT, y), FAINT, 1))
        drawn.append(text(label, _LEFT - 10, y + 4, marks.SIZE, "end"))
    return [*drawn, text(plot.across.title, (_LEFT + _RIGHT) / 2, HEIGHT - 8, marks.SIZE, "middle")]


def _chart(plot: Plot, shaft: ShaftLine, curve: list[Point], stated: Point, words: str) -> list[str]:
    """The stated figure stands above the grid, where no curve can run through it."""
    drawn = [*_grid(plot), text(plot.up.title, 2, 14, marks.SIZE, room=WIDTH / 2, font_weight="bold")]
    drawn.append(line(plot.at((curve[0][0], 0)), plot.at((curve[-1][0], 0)), INK, 1))
    for x in map(plot.across.place, shaft.hubs):
        drawn.append(line((x, _TOP), (x, _BOTTOM), marks.GREY, 1.2, "2 3"))
    drawn += [marks.bearing(*plot.at((at, 0))) for at in shaft.bearings]
    drawn.append(polyline(map(plot.at, curve), ACCENT, 2.5))
    x, y = plot.at(stated)
    drawn.append(line((x, _TOP - 6), (x, y), INK, marks.THIN))
    drawn.append(circle((x, y), 4.5, fill=INK, stroke="white", stroke_width=1.5))
    return [*drawn, marks.on_white(words, x, _TOP - 12, WIDTH)]


def moment_chart(shaft: ShaftLine, units: Units) -> str:
    largest = max(corner.moment for corner in shaft.moments)
    up = axis(gettext("Bending moment"), "torque", 0, 1.05 * largest, units, (_BOTTOM, _TOP))
    plot = Plot(_along(shaft, units), up)
    moment = moment_at(shaft.moments, shaft.checked_at)
    where = N_("{moment:torque} at the seat") if shaft.checked_at else N_("{moment:torque} at the bearing")
    words = phrase(where, moment=moment).text(units)
    drawn = _chart(plot, shaft, list(shaft.moments), (shaft.checked_at, moment), words)
    return picture(drawn, WIDTH, HEIGHT, gettext("Bending moment along the shaft"))


def deflection_chart(shaft: ShaftLine, units: Units) -> str:
    curve, limit = [(station.at, station.deflection) for station in shaft.stations], shaft.deflection_limit
    deflections = [round(deflection, 12) for _, deflection in curve]
    largest = max(*deflections, limit)
    down = axis(gettext("Deflection"), "length", min(deflections), 1.05 * largest, units, (_TOP, _BOTTOM))
    plot = Plot(_along(shaft, units), down)  # so that the shaft is seen to sag
    deflection = dict(curve)[shaft.deflection_at]
    at_hub = shaft.deflection_at in shaft.hubs
    where = N_("{sag:deflection} at the hub") if at_hub else N_("{sag:deflection} at mid-span")
    words = phrase(where, sag=deflection).text(units)
    drawn = _chart(plot, shaft, curve, (shaft.deflection_at, deflection), words)
    x, y = plot.at((shaft.deflection_at, limit))
    if at_hub:
        start, end = max(x - _BESIDE_HUB, _LEFT), min(x + _BESIDE_HUB, _RIGHT)
    else:
        start, end = map(plot.across.place, shaft.bearings)
    drawn.append(line((start, y), (end, y), _LIMIT, 1.5, "7 4"))
    drawn.append(line((_RIGHT - 29, 10), (_RIGHT, 10), _LIMIT, 1.5, "7 4"))
    label = phrase("limit {limit:deflection}", limit=limit).text(units)
    drawn.append(text(label, _RIGHT - 35, 14, marks.SIZE, "end", room=_RIGHT - 45 - WIDTH / 2, fill=_LIMIT))
    return picture(drawn, WIDTH, HEIGHT, gettext("Deflection along the shaft"))
