"""The columns that a run adds to a drive list. Stored workbooks bear these headings: never drop one."""

from collections.abc import Callable
from typing import Any, NamedTuple

from hublock.catalogue.part import counted
from hublock.checks.judgement import Judgement
from hublock.checks.strength import UNNAMED
from hublock.checks.verdicts import PASS
from hublock.language import N_
from hublock.lists.drives.outcome import Outcome
from hublock.quantities.units import ARC_MINUTE
from hublock.quantities.writing import Units, in_units, rounded, unit_text
from hublock.selection.result import Result
from hublock.tables.marks import marked
from hublock.views import spares
from hublock.views.design import material_words
from hublock.views.results import method_warnings
from hublock.views.words import grade_text, paragraph


def reason(outcome: Outcome, units: Units) -> str:
    """Why the row is no plain pass, and what the user must know of how it was read."""
    result, chosen = outcome.result, outcome.chosen
    said = [*outcome.remarks, *result.duty.queries] if result else [*outcome.remarks]
    cautions = []
    if chosen:
        if outcome.verdict != PASS:
            said[:0] = [check.said() for check in chosen.objections]
        said += chosen.unused
        cautions = method_warnings(chosen, units)
    if outcome.replacement:
        cautions.append(spares.summary(outcome.replacement, units))
    if not (outcome.error or said or cautions):
        return ""
    return paragraph([outcome.error or "", *[words.text(units) for words in said], *cautions])


def _notes(result: Result, units: Units) -> str:
    queries = result.duty.queries
    assumed = [remark for remark in result.duty.remarks if remark not in queries]
    said = [words.text(units) for words in (*assumed, *result.needs, *result.remarks)]
    return paragraph(said)


class Answer(NamedTuple):
    """What the result cells of one row are found from."""

    outcome: Outcome
    chosen: Result | None
    designed: Judgement | None  # the chosen part's design
    units: Units
    reason: str

    @classmethod
    def of(cls, outcome: Outcome, units: Units, why: str) -> "Answer":
        design = outcome.chosen.design if outcome.chosen else None
        return cls(outcome, outcome.chosen, design.judged if design else None, units, why)


class ResultColumn(NamedTuple):
    heading: str  # in English
    width: int  # in characters
    find: Callable[[Answer], Any]  # a text, a count, or a figure in base units; None for an empty cell
    kind: str = ""  # of quantity, for a figure that has a unit
    decimals: tuple[int, int] | None = None  # of a figure, in metric and in inch units
    side: str = ""  # + rounds up, and - down
    for_bending: bool = False  # only a list whose shafts are bent has it

    def heading_in(self, units: Units) -> str:
        heading = marked(self.heading)
        return f"{heading} ({unit_text(self.kind, units)})" if self.kind else heading

    def cell(self, answer: Answer) -> object:
        value = self.find(answer)
        if value is None or self.decimals is None:
            return value
        shown = in_units(value, self.kind, answer.units) if self.kind else value
        return rounded(shown, self.decimals[answer.units == "inch"], self.side)


def _of_part(find: Callable[[Result], object]) -> Callable[[Answer], object]:
    """For a cell that is empty unless a part was chosen."""
    return lambda answer: answer.chosen and find(answer.chosen)


def _of_design(find: Callable[[Judgement], object]) -> Callable[[Answer], object]:
    """For a cell that is empty unless the chosen part has a design."""
    return lambda answer: answer.designed and find(answer.designed)


def _of_hub(find: Callable[[Judgement], object]) -> Callable[[Answer], object]:
    """The same, and empty too for a coupling, which has no hub."""
    return _of_design(lambda made: None if made.connection.plan.has_no_hub else find(made))


def _made_of(find: Callable[[Answer], Any]) -> Callable[[Answer], object]:
    """A material's name, or else the strength that it must have."""
    return lambda answer: (material := find(answer)) and (material_words(material).text(answer.units) or None)


def _part(answer: Answer) -> str | None:
    if unchecked := answer.outcome.unchecked:
        return spares.part_text(unchecked)
    return answer.chosen.part.id if answer.chosen else None


def _design_torque(answer: Answer) -> float | None:
    """A row for which nothing fits has one too."""
    return answer.outcome.result.design_torque_Nm if answer.outcome.result else None


