"""The calculation to sign."""

import datetime
from typing import TYPE_CHECKING, Any

from hublock.checks.methods import method_of
from hublock.checks.rules import CATALOGUE, HUB, MAKERS, MECHANICS, OURS, STANDARD
from hublock.documents.digest import Digest, digest
from hublock.documents.drawing.svg import section_svg
from hublock.documents.machine.pictures import curves_of, sketch_of
from hublock.documents.typeset import Pdf, as_math, symbol_math, typeset
from hublock.errors import InputError
from hublock.language import N_, gettext, pgettext
from hublock.quantities.notation import as_text
from hublock.quantities.writing import Phrase, Units, filled
from hublock.selection.result import Result
from hublock.version import __version__
from hublock.views import parts, results, working
from hublock.views.unchecked import not_checked
from hublock.views.words import basis_text, paragraph, translation_notice, verdict_text
from hublock.views.working import Chapter, Line

if TYPE_CHECKING:
    from hublock.fem.analysis import Analysis

LONGEST_TEXT = 200
OF_THE_BOUNDS = N_(
    "The calculation behind this page is for the bounds, such as the smallest hub, and not for this design. "
    "With --design, the report is the calculation of this design."
)
_MADE_BY = N_("Made by hublock {version} from the duty on page 2. It is not approved by the part's maker.")
_OF_THE_WORKING = N_(
    "Each line of figures gives its result in any consistent units. "
    "Factors of 1 and terms of 0 are left out. A limit is rounded to the safe side."
)
BASES = {
    CATALOGUE: N_("Stated in the CAPT, NSPT or Z-series catalogue."),
    MAKERS: N_("Published by other makers of such parts, where those catalogues are silent or unsafe."),
    MECHANICS: N_("Derived from the theory of elasticity."),
    STANDARD: N_("DIN 743, with the application factors of ISO 6336, as others quote them."),
    OURS: N_("Our own mechanics or judgement, where nothing is published."),
}


def title_block(kind: str, result: Result, project: str, tag: str) -> dict[str, Any]:
    """What every document says of itself."""
    for name, words in ("project", project), ("tag", tag):
        if len(words) > LONGEST_TEXT:
            raise InputError(name, filled("is longer than the limit of {most} characters", most=LONGEST_TEXT))
    page = filled("page {page} of {pages}", page="{page}", pages="{pages}")  # which only typst can count
    return {
        "kind": kind,
        "labels": {"project": gettext("Project"), "tag": gettext("Tag"), "page": page},
        "project": project,
        "tag": tag,
        "part": results.units_of(result),
        "about": parts.title(result.part),
        "program": f"hublock {__version__}",
        "date": datetime.date.today().isoformat(),
        "notice": translation_notice(),
    }


def _line(line: Line) -> dict[str, str | None]:
    formula = line.step.formula
    return {
        "number": line.number,
        "note": line.note,
        "title": line.step.title,
        "basis": basis_text(formula.basis),
        "symbols": f"{symbol_math(formula.symbol)} = {as_math(formula.expression)}",
        "figures": as_math(formula.expression, line.figures) if line.figures else None,
        "figures_text": as_text(formula.expression, line.figures) if line.figures else None,
        "relation": line.relation,
        "answer": line.answer,
    }


def _section(section: Chapter) -> dict[str, Any]:
    return {
        "heading": section.heading,
        "conclusion": section.conclusion._asdict(),
        "lines": list(map(_line, section.lines)),
        "note": section.note,
    }


def stress_content(analysis: "Analysis", units: Units) -> dict[str, Any]:
    from hublock.documents.stress_plot import plot
    from hublock.views.stress import left_out, member_facts

    model = gettext("Axisymmetric, with quadratic elements.")
    return {
        "members": [
            {
                "name": member.name,
                "heading": gettext("Hub by finite elements")
                if member.name == HUB
                else gettext("Shaft by finite elements"),
                "about": paragraph([model, member.finding.text(units)]),
                "verdict": member.verdict,
                "facts": member_facts(member, units),
                "finding": member.finding.text(units),
                "picture": plot([member], units),
            }
            for member in analysis.members
        ],
        "remarks": [remark.text(units) for remark in analysis.remarks],
        "left_out": left_out(),
    }


