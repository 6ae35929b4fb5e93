"""The one reader of games behind upload, paste, `read_game` and the command."""

import os
from collections.abc import Sequence
from typing import IO, Any, NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.formats import saved_game
from edgecover.formats.game_reading import coalitions, rows, vectors
from edgecover.formats.reading import AmbiguousFileError, Choices, file_bytes, limits, read_limited
from edgecover.formats.reading.choices import NO_CHOICES, Inquiry
from edgecover.formats.reading.graph_formats.saved_state import read_saved_state
from edgecover.formats.reading.intake.decoding import decode, naming_the_guess
from edgecover.formats.reading.intake.unpacking import is_workbook, unpack
from edgecover.formats.reading.spelling.numbers import refuse_flawed, respell
from edgecover.formats.reading.workbooks.opening import open_sheet
from edgecover.table_games import inputs
from edgecover.table_games.game import TableGame, game_on
from edgecover.table_games.scenario import Scenario
from edgecover.table_games.specs import EdgeCover, GameSpec, TypedTable
from edgecover.table_games.table import MAX_PLAYERS, Kind, Table
from edgecover.table_games.typed_tables import typed_table

# Room for a sixteenth player's table, so that the refusal can name them.
_MOST_ROWS = 2 ** (MAX_PLAYERS + 1)


class GameReading(NamedTuple):
    scenario: Scenario
    notes: list[str]
    built: Table | None = None  # unless gaps were allowed

    @property
    def spec(self) -> GameSpec:
        return self.scenario.spec

    @property
    def table(self) -> Table:
        return self.built or self.spec.table()


def read_game(
    path: str | os.PathLike[str] | IO[Any],
    kind: str | None = None,
    *,
    order: str | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> TableGame:
    """The game in a file or a stream. `kind` and `order` state what the file does not."""
    if isinstance(path, str | os.PathLike):
        data = file_bytes(path)
    elif not hasattr(path, "read"):
        raise EdgeCoverError(f"A game is read from a path or a stream, not {type(path).__name__}.")
    elif isinstance(path.read(0), bytes):
        data = read_limited(path)
    else:
        data, encoding = path.read(limits.MAX_BYTES + 1).encode(errors="replace"), "utf-8"
    choices = Choices(sheet=sheet, decimal=decimal, encoding=encoding)
    return game_on(read_game_bytes(data, choices, kind=kind, order=order).table)


def read_game_bytes(
    data: bytes,
    choices: Choices = NO_CHOICES,
    *,
    kind: str | None = None,
    order: str | None = None,
    allow_gaps: bool = False,
) -> GameReading:
    """With `allow_gaps`, the game may lack coalitions, which its `table` then names."""
    inquiry = Inquiry(choices)
    try:
        found = _statements(data, inquiry)
        if isinstance(found, Scenario):
            return GameReading(found, [], None if allow_gaps else found.spec.table())
        entries = _entries(found, order or found.order, inquiry)
        table = inputs.table_of(entries, _kind(found, kind), found.players, fill=allow_gaps)
    except EdgeCoverError as error:
        raise naming_the_guess(error, inquiry) from None
    return GameReading(
        Scenario(_spec(table, entries)), inquiry.notes, None if allow_gaps else table
    )


def _statements(data: bytes, inquiry: Inquiry) -> rows.Statements | Scenario:
    data, _ = unpack(data, "", inquiry)
    if is_workbook(data):
        sheet = open_sheet(data, inquiry, lambda _, table: len(table.head))
        refuse_flawed(cell for row in sheet.rows() for cell in row.cells)
        return rows.statements_in_sheet(sheet)
    text = decode(data, inquiry)
    if saved_game.is_saved_game(text):
        return saved_game.from_text(text)
    if graph := read_saved_state(text, inquiry):
        return Scenario(EdgeCover.of(graph.names, graph.edges))
    return vectors.exported(text) or rows.statements_in_text(text)


def _entries(found: rows.Statements, order: str | None, inquiry: Inquiry) -> list[inputs.Entry]:
    if not found.rows:
        raise EdgeCoverError(f"There is no game here. {rows.EXPECTED}.")
    limits.check(len(found.rows), _MOST_ROWS, "coalitions")
    if order or vectors.is_vector(found.rows):
        entries = vectors.entries_in(found.rows, order, found.players)
    else:
        entries = coalitions.entries_in(found.rows)
    if not any(entry.members for entry in entries):
        raise EdgeCoverError(f"{entries[0].place}: the coalition is missing. {rows.EXPECTED}.")
    texts = [str(entry.value) for entry in entries]
    spelled = respell(texts, inquiry, semicolons=found.has_semicolons)
    return [inputs.Entry(members, spelled[str(value)], place) for members, value, place in entries]


def _kind(found: rows.Statements, asked: str | None) -> Kind:
    if asked is not None:
        return inputs.to_kind(asked)
    if stated := rows.stated_kind(found):
        return stated
    raise AmbiguousFileError(
        "The kind of game is not stated, by a first line or by c(A, B) = 9 or v(A, B) = 9.",
        "kind",
        [kind.value for kind in Kind],
    )


def _spec(table: Table, entries: Sequence[inputs.Entry]) -> TypedTable:
    bits = {player: 1 << i for i, player in enumerate(table.players)}
    texts = {sum(map(bits.__getitem__, entry.members)): str(entry.value) for entry in entries}
    return typed_table(table.players, table.kind, texts)
