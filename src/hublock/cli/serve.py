"""serve: the web page and the HTTP API."""

import errno
import os
import signal
import socket
import sys
import threading
from contextlib import suppress
from typing import Any

import click

from hublock.cli import screen
from hublock.cli.options import Given, catalogue_option, languages_asked
from hublock.errors import InputError
from hublock.language import N_, gettext, spoken
from hublock.quantities.writing import filled, phrase

USUAL_PORT = 8286
_CAUSES = {
    errno.EADDRINUSE: N_("Address already in use"),
    errno.EACCES: N_("Permission denied"),
    errno.EADDRNOTAVAIL: N_("This machine has no such address"),
    socket.EAI_NONAME: N_("This machine has no such address"),
}


def _has_desktop() -> bool:
    """Whether a browser can open here. With no desktop, Python would start one in this terminal."""
    if os.environ.get("SSH_CONNECTION"):
        return False
    has_display = any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))
    return has_display or sys.platform in ("win32", "darwin")


def _listen(host: str, port: int | None) -> socket.socket:
    """A listening socket: unless a port is given, on the usual one if it is free, so that links last."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    if port is None:
        with suppress(OSError):
            return socket.create_server((host, USUAL_PORT), family=family)
    try:
        return socket.create_server((host, port or 0), family=family)  # 0 asks for any port
    except (OSError, TypeError) as error:
        words = N_("cannot listen on {host}: {cause}")
        if port:
            words = N_("cannot listen on {host}, port {port}: {cause}")
        usual = _CAUSES.get(getattr(error, "errno", 0), "")
        cause = filled(words, host=host, port=port, cause=gettext(usual) or str(error))
        raise InputError("port" if port else "host", cause) from None


@click.command("serve")
@click.option(
    "--port", type=click.IntRange(0, 65535), help=f"The port; else {USUAL_PORT}, or any that is free."
)
@click.option("--host", default="127.0.0.1", help="The address to listen on. There is no login.")
@click.option("--no-browser", is_flag=True, help="Do not open the browser.")
@catalogue_option
def serve_command(port: int | None, host: str, no_browser: bool, **options: Any) -> None:
    """Start the web page and the HTTP API."""
    import uvicorn

    from hublock.web.app import create_app
    from hublock.web.guards import LOOPBACK

    shared = host not in LOOPBACK
    names = {*LOOPBACK, host.lower(), *([socket.gethostname().lower()] if shared else [])}
    app = create_app(Given(options).catalogue, names, any_address=shared)
    listener = _listen(host, port)
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # else a reply's body can wait 40 ms
    if shared:
        words = N_("there is no login. Anyone who can reach {host} can use this server and see its parts.")
        screen.warn(filled("Warning: {warning}", warning=phrase(words, host=host)))
    shown = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    address = f"http://{f'[{shown}]' if ':' in shown else shown}:{listener.getsockname()[1]}/"
    if languages_asked():  # else the browser chooses
        address += f"?lang={spoken().code}"
    # Translators: keep a space on each side of the address, so that a terminal can tell where it ends.
    click.echo(screen.as_shown(filled("hublock is at {address} (Ctrl+C stops it)", address=address)))
    if _has_desktop() and not no_browser:
        import webbrowser

        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    config = uvicorn.Config(
        app, log_level="warning", server_header=False, proxy_headers=False, timeout_graceful_shutdown=2
    )
    # Uvicorn passes the signal on when it has stopped.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])
    finally:
        app.state.site.workplace.stop()  # after a second Ctrl+C, Uvicorn skips the application's shutdown
