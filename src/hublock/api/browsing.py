"""parts and replace."""

from typing import Unpack

from hublock.api import notebook
from hublock.api.answer import Answer
from hublock.api.arguments import Arguments, takes_lang
from hublock.api.keywords import FilterKeywords, Quantity, SearchKeywords
from hublock.catalogue.part import Part
from hublock.duty.duty import Duty
from hublock.errors import InputError
from hublock.language import ENGLISH, gettext, in_own_language, speaking, spoken
from hublock.quantities.writing import Units, filled
from hublock.selection.filters import Filters
from hublock.selection.replacement import substitutes as replacement
from hublock.views import names, records, replacements
from hublock.views.parts import parts_table
from hublock.views.record import Json, flat


class Parts(tuple[Part, ...]):
    shown_in: Units = "mm"
    language = ENGLISH

    @in_own_language
    def to_dict(self) -> Json:
        """What `hublock list --json` prints."""
        return records.PARTS.of(self)

    @in_own_language
    def rows(self) -> list[Json]:
        """A row for each part, as `pandas.DataFrame` takes them."""
        return [flat(records.PART.of(part)) for part in self]

    def __repr__(self) -> str:
        return f"<Parts: {len(self)}>"

    @in_own_language
    def _repr_html_(self) -> str:
        return notebook.table(parts_table(list(self), self.shown_in))


@takes_lang
def parts(*, shaft: Quantity = None, **keywords: Unpack[FilterKeywords]) -> Parts:
    """The catalogue, or that share of it which the filters leave. A shrink disc is in it once for each shaft.

    >>> [part.id for part in parts(shaft=50, series="B")]
    ['CL50x80B']
    """
    arguments = Arguments({**keywords, "shaft": shaft}, Filters._fields)
    for name in arguments.texts.keys() - {"shaft"}:
        raise InputError(name[:40], gettext("is not a filter of the catalogue"))
    found = Parts(arguments.filters().listed(arguments.catalogue, arguments.duty().shaft))
    found.shown_in, found.language = arguments.units, spoken()
    return found


def _row(substitute: replacement.Substitute) -> Json:
    part, result = substitute.part, substitute.result
    row = records.ROW.of(result) if result else {"part": part.id, "verdict": None}
    differences = replacements.substitute_text(substitute, "mm")
    return row | {"rated_torque_Nm": part.torque_Nm, "differences": differences}


class Replacement(Answer):
    """The parts that fit an old part's seat. With no load, a verdict says only whether a part fits."""

    def __init__(self, found: replacement.Replacement, units: Units) -> None:
        super().__init__()
        self.found, self.shown_in = found, units
        self.verdict, self.candidates, self.old = found.verdict, found.candidates, found.old

    @in_own_language
    def to_dict(self) -> Json:
        return replacements.REPLACEMENT.of(self.found)

    @in_own_language
    def rows(self) -> list[Json]:
        """A row for each candidate."""
        return [_row(substitute) for substitute in self.candidates]

    @speaking(ENGLISH)
    def __repr__(self) -> str:
        return f"<Replacement: {len(self.candidates)} for {names.seat_text(self.found.name, self.shown_in)}>"

    @in_own_language
    def _repr_html_(self) -> str:
        found, units = self.found, self.shown_in
        said = ((new.part.id, replacements.substitute_text(new, units)) for new in found.candidates)
        to_note = (filled("{label}: {value}", label=name, value=text) for name, text in said if text)
        return (
            notebook.facts(names.facts(found.name, units))
            + (notebook.table(replacements.replacement_table(found, units)) if found.candidates else "")
            + notebook.bullets(gettext("To note"), to_note)
            + notebook.bullets(gettext("Notes"), (remark.text(units) for remark in found.remarks))
        )


@takes_lang
def replace(part: str, *, duty: Duty | None = None, **keywords: Unpack[SearchKeywords]) -> Replacement:
    """What fits an old part of any maker, or a seat such as "140x190". With a load, each is checked.

    >>> replace("RfN 7012 50x80", maker="CAPT").candidates[0].part.id
    'CL50x80B'
    """
    arguments = Arguments(keywords, Filters._fields)
    found = replacement.replace_part(
        part, arguments.duty(duty), arguments.catalogue, arguments.filters(), arguments.units == "inch"
    )
    return Replacement(found, arguments.units)
