"""What a table's log comes to: its deals at any point, the gain left over time, and who played."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from edgecover.bargaining import Market, Table, gain_left, payments
from edgecover.rooms.live_table import Entry, Snapshot


class Payment(NamedTuple):
    steps: int
    by_computer: bool


def table_after(log: Iterable[Entry]) -> Table:
    table = Table()
    for entry in log:
        table = entry.applied_to(table)
    return table


def gains_at(market: Market, log: Sequence[Entry], moments: Iterable[float]) -> Iterator[int]:
    """The gain left at each moment, in seconds since the start and in rising order."""
    table, done = Table(), 0
    gain = gain_left(market, table)
    for moment in moments:
        before = table
        while done < len(log) and log[done].seconds <= moment:
            table, done = log[done].applied_to(table), done + 1
        gain = gain if table is before else gain_left(market, table)
        yield gain


def students_after(seen: Snapshot, entries: int) -> dict[int, int]:
    """By player, after so many entries. A seat is with whoever made its latest, or else its first.

    So a deal that a computer made for a student who had gone stays the computer's.
    """
    holders: dict[int | None, int | None] = dict(seen.students.items())
    for entry in (*reversed(seen.log), *seen.log[:entries]):
        holders[entry.player], holders[entry.partner] = entry.player_student, entry.partner_student
    return {player: holder for player, holder in holders.items() if player is not None and holder}


def paid_by_seat(market: Market, tables: Iterable[Snapshot]) -> list[Counter[Payment]]:
    """For each player, at how many tables it paid each amount in the end."""
    paid: list[Counter[Payment]] = [Counter() for _ in market.players]
    for seen in tables:
        students = students_after(seen, len(seen.log))
        for player, steps in enumerate(payments(market, seen.table)):
            paid[player][Payment(steps, player not in students)] += 1
    return paid
