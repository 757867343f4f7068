"""The two questions: which parts hold, and does this one?"""

from dataclasses import replace
from functools import cached_property, partial
from operator import attrgetter

from hublock.catalogue.index import Catalogue, find_part
from hublock.checks.doubts import with_doubts
from hublock.checks.judgement import Judgement
from hublock.checks.judging import judge
from hublock.checks.rules import Cure
from hublock.duty.duty import Duty
from hublock.errors import InputError
from hublock.language import N_, spoken
from hublock.quantities.writing import Units, parted_by_commas, phrase
from hublock.selection.advice.advising import Advice
from hublock.selection.advice.way_out import way_out
from hublock.selection.filters import Filters
from hublock.selection.ranking.order import Prefer
from hublock.selection.ranking.ranked import Ranked
from hublock.selection.ranking.ranker import Ranker, ranker_for
from hublock.selection.ranking.shafts import best_on_each_shaft
from hublock.selection.ranking.shortlist import Shortlister, shortlister
from hublock.selection.result import Result
from hublock.selection.selection import Selection

_across_shafts = attrgetter("rank", "count")  # several units on a small shaft come after one on a larger


class _Choice:
    """The parts on each shaft in question. The first is found without judging them all."""

    def __init__(self, lister: Shortlister, duty: Duty, units: Units) -> None:
        self.lister, self.result_of = lister, partial(Result.of, asked=duty, units=units, language=spoken())
        self.found = None if duty.shaft else best_on_each_shaft(lister, duty, units == "inch")
        self.duties = [duty] if self.found is None else [sized for sized, _ in self.found]

    @cached_property
    def _ranked(self) -> list[tuple[list[Judgement], list[Judgement]]]:
        return list(map(self.lister.ranker.rank, self.duties))

    @cached_property
    def _first(self) -> tuple[Result, ...]:
        best = self.found[0][1] if self.found else self.duties and self.lister.best(self.duties[0])
        return (self.result_of(best),) if best else ()

    def candidates(self) -> Ranked[Result]:
        def whole() -> tuple[Result, ...]:
            holding = sorted(
                (judged for holding, _ in self._ranked for judged in holding), key=_across_shafts
            )
            first = [(result.part, result.count) for result in self._first]
            others = (judged for judged in holding if (judged.part, judged.count) not in first)
            return (*self._first, *map(self.result_of, others))

        return Ranked(whole, lambda: self._first)

    def rejected(self) -> Ranked[Result]:
        return Ranked(
            lambda: tuple(self.result_of(judged) for _, misses in self._ranked for judged in misses)
        )


def select(
    duty: Duty, catalogue: Catalogue, filters: Filters, prefer: Prefer = "best", units: Units = "mm"
) -> Selection:
    """Rank the parts. Where no shaft is given, inch units ask for inch shafts."""
    duty.require_load()
    duty = with_doubts(duty, duty.shaft)
    lister = shortlister(ranker_for(catalogue, filters, prefer))
    choice = _Choice(lister, duty, units)
    candidates, rejected = choice.candidates(), choice.rejected()
    if duty.doubts and not candidates:  # none is there to name them
        duty = replace(duty, readings=(*duty.readings, *(doubt.words for doubt in duty.doubts)))
    return Selection(
        duty=duty, candidates=candidates, rejected=rejected, ranker=lister.ranker, shown_in=units
    )


def _in_its_series(result: Result, catalogue: Catalogue, shaft: float) -> Advice:
    """For a part that does not take the shaft: those of its series that do."""
    part = result.part
    ranker = Ranker(catalogue, Filters(frozenset([part.maker]), frozenset([part.series])))
    fitting = [other.id for other in ranker.parts(shaft)]
    if not fitting:
        return result.advice._replace(
            hints=(phrase("In this series: {sizes}", sizes=ranker.nearest_sizes(shaft)),)
        )
    hint = phrase("In this series the shaft is taken by {parts}.", parts=parted_by_commas(fitting))
    ways = [way_out(result.duty, judged) for judged in ranker.rank(result.duty)[0][:1]]
    named = tuple(
        way._replace(words=phrase("{label}: {value}", label=way.part, value=way.words)) for way in ways
    )
    return result.advice._replace(hints=(hint,), ways_out=named)


def check(name: str, duty: Duty, catalogue: Catalogue, units: Units = "mm") -> Result:
    """The result of one part. A duty with no load is allowed, for a drawing or a fitting sheet.

    Its verdict then means little, and with no shaft a shrink disc is taken at its smallest.
    """
    sizes = catalogue.sizes(name)
    part = find_part(catalogue, name, duty.shaft) if duty.loaded or duty.shaft else sizes[0]
    judged = judge(part, duty, duty.count or 1)
    for objection in judged.objections:
        if Cure.RATED_TORQUE in objection.rule.cures:
            raise InputError("tightening", objection.reason())
    result = Result.of(judged, judged.duty, units)
    if len(sizes) > 1 and not duty.shaft:
        words = N_("no shaft is given, so the smallest listed one is taken: {shaft:length}.")
        taken = phrase(words, shaft=part.shaft_mm)
        return result.amended(result.explanation._replace(warnings=(taken, *result.explanation.warnings)))
    if duty.shaft and not part.fits_shaft(duty.shaft):
        return result.amended(advice=_in_its_series(result, catalogue, duty.shaft))
    return result
