"""The ways to answer an exercise: on the graph, in a field, from a list or in a table."""

from functools import partial

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.scene import Mark, Scene, Stroke, paint
from edgecover.questions import AnswerForm, Exercise
from edgecover.ui.actions import answers
from edgecover.ui.actions.answers import Attempt, edge_key
from edgecover.ui.canvas import canvas
from edgecover.ui.state.action import Change, do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, field
from edgecover.ui.widgets.grid import Typing, grid

_TABLES = {AnswerForm.SHARES: ("Player", "Share"), AnswerForm.WEIGHTS: ("Edge", "Weight")}
_GESTURES: dict[AnswerForm, tuple[str, Change, str]] = {
    AnswerForm.EDGES: ("pick_edge", answers.pick, "Click an edge to buy it, and again to drop it."),
    AnswerForm.VERTICES: ("pick_vertex", answers.pick, canvas.PICKING_HINT),
    AnswerForm.WEIGHTS: ("set_weight", answers.weigh_answer, canvas.WEIGHING_HINT),
}


def picture(board: Board, exercise: Exercise, attempt: Attempt, scene: Scene | None = None) -> None:
    """The work so far, unless another `scene` is given."""
    gestures, hint = {}, ""
    if exercise.answer_form in _GESTURES:
        gesture, action, hint = _GESTURES[exercise.answer_form]
        gestures = {gesture: do(action, attempt.sheet)}
    shown = scene or _work_so_far(exercise, attempt)
    canvas.show(board, shown, gestures, hint=hint, frame=attempt.sheet, is_own=False)


def _work_so_far(exercise: Exercise, attempt: Attempt) -> Scene:
    drawing, form = exercise.drawing, exercise.answer_form
    edges = {edge_key(u, v): (u, v) for u, v, _ in drawing.edges}
    if form is AnswerForm.EDGES:
        strokes = {ends: Stroke.WHOLE for key, ends in edges.items() if key in attempt.picked}
        return paint(drawing, strokes=strokes, legend=[(Stroke.WHOLE, "you buy it")])
    if form is AnswerForm.VERTICES:
        marks = dict.fromkeys(attempt.picked, Mark.MEMBER)
        notes = {dot.name: dot.note for dot in exercise.scene.dots}
        return paint(drawing, marks=marks, notes=notes, legend=[(Mark.MEMBER, "in your coalition")])
    if form is AnswerForm.SHARES:
        return paint(
            drawing, notes={name: f"pays {share}" for name, share in attempt.typed.items()}
        )
    if form is AnswerForm.WEIGHTS:
        labels = {ends: attempt.typed[key] for key, ends in edges.items() if key in attempt.typed}
        return paint(drawing, labels=labels)
    return exercise.scene


def hand_in(exercise: Exercise, attempt: Attempt, *others: Content) -> Content:
    """The row that has the answer checked."""
    action = partial(do, answers.check_answer, attempt.sheet)
    first: Content = button("Check", action(), "primary")
    if exercise.answer_form is AnswerForm.YES_NO:
        first = [button(word.capitalize(), action(word), "primary") for word in ("yes", "no")]
    elif exercise.answer_form is AnswerForm.NUMBER:
        text, typing = attempt.typed.get("", ""), do(answers.type_answer, attempt.sheet)
        first = field("Your answer", text, typing, placeholder="Answer", data_then=action()), first
    return row(first, others, css="ec-answer")


def entries(board: Board, exercise: Exercise, attempt: Attempt) -> Content:
    """The answer as a list or a table, which does by keyboard all that the graph does."""
    drawing, form = exercise.drawing, exercise.answer_form
    items: list[tuple[str, tuple[str, ...], str]]  # key, names, and the text before any is typed
    if form in (AnswerForm.EDGES, AnswerForm.WEIGHTS):
        items = [(edge_key(u, v), (u, v), weight) for u, v, weight in drawing.edges]
    else:
        items = [(name, (name,), "0") for name in drawing.names]
    if form in _TABLES:
        rows = [("–".join(names), attempt.typed.get(key, usual)) for key, names, usual in items]
        action = do(answers.type_answers, attempt.sheet, [key for key, _, _ in items])
        return grid(board, "answer", _TABLES[form], rows, Typing(action, range(1, 2), range(0)))
    if form not in _GESTURES:
        return None
    picks = (
        button(
            "–".join(names),
            do(answers.pick, attempt.sheet, *names),
            aria_pressed="true" if key in attempt.picked else "false",
        )
        for key, names, _ in items
    )
    label = "Your edges" if form is AnswerForm.EDGES else "Your coalition"
    return tag(
        "div", picks, css="ec-row ec-picks", role="group", aria_label=label, data_key="picks"
    )
