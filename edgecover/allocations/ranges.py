"""Each player's least and greatest share over all optimal stable allocations."""

from fractions import Fraction

from edgecover.allocations.limits import check_players
from edgecover.allocations.optimal_face import ROOT, Digraph, optimal_face
from edgecover.covers.solver import Solver
from edgecover.progress import report


def share_ranges(solver: Solver) -> list[tuple[Fraction, Fraction]]:
    """A node can rise above its mirror by the length of the shortest path between them."""
    check_players(solver, "The range of each share")
    face = optimal_face(solver)
    report("Finding the range of each share")
    mirrors = face.mirror
    room = {
        node: Fraction(_distance_from_mirror(face.graph, mirrors, node, 2 * depth), 2 * face.scale)
        for depth, node, _ in face.graph.shortest_paths(ROOT)
    }
    return [
        (share - room[mirror], share + room[node])
        for share, (node, mirror) in zip(face.start, face.nodes, strict=True)
    ]


def _distance_from_mirror(graph: Digraph, mirrors: list[int], node: int, by_root: int) -> int:
    """A path's second half is the mirror image of a first half, so half a search will do."""
    shortest, distances = by_root, {}
    for distance, reached, _ in graph.shortest_paths(mirrors[node]):
        if 2 * distance >= shortest:
            break
        distances[reached] = distance
        for arc in graph.leaving[reached]:
            if (rest := distances.get(mirrors[graph.head[arc]])) is not None:
                shortest = min(shortest, distance + graph.length[arc] + rest)
    return shortest
