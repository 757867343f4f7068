"""The verdict on one solved hub or shaft, and the words for it."""

from hublock.checks.hub.reserve import ADVISED_RESERVE
from hublock.checks.rules import ASK_USER, HUB, MECHANICS, SHAFT, Check, Rule
from hublock.checks.verdicts import CONSULT, FAIL, PASS, Verdict
from hublock.fem.case import Case
from hublock.fem.plasticity import Loading, Yielding
from hublock.fem.readings import Readings
from hublock.language import N_
from hublock.quantities.writing import Phrase, phrase, sentences

RULE_ACCURACY = 1.05  # the hub rule keeps the hoop stress at mid-contact within this of that allowed
NEGLIGIBLE = 1e-4  # mm of lasting growth

_OF_HUB = Rule(
    "hub by finite elements", "Hub by finite elements", HUB, MECHANICS, breach=ASK_USER,
    source="Under `stress`, it fails if it yields through or cracks; "
    "and should keep within half its tolerance.",
)  # fmt: skip
SOLVED = {
    HUB: _OF_HUB,
    SHAFT: _OF_HUB._replace(
        name="shaft by finite elements", title=N_("Shaft by finite elements"), group=SHAFT
    ),
}


def _check(
    case: Case,
    verdict: Verdict,
    why: Phrase,
    demand: float | None = None,
    capacity: float | None = None,
    kind: str = "pressure",
) -> Check:
    return SOLVED[case.name]._replace(kind=kind).check(verdict, demand, capacity, why)


def _with_premises(case: Case, *said: Phrase, worse_reading: bool = False) -> Phrase:
    """These sentences, and then what their figures take for granted."""
    if worse_reading:
        said += (phrase("This is on the worse reading of its pressure."),)
    if case.safety != 1:
        words = N_("This is with its strength divided by the safety factor of {factor:number}.")
        said += (phrase(words, factor=case.safety),)
    return sentences(*said)


def not_converged(case: Case) -> Check:
    words = N_("The plastic solution of the hub did not converge, so whether it yields through is not known.")
    if case.name == SHAFT:
        words = N_(
            "The plastic solution of the shaft did not converge, so whether it yields through is not known."
        )
    why = phrase(words)
    if case.worst_ring.speed:
        why = sentences(why, phrase("Speed alone may be enough to burst it."))
    return _check(case, CONSULT, why)


def _yields_through(case: Case, found: Yielding) -> Check:
    pressure = case.ring.pressure
    as_listed = found.collapse < pressure / case.pressure_factor
    words = N_("The hub yields right through at {collapse:pressure-}, and has {pressure:pressure} to bear.")
    if case.name == SHAFT:
        words = N_(
            "The shaft yields right through at {collapse:pressure-}, and has {pressure:pressure} to bear."
        )
    said = phrase(words, collapse=found.collapse, pressure=pressure)
    why = _with_premises(case, said, worse_reading=not as_listed)
    return _check(case, FAIL if as_listed else CONSULT, why, pressure, found.collapse)


def _keeps_too_much(case: Case, growth: float) -> Check:
    if case.allowed_growth:
        words = N_(
            "The hub does not yield through, but after release its bore stays {change:deflection} larger, "
            "where half its tolerance is {allowed:deflection}. The part may not centre, or grip when "
            "refitted."
        )
        if case.name == SHAFT:
            words = N_(
                "The shaft does not yield through, but after release its seat stays {change:deflection} "
                "smaller, where half its tolerance is {allowed:deflection}. The part may not centre, or grip "
                "when refitted."
            )
    else:
        words = N_(
            "The hub does not yield through, but after release its bore stays {change:deflection} larger, "
            "and no tolerance is known for that size."
        )
        if case.name == SHAFT:
            words = N_(
                "The shaft does not yield through, but after release its seat stays {change:deflection} "
                "smaller, and no tolerance is known for that size."
            )
    said = phrase(words, change=round(growth, 4), allowed=case.allowed_growth)
    return _check(case, CONSULT, _with_premises(case, said), growth, case.allowed_growth, "deflection")


def _local_yield(case: Case, found: Yielding, growth: float) -> Phrase:
    if not len(found.zone):
        return phrase("The shaft stays elastic.") if case.name == SHAFT else phrase("The hub stays elastic.")
    if growth < NEGLIGIBLE:
        words = N_("The hub yields locally, which does no harm: its bore keeps its size.")
        if case.name == SHAFT:
            words = N_("The shaft yields locally, which does no harm: its seat keeps its size.")
        return phrase(words)
    words = N_(
        "The hub yields locally, which does no harm: after release its bore stays {change:deflection} "
        "larger, and half its tolerance is {allowed:deflection}."
    )
    if case.name == SHAFT:
        words = N_(
            "The shaft yields locally, which does no harm: after release its seat stays {change:deflection} "
            "smaller, and half its tolerance is {allowed:deflection}."
        )
    return phrase(words, change=round(growth, 4), allowed=case.allowed_growth)


