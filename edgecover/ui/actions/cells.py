"""What `widgets/grid.js` sends: a block of text, typed or pasted, and the rows it is meant for.

A table's search and page are here too.
"""

import unicodedata
from collections.abc import Sequence
from typing import Any, NotRequired, TypedDict

from edgecover.errors import EdgeCoverError
from edgecover.ui.state.action import action, follow_up
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.wording import count, without_isolates

PAGE_ROWS = 50
ALL_PAGES = -1
_FIND, _PAGE = " find", " page"

_RowKey = tuple[Any, ...]


class Cells(TypedDict):
    index: int | None  # None for the blank row of a table that grows
    key: list[str] | None
    column: int  # among those that can be typed in
    block: list[list[str]]
    # A tab of an earlier release sends neither of these.
    renamed: NotRequired[list[list[str]]]  # the keys that unconfirmed typing has given the row
    below: NotRequired[list[tuple[int, list[str]]]]  # the index and key of later rows on screen


def typed_rows(
    cells: Cells, keys: Sequence[Sequence[Any]], width: int = 1, *, grows: bool = False
) -> dict[int, dict[int, str]]:
    """The new texts, by row and column. Only rows that were on screen change, or new ones."""
    column, block = cells["column"], cells["block"]
    if column + (widest := max(map(len, block))) > width:
        raise EdgeCoverError(
            f"The pasted text has {count(widest, 'column')}, "
            f"and there is room for {width - column} from this cell on."
        )
    indexes = _rows_meant(cells, [tuple(key) for key in keys])
    if (spare := len(block) - len(indexes)) > 0:
        is_at_end = not indexes or indexes[0] + len(indexes) == len(keys)
        if not (grows and is_at_end):
            raise EdgeCoverError(_no_room(len(block), len(indexes), is_at_end))
        indexes += range(len(keys), len(keys) + spare)
    return {
        index: {at: str(text).strip() for at, text in enumerate(texts, column)}
        for index, texts in zip(indexes, block, strict=False)
    }


def _rows_meant(cells: Cells, keys: list[_RowKey]) -> list[int]:
    """Where those rows are now, since unconfirmed actions may have moved or renamed them."""
    if (start := cells["index"]) is None:
        return []
    places = {key: index for index, key in enumerate(keys)}

    def place_of(index: int, *names: Sequence[str]) -> int:
        for name in map(tuple, names):
            if index in range(len(keys)) and (keys[index] == name or not name):
                return index
            if name and name in places:
                return places[name]
        raise EdgeCoverError("That row is no longer in the table, so nothing was changed.")

    if "below" not in cells:
        start = place_of(start, cells["key"] or (), ())
        return list(range(start, len(keys)))
    first = place_of(start, cells["key"] or (), *cells.get("renamed", ()))
    return [first, *(place_of(index, key) for index, key in cells["below"])]


def _no_room(rows: int, room: int, is_at_end: bool) -> str:
    sentence = f"The text has {count(rows, 'row')}, and there is room for {room} from this cell on."
    return sentence if is_at_end else f"{sentence} A paste changes only the rows on screen."


def find_key(table: str) -> Key[str]:
    return Key(table + _FIND, str, "")


def page_key(table: str) -> Key[int]:
    return Key(table + _PAGE, int, 0)


def searchable(text: str) -> str:
    """Without case and accents, so that Zurich finds Zürich."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", without_isolates(text).casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@action
def find_rows(board: Board, table: str, text: str) -> Board:
    return board.remembering(find_key(table), text or None).remembering(page_key(table), None)


def showing_row(board: Board, table: str, index: int) -> Board:
    """Turns to that row's page, unless every page is on show."""
    board = board.remembering(find_key(table), None)
    if board.recall(page_key(table)) == ALL_PAGES:
        return board
    return board.remembering(page_key(table), index // PAGE_ROWS or None)


@follow_up
def end_searches_with_their_graph(before: Board, after: Board) -> Board:
    is_reframed = after.step.frame != before.step.frame
    if not is_reframed or after.drawing.names == before.drawing.names:
        return after
    return after.forgetting(_FIND, _PAGE)
