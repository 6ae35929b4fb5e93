import csv
from contextlib import closing
from itertools import count
from random import Random

import pytest

from edgecover import EdgeCoverError
from edgecover.bargaining import Accept, Leave, Offer, State, Subsidy, state_of
from edgecover.formats.samples import sample
from edgecover.phones import round_view
from edgecover.rooms import live_round, model, rounds, students
from edgecover.rooms.live_round import GONE_AFTER
from edgecover.rooms.spreadsheet import answers_csv, deals_csv
from edgecover.rooms.store import Store
from tests.rooms.room_support import ANA, LECTURER, RAISE, opened

TRIANGLE = rounds.bargain_on(sample("triangle"))


@pytest.fixture(autouse=True)
def seeded(monkeypatch):
    seeds = count()
    monkeypatch.setattr(live_round, "Random", lambda: Random(next(seeds)))


class Hall:
    """Students are numbered from 1. At the first table, `play` finds them by their player."""

    def __init__(self, store, size=3, starts=True):
        self.store, self.code, self.actions = store, opened(store, TRIANGLE), 0
        for _ in range(size):
            self.arrive()
        if starts:
            rounds.start(store, self.code, LECTURER, 1)

    @property
    def floor(self):
        return self.store.floor(self.code, self.store.room(self.code).current)

    def arrive(self):
        self.actions += 1
        student = students.enter(self.store, self.code, f"{self.actions:032}")
        return self.floor.seat(student.number, self.store.clock())

    def play(self, *moves):
        for move in moves:
            self.actions += 1
            student = self.floor.seatings[0].students[move.player]
            self.floor.move(student, move, self.actions, self.store.clock())

    def view(self, player):
        student = model.Student(self.floor.seatings[0].students[player], "")
        return round_view.own(self.floor, student)

    def let_pass(self, seconds, awake=()):
        for _ in range(round(seconds * 5)):
            self.store.clock.now += 0.2
            for player in awake:
                self.store.attendance.see(self.code, self.floor.seatings[0].students[player])
            self.store.keep_time()

    def deals(self):
        return list(csv.DictReader(deals_csv(self.store, self.code, LECTURER).splitlines()))


def test_seats_are_drawn_anew_and_a_latecomer_takes_a_computers(store):
    hall = Hall(store, 29)
    assert [len(one.students) for one in hall.floor.seatings] == [3] * 9 + [2]
    assert [hall.arrive().seating.place for _ in range(2)] == [9, 10]
    draws = []
    for after in (1, 2):
        store.ask(hall.code, LECTURER, TRIANGLE, after)
        rounds.seat_the_class(store, hall.code, LECTURER)
        draws.append({frozenset(one.students.values()) for one in hall.floor.seatings})
        assert sorted(hall.floor.seats) == list(range(1, 32))
    assert draws[0] != draws[1]


def test_a_full_round_gives_away_only_the_seat_of_one_who_has_gone(store, monkeypatch):
    monkeypatch.setattr(model, "MOST_STUDENTS", 3)
    hall = Hall(store)
    assert hall.arrive() is None
    hall.let_pass(GONE_AFTER + 1, awake=[0, 2])
    assert hall.arrive().player == 1 and len(hall.floor.seats) == 3


def test_of_two_acceptances_one_wins_and_everyone_is_told_what_happened(store):
    hall = Hall(store)
    hall.play(Offer(0, 1, 10), Offer(1, 2, 8), Accept(2, 1, 12))
    with pytest.raises(EdgeCoverError, match="offer from a is gone: you now have a deal with c"):
        hall.play(Accept(1, 0, 10))
    assert hall.view(0)["news"] == "Your offer lapsed, as b and c made a deal."
    hall.play(Offer(0, 2, 15), Accept(2, 0, 5))
    assert hall.view(1)["news"] == "c has left you for a. You are alone again."
    assert [hall.view(player)["pays"] for player in range(3)] == [15, 20, 5]


def test_a_move_wakes_only_the_phones_that_it_concerns(store):
    hall, woken = Hall(store), []
    for player, student in hall.floor.seatings[0].students.items():
        store.attendance.wait(lambda who=player: woken.append(who), ((hall.code, student),), 9)
    hall.play(Offer(0, 1, 10))
    assert woken == [1]
    hall.play(Accept(1, 0, 10))
    assert sorted(woken) == [0, 1, 2]


