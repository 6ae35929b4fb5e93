"""Make the worst-off coalitions as well off as can be, hold them there, and repeat."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Protocol

from edgecover.progress import report

Coalition = tuple[int, ...]

MOST_LISTED = 500


@dataclass(frozen=True)
class Level:
    """The coalitions that are settled at one slack or ratio, as player indexes, smallest first.

    A coalition whose payment already follows from earlier levels is in no level. Past
    `MOST_LISTED`, coalitions are only counted, in `unlisted`.
    """

    value: Fraction
    coalitions: tuple[Coalition, ...]
    unlisted: int = 0


@dataclass(frozen=True)
class Settlement:
    shares: list[Fraction]
    levels: list[Level]


class LevelSolver(Protocol):
    def steps(self) -> Iterator[Level]:
        """Settle coalitions, worst off first. One level may take several steps."""

    def shares(self) -> list[Fraction]:
        """The only allocation that is left after the last step."""


def settle(level_solver: LevelSolver) -> Settlement:
    levels: list[Level] = []
    report("Settling level 1")
    for step in level_solver.steps():
        coalitions, unlisted = step.coalitions, step.unlisted
        if levels and levels[-1].value == step.value:
            begun = levels.pop()
            coalitions, unlisted = coalitions + begun.coalitions, unlisted + begun.unlisted
        elif levels:
            report(f"Settling level {len(levels) + 1:,}")
        listed = sorted(coalitions, key=lambda members: (len(members), members))[:MOST_LISTED]
        levels.append(Level(step.value, tuple(listed), unlisted + len(coalitions) - len(listed)))
    return Settlement(level_solver.shares(), levels)
