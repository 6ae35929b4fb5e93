from itertools import product

import pytest
from hypothesis import given

from edgecover.bargaining import (
    Deal,
    State,
    Subsidy,
    Table,
    market_of,
    payments,
    state_of,
    theory_of,
)
from edgecover.formats.samples import sample
from tests.allocations.reference import can_be_bettered, equal, indicator, open_levels, span_of
from tests.bargaining.bargaining_support import (
    costs_as_played,
    drawings,
    is_in_the_core,
    markets,
    spelt,
)


def matchings(roads):
    if not roads:
        return [()]
    (u, v, _), *rest = roads
    apart = [road for road in rest if not {u, v} & {road.u, road.v}]
    return [*matchings(rest), *(((u, v), *pairs) for pairs in matchings(apart))]


def cheapest_tables(market):
    """Every table that buys a cheapest cover, in whole steps."""

    def saved(pairs):
        return sum(market.savings[u][v] for u, v in pairs)

    def splits(u, v):
        return [Deal(u, v, pays, market.prices[u][v] - pays) for pays in market.offer_range(u, v)]

    pairs = max(matchings([r for r in market.roads if r.v in market.savings[r.u]]), key=saved)
    return map(Table, product(*(splits(u, v) for u, v in pairs)))


@given(drawings(most_vertices=5))
def test_either_subsidy_leaves_a_stable_outcome_in_whole_steps(drawing):
    for subsidy in (Subsidy.LEAST, Subsidy.TWICE):
        market = market_of(drawing, subsidy)
        table = next(t for t in cheapest_tables(market) if state_of(market, t) == State.SETTLED)
        assert is_in_the_core(costs_as_played(market), payments(market, table))


@given(markets(most_vertices=4))
def test_the_ranges_are_those_of_the_core_of_the_game_as_played(market):
    theory, costs, size = theory_of(market), costs_as_played(market), len(market.names)
    stable = [(indicator(S, size), cost) for S, cost in costs.items()]
    stable += [(indicator([player], size, -1), 0) for player in market.players]
    assert theory.cover_cost == costs[tuple(market.players)]
    assert theory.stable_total == span_of(market.players, size, stable)[1]
    assert theory.core_is_empty == (theory.stable_total < theory.cover_cost)
    if not theory.core_is_empty:
        core = stable + equal([1] * size, theory.cover_cost)
        assert theory.core_ranges == tuple(span_of([v], size, core) for v in market.players)


@given(markets())
def test_the_nucleolus_and_the_odd_cycle_are_those_of_the_game_as_played(market):
    theory, costs = theory_of(market), costs_as_played(market)
    by_mask = [0, *(costs[S] for S in sorted(costs, key=lambda S: sum(2**v for v in S)))]
    assert sum(theory.nucleolus) == by_mask[-1]
    levels = open_levels(by_mask, theory.nucleolus, "nucleolus")
    assert not can_be_bettered(levels, theory.nucleolus, "nucleolus")
    cycle = theory.odd_cycle
    assert len(cycle) % 2 == theory.core_is_empty
    assert all(v in market.savings[cycle[k - 1]] for k, v in enumerate(cycle))


def test_the_blame_falls_on_a_cycle_that_empties_the_core():
    """The triangles have a core together, though halves round them are a cheapest cover too."""
    market = spelt("ab:1 bc:1 ca:1 de:1 ef:1 fd:1 cd:1 vw:1 wx:1 xy:1 yz:1 zv:1")
    assert sorted(market.names[player] for player in theory_of(market).odd_cycle) == list("vwxyz")


def test_the_middle_of_the_path_pays_nothing():
    theory = theory_of(market_of(sample("path-of-three")))
    assert theory.core_ranges == ((20, 20), (0, 0), (20, 20))
    assert theory.nucleolus == (20, 0, 20)


@pytest.mark.parametrize(
    ("text", "subsidy", "words"),
    [
        (
            "ab:1 bc:1 ca:1",
            Subsidy.NONE,
            "The core is empty, so no table could settle. If no two neighbours pay more than their "
            "edge, a table pays 1.5 at most, but the cheapest cover costs 2. Pairs within the odd "
            "cycle of a, b and c always leave one out.",
        ),
        (
            "ab:1 bc:1 ca:1.0001",
            Subsidy.LEAST,
            "With the weights rounded and the subsidy of 0.5, the core is not empty, so every "
            "table could settle. There is just one stable split of the cheapest cover's cost "
            "of 1.5.",
        ),
        (
            "ab:4",
            Subsidy.TWICE,
            "The core is not empty, so no subsidy was needed and every table could settle. "
            "There are many stable splits of the cheapest cover's cost of 4.",
        ),
        (
            "ab:0 bc:7",
            Subsidy.NONE,
            "The core is not empty, so every table was settled from the start: "
            "no deal saves anything.",
        ),
    ],
)
def test_the_explanation(text, subsidy, words):
    assert theory_of(spelt(text, subsidy)).explanation == words
