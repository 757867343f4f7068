"""The one result that feeds terminal, JSON, page, workbook and PDF."""

from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any, NamedTuple

from hublock.catalogue.accessories import washer, washer_size
from hublock.catalogue.part import Part, counted
from hublock.catalogue.series import KINDS
from hublock.checks.comparison import as_warning
from hublock.checks.explaining import Explanation, explain
from hublock.checks.formulas import Step
from hublock.checks.grip.clamping import RingDesign
from hublock.checks.judgement import Judgement
from hublock.checks.judging import judge
from hublock.checks.load_cases import MachineFigures
from hublock.checks.requirements import Requirement
from hublock.checks.verdicts import FAIL
from hublock.duty.duty import Duty
from hublock.duty.machines import PULLEY
from hublock.language import Language, gettext, in_own_language, spoken
from hublock.quantities.writing import Phrase, Units, filled
from hublock.selection.advice.advising import Advice, advise
from hublock.selection.advice.way_out import WayOut
from hublock.selection.alias import Alias
from hublock.selection.design.designing import Design, design_of

_FIGURES = [declared.name for declared in fields(Judgement)]


class Item(NamedTuple):
    quantity: int
    name: str
    description: str
    included: bool = False  # belongs to the part above it, and is not ordered apart


@dataclass(frozen=True, kw_only=True, repr=False)
class Result(Judgement):
    """One part under one duty. The attributes bear the names of the JSON fields.

    Its verdict is known from the start. Limits, working, advice and words are worked out when first read.
    """

    asked: Duty | None = None  # the user's duty, from which the ways out start; None where none are offered
    shown_in: Units = field(default="mm", compare=False)
    language: Language = field(default_factory=spoken, compare=False)
    own_explanation: Explanation | None = field(default=None, compare=False)  # in place of the usual one
    own_advice: Advice | None = field(default=None, compare=False)  # likewise
    is_solved: bool = False  # by finite elements

    @classmethod
    def of(
        cls,
        judged: Judgement,
        asked: Duty | None = None,
        units: Units = "mm",
        language: Language | None = None,
    ) -> "Result":
        return cls(**vars(judged), asked=asked, shown_in=units, language=language or spoken())

    @cached_property
    def explanation(self) -> Explanation:
        return self.own_explanation or explain(self)

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return tuple(self.sheet.steps())

    @cached_property
    def advice(self) -> Advice:
        return self.own_advice or (advise(self, self.asked) if self.asked else Advice())

    @cached_property
    @in_own_language
    def design(self) -> Design | None:
        """What to make: a value for all that the duty left open. A failure has none.

        Nor has a result of the finite elements with anything open, since a design is judged by formula.
        """
        if self.verdict == FAIL:
            return None
        asked, judged = self.asked or self.duty, Judgement(**{name: vars(self)[name] for name in _FIGURES})
        found = design_of(judged, asked, self.required, self.explanation.hub, self.shown_in)
        return None if self.is_solved and found and found.judged is not judged else found

    def as_designed(self) -> "Result":
        """The result of its design, or else itself."""
        return self._designed or self

    @cached_property
    def _designed(self) -> "Result | None":
        if not self.design or self.design.judged.duty == self.duty:
            return None
        return Result.of(self.design.judged, self.design.judged.duty, self.shown_in, self.language)

    def with_advice(self) -> "Result":
        """The same, offering its ways out."""
        return replace(self, asked=self.duty)

    def amended(
        self, explanation: Explanation | None = None, advice: Advice | None = None, **figures: Any
    ) -> "Result":
        """A copy with these changes. What is not changed is not worked out again."""
        explanation, advice = explanation or self.explanation, advice or self.advice
        return replace(self, own_explanation=explanation, own_advice=advice, **figures)

    design_torque_Nm = Alias[float]("duty.design_torque")
    design_thrust_N = Alias[float]("duty.design_thrust")
    machine = Alias[MachineFigures | None]("loads.machine")
    resultant_torque_Nm = Alias[float]("capacity.resultant")
    capacity_thrust_N = Alias[float]("capacity.thrust")
    tightening = Alias[float](
        "clamping.share"
    )  # of the rated screw torque, or of the rated grip of ring pairs
    tightening_torque_Nm = Alias[float | None]("clamping.screw_torque")
    rings = Alias[RingDesign | None]("clamping.rings")
    min_hub_material = Alias[str | None]("hub.material")
    hub_holes_mm = Alias[float]("hub.holes")  # the user's, or those of flange F
    hub_strength_needed_MPa = Alias[float | None]("hub.strength_needed")
    peak_hub_pressure_MPa = Alias[float | None]("hub.peak")
    peak_shaft_pressure_MPa = Alias[float]("shaft.tube.shaft.pressure")
    shaft_yield_needed_MPa = Alias[float]("shaft.yield_needed")
    fatigue_safety = Alias[float | None]("shaft.fatigue_safety")
    shoulder_fatigue_safety = Alias[float | None]("shaft.shoulder_fatigue_safety")

    required = Alias[tuple[Requirement, ...]]("explanation.required")
    unused = Alias[tuple[Phrase, ...]]("explanation.unused")
    max_hub_od_mm = Alias[float | None]("explanation.hub.max_od")
    hub_reserve = Alias[float | None]("explanation.hub.reserve")
    advised_hub_od_mm = Alias[float | None]("explanation.hub.advised_od")
    max_shaft_bore_mm = Alias[float | None]("explanation.largest_bore")

    hints = Alias[tuple[Phrase, ...]]("advice.hints")
    wider_hub_width_mm = Alias[float | None]("advice.wider_width")
    wider_hub_od_mm = Alias[float | None]("advice.wider_od")
    rescue_tightening = Alias[float | None]("advice.rescue.share")
    rescue_tightening_torque_Nm = Alias[float | None]("advice.rescue.screw_torque")

    @property
    def ways_out(self) -> tuple[WayOut, ...]:
        return tuple(way._replace(language=self.language) for way in self.advice.ways_out)

    @property
    def warnings(self) -> tuple[Phrase, ...]:
        return tuple(map(as_warning, self.explanation.warnings))

    @property
    def remarks(self) -> tuple[Phrase, ...]:
        return self.advice.remarks + self.explanation.remarks

    @property
    def least_fatigue_safety(self) -> float | None:
        """The lower of that at the part and that at a shoulder."""
        safeties = self.fatigue_safety, self.shoulder_fatigue_safety
        return min((safety for safety in safeties if safety is not None), default=None)

    @property
    def max_hub_width_mm(self) -> float | None:
        plan, widths = self.connection.plan, self.explanation.hub.widths
        return plan.least_width if plan.short_bore else widths.most if widths else None

    @property
    def hubs(self) -> int:
        """A pulley has two, and each takes the same parts."""
        return 2 if self.duty.machine == PULLEY else 1

    @property
    def screw_count(self) -> int | None:
        return self.rings.screw_count if self.rings else self.part.screw_count

    @property
    def screw_size_mm(self) -> float | None:
        return self.rings.flange.screw.size if self.rings else self.part.screw_size_mm

    @property
    def mass_kg(self) -> float | None:
        if self.part.mass_kg is None:
            return None
        return self.count * self.part.mass_kg + (self.rings.flange.mass if self.rings else 0)

    @property
    @in_own_language
    def parts_list(self) -> list[Item]:
        return items_of(self)

    @cached_property
    def needs(self) -> tuple[Phrase, ...]:
        """The requirements, ready to be written in either units."""
        return tuple(requirement.words for requirement in self.required)

    @property
    @in_own_language
    def requirements(self) -> list[str]:
        return [words.text() for words in self.needs]

    @property
    @in_own_language
    def notes(self) -> list[str]:
        """Everything said in words: objections, warnings, ways out, requirements and remarks."""
        before = (*(check.said() for check in self.objections), *self.unused, *self.warnings, *self.hints)
        after = (*self.needs, *self.duty.remarks, *self.remarks)
        ways = (way.text() for way in self.ways_out)
        return [*(said.text() for said in before), *ways, *(said.text() for said in after)]

    @property
    def limits(self) -> list[dict[str, Any]]:
        """The requirements, for a program to follow."""
        return list(self.to_dict()["limits"])

    @in_own_language
    def to_dict(self) -> dict[str, Any]:
        """What `hublock check --json` prints."""
        from hublock.views.records import CHECKED

        return CHECKED.of(self)

    def rows(self) -> list[dict[str, Any]]:
        """One for each check, as `pandas.DataFrame` takes them."""
        return list(self.to_dict()["checks"])

    def __repr__(self) -> str:
        from hublock.views.results import margin_text

        return f"<Result: {self.verdict}; {counted(self.part, self.count)}, margin {margin_text(self)}>"

    @in_own_language
    def _repr_html_(self) -> str:
        from hublock.api.notebook import of_result

        return of_result(self, self.shown_in)


