"""Formulas for people to read. An expression uses + - * / ^, brackets, and functions such as sqrt."""

import re
import unicodedata
from collections.abc import Mapping

from hublock.language import spoken
from hublock.quantities.writing import with_decimal_mark

_GREEK_NAMES = "alpha beta gamma epsilon theta mu nu pi rho sigma tau phi psi"
GREEK = {name: unicodedata.lookup(f"GREEK SMALL LETTER {name.upper()}") for name in _GREEK_NAMES.split()}
_NAME = re.compile(r"[A-Za-z]\w*")


def symbol_text(symbol: str) -> str:
    """
    >>> symbol_text("sigma_h"), symbol_text("p_h"), symbol_text("D_min")
    ('σh', 'ph', 'Dmin')
    """
    letter, _, index = symbol.partition("_")
    return GREEK.get(letter, letter) + index


def argument_mark() -> str:
    """What parts a function's arguments. Beside a decimal comma, a comma will not do."""
    return ";" if spoken().decimal_mark == "," else ","


def as_text(expression: str, figures: Mapping[str, str] | None = None) -> str:
    """The expression in symbols, or with these figures in their place.

    >>> as_text("sqrt(T^2 + (F*d/2)^2)"), as_text("F/d^2", {"F": "2 kN", "d": "50 mm"})
    ('√(T² + (F·d/2)²)', '2 kN/(50 mm)²')
    """

    def put(match: re.Match[str]) -> str:
        if not figures or match[0] not in figures:
            return "√" if match[0] == "sqrt" else symbol_text(match[0])
        figure = figures[match[0]]
        binds = expression[match.end() :].startswith("^") or expression[: match.start()].endswith("/")
        bracketed = (binds and " " in figure) or figure.startswith("-") or "/" in figure
        return f"({figure})" if bracketed else figure

    marked = with_decimal_mark(expression.replace(",", argument_mark())).replace("-", "−")
    expression = marked.replace("*", " × " if figures else "·")
    return _NAME.sub(put, expression).replace("^2", "²").replace("^3", "³").replace("^4", "⁴")
