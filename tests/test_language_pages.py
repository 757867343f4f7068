"""The pages speak the reader's language throughout, and their links and forms are the same in every one."""

import io
import re
from concurrent.futures import ThreadPoolExecutor
from html.parser import HTMLParser
from urllib.parse import parse_qsl, urljoin, urlsplit

import pytest
from dummy_language import bypassed, disguised
from markupsafe import Markup
from pypdf import PdfReader
from starlette.testclient import TestClient
from test_language_answers import IDS, TYPED
from test_template_sentences import READ_ATTRIBUTES

from hublock.catalogue.index import Catalogue, built_in
from hublock.catalogue.series import KINDS
from hublock.duty.machines import MACHINES
from hublock.language import English, gettext, language_named, speaking
from hublock.selection.ranking.order import PREFERENCES
from hublock.web.app import create_app
from hublock.web.guards import LARGEST_UPLOAD
from hublock.web.query import Query
from hublock.web.site import marked_up

NOTICE = "This translation is model-made. Where it differs, the English version governs."
PULLEY = "power=55&belt_speed=2&pitch_diameter=630&bearing_centres=1600&hub_centres=1100&shaft=140"
PAGES = [
    "/",
    "/?machine=pulley",
    "/?machine=gear&pitch_diameter=200",
    "/?machine=gear&wrap=90",
    "/?shaft=50&torque=%C2%B11000,5&thrust=2,5kN&hub_od=130&load=heavy&method=printed&compare=CL50x80D@50",
    "/?units=inch&shaft=1-15/16&power=10hp&speed=90&hub_material=C45&kind=assembly",
    "/?shaft=30&torque=3000",
    "/?thrust=8",
    f"/part?part=CL140x190D&{PULLEY}",
    "/part?part=CL50x80B&torque=1500&hub_yield=300&shaft_bore=12,5&speed=3000",
    "/part?part=CL50x90SD",
    "/part?part=CL1x1",
    "/alternatives?shaft=50&torque=300",
    "/alternatives?shaft=50",
    "/replace",
    "/replace?size=RfN+7012+50x80&torque=500",
    "/replace?size=CL50x80B",
    "/replace?size=51x83",
    "/replace?size=5x",
    "/series?series=B,SD",
    "/series?series=SD&kind=nut",
    "/catalogue?page=2",
    "/catalogue?errata=yes&series=DS",
    "/catalogue?search=RfN+7012+50x80",
    "/drives",
    "/api",
    "/nowhere",
    "/part/report.xls",
    "/part/report.pdf?part=CL50x80B&torque=-",
    "/drives/gone/selection.xlsx",
]
LIST = """tag;part;shaft;torque (Nm);Q (kN)
1;;50;300,5;
2;;30;3000;
3;RfN 7012 50x80;;200;
4;50x80;;;
5;;50;?;3
"""
# Names, and what is to be typed.
ALIKE = ("English", "Unicode", "RfN", *PREFERENCES[1:], ", ".join(KINDS))


class Page(HTMLParser):
    """What people read of a page, in its pictures and beside them; and what a browser would send."""

    def __init__(self, response):
        super().__init__()
        self.address, self.open = str(response.url), []
        self.words, self.pictured, self.links, self.switch, self.values = [], [], [], {}, []
        self.feed(response.text)

    def inside(self, *names):
        return any(name in names for element in self.open for name in element)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        self.open.append((tag, given.get("id")))
        for name in READ_ATTRIBUTES:
            self.handle_data(given.get(name) or "")
        address = given.get("href") if tag == "a" else given.get("formaction") or given.get("action")
        if tag == "html":
            self.lang = given["lang"]
        elif address and self.inside("languages"):
            self.switch[given["lang"]] = urljoin(self.address, address)
        elif address and address[0] != "#" and address != "/openapi.json" and "data-follow" not in given:
            self.links.append(address)
        elif tag in ("input", "option", "button") and given.get("name") != "held":
            self.values.append((given.get("name"), given.get("value")))
        if tag in ("input", "img", "br", "meta", "link"):
            self.open.pop()

    def handle_startendtag(self, tag, attributes):
        """Only pictures have such tags, and no words in them."""

    def handle_endtag(self, tag):
        assert self.open.pop()[0] == tag

    def handle_data(self, data):
        names_a_parameter = urlsplit(self.address).path == "/api" and self.inside("dt")
        if data.strip() and not (self.inside("code", "msub", "mi", "style") or names_a_parameter):
            (self.pictured if self.inside("svg", "sketch", "curves") else self.words).append(data)


def leaks(texts, *own):
    found = ((text, bypassed(IDS.sub(" ", TYPED.sub(" ", text)), *ALIKE, *own)) for text in set(texts))
    return {text: words for text, words in found if words}


def parameters(address):
    return dict(parse_qsl(urlsplit(address).query))


def in_language(address, lang):
    return f"{address}{'&' if '?' in address else '?'}lang={lang}"


