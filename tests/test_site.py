"""The build for browsers in real Chromium: the site from a subfolder, and the one file with no network."""

import gzip
import json
import re
import shlex
import subprocess
import sys
from contextlib import contextmanager
from urllib.parse import quote

import dummy_language
import pytest
from browser import QUIET, static_server, system_chromium
from OCP.Bnd import Bnd_Box
from OCP.BRepBndLib import BRepBndLib
from playwright.sync_api import expect, sync_playwright
from site_reader import Reader, cells, pdf_text
from starlette.testclient import TestClient
from support import INPUTS, PARTS, ROOT
from test_solids import measured, read

from hublock.api import load_catalogue
from hublock.catalogue.series import KINDS
from hublock.language import TRANSLATIONS
from hublock.web.app import create_app

expect.set_options(timeout=60_000)
DUTY = "shaft=50&torque=500&hub_material=C45"
PART = f"/part?part=CL50x80B&{DUTY}"
PULLEY = (
    "machine=pulley&power=55+kW&belt_speed=2+m/s&pitch_diameter=630&bearing_centres=1600&hub_centres=1100"
)
MARKED_UP = "</script><img src=x onerror=alert(1)>"
LANGUAGES = ["en", *sorted(file.stem for file in TRANSLATIONS.glob("*.po"))]
OWN_NAMES = ("English", "Deutsch", "Example", MARKED_UP)


@pytest.fixture(scope="module")
def catalogues(tmp_path_factory, dummy_folder):
    """The example, and one whose texts are markup. The dummy language is added too."""
    heading, row, *_ = (INPUTS / "own-catalogue.csv").read_text("utf-8").splitlines()
    file = tmp_path_factory.mktemp("catalogue") / "marked up.csv"
    file.write_text(f"{heading},{MARKED_UP}\n{row.replace('EX-', 'MU-').replace('Example', MARKED_UP)},x\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("HUBLOCK_TRANSLATIONS", str(dummy_folder))
        yield [INPUTS / "own-catalogue.csv", file]


@pytest.fixture(scope="module")
def built(tmp_path_factory, catalogues):
    folder = tmp_path_factory.mktemp("www") / "tools" / "our selector"
    options = [word for file in catalogues for word in ("--catalogue", file)]
    command = [sys.executable, ROOT / "scripts/build_site.py", folder, *options]
    ended = subprocess.run(command, capture_output=True, text=True, check=False)
    assert ended.returncode == 0, ended.stderr
    assert "EX-72x112" in ended.stderr  # it fails the audit
    return folder


@pytest.fixture(scope="module")
def site(built):
    with static_server(built.parents[1]) as server:
        yield f"{server}/tools/our%20selector/"


@pytest.fixture(scope="module")
def native(catalogues):
    with TestClient(create_app(load_catalogue(catalogues)), base_url="http://localhost") as client:
        yield client


@pytest.fixture(scope="module")
def opened(native):
    """Gives a reader with an empty tab. No script may fail, breach the policy, or ask for another address."""

    @contextmanager
    def reader_of(home, **options):
        context, faults = chromium.new_context(offline=home.startswith("file:"), **options), []
        context.set_default_timeout(60_000)
        allowed = (home, "blob:", "data:")
        context.on("request", lambda asked: asked.url.startswith(allowed) or faults.append(asked.url))
        context.on("request", lambda asked: asked.method == "GET" or faults.append(asked.method))
        context.on("console", lambda said: "Content Security" in said.text and faults.append(said.text))
        context.on(
            "weberror", lambda error: "on purpose" in error.error.message or faults.append(error.error)
        )
        context.on("dialog", lambda dialog: (faults.append(dialog.type), dialog.accept()))
        reader = Reader(context.new_page(), native)
        reader.home = home
        yield reader
        context.close()
        assert faults == []

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=system_chromium(), args=QUIET)
        yield reader_of


@pytest.fixture(scope="module", params=["site", "file"])
def reader(request, opened, site, built):
    """One tab for many tests, since Python takes seconds to start."""
    with opened(site if request.param == "site" else (built / "hublock.html").as_uri()) as reader:
        reader.page.goto(reader.home)
        reader.wait()
        yield reader


