"""What each of the server's settings is worth: one phone, with each left out in turn."""

import asyncio
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import count
from statistics import median
from subprocess import Popen
from threading import Event
from time import perf_counter

from benchmarks.client import Client
from benchmarks.crowd import Projector
from benchmarks.measuring import seconds_text, table
from edgecover.server import TUNING
from tests.browser.driver import EDGECOVER, serving
from tests.phones.phone import Phone

ANSWERS = 100

_BETWEEN_ANSWERS = 0.13  # seconds; a phone may send 8 a second
_WITHOUT = (
    "import sys; from edgecover import cli, server; "
    "server.TUNING[:] = [kept for kept in server.TUNING if kept.__name__ != {!r}]; "
    "sys.exit(cli.main())"
)


def report() -> Iterator[str]:
    names = {"None": ""} | {f"`{setting.__name__}`": setting.__name__ for setting in TUNING}
    columns = ("Confirming", "Beside a busy tab", "The slowest there", "Stopping")
    rows = ((title, *map(seconds_text, _without(name))) for title, name in names.items())
    yield table(("Left out", *columns), rows)


def _without(name: str) -> tuple[float, ...]:
    command = [sys.executable, "-c", _WITHOUT.format(name), *EDGECOVER[3:]]
    with serving(command) as (address, server):
        projector = Projector(address, "", "sample=triangle", "ask_about_graph", "", 0, "raise")
        projector.tab.close()
        return asyncio.run(_measure(address, projector.code, server))


async def _measure(address: str, code: str, server: Popen[bytes]) -> tuple[float, ...]:
    phone, is_over = Phone(address, code), Event()
    await phone.join()
    alone = await _answer(phone)
    with ThreadPoolExecutor(1) as visitor:
        busy_tab = visitor.submit(_keep_busy, address, is_over)
        beside = await _answer(phone)
        is_over.set()
        busy_tab.result()
    await asyncio.sleep(1)  # its request is waiting for news
    began = perf_counter()
    server.terminate()
    await asyncio.to_thread(server.wait)
    phone.leave()
    return median(alone), median(beside), max(beside), perf_counter() - began


async def _answer(phone: Phone) -> list[float]:
    delays = []
    for turn in range(ANSWERS):
        await asyncio.sleep(_BETWEEN_ANSWERS)
        began = perf_counter()
        assert not await phone.send("answer", question=1, typed=[f"1/{turn + 1}", "0", "0"])
        delays.append(perf_counter() - began)
    return delays


def _keep_busy(address: str, is_over: Event) -> None:
    """Compare, on ever new weights for nine players."""
    with closing(Client(address, "compare")) as tab:
        for turn in count(1):
            if is_over.is_set():
                return
            edges = (f"v{u} v{v} {1 + (turn + u * v) % 97}" for u in range(9) for v in range(u))
            tab.act("open_text", {"text": "\n".join(edges)})
