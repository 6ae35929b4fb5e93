"""Make the worst-off coalitions as well off as can be, hold them there, and repeat."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple, Protocol

from edgecover.errors import certify
from edgecover.progress import report

Coalition = tuple[int, ...]

MOST_LISTED = 6
_MOST_NAMES = 100  # with as many, a level lists no further coalition


@dataclass(frozen=True)
class Level:
    """A slack or ratio, and up to `MOST_LISTED` of the coalitions that are settled at it.

    A coalition is its players' indexes, in order. One whose payment already follows from earlier
    levels is in no level.
    """

    value: Fraction
    coalitions: tuple[Coalition, ...]


@dataclass(frozen=True)
class Settlement:
    shares: list[Fraction]
    levels: list[Level]


class Step(NamedTuple):
    """All of a level or a part of it. Only the coalitions that get listed are worked out."""

    value: Fraction
    coalitions: Iterable[Coalition]
    freedom: int  # how many independent ways the shares can still move


class LevelSolver(Protocol):
    def steps(self) -> Iterator[Step]:
        """Settle coalitions, worst off first."""

    def shares(self) -> list[Fraction]:
        """The only allocation that is left after the last step."""


def settle(level_solver: LevelSolver) -> Settlement:
    levels: list[Level] = []
    freedoms = []
    report("Settling level 1", 0)
    for value, coalitions, freedom in level_solver.steps():
        freedoms.append(freedom)
        listed = levels.pop().coalitions if levels and levels[-1].value == value else ()
        levels.append(Level(value, _extended(listed, iter(coalitions))))
        if freedom and not listed:
            report(f"Settling level {len(levels) + 1:,}", 1 - freedom / (freedoms[0] + 1))
    certify(not any(freedoms[-1:]), "every share is settled")
    return Settlement(level_solver.shares(), levels)


def _extended(listed: tuple[Coalition, ...], more: Iterator[Coalition]) -> tuple[Coalition, ...]:
    while len(listed) < MOST_LISTED and sum(map(len, listed)) < _MOST_NAMES:
        if (members := next(more, None)) is None:
            break
        listed += (members,) * (members not in listed)
    return listed
