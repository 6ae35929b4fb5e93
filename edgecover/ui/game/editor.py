"""The family of the game on the page, and its few numbers."""

from collections.abc import Iterator

from edgecover.display.markup import Content, row, tag
from edgecover.table_games import specs
from edgecover.table_games.table import MAX_PLAYERS, masks_by_size
from edgecover.table_games.typed_tables import joined_names, texts_by_mask
from edgecover.ui.actions import games
from edgecover.ui.actions.opening_games import UPLOAD, choose_family, take_the_graph
from edgecover.ui.state.action import Do, do
from edgecover.ui.state.board import GAME_PAGE, Board
from edgecover.ui.widgets.controls import button, field, labelled, select, switch
from edgecover.ui.widgets.grid import Row, Typing, grid
from edgecover.ui.widgets.popups import opener
from edgecover.ui.widgets.text import words
from edgecover.wording import Names, quote

_KINDS = {"cost": "Costs", "profit": "Profits"}


def editor(board: Board) -> Content:
    spec = board.game.spec
    titles = {family: kind.name for family, kind in specs.FAMILIES.items()}
    picker = labelled("Game", select("Game", titles, spec.family, do(choose_family)))
    if isinstance(spec, specs.TypedTable):
        beside, *below = _typed_table(board, spec)
    elif isinstance(spec, specs.OnGraph):
        beside, *below = _graph(board, spec)
    elif isinstance(spec, specs.Gloves):
        beside, *below = None, _gloves(spec)
    else:
        beside, *below = _roster(board, games.ROSTERS[spec.family])
    meaning = None if isinstance(spec, specs.TypedTable) else words(spec.meaning, "small")
    decimals = tag("div", decimals_switch(board), css="ec-narrow-only")
    return row(picker, beside, css="ec-game-fields"), meaning, below, decimals


def decimals_switch(board: Board) -> Content:
    return switch("Decimals", board.game.decimals, do(games.show_game_decimals))


def _field(label: str, text: str, action: Do) -> Content:
    return tag("div", labelled(label, field(label, text, action)), data_key=label)


def _roster(board: Board, roster: games.Roster) -> Iterator[Content]:
    spec, key = board.game.spec, roster.whole
    yield _field(key.title(), getattr(spec, key), do(games.type_game_number, key)) if key else None

    def with_delete_button(_index: int, cells: Row) -> Row:
        action = do(games.remove_game_player, roster.amounts, cells[0])
        label = f"Remove {quote(cells[0])}"
        return *cells, button("✕", action, "quiet", aria_label=label, data_once=True)

    rows = list(getattr(spec, roster.amounts).items())
    typing = Typing(
        do(games.type_game_players, roster.amounts), range(2), blank=("New player", "1")
    )
    columns = "Player", roster.noun, ""
    yield grid(board, "players", columns, rows, typing, dress=with_delete_button)


def _gloves(spec: specs.Gloves) -> Content:
    fields = (
        _field(f"Who has a {hand} glove", ", ".join(names), do(games.type_gloves, hand))
        for hand, names in (("left", spec.left), ("right", spec.right))
    )
    return row(fields, css="ec-game-fields")


def _graph(board: Board, spec: specs.OnGraph) -> Iterator[Content]:
    if isinstance(spec, specs.SpanningTree):
        names = Names(spec.names)
        titles = {name: names[name] for name in spec.names}
        yield labelled("Source", select("Source", titles, spec.source, do(games.choose_source)))
    else:
        yield None
    typing = Typing(do(games.type_game_weights), range(2, 3), range(2))
    yield grid(board, "game edges", ("From", "To", "Weight"), spec.edges, typing)
    yield row(button("Take the graph from Explore", do(take_the_graph, spec.family)))


def _typed_table(board: Board, spec: specs.TypedTable) -> Iterator[Content]:
    players, texts = texts_by_mask(spec)
    yield (
        labelled("Values", select("Values", _KINDS, spec.kind, do(games.choose_game_kind))),
        _field("Players", ", ".join(players), do(games.type_table_players)),
    )
    if len(players) <= MAX_PLAYERS:
        names = joined_names(players, ", ")
        rows = [(names[mask], texts.get(mask, "")) for mask in masks_by_size(len(players))]
        typing = Typing(do(games.type_game_values), range(1, 2))
        yield grid(board, "typed values", ("Coalition", spec.kind.title()), rows, typing)
    if board.page == GAME_PAGE:  # a lesson has no menus
        yield row(opener(board, UPLOAD, "Paste or upload a table"))
