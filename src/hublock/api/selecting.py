"""select and check."""

from typing import Unpack

from hublock.api.arguments import Arguments, takes_lang
from hublock.api.keywords import DutyKeywords, SearchKeywords
from hublock.duty.duty import Duty
from hublock.quantities.fields import read_flag
from hublock.selection import selecting
from hublock.selection.filters import Filters
from hublock.selection.ranking.order import Prefer, read_prefer
from hublock.selection.result import Result
from hublock.selection.selection import Selection


@takes_lang
def select(
    *,
    duty: Duty | None = None,
    prefer: Prefer | None = None,
    advised: int | None = None,
    **keywords: Unpack[SearchKeywords],
) -> Selection:
    """The parts that carry a duty, ranked, and those that miss.

    The keywords are the options of `hublock select`. Each takes text with a unit, or a number in mm, N·m,
    kW, rpm, N, MPa, °C, m/s or degrees. They may change the `duty` of an earlier answer. Bad input raises
    InputError. `advised` has no effect: ways out are worked out only for a result that is asked for them.

    >>> select(shaft=50, torque=500, series="B")
    <Selection: pass; CL50x80B is the first of 1>
    """
    arguments = Arguments(keywords, Filters._fields)
    filters, units = arguments.filters(), arguments.units
    return selecting.select(arguments.duty(duty), arguments.catalogue, filters, read_prefer(prefer), units)


def result_of(part: str, arguments: Arguments, duty: Duty | None, design: bool = False) -> Result:
    """The result of a part. It needs no load, and its verdict then means little."""
    result = selecting.check(part, arguments.duty(duty), arguments.catalogue, arguments.units)
    return result.as_designed() if read_flag("design", design or False) else result


@takes_lang
def check(
    part: str, *, duty: Duty | None = None, design: bool = False, **keywords: Unpack[DutyKeywords]
) -> Result:
    """Whether one part carries a duty. The keywords are those of `select`, without its filters.

    With `design`, it is the part's design that is checked: one definite hub and shaft.

    >>> round(check("CL60x90B", torque=1000, hub_material="C45").min_hub_od_mm, 1)
    136.4
    """
    result = result_of(part, Arguments(keywords), duty, design)
    result.duty.require_load()
    return result
