"""What became of one row of a drive list."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from hublock.checks.doubts import INPUT
from hublock.checks.judgement import Judgement
from hublock.checks.verdicts import CONSULT, FAIL, PASS
from hublock.duty.duty import Duty
from hublock.quantities.writing import Phrase
from hublock.selection.replacement.substitutes import Replacement
from hublock.selection.result import Result
from hublock.tables.table import Row
from hublock.views import records, replacements, spares

ERROR = "error"
WORST_FIRST = (ERROR, FAIL, CONSULT, PASS)


def worst(counts: Mapping[str, int]) -> str:
    """The verdict of a list, from how many of its rows have each."""
    return next((verdict for verdict in WORST_FIRST if counts[verdict]), PASS)


def doubts_of(duty: Duty) -> tuple[Phrase, ...]:
    """The duty's doubts as remarks, for a row with no part whose checks would state them."""
    return tuple(doubt.words for doubt in duty.doubts)


class Outcome(NamedTuple):
    """A row's verdict, with its part or the reason why it has none."""

    row: Row
    tag: str
    verdict: str
    result: Result | None = None  # the best or the named part; or, where none fits, the nearest miss
    runner_up: Judgement | None = None
    error: str | None = None
    remarks: tuple[Phrase, ...] = ()
    quantity: int = 1
    named: bool = False
    replacement: Replacement | None = None  # for a row that names an old part

    @property
    def chosen(self) -> Result | None:
        """The result of the part that was selected or named. A nearest miss is none."""
        return self.result if self.named or self.verdict != FAIL else None

    @property
    def unchecked(self) -> Replacement | None:
        """The parts that fit a spare's seat, where the row has no load to check them under."""
        return self.replacement if self.result is None and self.verdict == CONSULT else None

    @property
    def input_in_doubt(self) -> bool:
        """Whether a part was found, but for a duty that may have been misread."""
        if self.verdict != CONSULT or self.result is None:
            return False
        return any(check.rule == INPUT for check in self.result.objections)

    def to_dict(self) -> dict[str, Any]:
        chosen, miss = self.chosen, None if self.chosen else self.result
        remarks = [*self.remarks, *doubts_of(chosen.duty)] if chosen else self.remarks
        of_old_part = [spares.summary(self.replacement, "mm")] if self.replacement else []
        return {
            "row": self.row.number,
            "tag": self.tag or None,
            "verdict": self.verdict,
            "result": chosen and records.RESULT.of(chosen),
            "error": self.error,
            "duty": self.result and records.DUTY.of(self.result.duty),
            "runner_up": self.runner_up and {"id": self.runner_up.part.id, "count": self.runner_up.count},
            "nearest_miss": miss and records.RESULT.of(miss),
            "notes": [remark.text() for remark in remarks] + of_old_part,
            "replacement": self.replacement and replacements.REPLACEMENT.of(self.replacement),
        }
