"""One user's state: the drawing, its history, and what the page has to tell them."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Any, NamedTuple

from edgecover.drawing.model import MAX_EDGES, Drawing
from edgecover.drawing.scene import Scene
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import AmbiguousFileError, Choices, Reading

_MOST_STEPS = 200
_frames = count(1)


@dataclass
class Upload:
    """A file, kept so that it can be read again with other choices."""

    data: bytes
    name: str
    choices: Choices
    unread: bool = True
    question: AmbiguousFileError | None = None
    reading: Reading | None = None


class _Step(NamedTuple):
    drawing: Drawing
    frame: int


@dataclass
class Board:
    drawing: Drawing
    frame: int = 0  # changes when the camera should find the graph anew
    past: list[_Step] = field(default_factory=list)
    future: list[_Step] = field(default_factory=list)
    place: dict[str, str] = field(default_factory=dict)  # in a lesson; it travels in the link
    notice: str = ""
    upload: Upload | None = None
    fits_link: bool = True
    scene: Scene | None = None  # what the canvas shows, for export
    acknowledged: tuple[str, int] = ("", 0)  # the last edit taken from the canvas

    def edit(self, change: Callable[..., Drawing], *arguments: Any) -> None:
        """One step that can be undone. A refusal becomes the notice, and changes nothing."""
        with self.noticing():
            self.commit(change(self.drawing, *arguments))

    def commit(self, drawing: Drawing) -> None:
        self._advance(drawing, self.frame)

    def open(self, drawing: Drawing) -> None:
        self._advance(drawing, next(_frames))

    def look(self, **settings: Any) -> None:
        """Change how the drawing is shown. That is no step of its history."""
        self.drawing = replace(self.drawing, **settings)
        self.notice = ""

    def undo(self) -> None:
        self._travel(self.past, self.future)

    def redo(self) -> None:
        self._travel(self.future, self.past)

    @contextmanager
    def noticing(self) -> Iterator[None]:
        try:
            yield
        except EdgeCoverError as error:
            self.notice = str(error)

    def _advance(self, drawing: Drawing, frame: int) -> None:
        self.notice = ""
        if drawing != self.drawing:
            self.past.append(_Step(self.drawing, self.frame))
            self.future.clear()
            # Large graphs get a short history, so that one user cannot fill the server.
            del self.past[:-_MOST_STEPS]
            while len(self.past) > 1 and _edges_held(self.past) > MAX_EDGES:
                del self.past[0]
        self.drawing, self.frame = drawing, frame

    def _travel(self, source: list[_Step], target: list[_Step]) -> None:
        if source:
            target.append(_Step(self.drawing, self.frame))
            drawing, self.frame = source.pop()
            self.drawing = replace(drawing, view=self.drawing.view, decimals=self.drawing.decimals)
            self.notice = ""


def _edges_held(steps: list[_Step]) -> int:
    return sum({id(step.drawing.edges): len(step.drawing.edges) for step in steps}.values())
