"""A student without a browser: the messages that the canvas sends, over a real connection."""

import json
from itertools import count
from random import Random
from threading import Event
from time import perf_counter
from typing import Any
from urllib.parse import urlencode

from streamlit.components.v2.bidi_component.main import _make_trigger_id
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import ClientConnection, connect

from benchmarks.drawings import drawing_with_pendant
from edgecover.drawing import edits
from edgecover.drawing.analysis import game_of
from edgecover.drawing.model import Drawing
from edgecover.formats import links

VERTICES = 20
PAUSE = (2, 5)
_PATIENCE = 60


class Student:
    """Each has a graph with names of their own, so that anyone else's would be noticed."""

    def __init__(self, number: int) -> None:
        self.delays: list[tuple[float, float]] = []  # when an edit was made, and its seconds
        self._chance = Random(number)
        self._drawing = drawing_with_pendant(VERTICES, seed=number, prefix=f"{number}.")
        self._seen: list[tuple[Drawing, str]] = []
        self._cached: dict[str, ForwardMsg] = {}
        self._query = urlencode(links.to_query(self._drawing, {}) or {})
        self._answered = 0.0  # when the last number arrived
        self._canvas = self._page = self._fragment = ""

    def work(self, address: str, bell: Event) -> None:
        """Edit every few seconds, until the bell."""
        bell.wait(self._chance.uniform(0, PAUSE[1]))
        stream = address.replace("http", "ws", 1) + "/_stcore/stream"
        with connect(stream, max_size=None, proxy=None, compression=None) as line:
            self._rerun(line, None)
            for number in count(1):
                if bell.wait(self._chance.uniform(*PAUSE)):
                    return
                u, v, _ = self._chance.choice(self._drawing.edges)
                change = [u, v, str(self._chance.randint(1, 1000))]
                self._drawing = edits.set_weight(self._drawing, *change)
                began = perf_counter()
                self._rerun(line, {"number": number, "kind": "set_weight", "args": change})
                self.delays.append((began, self._answered - began))

    def check_answers(self) -> None:
        """After the class, so that this solving does not slow the server."""
        for drawing, shown in self._seen:
            assert shown == str(game_of(drawing).cover().cost)

    def _rerun(self, line: ClientConnection, edit: dict[str, Any] | None) -> None:
        request = BackMsg()
        state = request.rerun_script
        state.query_string, state.page_script_hash = self._query, self._page
        state.cached_message_hashes.extend(self._cached)
        if edit:
            state.fragment_id = self._fragment
            event = {"event": "edits", "value": {"client": "student", "edits": [edit]}}
            state.widget_states.widgets.add(
                id=_make_trigger_id(self._canvas, "events"), json_trigger_value=json.dumps([event])
            )
        line.send(request.SerializeToString())
        page = self._read_page(line)
        assert "exception" not in page
        canvas = next(shown for shown in page["bidi_component"] if "canvas" in shown.component_name)
        self._canvas, scene = canvas.id, json.loads(canvas.json)
        names = [dot[0] for dot in scene["dots"]]
        on_screen = [(names[u], names[v], label) for u, v, label, _ in scene["lines"]]
        assert on_screen == list(self._drawing.edges), "a student sees another graph than theirs"
        self._seen.append((self._drawing, page["metric"][0].body))

    def _read_page(self, line: ClientConnection) -> dict[str, list[Any]]:
        """The elements of one run, by kind."""
        page: dict[str, list[Any]] = {}
        while True:
            message = ForwardMsg.FromString(line.recv(_PATIENCE))
            if message.metadata.cacheable and not message.ref_hash:
                self._cached[message.hash] = message
            message = self._cached.get(message.ref_hash, message)
            if message.HasField("script_finished"):
                return page
            if message.HasField("navigation"):
                self._page = message.navigation.page_script_hash
            if message.HasField("page_info_changed"):
                self._query = message.page_info_changed.query_string
            self._fragment = message.delta.fragment_id or self._fragment
            if kind := message.delta.new_element.WhichOneof("type"):
                page.setdefault(kind, []).append(getattr(message.delta.new_element, kind))
            if kind == "metric":
                self._answered = perf_counter()
