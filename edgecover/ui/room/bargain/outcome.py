"""A round that is over, with the theory's answer, and the round that is set beside it."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from edgecover.bargaining import State, Theory, state_of, theory_of
from edgecover.rooms.activities.round import Round
from edgecover.rooms.live_table import Snapshot
from edgecover.rooms.room import Room
from edgecover.ui.actions.rooms import store
from edgecover.ui.work.caching import cached


class Outcome(NamedTuple):
    played: Round
    tables: list[Snapshot]
    states: list[State]
    theory: Theory

    @property
    def has_deals(self) -> bool:
        return any(table.log for table in self.tables)


def outcome_of(played: Round) -> Outcome:
    market, tables = played.market, played.tables(store())
    theory = cached(("theory", market), partial(theory_of, market), heavy=False)
    return Outcome(played, tables, [state_of(market, seen.table) for seen in tables], theory)


def side_by_side(room: Room, shown: Outcome) -> list[Outcome]:
    """With its counterpart, if it has one. The one without a subsidy is first."""
    others = (outcome_of(other) for other in _counterparts(room, shown.played))
    found = next(([other] for other in others if other.has_deals), [])
    return sorted([shown, *found], key=lambda outcome: outcome.played.market.subsidy_total)


def _counterparts(room: Room, played: Round) -> Iterator[Round]:
    """Earlier ones first. A rehearsal is none for a class, to which it would give the end away."""
    earlier = [other for other in room.rounds() if other.number < played.number]
    for other in (*reversed(earlier), *room.rounds()[len(earlier) :]):
        if (
            other.is_revealed
            and (other.task, other.is_rehearsal) == (played.task, played.is_rehearsal)
            and bool(other.market.grants) != bool(played.market.grants)
        ):
            yield other
