"""Before a round: the invitation, the prices, the rules, and the lecturer's choices."""

from functools import partial

import streamlit as st

from edgecover.bargaining import RULES, Market, Subsidy, market_of
from edgecover.display.markup import Content, row, tag
from edgecover.drawing.scene import Scene, paint
from edgecover.rooms.activities.round import ROUND_SECONDS, Round
from edgecover.rooms.room import Room
from edgecover.rooms.rounds import REHEARSAL_SECONDS
from edgecover.ui.actions import rounds
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.actions.rooms import sheet_of
from edgecover.ui.canvas import canvas
from edgecover.ui.room.bargain import live_parts
from edgecover.ui.room.invitation import invitation
from edgecover.ui.room.live_panel import live_panel
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, choice
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.ui.work.caching import cached
from edgecover.wording import listing

_REHEARSAL = f"Computers play for {REHEARSAL_SECONDS} seconds, and you can take a seat among them."
_TELLING = (Secret.COVER, Secret.FRACTIONAL, Secret.ALPHA)  # what the least subsidy gives away
_MOST_LISTED = 2
_MOST_NOTED = 10  # players; of more, only those with a subsidy say what they pay alone


def show(board: Board, room: Room, played: Round) -> None:
    here = room.code, played.number
    left, middle, right = st.columns([29, 36, 35])
    with left:
        panel("invitation", invitation(board, room))
    with middle:
        frame = sheet_of(*here), played.market.subsidy
        canvas.show(board, _prices(played), frame=frame, is_own=False)
    with right, st.container(key="lobby"):
        lengths = {str(seconds): _length(seconds) for seconds in ROUND_SECONDS}
        panel("rules", tag("ol", (tag("li", rule) for rule in RULES)))
        panel(
            "terms",
            _subsidy(played, is_hidden=not hidden(board).isdisjoint(_TELLING)),
            words(_remark(played.market), "small"),
            choice("Length", lengths, str(played.seconds), do(rounds.time_round, *here)),
        )
        seated = live_parts.seated(played)
        live_panel("seated", room, played.number, seated)
        panel("begin", _beginnings(played, is_empty=seated.stage == live_parts.NOBODY_SEATED))


def _length(seconds: int) -> str:
    return f"{seconds // 60} min" if seconds else "No limit"


def _beginnings(played: Round, *, is_empty: bool) -> Content:
    here = played.room, played.number
    rehearse, start = do(rounds.rehearse_round, *here), do(rounds.start_round, *here)
    return row(
        button("Rehearse", rehearse, "primary" if is_empty else "plain", title=_REHEARSAL),
        button("Start", start, "plain" if is_empty else "primary"),
    )


def _subsidy(played: Round, *, is_hidden: bool) -> Content:
    """While the answers are hidden, it looks the same whether the core is empty or not."""
    titles: dict[str, str] = {
        Subsidy.NONE: "No subsidy",
        Subsidy.LEAST: "The least",
        Subsidy.TWICE: "Twice that",
    }
    for subsidy in () if is_hidden else (Subsidy.LEAST, Subsidy.TWICE):
        price = partial(market_of, played.drawing, subsidy)
        market = cached(("market", played.task, subsidy), price, heavy=False)
        if not market.grants:
            return words("The core needs no subsidy.")
        titles[subsidy] += f": {market.money(market.subsidy_total)}"
    subsidise = do(rounds.subsidise_round, played.room, played.number)
    return choice("Subsidy", titles, played.market.subsidy, subsidise)


def _remark(market: Market) -> str:
    names = ([market.names[player] for player in grant.players] for grant in market.grants)
    places = ("–".join(ends) if len(ends) == 2 else f"{ends[0]} alone" for ends in names)
    remarks = {
        "The weights are rounded.": market.rounded,
        f"The subsidy lowers the price of {listing(places, _MOST_LISTED)}.": market.grants,
    }
    return " ".join(remark for remark, holds in remarks.items() if holds)


def _prices(played: Round) -> Scene:
    """A price that the subsidy lowers reads "1 → 0.5"."""
    market, names = played.market, played.market.names

    def price(before: int, after: int) -> str:
        return " → ".join(map(market.money, dict.fromkeys((before, after))))

    labels = {
        (names[u], names[v]): price(weight, market.prices[u][v])
        for u, v, weight in market.roads
        if weight != market.prices[u][v] or (market.rounded and market.offer_range(u, v))
    }
    unaided = Market(names, market.step, market.roads).alone
    notes = {
        name: f"alone {price(before, after)}"
        for name, before, after in zip(names, unaided, market.alone, strict=True)
        if before != after or len(names) <= _MOST_NOTED
    }
    return paint(played.drawing, labels=labels, notes=notes)
