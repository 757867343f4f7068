"""Formulas as MathML, from the same expressions as the report's."""

import ast
import re
from collections.abc import Mapping
from typing import NamedTuple

from markupsafe import Markup

from hublock.quantities.expressions import parsed
from hublock.quantities.notation import argument_mark, as_text, symbol_text
from hublock.quantities.writing import with_decimal_mark
from hublock.views.working import Line

PAGE_WIDTH = 100  # in letters
PHONE_WIDTH = 33  # in letters: a browser cannot break a line of MathML
_SUM, _PRODUCT, _POWER = 1, 2, 3  # how tightly each binds
_GLUE = "\N{NO-BREAK SPACE}"  # between a number and its unit


class Box(NamedTuple):
    markup: Markup
    width: float  # roughly, in letters


class Piece(NamedTuple):
    """A part of a line that stays together."""

    math: Markup
    text: str = ""  # in its place on a phone, where it is too wide for one
    too_wide: bool = False  # for any screen


def _token(tag: str, text: str) -> Box:
    return Box(Markup("<{0}>{1}</{0}>").format(tag, text), len(text))


def _sign(sign: str) -> Box:
    return _token("mo", sign)._replace(width=2)


def _row(*boxes: Box, tag: str = "mrow") -> Box:
    inside = Markup().join(box.markup for box in boxes)
    return Box(Markup("<{0}>{1}</{0}>").format(tag, inside), sum(box.width for box in boxes))


def _bracketed(*boxes: Box) -> Box:
    return _row(_token("mo", "("), *boxes, _token("mo", ")"))


def _symbol(symbol: str) -> Box:
    letter, _, index = symbol.partition("_")
    base = _token("mi", symbol_text(letter))
    if not index:
        return base
    return _row(base, _token("mtext", index), tag="msub")._replace(width=1 + len(index) / 2)


def _figure(figure: str, binding: int) -> Box:
    number, _, unit = figure.replace("-", "−").partition(" ")
    box = _row(_token("mn", number), _token("mtext", _GLUE + unit)) if unit else _token("mn", number)
    return _bracketed(box) if (unit and binding == _POWER) or (binding and figure.startswith("-")) else box


def _call(name: str, arguments: list[Box]) -> Box:
    if name == "sqrt":
        return _row(*arguments, Box(Markup(), 2), tag="msqrt")
    if name == "exp":
        return _row(Box(Markup('<mi mathvariant="normal">e</mi>'), 1), *arguments, tag="msup")
    listed = [box for argument in arguments for box in (_sign(argument_mark()), argument)][1:]
    return _row(_token("mi", name), _bracketed(*listed))


def _write(node: ast.expr, figures: Mapping[str, str], binding: int = 0) -> Box:
    match node:
        case ast.Name(name):
            return _figure(figures[name], binding) if name in figures else _symbol(name)
        case ast.Call(ast.Name(name), arguments):
            return _call(name, [_write(argument, figures) for argument in arguments])
        case ast.UnaryOp(ast.USub(), operand):
            return _row(_sign("−"), _write(operand, figures, _PRODUCT))
        case ast.BinOp(left, ast.Pow(), right):
            return _row(_write(left, figures, _POWER), _write(right, figures), tag="msup")
        case ast.BinOp(left, ast.Div(), right):
            above, below = _write(left, figures), _write(right, figures)
            box = _row(above, below, tag="mfrac")._replace(width=max(above.width, below.width))
            strength = _PRODUCT
        case ast.BinOp(left, ast.Mult(), right):
            times = _sign("×" if figures else "·")
            box = _row(_write(left, figures, _PRODUCT), times, _write(right, figures, _PRODUCT))
            strength = _PRODUCT
        case ast.BinOp(left, ast.Add(), right):
            box, strength = _row(_write(left, figures, _SUM), _sign("+"), _write(right, figures, _SUM)), _SUM
        case ast.BinOp(left, ast.Sub(), right):
            box = _row(_write(left, figures, _SUM), _sign("−"), _write(right, figures, _PRODUCT))
            strength = _SUM
        case _:
            return _token("mn", with_decimal_mark(ast.unparse(node)))
    return _bracketed(box) if strength < binding else box


def _math(*boxes: Box) -> Markup:
    return Markup('<math displaystyle="true">{}</math>').format(Markup().join(box.markup for box in boxes))


def symbol(name: str) -> Markup:
    return _math(_symbol(name))


def expression(source: str, figures: Mapping[str, str] | None = None) -> Piece:
    """An equals sign and the expression, in symbols or with figures in their place."""
    box = _write(parsed(source), figures or {})
    text = re.sub(r"(?<=\d) (?=[\w/°])", _GLUE, f"= {as_text(source, figures)}")
    return Piece(_math(_sign("="), box), text if box.width > PHONE_WIDTH else "", box.width > PAGE_WIDTH)


def pieces(line: Line) -> list[Piece]:
    """All that stands before the answer."""
    formula = line.step.formula
    found = [Piece(symbol(formula.symbol)), expression(formula.expression)]
    return [*found, expression(formula.expression, line.figures)] if line.figures else found
