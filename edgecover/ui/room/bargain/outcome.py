"""A round that is over, with the theory's answer, and the round that is set beside it."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from edgecover.bargaining import State, Theory, state_of, theory_of
from edgecover.rooms import rounds
from edgecover.rooms.model import Room, Round
from edgecover.ui.actions.rooms import browser, store
from edgecover.ui.work.once import once


class Outcome(NamedTuple):
    played: Round
    tables: list[rounds.Snapshot]
    states: list[State]
    theory: Theory

    @property
    def has_deals(self) -> bool:
        return any(one.log for one in self.tables)


def outcome_of(room: Room, played: Round) -> Outcome:
    market, tables = played.market, rounds.tables(store(), room.code, browser(), played.number)
    theory = once(("theory", market), partial(theory_of, market), heavy=False)
    return Outcome(played, tables, [state_of(market, one.table) for one in tables], theory)


def side_by_side(room: Room, shown: Outcome) -> list[Outcome]:
    """With its counterpart, if it has one. The one without a subsidy is first."""
    others = (outcome_of(room, other) for other in _counterparts(room, shown.played))
    found = next(([other] for other in others if other.has_deals), [])
    return sorted([shown, *found], key=lambda one: one.played.market.subsidy_total)


def _counterparts(room: Room, played: Round) -> Iterator[Round]:
    """Earlier ones first. A rehearsal is none for a class, to which it would give the end away."""
    for other in (*reversed(room.questions[: played.number]), *room.questions[played.number :]):
        if (
            isinstance(other, Round)
            and other.revealed
            and (other.task, other.is_rehearsal) == (played.task, played.is_rehearsal)
            and bool(other.market.grants) != bool(played.market.grants)
        ):
            yield other
