"""Making PDFs with typst. Users' text reaches a template as data, so it is never taken for markup."""

import ast
import json
import re
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import typst

from hublock.documents.lettering import wide_letters
from hublock.documents.svg import printable
from hublock.errors import InputError
from hublock.language import N_, Language, spoken
from hublock.quantities.expressions import parsed
from hublock.quantities.notation import GREEK, argument_mark
from hublock.quantities.writing import filled, with_decimal_mark
from hublock.views.words import paragraph

TEMPLATES = Path(__file__).parent / "templates"
_OPERATORS = {ast.Add: ("+", 1), ast.Sub: ("-", 1), ast.Mult: ("dot", 2)}
_ONLY_LETTERS = b"#set document(date: datetime.today());#sys.inputs.letters"
_INSTALL = 'pip install ".[zh]"'
_NO_CHINESE = N_("a PDF in Chinese needs a font that is not installed; install it with: {command}")
_NO_LETTER = N_("No installed font has '{letters}', so it prints as a box.")
_FOR_CHINESE = N_(
    "For Chinese, run {command} or install Noto Sans CJK SC or Microsoft YaHei, and make the PDF again."
)


class Pdf(NamedTuple):
    data: bytes
    warning: str = ""


def symbol_math(symbol: str) -> str:
    letter, _, index = symbol.partition("_")
    return GREEK.get(letter, letter) + (f'_"{index}"' if index else "")


def as_math(expression: str, figures: Mapping[str, str] | None = None) -> str:
    """An expression as typst mathematics, in symbols or with figures in their place.

    >>> as_math("sqrt(T_d^2 + F*d/2)")
    'sqrt(attach(T_"d", tr: 2) + frac(F dot d, 2))'
    """
    between = argument_mark().replace(";", r"\;") + " "  # a bare semicolon is typst's own

    def write(node: ast.expr, binding: int = 0, raised: bool = False) -> str:
        if isinstance(node, ast.Name):
            if not figures or node.id not in figures:
                return symbol_math(node.id)
            figure = figures[node.id]
            bracketed = (binding > 2 and " " in figure) or (binding and figure.startswith("-"))
            quoted = '"{}"'.format(figure.replace("-", "−"))
            return f"({quoted})" if bracketed else quoted
        if isinstance(node, ast.Call):
            name, inside = ast.unparse(node.func), between.join(map(write, node.args))
            return f"attach(e, tr: {inside})" if name == "exp" else f"{name}({inside})"
        if isinstance(node, ast.UnaryOp):
            return f"-{write(node.operand, 2)}"
        if not isinstance(node, ast.BinOp):
            number = with_decimal_mark(ast.unparse(node))
            return f'"{number}"' if "," in number else number
        if isinstance(node.op, ast.Pow):
            return f"attach({write(node.left, 3)}, tr: {write(node.right, raised=True)})"
        if isinstance(node.op, ast.Div) and raised:  # a fraction there would be too small to read
            return f"{write(node.left, 2)} slash {write(node.right, 3)}"
        if isinstance(node.op, ast.Div):
            written, strength = f"frac({write(node.left)}, {write(node.right)})", 2
        else:
            sign, strength = _OPERATORS[type(node.op)]
            right = write(node.right, strength + isinstance(node.op, ast.Sub), raised)
            left = write(node.left, strength, raised)
            written = f"{left} {'times' if figures and sign == 'dot' else sign} {right}"
        return f"({written})" if strength < binding else written

    return write(parsed(expression))


def chinese_font_folder() -> Path | None:
    """Where the fonts of the extra `zh` are, if it is installed. The serif one alone will do."""
    try:
        from pylopdf_fonts_zh_cn import serif_path
    except ImportError:
        return None
    return serif_path().parent


@cache
def _fonts(system: bool, folder: Path | None) -> Any:
    return typst.Fonts(include_system_fonts=system, font_paths=[str(folder)] if folder else [])


def _system_has(letters: str) -> bool:
    try:
        fonts, inputs = _fonts(True, None), {"letters": letters}
        typst.compile(_ONLY_LETTERS, font_paths=fonts, sys_inputs=inputs, pdf_standards="a-2b")
    except typst.TypstError:
        return False
    return True


def _iso_code(language: Language) -> str:
    """Without its region, as typst takes it. A file of translations may bear any name."""
    code = language.code.partition("_")[0].lower()
    return code if re.fullmatch(r"[a-z]{2,3}", code) else "und"


def _cleaned(value: object) -> object:
    if isinstance(value, dict):
        return {key: _cleaned(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_cleaned, value))
    return printable(value) if isinstance(value, str) else value


def typeset(template: str, content: Mapping[str, object], languages: Sequence[Language] = ()) -> Pdf:
    """With typst's own fonts if they will do, since looking through the system's is slow.

    An ordinary PDF shows a missing letter as a box, in silence. PDF/A refuses it, which is how we know.
    That is a warning for a user's own text, but an error for the language of the document.
    """
    codes = [_iso_code(language) for language in languages or [spoken()]]
    inputs = {
        "content": json.dumps(_cleaned(dict(content)), ensure_ascii=False),
        "languages": ",".join(codes),
    }
    wide = wide_letters(inputs["content"])
    folder = chinese_font_folder() if wide else None
    if wide:
        inputs["wide"] = "yes"
    if wide and "zh" in codes and not folder and not _system_has("".join(sorted(set(wide)))):
        raise InputError("lang", filled(_NO_CHINESE, command=_INSTALL))

    def compiled(system: bool, **more: Any) -> bytes:
        source, root = str(TEMPLATES / template), str(TEMPLATES)
        pdf = typst.compile(source, root=root, font_paths=_fonts(system, folder), sys_inputs=inputs, **more)
        assert isinstance(pdf, bytes)
        return pdf

    refusal = ""
    for system in False, True:
        try:
            return Pdf(compiled(system, pdf_standards="a-2b"))
        except typst.TypstError as error:
            refusal = str(error)
    letters = refusal.partition('"')[2].partition('"')[0]
    remedy = filled(_FOR_CHINESE, command=_INSTALL) if wide and not folder else ""
    return Pdf(compiled(True), paragraph([filled(_NO_LETTER, letters=letters), remedy]))
