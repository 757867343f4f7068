"""The three joints side by side: rows, words and JSON."""

from collections.abc import Callable
from operator import attrgetter
from typing import NamedTuple

from hublock.catalogue.machining import seats
from hublock.checks.formulas import Step
from hublock.checks.requirements import Requirement
from hublock.checks.rules import Check
from hublock.checks.verdicts import CONSULT, FAIL, PASS, Verdict
from hublock.checks.work import Notes
from hublock.duty.fields import field_names
from hublock.joints.comparison import Comparison
from hublock.joints.inputs import not_applying
from hublock.joints.joint import DEVICE, KEY, PRESS_FIT, Joint, Kind, Sizes
from hublock.joints.key import KEY_TORQUE
from hublock.joints.press_fit import ROUGHNESS
from hublock.language import N_, gettext
from hublock.quantities.writing import Assumed, Caution, Phrase, Units, filled, phrase, show, unit_name
from hublock.selection.result import Result
from hublock.views import design, records, results, working
from hublock.views.parts import Pairs, Table, sentence
from hublock.views.questions import QUESTIONS, conclusion
from hublock.views.record import MAYBE_TEXT, NUMBER, TEXT, TEXTS, Reader, Record, entry
from hublock.views.words import verdict_text

NONE = "–"
NAMES: dict[Kind, str] = {DEVICE: N_("Locking device"), KEY: N_("Parallel key"), PRESS_FIT: N_("Press fit")}
# For each joint: its play, its fitting and its removal.
# Translators: play is backlash.
TRAITS = N_("Play"), N_("Fitting"), N_("Removal")
IN_USE: dict[Kind, tuple[str, str, str]] = {
    DEVICE: (
        N_("None, and the hub can be set at any angle."),
        N_("Slide it on, and tighten it with a torque wrench."),
        N_("Release it with hand tools; it can be used again."),
    ),
    KEY: (
        N_("A little, which grows under shocks; the angle is fixed."),
        N_("Cut both keyways, push the hub on, and secure it along the shaft."),
        N_("Pull the hub off; fretting may have seized it."),
    ),
    PRESS_FIT: (
        N_("None, and it centres the hub best."),
        N_("Grind the seat, heat the hub, and slide it on in one go."),
        N_("It takes a press, heat or oil pressure, and may score the seat."),
    ),
}


class Option(NamedTuple):
    """One joint, as the comparison shows it. A locking device with no design has no sizes."""

    kind: Kind
    verdict: Verdict
    found: Joint | Result | None = None
    sizes: Sizes | None = None
    capacity: float | None = None
    fatigue_safety: float | None = None

    @property
    def name(self) -> str:
        return gettext(NAMES[self.kind])

    @property
    def joint(self) -> Joint | None:
        return self.found if isinstance(self.found, Joint) else None

    @property
    def device(self) -> Result | None:
        return self.found if isinstance(self.found, Result) else None

    @property
    def figures(self) -> Joint | Result | None:
        """What the sizes, checks and steps are of: for a locking device, its design."""
        return self.device.as_designed() if self.device else self.joint

    @property
    def shaft(self) -> float | None:
        if self.device:
            return self.device.part.shaft_mm
        return self.sizes.shaft if self.sizes else None

    @property
    def checks(self) -> tuple[Check, ...]:
        return self.figures.checks if self.figures else ()

    @property
    def steps(self) -> tuple[Step, ...]:
        return self.figures.steps if self.figures else ()

    @property
    def required(self) -> tuple[Requirement, ...]:
        return self.figures.required if self.figures else ()

    @property
    def sheet(self) -> Notes | None:
        return self.figures.sheet if self.figures else None


def _of_device(result: Result | None) -> Option:
    if result is None:
        return Option(DEVICE, FAIL)
    made = result.as_designed()
    outer, width = made.duty.hub_od, made.duty.hub_width
    sizes = Sizes(made.part.shaft_mm, outer, width) if outer and width else None
    return Option(DEVICE, made.verdict, result, sizes, made.capacity_torque_Nm, made.least_fatigue_safety)


def options(compared: Comparison) -> list[Option]:
    joints = compared.key, compared.press_fit
    return [
        _of_device(compared.device),
        *(Option(it.kind, it.verdict, it, it.sizes, it.capacity, it.fatigue_safety) for it in joints),
    ]


def headline(compared: Comparison) -> Phrase:
    """The plainest joint that passes comes first."""
    device = compared.device_verdict
    if compared.key.verdict == PASS and compared.duty.design_thrust:
        return phrase("A parallel key is enough, if a shoulder or retainer takes the thrust.")
    if compared.key.verdict == PASS:
        return phrase("A parallel key is enough for this duty.")
    if compared.press_fit.verdict == PASS and device == PASS:
        return phrase("A locking device or a press fit holds. A parallel key does not pass.")
    if compared.press_fit.verdict == PASS:
        return phrase("Only a press fit passes.")
    if device == PASS:
        return phrase("Only a locking device passes.")
    if compared.verdict == CONSULT:
        return phrase("No joint passes until something is settled.")
    return phrase("None of the three joints holds.")


