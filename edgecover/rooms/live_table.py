"""One table of a round: who sits there, its deals and offers, and each seat's news."""

from collections.abc import Mapping
from random import Random
from typing import NamedTuple

from edgecover.bargaining import Computers, Deal, Decline, Market, Move, Table, change

_PATIENCE = 3  # turns for which a computer's offer to a person stands


class Entry(NamedTuple):
    """A deal that was made, or with no partner one that `player` left. Amounts are in steps."""

    place: int  # of the table, from 0
    seconds: float
    player: int
    partner: int | None
    player_pays: int
    partner_pays: int | None
    player_student: int | None  # None for a computer
    partner_student: int | None

    def applied_to(self, table: Table) -> Table:
        if self.partner is None or self.partner_pays is None:
            return table.without_deal(self.player)
        return table.with_deal(Deal(self.player, self.partner, self.player_pays, self.partner_pays))


class Snapshot(NamedTuple):
    """One table at one moment."""

    table: Table
    log: tuple[Entry, ...]
    students: Mapping[int, int]  # each student's number, by player. Other seats are computers'.
    people: frozenset[int]  # the players for whom no computer stands in


class LiveTable:
    def __init__(self, market: Market, place: int, chance: Random) -> None:
        self.market, self.place, self.table = market, place, Table()
        self.students: dict[int, int] = {}  # by player
        self.people: frozenset[int] = frozenset()  # the players whose students are there
        self.log: list[Entry] = []
        self.news = dict.fromkeys(market.players, "")
        self.computers = Computers(market, chance, _PATIENCE)
        self.turns: dict[int, float] = {}  # when each computer moves next

    def snapshot(self) -> Snapshot:
        return Snapshot(self.table, tuple(self.log), dict(self.students), self.people)

    def person_in(self, player: int | None) -> int | None:
        return self.students[player] if player in self.people else None

    def become(self, after: Table, move: Move | None = None) -> set[int]:
        """Gives the players who now have something new to see."""
        before, self.table = self.table, after
        made, broken = change(before, after)
        names, news = self.market.names, self.news
        offers = set(before.offers).symmetric_difference(after.offers)
        if move:
            news[move.player] = ""
        if isinstance(move, Decline):
            news[move.other] = f"{names[move.player]} declined your offer."
        if made:
            pair = f"{names[made.player]} and {names[made.partner]}"
            for offer in offers:
                news[offer.player] = f"Your offer lapsed, as {pair} made a deal."
        for deal in broken:
            for end in deal.ends:
                leaver = deal.other(end)
                lure = f" for {names[made.other(leaver)]}" if made and leaver in made.ends else ""
                if not (move and move.player == end):
                    news[end] = f"{names[leaver]} has left you{lure}. You are alone again."
        if made:
            news[made.player] = f"{names[made.partner]} accepted your offer."
            news[made.partner] = f"You have a deal with {names[made.player]}."
        repriced = {end for deal in (made, *broken) if deal for end in deal.ends}
        watchers = {other for end in repriced for other in self.market.prices[end]}
        return repriced | watchers | {end for offer in offers for end in offer.ends}
