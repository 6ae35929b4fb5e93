"""The app's scripts and style sheets, sent to a browser once."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

import streamlit as st

from edgecover.formats.writers.viewer.scripts import styles, viewer_css, viewer_script
from edgecover.paths import beside

_HERE = Path(__file__).parent
# They share one scope, in this order. Every `.css` under `ui` is sent too.
_SCRIPTS = (
    "state/storage.js",
    "state/outbox.js",
    "state/waiting.js",
    "widgets/morph.js",
    "widgets/controls.js",
    "widgets/grid.js",
    "menu/navigation.js",
    "menu/copy.js",
    "canvas/foresee.js",
    "canvas/editor.js",
    "canvas/board.js",
    "loader.js",
)


def load(routes: Mapping[str, str]) -> None:
    """`routes` gives the title of the page at each path."""
    script, css = _bundle()
    loader = st.components.v2.component("edgecover_loader", js=script, isolate_styles=False)
    board = beside(__file__, "canvas/board.html")
    loader(key="loader", data={"css": css, "styles": styles(), "board": board, "routes": routes})


@cache
def _bundle() -> tuple[str, str]:
    general = [_HERE / "page.css", _HERE / "widgets/widgets.css"]
    sheets = dict.fromkeys([*general, *sorted(_HERE.rglob("*.css"))])  # the last word is a page's
    return (
        "\n".join([viewer_script(), *(beside(__file__, name) for name in _SCRIPTS)]),
        "\n".join([viewer_css(), *(sheet.read_text(encoding="utf-8") for sheet in sheets)]),
    )
