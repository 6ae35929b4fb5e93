"""A bare list of values, as other toolkits and our own export write a game."""

import json
import re
from collections.abc import Sequence
from string import ascii_uppercase

from edgecover.errors import EdgeCoverError
from edgecover.formats.game_reading.rows import Row, Statements
from edgecover.formats.reading import AmbiguousFileError
from edgecover.formats.reading.intake.lines import numbered_lines
from edgecover.formats.reading.spelling.numbers import is_number, is_zero
from edgecover.table_games.inputs import Entry
from edgecover.table_games.table import Kind, check_size, masks_by_size, members_of
from edgecover.wording import quote

ORDERS = ("size", "mask")

# Python's, MATLAB's and R's, with the name before them: v = [0, 0, 1], or v <- c(0, 0, 1).
_BRACKETS = re.compile(r"^[^(\[]*+[(\[]|[)\]]$")
_EXPORT = re.compile(r"# c\(S\) for each non-empty coalition in (size-first|binary) order")
_EXPORTED_PLAYER = re.compile(r'# player \d+: (".*")')


def exported(text: str) -> Statements | None:
    """Our own list of costs says all in its comments, where it also keeps the exact fractions."""
    if not (head := _EXPORT.match(text)):
        return None
    found = Statements(kinds={Kind.COST: "Line 1"}, order="mask" if "binary" in head[1] else "size")
    for number, line in numbered_lines(text):
        if player := _EXPORTED_PLAYER.fullmatch(line.strip()):
            try:
                found.players.append(json.loads(player[1]))
            except ValueError:
                raise EdgeCoverError(f"Line {number}: the player's name is damaged.") from None
        elif not line.startswith("#"):
            found.rows.append(Row(f"Line {number}", line.rpartition("#")[2].strip()))
    return found


def is_vector(rows: Sequence[Row]) -> bool:
    """One line of numbers, or one number a line."""
    if len(rows) == 1:
        numbers = _numbers(rows)
        return len(numbers) > 2 and all(is_number(text) for text, _ in numbers)
    return all(row.number is None and re.fullmatch(r"[^\s,]+", row.text) for row in rows)


def entries_in(rows: Sequence[Row], order: str | None, players: Sequence[str]) -> list[Entry]:
    if order is None:
        raise AmbiguousFileError(
            'This is a bare list of values, and no line above it says "by size" '
            '(A, B, C, AB, AC, BC, ABC) or "by mask" (A, B, AB, C, AC, BC, ABC).',
            "order",
            ORDERS,
        )
    if order not in ORDERS:
        raise EdgeCoverError(f'The order is "size" or "mask", not {quote(order)}.')
    numbers = _numbers(rows)
    if len(numbers).bit_count() == 1 and is_zero(numbers[0][0]):
        del numbers[0]  # the empty coalition's
    size = len(numbers).bit_length()
    if len(numbers) != 2**size - 1:
        raise EdgeCoverError(
            f"The list has {len(numbers):,} values, but {size - 1} players need "
            f"{2 ** (size - 1) - 1:,} and {size} need {2**size - 1:,}."
        )
    names = list(players or ascii_uppercase[:size])
    if len(names) != size:
        raise EdgeCoverError(f"The list is for {size} players, but {len(names)} are named.")
    check_size(names)
    masks = masks_by_size(size) if order == "size" else range(1, 2**size)
    pairs = zip(masks, numbers, strict=True)
    return [Entry(members_of(mask, names), text, place) for mask, (text, place) in pairs]


def _numbers(rows: Sequence[Row]) -> list[tuple[str, str]]:
    """Each with its place."""
    numbers = []
    for row in rows:
        listed = _BRACKETS.sub(" ", f"{row.text} {row.number or ''}".strip())
        numbers += [(text, row.place) for text in re.findall(r"[^\s,;]+", listed)]
    return numbers
