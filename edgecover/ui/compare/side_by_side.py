"""The rules next to each other: how each fares, and what each player pays."""

from collections.abc import Sequence
from decimal import Context
from fractions import Fraction
from functools import partial

from edgecover.allocations.ranges import share_ranges
from edgecover.display.markup import Content, joined, tag
from edgecover.display.plots.markers import LOOKS, sample
from edgecover.errors import LimitError
from edgecover.exact import Notation, rounded_text
from edgecover.game import solver_of
from edgecover.ui.compare.entries import Entry
from edgecover.ui.compare.groups import in_words
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.grid import Row, grid
from edgecover.ui.widgets.text import table, words
from edgecover.ui.work.solving import Solved

_RANGE = "Stable range"


def summary(solved: Solved, entries: list[Entry]) -> Content:
    rows = [
        (joined([sample(one.rule), one.title, tag("small", one.about)]), *_fares(solved, one))
        for one in entries
    ]
    return table(("Rule", "Cost recovered", "Stable?"), rows, css="ec-cards")


def stable_ranges(solved: Solved) -> Sequence[tuple[Fraction, Fraction]]:
    call = partial(share_ranges, solver_of(solved.game))
    return solved.once("ranges", call, heavy=solved.is_heavy("happy-nucleolus"))


def by_player(board: Board, solved: Solved, entries: list[Entry]) -> Content:
    label, players = solved.drawing.notation.label, solved.game.players
    columns = {"Player": [*map(str, players)]}
    for entry in entries:
        if entry.shares:
            columns[LOOKS[entry.rule].short] = [
                _estimated(share, entry.errors[name]) if entry.errors else label(share)
                for name, share in entry.shares.items()
            ]
    try:
        ranges = stable_ranges(solved)
    except LimitError as error:
        note = str(error)
    else:
        columns[_RANGE] = [
            label(low) if low == high else f"{label(low)} to {label(high)}" for low, high in ranges
        ]
        note = f"{_RANGE}: a player's shares over all stable splits with the largest total."

    def as_card(index: int, cells: Row) -> Row:
        titles = (tag("small", title, css="ec-phone-only") for title in list(columns)[1:])
        return cells[0], *map(joined, zip(titles, cells[1:], strict=True))

    rows = list(zip(*columns.values(), strict=True))
    shares = grid(board, "shares", list(columns), rows, dress=as_card)
    return tag("div", shares, css="ec-cards"), words(note, "small")


def _estimated(share: Fraction, error: Fraction) -> str:
    one_digit = Context(prec=1).divide(error.numerator, error.denominator)
    return rounded_text(share) + f" ± {Notation.AS_TYPED.show(Fraction(one_digit))}" * bool(error)


def _fares(solved: Solved, entry: Entry) -> tuple[str, str]:
    if not entry.shares:
        return "–", "–"
    label, cost = solved.drawing.notation.label, solved.analysis.cover.cost
    total, check = sum(entry.shares.values(), Fraction(0)), solved.check(entry.shares)
    recovered = "all" if total == cost else f"{label(total)} of {label(cost)}"
    if cost and total != cost:
        recovered += f"\nthat is {label(total / cost)}"
    if not check.worst_coalition:
        return recovered, "✓ yes" if check.stable else "✗ no\na share is negative"
    members = in_words(check.worst_coalition, solved.game.players)
    excess = (rounded_text if entry.errors else label)(check.excess)
    return recovered, f"✗ no\n{members} would pay {excess} too much"
