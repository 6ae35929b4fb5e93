from statistics import median

import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover.bargaining import (
    Accept,
    Deal,
    Decline,
    Leave,
    Offer,
    Subsidy,
    Table,
    gain_left,
    market_of,
    payments,
)
from edgecover.formats.samples import sample, samples
from tests.bargaining.bargaining_support import (
    TRIANGLE,
    A,
    B,
    C,
    Sitting,
    costs_as_played,
    is_in_the_core,
    markets,
    spelt,
)

SEEDS = range(20)
HELPED_TRIANGLE = market_of(sample("triangle"), Subsidy.LEAST)


def laps_to_settle(sitting, most=1_000):
    for laps in range(most):
        if not gain_left(sitting.market, sitting.table):
            return laps
        sitting.lap()
    raise AssertionError(f"not settled after {most} turns a player")


def moves_in(sitting, laps, kind):
    return [move for _ in range(laps) for move in sitting.lap() if isinstance(move, kind)]


@pytest.mark.parametrize("slug", samples())
def test_they_come_to_rest_in_the_core_of_every_sample_once_it_has_one(slug):
    for subsidy in (Subsidy.LEAST, Subsidy.TWICE):  # neither changes a game that has a core
        market = market_of(sample(slug), subsidy)
        costs = costs_as_played(market)
        for seed in range(3):
            laps_to_settle(sitting := Sitting(market, seed))
            assert not moves_in(sitting, 5, Accept)
            assert is_in_the_core(costs, payments(market, sitting.table))


@pytest.mark.parametrize("text", ["ab:1 bc:1 ca:1", "ab:6 bc:6 ca:11"])
def test_with_an_empty_core_the_deals_keep_turning(text):
    for seed in range(5):
        sitting = Sitting(spelt(text), seed)
        assert all(moves_in(sitting, 10, Accept) for _ in range(20))


@pytest.mark.parametrize(
    ("market", "typical", "most"),
    [
        (HELPED_TRIANGLE, 10, 30),
        (market_of(sample("path-of-three")), 15, 30),
        (spelt("ab:149 bc:150"), 35, 50),
    ],
    ids=["subsidised triangle", "path of three", "fine steps"],
)
def test_the_lessons_settle_within_a_round(market, typical, most):
    assert median(laps_to_settle(Sitting(market, seed), most) for seed in SEEDS) <= typical


@given(markets(), st.randoms(use_true_random=True))
def test_whatever_people_do_the_computers_keep_the_rules_and_settle_once_they_take_over(
    market, chance
):
    sitting = Sitting(market, chance.random())
    for _ in range(30):
        if chance.random() < 0.2:
            sitting.people = {player for player in market.players if chance.random() < 0.5}
        for person in sitting.people:
            sitting.play(*whim(market, sitting.table, person, chance))
        sitting.lap()
    sitting.people = set()
    if market.subsidy != Subsidy.NONE:
        laps_to_settle(sitting)


def whim(market, table, person, chance):
    """At most one legal move."""
    moves = [
        answer(person, offer.player, offer.partner_pays)
        for offer in table.offers_to(person)
        for answer in (Accept, Decline)
    ]
    other, deal = chance.choice(list(market.prices[person])), table.deal_of(person)
    if deal and other in deal.ends:
        moves.append(Leave(person, other))
    elif shares := market.offer_range(person, other):
        moves.append(Offer(person, other, chance.choice(shares)))
    return chance.choice([[], *([move] for move in moves)])


def test_new_computers_settle_a_table_of_which_only_the_deals_are_known():
    for seed in SEEDS:
        sitting = Sitting(HELPED_TRIANGLE, seed, table=Table((Deal(A, B, 10, 10),)))
        laps_to_settle(sitting, most=40)
        sitting = Sitting(
            market_of(sample("path-of-three")), seed, table=Table((Deal(A, B, 0, 20),))
        )
        laps_to_settle(sitting, most=40)


@pytest.mark.parametrize(("asked", "answer"), [(7, Accept), (8, Decline), (9, Decline)])
def test_a_computer_breaks_its_deal_for_a_person_only_to_pay_less(asked, answer):
    sitting = Sitting(TRIANGLE, 0, people={A, C}, table=Table((Deal(B, C, 8, 12),)))
    sitting.play(Offer(A, B, 20 - asked))
    assert sitting.lap() == [answer(B, A, asked)]


def test_a_computer_that_is_alone_takes_an_even_split_at_once():
    for seed in SEEDS:
        sitting = Sitting(TRIANGLE, seed, people={A, C})
        sitting.play(Offer(A, B, 10))
        assert sitting.lap() == [Accept(B, A, 10)]


def test_a_person_who_declines_gets_a_few_better_offers_and_then_peace():
    for seed in SEEDS:
        sitting, asked = Sitting(spelt("ab:1"), seed, people={A}), []
        for _ in range(60):
            sitting.lap()
            for offer in sitting.table.offers_to(A):
                asked.append(offer.partner_pays)
                sitting.play(Decline(A, B, offer.partner_pays))
        assert 2 <= len(asked) <= 10
        assert asked == sorted(set(asked), reverse=True)


def test_a_silent_persons_offer_stands_unchanged():
    sitting = Sitting(spelt("ab:1"), 0, people={A})
    assert len(moves_in(sitting, 30, Offer)) == len(sitting.table.offers_to(A)) == 1


def test_a_person_has_time_to_answer_and_then_the_others_deal_without_them():
    for seed in SEEDS:
        sitting = Sitting(TRIANGLE, seed, people={A, C})
        (offer,) = sitting.lap()
        person, other = offer.other, A + C - offer.other
        sitting.people = {person}
        sitting.play(Offer(other, B, 20))
        assert not [move for _ in range(2) for move in sitting.lap() if move.player == B]
        moves_in(sitting, 6, Accept)
        assert sitting.table.deal_of(B).ends == {B, other}
        assert sitting.table.offers_to(person)


def test_a_person_who_takes_what_pays_is_undercut_until_the_subsidised_triangle_settles():
    for seed in SEEDS:
        sitting = Sitting(HELPED_TRIANGLE, seed, people={person := seed % 3})
        for _ in range(40):
            sitting.lap()
            for offer in sitting.table.offers_to(person)[:1]:
                pays = payments(HELPED_TRIANGLE, sitting.table)[person]
                gains = offer.partner_pays <= pays - bool(sitting.table.deal_of(person))
                sitting.play(
                    (Accept if gains else Decline)(person, offer.player, offer.partner_pays)
                )
        assert not gain_left(HELPED_TRIANGLE, sitting.table)