@pytest.fixture
def newcomer(opened, site):
    with opened(site) as reader:
        yield reader


def test_from_a_duty_to_a_design_and_its_alternatives(reader):
    reader.go("/")
    for name, text in ("shaft", "50"), ("power", "15 kW"), ("speed", "140"):
        reader.field(name).fill(text)
    expect(reader.answer).to_contain_text("2046 N·m")  # 2 × 15 kW / 140 rpm
    expect(reader.field("speed")).to_be_focused()
    assert reader.address == "/?shaft=50&power=15+kW&speed=140"
    reader.assert_as_native()
    reader.button("inch").click()
    expect(reader.page.locator("#f-shaft-read")).to_have_text("= 1.9685 in")
    assert "switch" not in reader.address
    for name in "Put this design into the form", "Would a key or a press fit do?", "Series", "Catalogue":
        reader.link(name).click()
        reader.assert_as_native()
    reader.link("Replace").click()
    reader.field("size").fill("RfN 7012 140x190")
    expect(reader.answer).to_contain_text("parts fit this seat")
    reader.assert_as_native()


def test_other_pages_and_refusals_are_the_native_ones(reader):
    for address in f"/?{PULLEY}", PART, "/?shaft=52&torque=500", "/?thrust=8", "/part?part=X", "/nowhere":
        reader.go(address)
        reader.assert_as_native()
    reader.go("/series/")
    assert reader.address == "/series"
    reader.go(f"?{DUTY}")  # with no slash
    expect(reader.answer).to_contain_text("1000 N·m")


def test_the_links_of_0_3_0_work_after_the_hash(reader):
    links = (ROOT / "tests/data/stored/0.3.0-links.txt").read_text("utf-8").split()
    for link in (link for link in links if ".pdf" not in link):
        reader.go(link)
        reader.assert_as_native()


def test_a_link_pressed_straight_after_an_edit_is_for_the_new_duty(reader):
    type_and_press = """link => {
      Object.assign(document.getElementById("f-torque"), {value: "777"})
        .dispatchEvent(new Event("input", {bubbles: true}));
      link.click();
    }"""
    reader.go(PART)
    with reader.page.expect_download() as waiting:
        reader.link("Report to sign").evaluate(type_and_press)
    assert "1554" in "".join(pdf_text(waiting.value.path().read_bytes()))  # 2 × 777 N·m
    reader.go(PART)
    reader.link("Deutsch").evaluate(type_and_press)
    expect(reader.page.locator("html")).to_have_attribute("lang", "de")
    expect(reader.field("torque")).to_have_value("777")


def test_back_forward_and_anchors(reader):
    page = reader.page
    reader.go(f"/?{DUTY}")
    reader.field("torque").fill("700")
    reader.wait()
    reader.answer.locator("h1 a").click()
    reader.wait()
    reader.field("torque").fill("900")  # and leaves before that is answered
    page.go_back()
    expect(reader.field("torque")).to_have_value("700")
    page.wait_for_timeout(300)  # longer than the pause after a keystroke
    assert reader.address.startswith("/?") and "torque=700" in reader.address
    reader.assert_as_native()
    page.go_forward()
    expect(reader.answer).to_contain_text("All parts for this duty")
    reader.assert_as_native()
    reader.go("/catalogue?search=CL50x80B")
    reader.answer.locator("th small a").first.click()
    expect(page.locator("#CAPT-B")).to_be_in_viewport()
    assert page.url.endswith("#/series#CAPT-B")
    page.locator(".torques .wide a[href$='CAPT-SD'] text").click()
    expect(page.locator("#CAPT-SD")).to_be_in_viewport()
    reader.go("/?shaft=50")
    reader.field("torque").fill("much")
    reader.answer.get_by_role("link", name="Torque").click()
    expect(reader.field("torque")).to_be_focused()
    assert page.url.endswith("#/?shaft=50&torque=much#f-torque")


