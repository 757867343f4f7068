"""The journeys, in real Chromium."""

import re

import ezdxf
import openpyxl
import pytest
from browser import QUIET, system_chromium
from playwright.sync_api import expect, sync_playwright
from pypdf import PdfReader
from support import INPUTS

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=system_chromium(), args=QUIET)


@pytest.fixture
def visit(chromium, server):
    """Open a page. The test fails on any script error, policy breach or request to another address."""
    contexts, faults = [], []

    def open_page(path, width=1366, **options):
        contexts.append(
            chromium.new_context(base_url=server, viewport={"width": width, "height": 768}, **options)
        )
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda said: "Content Security" in said.text and faults.append(said.text))
        page.on("request", lambda request: request.url.startswith(server) or faults.append(request.url))
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


def field(page, label):
    return page.get_by_label(label, exact=True)


def unfold(page, name):
    page.locator(f"#{name} > summary").click()


def downloaded(page, link, folder):
    with page.expect_download() as waiting:
        page.get_by_role("link", name=link).click()
    path = folder / waiting.value.suggested_filename
    waiting.value.save_as(path)
    return path


def test_results_follow_the_keyboard_and_the_link_saves_them(visit):
    page = visit("/")
    field(page, "Shaft").focus()
    for text in "50", "", "15 kW":
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    page.keyboard.type("140")
    expect(page.locator("#answer")).to_contain_text("2046 N·m")
    expect(page.locator("#f-speed-read")).to_have_text("= 140 rpm")
    expect(field(page, "Speed")).to_be_focused()
    assert visit(page.url).locator("#answer").inner_text() == page.locator("#answer").inner_text()


