"""A lesson as plain data. Unlike a `Lesson` it may hold slips, so nothing typed is ever refused."""

import json
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, Self

from pydantic import BaseModel, ConfigDict, ValidationError

from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.lessons.documents import (
    FORMAT,
    UNTITLED,
    VERSION,
    free_id,
    from_document,
    to_document,
)
from edgecover.lessons.graphs import graph_fields
from edgecover.lessons.model import MAX_BYTES, MAX_STEPS, SUBJECT_KEYS, Lesson, step_place
from edgecover.lessons.subjects import graph_of
from edgecover.table_games.specs import GameSpec

Fields = dict[str, Any]
"""Of a step, a graph or a game, as in the file."""
About = Drawing | GameSpec | None
"""A graph or game from outside the lesson, for a step whose fields name none."""

SUBJECTS = {"graph": "graphs", "game": "games"}
"""A step's key, and the part of the lesson that it names an entry of."""

_PARTS = ("head", "steps", "graphs", "games")
_MOST_UNDONE = 50


class Reversal(NamedTuple):
    """What a change replaced, for only the entries that it touched. None removes an entry."""

    topic: str  # changes in a row on one topic, such as the typing of a text, are undone as one
    entries: dict[str, dict[str, Any]]


class Draft(BaseModel):
    model_config = ConfigDict(frozen=True)

    head: Fields = {"title": "", "about": "", "order": []}
    steps: dict[str, Fields] = {}
    graphs: dict[str, Fields] = {}
    games: dict[str, Fields] = {}
    past: tuple[Reversal, ...] = ()
    future: tuple[Reversal, ...] = ()

    @classmethod
    def of(cls, lesson: Lesson) -> Self:
        document = to_document(lesson)
        steps = {fields.pop("id"): fields for fields in document.get("steps", ())}
        head = {"title": lesson.title, "about": lesson.about, "order": list(steps)}
        subjects = {part: document.get(part, {}) for part in SUBJECTS.values()}
        return cls(head=head, steps=steps, **subjects)

    @classmethod
    def from_text(cls, text: str) -> Self:
        try:
            draft = cls.model_validate_json(text)
            is_whole = sorted(draft.order) == sorted(draft.steps) and "title" in draft.head
        except (ValidationError, KeyError, TypeError):
            is_whole = False
        if not is_whole:
            raise EdgeCoverError("This draft is damaged. Open its last download with Upload.")
        return draft

    def to_text(self) -> str:
        text = self.model_dump_json()
        if len(text) > MAX_BYTES and (self.past or self.future):
            return self.model_copy(update={"past": self.past[1:], "future": ()}).to_text()
        if len(text) > MAX_BYTES:
            raise LimitError(f"That takes the lesson past the limit of {MAX_BYTES // 2**20} MB.")
        return text

    @property
    def title(self) -> str:
        return " ".join(self.head["title"].split()) or UNTITLED

    @property
    def order(self) -> list[str]:
        return list(self.head["order"])

    # As a lesson

    def lesson(self) -> Lesson:
        """Raises the first slip."""
        subjects = {part: getattr(self, part) for part in SUBJECTS.values()}
        steps = [self._written(step_id) for step_id in self.order]
        return _read(title=self.title, about=self.head["about"], steps=steps, **subjects)

    def excerpt(self, step_id: str) -> Lesson:
        """A lesson of this step alone, which costs little to check. Raises the step's slip."""
        fields = self._written(step_id)
        subjects = {
            part: {fields[key]: getattr(self, part)[fields[key]]}
            for key, part in SUBJECTS.items()
            if key in fields
        }
        try:
            return _read(steps=[fields], **subjects)
        except EdgeCoverError as error:
            cause = str(error).removeprefix(f"{step_place(1, fields['title'].strip())}: ")
            raise EdgeCoverError(cause[0].upper() + cause[1:]) from None

    def subject(self, step_id: str) -> Lesson:
        """The same with only the step's graph or game, whatever slips the rest of it has."""
        kept = {"title": ""} | {
            key: name for key, name in self.steps[step_id].items() if key in SUBJECT_KEYS
        }
        return self.model_copy(update={"steps": {step_id: kept}}).excerpt(step_id)

    def players(self, step_id: str) -> tuple[str, ...]:
        lesson = self.subject(step_id)
        (step,) = lesson.steps
        if step.game:
            return tuple(map(str, lesson.games[step.game].table().players))
        graph = graph_of(lesson, step)
        return tuple(name for name in graph.names if name not in graph.isolated) if graph else ()

    def slip(self, step_id: str) -> str:
        try:
            self.excerpt(step_id)
        except EdgeCoverError as error:
            return str(error)
        return ""

    def _written(self, step_id: str) -> Fields:
        """A text box may have blank lines and spaces at its ends."""
        fields = {"id": step_id, "title": ""}
        for key, value in self.steps[step_id].items():
            if key == "options":
                value = options_in(value)
            elif key in ("title", "right", "points") and isinstance(value, str):
                value = value.strip()
            if value != "":
                fields[key] = value
        return fields

    # Changing it

    def with_head(self, key: str, text: str) -> Self:
        return self._changed({"head": {key: text}}, topic=key)

    def adding(self, fields: Fields, about: About, after: str | None) -> tuple[Self, str]:
        """And the new step's id. It goes last, unless `after` is a step's id."""
        if len(order := self.order) >= MAX_STEPS:
            raise LimitError(f"A lesson has at most {MAX_STEPS} steps. Start another one.")
        step_id = free_id(fields.get("title", ""), order)
        order.insert(order.index(after) + 1 if after in order else len(order), step_id)
        entries = self._step_entries(step_id, fields, about) | {"head": {"order": order}}
        return self._changed(entries), step_id

    def with_step(self, step_id: str, fields: Fields, about: About = None, topic: str = "") -> Self:
        entries = self._step_entries(step_id, fields, about)
        return self._changed(entries, topic and f"{step_id} {topic}")

    def without_step(self, step_id: str) -> Self:
        order = [other for other in self.order if other != step_id]
        return self._changed({"head": {"order": order}, "steps": {step_id: None}})

    def moving(self, step_id: str, by: int) -> Self:
        order = [other for other in self.order if other != step_id]
        order.insert(max(0, self.order.index(step_id) + by), step_id)
        return self._changed({"head": {"order": order}})

    def undone(self) -> Self:
        if not self.past:
            return self
        draft, back = self._with(self.past[-1].entries)
        future = (*self.future, Reversal("", back))
        return draft.model_copy(update={"past": self.past[:-1], "future": future})

    def redone(self) -> Self:
        if not self.future:
            return self
        draft, back = self._with(self.future[-1].entries)
        past = (*self.past, Reversal("", back))
        return draft.model_copy(update={"past": past, "future": self.future[:-1]})

    def _step_entries(self, step_id: str, fields: Fields, about: About) -> dict[str, Fields]:
        """Steps on an equal graph or game share it."""
        if about is None:
            return {"steps": {step_id: fields}}
        if isinstance(about, Drawing):
            key, written = "graph", graph_fields(about)
        else:
            key, written = "game", about.document()
        known: dict[str, Fields] = getattr(self, SUBJECTS[key])
        equal = (name for name, other in known.items() if other == written)
        name = next(equal, None) or free_id(about.title or key, list(known))
        return {"steps": {step_id: fields | {key: name}}, SUBJECTS[key]: {name: written}}

    def _changed(self, entries: Mapping[str, Fields], topic: str = "") -> Self:
        draft, back = self._with(entries)
        for key, part in SUBJECTS.items():
            # A graph goes with the last step on it. One that a file never used stays.
            orphans = self._named(key) - draft._named(key)
            draft, more = draft._with({part: dict.fromkeys(orphans)})
            back[part] = more[part] | back[part]
        if not any(back.values()):
            return self
        goes_on = topic and not self.future and self.past and self.past[-1].topic == topic
        past = self.past if goes_on else (*self.past, Reversal(topic, back))[-_MOST_UNDONE:]
        return draft.model_copy(update={"past": past, "future": ()})

    def _with(self, entries: Mapping[str, Fields]) -> tuple[Self, dict[str, Fields]]:
        """And the entries that take it back."""
        parts, back = {}, {}
        for part in _PARTS:
            old, new = getattr(self, part), entries.get(part, {})
            back[part] = {name: old.get(name) for name in new if new[name] != old.get(name)}
            parts[part] = {name: value for name, value in (old | new).items() if value is not None}
        return self.model_copy(update=parts), back

    def _named(self, key: str) -> set[str]:
        return {fields[key] for fields in self.steps.values() if key in fields}


def options_in(lines: Sequence[str]) -> list[str]:
    return [line.strip() for line in lines if line.strip()]


def _read(**fields: Any) -> Lesson:
    lesson = _checked(json.dumps({"format": FORMAT, "version": VERSION, **fields}))
    if isinstance(lesson, str):
        raise EdgeCoverError(lesson)
    return lesson


@lru_cache(maxsize=2 * MAX_STEPS)
def _checked(document: str) -> Lesson | str:
    """Or its slip. The editor asks after every step in every run."""
    try:
        return from_document(json.loads(document))
    except EdgeCoverError as error:
        return str(error)
