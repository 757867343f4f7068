"""Lists and catalogues in other languages: no English is left, and what is written is read back alike."""

import csv
import io
import os
import pickle
import re
import shutil
import subprocess
import sys
from functools import partial

import dummy_language
import openpyxl
import polib
import pytest
from support import ROOT

import hublock
from hublock.api.arguments import load_catalogue
from hublock.catalogue.index import built_in
from hublock.duty.fields import FIELDS, choice_text
from hublock.errors import InputError
from hublock.language import gettext, language_codes, language_named, speaking
from hublock.lists.catalogues.columns import export
from hublock.lists.catalogues.reading import read_catalogue
from hublock.lists.drives.choices import OPTIONS
from hublock.lists.results import outputs
from hublock.tables.files import Source
from hublock.tables.marks import unmarked
from hublock.tables.writing import write_csv, write_xlsx
from hublock.views.words import translation_notice, verdict_text

DUMMY, CHINESE = dummy_language.CODE, "zz"
LANGUAGES = list(dict.fromkeys([*language_codes(), DUMMY, CHINESE]))
TRANSLATED = LANGUAGES[1:]
# It has traps: headings that read as other inputs or start as a figure, and names that no sheet may have.
CHINESE_WORDS = {
    "Tag": "位号", "Shaft": "轴径", "Torque": "扭矩", "Power": "功率", "Speed": "转速", "Ratio": "速比",
    "Part": "型号", "Quantity": "数量", "Keyway": "开槽（轴上）", "Machine": "机器", "Load class": "冲击等级",
    "Selected part": "胀套型号", "Hub OD to make": "轮毂外径", "Smallest hub OD": "轮毂最小外径",
    "Design torque": "峰值扭矩", "Make hub of": "轮毂材料", "Runner-up": "2 号备选", "Margin": "裕度",
    "Drives": "驱动/清单" * 8, "Parts to order": "清单", "How it was read": "清单", "Column choices": "列",
    "yes": "对", "no": "不", "rpm": "转每分", "part": "型号", "torque": "扭矩",
    "doubt": "疑问", "Bending": "转矩",
}  # fmt: skip
DRIVES = """\
Tag,Shaft,Torque (kNm),Load,Hub material,Hub yield,Part,Quantity,Cost,
A1,34.925,0.2500,0.3,C45,,,2,7,x
A2,80,1.7480,,,300,,,9,
A3,50,900,,,,,,,
A4,abc,1,,,,,,,
,,,,,,RfN 7012 50x80,3,,
A6,,0.5,,,,TLK 200 50x80,,,
"""
CHOICES = {"Load": "peak_torque kNm"}
# Between them these raise each kind of doubt, remark and error of a row.
TROUBLED = (
    "Tag,Shaft,Power,Motor speed,Ratio,Output speed,Belt ratio,Total ratio\n"
    "A,50,1.5,1450,,,,\nB,50,1.5,1450,20,30.5,,\nC,50,1.5,1450,,,2,\nD,50,1.5,,20,1450,,\nE,50,1.5,1450,5,,2.5,7",
    "Shaft,Torque,Peak torque,Ratio,Ratio\n50,100,2.5,,\n50,500,200,,\n50,100,50,20,20\n50,100,,2,9",
    "Shaft,Motor torque,Motor peak torque,SF,Shock factor,Gearbox\n50,100,200,2,1.5,R77\n50h7,1.740,,,,",
    "Shaft,Torque,Min temperature,Max temperature,Hub material,Units\n50,100,-10.5,80,6082,furlong",
    "Tag,Shaft,Power,Speed,Pull (kN),Remark,Zork,Sheave dia,Driven sheave dia\n"
    "gearmotor,50,1.5,1450,5,keyed,7,100,300\nB,50,1.5,1450,,hollow shaft,,,\nC,50,1.5,1450,,hub GJL-250,,,",
    "Service factor: 3.5\nTag,Shaft,Torque (t·m),Power,Speed\nA,50,,1.5,100\nB,50,2,,\nC,,,,\n"
    'D,3-Mar,,1,1\nE,50,,1,1,1,1\n"F,50\nG,50,,1.5,\nTotal,,,3,',
    "Machine,Shaft,Torque,Pitch diameter,Wrap,Belt speed,Weight (kg),Motor frame,Overhang x\n"
    "sprocket,50,100,200,180,,5,1,3\npuley,50,100,,,,,,\n,50,100,,,90,,,\nFan,50,100,200,,,,,\n,50,100,x,,2,,,",
    "Part,Description\n1,Locking assembly RfN 7012 50x80\n2,Ball bearing 6205\n3,V-belt SPA 1250",
    "Tag,A1,A2\nShaft,50,x\nTorque,100,100\nPull (kN),5,",
    "Shaft,Torque,Part\n50,100,4711-0815\n50,100,CL50x80B lot\n50,100,CL50x80B",
)
REFUSED = (
    ("Zork,Blah\n1,2", {}), ("1,2\n3,4", {}), ("Shaft,Torque\n", {}), ("%PDF-1", {}), ("PK\x03\x04", {}),
    (DRIVES, {"sheet": "Zork"}), (DRIVES, {"encoding": "zork"}), ("Ø", {"encoding": "ascii"}),
    (DRIVES, {"columns": {"Zork": "tag"}}), (DRIVES, {"columns": {"Load": "zork"}}),
    (DRIVES, {"columns": {"Load": "radial t"}}), (DRIVES, {"columns": {"Torque (kNm)": "shaft"}}),
)  # fmt: skip
OWN_PARTS = """\
part,kind,d,D,torque,shaft pressure,contact length,screws,doubt,Zork
Q1,,52,82,1950.5,190,,12xM8,Speed,1
Q1,,52,82,1950.5,190,20,,,
Q2,zork,52,82,1950,190,20,,,
Q3,,52,50,1950,190,20,,,
Q4,,52,82,much,190,20,,,
Q5,,52,82,1950,,20,,,
Q6,,52,82,1950,190,20,zork,,
CL50x80B,,50,80,9000,190,20,,,
"""
# What stays English: a mark, an option, and the headings and keywords that a user is told to type.
TYPED = re.compile(
    r'\[en:.*?\]|"[^"]*=[^"]*"|\(note: |Shaft bore|Keyway|(?:Hub|Shaft) material|(?:Belt|Chain) ratio|Machine'
    r"|tag, part, [a-z, ]+|torque kNm|Tag, Shaft, [A-Za-z, ]+|utf-8|gbk|CL[\w.]+"
    r"|\b(?:yes|frequent)\b|'Column J'|1\.7400"
    rf"|{', '.join(OPTIONS)}|{', '.join(FIELDS['machine'].choices)}|assembly, nut[a-z, -]+"
)


