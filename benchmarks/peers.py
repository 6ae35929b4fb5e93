"""Other ways from a NetworkX graph to its covers. The two matchers need whole weights."""

from collections.abc import Callable, Hashable
from time import perf_counter

import networkx as nx
import numpy as np
import rustworkx as rx
from scipy.optimize import LinearConstraint, linprog, milp
from scipy.sparse import csr_array

HIGHS_SECONDS = 60


def costs_by_highs(graph: nx.Graph) -> tuple[float | None, float | None]:
    """The LP's optimum and the MILP's; None for one that the time limit cut short."""
    began = perf_counter()
    index = {vertex: i for i, vertex in enumerate(graph)}
    rows = [(index[u], index[v], weight) for u, v, weight in graph.edges(data="weight")]
    u, v, weights = map(np.array, zip(*rows, strict=True))
    edges = np.tile(np.arange(len(rows)), 2)
    incidence = csr_array((np.ones(len(edges)), (np.concatenate([u, v]), edges)))
    fractional = linprog(
        weights, -incidence, -np.ones(len(graph)), options={"time_limit": HIGHS_SECONDS}
    )
    whole = milp(
        weights,
        constraints=LinearConstraint(incidence, lb=1),
        integrality=1,
        bounds=(0, 1),
        options={
            "mip_rel_gap": 0,
            "time_limit": max(0.01, HIGHS_SECONDS - (perf_counter() - began)),
        },
    )
    return (fractional.fun if fractional.success else None, whole.fun if whole.success else None)


def cover_by_networkx(graph: nx.Graph) -> int:
    return _by_savings(graph, nx.max_weight_matching)


def cover_by_rustworkx(graph: nx.Graph) -> int:
    return _by_savings(graph, _rustworkx_per_component)


def _by_savings(
    graph: nx.Graph, match: Callable[[nx.Graph], set[tuple[Hashable, Hashable]]]
) -> int:
    cheapest = {v: int(min(edge["weight"] for edge in graph[v].values())) for v in graph}
    savings = nx.Graph()
    for u, v, weight in graph.edges(data="weight"):
        if (saving := cheapest[u] + cheapest[v] - int(weight)) > 0:
            savings.add_edge(u, v, weight=saving)
    return sum(cheapest.values()) - sum(savings[u][v]["weight"] for u, v in match(savings))


def _rustworkx_per_component(savings: nx.Graph) -> set[tuple[Hashable, Hashable]]:
    matched = set()
    for component in nx.connected_components(savings):
        part = rx.PyGraph()
        index = {vertex: part.add_node(vertex) for vertex in component}
        part.add_edges_from(
            [(index[u], index[v], saving) for u, v, saving in savings.edges(component, "weight")]
        )
        matched |= {(part[u], part[v]) for u, v in rx.max_weight_matching(part, weight_fn=int)}
    return matched
