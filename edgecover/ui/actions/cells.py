"""What `widgets/grid.js` sends: a block of text, typed or pasted, and the cell where it starts."""

from collections.abc import Sequence
from typing import Any, TypedDict

from edgecover.errors import EdgeCoverError
from edgecover.wording import count


class Cells(TypedDict):
    index: int | None  # None for the blank row of a table that grows
    key: list[str] | None
    column: int  # among those that can be typed in
    block: list[list[str]]


def typed_rows(
    cells: Cells, keys: Sequence[Sequence[Any]], width: int = 1, *, grows: bool = False
) -> dict[int, dict[int, str]]:
    """The new texts, by row and column.

    Unconfirmed actions may have moved the row or changed its key, so either finds it.
    """
    start, key, block = cells["index"], tuple(cells["key"] or ()), cells["block"]
    if start is None:
        start = len(keys)
    elif start >= len(keys) or tuple(keys[start]) != key:
        moved = (index for index, other in enumerate(keys) if key and tuple(other) == key)
        start = next(moved, min(start, len(keys)))
    column, widest = cells["column"], max(map(len, block))
    if column + widest > width:
        raise EdgeCoverError(
            f"The pasted text has {count(widest, 'column')}, "
            f"and there is room for {width - column} from this cell on."
        )
    if start + len(block) > len(keys) and not grows:
        raise EdgeCoverError(
            f"The text has {count(len(block), 'row')}, "
            f"and there is room for {len(keys) - start} from this cell on."
        )
    return {
        index: {at: str(text).strip() for at, text in enumerate(texts, column)}
        for index, texts in enumerate(block, start)
    }
