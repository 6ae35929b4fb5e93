"""Every rule's shares for a table game, side by side."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial

from edgecover.display.charts.markers import LOOKS, SCALED_BANZHAF
from edgecover.errors import EdgeCoverError, UndefinedError
from edgecover.table_games.core import worst_coalition
from edgecover.table_games.marginals import scaled_to_whole
from edgecover.ui.compare import side_by_side
from edgecover.ui.compare.comparison import Entry, rule_switches, switched_on
from edgecover.ui.compare.groups import in_words
from edgecover.ui.game.pictures import comparison_of
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.panel import panel
from edgecover.ui.work.solving_games import SolvedGame

_AIMS = {
    "shapley": "What a player adds on arrival, on average over all orders.",
    "nucleolus": "Does its best for the worst-off group, if no player then does worse than alone.",
    "prenucleolus": "Does its best for the worst-off group, among all splits.",
    "tau": "Everyone goes the same part of the way from their best to their worst.",
    "banzhaf": "What a player adds, on average over all groups of the others.",
    SCALED_BANZHAF: "The same, in proportion, so that the shares add up.",
}
_RANGE = "Stable range: a player's shares over all splits in the core."


def show(board: Board, solved: SolvedGame) -> None:
    left, right = side_by_side.columns()
    with right:
        panel("rules", rule_switches(board, list(_AIMS)))
    entries = [entry_of(solved, rule) for rule in switched_on(board, _AIMS)]
    comparison = comparison_of(solved, entries)
    note = _RANGE if comparison.ranges else ""
    objection = partial(_objection, solved)
    side_by_side.show(board, (left, right), comparison, solved.table.whole, objection, note)


def to_mark(solved: SolvedGame) -> list[Entry]:
    """Those that split the whole. The prenucleolus is mostly the nucleolus, and then left out."""
    entries = {rule: entry_of(solved, rule) for rule in _AIMS if rule != "banzhaf"}
    if entries["prenucleolus"].shares == entries["nucleolus"].shares:
        del entries["prenucleolus"]
    return [entry for entry in entries.values() if entry.shares]


def entry_of(solved: SolvedGame, rule: str) -> Entry:
    try:
        shares = dict(zip(solved.players, _shares(solved, rule), strict=True))
    except EdgeCoverError as error:
        return Entry(rule, LOOKS[rule].title, str(error), {})
    return Entry(rule, LOOKS[rule].title, _AIMS[rule], shares)


def _shares(solved: SolvedGame, rule: str) -> Sequence[Fraction]:
    if rule != SCALED_BANZHAF:
        return solved.shares(rule)
    if (scaled := scaled_to_whole(solved.table, solved.shares("banzhaf"))) is None:
        raise UndefinedError("The Banzhaf values add up to 0, so they cannot be scaled.")
    return scaled


def _objection(solved: SolvedGame, entry: Entry) -> str:
    mask, excess = worst_coalition(solved.table, list(entry.shares.values()))
    if not excess:
        return ""
    who = in_words(set(map(str, solved.table.members(mask))), solved.players)
    amount = solved.notation.label(excess)
    fate = f"pay {amount} too much" if solved.kind == "cost" else f"get {amount} too little"
    return f"{'everyone' if mask == solved.table.everyone else who} would {fate}"
