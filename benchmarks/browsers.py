"""Timing the build for browsers in Chromium. Each start is in a new profile, so that nothing is cached."""

import gzip
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import serving
from playwright.sync_api import Browser, sync_playwright

SCRIPTS = Path(__file__).parents[1] / "scripts"
sys.path.append(str(SCRIPTS))

from browser import QUIET, static_server, system_chromium  # noqa: E402
from build_site import CACHE  # noqa: E402
from site_build.bytecode import unpacked_pyodide  # noqa: E402
from site_build.fetching import PACKAGES, fetch  # noqa: E402
from site_build.packing import CORE  # noqa: E402

STARTS, SELECTIONS = 3, 200
DUTY = "#/?shaft=50&power=15+kW&speed=140&thrust=5+kN&hub_material=C45"
BARE = """<script type="module">
import { loadPyodide } from "./pyodide.mjs";
(await loadPyodide()).runPython("1");
document.body.innerHTML = "<p id=design>Started";
</script>"""
# Seconds from the start of the navigation until the element is there.
WATCH = """new MutationObserver(() => {
  if (document.getElementById("design")) window.answered ??= performance.now() / 1000;
}).observe(document, { childList: true, subtree: true });"""
# Milliseconds from each request until its page has come, as is measured of a server.
LATER = """async duties => {
  const times = [];
  for (const duty of duties) {
    const start = performance.now();
    const reply = await lanes.pages.use(ask => ask(`/?${duty}`), new AbortController().signal, () => {});
    if (reply.status !== 200) throw new Error(duty);
    times.push(performance.now() - start);
  }
  return times;
}"""


class Figures(NamedTuple):
    bare: float
    first: float
    first_from_file: float
    later_ms: float
    native_ms: float
    first_load: int
    file_size: int


def _first_answer(chromium: Browser, address: str) -> float:
    with chromium.new_page() as page:
        page.add_init_script(WATCH)
        page.goto(address)
        return float(page.wait_for_function("() => window.answered", polling=200).json_value())


def _later_ms(chromium: Browser, address: str) -> float:
    with chromium.new_page() as page:
        page.goto(address)
        page.wait_for_selector("#design")
        return float(statistics.median(page.evaluate(LATER, list(serving.duties(SELECTIONS)))))


def measure() -> Figures:
    with tempfile.TemporaryDirectory() as scratch, static_server(Path(scratch)) as server:
        site, bare = Path(scratch) / "site", Path(scratch) / "bare"
        subprocess.run(
            [sys.executable, SCRIPTS / "build_site.py", site], stdout=subprocess.DEVNULL, check=True
        )
        shutil.copytree(unpacked_pyodide(fetch(PACKAGES[0], CACHE), CACHE), bare)
        (bare / "index.html").write_text(BARE, encoding="utf-8")
        addresses = f"{server}/bare/", f"{server}/site/{DUTY}", (site / "hublock.html").as_uri() + DUTY
        with sync_playwright() as playwright:
            chromium = playwright.chromium.launch(executable_path=system_chromium(), args=QUIET)
            starts = [[_first_answer(chromium, address) for address in addresses] for _ in range(STARTS)]
            later = _later_ms(chromium, addresses[1])
        with serving.server() as port:
            native = serving.median_ms(port, "/", SELECTIONS)
        packs = sum(file.stat().st_size for name in CORE for file in site.glob(f"packs/{name}-*"))
        sizes = (
            packs + len(gzip.compress((site / "index.html").read_bytes())),
            (site / "hublock.html").stat().st_size,
        )
        return Figures(*map(statistics.median, zip(*starts, strict=True)), later, native, *sizes)
