"""series: the makers' designs, compared and explained."""

import shlex
from typing import Any

import click

from hublock.catalogue.guide import Summary, about_kind, by_kind, parts_of, summaries
from hublock.cli import screen
from hublock.cli.options import Given, answer_options, catalogue_option, filter_options
from hublock.language import N_, gettext, pgettext
from hublock.quantities.writing import Units, filled
from hublock.views import series
from hublock.views.words import kind_text, paragraph


def _about_kind(kind: str) -> str:
    english = about_kind(kind)
    return gettext(english)


def _show_table(found: list[Summary], units: Units) -> None:
    """Print every kind under the same columns. The words come last, where they can wrap."""
    table = series.series_table(found, units)
    columns = [screen.padded(column) for column in zip(*(row[:-1] for row in table), strict=True)]
    headings, unit_names, *rows = [
        ("  ".join(cells), row[-1]) for row, *cells in zip(table, *columns, strict=True)
    ]
    lines = dict(zip((summary.anchor for summary in found), rows, strict=True))
    for index, (kind, members) in enumerate(by_kind(found).items()):
        screen.heading(series.kind_title(kind), gap=index > 0)
        screen.line(_about_kind(kind))
        click.echo()
        for figures, words in headings, unit_names, *(lines[summary.anchor] for summary in members):
            screen.line(words, f"{figures}  ")
    screen.line(gettext("`hublock series NAME` tells what one suits, and what to beware of."), "\n", "")


def _show_entry(summary: Summary, given: Given, gap: bool) -> None:
    rules = summary.rules
    screen.heading(filled("{series} {kind}", series=rules.key, kind=kind_text(rules.kind)), gap)
    about = filled("{clauses}.", clauses=series.about(summary))
    screen.line(paragraph([about, _about_kind(rules.kind)]))
    sizes = pgettext("how many a series has", "Sizes"), str(summary.size_count)
    screen.pairs(gettext("Figures"), [*series.facts(summary, given.units), sizes])
    # Translators: a heading over the uses that a series is suited to.
    screen.bullets(gettext("Suits"), series.suits(summary))
    screen.bullets(gettext("Beware"), series.cautions(summary))
    files = [word for file in given.catalogue_files for word in ("--catalogue", str(file))]
    only = shlex.join(["--maker", rules.maker, "--series", rules.name, *files])
    words = N_("`hublock list {options}` lists its parts. `select` takes the same options.")
    screen.line(filled(words, options=only), "\n", "")


@click.command("series")
@click.argument("name", nargs=-1, metavar="[NAME]")
@filter_options
@catalogue_option
@answer_options
def series_command(name: tuple[str, ...], **options: Any) -> None:
    """Compare the series, or explain one.

    NAME is a series, with its maker or without, such as DE or NSPT D.
    """
    given = Given(options)
    parts = parts_of(given.catalogue, " ".join(name)) if name else given.catalogue.parts
    found = summaries(filter(given.filters().admits, parts))
    if given.json:
        screen.as_json(series.ALL_SERIES.of(found))
    elif not found:
        screen.line(gettext("No series matches."))
    elif name:
        for index, summary in enumerate(found):
            _show_entry(summary, given, gap=index > 0)
    else:
        _show_table(found, given.units)
