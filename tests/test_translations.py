"""Each language's file is whole and up to date, and the language is chosen as the manual says."""

import json
import os
import subprocess
import sys

import pytest
import translations
from babel.messages.catalog import Catalog

import hublock
from hublock.language_choice import preferred_by_browser

FILES = sorted(translations.TRANSLATIONS.glob("*.po"))
DUTY = "select --shaft 50 --torque 500"


def test_there_are_german_and_chinese():
    assert {"de", "zh"} <= {file.stem for file in FILES}


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_no_translation_is_missing_or_stale(file):
    """`python scripts/translations.py` brings the file up to date."""
    assert list(translations.faults(translations.read(file), translations.messages())) == []


def catalog_of(*entries, **more):
    catalog = Catalog("de")
    for entry in entries:
        catalog.add(*entry, **more)
    return catalog


WIDE = "At least {least:length+} wide, or 1.5 times with --flush."
UNITS = ("One unit", "{count} units")


@pytest.mark.parametrize(
    ("english", "translated", "fault"),
    [
        (WIDE, "Mindestens {least:length+} breit, mit --flush das 1,5-Fache.", None),
        (WIDE, "", "is not translated"),
        (WIDE, "Mindestens breit, mit --flush das 1,5-Fache.", "slots differ"),
        (WIDE, "Mindestens {least:length-} breit, mit --flush das 1,5-Fache.", "slots differ"),
        (WIDE, "Mindestens {least:length+ breit, mit --flush das 1,5-Fache.", "brace"),
        (WIDE, "Mindestens {least:length+} breit, mit --bündig das 1,5-Fache.", "option"),
        (WIDE, "Mindestens {least:length+} breit, mit --flush das 15-Fache.", "figure"),
        (UNITS, ("Ein Stück", "{count} Stück"), None),
        (UNITS, ("Ein Stück", "Ein Stück"), "slots differ"),
        (UNITS, ("Ein Stück", ""), "is not translated"),
    ],
)
def test_a_faulty_translation_is_found(english, translated, fault):
    found = list(translations.faults(catalog_of((english, translated)), catalog_of((english,))))
    assert [fault in said for said in found] == ([True] if fault else [])


def test_a_changed_message_is_found():
    old, new = catalog_of(("Tighten.", "Anziehen.")), catalog_of(("Do not tighten.",))
    assert len(list(translations.faults(old, new))) == 2
    guessed = catalog_of(("Do not tighten.", "Anziehen."), flags=["fuzzy"])
    assert "other English" in next(translations.faults(guessed, new))


def run(line, **environment):
    command = [sys.executable, "-m", "hublock", *line.split()]
    settings = os.environ | {"PYTHONUTF8": "1"} | environment
    return subprocess.run(command, capture_output=True, encoding="utf-8", env=settings, check=False)


def test_the_locale_is_never_asked():
    assert run(DUTY, LANG="de_DE.UTF-8", LC_ALL="de_DE.UTF-8", LANGUAGE="de").stdout.startswith("PASS")


def test_the_option_comes_before_the_setting(cli, monkeypatch):
    monkeypatch.setenv("HUBLOCK_LANG", "de")
    assert cli(DUTY).stdout.startswith("ERFÜLLT")
    assert cli(f"{DUTY} --lang zh").stdout.startswith("通过")
    assert cli(f"{DUTY} --lang en").stdout.startswith("PASS")
    assert json.loads(cli(f"{DUTY} --json").stdout)["verdict"] == "pass"


def test_python_follows_the_setting_and_the_keyword(monkeypatch):
    def needs(**language):
        return " ".join(hublock.check("CL60x90B", torque=1000, hub_material="C45", **language).requirements)

    monkeypatch.setenv("HUBLOCK_LANG", "de")
    assert "136,5 mm" in needs() and "136.5 mm" in needs(lang="en")
    assert "轮毂" in needs(lang="zh-CN")


@pytest.mark.parametrize("lang", ["fr", "de,zh", "de,zh,en", "../de", ","])
def test_another_language_is_refused(lang):
    with pytest.raises(hublock.InputError) as refusal:
        hublock.select(shaft=50, torque=500, lang=lang)
    assert refusal.value.field == "lang"


def test_english_loads_no_translation():
    script = "import sys, hublock; hublock.select(shaft=50, torque=500).to_dict(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert "hublock.language" in loaded.stdout.split() and "polib" not in loaded.stdout.split()


@pytest.mark.parametrize(
    ("header", "code"),
    [
        ("de-CH,de;q=0.9,en;q=0.8", "de"),
        ("fr, zh-CN;q=0.5, en;q=0.4", "zh"),
        ("en;q=0.3, de;q=0.7", "de"),
        ("de;q=0, fr", "en"),
        ("de;q=much", "en"),
        ("*", "en"),
        ("", "en"),
    ],
)
def test_the_browser_s_best_language_is_taken(header, code):
    assert preferred_by_browser(header).code == code
