"""The packs of other people's code. in_browser/scripts/worker.js unpacks them."""

import gzip
import io
import json
import zipfile
from pathlib import Path
from typing import NamedTuple

from site_build import Files, files_in
from site_build.bytecode import compiled
from site_build.caching import cached, digest, recipe
from site_build.fetching import Package, contents

CORE = ("runtime", "libraries", "hublock")  # what the first answer needs
ON_DEMAND = ("lists", "pdf", "chinese", "step")
_PYODIDES_OWN = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")
_BY_PACKING = ("packing.py", "bytecode.py", "compile.mjs", "fetching.py")
# Of the standard library: tools for programmers, and clients and servers for networks.
_UNUSED = """
_pydatetime _pyio _pyrepl bdb cProfile dbm doctest ftplib imaplib mailbox modulefinder multiprocessing
optparse pdb pickletools poplib profile pstats pydoc smtplib socketserver sqlite3 tarfile trace unittest
wsgiref xmlrpc
"""


class Pack(NamedTuple):
    name: str
    data: bytes  # gzipped
    modules: tuple[str, ...] = ()  # whose import calls for it

    @property
    def file(self) -> str:
        """Not .gz, which some servers would mark for the browser to unpack."""
        return f"packs/{self.name}-{digest([self.data])}.bin"


def gzipped(data: bytes) -> bytes:
    return gzip.compress(data, 6, mtime=0)


def packed(files: Files, folder: str = "/app") -> bytes:
    paths = sorted(files)
    index = json.dumps([(f"{folder}/{path}", len(files[path])) for path in paths]).encode()
    return gzipped(b"".join([len(index).to_bytes(4, "little"), index, *(files[path] for path in paths)]))


def _module_of(path: str) -> str:
    return path.partition("/")[0].partition(".")[0]


def _standard_library(pyodide: Path) -> bytes:
    """As bytecode, in an archive that is not compressed, since its pack is."""
    with zipfile.ZipFile(pyodide / "python_stdlib.zip") as given:
        names = (name for name in given.namelist() if not name.endswith("/"))
        files = {name: given.read(name) for name in names if _module_of(name) not in _UNUSED.split()}
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as written:
        for name, data in sorted(compiled(files, pyodide, lean=True).items()):
            written.writestr(zipfile.ZipInfo(name), data)
    return archive.getvalue()


def _runtime(pyodide: Path) -> Files:
    given = files_in(pyodide)
    lock = json.loads(given["pyodide-lock.json"]) | {"packages": {}}  # it is to fetch none
    made = {"pyodide-lock.json": json.dumps(lock).encode(), "python_stdlib.zip": _standard_library(pyodide)}
    return {name: given[name] for name in _PYODIDES_OWN} | made


def _made_pack(name: str, wheels: list[Path], pyodide: Path) -> Files:
    print(f"Packing {name}", flush=True)
    if name == "runtime":
        return {"data": packed(_runtime(pyodide), "/runtime"), "modules": b""}
    found = (entry for wheel in wheels for entry in contents(wheel).items())
    files = {
        path: data for path, data in found if not path.partition("/")[0].endswith((".dist-info", ".data"))
    }
    modules = " ".join(sorted(set(map(_module_of, files))))
    is_light = name in ("libraries", "lists")  # the others have next to no Python
    return {"data": packed(compiled(files, pyodide) if is_light else files), "modules": modules.encode()}


def third_party_pack(name: str, fetched: dict[Package, Path], pyodide: Path, cache: Path) -> Pack:
    wheels = [file for package, file in fetched.items() if package.pack == name]
    folder = cached(cache, name, recipe(*_BY_PACKING), lambda: _made_pack(name, wheels, pyodide))
    return Pack(name, (folder / "data").read_bytes(), tuple((folder / "modules").read_text().split()))


def own_pack(files: Files, built_in: Files, pyodide: Path, cache: Path) -> Pack:
    """hublock itself. `built_in` is what differs from one distributor's build to the next."""
    made_from = [*recipe(*_BY_PACKING), *(path.encode() for path in files), *files.values()]
    folder = cached(cache, "hublock", made_from, lambda: compiled(files, pyodide))
    return Pack("hublock", packed(files_in(folder) | built_in))