def write_chinese(file, words):
    catalogue = polib.POFile()
    catalogue.metadata = {"Content-Type": "text/plain; charset=utf-8"}
    catalogue += [polib.POEntry(msgid=english, msgstr=text) for english, text in words.items()]
    catalogue.append(polib.POEntry(msgctxt="load class", msgid="steady", msgstr=words["Load class"] + "一"))
    catalogue.append(polib.POEntry(msgctxt="machine", msgid="gear", msgstr="有齿的轮"))
    catalogue.save(str(file))


@pytest.fixture(scope="module")
def folder(dummy_folder, tmp_path_factory):
    folder = tmp_path_factory.mktemp("languages")
    shutil.copy(dummy_folder / f"{DUMMY}.po", folder)
    write_chinese(folder / f"{CHINESE}.po", CHINESE_WORDS)
    return folder


@pytest.fixture(autouse=True)
def languages(folder, monkeypatch):
    monkeypatch.setenv("HUBLOCK_TRANSLATIONS", str(folder))


def in_language(code):
    return speaking(language_named(code))


def source(data):
    return Source("1", data.encode() if isinstance(data, str) else data)


def results(data, suffix, lang, **keywords):
    found, file = hublock.batch(source(data), lang=lang, **keywords), io.BytesIO()
    with in_language(lang):
        outputs.write_results(file, suffix, found.drives, found.outcomes)
    return file.getvalue()


def written(sheets, suffix, lang):
    file = io.BytesIO()
    with in_language(lang):
        write_csv(file, sheets()[0]) if suffix == ".csv" else write_xlsx(file, sheets())
    return file.getvalue()


template = partial(written, partial(outputs.template, "mm"))


def reading(data, lang="en", **keywords):
    """All that a run finds, but for its words."""
    found = hublock.batch(source(data), lang=lang, **keywords)
    rows = [
        (
            row.verdict,
            row.quantity,
            row.result and (row.result.part.id, len(row.result.duty.doubts)),
            row.result and [getattr(row.result.duty, name) for name in FIELDS],
        )
        for row in found.outcomes
    ]
    return rows, [(column.heading, column.field_name) for column in found.drives.table.columns]


