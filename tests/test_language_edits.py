"""A German or Chinese file that its user has worked on gives no pass that the English one would not."""

import io
import re

import openpyxl
import pytest

import hublock
from hublock.catalogue.index import built_in
from hublock.duty.fields import FIELDS
from hublock.duty.reading import read_field
from hublock.language import gettext, language_named, speaking
from hublock.lists.catalogues import columns
from hublock.lists.catalogues.reading import read_catalogue
from hublock.lists.results import outputs
from hublock.standards.materials import materials
from hublock.tables.files import Source
from hublock.tables.marks import parted

in_each_language = pytest.mark.parametrize("lang", ["de", "zh"])
MARKED = "Welle [en: Shaft] (mm);Drehmoment [en: Torque] (Nm)"


def run(text, **keywords):
    return hublock.batch(Source("1", text.encode() if isinstance(text, str) else text), **keywords)


def bare(text):
    return re.sub(r" \[en:.*?\]", "", text)


@in_each_language
def test_no_heading_is_lost_in_silence_with_its_mark_and_most_columns(lang):
    """If this fails for a new translation, add it to the words in src/hublock/lists/data."""
    with speaking(language_named(lang)):
        headings = {parted(text).english: bare(text) for text, _ in outputs.template("mm")[1].rows}
    lost = []
    # A bare Flansch is a motor's, and the answer names the flange that it took.
    for field in (field for field in FIELDS.values() if field.name not in ("shaft", "torque", "flange")):
        cell = field.choices[-1] if field.choices else "yes" if field.kind == "flag" else 20
        more = (";Machine", f";{field.machines[0]}") if field.machines else ("", "")
        found = run(f"Shaft;Torque;{headings[field.label]}{more[0]}\n50;300;{cell}{more[1]}")
        column = found.drives.table.columns[2]
        unread_load = field.kind in ("force", "torque") or field.name == "notch_factor"
        if column.field_name != field.name and not (unread_load and found.verdict != "pass"):
            lost.append(column.heading)
    assert lost == []


@pytest.mark.parametrize("heading", ["型号 [EN: PART]", "型号【en：Part】", "型号［ En:Part ］"])
def test_a_mark_is_read_however_it_is_typed(heading):
    found = run(f"{MARKED.upper()};{heading}\n50;3000;CL50x80B")
    assert [column.field_name for column in found.drives.table.columns] == ["shaft", "torque", "part"]
    assert found.verdict == "fail"  # it is rated below 2000 N·m
    assert run(f"{MARKED.upper()};{heading}\n50;300;CL50x80B").verdict == "pass"


@in_each_language
def test_a_part_is_checked_under_its_bare_heading_but_a_motor_is_no_part(lang):
    with speaking(language_named(lang)):
        headings = f"Shaft;Torque;{gettext('Part')}\n"
    assert run(headings + "50;3000;CL50x80B").verdict == "fail"  # it is rated below 2000 N·m
    for motor in "Y132M-4", "Z4-132-1", "160M":
        assert run(f"{headings}50;300;{motor}").verdict == "pass"


@in_each_language
def test_a_few_bare_columns_of_exported_parts_keep_their_doubt(lang):
    names = "id", "contact_length_mm", "torque_Nm", "shaft_pressure_MPa", "doubt"
    with speaking(language_named(lang)):
        headings = ";".join(gettext(columns.FIELDS[name].label) for name in names)
    own = read_catalogue(Source("1", f"d;D;{headings}\n52;82;Q1;20;1950;190;Zork".encode()), built_in())
    (part,) = own.parts
    assert (part.id, part.contact_length_mm) == ("Q1", 20) and "Zork" in " ".join(part.doubts)


@pytest.mark.parametrize(
    ("heading", "cell", "units", "verdict"),
    [
        ("Kerbwirkungszahl [en: Safety factor]", "1", "mm", "consult"),
        ("Keine Passfedernut [en: Keyway]", "nein", "mm", "consult"),
        ("Nabenbreite [en: Hub outside diameter] (in)", "8", "inch", "consult"),
        ("Nabenaußendurchmesser [en: Hub outside diameter] (in)", "8", "inch", "pass"),
        ("Belastungsart [en: Load class]", "sehr starke Stöße [en: steady]", "mm", "error"),
        ("Lastspitzen [en: Peaks]", "oft [en: rare]", "mm", "error"),
        ("Maschine [en: Machine]", "Zahnrad [en: sprocket]", "mm", "consult"),
        ("??? [en: Machine]", "??", "mm", "consult"),
    ],
)
def test_words_that_disagree_with_their_mark_do_not_pass(heading, cell, units, verdict):
    assert run(f"{MARKED};{heading}\n50;300;{cell}", units=units).verdict == verdict


@in_each_language
def test_a_workbook_without_any_mark_remembers_its_choices(lang, tmp_path):
    text, file = "Shaft,Torque,Ratio\n50,100,3", tmp_path / "1.xlsx"
    run(text, columns={"Torque": "motor_torque"}, lang=lang).save(file)
    pages = openpyxl.load_workbook(file)
    for cell in (cell for page in pages for row in page for cell in row if isinstance(cell.value, str)):
        cell.value = bare(cell.value)
    pages.save(edited := io.BytesIO())
    assert run(edited.getvalue()).outcomes[0].result.duty.torque == 300


@in_each_language
def test_a_family_of_materials_can_be_typed_as_it_is_shown(lang):
    families = {material.family.name for material in materials().values()}
    for family in families - {"martensitic stainless", "cast aluminium bronze"}:  # refused in English too
        with speaking(language_named(lang)):
            assert read_field(FIELDS["hub_material"], gettext(family)).value
