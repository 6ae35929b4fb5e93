"""Levels of slack among the optimal stable allocations, where only vertices and edges matter.

Any other coalition splits into vertices and edges whose slacks add up to its own. None of them is
negative, so the coalition is never worse off than its parts.
"""

from collections.abc import Iterator
from fractions import Fraction
from itertools import chain, groupby
from operator import itemgetter

from edgecover.allocations.lexicographic.balancing import Balancer
from edgecover.allocations.lexicographic.engine import Step
from edgecover.allocations.lexicographic.ties import Ties
from edgecover.allocations.optimal_face import optimal_face
from edgecover.covers.solver import Solver


class PairLevels:
    def __init__(self, solver: Solver) -> None:
        self._face = face = optimal_face(solver)
        self._balancer = Balancer(face.graph, [1] * len(face.graph.tail))

    def steps(self) -> Iterator[Step]:
        face, ties = self._face, Ties(self._face)
        tight = [face.coalitions[k] for k in face.always_tight()]
        if proper := [members for members in tight if len(members) < len(face.start)]:
            yield Step(Fraction(0), proper, ties.freedom)
        for slack, cycles in groupby(self._balancer.cycles(), key=itemgetter(0)):
            if news := ties.hold([*chain.from_iterable(arcs for _, arcs in cycles)]):
                yield Step(slack / face.scale, (face.coalitions[k] for k in news), ties.freedom)

    def shares(self) -> list[Fraction]:
        return self._face.shares(*self._balancer.heights())
