"""What a phone may know of a round: its own corner of its own table. Amounts are in steps."""

from collections import Counter
from functools import lru_cache
from typing import Any

from edgecover.bargaining import RULES, Market, payments, state_of, theory_of
from edgecover.exact import fraction_text
from edgecover.rooms.live_round import Floor
from edgecover.rooms.model import Student


def task(floor: Floor, student: Student) -> dict[str, Any]:
    played, market = floor.round, floor.round.market
    view: dict[str, Any] = {"screen": "seatless", "number": played.number, "title": played.title}
    if not (seat := floor.seats.get(student.number)):
        return view | {"text": _why_no_seat(floor)}
    me = seat.player
    neighbours = [
        {
            "player": other,
            "name": market.names[other],
            "price": market.prices[me][other],
            "least": market.offer_range(me, other)[0],
        }
        for other in _neighbours(market, me)
    ]
    return view | {
        "screen": "round",
        "table": seat.seating.place + 1,
        "name": market.names[me],
        "alone": market.alone[me],
        "step": fraction_text(market.step),
        "neighbours": neighbours,
        "rules": RULES,
        "notes": _subsidy_note(market, me) + " The prices are rounded." * market.rounded,
    }


def own(floor: Floor, student: Student) -> dict[str, Any]:
    played, market = floor.round, floor.round.market
    view: dict[str, Any] = {"action": floor.last_action(student.number)}
    if not (seat := floor.seats.get(student.number)):
        return view
    (seating, me), table = seat, seat.seating.table
    deal, offer, paying = table.deal_of(me), table.offer_by(me), payments(market, table)
    view |= {
        "phase": "over" if played.revealed else "running" if played.is_running else "waiting",
        "ends": played.ends,
        "pays": paying[me],
        "partner": deal and deal.other(me),
    }
    if played.revealed:
        others = (one for one in floor.seatings if me in one.students and one is not seating)
        paid = Counter(payments(market, one.table)[me] for one in others)
        return view | {
            "others": sorted(paid.items()),
            "state": state_of(market, table).value,
            "core_is_empty": _core_is_empty(market),
        }
    return view | {
        "neighbours": [
            {
                "pays": paying[other],
                "alone": not table.deal_of(other),
                "computer": played.is_running and other not in seating.people,
            }
            for other in _neighbours(market, me)
        ],
        "offer": offer and {"other": offer.partner, "pays": offer.player_pays},
        "offers": [{"other": one.player, "pays": one.partner_pays} for one in table.offers_to(me)],
        "news": seating.news[me],
    }


def _subsidy_note(market: Market, me: int) -> str:
    """Where it goes, if that is in this player's corner."""
    for players, amount in sorted(market.grants, key=lambda grant: me not in grant.players):
        start, names = f"A subsidy of {market.money(amount)}", [market.names[p] for p in players]
        if players == (me,):
            return f"{start} has lowered what you pay alone."
        if me in players:
            return f"{start} has lowered the price of your road to {names[players[0] == me]}."
        if len(players) == 1 and players[0] in market.prices[me]:
            return f"{start} has lowered what {names[0]} pays alone."
    return "A subsidy has lowered other players' prices." * bool(market.grants)


@lru_cache(maxsize=16)
def _core_is_empty(market: Market) -> bool:
    return theory_of(market).core_is_empty


def _neighbours(market: Market, me: int) -> list[int]:
    """Those with whom a deal is possible, the one that saves most first."""
    possible = (other for other in market.prices[me] if market.offer_range(me, other))
    return sorted(possible, key=lambda other: (-len(market.offer_range(me, other)), other))


def _why_no_seat(floor: Floor) -> str:
    if floor.round.revealed:
        return "This round is over. Its results are on the projector."
    if floor.round.is_rehearsal:
        return "Computers are showing how it goes. Watch the projector."
    return "Every seat is taken. You get one as soon as somebody leaves."
