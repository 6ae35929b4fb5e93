"""One table of a finished round, deal by deal."""

from edgecover.bargaining import Market, Table, change, gain_left, payments
from edgecover.display.markup import Content, row, tag
from edgecover.drawing.description import describe
from edgecover.drawing.scene import Scene, Stroke, paint
from edgecover.rooms import history, students
from edgecover.rooms.activities.round import Round
from edgecover.rooms.live_table import Entry
from edgecover.rooms.room import Room
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.rooms import NAMES, browser, sheet_of, store
from edgecover.ui.actions.rounds import step_replay
from edgecover.ui.exports import screen
from edgecover.ui.room.bargain.outcome import Outcome
from edgecover.ui.room.bargain.tables import legend, sketcher
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, select, slider
from edgecover.ui.widgets.text import unseen, words
from edgecover.wording import count, isolate, listing

_MOST_NAMED = 12


def replay(board: Board, room: Room, shown: Outcome) -> Content:
    market, artist = shown.played.market, sketcher(shown.played)
    which = f"replayed {sheet_of(room.code, shown.played.number)}"
    place = min(board.recall(Key(which, int, 0)), len(shown.tables) - 1)
    seen, how_far = shown.tables[place], f"{which} {place}"
    last = len(seen.log)
    at = min(board.recall(Key(how_far, int, 1)), last)
    table, seated = history.table_after(seen.log[:at]), history.students_after(seen, at)
    (sketch,) = artist.sketches([(table, frozenset(seated))])
    titles = {
        str(index): f"Table {index + 1}: {state}, {count(len(other.log), 'move')}"
        for index, (other, state) in enumerate(zip(shown.tables, shown.states, strict=True))
    }
    stops = {"0": "the start"} | {str(k): f"{k} of {last}" for k in range(1, last + 1)}
    steps = (
        button(sign, do(step_replay, how_far, last, by), aria_label=name, data_hotkey=hotkey)
        for sign, by, name, hotkey in (
            ("‹", -1, "Previous move", "ArrowLeft"),
            ("›", 1, "Next move", "ArrowRight"),
        )
    )
    story = _told(market, seen.log[:at]) if at else "Everyone starts alone."
    gain = f"Gain left: {market.money(gain_left(market, table))}, so {sketch.state}."
    screen.picture(scene := _scene(shown.played, table))
    screen.view(f"round {shown.played.number} table {place + 1} move {at}")
    side = (
        select("Table", titles, str(place), do(remember, which)),
        row(steps, slider("Move", stops, str(at), do(remember, how_far))),
        tag("div", words(story, "lead"), words(gain), role="status"),
        words(_who(room, market, seated), "small") if board.recall(NAMES) else None,
        legend(),
        unseen(" ".join(describe(scene)), "p"),
    )
    return tag("div", artist.picture([sketch], place + 1), tag("div", side), css="ec-replay")


def _scene(played: Round, table: Table) -> Scene:
    """For an export, and to be told in words."""
    market, names = played.market, played.market.names
    paid = zip(names, payments(market, table), strict=True)
    return paint(
        played.drawing,
        strokes={(names[deal.player], names[deal.partner]): Stroke.WHOLE for deal in table.deals},
        labels={
            (names[u], names[v]): market.money(market.prices[u][v]) for u, v, _ in market.roads
        },
        notes={name: f"pays {market.money(steps)}" for name, steps in paid},
        legend=[(Stroke.WHOLE, "a deal")],
    )


def _told(market: Market, log: tuple[Entry, ...]) -> str:
    """The last entry, in words."""
    names, entry, before = market.names, log[-1], history.table_after(log[:-1])
    made, broken = change(before, entry.applied_to(before))
    ends = made.ends if made else {entry.player}
    dropped = [names[end] for deal in broken for end in sorted(deal.ends - ends)]
    when = f"After {entry.seconds:.0f} s,"
    if not made:
        return f"{when} {names[entry.player]} leaves {listing(dropped)}. Both are alone again."
    first, second = (f"{names[end]} pays {market.money(made.share(end))}" for end in made[:2])
    left_out = f" That leaves {listing(dropped)} alone." if dropped else ""
    return f"{when} a deal: {first} and {second}.{left_out}"


def _who(room: Room, market: Market, seated: dict[int, int]) -> str:
    members = students.members(store(), room.code, browser())
    names = {member.student.number: isolate(member.student.name) for member in members}
    seats = (f"{names[number]} as {market.names[at]}" for at, number in sorted(seated.items()))
    return f"Played by {listing(seats, _MOST_NAMED) or 'computers'}."
