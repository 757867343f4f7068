"""What a drive list is written to, and what happens when it cannot be."""

import csv
import errno
import io
import json
import os
import re
import signal
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import httpx
import openpyxl
import pytest
from support import INPUTS, wait_until

from hublock.api import lists
from hublock.catalogue.index import built_in
from hublock.duty.doubts import Doubt
from hublock.lists.drives import choices
from hublock.lists.files import read_drives
from hublock.lists.results import outputs
from hublock.selection import selecting
from hublock.selection.filters import Filters
from hublock.tables.files import Source

CLEAN = (INPUTS / "drives-clean.csv").read_text(encoding="utf-8")


def torques(rows):
    return [row["result"] and round(row["result"]["design_torque_Nm"], 1) for row in rows]


def test_the_workbook(cli, run, tmp_path):
    source, output = tmp_path / "in.csv", tmp_path / "out.xlsx"
    source.write_text(
        "=Note,Qty,shaft,torque,part\n=1+1,3,50,100,CL50x57E\n<r>&</r>,,50,100,CL50x57E\n007,,50,9e6,\n@x,,60,100,\n"
    )
    assert cli("batch", source, "-o", output).exit_code == 1
    page, order, _ = openpyxl.load_workbook(output).worksheets
    rows = list(page.values)
    assert rows[0][:8] == (
        "=Note",
        "Qty",
        "shaft",
        "torque",
        "part",
        "Selected part",
        "Units needed",
        "Verdict",
    )
    assert [row[0].strip() for row in rows[1:]] == ["=1+1", "<r>&</r>", "007", "@x"]
    assert not any(cell.data_type == "f" for row in page for cell in row)
    assert (page.freeze_panes, page.auto_filter.ref) == ("A2", "A1:X5")
    assert page["H2"].fill.fgColor.rgb != page["H4"].fill.fgColor.rgb
    assert rows[1][8:9] + rows[1][14:17] + rows[1][19:21] == (100, 200, 401, 82.2, "C45", 12.1)
    assert (rows[0][17], rows[0][18]) == ("Advised hub OD (mm)", "Hub reserve") and rows[1][17] > 82.2
    assert rows[4][21] and "Nothing fits" in rows[3][22]
    assert {row[0]: row[1] for row in order.values if row[1]} == {
        "Part": "Quantity",
        "CL50x57E": 4,
        "F50x57": 4,
        "M6": 32,
        rows[4][5]: 1,
    }

    page["D4"] = 150
    page.parent.save(tmp_path / "edited.xlsx")
    assert cli("batch", tmp_path / "edited.xlsx", "-o", output).exit_code == 0
    again = list(openpyxl.load_workbook(output).worksheets[0].values)
    assert (again[0], again[3][7], again[3][14]) == (rows[0], "pass", 300)


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
@pytest.mark.parametrize("name", ["de", "zh", "us"])
def test_results_run_again_to_the_same(cli, run, tmp_path, name, suffix):
    cli("batch", INPUTS / f"drives-{name}.csv", "-o", tmp_path / f"out.{suffix}")
    assert [row["result"] for row in run(tmp_path / f"out.{suffix}")] == [
        row["result"] for row in run(INPUTS / f"drives-{name}.csv")
    ]


def test_thousands_dots_beside_a_unit_survive_a_second_run(cli, run, tmp_path):
    assert torques(run("shaft;torque;sf\n50;1.450 Nm;1,5\n50;1,125 kNm;2")) == [2175, 2250]
    cli("batch", tmp_path / "list.csv", "-o", tmp_path / "out.csv")
    assert torques(run(tmp_path / "out.csv")) == [2175, 2250]


def test_csv_holds_no_formula_and_reads_back(cli, run, tmp_path):
    run("tag,shaft,torque,thrust\n=cmd(),50,100,-8 kN")
    cli("batch", tmp_path / "list.csv", "-o", tmp_path / "out.csv")
    assert list(csv.reader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))[1][0] == "'=cmd()"
    (row,) = run(tmp_path / "out.csv")
    assert (row["tag"], row["duty"]["thrust_N"]) == ("=cmd()", 8000)


