"""All splits of one total among four players, as a solid that `solid.js` turns."""

import math
from collections.abc import Sequence
from itertools import combinations

from markupsafe import Markup

from edgecover.allocations.geometry import Solid
from edgecover.display.plots.plot import Spot, label, path, plot, point
from edgecover.display.plots.triangle import HEIGHT, Splits, named_within, region, within
from edgecover.drawing.lettering import short_name

_RADIUS, _NAMES = 35, 40
_TURN, _TILT = -0.3, 0.36


def _corners(radius: float) -> list[Spot]:
    """About the plot's centre, seen from a little above."""
    turns = (_TURN + math.tau * k / 3 for k in range(3))
    foot = [(8**0.5 / 3 * math.sin(turn), 1 / 3, 8**0.5 / 3 * math.cos(turn)) for turn in turns]
    cos, sin = radius * math.cos(_TILT), radius * math.sin(_TILT)
    return [
        (50 + radius * x, HEIGHT / 2 + y * cos + z * sin, z * cos - y * sin)
        for x, y, z in [(0, -1, 0), *foot]
    ]


def solid(names: Sequence[str], core: Solid, named: Splits) -> Markup:
    whole = _corners(_RADIUS)
    spots = [within(whole, corner) for corner in core.corners]
    frame = [path(ends, "ec-outline") for ends in combinations(whole, 2)]
    faces = [region([spots[k] for k in face]) for face in core.faces] or region(spots)
    corners = [point(spot, "ec-core ec-corner") for spot in spots]
    words = (
        label(f"{short_name(name)} pays all", spot, "ec-strong")
        for name, spot in zip(names, _corners(_NAMES), strict=True)
    )
    rules = named_within(whole, named, spots + _corners(_NAMES))
    return plot(HEIGHT, (frame, faces, corners), words, rules, css="ec-solid")
