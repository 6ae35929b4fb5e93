"""Nested odd cycles (blossoms) over a matching, as Edmonds' algorithm needs them."""

from collections.abc import Iterator

Link = tuple[int, int]

EXPOSED = -1
_OUTERMOST = -1


class Blossoms:
    """Nodes below `len(mate)` are vertices; later ones are blossoms.

    A blossom's children go round its cycle, starting with the one that holds its base. Link i runs
    from a vertex of child i to a vertex of child i + 1, and the odd-numbered links are matched.
    Nothing here recurses, since blossoms nest thousands deep.
    """

    def __init__(self, mate: list[int]) -> None:
        self.mate = mate
        self.base = list(range(len(mate)))
        self.children: dict[int, list[int]] = {}
        self._links: dict[int, list[Link]] = {}
        self._parent = [_OUTERMOST] * len(mate)
        self.size = [1] * len(mate)
        # A vertex's outermost node is top[group[v]]. A blossom takes over the group of its largest
        # child, so that only the smaller children are ever renumbered.
        self.group = list(range(len(mate)))
        self.top = list(range(len(mate)))
        self._own_group = list(range(len(mate)))

    def outermost(self) -> list[int]:
        return [node for node in self.children if self._parent[node] == _OUTERMOST]

    def vertices(self, node: int) -> Iterator[int]:
        pending = [node]
        while pending:
            node = pending.pop()
            if node in self.children:
                pending += self.children[node]
            else:
                yield node

    def shrink(self, children: list[int], links: list[Link]) -> int:
        blossom = len(self.base)
        self.children[blossom], self._links[blossom] = children, links
        self.base.append(self.base[children[0]])
        self._parent.append(_OUTERMOST)
        self.size.append(sum(self.size[child] for child in children))
        group = self._own_group[max(children, key=self.size.__getitem__)]
        self._own_group.append(group)
        self.top[group] = blossom
        for child in children:
            self._parent[child] = blossom
            if self._own_group[child] != group:
                self._regroup(child, group)
        return blossom

    def expand(self, blossom: int) -> None:
        del self._links[blossom]
        for child in self.children.pop(blossom):
            self._parent[child] = _OUTERMOST
            self.top[self._own_group[child]] = child
            if self._own_group[child] != self._own_group[blossom]:
                self._regroup(child, self._own_group[child])

    def route(self, blossom: int, child: int) -> tuple[list[int], list[Link]]:
        """The even way round from `child` to the base: its children, and the links between."""
        children, links = self.children[blossom], self._links[blossom]
        place = children.index(child)
        if place % 2:
            return [*children[place:], children[0]], links[place:]
        return children[place::-1], [(b, a) for a, b in reversed(links[:place])]

    def nesting(self, vertex: int, node: int) -> Iterator[tuple[int, int]]:
        """(child, blossom) for each blossom from the vertex out to `node`."""
        while vertex != node:
            yield vertex, self._parent[vertex]
            vertex = self._parent[vertex]

    def rebase(self, node: int, vertex: int) -> None:
        """Rematch inside `node` so that `vertex` is the one left for a partner outside."""
        pending = [(node, vertex)]
        while pending:
            node, vertex = pending.pop()
            for child, blossom in self.nesting(vertex, node):
                route, links = self.route(blossom, child)
                for step in range(1, len(links), 2):
                    a, b = links[step]
                    self.mate[a], self.mate[b] = b, a
                    pending += [(route[step], a), (route[step + 1], b)]
                self._turn(blossom, self.children[blossom].index(child))
                self.base[blossom] = vertex

    def _turn(self, blossom: int, place: int) -> None:
        children, links = self.children[blossom], self._links[blossom]
        self.children[blossom] = children[place:] + children[:place]
        self._links[blossom] = links[place:] + links[:place]

    def _regroup(self, node: int, group: int) -> None:
        for vertex in self.vertices(node):
            self.group[vertex] = group
