"""What every request must pass, and what every response carries."""

import ipaddress
from collections.abc import Collection

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from hublock.language import N_, gettext
from hublock.quantities.writing import filled

LARGEST_UPLOAD = 20_000_000
LOOPBACK = ("127.0.0.1", "localhost", "::1")
HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


def _too_large() -> str:
    words = N_("The file is larger than the limit of {size} MB. Use `hublock batch` for it.")
    return filled(words, size=LARGEST_UPLOAD // 10**6)


def is_address(name: str) -> bool:
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return False
    return True


class Guards:
    """Middleware that refuses a foreign host, a foreign origin or too large a body, and adds HEADERS.

    The Host header is checked so that another site cannot reach the server by pointing its name at it.
    A bare address cannot be so misused, and `any_address` lets those in when serving a network.
    """

    def __init__(self, app: ASGIApp, hosts: Collection[str], any_address: bool) -> None:
        self.app, self.hosts, self.any_address = app, hosts, any_address

    def _refusal(self, method: str, headers: Headers) -> PlainTextResponse | None:
        host = headers.get("host", "").lower()
        name = host[1:].partition("]")[0] if host.startswith("[") else host.partition(":")[0]
        if name not in self.hosts and not (self.any_address and is_address(name)):
            return PlainTextResponse(gettext("This server does not answer to that host name."), 400)
        origin = headers.get("origin", f"//{host}").lower().partition("//")[2]
        if method not in ("GET", "HEAD") and origin != host:
            return PlainTextResponse(gettext("Another site cannot send files to this server."), 403)
        length = headers.get("content-length", "")
        if length.isdigit() and int(length[:18]) > LARGEST_UPLOAD:
            return PlainTextResponse(_too_large(), 413)
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        received = 0

        async def counting() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > LARGEST_UPLOAD:
                raise HTTPException(413, _too_large())
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(HEADERS)
            await send(message)

        answer = self._refusal(scope["method"], Headers(scope=scope)) or self.app
        await answer(scope, counting, with_headers)
