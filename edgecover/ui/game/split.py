"""A split under test: whether it is in the core, and how any coalition fares."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np

from edgecover.display.charts.markers import LOOKS, OWN
from edgecover.display.markup import Content, row, tag
from edgecover.drawing.members import members_text
from edgecover.formats.writers.tables import Table
from edgecover.table_games import core
from edgecover.table_games.rules import RULES
from edgecover.ui.actions import games
from edgecover.ui.actions.games import Split, split_on
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.compare.comparison import Entry
from edgecover.ui.explore.coalitions import exported, results
from edgecover.ui.explore.shares import typed_shares
from edgecover.ui.exports import screen
from edgecover.ui.game import pictures
from edgecover.ui.page import columns
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import field, labelled, select
from edgecover.ui.widgets.grid import Row, grid
from edgecover.ui.widgets.hidden import reveal_button
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import Tone, words
from edgecover.ui.work.solving_games import SolvedGame
from edgecover.wording import listing, quote

_COLUMNS = {
    "cost": ("Coalition", "Pays\nx(S)", "Alone\nc(S)", "Verdict"),
    "profit": ("Coalition", "Gets\nx(S)", "Alone\nv(S)", "Verdict"),
}


def show(board: Board, solved: SolvedGame) -> None:
    split = split_on(board, solved)
    is_blank = not split.is_typed and bool(Secret.SHARES in hidden(board) or split.refusal)
    has_picture = pictures.is_drawn(solved) and Secret.ALPHA not in hidden(board)
    shares = dict(zip(solved.players, split.shares, strict=True))
    left, right = columns()
    with right:
        panel("game-summary", words(split.refusal, "warn"), _verdict(solved, split, is_blank))
    listed = None if is_blank else _every_coalition(board, solved, split.shares)
    with left:
        if has_picture:
            rule = OWN if split.is_typed else solved.scenario.rule
            entries = [] if is_blank else [Entry(rule, LOOKS[rule].title, "", shares)]
            panel("game-picture", pictures.picture(board, solved, entries))
        else:
            panel("game-picture", listed or pictures.values_table(board, solved))
    screen.table(
        "The split", lambda: Table(("Player", "Share"), [*shares.items()], solved.notation)
    )
    with right:
        panel(
            "game-split",
            row(_rule_picker(board, split), _coalition_field(solved), css="ec-game-fields"),
            _coalition_verdict(solved, split.shares),
            typed_shares(board, split.texts, do(games.type_game_shares)),
            listed if has_picture else None,
        )


def _verdict(solved: SolvedGame, split: Split, is_blank: bool) -> Content:
    if is_blank:
        return words("Type a split, and see if anyone walks away.", "lead")
    found = core.check(solved.table, split.shares)
    tone: Tone = "good" if found.in_core else "warn" if found.stable else "bad"
    return words(solved.sentences.split(split.shares), tone)


def _rule_picker(board: Board, split: Split) -> Content:
    if Secret.SHARES in hidden(board):
        return reveal_button(Secret.SHARES)
    titles = {OWN: LOOKS[OWN].title, **RULES} if split.is_typed else RULES
    chosen = OWN if split.is_typed else board.game.rule
    return labelled("Split", select("Split", titles, chosen, do(games.follow_game_rule)))


def _coalition_field(solved: SolvedGame) -> Content:
    label, text = "Try a coalition", members_text(solved.scenario.coalition)
    example = members_text(solved.players[:2])
    return labelled(label, field(label, text, do(games.type_game_coalition), placeholder=example))


def _coalition_verdict(solved: SolvedGame, shares: Sequence[Fraction]) -> Iterator[Content]:
    members = solved.scenario.coalition
    if strangers := [name for name in members if name not in solved.players]:
        yield words(f"No player is called {listing(map(quote, strangers), joiner='or')}.", "warn")
    elif members:
        mask = sum({1 << solved.players.index(name) for name in members})
        walks = solved.table.slack(mask, shares) < 0
        yield words(solved.sentences.coalition(mask, shares), "bad" if walks else "good")


def _every_coalition(board: Board, solved: SolvedGame, shares: Sequence[Fraction]) -> Content:
    table, names = solved.table, pictures.coalition_names(solved)
    by_size = np.argsort(np.bitwise_count(np.arange(len(names))), kind="stable")[1:]
    masks = by_size[np.argsort(table.slacks(shares)[0][by_size], kind="stable")].tolist()

    def sums(mask: int) -> tuple[Fraction, Fraction]:
        return table.value(mask) - table.kind.sign * table.slack(mask, shares), table.value(mask)

    def judged(index: int, cells: Row) -> Row:
        return cells[0], *results(solved.notation, *sums(masks[index]), solved.kind)

    def in_file() -> Table:
        every = (([*map(str, table.members(mask))], *sums(mask)) for mask in masks)
        return exported(solved.notation, every, _COLUMNS[solved.kind], solved.kind)

    screen.table("Every coalition", in_file)
    rows = [(names[mask],) for mask in masks]
    listed = grid(board, "all coalitions", _COLUMNS[solved.kind], rows, dress=judged)
    return tag("div", words("Every coalition, least happy first", "small"), listed)
