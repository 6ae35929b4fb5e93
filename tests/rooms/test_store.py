from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from fractions import Fraction

import pytest

from edgecover import EdgeCoverError
from edgecover.lessons.practice import KINDS, exercise, exercise_on
from edgecover.rooms import keys, model, records
from edgecover.rooms.spreadsheet import answers_csv
from edgecover.rooms.store import NoRoomError, Store
from tests.rooms.room_support import ANA, BEN, CAI, LECTURER, RAISE, SPLIT, shares
from tests.support import drawing_of

DAY = 86_400


def given(store, code, number=1):
    return [" ".join(map(str, reply.values)) for reply in store.replies(code, LECTURER, number)]


def stored_bytes(folder):
    return b"".join(file.read_bytes() for file in folder.iterdir())


def test_a_later_answer_replaces_the_earlier_and_one_browser_is_one_student(store, code):
    store.answer(code, ANA, 1, shares("1 1 0"))
    store.enter(f" {code[:3].lower()}-{code[3:]} ", ANA)
    store.enter(code, LECTURER)
    store.answer(code, ANA, 1, shares("0,5 ½ 1"))
    assert given(store, code) == ["1/2 1/2 1"]
    assert store.turnout(code, LECTURER, 1) == (1, 2)
    assert store.own_answer(code, BEN, 1) is None


@pytest.mark.parametrize(
    ("answer", "reason"),
    [
        ("1 1 1", "add up to 3, which is 1 too much"),
        ("0.66 0.66 0.66", "1.98, which is 0.02 too little"),
        ("3 0 -1", "below 0"),
        ("1 1 x", '"c": "x" is not a number'),
        ("1e400 0 0", "100 characters for a number"),
    ],
)
def test_a_refused_answer_leaves_the_earlier_one(store, code, answer, reason):
    store.answer(code, ANA, 1, shares("1 1 0"))
    with pytest.raises(EdgeCoverError, match=reason):
        store.answer(code, ANA, 1, shares(answer))
    assert given(store, code) == ["1 1 0"]


@pytest.mark.parametrize(
    "close", [lambda s, c: s.reveal(c, LECTURER, 1), lambda s, c: s.ask(c, LECTURER, RAISE, 1)]
)
def test_a_closed_question_confirms_what_it_has_and_takes_nothing_new(store, code, close):
    store.answer(code, ANA, 1, shares("1 1 0"))
    close(store, code)
    store.answer(code, ANA, 1, shares("1 1 0"))
    for student in (ANA, BEN):
        with pytest.raises(EdgeCoverError, match="Question 1 closed"):
            store.answer(code, student, 1, shares("2 0 0"))
    assert given(store, code) == ["1 1 0"]


def test_a_lecturers_action_that_comes_twice_happens_once(store):
    (code,) = {store.open(LECTURER, SPLIT).code for _ in range(2)}
    for _ in range(2):
        store.ask(code, LECTURER, RAISE, after=1)
        store.reveal(code, LECTURER, 1)
    assert store.room(code).stage == (2, False)
    with pytest.raises(EdgeCoverError, match="moved on"):
        store.ask(code, LECTURER, SPLIT, after=1)
    for _ in range(2):
        store.delete(code, LECTURER)
    assert store.rooms_of(LECTURER) == []


def test_a_question_asked_again_points_to_its_last_time(store, code):
    for after, again in enumerate([SPLIT, RAISE, SPLIT], 1):
        store.ask(code, LECTURER, again, after)
    assert [question.repeats for question in store.room(code).questions] == [None, 1, None, 2]


@pytest.mark.parametrize(
    "act",
    [
        lambda store, code, who: store.reveal(code, who, 1),
        lambda store, code, who: store.ask(code, who, RAISE, 1),
        lambda store, code, who: store.replies(code, who, 1),
        lambda store, code, who: store.turnout(code, who, 1),
        Store.hand_over,
        Store.delete,
        answers_csv,
    ],
)
def test_only_this_rooms_lecturer_runs_it(store, code, act):
    store.open(CAI, RAISE)
    for other in (ANA, CAI):
        with pytest.raises(EdgeCoverError, match="Only the room's lecturer"):
            act(store, code, other)
    assert store.room(code).stage == (1, False)


def test_rooms_are_separate(store, code):
    other = store.open(CAI, SPLIT).code
    with pytest.raises(EdgeCoverError, match="not among"):
        store.answer(other, ANA, 1, shares("2 0 0"))
    store.enter(other, ANA)
    store.answer(other, ANA, 1, shares("2 0 0"))
    store.reveal(other, CAI, 1)
    assert (given(store, code), store.room(code).stage) == ([], (1, False))


