"""Heavy libraries come in packs, each of which is fetched when one of its modules is first imported."""

from collections.abc import Mapping
from importlib.machinery import ModuleSpec


class PackNeeded(BaseException):
    """The request must be made again once this pack is there. No `except Exception` takes it for a fault."""

    def __init__(self, pack: str) -> None:
        super().__init__(pack)
        self.pack = pack


class PackFinder:
    """The last of the import system's finders, so it is asked only for what is not there."""

    def __init__(self, packs: Mapping[str, str]) -> None:
        self._packs = dict(packs)  # by module

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        if name in self._packs:
            raise PackNeeded(self._packs[name])
        return None
