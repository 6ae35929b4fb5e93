"""What a lecturer does in a room.

These also change the store, which checks who asks and takes a repeated action once.
"""

from dataclasses import replace
from typing import Any

import streamlit as st

from edgecover import questions
from edgecover.drawing import edits
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.lan_listener import LAN
from edgecover.rooms import keys, presenting, students
from edgecover.rooms.activities.base import Activity, Plan
from edgecover.rooms.activities.question import question_plan
from edgecover.rooms.activities.round import round_plan
from edgecover.rooms.activities.slide import slide_plan
from edgecover.rooms.db_worker import shared_worker
from edgecover.rooms.room import Room
from edgecover.rooms.store import Store
from edgecover.table_games.specs import GameSpec
from edgecover.ui.actions import answers
from edgecover.ui.actions.exercises import chosen_exercise
from edgecover.ui.actions.places import closing_menu, turn_to
from edgecover.ui.exports import screen
from edgecover.ui.menu.reach import is_at_the_server
from edgecover.ui.state.action import action, follow_up
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import this_visit
from edgecover.ui.state.keys import Key

CLASS = "Class"
BARGAIN = "bargain"  # beside the kinds of question

ROOM = Key[str | None]("room", str, None)
LAN_OPEN = Key("gate open", bool, False)
NAMES = Key("show names", bool, False)
ROUNDED = Key("rounded question", str, "")  # the sheet of the last one whose weights were
# The result of one action, for as long as that is the last.
_REMARK = Key("room remark", tuple[int, str, str], (0, "", ""))


def store() -> Store:
    return shared_worker().store


def browser() -> str:
    return this_visit().browser


def sheet_of(code: str, number: int) -> str:
    return f"{code} {number}"


def looking_at(code: str, shown: int) -> Key[int]:
    """The number of the activity on the projector. Looking back holds until the phones move on."""
    return Key(f"looking at {code} {shown}", int, shown)


def on_projector(board: Board, room: Room) -> int:
    number = board.recall(looking_at(room.code, room.shown))
    return number if 1 <= number <= len(room.activities) else room.shown


def remark(board: Board, about: str) -> str:
    applied, topic, text = board.recall(_REMARK)
    return text if (applied, topic) == (board.applied, about) else ""


def _remarking(board: Board, about: str, text: str) -> Board:
    return board.remembering(_REMARK, (board.applied, about, text))


def _in_room(board: Board, code: str) -> Board:
    return turn_to(board, CLASS).remembering(ROOM, code)


def _with_the_phones(board: Board, code: str, number: int) -> Board:
    return closing_menu(board).remembering(looking_at(code, number), None)


@follow_up
def show_the_graph_that_was_opened(before: Board, after: Board) -> Board:
    """The Class page does not show the board's graph, so choosing one there leads to it."""
    is_opened = after.step.frame != before.step.frame
    if is_opened and before.page == after.page == CLASS:
        return replace(after, page="Explore")
    return after


@action
def join_room(board: Board, values: dict[str, Any]) -> Board:
    if not values["code"].strip():
        raise EdgeCoverError("Type the code that is on the projector.")
    return _in_room(board, store().find(keys.tidy(values["code"]), browser()).code)


@action
def leave_room(board: Board) -> Board:
    return _in_room(board, "")


@action
def look_again(board: Board) -> Board:
    """The room has moved on. Any action runs the page."""
    return board


@action
def let_phones_in(board: Board, is_open: bool) -> Board:
    if not is_at_the_server():
        raise EdgeCoverError("Only a browser on the computer that runs edgecover can do that.")
    LAN.switch(is_open, st.get_option("server.port"))
    return board.remembering(LAN_OPEN, is_open)


def new_room(board: Board) -> str:
    """Within an action. The code is the same if that action is applied again."""
    return store().open(browser(), f"{board.story} {board.applied}").code


@action
def open_empty_room(board: Board) -> Board:
    return _in_room(board, new_room(board))


@action
def ask_about_graph(board: Board, code: str, after: int, kind: str) -> Board:
    """With no code, in a new room."""
    plan, is_rounded = _plan_on(board.drawing, kind)
    return _noting_rounding(_asking(board, code, after, plan), after + 1, is_rounded)


@action
def ask_exercise(board: Board, code: str, after: int) -> Board:
    """The one that Practice shows."""
    return _asking(board, code, after, question_plan(chosen_exercise(board)))


@action
def ask_own(board: Board, code: str, after: int, number: int, values: dict[str, Any]) -> Board:
    """The lecturer's own question, on the graph of activity `number`, or with 0 the board's."""
    drawing = _drawing_of(store().room(code).activity(number)) if number else board.drawing
    return _asking(board, code, after, question_plan(questions.compose(values, drawing)))


@action
def ask_about_game(
    board: Board, code: str, after: int, number: int, kind: str, values: dict[str, Any]
) -> Board:
    """On the table game of activity `number`, or with 0 the board's. No kind is one's own question.

    A split that was typed for every player is the one to walk away from.
    """
    spec = game_of(store().room(code).activity(number)) if number else board.game.spec
    if spec is None:
        raise EdgeCoverError("This question has no game to ask about.")
    if not kind:
        return _asking(board, code, after, question_plan(questions.compose(values, spec)))
    typed = board.game.shares if spec.fingerprint == board.game.fingerprint else {}
    shares = typed if set(typed) == set(spec.table().players) else None
    question = questions.question_on_game(
        spec, kind, level=2, seed=after, player=values.get("player"), shares=shares
    )
    return _asking(board, code, after, question_plan(question))


