import asyncio
import gzip

import pytest
from starlette.datastructures import Headers
from starlette.responses import HTMLResponse, Response

from edgecover.ui import scripts
from edgecover.ui.static import KeptFiles

SCRIPT, TEXT = "/static/js/index.Ab1.js", b"let a;" * 1000


class Site:
    """One script, and a page at every other address, as Streamlit has it."""

    def __init__(self):
        self.asked, self.app = [], KeptFiles(self.answer)

    async def answer(self, scope, receive, send):
        self.asked.append(scope["path"])
        await asyncio.sleep(0)
        is_script = scope["path"].endswith(SCRIPT)
        reply = Response(TEXT, media_type="text/javascript") if is_script else HTMLResponse("page")
        await reply(scope, receive, send)

    async def get(self, path, accepts=b"gzip, br"):
        sent = asyncio.Queue()
        scope = {"type": "http", "method": "GET", "path": path}
        await self.app(scope | {"headers": [(b"accept-encoding", accepts)]}, None, sent.put)
        return Headers(raw=sent.get_nowait()["headers"]), sent.get_nowait()["body"]


def test_a_script_is_read_once_however_many_ask_at_a_time():
    site = Site()

    async def rush():
        return await asyncio.gather(*(site.get(SCRIPT) for _ in range(30)))

    for headers, body in asyncio.run(rush()):
        assert gzip.decompress(body) == TEXT and headers["Content-Encoding"] == "gzip"
        assert "immutable" in headers["Cache-Control"]
    assert site.asked == [SCRIPT]


def test_a_client_without_gzip_gets_the_plain_text():
    headers, body = asyncio.run(Site().get(SCRIPT, b"identity"))
    assert body == TEXT and "Content-Encoding" not in headers


@pytest.mark.parametrize("base", ["/", "/course/games/"])
def test_our_files_are_served_below_any_path(base):
    for name, text in scripts.files().items():
        assert gzip.decompress(asyncio.run(Site().get(base + name))[1]).decode() == text


@pytest.mark.parametrize("path", ["/static/js/gone.js", f"/{scripts.FOLDER}/app.old.js", "/gap"])
def test_what_is_no_script_is_passed_on_and_not_marked_for_keeping(path):
    headers, body = asyncio.run(Site().get(path))
    assert body == b"page" and "Cache-Control" not in headers
