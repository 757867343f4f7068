"""From one row of a user's catalogue to a part."""

import math
import re
from typing import Any

from hublock.catalogue.corrections import Figures, correct, finished
from hublock.catalogue.part import Part
from hublock.catalogue.series import (
    ASSEMBLY,
    COUPLING,
    KINDS,
    NUT,
    RING_PAIR,
    SHRINK_DISC,
    Series,
    known_rules,
)
from hublock.errors import InputError
from hublock.language import N_, gettext
from hublock.lists.catalogues.columns import FIELDS
from hublock.mechanics.rings import FRICTION
from hublock.quantities.units import INCH, plain
from hublock.quantities.writing import either, filled, parted_by_commas
from hublock.tables.words import key

_OTHER_NAMES = {
    ASSEMBLY: ("spannsatz", "胀套", "胀紧套"),
    NUT: ("bushing", "spannbuchse"),
    RING_PAIR: ("spannelement",),
    SHRINK_DISC: ("schrumpfscheibe", "锁紧盘"),
    COUPLING: ("kupplung", "联轴器"),
}
_KINDS = {key(name): kind for kind, title in KINDS.items() for name in (kind, title, *_OTHER_NAMES[kind])}
_SCREWS = re.compile(
    r"(?:(?P<count>\d{1,3})(?: ?[x×*-] ?| |(?=M)|$))?"
    r"(?:M ?(?P<metric>\d{1,2}(?:[.,]\d)?)(?: ?[x×*] ?(?P<last>\d{1,3}))?"
    r'|(?P<inch>(?P<above>\d{1,2})/(?P<below>[1-9]\d?)"?(?:-\d\d?)?(?: ?UN[CF])?)'
    r'(?: ?[x×] ?[\d./ -]{1,8}"?)?)?',
    re.IGNORECASE,
)
DISC_FRICTION = 0.15  # degreased; the higher figure gives the lower, and so safer, pressure


def _rules(values: dict[str, Any]) -> Series:
    standard = re.match(r"(Z\d+[A-D]?)[- ]", values["id"], re.IGNORECASE)
    name = values.pop("series", standard[1].upper() if standard else "own")
    maker = values.pop("maker", "Z" if known_rules("", name) else "own")
    given_kind = values.pop("kind", None)
    kind = given_kind and _KINDS.get(key(given_kind))
    if given_kind and not kind:
        cause = filled(
            "'{text}' is not one of {choices}", text=given_kind[:40], choices=parted_by_commas(KINDS)
        )
        raise InputError("kind", cause)
    rules = known_rules(maker, name) or Series(maker, name, kind or ASSEMBLY, flanged=kind == NUT)
    if kind and kind != rules.kind:
        machining = {rule: getattr(rules, rule) for rule in ("fits", "roughness_um", "roughness_as")}
        rules = Series(maker, name, kind, flanged=kind == NUT, **machining)
    if rules.kind == SHRINK_DISC:
        rules = rules._replace(oil="degreased")
    flags = {flag: values.pop(flag) for flag in ("self_centring", "flanged") if flag in values}
    return rules._replace(**flags)


def miswritten(name: str, text: str, example: str) -> InputError:
    return InputError(
        name, filled("cannot use '{text}'; write it like {example}", text=text[:40], example=example)
    )


def _read_screws(figures: Figures) -> None:
    """Read the screws from 12xM8, M8x12 as CAPT writes it, M8, 12 or 12 x 5/16-18.

    The last figure is a length after a count, beside one, or in a column of sizes.
    """
    for name in "screws", "screw_size":
        text = figures.pop(name, None)
        if not text:
            continue
        match = _SCREWS.fullmatch(plain(text)[:40])
        if not match or not int(match["count"] or match["last"] or 1):
            raise miswritten(name, text, "12xM8")
        if match["metric"]:
            figures["screw_size_mm"] = float(match["metric"].replace(",", "."))
        elif match["inch"]:
            figures["inch_thread"] = match["inch"]
            figures["screw_size_mm"] = INCH * int(match["above"]) / int(match["below"])
        if count := match["count"] or (match["last"] if name == "screws" else None):
            figures.setdefault("screw_count", int(count))


