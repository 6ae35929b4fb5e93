"""The coalition table: what each group is asked to pay, against what it would pay alone."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from itertools import chain

from edgecover.display.markup import Content, tag
from edgecover.drawing.analysis import Shares, all_coalitions
from edgecover.drawing.edits import distinct_coalitions
from edgecover.drawing.members import members_text
from edgecover.drawing.verdicts import coalition_verdict
from edgecover.exact import Notation
from edgecover.formats.writers.tables import Table
from edgecover.ui.actions.places import remember
from edgecover.ui.actions.shares import (
    COALITION_TABLE,
    show_coalition,
    type_coalitions,
    with_a_coalition,
)
from edgecover.ui.exports import screen
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.state.keys import Key
from edgecover.ui.widgets.controls import button, switch
from edgecover.ui.widgets.grid import Row, Typing, grid
from edgecover.ui.widgets.text import words
from edgecover.ui.work.solving import Solved
from edgecover.wording import Names, listing, quote

_MOST_LISTED_PLAYERS = 10
_FIELD_CHARACTERS = 22  # about what a field shows; the members of a longer row are named under it
_MOST_UNDER_A_FIELD = 4
_COLUMNS = ("Coalition", "Pays\na(S)", "Alone\nc(S)", "Verdict")
_LIST_ALL = Key("list all", bool, False)


def table(board: Board, solved: Solved, shares: Shares) -> Iterator[Content]:
    drawing = distinct_coalitions(with_a_coalition(board, solved))
    names = Names(dict.fromkeys(chain(shares, *drawing.coalitions)))

    def judged(index: int, cells: Row) -> Row:
        members = drawing.coalitions[index]
        mark = "●" if index == drawing.shown_coalition else "○"
        label = f"Show {names.listing(members) or 'the new coalition'} on the graph"
        show = button(mark, do(show_coalition, members), "quiet", aria_label=label)
        is_cut = len(cells[1]) > _FIELD_CHARACTERS
        in_short = listing(map(names.short, members), _MOST_UNDER_A_FIELD) if is_cut else ""
        return (show, f"{cells[1]}\n{in_short}", *_judge(solved, shares, members))

    def in_file() -> Table:
        whole = (members for members in drawing.coalitions if _are_players(members, shares))
        sums = [(members, *_sums(solved, shares, members)) for members in whole]
        return exported(drawing.notation, sums, _COLUMNS)

    screen.table("Coalitions", in_file)
    rows = [("", members_text(members)) for members in drawing.coalitions]
    typing = Typing(do(type_coalitions), range(1, 2), range(1, 2), blank=("Add a coalition",))
    columns, shown = ("", *_COLUMNS), drawing.shown_coalition
    yield grid(board, COALITION_TABLE, columns, rows, typing, dress=judged, chosen=shown)
    if members := drawing.coalitions[shown]:
        paid, cost, verdict = _judge(solved, shares, members)
        sums = f" pays {paid}, and would pay {cost} alone" if paid else ""
        told = f"The coalition {names.group(members)}{sums}. ", verdict
        yield tag("p", told, css="ec-unseen", data_announce=True)
    strangers = dict.fromkeys(n for row in drawing.coalitions for n in row if n not in shares)
    if strangers:
        yield words(f"No player is called {listing(map(quote, strangers), joiner='or')}.", "warn")


def new_button() -> Content:
    return button("New coalition", do(show_coalition, []))


def every_coalition(board: Board, solved: Solved, shares: Shares) -> Iterator[Content]:
    if len(shares) > _MOST_LISTED_PLAYERS:
        return
    label = f"List all {2 ** len(shares) - 1:,} coalitions, least happy first"
    yield switch(label, is_on := board.recall(_LIST_ALL), do(remember, _LIST_ALL.name))
    if is_on:
        names, sums = Names(shares), all_coalitions(solved.game, shares)
        screen.table("All coalitions", partial(exported, solved.drawing.notation, sums, _COLUMNS))
        rows = [
            (
                ", ".join(names[name] for name in members),
                *results(solved.drawing.notation, paid, cost),
            )
            for members, paid, cost in sums
        ]
        yield grid(board, "all coalitions", _COLUMNS, rows)


def _judge(solved: Solved, shares: Shares, members: tuple[str, ...]) -> Row:
    if not _are_players(members, shares):
        return "", "", "Not all are players" if members else "Click its vertices"
    return results(solved.drawing.notation, *_sums(solved, shares, members))


def _are_players(members: tuple[str, ...], shares: Shares) -> bool:
    return bool(members) and all(name in shares for name in members)


def _sums(solved: Solved, shares: Shares, members: tuple[str, ...]) -> tuple[Fraction, Fraction]:
    return sum((shares[name] for name in members), Fraction(0)), solved.purchase(members).cost


def exported(
    notation: Notation,
    sums: Iterable[tuple[Sequence[str], Fraction, Fraction]],
    columns: Sequence[str],
    kind: str = "cost",
) -> Table:
    """From each coalition's members, share and value."""
    rows = []
    for members, share, alone in sums:
        verdict = " ".join(coalition_verdict(share, alone, notation, kind))
        rows.append((members_text(members), share, alone, verdict))
    return Table([title.replace("\n", " ") for title in columns], rows, notation)


def results(notation: Notation, share: Fraction, alone: Fraction, kind: str = "cost") -> Row:
    """A coalition's share, its value, and what it does."""
    fate, reason = coalition_verdict(share, alone, notation, kind)
    walks = share > alone if kind == "cost" else share < alone
    verdict = tag("span", fate, " ", tag("small", reason), css="ec-walks" if walks else "")
    return notation.label(share), notation.label(alone), verdict
