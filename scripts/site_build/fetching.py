"""Fetching the packages of lock.toml into the cache, by pip and npm as they are set up, and checking them."""

import hashlib
import shutil
import subprocess
import sys
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path
from typing import NamedTuple

from site_build import HERE, BuildError, Files

LOCK = tomllib.loads((HERE / "lock.toml").read_text(encoding="utf-8"))


class Package(NamedTuple):
    name: str
    version: str
    file: str
    sha256: str
    pack: str = ""
    platform: str = LOCK["platform"]


PACKAGES = [Package(**entry) for entry in LOCK["package"]]


def program(name: str) -> str:
    if found := shutil.which(name):
        return found
    raise BuildError(f"{name} was not found. The build needs Node.js 18 or later, with npm.")


def run(*command: str | Path, folder: Path | None = None) -> None:
    ended = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace", check=False)
    if ended.returncode:
        raise BuildError(f"{' '.join(map(str, command))} failed:\n{ended.stderr.strip()[-3000:]}")


def _download(package: Package, folder: Path) -> None:
    if package.file.endswith(".tgz"):
        run(program("npm"), "pack", "--ignore-scripts", f"{package.name}@{package.version}", folder=folder)
        return
    pip = (sys.executable, "-m", "pip", "download", "--no-deps", "--only-binary=:all:", "--dest", folder)
    target = ("--python-version", LOCK["python"], "--platform", package.platform)
    run(*pip, *target, f"{package.name}=={package.version}")


def _check(package: Package, file: Path, remedy: str) -> None:
    found = hashlib.sha256(file.read_bytes()).hexdigest()
    if found != package.sha256:
        raise BuildError(f"{file} has the SHA-256 {found}, but lock.toml wants {package.sha256}. {remedy}")


def fetch(package: Package, cache: Path) -> Path:
    """The package's file in the cache. It is checked each time."""
    file = cache / "downloads" / package.file
    if not file.exists():
        print(f"Fetching {package.name} {package.version}", flush=True)
        file.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=file.parent) as scratch:
            _download(package, Path(scratch))
            fetched = Path(scratch) / package.file
            if not fetched.exists():
                raise BuildError(f"The registry gave another file for {package.name} than {package.file}.")
            _check(package, fetched, "It was not kept.")
            fetched.replace(file)
    _check(package, file, "Delete it, to have it fetched again.")
    return file


def contents(file: Path) -> Files:
    """The files of a wheel, or of an npm package. Compiled code for another system is left out."""
    if file.suffix == ".whl":
        with zipfile.ZipFile(file) as wheel:
            return {name: wheel.read(name) for name in wheel.namelist() if not name.endswith(("/", ".pyd"))}
    with tarfile.open(file) as archive:
        members = (member for member in archive if member.isfile())
        return {
            member.name.removeprefix("package/"): archive.extractfile(member).read() for member in members
        }
