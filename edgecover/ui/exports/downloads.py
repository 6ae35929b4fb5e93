"""A download is an action, so that neither a redraw nor a restart of the server loses the click.

The run that follows makes the file, and hands it to `downloads.js`.
"""

import re
import unicodedata
from base64 import b64encode
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import PurePosixPath
from typing import Any
from zlib import crc32

from markupsafe import Markup
from streamlit.delta_generator import DeltaGenerator

from edgecover.errors import EdgeCoverError
from edgecover.ui.actions.downloads import WANTED, download
from edgecover.ui.exports import screen
from edgecover.ui.exports.screen import File
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import mount
from edgecover.ui.widgets.controls import Look, button

_LONGEST_PART = 40


def download_button(
    label: str,
    name: str,
    mime: str,
    make: Callable[[], str | bytes],
    look: Look = "plain",
    **attributes: Any,
) -> Markup:
    """For a panel. `make` is called only after a press; its `EdgeCoverError` becomes the notice."""
    files = screen.current().files
    first, number = PurePosixPath(name), 1
    while name in files:
        number += 1
        name = f"{first.stem}-{number}{first.suffix}"
    files[name] = File(name, mime, make)
    return button(label, do(download, name), look, **attributes)


def file_stem(*parts: str) -> str:
    """Of letters in any script and digits, so that every system takes it."""
    return "-".join(filter(None, map(_slug, parts)))


@contextmanager
def served(board: Board, overlay: DeltaGenerator) -> Iterator[None]:
    """Around a page's body: records its screen, and then sends the files that are wanted."""
    with screen.recorded(board.drawing) as shown:
        yield
    # A later action may have closed the menu that had the button.
    files = screen.last().files | shown.files
    parcels = [
        {"id": f"{board.story} {number}", "name": name, **_parcel(name, files)}
        for name, number in board.recall(WANTED).items()
    ]
    if parcels:
        with overlay:
            mount("downloads", "downloads", {"parcels": parcels})
    screen.keep(shown)


def _parcel(name: str, files: Mapping[str, File]) -> dict[str, str]:
    if name not in files:
        return {"refusal": f"{name} was not saved, since the page has changed. Ask for it again."}
    try:
        content = files[name].make()
    except EdgeCoverError as error:
        return {"refusal": f"{name} was not saved. {error}"}
    data = content.encode() if isinstance(content, str) else content
    return {"mime": files[name].mime, "base64": b64encode(data).decode()}


def _slug(text: str) -> str:
    """A long one is cut, and ends in a checksum, since titles often differ only at their ends."""
    kept = (c if unicodedata.category(c)[0] in "LMN" else " " for c in text.lower())
    slug = re.sub(" +", "-", "".join(kept).strip())
    if len(slug) <= _LONGEST_PART:
        return slug
    return f"{slug[: _LONGEST_PART - 5].rstrip('-')}-{crc32(slug.encode()) % 16**4:04x}"
