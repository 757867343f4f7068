"""alternatives: a key and a press fit, beside the locking device."""

from pathlib import Path
from typing import Any

import click

from hublock.api.comparing import alternatives
from hublock.cli import screen
from hublock.cli.options import PATH, Given, answer_options, catalogue_option, duty_options, filter_options
from hublock.cli.working import show_working
from hublock.joints.comparison import Comparison
from hublock.language import gettext
from hublock.quantities.writing import Units, filled
from hublock.saving import check_output, replacing
from hublock.views import alternatives as view
from hublock.views import results
from hublock.views.words import paragraph


def _show_working(option: view.Option, units: Units) -> None:
    if worked := view.working_of(option, units):
        screen.heading(filled("{joint}: the calculation", joint=option.name))
        screen.table(results.checks_table(option.checks, units))
        screen.bullets(gettext("Remarks"), view.remarks(option, units))
        show_working(worked)


def _show(compared: Comparison, units: Units, working: bool) -> None:
    options = view.options(compared)
    screen.verdict(compared.verdict, view.headline(compared).text())
    screen.pairs("", [(gettext("Duty"), results.duty_line(compared.duty, units))])
    click.echo()
    screen.side_by_side(view.table(compared, units))
    for facts in zip(*map(view.in_use, options), strict=True):
        screen.pairs(
            facts[0][0], [(option.name, said) for option, (_, said) in zip(options, facts, strict=True)]
        )
    for option in options:
        click.echo()
        name = filled("{clauses}.", clauses=option.name)
        screen.verdict(option.verdict, paragraph([name, view.finding(option, units)]))
        for text in view.see_to(option, units):
            screen.line(text, "  - ")
    screen.bullets(gettext("Notes"), view.notes(compared, units))
    for option in options if working else ():
        _show_working(option, units)


@click.command("alternatives")
@duty_options
@filter_options
@click.option("-o", "--output", type=PATH, help="Draw the three sections to one scale, as .svg.")
@click.option("--working", is_flag=True, help="Show the checks and the working of each joint.")
@catalogue_option
@answer_options
def alternatives_command(output: Path | None, working: bool, **options: Any) -> None:
    """Compare with a key and a press fit.

    It takes the duty of `select`. The exit status is that of the best of the three joints.
    """
    given = Given(options)
    if output:
        check_output(output, (".svg",), given.catalogue_files)
    found = alternatives(duty=given.duty(), **given.filter_texts, **given.context)
    if output:
        with replacing(output) as file:
            file.write(found.svg().encode())
    if given.json:
        screen.as_json(found.to_dict())
    else:
        _show(found.comparison, given.units, working)
        if output:
            screen.line(filled("Wrote {file}.", file=output))
    screen.finish(found.verdict)
