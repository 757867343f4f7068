"""`batch`: running a drive list from Python."""

import json
from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Literal, Unpack

from hublock.api.arguments import Arguments, takes_lang
from hublock.api.keywords import File, SearchKeywords
from hublock.errors import InputError
from hublock.language import N_, gettext, in_own_language, spoken
from hublock.lists.drives.outcome import WORST_FIRST, Outcome, worst
from hublock.lists.drives.running import DriveList
from hublock.lists.files import read_drives
from hublock.lists.results import outputs
from hublock.lists.results.columns import reason
from hublock.quantities.reading import Decimal
from hublock.quantities.writing import either, filled
from hublock.saving import check_output, replacing
from hublock.selection.filters import Filters
from hublock.selection.ranking.order import Prefer, read_prefer
from hublock.tables.files import Source, read_source
from hublock.views import records, results, spares
from hublock.views.record import Json
from hublock.views.words import verdict_text

_DECIMALS: dict[str | None, Decimal | None] = {"point": ".", "comma": ",", None: None}


class Batch:
    """A drive list that has been read. Its rows are worked through when they are first asked for."""

    def __init__(self, drives: DriveList, inputs: list[Path]) -> None:
        self.drives, self._inputs, self.language = drives, inputs, spoken()

    @cached_property
    @in_own_language
    def outcomes(self) -> list[Outcome]:
        return list(self.drives.outcomes())

    @property
    def counts(self) -> dict[str, int]:
        found = Counter(outcome.verdict for outcome in self.outcomes)
        return {word: found[word] for word in reversed(WORST_FIRST)}

    @property
    def verdict(self) -> str:
        """The verdict of the worst row."""
        return worst(self.counts)

    @in_own_language
    def to_dict(self) -> Json:
        """What `hublock batch --json` prints."""
        return dict(json.loads("".join(outputs.json_pieces(self.drives, self.outcomes))))

    @in_own_language
    def rows(self) -> list[Json]:
        """A record for each drive, as `pandas.DataFrame` takes them. A nearest miss gives no figures."""
        empty = dict.fromkeys(entry.name for entry in records.ROW.entries)
        return [
            {"row": outcome.row.number, "tag": outcome.tag}
            | (records.ROW.of(outcome.chosen) if outcome.chosen else empty)
            | {"verdict": outcome.verdict, "reasons": reason(outcome, "mm")}
            | ({"part": spares.part_text(outcome.unchecked)} if outcome.unchecked else {})
            for outcome in self.outcomes
        ]

    @in_own_language
    def save(self, output: File) -> None:
        """Write the results as .xlsx, .csv or .json. A long list is not held in memory for this."""
        suffix = check_output(Path(output), outputs.FORMATS, self._inputs)
        outcomes = vars(self).get("outcomes") or self.drives.outcomes()
        with replacing(Path(output)) as file:
            outputs.write_results(file, suffix, self.drives, outcomes)

    def __repr__(self) -> str:
        return f"<Batch: {', '.join(f'{count} {word}' for word, count in self.counts.items())}>"

    @in_own_language
    def _repr_html_(self) -> str:
        from hublock.api import notebook

        units = self.drives.units
        headings = N_("Row"), N_("Tag"), N_("Verdict"), N_("Part"), N_("Hub OD"), N_("To look at")
        rows = [list(map(gettext, headings))]
        for outcome in self.outcomes:
            chosen = outcome.chosen
            part = [results.units_of(chosen), results.hub_text(chosen, units)] if chosen else ["", ""]
            drive = [str(outcome.row.number), outcome.tag, verdict_text(outcome.verdict)]
            rows.append([*drive, *part, reason(outcome, units)])
        return notebook.table(rows) + notebook.facts(self.drives.columns_read())


@takes_lang
def batch(
    file: File | Source,
    output: File | None = None,
    *,
    sheet: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    encoding: str | None = None,
    columns: Mapping[str, str] | None = None,
    prefer: Prefer | None = None,
    **keywords: Unpack[SearchKeywords],
) -> Batch:
    """Run a drive list. The duty's keywords are defaults for its empty cells.

    `columns` says what a column holds, as in {"Load": "torque kNm", "Price": "ignore"}.
    """
    asked = Arguments(keywords, Filters._fields)
    if decimal not in _DECIMALS:
        raise InputError("decimal", filled("must be {choices}", choices=either(["point", "comma"])))
    source, inputs = (file, []) if isinstance(file, Source) else (read_source(Path(file)), [Path(file)])
    defaults = {
        name: value for name, value in asked.texts.items() if value is not None and value is not False
    }
    reading = sheet, _DECIMALS[decimal], encoding, columns
    drives = read_drives(
        source, asked.catalogue, asked.filters(), defaults, asked.units, *reading, read_prefer(prefer)
    )
    found = Batch(drives, inputs + asked.files)
    if output is not None:
        found.save(output)
    return found
