"""A question on the projector: as it is posed, and after the reveal with the class's answers."""

import streamlit as st

from edgecover.display.markup import Content, row, tag
from edgecover.questions import Answer, Question
from edgecover.questions.forms.choice import YES_OR_NO
from edgecover.rooms.activities.base import State
from edgecover.rooms.activities.question import QuestionActivity
from edgecover.rooms.room import Room
from edgecover.ui.actions import rooms
from edgecover.ui.actions.rooms import sheet_of, store
from edgecover.ui.questions import results, widget
from edgecover.ui.room.invitation import cloud_warning, invitation
from edgecover.ui.room.live_panel import Live, large_count, live_panel
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.wording import count

_ROUNDED = "Long weights are rounded, and answers are judged by the weights shown."
_A_SHORT_LINE, _MOST_IN_LARGE_TYPE = 45, 330  # characters


def show(board: Board, room: Room, number: int) -> None:
    asked = room.question(number)
    if asked.is_revealed:
        _revealed(board, room, asked)
    else:
        _posed(board, room, asked)


def live(room: Room, number: int) -> Live:
    asked = room.question(number)
    if asked.is_revealed:
        return Live()
    answers, students = asked.turnout(store())
    return Live(large_count(count(answers, "answer"), f"of {count(students, 'student')}"))


def buttons(room: Room, number: int) -> Content:
    about = "Takes answers again, and keeps those that it has."
    reopen = button("Open again", do(rooms.open_again, room.code, number), title=about)
    again = button("Ask again", do(rooms.ask_like, room.code, len(room.activities), number))
    return reopen if room.activity(number).is_revealed else None, again


def _posed(board: Board, room: Room, asked: QuestionActivity) -> None:
    sheet, is_closed = sheet_of(room.code, asked.number), asked.state is State.CLOSED
    left, right = st.columns([38, 62])
    with left:
        panel("invitation", invitation(board, room))
    with right, st.container(key="posing"):
        rounded = words(_ROUNDED, "small") if board.recall(rooms.ROUNDED) == sheet else None
        closed = words("This question takes no answers now.", "small") if is_closed else None
        panel("posed", _wording(asked.question), rounded, closed)
        with st.container(key="posed-picture"):
            widget.picture(board, asked.question, sheet)
        with st.container(key="turnout", horizontal=True, vertical_alignment="center"):
            live_panel("count", room, asked.number, live(room, asked.number))
            reveal = button("Reveal", do(rooms.reveal_answers, room.code, asked.number), "primary")
            panel("reveal", row(reveal))


def _wording(question: Question) -> Content:
    """With its options. A few words that have no picture to share the screen with fill it."""
    options = () if question.form == YES_OR_NO else question.form.options()
    labels = [question.words(Answer(option)) for option in options]
    length = sum(max(len(text), _A_SHORT_LINE) for text in (question.text, *labels))
    is_large = length <= _MOST_IN_LARGE_TYPE and not (question.scene or question.table)
    return tag(
        "div",
        (words(line, "lead") for line in question.text.splitlines()),
        tag("ul", (tag("li", label, dir="auto") for label in labels)) if labels else None,
        css="ec-wording ec-large" if is_large else "ec-wording",
        dir="auto",
    )


def _revealed(board: Board, room: Room, asked: QuestionActivity) -> None:
    replies = {asked: asked.replies(store())}
    earlier = room.question(asked.repeats) if asked.repeats else None
    if earlier and (before := earlier.replies(store())):
        replies = {earlier: before} | replies
    judged = {
        reply.answer: (known.standing, known.measure)
        for activity, turn in replies.items()
        for reply in turn
        if (known := activity.summary_of(store(), reply))
    }
    turns = [[(reply.student.name, reply.answer) for reply in turn] for turn in replies.values()]
    sheet = sheet_of(room.code, asked.number)
    footer = words(cloud_warning(board), "small")
    results.show(board, sheet, asked.question, turns, board.recall(rooms.NAMES), judged, footer)
    live_panel("watch", room, asked.number, Live())
