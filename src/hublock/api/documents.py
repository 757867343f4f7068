"""drawing, report and fitting. Each returns its document, and writes it too if given an `output`."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal, Unpack

from hublock.api import hubs, notebook
from hublock.api.answer import Answer
from hublock.api.arguments import Arguments, takes_lang
from hublock.api.keywords import DutyKeywords, File, StressKeywords
from hublock.api.selecting import result_of
from hublock.duty.duty import Duty
from hublock.errors import InputError
from hublock.fem.shape import Shape, read_shape
from hublock.language import Language, gettext, in_own_language, pgettext, speaking
from hublock.language_choice import read_languages
from hublock.quantities.writing import Units, either, filled
from hublock.saving import check_output, replacing
from hublock.selection.result import Result
from hublock.views import results
from hublock.views.record import Json

if TYPE_CHECKING:
    from hublock.documents.fitting import Procedure

Format = Literal["svg", "dxf", "step"]
DRAWINGS: dict[str, Format] = {".svg": "svg", ".dxf": "dxf", ".step": "step", ".stp": "step"}


@dataclass(frozen=True, repr=False)
class Document:
    data: bytes
    suffixes: tuple[str, ...]  # that its file may have
    result: Result
    warning: str = ""  # of letters that no font has
    stress: hubs.Stress | None = None

    @property
    def verdict(self) -> str | None:
        """The result's verdict. With no load there is none, unless the arrangement itself fails."""
        return results.judged(self.result)

    @property
    def language(self) -> Language:
        return self.result.language

    @in_own_language
    def save(self, output: File) -> None:
        """Write the file. An earlier one is replaced only once the new one is whole."""
        check_output(Path(output), self.suffixes)
        with replacing(Path(output)) as file:
            file.write(self.data)

    def __repr__(self) -> str:
        part = results.units_of(self.result)
        return f"<Document: {self.suffixes[0]} of {part}; {self.verdict or 'no load'}>"

    def _repr_svg_(self) -> str | None:
        return self.data.decode() if self.suffixes == (".svg",) else None


def _output_suffix(output: File | None, suffixes: Iterable[str], arguments: Arguments) -> str | None:
    """The output's suffix, once it is known that it can be written."""
    return None if output is None else check_output(Path(output), suffixes, arguments.files)


def _saved(document: Document, output: File | None) -> Document:
    if output is not None:
        document.save(output)
    return document


@takes_lang
def drawing(
    part: str,
    output: File | None = None,
    *,
    format: Format | None = None,
    duty: Duty | None = None,
    **keywords: Unpack[DutyKeywords],
) -> Document:
    """A section, or solids, of the part's design.

    The format goes by the output's name, or else is SVG. No load is needed.
    """
    arguments = Arguments(keywords)
    suffix = _output_suffix(output, DRAWINGS, arguments) or ".svg"
    suffix = f".{format}" if format else suffix
    if suffix not in DRAWINGS:
        raise InputError("format", filled("must be {choices}", choices=either(["svg", "dxf", "step"])))
    given, units = result_of(part, arguments, duty), arguments.units
    result = given.as_designed()
    from hublock.documents.drawing.sheet import draw

    if suffix == ".svg":
        from hublock.documents.drawing.svg import to_svg

        svg = to_svg(draw(given, units, sketched=True))
        return _saved(Document(svg.encode(), (suffix,), result), output)
    if suffix == ".dxf":
        from hublock.documents.drawing.dxf import to_dxf

        return _saved(Document(to_dxf(draw(given, units)), (suffix,), result), output)
    from hublock.documents.drawing.step import to_step

    return _saved(Document(to_step(given, units), (".step", ".stp"), result), output)


