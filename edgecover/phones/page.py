"""The students' page: one file, with its style and scripts inside, so that it takes one request."""

import gzip
from base64 import b64encode
from functools import cache
from hashlib import sha256
from typing import NamedTuple

from edgecover.display.colours import variables
from edgecover.drawing.scene import Colour
from edgecover.paths import beside

# They share one scope, in this order.
_SCRIPTS = ("dom", "numbers", "line", "picture", "answers", "question", "offers", "round", "main")
_LOCKED = (
    "default-src 'none'; connect-src 'self'; img-src data:; base-uri 'none'; "
    "form-action 'none'; frame-ancestors 'self'"
)


class Page(NamedTuple):
    plain: bytes
    packed: bytes
    headers: dict[str, str]


@cache
def page() -> Page:
    parts = (beside(__file__, f"page/{name}.js") for name in _SCRIPTS)
    script = '"use strict";\n' + "\n".join(parts)
    style = variables() + _recolouring() + beside(__file__, "page/page.css")
    html = beside(__file__, "page/page.html").replace("<style>", f"<style>{style}")
    plain = html.replace("<script>", f"<script>{script}").encode()
    policy = f"{_LOCKED}; script-src 'sha256-{_hash(script)}'; style-src 'sha256-{_hash(style)}'"
    headers = {
        "content-security-policy": policy,
        "cache-control": "no-cache",
        "etag": f'W/"{sha256(plain).hexdigest()[:16]}"',
        "referrer-policy": "same-origin",
        "vary": "accept-encoding",
        "x-content-type-options": "nosniff",
    }
    return Page(plain, gzip.compress(plain), headers)


def _recolouring() -> str:
    """The pictures come in light colours."""
    return "".join(
        f'[{paint}="{colour.light}"]{{{paint}:var(--{colour.name.lower()})}}'
        for colour in Colour
        for paint in ("fill", "stroke")
    )


def _hash(text: str) -> str:
    return b64encode(sha256(text.encode()).digest()).decode()
