"""The τ-value (Tijs, 1981): everyone goes the same part of the way from their best to their worst.

A player's best is what they add to all the others. Their worst is what they can make sure of by
founding a coalition in which the others get their best.
"""

from fractions import Fraction

from edgecover.errors import UndefinedError
from edgecover.exact import readable
from edgecover.table_games.table import Table, subset_sums, without_and_with
from edgecover.wording import quote

_UNDEFINED = "The τ-value is undefined here, since the game is not quasi-balanced."


def tau(table: Table) -> list[Fraction]:
    whole = int(table.costs[-1])
    best = [whole - int(table.costs[table.everyone ^ 1 << i]) for i in range(table.size)]
    left_over = table.costs - subset_sums(best)
    worst = [own + int(without_and_with(left_over, i)[1].min()) for i, own in enumerate(best)]

    def text(units: int) -> str:
        return readable(table.from_cost(units))

    for player, low, high in zip(table.players, best, worst, strict=True):
        if high < low:
            raise UndefinedError(
                f"{_UNDEFINED} {quote(player)} can make sure of {text(high)}, which is better "
                f"than the {text(low)} that they add to all the others."
            )
    # The best shares cannot be too poor in all: everyone's coalition would show it above.
    if sum(worst) < whole:
        raise UndefinedError(
            f"{_UNDEFINED} What each player can make sure of comes to {text(sum(worst))} in all, "
            f"which is better than the whole of {text(whole)}."
        )
    room = sum(worst) - sum(best)
    part = Fraction(whole - sum(best), room) if room else Fraction(0)
    return [table.from_cost(a + part * (b - a)) for a, b in zip(best, worst, strict=True)]
