"""Who pays what: a table of names and shares, typed lines, or JSON."""

import re
from collections.abc import Sequence
from fractions import Fraction
from itertools import chain
from typing import Any

from edgecover.drawing.model import MAX_VERTICES
from edgecover.errors import EdgeCoverError
from edgecover.exact import parse_share
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import NO_CHOICES, Choices, Inquiry
from edgecover.formats.reading.graph_formats import json_values
from edgecover.formats.reading.graph_formats.json_values import text_of
from edgecover.formats.reading.intake.decoding import decode, naming_the_guess
from edgecover.formats.reading.intake.surroundings import without_fences
from edgecover.formats.reading.intake.unpacking import is_workbook, unpack
from edgecover.formats.reading.shares import share_table
from edgecover.formats.reading.shares.share_table import Players, Shares
from edgecover.formats.reading.spelling.names import as_seen
from edgecover.formats.reading.spelling.numbers import refuse_flawed, respell
from edgecover.formats.reading.tables.text_table import text_table
from edgecover.formats.reading.workbooks.opening import open_sheet
from edgecover.wording import clean_name, quote

_JSON = re.compile(json_values.LEADING_COMMENTS + r'(?:\{\s*+["}]|\[\s*+[\[{])')


def read_allocation(
    data: bytes, players: Sequence[str], choices: Choices = NO_CHOICES
) -> dict[str, Fraction]:
    """The share of each name in the file. `players` helps to tell names from numbers and titles.

    Whether a player is missing, or a name is a stranger's, is for `Game.check` to say.
    Of `choices`, the sheet, the decimal mark and the encoding apply.
    """
    inquiry = Inquiry(choices)
    try:
        return _allocation(unpack(data, "", inquiry)[0], frozenset(players), inquiry)
    except EdgeCoverError as error:
        raise naming_the_guess(error, inquiry) from None


def _written_shares(data: bytes, players: Players, inquiry: Inquiry) -> tuple[Shares, str]:
    """With the separator of their table, if they stand in one."""
    if is_workbook(data):
        table = open_sheet(data, inquiry, lambda _, sheet: len(players & {*chain(*sheet.cells)}))
    else:
        text = without_fences(decode(data, inquiry), inquiry)
        if _JSON.match(text):
            return _shares_in_json(text, players), ""
        if shares := share_table.typed_shares(text, players):
            return shares, ""
        table = text_table(text, inquiry)
    return share_table.shares_in_table(table, players), table.separator


def _allocation(data: bytes, known: Players, inquiry: Inquiry) -> dict[str, Fraction]:
    shares, separator = _written_shares(data, known, inquiry)
    if not shares:
        raise EdgeCoverError("The allocation file holds no names with shares.")
    refuse_flawed(chain(*shares))
    limits.check(len(shares), MAX_VERTICES, "players")
    spelled = respell((text for _, text, _ in shares), inquiry, semicolons=separator == ";")
    by_sight = {as_seen(player): player for player in sorted(known)}
    allocation = {}
    for written, text, place in shares:
        name = written if written in known else by_sight.get(as_seen(written), clean_name(written))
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


def _shares_in_json(text: str, players: Players) -> Shares:
    document = json_values.load_json(text, object_pairs_hook=_Object)
    members = document if isinstance(document, _Object) else ()
    inner = (value for key, value in members if key in ("allocation", "shares"))
    document = next((value for value in inner if isinstance(value, _Object | list)), document)
    if isinstance(document, _Object):
        return [(name, text_of(value), f"Player {quote(name)}") for name, value in document]
    rows = [item if isinstance(item, list) else [] for item in document]
    if document and isinstance(document[0], _Object):
        titles = [key for key, _ in document[0]]
        limits.check(len(titles) * len(document), limits.MAX_VALUES, "values")
        records = (dict(item) if isinstance(item, _Object) else {} for item in document)
        rows = [titles, *([*map(record.get, titles)] for record in records)]
    return share_table.shares_in_table(json_values.table_of(rows), players)
