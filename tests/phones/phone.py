"""A phone without a browser: what `line.js` sends, over real connections. Benchmarks use it too."""

import asyncio
import gzip
import json
import secrets
import time
from random import random
from urllib.parse import urlsplit

_AS_A_BROWSER = (
    "User-Agent: Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) "
    "Chrome/140.0.0.0 Mobile Safari/537.36\r\nAccept: */*\r\nAccept-Encoding: gzip, deflate\r\n"
    "Accept-Language: en-GB,en;q=0.9\r\nCache-Control: no-cache\r\nPragma: no-cache\r\n"
)


class Phone:
    def __init__(self, address, code, token=None):
        self.code, self.token = code, token or secrets.token_hex(16)
        self.view = {"version": "", "at": 0, "task": {}, "own": {}}
        self.downloaded = 0
        self._address, self._action = urlsplit(address), 0
        self._idle, self._changed = [], asyncio.Event()

    @property
    def own(self):
        return self.view["own"]

    async def join(self):
        """Fetches the page, and then follows the room until `leave`."""
        await self._until_answered("/join?room=" + self.code)
        self._listening = asyncio.create_task(self._listen())
        await self.until(lambda: self.view["task"])

    def leave(self):
        self._listening.cancel()
        for _, writer in self._idle:
            writer.close()

    async def until(self, holds):
        while not holds():
            self._changed.clear()
            await self._changed.wait()

    async def send(self, kind, **fields):
        """Returns once the server has confirmed or refused it, with the reason for a refusal."""
        self._action = max(round(time.time() * 1000), self._action + 1)
        body = json.dumps({"kind": kind, "action": self._action, **fields}).encode()
        return (await self._ask("send", body=body))["error"]

    def seen(self, before):
        """Called whenever the view has changed."""

    async def _listen(self):
        await self._ask("state")
        while True:
            await self._ask("state", "&wait")

    async def _ask(self, route, query="", body=b""):
        had = self.view
        path = f"/join/{route}?room={self.code}&have={had['version']}{query}"
        reply = json.loads(await self._until_answered(path, body))
        if reply["at"] >= self.view["at"]:
            before, self.view = self.view, had | reply
            self.seen(before)
            self._changed.set()
        return reply

    async def _until_answered(self, path, body=b""):
        failures = 0
        while True:
            try:
                status, text = await self.request(path, body)
                if status in (200, 422):
                    return text
                assert status in (429, 503), text
            except (OSError, EOFError):
                pass
            await asyncio.sleep(min(0.4 * 2**failures, 3) * (0.5 + random()))
            failures += 1

    async def request(self, path, body=b""):
        """As a browser does, it reuses a connection, and takes a new one if that has closed."""
        while self._idle:
            try:
                return await self._exchange(*self._idle.pop(), path, body)
            except (OSError, EOFError):
                continue
        line = await asyncio.open_connection(self._address.hostname, self._address.port)
        return await self._exchange(*line, path, body)

    async def _exchange(self, reader, writer, path, body):
        head = (
            f"{'POST' if body else 'GET'} {path} HTTP/1.1\r\nHost: {self._address.netloc}\r\n"
            f"{_AS_A_BROWSER}X-Edgecover-Token: {self.token}\r\nContent-Length: {len(body)}\r\n\r\n"
        )
        try:
            writer.write(head.encode() + body)
            raw = await reader.readuntil(b"\r\n\r\n")
            first, *lines = raw.decode().strip().split("\r\n")
            headers = dict(line.lower().split(": ", 1) for line in lines)
            text = await reader.readexactly(int(headers["content-length"]))
        except BaseException:
            writer.close()
            raise
        self._idle.append((reader, writer))
        self.downloaded += len(raw) + len(text)
        is_packed = headers.get("content-encoding") == "gzip"
        return int(first.split()[1]), gzip.decompress(text) if is_packed else text
