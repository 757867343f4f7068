"""What the fitter's sheet holds, for this part and this tightening."""

from typing import Any, NamedTuple

from hublock.catalogue.machining import largest_clearance, seats
from hublock.catalogue.series import SHRINK_DISC
from hublock.checks.kinds.by_part import kind_of
from hublock.checks.kinds.kind import FLYING_RINGS
from hublock.checks.requirements import Reason
from hublock.documents import fitting_steps
from hublock.documents.drawing.notes import material_facts, objection_note, seat_fact
from hublock.errors import InputError
from hublock.language import N_, Language, gettext, in_own_language, pgettext, spoken
from hublock.mechanics.screws import crosswise_order
from hublock.quantities.writing import Units, figure, filled, in_units, phrase, show, unit_name
from hublock.selection.result import Result
from hublock.views import records, results
from hublock.views.parts import Pairs, Table

MOST_SCREWS = 200
STAGES = (
    # Translators: a round is one pass over all the screws, at one torque.
    (N_("First round"), 1 / 3),
    (N_("Second round"), 2 / 3),
    (N_("Third round"), 1.0),
    # Translators: a last pass at the full torque, to see that no screw turns any further.
    (N_("Checking round"), 1.0),
)
# The requirements that a fitter can see to. A shrink disc's fit and seat diameter are among the sizes.
OF_THE_FITTING = frozenset(
    (
        Reason.HUB_WIDTH, Reason.SHORT_BORE, Reason.SHORT_BORES, Reason.RUN_ON, Reason.TWO_SHAFTS,
        Reason.DISC_SHOULDER, Reason.INSERTION, Reason.GUIDE, Reason.GUIDED, Reason.CENTRING, Reason.SHOULDER,
        Reason.OPPOSITE_FACES, Reason.OWN_FACES, Reason.SHAFT_END, Reason.TAPPED_HOLES, Reason.TAPPED_SHAFT,
        Reason.FLANGE_CLEAR, Reason.OWN_FLANGE,
    )
)  # fmt: skip


def _setting(torque: float, units: Units) -> str:
    """A torque, as finely as a wrench can be set."""
    number = in_units(torque, "torque", units)
    return f"{figure(number, 2 if number < 3 else 1 if number < 100 else 0)} {unit_name('torque', units)}"


class Procedure(NamedTuple):
    result: Result
    warnings: list[str]
    facts: Pairs
    conditions: list[str]  # what the check requires of the fitting
    order: list[int]  # positions round the circle, from 0, as they are tightened; empty for a nut
    stages: list[tuple[str, float]]
    prepare: list[str]
    tighten: list[str]
    check: list[str]
    care: list[str]
    remove: list[str]
    dangers: list[str]  # steps that warn of injury, wherever they stand
    language: Language

    @property
    @in_own_language
    def afterwards(self) -> list[tuple[str, list[str]]]:
        """The steps that follow the tightening, under their headings."""
        return [
            (pgettext("step of fitting", "Check"), self.check),
            # Translators: upkeep.
            (pgettext("step of fitting", "Care"), self.care),
            (pgettext("step of fitting", "Remove"), self.remove),
        ]

    @property
    def numbers(self) -> list[int]:
        """The number that each screw bears, clockwise from the top."""
        return [self.order.index(position) + 1 for position in range(len(self.order))]

    @in_own_language
    def stages_table(self) -> Table:
        rows = [[name, _setting(torque, "mm"), _setting(torque, "inch")] for name, torque in self.stages]
        # Translators: a stage of tightening, and its torque in N·m and in lbf·ft.
        headings = [gettext("Stage"), pgettext("units", "Metric"), pgettext("units", "Inch")]
        return [headings, *rows]

    @in_own_language
    def to_dict(self) -> dict[str, Any]:
        result, steps = self.result, ("prepare", "tighten", "check", "care", "remove")
        return {
            "part": records.PART.of(result.part),
            "count": result.count,
            "hubs": result.hubs,
            "tightening_torque_Nm": result.tightening_torque_Nm,
            "screw_count": result.screw_count,
            "order": [position + 1 for position in self.order],
            "stages": [{"name": name, "torque_Nm": torque} for name, torque in self.stages],
            "steps": {name: getattr(self, name) for name in steps},
            "requirements": self.conditions,
            "notes": self.warnings,
        }


