"""The parts of the Proof page."""

from dataclasses import replace
from fractions import Fraction
from functools import partial

import streamlit as st

from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import Stroke, paint
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.formats.exporting import TOO_LARGE_TO_DRAW
from edgecover.formats.links import START, STEP, parse_start, start_text
from edgecover.lessons.proof import (
    PREPARED_STARTS,
    Chapter,
    Step,
    check_start,
    proof_steps,
    solver_start,
)
from edgecover.ui.canvas import canvas
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.popups import close, popup
from edgecover.ui.widgets.switches import place_switch
from edgecover.ui.widgets.tables import Row, edit_table
from edgecover.ui.widgets.text import say, say_all
from edgecover.ui.work.solving import Solved

Start = dict[tuple[str, str], Fraction]

_START_MENU = "Start the rounding from"
_DRAFT = "own-start"
_LIGHT_SIZE = 200


def steps_of(board: Board, solved: Solved) -> list[Step]:
    """A start that no longer suits the graph gives way to the solver's, with a notice."""
    drawing, text = board.drawing, board.place.get(START)
    if not drawing.drawable:
        raise LimitError(f"Each step of the proof is a picture. {TOO_LARGE_TO_DRAW}")
    try:
        return _steps(solved, parse_start(text, drawing) if text else None)
    except EdgeCoverError:
        if not text:
            raise
        del board.place[START]
        board.notice = "The chosen start is no optimum of this graph, so the solver's is used."
        st.rerun()


def _steps(solved: Solved, start: Start | None) -> list[Step]:
    drawing = solved.drawing
    topic = ("proof", drawing.vertices, drawing.decimals, tuple((start or {}).items()))
    heavy = len(drawing.vertices) + len(drawing.edges) > _LIGHT_SIZE
    return solved.once(topic, partial(proof_steps, drawing, solved.game, start), heavy=heavy)


def current(board: Board, steps: list[Step]) -> int:
    """A link names a step by its number, or a chapter's first step by the chapter's name."""
    wanted = board.place.get(STEP, "")
    if wanted.isdecimal() and len(wanted) < 9:
        return max(0, min(int(wanted), len(steps)) - 1)
    return next((i for i, step in enumerate(steps) if step.chapter.name.lower() == wanted), 0)


def buttons(board: Board, steps: list[Step]) -> None:
    def move(by: int) -> None:
        # From the step in hand and not the one on screen, so that fast presses all count.
        board.place[STEP] = str(max(0, min(current(board, steps) + by, len(steps) - 1)) + 1)
        board.notice = ""

    at, far = current(board, steps), len(steps)
    for label, by, key in (
        ("First", -far, None),
        ("Back", -1, "Left"),
        ("Next", 1, "Right"),
        ("Last", far, None),
    ):
        st.button(
            label,
            key=f"go-{label}",
            on_click=move,
            args=(by,),
            disabled=at == (0 if by < 0 else far - 1),
            type="primary" if by == 1 else "secondary",
            shortcut=key,
        )


def chapters(board: Board, step: Step) -> None:
    titles = {chapter.name.lower(): f"{chapter.number}\xa0{chapter.title}" for chapter in Chapter}
    place_switch(board, STEP, "Chapter", titles, step.chapter.name.lower())


def explanation(step: Step, number: int, total: int) -> None:
    where = f"Step {number} of {total} · {step.lemma}"
    say_all([(where, "small"), (step.title, "title"), (step.text, "lead")])
    if step.formula:
        st.latex(step.formula)
    say("\n".join(step.lines), "lines")


def start_menu(board: Board, solved: Solved) -> None:
    def prepared(drawing: Drawing, start: Start) -> None:
        board.open(replace(drawing, decimals=board.drawing.decimals))
        _begin(board, start)

    def own() -> None:
        st.session_state[_DRAFT] = (
            board.drawing.fingerprint,
            solver_start(board.drawing, solved.game),
        )
        close(_START_MENU)

    def content() -> None:
        st.button("The solver's optimum", on_click=_begin, args=(board, None), width="stretch")
        st.button("An optimum of my own", on_click=own, width="stretch")
        say(
            "Or see each move on a graph made for it. Undo, under Explore, brings yours back.",
            "small",
        )
        for title, drawing, start in PREPARED_STARTS.values():
            st.button(title, on_click=prepared, args=(drawing, start), width="stretch")

    popup(_START_MENU, content)


def _begin(board: Board, start: Start | None) -> None:
    board.place.pop(START, None)
    if start is not None:
        board.place[START] = start_text(start, board.drawing)
    board.place[STEP] = Chapter.ROUNDING.name.lower()
    st.session_state.pop(_DRAFT, None)
    close(_START_MENU)


def draft(board: Board) -> Start | None:
    """The start that the user is setting, if they are."""
    fingerprint, start = st.session_state.get(_DRAFT, (None, None))
    return start if fingerprint == board.drawing.fingerprint else None


def draft_picture(board: Board, start: Start) -> None:
    def cycle(u: str, v: str) -> None:
        ends = next((edge.u, edge.v) for edge in board.drawing.edges if edge.ends == {u, v})
        start[ends] = (start.get(ends, 0) + Fraction(1, 2)) % Fraction(3, 2)

    strokes = {ends: Stroke.WHOLE if x == 1 else Stroke.HALF for ends, x in start.items() if x}
    legend = [(Stroke.HALF, "x = ½"), (Stroke.WHOLE, "x = 1"), (Stroke.UNUSED, "x = 0")]
    scene = paint(board.drawing, strokes=strokes, legend=legend, rest=Stroke.UNUSED)
    canvas.show(board, scene, {"pick_edge": cycle}, hint="Click an edge to go from 0 to ½ to 1.")


def draft_panel(board: Board, solved: Solved, start: Start) -> None:
    edges = board.drawing.edges
    say("An optimum of your own", "title")
    try:
        check_start(board.drawing, solved.game, start)
    except EdgeCoverError as error:
        trouble = str(error)
    else:
        trouble = ""
    say(trouble or "This covers every vertex at the least cost.", "bad" if trouble else "good")
    with st.container(horizontal=True):
        st.button(
            "Round it", type="primary", disabled=bool(trouble), on_click=_begin, args=(board, start)
        )
        st.button("Cancel", on_click=st.session_state.pop, args=(_DRAFT,))

    def apply(rows: list[Row]) -> list[Row]:
        start.update({(u, v): Fraction(x or 0) for u, v, _, x in rows})
        return rows

    fixed = st.column_config.TextColumn(disabled=True)
    amounts = st.column_config.SelectboxColumn(options=["0", "1/2", "1"], required=True)
    columns = {"From": fixed, "To": fixed, "Weight": fixed, "x": amounts}
    rows = [(*edge, str(start.get((edge.u, edge.v), 0))) for edge in edges]
    edit_table(board, "start", columns, rows, apply, most_rows=10)
