"""Slow answers straight from the definitions, over all coalitions, by other methods."""

import random
from fractions import Fraction
from itertools import combinations, permutations

import numpy as np
import pytest
from scipy.linalg import null_space
from scipy.optimize import linprog

from edgecover import Game
from edgecover.covers.cost_table import cost_table
from edgecover.covers.integers import fractions
from edgecover.game import solver_of
from tests.support import brute_costs, graph_of

WEIGHT_KINDS = {
    "unit": lambda rng: 1,
    "small": lambda rng: rng.randint(0, 6),
    "close": lambda rng: rng.randint(4, 6),
    "narrow": lambda rng: rng.randint(900, 1000),
    "floats": lambda rng: rng.uniform(0.6, 1),
    "huge": lambda rng: 10**40 + rng.randint(0, 2),
    "near-word": lambda rng: 2 ** rng.randint(54, 56) - rng.randint(1, 3),
    "mixed": lambda rng: rng.choice([0, 1e-18, 2e-18, Fraction(1, 3), 1e22, 1e22, 1e22]),
}
each_kind = pytest.mark.parametrize("kind", WEIGHT_KINDS)


def random_graph(kind, size, seed):
    """Exactly `size` players, from a few edges to all of them."""
    rng = random.Random(f"{kind} {size} {seed}")
    density = rng.choice([1 / size, 2.5 / size, 0.5, 0.9])
    pairs = {pair for pair in combinations(range(size), 2) if rng.random() < density}
    for u in set(range(size)).difference(*pairs):
        pairs.add(tuple(sorted((u, (u + rng.randrange(1, size)) % size))))
    return graph_of([(u, v, WEIGHT_KINDS[kind](rng)) for u, v in sorted(pairs)])


def graph_with_empty_core(kind, size, seed):
    """Odd cycles of several magnitudes, which a few further edges may join or nest."""
    rng = random.Random(f"{kind} {size} {seed}")
    for _ in range(1000):
        players, edges = rng.sample(range(size), size), []
        while players:
            length = rng.choice([2, 3, 3, 5]) if len(players) > 6 else len(players)
            ring, players, factor = players[:length], players[length:], rng.choice([1, 1, 1, 2, 9])
            edges += [
                (ring[k - 1], v, factor * WEIGHT_KINDS[kind](rng)) for k, v in enumerate(ring)
            ]
        for _ in range(rng.randint(0, 2 * size)):
            edges.append((*rng.sample(range(size), 2), WEIGHT_KINDS[kind](rng)))
        if Game(graph := graph_of(edges)).ratio() < 1:
            return graph
    raise AssertionError(f"no empty core among {kind} graphs of {size} players")


def solver_for(graph):
    return solver_of(Game(graph))


def indexed_costs(graph):
    """c(S) for every non-empty S, as a tuple of places in the graph's order."""
    place = {player: i for i, player in enumerate(graph)}
    costs = brute_costs(graph).items()
    return {tuple(sorted(map(place.get, members))): cost for members, cost in costs if members}


def indicator(members, size, sign=1):
    return [sign * (i in members) for i in range(size)]


def maximum(objective, rows):
    """max objective·x with a·x ≤ b for each (a, b), or None if no x fits.

    The dual, min b·y with yA = objective and y ≥ 0, by a two-phase tableau and Bland's rule.
    """
    size, count = len(objective), len(rows)
    table = [
        [Fraction(x if c >= 0 else -x) for x in (*(a[i] for a, _ in rows), c)]
        for i, c in enumerate(objective)
    ]
    basis = [-1 - i for i in range(size)]  # artificial variables, which never come back
    table += [[*(b for _, b in rows), 0], [-sum(column) for column in zip(*table, strict=True)]]

    def pivot(i, j):
        table[i], basis[i] = [x and x / table[i][j] for x in table[i]], j
        for k, line in enumerate(table):
            if k != i and line[j]:
                table[k] = [
                    x - line[j] * y if y else x for x, y in zip(line, table[i], strict=True)
                ]

    def bounded(costs):
        while (j := next((j for j in range(count) if table[costs][j] < 0), None)) is not None:
            limits = [(t[-1] / t[j], basis[i], i) for i, t in enumerate(table[:size]) if t[j] > 0]
            if not limits:
                return False
            pivot(min(limits)[2], j)
        return True

    assert bounded(size + 1) and not table[-1][-1], "the LP is unbounded"
    for i in range(size):
        if basis[i] < 0 and any(table[i]):
            pivot(i, next(j for j in range(count) if table[i][j]))
    return -table[size][-1] if bounded(size) else None


def equal(a, b):
    return [(a, b), ([-x for x in a], -b)]


def stable_rows(graph):
    size = len(graph)
    rows = [(indicator([i], size, -1), 0) for i in range(size)]
    return rows + [(indicator(S, size), cost) for S, cost in indexed_costs(graph).items()]


