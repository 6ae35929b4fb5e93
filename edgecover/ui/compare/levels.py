"""The nucleolus or the nucleon, level by level: who is worst off, in words and on the graph."""

from fractions import Fraction

from edgecover.allocations.lexicographic.engine import Settlement
from edgecover.allocations.rules import RULES
from edgecover.display.markup import Content
from edgecover.drawing.views import coalition_scene
from edgecover.exact import rounded_text
from edgecover.formats.exporting import TOO_LARGE_TO_DRAW
from edgecover.ui.actions.places import remember
from edgecover.ui.canvas import canvas
from edgecover.ui.compare.groups import in_words
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, choice
from edgecover.ui.widgets.grid import Row, grid
from edgecover.ui.widgets.text import words
from edgecover.ui.work.solving import Solved
from edgecover.wording import listing

_RULE = "levels of"
_MEASURES = {"nucleolus": "amount", "nucleon": "percentage"}
_MOST_WITH_SHARES = 12
_MOST_ALIKE = 3  # other coalitions that a sentence names, and members of each


def rule_on(board: Board) -> str:
    return "nucleon" if board.aside.get(_RULE) == "nucleon" else "nucleolus"


def rule_picker(rule: str) -> Content:
    titles = {name: RULES[name].title for name in _MEASURES}
    return choice("Rule", titles, rule, do(remember, _RULE))


class Levels:
    """One rule's levels, of which one is on show. Each is told by its first coalition."""

    def __init__(self, board: Board, solved: Solved, rule: str, settlement: Settlement) -> None:
        self._board, self._solved, self._rule = board, solved, rule
        self._levels, self._players = settlement.levels, solved.game.players
        self._shares = dict(zip(self._players, settlement.shares, strict=True))
        self._key = f"{rule} level"
        self._at = min(board.aside.get(self._key, 0), len(self._levels) - 1)

    def picture(self) -> None:
        """Of a graph too large to draw, the coalition's first edges and their neighbours."""
        drawing, members, hint = self._solved.drawing, self._names(self._at), ""
        edges = self._solved.purchase(members).edges
        if not drawing.drawable:
            drawing = self._solved.neighbourhood(edges)
            hint = f"{TOO_LARGE_TO_DRAW} This is a close-up of the coalition."
        shares = self._shares if len(members) <= _MOST_WITH_SHARES else None
        scene = coalition_scene(drawing, members, edges, shares)
        canvas.show(self._board, scene, hint=hint, frame=drawing.fingerprint)

    def headline(self) -> Content:
        at, show = self._at, self._solved.drawing.notation.label
        members = self._names(at)
        paid = sum((self._shares[name] for name in members), Fraction(0))
        cost = self._solved.purchase(members).cost
        return words(
            f"Level {at + 1:,} of {len(self._levels):,}. Worst off{' of the rest' * bool(at)}: "
            f"{self._who(at)}. They pay {show(paid)} and could do it alone for {show(cost)}, "
            f"so they pay {self._fate(at)}.{self._alike(at)}",
            "bad" if paid > cost else "good",
        )

    def table(self) -> Content:
        def dress(at: int, cells: Row) -> Row:
            show = do(remember, self._key, at)
            return button(cells[0], show, aria_label=f"Show level {at + 1}"), *cells[1:]

        rows = [(str(at + 1), self._who(at), self._fate(at)) for at in range(len(self._levels))]
        columns = ("Level", "Coalitions settled", "They pay")
        return (
            grid(self._board, "levels", columns, rows, dress=dress, chosen=self._at),
            words(
                f"Each level finds who is overcharged by the largest {_MEASURES[self._rule]}, or "
                "gains least, does the best it can for them, and settles what they pay. It passes "
                "over coalitions whose payment follows from earlier levels.",
                "small",
            ),
        )

    def _names(self, at: int, which: int = 0) -> list[str]:
        return [str(self._players[i]) for i in self._levels[at].coalitions[which]]

    def _who(self, at: int) -> str:
        earlier = {
            f"those of level {k + 1}": set(self._names(k)) for k in (0, at - 1)[: min(at, 2)]
        }
        return in_words(set(self._names(at)), self._players, earlier)

    def _fate(self, at: int) -> str:
        value = self._levels[at].value
        excess = value - 1 if self._rule == "nucleon" else -value
        if not excess:
            return "just their cost"
        if self._rule == "nucleon":
            size = f"{rounded_text(100 * abs(excess))}\xa0%"
        else:
            size = self._solved.drawing.notation.label(abs(excess))
        return f"{size} too much" if excess > 0 else f"{size} less"

    def _alike(self, at: int) -> str:
        others = [self._names(at, k) for k in range(1, len(self._levels[at].coalitions))]
        if not others:
            return ""
        if max(map(len, others)) > _MOST_ALIKE:
            return " Other coalitions fare the same."
        names = listing(in_words(set(members), self._players) for members in others[:_MOST_ALIKE])
        return f" The same goes for {names}."
