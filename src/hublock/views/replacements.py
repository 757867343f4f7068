"""What fits an old part's seat, as rows and as JSON."""

from hublock.catalogue.series import SHRINK_DISC
from hublock.checks.verdicts import SEVERITY
from hublock.language import gettext
from hublock.quantities.writing import Units, phrase
from hublock.selection.replacement.substitutes import Replacement, Substitute
from hublock.views import names
from hublock.views.parts import Table, parts_table
from hublock.views.record import ANYTHING, FLAG, MAYBE_TEXT, NUMBER, TEXT, TEXTS, Json, Record, entry
from hublock.views.records import DUTY, PART, RESULT
from hublock.views.results import hub_od_heading, hub_od_text, margin_text, reasons
from hublock.views.words import paragraph, verdict_text


def replacement_table(found: Replacement, units: Units) -> Table:
    """A row for each substitute, after one for the old part if that is in the catalogue."""
    old = [found.old] if found.old else []
    table = parts_table(old + [substitute.part for substitute in found.candidates], units)
    if all(substitute.part.kind != SHRINK_DISC for substitute in found.candidates):
        table = [row[:1] + row[3:] for row in table]  # all have the same two diameters
    if found.duty.loaded:
        table[0] += [gettext("Verdict"), gettext("Margin"), hub_od_heading(found.duty)]
    if found.old:
        table[1][0] = phrase("{part} (old)", part=found.old.id).text()
        table[1] += [""] * (len(table[0]) - len(table[1]))
    for row, substitute in zip(table[1 + len(old) :], found.candidates, strict=True):
        if substitute.like:
            # Translators: of a series that resembles the old part's.
            row[0] = phrase("{part} (like)", part=substitute.part.id).text()
        if result := substitute.result:
            row += [verdict_text(result.verdict), margin_text(result), hub_od_text(result, units)]
    return table


def substitute_text(substitute: Substitute, units: Units) -> str:
    said = [difference.text(units) for difference in substitute.differences]
    return paragraph(dict.fromkeys(said + (reasons(substitute.result, units) if substitute.result else [])))


def _substitute(substitute: Substitute) -> Json:
    return (RESULT.of(substitute.result) if substitute.result else {}) | _SUBSTITUTE.of(substitute)


_SUBSTITUTE = Record(
    PART.nested("part"),
    entry("verdict", {"enum": [*SEVERITY, None]}, lambda found: found.result and found.result.verdict),
    entry("differences", TEXTS, lambda found: [difference.text() for difference in found.differences]),
    entry("like", FLAG),
)
# Under a duty, a candidate has a result's fields too.
_CANDIDATE = RESULT.but(*_SUBSTITUTE.entries).schema | {"required": _SUBSTITUTE.schema["required"]}
_RECOGNISED = Record(
    entry("name", TEXT, "name.text"),
    entry("maker", MAYBE_TEXT, lambda found: found.old.maker if found.old else found.name.make.maker or None),
    entry(
        "series", MAYBE_TEXT, lambda found: found.old.series if found.old else found.name.make.series or None
    ),
    entry("kind", MAYBE_TEXT, lambda found: found.name.kind or None),
    entry(
        "self_centring",
        FLAG,
        lambda found: found.old.rules.self_centring if found.old else found.name.make.centres,
    ),
    entry("like_series", TEXTS, lambda found: [key.partition(" ")[2] for key in found.name.make.like]),
    entry(
        "how_sure", MAYBE_TEXT, lambda found: "in the catalogue" if found.old else names.how_sure(found.name)
    ),
    entry("evidence", MAYBE_TEXT, lambda found: gettext(found.name.make.evidence) or None),
    entry(
        "shaft_mm", NUMBER, lambda found: found.name.shaft if found.name.kind == SHRINK_DISC else found.bore
    ),
    entry("not_read", MAYBE_TEXT, lambda found: found.name.unread or None),
    entry("text", ANYTHING, lambda found: names.sentences(found.name, "mm")),
)
REPLACEMENT = Record(
    entry("bore_mm", NUMBER, "bore"),
    entry("outer_mm", NUMBER, "outer"),
    PART.nested("old"),
    _RECOGNISED.nested("recognised", lambda found: found),
    DUTY.nested("duty", lambda found: found.duty if found.duty.loaded else None),
    entry("notes", TEXTS, lambda found: [remark.text() for remark in found.remarks]),
    entry(
        "candidates",
        {"type": "array", "items": _CANDIDATE},
        lambda found: list(map(_substitute, found.candidates)),
    ),
)
