"""Words that several views use, and setting whole sentences, clauses and figures side by side."""

from collections.abc import Iterable

from hublock.language import gettext, pgettext
from hublock.quantities.writing import phrase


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


def paragraph(sentences: Iterable[str]) -> str:
    """Whole sentences, one after another. Empty ones are left out."""
    return " ".join(filter(None, sentences))


def span(least: str, most: str) -> str:
    """A range between two figures as `show` writes them. A unit that they share is written once.

    >>> span("19 mm", "1000 mm"), span("240 N·m", "2000 kN·m")
    ('19 to 1000 mm', '240 N·m to 2000 kN·m')
    """
    (number, unit), (_, last_unit) = least.split(), most.split()
    return phrase("{least} to {most}", least=number if unit == last_unit else least, most=most).text()
