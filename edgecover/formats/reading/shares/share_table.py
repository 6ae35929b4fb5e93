"""Finds the names and the shares in a table or in typed lines."""

import re
from itertools import dropwhile, islice, zip_longest

from edgecover.drawing.model import MAX_VERTICES
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.intake.lines import is_comment, numbered_lines
from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_number, is_numbering
from edgecover.formats.reading.spelling.terms import unquoted
from edgecover.formats.reading.spelling.vocabulary import is_index_title, is_total, squeezed
from edgecover.formats.reading.tables.table import (
    SPACES,
    Row,
    Table,
    column,
    margin_of,
    mostly,
    trimmed,
)
from edgecover.wording import listing, quote

_SHARE_TITLES = ("share", "shares", "allocation", "payment", "pays", "payoff", "amount", "value")
_NAME_TITLES = ("player", "name", "vertex", "node", "agent")
_BETWEEN_PAIRS = re.compile(r";|,(?![0-9])|,(?=[0-9]++ ?[=:])")
_MOST_ROWS = MAX_VERTICES + 100  # with room for titles
_MOST_COLUMNS = 20

Players = frozenset[str]
Shares = list[tuple[str, str, str]]
"""Each name with its share as written, and its place in the file."""


def typed_shares(text: str, players: Players) -> Shares:
    """`a = 1/2` or `a: 0,5`, one or more to a line. Nothing, if the text is a table."""
    shares: Shares = []
    has_player = False
    for number, line in islice(numbered_lines(text), _MOST_ROWS):
        pairs = _assignments(line, players)
        names = [name for name, _ in pairs]
        is_title = not shares and not any(names[:1])
        if players.isdisjoint(names) and (is_comment(line) or is_title):
            continue
        if not all(names):
            if not has_player:
                break
            raise EdgeCoverError(f"Line {number}: write a name and a share, as in a = 1/2.")
        shares += [(*pair, f"Line {number}") for pair in pairs]
        has_player = has_player or not players.isdisjoint(names)
    return shares if has_player else _spaced_pairs(text, players)


def _assignments(line: str, players: Players) -> list[tuple[str, str]]:
    """A line with several marks has several pairs, unless a player's name holds the marks."""
    whole = _assignment(line)
    if line.count("=") + line.count(":") < 2 or whole[0] in players:
        return [whole]
    return [_assignment(part) for part in _BETWEEN_PAIRS.split(line.strip("{} ")) if part.strip()]


def _assignment(text: str) -> tuple[str, str]:
    split = max(0, text.rfind("="), text.rfind(":"))
    name = text[:split].strip()
    return name and unquoted(name), text[split + 1 :].strip().rstrip(",;")


def _spaced_pairs(text: str, players: Players) -> Shares:
    """`a 0,5` would pass for CSV, were it not that `a` is a player and `a 0` is none."""
    shares = []
    for number, line in islice(numbered_lines(text), _MOST_ROWS):
        *name, share = line.strip().rsplit(None, 1)
        if players.intersection(name) and is_number(share):
            shares.append((name[0], share, f"Line {number}"))
        elif shares or any(map(str.isdigit, share)) or share in players:
            return []
    return shares if any("," in share for _, share, _ in shares) else []


def shares_in_table(table: Table, players: Players) -> Shares:
    rows = _rows_below_titles(table, players)
    if _runs_across(rows, players):
        rows = _turned(rows)
    elif table.separator == SPACES:
        rows = [_with_a_whole_name(row, players) for row in rows]
    start = next((index for index, row in enumerate(rows) if _is_data(row, players)), len(rows))
    titles = rows[start - 1].cells if start else []
    rows = _without_total(rows[start:], players)
    if not rows:
        return []
    body = [row.cells for row in rows]
    width = _width(titles, body, players)
    untitled = [""] * (width - len(titles))  # R leaves out the title of its row names
    names, shares = _columns(untitled + titles, body, players)
    for row in rows:
        if len(row.cells) > width:
            place = f"{table.line_word} {row.line}"
            raise EdgeCoverError(f"{place} has more cells than the rows above it.")
    places = [f"{table.line_word} {row.line}" for row in rows]
    return [*zip(column(body, names), column(body, shares), places, strict=True)]


def _rows_below_titles(table: Table, players: Players) -> list[Row]:
    """A lone cell that names no player is a title."""
    rows = list(islice(table.rows(), _MOST_ROWS))
    limits.check(len(rows), _MOST_ROWS - 1, "rows of shares")
    rows = list(dropwhile(lambda row: row.filled == 1 and players.isdisjoint(row.cells), rows))
    margin = margin_of(rows)
    return [Row(row.line, trimmed(row.cells[margin:])) for row in rows]


def _runs_across(rows: list[Row], players: Players) -> bool:
    """Two rows hold names over shares if the first has more players than the first column."""
    if len(rows) != 2:
        return False
    down = players.intersection(row.cells[0] for row in rows)
    return len(players.intersection(rows[0].cells)) > max(1, len(down))


def _turned(rows: list[Row]) -> list[Row]:
    """An empty corner stands over an index, which is no share."""
    pairs = list(zip_longest(rows[0].cells, rows[1].cells, fillvalue=""))
    return [Row(rows[1].line, list(pair)) for pair in (pairs if pairs[0][0] else pairs[1:])]


def _with_a_whole_name(row: Row, players: Players) -> Row:
    """Cut at its spaces, `New York 2` has one cell too many."""
    name = " ".join(row.cells[:-1])
    return Row(row.line, [name, row.cells[-1]]) if name in players else row


def _without_total(rows: list[Row], players: Players) -> list[Row]:
    """A last row called Total is the sum, unless a player has that name."""
    if len(rows) > 1 and rows[-1].cells[0] not in players and is_total(rows[-1].cells[0]):
        return rows[:-1]
    return rows


def _width(titles: list[str], body: list[list[str]], players: Players) -> int:
    """Where names come first the titles set the width, so that `a,0,5` shows as too long."""
    if len(titles) > 1 and body[0][0] in players and not is_numbering(column(body, 0)):
        return len(titles)
    return max(2, len(body[0]), len(titles))


def _is_data(row: Row, players: Players) -> bool:
    if any(map(is_meant_as_number, row.cells)):
        is_unnamed = row.cells in (["", "0"], ["", "0", "1"])  # as pandas calls such columns
        return (row.filled > 1 or row.cells[0] in players) and not is_unnamed
    return row.cells[0] in players and {*map(squeezed, row.cells[1:])}.isdisjoint(_SHARE_TITLES)


def _columns(titles: list[str], body: list[list[str]], players: Players) -> tuple[int, int]:
    keys = [squeezed(title) for title in titles[:_MOST_COLUMNS]]
    cells = [column(body, index) for index in range(len(keys))]
    titled = [keys.index(title) for title in _SHARE_TITLES if title in keys][:1]

    def merit(index: int) -> tuple[bool, bool, int]:
        known = len(players.intersection(cells[index]))
        return keys[index] in _NAME_TITLES, known > 0 and not mostly(is_number, cells[index]), known

    names = max((index for index in range(len(keys)) if index not in titled), key=merit)
    others = [index for index in range(len(keys)) if index != names]
    first, *rest = titled or [i for i in others if mostly(is_meant_as_number, cells[i])] or others
    if rest and first < names and is_index_title(titles[first]) and is_numbering(cells[first]):
        first, *rest = rest
    if rest:
        found = listing(quote(titles[i] or f"column {i + 1}") for i in (first, *rest))
        raise EdgeCoverError(f'The shares could be in {found}; give one the title "share".')
    return names, first
