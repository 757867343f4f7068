"""What the answers of the other functions have in common."""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import Any

from hublock.language import spoken
from hublock.views.record import Json, flat


class Answer(ABC):
    """An answer whose JSON fields are its attributes too. It keeps to the language that it was asked in."""

    def __init__(self) -> None:
        self.language = spoken()

    @abstractmethod
    def to_dict(self) -> Json:
        """What the command prints under --json."""

    def rows(self) -> list[Json]:
        """Its rows, as `pandas.DataFrame` takes them."""
        return [flat(self.to_dict())]

    @cached_property
    def _fields(self) -> Json:
        return self.to_dict()

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._fields:
            raise AttributeError(f"{type(self).__name__} has no attribute '{name}'")
        return self._fields[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._fields]
