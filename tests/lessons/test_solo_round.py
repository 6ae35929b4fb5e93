import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover.bargaining import Subsidy, market_of, payments
from edgecover.formats.samples import sample
from edgecover.lessons.solo_round import TURNS, SoloRound, Turn, usual_seat


def accommodating(market, seat, seed):
    """A student who takes the best offer that is no worse than what they pay, or else waits."""
    solo = SoloRound(market, seat, seed)
    while not solo.is_over:
        paying = payments(market, solo.table)[seat]
        offers = [offer for offer in solo.table.offers_to(seat) if offer.partner_pays <= paying]
        best = min(offers, key=lambda offer: offer.partner_pays, default=None)
        turn = Turn("accept", best.player, best.partner_pays) if best else Turn("wait")
        solo = SoloRound(market, seat, seed, [*solo.turns, turn])
        assert not solo.refusal
    return solo


@pytest.mark.parametrize("seed", range(10))
def test_the_triangle_never_settles(seed):
    solo = accommodating(market_of(sample("triangle")), 0, str(seed))
    assert len(solo.turns) == TURNS and not solo.is_settled


@pytest.mark.parametrize(
    ("name", "subsidy"), [("path-of-three", Subsidy.NONE), ("triangle", Subsidy.LEAST)]
)
def test_a_table_with_a_core_mostly_settles_within_the_turns(name, subsidy):
    market = market_of(sample(name), subsidy)
    rounds = [accommodating(market, usual_seat(market), str(seed)) for seed in range(20)]
    assert sum(solo.is_settled for solo in rounds) > len(rounds) / 2


def test_the_usual_seat_on_a_path_is_the_middle():
    market = market_of(sample("path-of-three"))
    assert market.names[usual_seat(market)] == "b"


turns = st.builds(
    Turn,
    st.sampled_from(["offer", "offer", "accept", "decline", "wait", "stop"]),
    st.integers(-1, 3),
    st.integers(-1, 21),
)


@given(st.lists(turns, max_size=12))
def test_stored_turns_are_played_as_far_as_they_are_legal(stored):
    market = market_of(sample("triangle"))
    solo = SoloRound(market, 0, "seed", stored)
    assert solo.turns == stored[: len(solo.turns)]
    assert bool(solo.refusal) == (solo.turns != stored)
    assert SoloRound(market, 0, "seed", solo.turns).table == solo.table
