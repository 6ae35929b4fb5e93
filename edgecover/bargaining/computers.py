"""Computer players. Each knows its own edges and its neighbours' limits, never the solution.

A limit is the most that a player would pay: its share while it is in a deal. A computer offers
the neighbour whose limit and its own exceed their edge's price by most an even split of that
excess. Alone and with nobody to turn to, it raises its limit. This is an auction, and it comes to
rest only in the core. Splitting gains at random would not do: that can miss a core for ever.
"""

from collections.abc import Container
from dataclasses import dataclass
from random import Random

from edgecover.bargaining.market import Market
from edgecover.bargaining.moves import Accept, Decline, Move, Offer
from edgecover.bargaining.table import Deal, Table

_MOST_REFUSALS = 10  # after so many, a computer has nothing better left to offer a person


@dataclass
class _Seat:
    """What is known of a seat. None of it needs storing, since the players soon learn it again."""

    limit: int
    ceiling: int  # μ, or well below any share that a person declined since their deal changed
    deal: Deal | None = None  # as last seen

    # Of a computer:
    last_bid: int = 0  # its share in the last offer that it made while alone
    times_outbid: int = 0  # since it last did better than that
    courting: Deal | None = None  # its offer to a person, until that is answered
    waited: int = 0  # its turns since its last offer

    # Of a person:
    offer: Deal | None = None  # as last seen
    is_silent: bool = False  # they have done nothing since they left an offer unanswered


class Computers:
    """The computer players of one table, in whichever seats. A new one can take over at any time.

    A computer keeps itself free for a person for `patience` of its turns. Then it deals with the
    others, and offers a silent person a deal only while it has nothing else to do.
    """

    def __init__(self, market: Market, chance: Random, patience: int = 2) -> None:
        self._market, self._chance, self._patience = market, chance, patience
        self._seats = [
            _Seat(alone - chance.randint(0, max(savings.values(), default=0) // 2), alone)
            for alone, savings in zip(market.alone, market.savings, strict=True)
        ]

    def turn(self, table: Table, player: int, people: Container[int] = ()) -> Move | None:
        """A legal move for `player`, or None to wait. `people` are the seats that people play."""
        for seat in (player, *self._market.savings[player]):
            self._observe(table, seat, seat in people)
        is_waiting = self._awaits_answer(table, player, people)
        offers = [
            offer for offer in table.offers_to(player) if offer.player in people or not is_waiting
        ]
        if offers:
            return self._answer(player, offers, people)
        if is_waiting:
            return None
        return self._offer(table, player, people)

    def _observe(self, table: Table, player: int, is_person: bool) -> None:
        seat, deal = self._seats[player], table.deal_of(player)
        if deal != seat.deal or not is_person:
            seat.ceiling, seat.is_silent = self._market.alone[player], False
        if deal != seat.deal and deal:
            self._forget_offers(player)
        seat.deal = deal
        if deal:
            seat.limit = deal.share(player)
        if is_person:
            offer = table.offer_by(player)
            if offer and offer != seat.offer:
                seat.is_silent = False
            seat.offer = offer
            pays = deal.share(player) if deal else self._market.alone[player]
            seat.limit = min(pays, offer.player_pays if offer else pays, seat.ceiling)

    def _forget_offers(self, player: int) -> None:
        """An offer that lapses with a new deal was not declined."""
        for seat in self._seats:
            if seat.courting and player in seat.courting.ends:
                seat.courting = None

    def _awaits_answer(self, table: Table, player: int, people: Container[int]) -> bool:
        """Also takes note of a refusal, and of silence."""
        me = self._seats[player]
        me.waited += 1
        if not (offer := me.courting):
            return False
        person = self._seats[offer.partner]
        if offer.partner not in people:
            me.courting = None
        elif offer not in table.offers:
            saving = self._market.savings[player][offer.partner]
            lower = offer.partner_pays - 1 - saving // _MOST_REFUSALS
            person.ceiling = min(person.ceiling, lower)
            person.limit, person.is_silent = min(person.limit, lower), False
            me.courting = None
        elif me.waited > self._patience:
            person.is_silent = True
        return bool(me.courting) and not person.is_silent

    def _answer(self, player: int, offers: list[Deal], people: Container[int]) -> Move:
        if not any(self._is_welcome(offer, people) for offer in offers):
            self._concede(player)
        if welcome := [offer for offer in offers if self._is_welcome(offer, people)]:
            best = min(welcome, key=lambda offer: offer.partner_pays)
            return Accept(player, best.player, best.partner_pays)
        first = max(offers, key=lambda offer: offer.player in people)
        return Decline(player, first.player, first.partner_pays)

    def _is_welcome(self, offer: Deal, people: Container[int]) -> bool:
        """Where two computers both break a deal for one step, one of them gains nothing."""
        me = self._seats[offer.partner]
        if offer.partner_pays != me.limit or not me.deal:
            return offer.partner_pays <= me.limit
        return offer.player not in people and self._seats[offer.player].deal not in (None, me.deal)

    def _offer(self, table: Table, player: int, people: Container[int]) -> Offer | None:
        me, standing = self._seats[player], table.offer_by(player)
        self._concede(player)
        others = self._responsive(player)
        if not standing and all(self._spare(player, other) < 0 for other in others):
            others = list(self._market.savings[player])
        willing = [other for other in others if self._spare(player, other) >= 0]
        if not willing:
            return None
        other = max(willing, key=lambda other: (self._spare(player, other), self._chance.random()))
        if standing and standing.partner == other and other not in people:
            return None
        offer = self._split(player, other, other in people)
        me.waited, me.courting = 0, offer if other in people else None
        if not me.deal:
            me.last_bid = offer.player_pays
        return Offer(player, other, offer.player_pays)

    def _split(self, player: int, other: int, is_person: bool) -> Deal:
        """An odd step goes to the one who breaks a deal. If both do, a person has it, or by lot."""
        me, them = self._seats[player], self._seats[other]
        price = self._market.prices[player][other]
        if bool(me.deal) != bool(them.deal):
            odd_step = bool(me.deal)
        else:
            odd_step = not is_person and self._chance.random() < 1 / 2
        pays = me.limit - (me.limit + them.limit - price + odd_step) // 2
        return Deal(player, other, pays, price - pays)

    def _concede(self, player: int) -> None:
        """Alone and with nobody to turn to, go half the way to the nearest neighbour.

        One who is outbid time after time also raises by ever more, or fine steps would take long.
        """
        me, others = self._seats[player], self._responsive(player)
        if me.deal or not others:
            return
        nearest = max(others, key=lambda one: (self._spare(player, one), not self._seats[one].deal))
        gap = -self._spare(player, nearest)
        if gap <= 0 or me.limit == self._market.alone[player]:
            return
        rise = (gap + 1) // 2
        if self._seats[nearest].deal:
            me.times_outbid = me.times_outbid + 1 if me.limit >= me.last_bid else 0
            rise += 2**me.times_outbid // 4
        me.limit = min(me.limit + rise, self._market.alone[player])

    def _responsive(self, player: int) -> list[int]:
        return [other for other in self._market.savings[player] if not self._seats[other].is_silent]

    def _spare(self, player: int, other: int) -> int:
        """By how much two limits exceed the price, less the step that it takes to break a deal."""
        me, them = self._seats[player], self._seats[other]
        excess = me.limit + them.limit - self._market.prices[player][other]
        return excess - bool(me.deal or them.deal)
