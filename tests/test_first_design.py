"""docs/first-design.md tells what really happens in the browser."""

import re

import pytest
from browser import QUIET, system_chromium
from first_design import unfold, walk
from playwright.sync_api import sync_playwright
from pypdf import PdfReader
from support import ROOT

_, *PARTS = re.split(r"^## (.*)", (ROOT / "docs/first-design.md").read_text("utf-8"), flags=re.MULTILINE)
SECTIONS = dict(zip(PARTS[::2], PARTS[1::2], strict=True))
# Where each section's labels and figures are to be found.
STOPS = {
    "Type it in": ["first answer"],
    "Read the answer": ["first answer", "the part's row", "why a reserve"],
    "What to do about consult": ["first answer", "end disc"],
    "Change the design": ["smaller hub", "larger hub"],
    "Sign the report": ["documents", "report.pdf"],
    "Hand over the fitting sheet": ["documents", "fitting.pdf"],
}
LABEL = r"(?<!\*)\*([^*]+)\*(?!\*)"
FIGURE = r"\b[A-Z]*\d[\dxA-Z]*(?:\.\d+)?(?: × \d+)?(?: (?:mm|m/s|N·m|kN|kW|%)|°)?"


@pytest.fixture(scope="module")
def seen(server, tmp_path_factory):
    folder, texts = tmp_path_factory.mktemp("walk"), {}
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=system_chromium(), args=QUIET).new_page()
        page.goto(server)
        for stop in walk(page, folder):
            texts[stop] = page.locator("main").inner_text()
            if stop == "first answer":
                unfold(page, "All parts")
                texts["the part's row"] = page.locator("#candidates tbody tr").first.inner_text()
            if stop == "smaller hub":
                texts["why a reserve"] = page.locator("#see-to li").last.inner_text()
    for pdf in folder.glob("*.pdf"):
        texts[pdf.name] = " ".join(sheet.extract_text() for sheet in PdfReader(pdf).pages)
    return {stop: " ".join(text.split()) for stop, text in texts.items()}


@pytest.mark.parametrize("heading", STOPS)
def test_every_label_and_figure_is_what_the_reader_sees(seen, heading):
    told = " ".join(re.sub(r"^\d\. ", "", SECTIONS[heading], flags=re.MULTILINE).split())
    shown = " ".join(seen[stop] for stop in STOPS[heading])
    labels, figures = re.findall(LABEL, told), re.findall(FIGURE, told)
    assert labels and figures
    assert [label for label in labels if label not in shown] == []
    assert [text for text in figures if not re.search(rf"(?<![\d.]){re.escape(text)}(?!\.?\d)", shown)] == []


def test_the_verdict_stays_consult(seen):
    for stop in "first answer", "end disc", "smaller hub", "larger hub", "report.pdf":
        assert "Consult the maker." in seen[stop]
