"""The licences of all that is bundled: those in the wheels, and those in licences/ for what they hold."""

import json
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path

from site_build import HERE, files_in
from site_build.fetching import Package

_LICENCE = re.compile(r"\.dist-info/(licenses/.+|(LICEN[CS]E|COPYING|NOTICE)[^/]*)$")
_OPENING = """\
hublock in a browser comes with the software and fonts below, each under its own licence.
The text of a licence stands with its package, or at the end under its name, or at the address given.
Of a choice of licences (OR), at least one is here. The others are at https://spdx.org/licenses/."""


def _section(title: str, text: str) -> str:
    return f"{'=' * 78}\n{title}\n{'=' * 78}\n\n{text.strip()}"


def _components(bill: bytes) -> Iterator[str]:
    """The libraries that a wheel's bill of materials lists."""
    for found in json.loads(bill)["components"]:
        licences = ", ".join(licence["expression"] for licence in found["licenses"])
        authors = re.sub(r"\s*<.*?>", "", found.get("author", ""))
        yield f"{found['name']} {found['version']}: {licences}" + (authors and f"; by {authors}")


def _in_wheel(file: Path) -> Iterator[str]:
    with zipfile.ZipFile(file) as wheel:
        for name in wheel.namelist():
            if _LICENCE.search(name):
                yield wheel.read(name).decode()
            elif name.endswith(".cyclonedx.json"):
                yield "It is built from these libraries:\n\n" + "\n".join(_components(wheel.read(name)))


def licences(fetched: dict[Package, Path], packs: list[str]) -> str:
    """For these packs. A package's notice in licences/ bears its name, and cites those in texts/."""
    own = {name: data.decode() for name, data in files_in(HERE / "licences").items()}
    sections = [_OPENING]
    for package, file in fetched.items():
        if package.pack in packs:
            texts = [own.get(f"{package.name}.txt", ""), *(_in_wheel(file) if file.suffix == ".whl" else ())]
            sections.append(_section(f"{package.name} {package.version}", "\n\n".join(texts)))
    sections += [_section(Path(name).stem, text) for name, text in own.items() if name.startswith("texts/")]
    return "\n\n\n".join(sections).replace("\r\n", "\n").replace("\f", "") + "\n"
