"""Whether the part takes the shaft, and what is known of its figures."""

from hublock.catalogue.part import Part
from hublock.checks.rules import ASK_MAKER, CATALOGUE, GRIP, SHAFT, Check, Cure, Rule
from hublock.checks.verdicts import CONSULT, FAIL
from hublock.checks.work import Work
from hublock.language import N_
from hublock.quantities.writing import Caution, phrase

SHAFT_SIZE = Rule(
    "shaft size", "Shaft size", SHAFT, CATALOGUE, cures=(Cure.OTHER_PART_OR_SHAFT,),
    source="The shaft must be the listed one within 0.02 mm; for a shrink disc, between its listed shafts.",
)  # fmt: skip
PART_DATA = Rule(
    "part data", "Part data", GRIP, CATALOGUE, breach=ASK_MAKER,
    source="An erratum or the audit leaves a figure of the part in doubt. "
    "See the errata in the catalogue's page.",
)  # fmt: skip


def check_part(work: Work, part: Part, wrong_shaft: str) -> None:
    """`wrong_shaft` has the words of its kind for a shaft that it does not take."""
    shaft = work.duty.shaft
    if shaft is not None and not part.fits_shaft(shaft):
        work.breach(SHAFT_SIZE, wrong_shaft, shaft=shaft, nearest=part.shaft_mm)
    for reason in part.doubts:
        work.breach(PART_DATA, "{text}", text=phrase(reason))
    for finding in part.known:
        if finding.warn:
            work.add(Caution(*phrase(finding.reason)))
    if (worse := work.premises.pressure_factor) > 1:
        work.say(
            "Hub and shaft are sized for the worse reading: {times:number} times the listed pressures.",
            times=worse,
        )


def on_worse_reading(check: Check, part: Part) -> Check:
    """A consult in place of a check that fails only if the part's pressures are higher than listed."""
    if check.verdict != FAIL:
        return check
    words = N_(
        "It holds at the listed pressures, but they may be {times:number} times as high: ask the maker. "
        "If so: {why}"
    )
    why = phrase(words, times=part.pressure_factor, why=check.said())
    return check._replace(verdict=CONSULT, why=why)
