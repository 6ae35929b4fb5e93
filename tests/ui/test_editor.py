import json
from base64 import b64decode

import pytest

from edgecover.formats.samples import sample
from edgecover.lessons import library
from edgecover.lessons.asking import question_of
from edgecover.lessons.files import from_toml
from edgecover.lessons.subjects import drawing_of, place_on_page, scenario_of
from edgecover.questions import SEEDED_KINDS
from edgecover.questions.catalogue import ON_A_GRAPH
from edgecover.ui.actions.exercises import chosen_exercise
from edgecover.ui.lesson.opened import DRAFTS, OPENED, lesson_from
from edgecover.ui.state.board import Board
from tests.support import DATA
from tests.ui.lesson_support import FARMS, LessonTab
from tests.ui.page_support import acted, visit

NO_DRAFTS = ("load_stored", DRAFTS.item, [])


def lesson_on(board):
    assert not board.notice
    return lesson_from(board, board.recall(OPENED))


def added(*actions, graph="triangle"):
    """The board before the screen was added, and the lesson of that screen."""
    before = acted(Board.of(sample(graph)), NO_DRAFTS, *actions)
    assert not before.notice
    return before, lesson_on(acted(before, ("add_screen", "")))


def editing_farms():
    return LessonTab().upload().press("Edit")


def downloaded(tab):
    (parcel,) = tab.press("Download").data("downloads")[0]["parcels"]
    return parcel.get("refusal") or from_toml(b64decode(parcel["base64"]).decode())


def titles(tab):
    return [step.title for step in lesson_on(tab.board).steps]


@pytest.mark.parametrize(
    "actions",
    [
        [],
        [("look", "view", "cover"), ("hide_answers", True)],
        [("look", "view", "coalition"), ("toggle_member", "a"), ("toggle_member", "b")],
        [("look", "view", "coalition"), ("toggle_member", "c")],
        [("turn_to", "Proof"), ("step_by", 3)],
        [("turn_to", "Gap"), ("go_to", "part", "guarantee")],
        [("turn_to", "Compare"), ("go_to", "part", "core"), ("go_to", "alpha", "3/4")],
    ],
)
def test_a_step_shows_the_screen_that_was_added(actions):
    board, lesson = added(*actions)
    (step,) = lesson.steps
    shown = drawing_of(lesson, step)
    assert (step.page, place_on_page(step)) == (board.page.lower(), board.place)
    assert (shown.edges, shown.view) == (board.drawing.edges, board.drawing.view)
    assert shown.coalitions == board.drawing.coalitions


def test_a_place_on_another_page_is_left_out():
    _, lesson = added(("go_to", "step", "3"), ("go_to", "part", "core"), ("turn_to", "Gap"))
    assert place_on_page(lesson.steps[0]) == {}


def test_a_table_game_is_added_with_its_part():
    board, lesson = added(
        ("turn_to", "Game"), ("go_to", "part", "orders"), ("go_to", "orders", "2")
    )
    assert scenario_of(lesson, lesson.steps[0]) == board.game
    assert place_on_page(lesson.steps[0]) == board.place


@pytest.mark.parametrize("kind", SEEDED_KINDS)
def test_an_exercise_is_added_as_the_same_question(kind):
    board, lesson = added(("turn_to", "Practice"), ("go_to", "exercise", f"1.{kind}.2.7"))
    asked, exercise = question_of(lesson, lesson.steps[0], is_marked=True), chosen_exercise(board)
    assert asked.kind == kind and asked.subject.players == exercise.subject.players
    for given in ("members", "shares", "player"):
        assert getattr(asked, given, None) == getattr(exercise, given, None)


def test_a_question_that_was_asked_unprepared_can_be_kept():
    tab = LessonTab()
    typed = {"text": "Who pays?", "options": "a\nb", "right": "b", "with_graph": True}
    tab.act("ask_own", "", 0, 0, typed).act("add_screen", "")
    (step,) = lesson_on(tab.board).steps
    assert (step.text, step.options, step.right) == ("Who pays?", ("a", "b"), "2") and step.graph


def test_share_offers_the_latest_draft_and_every_page_does_while_one_is_open():
    page = visit(sample="triangle").press("Share").act(*NO_DRAFTS)
    board = acted(page.board, ("add_screen", ""), ("edit_head", "title", "Week 2"))
    assert "Start a lesson with this screen" in page.words
    assert "Add this screen Back to the lesson" in visit("Gap", board).words
    closed = visit("Proof", acted(board, ("drop_lesson",))).press("Share")
    assert 'Add this screen to "Week 2"' in closed.words


def test_steps_on_one_graph_share_it():
    board = acted(Board.of(sample("triangle")), NO_DRAFTS, ("add_screen", ""))
    entry = board.recall(OPENED).name
    for actions in ([("look", "view", "allocation")], [("turn_to", "Proof")]):
        board = acted(board, ("turn_to", "Explore"), *actions, ("add_screen", entry))
    assert (len(lesson_on(board).steps), len(lesson_on(board).graphs)) == (3, 1)