def test_a_new_tab_and_a_reload(reader):
    reader.go(PART)
    with reader.page.context.expect_page() as waiting:
        reader.link("All parts for this duty").click(modifiers=["ControlOrMeta"])
    other = Reader(waiting.value, reader.native)
    other.field("torque").fill("640")
    expect(other.answer).to_contain_text("1280 N·m")
    other.page.reload()
    expect(other.field("torque")).to_have_value("640")
    other.assert_as_native()
    other.page.close()
    other = reader.page.context.new_page()
    with other.expect_download() as waiting:
        other.goto(reader.link("Drawing (SVG)").evaluate("link => link.href"))
    assert waiting.value.suggested_filename == "CL50x80B-drawing.svg"
    expect(other.locator("#answer")).to_contain_text("among your browser's downloads")
    other.close()


@pytest.mark.parametrize("language", LANGUAGES)
def test_pages_and_documents_in_each_language(reader, language):
    reader.go(f"{PART}&tag=K-1")
    reader.page.locator(f"#languages [lang='{language.replace('_', '-')}']").click()
    reader.assert_as_native()
    assert f"lang={language}" in reader.address
    here, served = reader.both_files(reader.answer.locator("a[href*='drawing.svg']"))
    assert here == served
    sheets = reader.answer.locator("a[href*='.pdf']").all()
    assert len(sheets) == (2 if language == "en" else 3)
    for link in sheets:
        here, served = reader.both_files(link)
        assert pdf_text(here) == pdf_text(served)


def test_a_users_letters_in_a_pdf(reader):
    reader.go(f"{PART}&tag=输送机")
    here, served = reader.both_files(reader.link("Fitting sheet"))
    assert pdf_text(here) == pdf_text(served) and "输送机" in pdf_text(here)[0]
    reader.go(f"{PART}&tag=ᚠ")
    reader.link("Fitting sheet").click()
    expect(reader.answer).to_contain_text("A font is missing")
    assert "CL50x80B" in pdf_text(reader.download(reader.link("Download it as it is"))[1])[0]


@pytest.mark.parametrize(
    "file",
    ["drives-de.csv", "lists/cp1251.csv", "files/marked.xls", "files/marked.ods", "lists/sections.xlsx"],
)
def test_a_list_gives_the_native_workbook(reader, file):
    name, data = (INPUTS / file).name, (INPUTS / file).read_bytes()
    served = reader.native.post("/drives", files={"file": (name, data)})
    link = re.search(r'href="(/drives/[^/"]+/selection\.xlsx)', served.text)[1]
    reader.run_list(name, data)
    assert reader.workbook() == cells(reader.native.get(link).content)


def test_a_list_is_run_again_and_is_still_there_after_back(reader):
    reader.run_list(f"{MARKED_UP[9:]}.csv", b"Shaft (mm),Torque (Nm)\n50,500\n")
    expect(reader.answer).to_contain_text(f"Change how {MARKED_UP[9:]}.csv is read")
    reader.field("units").select_option("inch")
    reader.button("Run the list").click()
    expect(reader.answer.locator("[data-label='Hub diameter']")).to_contain_text(re.compile(r"\d in\b"))
    first = reader.workbook()
    reader.link("Series").click()
    reader.wait()
    reader.page.go_back()
    assert reader.workbook() == first
    here, served = reader.both_files(reader.link("Get a template"))
    assert cells(here) == cells(served)


def test_a_long_list_shows_progress_holds_up_nothing_and_stops(reader):
    workers = reader.start_long_list()
    reader.go(f"/?{DUTY}")
    reader.field("torque").fill("444")
    expect(reader.answer).to_contain_text("888 N·m")
    reader.stop_list()
    reader.run_list("short.csv", b"Shaft,Torque\n50,500\n")
    reader.link("Series").click()
    expect(reader.notices).to_contain_text("The list is finished.")
    reader.wait_for_a_worker_to_end(workers)
    assert reader.address == "/series" and len(reader.page.workers) == len(workers)
    reader.notices.get_by_role("button", name="Show").click()
    expect(reader.answer.locator("h1")).to_have_text("1 pass")


def test_a_list_can_be_run_again_after_another_was_stopped(reader):
    reader.run_list("short.csv", b"Shaft (mm),Torque (Nm)\n50,500\n")
    first = reader.workbook()
    workers = reader.start_long_list()
    reader.stop_list()
    reader.page.go_back()
    assert reader.workbook() == first
    reader.field("units").select_option("inch")
    reader.button("Run the list").click()
    expect(reader.answer.locator("[data-label='Hub diameter']")).to_contain_text(re.compile(r"\d in\b"))
    reader.wait_for_a_worker_to_end(workers)


