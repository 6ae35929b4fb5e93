"""A student's answer, checked against the drawing and put in the drawing's order."""

from collections.abc import Collection, Iterable, Mapping
from fractions import Fraction

from edgecover.allocations.stability import to_share
from edgecover.drawing.edits import set_weights
from edgecover.drawing.model import Drawing, Edge, Pair
from edgecover.errors import EdgeCoverError
from edgecover.exact import parse_number
from edgecover.questions.arguments import edge_list
from edgecover.wording import listing, quote


def read_edges(drawing: Drawing, pairs: Iterable[Pair]) -> list[Edge]:
    picked = {frozenset(pair): pair for pair in pairs}
    known = {edge.ends for edge in drawing.edges}
    for ends, (u, v) in picked.items():
        if ends not in known:
            raise EdgeCoverError(f"There is no edge from {quote(u)} to {quote(v)}.")
    return [edge for edge in drawing.edges if edge.ends in picked]


def read_members(drawing: Drawing, names: Collection[str]) -> list[str]:
    if strangers := sorted(set(names).difference(drawing.names)):
        raise EdgeCoverError(f"There is no player {listing(map(quote, strangers), joiner='or')}.")
    return [name for name in drawing.names if name in names]


def read_number(text: str) -> Fraction:
    if not text.strip():
        raise EdgeCoverError("Type a number, such as 7 or 5/2.")
    try:
        return parse_number(text)
    except EdgeCoverError as error:
        raise type(error)(f"{error}.") from None


def read_shares(drawing: Drawing, typed: Mapping[str, str]) -> dict[str, Fraction]:
    read_members(drawing, typed)
    if missing := [name for name in drawing.names if not typed.get(name, "").strip()]:
        raise EdgeCoverError(f"Type a share for {listing(map(quote, missing))}. It may be 0.")
    return {name: to_share(typed[name], name) for name in drawing.names}


def read_weights(drawing: Drawing, typed: Mapping[Pair, str]) -> Drawing:
    """The drawing with the student's weights on it."""
    given = read_edges(drawing, (pair for pair, text in typed.items() if text.strip()))
    if missing := [edge for edge in drawing.edges if edge not in given]:
        raise EdgeCoverError(f"Type a weight for {edge_list(missing)}. It may be 0.")
    return set_weights(drawing, typed)
