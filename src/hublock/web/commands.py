"""What a site cannot make itself, and the command that makes it from the same part and duty."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from hublock.catalogue.index import Catalogue
from hublock.duty.fields import FIELDS
from hublock.errors import InputError
from hublock.language import ENGLISH, N_, gettext, spoken
from hublock.quantities.writing import filled
from hublock.saving import file_stem
from hublock.views.words import paragraph
from hublock.web.query import DOUBT, FORM_FIELDS, Query


class Output(NamedTuple):
    name: str  # as an error calls it
    command: tuple[str, ...]
    file: str
    solved: bool = False  # by finite elements, so it takes the hub's shape, and the design only if asked


DXF = Output("DXF", ("drawing",), "drawing.dxf")
STEP = Output("STEP", ("drawing",), "drawing.step")
STRESS = Output("stress", ("stress",), "stress.svg", solved=True)
STRESS_REPORT = Output("stress", ("report", "--stress"), "report.pdf", solved=True)
DRAWINGS = {output.file: output for output in (DXF, STEP)}
SERVE = "hublock serve"
NOT_HERE = N_("This cannot be done here. Where hublock is installed, run: {command}")
WITHOUT_DOUBT = N_("The command knows nothing of the doubt, so settle that first.")


def quoted(word: str) -> str:
    """A word as the shells of Windows, macOS and Linux all take it.

    They share no way to quote some signs. An inch mark is spelt out, and hublock refuses the ? of any other.

    >>> print(*map(quoted, ["C45+QT", "7,5 kW", '1-7/16"', "$x"]))
    C45+QT "7,5 kW" "1-7/16 in" "?x"
    """
    word = re.sub(r"[$`\\!\x00-\x1f]|%(?=\w)", "?", re.sub(r'["“”„]', " in", word))
    return word if re.fullmatch(r"[\w./+-]+", word) else f'"{word}"'


def _options(output: Output, query: Query) -> Iterator[str]:
    for name, field in (FORM_FIELDS if output.solved else FIELDS).items():
        if field.kind == "flag":
            yield from [field.option] * query.ticked(name)
        elif text := query.get(name):
            yield from (field.option, text)
    if output.solved and query.ticked("design"):
        yield "--design"
    if query.units == "inch":
        yield from ("--units", "inch")
    if spoken() is not ENGLISH:
        yield from ("--lang", spoken().code)


class Lacking(NamedTuple):
    """The outputs that a site lacks. A server lacks none."""

    outputs: tuple[Output, ...] = ()
    catalogue_files: tuple[str, ...] = ()  # the names of those that were built into the site

    def command(self, output: Output, catalogue: Catalogue, query: Query) -> str:
        part = catalogue.sizes(query.get("part"))[0]
        words = ["hublock", *output.command, part.id, *_options(output, query)]
        for file in () if part.table else self.catalogue_files:
            words += ["--catalogue", file]
        return " ".join(map(quoted, [*words, "-o", f"{file_stem(part.id)}-{output.file}"]))

    def refuse(self, output: Output, catalogue: Catalogue, query: Query) -> None:
        """Raise an error that names the command, if this output is lacking."""
        if output in self.outputs:
            cause = filled(NOT_HERE, command=self.command(output, catalogue, query))
            caution = gettext(WITHOUT_DOUBT) if query.get(DOUBT.name) else ""
            raise InputError(output.name, paragraph([caution, cause]))
