"""Keeping what is slow to make, under a name that changes with all that it is made from."""

import hashlib
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

from site_build import HERE, Files, files_in, write_files


def digest(pieces: Iterable[bytes]) -> str:
    return hashlib.sha256(b"".join(hashlib.sha256(piece).digest() for piece in pieces)).hexdigest()[:16]


def cached(cache: Path, name: str, made_from: Iterable[bytes], make: Callable[[], Files]) -> Path:
    """The folder of the files that `make` gives. It is there whole or not at all."""
    folder = cache / "made" / f"{name}-{digest(made_from)}"
    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
            write_files(Path(scratch) / name, make())
            if not folder.exists():  # as it would, had another build made it meanwhile
                (Path(scratch) / name).rename(folder)
    return folder


def recipe(*names: str) -> list[bytes]:
    """The lock and these files of the build, for what is made by them."""
    own = files_in(HERE)
    return [own[name] for name in ("lock.toml", *names)]
