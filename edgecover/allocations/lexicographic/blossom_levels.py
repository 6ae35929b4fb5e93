"""The nucleolus's levels where the core is empty.

In the least core all members of an anchor's node move as one. By the anchor lemma
(docs/mathematics.md), a coalition's slack beyond the first level is a sum of terms that are never
negative, each for a lone player, an edge between two nodes, or a blossom's dual. So the later
levels are LPs over these terms. A term's coalition is the anchor with a few players more or fewer.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import count

from edgecover.allocations.lexicographic.anchor import Anchor
from edgecover.allocations.lexicographic.descent import find_anchor
from edgecover.allocations.lexicographic.engine import Coalition, Step
from edgecover.allocations.lexicographic.forest import Node
from edgecover.allocations.simplex import Form, Row, Simplex
from edgecover.covers.integers import fractions
from edgecover.covers.solver import Solver


class BlossomLevels:
    """The variables are the rise of x on each tree of tight edges that can move, and the level."""

    def __init__(self, solver: Solver) -> None:
        self._alone = fractions(solver.network.cheapest, solver.network.scale)
        self._anchor = anchor = find_anchor(solver)
        self._node = {v: node for node in anchor.nodes for v in node.members}
        self._moves = _moves(anchor, self._node)
        self._level = len({variable for variable, _ in self._moves.values()})
        self._rows: list[Row] = []
        self._sources: list[tuple[int, ...] | Node] = []
        self._add_rows()
        self._simplex = Simplex(self._level + 1, self._rows)

    def steps(self) -> Iterator[Step]:
        anchor, simplex = self._anchor, self._simplex
        widest = max(len(node.members) for node in anchor.nodes)
        anchors = (
            self._without(node.members[k % len(node.members)] for node in anchor.nodes)
            for k in range(widest)
        )
        simplex.restrict(self._fall(self._node))
        simplex.drop_still_rows(self._level)
        yield Step(Fraction(-anchor.excess, anchor.scale), anchors, simplex.freedom - 1)
        while simplex.freedom > 1:
            binding = simplex.maximize({self._level: 1})
            slack = (simplex.coordinate(self._level) - anchor.excess) / anchor.scale
            simplex.hold(binding, self._level)
            yield Step(slack, map(self._coalition, sorted(binding)), simplex.freedom - 1)

    def shares(self) -> list[Fraction]:
        rises = [self._simplex.coordinate(variable) for variable in range(self._level)]
        x = [Fraction(own) for own in self._anchor.x[:-1]]
        for v, (variable, sign) in self._moves.items():
            x[v] += sign * rises[variable]
        return [alone - own / self._anchor.scale for alone, own in zip(self._alone, x, strict=True)]

    def _add_rows(self) -> None:
        """Of the terms that move alike, only the least can matter."""
        anchor, node = self._anchor, self._node
        least: dict[tuple[tuple[int, int], ...], tuple[int, tuple[int, ...] | Node]] = {}

        def offer(form: Form, term: int, source: tuple[int, ...] | Node) -> None:
            key = tuple(sorted(form.items()))
            if key and (key not in least or term < least[key][0]):
                least[key] = term, source

        for (u, v), saving in zip(anchor.ends, anchor.savings, strict=True):
            if node[u] is not node.get(v):
                players = (u, v) if v in node else (u,)
                offer(self._fall(players), anchor.x[u] + anchor.x[v] - saving, players)
        for blossom in anchor.nodes:
            if blossom.links:
                form = {key: -2 * value for key, value in self._fall(blossom.members[:1]).items()}
                offer(form, 2 * blossom.half_dual, blossom)
        for key, (term, source) in least.items():
            self._rows.append(Row(dict(key) | {self._level: 1}, term))
            self._sources.append(source)

    def _fall(self, players: Iterable[int]) -> Form:
        """How the sum of these players' x falls with each variable."""
        form: Form = {}
        for player in players:
            if player in self._moves:
                variable, sign = self._moves[player]
                form[variable] = form.get(variable, 0) - sign
        return {variable: value for variable, value in form.items() if value}

    def _coalition(self, row: int) -> Coalition:
        source = self._sources[row]
        left_out = {node: node.members[:1] for node in self._anchor.nodes}
        if isinstance(source, Node):
            left_out[source] = [child.members[0] for child in source.children[:3]]
        else:
            left_out |= {self._node[player]: [] for player in source}
        return self._without(v for members in left_out.values() for v in members)

    def _without(self, players: Iterable[int]) -> Coalition:
        return tuple(sorted(self._node.keys() - players))


def _moves(anchor: Anchor, node: dict[int, Node]) -> dict[int, tuple[int, int]]:
    """The variable and the sign of each player whose x the tight edges leave free."""
    neighbours: dict[Node | None, list[Node | None]] = {own: [] for own in [None, *anchor.nodes]}
    for edge in anchor.tight:
        first, second = map(node.get, anchor.ends[edge])  # the ground is None
        neighbours[first].append(second)
        neighbours[second].append(first)
    moves: dict[int, tuple[int, int]] = {}
    signs: dict[Node | None, int] = {}
    variables = count()
    for root in neighbours:
        if root in signs:
            continue
        tree, signs[root], free = [root], 1, root is not None
        for own in tree:
            for other in neighbours[own]:
                if other not in signs:
                    signs[other] = -signs[own]
                    tree.append(other)
                free &= signs[other] != signs[own]
        if free:
            variable = next(variables)
            moves |= {v: (variable, signs[own]) for own in tree if own for v in own.members}
    return moves
