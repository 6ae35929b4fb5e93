"""Bargaining: the players split edges among themselves. No clock, no store and no page is here.

A player is a place in `market.names`, and money is whole steps, which `market.money` writes out.

| To | Use |
|---|---|
| Set the game | `market_of(drawing, subsidy)`, stored by `to_document` and `from_document` |
| Show prices | `market.alone`, `.prices`, `.offer_range`, `.grants`, `.subsidy_total`, `.rounded` |
| Move | `play(market, table, move)`, from `Table()`. It may raise an `IllegalMoveError`. |
| Log | `change(before, after)`: the deal made, or else a broken one that the mover left |
| Replay a log | `table.with_deal(deal)` for each deal, `table.without_deal(player)` for a leaving |
| Judge a table | `payments`, `gain_left` and `state_of` |
| Fill seats | One `Computers(market, chance)` for each table, and its `turn` for each move |
| Explain | `theory_of(market)` |

>>> from edgecover.formats.samples import sample
>>> market = market_of(sample("triangle"))
>>> table = play(market, Table(), Offer(0, 1, pays=9))
>>> table = play(market, table, Accept(1, 0, pays=11))
>>> print(*map(market.money, payments(market, table)), state_of(market, table))
0.45 0.55 1 not settled
"""

from edgecover.bargaining.computers import Computers
from edgecover.bargaining.market import Grant, Market, Road, Subsidy
from edgecover.bargaining.moves import (
    RULES,
    Accept,
    Decline,
    IllegalMoveError,
    Leave,
    Move,
    Offer,
    Withdraw,
    play,
)
from edgecover.bargaining.pricing import market_of
from edgecover.bargaining.table import (
    Change,
    Deal,
    State,
    Table,
    change,
    gain_left,
    payments,
    state_of,
)
from edgecover.bargaining.theory import Theory, theory_of

__all__ = [
    "RULES",
    "Accept",
    "Change",
    "Computers",
    "Deal",
    "Decline",
    "Grant",
    "IllegalMoveError",
    "Leave",
    "Market",
    "Move",
    "Offer",
    "Road",
    "State",
    "Subsidy",
    "Table",
    "Theory",
    "Withdraw",
    "change",
    "gain_left",
    "market_of",
    "payments",
    "play",
    "state_of",
    "theory_of",
]
