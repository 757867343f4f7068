"""Rows that name a part: one of ours, a spare, another maker's, or a stock number."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile
from typing import Any

from hublock.catalogue.index import Catalogue, find_part
from hublock.checks.verdicts import CONSULT, FAIL
from hublock.duty.duty import Duty
from hublock.duty.fields import FIELDS
from hublock.errors import InputError
from hublock.lists.drives.choices import new_doubt
from hublock.lists.drives.headings import PART
from hublock.lists.drives.outcome import Outcome, doubts_of
from hublock.lists.drives.parts_lists import first_texts, is_a_name
from hublock.quantities.writing import Phrase, phrase
from hublock.selection.filters import Filters
from hublock.selection.replacement.old_parts import read_or_suggest
from hublock.selection.replacement.substitutes import Replacement, replacements
from hublock.selection.result import evaluate
from hublock.tables.table import Row, Table

_STOCK_NUMBER = re.compile(r"(?=.*\d{3})(?!.*\d ?[x×*] ?\d)[A-Z\d#][A-Z\d ./_-]{2,39}", re.IGNORECASE)


def spare_duty(values: Mapping[str, Any]) -> Duty:
    """The duty of a row that names a part. With no load, a gear in it needs none of a gear's figures."""
    of_machine = {name for name in values if name in FIELDS and FIELDS[name].group == "machine"}
    if "machine" in values and of_machine <= {"machine"}:
        plain = Duty(**{name: value for name, value in values.items() if name != "machine"})
        if not plain.loaded:
            return plain
    return Duty(**values)


@dataclass
class Spares:
    """Answers the rows of one list that name a part."""

    table: Table
    catalogue: Catalogue
    filters: Filters
    inch: bool

    @cached_property
    def _our_prefixes(self) -> set[str]:
        return {_prefix(part.id) for part in self.catalogue.parts} - {""}

    @cached_property
    def _column_has_names(self) -> bool:
        columns = self.table.columns_of(PART.name)
        return any(
            is_a_name(text, self.catalogue) for column in columns for text in first_texts(column, self.table)
        )

    def is_stock_number(self, text: str, duty: Duty) -> bool:
        """Whether it names no maker or size, and is no slip in our numbers, in a row that needs no part."""
        if not (duty.loaded and duty.shaft) or text in self.catalogue or not _STOCK_NUMBER.fullmatch(text):
            return False
        return _prefix(text) not in self._our_prefixes and not is_a_name(text, self.catalogue)

    def for_stock_number(self, text: str, duty: Duty) -> tuple[Duty, Phrase]:
        """The duty to select for, and a remark. Among real names it may be a maker's, for a bored hub."""
        said = phrase(
            "'{text}' is taken as your own stock number, and is not checked. "
            "The part is selected for the duty, and may not fit an existing hub.",
            text=text,
        )
        if not self._column_has_names:
            return duty, said
        doubt = new_doubt(
            phrase("Other rows name a part in that column, so '{text}' may be one too.", text=text),
            phrase("Add its size, as shaft x hub bore; or empty the cell."),
        )
        return replace(duty, doubts=(*duty.doubts, doubt)), said

    def _own(self, row: Row, tag: str, name: str, duty: Duty, *remarks: Phrase) -> Outcome:
        result = evaluate(find_part(self.catalogue, name, duty.shaft), duty, duty.count or 1)
        return Outcome(row, tag, result.verdict, result, remarks=remarks, named=True)

    def outcome(self, row: Row, tag: str, text: str, duty: Duty) -> Outcome:
        """The row's outcome. In a list the hub is taken to exist, so a plain seat is an old part's too."""
        if duty.loaded and text in self.catalogue:
            return self._own(row, tag, text, duty)
        try:
            name = read_or_suggest(text, self.catalogue, self.inch)._replace(bare=False)
        except InputError as error:
            raise InputError(PART.name, error.cause) from None
        if not name.own and not name.make.maker and _prefix(text) in self._our_prefixes:
            self.catalogue.sizes(text)  # a slip in one of our numbers is refused, with the nearest
        if name.own and duty.loaded:
            if name.unread:
                cause = phrase("Beside {part}, '{text}' was not read.", part=name.own, text=name.unread)
                doubt = new_doubt(cause, phrase("Write the part number alone."))
                duty = replace(duty, doubts=(*duty.doubts, doubt))
            return self._own(row, tag, name.own, duty, phrase("Read as {part}.", part=name.own))
        found = replacements(name, duty, self.catalogue, self.filters)
        return _checked(row, tag, found) if duty.loaded else _unchecked(row, tag, found)


def _prefix(text: str) -> str:
    return "".join(takewhile(str.isalpha, text)).upper()


def _unchecked(row: Row, tag: str, found: Replacement) -> Outcome:
    """The outcome with no load. What fits a seat has not been shown to hold, so it is never a pass."""
    if not found.candidates and not found.old:
        return Outcome(row, tag, FAIL, remarks=found.remarks, replacement=found)
    said = phrase("Not checked: the row gives no load.")
    return Outcome(row, tag, CONSULT, remarks=(said, *doubts_of(found.duty)), replacement=found)


def _checked(row: Row, tag: str, found: Replacement) -> Outcome:
    old = found.name.text[:60]
    result = found.candidates[0].result if found.candidates else None
    if result is None:
        return Outcome(row, tag, FAIL, remarks=(*found.remarks, *doubts_of(found.duty)), replacement=found)
    if result.verdict == FAIL:
        why = phrase(
            "No replacement for '{old}' holds; that part itself is not checked. Nearest: {part}. {objection}",
            old=old,
            part=result.part.id,
            objection=result.objections[0].said(),
        )
        return Outcome(row, tag, FAIL, result, remarks=(why, *doubts_of(found.duty)), replacement=found)
    said = phrase(
        "{part} is a replacement for '{old}', which itself is not checked.", part=result.part.id, old=old
    )
    return Outcome(row, tag, result.verdict, result, remarks=(said,), replacement=found)
