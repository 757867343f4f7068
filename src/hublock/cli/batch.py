"""batch: a whole drive list."""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import click

from hublock.api.lists import batch
from hublock.catalogue.part import counted
from hublock.cli import screen
from hublock.cli.options import PATH, Given, answer_options, catalogue_option, selection_options
from hublock.errors import InputError
from hublock.language import N_, gettext
from hublock.lists.drives.outcome import ERROR, WORST_FIRST, Outcome, worst
from hublock.lists.drives.running import DriveList
from hublock.lists.results import outputs
from hublock.lists.results.columns import reason
from hublock.quantities.writing import filled
from hublock.saving import check_output, file_stem, interruptible, make_folder, replacing
from hublock.tables.writing import write_csv, write_csv_text, write_xlsx
from hublock.views import results, spares
from hublock.views.design import hub_size
from hublock.views.words import verdict_text

LONG_LIST = 500  # rows, from which a progress bar is drawn
SHOWN = 40  # rows, where a file has them all


class Summary:
    """What the terminal shows of a run."""

    def __init__(self, drives: DriveList, most: int) -> None:
        self.units, self.most = drives.units, most
        self.counts: Counter[str] = Counter()
        headings = N_("Row"), N_("Tag"), N_("Verdict"), N_("Part"), N_("Margin"), N_("Hub"), N_("Runner-up")
        self.rows = [list(map(gettext, headings))]
        self.reasons: list[tuple[str, str]] = []

    def _row(self, outcome: Outcome) -> list[str]:
        chosen, second = outcome.chosen, outcome.runner_up
        part = margin = hub = ""
        if outcome.unchecked:
            part = spares.part_text(outcome.unchecked)
        elif chosen:
            part = results.units_of(chosen)
            if outcome.replacement:
                part = filled("{part} (replacement)", part=part)
            margin = results.margin_text(chosen)
            hub = hub_size(chosen.design.judged if chosen.design else chosen, self.units)
        runner_up = counted(second.part, second.count) if second else ""
        verdict = verdict_text(outcome.verdict)
        return [str(outcome.row.number), outcome.tag[:24], verdict, part, margin, hub, runner_up]

    def watch(self, outcomes: Iterable[Outcome]) -> Iterator[Outcome]:
        for outcome in outcomes:
            self.counts[outcome.verdict] += 1
            if len(self.rows) <= self.most:
                self.rows.append(self._row(outcome))
            if len(self.reasons) < self.most and (why := reason(outcome, self.units)):
                self.reasons.append((f"{outcome.row.number} {outcome.tag[:24]}", why))
            yield outcome

    def show(self) -> None:
        total = self.counts.total()
        if total > self.most:
            screen.heading(filled("Drives (the first {shown} of {total})", shown=self.most, total=total))
        else:
            screen.heading(gettext("Drives"))
        screen.table(self.rows)
        title = N_("To look at (the first few)") if len(self.reasons) == self.most else N_("To look at")
        screen.pairs(gettext(title), self.reasons)
        click.echo()
        # Translators: how many rows have each verdict.
        words = N_("{pass} pass, {consult} consult, {fail} fail, {error} error.")
        screen.verdict(worst(self.counts), filled(words, **{word: self.counts[word] for word in WORST_FIRST}))


class Reports:
    """A PDF for each row. One that cannot be written is named afterwards, and the others go on."""

    def __init__(self, folder: Path, project: str, drives: DriveList) -> None:
        make_folder(folder, "reports")
        self.folder, self.project, self.units = folder, project, drives.units
        self.digits = len(str(max(row.number for row in drives.table.rows)))
        self.warning = ""  # the first that any report has
        self.errors: list[str] = []

    def write(self, outcomes: Iterable[Outcome]) -> Iterator[Outcome]:
        """Write each row's report as it goes by; where nothing fits, that of the nearest miss."""
        from hublock.documents.report import LONGEST_TEXT, report

        for outcome in outcomes:
            if outcome.result:
                result, tag = outcome.result.with_advice(), outcome.tag[:LONGEST_TEXT]
                pdf = report(result, self.units, self.project, tag, remarks=outcome.remarks)
                name = file_stem(tag) or file_stem(result.part.id)
                self._save(f"{outcome.row.number:0{self.digits}}-{name}.pdf", pdf.data)
                if pdf.warning and not self.warning:
                    self.warning = filled("Warning: {warning}", warning=pdf.warning)
            yield outcome

    def _save(self, name: str, data: bytes) -> None:
        try:
            with replacing(self.folder / name) as file:
                file.write(data)
        except InputError as error:
            self.errors.append(screen.error_text(error.cause, "--reports"))

    def show(self) -> None:
        words = N_("Wrote a report to {folder} for each row that has a part.")
        if self.errors:
            words = N_(
                "Wrote a report to {folder} for each row that has a part, "
                "except {failed} that could not be written."
            )
        screen.line(filled(words, folder=self.folder, failed=len(self.errors)))


