"""How a step of the working is written down. Each formula is declared beside the code that works it out.

Every expression holds in any consistent units, so that it can be shown with metric or inch figures.
The tests evaluate each one, as printed, against the result that it stands beside.
"""

from typing import Final, Literal, NamedTuple

from hublock.checks.rules import HUB, SHAFT, Group
from hublock.checks.symbols import SYMBOLS
from hublock.quantities.notation import as_text, symbol_text
from hublock.quantities.writing import Phrase, Units, filled, show

BY_PLACE: Final = None  # the group of a formula that serves both hub and shaft


class Formula(NamedTuple):
    title: str  # its subject fills the slot {grade}
    symbol: str
    expression: str
    basis: str
    group: Group | None
    side: str = ""  # + for a minimum, - for a maximum: shown rounded to the safe side
    appendix: bool = False  # shell theory, which is set apart from the main line of the working
    other_titles: tuple[tuple[str, str], ...] = ()  # by its subject's place

    def titled(self, **by_place: str) -> "Formula":
        """With a title for each other place that it serves."""
        return self._replace(other_titles=tuple(by_place.items()))

    @property
    def kind(self) -> str:
        return SYMBOLS[self.symbol][0]


class Subject(NamedTuple):
    """What a step is about."""

    group: Group
    place: str
    grade: Phrase | None = None


Place = Literal["hub", "shaft"]
PLACES: dict[Place, Subject] = {HUB: Subject(HUB, HUB), SHAFT: Subject(SHAFT, SHAFT)}


class Step(NamedTuple):
    formula: Formula
    value: float
    inputs: dict[str, float]
    subject: Subject = PLACES[HUB]

    @property
    def group(self) -> Group:
        return self.formula.group or self.subject.group

    @property
    def title(self) -> str:
        title = dict(self.formula.other_titles).get(self.subject.place, self.formula.title)
        return filled(title, grade=self.subject.grade)

    def figures(self, units: Units = "mm") -> dict[str, str]:
        return {symbol: show(value, SYMBOLS[symbol][0], units) for symbol, value in self.inputs.items()}

    def in_symbols(self) -> str:
        return f"{symbol_text(self.formula.symbol)} = {as_text(self.formula.expression)}"

    def in_figures(self, units: Units = "mm") -> str:
        return as_text(self.formula.expression, self.figures(units))

    def answer(self, units: Units = "mm") -> str:
        return show(self.value, self.formula.kind + self.formula.side, units)
