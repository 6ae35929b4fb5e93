"""What keeps the projector live without a run of its page: a route that `live.js` asks."""

import gzip
import json
from contextlib import suppress
from hashlib import blake2b
from typing import Any

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import BaseRoute, Route

from edgecover.display.markup import Content, joined, tag
from edgecover.errors import EdgeCoverError
from edgecover.lan_listener import GATE
from edgecover.rooms import keys, rounds, students
from edgecover.rooms.model import Room, Round
from edgecover.ui.actions.rooms import browser, store
from edgecover.ui.room.bargain import moving
from edgecover.ui.state.channel import mount
from edgecover.wording import count


def live(key: str, room: Room, number: int) -> None:
    """A panel that follows question `number`. It also reruns the page when the room moves on."""
    html, _ = _picture(room, number, browser())
    query = {"room": room.code, "number": number}
    is_still = room.question(number).revealed
    mount("live", key, {"html": html, "query": query, "stage": _stage(room), "still": is_still})


def route(prefix: str) -> BaseRoute:
    return Route(f"{prefix}/projector", _latest)


def _latest(request: Request) -> Response:
    """Starlette runs it on a thread."""
    query, token = request.query_params, request.headers.get("x-edgecover-token", "")
    reply: dict[str, Any] = {"stage": ""}  # for a room that is gone and for another's alike
    with suppress(EdgeCoverError, ValueError):
        room = store().room(keys.tidy(query.get("room", "")))
        if store().is_lecturer(room.code, token):
            html, figures = _picture(room, int(query.get("number", "")), token)
            version = blake2b(html.encode(), digest_size=8).hexdigest()
            reply = {"stage": _stage(room), "version": version, **figures}
            reply |= {} if version == query.get("have") else {"html": html}
    body, headers = json.dumps(reply).encode(), {"cache-control": "no-store"}
    if "html" in reply and "gzip" in request.headers.get("accept-encoding", ""):
        body, headers = gzip.compress(body, 3), headers | {"content-encoding": "gzip"}
    return Response(body, 200, headers, "application/json")


def _stage(room: Room) -> str:
    return " ".join([room.stage, *GATE.addresses()])


def _picture(room: Room, number: int, lecturer: str) -> tuple[str, dict[str, int]]:
    """The HTML, and for a round the number of `deals` that it has taken in."""
    asked = room.question(number)
    if not isinstance(asked, Round):
        return "" if asked.revealed else str(_turnout(room, number, lecturer)), {}
    tables = rounds.tables(store(), room.code, lecturer, number)
    html = joined(moving.picture(asked, tables, store().clock()))
    return str(html), {"deals": sum(len(one.log) for one in tables)}


def _turnout(room: Room, number: int, lecturer: str) -> Content:
    answers, present = students.turnout(store(), room.code, lecturer, number)
    joined_in = tag("small", f"{count(present, 'student')} joined")
    return tag("p", count(answers, "answer"), joined_in, css="ec-count", role="status")
