"""The rules next to each other: how each fares, and what each player pays."""

from fractions import Fraction
from functools import partial

from edgecover.allocations.ranges import share_ranges
from edgecover.errors import LimitError
from edgecover.exact import rounded_text
from edgecover.game import solver_of
from edgecover.lessons.verdicts import group
from edgecover.ui.compare.entries import Entry, splits_of
from edgecover.ui.state.board import Board
from edgecover.ui.widgets import text
from edgecover.ui.widgets.charts import base, splits
from edgecover.ui.widgets.grid import grid
from edgecover.ui.widgets.markup import panel
from edgecover.ui.widgets.text import say
from edgecover.ui.work.solving import Solved

_MOST_BARS = 20
_RANGE = "Stable range"


def summary(solved: Solved, entries: list[Entry]) -> None:
    columns = ("Rule", "Cost recovered", "Stable?", "Worst coalition")
    rows = [(f"{entry.title}\n{entry.about}", *_fares(solved, entry)) for entry in entries]
    text.say_all(text.table(columns, rows, css="ec-cards"))


def chart(solved: Solved, entries: list[Entry]) -> None:
    players = solved.game.players
    base.show(splits.bars(players[:_MOST_BARS], splits_of(entries)), "bars", 330)
    if len(players) > _MOST_BARS:
        say(f"The chart shows the first {_MOST_BARS} of {len(players):,} players.", "small")


def table(board: Board, solved: Solved, entries: list[Entry]) -> None:
    label, players = solved.drawing.notation.label, solved.game.players
    columns = {"Player": [*map(str, players)]}
    for title, _, shares, errors in entries:
        if shares:
            columns[title] = [
                _estimated(share, errors[name]) if errors else label(share)
                for name, share in shares.items()
            ]
    try:
        call = partial(share_ranges, solver_of(solved.game))
        ranges = solved.once("ranges", call, heavy=solved.is_heavy("happy-nucleolus"))
    except LimitError as error:
        note = str(error)
    else:
        columns[_RANGE] = [
            label(low) if low == high else f"{label(low)} to {label(high)}" for low, high in ranges
        ]
        note = f"{_RANGE}: a player's shares over all stable splits with the largest total."
    rows = list(zip(*columns.values(), strict=True))
    panel("by-player", grid(board, "shares", list(columns), rows))
    say(note, "small")


def _estimated(share: Fraction, error: Fraction) -> str:
    return rounded_text(share) + f" ± {base.number(error):.1g}" * bool(error)


def _fares(solved: Solved, entry: Entry) -> tuple[str, str, str]:
    if entry.shares is None:
        return ("–",) * 3
    label, cost = solved.drawing.notation.label, solved.analysis.cover.cost
    total, check = sum(entry.shares.values(), Fraction(0)), solved.check(entry.shares)
    recovered = "all" if total == cost else f"{label(total)} of {label(cost)}"
    if cost and total != cost:
        recovered += f"\nthat is {label(total / cost)}"
    worst = "nobody objects" if check.stable else "none, but a share is negative"
    if check.worst_coalition:
        members = group(name for name in entry.shares if name in check.worst_coalition)
        worst = (
            f"{members}\npays {(rounded_text if entry.errors else label)(check.excess)} too much"
        )
    return recovered, "✓ yes" if check.stable else "✗ no", worst
