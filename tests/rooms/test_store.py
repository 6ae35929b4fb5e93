import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from edgecover import EdgeCoverError
from edgecover.questions import KINDS, question_on, seeded
from edgecover.rooms import keys, model, presenting, students
from edgecover.rooms.activities.question import question_plan
from edgecover.rooms.database import FILE_NAME
from edgecover.rooms.store import NoRoomError, Store
from tests.rooms.room_support import (
    ANA,
    BEN,
    CAI,
    LECTURER,
    RAISE,
    SPLIT,
    answer,
    answers_csv,
    ask,
    deals_csv,
    given,
    opened,
    rename,
    replies,
    right_answer,
    turnout,
)
from tests.support import drawing_of

DAY = 86_400


def stored_bytes(folder):
    return b"".join(file.read_bytes() for file in folder.iterdir())


def test_a_later_answer_replaces_the_earlier_and_one_browser_is_one_student(store, code):
    answer(store, code, ANA, "1 1 0")
    answer(store, code, ANA, "0,5 ½ 1")
    assert given(store, code) == ["1/2 1/2 1"]
    assert turnout(store, code) == (1, 2)
    assert store.room(code).current.reply_of(store, students.enter(store, code, BEN)) is None
    assert replies(store, code)[0].typed == ("0,5", "½", "1")


def test_an_action_that_was_overtaken_changes_nothing(store, code):
    for action, text in ((20, "2 0 0"), (10, "1 1 0"), (20, "0 0 2")):
        answer(store, code, ANA, text, action=action)
        students.rename(store, code, students.enter(store, code, ANA), text, action)
    assert given(store, code) == [students.enter(store, code, ANA).name] == ["2 0 0"]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("1 1 1", "add up to 3, which is 1 too much"),
        ("0.66 0.66 0.66", "1.98, which is 0.02 too little"),
        ("1 1", "takes 3 numbers"),
        ("3 0 -1", "below 0"),
        ("1 1 x", '"c": "x" is not a number'),
        ("9" * 101 + " 0 0", "100 characters for a number"),
    ],
)
def test_a_refused_answer_leaves_the_earlier_one(store, code, text, reason):
    answer(store, code, ANA, "1 1 0")
    with pytest.raises(EdgeCoverError, match=reason):
        answer(store, code, ANA, text)
    assert given(store, code) == ["1 1 0"]


@pytest.mark.parametrize(
    "close",
    [lambda s, c: presenting.reveal(s, c, LECTURER, 1), lambda s, c: ask(s, c, LECTURER, RAISE, 1)],
)
def test_a_closed_question_confirms_what_it_has_and_takes_nothing_new(store, code, close):
    answer(store, code, ANA, "2 0 0", action=1)
    answer(store, code, ANA, "1 1 0", action=2)
    close(store, code)
    answer(store, code, ANA, "2 0 0", action=1)
    answer(store, code, ANA, "1 1 0", action=2)
    for student in (ANA, BEN):
        with pytest.raises(EdgeCoverError, match="Question 1 closed"):
            answer(store, code, student, "2 0 0", action=3)
    assert given(store, code) == ["1 1 0"]


def test_a_lecturers_action_that_comes_twice_happens_once(store):
    code = store.open(LECTURER, "first").code
    students.enter(store, code, ANA)
    for _ in range(2):
        ask(store, code, LECTURER, SPLIT, after=0)
        ask(store, code, LECTURER, RAISE, after=1)
        presenting.reveal(store, code, LECTURER, 1)
    assert store.open(LECTURER, "first").code == code
    assert [question.is_revealed for question in store.room(code).activities] == [True, False]
    with pytest.raises(EdgeCoverError, match="moved on"):
        ask(store, code, LECTURER, SPLIT, after=1)
    for _ in range(2):
        store.delete(code, LECTURER)
    assert store.rooms_of(LECTURER) == []


def test_a_question_asked_again_points_to_its_last_time(store, code):
    for after, again in enumerate([SPLIT, RAISE, SPLIT], 1):
        ask(store, code, LECTURER, again, after)
    assert [question.repeats for question in store.room(code).activities] == [None, 1, None, 2]


