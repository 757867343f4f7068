"""select: the parts that carry a duty."""

from itertools import groupby
from operator import itemgetter
from typing import Any

import click

from hublock.api import select
from hublock.checks.verdicts import FAIL, PASS
from hublock.cli import screen
from hublock.cli.options import Given, answer_options, catalogue_option, selection_options
from hublock.language import N_, gettext
from hublock.quantities.writing import Units, filled, parted_by_commas
from hublock.selection.selection import Selection
from hublock.views import choosing, design, results
from hublock.views.words import paragraph

NEXT_FEW, NEAREST_FEW = 3, 3


def _show_design(selection: Selection, units: Units) -> None:
    best = selection.candidates[0]
    said = design.summary(best, units)
    screen.verdict(said.verdict, results.title(best))
    # Translators: the duty is what the connection must carry, and under what conditions.
    screen.pairs("", [*said.answers(), (gettext("Duty"), results.duty_line(selection.duty, units))])
    screen.bullets(gettext("See to"), said.see_to)


def _show_next(selection: Selection, units: Units) -> None:
    if others := selection.candidates[1 : 1 + NEXT_FEW]:
        screen.heading(gettext("Next best"))
        table = choosing.designs_table(others, units)
        screen.table(table if screen.fits(table, narrow=False) else [row[:-1] for row in table])


def _show_everything(selection: Selection, units: Units) -> None:
    held, best = selection.candidates, selection.candidates[0]
    title = N_("Parts that hold") if selection.verdict == PASS else N_("Parts that may hold")
    screen.heading(gettext(title))
    table, about = choosing.candidates_table(held, units), [choosing.about(result.part) for result in held]
    if not screen.fits(table):
        table = choosing.candidates_table(held, units, traits=False)
        about = [choosing.about_with_traits(result, units) for result in held]
    screen.table(table, under=about)
    screen.heading(filled("First choice: {part}", part=results.title(best)))
    screen.line(choosing.why_first(selection) or "", "  ")
    for text in (*results.requirements(best, units), *results.notes(best, units)):
        screen.line(text, "  - ")
    # Translators: the shaft of the first choice.
    screen.pairs(gettext("Its shaft"), results.machine_facts(best.as_designed(), units))


def _show_ways_out(selection: Selection, units: Units) -> None:
    ways = (choosing.way_text(way, units) for way in selection.ways_out)
    title = gettext("What would do better") if selection.candidates else gettext("What would hold")
    screen.bullets(gettext("On a smaller shaft") if selection.offers_smaller_shafts else title, ways)


def _show_misses(selection: Selection, units: Units, most: int | None) -> None:
    """In the short list, a reason that several parts share is given once."""
    said = [
        (results.units_of(miss), results.miss_text(miss, units, ways=not most))
        for miss in selection.rejected[:most]
    ]
    if most:
        said = [
            (parted_by_commas(name for name, _ in same).text(), why)
            for why, same in groupby(said, itemgetter(1))
        ]
    screen.pairs(gettext("Nearest misses"), said)


def _show_failure(selection: Selection, units: Units, everything: bool) -> None:
    screen.verdict(FAIL, gettext("Nothing fits."))
    screen.pairs("", [(gettext("Duty"), results.duty_line(selection.duty, units))])
    _show_ways_out(selection, units)
    _show_misses(selection, units, None if everything else NEAREST_FEW)
    screen.bullets(
        gettext("Notes"), (note.text(units) for note in (*selection.advice, *selection.duty.remarks))
    )
    screen.line(choosing.other_joints(), "\n", "")


def _show_selection(selection: Selection, units: Units, everything: bool) -> None:
    _show_design(selection, units)
    if everything:
        _show_everything(selection, units)
        _show_misses(selection, units, None)
    else:
        _show_next(selection, units)
    if everything or not selection.offers_smaller_shafts:
        _show_ways_out(selection, units)
    if about_shaft := [note.text(units) for note in selection.on_the_shaft]:
        screen.heading(gettext("The shaft"))
        screen.line(paragraph(about_shaft), "  ")
    if not everything:
        click.echo()
        words = N_("--all shows all {total}. `check`, `report` and `drawing` take a part and the same duty.")
        screen.line(filled(words, total=len(selection.candidates)))


@click.command("select")
@selection_options
@click.option("--all", "everything", is_flag=True, help="Show every part, with the bounds on its hub.")
@catalogue_option
@answer_options
def select_command(everything: bool, **options: Any) -> None:
    """Find the part that carries a duty, and the hub and shaft to make.

    A bare number is mm, Nm, kW, rpm, MPa or Celsius. A force needs its unit.
    """
    given = Given(options)
    selection = select(duty=given.duty(), prefer=options["prefer"], **given.filter_texts, **given.context)
    if given.json:
        screen.as_json(selection.to_dict())
    elif not selection.candidates:
        _show_failure(selection, given.units, everything)
    else:
        _show_selection(selection, given.units, everything)
    screen.finish(selection.verdict)
