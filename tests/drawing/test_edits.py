import pickle
from dataclasses import replace

import pytest

from edgecover import EdgeCoverError
from edgecover.drawing import edits
from edgecover.drawing.model import Edge, View
from tests.support import drawing_of

PATH = drawing_of(
    [("a", "b", 1), ("b", "c", 2)],
    title="A lesson",
    about="Its moral.",
    shares=(("a", "1/3"), ("b", "0.5")),
    coalitions=(("a", "b"), ("c",)),
)


def test_renaming_carries_edges_shares_and_coalitions_along():
    renamed = edits.rename_vertex(PATH, "a", " Köln\n")
    assert renamed.vertices[0] == ("Köln", PATH.vertices[0].position)
    assert renamed.edges[0] == ("Köln", "b", "1")
    assert renamed.shares[0] == ("Köln", "1/3")
    assert renamed.coalitions[0] == ("Köln", "b")


def test_deleting_a_vertex_leaves_no_trace_of_it():
    rest = edits.delete_vertex(PATH, "b")
    assert (rest.names, rest.edges, rest.isolated) == (("a", "c"), (), ("a", "c"))
    assert (rest.shares, rest.coalitions) == ((("a", "1/3"),), (("a",), ("c",)))


def test_a_lesson_lasts_until_the_game_changes():
    moved = edits.move_vertex(PATH, "a", (1, 2))
    assert (moved.title, moved.fingerprint) == ("A lesson", PATH.fingerprint)
    reweighed = edits.set_weight(PATH, "b", "a", "0,5")
    assert (reweighed.title, reweighed.edges[0].weight) == ("", "0.5")
    assert reweighed.fingerprint != PATH.fingerprint


def test_a_taken_name_gives_way_to_a_fresh_one():
    assert edits.add_vertex(PATH, "a", (0, 0)).names == ("a", "b", "c", "d")


def test_an_edge_that_exists_or_lacks_an_end_is_not_added():
    assert edits.add_edge(PATH, "c", "b") == edits.add_edge(PATH, "c", "gone") == PATH


def test_new_edges_keep_old_vertices_in_place_and_put_new_ones_clear_of_them():
    changed = edits.set_edges(PATH, [Edge("c", "x"), Edge("a", "c")], ["y"])
    assert changed.vertices[:2] == (PATH.vertices[0], PATH.vertices[2])
    assert changed.names[2:] == ("x", "y")
    assert len({vertex.position for vertex in changed.vertices} - {None}) == 4


@pytest.mark.parametrize(
    ("edit", "arguments", "message"),
    [
        (edits.rename_vertex, ("a", "b"), 'already a vertex called "b"'),
        (edits.rename_vertex, ("a", " "), "needs a name"),
        (edits.set_weight, ("a", "b", "-1"), 'Edge "a" to "b": the weight "-1" is negative'),
        (edits.set_weight, ("a", "b", "1/0"), '"1/0" is not a number'),
        (edits.add_edge, ("a", "a"), "two different vertices"),
        (edits.set_edges, ([Edge("a", "b"), Edge("b", "a")], []), "listed twice"),
        (edits.type_shares, ({"a": "half"},), 'share of "a": "half" is not a number'),
    ],
)
def test_a_bad_edit_says_why(edit, arguments, message):
    with pytest.raises(EdgeCoverError, match=message):
        edit(PATH, *arguments)


def test_clicks_toggle_members_of_the_coalition_on_show():
    second = replace(PATH, shown_coalition=1)
    toggled = edits.toggle_member(edits.toggle_member(second, "a"), "c")
    assert toggled.coalitions == (("a", "b"), ("a",))
    assert edits.toggle_member(replace(PATH, coalitions=()), "a").coalitions == (("a",),)


def test_a_coalition_that_has_a_row_does_not_get_another():
    shown = edits.show_coalition(PATH, ["c"])
    assert (shown.coalitions, shown.shown_coalition) == (PATH.coalitions, 1)
    assert shown.view is View.COALITION
    assert edits.show_coalition(PATH, ["a", "c"]).shown_coalition == 2


@pytest.mark.parametrize("drawing", [PATH, edits.clear(PATH)])
def test_a_drawing_survives_the_trip_to_a_worker(drawing):
    assert pickle.loads(pickle.dumps(drawing)) == drawing