def but_for_lang(address):
    path = re.sub(r"/drives/[^/]+/", "/drives/held/", urlsplit(address).path)
    return path, {name: text for name, text in parameters(address).items() if name != "lang"}


@pytest.fixture(scope="module")
def client(dummy_folder):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("HUBLOCK_TRANSLATIONS", str(dummy_folder))
        with TestClient(create_app(built_in()), base_url="http://localhost") as client:
            yield client


@pytest.fixture(scope="module", params=PAGES)
def pages(request, client):
    """A page in English, and then in the dummy language."""
    return Page(client.get(request.param)), Page(client.get(in_language(request.param, "xx")))


@pytest.fixture(scope="module")
def list_pages(client):
    return [
        Page(client.post(path, files={"file": ("1.csv", LIST)})) for path in ("/drives", "/drives?lang=xx")
    ]


def assert_alike_but_for_lang(english, other):
    assert not any("lang" in parameters(link) for link in english.links)
    own = [link for link in other.links if parameters(link).get("lang") != "xx,en"]
    assert {parameters(link).get("lang") for link in own} == {"xx"}
    assert list(map(but_for_lang, own)) == list(map(but_for_lang, english.links))
    assert [pair for pair in other.values if pair != ("lang", "xx")] == english.values


def test_no_word_of_a_page_bypasses_translation(pages):
    english, other = pages
    assert (english.lang, other.lang) == ("en", "xx")
    assert leaks(other.words, "pulley", "gear", "torque:") == {}  # as an address has them
    assert disguised(NOTICE) in other.words[-1] and NOTICE not in english.words[-1]
    assert not re.search("[а-я]", "".join(english.words).replace(disguised("English"), ""))


def test_no_word_of_its_pictures_does(pages):
    assert leaks(pages[1].pictured) == {}


def test_links_and_forms_differ_only_in_lang(pages):
    english, other = pages
    assert_alike_but_for_lang(english, other)
    assert (("lang", "xx") in other.values) == (("switch", "mm") in other.values)


def test_the_switch_stays_on_the_page_with_its_duty(pages):
    for page in pages:
        assert {"en", "xx"} <= page.switch.keys()
        for code, address in page.switch.items():
            assert but_for_lang(address) == but_for_lang(page.address)
            assert parameters(address)["lang"] == code


def test_a_lists_result_keeps_the_language(list_pages):
    english, other = list_pages
    assert_alike_but_for_lang(english, other)
    assert any("selection.xlsx" in link for link in other.links)
    assert other.lang == "xx" and other.switch["en"].endswith("/drives?lang=en")


def test_no_word_of_a_lists_result_bypasses_translation(list_pages):
    assert leaks(list_pages[1].words, "torque", "shaft", "part", "tag", "ignore", "radial", "thrust") == {}


@pytest.mark.parametrize(
    "said",
    [
        {"held": "gone"},
        {},
        {"heading": "Q", "column_unit": "kN"},
        {"read_as": "torque"},
        {"heading": ["Q", "Q"], "read_as": ["torque", "power"]},
    ],
)
def test_nor_does_a_refusal_of_a_list(client, said):
    files = {"file": ("1.csv", LIST)} if said.keys() - {"held"} else None
    refused = client.post("/drives?lang=xx", data=said, files=files)
    assert refused.status_code == 422
    assert leaks(Page(refused).words) == {}


def test_nor_does_the_stress_picture(client):
    page = Page(client.get("/part?part=CL50x80B&hub_od=140&hub_width=30&hub_material=C45&stress=yes&lang=xx"))
    assert disguised("What the model leaves out") in page.words
    assert leaks(page.words + page.pictured) == {}


@pytest.mark.parametrize(
    ("method", "path", "headers", "status"),
    [
        ("GET", "/", {"Host": "elsewhere.example"}, 400),
        ("POST", "/drives", {"Origin": "http://elsewhere.example"}, 403),
        ("POST", "/drives", {"Content-Length": str(LARGEST_UPLOAD + 1)}, 413),
        ("POST", "/series", {}, 405),
        ("POST", "/api/select", {}, 405),
        ("GET", "/api/nothing", {}, 404),
        ("GET", "/api/check", {}, 422),
        ("GET", "/api/check?x=1", {}, 422),
        ("GET", "/api/check?torque=1&torque=2", {}, 422),
        ("GET", "/api/check?units=m", {}, 422),
    ],
)
def test_nor_does_a_refused_request(client, method, path, headers, status):
    answer = client.request(method, in_language(path, "xx"), headers=headers)
    said = [answer.json()["cause"]] if path.startswith("/api/") else Page(answer).words
    assert answer.status_code == status and said and leaks(said) == {}


