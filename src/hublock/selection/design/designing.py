"""The design of a part: round sizes and named materials, judged as a whole before they are offered."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product, starmap

from hublock.catalogue.part import counted
from hublock.checks.hub.limits import HubLimits
from hublock.checks.hub.reserve import reserve_of, wall_in_service, wall_of
from hublock.checks.judgement import Judgement
from hublock.checks.requirements import Requirement
from hublock.checks.rules import FATIGUE, HUB, SHAFT, Rule
from hublock.checks.strength import STRONG_STEELS, GivenMaterial, grades_instead
from hublock.checks.verdicts import SEVERITY, Verdict
from hublock.duty.duty import Duty
from hublock.language import Language, in_own_language, spoken
from hublock.quantities.writing import Units, rounded
from hublock.selection.advice.changes import AMERICAN_STEELS, LARGEST_HUB, STEELS, Changes, changed
from hublock.selection.design.hubs import Brief, HubSize, other_hubs, sensible_hub, widths_for
from hublock.selection.design.sizes import next_round, round_sizes

USUAL_STEELS: dict[Units, tuple[str, ...]] = {"mm": STEELS, "inch": AMERICAN_STEELS}
_RARER_STEELS = (*STRONG_STEELS, "34CrNiMo6", "30CrNiMo8")
_STRENGTHS = {place: (f"{place}_yield", f"{place}_tensile") for place in ("hub", "shaft")}


@dataclass(frozen=True, repr=False)
class Design:
    """A part, with a value for all that the duty left open. The attributes bear the names of the JSON."""

    judged: Judgement  # under the duty with the changes
    changes: Mapping[str, object]  # by the duty's keywords
    language: Language = field(default_factory=spoken, compare=False)

    @property
    def part(self) -> str:
        return self.judged.part.id

    @property
    def count(self) -> int:
        return self.judged.count

    @property
    def verdict(self) -> Verdict:
        return self.judged.verdict

    @property
    def hub_reserve(self) -> float | None:
        found = wall_in_service(self.judged.sheet, self.judged.hub)
        return reserve_of(*found) if found else None

    @property
    def hub_mass_kg(self) -> float | None:
        """As a plain ring."""
        duty, part = self.judged.duty, self.judged.part
        if not (duty.hub_od and duty.hub_width) or self.judged.connection.plan.has_no_hub:
            return None
        volume = HubSize(duty.hub_od, duty.hub_width).volume(
            part.outer_mm if part.rules.in_hub_bore else part.shaft_mm
        )
        return self.judged.sheet.hub_material.family.density * 1e-9 * volume

    @property
    @in_own_language
    def text(self) -> str:
        from hublock.views.design import in_a_line

        return in_a_line(self)

    def __repr__(self) -> str:
        changes = "".join(f", {name}={value!r}" for name, value in self.changes.items())
        return f"<Design: {self.verdict}; {counted(self.judged.part, self.count)}{changes}>"


class _Designer:
    def __init__(
        self, judged: Judgement, required: tuple[Requirement, ...], limits: HubLimits, units: Units
    ) -> None:
        self.judged, self.required, self.limits, self.units = judged, required, limits, units
        self.steels = tuple(dict.fromkeys((*USUAL_STEELS[units], *_RARER_STEELS)))

    def _as_figures(self, place: str) -> Changes:
        """The strengths that are required, where no material is named or none will do.

        One that no usual steel has stays open: put in as a figure, it would pass.
        """
        groups = (SHAFT, FATIGUE) if place == "shaft" else (HUB,)
        if any(check.rule.exotic and check.rule.group in groups for check in self.judged.objections):
            return {}
        needs = [need for need in self.required if need.field in _STRENGTHS[place] and need.least]
        figures = {str(need.field): rounded(need.least or 0.0, -1, "+") for need in needs}
        yielding, tensile = _STRENGTHS[place]
        if tensile in figures:
            figures[tensile] = max(figures[tensile], figures.get(yielding, 0.0))
        return figures

    def shafts(self) -> list[Changes]:
        """A steady load says at once which steels are too weak."""
        judged, material = self.judged, self.judged.sheet.shaft_material
        if material.given:
            return [self._as_figures("shaft")]
        least = 0.0 if judged.duty.cyclic else judged.shaft.yield_needed
        grades = grades_instead(material, self.steels, judged.part.shaft_mm)
        named: list[Changes] = [{"shaft_material": grade.name} for grade in grades if grade.elastic >= least]
        return [*named, self._as_figures("shaft")]

    def _brief(self, material: GivenMaterial, widest: float) -> Brief:
        judged, limits, seating = self.judged, self.limits, self.judged.hub.seating
        assert seating is not None  # its caller has seen to that
        wall, outer = wall_of(judged.sheet, seating), judged.duty.hub_od
        wall = wall._replace(material=material._replace(derated=True))
        if speed := judged.duty.shaft_speed:
            wall = wall.spinning_at(speed, outer or 0.0)
        largest = min(filter(None, (judged.hub.room[0], limits.max_od)), default=math.inf)
        # Far ends are all alike, so that one search serves many rows of a list.
        largest = largest if largest < 4 * LARGEST_HUB * seating.bore or judged.duty.machine else math.inf
        plan, flange = judged.connection.plan, seating.allowances.flange
        return Brief(wall, plan, outer, judged.sheet.safety, flange, largest, widest, self.units)

    def _widest(self) -> list[float]:
        """The ends to try. That of the requirement goes by the weakest shaft allowed, so more may hold."""
        required = (self.limits.widths and self.limits.widths.most) or math.inf
        whole, needed = self.judged.connection.plan.full_width, self.judged.connection.plan.needed_width
        ends = next_round(whole, self.units), whole, next_round(needed, self.units), required
        return list(dict.fromkeys(max(end, required) for end in ends))

    def _as_required(self) -> Iterator[HubSize]:
        """Near the least that the requirements allow, the roundest first."""
        duty, part, (diameters, widths, *_) = self.judged.duty, self.judged.part, self.limits
        outers = [duty.hub_od or part.bore_mm]
        if part.rules.in_hub_bore and not duty.hub_od and diameters and diameters.least:
            exact = min(rounded(diameters.least, 1, "+"), diameters.most or math.inf)
            outers = [next_round(diameters.least, self.units), exact]
        usual = [widths_for(self.judged.connection.plan, widest, self.units)[0] for widest in self._widest()]
        least = [widths.least] if widths and widths.least else []
        whole = self.judged.connection.plan.full_width
        wider = [next_round(width, self.units) for width in least]
        return starmap(HubSize, product(outers, dict.fromkeys((*usual, whole, *wider, *least))))

    def _last_resorts(self) -> Iterator[HubSize]:
        """Requirements go by the worse reading of a doubtful pressure. A hub need hold only the listed."""
        judged, bore = self.judged, self.judged.part.outer_mm
        if judged.part.rules.in_hub_bore and judged.part.pressure_factor > 1:
            width = widths_for(judged.connection.plan, math.inf, self.units)[0]
            for outer in reversed(round_sizes(bore, LARGEST_HUB * bore, self.units)):
                yield HubSize(outer, width)

    def _hubs(self) -> Iterator[tuple[Changes, HubSize]]:
        judged, material = self.judged, self.judged.sheet.hub_material
        metals: list[Changes] = [{}] if material.given else [{"hub_material": name} for name in self.steels]
        if judged.hub.seating is not None:  # else a shrink disc sets the diameter
            briefs: list[tuple[Changes, Brief]] = []
            for metal, widest in product(metals, self._widest()):
                brief = self._brief(material._replace(name=metal.get("hub_material", material.name)), widest)
                briefs.append((metal, brief))
                if sensible := sensible_hub(brief):
                    yield metal, sensible
                    yield from ((metal, size) for size in other_hubs(brief))
            yield from ((metal, size) for metal, brief in briefs for size in other_hubs(brief))
        yield from product((*metals, self._as_figures("hub")), self._as_required())
        yield from product(metals[-1:], self._last_resorts())

    def hubs(self) -> Iterator[Changes]:
        """The best first. A given size stays."""
        duty = self.judged.duty
        is_given = duty.hub_od and duty.hub_width and duty.hub_material
        if is_given or self.judged.connection.plan.has_no_hub:
            yield {}
            return
        for metal, size in self._hubs():
            sizes = {"hub_od": size.outer, "hub_width": size.width}
            yield {name: value for name, value in sizes.items() if not getattr(duty, name)} | metal

    def proposals(self) -> Iterator[Judgement]:
        """Each hub, on the first shaft that adds no objection of its own."""
        seen, shafts = [], self.shafts()
        for hub in self.hubs():
            if hub in seen:
                continue
            seen.append(hub)
            for shaft in shafts:
                tried = changed(self.judged, hub | shaft) if hub or shaft else self.judged
                if tried:
                    yield tried
                if not (
                    tried and {rule.group for rule in _new_objections(self.judged, tried)} & {SHAFT, FATIGUE}
                ):
                    break


def _new_objections(judged: Judgement, tried: Judgement) -> list[Rule]:
    known = {(check.rule, check.verdict) for check in judged.objections}
    return [check.rule for check in tried.objections if (check.rule, check.verdict) not in known]


def design_of(
    judged: Judgement, asked: Duty, required: tuple[Requirement, ...], limits: HubLimits, units: Units
) -> Design | None:
    """`asked` is the user's duty, where the part's has more in it, such as a shaft."""
    found = None
    for tried in _Designer(judged, required, limits, units).proposals():
        if not _new_objections(judged, tried):
            found = tried
            break
        if not found and SEVERITY[tried.verdict] <= SEVERITY[judged.verdict]:
            found = tried
    if found is None:
        return None
    values = vars(found.duty) | {"shaft": found.part.shaft_mm, "count": found.count}
    names = "shaft", "count", "hub_od", "hub_width", "hub_material", "shaft_material"
    opened = (name for name in (*names, *_STRENGTHS["hub"], *_STRENGTHS["shaft"]) if not getattr(asked, name))
    return Design(found, {name: values[name] for name in opened if values[name]})
