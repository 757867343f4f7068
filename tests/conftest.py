import json
import os
import re
import subprocess
import sys

import dummy_language
import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings
from support import INPUTS

from hublock.cli import commands

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=150,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
os.environ.pop("HUBLOCK_LANG", None)


@pytest.fixture(scope="session")
def dummy_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("translations")
    dummy_language.write(folder)
    return folder


@pytest.fixture
def dummy(dummy_folder, monkeypatch):
    """The code of the dummy language, which is added as a translator would add one."""
    monkeypatch.setenv("HUBLOCK_TRANSLATIONS", str(dummy_folder))
    return dummy_language.CODE


@pytest.fixture
def cli(monkeypatch):
    """Run a command line, given as one string (split at spaces) and any further arguments."""
    monkeypatch.delenv("COLUMNS", raising=False)

    def run(line, *more):
        return CliRunner().invoke(commands, [*line.split(), *map(str, more)], catch_exceptions=False)

    return run


@pytest.fixture
def batch_json(cli, tmp_path):
    """The answer of batch to a file, or to a text saved as one."""

    def answer(source, *options, encoding="utf-8"):
        if isinstance(source, str):
            (tmp_path / "list.csv").write_bytes(source.encode(encoding))
            source = tmp_path / "list.csv"
        found = cli("batch --json", source, *options)
        assert found.stdout, found.stderr
        return json.loads(found.stdout)

    return answer


@pytest.fixture
def run(batch_json):
    """The rows of that answer."""
    return lambda *given, **more: batch_json(*given, **more)["rows"]


@pytest.fixture(scope="session")
def server():
    """The address of a real `hublock serve` on loopback, with the example catalogue."""
    command = [sys.executable, "-m", "hublock", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(
        [*command, "--catalogue", INPUTS / "own-catalogue.csv"], stdout=subprocess.PIPE, text=True
    ) as process:
        try:
            yield re.findall(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
        finally:
            process.terminate()
