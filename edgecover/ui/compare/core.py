"""The picture of three or four players' stable splits, how to read it, and their corners."""

from collections.abc import Sequence

from edgecover.display.charts.core import whole_core
from edgecover.display.charts.markers import LOOKS
from edgecover.display.charts.polytope import Point
from edgecover.display.charts.splits import ByRule, Splits
from edgecover.display.markup import Content, row, tag
from edgecover.exact import Notation
from edgecover.formats.writers.tables import Cell, Table
from edgecover.ui.actions.compare import STEEPEST_TILT, angles_on, turn_solid
from edgecover.ui.exports import screen
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button
from edgecover.ui.widgets.grid import grid
from edgecover.ui.widgets.text import words
from edgecover.wording import listing

_STEP = 0.35  # radians
_TURNS = {
    "Turn left": ("←", -_STEP, 0),
    "Turn right": ("→", _STEP, 0),
    "Tilt up": ("↑", 0, -_STEP),
    "Tilt down": ("↓", 0, _STEP),
}


def picture(
    board: Board,
    title: str,
    splits: Splits,
    named: ByRule,
    notation: Notation,
    *,
    discreet: bool = False,
) -> Content:
    angles = angles_on(board)
    chart = whole_core(title, splits, named, notation, angles, discreet=discreet)
    drawn = screen.chart(chart, "ec-core-plot")
    if len(splits.names) == 3:
        return drawn
    buttons = (
        button(arrow, do(turn_solid, turn, tilt), "quiet", aria_label=name, title=name)
        for name, (arrow, turn, tilt) in _TURNS.items()
    )
    tilts = {"data_tilt": angles[1], "data_steepest": STEEPEST_TILT}
    return tag("div", drawn, row(buttons), css="ec-turnable", **tilts)


def reading(splits: Splits, named: ByRule, total: str) -> Content:
    """It speaks only of what the picture has. `total` is what it calls the amount to split."""
    more = "less" if splits.corner_words().endswith("least") else "more"
    sentences = [
        f"Each point splits {total}: the nearer a corner, the {more} that player {splits.verb}."
    ]
    if splits.region.corners:
        sentences.append("The stable splits are green.")
    if len(splits.names) == 4:
        sentences.append("Drag to turn the solid.")
    elif splits.has_refusals:
        sentences.append("On the red side of its line, a coalition walks away.")
    drawn = splits.in_frame(named)
    if splits.marker_names(drawn):
        sentences.append("A split of a larger total is scaled down to this one.")
    absent = {rule: sum(shares) for rule, shares in named.items() if rule not in drawn}
    smaller = [LOOKS[rule].short for rule, total in absent.items() if total < splits.total]
    if smaller:
        sentences.append(f"Not drawn, for sharing a smaller total: {listing(smaller)}.")
    if outside := [LOOKS[rule].short for rule in absent if LOOKS[rule].short not in smaller]:
        sentences.append(f"Outside this picture: {listing(outside)}.")
    return words(" ".join(sentences), "small")


def corners_table(
    board: Board, title: str, headings: Sequence[str], corners: Sequence[Point], notation: Notation
) -> Content:
    if not corners:
        return None
    columns = ["Corner", *headings]
    numbered = list(enumerate(corners, 1))
    exact: list[Sequence[Cell]] = [(str(number), *corner) for number, corner in numbered]
    screen.table(f"{title}, corners", lambda: Table(columns, exact, notation))
    rows = [(str(number), *map(notation.show, corner)) for number, corner in numbered]
    return grid(board, "corners", columns, rows)