def book(data):
    return openpyxl.load_workbook(io.BytesIO(data))


def texts_of(data):
    pages = book(data)
    cells = (cell for page in pages for row in page.values for cell in row if isinstance(cell, str))
    return [*pages.sheetnames, *cells]


def leaks(texts, own=""):
    theirs = set(dummy_language.bypassed(own)) | set(re.findall(r"[A-Za-z]+|\d+\.\d+", own))
    found = {text: set(dummy_language.bypassed(TYPED.sub(" ", text))) - theirs for text in texts}
    return {text: words for text, words in found.items() if words}


def filled_template(lang, *rows, headings=lambda cells: cells):
    """The template with these rows, each of which gives its cells by the English headings."""
    english, pages = outputs.template("mm")[0].headings, book(template(".xlsx", lang))
    page = pages.worksheets[0]
    for cell, text in zip(page[1], headings([cell.value for cell in page[1]]), strict=True):
        cell.value = text
    page.delete_rows(2, 2)
    for row in rows:
        page.append([row.get(heading) for heading in english])
    pages.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("text", [DRIVES, *TROUBLED], ids=range(len(TROUBLED) + 1))
def test_a_workbook_has_no_english_and_the_same_verdicts(text):
    keywords = {"columns": CHOICES, "safety_factor": 1.1} if text == DRIVES else {}
    assert reading(text, **keywords) == reading(text, DUMMY, **keywords)
    assert leaks(texts_of(results(text, ".xlsx", DUMMY, **keywords)), text + " ignore") == {}


@pytest.mark.parametrize(("text", "keywords"), REFUSED, ids=range(len(REFUSED)))
def test_a_refusal_has_no_english(text, keywords):
    errors = []
    for lang in "en", DUMMY:
        with pytest.raises(InputError) as refusal:
            hublock.batch(source(text), lang=lang, **keywords)
        errors.append(pickle.loads(pickle.dumps(refusal.value)))
    assert errors[0].field == errors[1].field
    assert leaks([errors[1].cause], f"{text[:200]} Zork zork ascii") == {}


def test_what_a_workbook_hides_or_strikes_is_said_in_the_language():
    pages = openpyxl.Workbook()
    page = pages.active
    for row in ["Shaft", "Torque"], [50, 1], [50, 2], [50, "#REF!"], [50, "=1+1"], [50, 3]:
        page.append(row)
    page.row_dimensions[2].hidden = page.column_dimensions["A"].hidden = True
    for name in "A3", "B3", "B6":
        page[name].font = openpyxl.styles.Font(strike=True)
    pages.create_sheet("Q").append(["Shaft", "Torque"])
    pages.create_sheet("R")["ZZ1"] = 1
    pages.save(file := io.BytesIO())
    said = texts_of(results(file.getvalue(), ".xlsx", DUMMY))
    assert len(hublock.batch(source(file.getvalue())).drives.remarks()) == 6
    assert leaks(said, "Shaft Torque Sheet") == {}


def test_the_template_and_the_list_of_parts_have_no_english():
    parts = [*built_in().parts[::40], *(part for part in built_in().parts if part.doubts)]
    said = texts_of(template(".xlsx", DUMMY)) + texts_of(written(lambda: [export(parts)], ".xlsx", DUMMY))
    assert leaks(said, " ".join(f"{part.id} {part.maker} {part.nut}" for part in parts)) == {}


def test_a_doubt_of_a_duty_follows_its_next_reader():
    duty = hublock.batch(source("Shaft,Torque,Pull (kN)\n50,100,5"), lang=DUMMY).outcomes[0].result.duty
    assert duty.doubts[0].text.startswith("Column C 'Pull (kN)' looks like a load")


def test_a_catalogue_is_read_once_and_speaks_any_language(tmp_path):
    (tmp_path / "1.csv").write_text(OWN_PARTS)
    english = load_catalogue(tmp_path / "1.csv")
    with in_language(CHINESE):
        catalogue = load_catalogue(tmp_path / "1.csv")
    assert catalogue.remarks == english.remarks and len(english.remarks) == 10
    found = hublock.select(shaft=52, torque=100, catalogue=catalogue, lang=DUMMY)
    with in_language(DUMMY):
        kept = pickle.loads(pickle.dumps(catalogue.remarks))
        assert found.catalogue_notes == tuple(map(gettext, kept))
        own = [part for part in catalogue.parts if part.source == "1.csv"]
        doubts = [gettext(doubt) for part in own for doubt in part.doubts]
        reasons = [gettext(erratum.reason) for part in own for erratum in part.errata]
    assert "Speed" in doubts  # the user's own word
    assert leaks([*found.catalogue_notes, *doubts, *reasons], OWN_PARTS) == {}


