"""Build hublock for browsers: a static site, and hublock.html, one file that works from a disk.

It needs Python 3.11 or later with pip, and Node.js 18 or later with npm. It installs nothing.
The first build fetches 72 MB through pip and npm, as site_build/lock.toml pins them, into a cache.
"""

import argparse
import sys
from pathlib import Path

from site_build import ROOT, BuildError, application, output
from site_build.bytecode import unpacked_pyodide
from site_build.fetching import PACKAGES, fetch
from site_build.licensing import licences
from site_build.packing import CORE, ON_DEMAND, Pack, gzipped, own_pack, third_party_pack
from site_build.shell import SINGLE_FILE, shell_page
from site_build.single_file import single_file

CACHE = ROOT / ".site_cache"
PAGE, LICENCES = "index.html", "licences.txt"
ONLY_ON_THE_SITE = "step"  # 23 MB more than the single file has room for


def build(folder: Path, catalogues: list[Path], cache: Path) -> None:
    output.check_free(folder, [PAGE, SINGLE_FILE, LICENCES])
    fetched = {package: fetch(package, cache) for package in PACKAGES}
    application.make_importable(fetched, cache)
    parts = application.read_parts(catalogues)
    spoken = application.spoken(parts)

    pyodide = unpacked_pyodide(fetched[PACKAGES[0]], cache)
    own = own_pack(application.own_files(), application.built_in_files(parts), pyodide, cache)
    names = [*CORE, *ON_DEMAND]
    packs = [own if name == own.name else third_party_pack(name, fetched, pyodide, cache) for name in names]

    def with_licences(bundled: list[Pack]) -> list[Pack]:
        text = licences(fetched, [pack.name for pack in bundled])
        return [*bundled, Pack("licences", gzipped(text.encode()))]

    on_site = with_licences(packs)
    in_file = with_licences([pack for pack in packs if pack.name != ONLY_ON_THE_SITE])
    files = {pack.file: pack.data for pack in on_site} | {
        LICENCES: licences(fetched, names).encode("utf-8-sig"),
        SINGLE_FILE: single_file(shell_page(in_file, spoken, single=True), in_file),
        PAGE: shell_page(on_site, spoken, single=False).encode(),
    }
    output.write_folder(folder, files)
    first_load = len(gzipped(files[PAGE])) + sum(len(pack.data) for pack in packs if pack.name in CORE)
    print(f"Wrote the site in {folder}. Its first load is {first_load / 1e6:.1f} MB.")
    print(f"Wrote {folder / SINGLE_FILE}, {len(files[SINGLE_FILE]) / 1e6:.1f} MB.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, metavar="FOLDER", help="where both are written")
    add = {"type": Path, "metavar": "FILE", "action": "append", "default": []}
    parser.add_argument("--catalogue", **add, help="build in the parts of your own file; may be repeated")
    parser.add_argument("--cache", type=Path, default=CACHE, metavar="FOLDER", help="else .site_cache")
    given = parser.parse_args()
    try:
        build(given.folder, given.catalogue, given.cache.resolve())
    except (BuildError, OSError) as error:
        sys.exit(f"Error: {error}")


if __name__ == "__main__":
    main()
