"""alternatives."""

from typing import Unpack

from hublock.api import notebook
from hublock.api.answer import Answer
from hublock.api.arguments import Arguments, takes_lang
from hublock.api.keywords import SearchKeywords
from hublock.duty.duty import Duty
from hublock.joints.comparison import Comparison, compare
from hublock.language import ENGLISH, gettext, in_own_language, speaking
from hublock.quantities.writing import Units
from hublock.selection import selecting
from hublock.selection.filters import Filters
from hublock.views import alternatives as view
from hublock.views.record import Json, flat


class Alternatives(Answer):
    """A locking device, a parallel key and a press fit for one duty. The verdict is the best one's."""

    def __init__(self, comparison: Comparison, units: Units) -> None:
        super().__init__()
        self.comparison, self.shown_in = comparison, units
        self.verdict, self.duty = comparison.verdict, comparison.duty

    @in_own_language
    def to_dict(self) -> Json:
        return view.ALTERNATIVES.of(self.comparison)

    @in_own_language
    def rows(self) -> list[Json]:
        """A row for each joint."""
        return list(map(flat, self.options))

    @in_own_language
    def svg(self) -> str:
        """The three sections, to one scale."""
        from hublock.documents.alternatives import sections_svg

        return sections_svg(self.comparison, self.shown_in, alone=True)

    @speaking(ENGLISH)
    def __repr__(self) -> str:
        return f"<Alternatives: {self.verdict}. {view.headline(self.comparison).text()}>"

    @in_own_language
    def _repr_html_(self) -> str:
        compared, units = self.comparison, self.shown_in
        said = (
            notebook.bullets(option.name, [view.finding(option, units), *view.see_to(option, units)])
            for option in view.options(compared)
        )
        return (
            notebook.heading(self.verdict, view.headline(compared).text())
            + notebook.table(view.table(compared, units))
            + notebook.picture(self.svg())
            + "".join(said)
            + notebook.bullets(gettext("Notes"), view.notes(compared, units))
        )


@takes_lang
def alternatives(*, duty: Duty | None = None, **keywords: Unpack[SearchKeywords]) -> Alternatives:
    """A parallel key and a press fit, beside the locking device that `select` chooses, by its keywords.

    >>> alternatives(shaft=50, torque=300)
    <Alternatives: pass. A parallel key is enough for this duty.>
    """
    arguments = Arguments(keywords, Filters._fields)
    asked, units = arguments.duty(duty), arguments.units
    parts = selecting.select(asked, arguments.catalogue, arguments.filters(), units=units).candidates
    return Alternatives(compare(asked, parts[0] if parts else None, units), units)
