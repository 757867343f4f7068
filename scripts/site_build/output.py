"""Writing the folder. A record says which files are the build's, and no other is replaced or deleted."""

import re
from pathlib import Path

from site_build import BuildError, Files

RECORD = "hublock-files.txt"
_PACK = re.compile(r"packs/[a-z]+-[0-9a-f]{16}\.bin")


def _recorded(folder: Path) -> set[str]:
    return set((folder / RECORD).read_text("utf-8").split()) if (folder / RECORD).is_file() else set()


def check_free(folder: Path, names: list[str]) -> None:
    if folder.exists() and not folder.is_dir():
        raise BuildError(f"{folder} is not a folder.")
    for name in sorted(set(names) - _recorded(folder)):
        if (folder / name).exists():
            raise BuildError(
                f"{folder / name} is not from an earlier build. Move it, or name another folder."
            )


def _write(file: Path, data: bytes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    unfinished = file.with_name(f".{file.name}.unfinished")
    unfinished.write_bytes(data)
    unfinished.replace(file)


def _record(folder: Path, names: set[str]) -> None:
    _write(folder / RECORD, "".join(f"{name}\n" for name in sorted(names)).encode())


def write_folder(folder: Path, files: Files) -> None:
    """In the order given, so a site that is being served is whole at each moment if its page comes last."""
    earlier = _recorded(folder)
    _record(folder, earlier | files.keys())
    for name, data in files.items():
        _write(folder / name, data)
    for name in filter(_PACK.fullmatch, earlier - files.keys()):
        (folder / name).unlink(missing_ok=True)
    _record(folder, set(files))
