"""check and hub: the commands that show their working."""

from typing import Any

import click

from hublock.api import check
from hublock.checks import any_hub
from hublock.checks.verdicts import PASS
from hublock.cli import screen
from hublock.cli.options import Given, answer_options, design_option, field_options, part_options
from hublock.language import gettext
from hublock.quantities.notation import as_text, symbol_text
from hublock.quantities.writing import Units, clauses, filled, show
from hublock.selection.result import Result
from hublock.views import design, parts, results, working
from hublock.views.unchecked import not_checked
from hublock.views.words import basis_text, paragraph
from hublock.views.working import Chapter, Line, Working


def _show_line(line: Line) -> None:
    step = line.step
    if line.note:
        screen.line(line.note, "  ")
    screen.line(f"{step.title} [{basis_text(step.formula.basis)}]", f"  {line.number + '.':<4}")
    figures = f" = {as_text(step.formula.expression, line.figures)}" if line.figures else ""
    screen.line(f"{step.in_symbols()}{figures} {line.relation} {line.answer}", " " * 8, " " * 10)


def _show_section(heading: str, section: Chapter) -> None:
    screen.heading(heading)
    screen.line(paragraph([section.conclusion.answer, section.conclusion.text]), "  ")
    for line in section.lines:
        _show_line(line)
    if section.note:
        screen.line(section.note, "  ")


def show_working(worked: Working) -> None:
    for section in worked.sections:
        _show_section(filled("{label}: {value}", label=gettext("Working"), value=section.heading), section)
    if worked.appendix:
        _show_section(worked.appendix.heading, worked.appendix)
    screen.heading(gettext("Symbols"))
    meanings = [f"{symbol_text(symbol)} {meaning}" for symbol, meaning in worked.symbols]
    screen.line(clauses(meanings).text() if meanings else "", "  ")


def _show_design(result: Result, units: Units) -> None:
    """Objections and assumptions are left to the end, where they stand in full."""
    said, designed = design.summary(result, units), result.as_designed()
    screen.pairs("", said._replace(assumed="", sure=said.sure if said.verdict == PASS else "").answers())
    if designed is not result:
        note = gettext("What follows gives bounds for all that you left open. --design checks this design.")
        screen.line(note, "  ")


def _show_result(result: Result, units: Units) -> None:
    screen.heading(results.title(result), gap=False)
    _show_design(result, units)
    screen.pairs(gettext("Duty"), results.duty_facts(result.duty, units))
    show_working(working.of_result(result, units))
    screen.pairs(gettext("Machining"), parts.machining_facts(result.part, units))
    if len(result.parts_list) > 1:
        screen.pairs(gettext("Parts list"), results.parts_list(result))
    screen.bullets(gettext("Errata"), parts.errata_lines(result.part, units))
    screen.bullets(gettext("Not checked"), not_checked(result))
    screen.pairs(gettext("Result"), results.result_facts(result, units))
    screen.heading(gettext("Checks"))
    screen.table(results.checks_table(result.checks, units))
    for title, lines in results.note_sections(result, units):
        screen.bullets(title, lines)
    click.echo()
    screen.verdict(result.verdict, results.verdict_line(result))


@click.command("check")
@part_options
@design_option
def check_command(part: str, as_designed: bool, **options: Any) -> None:
    """Check one part, and show the working."""
    given = Given(options)
    result = check(part, duty=given.duty(), design=as_designed, **given.context)
    if given.json:
        screen.as_json(result.to_dict())
    else:
        _show_result(result, given.units)
    screen.finish(result.verdict)


@click.command("hub")
@field_options((*any_hub.PART_FIELDS, *any_hub.DUTY_FIELDS))
@answer_options
def hub_command(**options: Any) -> None:
    """Find the smallest hub for any maker's part."""
    from hublock.api.hubs import hub

    given = Given(options)
    units = given.units
    found = hub(**given.texts(any_hub.PART_FIELDS), **given.duty_texts(), units=units)
    if given.json:
        screen.as_json(found.to_dict())
        screen.finish(found.verdict)
    answer = found.found
    stated = [field for field in any_hub.PART_FIELDS if field.name in found.figures]
    facts = [(gettext(field.label), show(found.figures[field.name], field.kind, units)) for field in stated]
    screen.pairs(gettext("Given"), facts + results.given_facts(answer.duty, units), gap=False)
    show_working(working.of_hub(answer, units))
    if answer.checks:
        screen.heading(gettext("Checks"))
        screen.table(results.checks_table(answer.checks, units))
    screen.bullets(gettext("Notes"), results.hub_notes(answer, units))
    click.echo()
    screen.verdict(answer.verdict, found.summary)
    screen.finish(answer.verdict)