def test_a_list_that_was_overtaken_is_only_offered(reader):
    workers = reader.start_long_list()  # the others wait behind it
    for name, torque in ("first.csv", 500), ("second.csv", 900_000):
        data = f"Shaft,Torque\n50,{torque}\n".encode()
        reader.field("file").set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})
        reader.button("Run the list").click()
        expect(reader.notices).to_contain_text(name)
    reader.stop_list()
    expect(reader.answer.locator("h1")).to_have_text("1 fail")
    expect(reader.notices).to_contain_text("The list is finished.first.csv")
    reader.button("Show").click()
    expect(reader.answer.locator("h1")).to_have_text("1 pass")
    reader.wait_for_a_worker_to_end(workers)


def test_a_reload_during_a_list_is_asked_about(opened, site):
    with pytest.raises(AssertionError, match="beforeunload"), opened(site) as reader:
        reader.page.goto(site)
        reader.start_long_list()
        expect(reader.notices).to_contain_text("Running the list.")
        reader.page.reload()


def test_what_cannot_be_made_names_a_command_that_makes_it(reader, cli, catalogues, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for file in catalogues:
        (tmp_path / file.name).write_bytes(file.read_bytes())
    duty = "part=EX-52x82&torque=300+ft-lb&keyway=yes&hub_od=6%22&hub_width=2&hub_material=C45&units=inch"
    reader.go(f"/part?{duty}")
    expect(reader.link("Drawing (DXF)")).to_have_count(0)
    expect(reader.link("Solids (STEP)")).to_have_count(1 if reader.home.startswith("http") else 0)
    commands = reader.answer.locator(".command code").all_text_contents()
    assert len(commands) == (2 if reader.home.startswith("http") else 3)
    checked = reader.native.get(f"/api/check?{duty}").json()
    for command in commands:
        _, *words = shlex.split(command)
        made = json.loads(cli("", *words, "--json").stdout)
        assert made["duty"]["torque_Nm"] == checked["duty"]["torque_Nm"] and made["duty"]["keyway"]
        assert made["duty"]["hub_od_mm"] == pytest.approx(152.4) and (tmp_path / words[-1]).exists()
    reader.go(f"/part?{duty}&stress=yes&design=yes")
    expect(reader.answer.get_by_role("alert")).to_contain_text(commands[-1])
    for address, command in (
        ("drawing.dxf?", commands[0]),
        ("report.pdf?stress=yes&", "hublock report --stress"),
    ):
        reader.go(f"/part/{address}{duty}")
        expect(reader.answer).to_contain_text(command)


def test_each_link_of_the_api_answers(reader):
    def rounded(text):
        return json.loads(text, parse_float=lambda figure: pytest.approx(float(figure), rel=1e-12))

    reader.go("/api")
    expect(reader.answer).to_contain_text("hublock serve")
    links = reader.answer.locator("a").evaluate_all("links => links.map(link => link.hash.slice(1))")
    assert len(links) == 8
    for link in links:
        reader.go(link)
        found = json.loads(reader.answer.inner_text())
        if link.startswith("/api/stress"):
            assert "hublock stress CL50x80B --hub-" in found["cause"]
        else:
            assert found == rounded(reader.native.get(link).text)


def test_users_text_stays_text(reader):
    for address in "/catalogue?search=MU-52x82", f"{PART}&tag={quote(MARKED_UP)}", f"/?{quote(MARKED_UP)}=1":
        reader.go(address)
        expect(reader.answer).to_contain_text(MARKED_UP)
        expect(reader.page.locator("img[onerror]")).to_have_count(0)


def test_the_licences_go_with_it(reader, built):
    reader.go("/")
    reader.link("Licences").click()
    text = reader.answer.locator("pre").text_content()
    of_python = "PYTHON SOFTWARE FOUNDATION LICENSE VERSION 2"
    for words in "Mozilla Public License", of_python, "Libertinus", "Noto", "Pallets", "SIL OPEN FONT":
        assert words in text
    assert (text == (built / "licences.txt").read_text("utf-8-sig")) == reader.home.startswith("http")


def test_a_dead_worker_leaves_its_answer_marked_and_is_replaced(reader):
    reader.go(f"/?{DUTY}")
    for worker in reader.page.workers:
        worker.evaluate("() => { onmessage = () => { throw new Error('on purpose'); }; }")
    reader.field("torque").fill("600")
    expect(reader.notices).to_contain_text("The job was stopped")
    expect(reader.page.locator("#offline")).to_have_text("What is shown is out of date.")
    expect(reader.page.locator("#offline")).to_be_visible()
    expect(reader.answer).to_have_attribute("aria-busy", "true")
    reader.button("Try again").click()
    expect(reader.answer).to_contain_text("1200 N·m")
    reader.assert_as_native()


def test_step_has_the_native_solids(newcomer, tmp_path):
    def solids(data):
        (tmp_path / "solids.step").write_bytes(data)
        title, shapes = read(tmp_path / "solids.step")
        figures = {}
        for name, shape in shapes.items():
            BRepBndLib.Add_s(shape, box := Bnd_Box())
            figures[title, name] = (
                measured(shape).Mass(),
                *box.CornerMin().Coord(),
                *box.CornerMax().Coord(),
            )
        return figures

    newcomer.page.goto(f"{newcomer.home}#/licences")
    newcomer.wait()
    for kind, units in zip(KINDS, ("mm", "inch", "mm", "inch", "mm"), strict=True):
        part = next(part for part in PARTS if part.kind == kind and part.shaft_mm == 50)
        newcomer.go(f"/part?part={part.id}&shaft=50+mm&units={units}")
        here, served = map(solids, newcomer.both_files(newcomer.link("Solids (STEP)")))
        assert len(here) > 1
        assert here == {name: pytest.approx(figures, abs=1e-6) for name, figures in served.items()}


def test_the_form_shows_at_once_and_what_is_typed_is_answered(newcomer):
    page, held, asked = newcomer.page, [], []
    page.on("request", lambda request: asked.extend(re.findall(r"packs/(\w+)", request.url)))
    page.route("**/packs/runtime-*", lambda route: held.append(route))
    page.goto(f"{newcomer.home}#/?torque=100+N·m&keyway=yes&hub_material={quote(MARKED_UP)}")
    expect(newcomer.notices).to_contain_text(re.compile(r"You can already.*\d of \d+ MB loaded"))
    expect(newcomer.field("torque")).to_have_value("100 N·m")
    expect(newcomer.field("keyway")).to_be_checked()
    expect(newcomer.field("hub_material")).to_have_value(MARKED_UP)
    expect(newcomer.answer).to_be_empty()
    newcomer.field("hub_material").fill("C45")
    newcomer.button("Select").click()
    newcomer.field("machine").select_option("gear")
    newcomer.field("pitch_diameter").fill("300")
    newcomer.field("shaft").fill("1 ")
    newcomer.release(held)
    expect(page.locator("#f-torque-read")).to_have_text("= 100 N·m")
    page.keyboard.type('7/16"')
    expect(page.locator("#f-shaft-read")).to_contain_text("36.51")
    assert "machine=gear" in newcomer.address and "pitch_diameter=300" in newcomer.address
    newcomer.assert_as_native()
    assert sorted(asked) == ["hublock", "libraries", "runtime"]


def test_typing_while_it_loads_does_not_hide_a_misspelt_load(newcomer):
    page, held = newcomer.page, []
    page.route("**/packs/runtime-*", lambda route: held.append(route))
    page.goto(f"{newcomer.home}#/?shaft=50&thurst=900+kN")
    expect(newcomer.notices).to_contain_text("MB loaded")
    newcomer.field("torque").fill("50")
    newcomer.release(held)
    newcomer.wait()
    page.keyboard.type("0")
    newcomer.wait()
    expect(newcomer.answer.get_by_role("alert")).to_contain_text("thurst")


def test_a_document_of_a_former_duty_is_not_tried_again_or_given_in_silence(newcomer):
    page, held = newcomer.page, []
    page.route("**/packs/pdf-*", lambda route: route.fulfill(status=404), times=1)
    page.goto(f"{newcomer.home}#{PART}")
    newcomer.link("Report to sign").click()
    expect(newcomer.button("Try again")).to_be_visible()
    newcomer.field("torque").fill("600")
    expect(newcomer.notices).to_be_empty()
    page.route("**/packs/pdf-*", lambda route: held.append(route))
    newcomer.link("Report to sign").click()
    expect(newcomer.notices).to_contain_text("MB loaded")
    newcomer.field("torque").fill("6000")
    with page.expect_download():
        newcomer.release(held)
    expect(newcomer.notices).to_contain_text("for the duty as it was when you asked")


def test_a_failed_or_damaged_download_is_said_in_the_readers_language(opened, site, built):
    said = dummy_language.disguised
    whole = next(built.glob("packs/hublock-*")).read_bytes()
    middle = len(whole) // 2
    replies = [
        {"status": 404},
        {"body": whole[:middle]},
        {"body": whole[:middle] + b"?" * 9 + whole[middle + 9 :]},
    ]
    with opened(site, locale=dummy_language.CODE) as reader:
        reader.page.route("**/packs/hublock-*", lambda route: route.fulfill(**replies.pop()), times=3)
        reader.page.goto(f"{site}#/?{DUTY}")
        for _ in range(3):
            expect(reader.notices).to_contain_text(said("could not be loaded"))
            assert dummy_language.bypassed(reader.page.locator("body").inner_text(), *OWN_NAMES) == []
            reader.button(said("Try again")).click()
        reader.assert_as_native(dummy_language.CODE)
        assert replies == []


def test_a_file_that_was_cut_short_says_so(opened, built, tmp_path):
    (tmp_path / "cut.html").write_bytes((built / "hublock.html").read_bytes()[:3_000_000])
    with opened((tmp_path / "cut.html").as_uri()) as reader:
        reader.page.goto(f"{reader.home}#/?{DUTY}")
        expect(reader.field("torque")).to_have_value("500")  # so the form does not wait for the packs
        expect(reader.notices).to_contain_text("incomplete or damaged")


@pytest.mark.parametrize("lacking", ["WebAssembly", "DecompressionStream"])
def test_a_browser_that_cannot_run_it_is_told(newcomer, lacking):
    newcomer.page.add_init_script(f"delete window.{lacking}")
    newcomer.page.goto(newcomer.home)
    expect(newcomer.page.get_by_role("alert")).to_contain_text("This browser cannot run hublock")


def test_with_no_script_and_from_a_disk(opened, site, built):
    with opened(site, java_script_enabled=False) as reader:
        reader.page.goto(site)
        assert "needs JavaScript" in reader.page.locator("noscript p").first.inner_text()
    with opened(built.as_uri()) as reader:
        reader.page.goto(f"{reader.home}/index.html#/?{DUTY}")
        expect(reader.link("hublock.html")).to_have_attribute("href", f"hublock.html#/?{DUTY}")


def test_the_policy_binds_the_page_and_its_workers(opened, site):
    breach = """async address => {
      const told = new Promise(resolve => addEventListener("securitypolicyviolation", resolve));
      fetch(address).catch(() => {});
      return (await told).effectiveDirective;
    }"""
    other = site.replace("127.0.0.1", "localhost")  # our own server, as another origin
    with pytest.raises(AssertionError, match="Content Security"), opened(site) as reader:
        reader.page.route("**/packs/*", lambda _: None)  # so that Python does not start
        with reader.page.expect_worker() as waiting:
            reader.page.goto(site)
        for place in reader.page, waiting.value:
            assert place.evaluate(breach, other) == "connect-src"
        reader.page.evaluate(
            "html => stage.insertAdjacentHTML('beforeend', html)", "<b onclick='ran=1'>x</b>"
        )
        reader.page.locator("#stage > b").click()
        assert reader.page.evaluate("window.ran") is None


def test_the_sizes(built):
    packs = [file for name in ("runtime", "libraries", "hublock") for file in built.glob(f"packs/{name}-*")]
    page = gzip.compress((built / "index.html").read_bytes())
    assert len(page) + sum(file.stat().st_size for file in packs) <= 10e6
    assert (built / "hublock.html").stat().st_size <= 60e6