def _sized_in(result: Result) -> str | None:
    name = result.min_hub_material
    return grade_text(name) if name == UNNAMED else name


def _slope(result: Result) -> float | None:
    slope = result.machine.slope_rad if result.machine else None
    return None if slope is None else slope / ARC_MINUTE


def _deflection(result: Result) -> float | None:
    return result.machine.deflection_mm if result.machine else None


def _critical_speed(result: Result) -> float | None:
    return result.machine.critical_speed_rpm if result.machine else None


def _runner_up(answer: Answer) -> str | None:
    second = answer.outcome.runner_up
    return counted(second.part, second.count) if answer.chosen and second else None


def _requirements(answer: Answer) -> str | None:
    if unchecked := answer.outcome.unchecked:
        return spares.details(unchecked, answer.units)
    return _notes(answer.chosen, answer.units) if answer.chosen else None


VERDICT = ResultColumn(N_("Verdict"), 10, lambda answer: answer.outcome.verdict)
COLUMNS = (
    ResultColumn(N_("Selected part"), 17, _part),
    # Translators: how many of the part one hub takes
    ResultColumn(N_("Units needed"), 9, _of_part(lambda part: part.count)),
    VERDICT,
    ResultColumn(N_("Margin"), 9, _of_part(lambda part: part.margin), "percent", (0, 0), "-"),
    # Translators: the diameter to which the shaft is to be made
    ResultColumn(N_("Shaft to make"), 9, _of_design(lambda made: made.part.shaft_mm), "length", (4, 4)),
    ResultColumn(N_("Hub OD to make"), 9, _of_hub(lambda made: made.duty.hub_od), "length", (4, 4)),
    ResultColumn(N_("Hub width to make"), 10, _of_hub(lambda made: made.duty.hub_width), "length", (4, 4)),
    # Translators: the material of which the hub is to be made
    ResultColumn(N_("Make hub of"), 11, _made_of(_of_hub(lambda made: made.sheet.hub_material))),
    ResultColumn(N_("Make shaft of"), 11, _made_of(_of_design(lambda made: made.sheet.shaft_material))),
    ResultColumn(N_("Design torque"), 10, _design_torque, "torque", (1, 1)),
    ResultColumn(
        N_("Torque capacity"), 10, _of_part(lambda part: part.capacity_torque_Nm), "torque", (1, 1), "-"
    ),
    ResultColumn(N_("Smallest hub OD"), 10, _of_part(lambda part: part.min_hub_od_mm), "length", (1, 3), "+"),
    ResultColumn(
        N_("Advised hub OD"), 10, _of_part(lambda part: part.advised_hub_od_mm), "length", (1, 3), "+"
    ),
    ResultColumn(N_("Hub reserve"), 9, _of_part(lambda part: part.hub_reserve), "", (2, 2), "-"),
    # Translators: the material for which the smallest hub was worked out
    ResultColumn(N_("Hub sized in"), 11, _of_part(_sized_in)),
    ResultColumn(
        N_("Tightening torque"), 12, _of_part(lambda part: part.tightening_torque_Nm), "torque", (1, 1)
    ),
    # Translators: their number; a conveyor pulley has two
    ResultColumn(N_("Hubs to fit"), 7, _of_part(lambda part: part.hubs), for_bending=True),
    ResultColumn(
        N_("Fatigue safety"),
        9,
        _of_part(lambda part: part.least_fatigue_safety),
        "",
        (2, 2),
        "-",
        for_bending=True,
    ),
    ResultColumn(N_("Slope at hub"), 10, _of_part(_slope), "slope", (2, 2), "+", for_bending=True),
    ResultColumn(N_("Shaft deflection"), 11, _of_part(_deflection), "length", (3, 4), "+", for_bending=True),
    ResultColumn(N_("Critical speed"), 10, _of_part(_critical_speed), "speed", (0, 0), "-", for_bending=True),
    # Translators: the second best part
    ResultColumn(N_("Runner-up"), 19, _runner_up),
    ResultColumn(N_("Reason"), 44, lambda answer: answer.reason),
    ResultColumn(N_("Requirements and notes"), 72, _requirements),
)
