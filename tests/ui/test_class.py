import re
import secrets
from base64 import b64decode
from contextlib import closing, suppress
from functools import partial
from types import SimpleNamespace

import pytest
from streamlit.testing.v1 import AppTest

from edgecover.errors import EdgeCoverError
from edgecover.formats.samples import sample
from edgecover.questions import CLASS_KINDS, KINDS, question_on, seeded
from edgecover.rooms import students
from edgecover.rooms.activities.question import question_plan
from edgecover.rooms.activities.slide import slide_plan
from edgecover.rooms.store import Store
from edgecover.ui.actions.rooms import store
from edgecover.ui.menu.routes import ROUTES
from edgecover.ui.state.action import Action, apply
from edgecover.ui.state.board import Board
from edgecover.ui.state.visit import Visit
from tests.rooms.room_support import (
    ANA,
    BEN,
    CAI,
    RAISE,
    SPLIT,
    answer,
    opened,
    rename,
    replies,
    right_answer,
)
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
    (reply,) = replies(store(), code)
    assert (reply.student.name, reply.answer.values) == ("Ana", (1, 0.5, 0))
    assert students.enter(store(), code, student.token).number == reply.student.number
    assert "1 answer" in lecturer.run().data("live")[0]["html"] and "pays" not in lecturer.words


@pytest.mark.parametrize(
    ("prefix", "link", "warns"), [("", "/join?", False), ("/~/+", "/~/+/join?", True)]
)
def test_the_invitation_leads_where_the_routes_answer(prefix, link, warns):
    code, lecturer, _ = lesson()
    assert "Phones cannot join" in lecturer.act("remember", "door", False).words
    assert f'href="{link}room={code}"' in lecturer.act("remember", "door", prefix).markup
    assert f'aria-label="QR code that opens {link}room={code}"' in lecturer.markup
    assert ("Community Cloud" in lecturer.press("Reveal").words) == warns
    lecturer.press("Next question").press("Bargain").press("Start")
    assert ("Community Cloud" in lecturer.press("Stop").words) == warns
    menu = lecturer.press(f"Room {code}").words
    assert ("United States" in menu, "30 days" in menu) == (warns, not warns)


def test_a_student_who_sends_the_lecturers_actions_is_refused():
    code, _, student = lesson()
    for action in (
        ("reveal_answers", code, 1),
        ("ask_like", code, 1, 1),
        ("ask_about_graph", code, 1, "raise"),
        ("ask_exercise", code, 1),
        ("ask_own", code, 1, 0, {"text": "How much?"}),
        ("open_again", code, 1),
        ("show_on_phones", code, 1),
        ("close_to_newcomers", code, True),
        ("remove_students", code, 1, 9),
        ("readmit_students", code, 1, 9),
        ("clear_nickname", code, 1),
        ("hand_over_room", code),
        ("delete_room", code),
    ):
        assert "Only the room's lecturer" in student.act(*action).board.notice
    assert "on the computer that runs" in student.act("let_phones_in", True).board.notice
    assert [question.is_revealed for question in store().room(code).activities] == [False]


@pytest.mark.parametrize("kind", KINDS)
def test_every_exercise_goes_from_practice_to_the_reveal(kind):
    lecturer = Browser("Practice").act("choose_exercise", "kind", kind).press("Ask the class")
    code, asked = lecturer.press("This exercise").query["room"], seeded(kind, 1, 1)
    answer(store(), code, ANA, right_answer(asked))
    lecturer = Browser(token=lecturer.token, room=code).press("Reveal").press("Next answer")
    assert "1 of 1" in lecturer.words and "ec-good" in lecturer.markup
    assert asked.solution.paragraphs[0] in lecturer.press("Worked solution").words


def test_the_next_question_stays_in_the_room_unless_that_is_switched_off():
    code, lecturer, _ = lesson()
    tabs = [Browser("Explore", sample("path"), lecturer.token).press("Ask the class") for _ in "12"]
    tabs[1].press(f"In room {code}, where phones follow")
    same, other = (tab.press("Split the cost").query["room"] for tab in tabs)
    assert same == code != other
    assert store().room(code).current.drawing.edges == sample("path").edges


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


def test_students_join_an_empty_room_before_its_first_question():
    tab = Browser("Explore").press("Ask the class").press("Open an empty room")
    lecturer = Browser(token=tab.token, room=(code := tab.query["room"]))
    students.enter(store(), code, ANA)
    assert "1 student " in lecturer.run().data("live")[0]["html"] and code in lecturer.words
    assert "Reveal" in lecturer.press("First question").press("Split the cost").words


def test_an_earlier_question_is_revealed_and_opened_again_and_the_projector_follows():
    code, lecturer, _ = lesson()
    lecturer.press("Next question").press("Raise as much as you can").press("1")
    assert store().room(code).shown == 2 and "takes no answers now" in lecturer.words
    assert "Nobody answered" in lecturer.press("Reveal").words and store().room(code).shown == 1
    assert "Reveal" in lecturer.press("2").press("Open again").words
    assert store().room(code).shown == 2
    assert "Nobody answered" in lecturer.press("1").press("Show on phones").words
    lecturer.press("Open again")
    assert [activity.state for activity in store().room(code).activities] == ["open", "closed"]


def test_a_long_list_of_questions_says_which_is_which():
    code, lecturer, _ = lesson()
    for after in range(1, 7):
        lecturer.act("ask_own", code, after, 0, {"text": f"Poll {after}?"})
    assert "3 Poll 2?" in lecturer.words
    assert "Covering everyone" in lecturer.press("Go to", "1").words


