"""Reading the CSV tables that ship in the package."""

import csv
from pathlib import Path

DATA = Path(__file__).parent / "data"


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        headings, *rows = csv.reader(file)
    return [dict(zip(headings, row, strict=True)) for row in rows]
