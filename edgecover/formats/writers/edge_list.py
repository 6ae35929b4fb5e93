"""A graph as a list of edges: CSV for other tools, plain text for typing."""

import re

from edgecover.drawing.model import Drawing
from edgecover.formats.writers.cells import csv_text, quoted

_BARE_NAME = re.compile(r"(?![0-9]+\.$|(?i:to|and)$)\w[\w.']*")


def to_csv(drawing: Drawing) -> str:
    """An isolated vertex has a row with no target and no weight."""
    alone = ((name, "", "") for name in drawing.isolated)
    return csv_text([("source", "target", "weight"), *drawing.edges, *alone])


def to_text(drawing: Drawing) -> str:
    """One `a b 3` a line, then each isolated vertex on a line of its own."""
    shown = {name: name if _BARE_NAME.fullmatch(name) else quoted(name) for name in drawing.names}
    lines = [f"{shown[u]} {shown[v]} {weight.replace(' ', '')}" for u, v, weight in drawing.edges]
    return "\n".join([*lines, *(shown[name] for name in drawing.isolated)])
