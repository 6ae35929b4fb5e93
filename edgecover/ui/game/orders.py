"""The Shapley value as a mean: over the orders of arrival, or by the place in them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import chain, permutations
from math import factorial

from edgecover.display.charts import markers
from edgecover.display.charts.chart import chart
from edgecover.display.charts.dots import sample
from edgecover.display.charts.strips import Share, Strip, strips
from edgecover.display.markup import Content, row, tag
from edgecover.drawing.members import members_text, parse_members
from edgecover.formats.links import ORDERS
from edgecover.formats.writers.tables import Cell, Table
from edgecover.table_games.marginals import in_order
from edgecover.ui.actions.places import go_to, remember
from edgecover.ui.exports import screen
from edgecover.ui.page import columns
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, field, labelled
from edgecover.ui.widgets.grid import Row, grid
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.ui.work.solving_games import SolvedGame
from edgecover.wording import all_of, count, listing, quote

_MOST_IN_TURN = 4  # players whose orders a class can go through one by one
_MOST_IN_SIGHT, _LONGEST_IN_ORDER = 6, 4
_ORDER = Key("typed order", str, "")


def show(board: Board, solved: SolvedGame) -> None:
    left, right = columns()
    if in_turn(solved):
        picture, beside = _one_by_one(board, solved)
    else:
        picture, beside = _by_place(board, solved)
    with left:
        panel("game-picture", picture)
    with right:
        panel("game-orders", beside)


def in_turn(solved: SolvedGame) -> int:
    """How many orders there are to go through one by one: all, or none."""
    return factorial(solved.table.size) if solved.table.size <= _MOST_IN_TURN else 0


def orders_shown(board: Board, total: int) -> int:
    text = board.place.get(ORDERS, "1")
    return max(1, min(int(text), total)) if text.isdecimal() and len(text) < 9 else 1


def _one_by_one(board: Board, solved: SolvedGame) -> tuple[Content, Content]:
    orders = list(permutations(range(solved.table.size)))
    shown = orders_shown(board, len(orders))
    added = [in_order(solved.table, order) for order in orders]
    means = [sum(column, Fraction(0)) / shown for column in zip(*added[:shown], strict=True)]
    is_complete = shown == len(orders)
    if is_complete:
        lead = f"The mean of {all_of(shown, 'orders')} is the Shapley value."
        told = words(f"{lead} {solved.sentences.shares(means)}", "good")
    else:
        told = words(f"Order {shown} of {len(orders)}. {solved.sentences.order(orders[shown - 1])}")
    buttons = row(
        button("Previous", do(go_to, ORDERS, str(shown - 1)), idle=shown == 1),
        button("Next order", do(go_to, ORDERS, str(shown + 1)), "primary", idle=is_complete),
        button("All orders", do(go_to, ORDERS, str(len(orders))), idle=is_complete),
    )
    titles = letters = list(map(solved.names.short, solved.players))
    if max(map(len, titles)) > _LONGEST_IN_ORDER:
        letters = [str(number) for number, _ in enumerate(titles, 1)]
        titles = [f"{number}\n{name}" for number, name in zip(letters, titles, strict=True)]
    rows: list[Sequence[Cell]] = [
        (", ".join(letters[i] for i in order), *amounts)
        for order, amounts in zip(orders[:shown], added, strict=False)
    ]
    last = ("Mean" if is_complete else "Mean so far", *means)
    latest = rows if is_complete else rows[-_MOST_IN_SIGHT:]
    table = _with_mean(board, solved, "Orders", ["Order", *titles], latest, last)
    return _dots(solved, added, shown, means), (
        buttons,
        tag("div", told, data_announce=True),
        table,
    )


def _dots(
    solved: SolvedGame, added: Sequence[Sequence[Fraction]], shown: int, means: Sequence[Fraction]
) -> Content:
    """The axis is that of all orders, so that it stays still while they come in."""
    is_complete, label = shown == len(added), solved.notation.label
    rows, sentences = [], []
    low, *_, high = sorted([Fraction(0), *chain(*added)])
    for i, name in enumerate(solved.players):
        amounts = [amounts[i] for amounts in added[:shown]]
        dots = [Share(amount, times=times) for amount, times in Counter(amounts).items()]
        rows.append(Strip(name, {"shapley": means[i]} if is_complete else {}, dots))
        sentences.append(f"{solved.names[name]} adds {listing(map(label, amounts), len(added))}.")
    drawn = strips(
        rows,
        "adds on arrival",
        including=(low - (high - low) / 12, high + (high - low) / 24),  # room for large dots
        thread=() if is_complete else [Share(amount) for amount in added[shown - 1]],
        notation=solved.notation,
    )
    key = [(sample("sound"), "one order, or as many as it says")]
    key += markers.entries(["shapley"], hollow=True) if is_complete else []
    screen.view(f"orders {shown}")
    return screen.chart(
        chart("What each adds", " ".join(sentences), drawn, key=key), "ec-core-plot"
    )


def _by_place(board: Board, solved: SolvedGame) -> tuple[Content, Content]:
    """Players who add the same in every place share a column."""
    alike: dict[tuple[Fraction, ...], list[str]] = {}
    for name, means in zip(solved.players, solved.means_by_place(), strict=True):
        alike.setdefault(tuple(means), []).append(name)
    titles = [
        solved.names.short(first) + (f"\nand {count(len(others), 'other')} alike" if others else "")
        for first, *others in alike.values()
    ]
    size = solved.table.size
    rows: list[Sequence[Cell]] = [
        (str(place), *amounts) for place, amounts in enumerate(zip(*alike, strict=True), 1)
    ]
    last: Sequence[Cell] = ("Mean", *(sum(means, Fraction(0)) / size for means in alike))
    table = _with_mean(board, solved, "Places", ["Place", *titles], rows, last)
    lead = (
        f"There are {factorial(size):,} orders, and each player is in each place equally often. "
        "The table has what a player adds on average in each place. Its mean is the Shapley value."
    )
    return table, (words(lead), _typed_order(board, solved))


def _typed_order(board: Board, solved: SolvedGame) -> Iterator[Content]:
    """Whoever is not named comes afterwards, in the usual order."""
    label, text = "Try an order", board.recall(_ORDER)
    example = members_text(solved.players)
    yield labelled(label, field(label, text, do(remember, _ORDER.name), placeholder=example))
    first = parse_members(text, solved.players)
    if strangers := [name for name in first if name not in solved.players]:
        yield words(f"No player is called {listing(map(quote, strangers), joiner='or')}.", "warn")
        return
    order = [solved.players.index(name) for name in dict.fromkeys([*first, *solved.players])]
    yield tag("div", words(solved.sentences.order(order)), data_announce=True)


def _with_mean(
    board: Board,
    solved: SolvedGame,
    title: str,
    columns: Sequence[str],
    rows: Sequence[Sequence[Cell]],
    mean: Sequence[Cell],
) -> Content:
    def texts(cells: Sequence[Cell]) -> Row:
        return [cell if isinstance(cell, str) else solved.notation.label(cell) for cell in cells]

    plain = [column.replace("\n", " ") for column in columns]
    screen.table(title, lambda: Table(plain, [*rows, mean], solved.notation))
    shown = grid(board, title.lower(), columns, [*map(texts, [*rows, mean])], chosen=len(rows))
    return tag("div", shown, css="ec-summed")
