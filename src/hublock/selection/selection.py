"""The answer to which parts hold. Order and advice are worked out when they are first read."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from operator import attrgetter
from typing import Any, NamedTuple

from hublock.catalogue.part import counted
from hublock.catalogue.series import SHRINK_DISC
from hublock.checks.verdicts import FAIL, Rank, Verdict
from hublock.duty.duty import Duty
from hublock.language import Language, gettext, in_own_language, spoken
from hublock.quantities.writing import Phrase, Units, phrase
from hublock.selection.advice.way_out import WayOut
from hublock.selection.alias import Alias
from hublock.selection.design.designing import Design
from hublock.selection.ranking.order import leads
from hublock.selection.ranking.ranked import Ranked
from hublock.selection.ranking.ranker import Ranker
from hublock.selection.result import Result


class _Advice(NamedTuple):
    words: tuple[Phrase, ...] = ()
    ways: tuple[WayOut, ...] = ()
    governs: str | None = None


@dataclass(frozen=True, kw_only=True, repr=False)
class Selection:
    """The parts that carry a duty, best first, and those that miss."""

    duty: Duty
    candidates: Ranked[Result]
    rejected: Ranked[Result]
    ranker: Ranker = field(compare=False)
    shown_in: Units = field(default="mm", compare=False)
    language: Language = field(default_factory=spoken, compare=False)

    shaft_governed_by = Alias[str | None]("_advice.governs")  # where a shaft with checks of its own is sought

    @property
    @in_own_language
    def catalogue_notes(self) -> tuple[str, ...]:
        """How the user's own catalogues were read."""
        return tuple(map(gettext, self.ranker.catalogue.remarks))

    @property
    def verdict(self) -> Verdict:
        return self.candidates[0].verdict if self.candidates else FAIL

    @property
    def design(self) -> Design | None:
        """That of the first choice."""
        return self.candidates[0].design if self.candidates else None

    @property
    def ways_out(self) -> tuple[WayOut, ...]:
        return tuple(way._replace(language=self.language) for way in self._advice.ways)

    @property
    def offers_smaller_shafts(self) -> bool:
        """Whether its ways out are merely other choices, since the first candidate needs none."""
        return bool(self.candidates) and self.candidates[0].settled

    @cached_property
    def leads(self) -> tuple[str, ...]:
        """What puts the first candidate ahead of others on its shaft."""
        rivals = [result for result in self.candidates if result.duty.shaft == self.candidates[0].duty.shaft]
        return leads(rivals, self.ranker.prefer)

    @cached_property
    @in_own_language
    def _advice(self) -> _Advice:
        return self._on_its_shaft(self.duty.shaft) if self.duty.shaft else self._on_the_shaft_found()

    @property
    def advice(self) -> tuple[Phrase, ...]:
        doubts = self.duty.doubts if self.candidates else ()
        said = [
            phrase("No part can pass until this is settled. {doubt}", doubt=doubt.words) for doubt in doubts
        ]
        return (*said, *self.on_the_shaft)

    @property
    def on_the_shaft(self) -> tuple[Phrase, ...]:
        """How it was found; or, of a given one, that it is an odd size or that no larger one would help."""
        shaft = self.duty.shaft
        nearest = [self.ranker.nearest_sizes(shaft)] if shaft and self._is_odd_size(shaft) else []
        return (*nearest, *self._advice.words)

    def _is_odd_size(self, shaft: float) -> bool:
        """Shrink discs take any shaft in their range, which must not hide that no bore matches."""
        parts = self.ranker.parts(shaft)
        return all(part.kind == SHRINK_DISC for part in parts) and (not parts or bool(self.ranker.bores))

    def _on_its_shaft(self, shaft: float) -> _Advice:
        if self.offers_smaller_shafts:
            return _Advice()
        from hublock.selection.advice.other_shafts import ways_for

        rank = self.candidates[0].rank if self.candidates else Rank.FAILS
        of_parts = (way for result in (*self.candidates, *self.rejected) for way in result.ways_out)
        ways = tuple(ways_for(self.ranker, self.duty, shaft, of_parts, rank))
        if ways or self.candidates:
            return _Advice(ways=ways)
        return _Advice(
            (phrase("No larger shaft, wider or stronger hub, or further unit would hold either."),)
        )

    def _on_the_shaft_found(self) -> _Advice:
        from hublock.selection.advice.governing import governing, why_no_shaft
        from hublock.selection.advice.other_shafts import about_shafts, passed_over, smaller_shafts

        duty, ranker = self.duty, self.ranker
        if not self.candidates:
            return _Advice((why_no_shaft(ranker, duty),))
        first = self.candidates[0]
        level = (
            result for result in self.candidates if (result.rank, result.count) == (first.rank, first.count)
        )
        best = min(level, key=attrgetter("part.shaft_mm"))  # the first on the smallest shaft
        said = about_shafts(best), *passed_over(best, first)
        if best.settled and not duty.moment_is_open:
            ways = tuple(smaller_shafts(ranker, duty, best, self.shown_in == "inch"))
        else:
            ways = best.ways_out
        if duty.cyclic and (
            found := governing(ranker, replace(best.duty, count=best.count), best.part.shaft_mm)
        ):
            return _Advice((*said, found.words), ways, found.name)
        return _Advice(said, ways)

    @property
    @in_own_language
    def why_first(self) -> str | None:
        from hublock.views.choosing import why_first

        return why_first(self)

    @property
    @in_own_language
    def notes(self) -> list[str]:
        from hublock.views.choosing import selection_notes

        return selection_notes(self)

    @in_own_language
    def to_dict(self) -> dict[str, Any]:
        """What `hublock select --json` prints."""
        from hublock.views.records import SELECTION

        return SELECTION.of(self)

    @in_own_language
    def rows(self, rejected: bool = False) -> list[dict[str, Any]]:
        """One for each candidate, and if asked for each miss, as `pandas.DataFrame` takes them."""
        from hublock.views.records import ROW

        return list(map(ROW.of, self.candidates + (self.rejected if rejected else ())))

    def __repr__(self) -> str:
        if not self.candidates:
            return "<Selection: fail; nothing fits>"
        first = counted(self.candidates[0].part, self.candidates[0].count)
        return f"<Selection: {self.verdict}; {first} is the first of {len(self.candidates)}>"

    @in_own_language
    def _repr_html_(self) -> str:
        from hublock.api.notebook import of_selection

        return of_selection(self, self.shown_in)