@pytest.mark.parametrize(
    ("address", "header", "expected"),
    [
        ("/", "tlh, xx-YY;q=0.9, en;q=0.8", "xx"),
        ("/", "en-GB, xx;q=0.9", "en"),
        ("/", "tlh", "en"),
        ("/?lang=en", "xx", "en"),
        ("/api", "xx", "xx"),
        ("/api/parts?shaft=6", "xx", "en"),
        ("/api/parts?shaft=6&lang=xx", "en", "xx"),
        ("/openapi.json?lang=xx", "xx", "en"),
    ],
)
def test_the_address_chooses_and_else_a_pages_browser(client, address, header, expected):
    answer = client.get(address, headers={"Accept-Language": header})
    assert answer.headers["content-language"] == expected
    assert bool(re.search("[а-я]", answer.text.replace(disguised("English"), ""))) == (expected == "xx")


def test_the_browsers_language_stays_out_of_links(client):
    page = Page(client.get("/?shaft=50&torque=100", headers={"Accept-Language": "xx"}))
    (two_languages,) = (link for link in page.links if "lang" in parameters(link))
    assert two_languages.startswith("/part/fitting.pdf") and parameters(two_languages)["lang"] == "xx,en"
    assert "lang" not in dict(page.values)


@pytest.mark.parametrize("path", ["/", "/series", "/drives", "/drives/template.xlsx", "/api"])
def test_an_unknown_language_is_named_and_not_handed_on(client, path):
    page = Page(client.get(f"{path}?lang=tlh"))
    assert "'tlh' is not one of en" in "".join(page.words)
    assert "tlh" not in repr((page.links, page.values, page.switch))


def test_a_redirect_keeps_the_language(client):
    for change in "switch=inch", "fields_of=gear":
        moved = client.get(f"/?shaft=50&lang=xx&{change}", follow_redirects=False)
        assert parameters(moved.headers["location"])["lang"] == "xx"


def pdf_text(response):
    return " ".join(sheet.extract_text() for sheet in PdfReader(io.BytesIO(response.content)).pages)


def test_a_fitting_sheet_comes_in_two_languages(client):
    sheet = pdf_text(client.get("/part/fitting.pdf?part=CL50x80B&lang=xx,en"))
    assert "Tightening torque" in sheet and disguised("Tightening torque") in sheet


@pytest.mark.parametrize("path", ["/part", "/part/report.pdf", "/part/drawing.svg", "/api/check"])
def test_nothing_else_does(client, path):
    answer = client.get(f"{path}?part=CL50x80B&torque=100&lang=xx,en")
    assert disguised("only a fitting sheet comes in two languages") in answer.text


def test_requests_at_once_keep_to_their_own_languages(client):
    said = {
        "/?shaft=50&torque=100": "What sits on the shaft?",
        "/part?part=CL50x80B&torque=100": "Design torque",
        "/part/fitting.pdf?part=CL50x80B": "Tightening torque",
    }
    asked = [(address, lang) for address in said for lang in ("en", "xx")] * 2
    with ThreadPoolExecutor(len(asked)) as pool:
        answers = pool.map(lambda pair: client.get(in_language(*pair)), asked)
    for (address, lang), answer in zip(asked, answers, strict=True):
        text = pdf_text(answer) if ".pdf" in address else answer.text
        assert (said[address] in text, disguised(said[address]) in text) == (lang == "en", lang == "xx")


def test_the_reading_of_a_field_is_in_the_readers_language(client):
    page = Page(client.get("/?shaft=34.925&torque=%C2%B1100&lang=xx"))
    assert {"= 34,925 mm", f"= 100 N·m; {disguised('reversing')}"} <= set(page.words)
    assert ("shaft", "34.925") in page.values


def test_a_doubt_in_a_link_is_plain_text(client):
    for doubt in "Torque", "{count} <b>":
        answer = client.get(
            "/api/check", params={"part": "CL50x80B", "torque": 9, "doubt": doubt, "lang": "xx"}
        )
        assert answer.json()["verdict"] == "consult"
        assert f"{doubt} {disguised('Then empty the field Doubt.')}" in answer.text
    assert Query([("doubt", "Torque")]).duty().doubts[0].text == "Torque Then empty the field Doubt."


def test_a_translation_and_a_users_text_are_never_markup():
    sentence = English("{link} {text}")
    sentence.translated = lambda: "<i>{text}</i> {link}"
    link = Markup("<a>b</a>")
    assert marked_up(sentence, link=link, text="<{link}>") == "&lt;i&gt;&lt;{link}&gt;&lt;/i&gt; <a>b</a>"


def test_each_machine_has_its_own_heading(client):
    for key, machine in MACHINES.items():
        page = client.get(f"/?machine={key}&pitch_diameter=200").text
        assert f"<h1>Describe the {machine.name}</h1>" in page


def test_the_notes_on_a_users_catalogue_are_translated(client):
    catalogue = Catalogue(built_in().parts, ("Hub width",))
    page = Page(TestClient(create_app(catalogue), base_url="http://localhost").get("/?lang=xx"))
    with speaking(language_named("xx")):
        assert page.words[-3:-1] == [gettext("How your own catalogue was read"), gettext("Hub width")]
