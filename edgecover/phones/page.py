"""The students' page: one file, with its style and scripts inside, so that it takes one request."""

import gzip
import re
from base64 import b64encode
from functools import cache
from hashlib import sha256
from typing import NamedTuple

from edgecover.display.colours import variables
from edgecover.paths import beside
from edgecover.questions import forms

# They share one scope with the answers' editors, in this order.
_SCRIPTS = (
    "dom",
    "line",
    "question_picture",
    "question_screen",
    "offers",
    "round",
    "slide",
    "main",
)
_STYLES = ("page", "question")
# Comments, and the space that starts a line, would be a fifth of what a phone fetches.
_UNNEEDED = re.compile(r"^[ ]*//[^\n]*\n|/\*\*.*?\*/|^[ ]+", re.MULTILINE | re.DOTALL)
_LOCKED = (
    "default-src 'none'; connect-src 'self'; img-src data:; base-uri 'none'; "
    "form-action 'none'; frame-ancestors 'self'"
)


class Page(NamedTuple):
    body: bytes
    packed: bytes  # gzip for each phone would add an eighth to what a student costs the server
    headers: dict[str, str]


@cache
def page() -> Page:
    scripts = [forms.script(), *(beside(__file__, f"page/{name}.js") for name in _SCRIPTS)]
    script = '"use strict";\n' + _UNNEEDED.sub("", "\n".join(scripts))
    sheets = (beside(__file__, f"page/{name}.css") for name in _STYLES)
    style = "".join([variables(), *sheets, forms.style()])
    html = beside(__file__, "page/page.html").replace("<style>", f"<style>{style}")
    body = html.replace("<script>", f"<script>{script}").encode()
    policy = f"{_LOCKED}; script-src 'sha256-{_hash(script)}'; style-src 'sha256-{_hash(style)}'"
    headers = {
        "content-security-policy": policy,
        "cache-control": "no-cache",
        "etag": f'W/"{sha256(body).hexdigest()[:16]}"',
        "referrer-policy": "same-origin",
        "vary": "accept-encoding",
        "x-content-type-options": "nosniff",
    }
    return Page(body, gzip.compress(body), headers)


def _hash(text: str) -> str:
    return b64encode(sha256(text.encode()).digest()).decode()
