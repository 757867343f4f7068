"""The page that holds the shell, for the site or for the single file."""

import base64
import hashlib
import json
import re
from collections.abc import Sequence
from urllib.parse import quote

from site_build import SOURCE
from site_build.application import Spoken
from site_build.packing import CORE, ON_DEMAND, Pack

SINGLE_FILE = "hublock.html"
_WEB = SOURCE / "web"
_STYLES = ("static/style.css", "static/series.css", "in_browser/shell.css")
_SCRIPTS = ("packs", "lanes", "notices", "view", "first_page", "errands", "navigation")


def _text(path: str) -> str:
    return (_WEB / path).read_text(encoding="utf-8")


def _script(name: str) -> str:
    return _text(f"in_browser/scripts/{name}.js")


def _hashes(*texts: str) -> str:
    digests = (base64.b64encode(hashlib.sha256(text.encode()).digest()).decode() for text in texts)
    return " ".join(f"'sha256-{digest}'" for digest in digests)


def _policy(scripts: Sequence[str], style: str, single: bool) -> str:
    """The workers are under it too. They start from data:, and import Pyodide's two modules from blob:."""
    sources = {
        "default-src": "'none'",
        "script-src": f"{_hashes(*scripts)} blob: 'wasm-unsafe-eval'",
        "worker-src": "data:",
        "style-src": _hashes(style),
        "img-src": "data:",
        "connect-src": "'none'" if single else "'self'",
        "form-action": "'none'",
        "base-uri": "'none'",
    }
    return "; ".join(f"{kind} {allowed}" for kind, allowed in sources.items())


def _json_for_script(value: object) -> str:
    """With nothing in it that could end its element, whatever a catalogue holds."""
    return re.sub(r"(?i)<(?=/?script|!--)", r"\\u003c", json.dumps(value, ensure_ascii=False))


def shell_page(packs: Sequence[Pack], spoken: Spoken, single: bool) -> str:
    from jinja2 import Environment, StrictUndefined

    build = {
        "single": single,
        "singleFile": SINGLE_FILE,
        "packs": {pack.name: {"file": pack.file, "size": len(pack.data)} for pack in packs},
        "core": CORE,
        "modules": {module: pack.name for pack in packs if pack.name in ON_DEMAND for module in pack.modules},
        "worker": _script("worker"),
        "words": spoken.words,
        "firstPages": spoken.first_pages,
    }
    scripts = [_script("gate"), "\n".join([_text("static/live.js"), *map(_script, _SCRIPTS)])]
    style = "\n".join(map(_text, _STYLES))
    templates = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    return templates.from_string(_text("in_browser/templates/shell.html")).render(
        single=single,
        policy=_policy(scripts, style, single),
        icon="data:image/svg+xml," + quote(_text("static/icon.svg").strip()),
        style=style,
        words=spoken.words,
        build=_json_for_script(build),
        scripts=scripts,
    )
