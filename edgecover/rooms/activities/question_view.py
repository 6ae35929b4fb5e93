"""What a phone may know of a question. Before the reveal, that is the task and its own answer."""

from typing import Any

from edgecover.questions import Answer, Question, Standing, Verdict
from edgecover.questions.forms.form import Typed
from edgecover.rooms.activities.phone_picture import phone_picture

_TONES = {Standing.RIGHT: "good", Standing.SOUND: "warn", Standing.FAULTY: "bad"}


def task(question: Question) -> dict[str, Any]:
    view: dict[str, Any] = {
        "text": question.text,
        "form": question.form.editor(),
        "table": question.table,
    }
    if scene := question.scene:
        place = {dot.name: index for index, dot in enumerate(scene.dots)}
        view["picture"] = phone_picture(scene)
        view["gesture"] = question.form.gesture
        view["ends"] = [[place[end] for end in field.ends] for field in question.form.fields]
    return view


def sent(question: Question, answer: Answer, typed: Typed) -> dict[str, Any]:
    """The echo says how the answer was understood."""
    return {"sent": typed, "echo": question.words(answer)}


def verdict(judged: Verdict) -> dict[str, Any]:
    return {
        "right": judged.is_right,
        "tone": _TONES.get(judged.standing, ""),
        "text": judged.text,
        "picture": phone_picture(judged.scene) if judged.scene else None,
    }