def test_deals_outlive_the_server_and_a_repeated_move_is_made_once(store, clock, tmp_path):
    hall = Hall(store)
    clock.now += 3
    hall.play(Offer(0, 1, 9), Accept(1, 0, 11), Leave(0, 1), Offer(2, 1, 10), Accept(1, 2, 10))
    with closing(Store(tmp_path, clock)) as hall.store:
        hall.actions -= 1
        hall.play(Accept(1, 2, 10))
        hall.let_pass(GONE_AFTER - 1)
        hall.play(Offer(0, 1, 15))
        assert (hall.view(1)["partner"], hall.view(1)["offers"]) == (2, [{"other": 0, "pays": 5}])
        assert [",".join(list(row.values())[:7]) for row in hall.deals()] == [
            "1,1,3.00,a,b,0.45,0.55",
            "1,1,3.00,a,,1,",
            "1,1,3.00,c,b,0.5,0.5",
        ]
        assert answers_csv(hall.store, hall.code, LECTURER).count("\n") == 1


@pytest.mark.parametrize(
    "end",
    [
        lambda hall: hall.let_pass(model.USUAL_ROUND_SECONDS + 1, awake=range(3)),
        lambda hall: hall.store.reveal(hall.code, LECTURER, 1),
    ],
)
def test_moves_count_only_between_the_start_and_the_clock_or_stop(store, end):
    hall, woken = Hall(store, starts=False), []
    with pytest.raises(EdgeCoverError, match="not started"):
        hall.play(Offer(0, 1, 10))
    rounds.start(store, hall.code, LECTURER, 1)
    hall.play(Offer(0, 1, 10))
    store.attendance.wait(lambda: woken.append(True), (hall.code,), 999)
    end(hall)
    rounds.start(store, hall.code, LECTURER, 1)
    with pytest.raises(EdgeCoverError, match="is over"):
        hall.play(Accept(1, 0, 10))
    assert woken and hall.view(0)["phase"] == "over" and not hall.deals()


def test_the_next_question_ends_a_round(store):
    hall = Hall(store, 0)
    hall.let_pass(30)
    store.ask(hall.code, LECTURER, RAISE, 1)
    made = hall.deals()
    hall.let_pass(30)
    assert made and hall.deals() == made and store.room(hall.code).question(1).revealed


def test_a_computer_stands_in_until_the_student_is_back(store):
    hall = Hall(store)
    hall.let_pass(GONE_AFTER - 1, awake=[0])
    assert not hall.deals()
    hall.let_pass(60, awake=[0])
    assert [one["computer"] for one in hall.view(0)["neighbours"]] == [True, True]
    assert {(row["player_student"], row["partner_student"]) for row in hall.deals()} == {
        ("computer", "computer")
    }
    made = hall.deals()
    hall.let_pass(20, awake=range(3))
    assert hall.view(1)["news"] == "A computer has played your seat."
    assert hall.deals() == made and not any(one["computer"] for one in hall.view(0)["neighbours"])


@pytest.mark.parametrize("subsidy", Subsidy)
def test_a_rehearsal_of_the_triangle_shows_its_point(store, subsidy):
    hall = Hall(store, starts=False)
    rounds.subsidise(store, hall.code, LECTURER, 1, subsidy)
    rounds.rehearse(store, hall.code, LECTURER, 1)
    hall.let_pass(rounds.REHEARSAL_SECONDS + 1)
    played, tables = hall.floor.round, rounds.tables(store, hall.code, LECTURER, 1)
    settled = [state_of(played.market, one.table) is State.SETTLED for one in tables]
    assert played.revealed and len(tables) == 6 and not any(one.students for one in tables)
    if subsidy is Subsidy.NONE:
        assert not any(settled) and min(len(one.log) for one in tables) > 10
    else:
        assert sum(settled) >= 5


def test_a_lecturer_who_takes_a_seat_in_a_rehearsal_gets_a_whole_round(store):
    hall = Hall(store, 0, starts=False)
    rounds.rehearse(store, hall.code, LECTURER, 1)
    for _ in range(2):
        rounds.take_a_seat(store, hall.code, LECTURER, 1)
    hall.let_pass(rounds.REHEARSAL_SECONDS + 5)
    assert hall.floor.round.is_running and list(hall.floor.seats) == [1]


@pytest.mark.parametrize(
    "act",
    [
        rounds.start,
        rounds.rehearse,
        rounds.take_a_seat,
        rounds.tables,
        lambda *where: rounds.subsidise(*where, Subsidy.LEAST),
        lambda *where: rounds.set_length(*where, 60),
    ],
)
def test_only_the_lecturer_runs_a_round(store, act):
    hall = Hall(store, starts=False)
    before = store.room(hall.code)
    with pytest.raises(EdgeCoverError, match="Only the room's lecturer"):
        act(store, hall.code, ANA, 1)
    assert store.room(hall.code) == before
