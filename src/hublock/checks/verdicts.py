"""The three verdicts, and their order."""

from enum import IntEnum
from typing import Final, Literal

from hublock.language import pgettext
from hublock.quantities.writing import Phrase, Units

Verdict = Literal["pass", "consult", "fail"]
PASS: Final = "pass"
CONSULT: Final = "consult"
FAIL: Final = "fail"
SEVERITY = {PASS: 0, CONSULT: 1, FAIL: 2}


class VerdictWord(Phrase):
    """A verdict, to fill a slot. `verdict_text` of views/words.py marks the words."""

    def text(self, units: Units = "mm") -> str:
        return pgettext("verdict", self.template)


class Rank(IntEnum):
    """The verdicts in order, with two kinds of consult."""

    PASSES = 0
    OF_THE_DUTY = 1  # no other shaft or unrated part would escape it
    OF_THE_DESIGN = 2  # another part, shaft or hub might
    FAILS = 3

    @property
    def verdict(self) -> Verdict:
        return _VERDICTS[self]


_VERDICTS: tuple[Verdict, ...] = (PASS, CONSULT, CONSULT, FAIL)
