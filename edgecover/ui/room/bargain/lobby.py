"""Before a round: the invitation, the prices, the rules, and the lecturer's choices."""

from functools import partial

import streamlit as st

from edgecover.bargaining import RULES, Market, Subsidy, market_of
from edgecover.display.markup import Content, row, tag
from edgecover.drawing.scene import Scene, paint
from edgecover.rooms.model import ROUND_SECONDS, Room, Round
from edgecover.rooms.rounds import REHEARSAL_SECONDS
from edgecover.ui.actions import rounds
from edgecover.ui.actions.rooms import sheet_of
from edgecover.ui.canvas import canvas
from edgecover.ui.room import feed
from edgecover.ui.room.invitation import invitation
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, choice
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.ui.work.once import once
from edgecover.wording import listing

_REHEARSAL = f"Computers play for {REHEARSAL_SECONDS} seconds, and you can take a seat among them."
_MOST_LISTED = 2
_MOST_NOTED = 10  # players; of more, only those with a subsidy say what they pay alone


def show(board: Board, room: Room, played: Round) -> None:
    here = room.code, played.number
    left, middle, right = st.columns([29, 36, 35])
    with left:
        panel("invitation", invitation(board, room.code))
    with middle:
        frame = sheet_of(*here), played.market.subsidy
        canvas.show(board, _prices(played), frame=frame, is_own=False)
    with right, st.container(key="lobby"):
        lengths = {str(seconds): f"{seconds // 60} min" for seconds in ROUND_SECONDS}
        panel("rules", tag("ol", (tag("li", rule) for rule in RULES)))
        panel(
            "terms",
            _subsidy(room, played),
            words(_remark(played.market), "small"),
            choice("Length", lengths, str(played.seconds), do(rounds.time_round, *here)),
        )
        feed.live("seated", room, played.number)
        rehearse = button("Rehearse", do(rounds.rehearse_round, *here), title=_REHEARSAL)
        panel("begin", row(rehearse, button("Start", do(rounds.start_round, *here), "primary")))


def _subsidy(room: Room, played: Round) -> Content:
    least, twice = (
        once(("market", played.task, one), partial(market_of, played.drawing, one), heavy=False)
        for one in (Subsidy.LEAST, Subsidy.TWICE)
    )
    if not least.grants:
        return words("The core needs no subsidy.")
    titles: dict[str, Content] = {
        Subsidy.NONE: "No subsidy",
        Subsidy.LEAST: f"The least: {least.money(least.subsidy_total)}",
        Subsidy.TWICE: f"Twice that: {twice.money(twice.subsidy_total)}",
    }
    subsidise = do(rounds.subsidise_round, room.code, played.number)
    return choice("Subsidy", titles, played.market.subsidy, subsidise)


def _remark(market: Market) -> str:
    names = ([market.names[player] for player in grant.players] for grant in market.grants)
    places = ("–".join(ends) + " alone" * (len(ends) == 1) for ends in names)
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
