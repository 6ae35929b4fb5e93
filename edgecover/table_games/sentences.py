"""Verdicts and witnesses in words, for the app and the command alike."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby

from edgecover.exact import Notation
from edgecover.table_games import core, marginals
from edgecover.table_games.table import MAX_PLAYERS, Kind, Table
from edgecover.wording import Names, listing

_MOST_WORKED = 4  # players in an order whose subtractions are written out
_VERBS = {Kind.COST: ("pays", "pay"), Kind.PROFIT: ("gets", "earn")}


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

    def core(self, least_slack: Fraction) -> str:
        """From the least core value."""
        whole = f"the whole {self._table.kind} {self._show(self._table.whole)}"
        if least_slack >= 0:
            return f"The core is not empty: {whole} can be shared and no group walks away."
        return (
            f"The core is empty: however {whole} is shared, some group is at least "
            f"{self._show(-least_slack)} better off alone."
        )

    def beats_the_whole(self, weights: dict[int, Fraction]) -> str:
        """The argument, for where a table shows the collection."""
        worth, whole = map(self._show, (core.worth_of(self._table, weights), self._table.whole))
        bound = f"at most {worth}" if self._is_cost else f"at least {worth}"
        return (
            f"Each player's weights add up to 1. So if none of these groups walks away, the shares "
            f"add up to {bound}. But the whole is {whole}."
        )

    def shares(self, shares: Sequence[Fraction]) -> str:
        verb = _VERBS[self._table.kind][0]
        pairs = zip(self._players, shares, strict=True)
        parts = (f"{self._names[name]} {verb}\xa0{self._show(share)}" for name, share in pairs)
        return f"{listing(parts, MAX_PLAYERS)}."

    def order(self, order: Sequence[int]) -> str:
        """What each player adds on arrival. Of many, those in a row who add alike go together."""
        added = marginals.in_order(self._table, order)
        if len(order) > _MOST_WORKED:
            runs = ([*run] for _, run in groupby(order, added.__getitem__))
            parts = [f"{self._each_adds(run)}\xa0{self._show(added[run[0]])}" for run in runs]
            return f"{'; then '.join(parts)}."
        parts, before = [], Fraction(0)
        for i in order:
            working = f"{self._show(before + added[i])} − {self._term(before)} = " if before else ""
            parts.append(f"{self._each_adds([i])} {working}{self._show(added[i])}")
            before += added[i]
        return f"{', then '.join(parts)}."

    def _each_adds(self, players: Sequence[int]) -> str:
        names = self._names.listing((self._players[i] for i in players), MAX_PLAYERS)
        return f"{names} each add" if players[1:] else f"{names} adds"

    def coalition(self, mask: int, shares: Sequence[Fraction]) -> str:
        slack = self._table.slack(mask, shares)
        return f"{self._against_alone(mask, slack)} It {'walks away' if slack < 0 else 'stays'}."

    def _against_alone(self, mask: int, slack: Fraction) -> str:
        alone, (verb, own) = self._table.value(mask), _VERBS[self._table.kind]
        return (
            f"{self.group(mask)} {verb} {self._show(alone - self._table.kind.sign * slack)}, "
            f"and would {own} {self._show(alone)} on its own."
        )

    def split(self, shares: Sequence[Fraction]) -> str:
        table, show = self._table, self._show
        mask, excess = core.worst_coalition(table, shares)
        if excess:
            return f"Not stable: {self._against_alone(mask, -excess)}"
        if (total := sum(shares, Fraction(0))) == table.whole:
            return "In the core: the shares add up to the whole, and no coalition walks away."
        return (
            f"No coalition walks away, but the shares add up to {show(total)}, "
            f"and the whole is {show(table.whole)}."
        )

    def _term(self, value: Fraction) -> str:
        return f"({self._show(value)})" if value < 0 else self._show(value)
