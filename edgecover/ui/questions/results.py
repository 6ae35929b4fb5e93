"""A revealed question: the chart of all answers, and the one that was chosen, on the graph."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.scene import Scene
from edgecover.formats.writers.tables import Table
from edgecover.questions import Answer, Question, Tally, to_text
from edgecover.questions.tally import Group, Judged
from edgecover.ui.actions.places import remember
from edgecover.ui.exports import screen
from edgecover.ui.questions import widget
from edgecover.ui.questions.tallies import Shown, tally_chart
from edgecover.ui.state.action import Do, do
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.ui.work.caching import cached
from edgecover.wording import count, listing

Replies = Sequence[tuple[str, Answer]]
"""Each student's name and answer."""

_Chosen = tuple[str, int | None, int | None]
_CHOSEN = Key[_Chosen]("chosen answer", _Chosen, ("", None, None))
"""The sheet, the round and the place of an answer. With no round, the worked solution."""

_LIGHT_NUMBERS = 4_000  # in all answers together; judging these takes some tenths of a second
_MOST_NAMED = 12


def show(
    board: Board,
    sheet: str,
    question: Question,
    rounds: Sequence[Replies],
    with_names: bool,
    judged: Judged | None = None,
    footer: Content = None,
) -> None:
    """One round of answers, or an earlier and a later one side by side."""
    tallies = [_tally(question, replies, judged or {}) for replies in rounds]
    turn, place = _chosen(board, sheet, tallies)

    def choose(turn: int | None, place: int | None) -> Do:
        return do(remember, _CHOSEN.name, [sheet, turn, place])

    shown = [
        Shown(tally, place if turn == index else None, partial(choose, index))
        for index, tally in enumerate(tallies)
    ]
    if turn is None:
        scene = question.solution.scene
        said: Content = tag("div", widget.solution_words(question), css="ec-solution")
    else:
        scene, said = _answer(shown[turn], with_names)
    solution = button("Worked solution", choose(None, None), idle=turn is None)
    left, right = st.columns([68, 32] if tallies[1:] else [57, 43])
    with left:
        panel("answers", _charts(sheet, shown))
    with right:
        legend = len(scene.legend) if scene else 0  # a legend takes room
        widget.picture(board, question, f"{sheet} {legend}", scene)
        steps = _steps(shown[-1 if turn is None else turn])
        buttons = row(steps, solution if question.solution.paragraphs else None)
        panel(
            "chosen", buttons, tag("div", said, role="status", data_in_sight=turn is None), footer
        )


def _tally(question: Question, replies: Replies, judged: Judged) -> Tally:
    unjudged = {answer for _, answer in replies} - judged.keys()
    is_heavy = sum(len(answer.values) for answer in unjudged) > _LIGHT_NUMBERS
    key = "tally", to_text(question), tuple(replies)
    # A copy of the question from a worker would solve its game again.
    groups = cached(key, partial(_groups, question, replies, judged), heavy=is_heavy)
    return Tally(question, groups)


def _groups(question: Question, replies: Replies, judged: Judged) -> tuple[Group, ...]:
    return Tally.of(question, replies, judged).groups


def _chosen(board: Board, sheet: str, tallies: Sequence[Tally]) -> tuple[int | None, int | None]:
    """The answers may have changed since one was chosen."""
    kept, turn, place = board.recall(_CHOSEN)
    if kept == sheet and turn is None:
        return None, None
    is_there = turn in range(len(tallies)) and place in range(len(tallies[turn or 0].groups))
    return (turn, place) if kept == sheet and is_there else (len(tallies) - 1, None)


def _charts(sheet: str, rounds: Sequence[Shown]) -> Content:
    tallies, number = [shown.tally for shown in rounds], sheet.split()[-1]
    parts = []
    for shown, when in zip(rounds, ("Before", "After") if rounds[1:] else ("",), strict=True):
        title = f"Answers to question {number}" + (f", {when.lower()}" if when else "")
        headline = f"{when}: {shown.tally.headline}" if when else shown.tally.headline
        screen.table(title, partial(_table, shown.tally))
        figure = screen.chart(tally_chart(title, shown, tallies), "ec-tally")
        parts.append(tag("div", words(headline, "lead"), figure))
    question = rounds[0].question
    caption = words(question.caption, "title") if question.caption != question.title else None
    return caption, tag("div", parts, css="ec-tallies")


def _table(tally: Tally) -> Table:
    question = tally.question
    rows = [
        (question.words(g.answer), question.standing_words[g.standing], str(len(g.students)))
        for g in tally.groups
    ]
    return Table(("answer", "verdict", "students"), rows, question.notation)


def _answer(shown: Shown, with_names: bool) -> tuple[Scene | None, Content]:
    question = shown.question
    if shown.chosen is None:
        pictures = (question.judge(g.answer).for_class.scene for g in shown.tally.groups[:1])
        if next(pictures, None) in (None, question.scene):
            is_said = question.text == question.caption
            return question.scene, None if is_said else words(question.text, "lead")
        hint = words("Choose an answer to see it on the graph.", "lead")
        return question.scene, (hint, words(question.text, "small"))
    group = shown.tally.groups[shown.chosen]
    text, scene = question.judge(group.answer).for_class
    return scene, (words(text, widget.TONES[group.standing]), _senders(group, with_names))


def _senders(group: Group, with_names: bool) -> Content:
    how_many = f"From {count(len(group.students), 'student')}"
    if not with_names:
        return words(f"{how_many}.")
    names = listing(group.students, len(group.students))
    if len(group.students) <= _MOST_NAMED:
        return words(f"From {names}.")
    return tag("details", tag("summary", how_many), words(f"{names}."))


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
