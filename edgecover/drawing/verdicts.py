"""The sentences that sum up a game or a split, for the app and the command alike."""

from collections.abc import Iterable
from fractions import Fraction

from edgecover.allocations.stability import Check
from edgecover.drawing.analysis import Analysis, Shares
from edgecover.drawing.model import Drawing
from edgecover.exact import Notation
from edgecover.gap.integrality import guarantee
from edgecover.wording import Names, listing, quote


def core_verdict(analysis: Analysis, notation: Notation) -> str:
    cost = notation.show(analysis.cover.cost)
    if not analysis.subsidy:
        return (
            f"The core is not empty: the whole cost {cost} can be shared and no group walks away."
        )
    return (
        f"The core is empty: at most {notation.show(analysis.fractional.cost)} of the cost {cost} "
        "can be shared without some group walking away."
    )


def guarantee_verdict(odd_girth: int | None) -> str:
    if odd_girth is None:
        return "With no odd cycle, α = 1 is guaranteed whatever the weights."
    return (
        f"The shortest odd cycle (length ℓ = {odd_girth}) guarantees "
        f"α ≥ ℓ/(ℓ+1) = {guarantee(odd_girth)}."
    )


def split_verdict(check: Check, shares: Shares, cost: Fraction | None, notation: Notation) -> str:
    """With `cost` None it does not give away what the cover costs."""
    show = notation.show
    if check.worst_coalition:
        members = [name for name in shares if name in check.worst_coalition]
        paid = sum((shares[name] for name in members), Fraction(0))
        return (
            f"Not stable: {Names(shares).group(members)} would walk away. It is asked for "
            f"{show(paid)}, and would pay {show(paid - check.excess)} on its own."
        )
    if not check.stable:
        negative = listing(quote(name) for name, share in shares.items() if share < 0)
        return f"Not stable: no share may be negative, as it is for {negative}."
    total = sum(shares.values(), Fraction(0))
    if cost is None:
        return f"Stable: no group walks away. It raises {show(total)}."
    if check.in_core:
        return f"Stable, and in the core: it shares the whole cost {show(cost)}."
    return f"Stable: no group walks away. It shares {show(total)} of the cost {show(cost)}."


def coalition_verdict(
    share: Fraction, alone: Fraction, notation: Notation, kind: str = "cost"
) -> tuple[str, str]:
    """What a coalition does, and why."""
    slack, verb = (alone - share, "save") if kind == "cost" else (share - alone, "gain")
    difference = notation.label(abs(slack))
    if slack < 0:
        return "Walks away", f"to {verb} {difference}"
    return "Stays", f"and {verb}s {difference}" if slack else "but only just"


def left_out(drawing: Drawing) -> list[str]:
    """A sentence on the vertices with no edge, if there are any."""
    if not drawing.isolated:
        return []
    has, it_is = ("has", "it is") if len(drawing.isolated) == 1 else ("have", "they are")
    names = listing(map(quote, drawing.isolated), most=5)
    return [f"{names} {has} no edge, so {it_is} left out of the game."]


def group(members: Iterable[object]) -> str:
    names = list(map(str, members))
    if len(names) > 12:
        names[10:] = [f"and {len(names) - 10:,} more"]
    return "{" + ", ".join(names) + "}"
