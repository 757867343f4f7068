"""Finding the Chromium that the browser tests drive."""

import os
import shutil

# Keeps the browser from calling its maker's servers.
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def system_chromium() -> str | None:
    """HUBLOCK_CHROMIUM names one that is not on the path."""
    found = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    return os.environ.get("HUBLOCK_CHROMIUM") or next(filter(None, found), None)
