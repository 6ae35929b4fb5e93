"""The five moves, and the rules that each must keep. `pays` is always the mover's own share."""

from dataclasses import dataclass

from edgecover.bargaining.market import Market
from edgecover.bargaining.table import Deal, Table
from edgecover.errors import EdgeCoverError

RULES = (
    "Agree with one neighbour to split the price of your road.",
    "Anyone may drop a partner for a better deal.",
    "You pay what stands at the end. Pay little!",
)
"""All that a student is told."""


class IllegalMoveError(EdgeCoverError):
    """The message is a short sentence to the player who moved."""


@dataclass(frozen=True)
class Offer:
    """It takes the place of the player's standing offer."""

    player: int
    other: int
    pays: int


@dataclass(frozen=True)
class Withdraw:
    player: int


@dataclass(frozen=True)
class Accept:
    """It names the terms that were seen, and fails if they no longer stand."""

    player: int
    other: int
    pays: int


@dataclass(frozen=True)
class Decline:
    player: int
    other: int
    pays: int


@dataclass(frozen=True)
class Leave:
    """It names the partner, so that it never ends a deal made meanwhile with someone else."""

    player: int
    other: int


Move = Offer | Withdraw | Accept | Decline | Leave


def play(market: Market, table: Table, move: Move) -> Table:
    """The table after the move, or an IllegalMoveError."""
    _check_sense(market, move)
    match move:
        case Offer():
            rest = table.without_offer(move.player)
            return Table(rest.deals, (*rest.offers, _new_offer(market, table, move)))
        case Withdraw():
            if not table.offer_by(move.player):
                raise _gone(market, table, "Your offer is gone already", move.player)
            return table.without_offer(move.player)
        case Accept():
            return table.with_deal(_offer_seen(market, table, move))
        case Decline():
            return table.without_offer(_offer_seen(market, table, move).player)
        case Leave():
            deal = table.deal_of(move.player)
            if not deal or move.other not in deal.ends:
                raise IllegalMoveError(f"You have no deal with {market.names[move.other]} now.")
            return table.without_deal(move.player)


def _check_sense(market: Market, move: Move) -> None:
    if any(type(number) is not int for number in vars(move).values()):
        raise IllegalMoveError("A move takes whole numbers only.")
    if move.player not in market.players:
        raise IllegalMoveError("You have no seat at this table.")
    if not isinstance(move, Withdraw) and move.other not in market.prices[move.player]:
        raise IllegalMoveError("You can only deal with a neighbour.")


def _new_offer(market: Market, table: Table, move: Offer) -> Deal:
    name, allowed = market.names[move.other], market.offer_range(move.player, move.other)
    if not allowed:
        raise IllegalMoveError(f"Your edge to {name} costs more than you both pay alone.")
    if move.pays not in allowed:
        least, most = market.money(allowed[0]), market.money(allowed[-1])
        shares = most if least == most else f"between {least} and {most}"
        raise IllegalMoveError(f"With {name}, your share must be {shares}.")
    price = market.prices[move.player][move.other]
    offer = Deal(move.player, move.other, move.pays, price - move.pays)
    deal = table.deal_of(move.player)
    if deal and deal.ends == offer.ends and deal.share(move.player) == move.pays:
        raise IllegalMoveError(f"You already have this deal with {name}.")
    return offer


def _offer_seen(market: Market, table: Table, move: Accept | Decline) -> Deal:
    name, offer = market.names[move.other], table.offer_by(move.other)
    if not offer or offer.partner != move.player:
        raise _gone(market, table, f"The offer from {name} is gone", move.player, move.other)
    if offer.partner_pays != move.pays:
        pays = market.money(offer.partner_pays)
        raise IllegalMoveError(f"The offer from {name} has changed: you would now pay {pays}.")
    return offer


def _gone(market: Market, table: Table, what: str, mover: int, *others: int) -> IllegalMoveError:
    """An offer lapses when either end makes a deal, so their newest deal is the likely cause."""
    for deal in reversed(table.deals):
        if mover in deal.ends:
            partner = market.names[deal.other(mover)]
            return IllegalMoveError(f"{what}: you now have a deal with {partner}.")
        if not deal.ends.isdisjoint(others):
            one, other = market.names[deal.player], market.names[deal.partner]
            return IllegalMoveError(f"{what}: {one} and {other} now have a deal.")
    return IllegalMoveError(f"{what}.")
