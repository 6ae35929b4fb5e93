"""Python's literals as the lists, dictionaries and text that JSON would give. Nothing is run."""

import ast
import re
import warnings
from typing import Any

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.graph_formats.json_values import Whole
from edgecover.wording import quote

_WRAPPER = re.compile(
    r"array|matrix|list|(?:frozen)?set|tuple|dict|\w+View|(?:float|u?int)[0-9]*|str_?|Decimal|Fraction"
)
_INFINITE = ("inf", "infinity", "nan", "maxsize")


class Literals:
    def __init__(self, text: str) -> None:
        self.text, self.lines = text, text.encode(errors="replace").split(b"\n")
        self.variables: dict[str, Any] = {}
        self.unused: dict[str, Any] = {}  # the lists and dictionaries among them

    def statements(self) -> list[ast.stmt]:
        try:
            with warnings.catch_warnings(action="ignore"):
                return ast.parse(self.text).body
        except SyntaxError as error:
            line = error.lineno or 1
            raise EdgeCoverError(f"Line {line}: this is not whole Python data.") from None
        except (RecursionError, MemoryError, ValueError):
            raise EdgeCoverError("The Python is too deeply nested, or damaged.") from None

    def argument(self, node: ast.expr) -> Any:
        """A list may be used once, so that no small program stands for a huge graph."""
        if isinstance(node, ast.Name) and node.id in self.unused:
            return self.unused.pop(node.id)
        return self.value(node)

    def field(self, node: ast.expr) -> Any:
        try:
            return self.value(node)
        except EdgeCoverError:
            return self.source(node)  # a colour may be anything, and a weight is checked later

    def value(self, node: ast.expr | None) -> Any:
        match node:
            case ast.Constant(str() | None as value):
                return value
            case ast.Constant(value) | ast.UnaryOp(ast.USub(), ast.Constant(value)):
                return (Whole if isinstance(value, int) else str)(self.source(node))
            case ast.List(items) | ast.Tuple(items) | ast.Set(items):
                return [self.value(item) for item in items]
            case ast.Dict(keys, values) if all(keys):
                pairs = list(zip(map(self.value, keys), map(self.value, values), strict=True))
                if all(isinstance(key, str) for key, _ in pairs):
                    return dict(pairs)
                if all(
                    isinstance(key, list) and not isinstance(value, list) for key, value in pairs
                ):
                    return [[*ends, weight] for ends, weight in pairs]
            case ast.Name(name) | ast.Attribute(_, name) if name.lower() in _INFINITE:
                return "inf"
            case ast.Name(name) if isinstance(known := self.variables.get(name, name), str | None):
                return known
            case ast.BinOp(top, ast.Div(), bottom) | ast.Call(ast.Name("Fraction"), [top, bottom]):
                return f"{self.source(top)}/{self.source(bottom)}"
            case ast.Call(function, [inner]) if _WRAPPER.fullmatch(self.called(function)):
                return self.argument(inner)
        assert node is not None  # only `**` in a dictionary has no key
        raise self.refusal(node)

    def called(self, function: ast.expr) -> str:
        return self.source(function).rpartition(".")[2]

    def source(self, node: ast.expr | ast.stmt) -> str:
        """As written, since the tree holds only the nearest float."""
        end = node.end_col_offset if node.end_lineno == node.lineno else node.col_offset + 99
        return self.lines[node.lineno - 1][node.col_offset : end].decode(errors="replace")

    def refusal(self, node: ast.expr | ast.stmt) -> EdgeCoverError:
        return EdgeCoverError(
            f"Line {node.lineno}: {quote(self.source(node))} would have to be run. Expected plain "
            "data, as in [('a', 'b', 3)], or calls, as in G.add_edge('a', 'b', weight=3)."
        )
