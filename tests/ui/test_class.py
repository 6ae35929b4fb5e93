import re
import secrets

import pytest
from streamlit.testing.v1 import AppTest

from edgecover.formats.samples import sample
from edgecover.questions import KINDS, exercise
from edgecover.rooms import students
from edgecover.ui.actions.rooms import store
from edgecover.ui.menu.routes import ROUTES
from edgecover.ui.state.action import Action, apply
from edgecover.ui.state.board import Board
from edgecover.ui.state.visit import Visit
from tests.rooms.room_support import ANA, RAISE, SPLIT, answer, opened, rename, right_answer
from tests.support import ROOT, drawing_of
from tests.ui.page_support import Page, typed


class Browser(Page):
    """Its actions are applied within a run, where the browser's token is known."""

    def __init__(self, page="Class", board=None, token=None, **query):
        super().__init__(AppTest.from_file(ROOT / "app.py", default_timeout=90))
        self.app.switch_page(ROUTES[page]).query_params.update(query)
        self.visit = self.app.session_state.visit = Visit(
            Board.of(board or sample("triangle"), page=page)
        )
        self.visit.browser = self.token = token or secrets.token_hex(16)
        self.run()

    def act(self, kind, *arguments):
        number = self.board.applied + 1
        self.visit.expect(apply, Action(number, kind, arguments, number - 1))
        return self.run()


def lesson(asked=SPLIT):
    token = secrets.token_hex(16)
    code = opened(store(), asked, token)
    return code, Browser(token=token, room=code), Browser(room=code.lower())


def test_an_old_link_leads_a_student_on_and_what_the_old_page_left_unsent_arrives():
    code, lecturer, student = lesson(RAISE)
    assert student.data("forward")[0]["address"] == f"join?room={code}"
    for cell in (typed(0, "1"), typed(1, "0.5")):
        student.act("type_answers", f"{code} 1", ["a", "b", "c"], cell)
    student.act("take_nickname", code, "Ana").act("send_answer", code, 1)
    (reply,) = students.replies(store(), code, lecturer.token, 1)
    assert (reply.student.name, reply.values) == ("Ana", (1, 0.5, 0))
    assert students.enter(store(), code, student.token).number == reply.student.number
    assert "1 answer" in lecturer.run().data("live")[0]["html"] and "pays" not in lecturer.words


@pytest.mark.parametrize(
    ("door", "link", "warns"), [("", "/join?", False), ("/~/+", "/~/+/join?", True)]
)
def test_the_invitation_leads_where_the_routes_answer(door, link, warns):
    code, lecturer, _ = lesson()
    assert "Phones cannot join" in lecturer.act("remember", "door", False).words
    assert f'href="{link}room={code}"' in lecturer.act("remember", "door", door).markup
    assert ("Community Cloud" in lecturer.press("Reveal").words) == warns


def test_a_student_who_sends_the_lecturers_actions_is_refused():
    code, _, student = lesson()
    for action in (
        ("reveal_answers", code, 1),
        ("ask_like", code, 1, 1),
        ("ask_about_graph", code, 1, "raise"),
        ("ask_exercise", code, 1),
        ("hand_over_room", code),
        ("delete_room", code),
    ):
        assert "Only the room's lecturer" in student.act(*action).board.notice
    assert "on the computer that runs" in student.act("let_phones_in", True).board.notice
    assert [question.revealed for question in store().room(code).questions] == [False]


@pytest.mark.parametrize("kind", KINDS)
def test_every_exercise_goes_from_practice_to_the_reveal(kind):
    lecturer = Browser("Practice").act("choose_exercise", "kind", kind).press("Ask the class")
    code, asked = lecturer.press("This exercise").query["room"], exercise(kind, 1, 1)
    answer(store(), code, ANA, right_answer(asked))
    lecturer = Browser(token=lecturer.token, room=code).press("Reveal").press("Next answer")
    assert "1 of 1" in lecturer.words and "ec-good" in lecturer.markup
    assert asked.solution.splitlines()[0] in lecturer.press("Worked solution").words


def test_the_next_question_stays_in_the_room_unless_that_is_switched_off():
    code, lecturer, _ = lesson()
    tabs = [Browser("Explore", sample("path"), lecturer.token).press("Ask the class") for _ in "12"]
    tabs[1].press(f"In room {code}, where phones follow")
    same, other = (tab.press("Split the cost").query["room"] for tab in tabs)
    assert same == code != other
    assert store().room(code).current.exercise.drawing.edges == sample("path").edges


def test_asking_again_sets_both_rounds_side_by_side_and_names_are_the_lecturers_choice():
    code, lecturer, _ = lesson(RAISE)
    rename(store(), code, ANA, "<b>Ana</b>")
    answer(store(), code, ANA, "1 1 1")
    lecturer.press("Ask again")
    answer(store(), code, ANA, "1/2 1/2 1/2", 2)
    words = lecturer.press("Reveal").press("Next answer").words
    assert "Before: The one answer is not stable." in words
    assert "After: The one answer is stable." in words and "Ana" not in lecturer.markup
    lecturer.press(f"Room {code}").press("Show names")
    assert "From &lt;b&gt;Ana&lt;/b&gt;." in lecturer.markup


def test_a_key_is_on_the_page_only_when_asked_for_and_deleting_asks_first():
    code, lecturer, student = lesson()
    lecturer.press(f"Room {code}").press("Run this room from another device")
    (key,) = set(re.findall(rf"{code}-[\w-]+", lecturer.markup))
    assert lecturer.query == {"room": code}
    assert key not in lecturer.press("Delete this room").markup
    second = Browser().act("take_over_room", {"key": key})
    assert "Reveal" in second.words and second.query == {"room": code}
    lecturer.press("Yes, delete it")
    assert f'There is no room "{code}"' in student.run().words


def test_weights_that_are_too_long_to_show_are_asked_about_as_they_are_shown():
    long = drawing_of([("a", "b", "0.0032305722"), ("b", "c", "123456789012345678"), ("a", "c", 1)])
    lecturer = Browser("Explore", long).press("Ask the class").press("Split the cost")
    asked = store().room(lecturer.query["room"]).current.drawing
    assert [edge.weight for edge in asked.edges] == ["0.003231", "1.2345679e+17", "1"]
    assert lecturer.board.drawing.edges == long.edges
    lecturer.app.switch_page(ROUTES["Class"])
    assert "weights are rounded" in lecturer.run().words


def test_a_graph_that_cannot_be_asked_about_says_why_and_opens_no_room():
    star = drawing_of([(0, leaf, 1) for leaf in range(1, 61)])
    lecturer = Browser("Explore", star).press("Ask the class").press("Split the cost")
    assert "past the limit of 60" in lecturer.words and not store().rooms_of(lecturer.token)
