"""The students' routes alone, on the second listener, which here opens onto loopback."""

import json
import secrets
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from itertools import count
from typing import NamedTuple

import pytest

from edgecover import lan_listener
from edgecover.phones import routes
from tests.browser.driver import spare_port


class Reply(NamedTuple):
    status: int
    headers: dict
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)


class Listener:
    def __init__(self, app):
        self.lan, self.port = lan_listener.LanListener(), spare_port()
        self.lan.app = app
        self.address = f"http://127.0.0.1:{self.port}"

    @classmethod
    @contextmanager
    def opened(cls, app=None):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(lan_listener, "network_addresses", lambda: ["127.0.0.1"])
            listener = cls(app or routes.alone())
            listener.lan.switch(True, listener.port)
            yield listener
            listener.lan.switch(False, listener.port)

    def request(self, path, body=None, **headers):
        with closing(HTTPConnection("127.0.0.1", self.port, timeout=20)) as line:
            named = {name.replace("_", "-"): value for name, value in headers.items()}
            line.request("GET" if body is None else "POST", path, body, named)
            reply = line.getresponse()
            return Reply(reply.status, dict(reply.getheaders()), reply.read())


class Student:
    _actions = count(1)

    def __init__(self, listener, code):
        self.listener, self.code, self.token = listener, code, secrets.token_hex(16)

    def get(self, query="", **headers):
        path = f"/join/state?room={self.code}{query}"
        return self.listener.request(path, x_edgecover_token=self.token, **headers)

    def post(self, body, **headers):
        path = f"/join/send?room={self.code}"
        return self.listener.request(path, body, x_edgecover_token=self.token, **headers)

    def send(self, kind, **fields):
        message = {"kind": kind, "action": next(self._actions), "question": 1} | fields
        return self.post(json.dumps(message))

    def answer(self, text):
        return self.send("answer", typed=text.split())

    def wait_for(self, holds):
        """The student's own part, once `holds` is true of it."""
        view = self.get().json
        while not holds(view["own"]):
            view |= self.get(f"&have={view['version']}&wait").json
        return view["own"]
