"""The HTTP API. It returns the JSON of the command line, and its parameters come from the duty's fields."""

from collections.abc import Callable
from typing import NamedTuple

from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from hublock.api import browsing, comparing, hubs, selecting
from hublock.catalogue.index import Catalogue
from hublock.catalogue.series import KINDS
from hublock.checks.any_hub import DUTY_FIELDS, PART_FIELDS
from hublock.duty.fields import FIELDS
from hublock.errors import InputError
from hublock.fem.shape import SHAPE_FIELDS, Shape
from hublock.language import gettext, language_codes
from hublock.quantities.writing import either, filled, parted_by_commas
from hublock.selection.ranking.order import PREFERENCES
from hublock.version import __version__
from hublock.views import records
from hublock.views.alternatives import ALTERNATIVES
from hublock.views.record import TEXT, Json, Record, entries
from hublock.views.replacements import REPLACEMENT
from hublock.views.stress import ANALYSIS
from hublock.web import jobs
from hublock.web.commands import STRESS, Output
from hublock.web.query import FILTERS, Query
from hublock.web.site import page, query_of, site_of

Job = Callable[[Catalogue, Query], Json]
_HUB_FIELDS = (*PART_FIELDS, *DUTY_FIELDS)
_NEEDED = ("part", "bore", "pressure")
_REFUSAL = Record(*entries(TEXT, ("field", "cause")))


def _about() -> dict[str, str]:
    """What each parameter means."""
    return {
        field.name: filled("{label}. {help}", label=gettext(field.label), help=gettext(field.help))
        for field in (*FIELDS.values(), *PART_FIELDS, *SHAPE_FIELDS)
    } | {
        "part": gettext("The part number."),
        "design": gettext(
            "Yes to take the part's design: a definite hub and shaft, where the duty leaves them open."
        ),
        "units": gettext("mm, or inch to read a bare length as inches. The answer is always metric."),
        "lang": filled(
            "The language of the sentences: {codes}. Keys, verdicts and figures are the same in all.",
            codes=either(language_codes()),
        ),
        "prefer": filled(
            "Another order than a designer's: {orders}.", orders=parted_by_commas(PREFERENCES[1:])
        ),
        "maker": gettext("Only these makers, parted by commas."),
        "series": gettext("Only these series."),
        "kind": filled("Only these kinds: {kinds}.", kinds=parted_by_commas(KINDS)),
        "in_stock": gettext("Only parts that the catalogue says are in stock."),
        "self_centring": gettext("Only parts that centre the hub."),
    }


def _response(description: str, record: Record) -> Json:
    return {"description": description, "content": {"application/json": {"schema": record.schema}}}


class Endpoint(NamedTuple):
    """One address of the API: what it takes, what it gives, and the job that works that out."""

    job: Job  # which gives it its name and, by its docstring, its description
    parameters: tuple[str, ...]  # beside the units and the language
    record: Record
    slow: Output | None  # what it makes, if that takes a worker

    async def respond(self, request: Request) -> Response:
        query, site = query_of(request), site_of(request)
        query.allow(*self.parameters)
        if "part" in self.parameters and not query.get("part"):
            raise InputError("part", gettext("is needed"))
        if self.slow:
            site.lacking.refuse(self.slow, site.catalogue, query)
            return JSONResponse(await site.workplace.documents.run(self.job, query))
        return JSONResponse(await site.workplace.run(self.job, site.catalogue, query))

    def operation(self) -> Json:
        """Its description in OpenAPI, which is always in English."""
        about = _about()
        return {
            "summary": self.job.__name__.capitalize(),
            "description": self.job.__doc__,
            "operationId": f"{self.job.__name__}_api_{self.job.__name__}_get",
            "responses": {
                "200": _response("The answer, whatever its verdict.", self.record),
                "422": _response("Bad input.", _REFUSAL),
                "500": {"description": "A fault in hublock, and no verdict. `cause` says where."},
            },
            "parameters": [
                {
                    "name": name,
                    "in": "query",
                    "required": name in _NEEDED,
                    "description": about[name],
                    "schema": TEXT,
                }
                for name in (*self.parameters, "units", "lang")
            ],
        }


ENDPOINTS: dict[str, Endpoint] = {}  # by path


def _endpoint(
    parameters: tuple[str, ...], record: Record, slow: Output | None = None
) -> Callable[[Job], Job]:
    def register(job: Job) -> Job:
        ENDPOINTS[f"/api/{job.__name__}"] = Endpoint(job, parameters, record, slow)
        return job

    return register


@_endpoint((*FIELDS, *FILTERS, "prefer"), records.SELECTION)
def select(catalogue: Catalogue, query: Query) -> Json:
    """The parts that carry a duty, ranked, and those that miss."""
    return jobs.selection_of(catalogue, query).to_dict()


@_endpoint(("part", *FIELDS, "design"), records.CHECKED)
def check(catalogue: Catalogue, query: Query) -> Json:
    """Whether one part carries a duty, with every check and step."""
    return selecting.check(query.get("part"), **jobs.part_keywords(catalogue, query)).to_dict()


@_endpoint((*FIELDS, *FILTERS), ALTERNATIVES)
def alternatives(catalogue: Catalogue, query: Query) -> Json:
    """A parallel key and a press fit, beside the locking device."""
    return comparing.alternatives(**query.keywords(catalogue), **query.filter_texts()).to_dict()


@_endpoint(("part", *FIELDS, *FILTERS), REPLACEMENT)
def replace(catalogue: Catalogue, query: Query) -> Json:
    """What fits the seat of an old part of any maker. `part` may be a seat, such as 140x190."""
    return jobs.replacement_of(catalogue, query, query.get("part")).to_dict()


@_endpoint(tuple(field.name for field in _HUB_FIELDS), records.ANY_HUB)
def hub(_: Catalogue, query: Query) -> Json:
    """The smallest hub for any maker's part."""
    return hubs.hub(**query.texts(_HUB_FIELDS), units=query.units).to_dict()


@_endpoint(("part", *FIELDS, *Shape._fields, "design"), ANALYSIS, slow=STRESS)
def stress(catalogue: Catalogue, query: Query) -> Json:
    """A hub, and a hollow shaft, by finite elements."""
    return jobs.stress_of(catalogue, query).to_dict()


@_endpoint(("shaft", *FILTERS), records.PARTS)
def parts(catalogue: Catalogue, query: Query) -> Json:
    """The catalogue. A shrink disc is in it once for each listed shaft."""
    found = browsing.parts(shaft=query.get("shaft"), **query.filter_texts(), **query.context(catalogue))
    return found.to_dict()


def openapi(_: Request) -> Response:
    info = {"title": "hublock", "version": __version__}
    paths = {path: {"get": endpoint.operation()} for path, endpoint in ENDPOINTS.items()}
    return JSONResponse({"openapi": "3.1.0", "info": info, "paths": paths})


def api_page(request: Request) -> Response:
    query = query_of(request)
    query.check_language()
    return page("api", query, about=_about(), served=site_of(request).served)
