"""replace: what fits the seat of an old part."""

from typing import Any

import click

from hublock.api.browsing import replace
from hublock.cli import screen
from hublock.cli.options import Given, answer_options, catalogue_option, duty_options, filter_options
from hublock.language import N_, gettext
from hublock.quantities.writing import Units, filled
from hublock.selection.replacement.substitutes import Replacement
from hublock.views import names, replacements, results


def _show(found: Replacement, units: Units) -> None:
    reading = names.facts(found.name, units)
    screen.pairs(filled("Old part: {name}", name=found.name.text), reading, gap=False)
    title = N_("Replacements for the seat {seat}") if reading and found.candidates else N_("Seat {seat}")
    screen.heading(filled(title, seat=names.seat_text(found.name, units)), gap=bool(reading))
    if found.candidates:
        screen.table(replacements.replacement_table(found, units))
    if found.duty.loaded:
        screen.pairs(gettext("Duty"), results.duty_facts(found.duty, units))
    said = [(new.part.id, replacements.substitute_text(new, units)) for new in found.candidates]
    title = N_("What differs") if found.old else N_("To note")
    screen.pairs(gettext(title), [(name, text) for name, text in said if text])
    screen.bullets(gettext("Notes"), (remark.text(units) for remark in found.remarks))


@click.command("replace")
@click.argument("part", nargs=-1, required=True, metavar="PART|dxD")
@duty_options
@filter_options
@catalogue_option
@answer_options
def replace_command(part: tuple[str, ...], **options: Any) -> None:
    """List what fits the seat of an old part.

    Give its name, of any maker, such as "RfN 7012 140x190"; or the measured shaft and hub bore, such as
    140x190 or 2x3.15in. With a duty, each replacement is checked.
    """
    given = Given(options)
    found = replace(" ".join(part), duty=given.duty(), **given.filter_texts, **given.context)
    if given.json:
        screen.as_json(found.to_dict())
    else:
        _show(found.found, given.units)
    screen.finish(found.verdict)
