"""Finds the names and the shares in a table or in typed lines."""

import re
from itertools import islice
from typing import NamedTuple

from edgecover.drawing.model import MAX_VERTICES
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.decoding import is_comment, numbered_lines
from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_number, is_numbering
from edgecover.formats.reading.spelling.terms import words_in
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
from edgecover.formats.reading.tables.text_table import text_table
from edgecover.wording import listing, quote

_SHARE_TITLES = ("share", "shares", "allocation", "payment", "pays", "payoff", "amount", "value")
_NAME_TITLES = ("player", "name", "vertex", "node", "agent")
_BETWEEN_PAIRS = re.compile(r";|,(?![0-9])|,(?=[0-9]++ ?[=:])")
_MOST_ROWS = MAX_VERTICES + 100  # with room for titles
_MOST_COLUMNS = 20


class Share(NamedTuple):
    name: str
    text: str
    place: str


def shares_in_text(
    text: str, players: frozenset[str], inquiry: Inquiry
) -> tuple[list[Share], bool]:
    """The shares, and whether semicolons hint at decimal commas."""
    if shares := _assignments(text, players) or _spaced_pairs(text, players):
        return shares, False
    table = text_table(text, inquiry)
    return shares_in_table(table, players), table.separator == ";"


def _assignments(text: str, players: frozenset[str]) -> list[Share]:
    """`a = 1/2` or `a: 0,5`, one or more to a line. Nothing, if the text is of another kind."""
    shares: list[Share] = []
    for number, line in islice(numbered_lines(text), _MOST_ROWS):
        pairs = [_assignment(line)]
        if line.count("=") + line.count(":") > 1 and not (pairs[0] and pairs[0][0] in players):
            pairs = [_assignment(p) for p in _BETWEEN_PAIRS.split(line.strip("{} ")) if p.strip()]
        is_player = any(pair and pair[0] in players for pair in pairs)
        if not is_player and (is_comment(line) or not (shares or pairs[0])):
            continue
        if not all(pairs):
            if not any(share.name in players for share in shares):
                return []
            raise EdgeCoverError(f"Line {number}: write a name and a share, as in a = 1/2.")
        shares += [Share(*pair, f"Line {number}") for pair in pairs if pair]
    return shares if any(share.name in players for share in shares) else []


def _spaced_pairs(text: str, players: frozenset[str]) -> list[Share]:
    """`a 0,5` would pass for CSV, were it not that `a` is a player and `a 0` is none."""
    shares = []
    for number, line in islice(numbered_lines(text), _MOST_ROWS):
        *name, share = line.strip().rsplit(None, 1)
        if players.intersection(name) and is_number(share):
            shares.append(Share(name[0], share, f"Line {number}"))
        elif shares or any(map(str.isdigit, share)) or share in players:
            return []
    return shares if any("," in share.text for share in shares) else []


def _assignment(text: str) -> tuple[str, str] | None:
    split = max(text.rfind("="), text.rfind(":"))
    name, share = text[:split].strip(), text[split + 1 :].strip().rstrip(",;")
    if split < 1 or not name:
        return None
    return "".join(words_in(name)[:1]) if name[0] == name[-1] in "\"'" else name, share


def shares_in_table(table: Table, players: frozenset[str]) -> list[Share]:
    rows = list(islice(table.rows(), _MOST_ROWS))
    limits.check(len(rows), _MOST_ROWS - 1, "rows of shares")
    while rows and rows[0].filled == 1 and not players.intersection(rows[0].cells):
        del rows[0]  # a title
    if not rows:
        return []
    margin = margin_of(rows)
    rows = [Row(row.line, trimmed(row.cells[margin:])) for row in rows]
    if _is_wide(rows, players):
        return _wide_shares(rows, table.line_word)
    if table.separator == SPACES:
        rows = [_with_whole_name(row, players) for row in rows]
    return _long_shares(rows, players, table.line_word)


