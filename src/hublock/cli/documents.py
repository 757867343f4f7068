"""drawing, report, fitting and stress. Each loads its heavy library only when it runs."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NoReturn

import click

from hublock.api import hubs
from hublock.api.documents import DRAWINGS, Document, drawing, fitting, report
from hublock.checks.verdicts import PASS
from hublock.cli import screen
from hublock.cli.options import (
    PATH,
    Given,
    all_of,
    design_option,
    field_options,
    languages_asked,
    part_options,
)
from hublock.fem.shape import SHAPE_FIELDS
from hublock.language import gettext, pgettext, speaking
from hublock.quantities.writing import filled
from hublock.saving import check_output, replacing
from hublock.views import results
from hublock.views.words import member_title, paragraph, translation_notice

if TYPE_CHECKING:
    from hublock.documents.fitting import Procedure

title_options = all_of(
    click.option("--project", default="", help="The project's name, for the title."),
    click.option("--tag", default="", help="The drive's tag, for the title."),
)


def _finish(document: Document, output: Path, given: Given, record: dict[str, Any]) -> NoReturn:
    result, verdict = document.result, document.verdict
    document.save(output)
    if document.warning:
        screen.warn(filled("Warning: {warning}", warning=document.warning))
    if given.json:
        screen.as_json(record | {"file": str(output)} | ({} if verdict else {"verdict": None}))
    else:
        screen.line(filled("Wrote {file}.", file=output))
        notes = [note.text(given.units) for note in (*result.unused, *result.warnings)]
        for text in results.reasons(result, given.units) + notes:
            screen.line(text, "  - ")
        if verdict:
            screen.verdict(verdict, results.verdict_line(result))
    screen.finish(verdict or PASS)


@click.command("drawing")
@click.option("-o", "--output", type=PATH, required=True, help="The drawing, as .svg, .dxf or .step.")
@part_options
def drawing_command(part: str, output: Path, **options: Any) -> None:
    """Draw shaft, part and hub, in section or as solids.

    What is not given is drawn as in the design. STEP needs: pip install 'hublock[cad]'
    """
    given = Given(options)
    kind = DRAWINGS[check_output(output, DRAWINGS, given.catalogue_files)]
    document = drawing(part, format=kind, duty=given.duty(), **given.context)
    _finish(document, output, given, document.result.to_dict())


@click.command("report")
@click.option("-o", "--output", type=PATH, required=True, help="The report, as .pdf.")
@title_options
@click.option("--stress", is_flag=True, help="Include the finite-element check of the hub.")
@click.option("--alternatives", is_flag=True, help="Add a page with a key and a press fit beside it.")
@field_options(SHAPE_FIELDS)
@part_options
@design_option
def report_command(part: str, output: Path, project: str, tag: str, stress: bool, **options: Any) -> None:
    """Write the calculation to sign.

    Its first page is the design. With --design, the calculation behind is of that design too.
    """
    given = Given(options)
    check_output(output, (".pdf",), given.catalogue_files)
    keywords = given.texts(SHAPE_FIELDS) | given.context
    document = report(
        part,
        project=project,
        tag=tag,
        stress=stress,
        alternatives=options["alternatives"],
        design=options["as_designed"],
        duty=given.duty(),
        **keywords,
    )
    solved = document.stress.to_dict() if document.stress else None
    _finish(document, output, given, document.result.to_dict() | {"stress": solved})


def _show_procedure(steps: "Procedure", names: list[str]) -> None:
    from hublock.documents.screw_pictures import screws_text

    # Translators: the title of the instructions for fitting this part.
    screen.heading(filled("Fitting {part}", part=results.title(steps.result)), gap=False)
    for name in filter(None, names):
        screen.line(name)
    screen.bullets(gettext("Take care"), steps.warnings)
    screen.pairs(pgettext("dimensions", "Sizes"), steps.facts)
    screen.bullets(gettext("Conditions"), steps.conditions)
    screen.bullets(pgettext("step of fitting", "Prepare"), steps.prepare)
    screen.bullets(pgettext("step of fitting", "Tighten"), steps.tighten)
    if steps.stages:
        click.echo()
        screen.table(steps.stages_table(), units_above=False)
    if len(steps.order) > 1:
        click.echo("\n" + "\n".join(f"    {row}".rstrip() for row in screws_text(steps.numbers)))
    for title, lines in steps.afterwards:
        screen.bullets(title, lines)
    if notice := translation_notice():
        screen.line(notice, "\n", "")


def _show_procedures(procedures: Sequence["Procedure"], names: list[str]) -> None:
    """The sheet in each language. None is shown unless the console can show all."""
    for steps in procedures:
        with speaking(steps.language):
            screen.require_letters()
    for index, steps in enumerate(procedures):
        if index:
            click.echo()
        with speaking(steps.language):
            _show_procedure(steps, names)


@click.command("fitting")
@click.option("-o", "--output", type=PATH, help="Write the sheet as .pdf, instead of showing it.")
@title_options
@part_options
@design_option
def fitting_command(part: str, output: Path | None, project: str, tag: str, **options: Any) -> None:
    """Give the fitter's sheet.

    Give the options of the calculation: --tightening, --count, --hub-width and so on.
    """
    given = Given(options)
    if output:
        check_output(output, (".pdf",), given.catalogue_files)
    keywords: dict[str, Any] = given.context | {"lang": languages_asked()}
    sheet = fitting(
        part, project=project, tag=tag, design=options["as_designed"], duty=given.duty(), **keywords
    )
    if output:
        _finish(sheet.pdf(), output, given, sheet.to_dict())
    if given.json:
        screen.as_json(sheet.to_dict())
    else:
        _show_procedures(sheet.procedures, [project, tag])
    screen.finish(sheet.verdict or PASS)


@click.command("stress")
@click.option("-o", "--output", type=PATH, help="The stress, the yielded zone and the curve, as .svg.")
@field_options(SHAPE_FIELDS)
@part_options
@design_option
def stress_command(part: str, output: Path | None, **options: Any) -> None:
    """Solve the hub by finite elements.

    It finds the pressure at which the hub yields through, and what the bore keeps after release.
    Give --hub-od and --hub-width, or --design. With --shaft-bore, the shaft is solved too. No load is needed.
    """
    given = Given(options)
    if output:
        check_output(output, (".svg",), given.catalogue_files)
    solved = hubs.stress(
        part, design=options["as_designed"], duty=given.duty(), **given.texts(SHAPE_FIELDS), **given.context
    )
    if output:
        with replacing(output) as file:
            file.write(solved.svg().encode())
    if given.json:
        screen.as_json(solved.to_dict())
        screen.finish(solved.verdict)
    from hublock.views.stress import left_out, member_facts

    units, result, analysis = given.units, solved.result, solved.analysis
    screen.heading(filled("{part}, by finite elements", part=results.title(result)), gap=False)
    screen.pairs(gettext("Given"), results.given_facts(result.duty, units))
    for member in analysis.members:
        screen.pairs(member_title(member.name), member_facts(member, units))
    screen.bullets(gettext("Notes"), (remark.text(units) for remark in analysis.remarks))
    screen.bullets(gettext("What the model leaves out"), left_out())
    click.echo()
    if output:
        screen.line(filled("Wrote {file}.", file=output))
    screen.verdict(analysis.verdict, paragraph(finding.text(units) for finding in analysis.findings))
    screen.finish(analysis.verdict)
