"""The first view: whether the core is empty, its picture, and the game's numbers to edit."""

from collections.abc import Iterator

from edgecover.display.markup import Content, row, tag
from edgecover.errors import UndefinedError
from edgecover.ui.actions.exercises import practise_on_game
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.game import editor, pictures, rules
from edgecover.ui.game.pictures import SECRET_NAMES
from edgecover.ui.page import columns, give_a_head_start
from edgecover.ui.state.action import do
from edgecover.ui.state.board import GAME_PAGE, Board
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.hidden import masked, reveal_button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import numbers, words
from edgecover.ui.work.solving_games import SolvedGame


def show(board: Board, solved: SolvedGame) -> None:
    secrets = hidden(board)
    left, right = columns()
    with right:
        panel("game-summary", _origin(board), _headline(board, solved))
    entries = [] if secrets & {Secret.ALPHA, Secret.SHARES} else rules.to_mark(solved)
    shows_values = Secret.ALPHA in secrets or not (entries or pictures.is_drawn(solved))
    with left:
        if shows_values:
            panel("game-picture", pictures.values_table(board, solved))
        else:
            panel("game-picture", pictures.picture(board, solved, entries))
    give_a_head_start()
    with right:
        panel("game-editor", editor.editor(board))
        panel(
            "game-notes", _links(board), None if shows_values else pictures.reading(solved, entries)
        )


def _links(board: Board) -> Content:
    secrets = hidden(board)
    is_next = Secret.SHARES in secrets and Secret.ALPHA not in secrets
    practise = button("Practise on this game", do(practise_on_game))
    return row(
        reveal_button(Secret.SHARES) if is_next else None,
        practise if board.page == GAME_PAGE else None,  # and not in a lesson
    )


def _origin(board: Board) -> Content:
    spec = board.game.spec
    if spec.about and Secret.MORAL in hidden(board):
        told = row(words(board.game.title, "small"), reveal_button(Secret.MORAL, "quiet"))
    else:
        told = words(". ".join(filter(None, [spec.title, spec.about])), "small")
    return tag("div", told, css="ec-origin", data_announce=True)


def _headline(board: Board, solved: SolvedGame) -> Iterator[Content]:
    label = solved.notation.label
    try:
        ratio, why_not = label(solved.ratio()), ""
    except UndefinedError as error:
        ratio, why_not = "none", str(error)
    yield numbers(
        {
            f"Whole {solved.kind}": label(solved.table.whole),
            "Core": masked(
                board, Secret.ALPHA, "empty" if solved.core_is_empty else "exists", SECRET_NAMES
            ),
            "Best α": "?" if Secret.ALPHA in hidden(board) else ratio,
        }
    )
    if Secret.ALPHA not in hidden(board):
        least = solved.least_core().value
        yield (
            words(solved.sentences.core(least), "warn" if least < 0 else "good"),
            words(why_not, "small"),
        )
