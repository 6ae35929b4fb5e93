"""Questions on a table game, in a room and in a lesson."""

import csv

import pytest

from edgecover import EdgeCoverError
from edgecover.lessons.asking import question_of
from edgecover.lessons.files import from_toml
from edgecover.questions import GAME_KINDS
from edgecover.rooms import students
from edgecover.ui.actions.rooms import ROOM, store
from tests.questions.question_support import judge
from tests.rooms.room_support import ANA, answers_csv
from tests.ui.test_class import Browser

LESSON = """
format = "edgecover-lesson"
version = 1
title = "Gloves"
[games.gloves]
family = "gloves"
left = ["L"]
right = ["R", "S"]
[[steps]]
title = "A step"
"""


def asked(lecturer, number=1):
    return store().room(lecturer.board.recall(ROOM)).question(number)


@pytest.mark.parametrize("kind", GAME_KINDS)
def test_each_kind_goes_from_the_games_page_to_the_reveal_and_its_exports(kind):
    lecturer = Browser("Game").press("Ask the class")
    assert "Bargain" not in lecturer.words
    last = lecturer.board.game.spec.table().players[-1]
    if kind == "game-shapley":
        lecturer.act("ask_about_game", "", 0, 0, kind, {"player": last})
        assert asked(lecturer).question.player == last
    else:
        lecturer.press(GAME_KINDS[kind])
    activity = asked(lecturer)
    question, student = activity.question, students.enter(store(), activity.room, ANA)
    activity.take_answer(store(), student, question.write(question.model_answer), 1)

    lecturer = Browser(token=lecturer.token, room=activity.room).press("Reveal")
    assert (
        "The one answer is right." in lecturer.words or "The one split is stable." in lecturer.words
    )
    files = lecturer.press("Export").app.session_state["last screen"].files
    assert {name.rpartition(".")[2] for name in files if "answers" in name} >= {"svg", "pdf", "png"}
    (row,) = csv.DictReader(answers_csv(store(), activity.room, lecturer.token).splitlines())
    assert (row["right"], row["answer"].strip()) == ("yes", question.words(question.model_answer))

    lecturer.press("Next question").press("Is this game's core empty?")
    assert asked(lecturer, 2).subject == question.subject


def test_a_poll_can_show_the_game():
    fields = {"text": "Who is strongest?", "options": "Left\nRight", "with_graph": True}
    lecturer = Browser("Game").act("ask_about_game", "", 0, 0, "", fields)
    question = asked(lecturer).question
    assert question.table[0] == ("Coalition", "Profit") and question.caption == fields["text"]


@pytest.mark.parametrize(
    ("keys", "answer"),
    [
        ('ask = "game-shapley"\nplayer = "R"', "1/6"),
        ('ask = "game-split"', {"L": "1"}),
        ('ask = "game-walk-away"\nshares = {L = 0.5, R = 0.5, S = 0}', ["L", "S"]),
        ('ask = "game-core"', False),
        ('ask = "game-balanced"', {"\timpossible": "1"}),
        ('ask = "number"\nright = 1', "1"),
    ],
)
def test_a_step_asks_about_its_game(keys, answer):
    lesson = from_toml(f'{LESSON}game = "gloves"\n{keys}')
    question = question_of(lesson, lesson.steps[0])
    assert question.subject.players == ("L", "R", "S") and judge(question, answer).is_right


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ('sample = "triangle"\nask = "game-core"', 'add "game"'),
        ('game = "gloves"\nask = "cover"', 'add "graph"'),
        ('game = "gloves"\nask = "game-shapley"\nplayer = "T"', 'no player "T"'),
    ],
)
def test_a_step_that_cannot_be_asked_is_refused(keys, reason):
    with pytest.raises(EdgeCoverError, match=f"Step 1.*{reason}"):
        from_toml(LESSON + keys)
