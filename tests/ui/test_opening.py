from edgecover.formats.samples import sample
from tests.ui.page_support import visit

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
    page.press("Line 2").press("Column 2", "source").press("Column 4", "target")
    assert page.press("Column 6", "weight").numbers == ["13", "13", "1"]
    assert "4 vertices, 3 edges, weights from column 6" in page.words
    assert page.press("Column 4", "source").board.drawing.edges[0] == ("b", "a", "5")
    assert page.press("Column 6", "").numbers == ["2", "2", "1"]
    assert "as in 10-14" in page.press("Lines", "x").words
    assert page.press("Lines", "2-3").press("Done").numbers == ["2", "2", "1"]


def test_a_question_about_blocks_has_a_button_for_each():
    page = pasted("2\n3 2\n1 2 4\n2 3 6\n4 3\n1 2 7\n2 3 9\n3 4 1")
    assert page.press("Lines 6-8").numbers == ["8", "8", "1"]


def test_only_a_part_of_a_long_file_is_sent():
    page = pasted("\n".join(f"v{n} v{n + 1} 2" for n in range(1, 201))).press("Read it differently")
    assert "v50 v51" in page.words and "v51 v52" not in page.words
    assert "v120 v121" in page.press("Show from line", "120").words
    assert "v200 v201" in page.press("End: 200").words
