"""A basis for flows on a graph with shrunken odd cycles.

A basis is a forest in which each tree has one edge more, to the ground or round an odd cycle. The
ground is one more vertex, which takes any flow.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple


@dataclass(eq=False)
class Node:
    """A vertex, or a blossom: an odd cycle of nodes in which link i joins child i to the next."""

    members: list[int]
    children: list["Node"] = field(default_factory=list)
    links: list[int] = field(default_factory=list)
    half_dual: int = 0
    edges: set[int] = field(default_factory=set)  # of the basis, while the node is outermost


class Tree(NamedTuple):
    signs: dict[Node, int]  # alternating, from the root outwards
    parents: dict[Node, tuple[Node, int]]  # the node above, and the edge to it
    closing: int | None  # the one edge more; a tree without it is loose

    @property
    def vertex(self) -> int:
        return next(iter(self.signs)).members[0]


class Forest:
    def __init__(self, size: int, ends: list[tuple[int, int]]) -> None:
        """The ground is vertex `size`, and the second of an edge's ends."""
        self._ends = ends
        self.top = [Node([v]) for v in range(size + 1)]  # each vertex's outermost node
        self._ground = self.top[size]

    def add(self, edge: int) -> None:
        for v in self._ends[edge]:
            self.top[v].edges.add(edge)

    def remove(self, edge: int) -> None:
        for v in self._ends[edge]:
            self.top[v].edges.discard(edge)

    def tree(self, vertex: int) -> Tree:
        top, ends, root = self.top, self._ends, self.top[vertex]
        signs, parents, closing = {root: 1}, {}, None
        queue = [(root, -1)]
        for node, entry in queue:
            for edge in node.edges:
                if edge != entry:
                    u, v = ends[edge]
                    other = top[v] if top[u] is node else top[u]
                    if other in signs or other is self._ground:
                        closing = edge
                    else:
                        signs[other], parents[other] = -signs[node], (node, edge)
                        queue.append((other, edge))
        return Tree(signs, parents, closing)

    def trees(self) -> Iterator[Tree]:
        seen = {self._ground}
        for vertex, node in enumerate(self.top):
            if node not in seen:
                tree = self.tree(vertex)
                seen.update(tree.signs)
                yield tree

    def flows(self, tree: Tree, load: Callable[[Node], int]) -> dict[int, int]:
        """Twice the flow on each edge, if each node is to have its load."""
        left, flows = {node: 2 * load(node) for node in tree.signs}, {}
        if tree.closing is not None:
            ends = [self.top[v] for v in self._ends[tree.closing] if self.top[v] in left]
            imbalance = sum(sign * left[node] for node, sign in tree.signs.items())
            flows[tree.closing] = tree.signs[ends[0]] * imbalance // len(ends)
            for node in ends:
                left[node] -= flows[tree.closing]
        for node, (parent, edge) in reversed(tree.parents.items()):
            flows[edge] = left[node]
            left[parent] -= left[node]
        return flows

    def cycle(self, tree: Tree) -> tuple[list[Node], list[int]]:
        """The nodes and links of the tree's odd cycle, or none."""
        if tree.closing is None or tree.closing in self._ground.edges:
            return [], []
        # The tree grew level by level, so the closing edge joins two nodes of one level.
        down, up = ([self.top[v]] for v in self._ends[tree.closing])
        while down[-1] is not up[-1]:
            for way in (down, up):
                way.append(tree.parents[way[-1]][0])
        down, up = down[::-1], up[:-1]
        links = [tree.parents[node][1] for node in down[1:] + up]
        links.insert(len(up), tree.closing)
        return down + up, links

    def shrink(self, children: list[Node], links: list[int]) -> None:
        members = [v for child in children for v in child.members]
        edges = set().union(*(child.edges for child in children)).difference(links)
        blossom = Node(members, children, links, edges=edges)
        for v in members:
            self.top[v] = blossom

    def expand(self, blossom: Node) -> None:
        for child in blossom.children:
            child.edges = set()
            for v in child.members:
                self.top[v] = child
        for edge in (*blossom.edges, *blossom.links):
            self.add(edge)
