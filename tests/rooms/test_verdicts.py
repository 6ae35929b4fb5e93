import csv
from collections import Counter
from contextlib import closing
from threading import Event

import pytest

from edgecover import questions
from edgecover.questions import Question
from edgecover.rooms import presenting, students
from edgecover.rooms.activities.question import question_plan
from edgecover.rooms.store import Store
from tests.rooms.room_support import (
    ANA,
    BEN,
    CAI,
    LECTURER,
    RAISE,
    answer,
    answers_csv,
    ask,
    opened,
)
from tests.support import drawing_of


@pytest.fixture
def judging(monkeypatch):
    """The answers that get judged, in order. Clearing `judging.may` holds the next one up."""

    class Judging(list):
        has_begun, may = Event(), Event()

    seen, judge = Judging(), Question.judge

    def noting(question, given):
        seen.has_begun.set()
        assert seen.may.wait(30)
        seen.append(given.text)
        return judge(question, given)

    seen.may.set()
    monkeypatch.setattr(Question, "judge", noting)
    return seen


def look(store, code, who):
    return store.room(code).current.view(store, students.enter(store, code, who)).own


def send(store, code, who, text):
    answer(store, code, who, text)
    look(store, code, who)


def verdict_of(store, code, who):
    arrived, number = Event(), store.student_number(code, who)
    with store.db.lock:
        if "verdict" not in look(store, code, who):
            store.attendance.wait(arrived.set, ((code, number),), 30)
        else:
            arrived.set()
    assert arrived.wait(30)
    return look(store, code, who)["verdict"]


def test_a_student_who_sends_again_and_again_holds_up_nobody(store, judging):
    code = opened(store, RAISE)
    judging.may.clear()
    send(store, code, ANA, "0 0 0")
    assert judging.has_begun.wait(30)
    send(store, code, BEN, "1 0 0")
    for turn in range(2, 50):
        send(store, code, ANA, f"1/{turn} 0 0")
    send(store, code, CAI, "0 1 0")
    judging.may.set()
    presenting.reveal(store, code, LECTURER, 1)
    assert all(verdict_of(store, code, who) for who in (CAI, BEN, ANA))
    assert sorted(judging) == ["0 0 0", "0 1 0", "1 0 0", "1/49 0 0"]


def test_a_download_after_a_restart_judges_nothing_again(tmp_path, clock, judging):
    with closing(Store(tmp_path, clock)) as store:
        code = opened(store, RAISE)
        for who, text in ((ANA, "1 1 1"), (BEN, "1 1 1"), (CAI, "0.5 0.5 0.5")):
            send(store, code, who, text)
        presenting.reveal(store, code, LECTURER, 1)
        assert [verdict_of(store, code, who)["right"] for who in (ANA, BEN, CAI)] == [0, 0, 1]
        before = answers_csv(store, code)
    with closing(Store(tmp_path, clock)) as store:
        assert answers_csv(store, code) == before
    assert sorted(judging) == ["1 1 1", "1/2 1/2 1/2"]


def test_a_stored_verdict_never_outlives_its_answer(store):
    code = opened(store, RAISE)
    for is_saved_first in (True, False):
        answer(store, code, ANA, "1/2 1/2 1/2")
        answers_csv(store, code)
        if is_saved_first:
            store.verdicts.save(store.db)
        answer(store, code, ANA, "1 1 1")
        store.verdicts.save(store.db)
        (row,) = csv.DictReader(answers_csv(store, code).splitlines())
        assert row["right"] == "no"


def test_an_answer_that_cannot_be_judged_keeps_nobody_from_a_verdict(store, monkeypatch):
    code, judge = opened(store, RAISE), Question.judge
    monkeypatch.setattr(
        Question, "judge", lambda self, given: judge(self, given) if any(given.values) else 1 / 0
    )
    send(store, code, ANA, "0 0 0")
    send(store, code, BEN, "1/2 1/2 1/2")
    presenting.reveal(store, code, LECTURER, 1)
    assert verdict_of(store, code, ANA)["text"] == "It could not be judged."
    assert verdict_of(store, code, BEN)["right"] and "not be judged" in answers_csv(store, code)


def test_each_of_many_live_questions_is_parsed_once(store, clock, monkeypatch):
    parsed, from_text = Counter(), questions.from_text
    monkeypatch.setattr(questions, "from_text", lambda t: parsed.update([t]) or from_text(t))
    codes = []
    for weight in range(1, 81):
        asked = questions.question_on(drawing_of([("a", "b", weight)]), "raise")
        codes.append(opened(store, None, lecturer := f"{weight:032}"))
        ask(store, codes[-1], lecturer, question_plan(asked), 0)
    for _ in range(3):
        clock.now += 10
        for code in codes:
            look(store, code, ANA)
    assert (len(parsed), set(parsed.values())) == (80, {1})
