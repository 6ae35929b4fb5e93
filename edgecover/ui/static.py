"""Scripts as files that a browser keeps: ours and Streamlit's, each compressed once."""

import asyncio
import gzip
import re

from starlette.datastructures import Headers
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from edgecover.ui import scripts

# Only the end of a path counts, since the app may be served below any other.
_KEPT = re.compile(rf"/((?:static/js|static/css|{scripts.FOLDER})/[\w.-]+\.(js|css))$")
_TYPES = {"js": "text/javascript", "css": "text/css"}
_FOR_GOOD = {"Cache-Control": "public, immutable, max-age=31536000", "Vary": "Accept-Encoding"}


class KeptFiles:
    """A middleware. Streamlit sends its scripts plain, to spare compressing them each time."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._packed: dict[str, bytes] = {}
        self._packing = asyncio.Lock()  # a class that arrives together asks for the same files

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        found = scope.get("method") == "GET" and _KEPT.search(scope["path"])
        if not found or not (body := await self._file(found[1], scope)):
            await self._app(scope, receive, send)
            return
        headers = dict(_FOR_GOOD)
        if "gzip" in Headers(scope=scope).get("Accept-Encoding", ""):
            headers["Content-Encoding"] = "gzip"
        else:
            body = await asyncio.to_thread(gzip.decompress, body)
        await Response(body, headers=headers, media_type=_TYPES[found[2]])(scope, receive, send)

    async def _file(self, name: str, scope: Scope) -> bytes | None:
        key = name.lower()  # where a disk ignores case, one file has any number of names
        if key not in self._packed:
            async with self._packing:
                if key not in self._packed and (plain := await self._plain(name, scope)):
                    self._packed[key] = await asyncio.to_thread(gzip.compress, plain, 6)
        return self._packed.get(key)

    async def _plain(self, name: str, scope: Scope) -> bytes | None:
        if name.startswith(scripts.FOLDER):
            return (await asyncio.to_thread(scripts.files)).get(name, "").encode()
        start, *parts = await _reply(self._app, scope)
        # Streamlit answers an address that it does not know with its page.
        if start["status"] != 200 or "html" in Headers(raw=start["headers"])["Content-Type"]:
            return None
        return b"".join(part["body"] for part in parts)


async def _reply(app: ASGIApp, scope: Scope) -> list[Message]:
    """To a bare request for that path: no range, no condition and no cookie."""
    messages: list[Message] = []

    async def keep(message: Message) -> None:
        messages.append(message)

    await app({**scope, "headers": [], "extensions": {}}, asyncio.Queue[Message]().get, keep)
    return messages
