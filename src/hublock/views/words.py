"""Words that several views use, and setting whole sentences, clauses and figures side by side."""

import unicodedata
from collections.abc import Iterable

from hublock.catalogue.series import KINDS
from hublock.checks.rules import CATALOGUE, HUB, MAKERS, MECHANICS, OURS, STANDARD, Check
from hublock.checks.strength import grade_label
from hublock.language import ENGLISH, gettext, pgettext, spoken
from hublock.quantities.writing import Units, figure_and_unit, filled, gap_of, in_a_row, show


def yes_or_no(answer: bool | None, unknown: str = "–") -> str:
    if answer is None:
        return unknown
    return gettext("yes") if answer else gettext("no")


def verdict_text(verdict: str) -> str:
    """A verdict, or a list's `error`, for people. Programs get the verdict itself."""
    return {
        "pass": pgettext("verdict", "pass"),
        "consult": pgettext("verdict", "consult"),
        "fail": pgettext("verdict", "fail"),
        "error": pgettext("verdict", "error"),
    }[verdict]


def basis_text(basis: str) -> str:
    """Whose word a rule or a formula rests on."""
    return {
        CATALOGUE: pgettext("basis of a rule", "catalogue"),
        MAKERS: pgettext("basis of a rule", "makers"),
        MECHANICS: pgettext("basis of a rule", "mechanics"),
        STANDARD: pgettext("basis of a rule", "standard"),
        OURS: pgettext("basis of a rule", "ours"),
    }[basis]


def check_title(check: Check) -> str:
    return gettext(check.rule.title)


def kind_text(kind: str) -> str:
    return gettext(KINDS[kind])


def member_title(name: str) -> str:
    """The heading over a solved hub or shaft."""
    return gettext("Hub") if name == HUB else gettext("Shaft")


def grade_text(name: str | None) -> str:
    """The material that a result's hub is sized in, to follow "of" or "in"."""
    return grade_label(name).text()


def translation_notice() -> str:
    """What every page and document says of itself, unless it is in English."""
    if spoken() is ENGLISH:
        return ""
    return gettext("This translation is model-made. Where it differs, the English version governs.")


def cells_of(text: str) -> int:
    """The width of a text in columns, where an East Asian letter takes two."""
    if text.isascii():
        return len(text)
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)


def paragraph(sentences: Iterable[str]) -> str:
    """Whole sentences, one after another. Empty ones are left out."""
    return gap_of(in_a_row).join(filter(None, sentences))


def span(least: float, most: float, kind: str, units: Units, inwards: bool = False) -> str:
    """A range, in which a unit that both ends share is written once. Limits are rounded `inwards`.

    >>> span(19, 1000, "length", "mm"), span(240, 2e6, "torque", "mm")
    ('19 to 1000 mm', '240 N·m to 2000 kN·m')
    """
    low, high = (kind + "+", kind + "-") if inwards else (kind, kind)
    (number, unit), (_, last_unit) = figure_and_unit(least, low, units), figure_and_unit(most, high, units)
    first = number if unit == last_unit else show(least, low, units)
    return filled("{least} to {most}", least=first, most=show(most, high, units))
