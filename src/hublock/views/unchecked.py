"""What a result does not cover."""

from collections.abc import Iterator

from hublock.checks.machines.wheel_shaft import WHEEL_SLOPE
from hublock.duty.machines import GEAR, LEVER, PULLEY, V_BELT
from hublock.language import N_, gettext
from hublock.selection.result import Result

_OF_MACHINE = {
    PULLEY: N_("The pulley's welds, shell and end discs; its bearings; the shaft outside the bearings."),
    GEAR: N_("The gear itself, and the bearings."),
    "sprocket": N_("The sprocket itself, and the bearings."),
    "timing-belt": N_("The timing-belt pulley itself, and the bearings."),
    V_BELT: N_("The V-belt pulley itself, and the bearings."),
    "flat-belt": N_("The flat-belt pulley itself, and the bearings."),
    LEVER: N_("The lever itself, and the bearings."),
}
_VON_MISES = N_("Von Mises stress in the hub. The hub rule bounds the hoop stress, as the makers' rules do.")
_SCATTER = N_(
    "Scatter of the pressures. The listed ones are means; with friction they vary from −20 % to +40 %."
)


def _fatigue(result: Result) -> str:
    if result.fatigue_safety is None:
        return gettext("Fatigue and fretting of shaft and hub, and the notch of a keyway or shoulder.")
    if result.shoulder_fatigue_safety is None:
        return gettext(
            "Fatigue of the shaft anywhere but at the part; fatigue of the hub and the part; fretting."
        )
    return gettext(
        "Fatigue of the shaft anywhere but at the part and the shoulder; "
        "fatigue of the hub and the part; fretting."
    )


def _stiffness(result: Result) -> Iterator[str]:
    duty, figures = result.duty, result.machine
    if figures is None or figures.deflection_mm is None:
        yield gettext("The shaft's deflection, slope and critical speed.")
        return
    if duty.machine == PULLEY:
        yield gettext("The shaft's critical speed, and its slope at the bearings.")
    elif any(check.rule == WHEEL_SLOPE for check in result.checks):
        yield gettext("The shaft's deflection and slope anywhere but at the hub, and any other load on it.")
    else:
        yield gettext("The shaft's slope; its deflection anywhere but at the hub, and any other load on it.")
    if not duty.bearing_centres:
        yield gettext("The shaft between its bearings, which adds deflection and lowers the critical speed.")
    if duty.given_moment:
        yield gettext("The deflection and slope that the given bending moment adds.")


def not_checked(result: Result, by_finite_elements: bool = False) -> list[str]:
    """What the checks leave out. Finite elements give the hub's von Mises stress, which the rules do not."""
    machine, lines = result.duty.machine, [_fatigue(result)]
    if machine:
        lines.append(gettext(_OF_MACHINE[machine]))
    lines += _stiffness(result)
    if not by_finite_elements:
        lines.append(gettext(_VON_MISES))
    rest = gettext(
        "Torque through the wall of a hub round a locking device; webs, spokes and teeth; "
        "torsional vibration; balance; corrosion."
    )
    return [*lines, gettext(_SCATTER), rest]
