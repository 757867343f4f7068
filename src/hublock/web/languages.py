"""The language of a request: that of its address; else a page's is the browser's, and the API's English."""

from contextlib import suppress

from starlette.datastructures import Headers, MutableHeaders, QueryParams
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from hublock.errors import InputError
from hublock.language import ENGLISH, Language, language_codes, language_named, speaking
from hublock.language_choice import preferred_by_browser, read_languages


def all_languages() -> list[Language]:
    """English first."""
    return list(filter(None, map(language_named, language_codes())))


def asked_for(lang: str) -> Language | None:
    """The first language of a `lang`. One that cannot be read is refused later, with the other parameters."""
    with suppress(InputError):
        return read_languages(lang)[0] if lang.strip() else None
    return None


def language_of(scope: Scope) -> Language:
    if scope["path"] == "/openapi.json":
        return ENGLISH
    if asked := asked_for(QueryParams(scope["query_string"]).get("lang", "")):
        return asked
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
                headers["Content-Language"] = language.tag
                headers.add_vary_header("Accept-Language")
            await send(message)

        with speaking(language):
            await self.app(scope, receive, marked)
