"""Writing SVG. Text is escaped here, and nothing uses a style attribute, which the web page forbids."""

import re
from collections.abc import Iterable
from html import escape

FONTS = "Helvetica, Arial, Liberation Sans, DejaVu Sans, Libertinus Serif, sans-serif"
INK, ACCENT, FAINT = "#14202b", "#1f5f9f", "#c9d1d9"
Point = tuple[float, float]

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


def text(
    words: str, x: float, y: float, size: float, anchor: str = "start", upright: bool = False, **more: object
) -> str:
    turned = f"rotate(-90 {x:.2f} {y:.2f})" if upright else None
    return tag(
        "text",
        escape(printable(words)) or " ",
        x=x,
        y=y,
        font_size=size,
        text_anchor=anchor,
        transform=turned,
        **more,
    )


def picture(marks: Iterable[str], width: float, height: float, title: str, unit: str = "mm") -> str:
    size = {
        "width": f"{width:.0f}{unit}",
        "height": f"{height:.0f}{unit}",
        "viewBox": f"0 0 {width:.0f} {height:.0f}",
    }
    content = "\n".join(["", tag("title", escape(printable(title))), *marks, ""])
    return (
        tag(
            "svg",
            content,
            xmlns="http://www.w3.org/2000/svg",
            role="img",
            font_family=FONTS,
            fill=INK,
            **size,
        )
        + "\n"
    )