def _column_choices(given: Iterable[str]) -> dict[str, str]:
    """The choices of --column, by heading. A heading may hold an equals sign itself.

    >>> _column_choices(["i=n1/n2 = ratio", "Load=torque kNm"])
    {'i=n1/n2': 'ratio', 'Load': 'torque kNm'}
    """
    choices: dict[str, str] = {}
    for text in given:
        heading, _, choice = (piece.strip() for piece in text.rpartition("="))
        if not heading or not choice:
            # Translators: 'ignore' is typed, and stays English.
            words = N_("cannot use '{text}': write it as Heading=field, or Heading=ignore")
            raise InputError("column", filled(words, text=text))
        if choices.setdefault(heading, choice) != choice:
            raise InputError("column", filled("'{heading}' is given more than once", heading=heading))
    return choices


def _show_reading(drives: DriveList, as_json: bool) -> None:
    if as_json:
        for column in filter(drives.is_unread, drives.table.columns):
            screen.warn(
                filled("Column {label}: {reading}.", label=column.label, reading=drives.read_as(column))
            )
        return
    for remark in drives.remarks():
        screen.line(remark)
    screen.pairs(gettext("Columns"), drives.columns_read())


def _run(drives: DriveList, output: Path | None, reports: Reports | None, as_json: bool) -> Summary:
    summary = Summary(drives, SHOWN if output else sys.maxsize)
    outcomes = reports.write(drives.outcomes()) if reports else drives.outcomes()
    total = len(drives.table.rows)
    slow = reports is not None or total >= LONG_LIST
    rows_on_screen = as_json and not output and sys.stdout.isatty()
    hidden = not slow or rows_on_screen or not sys.stderr.isatty()
    label = gettext("Drives")
    with click.progressbar(summary.watch(outcomes), total, label, hidden=hidden, file=sys.stderr) as bar:
        if output:
            with replacing(output) as draft:
                outputs.write_results(draft, output.suffix.lower(), drives, bar)
        elif as_json:
            sys.stdout.writelines(outputs.json_pieces(drives, bar))
        else:
            for _ in bar:
                pass
    if output and as_json:  # a second run, rather than hold every result
        sys.stdout.writelines(outputs.json_pieces(drives, drives.outcomes()))
    return summary


def _write_template(path: Path | None, given: Given) -> None:
    sheets = outputs.template(given.units)
    if path is None:
        write_csv_text(sys.stdout, sheets[0], "\n")
        return
    suffix = check_output(path, (".xlsx", ".csv"))
    if path.exists():
        words = N_("'{path}' is there already, and a template never takes a file's place")
        raise InputError("output", filled(words, path=path))
    with replacing(path) as file:
        if suffix == ".csv":
            write_csv(file, sheets[0])
        else:
            write_xlsx(file, sheets)
    screen.line(filled("Wrote {file}. Put your drives in place of the two examples.", file=path))


@click.command("batch")
@click.argument("file", type=PATH, required=False)
@click.option("-o", "--output", type=PATH, help="The results, as .xlsx, .csv or .json.")
@click.option("--reports", type=PATH, metavar="DIR", help="Write a PDF report for each row into this folder.")
@click.option("--project", default="", help="The project's name, for those reports.")
@click.option("--template", is_flag=True, help="Write an empty drive list to fill in.")
@click.option("--sheet", help="The sheet to read, where a workbook has several lists.")
@click.option(
    "--decimal", type=click.Choice(["point", "comma"]), help="The file's decimal mark, if it does not show."
)
@click.option("--encoding", help="A text file's encoding, such as cp1250, if it is misread.")
@click.option(
    "--column",
    multiple=True,
    metavar="HEADING=FIELD",
    help='What a column holds, as in "Load=torque kNm" or "Price=ignore". Give it once for each column.',
)
@selection_options
@catalogue_option
@answer_options
def batch_command(file: Path | None, output: Path | None, reports: Path | None, **options: Any) -> None:
    """Run a whole drive list.

    FILE is CSV, TSV, xlsx, xls or ods. The duty options are defaults for its empty cells.
    The exit status is that of the worst row.
    """
    given = Given(options)
    if options["template"]:
        _write_template(output or file, given)
        return
    if file is None:
        cause = gettext("name a drive list, or ask for an empty one with --template -o drives.xlsx")
        raise InputError("file", cause)
    if output:
        check_output(output, outputs.FORMATS, [file, *given.catalogue_files])
    reading = {name: options[name] for name in ("sheet", "decimal", "encoding", "prefer")}
    keywords = reading | given.duty_texts() | given.filter_texts | given.context
    drives = batch(file, columns=_column_choices(options["column"]), **keywords).drives
    pdfs = Reports(reports, options["project"], drives) if reports else None
    _show_reading(drives, given.json)
    with interruptible():
        summary = _run(drives, output, pdfs, given.json)
    if pdfs:
        screen.warn(*filter(None, [pdfs.warning, *pdfs.errors]))
    if not given.json:
        summary.show()
        if pdfs:
            pdfs.show()
        screen.line(
            filled("Wrote {file}, with each row's requirements.", file=output)
            if output
            else gettext("Add -o results.xlsx for a workbook, with each row's requirements.")
        )
    screen.finish(ERROR if pdfs and pdfs.errors else worst(summary.counts))
