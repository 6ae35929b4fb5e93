"""Odd cycles by brute force, and graphs that are awkward for the searches."""

import random
from itertools import pairwise

import networkx as nx


def is_odd_cycle(graph, cycle):
    closed = all(graph.has_edge(u, v) for u, v in pairwise([*cycle, cycle[0]]))
    return closed and len(cycle) % 2 == 1 and len(set(cycle)) == len(cycle)


def strands(graph, cycle):
    return [v for v in graph if v not in cycle and set(graph[v]) <= set(cycle)]


def brute_lengths(graph):
    """ℓ and ℓ*, from a list of all cycles."""
    odd = sorted((cycle for cycle in nx.simple_cycles(graph) if len(cycle) % 2), key=len)
    removable = (len(cycle) for cycle in odd if not strands(graph, cycle))
    return len(odd[0]) if odd else None, next(removable, None)


def with_ears(graph, edges, each=2):
    """Put triangles on the edges. With two on an edge, a cycle through both ends strands one."""
    graph = graph.copy()
    for u, v in list(edges):
        for ear in range(each):
            nx.add_path(graph, [u, ("ear", u, v, ear), v])
    return graph


def awkward_graph(seed, size, extra):
    """A sparse graph with ears, pendants and shortcuts of two edges, which spoil many cycles."""
    rng = random.Random(seed)
    graph = nx.random_labeled_tree(size, seed=seed) if seed % 2 else nx.cycle_graph(size)
    graph.add_edges_from(rng.sample(range(size), 2) for _ in range(rng.randint(0, extra)))
    edges = rng.sample(list(graph.edges), rng.randint(0, size // 3))
    graph = with_ears(graph, edges, rng.randint(1, 2))
    for number in range(rng.randint(0, size // 2)):
        ends = rng.sample(range(size), rng.choice([1, 2, 2, 2, 3]))
        for twin in range(rng.randint(1, 2)):
            graph.add_edges_from((("extra", number, twin), end) for end in ends)
    return graph
