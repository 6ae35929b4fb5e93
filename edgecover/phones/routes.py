"""The students' routes. A phone sends by POST, and hears by a GET that waits for news."""

import asyncio
import gzip
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial

from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route, Router
from starlette.types import ASGIApp, Receive, Scope, Send

from edgecover.errors import EdgeCoverError
from edgecover.phones import handlers, messages
from edgecover.phones.guards import Brake, RefusalError, body_of, token_of
from edgecover.phones.handlers import Call, View
from edgecover.phones.page import page
from edgecover.rooms import keys
from edgecover.rooms.db_worker import clerk
from edgecover.rooms.store import NoRoomError

_HEADERS = {"cache-control": "no-store", "x-content-type-options": "nosniff"}
_WORTH_PACKING = 1_000

_Handler = Callable[[Request, Call], Awaitable[Response]]


class InFront:
    """A middleware, so that a phone's request need not pass through those of the app behind it."""

    def __init__(self, app: ASGIApp, prefix: str) -> None:
        self._app = app
        self._ours = {route.path: route for route in _routes(prefix)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        await self._ours.get(scope.get("path", ""), self._app)(scope, receive, send)


def alone() -> ASGIApp:
    """For a server with nothing else on it, where the shortest address will do."""
    return InFront(Router([Route("/", _page), Route("/class", partial(_lead_to, "join"))]), "")


def _routes(prefix: str) -> list[Route]:
    brake = Brake()
    return [
        Route(f"{prefix}/join", _page),
        Route(f"{prefix}/join/", partial(_lead_to, "../join")),
        Route(f"{prefix}/join/ping", _ping),
        Route(f"{prefix}/join/state", partial(_guarded, brake, _state)),
        Route(f"{prefix}/join/send", partial(_guarded, brake, _send), methods=["POST"]),
    ]


async def _page(request: Request) -> Response:
    plain, packed, headers = page()
    if request.headers.get("if-none-match") == headers["etag"]:
        return Response(status_code=304, headers=headers)
    if _takes_gzip(request):
        return Response(packed, 200, headers | {"content-encoding": "gzip"}, "text/html")
    return Response(plain, 200, headers, "text/html")


async def _lead_to(path: str, request: Request) -> Response:
    code = keys.tidy(request.query_params.get("room", ""))
    return RedirectResponse(f"{path}?room={code}" if code else path)


async def _ping(_: Request) -> Response:
    """Lets the lecturer's page find out under which address these routes answer."""
    return JSONResponse({"edgecover": True}, headers=_HEADERS)


async def _guarded(brake: Brake, handler: _Handler, request: Request) -> Response:
    try:
        brake.let_through(token := token_of(request))
        query = request.query_params
        call = Call(keys.tidy(query.get("room", "")), token, query.get("have", ""))
        return await handler(request, call)
    except RefusalError as error:  # what is left of its body is not worth reading
        return JSONResponse({"error": str(error)}, error.status, _HEADERS | {"connection": "close"})
    except EdgeCoverError as error:
        statuses = {NoRoomError: 404, keys.BrakedError: 429}
        return JSONResponse({"error": str(error)}, statuses.get(type(error), 503), _HEADERS)


async def _state(request: Request, call: Call) -> Response:
    staff, loop, news = clerk(), asyncio.get_running_loop(), asyncio.Event()

    def wake() -> None:
        with suppress(RuntimeError):  # its loop has ended
            loop.call_soon_threadsafe(news.set)

    may_wait = "wait" in request.query_params
    view = await staff.do(partial(handlers.look, staff, call, wake if may_wait else None))
    waited = view is None
    while view is None:
        await news.wait()
        if await request.is_disconnected():  # looking would count its student as present
            return Response(status_code=204)
        view = await staff.do(partial(handlers.look, staff, call))
    return _reply(request, view, waited=waited)


async def _send(request: Request, call: Call) -> Response:
    message, staff = messages.parse(await body_of(request)), clerk()
    return _reply(request, await staff.do(partial(handlers.act, staff, call, message)))


def _reply(request: Request, view: View, *, waited: bool = False) -> Response:
    body, headers = view.text(waited=waited).encode(), _HEADERS
    if len(body) > _WORTH_PACKING and _takes_gzip(request):
        body, headers = gzip.compress(body, 4), headers | {"content-encoding": "gzip"}
    return Response(body, 422 if view.refusal else 200, headers, "application/json")


def _takes_gzip(request: Request) -> bool:
    return "gzip" in request.headers.get("accept-encoding", "")