def _machine(result: Result, units: Units) -> dict[str, Any] | None:
    if not result.duty.machine:
        return None
    sketch = sketch_of(result.duty.machine, vars(result.duty), result, units)
    curves = curves_of(result, units)
    heading = parts.sentence(sketch.name)
    return {"heading": heading, "sketch": sketch._asdict(), "curves": curves._asdict() if curves else None}


def _headings(said: Digest) -> dict[str, str]:
    return {
        "see_to": gettext("See to"),
        "signatures": gettext("Signatures"),
        "calculation": said.calculation,
        # Translators: the loads and conditions that the connection must bear.
        "duty": gettext("Duty"),
        "result": gettext("Result"),
        "checks": gettext("Checks"),
        "running": gettext("The shaft in running"),
        "figures": gettext("The part's figures"),
        "machining": gettext("Machining"),
        "parts_list": gettext("Parts list"),
        "working": gettext("Working"),
        "symbols": gettext("Symbols"),
        "bases": gettext("Basis of the rules"),
        "left_out": gettext("What the finite-element model leaves out"),
        "not_checked": gettext("Not checked"),
        "errata": gettext("Errata that touch this part"),
    }


def _words(result: Result, verdict: str, findings: str, as_printed: bool) -> dict[str, Any]:
    """The report's own sentences and labels. `findings` are those of the finite elements."""
    figures = gettext("The part's figures are used as printed.") if as_printed else ""
    return {
        "verdict": verdict_text(verdict),
        "by_elements": filled("By finite elements: {findings}", findings=findings),
        "no_drawing": gettext("There is no drawing, since the given hub is no larger than the part."),
        "made_by": paragraph([filled(_MADE_BY, version=__version__), figures]),
        "to_sign": [pgettext("of a person", "Name"), gettext("Date"), gettext("Signature")],
        "signers": [gettext("Calculated by"), gettext("Checked by")],
        "method": paragraph([gettext(method_of(result.duty).about), gettext(_OF_THE_WORKING)]),
    }


def report(
    result: Result,
    units: Units,
    project: str = "",
    tag: str = "",
    analysis: "Analysis | None" = None,
    remarks: tuple[Phrase, ...] = (),
    alternatives: dict[str, Any] | None = None,
) -> Pdf:
    """The calculation as a PDF. `remarks` are on how the duty was read from a list."""
    result = analysis.result if analysis else result
    said = digest(result, units, remarks)
    of_checks, *checks = results.checks_table(said.figures.checks, units)
    worked = working.of_result(said.figures, units)
    used = {check.basis for check in result.checks} | {step.formula.basis for step in result.steps}
    errata = parts.errata_lines(result.part, units) + parts.audit_lines(result.part)
    findings = paragraph(member.finding.text(units) for member in (analysis.members if analysis else ()))
    content = {
        "verdict": said.head.verdict,
        "answers": [(name, words, words == said.head.sure) for name, words in said.head.answers()],
        "see_to": said.see_to,
        "drawing": section_svg(result, units, alone=False),
        "scope": gettext(OF_THE_BOUNDS) if said.of_bounds else None,
        "headings": _headings(said) | {"of_checks": of_checks},
        "said": _words(result, said.head.verdict, findings, as_printed=not errata),
        "verdict_line": results.verdict_line(result),
        "duty": results.duty_facts(result.duty, units),
        "result": results.result_facts(said.figures, units),
        "checks": [[*row, check.verdict] for row, check in zip(checks, said.figures.checks, strict=True)],
        "machine": _machine(result, units),
        "sections": said.sections,
        "figures": parts.part_facts(result.part, units),
        "machining": parts.machining_facts(result.part, units),
        "questions": list(map(_section, worked.sections)),
        "appendix": _section(worked.appendix) if worked.appendix else None,
        "symbols": [(symbol_math(symbol), meaning) for symbol, meaning in worked.symbols],
        "bases": [(basis_text(basis), gettext(about)) for basis, about in BASES.items() if basis in used],
        "stress": analysis and stress_content(analysis, units),
        "alternatives": alternatives,
        "not_checked": not_checked(result, by_finite_elements=analysis is not None),
        "errata": errata,
        "parts_list": results.parts_list(result)
        if len(result.parts_list) > 1
        else [],  # else it is under Buy
    }
    kind = gettext("Calculation of a shaft-hub connection")
    return typeset("report.typ", title_block(kind, result, project, tag) | content)
