"""Set up a virtual environment with the pinned requirements, and run every check and test in it.

python scripts/test.py [--lowest] [PYTEST ARGUMENTS]

With --lowest, only the tests run, in an environment of their own that has each direct dependency at the
lowest version that pyproject.toml allows. Use the lowest Python too: those versions may lack later wheels.
"""

import os
import shutil
import subprocess
import sys
import tomllib
import venv
from ctypes.util import find_library
from pathlib import Path

from browser import system_chromium

ROOT = Path(__file__).resolve().parents[1]


def run(*command: str | Path) -> None:
    print("+", *command, flush=True)
    status = subprocess.run(command, cwd=ROOT, check=False).returncode
    if status:
        sys.exit(status)


def install_with_apt(*packages: str) -> bool:
    """False where that cannot be done."""
    if not shutil.which("apt-get") or os.geteuid() != 0:
        return False
    run("apt-get", "update", "-qq")
    run("apt-get", "install", "-y", "-qq", *packages)
    return True


def set_up_open_cascade() -> None:
    """On Linux it loads these libraries of the system, though it draws nothing."""
    if sys.platform == "linux" and not all(map(find_library, ("GL", "X11", "expat"))):
        install_with_apt("libgl1", "libx11-6", "libexpat1")


def set_up_chromium(programs: Path) -> None:
    """The browser tests use the system's Chromium if there is one, and else Playwright's own."""
    if not system_chromium() and not install_with_apt("chromium", "fonts-noto-cjk"):
        run(programs / "playwright", "install", "chromium")


def set_up_node() -> None:
    """The build for browsers fetches Pyodide by npm, and runs it under Node.js."""
    if not (shutil.which("node") and shutil.which("npm")) and not install_with_apt("nodejs", "npm"):
        sys.exit("The tests of the build for browsers need Node.js 18 or later, with npm.")


def lowest_requirements() -> list[str]:
    """What users install, each held to its lower bound."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = project["optional-dependencies"]
    declared = project["dependencies"] + extras["cad"] + extras["zh"]
    return [requirement.replace(">=", "==") for requirement in declared]


def set_up(environment: Path, *requirements: str) -> Path:
    """The folder of the environment's programs, once all is installed."""
    programs = environment / ("Scripts" if os.name == "nt" else "bin")
    if not programs.exists():
        venv.create(environment, with_pip=True)
    run(programs / "python", "-m", "pip", "install", "--quiet", *requirements)
    set_up_chromium(programs)
    set_up_open_cascade()
    set_up_node()
    return programs


def main() -> None:
    for_pytest = [argument for argument in sys.argv[1:] if argument != "--lowest"]
    if "--lowest" in sys.argv:
        programs = set_up(ROOT / ".venv-lowest", *lowest_requirements(), "-e", ".[dev]")
    else:
        programs = set_up(ROOT / ".venv", "-r", "requirements-dev.txt", "-e", ".")
        run(programs / "ruff", "check")
        run(programs / "ruff", "format", "--check")
        run(programs / "mypy")
        run(programs / "lint-imports")
    run(programs / "pytest", *for_pytest)


if __name__ == "__main__":
    main()
