"""How each rule looks, wherever it is drawn."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from markupsafe import Markup

from edgecover.allocations.rules import RULES
from edgecover.display.markup import Content, tag
from edgecover.display.plots.plot import Spot, path, placed
from edgecover.drawing.scene import Colour

OWN = "own"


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
} | {OWN: Look("Your own split", "Yours", Colour.INK, _round(*(1.5, 0.7) * 5))}


def sample(rule: str) -> Markup:
    """As large as the letters beside it."""
    look = LOOKS[rule]
    shape = path(look.outline, "", closed=True)
    colour = f"color:var(--{look.colour.name.lower()})"
    return tag("svg", shape, css="ec-marker", viewBox="-1 -1 2 2", style=colour, aria_hidden="true")


def marker(rule: str, spot: Spot, size: float = 2.6, tip: str = "") -> Markup:
    title = LOOKS[rule].title + f": {tip}" * bool(tip)
    return placed("i", spot, sample(rule), size=size, css="ec-rule", title=title, data_rule=rule)


def entries(rules: Iterable[str]) -> list[tuple[Content, str]]:
    """For a key."""
    return [(sample(rule), LOOKS[rule].short) for rule in rules]
