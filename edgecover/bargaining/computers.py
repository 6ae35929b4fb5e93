"""Computer players. Each knows its own edges and its neighbours' limits, never the solution.

A limit is the most that a player would pay: its share while it is in a deal. A computer offers
the neighbour whose limit and its own exceed their edge's price by most an even split of that
excess. Alone and with nobody to turn to, it raises its limit. This is an auction, and it comes to
rest only in the core. Splitting gains at random would not do: that can miss a core for ever.
"""

from collections.abc import Container
from dataclasses import dataclass, field
from random import Random

from edgecover.bargaining.market import Market
from edgecover.bargaining.moves import Accept, Decline, Move, Offer, Withdraw
from edgecover.bargaining.table import Deal, Table


@dataclass
class _Mind:
    limit: int
    courting: Deal | None = None  # its offer to a person, until that is answered
    waited: int = 0  # its turns since its last offer
    refused: dict[int, int] = field(default_factory=dict)  # the share that a person would not pay


class Computers:
    """The computer players of one table, in whichever seats. A new one can take over at any time.

    An offer to a person stands for at least `patience` of its maker's turns.
    """

    def __init__(self, market: Market, chance: Random, patience: int = 2) -> None:
        self._market, self._chance, self._patience = market, chance, patience
        self._minds = [
            _Mind(alone - chance.randint(0, max(savings.values(), default=0)))
            for alone, savings in zip(market.alone, market.savings, strict=True)
        ]

    def turn(self, table: Table, player: int, people: Container[int] = ()) -> Move | None:
        """A legal move for `player`, or None to wait. `people` are the seats that people play."""
        for seat in (player, *self._market.savings[player]):
            if deal := table.deal_of(seat):
                self._minds[seat].limit = deal.share(seat)
            elif seat in people:
                self._minds[seat].limit = self._market.alone[seat]
        mind, own = self._minds[player], table.offer_by(player)
        mind.waited += 1
        if offers := table.offers_to(player):
            best = min(offers, key=lambda offer: offer.partner_pays)
            answer = Accept if self._is_welcome(table, best) else Decline
            return answer(player, best.player, best.partner_pays)
        if own and mind.waited <= self._patience:
            return None
        if mind.courting and not table.deal_of(player):
            mind.refused[mind.courting.partner] = mind.courting.partner_pays
        offer = self._new_offer(table, player)
        mind.courting = None
        if not offer:
            return Withdraw(player) if own else None
        mind.waited = 0
        if offer.partner in people:
            mind.courting = offer
        return Offer(player, offer.partner, offer.player_pays)

    def _is_welcome(self, table: Table, offer: Deal) -> bool:
        gain = self._minds[offer.partner].limit - offer.partner_pays
        deal, theirs = table.deal_of(offer.partner), table.deal_of(offer.player)
        return gain > 0 or (gain == 0 and (not deal or theirs not in (None, deal)))

    def _new_offer(self, table: Table, player: int) -> Deal | None:
        market, mind, deal = self._market, self._minds[player], table.deal_of(player)

        def excess(other: int) -> int:
            limit = min(
                self._minds[other].limit, mind.refused.get(other, market.alone[other] + 1) - 1
            )
            return mind.limit + limit - market.prices[player][other]

        def spare(other: int) -> int:
            return excess(other) - bool(deal or table.deal_of(other))

        if not market.savings[player]:
            return None
        other = max(market.savings[player], key=lambda o: (spare(o), self._chance.random()))
        if not deal and spare(other) < 0:
            mind.limit = min(market.alone[player], mind.limit - spare(other))
        if spare(other) < 0:
            return None
        theirs = table.deal_of(other)
        odd = self._chance.randrange(2) if bool(deal) == bool(theirs) else bool(deal)
        pays = mind.limit - (excess(other) + odd) // 2
        pays = max(pays, market.offer_range(player, other).start)
        return Deal(player, other, pays, market.prices[player][other] - pays)
