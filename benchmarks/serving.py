"""Timing a server of our own on loopback. Every loop is bounded in count and time."""

import random
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from http.client import HTTPConnection
from pathlib import Path

import drive_lists
from timing import HUBLOCK


@contextmanager
def server() -> Iterator[int]:
    command = [*HUBLOCK, "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout
            yield int(re.findall(r":(\d+)/", process.stdout.readline())[0])
        finally:
            process.terminate()


def duties(count: int, seed: int = 0) -> Iterator[str]:
    chance = random.Random(seed)
    for _ in range(count):
        shaft = chance.choice(drive_lists.SHAFTS)
        torque = chance.uniform(10, 60) * shaft**3 / 5093
        yield f"shaft={shaft}&torque={torque:.1f}&speed=140&hub_material=C45"


def _selections(port: int, path: str, count: int, seed: int = 0) -> Iterator[tuple[int, float]]:
    """The status and milliseconds of each."""
    connection = HTTPConnection("127.0.0.1", port, timeout=30)
    for duty in duties(count, seed):
        start = time.perf_counter()
        connection.request("GET", f"{path}?{duty}")
        response = connection.getresponse()
        response.read()
        yield response.status, 1000 * (time.perf_counter() - start)
    connection.close()


def median_ms(port: int, path: str, count: int = 200) -> float:
    statuses, times = zip(*_selections(port, path, count), strict=True)
    assert set(statuses) == {200}
    return float(statistics.median(times))


def errors_under_load(port: int, clients: int, each: int) -> int:
    def client(seed: int) -> int:
        return sum(
            status != 200 for status, _ in _selections(port, ("/", "/api/select")[seed % 2], each, seed)
        )

    with ThreadPoolExecutor(clients) as pool:
        return sum(pool.map(client, range(clients)))


def median_ms_during_upload(port: int) -> float:
    with tempfile.TemporaryDirectory() as folder:
        drive_lists.write(Path(folder) / "list.csv", 10_000)
        rows = (Path(folder) / "list.csv").read_bytes()
    body = (
        b'--x\r\nContent-Disposition: form-data; name="file"; filename="l.csv"\r\n\r\n'
        + rows
        + b"\r\n--x--\r\n"
    )
    upload = HTTPConnection("127.0.0.1", port, timeout=120)
    upload.request("POST", "/drives", body, {"Content-Type": "multipart/form-data; boundary=x"})
    median = median_ms(port, "/api/select", 100)
    assert upload.getresponse().status == 200
    return median
