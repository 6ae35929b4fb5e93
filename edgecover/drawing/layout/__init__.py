"""Where vertices go. Those that a user has put somewhere stay there."""

from edgecover.drawing.layout.placing import (
    fit_to_canvas,
    impartial,
    is_tangled,
    neighbourhood,
    place,
    tidy,
)
from edgecover.drawing.layout.plan import SPACING

__all__ = ["SPACING", "fit_to_canvas", "impartial", "is_tangled", "neighbourhood", "place", "tidy"]
