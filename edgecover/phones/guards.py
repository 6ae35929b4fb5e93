"""What a request must pass before any room hears of it. Anyone on the network can send one."""

import asyncio
import re
from collections import OrderedDict
from collections.abc import Collection
from time import monotonic
from urllib.parse import urlsplit

from starlette.requests import ClientDisconnect, Request

TOKEN_HEADER = "x-edgecover-token"  # Community Cloud removes `Authorization`
LONGEST_BODY, LONGEST_QUERY = 32_000, 400
BODY_SECONDS = 5.0
BURST, EACH_SECOND = 40, 8  # requests of one token

_TOKEN = re.compile(r"[\w-]{16,64}", re.ASCII)
_MOST_TOKENS = 20_000


class RefusalError(Exception):
    def __init__(self, status: int, sentence: str) -> None:
        super().__init__(sentence)
        self.status = status


class RateLimiter:
    """A bucket for each token, since a whole class shares one network address."""

    def __init__(self) -> None:
        self._full_at: OrderedDict[str, float] = OrderedDict()

    def let_through(self, token: str) -> None:
        now = monotonic()
        full_at = max(self._full_at.get(token, now), now) + 1 / EACH_SECOND
        if full_at - now > BURST / EACH_SECOND:
            raise RefusalError(429, "That is too many requests. Wait a moment.")
        self._full_at[token] = full_at
        self._full_at.move_to_end(token)
        if len(self._full_at) > _MOST_TOKENS:
            self._full_at.popitem(last=False)


def token_of(request: Request, own_origins: Collection[str]) -> str:
    """No other site can set a header of ours unasked, and no route ever gives it leave."""
    if request.headers.get("origin") not in own_origins and _is_from_another_site(request):
        raise RefusalError(403, "Another site may not act in a room.")
    if len(request.scope["query_string"]) > LONGEST_QUERY:
        raise RefusalError(414, "That address is too long.")
    if not _TOKEN.fullmatch(token := request.headers.get(TOKEN_HEADER, "")):
        raise RefusalError(400, "This browser has not identified itself. Reload the page.")
    return token


async def body_of(request: Request) -> bytes:
    too_long = RefusalError(413, f"That is past the limit of {LONGEST_BODY:,} bytes.")
    announced, body = request.headers.get("content-length", "0"), b""
    if not announced.isdecimal() or len(announced) > 9 or int(announced) > LONGEST_BODY:
        raise too_long
    try:
        async with asyncio.timeout(BODY_SECONDS):
            async for chunk in request.stream():
                if len(body := body + chunk) > LONGEST_BODY:
                    raise too_long
    except (TimeoutError, ClientDisconnect):
        raise RefusalError(408, "The request took too long to arrive.") from None
    return body


def _is_from_another_site(request: Request) -> bool:
    headers = request.headers
    if site := headers.get("sec-fetch-site"):
        return site not in ("same-origin", "none")
    if not (origin := headers.get("origin")):  # browsers send no `Sec-` header over plain HTTP
        return False
    try:
        return urlsplit(origin).netloc not in (headers.get("host"), headers.get("x-forwarded-host"))
    except ValueError:
        return True
