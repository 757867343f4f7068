"""Bring each language's file up to date with the source, and say what is left to translate.

python scripts/translations.py [CODE]

With a code such as fr, that language's file is started. A changed message keeps its former translation as a
guess, marked fuzzy, which is not used until a translator takes the mark away.
"""

import csv
import io
import re
import sys
import tomllib
from collections import Counter
from collections.abc import Iterator
from contextlib import redirect_stderr
from functools import cache
from pathlib import Path
from string import Formatter

from babel.messages.catalog import Catalog, Message
from babel.messages.extract import extract_from_dir
from babel.messages.frontend import parse_mapping_cfg
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).resolve().parents[1]
SOURCE = ROOT / "src" / "hublock"
TRANSLATIONS = SOURCE / "translations"
# The columns and keys of data files whose texts users read. They go through gettext where they are shown.
DATA_TEXTS = {
    "catalogue/data/errata.csv": ("reason",),
    "catalogue/data/guide.toml": ("kinds", "suits", "beware"),
    "catalogue/data/known.csv": ("reason",),
    "catalogue/data/other-makers.toml": ("evidence",),
    "catalogue/data/series.toml": ("about", "fit_note", "source", "unrated"),
    "standards/data/families.csv": ("family",),
    "standards/data/materials.csv": ("condition", "basis"),
}
_WORD = re.compile("[a-z]{2}")  # a text with none, such as EN 10025-2, is the same in every language
_TO_TYPE = re.compile(r"`[^`]+`|(?<![\w-])--[a-z][a-z-]*[a-z]", re.ASCII)
_FIGURE = re.compile(r"\d+(?:[.,]\d+)*", re.ASCII)


def _texts(value: object, keys: tuple[str, ...], wanted: bool = False) -> Iterator[str]:
    """The texts that stand under any of these keys, however deep."""
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _texts(inner, keys, wanted or key in keys)
    elif isinstance(value, list):
        for inner in value:
            yield from _texts(inner, keys, wanted)
    elif wanted and isinstance(value, str) and _WORD.search(value):
        yield value


def _data(file: Path) -> object:
    text = file.read_text(encoding="utf-8")
    return tomllib.loads(text) if file.suffix == ".toml" else list(csv.DictReader(text.splitlines()))


@cache
def messages() -> Catalog:
    """All that users read, each with the files that say it. Lines are left out, since they move."""
    with (ROOT / "babel.cfg").open(encoding="utf-8") as config:
        methods, options = parse_mapping_cfg(config)
    found = Catalog(project="hublock", charset="utf-8")
    # Babel warns of an f-string even in a slot. tests/test_sentences.py finds one in place of a message.
    with redirect_stderr(io.StringIO()):
        marked = list(
            extract_from_dir(
                SOURCE, methods, options, keywords={}, comment_tags=("Translators:",), strip_comment_tags=True
            )
        )
    for file, _, text, comments, context in marked:
        found.add(text, locations=[(Path(file).as_posix(), None)], auto_comments=comments, context=context)
    for file, keys in DATA_TEXTS.items():
        for text in _texts(_data(SOURCE / file), keys):
            found.add(text, locations=[(file, None)])
    for message in found:
        message.flags.clear()  # Babel takes "5 % of" for a format
    return found


def read(file: Path) -> Catalog:
    with file.open("rb") as opened:
        return read_po(opened, abort_invalid=True)


def write(catalog: Catalog, file: Path) -> None:
    for message in catalog:
        message.flags.intersection_update({"fuzzy"})
    with file.open("wb") as opened:
        write_po(opened, catalog, width=110, ignore_obsolete=True, include_lineno=False)


def forms(text: str | tuple[str, ...] | list[str] | None) -> tuple[str, ...]:
    return tuple(text) if isinstance(text, tuple | list) else (text or "",)


def _slots(text: str) -> set[tuple[str | None, ...]]:
    return {piece[1:] for piece in Formatter().parse(text) if piece[1] is not None}


def _figures(text: str) -> Counter[str]:
    return Counter(figure.replace(",", ".") for figure in _FIGURE.findall(re.sub(r"\{.*?\}", "", text)))


def _differences(english: str, translated: str) -> Iterator[str]:
    try:
        if _slots(english) != _slots(translated):
            yield "its slots differ"
    except ValueError:
        yield "a brace is not closed"
    if set(_TO_TYPE.findall(english)) != set(_TO_TYPE.findall(translated)):
        yield "an option or command differs"
    if _figures(english) - _figures(translated):
        yield "a figure is lost"


def _faults_of(wanted: Message, found: Message | None, plurals: int) -> Iterator[str]:
    if found is None or not all(forms(found.string)):
        yield "is not translated"
    elif found.fuzzy or forms(found.id) != forms(wanted.id):
        yield "was translated from other English"
    elif wanted.pluralizable and len(forms(found.string)) != plurals:
        yield f"needs {plurals} forms"
    else:
        english, translated = forms(wanted.id), forms(found.string)
        for place, text in enumerate(translated):
            # The first of several forms may follow the singular. Any other follows the plural.
            models = english if place == 0 and len(translated) > 1 else english[-1:]
            yield from min((list(_differences(model, text)) for model in models), key=len)


def faults(catalog: Catalog, wanted: Catalog) -> Iterator[str]:
    """Each message that is missing or stale, or that lost a slot, an option or a figure in translation."""
    for message in wanted:
        if message.id:
            found = catalog.get(message.id, message.context)
            yield from (
                f"{message.id!r}: {fault}" for fault in _faults_of(message, found, catalog.num_plurals)
            )
    for message in catalog:
        if message.id and not wanted.get(message.id, message.context):
            yield f"{message.id!r}: is no longer said"


def main() -> None:
    for code in sys.argv[1:]:
        if not (TRANSLATIONS / f"{code}.po").exists():
            write(
                Catalog(code, project="hublock", header_comment="", fuzzy=False), TRANSLATIONS / f"{code}.po"
            )
    for file in sorted(TRANSLATIONS.glob("*.po")):
        catalog = read(file)
        catalog.update(messages(), update_creation_date=False)
        write(catalog, file)
        for fault in faults(catalog, messages()):
            print(f"{file.name}: {fault}")


if __name__ == "__main__":
    main()
