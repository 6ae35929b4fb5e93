"""The answers that pages need, each worked out once per graph."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import Any, TypeVar

from edgecover.allocations import nucleolus, nucleon
from edgecover.allocations.lexicographic.engine import Settlement
from edgecover.allocations.stability import Check
from edgecover.drawing.analysis import Analysis, Purchase, Shares, analyse, default_rule, purchase
from edgecover.drawing.digits import weight_digits
from edgecover.drawing.layout import neighbourhood
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.game import Game, solver_of
from edgecover.gap.odd_cycles import odd_girth
from edgecover.ui.work import sizes
from edgecover.ui.work.caching import cached

_T = TypeVar("_T")

# Work up to these sizes takes some tenths of a second at most.
_LIGHT_LEVELS = 600
_LIGHT_MEMBERS = 500
_LIGHT_COALITIONS = 2**16  # as one array of costs
LIGHT_PLAYERS = 13  # for what writes a line on every coalition
_BY_LEVELS = {"nucleolus": nucleolus.solve, "nucleon": nucleon.solve}


class Solved:
    """A drawing with its game."""

    def __init__(self, drawing: Drawing) -> None:
        if not drawing.edges:
            raise EdgeCoverError("There is no edge yet. Draw one under Explore, or pick a sample.")
        self.drawing = drawing
        digits = partial(weight_digits, drawing)
        self._digits = cached((drawing.fingerprint, "digits"), digits, heavy=False)
        self._slowdown = sizes.slowdown(self._digits)
        self.size = sizes.count_of(drawing) * self._slowdown  # as `sizes.size_of` gives it
        self.large = self.size > sizes.LIGHT_SIZE
        self.analysis: Analysis = self.cached("covers", partial(_analyse_if_room, drawing))
        self.game: Game = self.analysis.game
        self.show: Callable[[Any], str] = drawing.notation.show

    def cached(self, topic: Hashable, call: Callable[[], _T], *, heavy: bool = False) -> _T:
        return cached((self.drawing.fingerprint, topic), call, heavy=heavy or self.large)

    def is_heavy(self, rule: str) -> bool:
        """Whether the rule may take long."""
        if rule == "happy-nucleolus" or (rule == "nucleolus" and not self.analysis.subsidy):
            has_long_numbers = self._slowdown > 1 and self.size > _LIGHT_LEVELS
            return has_long_numbers or default_rule(self.drawing) == "dual"
        if rule == "shapley":
            return self._slowdown << len(self.game.players) > _LIGHT_COALITIONS
        return rule != "dual" and self.size > _LIGHT_LEVELS

    def shares(self, rule: str) -> Shares:
        if rule in _BY_LEVELS:
            return dict(zip(self.game.players, self.settlement(rule).shares, strict=True))
        return self.cached(rule, partial(self.game.allocation, rule), heavy=self.is_heavy(rule))

    def settlement(self, rule: str) -> Settlement:
        call = partial(_BY_LEVELS[rule], solver_of(self.game))
        return self.cached(rule, call, heavy=self.is_heavy(rule))

    def check(self, shares: Shares) -> Check:
        slowdown = sizes.slowdown(self._digits + sizes.share_digits(shares.values()))
        heavy = sizes.count_of(self.drawing) * slowdown > sizes.LIGHT_SIZE
        return self.cached(
            ("check", *shares.values()), partial(self.game.check, shares), heavy=heavy
        )

    def purchase(self, members: Sequence[str]) -> Purchase:
        key = (self.drawing.fingerprint, "purchase", *members)
        heavy = len(members) * self._slowdown > _LIGHT_MEMBERS
        return cached(key, partial(purchase, self.game, members), heavy=heavy)

    def neighbourhood(self, edges: Sequence[tuple[Any, Any]]) -> Drawing:
        key = (self.drawing.fingerprint, "neighbourhood", *edges)
        return cached(key, partial(neighbourhood, self.drawing, edges), heavy=False)

    def odd_girth(self) -> int | None:
        return self.cached("odd girth", partial(odd_girth, solver_of(self.game).network))


def _analyse_if_room(drawing: Drawing) -> Analysis:
    sizes.require_room_for_numbers(drawing)
    return analyse(drawing)