def test_an_error_stands_beside_its_field(visit):
    page = visit("/")
    page.get_by_role("link", name="Example").click()
    field(page, "Thrust").fill("8")
    expect(page.locator("#f-thrust-read")).to_contain_text("N or kN")
    expect(field(page, "Thrust")).to_have_value("8")
    expect(field(page, "Thrust")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#candidates")).to_have_count(0)
    field(page, "Thrust").fill("8 kN")
    expect(field(page, "Thrust")).to_have_attribute("aria-invalid", "false")


def test_a_late_reply_never_replaces_a_newer_one(visit):
    page, held = visit("/?shaft=50"), []
    page.route("**/*torque=111*", lambda route: held.append(route))
    with page.expect_request("**/*torque=111*"):
        field(page, "Torque").fill("111")
    field(page, "Torque").fill("333")
    expect(page.locator("#answer")).to_contain_text("666 N·m")
    with page.expect_request_finished(lambda request: "torque=111" in request.url):
        held[0].continue_()
    page.evaluate("fetch('/static/icon.svg').then(reply => reply.text())")  # lets the late reply be handled
    expect(page.locator("#answer")).to_contain_text("666 N·m")


def test_a_stale_answer_is_marked_when_the_server_is_gone(visit):
    page = visit("/?shaft=50&torque=100")
    page.route("**/*", lambda route: route.abort())
    field(page, "Torque").fill("9000")
    expect(page.locator("#offline")).to_be_visible()


def test_a_link_pressed_before_the_answer_comes_is_for_the_new_duty(visit):
    page, held = visit("/part?part=CL50x80B&torque=500"), []
    page.route("**/part?*", lambda route: held.append(route))
    with page.expect_request("**/part?*"):
        field(page, "Torque").fill("777")
    with page.expect_download() as waiting:
        page.get_by_text("Drawing (SVG)").click()
        held[0].continue_()
    assert "torque=777" in waiting.value.url


def test_a_lists_result_says_when_the_form_has_changed(visit):
    page = visit("/drives")
    warning = page.get_by_text("You have changed the form")
    page.locator("#f-file").set_input_files(INPUTS / "drives-clean.csv")
    for edit in (
        lambda: page.locator("#f-units").select_option("inch"),
        lambda: page.locator("#f-file").set_input_files(INPUTS / "drives-us.csv"),
    ):
        with page.expect_navigation():
            page.get_by_role("button", name="Run the list").click()
        expect(warning).to_be_hidden()
        edit()
        expect(warning).to_be_visible()


def test_sort_filter_compare_and_inches(visit):
    page = visit("/?shaft=50&torque=1000&hub_material=C45")
    first = page.locator("#candidates tbody th a").first
    unfold(page, "all-parts")
    field(page, "Prefer").select_option("Largest margin")
    expect(first).to_have_text("CL50x80D")
    for name in "CL50x80D", "CL50x65T":
        field(page, f"Compare {name}").check()
        expect(page.locator(".compare thead")).to_contain_text(name)
    expect(page.locator(".misses")).to_contain_text("Torque: needs 2000 N·m")
    page.get_by_text("Filters").click()
    field(page, "Maker").select_option("NSPT")
    expect(first).to_have_text("NL50x80D")
    page.get_by_role("button", name="inch").click()
    expect(page.locator("#f-shaft-read")).to_have_text("= 1.9685 in")
    expect(page.locator("#answer")).to_contain_text("1475 lbf·ft")


def test_the_form_works_without_the_script(visit):
    page = visit("/", java_script_enabled=False)
    field(page, "Shaft").fill("52")
    field(page, "Torque").fill("500")
    field(page, "Torque").press("Enter")
    page.get_by_role("link", name="EX-52x82").first.click()
    expect(page.locator(".banner.pass")).to_contain_text("Pass")


def test_a_part_with_its_pictures_and_documents(visit, tmp_path):
    page = visit("/?shaft=50&torque=1000&hub_material=C45&hub_od=130&hub_width=60")
    unfold(page, "all-parts")
    page.locator("#candidates").get_by_role("link", name="2 × CL50x80B", exact=True).click()
    for name in "checks", "bounds", "stress":
        unfold(page, name)
    for name in "Section of 2 × CL50x80B", "Torque against thrust", "Hub diameter against hub width":
        expect(page.get_by_role("img", name=name)).to_be_visible()
    page.get_by_role("link", name="Show the stress picture").click()
    expect(page.get_by_role("img", name="Hoop stress")).to_be_visible()
    report = PdfReader(downloaded(page, "Report with stress", tmp_path))
    assert "finite elements" in report.pages[0].extract_text()
    assert "35 N·m" in PdfReader(downloaded(page, "Fitting sheet", tmp_path)).pages[0].extract_text()
    assert ezdxf.readfile(downloaded(page, "Drawing (DXF)", tmp_path)).modelspace().query("DIMENSION")
    field(page, "Hub outside diameter").fill("100")
    expect(page.locator(".answers .fail")).to_contain_text("Fail")


def test_the_catalogue_and_a_replacement(visit):
    page = visit("/catalogue")
    page.get_by_role("searchbox").fill("70x110ds")
    expect(page.locator("h1")).to_have_text("1 part")
    expect(page.locator(".remark")).to_contain_text("printed: 145 kN·m")
    page.get_by_role("link", name="Find a replacement").click()
    page.get_by_label("Its name").fill("CL140x190FA1")
    expect(page.locator("#answer")).to_contain_text("Weaker: 20900 N·m against 27000 N·m")


def test_a_drive_list(visit, tmp_path):
    page = visit("/drives")
    page.locator("#f-file").set_input_files(INPUTS / "drives-us.csv")
    page.get_by_role("button", name="Run the list").click()
    for words in "cell B5", "Power and torque disagree":
        expect(page.locator("#answer")).to_contain_text(words)
    rows = list(
        openpyxl.load_workbook(downloaded(page, "Download the workbook", tmp_path)).worksheets[0].values
    )
    assert [row[16] for row in rows[1:4]] == [1186.8, 1355.8, 162.7]
    page.get_by_role("link", name="NL1.516D").click()
    expect(page.locator(".chips")).to_contain_text("1356 N·m")


@pytest.mark.parametrize("width", [390, 1366])
def test_a_doubt_is_settled_without_script_or_a_second_upload(visit, tmp_path, width):
    page = visit("/drives?units=inch&service_factor=3", width, java_script_enabled=False)
    (tmp_path / "list.csv").write_text("tag;shaft;torque (lbf ft);Odd load (kN)\nA;2;100;30")
    page.locator("#f-file").set_input_files(tmp_path / "list.csv")
    page.get_by_role("button", name="Run the list").click()
    expect(page.locator(".column.consult")).to_contain_text("Odd load")
    field(page, "D 'Odd load (kN)'").select_option("Ignore it")
    page.get_by_role("button", name="Run with these choices").click()
    expect(field(page, "D 'Odd load (kN)'")).to_have_value("ignore")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    book = openpyxl.load_workbook(downloaded(page, "Download the workbook", tmp_path))
    assert [cell.value for cell in book.active["N"]] == ["Design torque (lbf·ft)", 300]
    assert list(book["Column choices"].values)[1:] == [("Odd load (kN)", "ignore")]


@pytest.mark.parametrize("width", [360, 800, 1024, 1366])
def test_nothing_is_wider_than_the_screen(visit, width):
    page = visit("/", width)
    for path in (
        "/?shaft=2&torque=300ft-lb&units=inch",
        "/?shaft=50&torque=100",
        "/part?part=CL50x57E&torque=9",
        "/part?part=CL50x80D&torque=900&thrust=5kN&bending=99&speed=3000&shaft_bore=10&hub_width=80",
        "/?machine=gear&shaft=50&torque=300&pitch_diameter=200&bearing_centres=300",
        "/part?part=CL140x190D&tight_tension=30kN&bearing_centres=1600&hub_centres=1100",
        "/catalogue",
        "/replace?size=140x190&torque=9",
        "/drives",
    ):
        page.goto(path)
        page.evaluate("document.querySelectorAll('#answer details').forEach(fold => fold.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") <= width, path


def test_in_print_the_answer_stands_alone(visit):
    page = visit("/part?part=CL50x80B&torque=500")
    page.emulate_media(media="print")
    expect(page.locator("form")).to_be_hidden()
    expect(page.locator(".chips")).to_be_visible()
    assert "Symbols" in page.locator("#answer").inner_text()  # the working, though it is folded


MACHINE = "What sits on the shaft?"
PULLEY = (
    "/?machine=pulley&shaft=50&torque=300&pitch_diameter=300&wrap=200&bearing_centres=600&hub_centres=400"
)


def test_a_pulley_is_drawn_as_it_is_typed(visit):
    page = visit("/")
    expect(field(page, "Belt speed")).to_have_count(0)
    field(page, MACHINE).select_option("Conveyor pulley")
    field(page, "Bearing centres").fill("1600")
    expect(page.locator("#sketch")).to_contain_text("bearing centres 1600 mm")
    expect(page.locator("#sketch")).to_contain_text("wrap not given")
    expect(field(page, "Journal")).to_be_hidden()
    typed = {
        "Hub centres": "1100",
        "Pulley diameter": "630",
        "Wrap": "200",
        "Belt speed": "2",
        "Shaft": "140",
    }
    for label, text in (typed | {"Power": "55"}).items():
        field(page, label).fill(text)
    expect(page.locator("#running")).to_contain_text(re.compile(r"Slack-side tension\s*17.24 kN"))
    expect(page.locator("#curves")).to_contain_text("7652 N·m at the seat")
    page.get_by_role("button", name="inch").click()
    expect(page.locator("#f-belt_speed-read")).to_have_text("= 393.7 ft/min")
    expect(page.locator("#f-wrap-read")).to_have_text("= 200°")
    page.locator("h1 a").click()
    unfold(page, "running")
    expect(page.get_by_role("img", name="Deflection along the shaft")).to_contain_text("limit 0.0315 in")


def test_the_pulley_example_starts_from_the_belt(visit):
    page = visit("/")
    page.get_by_role("link", name="A conveyor pulley").click()
    expect(page.locator("#running")).to_contain_text("7652 N·m")


@pytest.mark.parametrize("script", [True, False])
def test_another_machine_leaves_the_former_ones_fields_behind(visit, script):
    page = visit(PULLEY, java_script_enabled=script)
    field(page, MACHINE).select_option("Lever")
    if not script:
        page.get_by_role("button", name="Show its fields").click()
    expect(field(page, "Bearing centres")).to_have_value("600")
    expect(field(page, "Twice the lever's length")).to_have_value("")
    field(page, "Twice the lever's length").fill("800")
    field(page, "Twice the lever's length").press("Enter")
    expect(page.locator("#running")).to_contain_text("750 N")
    assert "wrap" not in page.url and "fields_of" not in page.url


def test_what_was_typed_comes_back_with_its_machine(visit):
    page = visit(PULLEY)
    field(page, MACHINE).select_option("")
    expect(page.locator("#sketch")).to_have_count(0)
    expect(page.locator("#design")).to_be_visible()
    expect(field(page, "Wrap")).to_have_count(0)
    field(page, MACHINE).select_option("pulley")
    expect(page.locator("#sketch")).to_contain_text("200°")


@pytest.mark.parametrize("script", [True, False])
def test_a_foreign_field_in_a_link_can_be_seen_and_cleared(visit, script):
    page = visit("/?machine=gear&shaft=50&torque=300&pitch_diameter=200&wrap=190", java_script_enabled=script)
    expect(page.locator("#f-wrap-read")).to_contain_text("not to gear")
    field(page, "Wrap").fill("")
    field(page, "Wrap").press("Enter")
    expect(page.locator("#design")).to_be_visible()


@pytest.mark.parametrize("script", [True, False])
def test_a_lists_defaults_may_name_a_machine(visit, tmp_path, script):
    page = visit("/drives", java_script_enabled=script)
    (tmp_path / "list.csv").write_text("tag;shaft;torque (Nm)\nA;50;300")
    page.locator("#f-file").set_input_files(tmp_path / "list.csv")
    page.get_by_text("Defaults for empty cells").click()
    field(page, MACHINE).select_option("Sprocket")
    if not script:
        page.get_by_role("button", name="Show its fields").click()
    field(page, "Pitch diameter").fill("200")
    field(page, "Pitch diameter").press("Enter")
    page.locator("#answer tbody a").click()
    expect(page.locator("#sketch")).to_contain_text("4.2 kN")  # 1.4 × 2 × 300 N·m / 200 mm


def tab_to(page, target):
    """Reach something by keyboard alone."""
    expect(target).to_be_visible()
    for _ in range(150):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"The keyboard does not reach {target}")


