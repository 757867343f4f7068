"""Writing an output file, so that nothing the user has is ever lost."""

import os
import re
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from hublock.errors import InputError, system_cause
from hublock.language import N_, gettext
from hublock.quantities.writing import either, filled

_WRITE_BITS = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


def file_stem(words: str) -> str:
    """A name that is safe on any file system."""
    return re.sub(r"[^\w]+", "-", words).strip("-_")[:40]


@contextmanager
def interruptible() -> Iterator[None]:
    """Within this, any request to stop acts as Ctrl+C, and a second one does not cut the tidying up short."""
    import signal
    import threading

    stopping = False

    def interrupt(*_: object) -> None:
        nonlocal stopping
        if not stopping:
            stopping = True
            raise KeyboardInterrupt

    earlier = {}
    if threading.current_thread() is threading.main_thread():
        for name in "SIGINT", "SIGTERM", "SIGHUP":
            number = getattr(signal, name, None)
            if number and signal.getsignal(number) != signal.SIG_IGN:
                earlier[number] = signal.signal(number, interrupt)
    try:
        yield
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)


@contextmanager
def _refusing(path: Path, field: str = "output") -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        cause = filled("cannot write '{path}': {cause}", path=str(path), cause=system_cause(error))
        raise InputError(field, cause) from None


@contextmanager
def _draft_in(folder: Path, name: str = "") -> Iterator[Path]:
    """The name is that of the file to come, so that two drafts can lie in one folder."""
    draft = folder / f".hublock-{os.getpid()}-{hash(name) & 0xFFFFFFFF:x}.part"
    with interruptible():
        try:
            yield draft
        finally:
            with suppress(OSError):
                draft.unlink()


def _check_folder(folder: Path) -> None:
    if not folder.exists():
        raise OSError(filled("there is no folder '{folder}'", folder=str(folder)))
    if not folder.is_dir():
        raise OSError(filled("'{folder}' is not a folder", folder=str(folder)))
    # Windows marks folders as read-only for ends of its own, and writes into them all the same.
    if os.name != "nt" and not folder.stat().st_mode & _WRITE_BITS:
        raise OSError(filled("the folder '{folder}' is read-only", folder=str(folder)))
    with _draft_in(folder) as draft:
        draft.touch()


def _check_file(path: Path) -> None:
    """The mode counts too, since an administrator may open any file."""
    if not path.exists():
        return
    if not path.is_file():
        raise OSError(gettext("it is a folder") if path.is_dir() else gettext("it is not an ordinary file"))
    if not path.stat().st_mode & _WRITE_BITS or not os.access(path, os.W_OK):
        raise OSError(gettext("it is read-only, and is never replaced; choose another name"))
    with _unless_locked():
        path.open("r+b").close()


@contextmanager
def _unless_locked() -> Iterator[None]:
    """Windows denies access to a file while Excel or a PDF viewer has it open."""
    try:
        yield
    except PermissionError as error:
        raise OSError(filled("{cause}; is it open in another program?", cause=system_cause(error))) from None


def check_output(path: Path, allowed: Iterable[str], inputs: Iterable[Path] = ()) -> str:
    """The output's suffix, once it is known that the file may and can be written. Call it first."""
    if path.suffix.lower() not in allowed:
        cause = filled("'{name}' must end in {endings}", name=path.name, endings=either(list(allowed)))
        raise InputError("output", cause)
    if os.path.exists(path) and any(map(path.samefile, filter(os.path.exists, inputs))):  # noqa: PTH110
        words = N_("'{path}' is an input, and is never overwritten; choose another name")
        raise InputError("output", filled(words, path=str(path)))
    with _refusing(path):
        _check_folder(path.parent)
        _check_file(path)
    return path.suffix.lower()


def make_folder(folder: Path, field: str) -> None:
    """Make it if it is missing, and see that files can be written there."""
    with _refusing(folder, field):
        _check_folder(next(filter(Path.exists, (folder, *folder.parents)), folder))
        folder.mkdir(parents=True, exist_ok=True)


@contextmanager
def replacing(path: Path) -> Iterator[IO[bytes]]:
    """A file that takes the place of `path` only once it is whole."""
    with _refusing(path), _draft_in(path.parent, path.name) as draft:
        with draft.open("wb") as file:
            yield file
        _check_file(path)
        if path.exists():
            draft.chmod(stat.S_IMODE(path.stat().st_mode))
        with _unless_locked():
            draft.replace(path)
