"""Putting a table game on the board: a sample, a family, Explore's graph, a file or a paste."""

import base64
import zlib
from contextlib import suppress
from dataclasses import replace
from functools import partial
from hashlib import blake2b
from typing import NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.formats import saved_game
from edgecover.formats.game_reading import read_game_bytes
from edgecover.formats.links import HIDE, ORDERS
from edgecover.formats.reading import AmbiguousFileError, Choices
from edgecover.formats.sample_games import SAMPLE_GAMES
from edgecover.table_games import specs
from edgecover.table_games.scenario import Scenario
from edgecover.table_games.specs import OnGraph, TypedTable
from edgecover.table_games.typed_tables import written_out
from edgecover.ui.actions.compare import at_first_levels
from edgecover.ui.actions.places import OPEN_MENU, turn_to
from edgecover.ui.state.action import action
from edgecover.ui.state.board import GAME_PAGE, Board
from edgecover.ui.state.keys import Key
from edgecover.ui.state.upload import is_heavy_file
from edgecover.ui.work.caching import compute, require_room
from edgecover.ui.work.solving_games import SolvedGame

UPLOAD = "Upload"
"""The title of the menu that takes a file or a paste."""

_LONGEST_DRAFT = 500_000  # packed; it goes to the browser with every run until it is settled
# A table of 15 players is about a second's work, and a worker would take 100 MB for it.
_LIGHT_BYTES, _LIGHT_LINES = 4 * 2**20, 33_000
_MOST_UNPACKED = 2**24


class Draft(NamedTuple):
    """A file or a paste that gave no game yet."""

    name: str  # empty for a paste
    packed: str
    answers: dict[str, str]
    trouble: str
    choice: str = ""  # what one of the `options` would settle
    options: tuple[str, ...] = ()

    @property
    def data(self) -> bytes:
        return zlib.decompressobj().decompress(base64.b64decode(self.packed), _MOST_UNPACKED)


DRAFT = Key[Draft | None]("game draft", Draft, None)


def opened(board: Board, scenario: Scenario) -> Board:
    return _replaced(turn_to(board, GAME_PAGE), scenario)


def _replaced(board: Board, scenario: Scenario) -> Board:
    """Whatever was revealed about the last game is hidden again."""
    board = board.placed(**{HIDE: "all" if HIDE in board.place else None, ORDERS: None})
    return at_first_levels(board).remembering(DRAFT, None).commit_game(scenario)


@action
def open_sample_game(board: Board, slug: str) -> Board:
    return opened(board, saved_game.sample_game(slug))


@action
def open_graph_as_game(board: Board) -> Board:
    return take_the_graph(turn_to(board, GAME_PAGE), specs.EdgeCover.family)


@action
def choose_family(board: Board, family: str) -> Board:
    """As much of the game on screen stays as can: its graph, or every value for a table."""
    spec, chosen = board.game.spec, specs.FAMILIES[family]
    if family == spec.family:
        return board
    if issubclass(chosen, OnGraph):
        if not isinstance(spec, OnGraph):
            return take_the_graph(board, family)
        return _replaced(board, Scenario(chosen.of(spec.names, spec.edges)))
    if chosen is TypedTable:
        with suppress(EdgeCoverError):  # then there are no values to keep
            solved = SolvedGame(board.game)
            return _replaced(board, Scenario(written_out(solved.table, solved.notation)))
    sample = next(sample for sample in SAMPLE_GAMES.values() if sample.family == family)
    return _replaced(board, Scenario(sample))


@action
def take_the_graph(board: Board, family: str) -> Board:
    drawing = board.drawing
    if not drawing.edges:
        raise EdgeCoverError("The graph on Explore has no edge yet, so it gives no game.")
    if not issubclass(chosen := specs.FAMILIES[family], OnGraph):
        return board
    return _replaced(board, Scenario(chosen.of(drawing.names, drawing.edges)))


@action
def open_game_text(board: Board, values: dict[str, str]) -> Board:
    return open_game_file(board, values["text"].encode(errors="replace"), "")


@action
def settle_game_file(board: Board, choice: str, option: str) -> Board:
    if not (draft := board.recall(DRAFT)):
        raise EdgeCoverError("The file is no longer at hand, so upload it again.")
    return open_game_file(board, draft.data, draft.name, draft.answers | {choice: option})


def open_game_file(
    board: Board, data: bytes, name: str, answers: dict[str, str] | None = None
) -> Board:
    """Whatever goes wrong, the game that was there stays, and so does the text."""
    require_room(data)
    answers = answers or {}
    stated = {key: answers.get(key) for key in ("kind", "order")}
    choices = Choices(**{key: value for key, value in answers.items() if key not in stated})
    key = "read game", blake2b(data).hexdigest(), *sorted(answers.items())
    call = partial(read_game_bytes, data, choices, allow_gaps=True, **stated)
    is_heavy = is_heavy_file(data, _LIGHT_BYTES) or max(map(data.count, b"\n\r")) > _LIGHT_LINES
    try:
        reading = compute(key, call, heavy=is_heavy)
    except EdgeCoverError as error:
        draft = Draft(name, base64.b64encode(zlib.compress(data)).decode(), answers, str(error))
        if isinstance(error, AmbiguousFileError):
            draft = draft._replace(choice=error.choice, options=error.options)
        if len(draft.packed) > _LONGEST_DRAFT or len(data) > _MOST_UNPACKED:
            raise
        return turn_to(board, GAME_PAGE).remembering(DRAFT, draft).remembering(OPEN_MENU, UPLOAD)
    scenario = reading.scenario
    if name and isinstance(scenario.spec, TypedTable) and not scenario.spec.title:
        scenario = replace(scenario, spec=scenario.spec.model_copy(update={"title": name}))
    board = opened(board, scenario)
    return board.noticing(" ".join(reading.notes)) if reading.notes else board
