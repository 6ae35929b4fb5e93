"""The solver's numbered players and edges, put into a drawing's names, numbers and pictures."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from fractions import Fraction

import numpy as np

from edgecover.covers.certificates import loads
from edgecover.covers.integers import Integers
from edgecover.covers.results import fractional_cost
from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import Legend, Mark, Scene, Stroke, paint
from edgecover.game import Game, solver_of
from edgecover.wording import Names

AMOUNTS = ("0", "½", "1")  # by halves
_STROKES = (Stroke.UNUSED, Stroke.HALF, Stroke.WHOLE)
_LEGEND = ((Stroke.WHOLE, "x = 1"), (Stroke.HALF, "x = ½"), (Stroke.UNUSED, "x = 0"))


def _players_only(drawing: Drawing) -> Drawing:
    """The proof speaks of every vertex, so its pictures hold none that is out of the game."""
    alone = set(drawing.isolated)
    players = tuple(vertex for vertex in drawing.vertices if vertex.name not in alone)
    # Edges are hidden only where the page has its switch to show them.
    return replace(drawing, vertices=players, all_edges=drawing.all_edges or not drawing.needless)


class Board:
    def __init__(self, drawing: Drawing, game: Game) -> None:
        self.drawing, self.game = _players_only(drawing), game
        self.solver = solver_of(game)
        self.network = self.solver.network
        self.show = drawing.notation.show
        self.names = [str(player) for player in game.players]
        self.called = Names(self.names)
        self.number_of: dict[frozenset[str], int] = {
            frozenset(map(str, ends)): edge
            for edge, ends in enumerate(self.network.pairs(np.arange(len(self.network.u))))
        }
        self.edges = sorted(drawing.edges, key=lambda edge: self.number_of[edge.ends])
        self.ends = [(edge.u, edge.v) for edge in self.edges]
        self.weights = [edge.value for edge in self.edges]
        self.edges_at: dict[str, list[int]] = {name: [] for name in self.names}
        for edge, ends in enumerate(self.ends):
            for name in ends:
                self.edges_at[name].append(edge)

    def edge_name(self, edge: int) -> str:
        return self.called.edge(*self.ends[edge])

    def weight_of(self, edges: Iterable[int]) -> Fraction:
        return sum((self.weights[edge] for edge in edges), Fraction(0))

    def cost_text(self, halves: Integers) -> str:
        return self.show(fractional_cost(self.network, halves))

    def load_text(self, halves: Integers, player: int) -> str:
        """How much of an edge the player has in all."""
        return self.show(Fraction(int(loads(self.network, halves)[player]), 2))

    def scene(
        self,
        halves: Integers,
        *,
        strokes: Mapping[int, Stroke] | None = None,
        suffixes: Mapping[int, str] | None = None,
        marks: Mapping[str, Mark] | None = None,
        legend: Legend = (),
    ) -> Scene:
        """Each edge looks like its x unless told otherwise, and is labelled with its weight."""
        looks = {edge: _STROKES[halves[edge]] for edge in np.flatnonzero(halves).tolist()}
        return paint(
            self.drawing,
            strokes={self.ends[edge]: look for edge, look in (looks | dict(strokes or {})).items()},
            labels={
                self.ends[edge]: f"{self.drawing.weight_label(self.edges[edge])} {suffix}"
                for edge, suffix in (suffixes or {}).items()
            },
            marks=marks,
            legend=(*legend, *_LEGEND),
            rest=Stroke.UNUSED,
        )