@pytest.mark.parametrize("lang", LANGUAGES)
def test_results_are_read_back_in_any_language(lang):
    first = reading(DRIVES, columns=CHOICES)
    assert [row[0] for row in first[0]] == ["pass", "pass", "fail", "error", "consult", "pass"]
    workbook = results(DRIVES, ".xlsx", lang, columns=CHOICES)
    assert reading(workbook) == reading(workbook, lang) == first
    assert reading(results(DRIVES, ".csv", lang, columns=CHOICES), DUMMY, columns=CHOICES) == first
    assert reading(results(workbook, ".csv", lang), columns=CHOICES) == first
    again = results(workbook, ".xlsx", CHINESE)
    assert reading(again) == first
    assert book(again).worksheets[0].max_column == book(workbook).worksheets[0].max_column
    assert len(hublock.batch(source(again)).drives.remarks()) == 1  # no sheet of ours is taken for a list


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_workbook_remembers_that_a_typed_dot_is_decimal(lang):
    text = "Shaft,Torque (kNm)\n80,1.748\n"
    workbook = results(text, ".xlsx", lang)
    assert reading(workbook) == reading(results(workbook, ".csv", lang)) == reading(text)


@pytest.mark.parametrize("lang", TRANSLATED)
def test_a_workbook_has_its_notice_colours_and_numbers(lang):
    english, pages = (book(results(DRIVES, ".xlsx", code, columns=CHOICES)) for code in ("en", lang))
    with in_language(lang):
        assert pages.worksheets[-1]["A2"].value == translation_notice()
        at = [cell.value for cell in english["Drives"][1]].index("Verdict")
        for ours, theirs in zip(english["Drives"]["2:7"], pages.worksheets[0]["2:7"], strict=True):
            assert theirs[at].value == verdict_text(ours[at].value)
            assert theirs[at].fill.fgColor == ours[at].fill.fgColor
            numbers = [[cell.value for cell in row if cell.data_type == "n"] for row in (ours, theirs)]
            assert numbers[0] == numbers[1]


def test_a_new_csv_has_the_languages_marks_and_a_list_keeps_its_own():
    workbook = filled_template("en", {"Shaft (mm)": 34.925, "Power (kW)": 1.748, "Speed (rpm)": 100})
    text = results(workbook, ".csv", DUMMY)
    assert b";34,9250;;1,7480;100;" in text and reading(text) == reading(workbook)
    assert b";50;;7,5;1450;" in template(".csv", DUMMY) and b",50,,7.5,1450," in template(".csv", CHINESE)
    assert b"\nA1,34.925," in results(DRIVES, ".csv", DUMMY)
    typed = filled_template("en", {"Shaft (mm)": 80.5, "Torque (N·m)": "1,450 lbf·ft"})
    assert reading(results(typed, ".csv", DUMMY)) == reading(typed)  # a decimal comma would make it 1.45


@pytest.mark.parametrize("lang", TRANSLATED)
@pytest.mark.parametrize("units", ["mm", "inch"])
def test_a_template_is_read_as_the_english_one(lang, units):
    made = partial(written, partial(outputs.template, units))
    rows, columns = reading(made(".xlsx", "en"), units=units)
    for suffix in ".xlsx", ".csv":
        found = reading(made(suffix, lang), units=units)
        assert found[0] == rows and [name for _, name in found[1]] == [name for _, name in columns]


@pytest.mark.parametrize("lang", TRANSLATED)
def test_each_heading_of_the_guide_gives_its_field_and_unit(lang):
    def meanings(code):
        with in_language(code):
            headings = [heading for heading, _ in outputs.template("mm")[1].rows]
        words = {"Machine": "gear", "Method": "printed", "Flange": "F"}
        cells = [words.get(unmarked(heading), 1) for heading in headings]
        csv.writer(text := io.StringIO()).writerows([headings, cells])
        columns = hublock.batch(source(text.getvalue())).drives.table.columns
        return [column.meaning._replace(unit_text="") for column in columns]

    assert meanings(lang) == meanings("en")


def gear_row():
    choices = {
        "Load class": choice_text("steady"),
        "Machine": choice_text("gear"),
        "Method": choice_text("printed"),
    }
    flags = {"Keyway": gettext("yes"), "Reversing": gettext("no")}
    return {"Shaft (mm)": 50, "Torque (N·m)": 300, "Pitch diameter (mm)": 200} | choices | flags