def test_a_key_makes_another_browser_a_lecturer_and_no_secret_is_stored(store, code, tmp_path):
    key = store.hand_over(code, LECTURER)
    for wrong in (code, key[:-1], key[:-1] + "G", ""):
        with pytest.raises(EdgeCoverError, match="not the key"):
            store.take_over(wrong, ANA)
    assert store.take_over(f" {key.lower()} ", BEN).code == code
    assert [store.is_lecturer(code, who) for who in (LECTURER, ANA, BEN)] == [True, False, True]
    assert store.turnout(code, BEN, 1).students == 1
    assert len(keys.tidy(key)) - len(code) == 128 // 4
    for secret in (keys.tidy(key), key, LECTURER, ANA):
        assert secret.encode() not in stored_bytes(tmp_path)


def test_guessing_is_braked_for_the_guesser_alone(store, code, clock):
    for guess in [*["AAAAAA"] * 20, *(f"AAAAA{n}" for n in range(keys.MOST_GUESSES - 1))]:
        for guesser in (ANA, CAI):
            with pytest.raises(NoRoomError, match=f'no room "{guess}"'):
                store.enter(guess, guesser)
    with pytest.raises(EdgeCoverError, match="Wait 5 minutes"):
        store.enter(code, CAI)
    store.enter(code, ANA)
    store.enter(code, "a newcomer's own token")
    clock.now += 301
    store.enter(code, CAI)
    assert store.turnout(code, LECTURER, 1).students == 4


@pytest.mark.parametrize(
    ("limit", "most", "act", "reason"),
    [
        ("MOST_ROOMS", 1, lambda s, c: s.open(CAI, SPLIT), "server is full"),
        ("MOST_MEGABYTES", 0.01, lambda s, c: s.open(CAI, SPLIT), "server is full"),
        ("MOST_ROOMS_EACH", 1, lambda s, c: s.open(LECTURER, SPLIT), "Delete an old one"),
        ("MOST_STUDENTS", 2, lambda s, c: s.enter(c, CAI), "room is full"),
        ("MOST_QUESTIONS", 1, lambda s, c: s.ask(c, LECTURER, RAISE, 1), "Open a new room"),
        ("MOST_KEYS", 1, lambda s, c: s.hand_over(c, LECTURER), "keys and devices"),
        ("LONGEST_NICKNAME", 3, lambda s, c: s.rename(c, ANA, "Anna"), "for a nickname"),
    ],
)
def test_a_limit_refuses_and_the_room_goes_on(store, code, monkeypatch, limit, most, act, reason):
    monkeypatch.setattr(model, limit, most)
    with pytest.raises(EdgeCoverError, match=reason):
        act(store, code)
    store.enter(code, ANA)
    store.rename(code, ANA, " Ana\n")
    store.answer(code, ANA, 1, shares("1 1 0"))
    assert store.replies(code, LECTURER, 1)[0].student.name == "Ana"


def test_an_answer_and_a_question_have_a_largest_size(store):
    with pytest.raises(EdgeCoverError, match="8,000 characters for an answer"):
        records.values_text((Fraction(10**50),) * 200)
    with pytest.raises(EdgeCoverError, match="Shorten its names"):
        store.open(LECTURER, exercise_on(drawing_of([("a" * 100_000, "b", 1)]), "raise"))


@pytest.mark.parametrize("deleted", [True, False])
def test_a_deleted_or_expired_room_leaves_nothing_on_the_disk(
    store, code, clock, tmp_path, deleted
):
    store.rename(code, ANA, "Anastasia")
    clock.now += 29 * DAY
    store.ask(code, LECTURER, RAISE, 1)
    clock.now += 29 * DAY
    store.sweep()
    assert b"Anastasia" in stored_bytes(tmp_path)
    if deleted:
        store.delete(code, LECTURER)
    else:
        clock.now += DAY
    with pytest.raises(NoRoomError):
        store.enter(code, ANA)
    store.sweep()
    assert b"Anastasia" not in stored_bytes(tmp_path)


@pytest.mark.parametrize("kind", KINDS)
def test_every_exercise_and_its_answer_come_back_as_they_went_in(store, kind):
    asked = exercise(kind, 3, 5)
    code = store.open(LECTURER, asked).code
    assert store.enter(code, ANA).current.exercise == asked
    store.answer(code, ANA, 1, asked.model_answer)
    back = records.answer_from(asked, store.own_answer(code, ANA, 1))
    assert (tuple(back) if isinstance(back, list) else back) == asked.model_answer


def test_a_crowd_on_two_servers_that_share_a_folder_loses_nothing(store, code, clock, tmp_path):
    def take_part(number):
        server, browser = (store, second)[number % 2], f"{number:032}"
        for _ in range(2):
            server.enter(code, browser)
            server.answer(code, browser, 1, shares(f"{number}/60 {120 - number}/60 0"))

    with closing(Store(tmp_path, clock)) as second, ThreadPoolExecutor(12) as crowd:
        list(crowd.map(take_part, range(60)))
        store.reveal(code, LECTURER, 1)
        with pytest.raises(EdgeCoverError, match="closed"):
            second.answer(code, ANA, 1, shares("1 1 0"))
        clock.now += 5
        assert second.room(code).current.revealed
    replies = store.replies(code, LECTURER, 1)
    assert sorted(reply.values[0] * 60 for reply in replies) == list(range(60))
