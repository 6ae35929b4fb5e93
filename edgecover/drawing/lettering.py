"""How much room a name takes in a picture."""

import unicodedata
from collections.abc import Callable

from edgecover.wording import LONGEST_NAME, clean_name

RADIUS = 19
NAME_SIZE = 18

Measure = Callable[[str], float]
"""The width of one character, in ems."""


def character_width(character: str) -> float:
    """A slightly generous guess for a sans-serif font, since the viewer's font is unknown."""
    if unicodedata.category(character) in ("Mn", "Cf"):
        return 0
    if unicodedata.east_asian_width(character) in "WF" or character in "MWmw@%…→":
        return 1.05
    if character in " !'(),./:;I[]fijlrt|′·":
        return 0.33
    return 0.76 if character.isupper() or character in "+<=>&#−≈≤≥×½" else 0.58


def short_name(name: str) -> str:
    words = clean_name(name).rstrip()
    return words[:LONGEST_NAME] + "…" if len(words) > LONGEST_NAME else words


def vertex_width(name: str, measure: Measure = character_width) -> float:
    return max(2 * RADIUS, NAME_SIZE * sum(map(measure, short_name(name))) + 15)


def label_width(label: str, measure: Measure = character_width) -> float:
    """Of a vertex that holds this short name."""
    return max(2 * RADIUS, NAME_SIZE * sum(map(measure, label)) + 15)
