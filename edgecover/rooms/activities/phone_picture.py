"""A graph for a small screen, as the page's `Picture` takes it."""

from dataclasses import replace
from itertools import combinations
from statistics import median
from typing import Any

from edgecover.drawing.description import describe
from edgecover.drawing.lettering import RADIUS, label_width
from edgecover.drawing.scene import Mark, Scene, Stroke
from edgecover.formats.writers.svg import to_svg

_WIDTH, _HEIGHT = 340, 260  # the room for a picture on a small phone, in pixels
_MOST_SPREAD = 4
_BETWEEN = 38  # what two vertices leave between them, for a weight or a share


def phone_picture(scene: Scene) -> dict[str, Any]:
    """The legend comes as text, so that it takes no room from the graph and does not shrink."""
    compact = _compacted(scene)
    return {
        "svg": to_svg(replace(compact, legend=(), hidden=0)),
        "spots": [[dot.x, dot.y] for dot in compact.dots],
        "words": " ".join(describe(scene)),
        "legend": [[*_sample(look), meaning] for look, meaning in scene.legend],
        "remark": scene.remark,
    }


def _compacted(scene: Scene) -> Scene:
    """Vertices move together as far as their names allow, so that a small screen shrinks less.

    Where most of them are crowded they move apart, so that the enlarged picture can be read.
    """
    xs, ys = [dot.x for dot in scene.dots], [dot.y for dot in scene.dots]
    half_width = {dot.name: label_width(scene.names.short(dot.name)) / 2 for dot in scene.dots}
    across = (_WIDTH - 2 * max(half_width.values())) / (max(xs) - min(xs) or 1)
    down = (_HEIGHT - 2 * RADIUS) / (max(ys) - min(ys) or 1)
    needed = dict.fromkeys(half_width, 0.0)  # the zoom at which each vertex is clear of all others
    for first, second in combinations(scene.dots, 2):
        side_by_side = half_width[first.name] + half_width[second.name] + _BETWEEN
        clear_across = side_by_side / (abs(first.x - second.x) or 1)
        clear_down = (2 * RADIUS + _BETWEEN) / (abs(first.y - second.y) or 1)
        for name in (first.name, second.name):
            needed[name] = max(needed[name], min(clear_across, clear_down))
    together = min(max(min(across, down), *needed.values()), 1)
    zoom = max(together, min(median(needed.values()), _MOST_SPREAD))
    dots = (dot._replace(x=round(dot.x * zoom), y=round(dot.y * zoom)) for dot in scene.dots)
    return replace(scene, dots=tuple(dots))


def _sample(look: Stroke | Mark) -> tuple[str, dict[str, Any]]:
    """An SVG element and its attributes, in a box of 30 by 18."""
    colour = look.colour.light
    if isinstance(look, Stroke):
        dashes = " ".join(f"{0.7 * dash:.1f}" for dash in look.dashes) or "none"
        pen = {"stroke": colour, "stroke-width": 0.7 * look.width, "stroke-dasharray": dashes}
        return "path", {"d": "M4 9h19", "stroke-linecap": "round", **pen}
    fill, corner = colour if look.filled else "none", 2 if look.square else 7
    box = {"x": 8, "y": 2, "width": 14, "height": 14, "rx": corner, "fill": fill, "stroke": colour}
    return "rect", box | {"stroke-width": 2, "stroke-dasharray": "3 3" if look.dashed else "none"}