def test_a_graph_that_is_opened_from_the_editor_comes_on_screen():
    board = acted(editing_farms().board, ("open_sample", "k4"))
    assert (board.page, board.drawing.title) == ("Explore", sample("k4").title)


@pytest.mark.parametrize("name", library.all_shipped())
def test_a_lesson_comes_out_of_the_editor_as_it_went_in(name):
    assert downloaded(LessonTab(shipped=name).press("Edit")) == library.shipped(name)


def test_reordering_and_removing_can_be_undone_in_a_later_tab():
    tab = editing_farms()
    first, second, *rest = titles(tab)
    assert titles(tab.press("Move down")) == [second, first, *rest]
    assert titles(tab.press("Remove")) == [second, *rest]
    later = LessonTab(tab).press("Three farms")
    assert titles(later.press("Undo")) == [second, first, *rest]
    assert downloaded(later.press("Undo")) == from_toml(FARMS.decode())
    assert titles(later.press("Redo")) == [second, first, *rest]


def test_a_slip_is_kept_and_named_and_stops_only_the_way_out():
    tab = editing_farms()
    step = lesson_on(tab.board).steps[0].id
    tab.act("edit_step", step, "text", r"So $\frak{1}{2}$.")
    assert r"\frak" in tab.words and "needs a fix" in tab.words
    assert "Step 1" in downloaded(tab)
    assert "needs a fix" in tab.press("Present or share").words
    tab.act("edit_step", step, "text", r"So $\frac{1}{2}$.")
    assert "Study" in tab.press("Present or share").words


def test_a_step_is_seen_as_students_will_and_then_edited_again():
    tab = editing_farms().press("Why did nobody settle?").press("See it as students will")
    assert "Step 4 of 6" in tab.words and tab.data("editor")
    assert "Title of step 5" in tab.next().press("Back to editing").words


def test_a_changed_screen_keeps_the_steps_words_and_question():
    tab = editing_farms().press("Why did nobody settle?")
    before = lesson_on(tab.board).steps[3]
    board = acted(tab.board, ("change_screen", before.id), ("open_sample", "k4"))
    assert "Use this screen" in visit(board.page, board).words
    lesson = lesson_on(acted(board, ("use_screen", before.id)))
    after = lesson.steps[3]
    assert (after.title, after.text, after.options) == (before.title, before.text, before.options)
    assert drawing_of(lesson, after).edges == sample("k4").edges


def test_no_draft_is_dropped_to_make_room():
    board = acted(Board.of(sample("k4")), NO_DRAFTS, *[("new_draft",)] * (DRAFTS.capacity + 1))
    assert len(board.entries(DRAFTS)) == DRAFTS.capacity and "Download one" in board.notice
    assert not acted(board, ("delete_draft",), ("new_draft",)).notice


def test_a_drafts_text_stays_text():
    tab, evil = LessonTab().press("Write a lesson").press("Add a step of text"), "<img src=x>"
    tab.press("The lesson's title", evil).press("Title of step 1", evil).press("Ask", "choice")
    for key in ("text", "options", "solution", "notes"):
        tab.act("edit_step", "step", key, evil)
    assert evil in tab.words and evil not in tab.markup


def test_a_draft_of_version_1_opens_with_its_history():
    storage = json.loads((DATA / "lesson-drafts-v1.json").read_bytes())
    tab = LessonTab(storage=storage).press("Three farms")
    assert len(titles(tab)) == 5
    assert downloaded(tab.press("Undo")) == from_toml(FARMS.decode())


def test_a_damaged_draft_gets_a_sentence():
    tab = LessonTab(storage={DRAFTS.item: [["x", ["Mine", '{"steps": {"a": {}}}']]]})
    assert "This draft is damaged" in tab.press("Mine").words


def test_the_editor_says_what_a_step_shows_and_asks():
    tab = LessonTab().press("Write a lesson").act("open_sample", "triangle")
    tab.act("look", "view", "cover").act("hide_answers", True).act("reveal_answer", "cover")
    tab.press("Add this screen")
    assert "Shows the Explore page, on “Cheapest cover”. It hides only the fractional" in tab.words
    tab.press("Ask", "split-cost")
    assert "Covering everyone costs 2" in tab.words and "With these numbers" not in tab.words
    assert "With these numbers it is impossible" in tab.act("hide_answers", False).words


def test_the_homework_page_says_what_becomes_of_screens_and_numbers():
    tab = LessonTab().press("Write a lesson").act("open_sample", "triangle")
    tab.press("Add this screen").press("Add a step").press("Ask", "cover")
    said = tab.press("Present or share").press("Homework").words
    assert "1 question, worth 1 point. Everyone gets the same numbers" in said
    assert "keeps only its text and its bare graph" in said


@pytest.mark.parametrize("graph", ["triangle", "bipartite", "k4"])
def test_any_question_can_be_chosen_on_any_graph(graph):
    tab = LessonTab().press("Write a lesson").act("open_sample", graph).press("Add this screen")
    for kind in ON_A_GRAPH:
        assert not tab.press("Ask", kind).board.notice
        assert "Solution, shown after the answer" in tab.words and "(asks)" in tab.words
