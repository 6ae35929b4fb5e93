"""Putting another graph on the board: a sample, a file, pasted text, or a generated one."""

from dataclasses import replace
from functools import partial
from typing import Any

from edgecover.drawing.generators import FAMILIES, generate
from edgecover.drawing.layout import fit_to_canvas, place
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.formats.links import ALPHA, EDGE, HIDE, PIECE, START, STEP
from edgecover.formats.reading import (
    NO_WEIGHT,
    Choices,
    NumberedText,
)
from edgecover.formats.samples import sample
from edgecover.formats.saved_game import is_saved_game
from edgecover.homework.codes import codes_in
from edgecover.lessons.files import is_lesson
from edgecover.ui.actions.lesson_opening import open_lesson_file
from edgecover.ui.actions.opening_games import open_game_file
from edgecover.ui.actions.places import OPEN_MENU, closing_menu
from edgecover.ui.actions.reveals import hide_answers
from edgecover.ui.lesson.opened import LESSON
from edgecover.ui.state.action import action, follow_up
from edgecover.ui.state.board import GAME_PAGE, Board, Step
from edgecover.ui.state.keys import Key
from edgecover.ui.state.upload import Upload
from edgecover.ui.work.caching import cached, require_room

PASTED = "Pasted text"
MOST_SEED = 10**9
POINTING = "Point at the edges"
"""The title of the menu that shows the file."""
ANCHOR = Key[int | None]("marked line", int, None)
"""The first of the two taps that choose lines."""
TOP = Key("top line", str, "")
"""The first line on show, as it was typed."""
GONE = "The file is no longer at hand, so upload it again."

_LONGEST_LINK = 10_000
_COLUMNS = ("source", "target", "weight")


def last_generated(family: str) -> Key[dict[str, Any]]:
    """What was last typed into the form for this kind of graph."""
    return Key(f"generate {family}", dict[str, Any], {})


def opened(board: Board, drawing: Drawing) -> Board:
    """The lesson starts over, and the looks stay."""
    board = hide_answers(closing_menu(board), HIDE in board.place)
    board = _where_it_shows(board).placed(**dict.fromkeys((STEP, START, EDGE, ALPHA, PIECE)))
    return board.open(replace(drawing, **board.looks))


def _where_it_shows(board: Board) -> Board:
    return replace(board, page="Explore") if board.page in (GAME_PAGE, LESSON) else board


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
    return opened(board.remembering(last_generated(family), values), drawing)


@action
def reopen(board: Board, text: str) -> Board:
    """The graph or table game that the address names and the browser has kept."""
    noun = "game" if board.page == GAME_PAGE else "graph"
    if not text:
        raise EdgeCoverError(
            f"This {noun} was too large for a link, and this browser does not hold it. "
            "Ask for the saved file, and open it with Upload."
        )
    step = Step.of(text, board.step.frame + 1)
    if board.page == GAME_PAGE:
        return board.with_game(step.game())
    return replace(board, drawing=step.drawing(), steps=(step,), at=0)


@action
def open_text(board: Board, values: dict[str, str]) -> Board:
    if codes_in(values["text"][:_LONGEST_LINK]):
        raise EdgeCoverError(
            "This is a hand-in code. Open the homework's link or file, and press Paste a code."
        )
    return open_file(board, values["text"].encode(errors="replace"), PASTED)


def open_file(board: Board, data: bytes, name: str) -> Board:
    require_room(data)
    if is_lesson(data, name):
        return open_lesson_file(board, data, name)
    if board.page == GAME_PAGE or is_saved_game(data[:_LONGEST_LINK].decode("utf-8-sig", "ignore")):
        return open_game_file(board, data, "" if name == PASTED else name)
    return _read(closing_menu(board).remembering(TOP, None), Upload.of(data, name))


@action
def read_differently(board: Board, choice: str, value: str) -> Board:
    upload = _upload(board)
    choices = replace(_outlasting(upload.choices, choice), **{choice: value.strip() or None})
    return _read(board, upload._replace(choices=choices))


