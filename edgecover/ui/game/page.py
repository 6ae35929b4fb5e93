"""The body of the Game page: the switch between its parts, and what stands in for a hidden one."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from edgecover.display.markup import Content, row, tag
from edgecover.errors import EdgeCoverError
from edgecover.formats.links import PART
from edgecover.table_games.inputs import MissingCoalitionsError
from edgecover.table_games.specs import EdgeCover
from edgecover.ui.actions import games
from edgecover.ui.actions.places import go_to
from edgecover.ui.actions.reveals import Secret
from edgecover.ui.exports import screen
from edgecover.ui.game import cover, editor, levels, orders, overview, rules, split, witnesses
from edgecover.ui.game.pictures import SECRET_NAMES, values_table
from edgecover.ui.page import columns
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, choice, select
from edgecover.ui.widgets.hidden import placeholder
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.popups import popup
from edgecover.ui.widgets.text import words
from edgecover.ui.work.solving_games import SolvedGame


class Part(NamedTuple):
    title: str
    show: Callable[[Board, SolvedGame], None]
    gives_away: tuple[Secret, ...] = ()


_FIRST, _COVER = "core", "cover"
PARTS = {
    _FIRST: Part("The core", overview.show),
    "split": Part("Check a split", split.show),
    "rules": Part("Rules", rules.show, (Secret.ALPHA, Secret.SHARES)),
    "orders": Part("Shapley", orders.show, (Secret.SHARES,)),
    "levels": Part("Nucleolus", levels.show, (Secret.ALPHA, Secret.SHARES)),
    "witness": Part("Witnesses", witnesses.show, (Secret.ALPHA,)),
    _COVER: Part("The cover", cover.show, (Secret.FRACTIONAL, Secret.ALPHA)),
}


def show(board: Board) -> None:
    screen.game(board.game)
    titles = {name: part.title for name, part in PARTS.items()}
    if not isinstance(board.game.spec, EdgeCover):
        del titles[_COVER]
    name = wanted if (wanted := board.place.get(PART, "")) in titles else _FIRST
    panel("switches", _switches(board, titles, name))
    try:
        solved = SolvedGame(board.game)
    except EdgeCoverError as error:
        _show_trouble(board, error, has_editor=name == _FIRST)
        return
    if instead := placeholder(board, PARTS[name].gives_away, SECRET_NAMES):
        left, right = columns()
        with left:
            panel("game-picture", values_table(board, solved))
        with right:
            panel("game-summary", instead)
    else:
        PARTS[name].show(board, solved)


def _switches(board: Board, titles: Mapping[str, str], part: str) -> Content:
    """A phone has no room for the parts side by side."""
    is_last = board.game_at == len(board.game_steps) - 1
    tools = row(
        None if part == _FIRST else popup(board, "Edit", lambda: editor.editor(board)),
        button("Undo", do(games.undo_game), "quiet", idle=not board.game_at, data_history="undo"),
        button("Redo", do(games.redo_game), "quiet", idle=is_last, data_history="redo"),
        tag("div", editor.decimals_switch(board), css="ec-wide-only"),
        css="ec-game-tools",
    )
    listed = tag("div", select("Part", titles, part, do(go_to, PART)), css="ec-phone-only")
    return row(choice("Part", titles, part, do(go_to, PART)), listed, tools, css="ec-game-parts")


def _show_trouble(board: Board, error: EdgeCoverError, *, has_editor: bool) -> None:
    """In the panels of the first part, so that the field that is being typed in stays."""
    has_gaps = isinstance(error, MissingCoalitionsError)
    fill = button("Fill the missing ones with 0", do(games.fill_with_zeros), "primary")
    left, right = columns()
    with right:
        panel("game-summary", words(str(error), "warn"), fill if has_gaps else None)
    with left:
        panel("game-picture", words("The picture comes back once the numbers make a game.", "lead"))
    if has_editor:
        with right:
            panel("game-editor", editor.editor(board))
