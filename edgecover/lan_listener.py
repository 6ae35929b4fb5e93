"""Opens the students' routes, and nothing else, to the network of a server that is on loopback."""

import socket
from contextlib import suppress
from threading import Lock, Thread
from time import sleep

import uvicorn
from starlette.types import ASGIApp

from edgecover.addresses import network_addresses

_QUEUE = 2_048  # connections that wait to be accepted
_GLANCE, _MOST_GLANCES = 0.02, 150


class LanListener:
    def __init__(self) -> None:
        self.app: ASGIApp | None = None  # the server gives it
        self.is_open: bool | None = None  # None until somebody has decided
        self._port, self._lock = 0, Lock()
        self._listeners: dict[str, tuple[uvicorn.Server, socket.socket]] = {}

    def switch(self, is_open: bool, port: int) -> None:
        self.is_open, self._port = is_open, port
        self.addresses()

    def addresses(self) -> list[str]:
        """Those on which it listens, the likeliest first. Asking makes it follow the network."""
        with self._lock:
            wanted = network_addresses() if self.is_open else []
            for address, (server, listener) in list(self._listeners.items()):
                # On Windows, asyncio closes a listener for good after one failed accept.
                if address not in wanted or listener.fileno() < 0:
                    self._close(server, listener)
                    del self._listeners[address]
            for address in wanted:
                if self.app and address not in self._listeners:
                    with suppress(OSError):  # another program has the port there
                        self._listeners[address] = self._listen(self.app, address)
            return [address for address in wanted if address in self._listeners]

    def _listen(self, app: ASGIApp, address: str) -> tuple[uvicorn.Server, socket.socket]:
        listener = socket.create_server((address, self._port), backlog=_QUEUE)
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        settings = uvicorn.Config(
            app, ws="none", lifespan="off", log_config=None, access_log=False, backlog=_QUEUE
        )
        server = uvicorn.Server(settings)
        Thread(target=server.run, args=[[listener]], daemon=True).start()
        return server, listener

    @staticmethod
    def _close(server: uvicorn.Server, listener: socket.socket) -> None:
        """A request that is under way is still answered, and its connection then ends."""
        for _ in range(_MOST_GLANCES):
            server.should_exit = server.started
            if listener.fileno() < 0:
                return
            sleep(_GLANCE)
        listener.close()


LAN = LanListener()
