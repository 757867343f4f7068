"""The XML parts of a zipped workbook, read piece by piece so that the memory needed stays small."""

from collections.abc import Collection, Iterator
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser
from zipfile import ZipFile

from hublock.language import N_
from hublock.quantities.writing import phrase
from hublock.tables.grid import FileError

_CHUNK = 16_384
_LARGEST_ELEMENT = 4_000_000  # bytes


def local(name: str) -> str:
    """A name without its namespace, which differs between dialects."""
    return name.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.items()}


def children(element: Element, name: str) -> list[Element]:
    return [child for child in element if local(child.tag) == name]


def elements(archive: ZipFile, path: str, whole: Collection[str] = ()) -> Iterator[Element]:
    """In the order of the part. Those named in `whole` hold their content; the others only attributes."""
    builder = TreeBuilder()
    top = builder.start("top", {})
    parser = XMLParser(target=builder)
    begun: set[Element] = set()

    def take(parent: Element, ended: bool) -> Iterator[Element]:
        """What has been parsed is removed from the tree, all but the last child, which may still grow."""
        present = parent[:]
        del parent[: None if ended else -1]
        for child in present:
            child_ended = ended or child is not present[-1]
            if local(child.tag) in whole:
                if child_ended:
                    yield child
                continue
            if child not in begun:
                begun.add(child)
                yield child
            yield from take(child, child_ended)
            if child_ended:
                begun.remove(child)

    with archive.open(path) as part:
        waiting = 0
        while chunk := part.read(_CHUNK):
            if b"<!ENTITY" in chunk:
                raise ValueError("no spreadsheet declares entities")
            parser.feed(chunk)
            waiting += len(chunk)
            for element in take(top, ended=False):
                waiting = 0
                yield element
            if waiting > _LARGEST_ELEMENT:
                words = N_("has a row or text beyond the limit of {most} MB")
                raise FileError(phrase(words, most=_LARGEST_ELEMENT // 10**6))
    parser.close()
    yield from take(top, ended=True)