def _shaft_is_guessed(result: Result) -> bool:
    """Whether a shrink disc lacks a shaft that fits it, and is taken at the smallest or nearest listed."""
    part, shaft = result.part, result.duty.shaft
    return part.kind == SHRINK_DISC and not (shaft and part.fits_shaft(shaft))


def _warnings(result: Result, units: Units) -> list[str]:
    part = result.part
    warnings = [objection_note(check.verdict, check.reason(units)) for check in result.objections[:3]]
    warnings += results.method_warnings(result, units)
    warnings += [remark.text(units) for remark in result.unused]
    warnings += [
        gettext(erratum.reason)
        for erratum in part.errata
        if erratum.field in ("tightening_torque_Nm", "screw_count")
        and erratum.printed
        and erratum.reason not in part.doubts
    ][:1]
    if _shaft_is_guessed(result) and result.duty.shaft is None:
        warnings.append(
            gettext("No shaft is given, so the limits of shaft and hub bore are left out. Give the shaft.")
        )
    if part.rules.oil == "unknown":
        warnings.append(
            gettext("These are the usual steps for such a part. Where its maker's differ, follow those.")
        )
    if result.tightening_torque_Nm is None:
        warnings.append(gettext("The catalogue gives no tightening torque for this part: ask its maker."))
    elif result.tightening < 1 and not result.rings:
        # Translators: the screws are tightened to less than the catalogue's torque, on purpose.
        words = N_(
            "Reduced tightening: {share:percent} of the catalogue's {full:torque}. "
            "Use the torques on this sheet; more may damage the hub."
        )
        warnings.append(phrase(words, share=result.tightening, full=part.tightening_torque_Nm).text(units))
    return warnings


def _facts(result: Result, units: Units) -> Pairs:
    part, facts = result.part, []
    if result.hubs > 1:
        apart, each = result.duty.hub_centres, f"{result.count} × {part.id}"
        # Translators: {hubs} is the number of hubs.
        words = N_("{hubs}; each takes {parts}")
        if apart:
            words = N_("{hubs}, {apart:length} between centres; each takes {parts}")
        facts.append((gettext("Hubs"), phrase(words, hubs=result.hubs, apart=apart, parts=each).text(units)))
    facts += results.tightening_facts(result, units)
    if part.nut:
        facts.append((gettext("Nut"), part.nut))
    surfaces, clearance = seats(part), largest_clearance(part)
    if _shaft_is_guessed(result):  # only the hub's outside does not go by the shaft
        surfaces, clearance = surfaces[-1:], None
    facts += material_facts(result, units)
    facts += [seat_fact(seat, units) for seat in surfaces]
    if clearance:
        facts.append((gettext("Largest clearance"), show(clearance, "length", units)))
    return facts


def procedure(result: Result, units: Units) -> Procedure:
    """In the language of the work in hand. Every language has the same lines, in the same order."""
    part, torque = result.part, result.tightening_torque_Nm
    count = result.screw_count or 0  # a nut, or screws of unknown number, leaves none to put in order
    if count > MOST_SCREWS:
        field = "clamp_force" if result.rings else "part"
        cause = filled("needs {count} screws, and a sheet can show {most}", count=count, most=MOST_SCREWS)
        raise InputError(field, cause)
    return Procedure(
        result=result,
        warnings=_warnings(result, units),
        facts=_facts(result, units),
        conditions=[need.words.text(units) for need in result.required if need.reason in OF_THE_FITTING],
        order=crosswise_order(count) if kind_of(part).fitting.crosswise else list(range(count)),
        stages=[(gettext(name), share * torque) for name, share in STAGES] if torque else [],
        prepare=fitting_steps.prepare(result, units),
        tighten=fitting_steps.tighten(result),
        check=fitting_steps.inspect(result, units),
        care=fitting_steps.care(part),
        remove=fitting_steps.remove(result),
        dangers=[gettext(FLYING_RINGS)],
        language=spoken(),
    )
