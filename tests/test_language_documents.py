"""Every document and picture follows the language, and a fitting sheet may have two."""

import io
import re
from xml.etree import ElementTree

import ezdxf
import pytest
import typst
from dummy_language import bypassed, disguised
from pypdf import PdfReader
from support import PARTS, declared

import hublock
from hublock.catalogue.guide import summaries
from hublock.checks.formulas import Formula
from hublock.documents import charts, lettering, series_pictures, typeset
from hublock.documents.machine.pictures import curves_of, sketch_of
from hublock.duty.machines import MACHINES
from hublock.language import language_named, speaking

NOTICE = "This translation is model-made. Where it differs, the English version governs."
CHINESE = {
    NOTICE: "本译文由模型生成。如有出入，以英文版为准。",
    "Fitting sheet": "安装说明",
    "Torque": "转矩",
    "Hub": "轮毂",
    "one nut": "一个螺母",
    "Check the sizes and conditions above.": "核对上面的“尺寸”和条件。",
    "The catalogue gives no tightening torque for this part: ask its maker.": "样本未给出拧紧力矩。",
    "These are the usual steps for such a part. Where its maker's differ, follow those.": "以制造商为准。",
    "No shaft is given, so the limits of shaft and hub bore are left out. Give the shaft.": "请给出轴径。",
}
PULLEY = {
    "power": 55, "belt_speed": 2, "pitch_diameter": 630, "wrap": 200, "bearing_centres": 1600,
    "hub_centres": 1100, "shaft_material": "C45", "journal": 120, "journal_length": 150, "drive_load": 9000,
    "overhang": 350, "shell_bore": 600, "disc_thickness": 30, "weight": 4000,
}  # fmt: skip
ONE_OF_EACH_SERIES = list({part.rules.key: part for part in PARTS}.values())
ONE_OF_EACH_KIND = list({part.kind: part for part in PARTS}.values())
IDS = re.compile(r"\w*\d\.\d+x[\w.]+|\w+x\d+\.\d\w*")  # of parts and threads, such as M12x1.5


def leaks(shown, *own):
    """What bypassed translation, in a text or in tables and records of texts."""
    if isinstance(shown, dict):
        return leaks(list(shown.values()), *own)
    if isinstance(shown, list | tuple):
        return {leak for inner in shown for leak in leaks(inner, *own)}
    found = isinstance(shown, str) and bypassed(shown) and bypassed(IDS.sub(" ", shown), *own)
    return {(shown[:200], *found)} if found else set()


def svg_words(svg):
    return [words for words in ElementTree.fromstring(svg).itertext() if words.strip()]


def pdf_pages(document):
    return [page.extract_text() for page in PdfReader(io.BytesIO(document.data)).pages]


def closed_up(text):
    return "".join(text.split())


def dxf_of(document):
    return ezdxf.read(io.StringIO(document.data.decode()))


@pytest.fixture
def chinese(tmp_path, monkeypatch):
    """A few lines of Chinese, on a machine that has no fonts."""
    entries = {"": r"Content-Type: text/plain; charset=utf-8\n"} | CHINESE
    lines = "".join(f'msgid "{english}"\nmsgstr "{said}"\n\n' for english, said in entries.items())
    (tmp_path / "zh.po").write_text(lines, encoding="utf-8")
    monkeypatch.setenv("HUBLOCK_TRANSLATIONS", str(tmp_path))
    fonts = typeset._fonts
    monkeypatch.setattr(typeset, "_fonts", lambda _, folder: fonts(False, folder))


@pytest.fixture
def no_extra(monkeypatch):
    monkeypatch.setattr(typeset, "chinese_font_folder", lambda: None)


FITTED = [
    *((part.id, {}) for part in ONE_OF_EACH_SERIES),
    ("CL25x47FAR", {"hub_width": 40.5}),
    ("CL25x47FAR", {"hub_width": 70, "count": 2, "units": "inch"}),
    ("CL50x80B", {"tightening": "65%", "torque": 9000, "method": "printed"}),
    ("CL50x57E", {"torque": 100, "design": True, "count": 2}),
    ("CL140x190D", PULLEY),
    ("NL600x695D", {}),
]


def words_of(procedure):
    return [*procedure[1:-1], procedure.afterwards, procedure.stages_table()]


def test_each_procedure_is_as_if_its_language_were_asked_for_alone(dummy):
    for part, duty in FITTED:
        both, alone = (hublock.fitting(part, lang=lang, **duty) for lang in (f"en,{dummy}", dummy))
        english, second = both.procedures
        assert (english.language.code, second.language.code, both.procedure) == ("en", dummy, english)
        assert words_of(second) == words_of(alone.procedure)
        assert list(map(len, words_of(english))) == list(map(len, words_of(second)))
        assert leaks(words_of(second), *duty) == set()  # an input that is not used is named as typed
        assert both.to_dict()["steps"]["care"] == english.care != alone.to_dict()["steps"]["care"]


def test_only_a_fitting_sheet_takes_two_languages(dummy):
    with pytest.raises(hublock.InputError, match="only a fitting sheet"):
        hublock.drawing("CL50x80B", lang=f"en,{dummy}")


