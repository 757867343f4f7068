"""The reader's language. English needs no catalogue, and each other language is one file of `translations`.

Each message is a whole sentence or a whole label, written as one literal so that Babel can extract it.
A message with slots is a `phrase` of quantities/writing.py.

The language is set for a stretch of work by `speaking`, and belongs to that thread or task alone. It decides
only how things are written: how a text is read, and so every result, is the same in all languages.
"""

import io
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, cached_property, wraps
from gettext import GNUTranslations, NullTranslations
from pathlib import Path
from typing import Concatenate, ParamSpec, Protocol, TypeVar

SETTING = "HUBLOCK_LANG"
MORE_TRANSLATIONS = "HUBLOCK_TRANSLATIONS"  # a folder of .po files, which come before the built-in ones
TRANSLATIONS = Path(__file__).parent / "translations"


class Language:
    """Its file is read when its first message is asked for."""

    def __init__(self, code: str, file: Path | None = None) -> None:
        self.code, self._file = code, file
        self.tag = code.replace("_", "-")  # as HTML, HTTP and SVG write it

    def _read(self, holding: str = "") -> NullTranslations:
        """Its messages. Of a .po file, which is slow to read, only the entries that hold this text."""
        if self._file is None:
            return NullTranslations()
        if self._file.suffix == ".mo":
            return GNUTranslations(io.BytesIO(self._file.read_bytes()))
        import polib

        header, *entries = self._file.read_text(encoding="utf-8-sig").strip().split("\n\n")
        wanted = "\n\n".join([header, *(entry for entry in entries if holding in entry)])
        return GNUTranslations(io.BytesIO(polib.pofile(wanted).to_binary()))

    @cached_property
    def translations(self) -> NullTranslations:
        return self._read()

    @cached_property
    def decimal_mark(self) -> str:
        return self.translations.pgettext("decimal mark", ".")

    @cached_property
    def own_name(self) -> str:
        """It is read by itself, since an English page names the other languages too."""
        return self._read("itself").pgettext("the language's name for itself", "English")

    def __reduce__(self) -> tuple[object, ...]:
        return language_named, (self.code,)

    def __repr__(self) -> str:
        return f"<Language: {self.code}>"


ENGLISH = Language("en")
_SPOKEN = ContextVar("language", default=ENGLISH)
spoken = _SPOKEN.get  # the language of the work in hand


def chosen() -> Language | None:
    """The same, but none outside `speaking`."""
    return _SPOKEN.get(None)


@cache
def _files_in(folder: str | Path) -> dict[str, Path]:
    """The build for browsers holds them compiled, as .mo. Else there are only .po files."""
    return {file.stem: file for file in sorted(Path(folder).glob("*.[mp]o"))}


def _files() -> dict[str, Path]:
    more = os.environ.get(MORE_TRANSLATIONS)
    return _files_in(TRANSLATIONS) | (_files_in(more) if more else {})


def language_codes() -> list[str]:
    """The languages that there are, English first."""
    return list(dict.fromkeys([ENGLISH.code, *sorted(_files())]))


@cache
def _of_file(file: Path) -> Language:
    return Language(file.stem, file)


def language_named(tag: str) -> Language | None:
    """The language of a tag, if there is a translation. One for the region comes before the general one.

    >>> language_named("en-GB"), language_named("tlh")
    (<Language: en>, None)
    """
    parts = re.split("[-_.]", tag.strip().lower())
    if parts[0] == ENGLISH.code:
        return ENGLISH
    files = {code.lower(): file for code, file in _files().items()}
    file = files.get("_".join(parts[:2])) or files.get(parts[0])
    return _of_file(file) if file else None


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    token = _SPOKEN.set(language)
    try:
        yield
    finally:
        _SPOKEN.reset(token)


class Speaker(Protocol):
    """An answer, which keeps to the language that it was asked in."""

    @property
    def language(self) -> Language: ...


_Self = TypeVar("_Self", bound=Speaker)
_Returned = TypeVar("_Returned")
_Taken = ParamSpec("_Taken")


def in_own_language(
    method: Callable[Concatenate[_Self, _Taken], _Returned],
) -> Callable[Concatenate[_Self, _Taken], _Returned]:
    """For a method of an answer that gives words, since it may be called long after the question."""

    @wraps(method)
    def said(self: _Self, /, *arguments: _Taken.args, **keywords: _Taken.kwargs) -> _Returned:
        if self.language is spoken():
            return method(self, *arguments, **keywords)
        with speaking(self.language):
            return method(self, *arguments, **keywords)

    return said


class English(str):
    """An English text with figures or names in it, which `gettext` translates as it does any message."""

    translated: Callable[[], str]


def gettext(message: str) -> str:
    """The message in the reader's language."""
    if isinstance(message, English):
        return message.translated()
    return message and spoken().translations.gettext(message)  # gettext keeps its own header under ""


def pgettext(context: str, message: str) -> str:
    """The same, for a word that has another meaning elsewhere. The context tells the translator which."""
    return spoken().translations.pgettext(context, message)


def ngettext(singular: str, plural: str, count: int) -> str:
    """The form of the message that the reader's language has for this count."""
    return spoken().translations.ngettext(singular, plural, count)


def N_(message: str) -> str:
    """Mark a message that is declared here, and goes through `gettext` or `phrase` where it is shown."""
    return message