@pytest.mark.parametrize(
    "act",
    [
        lambda store, code, who: presenting.reveal(store, code, who, 1),
        lambda store, code, who: ask(store, code, who, RAISE, 1),
        lambda store, code, who: presenting.show(store, code, who, RAISE, "step"),
        lambda store, code, who: presenting.go_to(store, code, who, 1),
        lambda store, code, who: presenting.reopen(store, code, who, 1),
        lambda store, code, who: students.lock(store, code, who, True),
        lambda store, code, who: students.remove(store, code, who, [1]),
        lambda store, code, who: students.readmit(store, code, who, [1]),
        lambda store, code, who: students.clear_nickname(store, code, who, 1),
        students.members,
        Store.hand_over,
        Store.delete,
        answers_csv,
        deals_csv,
    ],
)
def test_only_this_rooms_lecturer_runs_it(store, code, act):
    opened(store, RAISE, CAI)
    for other in (ANA, CAI):
        with pytest.raises(EdgeCoverError, match="Only the room's lecturer"):
            act(store, code, other)
    assert [question.is_revealed for question in store.room(code).activities] == [False]


def test_rooms_are_separate(store, code):
    other = opened(store, SPLIT, CAI)
    answer(store, other, ANA, "2 0 0")
    presenting.reveal(store, other, CAI, 1)
    assert (given(store, code), store.room(code).current.is_revealed) == ([], False)


def test_a_key_makes_another_browser_a_lecturer_and_no_secret_is_stored(store, code, tmp_path):
    key = store.hand_over(code, LECTURER)
    for wrong in (code, key[:-1], key[:-1] + "G", ""):
        with pytest.raises(EdgeCoverError, match="not the key"):
            store.take_over(wrong, ANA)
    assert store.take_over(f" {key.lower()} ", BEN).code == code
    assert [store.is_lecturer(code, who) for who in (LECTURER, ANA, BEN)] == [True, False, True]
    assert turnout(store, code).students == 1
    assert len(keys.tidy(key)) - len(code) == 128 // 4
    for secret in (keys.tidy(key), key, LECTURER, ANA):
        assert secret.encode() not in stored_bytes(tmp_path)


def test_guessing_is_limited_for_the_guesser_alone(store, code, clock):
    for guess in [*["AAAAAA"] * 20, *(f"AAAAA{n}" for n in range(keys.MOST_GUESSES - 1))]:
        for guesser in (ANA, CAI):
            with pytest.raises(NoRoomError, match=f'no room "{guess}"'):
                students.enter(store, guess, guesser)
    with pytest.raises(EdgeCoverError, match="Wait 5 minutes"):
        students.enter(store, code, CAI)
    students.enter(store, code, ANA)
    students.enter(store, code, "a newcomer's own token")
    clock.now += 301
    assert students.enter(store, code, CAI).number == 4


@pytest.mark.parametrize(
    ("limit", "most", "act", "reason"),
    [
        ("MOST_ROOMS", 1, lambda s, c: opened(s, SPLIT, CAI), "server is full"),
        ("MOST_MEGABYTES", 0.01, lambda s, c: opened(s, SPLIT, CAI), "server is full"),
        ("MOST_ROOMS_EACH", 1, lambda s, c: opened(s, SPLIT, LECTURER), "Delete an old one"),
        ("MOST_ACTIVITIES", 1, lambda s, c: ask(s, c, LECTURER, RAISE, 1), "Open a new room"),
        ("MOST_KEYS", 1, lambda s, c: s.hand_over(c, LECTURER), "keys and devices"),
        ("LONGEST_NICKNAME", 3, lambda s, c: rename(s, c, ANA, "Anna"), "for a nickname"),
    ],
)
def test_a_limit_refuses_and_the_room_goes_on(store, code, monkeypatch, limit, most, act, reason):
    monkeypatch.setattr(model, limit, most)
    with pytest.raises(EdgeCoverError, match=reason):
        act(store, code)
    students.enter(store, code, ANA)
    rename(store, code, ANA, " Ana\n")
    answer(store, code, ANA, "1 1 0")
    assert replies(store, code)[0].student.name == "Ana"