@pytest.mark.parametrize("part", ["CL50x80B", "CL62x110SD", "CL20x41ML"])
def test_a_sheet_in_two_languages_is_one_page_with_all_of_both(dummy, part):
    sheet = hublock.fitting(part, lang=f"{dummy},en", tag="CV-1")
    (page,) = map(closed_up, pdf_pages(sheet.pdf()))
    for steps in sheet.procedures:
        lines = [*steps.warnings, *steps.prepare, *steps.tighten, *steps.check, *steps.care, *steps.remove]
        assert [line for line in lines if page.count(closed_up(line)) != 1] == []
    assert closed_up(disguised(NOTICE)) in page and page.count("CV-1") == 1
    assert leaks(pdf_pages(hublock.fitting(part, lang=dummy).pdf())) == set()


def test_a_torque_stands_once_unless_the_decimal_marks_differ(dummy):
    """A third of 35 N·m is 11.7, and the whole stands in the facts and in two rounds."""
    (page,) = pdf_pages(hublock.fitting("CL50x80B", lang=f"{dummy},en").pdf())
    assert [page.count(torque) for torque in ("11,7 N·m", "11.7 N·m", "35 N·m")] == [1, 1, 3]


@pytest.mark.parametrize(
    ("part", "keywords"),
    [
        ("CL140x190D", PULLEY | {"alternatives": True}),
        ("CL70x110DS", {"torque": 900, "hub_material": "C45", "hub_width": 80, "stress": True}),
        ("CL50x57E", {"torque": 100, "hub_od": 50, "units": "inch"}),
    ],
)
def test_a_report(dummy, part, keywords):
    document = hublock.report(part, lang=dummy, **keywords)
    pages = pdf_pages(document)
    assert leaks(pages, "uvlg", "uvmax") == set()  # pypdf reads the pieces of a tall bracket as u and v
    assert all(closed_up(disguised(NOTICE)) in closed_up(page) for page in pages)
    assert PdfReader(io.BytesIO(document.data)).root_object["/Lang"] == dummy
    if document.stress:
        words = svg_words(document.stress.svg())
        assert leaks(words) == set() and disguised(NOTICE) in words


def test_an_english_document_has_no_notice():
    assert "model-made" not in pdf_pages(hublock.fitting("CL50x80B").pdf())[0]
    assert b"model-made" not in hublock.drawing("CL50x80B").data


def test_formulas_follow_the_decimal_mark(dummy):
    assert typeset.as_math("max(0.6, C)") == "max(0.6, C)"
    with speaking(language_named(dummy)):
        assert typeset.as_math("max(0.6, C)") == r'max("0,6"\; C)'
        source = "\n".join(f"$ {typeset.as_math(formula.expression)} $" for formula in declared(Formula))
    pdf = typst.compile(source.encode(), font_paths=typeset._fonts(False, None))
    text = "".join(pdf_pages(typeset.Pdf(pdf)))
    assert ";" in text and not re.search(r"\d\.\d", text)


@pytest.mark.parametrize("part", ONE_OF_EACH_KIND, ids=lambda part: part.kind)
def test_a_drawing(dummy, part):
    for duty in {}, {"torque": 1e7, "method": "printed", "hub_yield": 300, "units": "inch"}:
        duty["shaft"] = f"{part.shaft_mm} mm"
        english, svg = (hublock.drawing(part.id, lang=lang, **duty).data for lang in ("en", dummy))
        assert leaks(svg_words(svg)) == set() != leaks(svg_words(english))
        assert closed_up(disguised(NOTICE)) in closed_up("".join(svg_words(svg)))
        assert f'xml:lang="{dummy}"'.encode() in svg


def test_a_dxf_file(dummy):
    space = dxf_of(hublock.drawing("CL50x80B", format="dxf", units="inch", lang=dummy)).modelspace()
    notes = [text.dxf.text for text in space.query("TEXT")]
    sizes = [
        text.plain_text()
        for dimension in space.query("DIMENSION")
        for text in dimension.virtual_entities()
        if text.dxftype() == "MTEXT"
    ]
    assert leaks([notes, sizes]) == set() and any(size.startswith("Ø1,9685 h8") for size in sizes)
    assert closed_up(disguised(NOTICE)) in closed_up("".join(notes))


def test_the_names_in_a_step_file(dummy):
    data = hublock.drawing("CL50x57E", format="step", count=2, torque=1e5, method="printed", lang=dummy).data
    text = re.sub(r"\\X2\\(....)\\X0\\", lambda code: chr(int(code[1], 16)), data.decode("ascii"))
    names = re.findall(r"(?:PRODUCT|FILE_DESCRIPTION)\((.*?)\);", text, re.DOTALL)
    assert len(names) > 5 and leaks(names) == set() and disguised(NOTICE) in text


