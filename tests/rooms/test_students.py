import pytest

from edgecover import EdgeCoverError
from edgecover.rooms import model, nicknames, students
from edgecover.rooms.attendance import AWAY_AFTER
from edgecover.rooms.students import NotAdmittedError
from tests.rooms.room_support import (
    ANA,
    BEN,
    CAI,
    LECTURER,
    answer,
    answers_csv,
    given,
    rename,
    turnout,
)


def test_a_closed_room_keeps_its_students_and_takes_no_other(store, code):
    students.lock(store, code, LECTURER, True)
    answer(store, code, ANA, "1 1 0")
    with pytest.raises(NotAdmittedError, match="closed to newcomers"):
        students.enter(store, code, CAI)
    students.lock(store, code, LECTURER, False)
    assert students.enter(store, code, CAI).number == 3


def test_a_removed_student_counts_nowhere_until_readmitted(store, code):
    answer(store, code, ANA, "1 1 0")
    answer(store, code, BEN, "2 0 0")
    students.remove(store, code, LECTURER, [2])
    with pytest.raises(NotAdmittedError, match="removed you"):
        students.enter(store, code, BEN)
    assert (given(store, code), turnout(store, code)) == (["1 1 0"], (1, 1))
    assert "a pays 2" not in answers_csv(store, code)
    students.readmit(store, code, LECTURER, [2])
    assert (given(store, code), students.enter(store, code, BEN).number) == (["1 1 0", "2 0 0"], 2)


def test_removing_a_scripts_students_makes_room_for_real_ones(store, code, monkeypatch):
    monkeypatch.setattr(model, "MOST_STUDENTS", 5)
    for number in range(5):
        answer(store, code, f"{number:032}", "2 0 0")
    with pytest.raises(EdgeCoverError, match="5 answers"):
        answer(store, code, ANA, "1 1 0")
    students.remove(store, code, LECTURER, range(3, 8))
    answer(store, code, ANA, "1 1 0")
    assert given(store, code) == ["1 1 0"]


def test_a_cleared_nickname_is_not_brought_back_by_its_own_action(store, code):
    ana = students.enter(store, code, ANA)
    students.rename(store, code, ana, "Rude", 7)
    students.clear_nickname(store, code, LECTURER, ana.number)
    students.rename(store, code, ana, "Rude", 7)
    assert students.enter(store, code, ANA).name == "Student 1"


def test_who_leaves_or_falls_silent_no_longer_counts(store, code, clock):
    students.leave(store, code, ANA)
    assert turnout(store, code).students == 1
    clock.now += AWAY_AFTER
    assert turnout(store, code).students == 0


@pytest.mark.parametrize(
    "nickname",
    [
        "Ana",
        "张三丰",
        "محمد",
        "می\u200cخواهم",
        "👩\u200d🔬",
        "00412345",
        "Student of life",
        "Nguyễn",
        "",
    ],
)
def test_an_ordinary_nickname_stays_as_it_is(nickname):
    assert nicknames.tidy(nickname) == nickname


@pytest.mark.parametrize(
    ("typed", "kept"),
    [("\u202eAna", "Ana"), ("A\u200bna\u2066", "Ana"), ("a" + "\u0301" * 25, "a" + "\u0301" * 4)],
)
def test_a_nickname_loses_what_would_act_on_the_text_around_it(typed, kept):
    assert nicknames.tidy(typed) == kept


@pytest.mark.parametrize(
    "nickname",
    [
        *("\u200b", "\u3164", "\u2800\u2800", "\u200d", "\ufe0f", "\u202e"),
        *("Student 1", "student  12.", "Ｓtudent ２", "Stud\u0435nt\u200b 3", "Computer"),
    ],
)
def test_an_invisible_nickname_or_anothers_number_is_refused(store, code, nickname):
    rename(store, code, BEN, "Ben")
    with pytest.raises(EdgeCoverError, match="nickname"):
        rename(store, code, BEN, nickname)
    assert students.enter(store, code, BEN).name == "Ben"
