"""A headed table is read as written, its faults are named, and what is beside it stays apart."""

import pytest

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import AmbiguousFileError
from tests.formats.reading.generated import as_workbook
from tests.formats.reading.reading_support import edges, notes, read

TABLE = "from,to,cost\nAsh,Birch,3\nBirch,Cedar,2\nAsh,Cedar,7"
TRIANGLE = "Ash|Birch|3 Birch|Cedar|2 Ash|Cedar|7"


def as_text_and_sheet(text):
    return text, as_workbook([cell or None for cell in row.split(",")] for row in text.split("\n"))


def test_gephis_rows_stay_whatever_their_labels_and_times():
    text = (
        "Source,Target,Type,Id,Label,timeset,Weight\n"
        "1,0,Undirected,0,,,1.0\n"
        'Mme. Magloire,0,Undirected,1,knows (2),"<[2000.0, 2005.0]>",8.0\n'
        "End,1,Undirected,2,,,10.0\n"
    )
    assert edges(text) == "1|0|1.0 Mme. Magloire|0|8.0 End|1|10.0"


@pytest.mark.parametrize("title", ["", "Roads of Kent\n"])
@pytest.mark.parametrize("place", [1, 2, 4])
@pytest.mark.parametrize(
    ("row", "fault"),
    [
        (",Birch,4.5", "an edge needs two names"),
        ("Birch,,4.5", "an edge needs two names"),
        ("Birch,Elm,", "the weight is missing"),
        ("Birch,Elm,five", 'the weight "five" is not a number'),
    ],
)
def test_a_fault_is_named_and_nothing_is_offered(title, place, row, fault):
    rows = TABLE.split("\n")
    rows.insert(place, row)
    line = place + 1 + title.count("\n")
    for content in as_text_and_sheet(title + "\n".join(rows)):
        with pytest.raises(EdgeCoverError, match=rf"^(Line|Row) {line}: {fault}") as refusal:
            read(content)
        assert not isinstance(refusal.value, AmbiguousFileError)


@pytest.mark.parametrize(
    "text",
    [
        "@\nTotal,,12",
        "@\nEND",
        "@\n\nExported on 2024-03-01",
        "@\n\nAsh,Cedar\nBirch,Cedar",
        "@\nSource:,county survey",
        "@\n\nName,x,y\nAsh,1,2\nBirch,3,4\nCedar,5,6",
        "@\n\nAsh,10,20\nBirch,30,40\nCedar,50,60",
        "@\n\nAsh\nBirch\nCedar",
        "Week 3,Monday,2024\n@",
        "Author:,J. Smith\nYear:,2020\n\n@",
        "Nodes\nId,Group\nAsh,north\nBirch,south\nCedar,north\n\nEdges\n@",
        ",# exported,,\n@",
    ],
)
def test_what_stands_beside_the_table_is_left_out(text):
    for content in as_text_and_sheet(text.replace("@", TABLE)):
        assert (edges(content), read(content).drawing.isolated) == (TRIANGLE, ())


@pytest.mark.parametrize("between", ["", ",,", "# north", "from,to,cost", "Total,,12", "-,-,km"])
def test_the_rows_go_on_after_a_gap_a_comment_or_a_subtotal(between):
    assert edges(f"{TABLE}\n{between}\nEnd,Elm (2),5") == f"{TRIANGLE} End|Elm (2)|5"


def test_a_long_table_may_have_a_gap_after_every_row():
    rows = (f"n{number},n{number + 1},2" for number in range(1_500))
    assert len(read("\n\n".join(["from,to,cost", *rows])).drawing.edges) == 1_500


def test_a_lone_name_is_a_vertex_among_the_rows_or_below_them():
    assert read(f"{TABLE}\nElm,,\nAsh,Fir,4\nOak").drawing.isolated == ("Elm", "Oak")


@pytest.mark.parametrize(
    ("text", "answers"),
    [
        ("@\nQueries\nAsh,Elm,1\nBirch,Elm,1", {"1-4", "6-7", "1-4,6-7"}),
        ("@\n# Queries\nAsh,Elm,1", {"1-4", "1-4,6"}),
        ("Straßen\n@\nAnfragen\nAsh,Elm,1", {"2-5", "2-5,7"}),
        ("@\n\nfrom,to,time\nAsh,Elm,3\nBirch,Elm,9", {"1-4", "6-8"}),
        ("@\nElm,16", {"1-4"}),
    ],
)
def test_more_rows_under_another_label_are_neither_merged_nor_dropped(text, answers):
    for content in as_text_and_sheet(text.replace("@", TABLE)):
        with pytest.raises(AmbiguousFileError) as asked:
            read(content)
        assert (asked.value.choice, set(asked.value.options)) == ("lines", answers)


def test_the_header_is_found_below_a_long_list_of_vertices():
    names = [f"Lab {number} (north)" if number % 2 else f"{number}" for number in range(40)]
    places = (f"{name},{number},{2 * number}" for number, name in enumerate(names))
    rows = (f"{names[0]},{name},5" for name in names[1:])
    drawing = read("\n".join(["name,x,y", *places, "", "from,to,cost", *rows])).drawing
    assert (len(drawing.edges), drawing.vertices[1]) == (39, ("Lab 1 (north)", (1, -2)))


@pytest.mark.parametrize("header", ["", "from,to,toll\n", "Stadt,Nachbar,Maut\n"])
@pytest.mark.parametrize("amount", ["zł{}", "Ł{}", "{}Kč", "R${}", "{} лв", "{} t", "{}m", "₹{}"])
def test_numbers_that_share_any_sign_or_unit_are_weights(header, amount):
    text = f"{header}A,B,{amount.format(25)}\nB,C,{amount.format(3)}"
    assert edges(text) == "A|B|25 B|C|3"


def test_plain_letters_before_a_number_name_a_road():
    text = "from,to,via\nUlm,Kiel,A7\nKiel,Hof,A9"
    assert edges(text) == "Ulm|Kiel|1 Kiel|Hof|1"
    assert "Every edge costs 1" in notes(text)


def test_a_short_table_is_not_turned_for_vertices_called_start_and_end():
    turned = "id,e1,e2,e3\nStart,Ash,Birch,Ash\nEnd,Birch,Cedar,Cedar\nkm,3,2,7"
    assert edges(turned) == TRIANGLE
    for file in as_text_and_sheet("Town 1,Town 2,km,note\nStart,Ash,22,toll\nEnd,Ash,21,ferry"):
        assert edges(file) == "Start|Ash|22 End|Ash|21"


def test_paired_titles_are_an_edge_only_among_names_that_are_numbered_alike():
    assert edges("Town A,Town B\nTown C,Town D\nTown D,Town E").startswith("Town A|Town B|1")
    assert edges("Town A,Town B\nTown Hall,Ash\nAsh,Elm") == "Town Hall|Ash|1 Ash|Elm|1"
