"""A scene in words, for those who cannot see it. It says what the picture shows, and no more."""

from collections import defaultdict

from edgecover.drawing.scene import Mark, Scene, Stroke
from edgecover.wording import count

_MOST_LISTED = 200


def describe(scene: Scene) -> list[str]:
    """Sentences: the size, the vertices, and then the edges, grouped as in the legend."""
    if not scene.dots:
        return ["No graph is drawn."]
    names, meanings = scene.names, dict(scene.legend)
    vertices: dict[str, list[str]] = defaultdict(list)
    for dot in scene.dots:
        note = f" ({dot.note})" if dot.note else ""
        vertices[_heading("Vertices", dot.mark, meanings)].append(names[dot.name] + note)
    edges: dict[str, list[str]] = defaultdict(list)
    for line in sorted(scene.lines, key=lambda line: -line.stroke.width):
        label = f" ({line.label})" if line.label else ""
        heading = _heading("Edges", line.stroke, meanings)
        edges[heading].append(f"{names[line.u]} to {names[line.v]}{label}")
    size = f"{count(len(scene.dots), 'vertex', 'vertices')} and {count(len(scene.lines), 'edge')}."
    groups = (f"{heading}: {_listed(items)}." for heading, items in (vertices | edges).items())
    return [size, *groups, *filter(None, [scene.remark])]


def _heading(noun: str, look: Stroke | Mark, meanings: dict[Stroke | Mark, str]) -> str:
    return f"{noun} marked “{meanings[look]}”" if look in meanings else noun


def _listed(items: list[str]) -> str:
    rest = len(items) - _MOST_LISTED
    return ", ".join(items[:_MOST_LISTED]) + (f", and {rest:,} more" if rest > 0 else "")
