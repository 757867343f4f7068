"""All that a command prints follows the language, and fits the terminal in any script."""

import errno
import json
import os
import re
import socket
import subprocess
import sys
import webbrowser
from types import SimpleNamespace

import click
import polib
import pytest
import uvicorn
from click.testing import CliRunner
from dummy_language import bypassed, disguised
from support import INPUTS

from hublock.cli import batch, commands, screen, selecting, serve
from hublock.cli.narrowing import heading_lines
from hublock.language import language_named, speaking
from hublock.views.lines import wrapped
from hublock.views.words import cells_of

DUTY = "--shaft 50 --power 15kW --speed 140"
HUB = "--hub-material C45 --hub-od 130 --hub-width 60"
ANSWERS = [
    f"select {DUTY}",
    f"select {DUTY} --all --units inch --hub-material C45",
    "select --torque 300 --machine gear --pitch-diameter 300 --overhang 60 --series B --all",
    "select --shaft 50 --torque 90kNm",
    f"check CL50x80D --torque 2kNm --speed 900 {HUB}",
    "check CL50x57E --torque 300",
    "hub --bore 80 --pressure 115 --contact-length 20 --hub-material C45 --hub-od 150",
    f"alternatives {DUTY} --hub-material C45 --working",
    "replace CL50x80B --torque 1kNm",
    "replace 50x80",
    "replace RfN 7012 50x80",
    f"stress CL50x80B {HUB}",
    "series",
    "series DE",
    "series --maker Z --kind coupling",
    "materials",
    "materials C45",
    "list --shaft 50",
    "list RfN 7012 50x80",
    "list --shaft 51 --series B",
    "show CL50x57E",
    "show CL62x110SD",
    "audit",
]
WITH_TABLES = [
    f"select {DUTY} --series B,D",
    f"select {DUTY} --series B,D --all",
    f"check CL50x80D --torque 2kNm --speed 900 {HUB}",
    f"alternatives {DUTY} --series D",
    "replace CL50x80B",
    "series",
    "materials",
]
OF_FILES = [
    "fitting CL50x80D",
    "drawing CL50x80D --torque 9kNm -o a.svg",
    "list --shaft 50 -o a.csv",
    "batch --template -o {language}.csv",
    "batch a-b.csv --torque 100",
    "batch a-b.csv --torque 100 -o b.csv",
]
HEADINGS = "tag", "shaft", "part", "price"
DRIVES = ",".join(HEADINGS) + "\nP1,50,,1\nP2,?,,2\nP3,50,RfN 7012 50x80,3\n"
TO_TYPE = re.compile(r"`hublock list --maker[^`]*`")
NAMES = re.compile(r"\w*\d\.\d+x[\w.]+|\w+x\d+\.\d\w*|\bNL\d\.\d+\w*")  # of parts and threads
AS_PRINTED = re.compile(rf"{disguised('As printed')}\n.*?(\n\n|\Z)", re.DOTALL)


def leaks(text, *own):
    """What bypassed translation, but for commands to type, names, and the figures of a maker's table."""
    for pattern in TO_TYPE, AS_PRINTED, NAMES:
        text = pattern.sub(" ", text)
    return bypassed(text, *own)


def write_language(folder, code, texts):
    """A file of translations. A message with a context is given as a pair."""
    catalogue = polib.POFile()
    catalogue.metadata = {"Content-Type": "text/plain; charset=utf-8"}
    for message, text in texts.items():
        context, english = message if isinstance(message, tuple) else (None, message)
        catalogue.append(polib.POEntry(msgctxt=context, msgid=english, msgstr=text))
    catalogue.save(str(folder / f"{code}.po"))


def reworded(message, change):
    pieces = re.split(r"(\{.*?\})", message)
    pieces[::2] = map(change, pieces[::2])
    return "".join(pieces)


def longer(words):
    """A third longer, as German is."""
    return re.sub(r"[A-Za-z]{3,}", lambda word: word[0] + ("ge" * 9)[: round(len(word[0]) / 3)], words)


def wide(words):
    """In wide letters with no spaces, as Chinese is."""
    letters = re.sub(r" ?\b([A-Za-z]{2,})\b ?", lambda word: "字" * round(len(word[1]) / 3), words)
    return re.sub(r"([,.;:])(?: |$)", lambda mark: "，。；："[",.;:".index(mark[1])], letters)


