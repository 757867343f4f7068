"""The walk of docs/first-design.md, in a browser. It gives that page's pictures, and tests its figures."""

from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page

BELT_DATA = {
    "Power": "55 kW",
    "Belt speed": "2 m/s",
    "Pulley diameter": "630 mm",
    "Wrap": "200°",
    "Bearing centres": "1600 mm",
    "Hub centres": "1100 mm",
    "Hub material": "S355",
}


def unfold(page: Page, heading: str) -> None:
    page.locator("summary", has_text=heading).click()


def _type(page: Page, entries: dict[str, str]) -> None:
    for label, text in entries.items():
        page.get_by_label(label, exact=True).fill(text)


def _wait_for(page: Page, words: str) -> None:
    """Until the answer lists this among the inputs that it is for."""
    page.locator("#answer .chips", has_text=words).wait_for()


def _download(page: Page, button: str, path: Path) -> None:
    with page.expect_download() as waiting:
        page.get_by_role("link", name=button).click()
    waiting.value.save_as(path)


def walk(page: Page, folder: Path) -> Iterator[str]:
    """From the empty form, with the name of each stop. It leaves report.pdf and fitting.pdf in the folder."""
    page.get_by_label("What sits on the shaft?").select_option("Conveyor pulley")
    _type(page, BELT_DATA)
    unfold(page, "Shaft material, bore and notch")
    _type(page, {"Shaft material": "C45"})
    _wait_for(page, "Shaft material C45")
    yield "first answer"

    page.get_by_role("link", name="Put this design into the form").click()
    unfold(page, "End disc")
    _type(page, {"Disc thickness": "18 mm", "Shell bore": "606 mm"})
    _wait_for(page, "Shell bore 606 mm")
    yield "end disc"

    for stop, diameter in ("smaller hub", "320 mm"), ("larger hub", "340 mm"):
        _type(page, {"Hub outside diameter": diameter})
        _wait_for(page, f"Hub outside diameter {diameter}")
        yield stop

    unfold(page, "Title of the documents")
    _type(page, {"Project": "Quarry", "Tag": "CV-1"})
    page.locator("#answer", has_text="CV-1").wait_for()
    _download(page, "Report to sign (PDF)", folder / "report.pdf")
    _download(page, "Fitting sheet (PDF)", folder / "fitting.pdf")
    yield "documents"
