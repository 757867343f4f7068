"""list, show and audit."""

import sys
from collections import Counter
from pathlib import Path
from typing import Any

import click

from hublock.api import browsing
from hublock.catalogue.audit import Finding, audit
from hublock.catalogue.index import built_in, find_part
from hublock.catalogue.part import Part
from hublock.checks.verdicts import FAIL, PASS
from hublock.cli import screen
from hublock.cli.options import PATH, Given, answer_options, catalogue_option, field_options, filter_options
from hublock.duty.fields import FIELDS
from hublock.errors import InputError
from hublock.language import N_, gettext, pgettext
from hublock.quantities.writing import clauses, filled, parted_by_commas, phrase, plural
from hublock.saving import check_output, replacing
from hublock.views import parts, records
from hublock.views.words import paragraph


def _export(found: list[Part], output: Path | None, given: Given) -> None:
    from hublock.lists.catalogues.columns import export
    from hublock.tables.writing import write_csv, write_csv_text, write_xlsx

    if output is None:
        write_csv_text(sys.stdout, export(found), "\n")
        return
    suffix = check_output(output, (".csv", ".xlsx"), given.catalogue_files)
    with replacing(output) as file:
        if suffix == ".csv":
            write_csv(file, export(found))
        else:
            write_xlsx(file, [export(found)])
    wrote = plural("Wrote {count} row to {file}.", "Wrote {count} rows to {file}.", len(found), file=output)
    screen.warn(wrote.text())


def _searched(text: str, among: list[Part], given: Given, quiet: bool) -> list[Part]:
    """The parts that a search finds. `quiet` keeps the reading of a name out of a program's answer."""
    from hublock.selection.replacement.searching import search
    from hublock.views import names

    hits = search(given.catalogue, text, given.units == "inch")
    if hits.name and quiet:
        screen.warn(names.sentences(hits.name, given.units))
    elif hits.name:
        screen.pairs(hits.name.text, names.facts(hits.name, given.units), gap=False)
        said = gettext(names.ONLY_THE_SEAT), gettext("`hublock replace` says how each differs.")
        screen.line(paragraph(said), "\n", "")
        click.echo()
    if given.duty().shaft:  # a shrink disc is then rated for that shaft
        wanted = {part.id for part in hits.parts}
        return [part for part in among if part.id in wanted]
    return list(filter(given.filters().admits, hits.parts))


@click.command("list")
@click.argument("search", nargs=-1)
@click.option("-o", "--output", type=PATH, help="Export to .csv or .xlsx, in the format of --catalogue.")
@click.option("--csv", "as_csv", is_flag=True, help="Print that export as CSV.")
@field_options([FIELDS["shaft"]])
@filter_options
@catalogue_option
@answer_options
def list_command(search: tuple[str, ...], output: Path | None, as_csv: bool, **options: Any) -> None:
    """List the catalogue.

    SEARCH narrows it to a shaft, a seat, a series, or the seat of any maker's part.
    """
    given = Given(options)
    found = list(browsing.parts(**given.duty_texts(), **given.filter_texts, **given.context))
    if search:
        found = _searched(" ".join(search), found, given, quiet=bool(output or as_csv or given.json))
    if output or as_csv:
        _export(found, output, given)
        if not (output and given.json):
            return
    if given.json:
        screen.as_json(records.PARTS.of(found))
    elif found:
        headings, *rows = parts.parts_table(found, given.units)
        for row, part in zip(rows, found, strict=True):
            row += [gettext(parts.STOCK[part.in_stock]), gettext("yes") * bool(part.errata)]
        screen.table([[*headings, gettext("Stock"), gettext("Errata")], *rows])
        words = N_("{number} listed. `hublock show PART` gives all that is known of one.")
        screen.line(filled(words, number=len(found)), "\n", "")
    else:
        screen.line(gettext("No part matches."))


