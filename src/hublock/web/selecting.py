"""The pages that take a duty: select, one part, and replace."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from hublock.checks.verdicts import SEVERITY
from hublock.documents import charts
from hublock.documents.drawing.svg import section_svg
from hublock.documents.machine.pictures import Sketch, curves_of, sketch_of
from hublock.duty.fields import FIELDS
from hublock.errors import InputError
from hublock.fem.shape import read_shape
from hublock.language import gettext
from hublock.selection.result import Result
from hublock.views import results
from hublock.views.design import Summary, summary
from hublock.views.unchecked import not_checked
from hublock.web import jobs
from hublock.web.commands import DRAWINGS, STRESS, STRESS_REPORT, Output
from hublock.web.query import FILTERS, FORM_FIELDS, Query
from hublock.web.site import Site, attachment, message_page, page, query_of, site_of, switched

MOST_COMPARED, NEXT_FEW = 4, 3
DOCUMENTS = ("report.pdf", "fitting.pdf", "drawing.dxf", "drawing.svg", "drawing.step")
# Orders of the page alone. Links of release 0.1.0 may name any of them. A missing figure comes last.
SORTS: dict[str, Callable[[Result], float]] = {
    "margin": lambda result: math.inf if result.margin is None else -result.margin,
    "hub": lambda result: result.min_hub_od_mm or math.inf,
    "width": lambda result: result.min_hub_width_mm or result.max_hub_width_mm or math.inf,
    "mass": lambda result: result.mass_kg or math.inf,
}
_PART_PARAMETERS = (*FORM_FIELDS, "part", "project", "tag", "stress", "design")


class Head(NamedTuple):
    """The first screen of an answer."""

    said: Summary
    signed: Result  # what the report, the checks and the working are of
    of_design: bool  # whether the documents are asked for the design
    drawing: str | None
    commands: dict[Output, str]  # for what the site cannot make itself


def _head(site: Site, result: Result, query: Query, asked: Result) -> Head:
    """`asked` is the result that the page's links are made from."""
    designed, units, of_design = result.as_designed(), query.units, result.design is not None
    linked = Query.of_link(query.part_link(asked.part, asked.count, design=of_design and "yes"))
    commands = {
        output: site.lacking.command(output, site.catalogue, linked) for output in site.lacking.outputs
    }
    return Head(summary(result, units), designed, of_design, section_svg(designed, units), commands)


def compare_key(result: Result) -> str:
    return f"{result.part.id}@{result.part.shaft_mm:g}"


def _sketch(query: Query, result: Result | None = None) -> Sketch | None:
    return sketch_of(query.machine, query.values(), result, query.units) if query.machine else None


def _machine(query: Query, result: Result) -> dict[str, Any]:
    running = results.machine_facts(result, query.units)
    return {"sketch": _sketch(query, result), "curves": curves_of(result, query.units), "running": running}


def _selection(site: Site, query: Query) -> dict[str, Any]:
    catalogue = site.catalogue
    query.allow(*FIELDS, *FILTERS, "prefer", "sort", "compare")
    query.filters(catalogue)  # a wrong one is named even before there is a load
    if not query.duty().loaded:
        return {}
    selection = jobs.selection_of(catalogue, query)
    candidates = list(selection.candidates)
    if sort := SORTS.get(query.get("sort")):
        candidates.sort(key=lambda result: (SEVERITY[result.verdict], sort(result)))
    listed = (*candidates, *selection.rejected)
    compared = [result for result in listed if compare_key(result) in query.all("compare")]
    content = {"selection": selection, "candidates": candidates, "compared": compared[:MOST_COMPARED]}
    first = next(iter(selection.candidates or selection.rejected), None)
    content |= {"first": first, "next_few": selection.candidates[1 : 1 + NEXT_FEW]}
    if first is None:
        return content
    head = _head(site, first, query, first) if candidates else None
    return content | {"head": head} | _machine(query, head.signed if head else first)


def select_page(request: Request) -> Response:
    query, site = query_of(request), site_of(request)
    if moved := switched(request, query):
        return moved
    content: dict[str, Any] = {"catalogue": site.catalogue, "selection": None, "sketch": _sketch(query)}
    content |= {"compare_key": compare_key, "curves": None, "running": []}
    try:
        return page("select", query, **content | _selection(site, query))
    except InputError as error:
        return page("select", query, error=error, **content)


def _part(site: Site, query: Query) -> dict[str, Any]:
    query.allow(*_PART_PARAMETERS)
    read_shape(dict(query.pairs), query.units)
    result, units = jobs.result_of(site.catalogue, query), query.units
    head = _head(site, result.as_designed() if query.flag("design") else result, query, result)
    return {
        "result": result,
        "head": head,
        "load_chart": charts.load_chart(head.signed, units),
        "hub_chart": charts.hub_chart(result, units),
        "not_checked": not_checked(head.signed),
    } | _machine(query, head.signed)


async def part_page(request: Request) -> Response:
    query, site = query_of(request), site_of(request)
    if moved := switched(request, query):
        return moved
    content: dict[str, Any] = {"result": None, "stress": None, "sketch": _sketch(query)}
    try:
        content |= await site.workplace.run(_part, site, query)
        if query.flag("stress"):
            site.lacking.refuse(STRESS, site.catalogue, query)
            content["stress"], solved = await site.workplace.documents.run(jobs.stress, query)
            head = await site.workplace.run(_head, site, solved, query, content["result"])
            content["head"] = head._replace(of_design=query.flag("design"))
    except InputError as error:
        content["error"] = error
    return page("part", query, sizes=site.catalogue.sizes(query.get("part")), **content)


async def part_document(request: Request) -> Response:
    name = request.path_params["name"]
    if name not in DOCUMENTS:
        raise HTTPException(404, gettext("There is no such document."))
    query, site = query_of(request), site_of(request)
    query.allow(*_PART_PARAMETERS, "anyway", two_languages=name == "fitting.pdf")
    if output := STRESS_REPORT if name == STRESS_REPORT.file and query.flag("stress") else DRAWINGS.get(name):
        site.lacking.refuse(output, site.catalogue, query)
    download = await site.workplace.documents.run(jobs.document, query, name)
    if download.warning and not query.get("anyway"):
        anyway = query.link(request.url.path, anyway="yes")
        return message_page(query, 200, gettext("A font is missing"), download.warning, anyway)
    return attachment(download.data, download.name)


def replace_page(request: Request) -> Response:
    query, catalogue = query_of(request), site_of(request).catalogue
    if moved := switched(request, query):
        return moved
    try:
        query.allow(*FIELDS, *FILTERS, "size")
        query.duty(), query.filters(catalogue)  # a fault in these is named even before there is a size
        size = query.get("size")
        return page("replace", query, found=size and jobs.replacement_of(catalogue, query, size).found)
    except InputError as error:
        return page("replace", query, error=error, found=None)