def game_of(activity: Activity) -> GameSpec | None:
    subject = activity.subject
    return subject.spec if isinstance(subject, questions.TableSubject) else None


@action
def show_picture(board: Board, code: str, after: int, chart_title: str) -> Board:
    """As a slide: the chart on screen that has this title, or with none the graph."""
    shown = screen.last()
    if chart := next((chart for chart in shown.charts if chart.title == chart_title), None):
        plan = slide_plan(chart.title, None, chart)
    elif shown.scene and not chart_title:
        is_own = board.page not in (CLASS, "Practice")
        title = (board.drawing.title if is_own else shown.view) or "The graph"
        plan = slide_plan(title, None, shown.scene)
    else:
        raise EdgeCoverError("The picture has changed meanwhile. Press the button again.")
    if not code:  # nobody has joined yet, so the projector shows how to
        return _asking(board, code, after, plan)
    presenting.add(store(), code, browser(), plan, after)
    return closing_menu(board).remembering(ROOM, code).noticing("The phones show this picture.")


@action
def ask_like(board: Board, code: str, after: int, number: int, kind: str = "") -> Board:
    """That activity again, or one of another kind on its graph."""
    model = store().room(code).activity(number)
    if not kind:
        return adding_like(board, model, after, model.plan)
    plan, is_rounded = _plan_on(_drawing_of(model), kind)
    return _noting_rounding(_asking(board, code, after, plan), after + 1, is_rounded)


def adding_like(board: Board, model: Activity, after: int, plan: Plan) -> Board:
    """It takes the model's place in a lesson, and the page stays."""
    presenting.add(store(), model.room, browser(), plan, after, model.key, model.label)
    return _with_the_phones(board, model.room, after + 1)


def _asking(board: Board, code: str, after: int, plan: Plan) -> Board:
    with store().db.transaction():  # so that a refusal leaves no empty room
        code = code or new_room(board)
        presenting.add(store(), code, browser(), plan, after)
    return _in_room(_with_the_phones(board, code, after + 1), code)


def _drawing_of(activity: Activity) -> Drawing:
    if not activity.drawing:
        raise EdgeCoverError(f"This {activity.noun} has no graph to ask about.")
    return activity.drawing


def _plan_on(drawing: Drawing, kind: str) -> tuple[Plan, bool]:
    """And whether weights were rounded: a class can answer only about the numbers that it sees."""
    if kind == BARGAIN:
        return round_plan(drawing), False
    players = questions.players_only(drawing)
    labels = ((edge, players.weight_label(edge)) for edge in players.edges)
    rounded = {edge[:2]: label[1:] for edge, label in labels if label.startswith("≈")}
    shown = edits.set_weights(players, rounded) if rounded else players
    return question_plan(questions.question_on(shown, kind)), bool(rounded)


def _noting_rounding(board: Board, number: int, is_rounded: bool) -> Board:
    sheet = sheet_of(board.recall(ROOM) or "", number)
    return board.remembering(ROUNDED, sheet) if is_rounded else board


@action
def reveal_answers(board: Board, code: str, number: int) -> Board:
    presenting.reveal(store(), code, browser(), number)
    return _with_the_phones(board, code, number)


@action
def open_again(board: Board, code: str, number: int) -> Board:
    presenting.reopen(store(), code, browser(), number)
    return _with_the_phones(board, code, number)


@action
def show_on_phones(board: Board, code: str, number: int) -> Board:
    presenting.go_to(store(), code, browser(), number)
    return _with_the_phones(board, code, number)


@action
def hand_over_room(board: Board, code: str) -> Board:
    return _remarking(board, "key", store().hand_over(code, browser()))


@action
def take_over_room(board: Board, values: dict[str, Any]) -> Board:
    return _in_room(board, store().take_over(values["key"], browser()).code)


@action
def consider_deleting(board: Board, code: str) -> Board:
    return _remarking(board, "delete", code)


@action
def delete_room(board: Board, code: str) -> Board:
    if store().delete(code, browser()):
        return leave_room(board)
    return leave_room(board).noticing(
        "The room is deleted. Another program is reading the rooms' file, so the text is erased "
        "from the disk only when that has finished."
    )


# A student's tab from before `/join` may still hold these two, unsent. Their numbers are below any
# that `/join` gives.


@action
def take_nickname(board: Board, code: str, nickname: str) -> Board:
    students.rename(
        store(), code, students.enter(store(), code, browser()), nickname, board.applied
    )
    return board


@action
def send_answer(board: Board, code: str, number: int, verdict: str = "") -> Board:
    sheet, asked = sheet_of(code, number), store().room(code).question(number)
    board = answers.type_answer(board, sheet, verdict) if verdict else board
    typed = answers.attempt_on(board, sheet).typed(asked.question)
    asked.take_answer(store(), students.enter(store(), code, browser()), typed, board.applied)
    return board
