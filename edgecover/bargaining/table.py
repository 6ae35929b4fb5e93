"""A table: the deals and offers that stand among one copy of the players, and what they come to."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from edgecover.bargaining.market import Market


class Deal(NamedTuple):
    """The split of an edge's price, offered or agreed. `player` is the one who offered it."""

    player: int
    partner: int
    player_pays: int
    partner_pays: int

    @property
    def ends(self) -> frozenset[int]:
        return frozenset((self.player, self.partner))

    def other(self, end: int) -> int:
        return self.partner if end == self.player else self.player

    def share(self, end: int) -> int:
        return self.player_pays if end == self.player else self.partner_pays


@dataclass(frozen=True)
class Table:
    """Oldest first. A player is in at most one deal, and has made at most one of the offers."""

    deals: tuple[Deal, ...] = ()
    offers: tuple[Deal, ...] = ()

    def deal_of(self, player: int) -> Deal | None:
        return self._deals_by_end.get(player)

    def offer_by(self, player: int) -> Deal | None:
        return next((offer for offer in self.offers if offer.player == player), None)

    def offers_to(self, player: int) -> list[Deal]:
        return [offer for offer in self.offers if offer.partner == player]

    def with_deal(self, deal: Deal) -> "Table":
        """Both players' earlier deals end, and every offer by or to either of them lapses.

        So no acceptance that is still on its way can break a deal that its sender has not seen.
        """
        deals = (other for other in self.deals if deal.ends.isdisjoint(other.ends))
        offers = (offer for offer in self.offers if deal.ends.isdisjoint(offer.ends))
        return Table((*deals, deal), tuple(offers))

    def without_deal(self, player: int) -> "Table":
        return Table(tuple(deal for deal in self.deals if player not in deal.ends), self.offers)

    def without_offer(self, player: int) -> "Table":
        return Table(self.deals, tuple(offer for offer in self.offers if offer.player != player))

    @cached_property
    def _deals_by_end(self) -> dict[int, Deal]:
        return {end: deal for deal in self.deals for end in (deal.player, deal.partner)}


class Change(NamedTuple):
    made: Deal | None
    broken: tuple[Deal, ...]  # with none made, the one that the mover left


class State(StrEnum):
    SETTLED = "settled"
    WITHIN_ONE_STEP = "within one step"
    UNSETTLED = "not settled"


def change(before: Table, after: Table) -> Change:
    """What one move did to the deals."""
    made = next((deal for deal in after.deals if deal != before.deal_of(deal.player)), None)
    return Change(made, tuple(deal for deal in before.deals if deal != after.deal_of(deal.player)))


def payments(market: Market, table: Table) -> list[int]:
    paid = list(market.alone)
    for deal in table.deals:
        paid[deal.player], paid[deal.partner] = deal.player_pays, deal.partner_pays
    return paid


def gain_left(market: Market, table: Table) -> int:
    """The most that the two ends of an edge pay beyond its price. It is 0 just in the core."""
    paid = payments(market, table)
    excesses = (
        paid[u] + paid[v] - market.prices[u][v] for u in market.players for v in market.savings[u]
    )
    return max([0, *excesses])


def state_of(market: Market, table: Table) -> State:
    near = {0: State.SETTLED, 1: State.WITHIN_ONE_STEP}
    return near.get(gain_left(market, table), State.UNSETTLED)
