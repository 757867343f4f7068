"""Narrowing the catalogue."""

from collections.abc import Iterable
from typing import NamedTuple

from hublock.catalogue.index import Catalogue
from hublock.catalogue.part import Part
from hublock.catalogue.series import COUPLING, KINDS
from hublock.errors import InputError
from hublock.language import N_
from hublock.quantities.fields import read_flag
from hublock.quantities.units import plain
from hublock.quantities.writing import filled

Names = str | Iterable[str] | None


class Filters(NamedTuple):
    maker: frozenset[str] = frozenset()
    series: frozenset[str] = frozenset()
    kind: frozenset[str] = frozenset()
    in_stock: bool = False
    self_centring: bool = False

    def admits(self, part: Part) -> bool:
        rules = part.rules
        return (
            (not self.maker or rules.maker in self.maker)
            and (not self.series or rules.name in self.series)
            and (not self.kind or rules.kind in self.kind)
            and (not self.in_stock or part.in_stock is True)
            and (not self.self_centring or rules.self_centring is True)
        )

    def listed(self, catalogue: Catalogue, shaft: float | None) -> list[Part]:
        return list(filter(self.admits, catalogue.for_shaft(shaft) if shaft else catalogue.parts))

    def offers(self, part: Part) -> bool:
        """A coupling joins two shafts, so a selection offers one only when asked."""
        return self.admits(part) and (part.kind != COUPLING or bool(self.kind or self.series))


def _key(name: str) -> str:
    return plain(name).casefold().replace("-", "").replace("_", "").replace(" ", "")


def _chosen(field: str, given: Names, known: Iterable[str]) -> frozenset[str]:
    if not given:
        return frozenset()
    names = list(dict.fromkeys(known))
    chosen = set()
    for text in [given] if isinstance(given, str) else given:
        for word in filter(str.strip, [text] if text in names else text.split(",")):
            found = [name for name in names if _key(name) == _key(word)]
            if not found:
                words = N_("'{text}' is not one of {choices}")
                raise InputError(field, filled(words, text=word[:40], choices=", ".join(names[:60])))
            chosen.update(found)
    return frozenset(chosen)


def read_filters(
    catalogue: Catalogue,
    maker: Names = None,
    series: Names = None,
    kind: Names = None,
    in_stock: object = False,
    self_centring: object = False,
) -> Filters:
    """Several names may be given as a list, or parted by commas."""
    return Filters(
        _chosen("maker", maker, catalogue.makers if maker else ()),
        _chosen("series", series, catalogue.series if series else ()),
        _chosen("kind", kind, KINDS),
        read_flag("in_stock", in_stock or False),
        read_flag("self_centring", self_centring or False),
    )
