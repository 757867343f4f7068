"""The questions that a calculation answers, and the conclusion on each."""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import NamedTuple

from hublock.checks.requirements import Reason, Requirement
from hublock.checks.rules import FATIGUE, GRIP, HUB, LOAD, SHAFT, STIFFNESS, Check, Group, verdict_of
from hublock.checks.verdicts import FAIL, PASS, Verdict
from hublock.duty.fields import FIELDS
from hublock.language import N_, gettext
from hublock.quantities.writing import Phrase, Units, listing, phrase, sentences
from hublock.selection.result import Result
from hublock.views.results import check_margin_text
from hublock.views.words import paragraph

_STRENGTHS = (Reason.YIELD_STRENGTH, Reason.TENSILE_STRENGTH)
_HUB_DIAMETERS = (Reason.HUB_DIAMETER, Reason.REFERENCE_HUB, Reason.STRONGER_HUB, Reason.UNDER_THE_RIM)


class Question(NamedTuple):
    group: Group
    heading: str
    reasons: tuple[Reason, ...] = ()  # the requirements that its working leads to
    figures: Callable[[Result], Phrase] | None = None  # the answer, where that is a figure and no verdict


class Conclusion(NamedTuple):
    verdict: Verdict | None = None
    answer: str = ""  # in a word or two
    text: str = ""


def _design_loads(result: Result) -> Phrase:
    torque, thrust, loads = result.design_torque_Nm, result.design_thrust_N, result.loads
    if not thrust:
        words = N_("The design torque is {torque:torque}.")
    elif not torque:
        words = N_("The design thrust of {thrust:force} acts as a torque of {resultant:torque}.")
    else:
        words = N_(
            "The design torque of {torque:torque} and the design thrust of {thrust:force} "
            "act together as {resultant:torque}."
        )
    said = phrase(words, torque=torque, thrust=thrust, resultant=result.resultant_torque_Nm)
    named = (
        (N_("a radial load of {load:force}"), loads.radial),
        (N_("a bending moment of {load:torque}"), loads.bending),
    )
    across = [phrase(words, load=load) for words, load in named if load]
    if result.machine and across:
        return sentences(said, phrase("At the peak the part carries {loads}.", loads=listing(across)))
    return said


# In the order in which they are shown.
QUESTIONS = (
    Question(LOAD, N_("Load"), figures=_design_loads),
    # Translators: how well the part holds by friction.
    Question(GRIP, N_("Grip")),
    Question(HUB, N_("Hub"), (*_HUB_DIAMETERS, *_STRENGTHS)),
    Question(SHAFT, N_("Shaft"), _STRENGTHS),
    Question(STIFFNESS, N_("Stiffness"), (Reason.WHEEL_WEIGHT, Reason.WHIRL)),
    Question(FATIGUE, N_("Fatigue"), (Reason.FATIGUE_STRENGTH, Reason.SHAFT_MOMENT, Reason.NO_CORROSION)),
)


def _bears_on(requirement: Requirement, question: Question) -> bool:
    """A strength is asked of hub or shaft, and goes by its field."""
    if (
        requirement.reason in _STRENGTHS
        and requirement.field
        and FIELDS[requirement.field].group != question.group
    ):
        return False
    return requirement.reason in question.reasons


def conclusion(
    question: Question, checks: Sequence[Check], required: Sequence[Requirement], units: Units
) -> Conclusion:
    """What stands against a pass; or else what the pass rests on."""
    own = [check for check in checks if check.rule.group == question.group]
    verdict = verdict_of(own)
    if verdict != PASS:
        reasons = dict.fromkeys(check.reason(units) for check in own if check.verdict == verdict)
        return Conclusion(
            verdict, gettext("Fails.") if verdict == FAIL else gettext("Not settled."), paragraph(reasons)
        )
    if conditions := [need.words.text(units) for need in required if _bears_on(need, question)]:
        return Conclusion(PASS, gettext("Holds, on condition."), paragraph(conditions))
    leading = [
        (check.utilisation, check) for check in own if check.rule.leading and check.utilisation is not None
    ]
    if not leading:
        return Conclusion()
    _, governing = max(leading, key=itemgetter(0))
    margin = check_margin_text(governing)
    said = phrase("{comparison} (margin {margin}).", comparison=governing.comparison(), margin=margin)
    return Conclusion(PASS, gettext("Holds."), said.text(units))
