"""CSV and TSV, with the separators that spreadsheets save."""

from collections.abc import Callable
from functools import cache
from itertools import islice

from hublock.language import N_
from hublock.quantities.writing import in_english, phrase
from hublock.tables.encodings import SAMPLE, decode
from hublock.tables.grid import HEADING_WITHIN, Grid, Rows, check_size
from hublock.tables.records import Records

_SEPARATORS = {
    ",": N_("{encoding} text with commas"),
    ";": N_("{encoding} text with semicolons"),
    "\t": N_("{encoding} text with tabs"),
    "|": N_("{encoding} text with bars"),
}


def _separators(sample: str) -> list[str]:
    """The separators that occur, the commonest first."""
    return sorted((mark for mark in _SEPARATORS if mark in sample), key=sample.count, reverse=True) or [","]


def read_text(data: bytes, score: Callable[[Rows], int], encoding: str | None = None) -> Grid:
    """The grid of a text file, in the encoding and with the separator that `score` finds most headings by."""

    @cache
    def headings(sample: str, separator: str) -> int:
        return score([[*record.cells] for record in islice(Records(sample, separator), HEADING_WITHIN)])

    decoded = decode(
        data, lambda sample: max(headings(sample, mark) for mark in _separators(sample)), encoding
    )
    sample = decoded.text[:SAMPLE]
    separator = max(_separators(sample), key=lambda mark: headings(sample, mark))
    records = Records(decoded.text.rstrip("\x1a\0\r\n"), separator)
    rows: Rows = []
    broken, widest = {}, records.width
    for number, record in enumerate(records):
        widest = max(widest, len(record.cells))
        check_size(number + 1, widest)
        rows.append([*record.cells])
        if record.fault:
            broken[number] = record.fault
    form = in_english(phrase(_SEPARATORS[separator], encoding=decoded.encoding))
    return Grid("", rows, form, separator, broken_rows=broken, warnings=decoded.warnings)
