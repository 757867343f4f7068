"""Finding the Chromium that the browser tests drive, and serving it a built site."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread

# Keeps the browser from calling its maker's servers.
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def system_chromium() -> str | None:
    """HUBLOCK_CHROMIUM names one that is not on the path."""
    found = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    return os.environ.get("HUBLOCK_CHROMIUM") or next(filter(None, found), None)


class _Files(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        """It keeps no log."""


@contextmanager
def static_server(folder: Path) -> Iterator[str]:
    """The address of a plain web server for this folder, on loopback."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Files, directory=folder)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
