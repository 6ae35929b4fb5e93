"""A table game as a CSV that `read_game` reads again."""

import re

from edgecover.exact import Notation
from edgecover.formats.writers.cells import csv_text
from edgecover.table_games.table import Table
from edgecover.table_games.typed_tables import written_out


def game_to_csv(table: Table, notation: Notation) -> str:
    """A name loses the marks that would join two members."""
    names = [" ".join(re.sub("[+＋,，;；|]", " ", str(player)).split()) for player in table.players]
    if len(set(names)) < len(names) or not all(names):
        names = [f"{name} ({number})".strip() for number, name in enumerate(names, 1)]
    renamed = Table(tuple(names), table.kind, table.units, table.scale)
    return csv_text(
        [("coalition", table.kind.value), *written_out(renamed, notation).values.items()]
    )
