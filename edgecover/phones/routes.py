"""The students' routes. A phone sends by POST, and hears by a GET that waits for news."""

import asyncio
from collections.abc import Awaitable, Callable, Collection
from contextlib import suppress
from functools import partial

from starlette.middleware import Middleware
from starlette.middleware.gzip import GZipMiddleware
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route, Router
from starlette.types import ASGIApp, Receive, Scope, Send

from edgecover.errors import EdgeCoverError
from edgecover.phones import handlers, messages
from edgecover.phones.guards import RateLimiter, RefusalError, body_of, token_of
from edgecover.phones.handlers import Call, View
from edgecover.phones.page import page
from edgecover.rooms import keys
from edgecover.rooms.db_worker import shared_worker
from edgecover.rooms.store import NoRoomError
from edgecover.rooms.students import NotAdmittedError

_HEADERS = {"cache-control": "no-store", "x-content-type-options": "nosniff"}
_STATUSES = {NoRoomError: 404, NotAdmittedError: 423, keys.RateLimitError: 429}
# A verdict on a small graph is below this size, and is sent faster than it is compressed.
_GZIP = [Middleware(GZipMiddleware, minimum_size=4_000, compresslevel=5)]

_Handler = Callable[[Request, Call], Awaitable[Response]]


class PhoneRoutes:
    """A middleware, so that a phone's request need not pass through those of the app behind it."""

    def __init__(self, app: ASGIApp, prefix: str, own_origins: Collection[str] = ()) -> None:
        """`own_origins` are the addresses under which a proxy offers this server."""
        self._app = app
        self._ours = {route.path: route for route in _routes(prefix, own_origins)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        await self._ours.get(scope.get("path", ""), self._app)(scope, receive, send)


def alone() -> ASGIApp:
    """For a server with nothing else on it, where the shortest address will do."""
    short = [Route("/", _page), Route("/class", partial(_lead_to, "join"))]
    return PhoneRoutes(Router(short), "")


def _routes(prefix: str, own_origins: Collection[str]) -> list[Route]:
    guarded = partial(_guarded, RateLimiter(), own_origins)
    return [
        Route(f"{prefix}/join", _page),
        Route(f"{prefix}/join/", partial(_lead_to, "../join")),
        Route(f"{prefix}/join/ping", _ping),
        Route(f"{prefix}/join/state", partial(guarded, _state), middleware=_GZIP),
        Route(f"{prefix}/join/send", partial(guarded, _send), methods=["POST"], middleware=_GZIP),
        Route(f"{prefix}/join/leave", partial(guarded, _leave), methods=["POST"]),
    ]


async def _page(request: Request) -> Response:
    body, packed, headers = page()
    if request.headers.get("if-none-match") == headers["etag"]:
        return Response(status_code=304, headers=headers)
    if "gzip" in request.headers.get("accept-encoding", ""):
        return Response(packed, 200, headers | {"content-encoding": "gzip"}, "text/html")
    return Response(body, 200, headers, "text/html")


async def _lead_to(path: str, request: Request) -> Response:
    code = keys.tidy(request.query_params.get("room", ""))
    return RedirectResponse(f"{path}?room={code}" if code else path)


async def _ping(_: Request) -> Response:
    """Lets the lecturer's page find out under which address these routes answer."""
    return JSONResponse({"edgecover": True}, headers=_HEADERS)


async def _guarded(
    limiter: RateLimiter, own_origins: Collection[str], handler: _Handler, request: Request
) -> Response:
    try:
        token = token_of(request, own_origins)
        limiter.let_through(token)
        query = request.query_params
        call = Call(keys.tidy(query.get("room", "")), token, query.get("have", ""))
        return await handler(request, call)
    except RefusalError as error:  # what is left of its body is not worth reading
        return JSONResponse({"error": str(error)}, error.status, _HEADERS | {"connection": "close"})
    except EdgeCoverError as error:
        return JSONResponse({"error": str(error)}, _STATUSES.get(type(error), 503), _HEADERS)


async def _state(request: Request, call: Call) -> Response:
    worker, loop, news = shared_worker(), asyncio.get_running_loop(), asyncio.Event()

    def wake() -> None:
        with suppress(RuntimeError):  # its loop has ended
            loop.call_soon_threadsafe(news.set)

    may_wait = "wait" in request.query_params
    view = await worker.do(partial(handlers.look, worker, call, wake if may_wait else None))
    waited = view is None
    while view is None:
        await news.wait()
        if await request.is_disconnected():  # looking would count its student as present
            return Response(status_code=204)
        view = await worker.do(partial(handlers.look, worker, call))
    return _reply(view, waited=waited)


async def _send(request: Request, call: Call) -> Response:
    message, worker = messages.parse(await body_of(request)), shared_worker()
    return _reply(await worker.do(partial(handlers.act, worker, call, message)))


async def _leave(_: Request, call: Call) -> Response:
    worker = shared_worker()
    await worker.do(partial(handlers.leave, worker, call))
    return Response(status_code=204)


def _reply(view: View, *, waited: bool = False) -> Response:
    status = 422 if view.refusal else 200
    return Response(view.text(waited=waited), status, _HEADERS, "application/json")
