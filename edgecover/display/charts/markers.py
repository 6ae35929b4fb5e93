"""How each rule looks, wherever it is drawn."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from markupsafe import Markup

from edgecover.allocations.rules import RULES
from edgecover.display.charts.chart import KeyEntry
from edgecover.display.charts.shapes import Pen, Spot, path
from edgecover.display.markup import tag
from edgecover.drawing.scene import Colour
from edgecover.table_games import rules as table_rules

OWN, SCALED_BANZHAF = "own", "scaled-banzhaf"


class Look(NamedTuple):
    title: str
    short: str
    colour: Colour
    outline: list[Spot]  # about a circle of radius 1


def _round(*radii: float, turned: float = 0) -> list[Spot]:
    """Corners at equal angles, from the top."""
    turns = (math.tau * (k + turned) / len(radii) for k in range(len(radii)))
    return [(r * math.sin(turn), -r * math.cos(turn)) for r, turn in zip(radii, turns, strict=True)]


_CROSS = (1.35, 0.65, 1.35) * 4

# Green and red are kept for what is stable and what is not, and discs for answers.
LOOKS = {
    rule: Look(RULES[rule].title, RULES[rule].short, colour, outline)
    for rule, colour, outline in (
        ("happy-nucleolus", Colour.TEAL, _round(*[1.2] * 5)),
        ("dual", Colour.GREY, _round(*_CROSS, turned=2)),
        ("nucleolus", Colour.PURPLE, _round(*[1.35] * 4)),
        ("nucleon", Colour.BLUE, _round(*[1.4] * 3)),
        ("shapley", Colour.ORANGE, _round(*[1.35] * 4, turned=0.5)),
        ("tau", Colour.PINK, _round(*_CROSS, turned=0.5)),
    )
}
# Only table games have these, and they have no rule of the same colour.
LOOKS |= {
    rule: Look(table_rules.RULES[rule], short, colour, outline)
    for rule, short, colour, outline in (
        ("banzhaf", "Banzhaf", Colour.TEAL, _round(*[1.2] * 6)),
        ("prenucleolus", "Prenucleolus", Colour.BLUE, _round(*[1.4] * 3, turned=0.5)),
    )
}
LOOKS[SCALED_BANZHAF] = Look(
    "Banzhaf value, scaled", "Banzhaf, scaled", Colour.GREY, _round(*[1.2] * 6, turned=0.5)
)
LOOKS[OWN] = Look("Your own split", "Yours", Colour.INK, _round(*(1.5, 0.7) * 5))


def marker(
    rule: str, spot: Spot, size: float = 2.6, tip: str = "", *, hollow: bool = False
) -> Markup:
    """A hollow one hides no dot."""
    look = LOOKS[rule]
    corners = [(spot[0] + x * size / 2, spot[1] + y * size / 2) for x, y in look.outline]
    pen = Pen(look.colour, 0.45) if hollow else Pen(Colour.PAPER, 0.2, look.colour)
    title = f"{look.title}: {tip}" if tip else look.title
    return path(corners, pen, closed=True, tip=title, data_rule=rule)


def entries(rules: Iterable[str], *, hollow: bool = False) -> list[KeyEntry]:
    """For a key."""
    return [(marker(rule, (0, 0), hollow=hollow), LOOKS[rule].short) for rule in rules]


def icon(rule: str) -> Markup:
    """For a page's text, as large as the letters beside it."""
    shape = path(LOOKS[rule].outline, Pen(fill=LOOKS[rule].colour), closed=True)
    return tag("svg", shape, css="ec-icon", viewBox="-1.5 -1.5 3 3", aria_hidden="true")
