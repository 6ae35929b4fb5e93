"""Where the reader must ask, and how the lines and columns that a user marks overrule it."""

import pytest

from edgecover.formats.reading import AmbiguousFileError, Choices, NumberedText, answer_titles
from tests.formats.reading.reading_support import edges, read

PATH = "0 1 4\n1 2 6\n0 2 5\n2 3 8"


def question(text, **choices):
    with pytest.raises(AmbiguousFileError) as asked:
        read(text, **choices)
    return asked.value


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"4 5\n{PATH}", '"4 5" seems to give the sizes, but the lines below have 4 vertices'),
        (f"3 4\n{PATH}", '"3 4" seems to give the sizes'),
        (f"Vertices: 4\nEdges: 6\n{PATH}", "seems to give the sizes"),
        ("4 7\n1 2\n2 3\n3 4\n1 3", '"4 7" may give the sizes'),
    ],
)
def test_sizes_that_the_reading_contradicts_raise_a_question(text, cause):
    assert cause in question(text).question


@pytest.mark.parametrize("sizes", ["4 4", "6 4", "4 8", "4", "1\n4 4", "4\n0", "4 4 2", "4 4 0 3"])
def test_sizes_that_the_reading_bears_out_raise_none(sizes):
    assert edges(f"{sizes}\n{PATH}") == edges(PATH)


def test_sizes_show_a_weight_that_stands_between_its_names():
    text = "4 4\n0 14 1\n1 16 2\n0 15 2\n2 18 3"
    asked = question(text)
    assert edges(text, **{asked.choice: asked.options[0]}) == "0|1|14 1|2|16 0|2|15 2|3|18"


@pytest.mark.parametrize(
    "labels", ["Coordinates Edges Queries", "Orte Straßen Anfragen", "#Nodes #Edges #Queries"]
)
@pytest.mark.parametrize("queries", ["0 3 1", "0 3 1\n1 3 2"])
def test_blocks_with_different_labels_are_not_merged(labels, queries):
    first, second, third = labels.split()
    text = f"{first}\n0 40 90\n1 57 77\n2 74 64\n3 91 51\n{second}\n{PATH}\n{third}\n{queries}"
    assert "7-10" in question(text).options
    assert edges(text, lines="7-10") == edges(PATH)


@pytest.mark.parametrize("line", ["Exercise sheet 3\n@", "Problem set 2\n\n@"])
def test_a_title_with_the_fields_of_an_edge_is_asked_about(line):
    text = line.replace("@", PATH)
    graphs = {edges(text, lines=lines) for lines in question(text).options}
    assert edges(PATH) in graphs
    assert len(graphs) == 2


@pytest.mark.parametrize("header", ["", "from,to,cost\n"])
def test_all_of_many_blocks_can_be_chosen(header):
    text = "\n".join(f"Graph {k}:\n{header}a{k},b{k},3\nb{k},c{k},4" for k in range(30))
    options = question(text).options
    assert len(read(text, lines=options[-1]).drawing.edges) == 60
    assert answer_titles("lines", options)[options[-1]].startswith("All 30 blocks: lines 2-")


@pytest.mark.parametrize(
    ("spelling", "source", "target", "weight"),
    [
        ("{u} - {v}: {w}", 1, 2, 3),
        ("{u} - {v}: zł{w}", 1, 2, 3),
        ("{u} -> {v} ({w})", 1, 2, 3),
        ("{u}: {w} {v}", 1, 3, 2),
        ("{u} {w} {v}", 1, 3, 2),
        ("{u} -{w}- {v}", 1, 3, 2),
        ("{u},{w},{v}", 1, 3, 2),
        ("{w}: {u} - {v}", 2, 3, 1),
        ("({w}, '{u}', '{v}'),", 2, 3, 1),
    ],
)
def test_the_columns_that_are_shown_are_those_that_are_read(spelling, source, target, weight):
    path = [("Heron", "Ibis", 11), ("Ibis", "Jay Point", 13), ("Jay Point", "Kite", 19)]
    text = "\n".join(["Birds", *(spelling.format(u=u, v=v, w=w) for u, v, w in path)])
    cells = NumberedText(text.encode(), "", Choices()).lines(range(1, 5), "2-4")[3].cells
    assert (cells[source - 1], cells[target - 1]) == ("Jay Point", "Kite")
    marks = {"source": str(source), "target": str(target), "weight": str(weight)}
    assert edges(text, lines="2-4", **marks) == "Heron|Ibis|11 Ibis|Jay Point|13 Jay Point|Kite|19"


def test_marking_the_ends_alone_keeps_names_of_two_words():
    text = "Old Town - New Port: 4\nNew Port - Mile End: 5"
    assert edges(text, source="1", target="2") == "Old Town|New Port|4 New Port|Mile End|5"
    assert edges(text, source="2") == "New Port|Old Town|4 Mile End|New Port|5"


def test_what_looks_surely_misread_can_still_be_pointed_at():
    text = "AB 4\nBC 3\nCA 5"
    assert question(text, lines="1-3").choice == "trust"
    assert edges(text, source="1", target="2") == "AB|4|1 BC|3|1 CA|5|1"
