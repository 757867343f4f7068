"""hub and stress."""

from typing import TYPE_CHECKING, Unpack

from hublock.api import notebook
from hublock.api.answer import Answer
from hublock.api.arguments import Arguments, takes_lang
from hublock.api.keywords import HubKeywords, Quantity, StressKeywords
from hublock.api.selecting import result_of
from hublock.checks import any_hub
from hublock.checks.strength import UNNAMED
from hublock.duty.duty import Duty
from hublock.errors import InputError
from hublock.fem.shape import Shape, read_shape
from hublock.language import ENGLISH, N_, gettext, in_own_language, speaking
from hublock.quantities.fields import is_blank, read_number
from hublock.quantities.reading import Habits
from hublock.quantities.writing import Phrase, Units, filled, phrase, sentences, show
from hublock.selection.result import Result
from hublock.views import records, results
from hublock.views.record import Json, flat
from hublock.views.words import paragraph

if TYPE_CHECKING:
    from hublock.fem.analysis import Analysis


class Hub(Answer):
    """The hub for any maker's part."""

    def __init__(self, found: any_hub.HubAnswer, figures: dict[str, float], units: Units) -> None:
        super().__init__()
        self.found, self.figures, self.shown_in = found, figures, units
        self.verdict, self.min_hub_od_mm = found.verdict, found.hub.min_od

    @in_own_language
    def to_dict(self) -> Json:
        return records.ANY_HUB.of(self.found)

    def _summary(self) -> Phrase:
        least, advised = self.found.hub.min_od, self.found.explanation.hub.advised
        material = self.found.hub.material
        if not least and material == UNNAMED:
            return phrase("No hub of the given material will do.")
        if not least:
            return phrase("No hub of {material} will do.", material=material)
        if material == UNNAMED:
            smallest = phrase("The smallest hub in the given material is {least:length+}.", least=least)
        else:
            words = N_("The smallest hub in {material} is {least:length+}.")
            smallest = phrase(words, material=material, least=least)
        if advised and advised != least:
            return sentences(smallest, phrase("{advised:length+} is advised.", advised=advised))
        return smallest

    @property
    @in_own_language
    def summary(self) -> str:
        return self._summary().text(self.shown_in)

    @speaking(ENGLISH)
    def __repr__(self) -> str:
        return f"<Hub: {self.verdict}. {self._summary().text(self.shown_in)}>"

    @in_own_language
    def _repr_html_(self) -> str:
        checks, units = self.found.checks, self.shown_in
        return (
            notebook.heading(self.verdict, self.summary)
            + (notebook.table(results.checks_table(checks, units)) if checks else "")
            + notebook.bullets(gettext("Notes"), results.hub_notes(self.found, units))
        )


@takes_lang
def hub(
    *,
    bore: Quantity = None,
    pressure: Quantity = None,
    contact_length: Quantity = None,
    unit_length: Quantity = None,
    **keywords: Unpack[HubKeywords],
) -> Hub:
    """The smallest hub for a pressure in its bore, both of which are needed.

    >>> hub(bore=90, pressure=120, hub_material="C45")
    <Hub: pass. The smallest hub in C45 is 136.5 mm. 148.8 mm is advised.>
    """
    arguments = Arguments(keywords)
    for name in keywords.keys() - HubKeywords.__optional_keys__:
        raise InputError(name[:40], gettext("does not apply to a hub by itself"))
    habits, figures = Habits(inch=arguments.units == "inch"), {}
    for field, given in zip(any_hub.PART_FIELDS, (bore, pressure, contact_length, unit_length), strict=True):
        if not is_blank(given):
            figures[field.name] = read_number(field, given, habits).value
        elif field.name in ("bore", "pressure"):
            raise InputError(field.name, filled("is needed. {help}", help=gettext(field.help)))
    return Hub(any_hub.hub_for_pressure(arguments.duty(), **figures), figures, arguments.units)


class Stress(Answer):
    """A hub, and a hollow shaft, by finite elements."""

    def __init__(self, analysis: "Analysis", units: Units) -> None:
        super().__init__()
        self.analysis, self.shown_in = analysis, units
        self.verdict, self.result = analysis.verdict, analysis.result

    @in_own_language
    def to_dict(self) -> Json:
        from hublock.views.stress import ANALYSIS

        return ANALYSIS.of(self.analysis)

    @in_own_language
    def rows(self) -> list[Json]:
        """A row for the hub, and one for a hollow shaft."""
        from hublock.views.stress import MEMBER

        return [{"member": member.name} | flat(MEMBER.of(member)) for member in self.analysis.members]

    @in_own_language
    def svg(self) -> str:
        """The coloured section, with the curve of pressure against growth."""
        from hublock.documents.stress_plot import plot

        return plot(self.analysis.members, self.shown_in, alone=True)

    @speaking(ENGLISH)
    def __repr__(self) -> str:
        reserve = show(self.analysis.hub.reserve, "number")
        return f"<Stress: {self.verdict}; {results.units_of(self.result)}, reserve {reserve}>"

    @in_own_language
    def _repr_html_(self) -> str:
        findings = paragraph(finding.text(self.shown_in) for finding in self.analysis.findings)
        return notebook.heading(self.verdict, findings) + notebook.picture(self.svg())


def solve(result: Result, shape: Shape) -> Stress:
    from hublock.fem.analysis import analyse

    return Stress(analyse(result, shape), result.shown_in)


@takes_lang
def stress(
    part: str, *, duty: Duty | None = None, design: bool = False, **keywords: Unpack[StressKeywords]
) -> Stress:
    """Solve a hub of the given `hub_od` and `hub_width` by finite elements. No load is needed."""
    arguments = Arguments(keywords, Shape._fields)
    return solve(result_of(part, arguments, duty, design), read_shape(keywords, arguments.units))
