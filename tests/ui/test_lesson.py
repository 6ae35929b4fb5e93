import csv
import json
from urllib.parse import parse_qsl, urlsplit

import pytest

from edgecover import EdgeCoverError
from edgecover.lessons import library, links, screens
from edgecover.lessons.copies import copy_for
from edgecover.lessons.files import from_toml, to_toml
from edgecover.lessons.model import Mode
from edgecover.rooms import presenting, students
from edgecover.rooms.spreadsheet import room_csv
from edgecover.ui.actions.opening import open_file
from edgecover.ui.actions.recent import RECENT
from edgecover.ui.actions.rooms import store
from edgecover.ui.compare.page import PARTS as COMPARE_PARTS
from edgecover.ui.game.page import PARTS as GAME_PARTS
from edgecover.ui.gap.parts import PARTS as GAP_PARTS
from edgecover.ui.lesson.opened import OPENED, UPLOADS, lesson_from
from edgecover.ui.lesson.screens import SCREENS
from edgecover.ui.state.board import Board
from tests.rooms.room_support import ANA
from tests.support import DATA
from tests.ui.lesson_support import FARMS, LessonTab
from tests.ui.page_support import acted, visit

LESSON = from_toml(FARMS.decode())
NOTE = "Ask who would pay"


def query_of(link):
    return dict(parse_qsl(urlsplit(link).query))


def studying(**options):
    return LessonTab(**options, **query_of(links.link_to(LESSON, Mode.STUDY)))


def presenting_farms():
    return LessonTab().upload().press("Present")


def send(room, phone, *typed):
    student = students.enter(store(), room.code, phone)
    room.current.take_answer(store(), student, typed, 1)


def test_a_lesson_file_knows_the_pages_and_their_parts():
    parts = {screens.GAP: GAP_PARTS, screens.COMPARE: COMPARE_PARTS, screens.GAME: GAME_PARTS}
    assert {page: set(names) for page, names in screens.PARTS.items() if names} == {
        page: set(names) for page, names in parts.items()
    }
    assert set(screens.PARTS) == {*SCREENS, screens.PICTURE}


# Opening


def test_a_first_visit_offers_three_towns_until_the_visitor_does_something_else():
    assert "New here?" not in visit(sample="triangle").words
    first = visit()
    assert "New here?" in first.words
    assert "New here?" not in first.act("open_sample", "k4").words
    tab = LessonTab().press("Three towns")
    assert tab.query == {"shipped": "three-towns"}
    assert "Two towns, one road" in tab.press("Study").words
    assert tab.query == {"shipped": "three-towns", "mode": "study"}


@pytest.mark.parametrize(
    ("data", "name"),
    [(FARMS, "farms.toml"), (FARMS.decode().encode("utf-16"), "farms.toml.txt"), (FARMS, "x")],
)
def test_the_ordinary_upload_knows_a_lesson(data, name):
    tab = LessonTab().upload(data, name)
    assert "Three farms" in tab.words and "Present" in tab.words and NOTE not in tab.words
    assert "Three farms" in LessonTab(tab, **tab.query).words
    assert "this browser does not hold it" in LessonTab(**tab.query).words


def test_a_slip_names_its_step_and_leaves_the_lesson_that_was_open():
    tab = LessonTab().upload().upload(FARMS.replace(b"options", b"optoins"))
    assert tab.board.notice.startswith('farms.toml: Step 4 ("Why did nobody settle?")')
    assert 'write "options"' in tab.board.notice and "Three farms" in tab.words


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ({"copy": links.pack(LESSON)[:-9]}, "cut off or damaged"),
        ({"shipped": "../sample_lessons/three-towns"}, "no lesson called"),
        ({"launched": "1"}, "started without a lesson"),
    ],
)
def test_a_bad_link_gets_a_sentence_and_the_other_lessons(query, words):
    tab = LessonTab(**query)
    assert words in tab.words and "Three towns" in tab.words


def test_a_copy_opens_for_study_whatever_its_address_asks():
    query = query_of(links.link_to(LESSON, Mode.STUDY)) | {"mode": "present"}
    tab = LessonTab(**query)
    assert "Step 1 of 6" in tab.words and not store().rooms_of(tab.visit.browser)
    copy = LessonTab().upload(to_toml(copy_for(LESSON, Mode.STUDY)).encode())
    assert "Step 1 of 6" in copy.words and "Title page" not in copy.press("Step 1 of 6").words


def test_an_address_alone_opens_no_room():
    tab = LessonTab(shipped="three-towns", mode="present")
    assert "Present" in tab.words and not store().rooms_of(tab.visit.browser)


