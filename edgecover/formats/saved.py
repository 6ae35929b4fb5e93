"""A whole drawing as versioned JSON: the saved file, and the content of a link."""

import json
import re
from typing import Any, TypeVar

from edgecover.allocations.rules import RULES
from edgecover.allocations.stability import to_share
from edgecover.drawing.model import ByCover, Drawing, Edge, Vertex, View, check_size
from edgecover.errors import EdgeCoverError
from edgecover.exact import tidy_number, to_weight
from edgecover.wording import clean_name, quote

VERSION = 1

_T = TypeVar("_T")
_KINDS = {str: "text", list: "a list", dict: "an object", bool: "true or false", int: "a count"}
# Past this, edges refer to vertices by number, which keeps a file within the readers' size limit.
_MOST_NAMED_EDGES = 1_000
_FARTHEST = 1e300


def to_json(drawing: Drawing) -> str:
    """One field a line, and one vertex, edge or coalition a line."""

    def compact(value: object) -> str:
        return json.dumps(value, ensure_ascii=False, separators=(",", ":"))

    def field(key: str, value: object) -> str:
        if isinstance(value, list) and value:
            return f'"{key}": [\n' + ",\n".join(f" {compact(row)}" for row in value) + "\n]"
        return f'"{key}": {compact(value)}'

    document = to_document(drawing, by_number=len(drawing.edges) > _MOST_NAMED_EDGES)
    fields = {"format": "edgecover", "version": VERSION} | document
    return "{\n" + ",\n".join(field(key, value) for key, value in fields.items()) + "\n}\n"


def to_document(drawing: Drawing, by_number: bool) -> dict[str, Any]:
    """The fields, without those that have their default value."""
    end = {name: i if by_number else name for i, name in enumerate(drawing.names)}
    by_cover = "".join(
        "1" if isinstance(position, ByCover) else "0" for _, position in drawing.vertices
    )
    fields = {
        "title": drawing.title,
        "about": drawing.about,
        "vertices": [[name, *(position or ())] for name, position in drawing.vertices],
        "edges": [[end[u], end[v], weight] for u, v, weight in drawing.edges],
        "view": drawing.view is not View.FRACTIONAL and drawing.view.value,
        "decimals": drawing.decimals,
        "rule": drawing.rule,
        "shares": dict(drawing.shares),
        "coalitions": [list(row) for row in drawing.coalitions],
        "shown_coalition": drawing.shown_coalition,
        "all_edges": drawing.all_edges,
        "by_cover": by_cover.rstrip("0"),
    }
    return {key: value for key, value in fields.items() if value}


def from_document(document: dict[str, Any]) -> Drawing:
    version = document.get("version")
    _require(not isinstance(version, str), '"version"', "a number, with no quotes")
    if version != VERSION:
        raise EdgeCoverError(
            f"This was saved in format version {quote(version)}, and this edgecover reads "
            f"version {VERSION}. A newer edgecover may open it."
        )

    def field(key: str, kind: type[_T]) -> _T:
        return _expect(document.get(key, kind()), kind, f'"{key}"')

    check_size(field("vertices", list), field("edges", list))
    by_cover = field("by_cover", str)
    _require(re.fullmatch("[01]*", by_cover), '"by_cover"', "a 0 or a 1 for each vertex")
    vertices = tuple(
        _vertex(row, f"vertex {i + 1}", by_cover.startswith("1", i))
        for i, row in enumerate(field("vertices", list))
    )
    names = [vertex.name for vertex in vertices]
    _require(len(set(names)) == len(names), '"vertices"', "a list of different names")
    coalitions = tuple(
        tuple(dict.fromkeys(_name(name, "a member") for name in _expect(row, list, "a coalition")))
        for row in field("coalitions", list)
    )
    shown, view = field("shown_coalition", int), field("view", str) or View.FRACTIONAL
    _require(0 <= shown < max(1, len(coalitions)), '"shown_coalition"', "a row of the coalitions")
    _require(view in list(View), '"view"', f"one of {', '.join(View)}")
    _require(field("rule", str) in ("", *RULES), '"rule"', f"one of {', '.join(RULES)}")
    return Drawing(
        vertices,
        _edges(field("edges", list), names),
        title=clean_name(field("title", str)),
        about=clean_name(field("about", str)),
        view=View(view),
        decimals=field("decimals", bool),
        rule=field("rule", str) or None,
        shares=_shares(field("shares", dict), set(names)),
        coalitions=coalitions,
        shown_coalition=shown,
        all_edges=field("all_edges", bool),
    )


def _require(holds: object, place: str, expected: str) -> None:
    if not holds:
        raise EdgeCoverError(f"In the saved graph, {place} should be {expected}.")


def _expect(value: Any, kind: type[_T], place: str) -> _T:
    _require(type(value) is kind, place, _KINDS[kind])
    checked: _T = value
    return checked


def _name(value: object, place: str) -> str:
    name = clean_name(_expect(value, str, place))
    _require(name, place, "a name")
    return name


def _vertex(row: Any, place: str, is_by_cover: bool) -> Vertex:
    _require(len(_expect(row, list, place)) in (1, 3), place, "[name] or [name, x, y]")
    for number in row[1:]:
        is_number = type(number) in (int, float) and abs(number) < _FARTHEST
        _require(is_number, f"the position of {place}", "two numbers")
    position = (row[1], row[2]) if row[1:] else None
    return Vertex(
        _name(row[0], place), ByCover(*position) if position and is_by_cover else position
    )


def _edges(rows: list[Any], names: list[str]) -> tuple[Edge, ...]:
    known: dict[object, str] = dict(enumerate(names)) | {name: name for name in names}
    weights: dict[str, str] = {}
    edges: dict[tuple[str, str], Edge] = {}
    for number, row in enumerate(rows, 1):
        place = f"edge {number}"
        _require(len(_expect(row, list, place)) == 3, place, "[vertex, vertex, weight]")
        listed = all(type(end) in (str, int) and end in known for end in row[:2])
        _require(listed, place, "between two listed vertices")
        u, v, text = known[row[0]], known[row[1]], str(row[2])
        _require(u != v and (u, v) not in edges and (v, u) not in edges, place, "a new pair")
        if text not in weights:
            to_weight(text, place.capitalize())
            weights[text] = tidy_number(text)
        edges[u, v] = Edge(u, v, weights[text])
    return tuple(edges.values())


def _shares(shares: dict[str, Any], names: set[str]) -> tuple[tuple[str, str], ...]:
    for name, share in shares.items():
        _require(name in names, f"{quote(name)} among the shares", "a listed vertex")
        to_share(str(share), name)
    return tuple((name, tidy_number(str(share))) for name, share in shares.items())