@pytest.mark.parametrize("units", ["mm", "inch"])
@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_the_template_runs_with_every_column_read(cli, tmp_path, suffix, units):
    path = tmp_path / f"t.{suffix}"
    cli(f"batch --template --units {units} -o", path)
    answer = json.loads(cli("batch --json", path).stdout)
    assert all(column["field"] for column in answer["columns"])
    assert [row["verdict"] for row in answer["rows"]] == ["pass", "pass"]
    assert cli("batch --template -o", path).exit_code == 2


def test_nothing_is_lost(cli, tmp_path, monkeypatch):
    source, output = tmp_path / "in.csv", tmp_path / "out.xlsx"
    source.write_text(CLEAN)
    output.write_text("earlier")
    assert "never overwritten" in cli("batch", source, "-o", tmp_path / "." / "in.csv").stderr

    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(outputs, "reason", interrupt)
    assert cli("batch", source, "-o", output).exit_code == 130
    assert (source.read_text(), output.read_text(), len(list(tmp_path.iterdir()))) == (CLEAN, "earlier", 2)


def listed(text, **options):
    return read_drives(Source("list.csv", text.encode()), built_in(), Filters(), {}, **options)


def written(drives, suffix, outcomes=None):
    file = io.BytesIO()
    outputs.write_results(file, suffix, drives, outcomes or drives.outcomes())
    return file.getvalue()


def book_of(drives, outcomes=None):
    return openpyxl.load_workbook(io.BytesIO(written(drives, ".xlsx", outcomes)))


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("shaft;torque\n50;100,5", "50;100,5;"),
        ("shaft;torque\n50;100.5", "50;100.5;"),
        ("shaft;torque\n50;100", "50;100;"),
        ("shaft\ttorque\n50\t100,5", "50\t100,5\t"),
        ("shaft|torque\n50|100", "50|100|"),
        ('shaft,torque\n50,"100,5"', '50,"100,5",'),
    ],
)
def test_csv_follows_the_list(run, tmp_path, text, line):
    output = written(listed(text), ".csv").decode("utf-8-sig")
    assert output.splitlines()[1].startswith(line)
    mark = "," if "100,5" in text or text.endswith(";100") else "."
    hub = next(csv.DictReader(output.splitlines(), delimiter=line[-1]))["Smallest hub OD (mm)"]
    assert re.fullmatch(rf"\d+[{mark}]\d", hub)
    assert run(output) == run(text)


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize(
    ("text", "figure"),
    [
        ("shaft,torque,sf\n60,1.748,2\n60,100,1.5", "1.748"),
        ("shaft;torque;sf\n60;1,748;2\n60;100;1,5", "1,748"),
        ("shaft;torque;sf\n60;1,748 Nm;2\n60;1.450;1,5", "1,748 Nm"),
    ],
)
def test_a_figure_that_may_be_thousands_stays_as_typed(cli, run, tmp_path, text, figure, suffix):
    first, output = run(text), tmp_path / f"out.{suffix}"
    cli("batch", tmp_path / "list.csv", "-o", output)
    if suffix == "csv":
        assert re.split(text[5], output.read_text("utf-8-sig").splitlines()[1])[1] == figure
    else:
        assert openpyxl.load_workbook(output).active["B2"].value == figure
    assert [(row["verdict"], row["duty"]["design_torque_Nm"]) for row in run(output)] == [
        (row["verdict"], row["duty"]["design_torque_Nm"]) for row in first
    ]


def test_typed_figures_that_are_plain_become_numbers():
    page = book_of(listed("shaft;torque;sf\n60;1.450;1,5")).active
    assert [cell.value for cell in page[2][:3]] == [60, 1450, 1.5]


