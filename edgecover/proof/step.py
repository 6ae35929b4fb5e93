"""One step of the proof: a picture, a few sentences, and the lemma that they illustrate."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum

from edgecover.drawing.scene import Scene

_MOST_LINES = 10


class Chapter(Enum):
    """Each is (number, short title)."""

    PROGRAM = (1, "The LP and its dual")
    DOUBLING = (2, "Doubling")
    FOLDING = (3, "Folding")
    ROUNDING = (4, "Rounding")
    CYCLES = (5, "Odd cycles")
    ALLOCATION = (6, "Who pays")

    def __init__(self, number: int, title: str) -> None:
        self.number, self.title = number, title


@dataclass(frozen=True)
class Step:
    r"""`text` and `lines` may hold formulas, as `formulas.py` marks them.

    `formula` is LaTeX that holds nothing a user wrote. It may wrap at a `\quad` and nowhere else.
    """

    chapter: Chapter
    title: str
    lemma: str
    text: str
    scene: Scene
    formula: str = ""
    lines: tuple[str, ...] = ()


def capped(lines: Iterable[str]) -> tuple[str, ...]:
    every = tuple(lines)
    if len(every) <= _MOST_LINES:
        return every
    return (*every[: _MOST_LINES - 1], f"… and {len(every) - _MOST_LINES + 1:,} more")
