import json
from dataclasses import replace

from edgecover.formats import links
from edgecover.formats.samples import sample
from edgecover.ui.actions.opening import ANCHOR, POINTING, open_file
from edgecover.ui.actions.recent import RECENT
from edgecover.ui.state.board import Board
from edgecover.ui.state.checkpoint import from_checkpoint, texts_of, to_checkpoint
from tests.support import DATA
from tests.ui.page_support import acted, visit

LINKS = "Links\nlink a - b toll 5\nlink b - c toll 3\nlink c - d toll 8"
ROADS = "Roads <b>here</b>\nfrom,to,Year\na,b,2001\nb,c,1999\n# closed\nTotal,,4000"


def pasted(text, page="Explore"):
    return visit(page, sample("triangle")).act("open_text", {"text": text})


def test_a_paste_shows_what_was_understood_and_offers_other_readings():
    page = pasted(ROADS)
    assert '3 vertices, 2 edges, weights from "Year"' in page.words
    assert "only because it holds numbers" in page.words
    assert "a – b: 2001; b – c: 1999" in page.words
    listed = page.press("Read it differently").words
    assert "Line 1: Roads <b>here</b> Line 5: # closed Line 6: Total,,4000" in listed
    assert page.press("Weights from", "none").numbers == ["2", "2", "1"]


def test_a_doubt_leaves_the_drawing_until_it_is_answered_with_one_click():
    page = pasted("a-b\nb-c\nc-d\nAll of the edges cost 2.")
    assert "may be part of the graph" in page.words
    assert page.numbers == ["2", "3/2", "3/4"]
    assert page.press("Read it as it stands").numbers == ["2", "2", "1"]


def test_another_layout_forgets_the_columns_of_the_last():
    page = pasted("1 2 3\n2 3 4\n3 4 5").act("read_differently", "weight", "column 3")
    assert "cells of the matrix" in page.act("read_differently", "layout", "matrix").words


def test_other_pages_tell_what_was_guessed():
    assert "only because it holds numbers" in pasted(ROADS, "Gap").words


def test_a_question_gives_way_to_an_open_menu_and_then_comes_back():
    page = pasted("a b 1,234\nb c 2,500")
    assert "two ways" not in page.press("Samples").words
    assert "two ways" in page.press("Samples").words


def test_a_refused_file_can_be_pointed_at_and_the_graph_follows():
    page = pasted(LINKS).press("Point at the edges")
    assert "something more" in page.words
    assert page.press("Line 4").numbers == ["2", "3/2", "3/4"]
    page.press("Line 2").press("Column 2", "source").press("Column 3", "target")
    assert page.press("Column 5", "weight").numbers == ["13", "13", "1"]
    assert "4 vertices, 3 edges, weights from column 5" in page.words
    assert page.press("Column 3", "source").board.drawing.edges[0] == ("b", "a", "5")
    assert page.press("Column 5", "").numbers == ["2", "2", "1"]
    assert "as in 10-14" in page.press("Lines", "x").words
    assert page.press("Lines", "2-3").press("Done").numbers == ["8", "8", "1"]


def test_a_question_about_blocks_has_a_button_for_each():
    page = pasted("2\n3 2\n1 2 4\n2 3 6\n4 3\n1 2 7\n2 3 9\n3 4 1")
    assert page.press("Lines 6-8").numbers == ["8", "8", "1"]


def test_only_a_part_of_a_long_file_is_sent():
    page = pasted("\n".join(f"v{n} v{n + 1} 2" for n in range(1, 201))).press("Read it differently")
    assert "v50 v51" in page.words and "v51 v52" not in page.words
    assert "v120 v121" in page.press("Show from line", "120").words
    assert "v200 v201" in page.press("End: 200").words


def triangle():
    return Board.of(sample("triangle"))


def paste(text):
    return "open_text", {"text": text}


def reloaded(board):
    return from_checkpoint(json.loads(json.dumps(to_checkpoint(board))), texts_of(board))


def test_a_reload_keeps_the_file_with_its_choices_and_its_question():
    asking = acted(triangle(), paste("a b 1,234\nb c 2,500"))
    assert reloaded(asking).upload.question.choice == "decimal"
    assert reloaded(acted(asking, ("dismiss",))).upload.question is None
    answered = reloaded(acted(asking, ("read_differently", "decimal", "comma")))
    assert answered.upload.result.drawing.edges == answered.drawing.edges
    assert acted(answered, ("read_differently", "lines", "2")).drawing.edges == (
        ("b", "c", "2.500"),
    )


