"""Putting another graph on the board: a sample, a file, pasted text, or a generated one."""

from dataclasses import replace
from functools import partial
from hashlib import blake2b
from typing import Any

from edgecover.drawing.generators import FAMILIES, generate
from edgecover.drawing.layout import fit_to_canvas, place
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.formats.links import ALPHA, EDGE, HIDE, START, STEP
from edgecover.formats.reading import AmbiguousFileError, Choices, read_bytes
from edgecover.formats.samples import sample
from edgecover.ui.actions.places import closing_menu
from edgecover.ui.actions.reveals import hide_answers
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board, Step, Upload
from edgecover.ui.work.once import afresh, require_room

PASTED = "Pasted text"
MOST_SEED = 10**9

_LIGHT_BYTES = 60_000
_PACKED = (b"PK", b"\x1f\x8b", b"BZh", b"\xfd7z")  # a few bytes of these may unpack to many


def opened(board: Board, drawing: Drawing) -> Board:
    """The lesson starts over, and the looks stay."""
    board = hide_answers(closing_menu(board), HIDE in board.place)
    board = board.placed(**dict.fromkeys((STEP, START, EDGE, ALPHA)))
    return board.open(replace(drawing, **board.looks))


@action
def open_sample(board: Board, slug: str) -> Board:
    return opened(board, sample(slug))


@action
def open_generated(board: Board, values: dict[str, Any]) -> Board:
    family = values["family"]
    sizes = [
        _whole(values[size.label], size.label, size.least, size.most)
        for size in FAMILIES[family].sizes
    ]
    seed = _whole(values["seed"], "The seed", 0, MOST_SEED)
    drawing = generate(family, sizes, bool(values["weigh"]), seed)
    return opened(board.remembering(f"generate {family}", values), drawing)


@action
def reopen(board: Board, text: str) -> Board:
    """The graph that the address names and the browser has kept."""
    if not text:
        raise EdgeCoverError(
            "This graph was too large for a link, and this browser does not hold it. "
            "Ask for the saved file, and open it with Upload."
        )
    step = Step.of(text, board.step.frame + 1)
    return replace(board, drawing=step.drawing(), steps=(step,), at=0)


@action
def open_text(board: Board, values: dict[str, str]) -> Board:
    return open_file(board, values["text"].encode(errors="replace"), PASTED)


def open_file(board: Board, data: bytes, name: str) -> Board:
    require_room(data)
    return _read(closing_menu(board), Upload(data, name, Choices()))


@action
def read_differently(board: Board, choice: str, value: str) -> Board:
    if not (upload := board.upload):
        raise EdgeCoverError("The server no longer holds the file, so upload it again.")
    kept = upload.choices
    if choice in ("sheet", "layout"):  # which has other columns
        kept = Choices(encoding=kept.encoding, sheet=kept.sheet)
    return _read(board, upload._replace(choices=replace(kept, **{choice: value}), question=None))


def _read(board: Board, upload: Upload) -> Board:
    """Whatever goes wrong, the drawing that was there stays."""
    data, name, choices = upload.data, upload.name, upload.choices
    key = ("read", blake2b(data).digest(), name, choices)
    heavy = len(data) > _LIGHT_BYTES or data.startswith(_PACKED)
    try:
        reading = afresh(key, partial(read_bytes, data, name, choices), heavy=heavy)
    except AmbiguousFileError as question:
        return replace(board, upload=upload._replace(question=question.with_traceback(None)))
    except EdgeCoverError as error:
        # A paste is kept, to be mended. Of a file, only a reading that worked is worth its bytes.
        kept = upload if name == PASTED and not upload.reading else board.upload
        return replace(board, upload=kept).noticing(f"{name}: {error}")
    if reading.is_saved_state:
        board = board.open(place(reading.drawing))
    else:
        board = opened(board, fit_to_canvas(reading.drawing))
        if board.page != "Explore" and reading.notes:  # where the account is not on show
            board = board.noticing(reading.told_of(name))
    return replace(board, upload=upload._replace(reading=replace(reading, drawing=board.drawing)))


def _whole(text: str, what: str, least: int, most: int) -> int:
    if not (text.isdecimal() and len(text) < 12 and least <= int(text) <= most):
        raise EdgeCoverError(f"{what}: type a whole number from {least} to {most:,}.")
    return int(text)
