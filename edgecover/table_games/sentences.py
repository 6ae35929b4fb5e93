"""Verdicts and witnesses in words, for the app and the command alike."""

from collections.abc import Sequence
from fractions import Fraction

from edgecover.exact import Notation
from edgecover.table_games import core, marginals
from edgecover.table_games.table import MAX_PLAYERS, Kind, Table
from edgecover.wording import Names, listing


class Sentences:
    def __init__(self, table: Table, notation: Notation) -> None:
        self._table, self._show = table, notation.show
        self._players = [str(player) for player in table.players]
        self._names = Names(self._players)
        self._is_cost = table.kind is Kind.COST

    def group(self, mask: int) -> str:
        """With every member, since a witness is to be checked by hand."""
        members = (self._names[name] for i, name in enumerate(self._players) if mask >> i & 1)
        return "{" + ", ".join(members) + "}"

    def collection(self, weights: dict[int, Fraction]) -> str:
        """For a balanced collection that beats the whole."""
        table, show = self._table, self._show
        parts = [f"{self.group(mask)} at {weight}" for mask, weight in weights.items()]
        terms = " + ".join(f"{w} × {self._term(table.value(m))}" for m, w in weights.items())
        verb, side = ("cost", "less") if self._is_cost else ("earn", "more")
        return (
            f"Take {listing(parts, most=2 * MAX_PLAYERS)}, so that each player's weights add up "
            f"to 1. They {verb} {terms} = {show(core.worth_of(table, weights))}, "
            f"{side} than the whole of {show(table.whole)}."
        )

    def convexity(self, witness: marginals.NotConvex | None) -> str:
        if witness is None:
            trend = "more to the cost" if self._is_cost else "less to the profit"
            return f"The game is convex: nobody adds {trend} of a larger coalition."
        player, smaller, larger = witness
        before, after = (marginals.marginal(self._table, player, m) for m in (smaller, larger))
        first = f"to {self.group(smaller)}" if smaller else "alone"
        return (
            f"The game is not convex: {self._names[self._players[player]]} adds "
            f"{self._show(before)} {first}, but {self._show(after)} to {self.group(larger)}."
        )

    def split(self, shares: Sequence[Fraction]) -> str:
        table, show = self._table, self._show
        mask, excess = core.worst_coalition(table, shares)
        if excess:
            alone = table.value(mask)
            verb, own = ("pays", "pay") if self._is_cost else ("gets", "earn")
            return (
                f"Not stable: {self.group(mask)} {verb} {show(alone + table.kind.sign * excess)}, "
                f"and would {own} {show(alone)} on its own."
            )
        if (total := sum(shares, Fraction(0))) == table.whole:
            return "In the core: the shares add up to the whole, and no coalition walks away."
        return (
            f"No coalition walks away, but the shares add up to {show(total)}, "
            f"and the whole is {show(table.whole)}."
        )

    def _term(self, value: Fraction) -> str:
        return f"({self._show(value)})" if value < 0 else self._show(value)
