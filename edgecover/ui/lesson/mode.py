"""A way to go through a lesson. The page, the strip and the keys are the same in all."""

from abc import ABC, abstractmethod
from typing import ClassVar

from edgecover.display.markup import Content
from edgecover.lessons.model import Lesson, Mode
from edgecover.ui.lesson import screens
from edgecover.ui.lesson.position import Position, lesson_key
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import stored_entries
from edgecover.ui.state.keys import LocalStore

PLACES: LocalStore[str] = LocalStore("lesson places", 1, str, capacity=100)
"""The id of the step that each lesson was left at, in each mode."""


class LessonMode(ABC):
    """It holds no state. Methods that give a board run in an action, and the others in a page."""

    name: ClassVar[str]  # as it is stored, and in an address
    label: ClassVar[str]
    about: ClassVar[str]
    files: ClassVar[tuple[Mode, ...]]  # those that it can open
    end_title: ClassVar[str] = "The end"
    is_on_title_page: ClassVar[bool] = True
    leads_to_app: ClassVar[bool] = True  # whether a step can be opened on the app's own pages

    def adapted(self, lesson: Lesson) -> Lesson:
        """The lesson as this mode goes through it. It is called in every run."""
        return lesson

    # Starting

    def offers(self, lesson: Lesson) -> Content:
        """On the title page, below the mode's own button."""
        return None

    def start(self, board: Board, lesson: Lesson) -> Board:
        """Its button on the title page was pressed."""
        return board

    def first_position(self, board: Board, lesson: Lesson) -> Position | None:
        """None while the browser has yet to say where it left off."""
        if (places := stored_entries(board, PLACES)) is None:
            return None
        return Position.of(lesson, places.get(self._entry(lesson)))

    # Moving

    def enter(self, board: Board, at: Position) -> Board:
        """The board holds the step's graph and place already. `at` may be the end."""
        return board.storing(PLACES, self._entry(at.lesson), at.step_id)

    def awaited(self, board: Board, at: Position) -> int:
        """Any number that `advance` needs to know of the screen on which Next was pressed."""
        return 0

    def advance(self, board: Board, at: Position, awaited: int) -> Board | None:
        """What Next does within the step. None once it should go on to the next."""
        return None if at.step.ask else screens.advance(board, at.step)

    def retreat(self, board: Board, at: Position) -> Board | None:
        return None if at.step.ask else screens.retreat(board, at.step)

    # Showing

    def text(self, board: Board, at: Position) -> str:
        """The Markdown for the strip."""
        return screens.text_above(at.step)

    def controls(self, board: Board, at: Position) -> Content:
        """In the strip, beside the title. `at` may be the end."""
        return None

    def menu(self, board: Board, at: Position) -> Content:
        """In the sheet that lists the steps. `at` may be the end."""
        return None

    @abstractmethod
    def show(self, board: Board, at: Position) -> None:
        """All that is below the strip."""

    @abstractmethod
    def show_end(self, board: Board, lesson: Lesson) -> None:
        """What Next leads to from the last step."""

    def _entry(self, lesson: Lesson) -> str:
        return f"{self.name} {lesson_key(lesson)}"
