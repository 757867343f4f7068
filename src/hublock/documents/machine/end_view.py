"""A machine from the end of its shaft: its diameters, and the belt or the forces on its rim."""

import math

from hublock.documents.lettering import width_of
from hublock.documents.machine import marks
from hublock.documents.machine.layout import diameters
from hublock.documents.machine.subject import Label, Subject
from hublock.documents.svg import Point, circle, picture, polygon, polyline
from hublock.duty.machines import GEAR, LEVER, PULLEY, USUAL_PRESSURE_ANGLE, USUAL_WRAP
from hublock.language import gettext, pgettext
from hublock.mechanics.belt import rim_force
from hublock.mechanics.gear import separating_force
from hublock.quantities.writing import filled, show
from hublock.views.parts import sentence

WIDTH = 300
_X, _Y, _RADIUS, _ARROW = 150.0, 104.0, 60.0, 42.0
_LEVER = 112.0  # its length, where the hub leaves the room
_LIST = 218  # where the list of sizes begins
_VALUES = 95  # the least width that its names leave for the values


def _circle(radius: float, known: object, fill: str) -> str:
    return circle((_X, _Y), radius, **marks.outline(known, fill))


def _on_circle(degrees: float, radius: float) -> Point:
    """Clockwise from the top."""
    return _X + radius * math.sin(math.radians(degrees)), _Y - radius * math.cos(math.radians(degrees))


def _stacked(label: Label, x: float, y: float, anchor: str = "middle") -> str:
    """Within the picture, however long its name."""
    room = {"start": WIDTH - x, "end": x, "middle": 2 * min(x, WIDTH - x)}[anchor]
    return marks.stacked(label, x, y, anchor, room)


def _belt(subject: Subject, radius: float) -> list[str]:
    """It lies over the top, so that it pulls the same way as in the side view."""
    half = subject.given.get("wrap", USUAL_WRAP) / 2
    arc = [_on_circle(half * step / 30, radius) for step in range(-30, 31)]
    drawn = [polyline(arc, marks.LOAD, 3, None if "wrap" in subject.given else "5 3")]
    # Translators: the angle over which the belt lies on the pulley.
    wrap = subject.label(pgettext("in a sketch", "wrap"), "wrap")
    drawn.append(
        marks.beside(wrap, _X, 30) if wrap.value else _stacked(Label(gettext("wrap not given")), _X, 30)
    )
    length = _ARROW
    if half > 90:  # the two sides close in, and must stop before they cross
        length = min(length, 0.8 * radius * math.tan(math.radians(180 - half)))
    figures = subject.figures
    tight = subject.label("T1", "tight_tension", figures.tight_tension_N if figures else None)
    slack = subject.label("T2", "slack_tension", figures.slack_tension_N if figures else None)
    for side, label, anchor in (-1, tight, "end"), (1, slack, "start"):
        x, y = _on_circle(side * half, radius)
        tip = x + side * length * math.cos(math.radians(half)), y + length * math.sin(math.radians(half))
        drawn += [marks.arrow((x, y), tip), _stacked(label, tip[0] + side * 12, tip[1] + 10, anchor)]
    return drawn


def _tooth_forces(subject: Subject, radius: float) -> list[str]:
    tangential = separating = None
    if subject.figures:
        tangential = rim_force(subject.figures.torque_Nm, subject.given["pitch_diameter"])
        pressure = subject.given.get("pressure_angle", USUAL_PRESSURE_ANGLE)
        separating = separating_force(tangential, pressure, subject.given.get("helix_angle", 0))
    top = _Y - radius
    return [
        marks.arrow((_X, top), (_X + _ARROW + 10, top)),
        _stacked(
            subject.force(pgettext("in a sketch", "tangential"), tangential),
            _X + _ARROW + 16,
            top - 12,
            "start",
        ),
        marks.arrow((_X, top - 36), (_X, top)),
        _stacked(subject.force(pgettext("in a sketch", "radial"), separating), _X - 10, top - 26, "end"),
    ]


def _one_force(subject: Subject, radius: float) -> list[str]:
    """At a lever's end. Of a chain or belt only the whole pull is known, and that acts on the shaft."""
    force = subject.own_force
    if subject.machine == LEVER:
        x = _X + radius
        arrow, label = (
            marks.arrow((x, _Y - _ARROW), (x, _Y)),
            subject.force(pgettext("in a sketch", "force"), force),
        )
        return [arrow, _stacked(label, x, _Y - 66)]
    tip, label = _Y + radius + 28, subject.force(pgettext("in a sketch", "pull"), force)
    return [marks.arrow((_X, _Y), (_X, tip)), _stacked(label, _X + 10, tip - 10, "start")]


