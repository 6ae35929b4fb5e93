"""The worst packing of held atoms beside each open atom, for the nucleon.

At level λ a held atom gains λ·cost − slack, and the worst packing gains most. Few atoms gain, so
they fall into small parts. A part whose atoms have no slack has the same answer at every level.
"""

from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import chain
from math import lcm

import numpy as np
from networkx.utils import UnionFind

from edgecover.allocations.lexicographic.engine import Coalition
from edgecover.allocations.marginals import matching_with_losses
from edgecover.covers.integers import integers
from edgecover.covers.savings import Savings

Totals = tuple[Fraction, int]  # the slack and the cost of a packing
Worst = dict[Coalition, Totals]
"""The worst packing that avoids an atom is the sum of the entries for the atom's subsets."""


class Packings:
    def __init__(self, atoms: list[Coalition], costs: list[int]) -> None:
        self._atoms, self._costs = atoms, costs
        self.open = set(range(len(atoms)))
        self._edges_from = defaultdict(list)
        for atom, members in enumerate(atoms):
            if len(members) == 2:
                self._edges_from[members[0]].append(atom)
        self._slacks: dict[int, Fraction] = {}
        self._tight: list[int] = []
        self._loose: list[tuple[Fraction, int]] = []  # by the level from which they gain
        self._parts: dict[tuple[int, ...], _Part] = {}
        self._gaining: list[tuple[Fraction, int]] | None = None

    def hold(self, atom: int, slack: Fraction) -> None:
        """Atoms without slack must all be held before the first level is asked for."""
        self.open.remove(atom)
        self._slacks[atom] = slack
        if slack:
            insort(self._loose, (slack / self._costs[atom], atom))
        elif self._costs[atom]:
            self._tight.append(atom)

    def worst(self, level: Fraction) -> Worst:
        """The entry of a subset is left out where it is 0."""
        parts = self._parts_at(level)
        worst: Worst = {}
        for part in parts:
            worst |= part.worst
        slack = sum((part.worst[()][0] for part in parts if not part.is_tight), Fraction(0))
        return worst | {(): (slack, sum(part.worst[()][1] for part in parts))}

    def beside(self, atoms: list[int], worst: Worst, unit: int) -> Iterator[tuple[int, int]]:
        """The slack, in units of 1 / unit, and the cost of each atom's worst packing."""
        whole = {members: (int(slack * unit), cost) for members, (slack, cost) in worst.items()}
        for atom in atoms:
            members = self._atoms[atom]
            subsets = whole.keys() & {(), members[:1], members[1:], members}
            yield sum(whole[key][0] for key in subsets), sum(whole[key][1] for key in subsets)

    def members(self, level: Fraction, atom: int) -> Coalition:
        """The open atom together with its worst packing."""
        own = self._atoms[atom]
        packed = (player for part in self._parts_at(level) for player in part.packed(own))
        return tuple(sorted([*own, *packed]))

    def _parts_at(self, level: Fraction) -> list["_Part"]:
        gaining = self._loose[: bisect_left(self._loose, (level,))]
        if gaining != self._gaining:
            self._gaining = gaining
            keys = self._connected([*self._tight, *(atom for _, atom in gaining)])
            self._parts = {key: self._parts.get(key) or self._new_part(key) for key in keys}
        for part in self._parts.values():
            part.solve(level)
        return list(self._parts.values())

    def _connected(self, atoms: list[int]) -> list[tuple[int, ...]]:
        linked, parts = UnionFind(), defaultdict(list)
        for atom in atoms:
            linked.union(*self._atoms[atom])
        for atom in atoms:
            parts[linked[self._atoms[atom][0]]].append(atom)
        return [tuple(part) for part in parts.values()]

    def _new_part(self, atoms: tuple[int, ...]) -> "_Part":
        held = {self._atoms[atom]: (self._slacks[atom], self._costs[atom]) for atom in atoms}
        players = set().union(*held)
        edges = (self._atoms[k] for v in players for k in self._edges_from[v] if k in self.open)
        return _Part(held, [(u, v) for u, v in edges if v in players])


class _Part:
    """Held atoms that gain and are linked, and the open edges that have both ends among them."""

    def __init__(self, atoms: dict[Coalition, Totals], open_edges: list[Coalition]) -> None:
        self._atoms, self._open_edges = atoms, open_edges
        self._place = {player: k for k, player in enumerate(sorted(set().union(*atoms)))}
        self.is_tight = not any(slack for slack, _ in atoms.values())
        self.worst: Worst = {}
        self._level: Fraction | None = None
        self._values: dict[Coalition, int] = {}
        self._packed: list[int] = []

    def solve(self, level: Fraction) -> None:
        if self._level is not None and (self.is_tight or level == self._level):
            return
        self._level = level = Fraction(1) if self.is_tight else level
        # One integer holds the gain and, in its low digits, the cost, which also breaks ties.
        unit = lcm(level.denominator, *(slack.denominator for slack, _ in self._atoms.values()))
        demand, half = int(level * unit), 2 * sum(cost for _, cost in self._atoms.values())
        self._values = {
            members: (demand * cost - int(slack * unit)) * 2 * half - cost
            for members, (slack, cost) in self._atoms.items()
        }
        packing, lost = self._best(())
        self._packed = [*chain.from_iterable(packing)]
        changes: dict[Coalition, int] = {(): sum(self._values[atom] for atom in packing)}
        changes |= {(v,): -loss for v, loss in lost.items()}
        lost_without = {u: self._best((u,))[1] for u in {u for u, _ in self._open_edges}}
        changes |= {(u, v): lost[v] - lost_without[u][v] for u, v in self._open_edges}
        self.worst = {}
        for members, change in changes.items():
            if change:
                gain, rest = divmod(change + half, 2 * half)
                self.worst[members] = Fraction(demand * (half - rest) - gain, unit), half - rest

    def packed(self, avoided: Coalition) -> list[int]:
        """The players of the worst packing that avoids these."""
        if self._place.keys().isdisjoint(avoided):
            return self._packed
        return [*chain.from_iterable(self._best(avoided)[0])]

    def _best(self, avoided: Coalition) -> tuple[list[Coalition], dict[int, int]]:
        """The worst packing that avoids these players, and what it loses by avoiding one more."""
        values = {
            atom: value
            for atom, value in self._values.items()
            if atom[0] not in avoided and atom[-1] not in avoided
        }
        lost = {v: values.get((v,), 0) for v in self._place}
        amounts = {atom: value - sum(map(lost.__getitem__, atom)) for atom, value in values.items()}
        edges = [atom for atom, amount in amounts.items() if amount > 0]
        if len(edges) > 1:
            u, v = np.array([[self._place[player] for player in edge] for edge in edges]).T
            amount = integers([amounts[edge] for edge in edges])
            matched, losses = matching_with_losses(
                Savings(len(lost), u, v, amount, np.arange(len(u)))
            )
            edges, more = [edges[k] for k in matched], dict(zip(lost, losses, strict=True))
        else:
            more = {player: amounts[edge] for edge in edges for player in edge}
        taken = set().union(*edges)
        alone = [atom for atom in values if len(atom) == 1 and atom[0] not in taken]
        return edges + alone, {player: loss + more.get(player, 0) for player, loss in lost.items()}
