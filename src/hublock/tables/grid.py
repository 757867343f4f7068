"""The cells of one sheet, whatever file they came from, and the limits on their number."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from hublock.errors import InputError
from hublock.language import N_
from hublock.quantities.writing import Phrase, in_english, phrase
from hublock.tables.wording import Limit

MOST_ROWS = 200_000
MOST_COLUMNS = 500
MOST_CELLS = 10_000_000
MOST_BYTES = 100_000_000
HEADING_WITHIN = 100  # rows from the top

Rows = list[list[object]]


class FileError(InputError):
    """A file or a sheet cannot be read. `words` give the cause in any language, for a remark that is kept."""

    def __init__(self, words: Phrase) -> None:
        super().__init__("file", words.text())
        self.words = words

    def __reduce__(self) -> tuple[object, ...]:
        return InputError, (self.field, self.cause)


class Flaw(NamedTuple):
    """A cell that has no usable value. It is written back as `shown`, so that it stays an error."""

    shown: str
    cause: str  # in English, for gettext where it is shown


NO_VALUE = Flaw("#FORMULA", N_("a formula with no stored value; open the file in a spreadsheet and save it"))


@lru_cache(maxsize=64)
def error_value(shown: str) -> Flaw:
    shown = shown or "#ERROR"
    return Flaw(shown, in_english(phrase("the spreadsheet shows the error {error}", error=shown)))


class Merged(NamedTuple):
    """A range of merged cells, with both ends in it."""

    top: int
    bottom: int
    left: int
    right: int


class Grid(NamedTuple):
    """The cells of a sheet, and what it hides or strikes. Rows and columns count from 0.

    What it says to the user is in English, for gettext where it is shown.
    """

    name: str  # of the sheet; empty for a text file
    rows: list[list[object]]
    form: str  # how the file was read, for the user
    separator: str = ""
    merged: tuple[Merged, ...] = ()
    hidden: bool = False  # the whole sheet
    hidden_rows: frozenset[int] = frozenset()  # by hand or by a filter
    struck_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    broken_rows: Mapping[int, str] = {}  # records whose cells cannot be trusted, with the cause
    warnings: tuple[str, ...] = ()  # such as an encoding that is only a guess
    fault: FileError | None = None  # why the sheet has no rows; it matters only if that sheet is wanted


def check_size(rows: int, columns: int) -> None:
    if rows > MOST_ROWS + HEADING_WITHIN:
        words = N_("has more rows than the limit of {most}; split it, or delete stray cells")
        raise FileError(phrase(words, most=Limit(MOST_ROWS)))
    if columns > MOST_COLUMNS:
        words = N_("has more columns than the limit of {most}; delete stray cells")
        raise FileError(phrase(words, most=MOST_COLUMNS))
    if rows * columns > MOST_CELLS:
        raise FileError(phrase("has more cells than the limit of {most}", most=Limit(MOST_CELLS)))


def check_bytes(size: int) -> None:
    if size > MOST_BYTES:
        raise FileError(phrase("is larger than the limit of {most} MB, unpacked", most=MOST_BYTES // 10**6))


def unmistakable(value: float) -> str:
    """A number as text, with a fourth decimal where its dot could be taken for a thousands mark.

    >>> unmistakable(1.125), unmistakable(1.25)
    ('1.1250', '1.25')
    """
    text = f"{value:.15g}"
    return f"{text}0" if text[-4:-3] == "." else text


def column_name(column: int) -> str:
    """
    >>> column_name(0), column_name(26)
    ('A', 'AA')
    """
    return (column_name(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)