@pytest.mark.parametrize("typed", ["1.450", "1,450"])
def test_stored_numbers_in_csv_settle_no_typed_figure(cli, run, tmp_path, typed):
    book, source, output = openpyxl.Workbook(), tmp_path / "in.xlsx", tmp_path / "out.csv"
    for row in ["tag", "shaft", "torque"], [1.101, 60, 1.748], ["B", 60, typed]:
        book.active.append(row)
    book.save(source)
    cli("batch", source, "-o", output)
    assert output.read_text("utf-8-sig").splitlines()[1].startswith("1.101,60,1.7480,")
    first, again = ([row["verdict"] for row in run(path)] for path in (source, output))
    assert first == again and again[0] == "pass" != again[1]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize("cell", ["9" * 100_000, "1." * 50_000, "<r>" + "😀" * 16_380 + "</r>x"], ids="abc")
def test_a_huge_cell_is_written_and_stays_an_error(cli, run, tmp_path, cell, suffix):
    first = run(f"tag,shaft,torque\nA,60,{cell}\n{cell},60,100")
    assert cli("batch", tmp_path / "list.csv", "-o", tmp_path / f"out.{suffix}").exit_code == 2
    assert [row["verdict"] for row in run(tmp_path / f"out.{suffix}")] == [row["verdict"] for row in first]
    assert first[0]["verdict"] == "error"


def test_the_workbook_is_fit_to_print():
    book = book_of(listed(CLEAN))
    for page in book:
        assert (page.page_setup.orientation, page.page_setup.fitToHeight) == ("landscape", 0)
        assert page.sheet_properties.pageSetUpPr.fitToPage and page.print_title_rows == "$1:$1"
    page = book.active
    notes = page[2][-1]
    assert (page.freeze_panes, notes.alignment.wrap_text) == ("B2", True)
    lines = len(notes.value) / page.column_dimensions[notes.column_letter].width
    assert page.row_dimensions[2].height >= 15 * lines > 15


@pytest.mark.parametrize(
    ("before", "frozen", "first"), [("shaft", "C2", "shaft"), ("shaft" + ",Remark" * 9, "B2", "tag")]
)
def test_the_tag_stays_in_view(before, frozen, first):
    page = book_of(listed(f"{before},tag,torque\n50{',x' * before.count(',')},A,100")).active
    assert (page.freeze_panes, page["A1"].value) == (frozen, first)


def test_the_parts_list_names_its_drives_and_those_it_lacks():
    drives = listed(
        "tag,qty,shaft,torque,part,method\n"
        "A,2,50,100,CL50x80B,printed\n,,50,100,CL50x80B,\nC,,50,100,CL50x80B,\nD,,50,9e6,,\nE,,50,TBD,,"
    )
    outcomes = list(drives.outcomes())
    duty = replace(outcomes[2].result.duty, doubts=(Doubt("Column X was not read.", "Say what it is."),))
    doubted = selecting.check("CL50x80B", duty, built_in())
    outcomes[2] = outcomes[2]._replace(result=doubted, verdict=doubted.verdict)
    page = book_of(drives, outcomes)["Parts to order"]
    headings, part, caution, _, doubts, doubt, _, lacking, fail, error = page.values
    assert headings[:4] == ("Part", "Quantity", "Description", "Of these, to confirm first")
    assert (part[:2], part[3:5]) == (("CL50x80B", 4), (1, "2 for A, row 3 of list.csv, C (INPUT IN DOUBT)"))
    assert "Do not order 1" in part[5] and "printed method" in caution[2]
    assert "Input in doubt: 1 drive" in doubts[0] and doubt[4] == "C" and "Column X" in doubt[5]
    assert "2 drives" in lacking[0]
    assert fail[2:5] == ("No part: fail", None, "D") and "Nothing fits" in fail[5]
    assert error[2:5] == ("No part: error", None, "E") and "TBD" in error[5]
    assert page.auto_filter.ref == "A1:F3"


