"""Samples and pictures, for notebooks and scripts."""

import os
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import networkx as nx

from edgecover.drawing.layout import fit_to_canvas
from edgecover.drawing.model import Drawing, Edge, Point, Vertex, View
from edgecover.drawing.scene import Scene
from edgecover.errors import EdgeCoverError
from edgecover.exact import Notation, decimal_text
from edgecover.formats import samples
from edgecover.formats.exporting import export_picture, picture_of, write_file
from edgecover.game import Game, positions_of, solver_of
from edgecover.wording import clean_name, count, listing, quote

_KINDS = {".svg": "svg", ".tex": "tikz", ".tikz": "tikz", ".html": "html", ".htm": "html"}


def sample(name: str) -> nx.Graph:
    """A graph from the app's gallery, with a Fraction `weight` on each edge, and `pos`.

    >>> list(sample("triangle").edges)
    [('a', 'b'), ('a', 'c'), ('b', 'c')]
    """
    if not isinstance(name, str) or name not in samples.samples():
        known = listing(samples.samples(), most=99)
        raise EdgeCoverError(f"There is no sample called {quote(name)}. There are {known}.")
    return samples.sample(name).graph()


class Picture:
    """What `draw` gives. It shows itself in a notebook."""

    def __init__(self, scene: Scene, view: View) -> None:
        self._scene, self._view = scene, view

    def __repr__(self) -> str:
        vertices = count(len(self._scene.dots), "vertex", "vertices")
        return f"<Picture of {vertices}, in the {self._view} view>"

    def _repr_svg_(self) -> str:
        return export_picture("svg", self._scene).decode()

    def save(self, path: str | os.PathLike[str]) -> None:
        """The name's ending picks the format: `.svg`, `.tex` or `.tikz`, or `.html`."""
        shown = clean_name(os.fspath(path))
        if (kind := _KINDS.get(Path(path).suffix.lower())) is None:
            raise EdgeCoverError(f'Cannot write "{shown}": end the name in .svg, .tex or .html.')
        write_file(path, export_picture(kind, self._scene))


def draw(game: Game, view: str = "fractional") -> Picture:
    """The game as the app shows it: `fractional`, `cover`, `allocation` or `coalition`.

    Vertices stand at their `pos` if the game's graph had them, and are otherwise laid out.

    >>> draw(Game(sample("triangle")), "cover")
    <Picture of 3 vertices, in the cover view>
    """
    if not isinstance(game, Game):
        raise EdgeCoverError(f"draw needs a Game, not {type(game).__name__}. Try draw(Game(…)).")
    if view not in list(View):
        raise EdgeCoverError(f"There is no view {quote(view)}. There are {listing(View)}.")
    drawing = replace(fit_to_canvas(_drawing_of(game)), view=View(view))
    return Picture(picture_of(drawing), drawing.view)


def _drawing_of(game: Game) -> Drawing:
    network = solver_of(game).network
    names: dict[str, Point | None] = {}
    for player in game.players:
        name = clean_name(str(player))
        while name in names:  # 1 and "1" are two players; a trailing space cannot be seen
            name += " "
        names[name] = positions_of(game).get(player)
    in_decimals = network.scale > 2 and decimal_text(Fraction(1, network.scale))
    write = (Notation.AS_TYPED if in_decimals else Notation.FRACTIONS).exact
    named = list(names)
    edges = zip(network.u.tolist(), network.v.tolist(), network.weight.tolist(), strict=True)
    return Drawing(
        tuple(Vertex(name, position) for name, position in names.items()),
        tuple(Edge(named[u], named[v], write(Fraction(w, network.scale))) for u, v, w in edges),
    )
