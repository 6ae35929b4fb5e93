"""What changes by itself before and during a round. The feed sends it, outside any run."""

from math import ceil

from edgecover.display.markup import Content, tag
from edgecover.rooms.activities.round import Round
from edgecover.ui.actions.rooms import store
from edgecover.ui.room.bargain.tables import legend, sketcher, tally
from edgecover.ui.room.live_panel import Live, large_count
from edgecover.ui.widgets.text import words
from edgecover.wording import count

NOBODY_SEATED = "nobody seated"

_LAST_SECONDS = 10


def seated(played: Round) -> Live:
    tables = played.tables(store())
    if not (students := sum(len(table.students) for table in tables)):
        return Live(large_count("0 seated", "To try it alone, rehearse."), NOBODY_SEATED)
    size = len(played.market.names)
    needed = ceil(students / size)  # the start fills the gaps that others have left
    where = f"at {count(needed, 'table')}"
    if computers := needed * size - students:
        where += f", with {count(computers, 'computer')}"
    return Live(large_count(f"{students:,} seated", where))


def in_play(played: Round) -> Live:
    tables, artist, market = played.tables(store()), sketcher(played), played.market
    sketches = artist.sketches([(table.table, table.people) for table in tables])
    with_students = (number for number, table in enumerate(tables, 1) if table.students)
    own = next(with_students, None) if played.is_rehearsal else None
    subsidy = f"With a subsidy of {market.money(market.subsidy_total)}" if market.grants else ""
    score = _clock(played), words(subsidy), tally(sketch.state for sketch in sketches), legend()
    deals = sum(len(table.log) for table in tables)
    return Live(
        (
            tag("div", artist.picture(sketches, own=own), css="ec-part ec-all-tables"),
            tag("div", score, css="ec-part ec-score", data_deals=deals),
        )
    )


def _clock(played: Round) -> Content:
    """An untimed round's counts up."""
    now, css = store().clock(), "ec-clock"
    if played.ends is None:
        seconds = int(now - (played.started or now))
    elif (seconds := max(0, ceil(played.ends - now))) <= _LAST_SECONDS:
        css += " ec-soon"
    return tag("p", f"{seconds // 60}:{seconds % 60:02}", css=css, role="timer")
