"""The steps of the build for browsers that need no browser."""

import re
import subprocess
import sys

import pytest
from site_build import BuildError, fetching, output
from site_build.single_file import as_text
from support import ROOT

OLD, NEW = "packs/pdf-0123456789abcdef.bin", "packs/pdf-fedcba9876543210.bin"


def test_the_lock_has_the_versions_that_are_tested_natively():
    pinned = dict(re.findall(r"(?m)^(\S+)==(\S+)", (ROOT / "requirements-dev.txt").read_text("utf-8")))
    locked = {package.name: package.version for package in fetching.PACKAGES}
    assert (
        locked.pop("cadquery-ocp-novtk-ocp-wasm").split(".")[:3]
        == pinned["cadquery-ocp-novtk"].split(".")[:3]
    )
    del locked["pyodide"]
    assert locked.items() <= pinned.items()


def test_a_download_with_another_hash_stops_the_build_and_is_not_kept(tmp_path, monkeypatch):
    monkeypatch.setattr(
        fetching, "_download", lambda package, folder: (folder / package.file).write_text("x")
    )
    with pytest.raises(BuildError, match="SHA-256"):
        fetching.fetch(fetching.PACKAGES[0], tmp_path)
    assert list((tmp_path / "downloads").iterdir()) == []


def test_so_does_a_file_that_has_changed_in_the_cache(tmp_path):
    (tmp_path / "downloads").mkdir()
    (tmp_path / "downloads" / fetching.PACKAGES[0].file).write_text("x")
    with pytest.raises(BuildError, match="Delete it"):
        fetching.fetch(fetching.PACKAGES[0], tmp_path)


def test_a_second_build_removes_its_old_packs_and_nothing_else(tmp_path):
    output.write_folder(tmp_path, {OLD: b"", "index.html": b"old"})
    theirs = [tmp_path / "about.html", tmp_path / "packs/pdf-0000000000000000.bin"]
    for file in theirs:
        file.write_text("theirs")
    output.check_free(tmp_path, ["index.html"])
    output.write_folder(tmp_path, {NEW: b"", "index.html": b"new"})
    left = {file for file in tmp_path.rglob("*") if file.is_file()}
    assert left == {*theirs, tmp_path / NEW, tmp_path / "index.html", tmp_path / output.RECORD}


def build(*arguments):
    command = [sys.executable, ROOT / "scripts/build_site.py", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def test_another_sites_page_is_not_replaced(tmp_path):
    (tmp_path / "index.html").write_text("theirs")
    ended = build(tmp_path)
    assert ended.returncode == 1 and "is not from an earlier build" in ended.stderr
    assert (tmp_path / "index.html").read_text() == "theirs"


def test_a_bad_catalogue_gets_the_usual_error(cli, tmp_path):
    (tmp_path / "parts.csv").write_text("colour,price\nred,3\n")
    ended = build(tmp_path / "site", "--catalogue", tmp_path / "parts.csv")
    usual = " ".join(cli("list --catalogue", tmp_path / "parts.csv").stderr.split())
    assert ended.returncode == 1 and ended.stderr.strip().removeprefix("Error: catalogue: ") in usual
    assert not (tmp_path / "site").exists()


def test_any_bytes_can_stand_in_the_single_file():
    text = as_text(b"".join(unit.to_bytes(2, "little") for unit in range(0x10000)) + b"\x01")
    assert not re.search("[\0\r<\ud800-\udfff]", text)
    assert as_text(b"<\0A\0\x07") == "\x1b\u403cA\x07"


def test_the_browsers_path_imports_nothing_that_is_not_there():
    code = "import sys, hublock.web.in_browser.answering; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert not {"numpy", "scipy", "multiprocessing", "uvicorn", "typst", "xlsxwriter"} & set(loaded.split())
