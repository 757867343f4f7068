"""The slow jobs. Each runs in a worker, and returns only what a page or download needs."""

import io
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import PurePath
from typing import TYPE_CHECKING, Any, NamedTuple

from hublock.api import browsing, documents, hubs, selecting
from hublock.api.arguments import Arguments
from hublock.catalogue.index import Catalogue
from hublock.checks.verdicts import PASS
from hublock.fem.shape import SHAPE_FIELDS
from hublock.quantities.writing import filled, parted_by_commas
from hublock.saving import file_stem
from hublock.selection.ranking.order import read_prefer
from hublock.selection.result import Result
from hublock.selection.selection import Selection
from hublock.views import results, spares
from hublock.views.words import verdict_text
from hublock.web.query import Query
from hublock.web.reading import FILE_SETTINGS, ColumnChoice, Reading
from hublock.web.workplace import Progress

if TYPE_CHECKING:
    from hublock.lists.drives.outcome import Outcome
    from hublock.lists.drives.running import DriveList

ROWS_SHOWN, MOST_ROWS_SHOWN = 200, 1000


class Download(NamedTuple):
    data: bytes
    name: str
    warning: str = ""


def result_of(catalogue: Catalogue, query: Query) -> Result:
    return selecting.result_of(query.get("part"), Arguments(query.context(catalogue)), query.duty())


def part_keywords(catalogue: Catalogue, query: Query) -> dict[str, Any]:
    """The keywords of a function that can take a part's design in place of the open duty."""
    return query.keywords(catalogue) | {"design": query.flag("design")}


def selection_of(catalogue: Catalogue, query: Query) -> Selection:
    prefer = read_prefer(query.get("prefer"))
    return selecting.select(prefer=prefer, **query.keywords(catalogue), **query.filter_texts())


def replacement_of(catalogue: Catalogue, query: Query, name: str) -> browsing.Replacement:
    return browsing.replace(name, **query.keywords(catalogue), **query.filter_texts())


def stress_of(catalogue: Catalogue, query: Query) -> hubs.Stress:
    return hubs.stress(query.get("part"), **part_keywords(catalogue, query), **query.texts(SHAPE_FIELDS))


def stress(catalogue: Catalogue, query: Query) -> tuple[Mapping[str, Any], Result]:
    """What the page shows of the finite elements; and the result, with their checks among its own."""
    from hublock.documents.report import stress_content

    solved = stress_of(catalogue, query)
    return stress_content(solved.analysis, query.units), solved.result


def document(catalogue: Catalogue, query: Query, name: str) -> Download:
    part = query.get("part")
    titled: dict[str, Any] = part_keywords(catalogue, query) | {
        "project": query.get("project"),
        "tag": query.get("tag"),
    }
    if format := documents.DRAWINGS.get(PurePath(name).suffix):
        made = documents.drawing(part, format=format, **query.keywords(catalogue))
    elif name == "fitting.pdf":
        made = documents.fitting(part, lang=query.get("lang"), **titled).pdf()
    elif query.flag("stress"):
        made = documents.report(part, stress=True, **query.texts(SHAPE_FIELDS), **titled)
    else:
        made = documents.report(part, **titled)
    return Download(made.data, f"{file_stem(made.result.part.id)}-{name}", made.warning)


def _column_choices(drives: "DriveList") -> Iterator[ColumnChoice]:
    """A choice for each column, in the list's order."""
    from hublock.lists.drives.vocabulary import choice_names

    names = choice_names([column.heading for column in drives.table.columns])
    for column, name, (label, read) in zip(drives.table.columns, names, drives.columns_read(), strict=True):
        choice = ColumnChoice(name, label=label, read=read, in_doubt=column.place in drives.doubted)
        yield choice.with_text(drives.chosen.get(column.place, ""))


def _part_cells(outcome: "Outcome", query: Query) -> dict[str, Any]:
    """What a row shows of its part, if it has one. A spare with no load links to its replacements."""
    found = outcome.replacement
    if result := outcome.chosen:
        name = results.units_of(result)
        link = Query.of(result).link("/part", units=query.units == "inch" and "inch", tag=outcome.tag[:200])
        return {
            "part": filled("{part} (replacement)", part=name) if found else name,
            "link": None if outcome.input_in_doubt else query.with_lang(link),  # that page knows of no doubt
            "margin": results.margin_text(result),
            "hub": results.hub_text(result, query.units),
        }
    if not found or found.duty.loaded or not (found.candidates or found.old):
        return {}
    shaft = found.duty.shaft and f"{found.duty.shaft:g} mm"
    link = query.link("/replace", [], size=found.name.text, shaft=shaft)
    return {"part": spares.part_text(found), "link": link, "margin": "–", "hub": "–"}


def _tally(counts: Counter[str]) -> str:
    said = [
        # Translators: how many rows of a list have a verdict, as in '12 pass'.
        filled("{count} {verdict}", count=counts[verdict], verdict=verdict_text(verdict))
        for verdict in ("pass", "consult", "fail", "error")
        if counts[verdict]
    ]
    return parted_by_commas(said).text() if said else ""


def drive_list(
    catalogue: Catalogue, query: Query, reading: Reading, name: str, data: bytes, progress: Progress | None
) -> tuple[dict[str, Any], bytes]:
    """What the page shows, and the workbook. Of a long list the page shows the rows that need attention."""
    from hublock.api.lists import batch
    from hublock.lists.results import columns as result_columns
    from hublock.lists.results import outputs
    from hublock.tables.files import Source

    settings: dict[str, Any] = {key: getattr(reading, key) or None for key in FILE_SETTINGS}
    settings |= {"columns": reading.choices(), "prefer": query.get("prefer"), **query.duty_texts()}
    drives = batch(Source(name, data), **settings, **query.context(catalogue)).drives
    counts: Counter[str] = Counter()
    rows: list[dict[str, Any]] = []

    def counted(outcomes: Iterator["Outcome"]) -> Iterator["Outcome"]:
        for done, outcome in enumerate(outcomes, 1):
            if progress:
                progress(done, len(drives.table.rows))
            yield outcome

    def watched() -> Iterator["Outcome"]:
        for outcome in drives.outcomes(counted):
            counts[outcome.verdict] += 1
            reason = result_columns.reason(outcome, query.units) if len(rows) < MOST_ROWS_SHOWN else ""
            needs_attention = reason or outcome.verdict != PASS
            if len(rows) < (MOST_ROWS_SHOWN if needs_attention else ROWS_SHOWN):
                row = {"number": outcome.row.number, "tag": outcome.tag, "verdict": outcome.verdict}
                rows.append(row | {"reason": reason} | _part_cells(outcome, query))
            yield outcome

    workbook = io.BytesIO()
    outputs.write_results(workbook, ".xlsx", drives, watched())
    shown = {"remarks": drives.remarks(), "columns": tuple(_column_choices(drives))}
    return shown | {"tally": _tally(counts), "total": counts.total(), "rows": rows}, workbook.getvalue()