def test_a_lesson_that_the_app_was_started_with_is_a_copy_for_other_computers(monkeypatch):
    monkeypatch.setenv(library.LAUNCHED_WITH, str(DATA / "lesson-v1.toml"))
    assert "Step 1 of 6" in (tab := LessonTab()).words
    assert "Present" not in tab.act("leave_mode").act("start_lesson", "present").words
    assert not store().rooms_of(tab.visit.browser)
    monkeypatch.setattr("edgecover.ui.lesson.opened.is_on_this_computer", lambda: True)
    assert "Present" in LessonTab().words


def test_a_lessons_text_stays_text():
    evil = b'"<img src=x onerror=alert(1)> [a](javascript:alert(1))"'
    data = FARMS.replace(b'"Every farm needs a road"', evil).replace(b'"Three farms"', evil)
    data = data.replace(b'"Ask who would pay for the road to Ridge."', evil)
    tab = LessonTab().upload(data)
    pages = [
        tab.markup,
        tab.press("Present").press("Notes").markup,
        tab.press("Step 1 of 6").markup,
    ]
    assert all("&lt;img" in page for page in pages)
    assert not any("<img src=x" in page or 'href="javascript' in page for page in pages)


def test_a_lesson_can_be_studied_where_rooms_are_out_of_order(monkeypatch):
    def refuse():
        raise EdgeCoverError("Another edgecover has the rooms.")

    monkeypatch.setattr("edgecover.ui.lesson.present.store", refuse)
    tab = LessonTab().upload()
    assert "Another edgecover" in tab.words and "Step 1 of 6" in tab.press("Study").words


# Moving


def test_entering_a_step_replaces_the_drawing_the_place_and_the_history():
    tab = studying().act("set_weight", "Holt", "Marsh", "5")
    assert tab.board.place == {"hide": "all"} and tab.canvas["can_undo"]
    assert tab.next().board.place == {}
    tab.press("Back")
    assert tab.board.drawing.edges[0].weight == "6" and not tab.canvas["can_undo"]
    assert RECENT.item not in tab.storage


def test_next_and_back_go_through_a_proof_as_far_as_its_step_says():
    tab = LessonTab(shipped="why-three-quarters", mode="study").act("go_to_step", "halves")
    assert tab.markup.count(">Next<") == 1
    seen = [(tab.step, tab.board.place["step"])]
    seen += [(tab.next().step, tab.board.place["step"]) for _ in range(3)]
    assert seen == [
        ("halves", "doubling"),
        ("halves", "4"),
        ("halves", "5"),
        ("rounding", "rounding"),
    ]
    back = [(tab.press("Back").step, tab.board.place.get("step")) for _ in range(4)]
    assert back == [("halves", "5"), ("halves", "4"), ("halves", "3"), ("dual-is-stable", None)]


def test_a_screen_that_refuses_its_graph_does_not_stop_the_lesson():
    empty = b'[graphs.none]\nedges = []\n[[steps]]\ntitle = "Empty"\ngraph = "none"\npage = "proof"'
    data = FARMS.replace(b"[[steps]]", empty + b"\n[[steps]]", 1)
    tab = LessonTab().upload(data).press("Present")
    assert "ec-warn" in tab.markup and tab.room.current.title == "Empty"
    assert tab.next().step == "every-farm-needs-a-road"


# Studying


def test_a_student_gets_verdicts_at_once_and_a_new_tab_has_the_place_and_the_answers():
    tab = studying().next()
    assert "ec-good" in tab.answer("10").markup
    assert "The three pairs" not in tab.next(2).words
    assert "Not right" in tab.answer("1").words and tab.words.count("The three pairs") == 1

    again = studying(beside=tab)
    assert again.step == tab.step and "Not right" in again.words
    assert "You have 1 of 3 answers right" in again.act("go_to_step", "").words
    assert "Step 1 of 6" in again.press("Clear my answers and start again").words
    assert "You have 0 of 3" in studying(beside=tab).act("go_to_step", "").words


def test_answers_outlast_a_reordering():
    tab = studying().next().answer("10")
    moved = type(LESSON)(**vars(LESSON) | {"steps": LESSON.steps[::-1]})
    again = LessonTab(tab, **query_of(links.link_to(moved, Mode.STUDY)))
    assert "Step 5 of 6" in again.words and "ec-good" in again.markup


def test_a_student_bargains_with_no_room_and_a_new_tab_has_the_same_table():
    tab = studying().next(2)
    assert "Turn 1 of 10" in tab.words
    tab.press("Make the offer").press("Wait")
    assert "Turn 3 of 10" in tab.words
    assert studying(beside=tab).canvas["dots"] == tab.canvas["dots"]
    assert "Not settled" in tab.press("Stop here").words and "core is empty" in tab.words
    assert "Turn 1 of 10" in tab.press("Play again").words
    assert not store().rooms_of(tab.visit.browser)