def _place_lengths(figures: Figures, lengths: list[float], by_friction: float | None) -> None:
    """Name the lengths that makers call L, L1, B and so on, each in their own way.

    The contact length is the one that gives the usual friction; the longest is the overall length.
    """
    if lengths and by_friction:
        nearest = min(lengths, key=lambda length: abs(math.log(length / by_friction)))
        figures.setdefault("contact_length_mm", nearest)
    elif lengths:
        figures.setdefault("contact_length_mm", min(lengths))
    longer = sorted(length for length in lengths if length > figures.get("contact_length_mm", 0))
    if longer:
        figures.setdefault("length_mm", max(longer[-1], figures.get("width_mm", 0)))
        figures.setdefault("width_mm", min(longer[-2:][0], figures["length_mm"]))


def _length_by_friction(figures: Figures) -> float | None:
    bore, shaft = figures["bore_mm"], figures["shaft_mm"]
    from_hub = figures.get("hub_pressure_MPa", 0) * figures["outer_mm"] / bore
    pressure = figures.get("shaft_pressure_MPa") or from_hub
    return float(figures["thrust_N"] / (FRICTION * math.pi * shaft * pressure)) if pressure else None


def _name_and_kind(figures: Figures) -> None:
    """Name a part that has no number by its size, and tell a shrink disc by its two diameters."""
    bore, shaft = figures.get("bore_mm"), figures.get("shaft_mm")
    if "id" not in figures and (bore or shaft) and "outer_mm" in figures:
        figures["id"] = f"{figures.get('series', '')} {bore or shaft:g}x{figures['outer_mm']:g}".strip()
    if bore and shaft and shaft < bore:
        figures.setdefault("kind", SHRINK_DISC)


def _require(figures: Figures, *names: str) -> None:
    if not figures.keys() & set(names):
        labels = either([f"'{gettext(FIELDS[name].label)}'" for name in names])
        raise InputError(names[0], filled("a value is needed for {labels}", labels=labels))


def make_part(figures: Figures, source: str) -> Part:
    _name_and_kind(figures)
    _require(figures, "id")
    rules = _rules(figures)
    _require(figures, *(("bore_mm",) if rules.kind == SHRINK_DISC else ("bore_mm", "shaft_mm")))
    _require(figures, "outer_mm")
    _require(figures, "torque_Nm")
    if rules.in_hub_bore:
        _require(figures, "shaft_pressure_MPa", "hub_pressure_MPa")
    if rules.kind == SHRINK_DISC:
        _require(figures, "shaft_mm")
    bore = figures["bore_mm"] = figures.get("bore_mm") or figures["shaft_mm"]
    shaft = figures["shaft_mm"] = figures.get("shaft_mm") or bore
    if figures["outer_mm"] <= bore:
        raise InputError("outer_mm", gettext("the outside diameter must be larger than the bore"))
    if (shaft < bore) != (rules.kind == SHRINK_DISC) or shaft > bore:
        raise InputError(
            "shaft_mm", gettext("the shaft must be smaller than the bore for a shrink disc, and else equal")
        )
    _read_screws(figures)
    figures["doubts"] = tuple(filter(None, [figures.pop("doubt", None)]))
    if "thrust_N" not in figures:
        thrust = 2000 * figures["torque_Nm"] / shaft
        correct(figures, "thrust_N", thrust, N_("Not given. Derived from the torque, by Ft = 2·Mt/d."))
    by_friction = _length_by_friction(figures)
    _place_lengths(figures, figures.pop("some_length", []), by_friction)
    if "contact_length_mm" not in figures and by_friction:
        reason = N_(
            "The contact length is not given. It is inferred from a friction of 0.12, with no second witness."
        )
        correct(figures, "contact_length_mm", by_friction, reason)
        figures["doubts"] += (reason,)
    _require(figures, "contact_length_mm")
    if not rules.in_hub_bore and "shaft_pressure_MPa" not in figures:
        pressure = figures["thrust_N"] / (DISC_FRICTION * math.pi * shaft * figures["contact_length_mm"])
        reason = N_("Not given. Derived from the thrust, at a friction of 0.15.")
        correct(figures, "shaft_pressure_MPa", pressure, reason)
    least = figures["contact_length_mm"] * (2 if rules.kind == COUPLING else 1)
    figures["length_given"] = "length_mm" in figures
    figures.setdefault("length_mm", figures.setdefault("width_mm", least))
    if not least <= figures["width_mm"] + 1e-9 or figures["length_mm"] < figures["width_mm"]:
        raise InputError(
            "width_mm", gettext("the contact length must fit in the width, and that in the overall length")
        )
    return finished(figures | {"source": source}, rules)
