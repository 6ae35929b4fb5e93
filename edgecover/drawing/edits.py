"""Each edit is a pure function from one drawing to the next, or an error that changes nothing."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import count, product
from string import ascii_lowercase

from edgecover.allocations.stability import to_share
from edgecover.drawing.layout import place
from edgecover.drawing.model import Drawing, Edge, Point, Vertex, View, check_size
from edgecover.drawing.renaming import renamings
from edgecover.errors import EdgeCoverError
from edgecover.exact import require_one_reading, tidy_number, to_weight
from edgecover.wording import clean_name, quote


def fresh_names(taken: Iterable[str] = ()) -> Iterable[str]:
    """a, b, …, z, aa, ab, …, without those that are taken."""
    taken = set(taken)
    words = (map("".join, product(ascii_lowercase, repeat=length)) for length in count(1))
    return (name for names in words for name in names if name not in taken)


def add_vertex(drawing: Drawing, name: str, position: Point) -> Drawing:
    name = checked_name(name)
    if name in drawing.names:
        name = next(iter(fresh_names(drawing.names)))
    return _with_graph(drawing, (*drawing.vertices, Vertex(name, position)), drawing.edges)


def move_vertex(drawing: Drawing, name: str, position: Point) -> Drawing:
    moved = (Vertex(name, position) if old.name == name else old for old in drawing.vertices)
    return replace(drawing, vertices=tuple(moved))


def rename_vertex(drawing: Drawing, old: str, new: str) -> Drawing:
    new = checked_name(new)
    if new != old and new in drawing.names:
        raise EdgeCoverError(f"There is already a vertex called {quote(new)}.")
    if old not in drawing.names:
        raise EdgeCoverError(f"No vertex is called {quote(old)}.")
    return _renamed(drawing, {old: new})


def _renamed(drawing: Drawing, new_names: Mapping[str, str]) -> Drawing:
    def renamed(name: str) -> str:
        return new_names.get(name, name)

    return replace(
        drawing,
        vertices=tuple(Vertex(renamed(name), position) for name, position in drawing.vertices),
        edges=tuple(Edge(renamed(u), renamed(v), weight) for u, v, weight in drawing.edges),
        shares=tuple((renamed(name), share) for name, share in drawing.shares),
        coalitions=tuple(tuple(dict.fromkeys(map(renamed, row))) for row in drawing.coalitions),
    )


def delete_vertex(drawing: Drawing, name: str) -> Drawing:
    vertices = (vertex for vertex in drawing.vertices if vertex.name != name)
    return _with_graph(drawing, vertices, (e for e in drawing.edges if name not in (e.u, e.v)))


def add_edge(drawing: Drawing, u: str, v: str) -> Drawing:
    edge = checked_edge(u, v, "1", "The new edge")
    if any(old.ends == edge.ends for old in drawing.edges) or not edge.ends <= set(drawing.names):
        return drawing
    return with_edges(drawing, (*drawing.edges, edge))


def set_weight(drawing: Drawing, u: str, v: str, weight: str) -> Drawing:
    return set_weights(drawing, {(u, v): weight})


def set_weights(drawing: Drawing, weights: Mapping[tuple[str, str], str]) -> Drawing:
    new = (checked_edge(u, v, w, f"Edge {quote(u)} to {quote(v)}") for (u, v), w in weights.items())
    typed = {edge.ends: edge.weight for edge in new}
    touched = frozenset().union(*typed)
    edges = (
        edge._replace(weight=typed.get(edge.ends, edge.weight)) if edge.u in touched else edge
        for edge in drawing.edges
    )
    return with_edges(drawing, edges)


def with_edges(drawing: Drawing, edges: Iterable[Edge]) -> Drawing:
    """Other valid edges on the same vertices."""
    return _with_graph(drawing, drawing.vertices, edges)


def delete_edge(drawing: Drawing, u: str, v: str) -> Drawing:
    return with_edges(drawing, (e for e in drawing.edges if e.ends != {u, v}))


def clear(drawing: Drawing) -> Drawing:
    view = View.FRACTIONAL if drawing.view is View.COALITION else drawing.view
    return Drawing(view=view, decimals=drawing.decimals)


def set_edges(drawing: Drawing, edges: Iterable[Edge], alone: Iterable[str]) -> Drawing:
    """Make these the edges, and `alone` the other vertices.

    Those that remain keep their places, shares and coalitions, even under a new name.
    """
    edges = tuple(edges)
    seen = set()
    for edge in edges:
        if edge.ends in seen:
            raise EdgeCoverError(f"The edge {quote(edge.u)} to {quote(edge.v)} is listed twice.")
        seen.add(edge.ends)
    names = dict.fromkeys([*(end for edge in edges for end in (edge.u, edge.v)), *alone])
    if gone := set(drawing.names).difference(names):
        drawing = _renamed(drawing, renamings(drawing.edges, edges, set(drawing.names) - gone))
    kept = {vertex.name: vertex for vertex in drawing.vertices if vertex.name in names}
    added = (Vertex(name) for name in names if name not in kept)
    return _with_graph(drawing, (*kept.values(), *added), edges)


def checked_edge(u: str, v: str, weight: str, where: str) -> Edge:
    u, v = checked_name(u), checked_name(v)
    if u == v:
        raise EdgeCoverError(f"{where}: an edge needs two different vertices.")
    require_one_reading(weight, where)
    to_weight(weight, where)
    return Edge(u, v, tidy_number(weight))


def type_shares(drawing: Drawing, shares: Mapping[str, str]) -> Drawing:
    for name, share in shares.items():
        require_one_reading(share, quote(name))
        to_share(share, name)
    typed = tuple((name, tidy_number(share)) for name, share in shares.items())
    return replace(drawing, shares=typed)


def follow_rule(drawing: Drawing, rule: str) -> Drawing:
    return replace(drawing, rule=rule, shares=())


def set_coalitions(drawing: Drawing, rows: Iterable[Iterable[str]], shown: int) -> Drawing:
    coalitions = tuple(tuple(dict.fromkeys(row)) for row in rows)
    shown = max(0, min(shown, len(coalitions) - 1))
    return replace(drawing, coalitions=coalitions, shown_coalition=shown)


def distinct_coalitions(drawing: Drawing) -> Drawing:
    """Each coalition once. Of equal ones, the one on show stays, or else the first."""
    rows, shown = drawing.coalitions, drawing.shown_coalition
    kept: dict[frozenset[str], int] = {}
    for index, row in enumerate(rows):
        if index == shown or frozenset(row) not in kept:
            kept[frozenset(row)] = index
    if len(kept) == len(rows):
        return drawing
    order = sorted(kept.values())
    return set_coalitions(drawing, (rows[index] for index in order), order.index(shown))


def show_coalition(drawing: Drawing, members: Iterable[str]) -> Drawing:
    """Put the coalition on the graph, with a row of its own unless it has one."""
    members = tuple(members)
    rows = [row for row in distinct_coalitions(drawing).coalitions if row]
    shown = next((i for i, row in enumerate(rows) if set(row) == set(members)), len(rows))
    rows[shown : shown + 1] = [members]
    return replace(set_coalitions(drawing, rows, shown), view=View.COALITION)


def toggle_member(drawing: Drawing, name: str) -> Drawing:
    """A row that this one equals is kept, since the next click may part them again."""
    rows = [list(row) for row in drawing.coalitions] or [[]]
    row = rows[drawing.shown_coalition]
    if name in row:
        row.remove(name)
    else:
        row.append(name)
    return set_coalitions(drawing, rows, drawing.shown_coalition)


def checked_name(name: str) -> str:
    if not (name := clean_name(name).strip()):
        raise EdgeCoverError("A vertex needs a name.")
    return name


def _with_graph(drawing: Drawing, vertices: Iterable[Vertex], edges: Iterable[Edge]) -> Drawing:
    changed = replace(drawing, vertices=tuple(vertices), edges=tuple(edges))
    if changed == drawing:
        return drawing
    check_size(changed.vertices, changed.edges)
    gone = set(drawing.names) - set(changed.names)
    return replace(
        place(changed),
        title="" if drawing.about else drawing.title,  # a sample's lesson may no longer be true
        about="",
        shares=tuple(share for share in drawing.shares if share[0] not in gone),
        coalitions=tuple(tuple(n for n in row if n not in gone) for row in drawing.coalitions),
    )