@click.command("show")
@click.argument("part", nargs=-1, required=True)
@field_options([FIELDS["shaft"]])
@catalogue_option
@answer_options
def show_command(part: tuple[str, ...], **options: Any) -> None:
    """Show one part, with its source and errata."""
    given = Given(options)
    units, sizes = given.units, given.catalogue.sizes(" ".join(part))
    shaft = given.duty().shaft or sizes[0].shaft_mm
    found = find_part(given.catalogue, sizes[0].id, shaft)
    if not found.fits_shaft(shaft):
        raise InputError("shaft", filled("{part} does not take this shaft", part=found.id))
    if given.json:
        screen.as_json(records.shown(sizes, found))
        return
    screen.heading(parted_by_commas([found.id, parts.title(found)]).text(), gap=False)
    screen.line(gettext(found.rules.about))
    # Translators: technical data, not pictures.
    screen.pairs(gettext("Figures"), parts.part_facts(found, units))
    if len(sizes) > 1:
        screen.heading(gettext("Listed shafts"))
        screen.table(parts.parts_table(sizes, units))
    screen.pairs(gettext("Machining"), parts.machining_facts(found, units))
    screen.pairs(gettext("Accessories"), parts.accessory_facts(found, units))
    cells = [f"{key} {cell}" for key, cell in found.printed.items() if cell and key not in ("row", "page")]
    # Translators: the row of the maker's table, before any correction.
    screen.bullets(gettext("As printed"), [parted_by_commas(cells).text()] if cells else [])
    screen.bullets(gettext("Errata"), parts.errata_lines(found, units))
    # Translators: what a test of the catalogue's figures against each other has found.
    screen.bullets(gettext("Audit"), parts.audit_lines(found))


def _show_findings(title: str, findings: list[Finding], each: bool) -> None:
    """Print findings. Those with one reason in one table are told together, unless `each` is wanted."""
    groups: dict[tuple[str, str], list[Finding]] = {}
    for finding in findings:
        name = finding.part.id if each else finding.part.rules.key
        groups.setdefault((name, finding.reason), []).append(finding)
    lines = []
    for (name, reason), group in groups.items():
        first, *others = dict.fromkeys(finding.part.id for finding in group)
        if others:
            words = N_("{number} parts, such as {part}: {finding}")
            found = phrase(words, number=1 + len(others), part=first, finding=gettext(group[0].message))
        else:
            found = clauses(dict.fromkeys(gettext(finding.message) for finding in group))
        said = paragraph([parts.sentence(filled("{clauses}.", clauses=found)), gettext(reason)])
        lines.append((name if others else first, said))
    screen.pairs(title, lines)


def _finding_record(finding: Finding) -> dict[str, Any]:
    return finding._asdict() | {
        "part": finding.part.id,
        "shaft_mm": finding.part.shaft_mm,
        "message": gettext(finding.message),
        "reason": gettext(finding.reason),
    }


def _audit_files(files: list[Path]) -> tuple[int, list[Finding], list[str]]:
    """The count of the files' rows, the findings on them, and the errors of those that cannot be read."""
    from hublock.lists.catalogues.reading import read_catalogue
    from hublock.tables.files import read_source

    found = [read_catalogue(read_source(file), built_in()) for file in files]
    screen.warn(*(gettext(remark) for own in found for remark in own.remarks))
    errors = [gettext(error) for own in found for error in own.errors]
    rows = sum(len(own.parts) for own in found) + len(errors)
    return rows, [finding for own in found for finding in own.findings], errors


@click.command("audit")
@click.argument("file", type=PATH, required=False)
@click.option("--all", "everything", is_flag=True, help="Name every part, not one for each kind of finding.")
@catalogue_option
@answer_options
def audit_command(file: Path | None, everything: bool, **options: Any) -> None:
    """Test each catalogue row against the witnesses.

    The built-in catalogue, or your own FILE.
    """
    given = Given(options)
    files = [*filter(None, [file]), *given.catalogue_files]
    rows, findings, errors = (
        _audit_files(files) if files else (len(built_in().parts), audit(built_in().parts), [])
    )
    counts = Counter(finding.status for finding in findings)
    verdict = FAIL if counts["open"] or errors else PASS
    if given.json:
        screen.as_json({"rows": rows, "findings": list(map(_finding_record, findings)), "errors": errors})
        screen.finish(verdict)
    titles = {
        "corrected": gettext("Corrected by an erratum"),
        "known": gettext("Known, and left standing"),
        "open": pgettext("findings that are not settled", "Open"),
    }
    for status, title in titles.items():
        of_status = [finding for finding in findings if finding.status == status]
        _show_findings(title, of_status, everything or status == "open")
    screen.bullets(gettext("Rows that cannot be read"), errors)
    click.echo()
    words = N_("Findings: {corrected} corrected, {known} known, {open} open.")
    found = filled(words, **{status: counts[status] for status in titles})
    screen.verdict(verdict, paragraph([plural("{count} row.", "{count} rows.", rows).text(), found]))
    screen.finish(verdict)
