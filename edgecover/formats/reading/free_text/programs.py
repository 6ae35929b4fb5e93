"""Python that writes a graph down: dictionaries, lists and `add_edge` calls. It is never run."""

import ast
import re
from textwrap import dedent
from typing import Any

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.graph_formats.json_values import text_of
from edgecover.formats.reading.graph_formats.literals import Literals

_SIGN = re.compile(
    r"(?:\s++|#.*+|\w++ ?= ?[0-9]++\n)*+"
    r"(?:import \w|from [\w.]++ import |\w++\.add_?(?i:edge|node|weighted)"
    r"|(?:(?:var|let|const) )?\w++(?:: ?[\w\[\], ]++)? ?= ?(?:[\[({]|[\w.]++\(|[\w.]++\s*+\n)"
    r"""|\w++\(\[|[\[({]\s*+[\[({'"]|\{\s*+\w++\s*+:)"""
)
_CONSTRUCTOR = re.compile(r"(?:Multi)?(?:Di)?Graph|from_(?:numpy_array|edgelist|dict_of_\w++)")
_HARMLESS = re.compile(r"print|(?:plt|pylab)\.|(?:nx|networkx)\.(?:draw|write)")
_VERTEX_LISTS = ("v", "vertices", "nodes", "labels", "names", "cities", "players")


def data_in(text: str, inquiry: Inquiry) -> Any:
    """What the program holds, as JSON would give it. None if the text is no program."""
    if len(text) > limits.MAX_PASTE or not _SIGN.match(text):
        return None
    text = re.sub(r"(?m)^[ \t]*+(?:var|let|const) ", "", dedent(text))  # JavaScript is close enough
    program = _Program(re.sub(r"([{,]\s*+)from(?= ?:)", r"\1'from'", text))
    skipped = [line.lineno for line in program.statements() if not program.takes(line)]
    data = program.data()
    for number in set(skipped):
        inquiry.skip(number, program.lines[number - 1].decode(), is_harmless=True)
    return data


class _Program(Literals):
    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.graphs: dict[str, str] = {}  # the class of each, by its variable
        self.bare: list[Any] = []
        self.nodes: list[Any] = []
        self.edges: dict[object, list[Any]] = {}

    def takes(self, statement: ast.stmt) -> bool:
        """False for a statement that leaves the graph alone."""
        match statement:
            case ast.Import() | ast.ImportFrom():
                return False
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, value):
                if name.startswith("pos") or value is None:
                    return False
                self._assign(name, value)
            case ast.Expr(ast.Call(function)) if _HARMLESS.match(self.source(function)):
                return False
            case ast.Expr(ast.Call(ast.Attribute(ast.Name(graph), verb)) as call) if "add" in verb:
                self._add(graph, verb.replace("_", "").lower(), call)
            case ast.Expr(value):
                self.bare.append(self.value(value))
            case _:
                raise self.refusal(statement)
        return True

    def data(self) -> Any:
        self._take_vertex_lists()
        found = [*self._bare_values(), *self.unused.values()]
        if self.edges:
            found.append(list(self.edges.values()))
        if len(found) != 1:
            raise EdgeCoverError("The Python must hold one graph; paste its edges alone.")
        data = found[0]
        ends = (end for edge in self.edges.values() for end in edge[:2])
        nodes = list(dict.fromkeys(map(text_of, (*self.nodes, *ends))))
        if not nodes or not isinstance(data, list):
            return data
        if self._is_matrix(data, len(nodes)):
            return [["", *nodes], *([name, *row] for name, row in zip(nodes, data, strict=True))]
        return {"nodes": nodes, "edges": data}

    def _take_vertex_lists(self) -> None:
        """`names = ["a", "b"]` is no second graph."""
        for name, value in list(self.unused.items()):
            is_flat = isinstance(value, list) and all(isinstance(item, str) for item in value)
            if is_flat and name.lower() in _VERTEX_LISTS:
                self.nodes += self.unused.pop(name)

    def _bare_values(self) -> list[Any]:
        """Several lines such as `("a", "b", 3),` are the rows of one list."""
        if len(self.bare) < 2:
            return self.bare
        return [[row[0] if isinstance(row, list) and len(row) == 1 else row for row in self.bare]]

    def _is_matrix(self, rows: list[Any], size: int) -> bool:
        """Three weighted edges on three vertices are square too, so their name decides."""
        if self.edges or re.search("(?i)edge|^e$", "".join(self.unused)):
            return False
        return len(rows) == size and all(isinstance(row, list) and len(row) == size for row in rows)

    def _assign(self, name: str, node: ast.expr) -> None:
        if name in self.variables or name in self.graphs:
            raise self.refusal(node)
        if isinstance(node, ast.Call) and _CONSTRUCTOR.fullmatch(self.called(node.func)):
            if any(word.arg not in ("name", "weighted", "directed", "n") for word in node.keywords):
                raise self.refusal(node)
            self.graphs[name] = self.called(node.func)
            given = map(self.argument, node.args[:1])
            self.bare += [data for data in given if not isinstance(data, str)]  # not a mere size
        else:
            value = self.value(node)
            self.variables[name] = value
            if isinstance(value, list | dict):
                self.unused[name] = value

    def _add(self, graph: str, verb: str, call: ast.Call) -> None:
        kind = self.graphs.setdefault(graph, "Graph")
        given = [self.argument(argument) for argument in call.args]
        items = given[0] if verb.endswith("from") and len(given) == 1 else [given]
        fields = {word.arg: self.field(word.value) for word in call.keywords}
        if len(self.graphs) > 1 or not isinstance(items, list) or None in fields or len(fields) > 9:
            raise self.refusal(call)
        for item in items:
            match verb.removesuffix("sfrom").replace("weighted", ""), item:
                case "addnode" | "addvertex", [name] | [name, dict()] | (str() as name):
                    self.nodes.append(name)
                case "addedge", [u, v] | [u, v, _]:
                    self._add_edge(kind, text_of(u), text_of(v), fields | _own_fields(item))
                case _:
                    raise self.refusal(call)

    def _add_edge(self, kind: str, u: str, v: str, fields: dict[Any, Any]) -> None:
        """As in NetworkX, adding an edge again changes it, except in a multigraph."""
        pair = (u, v) if "Di" in kind else frozenset((u, v))
        key = len(self.edges) if "Multi" in kind else pair
        edge = self.edges.setdefault(key, [u, v, {}])
        edge[2] |= fields


def _own_fields(edge: list[Any]) -> dict[Any, Any]:
    if len(edge) == 2:
        return {}
    return edge[2] if isinstance(edge[2], dict) else {"weight": edge[2]}
