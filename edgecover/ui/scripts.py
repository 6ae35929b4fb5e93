"""The app's scripts and style sheets, as files that are named after their content."""

import json
from functools import cache
from hashlib import sha256
from pathlib import Path

import streamlit as st

from edgecover import display
from edgecover.display import colours
from edgecover.display.canvas.scripts import styles, view_script, vis_network
from edgecover.paths import beside
from edgecover.questions import forms
from edgecover.ui.menu.routes import paths

FOLDER = "_edgecover"

_HERE = Path(__file__).parent
# They share one scope. These come first, in this order; any other under `ui` follows by its path.
# Every `.css` under `display` and `ui` is sent too.
_FIRST = (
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
    "room/live.js",
    "room/door.js",
    "room/bargain/tables.js",
)
_LAST = "start.js"
_SENT_ALONE = ("loader.js", "state/mount.js")


def load() -> None:
    """The browser fetches the files. One that cannot, for whatever reason, is sent their text."""
    data = {"addresses": list(files())}
    if st.session_state.get("loader", {}).get("failed"):
        data["texts"] = list(files().values())
    script = beside(__file__, "loader.js")
    loader = st.components.v2.component("edgecover_loader", js=script, isolate_styles=False)
    loader(key="loader", data=data, on_failed_change=lambda: None)


@cache
def files() -> dict[str, str]:
    """By their address, relative to a page's."""
    board = beside(__file__, "canvas/board.html")
    data = json.dumps({"css": _css(), "styles": styles(), "board": board, "routes": paths()})
    # The editors' helpers have short names, so they get a scope of their own.
    editors = f"const createEditor = (() => {{\n{forms.script()}\nreturn createEditor;\n}})();"
    ours = [
        view_script(),
        editors,
        *(beside(__file__, name) for name in _scripts()),
        f"start({data});",
    ]
    texts = {"vis-network": vis_network(), "app": "\n".join(ours)}
    return {
        f"{FOLDER}/{name}.{sha256(text.encode()).hexdigest()[:12]}.js": text
        for name, text in texts.items()
    }


def _scripts() -> list[str]:
    found = {path.relative_to(_HERE).as_posix() for path in _HERE.rglob("*.js")}
    return [*_FIRST, *sorted(found.difference(_FIRST, _SENT_ALONE, [_LAST])), _LAST]


def _css() -> str:
    shared = sorted(Path(display.__file__).parent.rglob("*.css"))
    general = [_HERE / "page.css", _HERE / "widgets/widgets.css"]
    sheets = dict.fromkeys([*shared, *general, *sorted(_HERE.rglob("*.css"))])  # a page's is last
    texts = (sheet.read_text(encoding="utf-8") for sheet in sheets)
    return "\n".join([colours.variables_by_scheme(), forms.style(), *texts])
