import doctest

import pytest

import edgecover.bargaining
from edgecover.bargaining import (
    Accept,
    Change,
    Deal,
    Decline,
    IllegalMoveError,
    Leave,
    Offer,
    State,
    Table,
    Withdraw,
    change,
    market_of,
    payments,
    play,
    state_of,
)
from edgecover.formats.samples import sample
from tests.bargaining.bargaining_support import TRIANGLE, A, B, C, spelt

A_WITH_B = [Offer(A, B, 8), Accept(B, A, 12)]


def after(*moves, market=TRIANGLE):
    table = Table()
    for move in moves:
        table = play(market, table, move)
    return table


def test_the_example_in_the_docstring_runs():
    failed, tried = doctest.testmod(edgecover.bargaining)
    assert tried and not failed


def test_accepting_leaves_the_former_partner_alone():
    before = after(*A_WITH_B, Offer(C, B, 15))
    table = play(TRIANGLE, before, Accept(B, C, 5))
    assert payments(TRIANGLE, before) == [8, 12, 20]
    assert payments(TRIANGLE, table) == [20, 5, 15]
    assert change(before, table) == Change(Deal(C, B, 15, 5), (Deal(A, B, 8, 12),))


def test_partners_may_split_again_or_part():
    before = after(*A_WITH_B)
    again = after(*A_WITH_B, Offer(B, A, 10), Accept(A, B, 10))
    assert change(before, again) == Change(Deal(B, A, 10, 10), before.deals)
    assert change(before, after(*A_WITH_B, Leave(B, A))) == Change(None, before.deals)
    assert change(before, after(*A_WITH_B, Offer(C, A, 15))) == Change(None, ())


def test_a_player_has_one_offer_which_either_end_can_remove():
    assert after(Offer(A, B, 8), Offer(A, C, 9)).offers == (Deal(A, C, 9, 11),)
    assert after(Offer(A, B, 8), Withdraw(A)) == after(Offer(A, B, 8), Decline(B, A, 12)) == Table()


@pytest.mark.parametrize(
    ("moves", "message"),
    [
        ([Offer(A, B, 21)], "With b, your share must be between 0 and 1."),
        ([Offer(A, B, -1)], "With b, your share must be between 0 and 1."),
        ([Offer(A, A, 1)], "You can only deal with a neighbour."),
        ([Offer(A, -1, 1)], "You can only deal with a neighbour."),
        ([Offer(-1, A, 1)], "You have no seat at this table."),
        ([Offer(A, B, 1.0)], "A move takes whole numbers only."),
        ([Offer(A, True, 1)], "A move takes whole numbers only."),
        ([*A_WITH_B, Offer(B, A, 12)], "You already have this deal with a."),
        ([Withdraw(A)], "Your offer is gone already."),
        ([*A_WITH_B, Withdraw(A)], "Your offer is gone already: you now have a deal with b."),
        ([*A_WITH_B, Leave(A, C)], "You have no deal with c now."),
        ([Offer(A, B, 8), Accept(C, A, 12)], "The offer from a is gone."),
        (
            [Offer(A, B, 8), Offer(A, B, 7), Accept(B, A, 12)],
            "The offer from a has changed: you would now pay 0.65.",
        ),
        (
            [Offer(B, C, 5), *A_WITH_B, Accept(C, B, 15)],
            "The offer from b is gone: a and b now have a deal.",
        ),
    ],
)
def test_an_illegal_move_is_told_why(moves, message):
    before = after(*moves[:-1])
    with pytest.raises(IllegalMoveError) as refusal:
        play(TRIANGLE, before, moves[-1])
    assert str(refusal.value) == message


def test_an_edge_that_costs_more_than_both_alone_has_no_deal():
    market = spelt("ab:3 bc:1 ca:1")
    with pytest.raises(IllegalMoveError, match="Your edge to b costs more than you both pay alone"):
        after(Offer(A, B, 0), market=market)


@pytest.mark.parametrize(
    ("middle_pays", "state"), [(0, State.SETTLED), (1, State.WITHIN_ONE_STEP), (2, State.UNSETTLED)]
)
def test_the_path_of_three_settles_when_the_middle_pays_nothing(middle_pays, state):
    path = market_of(sample("path-of-three"))
    table = after(Offer(B, A, middle_pays), Accept(A, B, 20 - middle_pays), market=path)
    assert state_of(path, table) == state


def test_a_table_with_an_empty_core_can_come_within_one_step():
    market = spelt("ab:6 bc:6 ca:11")
    table = after(Offer(B, A, 1), Accept(A, B, 11), market=market)
    assert state_of(market, table) == State.WITHIN_ONE_STEP
