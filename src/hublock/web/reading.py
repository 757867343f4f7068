"""What the user says on the page of how a drive list is to be read."""

from itertools import zip_longest
from typing import NamedTuple

from starlette.datastructures import FormData

from hublock.errors import InputError, UnknownColumns
from hublock.language import N_, gettext
from hublock.lists.drives.choices import OPTIONS
from hublock.quantities.writing import filled

FILE_SETTINGS = ("sheet", "encoding", "decimal")
NAMES = ("heading", "read_as", "column_unit", *FILE_SETTINGS)
_SPARE_CHOICES = 3


class ColumnChoice(NamedTuple):
    """A column on the page: how it was read, and how the user says that it is to be."""

    heading: str = ""
    field: str = ""  # empty for "as read"
    unit: str = ""
    label: str = ""  # empty where no run has found the column; its heading can then be typed
    read: str = ""
    in_doubt: bool = False  # it was not read, and may bear on a verdict

    @property
    def text(self) -> str:
        return f"{self.field} {self.unit}".strip()

    def with_text(self, text: str) -> "ColumnChoice":
        field, _, unit = text.partition(" ")
        return self._replace(field=field, unit=unit) if field in OPTIONS else self._replace(field=text)


class Reading(NamedTuple):
    """The user's choices for a list. Whatever is empty is left to be found."""

    columns: tuple[ColumnChoice, ...] = ()
    sheet: str = ""
    encoding: str = ""
    decimal: str = ""

    @classmethod
    def of(cls, form: FormData) -> "Reading":
        def texts(name: str) -> list[str]:
            return [text.strip() for text in form.getlist(name) if isinstance(text, str)]

        rows = zip_longest(texts("heading"), texts("read_as"), texts("column_unit"), fillvalue="")
        columns = tuple(ColumnChoice(*row) for row in rows if any(row))
        return cls(columns, *(next(iter(texts(name)), "") for name in FILE_SETTINGS))

    @property
    def given(self) -> bool:
        return any((self.sheet, self.encoding, self.decimal, *(column.text for column in self.columns)))

    def choices(self) -> dict[str, str]:
        choices: dict[str, str] = {}
        for column in self.columns:
            if not column.text:
                continue
            if not column.field:
                words = N_("'{heading}' is given a unit; choose what it holds too")
                raise InputError("column", filled(words, heading=column.heading))
            if not column.heading:
                words = N_("type the heading of the column to read as '{label}'")
                label = gettext(OPTIONS[column.field]) if column.field in OPTIONS else column.field
                raise InputError("column", filled(words, label=label))
            if choices.setdefault(column.heading, column.text) != column.text:
                raise InputError(
                    "column", filled("'{heading}' is given more than once", heading=column.heading)
                )
        return choices

    def after(self, error: InputError) -> "Reading":
        """These choices with the columns of a list that was refused; or with empty ones, to type them in."""
        if not isinstance(error, UnknownColumns):
            return self._replace(columns=self.columns + (ColumnChoice(),) * _SPARE_CHOICES)
        said = {column.heading: column for column in self.columns}
        found = (said.get(name, ColumnChoice(name))._replace(label=label) for name, label in error.columns)
        return self._replace(columns=tuple(found))