def _by(units: Units, *sizes: float) -> str:
    return f"{' × '.join(design.size_text(size, units) for size in sizes)} {unit_name('length', units)}"


def title(option: Option, units: Units) -> str:
    """The part, the key's width, height and length, or the fit."""
    joint = option.joint
    if option.device:
        return results.units_of(option.device)
    if joint and (keys := joint.keys):
        size = _by(units, keys.section.width, keys.section.height, keys.length)
        # Translators: two parallel keys of this size.
        return size if keys.number == 1 else phrase("two of {size}", size=size).text()
    if joint and joint.interference and joint.interference.fit and joint.verdict != FAIL:
        return joint.interference.fit.name
    return NONE


def _machining(option: Option, units: Units) -> tuple[str, str]:
    """Of the shaft and of the hub."""
    joint = option.joint
    if option.device:
        shaft, *others = seats(option.device.part)
        bores = [f"Ø{design.size_text(bore.size, units)} {bore.tolerance}" for bore in others[:1]]
        return shaft.tolerance, bores[0] if bores else NONE
    if joint and joint.keys:
        words = gettext("keyway") if joint.keys.number == 1 else gettext("two keyways")
        return words, words
    if joint and joint.interference and (fit := joint.interference.fit) and joint.verdict != FAIL:
        words, height = N_("{fit}, Rz {height:number}"), _micrometres(ROUGHNESS)
        return filled(words, fit=fit.shaft, height=height), filled(words, fit=fit.bore, height=height)
    return NONE, NONE


def _cells(option: Option, units: Units) -> Pairs:
    sizes, sheet, (on_shaft, in_hub) = option.sizes, option.sheet, _machining(option, units)
    fit = option.joint.interference if option.joint and option.verdict != FAIL else None
    return [
        (N_("Verdict"), verdict_text(option.verdict)),
        (N_("Joint"), title(option, units)),
        (N_("Shaft"), f"Ø{_by(units, option.shaft)}" if option.shaft else NONE),
        (N_("Shaft material"), (sheet and sheet.shaft_material.name) or NONE),
        (N_("Hub"), f"Ø{_by(units, sizes.outer, sizes.width)}" if sizes else NONE),
        (N_("Hub material"), (sheet and sheet.hub_material.name) or NONE),
        (N_("Capacity"), show(option.capacity, "torque", units)),
        (N_("Fatigue safety"), show(option.fatigue_safety, "safety")),
        # Translators: this row and the next say what is machined there.
        (N_("On the shaft"), on_shaft),
        (N_("In the hub"), in_hub),
        (N_("Heat the hub to"), show(fit and fit.joining_temperature, "temperature+", units)),
    ]


def table(compared: Comparison, units: Units) -> Table:
    """A column for each joint, under its name. A row that is empty for all three is left out."""
    shown = options(compared)
    rows = [["", *(option.name for option in shown)]]
    for facts in zip(*(_cells(option, units) for option in shown), strict=True):
        if any(cell != NONE for _, cell in facts):
            rows.append([gettext(facts[0][0]), *(cell for _, cell in facts)])
    return rows


def in_use(option: Option) -> Pairs:
    """Its play, its fitting and its removal."""
    return [(gettext(name), gettext(words)) for name, words in zip(TRAITS, IN_USE[option.kind], strict=True)]


def _chief(option: Option) -> Check | None:
    objections = option.figures.objections if option.figures else []
    return max(objections, key=attrgetter("rank"), default=None)


def finding(option: Option, units: Units) -> str:
    """Why it has its verdict."""
    if option.found is None:
        return gettext("No part fits. `select` shows the nearest misses.")
    if chief := _chief(option):
        return chief.reason(units)
    if option.device:
        margin = results.margin_text(option.device.as_designed())
        return phrase("The margin is {margin}.", margin=margin).text()
    if option.joint and (limits := option.joint.interference) and limits.fit:
        words = N_(
            "It needs an interference of {needed:deflection}, and may have {allowed:deflection}. "
            "{fit} gives {least:deflection} to {largest:deflection}."
        )
        fit, figures = limits.fit, {"needed": limits.needed, "allowed": limits.allowed}
        return phrase(words, fit=fit.name, least=fit.least, largest=fit.largest, **figures).text(units)
    (flank,) = (check for check in option.checks if check.rule == KEY_TORQUE)
    words = N_("By DIN 6892 it must bear {demand:torque}, and it can bear {capacity:torque}.")
    return phrase(words, demand=flank.demand, capacity=flank.capacity).text(units)


