import pytest

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import AmbiguousFileError
from tests.formats.reading.reading_support import edges, notes, read, weights

# Each is the triangle with weights 3, 5 and 4, under the names given first.
TRIANGLES = {
    "full": ("abc", ",a,b,c\na,0,3,5\nb,3,0,4\nc,5,4,0"),
    "corner": ("abc", "from/to;a;b;c\na;-;3;5\nb;3;-;4\nc;5;4;-"),
    "crosses": ("abc", ",a,b,c\na,x,3,5\nb,3,x,4\nc,5,4,x"),
    "title and margin": ("abc", "Roads,,,,\n,,a,b,c\n,a,NA,3,5\n,b,3,NA,4\n,c,5,4,NA"),
    "title above spaces": ("abc", "Roads in town\n  a b c\na 0 3 5\nb 3 0 4\nc 5 4 0"),
    "pasted from Excel": ("abc", "\ta\tb\tc\na\t\t3\t5\nb\t3\t\t4\nc\t5\t4"),
    "no corner": ("abc", "a b c\na 0 3 5\nb 3 0 4\nc 5 4 0"),
    "columns in another order": ("abc", ",c,a,b\na,5,0,3\nb,4,3,0\nc,0,5,4"),
    "column labels only": ("abc", "a,b,c\n0,3,5\n3,0,4\n5,4,0"),
    "row labels only": ("abc", "a 0 3 5\nb 3 0 4\nc 5 4 0"),
    "pandas index": ("abc", ",a,b,c\n0,0,3,5\n1,3,0,4\n2,5,4,0"),
    "named u, v, w": ("uvw", ",u,v,w\nu,0,3,5\nv,3,0,4\nw,5,4,0"),
    "totals": ("abc", ",a,b,c,Total\na,0,3,5,8\nb,3,0,4,7\nc,5,4,0,9\nTotal,8,7,9,24"),
    "caption": ("abc", ",a,b,c\na,0,3,5\nb,3,0,4\nc,5,4,0\nIn miles,,,"),
    "empty last column": ("abc", ",a,b,c,\na,,3,5,\nb,,,4,\nc,,,,"),
    "lower": ("abc", ",a,b,c\na,0\nb,3,0\nc,5,4,0"),
    "ragged upper": ("abc", "a b c\na 3 5\nb 4"),
    "R dist": ("abc", "  a b\nb 3\nc 5 4"),
    "PHYLIP": ("abc", "3\na\nb 3\nc 5 4"),
    "numbers for names": ("012", ",0,1,2\n0,0,3,5\n1,3,0,4\n2,5,4,0"),
    "numbers, no corner": ("012", "0 1 2\n0 0 3 5\n1 3 0 4\n2 5 4 0"),
    "numbers on top only": ("012", "0,1,2\n0,3,5\n3,0,4\n5,4,0"),
    "R write.csv": ("123", '"","V1","V2","V3"\n"1",0,3,5\n"2",3,0,4\n"3",5,4,0'),
    "bare": ("123", "0 3 5\n3 0 4\n5 4 0"),
    "bare, size first": ("123", "3\n0 3 5\n3 0 4\n5 4 0"),
    "bare, infinite diagonal": ("123", "inf 3 5\n3 inf 4\n5 4 inf"),
    "bare upper": ("123", "0,3,5\n0,0,4\n0,0,0"),
    "bare upper with blanks": ("123", ",3,5\n,,4\n,,"),
    "bare lower": ("123", "0\n3 0\n5 4 0"),
    "bare ragged upper": ("123", "0 3 5\n0 4\n0"),
    "staircase": ("abc", "Mileage chart\na\n3,b\n5,4,c"),
    "upper staircase": ("abc", "a,3,5\n,b,4\n,,c"),
    "addresses": ("abc", "a,Mill Lane,0,,\nb,Dock Road,3,0,\nc,Hill Way,5,4,0"),
    "units": ("abc", ",a,b,c\n,km,km,km\na,-,3 km,5\nb,3 km,-,4\nc,5,4,-"),
    "spare border": ("123", ",1,2,3,\n1,,3,5,\n2,3,,4,\n3,5,4,,\n,,,,"),
    "printed by R": ("123", "> m\n  [,1] [,2] [,3]\n[1,] 0 3 5\n[2,] 3 0 4\n[3,] 5 4 0"),
    "printed by Mathematica": ("123", "Out[2]= {{0, 3, 5}, {3, 0, 4}, {5, 4, 0}}"),
    "JSON": ("123", "[[0, 3, 5], [3, 0, 4], [5, 4, 0]]"),
    "printed by NumPy": ("123", "[[0 3 5]\n [3 0 4]\n [5 4 0]]"),
}


