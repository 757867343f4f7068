"""Someone who reads the built site in Chromium, with the native application beside it to compare with."""

import io
import re
from pathlib import Path

import openpyxl
from playwright.sync_api import expect
from pypdf import PdfReader
from support import wait_until

# The answer's markup, without what must differ: the links, and the buttons that a command may stand in for.
MARKUP = """html => {
  const page = html ? new DOMParser().parseFromString(html, "text/html") : document;
  const answer = page.getElementById("answer").cloneNode(true);
  answer.querySelectorAll(".downloads, [id^=command-], #stress, noscript").forEach(part => part.remove());
  for (const part of answer.querySelectorAll("*")) {
    for (const name of ["href", "data-anchor", "download", "open"]) part.removeAttribute(name);
  }
  return answer.innerHTML.replace(/\\s+/g, " ");
}"""


def pdf_text(data):
    return [page.extract_text() for page in PdfReader(io.BytesIO(data)).pages]


def cells(data):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(data))}


class Reader:
    def __init__(self, page, native):
        self.page, self.native = page, native
        self.answer, self.notices = page.locator("#answer"), page.locator("#notices")

    @property
    def address(self):
        return self.page.url.split("#")[1]

    def field(self, name):
        return self.page.locator(f"#f-{name}")

    def link(self, name):
        return self.page.get_by_role("link", name=name).first

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True).first

    def wait(self):
        """Until the page answers to its address."""
        self.page.wait_for_function(
            "() => shownEntry === entryHere() && !document.querySelector('[aria-busy]')"
        )

    def wait_until(self, condition):
        """For what Playwright hears of only as an event, and so cannot `expect`."""
        wait_until(condition, lambda seconds: self.page.wait_for_timeout(1000 * seconds))

    def release(self, held):
        """Lets the first of the held requests go on."""
        self.wait_until(lambda: held)
        held[0].continue_()

    def go(self, address):
        self.page.evaluate("address => goTo(address)", address)
        self.wait()

    def assert_as_native(self, language="en"):
        self.wait()
        served = self.native.get(self.address, headers={"accept-language": language})
        assert self.page.evaluate(MARKUP) == self.page.evaluate(MARKUP, served.text)
        assert self.page.locator("html").get_attribute("lang") == served.headers["content-language"]

    def download(self, link):
        """The file's name and bytes."""
        with self.page.expect_download() as waiting:
            link.click()
        return waiting.value.suggested_filename, Path(waiting.value.path()).read_bytes()

    def both_files(self, link):
        """What the link gives here, and what it gives natively."""
        served = self.native.get(link.get_attribute("href").removeprefix("#"))
        name, data = self.download(link)
        assert f'filename="{name}"' in served.headers["content-disposition"]
        return data, served.content

    def run_list(self, name, data, address="/drives"):
        self.go(address)
        self.field("file").set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})
        self.page.locator(".panel button.primary").click()

    def start_long_list(self):
        """Gives the workers that there are once it runs."""
        rows = "".join(f"50,{100 + row / 100}\n" for row in range(20_000))
        self.run_list("long.csv", f"Shaft,Torque\n{rows}".encode())
        expect(self.notices).to_contain_text(re.compile(r"[1-9]\d* of 20000 rows done"))
        return set(self.page.workers)

    def wait_for_a_worker_to_end(self, workers):
        """Chromium gives a busy worker two seconds' grace, in which its successor can do a whole list."""
        self.wait_until(lambda: workers - set(self.page.workers))

    def stop_list(self):
        self.button("Stop").click()
        expect(self.notices).to_contain_text("Stopped.")
        self.button("Close").click()

    def workbook(self):
        link = self.answer.locator("a[download]")
        expect(link).to_be_visible()
        return cells(self.download(link)[1])
