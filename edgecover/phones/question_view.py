"""What a phone may know of a question. Before the reveal, that is the task and its own answer."""

from fractions import Fraction
from functools import partial
from math import ceil, floor, log10
from typing import Any

from edgecover.drawing.scene import Mark, Scene, paint
from edgecover.exact import Notation, common_unit, fraction_text
from edgecover.formats.writers.svg import to_svg
from edgecover.questions import AnswerForm, Exercise, prices
from edgecover.rooms import records, students
from edgecover.rooms.db_worker import Clerk
from edgecover.rooms.model import Question, Student
from edgecover.rooms.outcomes import Standing, typed_text
from edgecover.rooms.store import Store

_LONGEST_ECHO = 90
_EASY_STOPS, _MOST_STOPS = 48, 200  # of a slider, which is about 170 pixels long


def task(question: Question) -> dict[str, Any]:
    exercise, drawing, form = question.exercise, question.drawing, question.exercise.answer_form
    scene, place = exercise.scene, {name: index for index, name in enumerate(drawing.names)}
    items = [[item] if isinstance(item, str) else item for item in records.items_of(exercise)]
    starts = [""] * len(items)
    if form is AnswerForm.WEIGHTS:  # the phone writes the student's own on the edges
        scene = paint(drawing, labels={(u, v): "" for u, v, _ in drawing.edges})
        starts = [edge.weight for edge in drawing.edges]
    return {
        "screen": "question",
        "number": question.number,
        "title": question.title,
        "form": form.value,
        "text": exercise.question,
        "picture": to_svg(scene),
        "description": _description(exercise.scene),
        "spots": [vertex.position for vertex in drawing.vertices],
        "items": [
            {"label": "–".join(ends), "ends": [place.get(end) for end in ends], "start": start}
            for ends, start in zip(items, starts, strict=True)
        ],
        "decimals": drawing.notation is not Notation.FRACTIONS,
        **(_sliders(exercise) if form in (AnswerForm.SHARES, AnswerForm.WEIGHTS) else {}),
    }


def own(clerk: Clerk, code: str, student: Student, question: Question) -> dict[str, Any]:
    view: dict[str, Any] = {"revealed": question.revealed, "action": 0}
    if not (reply := students.own_reply(clerk.store, code, student, question.number)):
        return view
    echo = typed_text(question.exercise, reply.typed)
    echo = (
        echo
        if len(echo) <= _LONGEST_ECHO
        else f"{echo[:_LONGEST_ECHO].rsplit(', ', 1)[0]} and more"
    )
    view |= {"sent": reply.typed, "echo": echo, "action": reply.action}
    # Asking before the reveal gets the verdict worked out in good time.
    then = partial(_ring, clerk.store, code, student) if question.revealed else None
    if (verdict := clerk.judge.verdict(question, reply, then)) and question.revealed:
        is_right = verdict.standing is Standing.RIGHT
        view["verdict"] = {"right": is_right, "text": verdict.text, "picture": verdict.picture}
    return view


def _description(scene: Scene) -> str:
    """The picture, for a screen reader."""
    meanings = dict(scene.legend)
    edges = (f"{line.u} to {line.v} {line.label}".rstrip() for line in scene.lines)
    vertices = (
        " ".join(filter(None, (dot.name, dot.note, meanings.get(dot.mark))))
        for dot in scene.dots
        if dot.note or dot.mark is not Mark.PLAIN
    )
    return f"The graph and its weights. {'; '.join([*edges, *vertices])}."


def _ring(store: Store, code: str, student: Student) -> None:
    with store.db.lock:
        store.attendance.ring((code, student.number))


def _sliders(exercise: Exercise) -> dict[str, Any]:
    """Their length and step come from the weights alone, so they give no answer away."""
    drawing = exercise.drawing
    weights = [edge.value for edge in drawing.edges]
    unit = common_unit(weights)
    most, total = max(*prices.alone(drawing).values(), unit), None
    parts = [12, 6, 2] if drawing.notation is Notation.FRACTIONS else [10, 2]
    if exercise.answer_form is AnswerForm.WEIGHTS:
        most, parts = max(*weights, 10 * unit), [1]
    elif exercise.kind == "split-cost":
        total = exercise.task.game.cover().cost
        most = min(2 * most, total) or unit
    step = next((unit / n for n in parts if most * n / unit <= _EASY_STOPS), unit / parts[-1])
    if most / step > _MOST_STOPS:
        step = Fraction(10) ** floor(log10(most.numerator) - log10(most.denominator) - 1.3)
    return {
        "step": fraction_text(step),
        "stops": ceil(most / step),
        "total": None if total is None else fraction_text(total),
    }
