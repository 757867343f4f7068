"""Measure speed and memory against the project's limits.

    python benchmarks/run.py [NAME ...]

With no name, all run. The exit status is 1 if a figure is over its limit.
"""

import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import drive_lists
import serving
from timing import BARE, HUBLOCK, report, run, side_by_side

DUTY = ["--shaft", "50", "--power", "15kW", "--speed", "140", "--thrust", "5kN", "--hub-material", "C45"]
PULLEY = (
    "--machine pulley --power 55kW --belt-speed 2m/s --pitch-diameter 630 --wrap 200 --bearing-centres 1600 "
    "--hub-centres 1100 --shaft-material C45 --hub-material S355"
)


def select() -> list[bool]:
    command = [*HUBLOCK, "select", *DUTY]
    run(command)  # compiles the byte code, as installing does
    ours, bare = side_by_side(command, BARE, 21)
    print(f"select: {ours.seconds * 1000:.0f} ms; bare Python: {bare.seconds * 1000:.0f} ms")
    return [
        report("  cold select over a bare start", ours.seconds / bare.seconds, "x", 10),
        report("  memory", ours.megabytes, "MB", 60),
    ]


def pulley() -> list[bool]:
    command = [*HUBLOCK, "select", *PULLEY.split()]
    run(command)
    ours, bare = side_by_side(command, BARE, 11)
    print(f"sizing a pulley's shaft: {ours.seconds * 1000:.0f} ms")
    return [report("  over a bare start", ours.seconds / bare.seconds, "x", 25)]


def alternatives() -> list[bool]:
    within = []
    for name, duty in ("on a given shaft", DUTY), ("with no shaft", DUTY[2:]):
        command = [*HUBLOCK, "alternatives", *duty]
        run(command)
        ours, bare = side_by_side(command, BARE, 11)
        print(f"alternatives {name}: {ours.seconds * 1000:.0f} ms")
        within.append(report("  over a bare start", ours.seconds / bare.seconds, "x", 25))
    return within


def _figures_of(script: str) -> list[float]:
    """From a process of its own, since a child's peak memory would count this one's."""
    printed = subprocess.run(
        [sys.executable, Path(__file__).with_name(script)], capture_output=True, check=True
    )
    return list(map(float, printed.stdout.split()))


def first_choice() -> list[bool]:
    on_a_shaft, for_a_pulley = _figures_of("choosing.py")
    bare = statistics.median(run(BARE).seconds for _ in range(21))
    print(f"first choice, when running: {on_a_shaft * 1000:.1f} ms; a pulley's: {for_a_pulley * 1000:.0f} ms")
    return [
        report("  over a bare start", on_a_shaft / bare, "x", 0.4),
        report("  for a pulley with no shaft given", for_a_pulley / bare, "x", 4),
    ]


def batch() -> list[bool]:
    with tempfile.TemporaryDirectory() as folder:
        short, long, output = (str(Path(folder) / name) for name in ("short.csv", "long.csv", "out.xlsx"))
        drive_lists.write(Path(short), 2000)
        drive_lists.write(Path(long), 20_000)
        copy = [sys.executable, drive_lists.__file__, long, output]
        ours, copied = side_by_side([*HUBLOCK, "batch", long, "-o", output], copy, 3)
        tenth = sorted(run([*HUBLOCK, "batch", short, "-o", output]).seconds for _ in range(3))[1]
    print(f"batch of 20,000 rows: {ours.seconds:.1f} s; copying them: {copied.seconds:.1f} s")
    return [
        report("  batch over copying", ours.seconds / copied.seconds, "x", 7),
        report("  memory", ours.megabytes, "MB", 300),
        report("  20,000 rows over 2,000", ours.seconds / tenth, "x", 11),
    ]


def document() -> list[bool]:
    with tempfile.TemporaryDirectory() as folder:
        command = [
            *HUBLOCK,
            "report",
            "CL50x80D",
            *DUTY,
            "--hub-width",
            "80",
            "-o",
            str(Path(folder) / "r.pdf"),
        ]
        run(command)
        ours, bare = side_by_side(command, BARE, 11)
    print(f"report: {ours.seconds * 1000:.0f} ms")
    return [report("  report over a bare start", ours.seconds / bare.seconds, "x", 40)]


def stress() -> list[bool]:
    plain, no_material, webbed = _figures_of("solving.py")
    print("stress, after imports, with plasticity and the error estimate:")
    return [
        report("  a plain hub", plain, "s", 1.5),
        report("  the same with no material", no_material, "s", 1.5),
        report("  two units, a web and speed", webbed, "s", 5),
    ]


def web() -> list[bool]:
    with serving.server() as port:
        medians = {path: serving.median_ms(port, path) for path in ("/api/select", "/")}
        errors = serving.errors_under_load(port, clients=20, each=15)
        busy = serving.median_ms_during_upload(port)
    print("web, on loopback, each request a different duty:")
    return [
        *(report(f"  median selection at {path}", value, "ms", 30) for path, value in medians.items()),
        report("  median selection while a long list is running", busy, "ms", 100),
        report("  errors with 20 clients at once", errors, "", 0),
    ]


def site() -> list[bool]:
    import browsers  # which needs Playwright

    found = browsers.measure()
    print(
        f"in Chromium, from loopback: a first answer in {found.first:.2f} s; bare Pyodide: {found.bare:.2f} s"
    )
    print(f"from the one file: {found.first_from_file:.2f} s")
    print(f"later answers: {found.later_ms:.0f} ms; from a server: {found.native_ms:.0f} ms")
    return [
        report("  first answer over a bare Pyodide", found.first / found.bare, "x", 4),
        report("  the same from the one file", found.first_from_file / found.bare, "x", 4),
        report("  later answers over native", found.later_ms / found.native_ms, "x", 2),
        report("  first load, gzipped", found.first_load / 1e6, "MB", 10),
        report("  hublock.html", found.file_size / 1e6, "MB", 60),
    ]


BENCHMARKS = {
    "select": select,
    "pulley": pulley,
    "alternatives": alternatives,
    "first": first_choice,
    "batch": batch,
    "report": document,
    "stress": stress,
    "web": web,
    "site": site,
}

if __name__ == "__main__":
    verdicts = [within for name in sys.argv[1:] or BENCHMARKS for within in BENCHMARKS[name]()]
    sys.exit(not all(verdicts))
