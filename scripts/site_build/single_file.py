"""The page with its packs within it.

The file is in UTF-16, so that nearly any two bytes of a pack can stand in it as they are. That makes a pack
3 % longer, where base 64 would add 33 %. in_browser/scripts/packs.js reads them back.
"""

import re
from collections.abc import Iterator, Sequence

from site_build.packing import Pack

ESCAPE, FLIPPED = "\x1b", 0x4000
_PIECE = 1_000_000  # bytes in one element, so that the browser can answer the reader between two
# What HTML would change, or take for the element's end; and half a pair of surrogates, which is no letter.
_UNFIT = re.compile(f"[\0\r<{ESCAPE}\ud800-\udfff]")


def as_text(data: bytes) -> str:
    """An odd length is made up with a zero."""
    text = (data + b"\0" * (len(data) % 2)).decode("utf-16-le", "surrogatepass")
    return _UNFIT.sub(lambda unfit: ESCAPE + chr(ord(unfit[0]) ^ FLIPPED), text)


def _elements(pack: Pack) -> Iterator[str]:
    for number, start in enumerate(range(0, len(pack.data), _PIECE)):
        text = as_text(pack.data[start : start + _PIECE])
        yield f'<script id="pack-{pack.name}-{number}" type="application/octet-stream">{text}</script>\n'


def single_file(page: str, packs: Sequence[Pack]) -> bytes:
    """Its byte order mark tells the encoding, even against a web server that says another."""
    pieces = ["\ufeff", page, *(element for pack in packs for element in _elements(pack))]
    return b"".join(piece.encode("utf-16-le") for piece in pieces)
