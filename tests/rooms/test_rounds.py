import csv
from contextlib import closing
from itertools import count
from random import Random

import pytest

from edgecover import EdgeCoverError
from edgecover.bargaining import Accept, Leave, Offer, State, Subsidy, state_of
from edgecover.rooms import live_round, model, presenting, rounds, students
from edgecover.rooms.activities import round_view
from edgecover.rooms.activities.round import UNTIMED, USUAL_ROUND_SECONDS
from edgecover.rooms.live_round import GONE_AFTER, SEAT_KEPT
from edgecover.rooms.store import Store
from tests.rooms.room_support import (
    ANA,
    BARGAIN,
    LECTURER,
    RAISE,
    answers_csv,
    ask,
    deals_csv,
    opened,
)


@pytest.fixture(autouse=True)
def seeded(monkeypatch):
    seeds = count()
    monkeypatch.setattr(live_round, "Random", lambda: Random(next(seeds)))


class Class:
    """Students are numbered from 1. At the first table, `play` finds them by their player."""

    def __init__(self, store, size=3, starts=True):
        self.store, self.code, self.actions = store, opened(store, BARGAIN), 0
        for _ in range(size):
            self.arrive()
        if starts:
            rounds.start(store, self.code, LECTURER, 1)

    @property
    def live(self):
        return self.store.live_round(self.store.room(self.code).current)

    def arrive(self):
        self.actions += 1
        student = students.enter(self.store, self.code, f"{self.actions:032}")
        return self.live.seat(student.number, self.store.clock())

    def play(self, *moves):
        for move in moves:
            self.actions += 1
            student = self.live.tables[0].students[move.player]
            self.live.move(student, move, self.actions, self.store.clock())

    def view(self, player):
        student = model.Student(self.live.tables[0].students[player], "")
        return round_view.own(self.live, student)

    def let_pass(self, seconds, awake=()):
        for _ in range(round(seconds * 5)):
            self.store.clock.now += 0.2
            for player in awake:
                self.store.attendance.see(self.code, self.live.tables[0].students[player])
            self.store.keep_time()

    def deals(self):
        return list(csv.DictReader(deals_csv(self.store, self.code, LECTURER).splitlines()))


def test_seats_are_drawn_anew_and_a_latecomer_takes_a_computers(store):
    group = Class(store, 29)
    assert [len(table.students) for table in group.live.tables] == [3] * 9 + [2]
    assert [group.arrive().at.place for _ in range(2)] == [9, 10]
    draws = []
    for after in (1, 2):
        ask(store, group.code, LECTURER, BARGAIN, after)
        draws.append({frozenset(table.students.values()) for table in group.live.tables})
        assert sorted(group.live.seats) == list(range(1, 32))
    assert draws[0] != draws[1]


def test_a_full_round_gives_away_only_the_seat_of_one_who_has_gone(store, monkeypatch):
    monkeypatch.setattr(model, "MOST_STUDENTS", 3)
    group = Class(store)
    assert group.arrive() is None
    group.let_pass(GONE_AFTER + 1, awake=[0, 2])
    assert group.arrive().player == 1 and len(group.live.seats) == 3


def test_of_two_acceptances_one_wins_and_everyone_is_told_what_happened(store):
    group = Class(store)
    group.play(Offer(0, 1, 10), Offer(1, 2, 8), Accept(2, 1, 12))
    with pytest.raises(EdgeCoverError, match="offer from a is gone: you now have a deal with c"):
        group.play(Accept(1, 0, 10))
    assert group.view(0)["news"] == "Your offer lapsed, as b and c made a deal."
    group.play(Offer(0, 2, 15), Accept(2, 0, 5))
    assert group.view(1)["news"] == "c has left you for a. You are alone again."
    assert [group.view(player)["pays"] for player in range(3)] == [15, 20, 5]


def test_a_move_wakes_only_the_phones_that_it_concerns(store):
    group, woken = Class(store), []
    for player, student in group.live.tables[0].students.items():
        store.attendance.wait(lambda who=player: woken.append(who), ((group.code, student),), 9)
    group.play(Offer(0, 1, 10))
    assert woken == [1]
    group.play(Accept(1, 0, 10))
    assert sorted(woken) == [0, 1, 2]