def _outlasting(choices: Choices, changed: str) -> Choices:
    """The choices that still mean something once this one has changed."""
    if changed == "sheet":
        return Choices(encoding=choices.encoding)
    if changed == "layout":
        return Choices(encoding=choices.encoding, sheet=choices.sheet, lines=choices.lines)
    if changed == "lines":
        # Marked columns hold. Titles, and that there are no weights, were true of the old lines.
        columns = {role: getattr(choices, role) or "" for role in _COLUMNS}
        marked = {role: column if _is_whole(column) else None for role, column in columns.items()}
        return replace(choices, header=None, trust=None, **marked)
    return choices


@action
def trust(board: Board, is_on: bool) -> Board:
    return read_differently(board, "trust", "yes" if is_on else "")


@action
def mark_line(board: Board, top: int, number: int) -> Board:
    """The first tap only marks; the second reads the lines between the two."""
    board = board.remembering(TOP, board.recall(TOP) or str(top))
    if not (anchor := board.recall(ANCHOR)):
        return board.remembering(ANCHOR, number)
    return read_differently(board, "lines", f"{min(anchor, number)}-{max(anchor, number)}")


@follow_up
def forget_a_lone_tap(_before: Board, after: Board) -> Board:
    """Or the menu would open again in the middle of a choice."""
    is_left = after.recall(ANCHOR) and after.recall(OPEN_MENU) != POINTING
    return after.remembering(ANCHOR, None) if is_left else after


@action
def mark_column(board: Board, index: int, role: str) -> Board:
    """A column that had the role takes this one's, so that two ends swap with one choice."""
    upload = _upload(board)
    before = columns_of(upload)
    old_role = next((known for known, column in before.items() if column == index), "")
    after = before | {old_role: before.get(role), role: index}
    marked: dict[str, Any] = {
        known: None if (column := after.get(known)) is None else str(column + 1)
        for known in _COLUMNS
    }
    if not marked["weight"] and (old_role == "weight" or upload.choices.weight == NO_WEIGHT):
        marked["weight"] = NO_WEIGHT
    # The columns are those of the lines on show as chosen, which the reader may have found.
    choices = replace(upload.choices, lines=lines_of(upload) or None, **marked)
    return _read(board, upload._replace(choices=choices))


def lines_of(upload: Upload) -> str:
    """The lines that are read; empty for all."""
    return upload.choices.lines or (upload.result.lines if upload.result else "")


def columns_of(upload: Upload) -> dict[str, int]:
    """The column of each end and of the weight, from 0, as far as they are known."""
    asked = {role: getattr(upload.choices, role) or "" for role in _COLUMNS}
    marked = {role: int(text) - 1 for role, text in asked.items() if _is_whole(text)}
    return (upload.result.columns or marked) if upload.result else marked


def top_line(board: Board) -> int:
    text = board.recall(TOP).replace(",", "").strip()
    return int(text) if _is_whole(text) else 0


def text_of(upload: Upload) -> NumberedText:
    choices = Choices(sheet=upload.choices.sheet, encoding=upload.choices.encoding)
    numbered = partial(NumberedText, upload.data, upload.name, choices)
    return cached(("text", upload.key, upload.name, choices), numbered, heavy=upload.is_heavy)


def _upload(board: Board) -> Upload:
    if not board.upload:
        raise EdgeCoverError(GONE)
    return board.upload


def _read(board: Board, upload: Upload) -> Board:
    """Whatever goes wrong, the drawing that was there stays, and the file can be pointed at."""
    upload = upload.read()
    board = replace(board.remembering(ANCHOR, None), upload=upload)
    is_pointing = board.recall(OPEN_MENU) == POINTING
    if not (reading := upload.result):
        if upload.refusal and not is_pointing:
            return board.noticing(f"{upload.name}: {upload.refusal}")
        return board
    if reading.is_saved_state:
        board = _where_it_shows(board).open(place(reading.drawing))
    else:
        board = opened(board, fit_to_canvas(reading.drawing))
        if is_pointing:
            board = board.remembering(OPEN_MENU, POINTING)
        elif board.page != "Explore" and reading.notes:  # where the account is not on show
            board = board.noticing(reading.told_of(upload.name))
    return replace(board, upload=upload._replace(reading=replace(reading, drawing=board.drawing)))


def _is_whole(text: str) -> bool:
    return text.isdecimal() and len(text) < 12


def _whole(text: str, what: str, least: int, most: int) -> int:
    if not (_is_whole(text) and least <= int(text) <= most):
        raise EdgeCoverError(f"{what}: type a whole number from {least} to {most:,}.")
    return int(text)
