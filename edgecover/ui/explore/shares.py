"""The allocation: its table, the rule behind it, and whether it is stable."""

from collections.abc import Iterator, Mapping

from edgecover.allocations.rules import RULES
from edgecover.display.markup import Content
from edgecover.drawing.verdicts import split_verdict
from edgecover.ui.actions import shares as changes
from edgecover.ui.actions.reveals import Secret, hidden
from edgecover.ui.actions.shares import Split, share_texts, split_on
from edgecover.ui.state.action import Do, do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, select
from edgecover.ui.widgets.grid import Row, Typing, grid
from edgecover.ui.widgets.hidden import reveal_button
from edgecover.ui.widgets.text import words
from edgecover.ui.work.solving import Solved
from edgecover.wording import Names

_OWN = "Your own split"
_MOST_IN_A_LINE = 12


def line(board: Board, solved: Solved) -> Content:
    if len(solved.game.players) > _MOST_IN_A_LINE:
        return None
    split = split_on(board, solved)
    if split.rule is None:
        return None
    title = _OWN if board.drawing.shares else RULES[split.rule].title
    names = Names(split.shares)
    parts = (
        f"{names[name]}\xa0pays\xa0{solved.show(share)}" for name, share in split.shares.items()
    )
    return words(f"{title}: {', '.join(parts)}.")


def verdict(board: Board, solved: Solved) -> Content:
    split = split_on(board, solved)
    if split.rule is None and not board.drawing.shares:
        return words("The shares are hidden. Type the class's offer, and see if anyone walks away.")
    check = solved.check(split.shares)
    cost = None if Secret.COVER in hidden(board) else solved.analysis.cover.cost
    sentence = split_verdict(check, split.shares, cost, solved.drawing.notation)
    return words(split.refusal, "warn"), words(sentence, "good" if check.stable else "bad")


def buttons(board: Board) -> Iterator[Content]:
    if Secret.COVER not in hidden(board):
        yield button("Scale to the full cost", do(changes.scale_shares), data_key="scale")
    yield button("Find the worst coalition", do(changes.find_worst_coalition), data_key="worst")


def rule_picker(board: Board, split: Split) -> Content:
    if split.rule is None:
        return reveal_button(Secret.SHARES)
    titles = {name: rule.title for name, rule in RULES.items()}
    if board.drawing.shares or changes.step_of_own_split(board):
        titles = {changes.TYPED: _OWN} | titles
    chosen = changes.TYPED if board.drawing.shares else split.rule
    return select("Split", titles, chosen, do(changes.follow_rule))


def table(board: Board, split: Split) -> Content:
    return typed_shares(board, share_texts(board.drawing, split.shares), do(changes.type_shares))


def typed_shares(board: Board, texts: Mapping[str, str], action: Do) -> Content:
    rows, typing = list(texts.items()), Typing(action, range(1, 2))
    names, columns = Names(texts), ("Player", "Share (type 1/3 or 0.5)")

    def with_short_name(index: int, cells: Row) -> Row:
        return names[cells[0]], cells[1]

    return grid(board, changes.SHARE_TABLE, columns, rows, typing, dress=with_short_name)