def test_deals_outlive_the_server_and_a_repeated_move_is_made_once(store, clock, tmp_path):
    group = Class(store)
    clock.now += 3
    group.play(Offer(0, 1, 9), Accept(1, 0, 11), Leave(0, 1), Offer(2, 1, 10), Accept(1, 2, 10))
    with closing(Store(tmp_path, clock)) as group.store:
        group.actions -= 1
        group.play(Accept(1, 2, 10))
        group.let_pass(GONE_AFTER - 1)
        group.play(Offer(0, 1, 15))
        assert (group.view(1)["partner"], group.view(1)["offers"]) == (2, [{"other": 0, "pays": 5}])
        assert [",".join(list(row.values())[:7]) for row in group.deals()] == [
            "1,1,3.00,a,b,0.45,0.55",
            "1,1,3.00,a,,1,",
            "1,1,3.00,c,b,0.5,0.5",
        ]
        assert answers_csv(group.store, group.code, LECTURER).count("\n") == 1


@pytest.mark.parametrize(
    "end",
    [
        lambda group: group.let_pass(USUAL_ROUND_SECONDS + 1, awake=range(3)),
        lambda group: presenting.reveal(group.store, group.code, LECTURER, 1),
    ],
)
def test_moves_count_only_between_the_start_and_the_clock_or_stop(store, end):
    group, woken = Class(store, starts=False), []
    with pytest.raises(EdgeCoverError, match="not started"):
        group.play(Offer(0, 1, 10))
    rounds.start(store, group.code, LECTURER, 1)
    group.play(Offer(0, 1, 10))
    store.attendance.wait(lambda: woken.append(True), (group.code,), 999)
    end(group)
    rounds.start(store, group.code, LECTURER, 1)
    with pytest.raises(EdgeCoverError, match="is over"):
        group.play(Accept(1, 0, 10))
    assert woken and group.view(0)["phase"] == "over" and not group.deals()


def test_the_next_question_ends_a_round(store):
    group = Class(store, 0)
    group.let_pass(30)
    ask(store, group.code, LECTURER, RAISE, 1)
    made = group.deals()
    group.let_pass(30)
    assert made and group.deals() == made and store.room(group.code).round(1).is_revealed


def test_a_computer_stands_in_until_the_student_is_back(store):
    group = Class(store)
    group.let_pass(GONE_AFTER - 1, awake=[0])
    assert not group.deals()
    group.let_pass(60, awake=[0])
    assert [other["computer"] for other in group.view(0)["neighbours"]] == [True, True]
    assert {(row["player_student"], row["partner_student"]) for row in group.deals()} == {
        ("computer", "computer")
    }
    made = group.deals()
    group.let_pass(20, awake=range(3))
    assert group.view(1)["news"] == "A computer has played your seat."
    assert group.deals() == made and not any(
        other["computer"] for other in group.view(0)["neighbours"]
    )


@pytest.mark.parametrize("subsidy", Subsidy)
def test_a_rehearsal_of_the_triangle_shows_its_point(store, subsidy):
    group = Class(store, starts=False)
    rounds.subsidise(store, group.code, LECTURER, 1, subsidy)
    rounds.rehearse(store, group.code, LECTURER, 1)
    group.let_pass(rounds.REHEARSAL_SECONDS + 1)
    played, tables = group.live.round, group.live.round.tables(store)
    settled = [state_of(played.market, table.table) is State.SETTLED for table in tables]
    assert played.is_revealed and len(tables) == 6 and not any(table.students for table in tables)
    if subsidy is Subsidy.NONE:
        assert not any(settled) and min(len(table.log) for table in tables) > 10
    else:
        assert sum(settled) >= 5


def test_a_lecturer_who_takes_a_seat_in_a_rehearsal_gets_a_whole_round(store):
    group = Class(store, 0, starts=False)
    rounds.rehearse(store, group.code, LECTURER, 1)
    for _ in range(2):
        rounds.take_a_seat(store, group.code, LECTURER, 1)
    group.let_pass(rounds.REHEARSAL_SECONDS + 5)
    assert group.live.round.is_running and list(group.live.seats) == [1]


