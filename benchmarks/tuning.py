"""What each of the server's settings is worth: a full room, with each left out in turn."""

import asyncio
import sys
from collections.abc import Awaitable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from random import choices, randint
from statistics import median
from subprocess import Popen
from threading import Event
from time import perf_counter

from benchmarks.client import Client
from benchmarks.crowd import Projector, cpu_seconds
from benchmarks.measuring import seconds_text, table
from edgecover.server import TUNING, allow_many_connections
from tests.browser.driver import EDGECOVER, serving
from tests.phones.phone import Phone

PHONES = 1_000

_A_TENTH, _REQUESTS, _TURNS = PHONES // 10, 50, 7
_WARMING_UP = 3  # seconds
_SHARES = [f"{twelfths}/12" for twelfths in range(9)]
_WITHOUT = (
    "import sys; from edgecover import cli, server; "
    "server.TUNING[:] = [kept for kept in server.TUNING if kept.__name__ != {!r}]; "
    "sys.exit(cli.main())"
)


def report() -> Iterator[str]:
    allow_many_connections()
    names = {"None": ""} | {f"`{setting.__name__}`": setting.__name__ for setting in TUNING}
    columns = (
        "A request",
        f"CPU for {PHONES:,} phones",
        f"{_A_TENTH} answers beside a busy tab",
        "Stopping",
    )
    rows = ((title, *map(seconds_text, _without(name))) for title, name in names.items())
    yield table(("Left out", *columns), rows)


def _without(name: str) -> tuple[float, ...]:
    command = [sys.executable, "-c", _WITHOUT.format(name), *EDGECOVER[3:]]
    with serving(command) as (address, server):
        projector = Projector(address, "", "sample=triangle", "ask_about_graph", "", 0, "raise")
        projector.tab.close()
        return asyncio.run(_measure(address, projector.code, server))


async def _measure(address: str, code: str, server: Popen[bytes]) -> tuple[float, ...]:
    phones, is_over = [Phone(address, code) for _ in range(PHONES)], Event()
    request = median([await _seconds(phones[0].request("/join/ping")) for _ in range(_REQUESTS)])
    before = cpu_seconds(server.pid)
    await asyncio.gather(*(phone.join() for phone in phones))
    for _ in range(_TURNS):
        await _all_answer(phones)
    cpu = cpu_seconds(server.pid) - before
    with closing(Client(address, "compare")) as tab, ThreadPoolExecutor(1) as visitor:
        busy_tab = visitor.submit(_keep_busy, tab, is_over)
        await asyncio.sleep(_WARMING_UP)
        beside = median([await _seconds(_all_answer(phones[:_A_TENTH])) for _ in range(_TURNS)])
        is_over.set()
        busy_tab.result()
    server.terminate()
    stopping = await _seconds(asyncio.to_thread(server.wait))
    for phone in phones:
        phone.leave()
    return request, cpu, beside, stopping


async def _seconds(work: Awaitable[object]) -> float:
    began = perf_counter()
    await work
    return perf_counter() - began


async def _all_answer(phones: list[Phone]) -> None:
    sending = (phone.send("answer", question=1, typed=choices(_SHARES, k=3)) for phone in phones)
    assert not any(await asyncio.gather(*sending))


def _keep_busy(tab: Client, is_over: Event) -> None:
    """Compare, on ever new weights for nine players."""
    while not is_over.is_set():
        edges = (f"v{u} v{v} {randint(1, 99)}" for u in range(9) for v in range(u))
        tab.act("open_text", {"text": "\n".join(edges)})
