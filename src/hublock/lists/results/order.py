"""The parts list of a workbook: what to order and for which drives, and the drives that it lacks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from hublock.checks.methods import method_of
from hublock.checks.verdicts import CONSULT, FAIL, PASS
from hublock.language import N_, gettext
from hublock.lists.drives.outcome import Outcome
from hublock.quantities.writing import Phrase, filled, phrase, plural
from hublock.selection.result import items_of
from hublock.tables.marks import marked
from hublock.tables.wording import comma
from hublock.tables.writing import Banner, Sheet
from hublock.views import spares
from hublock.views.words import verdict_text

# Translators: the name of a sheet, in at most 31 characters
SHEET = N_("Parts to order")
# Translators: the drives that take the part
TELLING_HEADING = N_("Needed for")  # it bears the mark by which a translated sheet is known
_WIDTHS = {
    N_("Part"): 22,
    N_("Quantity"): 11,
    N_("Description"): 30,
    N_("Of these, to confirm first"): 14,
    TELLING_HEADING: 44,
    N_("To note"): 64,
}
# These are said once of each of many drives, so `filled` would remember them in vain.
_IN_DOUBT, _TO_CONFIRM = N_("{drive} (INPUT IN DOUBT)"), N_("{drive} (to confirm)")
_SO_MANY = N_("{number} for {drive}")
_LONGEST_TAG = 100
_TAGS_IN_A_CELL = 600  # characters; more go on in the next row, since a row's height is limited


@dataclass
class _Line:
    quantity: int = 0
    to_confirm: int = 0
    in_doubt: int = 0
    drives: list[str] = field(default_factory=list)

    def drive_cells(self) -> Iterator[str]:
        start, length, joint = 0, 0, comma()
        for index, drive in enumerate(self.drives):
            length += len(drive) + 2
            if length > _TAGS_IN_A_CELL:
                yield joint.join(self.drives[start:index]) + joint.rstrip()
                start, length = index, len(drive)
        yield joint.join(self.drives[start:])


def _under_banner(words: Phrase, verdict: str, rows: list[list[object]]) -> list[Sequence[object]]:
    return [[], Banner(words.text(), verdict), *rows] if rows else []


class Order:
    """The parts to order, gathered drive by drive."""

    def __init__(self, list_name: str) -> None:
        self._list_name = list_name
        self._lines: dict[tuple[str, str], _Line] = {}
        self._cautions: set[str] = set()
        self._in_doubt: list[list[object]] = []
        self._lacking: list[list[object]] = []
        self._unchecked: list[list[object]] = []

    def add(self, outcome: Outcome, reason: str) -> None:
        """Count a drive's parts. One with no tag is named by its place in the owner's list."""
        name, result = outcome.tag[:_LONGEST_TAG], outcome.result
        name = name or phrase("{row} of {file}", row=outcome.row.name, file=self._list_name).text()
        if result:
            self._cautions.add(method_of(result.duty).caution)
        if outcome.unchecked:
            part, old = spares.part_text(outcome.unchecked), outcome.unchecked.name.text
            about = filled("For {part}", part=old)
            self._unchecked.append([part, outcome.quantity, about, outcome.quantity, name, reason])
            return
        if result is None or outcome.verdict not in (PASS, CONSULT):
            about = filled("No part: {verdict}", verdict=verdict_text(outcome.verdict))
            self._lacking.append([None, None, about, None, name, reason])
            return
        if outcome.replacement:
            name = filled(
                "{drive} (replaces {part})", drive=name, part=outcome.replacement.name.text[:_LONGEST_TAG]
            )
        in_doubt = outcome.input_in_doubt
        if in_doubt:
            about = filled("Input in doubt: {part}", part=result.part.id)
            self._in_doubt.append([None, None, about, None, name, reason])
            name = gettext(_IN_DOUBT).format(drive=name)
        elif outcome.verdict == CONSULT:
            name = gettext(_TO_CONFIRM).format(drive=name)
        for item in items_of(result):
            if item.included:
                continue
            line = self._lines.setdefault((item.name, item.description), _Line())
            quantity = item.quantity * outcome.quantity
            line.quantity += quantity
            if outcome.verdict == CONSULT:
                line.to_confirm += quantity
            if in_doubt:
                line.in_doubt += quantity
            line.drives.append(
                name if quantity == 1 else gettext(_SO_MANY).format(number=quantity, drive=name)
            )

    def _rows(self) -> Iterator[Sequence[object]]:
        for (name, description), line in sorted(self._lines.items()):
            note = None
            if line.in_doubt:
                note = filled(
                    "Do not order {number} of these yet: the input is in doubt. See below.",
                    number=line.in_doubt,
                )
            elif line.to_confirm:
                note = gettext("The sheet of drives says what to confirm.")
            first, *more = line.drive_cells()
            yield [name, line.quantity, description, line.to_confirm or None, first, note]
            yield from ([None, None, None, None, drives] for drives in more)
        for caution in filter(None, self._cautions):
            yield [None, None, gettext(caution)]
        in_doubt = plural(
            "Input in doubt: {count} drive. "
            "The parts are counted above, but may be wrong. Settle the doubt before you order.",
            "Input in doubt: {count} drives. "
            "The parts are counted above, but may be wrong. Settle the doubt before you order.",
            len(self._in_doubt),
        )
        unchecked = phrase(
            "Not checked under a load, and not counted above. These fit the old parts' seats. "
            "Give each its load, or compare it with the old part, before you order."
        )
        lacking = plural(
            "Not in this list: {count} drive with no part.",
            "Not in this list: {count} drives with no part.",
            len(self._lacking),
        )
        yield from _under_banner(in_doubt, CONSULT, self._in_doubt)
        yield from _under_banner(unchecked, CONSULT, self._unchecked)
        yield from _under_banner(lacking, FAIL, self._lacking)

    def sheet(self) -> Sheet:
        """The sheet. Its rows are made only when they are written, so drives may be added until then."""
        headings = [marked(name) if name == TELLING_HEADING else gettext(name) for name in _WIDTHS]
        return Sheet(SHEET, headings, self._rows(), list(_WIDTHS.values()), frozen=1)
