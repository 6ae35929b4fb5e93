"""Mark: the lecturer gives the download of all submissions, and gets it back with the marks."""

from collections.abc import Mapping, Sequence
from pathlib import PurePath

import streamlit as st

from edgecover.display.markup import Content, row, tag
from edgecover.errors import EdgeCoverError
from edgecover.formats.writers.cells import excel_report
from edgecover.homework import reports
from edgecover.homework.assignment import Homework
from edgecover.homework.marking import Result, homework_to_mark, most_points
from edgecover.homework.returning import Placement
from edgecover.lessons.model import Lesson
from edgecover.ui.actions.lessons import show_view
from edgecover.ui.actions.places import remember
from edgecover.ui.exports.downloads import download_button, file_stem
from edgecover.ui.homework import review
from edgecover.ui.homework.marking_work import MarkingWork
from edgecover.ui.lesson.opened import SETTING
from edgecover.ui.menu.reach import is_on_this_computer, public_addresses
from edgecover.ui.state.action import Do, do
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, choice, field, labelled, select
from edgecover.ui.widgets.grid import grid
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import table, words
from edgecover.ui.widgets.uploader import uploader
from edgecover.wording import shortened

_WORK = "marking"
_INTO, _OUT_OF = Key("marks into", str, ""), Key("marks out of", str, "")
_FEEDBACK_INTO = Key("feedback into", str, "")
_PART, _STUDENT = Key("marking part", str, ""), Key("marked student", str, "")
_NEW_FEEDBACK = "Feedback"
_WANTED = (
    "Give any table that holds the students' codes, such as a grading worksheet or a form's "
    "responses, or a zip of their submissions."
)


def show(board: Board, lesson: Lesson) -> None:
    homework = homework_to_mark(lesson)
    work: MarkingWork | None = st.session_state.get(_WORK)
    leave = button("Close and forget the file" if work else "Back", do(show_view, SETTING))
    heading = words(("Marking “", tag("bdi", lesson.title), "”"), "title")
    panel("marking", row(heading, leave), None if work else (words(_WANTED), _where_it_goes()))
    try:
        results = work.results(homework) if work else []
    except EdgeCoverError as error:
        assert work
        panel("refusal", words(f"{work.name}: {error}", "warn"))
        results = []
    if work and results:
        _show_results(board, homework, work, results)
    else:
        with st.container(key="submissions"):
            uploader("The download of all submissions", "download", _take)


def forget() -> None:
    st.session_state.pop(_WORK, None)


def _take(data: bytes, name: str) -> None:
    st.session_state[_WORK] = MarkingWork(data, name)


def _where_it_goes() -> Content:
    if is_on_this_computer():
        return words("The file stays on this computer, and nothing of it is stored.", "small")
    host = public_addresses()[0].hostname
    return words(
        f"The file holds personal data, and goes to this app's server, {host}. "
        "It is held in memory until you close it or this tab, and is never stored. If your "
        "university does not allow that, run edgecover on your own computer.",
        "warn",
    )


def _show_results(
    board: Board, homework: Homework, work: MarkingWork, results: Sequence[Result]
) -> None:
    problems = [(result.student, result.problem) for result in results if result.problem]
    parts = {"problems": f"Problems ({len(problems):,})"} if problems else {}
    parts |= {"questions": "By question", "students": "By student"}
    part = _chosen(board, _PART, parts)
    panel(
        "marks",
        words(reports.headline(homework, results), "lead"),
        _returning(board, homework, work, results),
        row(choice("Show", parts, part, _keeping(_PART))),
    )
    if part == "problems":
        panel("marks-part", grid(board, "problems", ("Student", "Problem"), problems))
    elif part == "questions":
        panel("marks-part", _by_question(homework, results))
    else:
        _show_student(board, homework, work, results)


def _returning(
    board: Board, homework: Homework, work: MarkingWork, results: Sequence[Result]
) -> Content:
    _, titles, suffix = work.contents()
    columns = {title: shortened(title, 40) for title in titles}
    for_marks = {"": "A new column"} | columns
    for_feedback = {"": "Nowhere", _NEW_FEEDBACK: "A new column"} | columns
    into = _chosen(board, _INTO, for_marks)
    feedback = _chosen(board, _FEEDBACK_INTO, for_feedback)
    out_of = board.recall(_OUT_OF).strip()
    placement = Placement(into or None, out_of or None, feedback or None)
    most = reports.rounded(most_points(homework))
    scale = field("Out of", out_of, _keeping(_OUT_OF), placeholder=most, size=5)
    stem = file_stem(PurePath(work.name).stem) or "submissions"
    return row(
        labelled("Marks go into", select("Marks go into", for_marks, into, _keeping(_INTO)))
        if titles
        else None,
        labelled("Out of", scale),
        labelled(
            "Feedback goes into",
            select("Feedback goes into", for_feedback, feedback, _keeping(_FEEDBACK_INTO)),
        ),
        download_button(
            "Download the marks",
            f"{stem}-marked{suffix}",
            "application/octet-stream",
            lambda: work.table(homework, placement),
            "primary",
        ),
        download_button(
            "Every answer (CSV)",
            f"{stem}-answers.csv",
            "text/csv",
            lambda: excel_report(reports.detail_rows(homework, results)),
        ),
        css="ec-returning",
    )


def _chosen(board: Board, key: Key[str], options: Mapping[str, str]) -> str:
    """The first, if what was chosen belongs to another download."""
    kept = board.recall(key)
    return kept if kept in options else next(iter(options))


def _keeping(key: Key[str]) -> Do:
    return do(remember, key.name)


def _by_question(homework: Homework, results: Sequence[Result]) -> Content:
    rows = (
        (
            step.title,
            f"{round(100 * mean)}\xa0%",
            *(f"{students:,}" for students in counts),
            tag(
                "ul", (tag("li", text, dir="auto") for text in reports.mistakes_in_words(mistakes))
            ),
        )
        for step, mean, *counts, mistakes in reports.summaries(homework, results)
    )
    columns = "Question", "Mean", "Right", "Partly", "Wrong", "Skipped", "Commonest mistakes"
    return table(columns, rows)


def _show_student(
    board: Board, homework: Homework, work: MarkingWork, results: Sequence[Result]
) -> None:
    titles = {
        str(place): f"{student}: {'not marked' if points is None else reports.rounded(points)}"
        for place, (student, points, *_) in enumerate(results)
    }
    place = _chosen(board, _STUDENT, titles)
    result = results[int(place)]
    panel(
        "marks-part",
        select("Student", titles, place, _keeping(_STUDENT)),
        words(result.problem, "warn"),
    )
    if result.points is not None:
        review.show(board, homework, result, work.contents().submissions[int(place)].text)
