"""The warnings of the printed method: wherever the recommended one asks for more."""

from hublock.checks.judgement import Judgement
from hublock.checks.verdicts import SEVERITY, VerdictWord
from hublock.language import N_
from hublock.quantities.writing import Phrase, phrase

SAME_CAPACITY = 0.9995  # a smaller difference would not show in four digits


def as_warning(said: Phrase) -> Phrase:
    """A warning is written to follow a colon."""
    return phrase("Warning: {warning}", warning=said)


def hub_warnings(printed: float | None, recommended: float | None) -> list[Phrase]:
    if not printed or (recommended and recommended <= printed):
        return []
    words = N_(
        "the printed rule allows a hub of {printed:length+}, but by the recommended method no hub will do."
    )
    if recommended:
        words = N_(
            "the printed rule allows a hub of {printed:length+}, which may yield. "
            "The recommended method asks for {recommended:length+}."
        )
    return [phrase(words, printed=printed, recommended=recommended)]


def warnings(printed: Judgement, recommended: Judgement) -> list[Phrase]:
    said = hub_warnings(printed.min_hub_od_mm, recommended.min_hub_od_mm)
    bore, safer_bore = printed.shaft.largest_bore(), recommended.shaft.largest_bore()
    if bore is not None and safer_bore is not None and safer_bore < bore:
        words = N_(
            "the printed rule allows a shaft bore of {printed:length-}; the recommended method, "
            "{safer:length-}."
        )
        said.append(phrase(words, printed=bore, safer=safer_bore))
    if recommended.capacity_torque_Nm < SAME_CAPACITY * printed.capacity_torque_Nm:
        words = N_(
            "the printed rules give a capacity of {printed:torque}; the recommended method, {safer:torque}."
        )
        said.append(phrase(words, printed=printed.capacity_torque_Nm, safer=recommended.capacity_torque_Nm))
    if SEVERITY[recommended.verdict] > SEVERITY[printed.verdict]:
        words = N_("by the recommended method the verdict is {verdict}. {why}")
        said += [
            phrase(words, verdict=VerdictWord(check.verdict), why=check.said())
            for check in recommended.objections
        ]
    return said
