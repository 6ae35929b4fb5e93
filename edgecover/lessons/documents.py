"""A lesson from and to plain data, which is TOML in a file and JSON in a link."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from edgecover.errors import EdgeCoverError, LimitError
from edgecover.lessons import screens
from edgecover.lessons.checks import check_step
from edgecover.lessons.graphs import graph_fields, read_graph
from edgecover.lessons.model import MAX_STEPS, Lesson, Markdown, Mode, Step, Title, step_place
from edgecover.lessons.subjects import on_circles
from edgecover.table_games import specs
from edgecover.validation import Document
from edgecover.wording import quote

FORMAT, VERSION = "edgecover-lesson", 1
UNTITLED = "Untitled lesson"

_LONGEST_ID = 40


class _Head(Document):
    format: str
    version: int
    mode: Mode = Mode.FULL
    title: Title = ""
    about: Markdown = ""
    graphs: dict[str, Any] = {}  # noqa: RUF012 - pydantic copies it
    games: dict[str, Any] = {}  # noqa: RUF012
    steps: tuple[Any, ...] = ()


def from_document(document: Mapping[str, Any]) -> Lesson:
    """Checks all of it. It may have no steps yet."""
    _check_format(document)
    head = _Head.read(document, "At the top of the lesson")
    if len(head.steps) > MAX_STEPS:
        raise LimitError(
            f"The lesson has {len(head.steps):,} steps, past the limit of {MAX_STEPS}. Split it."
        )
    steps = [_step(number, fields) for number, fields in enumerate(head.steps, 1)]
    lesson = Lesson(
        head.title or UNTITLED,
        _with_ids(steps),
        head.about,
        head.mode,
        {name: read_graph(name, fields) for name, fields in head.graphs.items()},
        {name: _game(name, fields) for name, fields in head.games.items()},
    )
    quick = on_circles(lesson)
    for step in lesson.steps:
        check_step(quick, step)
    return lesson


def to_document(lesson: Lesson) -> dict[str, Any]:
    fields = {
        "format": FORMAT,
        "version": VERSION,
        "mode": lesson.mode is not Mode.FULL and lesson.mode.value,
        "title": lesson.title,
        "about": lesson.about,
        "graphs": {name: graph_fields(graph) for name, graph in lesson.graphs.items()},
        "games": {name: game.document() for name, game in lesson.games.items()},
        "steps": [step_fields(step) for step in lesson.steps],
    }
    return {key: value for key, value in fields.items() if value}


def step_fields(step: Step) -> dict[str, Any]:
    fields = step.fields()
    return fields | {"hide": True} if set(step.hide) == set(screens.SECRETS) else fields


def free_id(title: str, taken: Sequence[str]) -> str:
    """Answers and homework's variants hang on this, so a title must always give the same."""
    stem = "-".join(re.findall(r"[^\W_]+", title.lower()))[:_LONGEST_ID] or "step"
    names = (stem, *(f"{stem}-{number}" for number in range(2, len(taken) + 2)))
    return next(name for name in names if name not in taken)


def _check_format(document: Mapping[str, Any]) -> None:
    if document.get("format") != FORMAT:
        raise EdgeCoverError(f'This is no lesson: its first line should be format = "{FORMAT}".')
    if "version" not in document:
        raise EdgeCoverError(f'"version" is missing; add version = {VERSION} below "format".')
    if document["version"] not in (VERSION, str(VERSION)):
        raise EdgeCoverError(
            f"This lesson has the format version {quote(document['version'])}, and this edgecover "
            f"reads version = {VERSION}. A newer edgecover may open it."
        )


def _step(number: int, fields: object) -> Step:
    title = fields.get("title") if isinstance(fields, Mapping) else None
    return Step.read(fields, step_place(number, title))


def _game(name: str, fields: object) -> specs.GameSpec:
    place = f"Game {quote(name)}"
    game = specs.from_document(fields, place)
    try:
        game.table()
    except EdgeCoverError as error:
        raise type(error)(f"{place}: {error}") from None
    return game


def _with_ids(steps: Sequence[Step]) -> tuple[Step, ...]:
    given = [step.id for step in steps]
    taken, named = [name for name in given if name], []
    for number, step in enumerate(steps, 1):
        if step.id and (first := given.index(step.id) + 1) < number:
            raise EdgeCoverError(
                f'{step_place(number, step.title)}: step {first} has the "id" {quote(step.id)} '
                "too; change one of them."
            )
        if not step.id:
            taken.append(free_id(step.title, taken))
        named.append(step if step.id else step.model_copy(update={"id": taken[-1]}))
    return tuple(named)
