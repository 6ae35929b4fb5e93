"""What keeps the projector live without a run of its page: a route that `live.js` asks."""

import gzip
import json
from contextlib import suppress
from hashlib import blake2b

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import BaseRoute, Route

from edgecover.display.markup import Content, joined, tag
from edgecover.errors import EdgeCoverError
from edgecover.gate import GATE
from edgecover.rooms import keys, students
from edgecover.rooms.model import Question, Room
from edgecover.ui.actions.rooms import browser, store
from edgecover.ui.state.channel import mount
from edgecover.wording import count


def live(key: str, room: Room, number: int) -> None:
    """A panel that follows question `number`. It also reruns the page when the room moves on."""
    html = str(joined(_picture(room, number, browser())))
    query = {"room": room.code, "number": number}
    is_still = room.question(number).revealed
    mount("live", key, {"html": html, "query": query, "stage": _stage(room), "still": is_still})


def route(prefix: str) -> BaseRoute:
    return Route(f"{prefix}/projector", _latest)


def _latest(request: Request) -> Response:
    """Starlette runs it on a thread."""
    query, token = request.query_params, request.headers.get("x-edgecover-token", "")
    reply = {"stage": ""}  # for a room that is gone and one that is another's alike
    with suppress(EdgeCoverError, ValueError):
        room = store().room(keys.tidy(query.get("room", "")))
        if store().is_lecturer(room.code, token):
            html = str(joined(_picture(room, int(query.get("number", "")), token)))
            version = blake2b(html.encode(), digest_size=8).hexdigest()
            reply = {"stage": _stage(room), "version": version}
            reply |= {} if version == query.get("have") else {"html": html}
    body, headers = json.dumps(reply).encode(), {"cache-control": "no-store"}
    if "html" in reply and "gzip" in request.headers.get("accept-encoding", ""):
        body, headers = gzip.compress(body, 3), headers | {"content-encoding": "gzip"}
    return Response(body, 200, headers, "application/json")


def _stage(room: Room) -> str:
    return " ".join([room.stage, *GATE.addresses()])


def _picture(room: Room, number: int, lecturer: str) -> Content:
    asked = room.question(number)
    if not isinstance(asked, Question) or asked.revealed:
        return None
    answers, present = students.turnout(store(), room.code, lecturer, number)
    joined_in = tag("small", f"{count(present, 'student')} joined")
    return tag("p", count(answers, "answer"), joined_in, css="ec-count", role="status")
