"""What the build takes from hublock by running it: the parts, the templates, and the pages that show first.

It runs on the very wheels that go into the site, so nothing has to be installed for it.
"""

import os
import pickle
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from site_build import SOURCE, BuildError, Files, files_in
from site_build.caching import cached, recipe
from site_build.fetching import Package, contents

if TYPE_CHECKING:
    from hublock.web.in_browser.answering import BuiltIn

_NOT_IN_A_BROWSER = ("cli/", "web/static/", "web/templates/", "web/workers.py", "translations/")
_OF_THE_SHELL = ("web/in_browser/scripts/", "web/in_browser/templates/", "web/in_browser/shell.css")


class Spoken(NamedTuple):
    """What the shell needs in each language, by its tag."""

    words: dict[str, dict[str, str]]
    first_pages: dict[str, dict[str, str]]  # by units


def make_importable(fetched: dict[Package, Path], cache: Path) -> None:
    wheels = [file for package, file in fetched.items() if package.pack in ("", "libraries", "lists")]

    def unpacked() -> Files:
        return {path: data for wheel in wheels for path, data in contents(wheel).items()}

    sys.path[:0] = [str(SOURCE.parent), str(cached(cache, "wheels", recipe(), unpacked))]


def read_parts(catalogues: Sequence[Path]) -> "BuiltIn":
    """With the errors and remarks of any command that is given these files."""
    from hublock.api import load_catalogue
    from hublock.catalogue.index import Catalogue
    from hublock.errors import InputError
    from hublock.web.in_browser.answering import BuiltIn

    try:
        catalogue = load_catalogue(catalogues)
    except InputError as error:
        raise BuildError(str(error)) from None
    for remark in catalogue.remarks:
        print(remark, file=sys.stderr)
    return BuiltIn(Catalogue(catalogue.parts, catalogue.remarks), tuple(file.name for file in catalogues))


def built_in_files(parts: "BuiltIn") -> Files:
    from hublock.web.in_browser.answering import BUILT_IN

    return {BUILT_IN.relative_to(SOURCE.parent).as_posix(): pickle.dumps(parts, 5)}


def _translations() -> Files:
    import polib

    from hublock.language import MORE_TRANSLATIONS, TRANSLATIONS

    folders = filter(None, (TRANSLATIONS, os.environ.get(MORE_TRANSLATIONS)))
    files = (file for folder in folders for file in sorted(Path(folder).glob("*.po")))
    return {f"translations/{file.stem}.mo": polib.pofile(str(file)).to_binary() for file in files}


def _templates() -> Files:
    from hublock.web.site import COMPILED, compile_templates

    with tempfile.TemporaryDirectory() as scratch:
        compile_templates(Path(scratch))
        place = COMPILED.relative_to(SOURCE).as_posix()
        return {f"{place}/{name}": data for name, data in files_in(Path(scratch)).items()}


def own_files() -> Files:
    """hublock's source, with its templates as Python and its translations compiled."""
    left_out = (*_NOT_IN_A_BROWSER, *_OF_THE_SHELL)
    files = {path: data for path, data in files_in(SOURCE).items() if not path.startswith(left_out)}
    return {f"hublock/{path}": data for path, data in (files | _templates() | _translations()).items()}


def spoken(parts: "BuiltIn") -> Spoken:
    from hublock.language import speaking
    from hublock.web.in_browser.answering import Answerer
    from hublock.web.in_browser.words import shell_words
    from hublock.web.languages import all_languages

    found, answerer = Spoken({}, {}), Answerer(parts, has_step=False)
    for language in all_languages():
        tag = language.tag
        with speaking(language):
            found.words[tag] = shell_words()
        found.first_pages[tag] = {}
        for units, address in ("mm", "/"), ("inch", "/?units=inch"):
            reply = answerer.reply(address, {"accept-language": tag})
            if reply.status != 200:
                raise BuildError(f"The first page has the status {reply.status} in the language {tag}.")
            found.first_pages[tag][units] = reply.body.decode()
    return found
