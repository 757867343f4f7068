"""The corrections that follow from a rule, for the built-in tables and for users' own."""

from typing import Any

from hublock.catalogue.part import Erratum, Part
from hublock.catalogue.series import Series
from hublock.language import N_
from hublock.quantities.writing import in_english, phrase

Figures = dict[str, Any]  # the fields of a Part, while it is being made

HIGHEST_TORQUE_RATIO = 1.15
PRINTINGS_AGREE = 0.03
_SAFER = {"torque_Nm": -1, "thrust_N": -1, "shaft_pressure_MPa": 1, "hub_pressure_MPa": 1}  # lower, or higher
_TO_THE_SAFER = {
    -1: N_("The maker's inch page differs; its lower rating is used."),
    1: N_("The maker's inch page differs; its higher pressure is used."),
}
# A pressure that may be missing, the side on which it is then given, and what is said of that.
_DERIVED = (
    ("hub_pressure_MPa", "shaft", N_("Not printed. Derived from the shaft pressure, by ps·d = ph·D.")),
    ("shaft_pressure_MPa", "hub", N_("Not printed. Derived from the hub pressure, by ps·d = ph·D.")),
)


def to_digits(ratio: float, digits: int = 3) -> float:
    """A ratio as a reason or a finding states it.

    >>> to_digits(1.23456), to_digits(0.04567, 2)
    (1.23, 0.046)
    """
    return float(f"{ratio:.{digits}g}")


def correct(figures: Figures, field: str, used: float, reason: str) -> None:
    figures["errata"] = (*figures.get("errata", ()), Erratum(field, figures.get(field), used, reason))
    figures[field] = used


def merge_printings(figures: Figures, second: Figures) -> None:
    """Where a maker's two printings of a part differ, take the lower rating and the higher pressure."""
    for field, sign in _SAFER.items():
        if field in figures and sign * (second[field] / figures[field] - 1) > PRINTINGS_AGREE:
            correct(figures, field, second[field], _TO_THE_SAFER[sign])
    if "hub_pressure_MPa" not in figures and second["hub_pressure_MPa"] > _balancing(figures, "shaft"):
        reason = N_(
            "Printed on the maker's inch page only, where it is higher than the shaft pressure implies."
        )
        correct(figures, "hub_pressure_MPa", second["hub_pressure_MPa"], reason)
    if figures.get("screw_count") != second.get("screw_count"):
        words = N_("The maker's inch page gives {count} screws. Tighten as many as the part has.")
        reason = in_english(phrase(words, count=second["screw_count"]))
        correct(figures, "screw_count", figures["screw_count"], reason)
    figures["errata"] = (*figures.get("errata", ()), *second.get("errata", ()))


def _balancing(figures: Figures, side: str) -> float:
    """The pressure on the other side, from ps·d = ph·D."""
    ratio = figures["bore_mm"] / figures["outer_mm"]
    return float(figures[f"{side}_pressure_MPa"] * (ratio if side == "shaft" else 1 / ratio))


def finished(figures: Figures, rules: Series) -> Part:
    """Derive a missing pressure, hold the torque to what the thrust supports, and make the part."""
    if rules.in_hub_bore:
        for field, given, reason in _DERIVED:
            if field not in figures:
                correct(figures, field, _balancing(figures, given), reason)
    supported = figures["thrust_N"] * figures["shaft_mm"] / 2000
    if figures["torque_Nm"] > HIGHEST_TORQUE_RATIO * supported:
        words = N_("The torque is {times} times what the rated thrust supports, so Ft·d/2 is used.")
        reason = in_english(phrase(words, times=to_digits(figures["torque_Nm"] / supported)))
        correct(figures, "torque_Nm", supported, reason)
    return Part(rules=rules, **figures)
