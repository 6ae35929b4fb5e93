"""A crowd of phones, in a process of its own, and the lecturer's tab in front of it."""

import asyncio
import json
import re
from collections.abc import Awaitable, Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import closing, contextmanager
from multiprocessing import get_context
from statistics import quantiles
from threading import Event, Thread
from time import time
from typing import Any, TypeVar
from urllib.request import ProxyHandler, Request, build_opener

import psutil

from benchmarks.client import Client
from edgecover.server import allow_many_connections
from tests.phones.phone import Phone

_T = TypeVar("_T")

_LIVE_EVERY = 1 / 3  # seconds, as in live.js
_FIGURE = re.compile(r'[\d,]+(?= answer)|(?<=data-deals=")\d+')
_BARE_REQUESTS = 1_000


def slow(seconds: Sequence[float]) -> float:
    """The 95th percentile."""
    return quantiles(seconds, n=20, method="inclusive")[-1]


def cpu_seconds(pid: int) -> float:
    return float(sum(psutil.Process(pid).cpu_times()[:2]))


@contextmanager
def elsewhere(play: Callable[..., Awaitable[_T]], *arguments: Any) -> Iterator[Future[_T]]:
    with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as process:
        process.submit(allow_many_connections).result()
        yield process.submit(_run, play, *arguments)


def bare_request_seconds(address: str, pid: int) -> float:
    """The peer: the server's CPU time for a request whose route does nothing."""
    with elsewhere(_ask_for_nothing, address, pid) as asking:
        return asking.result()


async def _ask_for_nothing(address: str, pid: int) -> float:
    await Phone(address, "").request("/join/ping")  # this connection is older than the settings
    phone, before = Phone(address, ""), cpu_seconds(pid)
    for _ in range(_BARE_REQUESTS):
        await phone.request("/join/ping")
    return (cpu_seconds(pid) - before) / _BARE_REQUESTS


class Projector:
    """The lecturer's tab, whose live panel asks as `live.js` does."""

    def __init__(self, address: str, page: str, query: str, *asking: Any) -> None:
        self.tab, self._address = Client(address, page, query), address
        self.tab.act(*asking)
        self.code = self.tab.parts["receipt"]["checkpoint"]["aside"]["room"]
        self.shown: list[tuple[float, int]] = []  # when it showed so many answers, or deals
        self._is_over = Event()

    @contextmanager
    def watching(self) -> Iterator[None]:
        watcher = Thread(target=self._watch)
        watcher.start()
        try:
            with closing(self.tab):
                yield
        finally:
            self._is_over.set()
            watcher.join()

    def behind(self, events: Sequence[float]) -> float:
        """The longest time from the n-th of these events until it showed n."""
        shown, longest = iter(self.shown), 0.0
        when, number = 0.0, 0
        for wanted, happened in enumerate(sorted(events), 1):
            while number < wanted:
                when, number = next(shown)
            longest = max(longest, when - happened)
        return longest

    def _watch(self) -> None:
        have, opener = "", build_opener(ProxyHandler({}))
        while not self._is_over.wait(_LIVE_EVERY):
            address = f"{self._address}/projector?room={self.code}&number=1&have={have}"
            request = Request(address, headers={"X-Edgecover-Token": self.tab.token})
            with opener.open(request) as response:
                reply = json.load(response)
            have = reply["version"]
            if figure := _FIGURE.search(reply.get("html", "")):
                self.shown.append((time(), int(figure[0].replace(",", ""))))


def _run(play: Callable[..., Any], *arguments: Any) -> Any:
    return asyncio.run(play(*arguments))
