"""From a function's keywords to the catalogue, the filters and the duty."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import cached_property, wraps
from os import PathLike
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

from hublock.api.keywords import Files
from hublock.catalogue.index import Catalogue, built_in
from hublock.duty.duty import Duty
from hublock.duty.fields import set_aside_by
from hublock.duty.reading import read_duty, read_values
from hublock.errors import InputError
from hublock.language import gettext, speaking
from hublock.language_choice import read_language
from hublock.quantities.reading import Habits
from hublock.quantities.writing import Units, either, filled
from hublock.selection.filters import Filters, read_filters

_Taken = ParamSpec("_Taken")
_Answer = TypeVar("_Answer")


def takes_lang(function: Callable[_Taken, _Answer]) -> Callable[_Taken, _Answer]:
    """The function, run in the language of its keyword `lang`. Its errors and its answer are in that one."""

    @wraps(function)
    def in_language(*arguments: _Taken.args, **keywords: _Taken.kwargs) -> _Answer:
        with speaking(read_language(keywords.pop("lang", None))):
            return function(*arguments, **keywords)

    return in_language


def _paths(files: Files) -> list[Path]:
    if files is None or isinstance(files, Catalogue):
        return []
    return [Path(files)] if isinstance(files, str | PathLike) else list(map(Path, files))


def load_catalogue(files: Files = None) -> Catalogue:
    """The built-in parts, with those of the user's files."""
    if isinstance(files, Catalogue):
        return files
    catalogue = built_in()
    for file in _paths(files):
        from hublock.lists.catalogues.reading import joined, read_catalogue
        from hublock.tables.files import read_source

        try:
            catalogue = joined(catalogue, read_catalogue(read_source(file), catalogue))
        except InputError as error:
            raise InputError("catalogue", error.cause) from None
    return catalogue


class Arguments:
    """A function's keywords, read. Any that is not among `not_of_duty` must be a field of the duty."""

    def __init__(self, keywords: Mapping[str, Any], not_of_duty: Collection[str] = ()) -> None:
        self.keywords = keywords
        self.units: Units = keywords.get("units") or "mm"
        if self.units not in ("mm", "inch"):
            raise InputError("units", filled("must be {choices}", choices=either(["mm", "inch"])))
        self.files = _paths(keywords.get("catalogue"))  # which no output may replace
        others = ("units", "catalogue", *not_of_duty)
        self.texts = {name: value for name, value in keywords.items() if name not in others}

    @cached_property
    def catalogue(self) -> Catalogue:
        return load_catalogue(self.files or self.keywords.get("catalogue"))

    def filters(self) -> Filters:
        return read_filters(self.catalogue, *map(self.keywords.get, Filters._fields))

    def duty(self, earlier: Duty | None = None) -> Duty:
        """The duty of the keywords, or an earlier one as they change it. None takes an input away."""
        if earlier is None:
            return read_duty(self.texts, self.units)
        if not isinstance(earlier, Duty):
            raise InputError("duty", gettext("must be the duty of an earlier answer"))
        if not self.texts:
            return earlier
        values = read_values(self.texts, Habits(inch=self.units == "inch"))
        kept = tuple(ambiguity for ambiguity in earlier.ambiguities if ambiguity.field not in self.texts)
        values["readings"] = earlier.readings + values["readings"]
        values["ambiguities"] = kept + values["ambiguities"]
        taken_away = {name: getattr(Duty, name) for name in {*self.texts, *set_aside_by(values)}}
        return replace(earlier, **taken_away | values)
