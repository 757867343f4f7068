"""What the routes share: the parts, the workplace, and the templates."""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jinja2 import Environment, FileSystemLoader, ModuleLoader, StrictUndefined
from markupsafe import Markup, escape
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

from hublock.catalogue.index import Catalogue
from hublock.catalogue.series import KINDS
from hublock.duty.fields import FIELDS, choice_text
from hublock.errors import InputError
from hublock.language import ENGLISH, Language, gettext, pgettext, spoken
from hublock.quantities.writing import (
    Units,
    either,
    filled,
    gap_of,
    parted_by_commas,
    plural,
    sentences,
    show,
    unit_name,
)
from hublock.standards.materials import materials
from hublock.version import __version__
from hublock.views import choosing, names, parts, replacements, results, series, words, working
from hublock.web import commands, form_layout, languages, mathml
from hublock.web.query import Entry, Query
from hublock.web.uploads import HeldUploads
from hublock.web.workplace import Workplace

HERE = Path(__file__).parent
COMPILED = HERE / "compiled_templates"  # only the build for browsers has them, so as to start sooner
_TYPES = {
    "pdf": "application/pdf",
    "svg": "image/svg+xml",
    "dxf": "image/vnd.dxf",
    "step": "model/step",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}

_templates = Environment(
    loader=ModuleLoader(COMPILED) if COMPILED.is_dir() else FileSystemLoader(HERE / "templates"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)


@cache
def _offered(units: Units, _: Language) -> Markup:
    """The part of the duty's form that is the same for every duty."""
    return Markup(_templates.get_template("offered.html").render(units=units))


@cache
def _empty_field(entry: Entry, units: Units, _: Language) -> Markup:
    """A field with no text and no error, as most of a form's are."""
    return Markup(vars(_templates.get_template("form.html").module)["field"](entry, units))


def marked_up(template: str, /, **slots: object) -> Markup:
    """A sentence with markup in its slots. Its own words are escaped, and so is a slot that holds text."""
    return escape(gettext(template)).format(**slots)


_templates.globals.update(
    offered=_offered,
    empty_field=_empty_field,
    _=gettext,
    pgettext=pgettext,
    filled=filled,
    plural=plural,
    marked_up=marked_up,
    parted_by_commas=parted_by_commas,
    gap_of=gap_of,
    either=either,
    sentences=sentences,
    choice_text=choice_text,
    spoken=spoken,
    ENGLISH=ENGLISH,
    languages=languages,
    words=words,
    parts=parts,
    choosing=choosing,
    results=results,
    names=names,
    series=series,
    replacements=replacements,
    working=working,
    mathml=mathml,
    form_layout=form_layout,
    commands=commands,
    show=show,
    unit_name=unit_name,
    materials=materials(),
    KINDS=KINDS,
    FIELDS=FIELDS,
    version=__version__,
)


def compile_templates(folder: Path) -> None:
    """Write them as Python, for COMPILED."""
    _templates.compile_templates(folder, zip=None, ignore_errors=False)


@dataclass
class Site:
    catalogue: Catalogue
    workplace: Workplace
    lacking: commands.Lacking = field(default_factory=commands.Lacking)
    served: bool = True  # so that other programs can call its API
    held: HeldUploads = field(default_factory=HeldUploads)


def site_of(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


def query_of(request: Request) -> Query:
    return Query(request.query_params.multi_items())


def switched(request: Request, query: Query) -> Response | None:
    """Where to go, if the form asks for other units or may have changed its machine."""
    wanted = query.get("switch")
    if not (wanted or query.get(form_layout.SHOWN)):
        return None
    query = form_layout.without_former_machine(query)
    return RedirectResponse((query.in_units(wanted) if wanted else query).link(request.url.path), 303)


def _rendered(name: str, query: Query, status: int, content: dict[str, Any]) -> HTMLResponse:
    """Its links and forms keep a language that was chosen, but no `lang` that a page would refuse."""
    shared = {"q": query.in_language(languages.asked_for(query.get("lang"))), "page": name}
    return HTMLResponse(_templates.get_template(f"{name}.html").render(shared | content), status)


def message_page(query: Query, status: int, title: str, message: str, anyway: str = "") -> HTMLResponse:
    """A page that only says something. `anyway` is the address of a download that it has held back."""
    return _rendered("message", query, status, {"title": title, "message": message, "anyway": anyway})


def page(
    name: str, query: Query, status: int = 200, error: InputError | None = None, **content: Any
) -> HTMLResponse:
    """The page of this template. An error stands beside its field, where the form has one."""
    entries = form_layout.worded(query.entries(), query.machine)
    if error and error.field in entries and not entries[error.field].error:
        entries[error.field] = entries[error.field]._replace(error=error.cause, value=None, reading="")
    return _rendered(
        name, query, status, {"units": query.units, "entries": entries, "error": error} | content
    )


def attachment(data: bytes, name: str) -> Response:
    in_ascii, suffix = name.encode("ascii", "ignore").decode(), name.rpartition(".")[2]
    disposition = f"attachment; filename=\"{in_ascii}\"; filename*=UTF-8''{quote(name)}"
    return Response(data, media_type=_TYPES[suffix], headers={"Content-Disposition": disposition})
