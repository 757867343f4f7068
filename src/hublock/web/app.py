"""Putting the web application together."""

import mimetypes
from collections.abc import AsyncIterator, Callable, Collection
from contextlib import asynccontextmanager
from inspect import iscoroutinefunction
from typing import Any

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.formparsers import MultiPartParser
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route
from starlette.staticfiles import StaticFiles

from hublock.catalogue.index import Catalogue
from hublock.errors import InputError
from hublock.language import N_, gettext, speaking
from hublock.quantities.writing import filled
from hublock.web import browsing, comparing, drives, endpoints, form_layout, selecting, series
from hublock.web.guards import HEADERS, LARGEST_UPLOAD, LOOPBACK, Guards
from hublock.web.languages import Speaking, language_of
from hublock.web.site import HERE, Site, message_page, query_of, site_of
from hublock.web.workplace import own_fault

# The Windows registry may give these other types, which browsers then refuse.
STATIC_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_STARLETTES_CAUSES = (N_("Not Found"), N_("Method Not Allowed"))  # ours are translated where they are raised
ROUTES: tuple[tuple[str, str, Callable[[Request], object]], ...] = (
    ("GET", "/", selecting.select_page),
    ("GET", "/part", selecting.part_page),
    ("GET", "/part/{name}", selecting.part_document),
    ("GET", "/alternatives", comparing.alternatives_page),
    ("GET", "/replace", selecting.replace_page),
    ("GET", "/series", series.series_page),
    ("GET", "/catalogue", browsing.catalogue_page),
    ("GET", "/drives", drives.drives_page),
    ("POST", "/drives", drives.run_drives),
    ("GET", "/drives/template.xlsx", drives.template),
    ("GET", "/drives/{secret}/selection.xlsx", drives.workbook),
    ("GET", "/api", endpoints.api_page),
    *(("GET", path, endpoint.respond) for path, endpoint in endpoints.ENDPOINTS.items()),
)


def _in_workplace(respond: Callable[[Request], Any]) -> Callable[[Request], Any]:
    """A plain function is run where the site runs its work. Starlette would always take a thread for it."""

    async def responding(request: Request) -> Any:
        return await site_of(request).workplace.run(respond, request)

    return respond if iscoroutinefunction(respond) else responding


def _route(method: str, path: str, respond: Callable[[Request], object]) -> Route:
    """A route for this method alone. Starlette would add HEAD, and do all the work of a GET for it."""
    route = Route(path, _in_workplace(respond))
    route.methods = {method}
    return route


async def _refused(request: Request, error: Exception) -> Response:
    """The answer to bad input or a refused request: JSON under /api/, and else a page."""
    api = request.url.path.startswith("/api/")
    if isinstance(error, InputError):
        if api:
            return JSONResponse({"field": error.field, "cause": error.cause}, 422)
        said = filled("{label}: {value}", label=form_layout.name_at_fault(error), value=error.cause)
        return message_page(query_of(request), 422, gettext("That cannot be used"), said)
    assert isinstance(error, HTTPException)
    cause = gettext(error.detail) if error.detail in _STARLETTES_CAUSES else error.detail
    if api:
        return JSONResponse({"cause": cause}, error.status_code, error.headers)
    return message_page(query_of(request), error.status_code, gettext("That did not work"), cause)


async def _failed(request: Request, error: Exception) -> Response:
    """The answer to a fault of our own. It is sent past the guards, and the server then hangs up."""
    with speaking(language_of(request.scope)):
        response = await _refused(request, own_fault(error))
    response.headers.update(HEADERS | {"Connection": "close"})
    return response


def application(site: Site, hosts: Collection[str] = LOOPBACK, any_address: bool = False) -> Starlette:
    """The pages and the API, wherever they run."""
    MultiPartParser.spool_max_size = LARGEST_UPLOAD  # so that no upload is written to disk

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[None]:
        yield
        site.workplace.stop()

    routes = [Route("/openapi.json", _in_workplace(endpoints.openapi)), *(_route(*route) for route in ROUTES)]
    app = Starlette(routes=routes, lifespan=lifespan)
    app.state.site = site
    app.add_exception_handler(InputError, _refused)
    app.add_exception_handler(HTTPException, _refused)
    app.add_exception_handler(Exception, _failed)
    app.add_middleware(Guards, hosts=hosts, any_address=any_address)
    app.add_middleware(Speaking)
    return app


def create_app(
    catalogue: Catalogue, hosts: Collection[str] = LOOPBACK, any_address: bool = False
) -> Starlette:
    """The application on a server, with its static files."""
    from hublock.web.workers import OnServer

    for suffix, kind in STATIC_TYPES.items():
        mimetypes.add_type(kind, suffix)
    app = application(Site(catalogue, OnServer(catalogue)), hosts, any_address)
    app.mount("/static", StaticFiles(directory=HERE / "static"))
    return app
