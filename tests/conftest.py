import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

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
