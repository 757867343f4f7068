"""The language of a request: that of its address; else a page's is the browser's, and the API's English."""

from contextlib import suppress

from starlette.datastructures import Headers, MutableHeaders, QueryParams
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from hublock.errors import InputError
from hublock.language import ENGLISH, Language, speaking
from hublock.language_choice import preferred_by_browser, read_languages


def language_of(scope: Scope) -> Language:
    """A `lang` that cannot be read is passed over here, and refused with the other parameters."""
    if asked := QueryParams(scope["query_string"]).get("lang", "").strip():
        with suppress(InputError):
            return read_languages(asked)[0]
    if scope["path"].startswith("/api/"):
        return ENGLISH
    return preferred_by_browser(Headers(scope=scope).get("accept-language", ""))


class Speaking:
    """Middleware that answers each request in its own language."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        language = language_of(scope)

        async def marked(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers["Content-Language"] = language.code.replace("_", "-")
                headers.add_vary_header("Accept-Language")
            await send(message)

        with speaking(language):
            await self.app(scope, receive, marked)
