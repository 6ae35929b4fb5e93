"""What changes by itself before and during a round. The feed sends it, outside any run."""

from math import ceil

from edgecover.display.markup import Content, tag
from edgecover.rooms.model import Round
from edgecover.rooms.rounds import Snapshot
from edgecover.ui.room.bargain.tables import legend, sketcher, tally
from edgecover.ui.widgets.text import words
from edgecover.wording import count

_LAST_SECONDS = 10


def picture(played: Round, tables: list[Snapshot], now: float) -> Content:
    if played.revealed:
        return None
    return _seated(played, tables) if played.is_waiting else _in_play(played, tables, now)


def _seated(played: Round, tables: list[Snapshot]) -> Content:
    seated = sum(len(one.students) for one in tables)
    empty = len(tables) * len(played.market.names) - seated
    where = f"at {count(len(tables), 'table')}" + f", with {count(empty, 'computer')}" * bool(empty)
    detail = tag("small", where if seated else "To try it alone, rehearse.")
    return tag("p", f"{seated:,} seated", detail, css="ec-count", role="status")


def _in_play(played: Round, tables: list[Snapshot], now: float) -> Content:
    artist = sketcher(played)
    sketches = artist.sketches([(one.table, one.people) for one in tables])
    seated = (number for number, one in enumerate(tables, 1) if one.students)
    own = next(seated, None) if played.is_rehearsal else None
    left = max(0, ceil((played.ends or now) - now))
    css = "ec-clock" + " ec-soon" * (left <= _LAST_SECONDS)
    clock = tag("p", f"{left // 60}:{left % 60:02}", css=css, role="timer")
    market = played.market
    subsidy = f"With a subsidy of {market.money(market.subsidy_total)}" if market.grants else ""
    score = clock, words(subsidy), tally(sketch.state for sketch in sketches), legend()
    return (
        tag("div", artist.picture(sketches, own=own), css="ec-part ec-floor"),
        tag("div", score, css="ec-part ec-score"),
    )