def test_what_a_browser_stored_in_version_1_opens_whole():
    frozen = json.loads((DATA / "lesson-browser-v1.json").read_bytes())
    tab = LessonTab(storage=frozen["localStorage"], **frozen["query"])
    assert "Step 3 of 6" in tab.words and "Turn 3 of 10" in tab.words
    assert tab.board.aside["lesson"] == frozen["aside"]["lesson"]
    assert "ec-good" in tab.press("Back").markup


# Presenting


def test_one_room_serves_the_lesson_and_its_csv_names_each_step():
    tab = presenting_farms()
    code = tab.room.code
    assert code in tab.words and NOTE not in tab.words
    slide = tab.room.current.content
    assert "<math" in slide.html and slide.svg and NOTE not in tab.room.current.task
    assert NOTE in tab.press("Notes").words and NOTE not in tab.next().words

    send(tab.room, ANA, "10")
    assert tab.next().step == "holt-and-ridge" and tab.room.current.is_revealed
    assert tab.next().room.current.is_waiting and "needs no subsidy" not in tab.words
    assert tab.press("Start").next().room.current.is_revealed
    assert "The three pairs" not in tab.next().words
    send(tab.room, ANA, "1")
    assert "The three pairs" in tab.next().words
    rows = csv.DictReader(room_csv(store(), code, tab.visit.browser, "answers", False).splitlines())
    assert [(row["task"], row["right"]) for row in rows] == [
        ("Holt and Ridge", "yes"),
        ("Why did nobody settle?", "no"),
    ]
    assert [found for found, _ in store().rooms_of(tab.visit.browser)] == [code]


def test_going_back_never_asks_again_or_loses_answers():
    tab = presenting_farms().next()
    send(tab.room, ANA, "10")
    assert tab.press("Back").room.current.kind == "slide"
    assert len(tab.next().room.current.replies(store())) == 1 and not tab.room.current.is_revealed
    tab.next(2).press("Back")
    assert tab.room.current.is_revealed and len(tab.room.current.replies(store())) == 1
    assert len(tab.room.activities) == 3


def test_the_phones_follow_a_live_change_and_each_step_of_a_proof():
    tab = presenting_farms()
    before = tab.room.current.task
    assert tab.act("set_weight", "Holt", "Marsh", "5").room.current.task != before
    tab.act("go_to_step", "only-odd-cycles-lose-money")
    assert "Odd cycles and stars remain" in tab.room.current.content.html
    assert "gets by on too little" in tab.next().room.current.content.html
    assert len(tab.room.activities) == 2


def test_a_next_that_was_meant_to_reveal_does_not_skip_the_results():
    tab = presenting_farms().next()
    room = tab.room
    presenting.reveal(store(), room.code, tab.visit.browser, room.shown)  # by a server that died
    assert tab.act("next_step", room.shown).step == "holt-and-ridge"
    assert tab.act("next_step", room.shown).step == "make-a-deal"


def test_a_new_tab_goes_on_in_the_room_and_the_old_one_leaves_its_phones_alone():
    old = presenting_farms()
    code = old.room.code
    students.enter(store(), code, ANA)
    new = LessonTab(old, **old.query).press(f"Go on in room {code}, at step 1").next()
    assert (new.room.code, new.step) == (code, "holt-and-ridge")
    assert old.run().room.current.kind == "question"
    assert LessonTab(old, **old.query).press("Present").room.code != code
    assert len(store().rooms_of(old.visit.browser)) == 2


def test_trying_a_lesson_out_again_and_again_takes_one_room():
    tab = presenting_farms().act("leave_mode").press("Present").act("leave_mode").press("Present")
    assert [code for code, _ in store().rooms_of(tab.visit.browser)] == [tab.room.code]


def test_a_lost_room_is_replaced_and_the_lesson_goes_on():
    tab = presenting_farms().next()
    lost = tab.room.code
    store().delete(lost, tab.visit.browser)
    tab.run().press("Open a new room")
    assert "must join again" in tab.board.notice
    assert tab.room.code != lost and tab.room.current.title == "Holt and Ridge"


def test_an_upload_opens_though_the_browser_read_its_store_before_writing_to_it():
    board = open_file(Board.of(library.shipped("three-towns").graphs["two"]), FARMS, "farms.toml")
    board = acted(board, ("load_stored", UPLOADS.item, []))
    assert lesson_from(board, board.recall(OPENED)) == LESSON
