"""Compiling Python ahead, by Pyodide under Node.js. In a browser that would be most of the wait."""

import tempfile
from pathlib import Path

from site_build import HERE, Files, files_in, write_files
from site_build.caching import cached, recipe
from site_build.fetching import contents, program, run

_READ_AS_SOURCE = {"anyio/__init__.py"}  # it reads its own text, to load its names lazily


def unpacked_pyodide(package: Path, cache: Path) -> Path:
    return cached(cache, "pyodide", recipe(), lambda: contents(package))


def compiled(files: Files, pyodide: Path, lean: bool = False) -> Files:
    """The same files, with bytecode in place of each source. If lean, it has no docstrings or assertions."""
    sources = {path: files[path] for path in files.keys() - _READ_AS_SOURCE if path.endswith(".py")}
    with tempfile.TemporaryDirectory() as scratch:
        write_files(Path(scratch), sources)
        run(program("node"), HERE / "compile.mjs", pyodide, scratch, "2" if lean else "0")
        made = files_in(Path(scratch))
    return {path: data for path, data in (files | made).items() if path not in sources}
