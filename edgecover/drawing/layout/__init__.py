"""Where vertices go. Those that a user has put somewhere stay there.

`arranging` first tries stress majorisation with all edges alike, which keeps a grid a grid, and
accepts it if it shows the cover clearly. Otherwise a second run, with bought edges shorter, says
roughly where each odd cycle and star belongs. `settling` then gives each a regular shape and a box
of its own, so the fractional cover cannot cross itself. Among free spots it picks by the length of
the other edges and by their crossings, those of the cheapest cover above all.

`shaping` looks at no cover. It gives a graph of one of the `families` its usual picture, and any
other the clearest of a few general layouts.
"""

from edgecover.drawing.layout.placing import (
    TIDY_WAYS,
    fit_to_canvas,
    impartial,
    is_tangled,
    neighbourhood,
    place,
    tidy,
)
from edgecover.drawing.layout.plan import SPACING

__all__ = [
    "SPACING",
    "TIDY_WAYS",
    "fit_to_canvas",
    "impartial",
    "is_tangled",
    "neighbourhood",
    "place",
    "tidy",
]
