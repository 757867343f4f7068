"""The HTTP API. It returns the JSON of the command line, and its parameters come from the duty's fields."""

from collections.abc import Iterable
from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import JSONResponse, Response

from hublock.catalogue.part import FIGURES
from hublock.catalogue.series import KINDS
from hublock.errors import InputError
from hublock.selection import records, selecting
from hublock.selection.fields import FIELDS
from hublock.web import jobs
from hublock.web.query import FILTERS
from hublock.web.site import page, query_of, site_of

router = APIRouter(prefix="/api")
Schema = dict[str, Any]

ABOUT = {name: f"{field.label}. {field.help}" for name, field in FIELDS.items()} | {
    "part": "The part number.",
    "units": "mm, or inch to read a bare length as inches. The answer is always metric.",
    "maker": "Only these makers, parted by commas.",
    "series": "Only these series.",
    "kind": f"Only these kinds: {', '.join(KINDS)}.",
    "in_stock": "Only parts that the catalogue says are in stock.",
    "self_centring": "Only parts that centre the hub.",
}
_TEXT: Schema = {"type": "string"}
_VERDICT: Schema = {"enum": ["pass", "consult", "fail"]}


def _object(numbers: Iterable[str] = (), **others: Schema) -> Schema:
    properties = {name: {"type": ["number", "null"]} for name in numbers} | others
    return {"type": "object", "properties": properties, "required": list(properties)}


def _list(items: Schema) -> Schema:
    return {"type": "array", "items": items}


_PART = _object(
    FIGURES,
    id=_TEXT,
    maker=_TEXT,
    series=_TEXT,
    kind={"enum": list(KINDS)},
    in_stock={"type": ["boolean", "null"]},
    errata=_list(_object(field=_TEXT, printed={}, used={}, reason=_TEXT)),
)
_CHECK = _object(
    ("demand", "capacity", "utilisation"),
    name=_TEXT,
    unit={"type": ["string", "null"]},
    verdict=_VERDICT,
    basis=_TEXT,
)
_RESULT = _object(
    records.RESULT_NUMBERS,
    part=_PART,
    verdict=_VERDICT,
    checks=_list(_CHECK),
    notes=_list(_TEXT),
    requirements=_list(_TEXT),
)
_DUTY = _object(("design_torque_Nm", "design_thrust_N"))


def _described(names: Iterable[str], answer: Schema) -> dict[str, Any]:
    def response(description: str, schema: Schema) -> Schema:
        return {"description": description, "content": {"application/json": {"schema": schema}}}

    return {
        "parameters": [
            {
                "name": name,
                "in": "query",
                "required": name == "part",
                "description": ABOUT[name],
                "schema": _TEXT,
            }
            for name in (*names, "units")
        ],
        "responses": {
            "200": response("The answer, whatever its verdict.", answer),
            "422": response("Bad input.", _object(field=_TEXT, cause=_TEXT)),
        },
    }


@router.get(
    "/select",
    openapi_extra=_described(
        (*FIELDS, *FILTERS), _object(duty=_DUTY, candidates=_list(_RESULT), rejected=_list(_RESULT))
    ),
)
def select(request: Request) -> JSONResponse:
    """The parts that carry a duty, ranked, and those that miss."""
    query, catalogue = query_of(request), site_of(request).catalogue
    query.allow(*FIELDS, *FILTERS)
    return JSONResponse(selecting.select(query.duty(), catalogue, query.filters(catalogue)).to_dict())


@router.get("/check", openapi_extra=_described(("part", *FIELDS), {"allOf": [_RESULT, _object(duty=_DUTY)]}))
def check(request: Request) -> JSONResponse:
    """Whether one part carries a duty, with every check and step."""
    query = query_of(request)
    query.allow("part", *FIELDS)
    if not query.get("part"):
        raise InputError("part", "is needed")
    result = jobs.result_of(site_of(request).catalogue, query)
    result.duty.require_load()
    return JSONResponse(result.to_dict())


@router.get("/parts", openapi_extra=_described(("shaft", *FILTERS), _object(parts=_list(_PART))))
def parts(request: Request) -> JSONResponse:
    """The catalogue. A shrink disc is in it once for each listed shaft."""
    query, catalogue = query_of(request), site_of(request).catalogue
    query.allow("shaft", *FILTERS)
    return JSONResponse(
        {
            "parts": [
                records.part(part) for part in query.filters(catalogue).listed(catalogue, query.duty().shaft)
            ]
        }
    )


@router.get("", include_in_schema=False)
def about(request: Request) -> Response:
    return page("api", query_of(request), about=ABOUT)
