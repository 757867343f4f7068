"""Where the application's work runs: in a server's threads and processes, or in a browser."""

from collections.abc import Callable
from typing import Any, Protocol, TypeVar

from starlette.exceptions import HTTPException

from hublock.errors import our_fault, system_cause
from hublock.quantities.writing import filled

Answer = TypeVar("Answer")
Progress = Callable[[int, int], None]  # is told how many rows are done, and of how many


class Jobs(Protocol):
    async def run(self, job: Callable[..., Answer], *arguments: Any) -> Answer:
        """The answer of `job(catalogue, *arguments)`."""


class Workplace(Protocol):
    @property
    def documents(self) -> Jobs: ...

    @property
    def uploads(self) -> Jobs: ...

    @property
    def progress(self) -> Progress | None:
        """What watches a list as it runs."""

    async def run(self, function: Callable[..., Answer], *arguments: Any) -> Answer:
        """The answer of a function that takes no longer than a page may."""

    def stop(self) -> None: ...


def own_fault(error: Exception) -> HTTPException:
    return HTTPException(500, filled("Error: {cause}", cause=our_fault(error)))


def system_fault(error: OSError) -> HTTPException:
    return HTTPException(507, filled("The server could not do it: {cause}.", cause=system_cause(error)))
