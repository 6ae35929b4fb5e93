"""What the parts put on the left: the core if it can be drawn, the shares, or the values."""

from collections.abc import Hashable, Sequence
from fractions import Fraction
from itertools import zip_longest

from edgecover.display.alpha_core import DRAWN_WHOLE
from edgecover.display.charts.splits import Splits
from edgecover.display.markup import Content
from edgecover.formats.writers.tables import Table
from edgecover.table_games.table import masks_by_size
from edgecover.table_games.typed_tables import joined_names
from edgecover.ui.actions.reveals import Secret
from edgecover.ui.compare import core
from edgecover.ui.compare.comparison import Comparison, Entry, by_rule
from edgecover.ui.compare.differences import differences
from edgecover.ui.exports import screen
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.grid import Row, grid
from edgecover.ui.widgets.hidden import NAMES
from edgecover.ui.work.solving_games import SolvedGame

SECRET_NAMES = {**NAMES, Secret.ALPHA: "the core"}

_MOST_APART = 6


def is_drawn(solved: SolvedGame) -> bool:
    return solved.table.size in DRAWN_WHOLE


def comparison_of(solved: SolvedGame, entries: Sequence[Entry]) -> Comparison:
    return Comparison(solved.players, entries, solved.notation, solved.kind, solved.ranges())


def picture(board: Board, solved: SolvedGame, entries: Sequence[Entry]) -> Content:
    """The core with these splits marked; or each player's share beside their stable range."""
    if not is_drawn(solved):
        return differences(_alike_as_one(solved, entries), most_rows=solved.table.size)
    splits = _splits(solved, entries)
    return core.picture(board, "The core", splits, by_rule(entries), solved.notation)


def _alike_as_one(solved: SolvedGame, entries: Sequence[Entry]) -> Comparison:
    """Where there are many, players with the same shares and the same range have one strip."""
    whole = comparison_of(solved, entries)
    if solved.table.size <= _MOST_APART:
        return whole
    alike: dict[Hashable, list[str]] = {}
    for name, span in zip_longest(solved.players, whole.ranges):
        alike.setdefault((span, *(entry.shares[name] for entry in entries)), []).append(name)
    titles = {
        f"{first} + {len(others)} alike" if others else first: first
        for first, *others in alike.values()
    }
    return whole._replace(
        players=list(titles),
        entries=[
            entry._replace(shares={title: entry.shares[name] for title, name in titles.items()})
            for entry in entries
        ],
        ranges=[
            whole.ranges[solved.players.index(name)] for name in titles.values() if whole.ranges
        ],
    )


def reading(solved: SolvedGame, entries: Sequence[Entry]) -> Content:
    if not is_drawn(solved):
        return None
    return core.reading(_splits(solved, entries), by_rule(entries), "the whole")


def _splits(solved: SolvedGame, entries: Sequence[Entry]) -> Splits:
    table = solved.table
    values = [table.value(mask) for mask in range(table.everyone + 1)]
    marked = [shares for shares in by_rule(entries).values() if sum(shares) == table.whole]
    return Splits.of_imputations(solved.players, values, solved.kind, marked)


def coalition_names(solved: SolvedGame) -> list[str]:
    """By mask."""
    return joined_names(map(solved.names.__getitem__, solved.players), ", ")


def values_table(board: Board, solved: SolvedGame) -> Content:
    """It gives nothing away, so it stands where a hidden picture would."""
    table, names = solved.table, coalition_names(solved)
    masks = list(masks_by_size(table.size))
    columns = "Coalition", f"{solved.kind.title()} {table.kind.letter}(S)"

    def with_value(index: int, cells: Row) -> Row:
        return cells[0], solved.notation.label(table.value(masks[index]))

    def exact() -> Table:
        rows: list[tuple[str, Fraction]] = [(names[mask], table.value(mask)) for mask in masks]
        return Table(columns, rows, solved.notation)

    screen.table("The values", exact)
    return grid(board, "values", columns, [(names[mask],) for mask in masks], dress=with_value)
