from edgecover.drawing import edits
from edgecover.drawing.model import MAX_EDGES, Drawing, Edge, View
from edgecover.formats.samples import sample
from edgecover.ui.canvas import canvas
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.tables import edited_rows


def batch(client, *numbered):
    edits = [{"number": n, "kind": kind, "args": args} for n, kind, *args in numbered]
    return {"client": client, "edits": edits}


def test_edits_that_are_sent_again_apply_once():
    board = Board(Drawing())
    handlers = canvas.building(board)
    first, second = (1, "add_vertex", "a", [0, 0]), (2, "add_vertex", "b", [99, 0])
    canvas.receive(board, handlers, batch("tab", first))
    canvas.receive(board, handlers, batch("tab", first, second))
    canvas.receive(board, handlers, batch("tab", second, (3, "add_edge", "a", "b")))
    assert (board.drawing.names, len(board.drawing.edges)) == (("a", "b"), 1)
    canvas.receive(board, handlers, batch("remounted", (1, "undo")))
    assert (board.drawing.edges, board.acknowledged) == ((), ("remounted", 1))


def test_a_refused_edit_is_acknowledged_and_changes_nothing():
    board = Board(sample("triangle"))
    canvas.receive(
        board, canvas.weighing(board), batch("tab", (1, "set_weight", "a", "b", "x"), (2, "clear"))
    )
    assert (board.drawing, board.acknowledged, board.past) == (sample("triangle"), ("tab", 2), [])
    assert "not a number" in board.notice


def test_undo_keeps_the_view_and_a_new_edit_ends_redo():
    board = Board(sample("triangle"))
    board.open(sample("k4"))
    board.look(view=View.COVER)
    board.undo()
    assert (board.drawing.title, board.drawing.view, board.frame) == ("Triangle", View.COVER, 0)
    board.edit(edits.clear)
    board.redo()
    assert not board.drawing.vertices


def test_huge_graphs_get_a_short_history():
    board = Board(Drawing())
    for weight in "1234":
        board.open(Drawing(edges=(Edge("a", "b", weight),) * MAX_EDGES))
    assert [step.drawing.edges[0].weight for step in board.past] == ["3"]


def test_the_editors_changes_apply_to_the_rows_it_started_from():
    changes = {"edited_rows": {2: {"w": None}}, "deleted_rows": [0], "added_rows": [{"u": "d"}]}
    rows = edited_rows(["u", "w"], [("a", "1"), ("b", "2"), ("c", "3")], changes)
    assert rows == [("b", "2"), ("c", ""), ("d", "")]