def _is_wide(rows: list[Row], players: frozenset[str]) -> bool:
    """Names along the first row, and shares along the second."""
    if len(rows) != 2:
        return False
    across = players.intersection(rows[0].cells)
    down = players.intersection(row.cells[0] for row in rows)
    return len(across) > max(1, len(down))


def _wide_shares(rows: list[Row], line_word: str) -> list[Share]:
    names, texts = rows[0].cells, rows[1].cells
    if not names[0] or (
        texts[0] and squeezed(names[0]) in _NAME_TITLES and not is_number(texts[0])
    ):
        names, texts = names[1:], texts[1:]
    if len(names) != len(texts):
        raise EdgeCoverError(
            f"{line_word} {rows[1].line} has {len(texts):,} shares for {len(names):,} names."
        )
    return [Share(*pair, f"Player {quote(pair[0])}") for pair in zip(names, texts, strict=True)]


def _with_whole_name(row: Row, players: frozenset[str]) -> Row:
    name = " ".join(row.cells[:-1])
    return Row(row.line, [name, row.cells[-1]]) if name in players else row


def _long_shares(rows: list[Row], players: frozenset[str], line_word: str) -> list[Share]:
    start = next((i for i, row in enumerate(rows) if _is_data(row, players)), len(rows))
    if start == len(rows):
        raise EdgeCoverError("The allocation file has no row with a name and a share.")
    titles = rows[start - 1].cells if start else []
    if rows[-1].cells[0] not in players and is_total(rows[-1].cells[0]):
        rows = rows[: max(start + 1, len(rows) - 1)]
    body = [row.cells for row in rows[start:]]
    width = max(2, len(body[0]), len(titles))
    if len(titles) > 1 and body[0][0] in players and not is_numbering(column(body, 0)):
        width = len(titles)
    titles = [""] * (width - len(titles)) + titles  # R leaves out the title of its row names
    names, shares = _columns(titles, body, players)
    for row in rows[start:]:
        if len(row.cells) > width:
            raise EdgeCoverError(f"{line_word} {row.line} has more cells than the rows above it.")
    pairs = zip(column(body, names), column(body, shares), rows[start:], strict=True)
    return [Share(name, text, f"{line_word} {row.line}") for name, text, row in pairs]


def _is_data(row: Row, players: frozenset[str]) -> bool:
    if row.cells in (["", "0"], ["", "0", "1"]):  # what pandas calls unnamed columns
        return False
    if any(map(is_meant_as_number, row.cells)):
        return row.filled > 1 or row.cells[0] in players
    is_titles = any(squeezed(cell) in _SHARE_TITLES for cell in row.cells[1:])
    return row.cells[0] in players and not is_titles


def _columns(titles: list[str], body: list[list[str]], players: frozenset[str]) -> tuple[int, int]:
    keys = [squeezed(title) for title in titles[:_MOST_COLUMNS]]
    cells = [column(body, index) for index in range(len(keys))]
    shares = next((keys.index(title) for title in _SHARE_TITLES if title in keys), None)
    names = max(
        (index for index in range(len(keys)) if index != shares),
        key=lambda i: (
            keys[i] in _NAME_TITLES,
            not mostly(is_number, cells[i]) and not players.isdisjoint(cells[i]),
            len(players.intersection(cells[i])),
        ),
    )
    if shares is not None:
        return names, shares
    others = [index for index in range(len(keys)) if index != names]
    numeric = [index for index in others if mostly(is_meant_as_number, cells[index])] or others
    if len(numeric) > 1 and is_index_title(titles[numeric[0]]) and is_numbering(cells[numeric[0]]):
        numeric = numeric[1:] if numeric[0] < names else numeric
    if len(numeric) > 1:
        found = listing(quote(titles[i]) if titles[i] else f"column {i + 1}" for i in numeric)
        raise EdgeCoverError(f'The shares could be in {found}; give one the title "share".')
    return names, numeric[0]
