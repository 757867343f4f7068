"""The drive list page. The latest few uploads and their workbooks stay in memory."""

import io
from typing import Any

from starlette.datastructures import UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response

from hublock.duty.fields import FIELDS
from hublock.errors import InputError
from hublock.language import gettext
from hublock.lists.drives.choices import OPTIONS
from hublock.tables.grid import MOST_COLUMNS
from hublock.web import jobs
from hublock.web.form_layout import without_former_machine
from hublock.web.guards import LARGEST_UPLOAD
from hublock.web.query import Query
from hublock.web.reading import NAMES, Reading
from hublock.web.site import attachment, page, query_of, site_of
from hublock.web.uploads import Upload
from hublock.web.workplace import system_fault

_MOST_FIELDS = 100 + 3 * MOST_COLUMNS


def _page(query: Query, error: InputError | None = None, **content: Any) -> Response:
    usual = {"run": None, "secret": "", "largest": LARGEST_UPLOAD, "options": OPTIONS}
    return page("drives", query, 422 if error else 200, error, **(usual | content))


def drives_page(request: Request) -> Response:
    query = query_of(request)
    query.check_language()
    return _page(query)


async def run_drives(request: Request) -> Response:
    """Run the file that is sent; or, with none, the one that is held under the form's secret.

    The language is in the address, as on every page, since it must be known before the form is read.
    """
    site = site_of(request)
    async with request.form(max_files=1, max_fields=_MOST_FIELDS) as form:
        typed = (
            (name, value)
            for name, value in form.multi_items()
            if isinstance(value, str) and name not in (*NAMES, "held", "show_fields", "lang")
        )
        query = Query([*typed, ("lang", query_of(request).get("lang"))])
        query, fields_only = without_former_machine(query), "show_fields" in form
        file, secret, reading = form.get("file"), str(form.get("held", "")), Reading.of(form)
        upload = site.held.get(secret)
        if isinstance(file, UploadFile) and file.filename:
            upload = Upload(file.filename[:100], await file.read())
            if secret:
                reading = Reading()  # it was said of another file
    if upload is None:
        gone = gettext("that list is no longer held; choose it again")
        cause = gone if secret else gettext("choose a drive list")
        return _page(query, None if fields_only else InputError("file", cause))
    name, data, _ = upload
    if fields_only:
        return _page(query, secret=site.held.hold(upload), file_name=name, reading=reading)
    try:
        query.allow(*FIELDS, "prefer")
        uploads, progress = site.workplace.uploads, site.workplace.progress
        run, workbook = await uploads.run(jobs.drive_list, query, reading, name, data, progress)
    except InputError as error:
        secret = site.held.hold(Upload(name, data))
        return _page(query, error, secret=secret, file_name=name, reading=reading.after(error))
    secret, reading = site.held.hold(Upload(name, data, workbook)), reading._replace(columns=run["columns"])
    return _page(query, run=run, secret=secret, file_name=name, reading=reading)


def template(request: Request) -> Response:
    from hublock.lists.results import outputs
    from hublock.tables import writing

    query, file = query_of(request), io.BytesIO()
    query.check_language()
    try:
        writing.write_xlsx(file, outputs.template(query.units))
    except OSError as error:
        raise system_fault(error) from None
    return attachment(file.getvalue(), "drives.xlsx")


def workbook(request: Request) -> Response:
    found = site_of(request).held.get(request.path_params["secret"])
    if found is None or not found.workbook:
        raise HTTPException(404, gettext("That workbook is no longer held. Upload the list again."))
    return attachment(found.workbook, "selection.xlsx")