def items_of(result: Result) -> list[Item]:
    """Its parts list in the language of the work in hand, which on a fitting sheet may be a second one."""
    part, count, rings = result.part, result.count, result.rings
    about = filled("{series} {kind}", series=part.maker, kind=gettext(KINDS[part.kind]))
    items = [Item(count, part.id, about.strip())]
    if rings:
        in_hub = gettext("pressure flange, screwed to the hub")
        about = in_hub if rings.flange.type == "F" else gettext("pressure flange, screwed to the shaft end")
        items.append(Item(1, rings.flange_label.text(), about))
        # Translators: 12.9 is a name, and keeps its point.
        about = gettext("socket head screw, class 12.9")
        items.append(Item(rings.screw_count, f"M{rings.flange.screw.size:g}", about))
    if part.nut:
        about = (
            gettext("tab washer")
            if washer(part)
            else gettext("tab washer; the maker lists none of this size")
        )
        items.append(Item(count, part.nut, gettext("round nut"), included=True))
        items.append(Item(count, filled("washer {size}", size=washer_size(part)), about, included=True))
    return [item._replace(quantity=result.hubs * item.quantity) for item in items]


def evaluate(part: Part, duty: Duty, count: int = 1) -> Result:
    """The result of so many units of a part, with no ways out."""
    return Result.of(judge(part, duty, count))
