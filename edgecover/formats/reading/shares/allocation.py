"""Who pays what: a table of names and shares, typed lines, or JSON."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from edgecover.drawing.model import MAX_VERTICES
from edgecover.errors import EdgeCoverError
from edgecover.exact import parse_share
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import NO_CHOICES, Choices, Inquiry
from edgecover.formats.reading.intake.decoding import decode
from edgecover.formats.reading.intake.unpacking import is_workbook, unpack
from edgecover.formats.reading.shares.share_table import Share, shares_in_table, shares_in_text
from edgecover.formats.reading.spelling.names import as_seen
from edgecover.formats.reading.spelling.numbers import refuse_flawed, respell
from edgecover.formats.reading.tables.table import SHEET, Row, Table
from edgecover.formats.reading.tools.json_values import LEADING_COMMENTS, load_json, text_of
from edgecover.formats.reading.workbooks.opening import open_sheet
from edgecover.wording import clean_name, quote

_JSON = re.compile(LEADING_COMMENTS + r'(?:\{\s*+["}]|\[\s*+[\[{])')


def read_allocation(
    data: bytes, players: Sequence[str], choices: Choices = NO_CHOICES
) -> dict[str, Fraction]:
    """The share of each name in the file. `players` helps to tell names from numbers and titles.

    Whether a player is missing, or a name is a stranger's, is for `Game.check` to say.
    Of `choices`, the sheet, the decimal mark and the encoding apply.
    """
    inquiry, known = Inquiry(choices), frozenset(players)
    data, _ = unpack(data, "", inquiry)
    semicolons = False
    if is_workbook(data):
        table = open_sheet(data, inquiry, lambda _, sheet: _count_players(sheet, known))
        shares = shares_in_table(table, known)
    elif _JSON.match(text := decode(data, inquiry)):
        shares = _shares_in_json(text, known)
    else:
        shares, semicolons = shares_in_text(text, known, inquiry)
    if not shares:
        raise EdgeCoverError("The allocation file holds no names with shares.")
    refuse_flawed(cell for share in shares for cell in share)
    limits.check(len(shares), MAX_VERTICES, "players")
    spelled = respell((share.text for share in shares), inquiry, semicolons=semicolons)
    return _exact(shares, spelled, known)


def _count_players(table: Table, players: frozenset[str]) -> int:
    return len({cell for row in table.head for cell in row.cells} & players)


def _exact(
    shares: list[Share], spelled: dict[str, str], players: frozenset[str]
) -> dict[str, Fraction]:
    allocation, by_sight = {}, {as_seen(player): player for player in sorted(players)}
    for written, text, place in shares:
        name = (
            written if written in players else by_sight.get(as_seen(written), clean_name(written))
        )
        if name in allocation:
            raise EdgeCoverError(f"{place}: {quote(name)} is given a second share.")
        if not name or not text:
            raise EdgeCoverError(f"{place}: the {'share' if name else 'name'} is missing.")
        try:
            allocation[name] = parse_share(spelled[text])
        except EdgeCoverError as error:
            raise type(error)(f"{place}: the share {error}.") from None
    return allocation


class _Object(tuple[tuple[str, Any], ...]):
    """A JSON object that keeps repeated keys."""


def _shares_in_json(text: str, players: frozenset[str]) -> list[Share]:
    document = load_json(text, object_pairs_hook=_Object)
    if isinstance(document, _Object):
        for key, inner in document:
            if key in ("allocation", "shares") and isinstance(inner, _Object | list):
                document = inner
                break
    if isinstance(document, _Object):
        return [Share(name, text_of(value), f"Player {quote(name)}") for name, value in document]
    rows = [[*map(text_of, item)] if isinstance(item, list) else [] for item in document]
    if document and isinstance(document[0], _Object):
        titles = [key for key, _ in document[0]]
        limits.check(len(titles) * len(document), limits.MAX_VALUES, "values")
        records = (dict(item) if isinstance(item, _Object) else {} for item in document)
        rows = [titles, *([text_of(record.get(key)) for key in titles] for record in records)]
    filled = [Row(number, cells) for number, cells in enumerate(rows, 1) if any(cells)]
    return shares_in_table(Table(lambda: iter(filled), SHEET), players)
