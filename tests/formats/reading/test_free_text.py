"""Typed edges: their heading, and the columns that pointing shows for them."""

import pytest

from edgecover.formats.reading import Choices, NumberedText
from tests.formats.reading.reading_support import edges, read


def test_a_heading_is_an_edge_if_one_of_its_names_comes_again():
    assert edges("Source - Target\nb - a\na - c") == "b|a|1 a|c|1"
    assert edges("Source - Target\nSource - a\na - c") == "Source|Target|1 Source|a|1 a|c|1"


@pytest.mark.parametrize(
    "line", ["@ - #: 4", "@ - # 4", "@ -> # (4)", "@ -4- #", "@ --(4)--> #", "- @ → #", "@ -- #"]
)
@pytest.mark.parametrize("names", [("a", "b", "c"), ("New York", "Rome", "Oslo")])
def test_the_columns_that_show_as_marked_hold_what_was_read(line, names):
    text = "\n".join(line.replace("@", u).replace("#", names[2]) for u in names[:2])
    reading = read(text)
    cells = NumberedText(text.encode(), "", Choices()).lines(range(1, 3), "1-2")[0].cells
    shown = {role: cells[index] for role, index in reading.columns.items()}
    assert (shown["source"], shown["target"], shown.get("weight", "1")) == reading.drawing.edges[0]
    marks = {role: str(index + 1) for role, index in reading.columns.items()}
    assert edges(text, **marks) == edges(text)


def test_several_edges_to_a_line_have_no_columns():
    assert read("a - b: 1, b - c: 2\nc - d: 3, d - e: 4").columns == {}