def test_the_frozen_checkpoint_with_a_file_opens_whole():
    frozen = json.loads((DATA / "checkpoint-with-upload-v1.json").read_bytes())
    upload = from_checkpoint(frozen["checkpoint"], frozen["texts"]).upload
    assert (upload.data, upload.name) == (b"a b 3\nb c 4\nc d 5", "roads.txt")
    assert upload.result.drawing.edges == (("b", "c", "4"), ("c", "d", "5"))


def test_a_large_file_stays_on_the_server_and_a_reload_keeps_its_graph():
    board = reloaded(open_file(triangle(), b"x y 3" + b"\n" * 2**20, "large.txt"))
    assert (board.upload, board.drawing.names) == (None, ("x", "y"))


def test_weights_come_back_when_other_lines_are_picked():
    board = acted(triangle(), paste("a b 3\nb c 4\nc d 5"), ("mark_column", 2, ""))
    assert {edge.weight for edge in board.drawing.edges} == {"1"}
    board = acted(board, ("mark_column", 1, "source"))
    assert board.drawing.edges[0] == ("b", "a", "1")
    board = acted(board, ("toggle_menu", POINTING), ("mark_line", 1, 2), ("mark_line", 1, 3))
    assert board.drawing.edges == (("c", "b", "4"), ("d", "c", "5"))


def test_marking_a_column_keeps_to_the_lines_that_were_found():
    board = acted(triangle(), paste("4 3\n1 2 5\n2 3 6\n3 4 7"), ("mark_column", 1, "source"))
    assert board.drawing.edges == (("2", "1", "5"), ("3", "2", "6"), ("4", "3", "7"))


def test_the_hint_to_tap_the_last_line_goes_when_that_is_done_or_given_up():
    page = pasted("a b 3\nb c 4\nc d 5").press("Read it differently")
    assert "now tap the last line" in page.press("Line 1").words
    assert "the last line" not in page.press("Line 2").words
    assert page.press("Line 1").press("Done").board.recall(ANCHOR) is None


def test_other_encodings_are_offered_after_a_refusal():
    data = "Омск,Тверь,2\nТверь,Москва,3".encode("cp1251")
    board = acted(open_file(triangle(), data, "x.csv"), ("read_differently", "encoding", "utf-8"))
    page = visit(board=board)
    assert "cannot be read" in page.words
    assert page.press("Text encoding", "windows-1251").board.drawing.names[0] == "Омск"
    refused = visit(board=open_file(triangle(), data + b"x", "x.csv"))
    assert "read as windows-1251" in refused.words and "Text encoding" in refused.words
    assert "Text encoding" not in pasted("a b -1").words


def test_a_pasted_link_opens_its_graph():
    assert pasted("https://x.example/?sample=path").board.drawing == sample("path")


def labels(board):
    return [recent.label for recent in board.entries(RECENT).values()]


def browsing(*actions):
    return acted(triangle(), ("load_stored", RECENT.item, []), *actions)


def test_each_graph_is_listed_once_however_it_is_edited_and_samples_are_not():
    board = browsing(paste("a b 3"), ("open_sample", "path"), paste("x y 1\ny z 2\nz w 3"))
    assert labels(board) == ["x, y, z, w", "a, b"]
    board = acted(board, ("read_differently", "lines", "1-2"), ("set_title", " Week 3 "))
    assert labels(board) == ["Week 3", "a, b"]
    assert labels(acted(board, paste("a b 3"))) == ["a, b", "Week 3"]


def test_a_recent_graph_opens_whole_and_can_be_removed():
    kept = browsing(paste("a b 3"), ("set_title", "<b>Mine"))
    page = visit(board=acted(kept, ("open_sample", "path"))).press("Samples")
    assert page.press("<b>Mine").board.drawing == kept.drawing
    assert labels(page.press("Samples").press("Remove <b>Mine").board) == []
    assert page.board.drawing == kept.drawing


def test_a_title_is_a_step_of_undo_and_travels_in_the_link():
    board = acted(triangle(), ("set_title", "Week 3"))
    assert board.drawing == replace(sample("triangle"), title="Week 3", about="")
    assert links.from_query(links.to_query(board.drawing, {})).title == "Week 3"
    assert board.travel(-1).drawing == sample("triangle")


def test_the_frozen_recent_graphs_of_version_1_open_whole():
    [(item, entries)] = json.loads((DATA / "recent-graphs-v1.json").read_bytes()).items()
    board = acted(triangle(), ("load_stored", item, entries), ("open_recent", entries[0][0]))
    assert (board.drawing.title, board.drawing.edges) == ("Week 3", (("Köln", "b", "1/3"),))
