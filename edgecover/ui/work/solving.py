"""The answers that pages need, each worked out once per graph."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import Any, TypeVar

from edgecover.allocations import nucleolus, nucleon
from edgecover.allocations.lexicographic.engine import Settlement
from edgecover.allocations.stability import Check
from edgecover.drawing.analysis import Analysis, Purchase, Shares, analyse, default_rule, purchase
from edgecover.drawing.layout import neighbourhood
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.game import Game, solver_of
from edgecover.gap.odd_cycles import odd_girth
from edgecover.ui.work.once import once

_T = TypeVar("_T")

# Work up to these sizes takes some tenths of a second at most.
_LIGHT_SIZE = 4_000
_LIGHT_LEVELS = 600
LIGHT_PLAYERS = 13  # for what visits every coalition
_BY_LEVELS = {"nucleolus": nucleolus.solve, "nucleon": nucleon.solve}


class Solved:
    """A drawing with its game."""

    def __init__(self, drawing: Drawing) -> None:
        if not drawing.edges:
            raise EdgeCoverError("There is no edge yet. Draw one under Explore, or pick a sample.")
        self.drawing = drawing
        self.large = len(drawing.vertices) + len(drawing.edges) > _LIGHT_SIZE
        self.analysis: Analysis = self.once("covers", partial(analyse, drawing))
        self.game: Game = self.analysis.game
        self.show: Callable[[Any], str] = drawing.notation.show

    def once(self, topic: Hashable, call: Callable[[], _T], *, heavy: bool = False) -> _T:
        return once((self.drawing.fingerprint, topic), call, heavy=heavy or self.large)

    def is_heavy(self, rule: str) -> bool:
        """Whether the rule may take long."""
        players = len(self.game.players)
        if rule == "happy-nucleolus" or (rule == "nucleolus" and not self.analysis.subsidy):
            return default_rule(self.drawing) == "dual"
        if rule == "shapley":
            return players > LIGHT_PLAYERS
        return rule != "dual" and players + len(self.drawing.edges) > _LIGHT_LEVELS

    def shares(self, rule: str) -> Shares:
        if rule in _BY_LEVELS:
            return dict(zip(self.game.players, self.settlement(rule).shares, strict=True))
        return self.once(rule, partial(self.game.allocation, rule), heavy=self.is_heavy(rule))

    def settlement(self, rule: str) -> Settlement:
        call = partial(_BY_LEVELS[rule], solver_of(self.game))
        return self.once(rule, call, heavy=self.is_heavy(rule))

    def check(self, shares: Shares) -> Check:
        return self.once(("check", *shares.values()), partial(self.game.check, shares))

    def purchase(self, members: Sequence[str]) -> Purchase:
        key = (self.drawing.fingerprint, "purchase", *members)
        return once(key, partial(purchase, self.game, members), heavy=len(members) > 500)

    def neighbourhood(self, edges: Sequence[tuple[Any, Any]]) -> Drawing:
        key = (self.drawing.fingerprint, "neighbourhood", *edges)
        return once(key, partial(neighbourhood, self.drawing, edges), heavy=False)

    def odd_girth(self) -> int | None:
        return self.once("odd girth", partial(odd_girth, solver_of(self.game).network))
