"""From a file of any format to the grids of its sheets."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from hublock.errors import InputError, system_cause
from hublock.quantities.writing import filled, phrase
from hublock.tables.encodings import check_encoding
from hublock.tables.grid import MOST_BYTES, Grid, Rows, check_bytes
from hublock.tables.other_formats import check_start
from hublock.tables.text_files import read_text

ZIP_MARK = b"PK\x03\x04"
XLS_MARK = b"\xd0\xcf\x11\xe0"


class Source(NamedTuple):
    name: str
    data: bytes


def read_source(path: Path) -> Source:
    try:
        check_bytes(path.stat().st_size)
        with path.open("rb") as file:
            return Source(path.name, file.read(MOST_BYTES + 1))
    except OSError as error:
        cause = filled("cannot read '{path}': {cause}", path=str(path), cause=system_cause(error))
        raise InputError("file", cause) from None


def read_grids(source: Source, score: Callable[[Rows], int], encoding: str | None = None) -> Iterator[Grid]:
    """The grid of each sheet.

    `score` counts the headings that it knows in the first rows of a reading.
    `encoding` is that of a text file; a workbook states its own.
    """
    check_bytes(len(source.data))
    if encoding is not None:
        check_encoding(encoding)
    try:
        if source.data.startswith((ZIP_MARK, XLS_MARK)):
            from hublock.tables.workbooks import read_workbook

            yield from read_workbook(source.data, zipped=source.data.startswith(ZIP_MARK))
        else:
            check_start(source.data)
            yield read_text(source.data, score, encoding)
    except ImportError as error:
        cause = phrase(
            "needs the library {library}, which is missing; "
            "install hublock again, or save it as CSV in UTF-8",
            library=(error.name or str(error)).partition(".")[0],
        )
        raise InputError("file", cause.text()) from error
