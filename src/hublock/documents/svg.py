"""Writing SVG. Text is escaped here, and nothing uses a style attribute, which the web page forbids."""

import re
from collections.abc import Iterable
from html import escape

from hublock.documents.lettering import width_of
from hublock.language import spoken

FONTS = "Helvetica, Arial, Liberation Sans, DejaVu Sans, Libertinus Serif, sans-serif"
INK, ACCENT, FAINT = "#14202b", "#1f5f9f", "#c9d1d9"
PAPER = '<rect width="100%" height="100%" fill="white"/>'
Point = tuple[float, float]

_NAMESPACE = "http://www.w3.org/2000/svg"
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def printable(words: str) -> str:
    return _UNPRINTABLE.sub(" ", words)


def _attribute(value: object) -> str:
    return escape(f"{round(value, 3):g}" if isinstance(value, float) else str(value))


def tag(name: str, content: str = "", /, **attributes: object) -> str:
    """`content` is markup. In an attribute's name, _ stands for -."""
    written = "".join(
        f' {key.replace("_", "-")}="{_attribute(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return f"<{name}{written}>{content}</{name}>" if content else f"<{name}{written}/>"


def points(corners: Iterable[Point]) -> str:
    return " ".join(f"{x:.2f},{y:.2f}" for x, y in corners)


def line(start: Point, end: Point, colour: str, width: float | None = None, dashes: str | None = None) -> str:
    ends = points([start, end])
    return tag("polyline", points=ends, stroke=colour, stroke_width=width, stroke_dasharray=dashes)


def polyline(corners: Iterable[Point], colour: str, width: float, dashes: str | None = None) -> str:
    pen = {"stroke": colour, "stroke_width": width, "stroke_dasharray": dashes}
    return tag("polyline", points=points(corners), fill="none", **pen)


def polygon(corners: Iterable[Point], **pen: object) -> str:
    return tag("polygon", points=points(corners), **pen)


def circle(centre: Point, radius: float, **pen: object) -> str:
    return tag("circle", cx=centre[0], cy=centre[1], r=radius, **pen)


def text(
    words: str,
    x: float,
    y: float,
    size: float,
    anchor: str = "start",
    upright: bool = False,
    *,
    room: float | None = None,
    **more: object,
) -> str:
    """Words that would be longer than their `room` are set smaller."""
    if room and width_of(words, size) > room:
        size *= room / width_of(words, size)
    turned = f"rotate(-90 {x:.2f} {y:.2f})" if upright else None
    content = escape(printable(words)) or " "
    return tag("text", content, x=x, y=y, font_size=size, text_anchor=anchor, transform=turned, **more)


def picture(
    marks: Iterable[str], width: float, height: float, title: str, unit: str = "", role: str = "img"
) -> str:
    """A whole SVG file. With no unit, its size is in pixels."""
    across, down = f"{width:.0f}", f"{height:.0f}"
    size = {"width": across + unit, "height": down + unit, "viewBox": f"0 0 {across} {down}"}
    content = "\n".join(["", tag("title", escape(printable(title))), *marks, ""])
    lettering = {"xml:lang": spoken().tag, "font_family": FONTS, "fill": INK}
    return tag("svg", content, xmlns=_NAMESPACE, role=role, **lettering, **size) + "\n"
