"""After a round: what the tables did, beside what the theory says."""

from edgecover.bargaining import State
from edgecover.display.markup import Content, row, tag
from edgecover.rooms.activities.round import Round
from edgecover.rooms.room import Room
from edgecover.ui.actions import rounds
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.rooms import sheet_of
from edgecover.ui.exports import screen
from edgecover.ui.room.bargain.gains import gains
from edgecover.ui.room.bargain.outcome import Outcome, outcome_of, side_by_side
from edgecover.ui.room.bargain.replay import replay
from edgecover.ui.room.bargain.seats import MOST_IN_ONE_PLOT, payments
from edgecover.ui.room.invitation import cloud_warning
from edgecover.ui.room.live_panel import Live, live_panel
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, choice
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.wording import count

_VIEWS = {"paid": "What each seat paid", "gain": "Gain left", "replay": "Replay"}
_CHARTS = {"paid": payments, "gain": gains}
_HEIGHT_ALONE, _HEIGHT_BESIDE = 72, 56  # of a chart, which is 100 wide


def show(board: Board, room: Room, played: Round) -> None:
    if played.started is None:
        panel("outcome", words("This round was passed over before it started.", "lead"))
    else:
        panel(
            "outcome",
            _results(board, room, outcome_of(played)),
            words(cloud_warning(board), "small"),
        )
    live_panel("watch", room, played.number, Live())


def _results(board: Board, room: Room, shown: Outcome) -> Content:
    if not shown.has_deals:
        nothing = words("No deal was made in this round, so everyone paid alone.", "title")
        return nothing, words(shown.theory.explanation, "lead"), row(_sequels(room, shown))
    key = Key(f"view of {sheet_of(room.code, shown.played.number)}", str, "paid")
    view = board.recall(key)
    top = row(choice("View", _VIEWS, view, do(remember, key.name)), _sequels(room, shown))
    if view not in _CHARTS:
        return top, replay(board, room, shown)
    both = side_by_side(room, shown)
    is_wide = view == "paid" and len(shown.played.market.names) > MOST_IN_ONE_PLOT
    is_alone = len(both) == 1 and not is_wide
    height = _HEIGHT_ALONE if is_alone else _HEIGHT_BESIDE
    parts = (
        tag(
            "section",
            _verdict(outcome, is_named=len(both) > 1),
            screen.chart(_CHARTS[view](outcome, both, height)),
        )
        for outcome in both
    )
    return top, tag("div", parts, css="ec-outcomes ec-one-outcome" if is_alone else "ec-outcomes")


def _verdict(shown: Outcome, *, is_named: bool) -> Content:
    market, states, theory = shown.played.market, shown.states, shown.theory
    subsidy = f"Subsidy {market.money(market.subsidy_total)}" if market.grants else "No subsidy"
    name = tag("small", f"Round {shown.played.number} · {subsidy}") if is_named else None
    remarks = []
    if State.SETTLED not in states and not theory.core_is_empty:
        remarks.append("That does not prove the core empty.")
    if near := states.count(State.WITHIN_ONE_STEP):
        who = count(near, "table") if len(states) > 1 else "The table"
        remarks.append(f"{who} ended within one step ({market.money(1)}) of settling.")
    return tag(
        "div",
        tag("p", name, _headline(states), css="ec-headline"),
        words(" ".join(remarks)),
        words((tag("b", "The theory: "), theory.explanation)),
        css="ec-verdict",
    )


def _headline(states: list[State]) -> str:
    settled = states.count(State.SETTLED)
    if len(states) == 1:
        return "The table settled." if settled else "The table did not settle."
    if settled == len(states):
        return "Both tables settled." if settled == 2 else f"All {settled:,} tables settled."
    return f"{settled:,} of {len(states):,} tables settled." if settled else "No table settled."


def _sequels(room: Room, shown: Outcome) -> Content:
    played, theory = shown.played, shown.theory
    again = room.code, len(room.activities), played.number
    about = "Rehearse again, with you in one of the seats."
    seat = button("Take a seat", do(rounds.rehearse_again_seated, *again), title=about)
    least = played.market.money(theory.cover_cost - theory.stable_total)
    label = f"Play again with a subsidy of {least}"
    subsidise = button(label, do(rounds.ask_with_subsidy, *again), "primary")
    return seat if played.is_rehearsal else None, subsidise if theory.core_is_empty else None
