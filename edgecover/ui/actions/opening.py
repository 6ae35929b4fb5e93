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
from edgecover.formats.reading import (
    NO_WEIGHT,
    AmbiguousFileError,
    Choices,
    NumberedText,
    read_bytes,
)
from edgecover.formats.samples import sample
from edgecover.ui.actions.places import MENU, closing_menu
from edgecover.ui.actions.reveals import hide_answers
from edgecover.ui.state.action import action
from edgecover.ui.state.board import Board, Step, Upload
from edgecover.ui.work.caching import cached, compute, require_room

PASTED = "Pasted text"
MOST_SEED = 10**9
POINTING = "Point at the edges"
"""The title of the menu that shows the file."""
ANCHOR, TOP = "marked line", "top line"
"""In `Board.aside`: the first of two taps, and the first line on show."""
GONE = "The server no longer holds the file, so upload it again."

_COLUMNS = ("source", "target", "weight")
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
    board = closing_menu(board).remembering(ANCHOR, None).remembering(TOP, None)
    return _read(board, Upload(data, name, Choices()))


@action
def read_differently(board: Board, choice: str, value: str) -> Board:
    upload = _upload(board)
    kept = upload.choices
    if choice in ("sheet", "layout"):  # which has other columns
        lines = kept.lines if choice == "layout" else None
        kept = Choices(encoding=kept.encoding, sheet=kept.sheet, lines=lines)
    elif choice == "lines":  # which start with another line
        kept = replace(kept, header=None, trust=None)
    choices = replace(kept, **{choice: value.strip() or None})
    return _read(board.remembering(ANCHOR, None), upload._replace(choices=choices))


@action
def trust(board: Board, is_on: bool) -> Board:
    return read_differently(board, "trust", "yes" * is_on)


@action
def mark_line(board: Board, top: int, number: int) -> Board:
    """The first tap only marks; the second reads the lines between the two."""
    board = board.remembering(TOP, board.aside.get(TOP, str(top)))
    if not (anchor := board.aside.get(ANCHOR)):
        return board.remembering(ANCHOR, number)
    return read_differently(board, "lines", f"{min(anchor, number)}-{max(anchor, number)}")


@action
def mark_column(board: Board, index: int, role: str) -> Board:
    """A column that had the role takes this one's, so that two ends swap with one choice."""
    upload = _upload(board)
    columns = columns_of(upload)
    earlier = next((one for one in columns if columns[one] == index), "")
    columns |= {earlier: columns.get(role, -1), role: index}
    named = {one: str(columns[one] + 1) for one in _COLUMNS if columns.get(one, -1) >= 0}
    choices = dict.fromkeys(_COLUMNS) | {"weight": NO_WEIGHT} | named
    return _read(board, upload._replace(choices=replace(upload.choices, **choices)))


def columns_of(upload: Upload) -> dict[str, int]:
    """The column of each end and of the weight, from 0, as far as they are known."""
    if upload.result:
        return dict(upload.result.columns)
    asked = {role: getattr(upload.choices, role) or "" for role in _COLUMNS}
    return {role: int(text) - 1 for role, text in asked.items() if _is_whole(text)}


def top_line(board: Board) -> int:
    text = str(board.aside.get(TOP, "")).replace(",", "").strip()
    return int(text) if _is_whole(text) else 0


def text_of(upload: Upload) -> NumberedText:
    choices = Choices(sheet=upload.choices.sheet, encoding=upload.choices.encoding)
    key = ("text", blake2b(upload.data).digest(), upload.name, choices)
    numbered = partial(NumberedText, upload.data, upload.name, choices)
    return cached(key, numbered, heavy=_is_heavy(upload))


def _upload(board: Board) -> Upload:
    if not board.upload:
        raise EdgeCoverError(GONE)
    return board.upload


def _is_heavy(upload: Upload) -> bool:
    return len(upload.data) > _LIGHT_BYTES or upload.data.startswith(_PACKED)


def _read(board: Board, upload: Upload) -> Board:
    """Whatever goes wrong, the drawing that was there stays, and the file can be pointed at."""
    upload = upload._replace(question=None, refusal="")
    data, name, choices = upload.data, upload.name, upload.choices
    key = ("read", blake2b(data).digest(), name, choices)
    is_pointing = board.aside.get(MENU) == POINTING
    try:
        reading = compute(key, partial(read_bytes, data, name, choices), heavy=_is_heavy(upload))
    except AmbiguousFileError as question:
        return replace(board, upload=upload._replace(question=question.with_traceback(None)))
    except EdgeCoverError as error:
        board = replace(board, upload=upload._replace(refusal=str(error)))
        return board if is_pointing else board.noticing(f"{name}: {error}")
    if reading.is_saved_state:
        board = board.open(place(reading.drawing))
    else:
        board = opened(board, fit_to_canvas(reading.drawing))
        if is_pointing:
            board = board.remembering(MENU, POINTING)
        elif board.page != "Explore" and reading.notes:  # where the account is not on show
            board = board.noticing(reading.told_of(name))
    return replace(board, upload=upload._replace(reading=replace(reading, drawing=board.drawing)))


def _is_whole(text: str) -> bool:
    return text.isdecimal() and len(text) < 12


def _whole(text: str, what: str, least: int, most: int) -> int:
    if not (_is_whole(text) and least <= int(text) <= most):
        raise EdgeCoverError(f"{what}: type a whole number from {least} to {most:,}.")
    return int(text)
