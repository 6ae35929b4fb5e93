"""Telling from two lists of edges which vertices have only changed their names."""

from collections import defaultdict
from collections.abc import Sequence

from edgecover.drawing.model import Edge


def renamings(old: Sequence[Edge], new: Sequence[Edge], kept: set[str]) -> dict[str, str]:
    """New names by old ones. Those in `kept` are in both graphs."""
    return _in_step(old, new, kept) or _by_neighbours(old, new, kept)


def _in_step(old: Sequence[Edge], new: Sequence[Edge], kept: set[str]) -> dict[str, str]:
    """Where the lists are the same, line by line, but for names."""
    if [edge.weight for edge in old] != [edge.weight for edge in new]:
        return {}
    pairs = {
        pair
        for before, after in zip(old, new, strict=True)
        for pair in ((before.u, after.u), (before.v, after.v))
    }
    changed = {before: after for before, after in pairs if before != after}
    is_one_to_one = len(pairs) == len(dict(pairs)) == len({after for _, after in pairs})
    return changed if is_one_to_one and kept.isdisjoint([*changed, *changed.values()]) else {}


def _by_neighbours(old: Sequence[Edge], new: Sequence[Edge], kept: set[str]) -> dict[str, str]:
    """Where one name has gone and one has come with the same neighbours."""
    gone, come = _by_kept_neighbours(old, kept), _by_kept_neighbours(new, kept)
    return {
        names[0]: come[neighbours][0]
        for neighbours, names in gone.items()
        if len(names) == len(come.get(neighbours, ())) == 1
    }


def _by_kept_neighbours(edges: Sequence[Edge], kept: set[str]) -> dict[frozenset[str], list[str]]:
    neighbours = defaultdict(set)
    for u, v, _ in edges:
        for name, other in ((u, v), (v, u)):
            if name not in kept and other in kept:
                neighbours[name].add(other)
    alike = defaultdict(list)
    for name, others in neighbours.items():
        alike[frozenset(others)].append(name)
    return alike
