import csv
import json

import pytest
from markupsafe import Markup

from edgecover import EdgeCoverError
from edgecover.drawing.scene import paint
from edgecover.formats.samples import sample
from edgecover.rooms import model, presenting, rounds, students
from edgecover.rooms.activities.kinds import KINDS
from edgecover.rooms.activities.slide import LONGEST_SLIDE, slide_plan
from tests.rooms.room_support import (
    ANA,
    BARGAIN,
    BEN,
    LECTURER,
    RAISE,
    SPLIT,
    answer,
    answers_csv,
    ask,
    given,
    opened,
    states,
)

SLIDE = slide_plan("Roads", Markup("<p>Who pays?</p>"), paint(sample("triangle")))
PLANS = {plan.kind: plan for plan in (SPLIT, BARGAIN, SLIDE)}


def show(store, code, plan, key, label=""):
    return presenting.show(store, code, LECTURER, plan, key, label).number


def on_phone(store, code, who=ANA):
    task, own = store.room(code).current.view(store, students.enter(store, code, who))
    return json.loads(task) | own


def test_students_join_an_empty_room_and_are_there_for_its_first_round(store):
    code = opened(store, None)
    for who in (ANA, BEN):
        students.enter(store, code, who)
    assert store.room(code).current is None
    played = ask(store, code, LECTURER, BARGAIN, 0)
    assert sorted(store.live_round(played).seats) == [1, 2]


@pytest.mark.parametrize("kind", KINDS)
def test_going_back_and_forth_finds_each_kind_again_and_adds_nothing(store, kind):
    code = opened(store, None)
    steps = [(PLANS[kind], "first"), (RAISE, "second")] * 2
    assert [show(store, code, *step) for step in steps for _ in "12"] == [1, 1, 2, 2] * 2
    assert states(store, code) == ["closed", "open"]
    show(store, code, *steps[0])
    assert states(store, code) == ["open", "closed"] and on_phone(store, code)["number"] == 1
    assert store.room(code).by_key("second").number == 2 and not store.room(code).by_key("third")


def test_a_revealed_question_stays_so_until_it_is_opened_again(store, code):
    answer(store, code, ANA, "1 1 0")
    ask(store, code, LECTURER, RAISE, 1)
    presenting.reveal(store, code, LECTURER, 1)
    assert states(store, code) == ["revealed", "closed"] and on_phone(store, code)["revealed"]
    presenting.go_to(store, code, LECTURER, 2)
    answer(store, code, ANA, "0 0 0", 2)
    presenting.go_to(store, code, LECTURER, 1)
    with pytest.raises(EdgeCoverError, match="closed"):
        answer(store, code, BEN, "2 0 0")
    presenting.reopen(store, code, LECTURER, 1)
    answer(store, code, BEN, "2 0 0")
    assert given(store, code) == ["1 1 0", "2 0 0"] and not on_phone(store, code)["revealed"]


def test_a_round_that_ran_is_over_once_it_is_left(store):
    code = opened(store, None)
    show(store, code, BARGAIN, "bargain")
    rounds.start(store, code, LECTURER, 1)
    show(store, code, BARGAIN, "bargain")
    assert store.room(code).round(1).is_running
    show(store, code, SLIDE, "next")
    show(store, code, BARGAIN, "bargain")
    assert states(store, code) == ["revealed", "closed"]
    with pytest.raises(EdgeCoverError, match="round is over"):
        presenting.reopen(store, code, LECTURER, 1)


def test_a_slide_is_replaced_in_place_and_its_text_stays_text(store):
    code, stages = opened(store, None), set()
    for plan in (SLIDE, slide_plan("Step 2", "<b>x</b>")):
        assert show(store, code, plan, "proof") == 1
        stages.add(store.room(code).stage)
    shown = on_phone(store, code)
    assert (shown["heading"], shown["html"], len(stages)) == ("Step 2", "&lt;b&gt;x&lt;/b&gt;", 2)
    with pytest.raises(EdgeCoverError, match="too large for phones"):
        slide_plan("Large", "x" * LONGEST_SLIDE)


def test_a_step_whose_question_has_changed_keeps_the_old_answers_under_its_label(store):
    code = opened(store, None)
    for number, plan in enumerate((SPLIT, RAISE), 1):
        assert show(store, code, plan, "step", "Who pays?") == number
        answer(store, code, ANA, "1 1 0", number)
    rows = csv.DictReader(answers_csv(store, code).splitlines())
    assert [(row["question"], row["task"]) for row in rows] == [(n, "Who pays?") for n in "12"]
    assert on_phone(store, code)["heading"] == "Who pays?"


def test_a_full_room_still_goes_back_and_replaces_a_slide(store):
    code = opened(store, None)
    with store.db.transaction():
        for step in range(model.MOST_ACTIVITIES):
            show(store, code, SLIDE, f"step {step}")
    with pytest.raises(EdgeCoverError, match="limit of 200"):
        show(store, code, SLIDE, "one more")
    assert show(store, code, slide_plan("Another"), "step 6") == 7
