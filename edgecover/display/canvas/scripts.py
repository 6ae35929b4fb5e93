"""The scripts that paint a scene, and PyVis's own copy of vis-network."""

from importlib.metadata import distribution
from pathlib import Path

from edgecover.drawing.lettering import NAME_SIZE, RADIUS
from edgecover.drawing.scene import Colour, Mark, Scene, Stroke
from edgecover.paths import beside
from edgecover.wording import LONGEST_NAME, MOST_PRIMES

_VIS_NETWORK = "pyvis/lib/vis-9.1.2/vis-network.min.js"
_OURS = ("glyphs.js", "labels.js", "view.js", "legend.js", "gestures.js")


def vis_network() -> str:
    # Found by path, because importing PyVis would load all of IPython into the server.
    text = Path(str(distribution("pyvis").locate_file(_VIS_NETWORK))).read_text(encoding="utf-8")
    return text.replace("//# sourceMappingURL", "// ")


def view_script() -> str:
    """It follows vis-network, and scripts that use it are appended, into one scope."""
    sizes = f"const {RADIUS = }, {NAME_SIZE = }, {LONGEST_NAME = }, {MOST_PRIMES = };"
    return "\n".join([sizes, *(beside(__file__, name) for name in _OURS)])


def view_css() -> str:
    return beside(__file__, "board.css")


def look_name(look: Stroke | Mark) -> str:
    return f"{'edge' if isinstance(look, Stroke) else 'vertex'} {look.name.lower()}"


def legend_rows(scene: Scene) -> list[tuple[str, str]]:
    """A row without a look is a remark."""
    rows = [(look_name(look), meaning) for look, meaning in scene.legend]
    return [*rows, ("", scene.remark)] if scene.remark else rows


def packed(scene: Scene) -> dict[str, object]:
    """For `unpackScene`. Rows take a third of the bytes of objects."""
    number = {dot.name: i for i, dot in enumerate(scene.dots)}
    return {
        "dots": [
            [name, x, y, mark.name.lower(), note, *_short_if_other(scene, name)]
            for name, x, y, mark, note in scene.dots
        ],
        "lines": [
            [number[u], number[v], label, stroke.name.lower(), *filter(None, [weight])]
            for u, v, label, stroke, weight in scene.lines
        ],
        "legend": legend_rows(scene),
        "rings": scene.rings,
        "focus": scene.focus,
    }


def _short_if_other(scene: Scene, name: str) -> list[str]:
    short = scene.names.short(name)
    return [] if short == name else [short]


def styles() -> dict[str, dict[str, object]]:
    """Every look, for the scripts. Colours come as (light, dark)."""
    looks: dict[str, dict[str, object]] = {"paper": {"colours": Colour.PAPER.value}}
    for stroke in Stroke:
        ink = {Colour.GREY: Colour.INK, Colour.PALE: Colour.GREY}.get(stroke.colour, stroke.colour)
        looks[look_name(stroke)] = {
            "colours": stroke.colour.value,
            "labelColours": ink.value,
            "width": stroke.width,
            "dashes": stroke.dashes,
        }
    for mark in Mark:
        looks[look_name(mark)] = {
            "colours": mark.colour.value,
            "filled": mark.filled,
            "square": mark.square,
            "dashed": mark.dashed,
        }
    return looks