def _holds(case: Case, found: Yielding, growth: float) -> Check:
    reserve = found.collapse / case.ring.pressure
    if reserve < ADVISED_RESERVE:
        words = N_(
            "It would yield right through at {times:safety} times the pressure, "
            "and friction can raise the pressure by 40 %."
        )
    else:
        words = N_("It would yield right through at {times:safety} times the pressure.")
    why = _with_premises(case, _local_yield(case, found, growth), phrase(words, times=reserve))
    return _check(case, PASS, why, case.ring.pressure, found.collapse)


def _is_too_much(case: Case, growth: float) -> bool:
    return growth > max(case.allowed_growth, NEGLIGIBLE)


def _holds_in_service(case: Case, strength: float) -> bool:
    """Whether a shaft bears the pressure with only the strength that its loads leave. That errs safely."""
    if case.service is None:
        return True
    left = case.service.strength_left(strength)
    if left <= 0:
        return False
    lasting = Loading(case.worst_ring._replace(inner=case.service.bore), left, 1).lasting()
    return lasting is not None and not _is_too_much(case, abs(lasting.seat))


def judge_ductile(case: Case, found: Yielding, strength: float) -> Check:
    """The check of a metal that yields. `found` is the solution at `strength` over the safety factor."""
    pressure = case.ring.pressure
    if found.lasting is None:
        return _yields_through(case, found)
    growth = abs(found.lasting.seat)
    if _is_too_much(case, growth):
        return _keeps_too_much(case, growth)
    if found.collapse * (1 - found.error) < pressure:
        words = N_("The hub is too near to yielding right through for the mesh to tell.")
        if case.name == SHAFT:
            words = N_("The shaft is too near to yielding right through for the mesh to tell.")
        return _check(case, CONSULT, _with_premises(case, phrase(words)), pressure, found.collapse)
    if not _holds_in_service(case, strength):
        why = phrase(
            "The shaft bears the pressure alone. But with its loads, and any keyway, it may yield through, "
            "or its seat may shrink by over half its tolerance."
        )
        return _check(case, CONSULT, why)
    return _holds(case, found, growth)


def judge_brittle(case: Case, readings: Readings) -> Check:
    """The check of grey iron. It gives no warning, so it must bear the scatter of the pressure too."""
    stress, tensile = readings.breaking_stress, case.grade.tensile / case.safety
    words = N_(
        "The hub is of grey iron, which cracks and does not yield. Its stress reaches {stress:pressure}, "
        "against a tensile strength of {tensile:pressure}."
    )
    if case.name == SHAFT:
        words = N_(
            "The shaft is of grey iron, which cracks and does not yield. Its stress reaches "
            "{stress:pressure}, against a tensile strength of {tensile:pressure}."
        )
    said = phrase(words, stress=stress, tensile=tensile)

    def judged(verdict: Verdict, *more: Phrase, worse_reading: bool = False) -> Check:
        why = sentences(_with_premises(case, said, worse_reading=worse_reading), *more)
        return _check(case, verdict, why, stress, tensile)

    if stress / case.pressure_factor > tensile:
        return judged(FAIL)
    if stress > tensile:
        return judged(CONSULT, worse_reading=True)
    if ADVISED_RESERVE * stress > tensile:
        return judged(CONSULT, phrase("Friction can raise the pressure by 40 %, which would crack it."))
    if abs(readings.hoop) > RULE_ACCURACY * case.grade.elastic / case.safety:
        return judged(CONSULT, phrase("Its hoop stress at mid-contact is above what the hub rule allows."))
    if readings.peak_hoop is None:
        return judged(CONSULT, phrase("Its peak depends on the mesh, and may be higher."))
    return judged(PASS)


def if_it_may_be_brittle(case: Case, readings: Readings, ductile: Check) -> Check:
    """The ductile check, or a consult: a material known only by its tensile strength may be grey iron."""
    stress, tensile = readings.breaking_stress, case.grade.tensile / case.safety
    if ductile.verdict != PASS or not case.grade.halved or ADVISED_RESERVE * stress <= tensile:
        return ductile
    words = N_(
        "The hub holds if it is ductile, but in grey iron its {stress:pressure} could crack it. Name its "
        "material."
    )
    if case.name == SHAFT:
        words = N_(
            "The shaft holds if it is ductile, but in grey iron its {stress:pressure} could crack it. Name "
            "its material."
        )
    said = phrase(words, stress=stress)
    return _check(case, CONSULT, _with_premises(case, said), stress, tensile)


def judge_needed(case: Case, needed: float) -> Check:
    """The check where no material is given. It never fails, but is a consult if no usual steel will do."""
    words = N_(
        "The hub needs a yield strength of {needed:pressure+}. With that, any yield is local, and its bore "
        "keeps within half its tolerance."
    )
    if case.name == SHAFT:
        words = N_(
            "The shaft needs a yield strength of {needed:pressure+}. With that, any yield is local, and its "
            "seat keeps within half its tolerance."
        )
    why = phrase(words, needed=needed)
    possible = needed <= case.strongest
    if not possible:
        why = sentences(why, phrase("The usual steels do not have that much."))
    return _check(case, PASS if possible else CONSULT, why, needed, case.strongest)
