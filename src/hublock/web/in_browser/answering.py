"""Answering the shell's requests with the application that a server runs."""

import importlib
import pickle
import sys
import traceback
from collections.abc import Callable, Coroutine, Mapping
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote, urlsplit

from starlette.types import Message

from hublock.catalogue.index import Catalogue
from hublock.web.app import application
from hublock.web.commands import DXF, STEP, STRESS, STRESS_REPORT, Lacking
from hublock.web.in_browser.packs import PackFinder, PackNeeded
from hublock.web.site import Site
from hublock.web.workplace import Answer, Progress

BUILT_IN = Path(__file__).with_name("catalogue.pickle")  # the build writes it: see `BuiltIn`
NEED_NUMPY = (DXF, STRESS, STRESS_REPORT)  # of which there is no build for Pyodide to depend on


class BuiltIn(NamedTuple):
    """The parts of a site, as they were read and checked when it was built."""

    catalogue: Catalogue
    files: tuple[str, ...]  # the names of the distributor's own


class Reply(NamedTuple):
    address: str  # after any redirect
    status: int
    headers: dict[str, str]
    body: bytes


class _JobsAtOnce(NamedTuple):
    catalogue: Catalogue

    async def run(self, job: Callable[..., Answer], *arguments: Any) -> Answer:
        return job(self.catalogue, *arguments)


class AtOnce:
    """The workplace in a browser. The shell keeps slow requests apart, each kind in a worker of its own."""

    def __init__(self, catalogue: Catalogue, progress: Progress | None) -> None:
        self.documents = self.uploads = _JobsAtOnce(catalogue)
        self.progress = progress

    async def run(self, function: Callable[..., Answer], *arguments: Any) -> Answer:
        return function(*arguments)

    def stop(self) -> None:
        """Nothing runs between requests."""


def _finish(work: Coroutine[Any, Any, None]) -> None:
    """Run a coroutine that never has to wait, for which no event loop is needed."""
    try:
        work.send(None)
    except StopIteration:
        return
    work.close()
    raise AssertionError("the application waited, with nothing to wait for")


class Answerer:
    def __init__(self, built_in: BuiltIn, has_step: bool, progress: Progress | None = None) -> None:
        lacking = Lacking(NEED_NUMPY if has_step else (*NEED_NUMPY, STEP), built_in.files)
        workplace = AtOnce(built_in.catalogue, progress)
        self._app = application(Site(built_in.catalogue, workplace, lacking, served=False))

    def _exchange(self, address: str, headers: Mapping[str, str], body: bytes | None) -> Reply:
        path, _, query = address.partition("?")
        scope = {
            "type": "http",
            "method": "GET" if body is None else "POST",
            "path": unquote(path),
            "query_string": query.encode(),
            "headers": [
                (name.encode(), text.encode()) for name, text in {**headers, "host": "localhost"}.items()
            ],
        }
        sent: list[Message] = []

        async def receive() -> Message:
            return {"type": "http.request", "body": body or b""}

        async def send(message: Message) -> None:
            sent.append(message)

        try:
            _finish(self._app(scope, receive, send))
        except Exception:  # the application has answered with a page, and passes its fault on for the log
            if not sent:
                raise
            traceback.print_exc()
        start, *pieces = sent
        found = {name.decode(): text.decode() for name, text in start["headers"]}
        return Reply(address, start["status"], found, b"".join(piece["body"] for piece in pieces))

    def reply(self, address: str, headers: Mapping[str, str], body: bytes | None = None) -> Reply:
        """The reply to a GET, or with a body to a POST. A redirect is followed."""
        reply = self._exchange(address, headers, body)
        if "location" not in reply.headers:
            return reply
        moved = urlsplit(reply.headers["location"])._replace(scheme="", netloc="")
        return self.reply(moved.geturl(), headers, body if reply.status == 307 else None)


def start(packs: Mapping[str, str], progress: Progress) -> Callable[..., dict[str, object]]:
    """What worker.js calls for each request. `packs` gives the pack of each module that is still to come."""
    sys.meta_path.append(PackFinder(packs))
    answerer = Answerer(pickle.loads(BUILT_IN.read_bytes()), "OCP" in packs, progress)

    def answer(address: str, headers: Mapping[str, str], body: memoryview | None = None) -> dict[str, object]:
        try:
            return answerer.reply(address, headers, None if body is None else bytes(body))._asdict()
        except PackNeeded as needed:
            importlib.invalidate_caches()  # so that its files will be seen
            return {"needs": needed.pack}

    return answer
