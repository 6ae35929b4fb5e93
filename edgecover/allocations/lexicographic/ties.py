"""Which nodes of the optimal face can no longer move apart."""

from edgecover.allocations.optimal_face import ROOT, OptimalFace


class Ties:
    def __init__(self, face: OptimalFace) -> None:
        self._graph, self._mirror = face.graph, len(face.coalitions)
        self.group = list(range(len(face.graph.leaving)))  # the root's is always ROOT
        self._members = {node: [node] for node in self.group}

    @property
    def freedom(self) -> int:
        """A group and its mirror image move as one."""
        return len(self._members) // 2

    def is_open(self, coalition: int) -> bool:
        return self.group[self._graph.tail[coalition]] != self.group[self._graph.head[coalition]]

    def hold(self, arcs: list[int]) -> list[int]:
        """Settle the coalitions of these arcs. Gives those that were open."""
        news = sorted(filter(self.is_open, {arc % self._mirror for arc in arcs}))
        tail, head = self._graph.tail, self._graph.head
        for arc in news:
            mirror = arc + self._mirror
            self._join(tail[arc], head[arc])
            self._join(tail[mirror], head[mirror])
            if self.group[head[arc]] == self.group[head[mirror]]:
                self._join(head[arc], ROOT)  # an odd cycle settles each of its shares
        return news

    def _join(self, *nodes: int) -> None:
        lesser, greater = sorted(
            (self.group[node] for node in nodes),
            key=lambda group: (group == ROOT, len(self._members[group])),
        )
        if lesser != greater:
            for node in self._members[lesser]:
                self.group[node] = greater
            self._members[greater] += self._members.pop(lesser)
