"""The nucleolus or the prenucleolus, level by level."""

from edgecover.allocations.lexicographic.engine import MOST_LISTED, Level, Settlement
from edgecover.errors import UndefinedError
from edgecover.table_games.nucleolus import Nucleolus
from edgecover.ui.compare import levels
from edgecover.ui.game import pictures, rules
from edgecover.ui.page import columns
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.ui.work.solving_games import SolvedGame

RULES = ("nucleolus", "prenucleolus")


def show(board: Board, solved: SolvedGame) -> None:
    rule = levels.rule_on(board, RULES)
    left, right = columns()
    try:
        settlement = _settlement(solved.levels(rule))
    except UndefinedError as error:
        with left:
            panel("game-picture", pictures.values_table(board, solved))
        with right:
            panel("levels", levels.rule_picker(rule, RULES), words(str(error), "warn"))
        return
    shown = levels.Levels(board, rule, settlement, solved.players, solved.notation, solved.kind)
    value = solved.table.value(sum(1 << solved.players.index(name) for name in shown.members))
    with left:
        panel("game-picture", pictures.picture(board, solved, [rules.entry_of(solved, rule)]))
    with right:
        panel(
            "levels",
            levels.rule_picker(rule, RULES),
            shown.headline(value),
            words(solved.sentences.shares(settlement.shares)),
            shown.table(),
        )


def _settlement(found: Nucleolus) -> Settlement:
    def indexes(mask: int) -> tuple[int, ...]:
        return tuple(i for i in range(len(found.shares)) if mask >> i & 1)

    steps = [
        Level(level.slack, tuple(map(indexes, level.coalitions[:MOST_LISTED])))
        for level in found.levels
    ]
    return Settlement(found.shares, steps)