def test_the_picture_on_screen_goes_to_the_phones_and_the_page_stays():
    code, lecturer, _ = lesson(slide_plan("<b>Welcome"))
    assert "&lt;b&gt;Welcome" in lecturer.markup
    tab = Browser("Explore", sample("path"), lecturer.token).press("Ask the class")
    assert tab.press("Show this picture on phones").board.page == "Explore"
    shown = store().room(code).slide(2).content
    assert shown.title == sample("path").title and "<svg" in shown.svg and shown.words
    assert shown.svg in lecturer.run().markup
    assert "in a star" not in shown.svg and "in a star" in lecturer.words, "it would shrink"


@pytest.mark.parametrize(
    ("values", "typed", "headline"),
    [
        ({"text": "Fair?", "options": "Yes\nNo", "right": "no"}, "2", "answer is right"),
        ({"text": "How much?", "right": "3/2", "with_graph": True}, "1.5", "answer is right"),
        ({"text": "How old are you?"}, "20", "1 answer."),
        ({"coalition": "a, b"}, "2", "answer is not right"),
    ],
)
def test_a_lecturers_own_question_goes_to_the_reveal(values, typed, headline):
    code, lecturer, _ = lesson()
    lecturer.act("ask_own", code, 1, 1, values)
    answer(store(), code, ANA, typed, 2)
    assert headline in lecturer.press("Reveal").words


def test_the_projector_lists_the_options_and_does_not_mark_the_right_one():
    shown = []
    for right in ("Ana", "<b>Ben"):
        code, lecturer, _ = lesson()
        lecturer.act(
            "ask_own", code, 1, 1, {"text": "Who?", "options": "Ana\n<b>Ben", "right": right}
        )
        shown += [part["html"] for part in lecturer.data("panel") if "Who?</p>" in part["html"]]
    assert shown[0] == shown[1] and re.findall("<li.*?>(.*?)</li>", shown[0]) == [
        "Ana",
        "&lt;b&gt;Ben",
    ]


def test_each_say_over_the_students_takes_two_clicks():
    code, lecturer, _ = lesson()
    rename(store(), code, ANA, "<b>Rude")
    students.enter(store(), code, BEN)
    assert "&lt;b&gt;Rude" in lecturer.press(f"Room {code}").markup
    assert "Rude" not in lecturer.press("Clear nickname of student 1").markup
    lecturer.press("Remove student 2").press("Closed to newcomers")
    members = students.members(store(), code, lecturer.token)
    assert [member.is_removed for member in members] == [False, True]
    assert store().room(code).is_locked and "Readmit" in lecturer.words


def test_a_burst_of_students_is_removed_at_once_and_a_slip_is_undone():
    code, lecturer, _ = lesson()
    with store().db.transaction():
        for number in range(150):
            answer(store(), code, f"{number:032}", "2 0 0")
    lecturer.press(f"Room {code}").press("Find a student", "7").press("Remove student 7")
    assert "as in" in lecturer.act("remove_typed_students", code, {"numbers": "all"}).board.notice
    lecturer.act("remove_typed_students", code, {"numbers": "11 – 150"})
    assert len(replies(store(), code)) == 9
    lecturer.press("Readmit all 141")
    assert len(replies(store(), code)) == 150


def test_a_sample_that_is_chosen_on_the_class_page_is_shown():
    _, lecturer, _ = lesson()
    assert lecturer.act("open_sample", "path").board.page == "Explore"


def test_the_lecturer_is_told_while_the_server_cannot_store(monkeypatch):
    _, lecturer, _ = lesson()
    stage = lecturer.data("live")[0]["stage"]
    monkeypatch.setattr(type(store().db), "recent_failure", "The disk is full.")
    assert "The disk is full." in lecturer.run().words
    assert lecturer.data("live")[0]["stage"] != stage


def test_the_download_is_safe_to_open_in_a_spreadsheet():
    code, lecturer, _ = lesson()
    for who, nickname in ((ANA, "00412345"), (BEN, "x;=1+1")):
        rename(store(), code, who, nickname)
        answer(store(), code, who, "1 1 0")
    (parcel,) = lecturer.press("Download CSV").data("downloads")[0]["parcels"]
    text = b64decode(parcel["base64"]).decode()
    assert '"=""00412345"""' in text and ";=" not in text


def test_shares_of_97_digits_among_60_players_are_revealed():
    path = drawing_of([(n, n + 1, 1) for n in range(59)])
    for kind in CLASS_KINDS:
        code, lecturer, _ = lesson(question_plan(question_on(path, kind)))
        for who, huge in ((ANA, 10**45), (BEN, 10**45 + 3)):
            answer(store(), code, who, f"1/{huge} {huge - 1}/{huge} 29" + " 0" * 57)
        with suppress(EdgeCoverError):  # only where the shares need not add up
            answer(store(), code, CAI, f"1/{10**96 + 1}" + " 0" * 59)
        with pytest.raises(EdgeCoverError):
            answer(store(), code, CAI, " ".join(f"1/{10**96 + n}" for n in range(60)))
        assert len(replies(store(), code)) == (3 if kind == "raise" else 2)
        assert "ec-chart" in lecturer.press("Reveal").markup


def test_a_second_server_on_the_folder_says_why_it_has_no_rooms(monkeypatch, tmp_path):
    with closing(Store(tmp_path, is_server=True)):
        second = partial(Store, tmp_path, is_server=True)
        monkeypatch.setattr(
            "edgecover.ui.actions.rooms.shared_worker", lambda: SimpleNamespace(store=second())
        )
        for page in (Browser(), Browser("Explore").press("Ask the class")):
            assert "Another edgecover is already running rooms" in page.words
