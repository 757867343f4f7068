"""Timing whole processes against a bare start of the same Python."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from typing import NamedTuple

BARE = [sys.executable, "-c", "pass"]
HUBLOCK = [sys.executable, "-m", "hublock"]


class Run(NamedTuple):
    seconds: float
    megabytes: float  # peak resident memory; 0 where the system does not tell


def run(command: Sequence[str]) -> Run:
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=environment)
    if hasattr(os, "wait4"):
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        memory = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    else:
        process.wait()
        memory = 0.0
    if process.returncode not in (0, 1, 3):
        raise RuntimeError(f"{command} ended with status {process.returncode}")
    return Run(time.perf_counter() - start, memory)


def side_by_side(command: Sequence[str], baseline: Sequence[str], times: int) -> tuple[Run, Run]:
    """The median of each. They take turns, so that both meet the same load on the machine."""
    pairs = [(run(command), run(baseline)) for _ in range(times)]
    first, second = (
        Run(statistics.median(one.seconds for one in runs), max(one.megabytes for one in runs))
        for runs in zip(*pairs, strict=True)
    )
    return first, second


def report(what: str, value: float, unit: str, limit: float) -> bool:
    print(f"{what:<58}{value:>8.2f} {unit:<3} limit {limit:g}  {'ok' if value <= limit else 'OVER'}")
    return value <= limit