NOTICE = "This translation is model-made. Where it differs, the English version governs."
GERMAN = {
    ("decimal mark", "."): ",",
    ("verdict", "pass"): "erfüllt",
    ("verdict", "consult"): "Rückfrage",
    "rpm": "1/min",
    "{least} to {most}": "{least} bis {most}",
    "Next best": "Außerdem „prüfen“",
    "Error: {cause}": "Störung: {cause}",
    NOTICE: "Diese Übersetzung stammt von einem Modell.",
}
CHINESE = {
    "rpm": "r/min",
    "{least} to {most}": "{least}～{most}",
    "Error: {cause}": "错误：{cause}",
    "The part holds, provided that the requirements are met.": "满足要求即可。",
    "Design torque": "设计扭矩",
    NOTICE: "本译文由模型生成，以英文版为准。",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory, dummy_folder):
    folder = tmp_path_factory.mktemp("languages")
    write_language(folder, "de", GERMAN)
    write_language(folder, "zh", CHINESE)
    entries = [entry for entry in polib.pofile(str(dummy_folder / "xx.po")) if not entry.msgid_plural]
    for code, change in ("long", longer), ("wide", wide):
        texts = {(entry.msgctxt, entry.msgid): reworded(entry.msgid, change) for entry in entries}
        write_language(folder, code, texts | {("decimal mark", "."): "."})
    return folder


@pytest.fixture
def languages(folder, monkeypatch):
    monkeypatch.setenv("HUBLOCK_TRANSLATIONS", str(folder))
    monkeypatch.setenv("COLUMNS", "80")


