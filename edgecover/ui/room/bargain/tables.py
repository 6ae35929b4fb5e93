"""Tables as compact data for `tables.js` to draw, so that an update costs the server little."""

import json
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from edgecover.bargaining import Deal, State, Table, payments, state_of
from edgecover.display.markup import Content, tag
from edgecover.rooms.activities.round import Round
from edgecover.rooms.model import MOST_STUDENTS

_MOST_WITH_PAYMENTS = 60  # of more tables, none has the room for a number
_LOOKS = {
    State.SETTLED: ("settled", "✓"),
    State.WITHIN_ONE_STEP: ("near", "≈"),
    State.UNSETTLED: ("unsettled", ""),
}


class Sketch(NamedTuple):
    state: State
    data: str  # JSON


class Sketcher:
    """For one round. A table that has not changed is not judged or written again."""

    def __init__(self, played: Round) -> None:
        self._market = market = played.market
        self._sketch = lru_cache(MOST_STUDENTS)(self._fresh_sketch)
        self._money = lru_cache(MOST_STUDENTS)(market.money)
        spots = dict(played.drawing.vertices)
        plan = {
            "names": market.names,
            "spots": [spots[name] or (0, 0) for name in market.names],
            "roads": [
                (u, v, self._money(market.prices[u][v]))
                for u, v, _ in market.roads
                if market.offer_range(u, v)
            ],
            "letters": max(
                len(self._money(max(0, alone - less))) for alone in market.alone for less in (0, 1)
            ),
            "looks": list(_LOOKS.values()),
        }
        self._plan = _compact(plan)

    def sketches(self, tables: Sequence[tuple[Table, frozenset[int]]]) -> list[Sketch]:
        """Each table comes with its people. The other players are computers."""
        are_few = len(tables) <= _MOST_WITH_PAYMENTS
        return [self._sketch(table.deals, people, are_few) for table, people in tables]

    def picture(self, sketches: Iterable[Sketch], first: int = 1, own: int | None = None) -> Markup:
        """The tables are numbered from `first`, and the lecturer sits at number `own`."""
        return tag(
            "ec-tables",
            role="img",
            aria_label="The tables and their deals",
            data_plan=self._plan,
            data_tables=f"[{','.join(sketch.data for sketch in sketches)}]",
            data_first=first,
            data_own=own,
        )

    def _fresh_sketch(
        self, deals: tuple[Deal, ...], people: frozenset[int], with_payments: bool
    ) -> Sketch:
        market, table = self._market, Table(deals)
        state = state_of(market, table)
        pairs = [sorted(deal.ends) for deal in deals]
        paid = list(map(self._money, payments(market, table))) if with_payments else []
        return Sketch(state, _compact([list(_LOOKS).index(state), pairs, sorted(people), paid]))


sketcher = lru_cache(8)(Sketcher)


def tally(states: Iterable[State]) -> Markup:
    """How many tables are in each state, which is also the legend of the states."""
    counts = Counter(states)
    lines = (
        tag("li", tag("i", sign, css=f"ec-state ec-{look}"), tag("b", f"{counts[state]} "), state)
        for state, (look, sign) in _LOOKS.items()
    )
    return tag("ul", lines, css="ec-tally")


def legend() -> Content:
    looks = {"ec-a-deal": "a deal", "ec-a-student": "student", "ec-a-computer": "computer"}
    entries = (tag("span", tag("i", css=css), text) for css, text in looks.items())
    return tag("div", entries, css="ec-key ec-seat-key")


def _compact(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))