@pytest.mark.parametrize(("names", "text"), TRIANGLES.values(), ids=TRIANGLES)
def test_every_way_to_write_a_matrix_gives_the_same_graph(names, text):
    a, b, c = names
    assert weights(text) == {frozenset(a + b): 3, frozenset(a + c): 5, frozenset(b + c): 4}
    assert "merged" not in notes(text)
    assert "Directed" not in notes(text)


def test_a_triangle_may_lack_its_diagonal():
    assert edges("1\n2 3\n4 5 6\n7 8 9 10").startswith("2|1|1 3|1|2 3|2|3 4|1|4")
    assert edges("1 2 3 4\n5 6 7\n8 9\n10").endswith("3|4|8 3|5|9 4|5|10")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (",,1\n,,2\n1,2,", "1|3|1 2|3|2"),
        ("\t\t\n5\t\t\n9\t\t", "2|1|5 3|1|9"),
        ("a;b;c\n;;\n2;;\n3;9;", "b|a|2 c|a|3 c|b|9"),
        ("s,,,\nt,9,,\nu,3,,", "t|s|9 u|s|3"),
        (",s,1,2\ns,,1,\n1,,,4\n2,,,", "s|1|1 1|2|4"),
        ("s t u v\n0 0 3 0\n0 0 0 0\n0 0 0 2\n0 0 0 0", "s|u|3 u|v|2"),
    ],
)
def test_sparse_matrices_keep_their_empty_rows_and_columns(text, expected):
    assert edges(text) == expected


def test_zero_opposite_a_weight_is_no_edge_rather_than_the_cheapest():
    text = ",a,b,c\na,0,3,0.0\nb,0,0,4\nc,5,2,0"
    assert edges(text) == "a|b|3 b|c|2 c|a|5"
    assert "Directed" in notes(text)


def test_crosses_are_edges_where_no_cell_holds_a_number():
    assert edges(",a,b,c\na,,x,x\nb,x,,\nc,x,,") == "a|b|1 a|c|1"


def test_different_labels_on_the_two_sides_make_a_bipartite_graph():
    assert edges(",x,y,z\nAnn,1,0,2\nBob,0,3,0") == "Ann|x|1 Ann|z|2 Bob|y|3"


def test_labels_that_r_has_changed_still_match():
    assert edges('"","New.York","Boston"\n"New York",0,3\n"Boston",3,0') == "New York|Boston|3"


def test_equal_labels_stay_two_vertices():
    assert read(",a,a,b\na,0,1,0\na,1,0,2\nb,0,2,0").drawing.names == ("a (1)", "a (2)", "b")


def test_a_blank_diagonal_leaves_open_whether_numbers_are_names():
    text = ",3,5\n3,,4\n5,4,"
    with pytest.raises(AmbiguousFileError, match="header"):
        read(text)
    assert edges(text, header="yes") == "3|5|4"
    assert edges(text, header="no") == "1|2|3 1|3|5 2|3|4"


def test_the_layout_can_be_chosen():
    assert edges("1 2 3\n2 3 4\n3 4 5", layout="matrix") == "1|2|2 1|3|3 2|3|4"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (",a,b,c\na,0,3,5\nb,3,0,-4\nc,5,4,0", 'Line 3, edge "b" – "c": .* negative'),
        (",a,b,c\na,0,3,5\nb,3,0,l0\nc,5,4,0", 'Line 3.*"l0" is not a number'),
        (",a,b,c\na,0,3,5\nb,3,4\nc,5,4,0", "Line 3 has 2 entries"),
        ("0 1 1 1 1\n1 0 1 1 1\n1 1 0 1 1", "3 rows and 5 columns"),
    ],
)
def test_a_bad_matrix_is_refused(text, message):
    with pytest.raises(EdgeCoverError, match=message):
        read(text)


@pytest.mark.parametrize("size", [4, 400])
def test_a_vertex_with_no_edge_or_a_great_size_raises_no_doubt(size):
    rows = [[f"n{i}", *("2" if i * j and i != j else "" for j in range(size))] for i in range(size)]
    text = "\n".join(map(",".join, [["", *(row[0] for row in rows)], *rows]))
    drawing = read(text).drawing
    assert (drawing.isolated, len(drawing.edges)) == (("n0",), (size - 1) * (size - 2) // 2)


def test_the_words_from_and_to_beside_a_matrix_are_no_labels():
    text = ",,To,,\n,,a,b,c\nFrom,a,0,4,3\nFrom,b,4,0,6\nFrom,c,3,6,0"
    assert edges(text) == "a|b|4 a|c|3 b|c|6"


def test_a_table_of_nothing_but_spare_words_is_refused():
    with pytest.raises(EdgeCoverError, match=r"^Line 2"):
        read("-\nb,,3x{\nb,,3x{,,,,")