@pytest.mark.parametrize(
    "act",
    [
        rounds.start,
        rounds.rehearse,
        rounds.take_a_seat,
        lambda *where: rounds.extend(*where, 600),
        lambda *where: rounds.subsidise(*where, Subsidy.LEAST),
        lambda *where: rounds.set_length(*where, 60),
    ],
)
def test_only_the_lecturer_runs_a_round(store, act):
    group = Class(store, starts=False)
    before = store.room(group.code)
    with pytest.raises(EdgeCoverError, match="Only the room's lecturer"):
        act(store, group.code, ANA, 1)
    assert store.room(group.code) == before


def test_an_untimed_round_runs_until_it_is_stopped(store):
    group = Class(store, starts=False)
    rounds.set_length(store, group.code, LECTURER, 1, UNTIMED)
    rounds.start(store, group.code, LECTURER, 1)
    group.let_pass(400, awake=range(3))
    assert (group.view(0)["phase"], group.view(0)["ends"]) == ("running", None)
    presenting.reveal(store, group.code, LECTURER, 1)
    assert group.live.round.ends - group.live.round.started == pytest.approx(400, abs=0.1)


def test_a_round_is_extended_once_by_an_action_that_comes_twice(store):
    group = Class(store)
    for seconds in (180, 180, 60):
        rounds.extend(store, group.code, LECTURER, 1, seconds)
    group.let_pass(179, awake=range(3))
    assert group.live.round.is_running
    group.let_pass(2)
    rounds.extend(store, group.code, LECTURER, 1, 240)
    assert group.live.round.is_revealed


@pytest.mark.parametrize("first", [Store.keep_time, lambda store: None])
def test_a_laptops_sleep_costs_neither_time_nor_seats(store, clock, first):
    group = Class(store)
    group.let_pass(10, awake=range(3))
    clock.now += 3_000
    first(store)
    assert group.live.round.ends - clock.now == pytest.approx(USUAL_ROUND_SECONDS - 10, abs=0.1)
    group.let_pass(GONE_AFTER - 1)
    assert group.live.tables[0].people == {0, 1, 2} and not group.deals()
    assert len(store.attendance.present(group.code)) == 3


def test_those_who_have_left_the_lobby_lose_their_seats_and_the_start_fills_the_gaps(store):
    group = Class(store, 9, starts=False)
    students.leave(store, group.code, f"{1:032}")
    group.let_pass(1)
    assert sorted(group.live.seats) == list(range(2, 10))
    for _ in range(SEAT_KEPT):
        for student in (2, 5, 9):
            store.attendance.see(group.code, student)
        group.let_pass(1)
    rounds.start(store, group.code, LECTURER, 1)
    store.forget_memory()
    assert [sorted(table.students.values()) for table in group.live.tables] == [[2, 5, 9]]


def test_a_computers_offer_lapses_when_a_latecomer_takes_its_seat(store):
    group = Class(store, 2)
    (free,) = {0, 1, 2} - group.live.tables[0].students.keys()
    while not (offer := group.live.tables[0].table.offer_by(free)):
        group.let_pass(1, awake={0, 1, 2} - {free})
    group.arrive()
    with pytest.raises(EdgeCoverError, match="is gone"):
        group.play(Accept(offer.partner, free, offer.partner_pays))


def test_a_phones_closing_chart_counts_no_computer_as_a_student(store):
    group = Class(store, 6)
    group.let_pass(60, awake=range(3))  # computers take over the second table
    assert {entry.player for entry in group.live.tables[1].log} == {0, 1, 2}
    presenting.reveal(store, group.code, LECTURER, 1)
    assert [group.view(player)["others"] for player in range(3)] == [[], [], []]


def test_a_phones_closing_chart_counts_the_other_students(store):
    group = Class(store, 9)
    group.play(Offer(0, 1, 9), Accept(1, 0, 11))
    presenting.reveal(store, group.code, LECTURER, 1)
    assert (group.view(0)["pays"], group.view(0)["others"]) == (9, [(20, 2)])


def test_a_removed_students_seat_goes_to_a_computer_and_then_to_a_latecomer(store):
    group = Class(store)
    player = group.live.seats[2].player
    students.remove(store, group.code, LECTURER, [2])
    assert player not in group.live.tables[0].people
    assert (group.arrive().player, sorted(group.live.seats)) == (player, [1, 3, 4])
