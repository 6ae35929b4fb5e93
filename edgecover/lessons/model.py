"""What a lesson is made of, and how large it may grow."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, Field, StrictInt

from edgecover.drawing.model import Drawing, View
from edgecover.errors import EdgeCoverError
from edgecover.exact import parse_number
from edgecover.lessons import screens, text
from edgecover.lessons.text.formulas import CURE
from edgecover.table_games.specs import GameSpec
from edgecover.validation import Document, Name, Typed
from edgecover.wording import quote

MAX_STEPS = 200
MAX_BYTES = 2 * 2**20
LONGEST_TEXT = 5_000
LONGEST_TITLE = 200
BARGAIN, CHOICE, NUMBER = "bargain", "choice", "number"
SUBJECT_KEYS = ("graph", "sample", "game")

CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f]")


class Mode(StrEnum):
    """Whom a file is for. The lecturer's own names no mode."""

    FULL = "full"
    STUDY = "study"
    HOMEWORK = "homework"


def _without_controls(words: str) -> str:
    if found := CONTROL.search(words):
        before = words[max(0, found.start() - 12) : found.start()].strip()
        where = f' after "{before}"' if before.isprintable() and before else ""
        raise ValueError(f"has a control character{where}; {CURE}")
    return words


def _checked_markdown(words: str) -> str:
    text.check(words)
    return words


def _checked_points(points: str) -> str:
    try:
        is_sound = parse_number(points) >= 0
    except EdgeCoverError:
        is_sound = False
    if not is_sound:
        raise ValueError("should be a number that is not negative, such as 2")
    return points


def _secrets(hide: object) -> object:
    if isinstance(hide, bool):
        return screens.SECRETS if hide else ()
    return (hide,) if isinstance(hide, str) else hide


Words = Annotated[Typed, Field(max_length=LONGEST_TEXT), AfterValidator(_without_controls)]
Markdown = Annotated[Words, AfterValidator(_checked_markdown)]
Title = Annotated[
    Words, Field(max_length=LONGEST_TITLE), AfterValidator(lambda title: " ".join(title.split()))
]


class Step(Document):
    """Its fields are the keys of the file, in the order in which they are written."""

    id: Title = ""  # what answers are stored under. Reading a lesson fills it in
    title: Title
    text: Markdown = ""

    # Its subject: at most one of these
    graph: Name | None = None
    sample: Name | None = None
    game: Name | None = None

    # Its screen
    page: str | None = None
    part: str | None = None
    step: Typed | None = None
    until: Typed | None = None
    start: Typed | None = None
    alpha: Typed | None = None
    edge: Typed | None = None
    exercise: str | None = None
    view: View | None = None
    rule: str | None = None
    shares: dict[Name, Typed] | None = None
    coalition: tuple[Name, ...] | None = None
    hide: Annotated[tuple[str, ...], BeforeValidator(_secrets)] = ()

    # Its question
    ask: str | None = None
    level: StrictInt | None = None
    player: Name | None = None
    subsidy: str | None = None
    options: tuple[Markdown, ...] | None = None
    right: Typed | None = None
    vary: str | None = None
    points: Annotated[Typed, AfterValidator(_checked_points)] = "1"
    solution: Markdown = ""
    notes: Markdown = ""

    @property
    def is_bare(self) -> bool:
        """Whether it puts nothing on its picture."""
        return not (self.view or self.rule or self.shares or self.coalition)

    @property
    def is_question(self) -> bool:
        return self.ask not in (None, BARGAIN)

    @property
    def is_poll(self) -> bool:
        """A copy for homework has no keys, so there every own question seems one."""
        return self.ask in (CHOICE, NUMBER) and self.right is None

    @property
    def worth(self) -> Fraction:
        return parse_number(self.points) if self.is_question else Fraction(0)

    @property
    def shown_page(self) -> str | None:
        """None for a step that is only text."""
        if self.page:
            return self.page
        if self.game:
            return screens.GAME
        return screens.EXPLORE if self.graph or self.sample else None


@dataclass(frozen=True)
class Lesson:
    """The steps' ids are distinct, and the graphs and games that they name are here."""

    title: str
    steps: tuple[Step, ...] = field(hash=False)
    about: str = ""
    mode: Mode = Mode.FULL
    graphs: Mapping[str, Drawing] = field(default_factory=dict, hash=False)
    games: Mapping[str, GameSpec] = field(default_factory=dict, hash=False)

    def place_of(self, step: Step) -> str:
        """For a message."""
        number = [other.id for other in self.steps].index(step.id) + 1
        return step_place(number, step.title)


def step_place(number: int, title: object) -> str:
    return (
        f"Step {number} ({quote(title)})" if title and isinstance(title, str) else f"Step {number}"
    )
