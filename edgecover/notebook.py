"""Samples and pictures, for notebooks and scripts."""

import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import Any

import networkx as nx

from edgecover.allocations.projection import projection
from edgecover.allocations.rules import RULES
from edgecover.allocations.stability import shares_in_order
from edgecover.display.alpha_core import DRAWN_WHOLE, pair_chart, splits_of, title_of
from edgecover.display.charts.chart import Chart
from edgecover.display.charts.core import whole_core
from edgecover.display.charts.markers import OWN
from edgecover.display.charts.splits import ByRule
from edgecover.drawing.layout import fit_to_canvas
from edgecover.drawing.model import Drawing, Edge, Point, Vertex, View
from edgecover.drawing.scene import Scene
from edgecover.errors import EdgeCoverError, LimitError, UndefinedError
from edgecover.exact import Notation, decimal_text
from edgecover.formats import samples
from edgecover.formats.catalog import IMAGES
from edgecover.formats.exporting import export_picture, picture_of, require_drawable, write_file
from edgecover.formats.writers.images import to_image
from edgecover.formats.writers.webpage import to_network
from edgecover.game import Game, positions_of, solver_of
from edgecover.wording import clean_name, count, listing, quote

Allocation = str | Mapping[Any, object]

_CORE = "core"
_IMAGE_KINDS = {about.ending: kind for kind, about in IMAGES.items()}
_KINDS = _IMAGE_KINDS | {".tex": "tikz", ".html": "html", ".tikz": "tikz", ".htm": "html"}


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

    def __init__(self, shown: Scene | Chart, view: str) -> None:
        self._shown, self._view = shown, view

    def __repr__(self) -> str:
        if isinstance(self._shown, Chart):
            return f"<Picture: {self._shown.title}>"
        vertices = count(len(self._shown.dots), "vertex", "vertices")
        return f"<Picture of {vertices}, in the {self._view} view>"

    def _repr_svg_(self) -> str:
        return self._file("svg").decode()

    def save(self, path: str | os.PathLike[str]) -> None:
        """The name's ending picks the format: `.svg`, `.pdf`, `.png`, `.tex` or `.html`.

        The core has the first three only.
        """
        if not isinstance(path, str | os.PathLike):
            raise EdgeCoverError(f'save needs a file\'s name, such as "a.pdf", not {quote(path)}.')
        name = os.fsdecode(path)
        kinds = _IMAGE_KINDS if isinstance(self._shown, Chart) else _KINDS
        if (kind := kinds.get(Path(name).suffix.lower())) is None:
            endings = listing(list(kinds)[:5], joiner="or")
            raise EdgeCoverError(f'Cannot write "{clean_name(name)}": end the name in {endings}.')
        write_file(name, self._file(kind))

    def to_pyvis(self) -> Any:
        """A new `pyvis.network.Network` in our colours. Its ids are the players as text."""
        if isinstance(self._shown, Chart):
            raise EdgeCoverError("The core is a chart, and PyVis draws graphs. Use another view.")
        return to_network(self._shown)

    def _file(self, kind: str) -> bytes:
        if isinstance(self._shown, Chart):
            return to_image(kind, str(self._shown.svg()))
        return export_picture(kind, self._shown)


def draw(
    game: Game,
    view: str | None = None,
    *,
    allocation: Allocation | None = None,
    coalition: Iterable[Any] | None = None,
) -> Picture:
    """The game as the app shows it: `fractional`, `cover`, `allocation`, `coalition` or `core`.

    `allocation` is a rule's name or each player's share. Without a `view`, the picture shows the
    `coalition`, or else the `allocation`, or else the fractional cover. Vertices stand at their
    `pos` if the game's graph had them, and are otherwise laid out.

    >>> game = Game(sample("triangle"))
    >>> draw(game, "cover")
    <Picture of 3 vertices, in the cover view>
    >>> draw(game, allocation="shapley", coalition=["a", "b"])
    <Picture of 3 vertices, in the coalition view>
    >>> draw(game, "core")
    <Picture: The α-core for α = 3/4>
    """
    if not isinstance(game, Game):
        raise EdgeCoverError(f"draw needs a Game, not {type(game).__name__}. Try draw(Game(…)).")
    view = _view_for(view, allocation, coalition)
    drawing = _drawing_of(game)
    if view == _CORE:
        return Picture(_core(game, drawing, allocation), view)
    require_drawable(drawing)
    if coalition is not None:
        places = sorted(solver_of(game).network.members(coalition))
        drawing = replace(drawing, coalitions=(tuple(drawing.names[place] for place in places),))
    shares = None
    if allocation is not None:
        shares = dict(zip(drawing.names, _shares(game, allocation), strict=True))
    return Picture(picture_of(replace(fit_to_canvas(drawing), view=View(view)), shares), view)


def _view_for(view: str | None, allocation: object, coalition: object) -> str:
    if view is None:
        if coalition is not None:
            return View.COALITION
        return View.FRACTIONAL if allocation is None else View.ALLOCATION
    views = [*View, _CORE]
    if not isinstance(view, str) or view not in views:
        raise EdgeCoverError(f"There is no view {quote(view)}. There are {listing(views)}.")
    if coalition is not None and view != View.COALITION:
        raise EdgeCoverError(f"The {view} view shows no coalition. Leave the view out.")
    if allocation is not None and view in (View.FRACTIONAL, View.COVER):
        raise EdgeCoverError(f"The {view} view shows no allocation. Leave the view out.")
    return view


def _shares(game: Game, allocation: Allocation) -> list[Fraction]:
    if isinstance(allocation, str):
        return list(game.allocation(allocation).values())
    return shares_in_order(game.players, allocation)


def _core(game: Game, drawing: Drawing, allocation: Allocation | None) -> Chart:
    """An empty core gives way to the α-core at the best α, or at an allocation's smaller total."""
    if not (cost := game.cover().cost):
        raise EdgeCoverError("The cover costs nothing, so the core is one split: nobody pays.")
    alpha, names, notation = game.ratio(), drawing.names, drawing.notation
    given = {}
    if allocation is not None:
        shares = _shares(game, allocation)
        if min(shares) < 0 or not any(shares):
            raise EdgeCoverError("The core's picture holds no negative share, and no total of 0.")
        given = {allocation if isinstance(allocation, str) else OWN: shares}
        alpha = min(alpha, sum(shares) / cost)
    title = title_of(alpha, notation)
    if len(names) in DRAWN_WHOLE:
        return whole_core(title, splits_of(game, alpha, names), given or _by_rule(game), notation)
    corners = projection(solver_of(game), 0, 1, alpha)
    return pair_chart(game, title, names, (0, 1), corners, given or _by_rule(game), notation)


def _by_rule(game: Game) -> ByRule:
    found = {}
    for rule in RULES:
        with suppress(LimitError, UndefinedError):
            found[rule] = _shares(game, rule)
    return found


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