def _weight(subject: Subject, radius: float) -> list[str]:
    """It acts through the centre, where it shares the arrow of a chain's or belt's pull."""
    tip = _Y + radius + 28
    label = _stacked(subject.label(pgettext("in a sketch", "weight"), "weight"), _X - 10, tip - 10, "end")
    return [marks.arrow((_X, _Y), (_X, tip)), label] if subject.machine in (GEAR, LEVER) else [label]


def _sizes(subject: Subject) -> list[Label]:
    pitch = subject.given.get("pitch_diameter")
    # Translators: a conveyor's drum.
    rim = (
        pgettext("in a sketch", "pulley")
        if subject.machine == PULLEY
        else pgettext("of a gear, sprocket or belt pulley", "pitch circle")
    )
    sizes = [subject.diameter(rim, "pitch_diameter")]
    if subject.machine == LEVER and pitch:
        sizes = [
            Label(
                pgettext("in a sketch", "length"), show(pitch / 2, "length", subject.units), worked_out=True
            )
        ]
    sizes += [
        subject.diameter(gettext("root circle"), "root_diameter"),
        subject.diameter(gettext("shell bore"), "shell_bore"),
        subject.label(gettext("disc thickness"), "disc_thickness"),
        subject.diameter(pgettext("in a sketch", "hub"), "hub_od"),
        subject.diameter(gettext("shaft bore"), "shaft_bore"),
        subject.label(gettext("helix angle"), "helix_angle"),
        subject.force(gettext("axial force"), subject.figures.thrust_N if subject.figures else None),
    ]
    if subject.machine == PULLEY:
        sizes += [
            subject.label(pgettext("in a sketch", "weight"), "weight"),
            subject.label(gettext("effective tension"), "effective_tension"),
            subject.label(gettext("belt load"), "resultant"),
            subject.label(gettext("T1 at starting"), "start_tight_tension"),
            subject.label(gettext("T2 at starting"), "start_slack_tension"),
        ]
    return [size for size in sizes if size.value]


def end_view(subject: Subject) -> str:
    given, sizes = subject.given, diameters(subject)
    scale = 2 * _RADIUS / max(sizes)
    if subject.machine == LEVER:
        scale = 2 * min(_LEVER / sizes.pitch, _RADIUS / max(sizes.hub, sizes.shaft))
    radius, hub = scale * sizes.pitch / 2, scale * sizes.hub / 2
    if subject.machine == LEVER:
        arm = [(_X, _Y - 0.8 * hub), (_X + radius, _Y - 2), (_X + radius, _Y + 2), (_X, _Y + 0.8 * hub)]
        drawn = [polygon(arm, **marks.outline("pitch_diameter" in given, marks.RIM))]
    else:
        drawn = [_circle(radius, "pitch_diameter" in given, marks.RIM)]
    if bore := subject.below("shell_bore", sizes.pitch):
        drawn.append(_circle(scale * bore / 2, True, "white"))
    if root := subject.below("root_diameter", sizes.pitch):
        drawn.append(_circle(scale * root / 2, True, marks.RIM))
    drawn.append(_circle(hub, "hub_od" in given, marks.HUB))
    drawn.append(_circle(scale * sizes.shaft / 2, subject.shaft, marks.SHAFT))
    if bore := subject.below("shaft_bore", sizes.shaft):
        drawn.append(_circle(scale * bore / 2, True, "white"))
    if subject.machine == PULLEY:
        drawn += _belt(subject, _RADIUS + 2)
    elif subject.machine == GEAR:
        drawn += _tooth_forces(subject, radius)
    else:
        drawn += _one_force(subject, radius)
    if subject.machine != PULLEY and given.get("weight"):
        drawn += _weight(subject, hub if subject.machine == LEVER else radius)
    listed = _sizes(subject)
    longest = max((width_of(size.name, marks.SIZE) for size in listed), default=0)
    middle = min(max(_X, longest + 3), WIDTH - _VALUES)
    drawn += [marks.beside(size, middle, _LIST + marks.LINE * row) for row, size in enumerate(listed)]
    height = _LIST + marks.LINE * len(listed) - 8
    return picture(drawn, WIDTH, height, filled("{machine}, from the end", machine=sentence(subject.name)))
