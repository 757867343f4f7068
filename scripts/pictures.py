"""Make the pictures of the README and of docs/first-design.md again.

python scripts/pictures.py
"""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import typst
from browser import QUIET, system_chromium
from first_design import walk
from playwright.sync_api import Browser, Page, sync_playwright

PICTURES = Path(__file__).resolve().parents[1] / "docs/pictures"
HUBLOCK = [sys.executable, "-m", "hublock"]
# The strips of each PDF's first page that are shown, in points from its top. They leave out the version.
STRIPS = {"report": [(28, 552), (712, 798)], "fitting": [(28, 562)]}


@contextmanager
def served() -> Iterator[str]:
    """The address of a running `hublock serve`."""
    command = [*HUBLOCK, "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            yield re.findall(r"http://\S+", server.stdout.readline())[0]
        finally:
            server.terminate()


def photograph(page: Page, name: str, *selectors: str, border: int = 10) -> None:
    """The smallest rectangle that holds these elements."""
    page.evaluate("document.activeElement.blur(); scrollTo(0, 0)")
    boxes = [box for selector in selectors if (box := page.locator(selector).bounding_box())]
    left, top = (min(box[edge] for box in boxes) - border for edge in ("x", "y"))
    right = max(box["x"] + box["width"] for box in boxes) + border
    bottom = max(box["y"] + box["height"] for box in boxes) + border
    clip = {"x": left, "y": top, "width": right - left, "height": bottom - top}
    page.screenshot(path=PICTURES / name, clip=clip, full_page=True)


def picture_of_pdf(pdf: Path, name: str) -> None:
    strips = ", ".join(
        f'box(height: {bottom - top}pt, width: 100%, clip: true, place(dx: -28pt, dy: -{top}pt, '
        f'image("{pdf.name}", width: 595pt, height: 842pt)))'
        for top, bottom in STRIPS[pdf.stem]
    )  # fmt: skip
    source = pdf.with_suffix(".typ")
    source.write_text(f"#set page(width: 540pt, height: auto, margin: 0pt)\n#stack({strips})")
    typst.compile(str(source), output=str(PICTURES / name), ppi=84)


def readme_pictures(browser: Browser, address: str) -> None:
    duty = ["--torque", "800", "--hub-material", "C45"]
    subprocess.run([*HUBLOCK, "drawing", "CL50x80B", *duty, "-o", PICTURES / "drawing.svg"], check=True)
    page = browser.new_page(viewport={"width": 1366, "height": 900}, device_scale_factor=1.5)
    page.goto(address)
    page.get_by_role("link", name="Example").click()
    photograph(page, "design.png", "h1", ".answers", "#drawing")


def first_design_pictures(browser: Browser, address: str, folder: Path) -> None:
    page = browser.new_page(viewport={"width": 1366, "height": 900})
    page.goto(address)
    for stop in walk(page, folder):
        if stop == "first answer":
            photograph(page, "pulley-form.png", ".form-head", "#f-lagging-read", border=4)
            photograph(page, "pulley-answer.png", "h1", ".answers", "#drawing")
            photograph(page, "pulley-sketch.png", "#sketch")
    for document in STRIPS:
        picture_of_pdf(folder / f"{document}.pdf", f"pulley-{document}.png")


if __name__ == "__main__":
    with served() as address, sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        chromium = playwright.chromium.launch(executable_path=system_chromium(), args=QUIET)
        readme_pictures(chromium, address)
        first_design_pictures(chromium, address, Path(folder))