def type_in(page, texts):
    """Fill in these fields by keyboard, and ask for the answer."""
    for label, text in texts.items():
        tab_to(page, field(page, label))
        page.keyboard.type(text)
    page.keyboard.press("Enter")


def follow(page, link):
    tab_to(page, link)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def saved(page, link):
    tab_to(page, page.get_by_role("link", name=link))
    with page.expect_download() as waiting:
        page.keyboard.press("Enter")
    return waiting.value.path()


def ends_in_documents(page, verdict):
    """The answer leads to a report and to solids, both of the hub that it says to make."""
    expect(page.locator(".answers dt")).to_have_text(["Buy", "Make", "Verdict", "Assumed"])
    expect(page.locator(f".answers .{verdict}")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    outer, width = re.search(r"Hub Ø(\d+) × (\d+) mm", page.locator(".answers").inner_text()).groups()
    expect(page.locator("#drawing")).to_contain_text(f"Ø{outer}")
    sheets = PdfReader(saved(page, "Report to sign")).pages
    report = " ".join(" ".join(sheet.extract_text() for sheet in sheets).split())
    for words in verdict.upper(), f"Hub outside diameter {outer} mm", f"Hub width {width} mm", "Checked":
        assert words in report
    solids = saved(page, "Solids (STEP)").read_text()
    radii = re.findall(r"CYLINDRICAL_SURFACE\([^,]*,[^,]*,([^)]+)\)", solids)
    assert int(outer) / 2 in map(float, radii)
    return outer, width


BOTH_WIDTHS = pytest.mark.parametrize("width", [390, 1280])


@BOTH_WIDTHS
def test_a_newcomer_designs_a_plain_hub(visit, width):
    page = visit("/", width)
    expect(page.locator("form .field:visible")).to_have_count(7)
    type_in(page, {"Shaft": "50", "Power": "15 kW", "Speed": "140"})
    expect(page.locator("#answer")).to_be_focused()
    expect(page.locator(".answers")).to_be_in_viewport(ratio=1)
    expect(page.locator("#next tbody tr")).to_have_count(3)
    expect(page.locator("#candidates")).to_be_hidden()
    outer, hub_width = ends_in_documents(page, "pass")
    answers, into_form = page.locator(".answers").inner_text(), page.get_by_role("link", name="into the form")
    follow(page, into_form)
    for label, text in ("Hub outside diameter", f"{outer} mm"), ("Hub width", f"{hub_width} mm"):
        expect(field(page, label)).to_be_visible()
        expect(field(page, label)).to_have_value(text)
    assert page.locator(".answers").inner_text() == answers
    expect(into_form).to_have_count(0)


@BOTH_WIDTHS
def test_a_newcomer_is_told_what_to_ask_about_a_pulley(visit, width):
    page = visit("/", width)
    tab_to(page, field(page, MACHINE))
    page.keyboard.type("Conveyor")
    belt = {"Power": "55", "Pulley diameter": "630", "Belt speed": "2"}
    type_in(page, belt | {"Bearing centres": "1600", "Hub centres": "1100", "Wrap": "200"})
    expect(page.locator("#answer")).to_be_focused()
    expect(page.locator(".answers .consult")).to_contain_text("Consult the maker")
    expect(page.locator("#see-to")).to_contain_text("take-up")
    ends_in_documents(page, "consult")


@BOTH_WIDTHS
def test_a_newcomer_finds_a_way_out_where_nothing_fits(visit, width):
    page = visit("/", width)
    type_in(page, {"Shaft": "30", "Torque": "3000"})
    expect(page.locator("#answer")).to_be_focused()
    expect(page.locator("h1")).to_have_text("Nothing fits")
    follow(page, page.locator(".ways a").first)
    ends_in_documents(page, "pass")


@BOTH_WIDTHS
def test_a_newcomer_mends_an_error_and_names_a_vague_material(visit, width):
    page = visit("/", width)
    type_in(page, {"Shaft": "50", "Torque": "500 kW", "Hub material": "mild steel"})
    expect(field(page, "Torque")).to_be_focused()
    expect(page.locator("#f-torque-read.wrong")).to_be_in_viewport()
    page.keyboard.press("ControlOrMeta+A")
    type_in(page, {"Torque": "500"})
    expect(page.locator("#answer")).to_be_focused()
    expect(page.locator("#see-to")).to_contain_text("mild steel is taken as S235")
    ends_in_documents(page, "pass")


@pytest.mark.parametrize("width", [1280, 375])
@pytest.mark.parametrize(
    "start", ["/?shaft=50&torque=300", "/part?part=CL50x80B&torque=300", "/?shaft=51.3&torque=300"]
)
def test_a_key_and_a_press_fit_are_one_click_away(visit, start, width):
    page = visit(start, width=width)
    follow(page, page.get_by_role("link", name="Would a key or a press fit do?"))
    expect(page.locator("h1")).to_contain_text("A parallel key is enough for this duty.")
    expect(page.locator("#sections svg")).to_contain_text("Press fit")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    unfold(page, "working-2")
    expect(page.locator("#working-2")).to_contain_text("Length of the key that bears")
    page.goto(page.url + "&reversing=yes")
    expect(page.locator(".joints")).to_contain_text("A torque that reverses hammers a key loose")


def test_a_fold_stays_open_while_the_duty_changes(visit):
    page = visit("/?shaft=50&torque=100")
    unfold(page, "all-parts")
    field(page, "Torque").fill("333")
    expect(page.locator(".chips")).to_contain_text("666 N·m")
    expect(page.locator("#candidates")).to_be_visible()


@pytest.mark.parametrize("script", [True, False])
def test_the_language_switch_keeps_what_was_typed(visit, script):
    page = visit("/?shaft=50", 360, java_script_enabled=script)
    field(page, "Torque").fill("333")
    if not script:
        field(page, "Torque").press("Enter")
    expect(page.locator(".chips")).to_contain_text("666 N·m")
    page.get_by_role("link", name="English").click()
    expect(page).to_have_url(re.compile("shaft=50.*torque=333.*lang=en"))
    field(page, "Torque").fill("444")
    field(page, "Torque").press("Enter")
    expect(page).to_have_url(re.compile("lang=en.*torque=444"))


def test_the_language_switch_runs_a_held_list_again(visit, tmp_path):
    page = visit("/drives", java_script_enabled=False)
    (tmp_path / "list.csv").write_text("tag;shaft;torque (Nm)\nA;50;300")
    page.locator("#f-file").set_input_files(tmp_path / "list.csv")
    page.get_by_role("button", name="Run the list").click()
    page.get_by_role("button", name="English").click()
    expect(page).to_have_url(re.compile(r"/drives\?lang=en$"))
    expect(page.locator("h1")).to_have_text("1 pass")