@takes_lang
def report(
    part: str,
    output: File | None = None,
    *,
    project: str = "",
    tag: str = "",
    stress: bool = False,
    alternatives: bool = False,
    design: bool = False,
    duty: Duty | None = None,
    **keywords: Unpack[StressKeywords],
) -> Document:
    """The calculation to sign, as a PDF. `stress` includes the finite elements.

    Its first page is the design. The calculation behind is for the bounds, or with `design` for that design.
    `alternatives` adds a page that sets a key and a press fit beside it.
    """
    arguments = Arguments(keywords, Shape._fields)
    _output_suffix(output, (".pdf",), arguments)
    result = result_of(part, arguments, duty, design)
    result.duty.require_load()
    shape = read_shape(keywords, arguments.units)
    solved = hubs.solve(result, shape) if stress else None
    if not solved and any(size is not None for size in shape):
        cause = gettext("an offset or a web counts only in the finite-element check: ask for that too")
        raise InputError("stress", cause)
    from hublock.documents.report import report as typeset

    judged, units, page = solved.result if solved else result, arguments.units, None
    if alternatives:
        from hublock.documents.alternatives import report_page
        from hublock.joints.comparison import compare_on_its_shaft

        page = report_page(compare_on_its_shaft(arguments.duty(duty), judged, units), units)
    pdf = typeset(result, units, project, tag, solved.analysis if solved else None, alternatives=page)
    return _saved(Document(pdf.data, (".pdf",), judged, pdf.warning, solved), output)


class Fitting(Answer):
    """The fitter's sheet. It has a procedure for each of its languages, and all else is in the first."""

    def __init__(self, result: Result, project: str, tag: str, languages: Sequence[Language] = ()) -> None:
        super().__init__()
        self.result, self.project, self.tag = result, project, tag
        self.verdict = results.judged(result)
        self.procedures = tuple(
            self._procedure(language, result.shown_in) for language in languages or [self.language]
        )
        self.procedure = self.procedures[0]

    def _procedure(self, language: Language, units: Units) -> "Procedure":
        from hublock.documents.fitting import procedure

        with speaking(language):
            return procedure(self.result, units)

    def to_dict(self) -> Json:
        return self._procedure(self.language, "mm").to_dict()

    @in_own_language
    def rows(self) -> list[Json]:
        """A row for each stage of the tightening."""
        return list(self.to_dict()["stages"])

    @in_own_language
    def pdf(self) -> Document:
        from hublock.documents.fitting_sheet import fitting_sheet

        sheet = fitting_sheet(self.procedures, self.project, self.tag)
        return Document(sheet.data, (".pdf",), self.result, sheet.warning)

    def __repr__(self) -> str:
        return f"<Fitting: {results.units_of(self.result)}, in {len(self.procedure.stages)} stages>"

    def _repr_html_(self) -> str:
        return "<hr>".join(map(_steps_html, self.procedures))


@in_own_language
def _steps_html(steps: "Procedure") -> str:
    before = [
        (gettext("Take care"), steps.warnings),
        (gettext("Conditions"), steps.conditions),
        (pgettext("step of fitting", "Prepare"), steps.prepare),
        (pgettext("step of fitting", "Tighten"), steps.tighten),
    ]
    return (
        notebook.facts(steps.facts)
        + "".join(notebook.bullets(*section) for section in before)
        + notebook.table(steps.stages_table())
        + "".join(notebook.bullets(*section) for section in steps.afterwards)
    )


def fitting(
    part: str,
    output: File | None = None,
    *,
    project: str = "",
    tag: str = "",
    design: bool = False,
    duty: Duty | None = None,
    **keywords: Unpack[DutyKeywords],
) -> Fitting:
    """How to fit and remove a part. Give it the keywords of the calculation. The output is a PDF.

    `lang` may name two languages, as "zh,en" does. They stand together on the one sheet.
    """
    languages = read_languages(keywords.pop("lang", None))
    with speaking(languages[0]):
        arguments = Arguments(keywords)
        _output_suffix(output, (".pdf",), arguments)
        sheet = Fitting(result_of(part, arguments, duty, design), project, tag, languages)
    if output is not None:
        sheet.pdf().save(output)
    return sheet
