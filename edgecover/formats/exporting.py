"""One export of each format, for the app and the command."""

import os
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from edgecover.drawing.analysis import (
    Analysis,
    Shares,
    analyse,
    default_rule,
    game_of,
    purchase,
    scene_of,
    telling_coalition,
    with_typed,
)
from edgecover.drawing.layout import place
from edgecover.drawing.model import MOST_DRAWN_EDGES, MOST_DRAWN_VERTICES, Drawing, View
from edgecover.drawing.scene import Scene
from edgecover.drawing.verdicts import left_out
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.formats import saved
from edgecover.formats.catalog import COSTS, GRAPHS, IMAGES, PICTURES
from edgecover.formats.writers import results
from edgecover.formats.writers.characteristic import to_costs
from edgecover.formats.writers.edge_list import to_csv
from edgecover.formats.writers.graphml import to_graphml
from edgecover.formats.writers.images import to_image
from edgecover.formats.writers.svg import to_svg
from edgecover.formats.writers.tikz import to_tikz
from edgecover.formats.writers.webpage import to_html
from edgecover.game import solver_of
from edgecover.wording import clean_name

TOO_LARGE_TO_DRAW = (
    f"A picture holds up to {MOST_DRAWN_VERTICES} vertices and {MOST_DRAWN_EDGES:,} edges, "
    "and this graph is larger."
)


def export(
    kind: str, drawing: Drawing, notes: Sequence[str] = (), for_people: bool = False
) -> bytes:
    """A CSV `for_people` suits Excel and names stars as the app does. Programs get plain text."""
    if kind in PICTURES:
        return export_picture(kind, picture_of(drawing))
    return _text(kind, drawing, notes, for_people).encode()


def require_drawable(drawing: Drawing) -> None:
    if not drawing.drawable:
        raise LimitError(TOO_LARGE_TO_DRAW)


def picture_of(drawing: Drawing, shares: Shares | None = None) -> Scene:
    """What the app would show, with the drawing's own shares unless others are given."""
    require_drawable(drawing)
    analysis = analyse(drawing)
    if shares is None:
        shares = {} if drawing.view.is_cover else _shares(drawing, analysis)
    if drawing.view is View.COALITION and not drawing.coalitions:
        drawing = replace(drawing, coalitions=(telling_coalition(drawing, analysis, shares),))
    return scene_of(place(drawing), analysis, shares, partial(purchase, analysis.game))


def export_picture(kind: str, scene: Scene) -> bytes:
    if kind in IMAGES:
        return to_image(kind, to_svg(scene))
    return {"tikz": to_tikz, "html": to_html}[kind](scene).encode()


def write_file(path: str | os.PathLike[str], content: bytes) -> None:
    try:
        Path(path).write_bytes(content)
    except (OSError, ValueError) as error:
        cause = (
            str(error.strerror).lower() if isinstance(error, OSError) else "no file has such a name"
        )
        raise EdgeCoverError(f'Cannot write "{clean_name(os.fspath(path))}": {cause}.') from None


def _text(kind: str, drawing: Drawing, notes: Sequence[str], for_people: bool) -> str:
    if kind == "edgelist":
        return to_csv(drawing, for_people)
    if kind in GRAPHS:
        return {"saved": saved.to_json, "graphml": to_graphml}[kind](drawing)
    if kind in COSTS:
        return to_costs(solver_of(game_of(drawing)).network, by_size=kind == "costs-by-size")
    analysis = analyse(drawing)
    shares = _shares(drawing, analysis)
    if kind == "csv":
        return results.shares_csv(analysis, shares, for_people)
    notes = [*notes, *left_out(drawing)]
    origin = "typed" if drawing.shares else drawing.rule or default_rule(drawing)
    return results.json_text(results.solution(drawing, analysis, origin, shares, notes))


def _shares(drawing: Drawing, analysis: Analysis) -> Shares:
    return with_typed(drawing, analysis.game.allocation(drawing.rule or default_rule(drawing)))
