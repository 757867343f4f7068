"""The steps of scripts/build_site.py. They need only the standard library until the wheels are unpacked."""

from pathlib import Path

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
SOURCE = ROOT / "src" / "hublock"
Files = dict[str, bytes]  # by path, with forward slashes


class BuildError(Exception):
    """Why the build stops, in words for whoever runs it."""


def files_in(folder: Path) -> Files:
    found = (file for file in sorted(folder.rglob("*")) if file.is_file() and "__pycache__" not in file.parts)
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in found}


def write_files(folder: Path, files: Files) -> None:
    for path, data in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(data)
