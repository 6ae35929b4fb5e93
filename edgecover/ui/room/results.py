"""A revealed question: the picture of all answers, and the one that was clicked on the graph."""

from functools import partial

import streamlit as st

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.scene import Scene
from edgecover.rooms import reveal, students
from edgecover.rooms.db_worker import clerk
from edgecover.rooms.model import Question, Room
from edgecover.rooms.outcomes import Standing, outcome_of
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.rooms import browser, sheet_of, store
from edgecover.ui.canvas import canvas
from edgecover.ui.room.invitation import is_on_cloud
from edgecover.ui.room.pictures import Shown, picture
from edgecover.ui.state.action import Do, do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import Tone, words
from edgecover.ui.work.once import once
from edgecover.wording import count, listing

NAMES, _CHOSEN = "show names", "chosen answer"

_LIGHT_NUMBERS = 4_000  # in all answers together; judging these takes some tenths of a second
_MOST_NAMED = 12
WIPED = "Download the answers before you leave: a reboot of Community Cloud wipes them."
_TONES: dict[Standing, Tone] = {
    Standing.RIGHT: "good",
    Standing.SOUND: "warn",
    Standing.FAULTY: "bad",
}


def show(board: Board, room: Room, question: Question) -> None:
    sheet = sheet_of(room.code, question.number)
    tallies = [_tally(room, question.number)]
    if question.repeats and (before := _tally(room, question.repeats)).groups:
        tallies.insert(0, before)
    twice = len(tallies) == 2
    # The round and the place of an answer, or round None for the worked solution.
    kept = board.aside.get(_CHOSEN)
    turn, place = kept[1:] if kept and kept[0] == sheet else (len(tallies) - 1, None)

    def choose(turn: int | None, place: int | None) -> Do:
        return do(remember, _CHOSEN, [sheet, turn, place])

    rounds = [
        Shown(tally, place if turn == index else None, partial(choose, index))
        for index, tally in enumerate(tallies)
    ]
    if turn is None:
        scene = question.exercise.solution_scene
        said: Content = tag("div", map(words, question.exercise.solution.splitlines()))
    else:
        scene, said = _answer(rounds[turn], bool(board.aside.get(NAMES)))
    solution = button("Worked solution", choose(None, None), "quiet", idle=turn is None)
    left, right = st.columns([68, 32] if twice else [57, 43])
    with left:
        captions = ("Before: ", "After: ") if twice else ("",)
        parts = (
            tag("div", words(caption + reveal.headline(one.tally), "lead"), picture(one, tallies))
            for caption, one in zip(captions, rounds, strict=True)
        )
        panel("answers", tag("div", parts, css="ec-rounds"))
    with right:
        frame = (sheet, len(scene.legend))  # a legend takes room
        canvas.show(board, scene, frame=frame, is_own=False)
        steps = _steps(rounds[-1 if turn is None else turn])
        wiped = words(WIPED, "small") if is_on_cloud(board) else None
        panel("chosen", row(steps, solution), tag("div", said, role="status"), wiped)


def _tally(room: Room, number: int) -> reveal.Tally:
    question = room.answerable(number)
    replies = tuple(students.replies(store(), room.code, browser(), number))
    judged = {
        reply.values: (verdict.standing, verdict.measure)
        for reply in replies
        if (verdict := clerk().judge.known(question, reply))
    }
    heavy = sum(map(len, {reply.values for reply in replies} - judged.keys())) > _LIGHT_NUMBERS
    call = partial(reveal.tally, question.exercise, replies, judged)
    return once(("tally", room.code, number, replies), call, heavy=heavy)


def _answer(shown: Shown, with_names: bool) -> tuple[Scene, Content]:
    exercise = shown.tally.exercise
    if shown.chosen is None:
        hint = "Click an answer to see it on the graph." if shown.tally.groups else ""
        return exercise.scene, (words(hint, "lead"), words(exercise.question, "small"))
    group = shown.tally.groups[shown.chosen]
    outcome = outcome_of(exercise, group.values, group.notation)
    names = listing((student.name for student in group.students), _MOST_NAMED)
    who = names if with_names else count(len(group.students), "student")
    return outcome.scene, (words(outcome.text, _TONES[group.standing]), words(f"From {who}."))


def _steps(shown: Shown) -> Content:
    """Through all the answers, commonest first, since one dot may hide another."""
    if not (size := len(shown.tally.groups)):
        return None
    at = shown.chosen
    earlier, later = (size - 1, 0) if at is None else ((at - 1) % size, (at + 1) % size)
    return (
        button("‹", shown.choose(earlier), aria_label="Previous answer", data_hotkey="ArrowLeft"),
        button("›", shown.choose(later), aria_label="Next answer", data_hotkey="ArrowRight"),
        tag("span", f"{size} different" if at is None else f"{at + 1} of {size}", css="ec-place"),
    )
