"""Writing an output file, so that nothing the user has is ever lost."""

import os
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

import click

from hublock.errors import InputError

PATH = click.Path(path_type=Path, readable=False)


def output_format(path: Path, allowed: Iterable[str], inputs: Iterable[Path] = ()) -> str:
    """The output's suffix, once it is known to be allowed, and the output not to be one of the inputs."""
    if path.suffix.lower() not in allowed:
        raise InputError("output", f"'{path.name}' must end in {' or '.join(allowed)}")
    if any(os.path.exists(path) and os.path.exists(one) and path.samefile(one) for one in inputs):  # noqa: PTH110
        raise InputError("output", f"'{path}' is an input, and is never overwritten; choose another name")
    return path.suffix.lower()


@contextmanager
def replacing(path: Path) -> Iterator[IO[bytes]]:
    """A file that takes the place of `path` only once it is whole."""
    draft = path.with_name(f".hublock-{os.getpid()}.part")
    try:
        try:
            with draft.open("wb") as file:
                yield file
            if path.exists():
                draft.chmod(stat.S_IMODE(path.stat().st_mode))
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        hint = "; is it open in another program?" if isinstance(error, PermissionError) else ""
        raise InputError("output", f"cannot write '{path}': {error.strerror or error}{hint}") from None
