"""The edge cover game of a graph: a thin facade over the solvers."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import TYPE_CHECKING, Any

import networkx as nx

from edgecover.allocations import least_core, ranges, rules, shapley, stability
from edgecover.covers.inputs import network_from, positions_in
from edgecover.covers.network import Network, Player
from edgecover.covers.results import Cover, FractionalCover, describe_cover, describe_fractional
from edgecover.covers.solver import Solver, coalition_edges
from edgecover.errors import LimitError, UndefinedError
from edgecover.gap.integrality import Gap, gap_of
from edgecover.table_games import game as table_game
from edgecover.table_games import graph_games
from edgecover.wording import count, listing

if TYPE_CHECKING:
    import pandas as pd


class Game:
    """The vertices are the players, and a coalition pays for edges that touch all its members.

    `graph` is a NetworkX graph, a list of `(u, v)` or `(u, v, weight)`, or a DataFrame with the
    columns `source`, `target` and `weight`. `weight` names the edge attribute or the column; an
    edge without it weighs 1, with a warning where that looks unintended. A vertex with no edge is
    refused unless `drop_isolated`. The graph is read once and never changed.

    >>> game = Game(nx.cycle_graph("abc"))
    >>> print(game.cover().cost, game.fractional_cover().cost, game.ratio())
    2 3/2 3/4
    """

    def __init__(
        self,
        graph: nx.Graph | Iterable[Sequence[Any]],
        weight: str | None = "weight",
        drop_isolated: bool = False,
    ) -> None:
        network, doubts = network_from(graph, weight, drop_isolated)
        for doubt in doubts:
            warnings.warn(doubt, stacklevel=2)
        self._solver = Solver(network)
        self._positions = positions_in(graph) if isinstance(graph, nx.Graph) else {}

    def __repr__(self) -> str:
        players, edges = self.players, count(len(self._solver.network.u), "edge")
        return f"<Game of {count(len(players), 'player')} and {edges}: {listing(players)}>"

    @property
    def players(self) -> tuple[Player, ...]:
        """In the graph's order."""
        return self._solver.network.players

    def cost(self, coalition: Iterable[Player]) -> Fraction:
        """c(S): the least weight of edges that touch every member. An edge may leave S."""
        network = self._solver.network
        return network.cost(coalition_edges(network, coalition, any_will_do=True))

    def cover(self) -> Cover:
        """A cheapest edge cover."""
        return describe_cover(self._solver.network, self._solver.cover_edges)

    def fractional_cover(self) -> FractionalCover:
        """A cheapest fractional edge cover, made of disjoint odd cycles and stars."""
        return describe_fractional(self._solver.network, self._solver.halves)

    def allocation(self, rule: str = "dual") -> dict[Player, Fraction]:
        """Shares by `dual`, `happy-nucleolus`, `nucleolus`, `nucleon`, `shapley` or `tau`."""
        return dict(zip(self.players, rules.allocate(self._solver, rule), strict=True))

    def compare(self) -> "pd.DataFrame":
        """Exact shares, with a row for each player and a column for each rule that has an answer.

        A rule that is undefined here, or past its limit, is left out. `allocation` says why.
        """
        import pandas as pd  # which takes longer to load than most games take to solve

        columns = {}
        for rule in rules.RULES:
            with suppress(LimitError, UndefinedError):
                columns[rule] = rules.allocate(self._solver, rule)
        players = pd.Index(self.players, dtype=object, name="player", tupleize_cols=False)
        return pd.DataFrame(columns, index=players).rename_axis(columns="rule")

    def share_ranges(self) -> dict[Player, tuple[Fraction, Fraction]]:
        """Each player's least and greatest share over the stable allocations that share the most.

        >>> low, high = Game([("a", "b", 3)]).share_ranges()["a"]
        >>> print(low, high)
        0 3
        """
        return dict(zip(self.players, ranges.share_ranges(self._solver), strict=True))

    def shapley_estimate(self, seed: int = 0) -> shapley.Estimate:
        """The Shapley value, sampled with standard errors where it is too large to be exact."""
        return shapley.estimate(self._solver, seed)

    def least_core_value(self) -> Fraction:
        """The best least slack c(S) − a(S) with a(V) = c(V): negative for an empty core."""
        return least_core.value(self._solver)

    def ratio(self) -> Fraction:
        """The best α: the largest part of the cost that a stable allocation can share."""
        whole = self._solver.cover_cost
        return self._solver.fractional_cost / whole if whole else Fraction(1)

    def check(self, allocation: Mapping[Any, object]) -> stability.Check:
        """Whether the allocation is stable, and which coalition it overcharges most."""
        return stability.check(self._solver, allocation)

    def gap(self) -> Gap:
        """The integrality gap: the largest c(V) / LP over all weights on this graph."""
        return gap_of(self._solver.network)

    def table(self) -> table_game.TableGame:
        """The same game as a table of every coalition, for up to 15 players."""
        return table_game.game_on(graph_games.edge_cover(self._solver.network))


def solver_of(game: Game) -> Solver:
    """The workings behind a game, for this package's own pages and lessons."""
    return game._solver


def positions_of(game: Game) -> Mapping[Player, tuple[float, float]]:
    """Where the game's graph had its vertices, for pictures."""
    return game._positions


def game_on(network: Network) -> Game:
    """The game of a network that was built without NetworkX."""
    game = Game.__new__(Game)
    game._solver, game._positions = Solver(network), {}
    return game
