import asyncio
import sys
from contextlib import ExitStack, closing, suppress
from random import Random

from edgecover.rooms.store import Store
from tests.browser.driver import serving, spare_port
from tests.phones.phone import Phone
from tests.rooms.room_support import RAISE, opened, replies

PHONES, ANSWERS, KILLS = 20, 6, 2
SERVER = [
    sys.executable,
    "-c",
    "import sys, uvicorn; from edgecover.phones import routes;"
    "uvicorn.run(routes.alone(), host='127.0.0.1', port=int(sys.argv[1]), log_level=40)",
]


class Unlucky(Phone):
    """Its requests lag, get lost on either way, and come again long after later ones."""

    def __init__(self, address, code, seed):
        super().__init__(address, code, f"{seed:032}")
        self.chance, self.ever_sent, self.is_connected = Random(seed), [], asyncio.Event()

    async def request(self, path, body=b""):
        await self.is_connected.wait()
        await asyncio.sleep(self.chance.random() / 20)
        fate = self.chance.random()
        if fate < 0.05:
            raise ConnectionResetError
        reply = await super().request(path, body)
        if body:
            self.ever_sent.append((path, body))
            with suppress(OSError, EOFError):
                await super().request(*self.chance.choice(self.ever_sent))
        if fate < 0.1:
            raise ConnectionResetError
        return reply


def test_each_phones_last_answer_stands_after_lag_cuts_repeats_and_kills(tmp_path):
    with closing(Store(tmp_path)) as store:
        code = opened(store, RAISE)
    port, server, confirmed = spare_port(), ExitStack(), asyncio.Semaphore(0)
    phones = [Unlucky(f"http://127.0.0.1:{port}", code, seed) for seed in range(PHONES)]

    async def take_part(number, phone):
        await phone.join()
        for turn in range(ANSWERS):
            assert not await phone.send("answer", question=1, typed=[f"{number}", f"{turn}", "0"])
            confirmed.release()
        assert phone.own["sent"] == [f"{number}", f"{ANSWERS - 1}", "0"]
        phone.leave()

    async def keep_killing():
        for _ in range(1 + KILLS):
            server.close()
            for phone in phones:
                phone.is_connected.clear()
            start = serving(SERVER, port=port, EDGECOVER_DATA=str(tmp_path))
            await asyncio.to_thread(server.enter_context, start)
            for phone in phones:
                phone.is_connected.set()
            for _ in range(PHONES * ANSWERS // (1 + KILLS)):
                await confirmed.acquire()

    async def lesson():
        async with asyncio.timeout(120):
            await asyncio.gather(keep_killing(), *map(take_part, range(PHONES), phones))

    with server:
        asyncio.run(lesson())
    with closing(Store(tmp_path)) as store:
        stored = sorted(reply.answer.values for reply in replies(store, code))
    assert stored == [(number, ANSWERS - 1, 0) for number in range(PHONES)]
