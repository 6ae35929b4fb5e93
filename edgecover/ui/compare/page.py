"""The body of the Compare page."""

from functools import partial

from edgecover.drawing.views import coalition_scene
from edgecover.formats.exporting import TOO_LARGE_TO_DRAW
from edgecover.ui.actions.reveals import Secret
from edgecover.ui.canvas import canvas
from edgecover.ui.compare import alpha, entries, levels, side_by_side
from edgecover.ui.compare.comparison import rule_switches
from edgecover.ui.exports import screen
from edgecover.ui.hidden_page import shows_placeholder
from edgecover.ui.page import columns
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.hidden import NUMBERS
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.switches import part_switch
from edgecover.ui.widgets.text import say
from edgecover.ui.work.solving import Solved

PARTS = {"rules": "Side by side", "core": "Picture of the core", "levels": "Level by level"}

_BY_LEVELS = ("nucleolus", "nucleon")
_MOST_WITH_SHARES = 12


def show(board: Board) -> None:
    solved = Solved(board.drawing)
    part = part_switch(board, PARTS)
    if part != "core" and shows_placeholder(board, (*NUMBERS, Secret.SHARES)):
        return
    if part == "rules":
        _show_rules(board, solved)
    elif not solved.analysis.cover.cost:
        say("The cover costs nothing, so there is just one split: nobody pays.", "lead")
    elif part == "core":
        alpha.show(board, solved)
    else:
        _show_levels(board, solved)


def _show_rules(board: Board, solved: Solved) -> None:
    left, right = side_by_side.columns()
    with right:  # first, so that a slow rule can be switched off while it is being worked out
        panel("rules", rule_switches(board, entries.rules_on_offer(board)))
    comparison, note = entries.comparison_of(solved, entries.entries_of(board, solved))
    objection = partial(entries.objection, solved)
    side_by_side.show(board, (left, right), comparison, solved.analysis.cover.cost, objection, note)


def _show_levels(board: Board, solved: Solved) -> None:
    rule = levels.rule_on(board, _BY_LEVELS)
    left, right = columns()
    with right:
        panel("rule", levels.rule_picker(rule, _BY_LEVELS))
    settlement = solved.settlement(rule)
    if not settlement.levels:
        say("There is nothing to settle: only one player has no free edge.", "lead")
        return
    shown = levels.Levels(board, rule, settlement, solved.game.players, solved.drawing.notation)
    with left:
        _show_coalition(board, solved, shown)
    with right:
        panel("levels", shown.headline(solved.purchase(shown.members).cost), shown.table())


def _show_coalition(board: Board, solved: Solved, shown: levels.Levels) -> None:
    """Of a graph too large to draw, the coalition's first edges and their neighbours."""
    drawing, members, hint = solved.drawing, shown.members, ""
    edges = solved.purchase(members).edges
    if not drawing.drawable:
        drawing = solved.neighbourhood(edges)
        hint = f"{TOO_LARGE_TO_DRAW} This is a close-up of the coalition."
    shares = shown.shares if len(members) <= _MOST_WITH_SHARES else None
    screen.view(shown.name)
    scene = coalition_scene(drawing, members, edges, shares)
    canvas.show(board, scene, hint=hint, frame=drawing.fingerprint)
