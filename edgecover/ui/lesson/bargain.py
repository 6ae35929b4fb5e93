"""A round of bargaining for a student alone: the graph with its deals, and the student's turn."""

from collections.abc import Iterator
from functools import partial

import streamlit as st

from edgecover.bargaining import RULES, Subsidy, market_of, payments, theory_of
from edgecover.display.markup import Content, row, tag
from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import Mark, Scene, Stroke, paint
from edgecover.lessons.solo_round import TURNS, SoloRound, Turn, usual_seat
from edgecover.ui.actions import solo_rounds
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.solo_rounds import ROUNDS, played_in, share_key
from edgecover.ui.canvas import canvas
from edgecover.ui.lesson.position import Position
from edgecover.ui.lesson.screens import rich_text
from edgecover.ui.page import columns
from edgecover.ui.state.action import Do, do
from edgecover.ui.state.board import Board
from edgecover.ui.state.channel import stored_entries
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, choice, labelled, select, slider
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.ui.work.caching import cached

_MOST_SIDE_BY_SIDE = 3
_MOST_NEWS = 3


def show(board: Board, at: Position) -> None:
    with st.container(key="unseen"):
        if stored_entries(board, ROUNDS) is None:
            return
    drawing, subsidy = board.drawing, Subsidy(at.step.subsidy or Subsidy.NONE)
    price = partial(market_of, drawing, subsidy)
    market = cached(("market", drawing.fingerprint, subsidy), price, heavy=False)
    seat, again, turns = played_in(board, at.key)
    seat = usual_seat(market) if seat is None or seat not in market.players else seat
    solo = SoloRound(market, seat, f"{at.step.id} {again}", turns)
    left, right = columns()
    with left:
        canvas.show(board, _scene(drawing, solo), is_own=False)
    with right:
        paying = market.money(payments(market, solo.table)[seat])
        panel("solo-state", _state(solo, paying))
        panel("solo", _result(at, solo) if solo.is_over else _turn(board, at.key, solo))


def _scene(drawing: Drawing, solo: SoloRound) -> Scene:
    market, names = solo.market, solo.market.names
    paid = zip(names, payments(market, solo.table), strict=True)
    return paint(
        drawing,
        strokes={(names[u], names[v]): Stroke.WHOLE for u, v, *_ in solo.table.deals},
        labels={
            (names[u], names[v]): market.money(market.prices[u][v]) for u, v, _ in market.roads
        },
        marks={names[solo.seat]: Mark.MEMBER},
        notes={name: f"pays {market.money(pays)}" for name, pays in paid},
        legend=[(Mark.MEMBER, "you"), (Stroke.WHOLE, "a deal")],
    )


def _state(solo: SoloRound, paying: str) -> Content:
    deal = solo.table.deal_of(solo.seat)
    how = f"in a deal with {solo.names[deal.other(solo.seat)]}" if deal else "alone"
    turn = "" if solo.is_over else f" Turn {len(solo.turns) + 1} of {TURNS}."
    return words(f"You are {solo.names[solo.seat]}, and pay {paying} {how}.{turn}", "lead")


def _turn(board: Board, entry: str, solo: SoloRound) -> Iterator[Content]:
    def taking(*turn: object) -> Do:
        return do(solo_rounds.take_solo_turn, entry, len(solo.turns), turn)

    news = solo.refusal or " ".join(solo.news[-_MOST_NEWS:] if solo.turns else RULES)
    yield tag("div", words(news or "No deal has changed.", "small"), role="status")
    for other, _, _, pays in solo.table.offers_to(solo.seat):
        name, terms = solo.names[other], (other, pays)
        yield row(
            words(f"{name} offers: you pay {solo.market.money(pays)}"),
            button("Accept", taking("accept", *terms), "primary", aria_label=f"Accept {name}"),
            button("Decline", taking("decline", *terms), aria_label=f"Decline {name}"),
            css="ec-solo-offer",
        )
    own_terms, offer = _own_offer(board, entry, solo)
    yield own_terms
    wait, stop = button("Wait", taking(*Turn("wait"))), taking(*Turn("stop"))
    yield tag("div", offer, wait, button("Stop here", stop, "quiet"), css="ec-row", data_key="own")


def _own_offer(board: Board, entry: str, solo: SoloRound) -> tuple[Content, Content]:
    """The choice of a neighbour and a share, and the button."""
    market, seat = solo.market, solo.seat
    neighbours = {str(other): solo.names[other] for other in market.savings[seat]}
    if not neighbours:
        return words("No deal can save you anything.", "small"), None
    key = Key(f"solo neighbour {entry}", str, "")
    other = int(board.recall(key) if board.recall(key) in neighbours else next(iter(neighbours)))
    shares, share = market.offer_range(seat, other), share_key(entry, seat, other)
    usual = shares[len(shares) // 2]
    chosen = board.recall(share)
    picker = choice if len(neighbours) <= _MOST_SIDE_BY_SIDE else select
    stops = {str(pays): market.money(pays) for pays in shares}
    terms = tag(
        "div",
        words("Offer to"),
        picker("Offer to", neighbours, str(other), do(remember, key.name)),
        slider(
            "You pay", stops, str(chosen if chosen in shares else usual), do(remember, share.name)
        ),
        css="ec-row ec-solo-terms",
        data_key="terms",
    )
    send = do(solo_rounds.offer_solo, entry, len(solo.turns), seat, other, usual)
    return terms, button("Make the offer", send, "primary")


def _result(at: Position, solo: SoloRound) -> Content:
    market = solo.market
    theory = cached(("theory", market), partial(theory_of, market), heavy=False)
    if solo.is_settled:
        verdict = words("Settled: no two neighbours could gain by a new deal.", "good")
    else:
        verdict = words("Not settled: some two neighbours could still gain by a new deal.", "warn")
    again = do(solo_rounds.restart_solo, at.key)
    seats = {str(player): name for player, name in enumerate(solo.names)}
    return (
        verdict,
        rich_text(at.step.solution) or words((tag("b", "The theory: "), theory.explanation)),
        row(
            button("Play again", do(solo_rounds.restart_solo, at.key, str(solo.seat))),
            labelled("or play as", select("Play again as", seats, None, again)),
            css="ec-solo-again",
        ),
    )
