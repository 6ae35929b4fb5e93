"""The step that money moves in, and the rounding of weights that are too fine to bargain over."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from edgecover.covers.network import network_of_edges
from edgecover.exact import common_unit
from edgecover.game import game_on

Weighted = Sequence[tuple[int, int, Fraction]]

# How many steps the largest saving spans. At the most, each is a pixel of a phone's slider.
FEWEST_STEPS, MOST_STEPS = 12, 300
_MOST_FOR_A_ROUND_STEP = 50
_SLIGHT_ERROR = Fraction(1, 20)
# Steps are no finer than for a saving this many times smaller than the dearest payment. A table's
# total then stays below 2⁵³ steps, so that JavaScript and SQLite hold it exactly.
_WIDEST_SPREAD = 10**9


def step_for(edges: Weighted) -> Fraction:
    """It divides half the weights' common unit, so whole steps reach an optimal dual."""
    half, saving = common_unit([weight for _, _, weight in edges]) / 2, _largest_saving(edges)
    if not saving:
        return half
    for step in _round_numbers(saving / _MOST_FOR_A_ROUND_STEP, saving / FEWEST_STEPS):
        if half % step == 0:
            return step
    return next(half / parts for parts in (1, 2, 5, 10) if saving * parts / half >= FEWEST_STEPS)


def playable(edges: Weighted) -> Weighted:
    """The same edges if a slider can bear them, and otherwise rounded to a round unit.

    A core that stays empty, or stays non-empty, comes first. Then comes the coarsest unit that
    changes each weight only slightly, or else the finest.
    """
    dearest = max(_cheapest(edges).values()) or max(weight for _, _, weight in edges)
    span = max(_largest_saving(edges), dearest / _WIDEST_SPREAD)
    if span / step_for(edges) <= MOST_STEPS:
        return edges
    units = _round_numbers(2 * span / MOST_STEPS, 2 * span / FEWEST_STEPS)
    roundings = [[(u, v, round(w / unit) * unit) for u, v, w in edges] for unit in units]
    has_core = _has_core(edges)
    alike = [rounded for rounded in roundings if _has_core(rounded) == has_core] or roundings
    return next((rounded for rounded in alike if _is_close(rounded, edges)), alike[-1])


def _is_close(rounded: Weighted, edges: Weighted) -> bool:
    pairs = zip(rounded, edges, strict=True)
    return all(abs(new - old) <= _SLIGHT_ERROR * old for (_, _, new), (_, _, old) in pairs)


def _has_core(edges: Weighted) -> bool:
    players = sorted({end for edge in edges for end in edge[:2]})
    return game_on(network_of_edges(players, edges)).ratio() == 1


def _cheapest(edges: Weighted) -> dict[int, Fraction]:
    cheapest: dict[int, Fraction] = {}
    for u, v, weight in edges:
        for end in (u, v):
            cheapest[end] = min(weight, cheapest.get(end, weight))
    return cheapest


def _largest_saving(edges: Weighted) -> Fraction:
    cheapest = _cheapest(edges)
    return max(cheapest[u] + cheapest[v] - weight for u, v, weight in edges)


def _round_numbers(least: Fraction, most: Fraction) -> Iterator[Fraction]:
    """Those of 1, 2, 2.5 and 5 times a power of ten that lie in between, largest first."""
    power = Fraction(1)
    while power < most:
        power *= 10
    while power >= least:
        yield from (power / parts for parts in (1, 2, 4, 5) if least <= power / parts <= most)
        power /= 10
