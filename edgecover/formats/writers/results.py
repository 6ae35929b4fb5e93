"""Results for other programs. In JSON every exact number is a string, such as "3/4"."""

import json
from collections.abc import Iterable, Mapping, Sequence
from decimal import Context
from fractions import Fraction
from typing import Any

from edgecover.allocations.stability import Check
from edgecover.covers.results import Star
from edgecover.drawing.analysis import Analysis, Shares
from edgecover.drawing.model import Drawing
from edgecover.drawing.pieces import named_stars
from edgecover.exact import decimal_text, fraction_text
from edgecover.formats.writers.cells import csv_text
from edgecover.gap.integrality import Gap

_DOUBLE = Context(prec=17)


def json_text(document: Mapping[str, Any]) -> str:
    """One key a line, which reads well and stays small for large graphs."""
    lines = (
        f"  {json.dumps(key)}: {json.dumps(value, default=fraction_text)}"
        for key, value in document.items()
    )
    return "{\n" + ",\n".join(lines) + "\n}\n"


def solution(
    drawing: Drawing, analysis: Analysis, rule: str, shares: Shares, notes: Sequence[str]
) -> dict[str, Any]:
    cover, fractional = analysis.cover, analysis.fractional
    return {
        "vertices": len(shares),
        "edges": len(drawing.edges),
        "ratio": analysis.ratio,
        "core_is_empty": analysis.subsidy > 0,
        "cost_of_stability": analysis.subsidy,
        "notes": list(notes),
        "cover": {"cost": cover.cost, "edges": cover.edges, "stars": _stars(cover.stars)},
        "fractional": {
            "cost": fractional.cost,
            "values": [[u, v, value] for (u, v), value in fractional.values.items()],
            "odd_cycles": fractional.odd_cycles,
            "stars": _stars(fractional.stars),
        },
        "rule": rule,
        "allocation": shares,
    }


def stability(check: Check, shares: Shares, notes: Sequence[str]) -> dict[str, Any]:
    return {
        "stable": check.stable,
        "in_core": check.in_core,
        "worst_coalition": [name for name in shares if name in check.worst_coalition],
        "excess": check.excess,
        "total": sum(shares.values(), Fraction(0)),
        "notes": list(notes),
    }


def integrality_gap(gap: Gap, notes: Sequence[str]) -> dict[str, Any]:
    return {
        "odd_girth": gap.odd_girth,
        "bound": gap.bound,
        "exact": gap.exact,
        "lower": gap.lower,
        "upper": gap.upper,
        "shortest_cycle": gap.shortest_cycle,
        "cycle": gap.cycle,
        "weights": gap.weights and [[u, v, weight] for (u, v), weight in gap.weights.items()],
        "notes": list(notes),
    }


def shares_csv(analysis: Analysis, shares: Shares, for_people: bool) -> str:
    """A row per player: the share, and the player's place in each cover.

    People get the stars' names in the app. Programs get their numbers in the JSON's lists.
    """
    name_stars = named_stars if for_people else _numbered
    in_cover = _by_player(name_stars(analysis.cover.stars))
    in_fractional = _by_player(name_stars(analysis.fractional.stars))
    for number, cycle in enumerate(analysis.fractional.odd_cycles, 1):
        in_fractional |= dict.fromkeys(cycle, f"cycle {number}")
    rows = (
        (name, fraction_text(share), nearest_decimal(share), in_cover[name], in_fractional[name])
        for name, share in shares.items()
    )
    titles = ("player", "share", "decimal", "cheapest cover", "fractional cover")
    return csv_text([titles, *rows], for_people)


def nearest_decimal(value: Fraction) -> str:
    """Exact where the decimals end, and otherwise as close as a double can tell."""
    return decimal_text(value) or str(_DOUBLE.divide(value.numerator, value.denominator))


def _stars(stars: Iterable[Star]) -> list[dict[str, Any]]:
    return [star._asdict() for star in stars]


def _numbered(stars: Sequence[Star]) -> list[tuple[str, Star]]:
    return [(f"star {number}", star) for number, star in enumerate(stars, 1)]


def _by_player(stars: Iterable[tuple[str, Star]]) -> dict[object, str]:
    return {player: name for name, star in stars for player in (star.center, *star.leaves)}