def test_the_parts_list_names_every_drive_of_a_long_list():
    tags = [f"Conveyor-{number}" for number in range(200)]
    page = book_of(listed("tag,shaft,torque\n" + "".join(f"{tag},50,100\n" for tag in tags)))[
        "Parts to order"
    ]
    rows = list(page.values)[1:]
    assert " ".join(row[4] for row in rows).split(", ") == tags
    assert [row[1] for row in rows if row[1]] == [200]


def test_the_workbook_remembers_choices():
    assert choices.CHOICES_SHEET not in book_of(listed(CLEAN))
    drives = listed("shaft,torque,=Price\n50,100,7", choices={"=Price": "ignore"})
    page = book_of(drives)[choices.CHOICES_SHEET]
    assert (list(page.values), page["A2"].data_type) == ([choices.HEADINGS, ("=Price", "ignore")], "s")


@pytest.fixture
def source(tmp_path):
    (tmp_path / "in.csv").write_text(CLEAN)
    return tmp_path / "in.csv"


def test_column_and_encoding_reach_the_reader(cli, source, monkeypatch):
    given = []
    monkeypatch.setattr(
        lists, "read_drives", lambda *args: given.append(args[-3:-1]) or read_drives(*args[:-3])
    )
    cli("batch --encoding cp1250", source, "--column", "i=n1/n2=ratio", "--column", "Load = torque kNm")
    assert given == [("cp1250", {"i=n1/n2": "ratio", "Load": "torque kNm"})]
    for wrong in "Load", "=torque", "Load=", "A=torque --column A=power":
        answer = cli(f"batch --column {wrong}", source)
        assert answer.exit_code == 2 and "--column" in answer.stderr


def lock(monkeypatch, name):
    """As Windows does with a file that Excel has open."""
    unlocked = Path.open

    def opened(path, mode="r", *more, **options):
        if path.name == name and mode not in ("r", "rb"):
            raise PermissionError(errno.EACCES, "Permission denied")
        return unlocked(path, mode, *more, **options)

    monkeypatch.setattr(Path, "open", opened)


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("batch nothing.csv", "out.xlsx"),
        ("list", "out.csv"),
        ("drawing nothing", "out.svg"),
        ("report nothing", "out.pdf"),
        ("fitting nothing", "out.pdf"),
        ("stress nothing", "out.svg"),
    ],
)
@pytest.mark.parametrize(
    "fault", ["is read-only", "another program", "is a folder", "no folder", "' is read-only"]
)
def test_a_target_is_refused_before_the_work(cli, tmp_path, monkeypatch, line, name, fault):
    """The work itself would be refused too, with another message."""
    kept = target = tmp_path / name
    kept.write_text("earlier")
    if fault == "is read-only":
        target.chmod(0o444)
    elif fault == "another program":
        lock(monkeypatch, name)
    elif fault == "no folder":
        target = tmp_path / "missing" / name
    else:
        target = tmp_path / "folder" / name
        target.parent.mkdir()
        if fault == "is a folder":
            target.mkdir()
        else:
            target.parent.chmod(0o555)
    answer = cli(line, "-o", target)
    assert (answer.exit_code, answer.stdout, kept.read_text()) == (2, "", "earlier")
    assert fault in answer.stderr


def test_a_file_that_becomes_read_only_during_the_run_is_kept(cli, source, tmp_path, monkeypatch):
    output = tmp_path / "out.csv"
    output.write_text("earlier")
    monkeypatch.setattr(outputs, "reason", lambda *_: output.chmod(0o444) or "")
    assert "read-only" in cli("batch", source, "-o", output).stderr
    assert (output.read_text(), len(list(tmp_path.iterdir()))) == ("earlier", 2)


def test_the_reports_folder_is_tried_before_the_run(cli, source, tmp_path):
    (tmp_path / "closed").mkdir(0o555)
    for folder in source, source / "pdf", tmp_path / "closed", tmp_path / "closed/pdf":
        answer = cli("batch", source, "--reports", folder)
        assert (answer.exit_code, answer.stdout) == (2, "") and "--reports" in answer.stderr


