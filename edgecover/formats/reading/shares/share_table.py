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
    shares, has_player = Shares(), False
    for number, line in islice(numbered_lines(text), _MOST_ROWS):
        pairs = [_assignment(line)]
        if line.count("=") + line.count(":") > 1 and pairs[0][0] not in players:
            pairs = [_assignment(p) for p in _BETWEEN_PAIRS.split(line.strip("{} ")) if p.strip()]
        names = [name for name, _ in pairs]
        if players.isdisjoint(names) and (is_comment(line) or not (shares or names[0])):
            continue
        if not all(names):
            if not has_player:
                break
            raise EdgeCoverError(f"Line {number}: write a name and a share, as in a = 1/2.")
        shares += [(*pair, f"Line {number}") for pair in pairs]
        has_player |= not players.isdisjoint(names)
    return shares if has_player else _spaced_pairs(text, players)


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
    return shares * any("," in share for _, share, _ in shares)


def shares_in_table(table: Table, players: Players) -> Shares:
    rows = list(islice(table.rows(), _MOST_ROWS))
    limits.check(len(rows), _MOST_ROWS - 1, "rows of shares")
    rows = [*dropwhile(lambda title: title.filled == 1 and players.isdisjoint(title.cells), rows)]
    margin = margin_of(rows)
    rows = [Row(row.line, trimmed(row.cells[margin:])) for row in rows]
    down = players.intersection(row.cells[0] for row in rows)
    if len(rows) == 2 and len(players.intersection(rows[0].cells)) > max(1, len(down)):
        across = zip_longest(rows[0].cells, rows[1].cells, fillvalue="")
        rows = [Row(rows[1].line, [*pair]) for at, pair in enumerate(across) if at or pair[0]]
    elif table.separator == SPACES:
        whole = [Row(line, [" ".join(cells[:-1]), cells[-1]]) for line, cells in rows]
        rows = [one if one.cells[0] in players else rows[at] for at, one in enumerate(whole)]
    start = next((i for i, row in enumerate(rows) if _is_data(row, players)), len(rows))
    titles, rows = rows[start - 1].cells if start else [], rows[start:]
    if rows[1:] and rows[-1].cells[0] not in players and is_total(rows[-1].cells[0]):
        del rows[-1]
    if not (body := [row.cells for row in rows]):
        return []
    is_named = len(titles) > 1 and body[0][0] in players and not is_numbering(column(body, 0))
    width = len(titles) if is_named else max(2, len(body[0]), len(titles))
    # R leaves out the title of its row names.
    names, shares = _columns([""] * (width - len(titles)) + titles, body, players)
    places = [f"{table.line_word} {row.line}" for row in rows]
    if long := [place for place, cells in zip(places, body, strict=True) if len(cells) > width]:
        raise EdgeCoverError(f"{long[0]} has more cells than the rows above it.")
    return [*zip(column(body, names), column(body, shares), places, strict=True)]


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
