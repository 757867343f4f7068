"""Answers as a notebook shows them. All text is escaped, since names may come from a user's files."""

from collections.abc import Iterable
from html import escape
from typing import TYPE_CHECKING

from hublock.language import gettext
from hublock.quantities.writing import Units, filled
from hublock.selection.result import Result
from hublock.selection.selection import Selection
from hublock.views import choosing, results
from hublock.views.parts import Pairs, Table
from hublock.views.words import verdict_text

if TYPE_CHECKING:
    from hublock.documents.digest import Digest

MOST_ROWS = 60
_LEFT = ' style="text-align:left;padding:0 .5em"'


def heading(verdict: str, words: str) -> str:
    return f"<p><strong>{escape(verdict_text(verdict).upper())}</strong> {escape(words)}</p>"


def _row(tag: str, cells: Iterable[str]) -> str:
    return "<tr>" + "".join(f"<{tag}{_LEFT}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"


def table(rows: Table) -> str:
    headings, *body = rows
    shown = "".join(_row("td", row) for row in body[:MOST_ROWS])
    whole = f"<table>{_row('th', headings)}{shown}</table>"
    if len(body) <= MOST_ROWS:
        return whole
    more = filled("The first {shown} of {total} rows.", shown=MOST_ROWS, total=len(body))
    return f"{whole}<p>{escape(more)}</p>"


def facts(pairs: Pairs) -> str:
    return f"<table>{''.join(_row('td', pair) for pair in pairs)}</table>"


def bullets(title: str, lines: Iterable[str]) -> str:
    items = "".join(f"<li>{escape(line)}</li>" for line in lines)
    return f"<p><strong>{escape(title)}</strong></p><ul>{items}</ul>" if items else ""


def picture(svg: str) -> str:
    return f'<div style="background:white;max-width:52em;overflow:auto">{svg}</div>'


def _head(result: Result, said: "Digest", units: Units) -> str:
    """The four answers, what to see to, and the drawing."""
    from hublock.documents.drawing.svg import section_svg

    svg = section_svg(result, units, alone=False)
    answers = facts(said.head.answers()) + bullets(gettext("See to"), said.see_to)
    return answers + (picture(svg) if svg else "")


def _folded(title: str, content: str) -> str:
    return f"<details><summary>{escape(title)}</summary>{content}</details>"


def of_result(result: Result, units: Units) -> str:
    from hublock.documents.digest import digest

    said = digest(result, units)
    rest = facts(results.result_facts(said.figures, units))
    rest += "".join(bullets(*section) for section in said.sections)
    if result.design:
        rest = _folded(said.calculation, rest)
    return heading(said.head.verdict, results.title(result)) + _head(result, said, units) + rest


def of_selection(selection: Selection, units: Units) -> str:
    ways = bullets(gettext("Other ways"), (choosing.way_text(way, units) for way in selection.ways_out))
    if not selection.candidates:
        notes = (note.text(units) for note in (*selection.advice, *selection.duty.remarks))
        misses = (
            filled("{label}: {value}", label=results.units_of(miss), value=results.miss_text(miss, units))
            for miss in selection.rejected[:4]
        )
        first = heading(selection.verdict, gettext("Nothing fits."))
        return first + bullets(gettext("Nearest misses"), misses) + ways + bullets(gettext("Notes"), notes)
    from hublock.documents.digest import digest

    best = selection.candidates[0]
    said = digest(best, units)
    advice = (note.text(units) for note in selection.advice)
    notes = (note for note in advice if note not in said.see_to)
    first = heading(selection.verdict, choosing.why_first(selection) or "") + _head(best, said, units)
    candidates = table(choosing.candidates_table(selection.candidates, units))
    return first + candidates + ways + bullets(gettext("Notes"), notes)
