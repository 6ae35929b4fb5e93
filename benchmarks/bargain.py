"""Six hundred phones bargain on the triangle, each with a move every three seconds."""

import asyncio
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from time import sleep, time
from typing import Any, NamedTuple

from benchmarks.crowd import Projector, bare_request_seconds, cpu_seconds, elsewhere, slow
from benchmarks.measuring import seconds_text, table, target, watching_memory
from edgecover.rooms.store import Store
from tests.browser.driver import serving
from tests.phones.phone import Phone

STUDENTS, SECONDS, MOVE_EVERY = 600, 60, 3

_ARRIVING = 10
_ACCEPTING = 0.7  # of those who have an offer

_Terms = tuple[int, int, int, int]  # the table, who offers, to whom, and what that one pays


class _Record(NamedTuple):
    sent: dict[_Terms, float]  # when each offer that is on its way was sent
    reaching: list[float]
    confirming: list[float]
    deals: list[tuple[float, _Terms]]


class _Player(Phone):
    record: _Record

    @property
    def seat(self) -> tuple[int, int]:
        return self.view["task"]["table"] - 1, "abc".index(self.view["task"]["name"])

    def seen(self, before: dict[str, Any]) -> None:
        for offer in self.own.get("offers", ()):
            terms = self.seat[0], offer["other"], self.seat[1], offer["pays"]
            if offer not in before["own"].get("offers", ()) and terms in self.record.sent:
                self.record.reaching.append(time() - self.record.sent.pop(terms))

    async def move(self, chance: Random) -> None:
        (place, me), task, began = self.seat, self.view["task"], time()
        if self.own["offers"] and chance.random() < _ACCEPTING:
            offer = chance.choice(self.own["offers"])
            if not await self.send("accept", question=1, **offer):
                self.record.deals.append((time(), (place, offer["other"], me, offer["pays"])))
        else:
            other = chance.choice(task["neighbours"])
            pays = chance.randint(other["least"], task["alone"])
            self.record.sent[place, me, other["player"], other["price"] - pays] = began
            await self.send("offer", question=1, other=other["player"], pays=pays)
        self.record.confirming.append(time() - began)


def report() -> Iterator[str]:
    with TemporaryDirectory() as folder:
        seated = Path(folder) / "seated"
        with (
            serving(EDGECOVER_DATA=folder) as (address, server),
            watching_memory(server.pid) as peak,
        ):
            bare_cpu = bare_request_seconds(address, server.pid)
            projector = Projector(
                address, "", "sample=triangle", "ask_about_graph", "", 0, "bargain"
            )
            with projector.watching(), elsewhere(_play, address, projector.code, seated) as crowd:
                while not (seated.exists() or crowd.done()):
                    projector.tab.idle(0.2)
                projector.tab.act("start_round", projector.code, 1)
                before = cpu_seconds(server.pid)
                record = crowd.result()
                cpu = cpu_seconds(server.pid) - before
                sleep(1)
                stopping = projector.tab.act("reveal_answers", projector.code, 1)
        # The server has been killed, so this is what the disk holds.
        with closing(Store(Path(folder), is_owner=True)) as store:
            tables = store.room(projector.code).round(1).tables(store)
    log = [entry for seen in tables for entry in seen.log]
    stored = Counter((deal.place, deal.player, deal.partner, deal.partner_pays) for deal in log)
    behind, moves = projector.behind([when for when, _ in record.deals]), len(record.confirming)
    times = (
        median(record.reaching),
        slow(record.reaching),
        slow(record.confirming),
        behind,
        stopping,
    )
    yield table(
        ("Offer, median", "Offer", "Confirming", "Projector behind", "Stop", "CPU", "Peak memory"),
        [(*map(seconds_text, times), f"{cpu / SECONDS:.0%} of a core", f"{peak.megabytes:.0f} MB")],
    )
    yield "\n".join(
        [
            f"- {len(tables)} tables made {moves:,} moves and {len(log):,} deals. A move costs as "
            f"much as {cpu / moves / bare_cpu:.1f} bare requests.",
            target("95 % of offers reach the neighbour within 0.3 s", slow(record.reaching) <= 0.3),
            target("No deal is lost", stored == Counter(terms for _, terms in record.deals)),
            target("The projector is at most 1 s behind", behind <= 1),
        ]
    )


async def _play(address: str, code: str, seated: Path) -> _Record:
    record, waiting = _Record({}, [], [], []), set(range(STUDENTS))

    async def take_part(number: int) -> None:
        chance, phone = Random(number), _Player(address, code)
        phone.record = record
        await asyncio.sleep(chance.uniform(0, _ARRIVING))
        await phone.join()
        waiting.remove(number)
        if not waiting:
            seated.touch()
        await phone.until(lambda: phone.own["phase"] == "running")
        first = time() + chance.uniform(0, MOVE_EVERY)
        for turn in range(SECONDS // MOVE_EVERY):
            await asyncio.sleep(first + turn * MOVE_EVERY - time())
            await phone.move(chance)

    await asyncio.gather(*map(take_part, range(STUDENTS)))
    return record
