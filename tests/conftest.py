import re
import subprocess
import sys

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


@pytest.fixture
def cli():
    """Run a command line, given as one string (split at spaces) and any further arguments."""

    def run(line, *more):
        return CliRunner().invoke(commands, [*line.split(), *map(str, more)], catch_exceptions=False)

    return run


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
