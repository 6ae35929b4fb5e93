"""What a student can check by hand: why the core is empty, and why the game is not convex."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from edgecover.display.markup import Content, tag
from edgecover.formats.writers.tables import Cell, Table
from edgecover.table_games import core
from edgecover.table_games.marginals import NotConvex
from edgecover.ui.exports import screen
from edgecover.ui.page import columns
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import table, words
from edgecover.ui.work.solving_games import SolvedGame

_MOST_IN_COLUMNS = 6  # players


def show(_board: Board, solved: SolvedGame) -> None:
    left, right = columns()
    with left:
        panel("game-witness", _about_the_core(solved))
    with right:
        panel("game-convexity", _about_convexity(solved))


def worked_table(
    solved: SolvedGame, title: str, titles: Sequence[str], rows: Sequence[Sequence[Cell]], css: str
) -> Content:
    """A short table of exact numbers, which Export offers too."""
    plain = [column.replace("\n", " ") for column in titles]
    screen.table(title, lambda: Table(plain, rows, solved.notation))
    label = solved.notation.label
    texts = ([cell if isinstance(cell, str) else label(cell) for cell in cells] for cells in rows)
    return tag(
        "div", table(titles, texts, css), css="ec-rows", tabindex=0, role="group", aria_label=title
    )


def _about_the_core(solved: SolvedGame) -> Iterator[Content]:
    least, show = solved.least_core(), solved.notation.show
    if least.value >= 0:
        yield words("The core is not empty", "title")
        yield words(f"This split is in it. {solved.sentences.shares(least.shares)}", "good")
        yield words(
            f"Every group but the whole is at least {show(least.value)} better off than alone. "
            "No split does better, so that is the least core value."
        )
        return
    yield words("Why the core is empty", "title")
    yield words(solved.sentences.beats_the_whole(least.collection), "warn")
    yield _collection(solved, least.collection)
    yield words(
        "Such weights are a balanced collection, and every empty core has one (Bondareva and "
        f"Shapley). The least core value is {show(least.value)}.",
        "small",
    )


def _collection(solved: SolvedGame, collection: dict[int, Fraction]) -> Content:
    game, value = solved.table, solved.kind.title()
    players = range(game.size if game.size <= _MOST_IN_COLUMNS else 0)
    names = [solved.names.short(solved.players[i]) for i in players]
    rows: list[Sequence[Cell]] = [
        (
            solved.sentences.group(mask),
            str(weight),
            *(str(weight) if mask >> i & 1 else "" for i in players),
            game.value(mask),
            weight * game.value(mask),
        )
        for mask, weight in collection.items()
    ]
    loads = (core.load_of(i, collection) for i in players)
    rows.append(("Sum", "", *loads, "", core.worth_of(game, collection)))
    titles = ("Coalition", "Weight", *names, value, "Product")
    return worked_table(solved, "The balanced collection", titles, rows, "ec-summed")


def _about_convexity(solved: SolvedGame) -> Iterator[Content]:
    witness = solved.not_convex()
    yield words("Why it is not convex" if witness else "It is convex", "title")
    yield words(solved.sentences.convexity(witness), "warn" if witness else "good")
    if witness:
        yield _nested(solved, witness)
    yield words("The core of a convex game is never empty, and holds the Shapley value.", "small")


def _nested(solved: SolvedGame, witness: NotConvex) -> Content:
    game, name = solved.table, solved.names.short(solved.players[witness.player])
    rows: list[Sequence[Cell]] = []
    for mask in (witness.smaller, witness.larger):
        before, after = game.value(mask), game.value(mask | 1 << witness.player)
        rows.append(
            (solved.sentences.group(mask) if mask else "nobody", before, after, after - before)
        )
    titles = ("Coalition", f"Without {name}", f"With {name}", f"{name} adds")
    return worked_table(solved, "Two nested coalitions", titles, rows, "")
