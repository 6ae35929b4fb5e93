"""Every kind of action: a function from a board and plain arguments to the next board.

All are loaded on every page, since an action may arrive after its page has been left.
"""

from edgecover.ui.actions import (
    answers,
    drawing,
    opening,
    places,
    proof,
    reveals,
    rooms,
    rounds,
    shares,
)

__all__ = [
    "answers",
    "drawing",
    "opening",
    "places",
    "proof",
    "reveals",
    "rooms",
    "rounds",
    "shares",
]