def test_a_question_has_a_largest_size(store):
    with pytest.raises(EdgeCoverError, match="Shorten its names"):
        opened(store, question_plan(question_on(drawing_of([("a" * 100_000, "b", 1)]), "raise")))


@pytest.mark.parametrize("deleted", [True, False])
def test_a_deleted_or_expired_room_leaves_nothing_on_the_disk(
    store, code, clock, tmp_path, deleted
):
    rename(store, code, ANA, "Anastasia")
    clock.now += 29 * DAY
    ask(store, code, LECTURER, RAISE, 1)
    clock.now += 29 * DAY
    store.sweep()
    assert b"Anastasia" in stored_bytes(tmp_path)
    if deleted:
        store.delete(code, LECTURER)
    else:
        clock.now += DAY
    with pytest.raises(NoRoomError):
        students.enter(store, code, ANA)
    store.sweep()
    assert b"Anastasia" not in stored_bytes(tmp_path)


def test_deleted_text_goes_as_soon_as_another_reader_lets_it(store, code, tmp_path):
    rename(store, code, ANA, "Anastasia")
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as reader:
        reader.execute("BEGIN").execute("SELECT * FROM students").fetchall()
        assert not store.delete(code, LECTURER) and b"Anastasia" in stored_bytes(tmp_path)
    assert store.sweep() and b"Anastasia" not in stored_bytes(tmp_path)


def test_abandoned_tokens_neither_fill_a_room_nor_stay_in_it(store, code, clock, monkeypatch):
    monkeypatch.setattr(model, "MOST_STUDENTS", 3)
    answer(store, code, ANA, "2 0 0")
    for number in range(30):
        clock.now += 60
        students.enter(store, code, f"{number:032}")
    for who in (BEN, CAI):
        answer(store, code, who, "1 1 0")
    assert given(store, code) == ["2 0 0", "1 1 0", "1 1 0"]
    assert store.db.value("SELECT count(*) FROM students") <= 7
    with pytest.raises(EdgeCoverError, match="3 answers to a question"):
        answer(store, code, "one student too many", "1 1 0")


def test_guesses_from_ever_new_tokens_find_no_old_room_and_stop_no_lesson(store, code, clock):
    clock.now += DAY
    today = opened(store)
    for number in range(keys.MOST_GUESSES_IN_ALL):
        with pytest.raises(NoRoomError):
            students.enter(store, "AAAAAA", f"{number:032}")
    for guess in (code, "BBBBBB"):
        with pytest.raises(keys.RateLimitError, match="too many wrong codes"):
            students.enter(store, guess, CAI)
    assert [students.enter(store, *visit).number for visit in ((today, CAI), (code, BEN))] == [1, 2]


@pytest.mark.parametrize("kind", KINDS)
def test_every_exercise_and_its_answer_come_back_as_they_went_in(store, kind):
    asked = seeded(kind, 3, 5)
    code = opened(store, question_plan(asked))
    assert store.room(code).current.question == asked
    answer(store, code, ANA, right_answer(asked))
    assert replies(store, code)[0].answer.values == asked.model_answer.values


def test_a_crowd_in_two_programs_that_share_a_folder_loses_nothing(store, code, clock, tmp_path):
    def take_part(number):
        server, browser = (store, second)[number % 2], f"{number:032}"
        for _ in range(2):
            students.enter(server, code, browser)
            answer(server, code, browser, f"{number}/60 {120 - number}/60 0")

    with closing(Store(tmp_path, clock)) as second, ThreadPoolExecutor(12) as crowd:
        list(crowd.map(take_part, range(60)))
        presenting.reveal(store, code, LECTURER, 1)
        with pytest.raises(EdgeCoverError, match="closed"):
            answer(second, code, ANA, "1 1 0")
        clock.now += 5
        assert second.room(code).current.is_revealed
    assert sorted(reply.answer.values[0] * 60 for reply in replies(store, code)) == list(range(60))
