"""How much work a drawing is, judged by its counts and by the length of its numbers."""

from collections.abc import Iterable
from fractions import Fraction

from edgecover.covers.integers import common_denominator
from edgecover.drawing.digits import weight_digits
from edgecover.drawing.model import Drawing
from edgecover.errors import LimitError
from edgecover.exact import parse_number
from edgecover.ui.work import memory

LIGHT_SIZE = 4_000  # solving up to here takes some tenths of a second at most
# A solved game holds its weights two or three times, and each job is sent a copy.
MOST_NUMBER_BYTES = 16 * memory.MB

_DIGITS_PER_BIT = 0.302


def is_large(drawing: Drawing) -> bool:
    """Whether even its covers are work for another process."""
    return count_of(drawing) > LIGHT_SIZE or size_of(drawing) > LIGHT_SIZE


def size_of(drawing: Drawing) -> int:
    """The number of vertices and edges that would be as much work with short weights."""
    return count_of(drawing) * slowdown(weight_digits(drawing))


def count_of(drawing: Drawing) -> int:
    return len(drawing.vertices) + len(drawing.edges)


def slowdown(digits: int) -> int:
    """Adding takes time in proportion to the digits, and reducing a fraction to their square."""
    return 1 + digits // 100 + (digits // 300) ** 2


def share_digits(shares: Iterable[Fraction]) -> int:
    """A bound on the digits of the shares' common denominator."""
    denominators = {share.denominator for share in shares}
    return int(_DIGITS_PER_BIT * sum(map(int.bit_length, denominators)))


def require_room_for_numbers(drawing: Drawing) -> None:
    """The server keeps every weight over the common denominator, however long that is."""
    edges = len(drawing.edges)
    if edges * weight_digits(drawing) / _DIGITS_PER_BIT / 8 <= MOST_NUMBER_BYTES:
        return
    weights = [parse_number(text) for text in {edge.weight for edge in drawing.edges}]
    scale = common_denominator((weight.denominator for weight in weights), edges)
    bits = scale.bit_length() + int(max(weights)).bit_length()
    if edges * bits / 8 > MOST_NUMBER_BYTES:
        raise LimitError(
            f"Over a common denominator these weights have about {int(bits * _DIGITS_PER_BIT):,} "
            f"digits each, which is more than the app has memory for on {edges:,} edges. "
            "Round them to decimals, or use the edgecover command."
        )
