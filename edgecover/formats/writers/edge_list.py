"""A graph as a list of edges: CSV for other tools, plain text for typing."""

import re

from edgecover.drawing.model import Drawing
from edgecover.formats.writers.cells import csv_text, quoted

_BARE_NAME = re.compile(r"(?!(?i:to|and)$)\w[\w.']*(?<!\.)")
_NAME_CELL = r'(?:"(?:[^"]++|"")++"|(?!-\D)[^",;|\t\n#%/][^",;|\t\n]*+)'
_EXPORT = re.compile(
    rf'source,target,weight\n(?:{_NAME_CELL},{_NAME_CELL},(?:[-+.0-9eE/]++|" [0-9/]++")\n)*+'
    rf"(?:{_NAME_CELL},,\n)*+"
)


def to_csv(drawing: Drawing, for_excel: bool = False) -> str:
    """An isolated vertex has a row with no target and no weight."""
    alone = ((name, "", "") for name in drawing.isolated)
    return csv_text([("source", "target", "weight"), *drawing.edges, *alone], for_excel)


def is_exported(text: str) -> bool:
    """Whether this is just what `to_csv` writes, so that each name is meant as it stands."""
    return _EXPORT.fullmatch(text) is not None


def to_text(drawing: Drawing) -> str:
    """One `a b 3` a line, then each isolated vertex on a line of its own."""
    shown = {name: name if _BARE_NAME.fullmatch(name) else quoted(name) for name in drawing.names}
    lines = [f"{shown[u]} {shown[v]} {weight.replace(' ', '')}" for u, v, weight in drawing.edges]
    return "\n".join([*lines, *(shown[name] for name in drawing.isolated)])
