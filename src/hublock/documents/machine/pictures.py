"""A machine's pictures with their captions, for the page and the report."""

from collections.abc import Mapping
from typing import NamedTuple

from hublock.documents.machine.curves import deflection_chart, moment_chart
from hublock.documents.machine.end_view import end_view
from hublock.documents.machine.side_view import side_view
from hublock.documents.machine.subject import subject_of
from hublock.language import N_, gettext
from hublock.quantities.writing import Units
from hublock.selection.result import Result
from hublock.views.shaft_line import shaft_line
from hublock.views.words import paragraph

_KEY = N_(
    "Each view is to scale, but for the rim's width and the shaft's ends. What is dashed is not given. "
    "Figures in blue italics are worked out, the others given. Loads are in running."
)
_MARKS = N_("Triangles are bearings, and dotted lines hubs.")


class Sketch(NamedTuple):
    name: str
    side: str
    end: str
    key: str


class Curves(NamedTuple):
    charts: list[str]
    notes: str


def sketch_of(machine: str, values: Mapping[str, object], result: Result | None, units: Units) -> Sketch:
    """`values` are those of the duty that are known so far. The loads come from the result."""
    subject = subject_of(machine, values, result, units)
    return Sketch(subject.name, side_view(subject), end_view(subject), gettext(_KEY))


def curves_of(result: Result, units: Units) -> Curves | None:
    line = shaft_line(result)
    if line is None:
        return None
    charts = [moment_chart(line, units), deflection_chart(line, units)]
    return Curves(charts, paragraph([*(note.text(units) for note in line.notes), gettext(_MARKS)]))
