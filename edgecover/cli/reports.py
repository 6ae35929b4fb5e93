"""Results as text for a terminal."""

from collections.abc import Iterable, Sequence

from edgecover.allocations.rules import RULES
from edgecover.drawing.analysis import Analysis, Shares
from edgecover.drawing.model import Drawing
from edgecover.drawing.pieces import pieces_of
from edgecover.drawing.verdicts import core_verdict, guarantee_verdict
from edgecover.exact import Notation, rounded_text
from edgecover.gap.integrality import Gap


def covers(drawing: Drawing, analysis: Analysis) -> str:
    exact = drawing.notation.exact
    numbers = [
        ("Cheapest cover", exact(analysis.cover.cost)),
        ("Fractional cover", exact(analysis.fractional.cost)),
        ("Best α", exact(analysis.ratio)),
        ("Cost of stability", exact(analysis.subsidy)),
    ]
    blocks = [_aligned(numbers), core_verdict(analysis, drawing.notation)]
    for title, cover in (("cheapest", analysis.cover), ("fractional", analysis.fractional)):
        pieces = pieces_of(drawing, cover)
        rows = [(piece.name, f"{piece.vertices}, for {exact(piece.cost)}") for piece in pieces]
        blocks.append(f"The {title} cover:\n{_aligned(rows, '  ')}")
    return "\n\n".join(blocks) + "\n"


def split(rule: str, shares: Shares, notation: Notation) -> str:
    rows = [(name, notation.exact(share)) for name, share in shares.items()]
    return f"{RULES[rule].title}:\n{_aligned(rows, '  ')}"


def estimated(shares: Shares, errors: Shares, samples: int) -> str:
    rows = [
        (name, f"{rounded_text(share)} ± {rounded_text(errors[name]).lstrip('≈')}")
        for name, share in shares.items()
    ]
    title = f"Shapley value, estimated from {samples:,} random coalitions (± one standard error)"
    return f"{title}:\n{_aligned(rows, '  ')}"


def integrality_gap(gap: Gap) -> str:
    exact = f"between {gap.lower} and {gap.upper}: the search ran out of its budget"
    rows = [
        ("Shortest odd cycle", _cycle(gap.shortest_cycle)),
        ("Bound 1 + 1/ℓ", str(gap.bound)),
        ("Exact gap", str(gap.exact or exact)),
        ("Worst-case cycle", _cycle(gap.cycle)),
    ]
    remarks = [guarantee_verdict(gap.odd_girth)]
    if gap.upper < gap.bound:
        remarks.append("The gap is below the bound: each shortest odd cycle strands a vertex.")
    if gap.cycle:
        remarks.append("The worst weights are 1 on each edge that touches that cycle, else 0.")
    return "\n".join([_aligned(rows), "", *remarks])


def _cycle(cycle: Sequence[object] | None) -> str:
    return f"{', '.join(map(str, cycle))} (length {len(cycle)})" if cycle else "none"


def _aligned(rows: Iterable[tuple[str, str]], indent: str = "") -> str:
    rows = list(rows)
    width = max(len(name) for name, _ in rows)
    return "\n".join(f"{indent}{name:{width}}  {value}" for name, value in rows)
