"""What a phone may know of a round: its own corner of its own table. Amounts are in steps."""

from functools import lru_cache
from typing import TYPE_CHECKING, Any

from edgecover.bargaining import RULES, Market, payments, state_of, theory_of
from edgecover.exact import fraction_text
from edgecover.rooms.model import Student

if TYPE_CHECKING:
    from edgecover.rooms.live_round import LiveRound


def task(live: "LiveRound", student: Student) -> dict[str, Any]:
    market, seat = live.round.market, live.seats.get(student.number)
    if not seat or not (live.round.is_waiting or live.round.started):
        return {"screen": "seatless", "text": _why_no_seat(live)}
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
    rounded = " The prices are rounded." if market.rounded else ""
    return {
        "screen": "round",
        "table": seat.at.place + 1,
        "name": market.names[me],
        "alone": market.alone[me],
        "step": fraction_text(market.step),
        "neighbours": neighbours,
        "rules": RULES,
        "notes": _subsidy_note(market, me) + rounded,
    }


def own(live: "LiveRound", student: Student) -> dict[str, Any]:
    played, market = live.round, live.round.market
    view: dict[str, Any] = {"action": live.last_action(student.number)}
    if not (seat := live.seats.get(student.number)):
        return view
    live_table, me = seat
    table = live_table.table
    deal, offer, paying = table.deal_of(me), table.offer_by(me), payments(market, table)
    view |= {
        "phase": "over" if played.is_revealed else "running" if played.is_running else "waiting",
        "ends": played.ends,
        "pays": paying[me],
        "partner": deal and deal.other(me),
    }
    if played.is_revealed:
        paid = live.paid_by_other_students(seat)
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
                "computer": played.is_running and other not in live_table.people,
            }
            for other in _neighbours(market, me)
        ],
        "offer": offer and {"other": offer.partner, "pays": offer.player_pays},
        "offers": [
            {"other": made.player, "pays": made.partner_pays} for made in table.offers_to(me)
        ],
        "news": live_table.news[me],
    }


def _subsidy_note(market: Market, me: int) -> str:
    """Where it goes, if that is in this player's corner."""
    for players, amount in sorted(market.grants, key=lambda grant: me not in grant.players):
        start, names = f"A subsidy of {market.money(amount)}", [market.names[p] for p in players]
        if players == (me,):
            return f"{start} has lowered what you pay alone."
        if me in players:
            other = names[1] if players[0] == me else names[0]
            return f"{start} has lowered the price of your road to {other}."
        if len(players) == 1 and players[0] in market.prices[me]:
            return f"{start} has lowered what {names[0]} pays alone."
    return "A subsidy has lowered other players' prices." if market.grants else ""


@lru_cache(maxsize=16)
def _core_is_empty(market: Market) -> bool:
    return theory_of(market).core_is_empty


def _neighbours(market: Market, me: int) -> list[int]:
    """Those with whom a deal is possible, the one that saves most first."""
    possible = (other for other in market.prices[me] if market.offer_range(me, other))
    return sorted(possible, key=lambda other: (-len(market.offer_range(me, other)), other))


def _why_no_seat(live: "LiveRound") -> str:
    if live.round.is_revealed:
        return "This round is over. Its results are on the projector."
    if not (live.round.is_waiting or live.round.is_running):
        return "This round was passed over."
    if live.round.is_rehearsal:
        return "Computers are showing how it goes. Watch the projector."
    return "Every seat is taken. You get one as soon as somebody leaves."
