"""The pages, and the address of a board."""

from pathlib import PurePosixPath

from edgecover.formats import links, saved_game
from edgecover.ui.actions.exercises import is_on_own_game
from edgecover.ui.state.board import GAME_PAGE, Board

PAGES = {
    "Explore": "app.py",
    "Proof": "pages/proof.py",
    "Gap": "pages/gap.py",
    "Compare": "pages/compare.py",
    "Practice": "pages/practice.py",
}
"""Those that show the board's graph."""
TOP_ROW = PAGES | {"Class": "pages/class.py"}
ROUTES = TOP_ROW | {"Lesson": "pages/lesson.py", GAME_PAGE: "pages/game.py"}


def paths() -> dict[str, str]:
    """Each page's path, relative to the app's."""
    return {
        title: PurePosixPath(script).stem if "/" in script else ""
        for title, script in ROUTES.items()
    }


def address_of(board: Board) -> dict[str, str]:
    if board.page == GAME_PAGE:
        link = saved_game.to_query(board.game_step.text, board.place)
        return link or {links.KEPT: board.game_step.key, **board.place}
    if is_on_own_game(board) and (link := saved_game.to_query(board.game_step.text, board.place)):
        return link
    link = links.to_query(board.drawing, board.place)
    return link or {links.KEPT: board.step.key, **board.place}
