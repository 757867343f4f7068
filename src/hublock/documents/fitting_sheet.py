"""The fitter's one page, as PDF, in one language or in two."""

from collections.abc import Sequence
from typing import Any

from hublock.checks.kinds.by_part import kind_of
from hublock.documents.fitting import Procedure
from hublock.documents.report import title_block
from hublock.documents.screw_pictures import nut_svg, screws_svg
from hublock.documents.typeset import Pdf, typeset
from hublock.language import gettext, in_own_language, pgettext


@in_own_language
def _content(procedure: Procedure, project: str, tag: str) -> dict[str, Any]:
    words = {
        "conditions": gettext("Conditions"),
        "prepare": pgettext("step of fitting", "Prepare"),
        "tighten": pgettext("step of fitting", "Tighten"),
        # Translators: over the boxes that the fitter ticks.
        "done": gettext("Done"),
        # Translators: the fitter signs, and notes which wrench was used.
        "to_sign": [gettext("Fitted by"), gettext("Torque wrench"), gettext("Date")],
    }
    return title_block(gettext("Fitting sheet"), procedure.result, project, tag) | {
        "words": words,
        "warnings": procedure.warnings,
        "facts": procedure.facts,
        "conditions": procedure.conditions,
        "hubs": procedure.result.hubs,
        "stages": procedure.stages_table(),
        "prepare": procedure.prepare,
        "tighten": procedure.tighten,
        "afterwards": procedure.afterwards,
        "dangers": procedure.dangers,
    }


def _paired(first: Any, second: Any) -> Any:
    """The content of two languages as one. A figure stands once, unless their decimal marks make it two.

    >>> _paired(["35 N·m", "11,7 N·m"], ["35 N·m", "11.7 N·m"])
    ['35 N·m', {'first': '11,7 N·m', 'second': '11.7 N·m'}]
    """
    if first == second:
        return first
    if isinstance(first, dict):
        return {key: _paired(first[key], second[key]) for key in first}
    if isinstance(first, list | tuple):
        return [_paired(*pair) for pair in zip(first, second, strict=True)]
    return {"first": first, "second": second}


def fitting_sheet(procedures: Sequence[Procedure], project: str = "", tag: str = "") -> Pdf:
    """Of the same procedure in each language."""
    contents = [_content(procedure, project, tag) for procedure in procedures]
    first, languages = procedures[0], [procedure.language for procedure in procedures]
    part, picture = first.result.part, None
    if first.order:
        picture = screws_svg(first.numbers)
    elif kind_of(part).fitting.by_nut and not part.nut:  # a round nut has no picture
        picture = nut_svg(languages)
    return typeset("fitting.typ", _paired(contents[0], contents[-1]) | {"picture": picture}, languages)
