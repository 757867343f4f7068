"""materials: those for hub and shaft, with their strengths."""

from itertools import groupby
from typing import Any

import click

from hublock.cli import screen
from hublock.cli.options import Given, answer_options
from hublock.language import N_, gettext
from hublock.quantities.fields import read_word
from hublock.quantities.writing import Units, phrase
from hublock.standards.grades import find_grade
from hublock.standards.materials import Material, listed_grades, materials
from hublock.views import materials as views

SECTION = 50.0  # mm, for which the list gives the strengths


def _show_all(units: Units) -> None:
    words = N_("The least strengths for a section of {section:length}, or the thickest listed.")
    screen.line(phrase(words, section=SECTION).text(units))
    for family, members in groupby(materials().values(), lambda material: material.family.name):
        screen.heading(views.family_title(family))
        screen.table(views.overview(members, SECTION, units))
    click.echo()
    note = gettext("Not a guaranteed minimum. `hublock materials NAME` gives other names, and every section.")
    screen.line(f"* {note}")


def _show_material(material: Material, units: Units) -> None:
    if material.taken_as:
        screen.line(views.taken_as(material))
    for grade in listed_grades(material):
        screen.pairs(grade.name, views.facts(grade), gap=bool(material.taken_as))
        screen.heading(gettext("Least strengths"))
        screen.table(views.by_section(grade, units))


@click.command("materials")
@click.argument("name", nargs=-1, metavar="[NAME]")
@answer_options
def materials_command(name: tuple[str, ...], **options: Any) -> None:
    """List the materials for hub and shaft, or show one."""
    given = Given(options)
    found = [find_grade("material", read_word("material", " ".join(name)))] if name else []
    if given.json:
        screen.as_json(views.MATERIALS.of(listed_grades(found[0]) if found else materials().values()))
    elif found:
        _show_material(found[0], given.units)
    else:
        _show_all(given.units)
