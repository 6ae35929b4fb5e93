"""One step of the proof: a picture, a few sentences, and the lemma that they illustrate."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum

from edgecover.drawing.scene import Scene

_MOST_LINES = 10
_MOST_TERMS = 8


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
    """All text is plain Unicode, except `formula`: LaTeX that holds nothing a user wrote."""

    chapter: Chapter
    title: str
    lemma: str
    text: str
    scene: Scene
    formula: str = ""
    lines: tuple[str, ...] = ()


def capped(lines: Iterable[str]) -> tuple[str, ...]:
    return _shortened(lines, _MOST_LINES, "… and {:,} more")


def sum_text(terms: Iterable[str]) -> str:
    return " + ".join(_shortened(terms, _MOST_TERMS, "… ({:,} more)"))


def _shortened(items: Iterable[str], most: int, rest: str) -> tuple[str, ...]:
    every = tuple(items)
    return every if len(every) <= most else (*every[: most - 1], rest.format(len(every) - most + 1))
