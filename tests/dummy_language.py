"""A language in which every message is in Cyrillic letters, so that Latin words show what bypassed it.

python tests/dummy_language.py FOLDER writes it, for HUBLOCK_TRANSLATIONS=FOLDER and --lang xx.
"""

import re
import string
import sys
from functools import cache
from pathlib import Path

from babel.messages.catalog import Catalog

CODE = "xx"
_CYRILLIC = "абцдефгхийклмнопщрстувшжыз"
_LETTERS = str.maketrans(string.ascii_letters, _CYRILLIC + _CYRILLIC.upper())
# Units, functions, file types and the like, which every language writes alike.
_ALIKE = """
hublock MPa GPa psi ksi lbf kNm arcmin mrad deg fpm min max sin cos tan sinh cosh exp sqrt ceil inch
pdf svg dxf step stp xlsx xls ods csv json html
"""
_TO_TYPE = re.compile(r"--[a-z][a-z-]*|\b[a-z]+(?:_[a-z]+)+\b")  # options and fields
_WORD = re.compile(r"\b[A-Za-z][a-z]{2,}\b", re.ASCII)
_DECIMAL_POINT = re.compile(r"(?<![\w.])\d+\.\d+(?![\d.])", re.ASCII)


def disguised(message):
    """The message in the dummy language. Its slots stay, and its figures get a comma."""
    pieces = re.split(r"(\{.*?\})", message)
    pieces[::2] = [re.sub(r"(?<=\d)\.(?=\d)", ",", words).translate(_LETTERS) for words in pieces[::2]]
    return "".join(pieces)


def write(folder):
    import translations

    catalog = Catalog("de", fuzzy=False)  # for its two plural forms
    for message in translations.messages():
        if message.id:
            forms = tuple(map(disguised, translations.forms(message.id)))
            text = "," if message.context == "decimal mark" else forms if message.pluralizable else forms[0]
            catalog.add(message.id, text, context=message.context)
    translations.write(catalog, Path(folder) / f"{CODE}.po")


@cache
def _names():
    """Of makers, materials and the symbols of formulas. Longest first, so that each is taken whole."""
    from hublock.catalogue.other_makers import families
    from hublock.checks.symbols import SYMBOLS
    from hublock.language import language_codes, language_named
    from hublock.quantities.notation import symbol_text
    from hublock.standards.materials import materials
    from hublock.version import __version__

    names = {__version__, *map(symbol_text, SYMBOLS), *(family.maker for family in families())}
    names |= {name for material in materials().values() for name in (material.name, *material.other_names)}
    names |= {language_named(code).own_name for code in language_codes()[1:]}
    found = (name for name in names if _WORD.search(name) or "." in name)
    return re.compile(
        "|".join(rf"(?<![A-Za-z]){re.escape(name)}(?![a-z])" for name in sorted(found, key=len)[::-1])
    )


def bypassed(text, *also):
    """The English words and the figures with a decimal point in a text. `also` are the test's own texts."""
    for own in also:
        text = text.replace(own, " ")
    text = _TO_TYPE.sub(" ", _names().sub(" ", text))
    words = set(_WORD.findall(text)) - set(_ALIKE.split())
    return sorted(words | set(_DECIMAL_POINT.findall(text)))


if __name__ == "__main__":
    sys.path.append(str(Path(__file__).parents[1] / "scripts"))
    write(sys.argv[1])
