"""A student's page: answer, see that it arrived, and get the verdict after the reveal."""

from contextlib import suppress
from functools import partial

from edgecover.display.markup import Content, row, tag
from edgecover.errors import EdgeCoverError
from edgecover.exact import Notation
from edgecover.lessons import practice
from edgecover.lessons.practice import AnswerForm, Exercise
from edgecover.rooms import records
from edgecover.rooms.model import LONGEST_NICKNAME, Room, Values
from edgecover.rooms.outcomes import answer_text
from edgecover.ui.actions import rooms
from edgecover.ui.actions.answers import Attempt, answer_of, attempt_on
from edgecover.ui.actions.rooms import browser, store
from edgecover.ui.canvas import canvas
from edgecover.ui.menu.bar import notice
from edgecover.ui.practice import answering
from edgecover.ui.room.watching import watch
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, field
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words

_LONGEST_ECHO = 90


def show(board: Board, room: Room) -> None:
    question, exercise = room.current, room.current.exercise
    sheet = rooms.sheet_of(room.code, question.number)
    sent = store().own_answer(room.code, browser(), question.number)
    title = f"{question.number}. {practice.TITLES[exercise.kind]}"
    heading = words(title + ", again" * bool(question.repeats), "title")
    panel(
        "asked",
        row(heading, words(room.code, "small"), css="ec-spread"),
        None if question.revealed else words(exercise.question),
        notice(board),
    )
    # A style sheet makes the columns, since each of Streamlit's would cost every run a message.
    body = _verdict(board, exercise, sent, sheet) if question.revealed else _work(board, room, sent)
    panel("reply", body, _footer(room))
    watch(room)


def _work(board: Board, room: Room, sent: Values | None) -> Content:
    """Draws the picture, and gives the controls that go beside it."""
    number, exercise = room.current.number, room.current.exercise
    attempt = attempt_on(board, rooms.sheet_of(room.code, number))
    answering.picture(board, exercise, attempt)
    values = None
    with suppress(EdgeCoverError):
        values = records.values_of(exercise, answer_of(exercise, attempt))
    status = _status(exercise, attempt, values, sent)
    if refusal := rooms.remark(board, attempt.sheet):
        status = words(f"Not sent. {refusal}", "bad")
    send = partial(do, rooms.send_answer, room.code, number)
    hand_in = answering.hand_in(exercise, attempt, "Send", send, _total(exercise, attempt, values))
    return (
        answering.entries(board, exercise, attempt),
        tag("div", hand_in, tag("div", status, role="status"), css="ec-send", data_key="send"),
    )


def _status(
    exercise: Exercise, attempt: Attempt, values: Values | None, sent: Values | None
) -> Content:
    if sent is None:
        return None
    if values != sent and (attempt.picked or attempt.typed):
        return words("You changed your answer. Press Send, or the earlier one counts.", "warn")
    return words(
        f"✓ Received: {_echo(exercise, sent)}. You may change it until the reveal.", "good"
    )


def _total(exercise: Exercise, attempt: Attempt, values: Values | None) -> Content:
    if exercise.answer_form is not AnswerForm.SHARES or values is None:
        return None
    total = Notation.of(attempt.typed.values()).label(sum(values[1:], values[0]))
    if exercise.kind == "split-cost":
        total += f" of {exercise.task.show(exercise.task.game.cover().cost)}"
    return tag("span", f"Total: {total}", css="ec-total")


def _verdict(board: Board, exercise: Exercise, sent: Values | None, sheet: str) -> Content:
    scene, said = exercise.scene, [words("You sent no answer to this question.", "warn")]
    if sent is not None:
        right, text, scene = practice.judge(exercise, records.answer_from(exercise, sent))
        said = [
            words(text, "good" if right else "bad"),
            words(f"You sent: {_echo(exercise, sent)}."),
        ]
    canvas.show(board, scene, frame=sheet, is_own=False)
    return tag("div", said, words("The next question will appear here.", "small"), role="status")


def _echo(exercise: Exercise, sent: Values) -> str:
    text = answer_text(exercise, sent)
    return text if len(text) <= _LONGEST_ECHO else f"{text[:_LONGEST_ECHO]}…"


def _footer(room: Room) -> Content:
    nickname = field(
        "Nickname",
        store().student(room.code, browser()).nickname,
        do(rooms.take_nickname, room.code),
        placeholder="Nickname, if you like",
        maxlength=LONGEST_NICKNAME,
    )
    return tag(
        "div",
        row(nickname, button("Leave", do(rooms.leave_room), "quiet"), css="ec-spread"),
        words("Your lecturer sees your answers and nickname, and may show them.", "small"),
        css="ec-seat",
        data_key="seat",
    )
