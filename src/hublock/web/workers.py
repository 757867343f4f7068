"""A server's workplace: slow work runs in other processes, so that it holds up no other request."""

import asyncio
import multiprocessing
import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Callable
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from multiprocessing.context import SpawnContext, SpawnProcess
from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException

from hublock.catalogue.index import Catalogue
from hublock.catalogue.part import Part
from hublock.errors import InputError
from hublock.language import Language, gettext, speaking, spoken
from hublock.web.workplace import Answer, own_fault, system_fault

_catalogue = Catalogue(())  # in a worker: the server's parts
_scratch = ""  # in a worker: the folder for the temporary files of its job


def _leave_with_the_server() -> None:
    if server := multiprocessing.parent_process():
        server.join()
        if _scratch:
            shutil.rmtree(_scratch, ignore_errors=True)
        os._exit(0)


def _start(parts: tuple[Part, ...]) -> None:
    global _catalogue
    _catalogue = Catalogue(parts)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(signal, "SIGHUP"):
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
    threading.Thread(target=_leave_with_the_server, daemon=True).start()
    if hasattr(os, "nice"):
        os.nice(5)


def _work(scratch: str, language: Language, job: Callable[..., Answer], *arguments: Any) -> Answer:
    global _scratch
    tempfile.tempdir = _scratch = scratch
    with speaking(language):
        try:
            return job(_catalogue, *arguments)
        except (InputError, HTTPException, OSError):
            raise
        except Exception as error:  # only here is it known where the fault lies
            raise own_fault(error) from error


class _Spawner(SpawnContext):
    """Makes a pool's processes and keeps a list of them, since a pool has no way to end a job that runs."""

    def __init__(self) -> None:
        self.processes: list[SpawnProcess] = []

    def Process(self, **settings: Any) -> SpawnProcess:  # type: ignore[override]
        self.processes.append(SpawnProcess(**settings))
        return self.processes[-1]


class Workers:
    """Two processes, started when first needed, with a bound on the jobs that may wait for them."""

    def __init__(self, catalogue: Catalogue, most_waiting: int) -> None:
        self._parts, self._room = catalogue.parts, most_waiting
        self._spawner = _Spawner()
        self._pool: ProcessPoolExecutor | None = None

    def _submit(self, job: Callable[..., Answer], *arguments: Any) -> Future[Answer]:
        """Queue a job. The server removes its temporary files, since a worker that is stopped cannot."""
        self._pool = self._pool or ProcessPoolExecutor(2, self._spawner, _start, (self._parts,))
        scratch = tempfile.TemporaryDirectory(prefix="hublock-", ignore_cleanup_errors=True)
        future = self._pool.submit(_work, scratch.name, spoken(), job, *arguments)
        future.add_done_callback(lambda _: scratch.cleanup())
        return future

    async def run(self, job: Callable[..., Answer], *arguments: Any) -> Answer:
        """The answer of `job(catalogue, *arguments)`, worked out in a worker."""
        if self._room == 0:
            cause = gettext("The server is busy with other long jobs. Try again in a moment.")
            raise HTTPException(503, cause)
        self._room -= 1
        try:
            return await asyncio.wrap_future(self._submit(job, *arguments))
        except asyncio.CancelledError:
            raise HTTPException(503, gettext("The server is stopping.")) from None
        except OSError as error:
            raise system_fault(error) from None
        except BrokenProcessPool:
            self._pool = None
            raise HTTPException(500, gettext("The job was stopped, perhaps for lack of memory.")) from None
        finally:
            self._room += 1

    def stop(self) -> None:
        """End these workers, with any job that they are running."""
        if self._pool:
            for process in filter(SpawnProcess.is_alive, self._spawner.processes):
                process.terminate()
            self._pool.shutdown(cancel_futures=True)
            self._pool = None


class OnServer:
    """Threads for the pages, and processes for documents and for lists."""

    progress = None  # the browser gets nothing until a list is done

    def __init__(self, catalogue: Catalogue) -> None:
        self.documents, self.uploads = Workers(catalogue, 64), Workers(catalogue, 8)

    async def run(self, function: Callable[..., Answer], *arguments: Any) -> Answer:
        return await run_in_threadpool(function, *arguments)

    def stop(self) -> None:
        self.documents.stop()
        self.uploads.stop()
