"""Finds the graph in a JSON document that keeps it under keys of its own choosing."""

import re
from collections.abc import Iterator
from typing import Any

from edgecover.formats.reading.spelling.numbers import is_count, is_number
from edgecover.formats.reading.spelling.vocabulary import is_weight_word

NODES = ("nodes", "vertices")
EDGES = ("edges", "links", "arcs")

_POSITIONS = re.compile(r"pos$|position|coord|layout|location|xy$", re.IGNORECASE)

Object = dict[str, Any]
Keys = tuple[str, ...]


def member(document: Object, names: tuple[str, ...]) -> Any:
    """The first value under one of the names, in any letter case; a filled one if there is one."""
    found = [value for key, value in document.items() if key.lower() in names]
    return next(filter(None, found), found[0] if found else None)


def nested_graphs(document: Object) -> dict[Keys, Object]:
    """The objects inside that hold a graph, by the keys that lead to them."""
    if neighbours_meet(document):
        return {}
    return dict(_graphs_below(document, ())) or dict(_wrapped_alone(document, ()))


def neighbours_meet(candidate: Object) -> bool:
    """An object surely lists neighbours if one of its keys is named under another."""
    if not all(isinstance(value, list | dict) for value in candidate.values()):
        return False
    return any(
        name != key and name in candidate
        for key, value in candidate.items()
        for name in _names_in(value)
    )


def are_numbered_edges(candidate: Object) -> bool:
    """In `"edges": {"1": [1, 2], "2": [2, 3]}` the keys count the edges, and are no vertices."""
    is_regular = {len(value) for value in candidate.values()} in ({2}, {3})
    if not (is_regular and all(map(is_count, candidate))):
        return False
    arcs = {(key, name) for key, value in candidate.items() for name in _names_in(value)}
    return any(u == v or (v, u) not in arcs for u, v in arcs)


def _names_in(neighbours: list[Any] | Object) -> Iterator[str]:
    for item in neighbours:
        name = item[0] if isinstance(item, list) and item else item
        if isinstance(name, str):
            yield name


def _objects_in(document: Object) -> Iterator[tuple[str, Object]]:
    """Positions such as `"pos": {"0": [0, 1]}` would pass for neighbours."""
    for key, value in document.items():
        if isinstance(value, dict) and not _POSITIONS.match(key):
            yield key, value


def _graphs_below(document: Object, keys: Keys) -> Iterator[tuple[Keys, Object]]:
    for key, inner in _objects_in(document):
        if neighbours_meet(inner) or isinstance(member(inner, EDGES), list):
            yield (*keys, key), inner
        else:
            yield from _graphs_below(inner, (*keys, key))


def _wrapped_alone(document: Object, keys: Keys) -> Iterator[tuple[Keys, Object]]:
    """The two sides of a bipartite graph never meet, so it is only found as the one object."""
    objects = list(_objects_in(document))
    if len(objects) == 1:
        key, inner = objects[0]
        if _lists_names(inner) or _weighs_names(inner):
            yield (*keys, key), inner
        else:
            yield from _wrapped_alone(inner, (*keys, key))


def _lists_names(candidate: Object) -> bool:
    """`{"a": ["x"], "b": ["y"]}`, where numbers could be anything."""
    if {type(value) for value in candidate.values()} != {list}:
        return False
    return any(not is_number(name) for value in candidate.values() for name in _names_in(value))


def _weighs_names(candidate: Object) -> bool:
    """`{"a": {"x": 3}, "b": {"y": 4}}`. The attributes of edges would be the same for each."""
    if {type(value) for value in candidate.values()} != {dict}:
        return False
    if len({frozenset(value) for value in candidate.values() if value}) < 2:
        return False
    return all(
        isinstance(weight, str) and is_number(weight) and not is_weight_word(name)
        for value in candidate.values()
        for name, weight in value.items()
    )
