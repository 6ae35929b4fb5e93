"""The switch between the parts of a page. Its choice travels in the link."""

from collections.abc import Mapping

from edgecover.formats.links import PART
from edgecover.ui.actions.places import go_to
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import choice
from edgecover.ui.widgets.panel import panel


def part_switch(board: Board, titles: Mapping[str, str]) -> str:
    """Which part of a page to show."""
    wanted = board.place.get(PART, "")
    part = wanted if wanted in titles else next(iter(titles))
    panel("switches", choice("Part", titles, part, do(go_to, PART)))
    return part