def optimal_stable_rows(graph):
    rows, everyone = stable_rows(graph), [1] * len(graph)
    return rows + equal(everyone, maximum(everyone, rows))


def span_of(members, size, rows):
    """The least and the greatest payment of a coalition."""
    return -maximum(indicator(members, size, -1), rows), maximum(indicator(members, size), rows)


def lexicographic(graph, rule):
    """The shares, and each level's value and coalitions.

    After each level, two LPs for each coalition tell whether its payment can still vary.
    """
    size, costs = len(graph), indexed_costs(graph)
    whole = costs.pop(tuple(range(size)))
    rows = optimal_stable_rows(graph) if rule == "happy-nucleolus" else equal([1] * size, whole)
    if rule == "nucleon":
        rows += [(indicator([i], size, -1), 0) for i in range(size)]
        rows += [(indicator(S, size), 0) for S, cost in costs.items() if not cost]
        costs = {S: c for S, c in costs.items() if len(set(span_of(S, size, rows))) > 1}
    terms = {S: (cost, 0) if rule == "nucleon" else (1, cost) for S, cost in costs.items()}
    levels = []
    while terms:
        demands = [([*indicator(S, size), rate], most) for S, (rate, most) in terms.items()]
        level = maximum([0] * size + [1], [([*a, 0], b) for a, b in rows] + demands)
        rows += [(a[:-1], most - level * a[-1]) for a, most in demands]
        rows = list({tuple(a): (a, b) for a, b in sorted(rows, key=lambda r: -r[1])}.values())
        settled = set()
        for members, (rate, most) in list(terms.items()):
            low, high = span_of(members, size, rows)
            if low == high:
                del terms[members]
                if low + level * rate == most:
                    settled.add(members)
        levels.append((-level if rule == "nucleon" else level, settled))
    return [maximum(indicator([i], size), rows) for i in range(size)], levels


def open_levels(costs, shares, rule):
    """Worst first, each slack or ratio at which some payment does not follow from the worse ones.

    With it come the rows of those coalitions, and of all that are held already. `costs` is by
    bit mask. Coalitions are ranked exactly, and rows hold only 0 and 1.
    """
    size, paid = len(shares), [0]
    for share in shares:
        paid += [rest + share for rest in paid]
    masks = [S for S in range(1, len(costs) - 1) if costs[S] or rule != "nucleon"]
    value = {S: paid[S] / costs[S] if rule == "nucleon" else costs[S] - paid[S] for S in masks}
    members = np.arange(len(costs))[:, None] >> np.arange(size) & 1
    held = members[[-1, *(S for S in range(len(costs) - 1) if S not in value)]]
    while True:
        free = null_space(held.T @ held, rcond=1e-10)
        is_open = np.abs(members @ free).max(axis=1, initial=0) > 1e-6
        if not (masks := [S for S in masks if is_open[S]]):
            return
        level = (max if rule == "nucleon" else min)(map(value.get, masks))
        rows = members[[S for S in masks if value[S] == level]]
        yield level, rows, held
        held = np.vstack([held, rows])


def can_be_bettered(levels, shares, rule):
    """Kohlberg's test: can a move help one of the worst-off coalitions and harm none of them?"""
    bounds = [(-1 if share or rule == "nucleolus" else 0, 1) for share in shares]
    return any(
        linprog(rows.sum(axis=0), rows, [0] * len(rows), held, [0] * len(held), bounds).fun < -1e-6
        for _, rows, held in levels
    )


def tau_by_definition(costs, size):
    """None where the game is not quasi-balanced."""
    least = [costs[-1] - costs[-1 - 2**i] for i in range(size)]
    groups = [[i for i in range(size) if S >> i & 1] for S in range(len(costs))]
    spare = [cost - sum(least[i] for i in group) for cost, group in zip(costs, groups, strict=True)]
    most = [
        least[i] + min(left for left, group in zip(spare, groups, strict=True) if i in group)
        for i in range(size)
    ]
    ends = list(zip(least, most, strict=True))
    if any(low > high for low, high in ends) or not sum(least) <= costs[-1] <= sum(most):
        return None
    part = (costs[-1] - sum(least)) / (sum(most) - sum(least) or 1)
    return [low + part * (high - low) for low, high in ends]


def shapley_by_orders(graph):
    costs, orders = brute_costs(graph), list(permutations(graph))
    added = dict.fromkeys(graph, Fraction(0))
    for order in orders:
        for k, player in enumerate(order):
            added[player] += costs[frozenset(order[: k + 1])] - costs[frozenset(order[:k])]
    return {player: total / len(orders) for player, total in added.items()}


def table_of(solver):
    return fractions(cost_table(solver.network), solver.network.scale)
