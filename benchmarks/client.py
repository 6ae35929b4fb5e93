"""A tab without a browser: what Streamlit and the outbox send, over a real connection."""

import json
import secrets
from collections.abc import Callable
from contextlib import suppress
from time import perf_counter
from typing import Any

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect

_TIMEOUT = 300  # a page may wait for several jobs that each run to the limit
# Seconds, as in outbox.js.
_LEAST_PATIENCE, _MOST_PATIENCE, _REMIND_AFTER = 5, 20, 15


class Client:
    def __init__(self, address: str, page: str = "", query: str = "") -> None:
        self.parts: dict[str, Any] = {}  # the last data of each of the page's components, by key
        self.paragraphs: list[str] = []  # the HTML outside components, such as progress, so far
        self.token = secrets.token_hex(16)
        self._page_name, self._page, self._query = page, "", query
        self._cached: dict[str, ForwardMsg] = {}
        self._channel, self._mail = "", ""
        self._mails = self._actions = 0
        self._received: int | None = None
        self._pending: list[dict[str, Any]] = []
        stream = address.replace("http", "ws", 1) + "/_stcore/stream"
        self._line = connect(
            stream,
            max_size=None,
            max_queue=None,
            proxy=None,
            compression=None,
            open_timeout=_TIMEOUT,
        )
        self._rerun()
        self.wait_until(lambda: "receipt" in self.parts or "asks" in self.parts.get("channel", {}))
        if "receipt" not in self.parts:
            self._deliver()

    def close(self) -> None:
        self._line.close()

    def shows(self, text: str) -> bool:
        return any(text in part.get("html", "") for part in self.parts.values())

    def act(self, kind: str, *arguments: Any) -> float:
        """Returns the seconds until the action was confirmed."""
        self._queue(kind, arguments)
        return self._deliver()

    def begin(self, kind: str, *arguments: Any) -> None:
        """Sends an action, and does not wait for it."""
        self._queue(kind, arguments)
        self._post()

    def _queue(self, kind: str, arguments: tuple[Any, ...]) -> None:
        self._actions += 1
        seen = self._kept()["applied"]
        self._pending.append(
            {"number": self._actions, "kind": kind, "args": arguments, "seen": seen}
        )

    def wait_until(self, holds: Callable[[], object], seconds: float = _TIMEOUT) -> None:
        deadline = perf_counter() + seconds
        while not holds():
            if (now := perf_counter()) > deadline:
                raise TimeoutError("The page did not get there.")
            with suppress(TimeoutError):
                self._take(ForwardMsg.FromString(self._line.recv(deadline - now)))

    def idle(self, seconds: float) -> None:
        with suppress(TimeoutError):
            self.wait_until(lambda: False, seconds)

    def _kept(self) -> Any:
        return self.parts.get("receipt", {}).get("checkpoint", {"story": None, "applied": 0})

    def _deliver(self) -> float:
        def is_confirmed() -> bool:
            return "receipt" in self.parts and self._kept()["applied"] == self._actions

        began, patience = perf_counter(), _LEAST_PATIENCE
        while perf_counter() - began < _TIMEOUT:
            self._post()
            with suppress(TimeoutError):
                self.wait_until(lambda: self._received == self._actions, patience)
                self.wait_until(is_confirmed, _REMIND_AFTER)
                return perf_counter() - began
            patience = min(2 * patience, _MOST_PATIENCE)
        raise TimeoutError("An action was never confirmed.")

    def _post(self) -> None:
        kept = self._kept()
        self._pending = [action for action in self._pending if action["number"] > kept["applied"]]
        self._mails += 1
        mail = {"count": self._mails, "browser": self.token, "actions": self._pending, "lacks": []}
        self._mail = json.dumps({"mail": mail | {"story": kept["story"], "kept": kept["applied"]}})
        self._rerun()

    def _rerun(self) -> None:
        request = BackMsg()
        state = request.rerun_script
        state.query_string = self._query
        state.page_script_hash, state.page_name = self._page, self._page_name
        state.cached_message_hashes.extend(self._cached)
        if self._mail:
            state.widget_states.widgets.add(id=self._channel, json_value=self._mail)
        self._line.send(request.SerializeToString())

    def _take(self, message: ForwardMsg) -> None:
        if message.metadata.cacheable and not message.ref_hash:
            self._cached[message.hash] = message
        message = self._cached.get(message.ref_hash, message)
        element = message.delta.new_element
        assert not element.HasField("exception"), element.exception
        if message.HasField("navigation"):
            self._page = message.navigation.page_script_hash
        elif message.HasField("page_info_changed"):
            self._query = message.page_info_changed.query_string
        elif element.HasField("html"):
            self.paragraphs.append(element.html.body)
        elif element.bidi_component.component_name == "edgecover":
            part = element.bidi_component
            data = self.parts[part.id.split("-", 2)[2]] = json.loads(part.json)
            if data["role"] == "channel":
                self._channel, self._received = part.id, data.get("received")
