from hypothesis import given
from hypothesis import strategies as st

from edgecover.lessons.drafts import fitting
from edgecover.lessons.drafts.draft import Draft
from edgecover.lessons.files import from_toml, to_toml
from edgecover.lessons.library import shipped
from edgecover.table_games.specs import from_document
from tests.support import DATA

FARMS = from_toml((DATA / "lesson-v1.toml").read_text(encoding="utf-8"))
GAME = from_document({"family": "airport", "needs": {"a": 1, "b": 2, "c": 4}}, "The game")
MOVES = ("ask", "page", "vary", "subject", "add", "remove", "move")


def edited(draft, move, at, pick):
    """What the editor's controls can do, with `pick` for any choice among their options."""
    if move == "add" or not draft.order:
        return draft.adding({}, None, None)[0]
    step_id = draft.order[at % len(draft.order)]
    fields, about = draft.steps[step_id], None
    if move == "remove":
        return draft.without_step(step_id)
    if move == "move":
        return draft.moving(step_id, pick % 3 - 1)
    if move == "ask":
        asks = ("", *fitting.asks_for(fields))
        fields = fitting.with_ask(fields, asks[pick % len(asks)], draft.players(step_id))
    elif move == "page" and (pages := fitting.pages_for(fields)):
        fields = fitting.with_page(fields, pages[pick % len(pages)])
    elif move == "vary" and fitting.can_vary(fields):
        fields = fitting.with_vary(fields, bool(pick % 2))
    elif move == "subject":
        key, about = [("", None), ("graph", FARMS.graphs["farms"]), ("game", GAME)][pick % 3]
        fields = fitting.with_screen(fields, {"page": "picture"} if key else {}, key)
    return draft.with_step(step_id, fields, about)


EDITS = st.lists(st.tuples(st.sampled_from(MOVES), st.integers(0, 9), st.integers(0, 99)))


@given(st.sampled_from([FARMS, shipped("the-core")]), EDITS)
def test_the_controls_never_leave_keys_that_do_not_fit_and_all_can_be_undone(lesson, edits):
    draft = Draft.of(lesson)
    for edit in edits:
        draft = Draft.from_text(edited(draft, *edit).to_text())
        # Some graphs allow no such question. But no slip may speak of the file's keys.
        assert not [slip for slip in map(draft.slip, draft.order) if '"' in slip]
    if not any(map(draft.slip, draft.order)):
        assert from_toml(to_toml(draft.lesson())) == draft.lesson()
    last = draft
    for _ in last.past:
        draft = draft.undone()
    assert draft.lesson() == lesson
    for _ in last.past:
        draft = draft.redone()
    assert (draft.order, draft.steps, draft.graphs) == (last.order, last.steps, last.graphs)


def test_typing_a_text_is_undone_as_one():
    draft, step_id = Draft().adding({"title": "One"}, None, None)
    for text in ("W", "Wh", "Who"):
        draft = draft.with_step(step_id, {"title": "One", "text": text}, topic="text")
    assert draft.undone().steps == {step_id: {"title": "One"}}


def test_the_right_answer_follows_its_option():
    fields = {"options": ["Yes", "No"], "right": "2"}
    assert fitting.with_typed(fields, "options", "Perhaps\n\nYes\nNo\n")["right"] == "3"
    assert fitting.with_typed(fields, "options", "Yes\nNever")["right"] == "2"


def test_a_paste_from_a_word_processor_is_no_slip():
    draft, step_id = Draft().adding(fitting.with_typed({}, "text", "a\x0bb\r\nc"), None, None)
    assert draft.excerpt(step_id).steps[0].text == "a b\nc"


def test_a_graph_goes_with_the_last_step_on_it():
    draft, step_id = Draft().adding({}, FARMS.graphs["farms"], None)
    assert draft.graphs and not draft.without_step(step_id).graphs
    assert draft.without_step(step_id).undone().graphs == draft.graphs