def see_to(option: Option, units: Units) -> list[str]:
    """The other objections, and what the verdict rests on."""
    if option.device:
        return design.summary(option.device, units).see_to
    if not (joint := option.joint):
        return []
    said = [check.said() for check in joint.objections]
    if joint.verdict != FAIL:
        said += [need.words for need in joint.required]
        said += [note for note in joint.sheet.words() if isinstance(note, Caution)]
    chief = finding(option, units)
    return [text for text in dict.fromkeys(words.text(units) for words in said) if text != chief]


def remarks(option: Option, units: Units) -> list[str]:
    """What is only of interest."""
    if option.device:
        return design.summary(option.device, units).of_interest
    notes = option.joint.sheet.words() if option.joint else ()
    said = (note for note in notes if isinstance(note, Phrase) and not isinstance(note, Caution | Assumed))
    return [note.text(units) for note in said]


def notes(compared: Comparison, units: Units) -> list[str]:
    """What is said of the duty, and so of all three."""
    duty, said = compared.duty, list(compared.duty.remarks)
    if names := not_applying(duty):
        words = N_("Not used for the key or the press fit, since it applies to a locking device: {fields}.")
        said.append(phrase(words, fields=field_names(names)))
    if duty.notch_factor:
        words = N_("For the key and the press fit, the notch factor counts only if it is above their own.")
        said.append(phrase(words))
    limits = [name for name in ("deflection_limit", "slope_limit") if getattr(duty, name)]
    if limits and not (duty.bearing_centres or duty.overhang):
        words = N_("Not used, since it does not apply until the bearings are given: {fields}.")
        said.append(phrase(words, fields=field_names(limits)))
    if not duty.shaft:
        said.append(phrase("No shaft is given, so each joint is on the smallest that suits it."))
    return [sentence(words.text(units)) for words in said]


def working_of(option: Option, units: Units) -> working.Working | None:
    if option.device:
        return working.of_result(option.device.as_designed(), units)
    if not (joint := option.joint):
        return None
    concluded = {asked.group: conclusion(asked, joint.checks, joint.required, units) for asked in QUESTIONS}
    return working.of_steps(joint.steps, joint.duty, concluded, units)


def _at(path: str, convert: Callable[[float], float] | None = None) -> Reader:
    """Reads the path of attributes; None where any on the way is None."""

    def read(thing: object) -> object:
        for name in path.split("."):
            thing = None if thing is None else getattr(thing, name)
        return convert(thing) if convert and isinstance(thing, float) else thing

    return read


def _micrometres(length: float) -> float:
    return 1000 * length


def _count(option: Option) -> int | None:
    if option.device:
        return option.device.count
    return option.joint.keys.number if option.joint and option.joint.keys else None


def _fit(option: Option) -> object:
    return None if option.verdict == FAIL else _at("joint.interference.fit.name")(option)


def _trait(index: int) -> Reader:
    return lambda option: in_use(option)[index][1]


def _all_said(option: Option) -> list[str]:
    return [finding(option, "mm"), *see_to(option, "mm"), *remarks(option, "mm")]


OPTION = Record(
    entry("kind", {"enum": list(NAMES)}),
    records.VERDICT,
    entry("shaft_mm", NUMBER, "shaft"),
    entry("hub_od_mm", NUMBER, _at("sizes.outer")),
    entry("hub_width_mm", NUMBER, _at("sizes.width")),
    entry("shaft_material", MAYBE_TEXT, _at("sheet.shaft_material.name")),
    entry("hub_material", MAYBE_TEXT, _at("sheet.hub_material.name")),
    entry("capacity_torque_Nm", NUMBER, "capacity"),
    entry("fatigue_safety", NUMBER),
    entry("count", NUMBER, _count),
    records.DESIGN.nested("design", _at("device.design")),
    entry("key_width_mm", NUMBER, _at("joint.keys.section.width")),
    entry("key_height_mm", NUMBER, _at("joint.keys.section.height")),
    entry("key_length_mm", NUMBER, _at("joint.keys.bearing")),
    entry("key_overall_length_mm", NUMBER, _at("joint.keys.length")),
    entry("fit", MAYBE_TEXT, _fit),
    entry("interference_needed_um", NUMBER, _at("joint.interference.needed", _micrometres)),
    entry("interference_allowed_um", NUMBER, _at("joint.interference.allowed", _micrometres)),
    entry("joining_temperature_C", NUMBER, _at("joint.interference.joining_temperature")),
    *(entry(name, TEXT, _trait(index)) for index, name in enumerate(("play", "fitting", "removal"))),
    entry("requirements", TEXTS, lambda option: [need.words.text() for need in option.required]),
    records.LIMIT.listed("limits", "required"),
    records.CHECK.listed("checks"),
    records.STEP.listed("steps"),
    entry("notes", TEXTS, _all_said),
)
ALTERNATIVES = Record(
    records.DUTY.nested("duty"),
    records.VERDICT,
    entry("summary", TEXT, lambda compared: headline(compared).text()),
    entry("notes", TEXTS, lambda compared: notes(compared, "mm")),
    OPTION.listed("options", options),
)
