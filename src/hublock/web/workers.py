"""Slow work runs in other processes, so that it holds up no other request."""

import asyncio
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from typing import Any, TypeVar

from starlette.exceptions import HTTPException

from hublock.catalogue.index import Catalogue
from hublock.catalogue.part import Part

Answer = TypeVar("Answer")
_catalogue = Catalogue(())  # in a worker: the server's parts


def _leave_with_the_server() -> None:
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(0)


def _start(parts: tuple[Part, ...]) -> None:
    global _catalogue
    _catalogue = Catalogue(parts)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_leave_with_the_server, daemon=True).start()
    if hasattr(os, "nice"):
        os.nice(5)


def _work(job: Callable[..., Answer], *arguments: Any) -> Answer:
    return job(_catalogue, *arguments)


class Workers:
    """Two processes, started when first needed, with a bound on the jobs that may wait for them."""

    def __init__(self, catalogue: Catalogue, most_waiting: int) -> None:
        self._parts, self._room = catalogue.parts, most_waiting
        self._pool: ProcessPoolExecutor | None = None

    async def run(self, job: Callable[..., Answer], *arguments: Any) -> Answer:
        """`job` takes the catalogue, and then the arguments."""
        if self._room == 0:
            raise HTTPException(503, "The server is busy with other long jobs. Try again in a moment.")
        self._pool = self._pool or ProcessPoolExecutor(
            2, multiprocessing.get_context("spawn"), _start, (self._parts,)
        )
        self._room -= 1
        try:
            return await asyncio.wrap_future(self._pool.submit(_work, job, *arguments))
        except BrokenProcessPool:
            self._pool = None
            raise HTTPException(500, "The job was stopped, perhaps for lack of memory.") from None
        finally:
            self._room += 1

    def stop(self) -> None:
        if self._pool:
            for process in multiprocessing.active_children():
                process.terminate()
            self._pool.shutdown(cancel_futures=True)
            self._pool = None