@pytest.mark.parametrize("machine", MACHINES)
def test_a_machines_pictures(dummy, machine):
    wheel = {"torque": 400, "pitch_diameter": 500, "bearing_centres": 600, "weight": 300, "load_offset": 9}
    result = hublock.check("CL140x190D", machine=machine, **PULLEY if machine == "pulley" else wheel)
    with speaking(language_named(dummy)):
        curves = curves_of(result, "mm")
        sketches = sketch_of(machine, vars(result.duty), result, "mm"), sketch_of(machine, {}, None, "inch")
    pictures = [*curves.charts, *(view for sketch in sketches for view in (sketch.side, sketch.end))]
    assert leaks([*map(svg_words, pictures), curves.notes, sketches[0].key, sketches[0].name]) == set()


def test_charts_and_the_pictures_of_series(dummy):
    result = hublock.check("CL50x80B", torque=300, hub_material="C45", hub_od=150, hub_width=60)
    with speaking(language_named(dummy)):
        pictures = [charts.load_chart(result, "inch"), charts.hub_chart(result, "inch")]
        pictures.append(series_pictures.torque_chart(summaries(PARTS), "inch", 900))
        pictures += map(series_pictures.outline_svg, ONE_OF_EACH_KIND)
    pictures.append(hublock.alternatives(shaft=50, torque=300, series="B", lang=dummy).svg())
    assert leaks(list(map(svg_words, pictures))) == set()


@pytest.mark.parametrize(
    ("function", "keywords"),
    [
        (hublock.drawing, {"hub_od": 70.5}),
        (hublock.report, {"torque": 100, "tag": "1" * 201}),
        (hublock.report, {"torque": 100, "offset": 3}),
        (hublock.fitting, {"output": "1.2"}),
    ],
)
def test_a_refusal(dummy, function, keywords):
    with pytest.raises(hublock.InputError) as refusal:
        function("CL50x80B", lang=dummy, **keywords)
    assert leaks(refusal.value.cause.replace("'1.2'", "")) == set()


def test_chinese_needs_no_font_of_the_systems(chinese):
    document = hublock.fitting("CL62x110SD", lang="zh,en").pdf()
    (page,) = map(closed_up, pdf_pages(document))
    for words in CHINESE[NOTICE], "核对上面的“尺寸”和条件。", "请给出轴径。", "Givetheshaft.":
        assert page.count(words) == 1
    assert not document.warning
    assert "一个螺母" in pdf_pages(hublock.fitting("CL20x41ML", lang="en,zh").pdf())[0]  # in its picture


def test_a_chinese_name_prints_in_english(chinese):
    document = hublock.fitting("CL50x80B", project="皮带机").pdf()
    assert "皮带机" in pdf_pages(document)[0] and not document.warning


def test_english_does_not_look_for_the_chinese_font(monkeypatch):
    monkeypatch.setattr(typeset, "chinese_font_folder", lambda: pytest.fail("looked for"))
    assert not hublock.fitting("CL50x80B", project="Mühle").pdf().warning


@pytest.mark.parametrize("lang", ["zh", "en,zh"])
def test_with_no_font_a_sheet_in_chinese_is_refused(chinese, no_extra, lang, tmp_path):
    with pytest.raises(hublock.InputError, match=re.escape('pip install ".[zh]"')):
        hublock.fitting("CL50x80B", tmp_path / "f.pdf", lang=lang)
    assert not (tmp_path / "f.pdf").exists()


def test_a_font_of_the_systems_will_do(chinese, monkeypatch):
    folder = typeset.chinese_font_folder()
    monkeypatch.setattr(typeset, "chinese_font_folder", lambda: None)
    monkeypatch.setattr(typeset, "_fonts", lambda system, _: typst.Fonts(False, True, [folder] * system))
    document = hublock.fitting("CL50x80B", lang="zh").pdf()
    assert "安装说明" in closed_up(pdf_pages(document)[0]) and not document.warning


def test_with_no_font_a_users_own_text_is_warned_of(chinese, no_extra, cli, tmp_path):
    warned = " ".join(cli("report CL50x80B --torque 100 --tag 皮带机 -o", tmp_path / "r.pdf").stderr.split())
    assert "'皮'" in warned and 'pip install ".[zh]"' in warned and "Noto Sans CJK" in warned


def test_chinese_notes_in_cad_have_a_font_with_their_letters(chinese):
    document = dxf_of(hublock.drawing("CL50x80B", format="dxf", lang="zh"))
    (hub,) = (text for text in document.modelspace().query("TEXT") if text.dxf.text == "轮毂")
    assert document.styles.get(hub.dxf.style).dxf.font == "simsun.ttc"


@pytest.mark.parametrize("columns", range(12, 44, 3))
def test_chinese_breaks_between_letters_but_not_at_punctuation(columns):
    words = "轮毂（材料为C45）按“建议外径”绘制，最小为136.5mm；螺钉、法兰另见表。" * 2
    lines = lettering.wrapped(words, columns)
    assert "".join(lines) == words and sum("136.5mm" in line for line in lines) == 2
    assert all(len(line) + len(lettering.wide_letters(line)) <= columns for line in lines)
    assert not any(line[0] in "）”，；、。" or line[-1] in "（“" for line in lines)