@pytest.mark.parametrize("lang", TRANSLATED)
def test_translated_choices_are_read_and_kept(lang):
    with in_language(lang):
        row = gear_row()
    workbook, expected = filled_template(lang, row), reading(filled_template("en", gear_row()))[0]
    duty = hublock.batch(source(workbook)).outcomes[0].result.duty
    assert (duty.machine, duty.keyway, duty.method) == ("gear", True, "printed")
    again = results(workbook, ".xlsx", "en")
    assert reading(workbook)[0] == reading(again, lang)[0] == expected
    assert {row["Machine"], book(workbook).worksheets[0]["B1"].value} <= set(texts_of(again))


def without_marks(texts):
    return [re.sub(r" \[en:.*?\]", "", text) for text in texts]


@pytest.mark.parametrize("lang", TRANSLATED)
def test_headings_are_known_though_their_marks_were_taken_out(lang):
    with in_language(lang):
        row = gear_row()
    assert (
        reading(filled_template(lang, row, headings=without_marks))[0]
        == reading(filled_template(lang, row))[0]
    )
    text = "Shaft,Torque\n50,100"
    headings, rest = results(text, ".csv", lang).decode().split("\n", 1)
    assert reading("\n".join([*without_marks([headings]), rest])) == reading(text)


@pytest.mark.parametrize("later", [{english: f"新{at}" for at, english in enumerate(CHINESE_WORDS)}, None])
def test_files_outlive_their_translation(later, tmp_path, monkeypatch):
    """The translation is then another, or is gone."""
    files = [results(DRIVES, ".xlsx", CHINESE, columns=CHOICES), template(".csv", CHINESE)]
    before, parts = list(map(reading, files)), built_in().parts[::100]
    exported = written(lambda: [export(parts)], ".csv", CHINESE)
    if later:
        write_chinese(tmp_path / f"{CHINESE}.po", later)
    monkeypatch.setenv("HUBLOCK_TRANSLATIONS", str(tmp_path))
    assert list(map(reading, files)) == before
    own = read_catalogue(source(exported), built_in())
    assert (own.parts, own.errors) == (list(parts), [])


@pytest.mark.parametrize(
    ("heading", "verdict", "torque"),
    [
        ("Drehmoment [en: Torque] (N·m)", "pass", 1.5),
        ("Drehmoment [en: Torque] (kNm)", "pass", 1500),
        ("Drehmoment in kNm [en: Torque]", "consult", 1.5),
        ("Motordrehmoment [en: Torque] (N·m)", "consult", 1.5),
        ("Leistung [en: Torque] (N·m)", "consult", 1.5),
        ("±Drehmoment [en: Torque] (N·m)", "consult", 1.5),
    ],
)
def test_a_heading_that_was_written_over_does_not_pass_in_silence(heading, verdict, torque):
    text = f"Welle [en: Shaft] (mm);{heading}\n80;1,5"
    for data in text, results(text, ".xlsx", DUMMY):
        (row,) = hublock.batch(source(data)).outcomes
        assert (row.verdict, row.result.duty.torque) == (verdict, torque)


def test_a_choice_that_was_written_over_is_refused():
    text = "Shaft;Torque;Last [en: Load class]\n80;100;schwer [en: steady]\n80;100;ruhig [en: steady]"
    assert [row[0] for row in reading(text)[0]] == ["error", "pass"]


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_an_exported_list_of_parts_is_read_back_as_those_parts(lang, suffix):
    every = built_in().parts
    parts = [part for at, part in enumerate(every) if part.doubts or at % 25 == 0 or part.bore_mm == 34.925]
    with in_language(DUMMY if lang == "en" else "en"):
        own = read_catalogue(source(written(lambda: [export(parts)], suffix, lang)), built_in())
    assert (own.parts, own.errors, own.findings) == (parts, [], [])


def test_an_english_list_loads_no_language(folder):
    script = (
        "import sys, hublock; "
        "[hublock.batch(file).to_dict() for file in sys.argv[1:]]; "
        "sys.exit('polib' in sys.modules)"
    )
    files = [ROOT / "tests/data/stored" / name for name in ("0.2.0-template.xlsx", "0.2.0-selection.csv")]
    assert subprocess.run([sys.executable, "-c", script, *files], env=os.environ, check=False).returncode == 0
