from collections import Counter

from hypothesis import given
from hypothesis import strategies as st

from edgecover.bargaining import Table
from edgecover.rooms import history
from edgecover.rooms.live_table import Entry, Snapshot
from tests.bargaining.bargaining_support import TRIANGLE, A, B, C, markets


@st.composite
def logs(draw):
    """A market, and deals and leavings at whole seconds, of which some share one."""
    market, log, second = draw(markets()), [], 0
    pairs = [(u, v) for u in market.players for v in market.prices[u] if market.offer_range(u, v)]
    for u, v in draw(st.lists(st.sampled_from(pairs), max_size=10)):
        second += draw(st.integers(0, 2))
        pays = draw(st.sampled_from(market.offer_range(u, v)))
        deal, leaving = (v, pays, market.prices[u][v] - pays), (None, market.alone[u], None)
        log.append(Entry(0, second, u, *draw(st.sampled_from([deal, deal, leaving])), None, None))
    return market, log


def paid_after(market, log):
    """A deal stands if no later entry names either of its ends."""
    paid = list(market.alone)
    for place, entry in enumerate(log):
        later = {end for move in log[place + 1 :] for end in (move.player, move.partner)}
        if entry.partner is not None and not later & {entry.player, entry.partner}:
            paid[entry.player], paid[entry.partner] = entry.player_pays, entry.partner_pays
    return paid


@given(logs())
def test_the_gain_at_a_moment_is_the_largest_excess_of_the_deals_until_then(played):
    market, log = played
    moments, expected = [0, 0.5, 1, 4, 4, 7.5, 30], []
    for moment in moments:
        paid = paid_after(market, [entry for entry in log if entry.seconds <= moment])
        excesses = [paid[u] + paid[v] - market.prices[u][v] for u, v, _ in market.roads]
        expected.append(max(0, *excesses))
    assert list(history.gains_at(market, log, moments)) == expected


@given(logs())
def test_each_seat_counts_what_it_paid_at_every_table(played):
    market, log = played
    parts = [log[:end] for end in range(len(log) + 1)]
    tables = [Snapshot(history.table_after(part), tuple(part), {}, frozenset()) for part in parts]
    assert history.paid_by_seat(market, tables) == [
        Counter((paid_after(market, part)[player], True) for part in parts)
        for player in market.players
    ]


def test_a_seat_is_with_whoever_made_its_latest_move():
    # Student 7 goes, and a computer stands in. Student 8 comes late. Student 9 never moves.
    log = (Entry(0, 1, A, B, 9, 11, 7, None), Entry(0, 30, B, A, 10, 10, 8, None))
    seen = Snapshot(history.table_after(log), log, {A: 7, B: 8, C: 9}, frozenset((A, B, C)))
    held = [history.students_after(seen, entries) for entries in range(3)]
    assert held == [{A: 7, C: 9}, {A: 7, C: 9}, {B: 8, C: 9}]
    paid = history.paid_by_seat(TRIANGLE, [seen, Snapshot(Table(), (), {A: 1}, frozenset())])
    assert paid[A] == {(10, True): 1, (20, False): 1}