def test_one_locked_report_costs_nothing_else(cli, source, tmp_path, monkeypatch):
    (tmp_path / "3-CV-102.pdf").write_text("earlier")
    lock(monkeypatch, "3-CV-102.pdf")
    answer = cli("batch", source, "--reports", tmp_path, "-o", tmp_path / "out.xlsx")
    assert answer.exit_code == 2 and "3-CV-102.pdf" in answer.stderr
    assert {path.name: path.read_bytes()[:2] for path in tmp_path.iterdir() if path != source} == {
        "2-CV-101.pdf": b"%P",
        "3-CV-102.pdf": b"ea",
        "4-MX-201.pdf": b"%P",
        "out.xlsx": b"PK",
    }


HUBLOCK = [sys.executable, "-X", "dev", "-m", "hublock"]
LONG = "shaft,torque\n" + "".join(f"50,{100 + row / 100}\n" for row in range(100_000))


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    """The folder for temporary files, of this process and of those that it starts."""
    folder = tmp_path / "scratch"
    folder.mkdir()
    monkeypatch.setenv("TMPDIR", str(folder))
    monkeypatch.setattr(tempfile, "tempdir", None)
    return folder


def holds_rows(folder):
    return any(path.stat().st_size for path in folder.glob("*/*"))


@pytest.mark.parametrize(("rows", "room"), [(3, 0), (3, 5000), (300, 5000)])
def test_a_full_disk_under_the_scratch_files(tmp_path, scratch, rows, room):
    """A limit on the size of files stands in for it."""
    import resource

    (tmp_path / "in.csv").write_text("shaft,torque\n" + "50,100\n" * rows)
    answer = subprocess.run(
        [*HUBLOCK, "batch", tmp_path / "in.csv", "-o", tmp_path / "out.xlsx"],
        capture_output=True,
        text=True,
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
    )
    assert (answer.returncode, answer.stderr.count("\n")) == (2, 1), answer.stderr
    assert "temporary files" in answer.stderr
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["in.csv", "scratch"]


@pytest.mark.parametrize("line", ["select --shaft 50 --torque 9", "batch --template", "list --csv", "--help"])
def test_a_full_disk_under_standard_output(line):
    with Path("/dev/full").open("w") as full:
        answer = subprocess.run([*HUBLOCK, *line.split()], stdout=full, stderr=subprocess.PIPE, text=True)
    assert (answer.returncode, answer.stderr) == (
        2,
        "Error: cannot write the answer: No space left on device\n",
    )


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_no_rows_stay_behind_a_stopped_batch(tmp_path, scratch, stop):
    (tmp_path / "in.csv").write_text(LONG)
    command = [*HUBLOCK, "batch", tmp_path / "in.csv", "-o", tmp_path / "out.xlsx"]
    with subprocess.Popen(
        command,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        wait_until(lambda: holds_rows(scratch))
        process.send_signal(stop)
        assert (process.stderr.read(), process.wait()) == ("Interrupted.\n", 130)
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["in.csv", "scratch"]


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_no_rows_stay_behind_a_stopped_server(scratch, stop):
    command = [sys.executable, "-m", "hublock", "serve", "--port", "0", "--no-browser"]
    with (
        ThreadPoolExecutor(1) as pool,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process,
    ):
        try:
            address = re.findall(r"http://\S+", process.stdout.readline())[0]
            upload = {"file": ("long.csv", LONG)}
            pool.submit(httpx.post, f"{address}drives", files=upload, timeout=120, trust_env=False)
            wait_until(lambda: holds_rows(scratch))
        finally:
            process.send_signal(stop)
        assert "Traceback" not in process.stderr.read()  # it ends when the workers have gone too
    assert list(scratch.iterdir()) == []
