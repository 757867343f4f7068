"""Measure speed and memory against the project's limits.

    python benchmarks/run.py [NAME ...]

With no name, all run. The exit status is 1 if a figure is over its limit.
"""

import sys

from timing import BARE, HUBLOCK, report, run, side_by_side

DUTY = ["--shaft", "50", "--power", "15kW", "--speed", "140", "--thrust", "5kN", "--hub-material", "C45"]


def select() -> list[bool]:
    command = [*HUBLOCK, "select", *DUTY]
    run(command)  # compiles the byte code, as installing does
    ours, bare = side_by_side(command, BARE, 21)
    print(f"select: {ours.seconds * 1000:.0f} ms; bare Python: {bare.seconds * 1000:.0f} ms")
    return [
        report("  cold select over a bare start", ours.seconds / bare.seconds, "x", 12),
        report("  memory", ours.megabytes, "MB", 60),
    ]


BENCHMARKS = {"select": select}

if __name__ == "__main__":
    verdicts = [within for name in sys.argv[1:] or BENCHMARKS for within in BENCHMARKS[name]()]
    sys.exit(not all(verdicts))
