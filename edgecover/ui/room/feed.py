"""What keeps the projector live without a run of its page: a route that `live.js` asks."""

from contextlib import suppress
from hashlib import blake2b

from starlette.middleware import Middleware
from starlette.middleware.gzip import GZipMiddleware
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import BaseRoute, Route

from edgecover.display.markup import joined
from edgecover.errors import EdgeCoverError
from edgecover.rooms import keys
from edgecover.ui.actions.rooms import store
from edgecover.ui.room import bodies
from edgecover.ui.room.live_panel import stage_of


def route(prefix: str) -> BaseRoute:
    gzip = Middleware(GZipMiddleware, compresslevel=3)
    return Route(f"{prefix}/projector", _latest, middleware=[gzip])


def _latest(request: Request) -> Response:
    """Starlette runs it on a thread."""
    query, token = request.query_params, request.headers.get("x-edgecover-token", "")
    reply = {"stage": ""}  # for a room that is gone and for another's alike
    with suppress(EdgeCoverError, ValueError):
        room = store().room(keys.tidy(query.get("room", "")))
        store().require_lecturer(room.code, token)
        live = bodies.live(room, int(query.get("number", "")))
        html = str(joined(live.content))
        version = blake2b(html.encode(), digest_size=8).hexdigest()
        reply = {"stage": stage_of(room, live), "version": version}
        if version != query.get("have"):
            reply["html"] = html
    return JSONResponse(reply, headers={"cache-control": "no-store"})
