"""What a board has on screen, as a step of a lesson."""

from edgecover.errors import EdgeCoverError
from edgecover.lessons import screens
from edgecover.lessons.drafts import capture
from edgecover.lessons.drafts.capture import Capture
from edgecover.lessons.model import BARGAIN
from edgecover.rooms.activities.question import QuestionActivity
from edgecover.table_games.specs import EdgeCover
from edgecover.ui.actions import rooms
from edgecover.ui.actions.exercises import PRACTICE, chosen_exercise
from edgecover.ui.state.board import GAME_PAGE, Board


def captured(board: Board) -> Capture:
    """An exercise becomes a question, so that students answer it and do not only watch."""
    if board.page == PRACTICE:
        return capture.of_question(chosen_exercise(board))
    if board.page == rooms.CLASS:
        return _in_room(board)
    if board.page == GAME_PAGE:
        fields, about = capture.of_game(board.game, board.place)
        if fields.get("part") == "cover" and not isinstance(about, EdgeCover):
            del fields["part"]  # the page then shows its first part
        return Capture({"title": board.game.title} | fields, about)
    page = board.page.lower() if board.page.lower() in screens.PARTS else screens.EXPLORE
    fields, about = capture.of_graph(page, board.drawing, board.place)
    title = board.drawing.title if page == screens.EXPLORE else board.page
    return Capture({"title": title} | fields, about)


def _in_room(board: Board) -> Capture:
    code = board.recall(rooms.ROOM)
    if code and rooms.store().is_lecturer(code, rooms.browser()):
        room = rooms.store().room(code)
        number = rooms.on_projector(board, room)
        activity = room.activity(number) if number else None
        if isinstance(activity, QuestionActivity):
            return capture.of_question(activity.question)
        if activity and activity.drawing and activity.student_actions:
            return Capture({"title": "Bargain", "ask": BARGAIN}, activity.drawing)
    raise EdgeCoverError("There is no question on this screen. Ask one, or go to another page.")
