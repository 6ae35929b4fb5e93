"""The nucleon's levels. After the first, the shares are a multiple of an optimal stable allocation.

An atom is a single player or an edge with a saving. By the packing lemma (docs/mathematics.md), a
level λ asks of each open atom A that slack(A) + slack(F) ≥ λ·(cost(A) + cost(F)), for the worst
packing F of held atoms beside A. With each F given, that is a balancing of the optimal face's arcs.
If the λ that comes out makes other packings worse, the level is done again with those, which is
Newton's method.
"""

from collections.abc import Generator, Iterator
from fractions import Fraction
from functools import partial
from itertools import filterfalse
from math import gcd

from edgecover.allocations.lexicographic.balancing import Balancer
from edgecover.allocations.lexicographic.engine import Step
from edgecover.allocations.lexicographic.packings import Packings, Worst
from edgecover.allocations.lexicographic.ties import Ties
from edgecover.allocations.optimal_face import Digraph, optimal_face
from edgecover.covers.solver import Solver


class RatioLevels:
    """The cover must cost something."""

    def __init__(self, solver: Solver) -> None:
        self._face = face = optimal_face(solver)
        self._markup = solver.cover_cost / solver.fractional_cost
        network = solver.network
        costs = [*network.cheapest.tolist(), *network.weight[solver.matching.savings.edge].tolist()]
        self._costs = [4 * cost for cost in costs]  # in the face's units
        self._ties = Ties(face)
        self._packings = Packings(face.coalitions, self._costs)
        self._heights, self._denominator = [0] * len(self._ties.group), 1

    def steps(self) -> Iterator[Step]:
        face = self._face
        self._record_held()
        paying = sum(map(bool, self._costs[: len(face.start)]))
        tight = [face.coalitions[k] for k in face.always_tight() if self._costs[k]]
        if proper := [members for members in tight if len(members) < paying]:
            yield Step(self._markup, proper, self._ties.freedom)
        level = Fraction(0)
        while self._ties.freedom:
            level = yield from self._balance(self._packings.worst(level))

    def shares(self) -> list[Fraction]:
        stable = self._face.shares(self._heights, self._denominator)
        return [self._markup * share for share in stable]

    def _balance(self, worst: Worst) -> Generator[Step, None, Fraction]:
        """Settle levels for as long as these packings are the worst. Gives the last λ tried."""
        common = gcd(self._denominator, *self._heights)
        start = self._heights = [height // common for height in self._heights]
        unit = self._denominator = self._denominator // common
        number = {group: k for k, group in enumerate(sorted(set(self._ties.group)))}
        node = [number[group] for group in self._ties.group]
        atoms = sorted(self._packings.open)
        arcs = atoms + [atom + len(self._costs) for atom in atoms]
        lengths, rates = [], []
        for atom, (slack, cost) in zip(
            atoms, self._packings.beside(atoms, worst, unit), strict=True
        ):
            lengths.append(self._slack(atom) + slack)
            rates.append(self._costs[atom] + cost)
        graph = self._face.graph
        tails, heads = ([node[ends[arc]] for arc in arcs] for ends in (graph.tail, graph.head))
        balancer = Balancer(Digraph(tails, heads, 2 * lengths), 2 * rates)

        for demand, tight in balancer.cycles():
            level = demand / unit
            if self._packings.worst(level) != worst:
                break
            if news := self._ties.hold([arcs[k] for k in tight]):
                rises, factor = balancer.heights()
                self._heights = [
                    2 * factor * height + rises[node[own]] - rises[node[mirror]]
                    for own, (height, mirror) in enumerate(
                        zip(start, self._face.mirror, strict=True)
                    )
                ]
                self._denominator = 2 * factor * unit
                coalitions = map(partial(self._packings.members, level), news)
                yield Step(self._markup * (1 - level), coalitions, self._ties.freedom)
                self._record_held()
        return level

    def _slack(self, atom: int) -> int:
        """In units of 1 / self._denominator."""
        graph = self._face.graph
        rise = self._heights[graph.head[atom]] - self._heights[graph.tail[atom]]
        return graph.length[atom] * self._denominator - rise

    def _record_held(self) -> None:
        for atom in list(filterfalse(self._ties.is_open, self._packings.open)):
            self._packings.hold(atom, Fraction(self._slack(atom), self._denominator))