@pytest.mark.parametrize("line", ANSWERS + OF_FILES)
def test_an_answer_is_all_in_the_language(cli, dummy, line, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a-b.csv").write_text(DRIVES)
    english, other = (cli(line.format(language=code), "--lang", code) for code in ("en", dummy))
    assert english.exit_code == other.exit_code and other.output
    assert leaks(other.output, *(HEADINGS if "a-b.csv" in line else ())) == []


def test_a_long_list_and_its_reports_are_told_of_in_the_language(cli, dummy, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(batch, "SHOWN", 1)
    (tmp_path / "a.csv").write_text("tag,shaft\nP1,50\nP2,?\n")
    (tmp_path / "r" / "2-P1.pdf").mkdir(parents=True)
    answer = cli("batch a.csv --torque 100 -o b.csv --reports r --lang", dummy)
    for said in "(the first 1 of 2)", "(the first few)", "except 1 that could not", "Error: ":
        assert disguised(said) in answer.output
    assert leaks(answer.output, "tag", "shaft") == []


def test_an_audits_json_keeps_its_ids(cli, dummy):
    file = INPUTS / "own-catalogue.csv"
    english, other = (json.loads(cli("audit --json --lang", code, file).stdout) for code in ("en", dummy))
    assert english["findings"]
    for finding, translated in zip(english["findings"], other["findings"], strict=True):
        assert translated | {"message": finding["message"]} == finding
        assert bypassed(translated["message"]) == []


@pytest.mark.parametrize(
    ("line", "name", "cause"),
    [
        ("select --sharft 50", "--shaft", "there is no option"),
        ("--sharft select", "--sharft", "there is no option"),
        ("selcet", "select", "there is no command"),
        ("", "materials", "give a command"),
        ("check", "PART", "is needed"),
        ("report CL50x80D", "--output", "is needed"),
        ("select --units ell", "--units", "must be"),
        ("serve --port 70000", "65535", "must be a whole number"),
        ("select 50 60", "50 60", "too many arguments"),
        ("select --shaft", "--shaft", "needs a value"),
        ("select --json=1", "--json", "takes no value"),
        ("select --shaft 50 --shaft 60", "--shaft", "is given more than once"),
        ("select --shaft=", "--shaft", "is empty"),
        ("show CL50x80B --shaft 60", "--shaft", "does not take this shaft"),
        ("batch", "file", "name a drive list"),
        ("batch a.csv --column x", "--column", "write it as"),
        ("batch a.csv --column x=y --column x=z", "--column", "is given more than once"),
    ],
)
def test_a_wrong_command_line_is_told_in_the_language(cli, dummy, monkeypatch, line, name, cause):
    assert cli(f"--lang en {line}").exit_code == 2
    given = cli(f"--lang {dummy} {line}")
    assert (given.exit_code, given.stdout) == (2, "")
    assert given.stderr.startswith(disguised("Error: ")) and name in given.stderr
    assert disguised(cause) in given.stderr
    assert bypassed(given.stderr, "commands", "selcet", "file", *commands.list_commands(None)) == []
    if line:
        monkeypatch.setenv("HUBLOCK_LANG", dummy)
        assert cli(line).stderr == given.stderr


@pytest.mark.parametrize("line", ["--help", "select --help", ""])
def test_help_stays_english(cli, dummy, monkeypatch, line):
    english = cli(line).output
    monkeypatch.setenv("HUBLOCK_LANG", dummy)
    assert cli(line).output == english


@pytest.mark.parametrize(
    ("error", "status", "said"),
    [
        (OSError(errno.ENOSPC, "No space left on device"), 2, "cannot write the answer: No space left on"),
        (KeyboardInterrupt(), 130, "Interrupted."),
        (ZeroDivisionError(), 70, "Error: a fault in"),
    ],
)
def test_a_run_that_breaks_off_says_so_in_the_language(cli, dummy, monkeypatch, error, status, said):
    def break_off(**_):
        raise error

    monkeypatch.setattr(selecting, "select", break_off)
    answer = cli(f"select {DUTY} --lang {dummy}")
    assert answer.exit_code == status and disguised(said) in answer.stderr


def test_serve_opens_the_page_in_the_language(cli, dummy, monkeypatch):
    opened, on_loopback = [], socket.create_server
    with on_loopback(("127.0.0.1", 0)) as taken:
        busy = cli(f"serve --lang {dummy} --port", taken.getsockname()[1])
    assert busy.exit_code == 2 and bypassed(busy.stderr) == []

    def at_once(target, args, daemon):
        return SimpleNamespace(start=lambda: target(*args))

    monkeypatch.setattr(socket, "create_server", lambda *_, **__: on_loopback(("127.0.0.1", 0)))
    monkeypatch.setattr(uvicorn.Server, "run", lambda _, sockets: sockets[0].close())
    monkeypatch.setattr(serve, "_has_desktop", lambda: True)
    monkeypatch.setattr(serve, "threading", SimpleNamespace(Thread=at_once))
    monkeypatch.setattr(webbrowser, "open", opened.append)
    shared = cli(f"serve --host 0.0.0.0 --lang {dummy}")
    assert opened[0] in shared.stdout and shared.stderr and bypassed(shared.output, opened[0]) == []
    cli("serve --lang en")
    cli("serve")
    assert [address.rpartition("/")[2] for address in opened] == ["?lang=xx", "?lang=en", ""]


@pytest.mark.parametrize("line", WITH_TABLES)
def test_what_fits_80_columns_in_english_fits_in_longer_and_wider_words(cli, languages, line):
    def widest(code):
        return max(cli(line, "--lang", code).stdout.splitlines(), key=cells_of)

    assert [line for line in map(widest, ("en", "long", "wide")) if cells_of(line) > 79] == []


@pytest.mark.parametrize("room", range(14, 30))
def test_chinese_breaks_between_letters_but_not_in_what_belongs_together(languages, room):
    whole = ["2 × CL50x80B", "ML-B 3", "1450 r/min", "2046 N·m", "20 °C", "12个", "15 %"]
    text = "选用{}（或{}）：转速为{}，扭矩为{}；温度{}、螺钉{}，“裕度”为{}。请向厂家确认！".format(*whole)
    with speaking(language_named("zh")):
        lines = wrapped(text, room)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert max(map(cells_of, lines)) <= room
    assert not any(line[0] in "，。；：）、”！" or line[-1] in "（“" for line in lines)
    assert all(any(piece in line for line in lines) for piece in whole)


def test_a_german_speed_keeps_its_unit(languages):
    with speaking(language_named("de")):
        assert wrapped("bis zu 1450,5 1/min", 14) == ["bis zu", "1450,5 1/min"]


@pytest.mark.parametrize(
    ("title", "width", "lines"),
    [
        ("轮毂外径", 6, ["轮毂", "外径"]),
        ("Streckgrenze", 7, ["Streck-", "grenze"]),
        ("Wellen-Werkstoff", 10, ["Wellen-", "Werkstoff"]),
        ("Druck auf Nabe", 9, ["Druck", "auf Nabe"]),
        ("Drehmoment", 10, ["Drehmoment"]),
    ],
)
def test_a_heading_breaks_with_or_without_a_space(title, width, lines):
    assert heading_lines(title, width) == lines


def printed_table(code, rows):
    @click.command()
    def show():
        with speaking(language_named(code)):
            screen.table(rows)

    return CliRunner().invoke(show, color=True).stdout


def test_figures_and_verdicts_are_known_in_any_language(languages):
    rows = [["n", "D", "?"], ["1450 1/min", "9,5 bis 12,5 mm", "erfüllt"], ["7,5 1/min", "≥ 8,5 mm", "pass"]]
    german = printed_table("de", rows)
    assert click.unstyle(german).splitlines() == [
        "      n             D  ?",
        "  1/min            mm",
        "   1450  9,5 bis 12,5  erfüllt",
        "    7,5         ≥ 8,5  pass",
    ]
    assert click.style("erfüllt", fg="green") in german and "  pass\n" in german
    chinese = printed_table("zh", [["转速", "外径"], ["1450 r/min", "95～125 mm"], ["7.5 r/min", "8 mm"]])
    assert click.unstyle(chinese).splitlines() == [
        "   转速     外径",
        "  r/min       mm",
        "   1450  95～125",
        "    7.5        8",
    ]


def test_the_word_in_a_grades_name_is_not_taken_for_a_unit(cli):
    assert "  410 annealed*  " in cli("materials").stdout


def on_console(encoding, line):
    command = [sys.executable, "-m", "hublock", *line.split()]
    settings = os.environ | {"PYTHONIOENCODING": encoding}
    return subprocess.run(command, capture_output=True, env=settings, encoding=encoding, check=False)


def test_german_is_spelt_out_where_the_console_lacks_its_letters(languages):
    answer = on_console("ascii", f"select {DUTY} --lang de")
    assert (answer.returncode, answer.stderr) == (0, "")
    assert answer.stdout.startswith("ERFUELLT  CL") and 'Ausserdem "pruefen"' in answer.stdout
    assert on_console("ascii", "select --lang de").stderr.startswith("Stoerung: ")


def test_chinese_is_refused_where_the_console_lacks_its_letters(languages):
    answer = on_console("cp1252", "check CL50x80D --torque 900 --lang zh")
    assert (answer.returncode, answer.stdout) == (2, "")
    assert answer.stderr.startswith("Error: this console (cp1252)")
    assert "PYTHONUTF8=1" in answer.stderr and "chcp 65001" in answer.stderr
    assert "满足要求即可。" in on_console("gbk", "check CL50x80D --torque 900 --lang zh").stdout


def test_json_help_and_errors_survive_such_a_console(languages):
    def run(line):
        return CliRunner(charset="cp1252").invoke(commands, [*line.split(), "--lang", "zh"])

    steps = json.loads(run("check CL50x80D --torque 900 --json").stdout)["steps"]
    assert "设计扭矩" in [step["title"] for step in steps]
    assert run("check --help").exit_code == 0
    assert "Error: Missing argument" in run("check").stderr
    wrong = run("check CL1 --json")
    assert (
        wrong.exit_code == 2 and wrong.stderr.startswith(r"\u9519\u8bef") and "PYTHONUTF8=1" in wrong.stderr
    )


def test_a_fitting_sheet_is_shown_once_in_each_language(cli, languages, monkeypatch):
    chinese, english = (cli("fitting CL50x80D --lang", code).stdout for code in ("zh", "en"))
    assert chinese.endswith(f"\n\n{CHINESE[NOTICE]}\n") and "model-made" not in english
    assert cli("fitting CL50x80D --lang zh,en").stdout == f"{chinese}\n{english}"
    monkeypatch.setenv("HUBLOCK_LANG", "en,zh")
    assert cli("fitting CL50x80D").stdout == f"{english}\n{chinese}"
    refused = CliRunner(charset="cp1252").invoke(commands, ["fitting", "CL50x80D"])
    assert (refused.exit_code, refused.stdout) == (2, "") and "PYTHONUTF8=1" in refused.stderr
