"""Edges among titles, counts, lists of vertices and queries; and pointing at them."""

import io
import re
from contextlib import suppress
from itertools import combinations, pairwise, product
from random import Random

import networkx as nx
import pytest
from openpyxl import Workbook

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import AmbiguousFileError, read_graph
from tests.formats.reading.reading_support import edges, notes, outcomes, read
from tests.formats.reading.spellings import NAMES

TITLES = ["Harjoitus 3, verkko", "Список рёбер", "[Aristas]", "道路網", "Les routes :", "DATA"]
SPELLINGS = ["{} {} {}", "{},{},{}", "{};{};{}", "{}\t{}\t{}", "{} {}\t{}", "{} - {}: {}", "{} {}"]


def random_file(seed):
    """The lines of a file, the choice of lines that holds its edges, and their weights."""
    random = Random(seed)
    names = random.choice([*NAMES, list("01234567")])[: random.randint(5, 8)]
    path = {frozenset(pair) for pair in pairwise(random.sample(names, len(names)))}
    pairs = [pair for pair in combinations(names, 2) if set(pair) in path or random.random() < 0.3]
    spelling = random.choice(SPELLINGS)
    weights = {pair: random.randint(1, 40 if spelling.count("{") == 3 else 1) for pair in pairs}
    mark = next((mark for mark in ",;\t" if f"}}{mark}{{}}{mark}" in spelling), " ")
    scale = random.choice([1, 0.1])
    places = [[name, *(f"{random.randint(91, 999) * scale:.4g}" for _ in "xy")] for name in names]
    queries = [mark.join(random.sample(names, 2)) for _ in range(random.randint(2, 4))]

    def border(size):
        return random.choice([[random.choice(TITLES)], [str(size)], ["", random.choice(TITLES)]])

    others = {
        "places": [*border(len(names)), *map(mark.join, places)],
        "names": [random.choice(TITLES), *names],
        "queries": [*border(len(queries)), *queries],
    }
    chosen = random.sample(sorted(others), random.randint(0, 3))
    before = [kind for kind in chosen if kind != "queries" and random.random() < 0.7]
    top = random.choice([[], [random.choice(TITLES)], [f"{len(names)}{mark}{len(pairs)}"]])
    top += [line for kind in before for line in others[kind]]
    top += border(len(pairs)) if before else []
    body = [spelling.format(*pair, weight) for pair, weight in weights.items()]
    bottom = [line for kind in chosen if kind not in before for line in others[kind]]
    graph = {frozenset(pair): weight for pair, weight in weights.items()}
    return [*top, *body, *bottom], f"{len(top) + 1}-{len(top) + len(body)}", graph


def workbook(lines):
    book, stream = Workbook(), io.BytesIO()
    for line in lines:
        book.active.append(line.split(","))
    book.save(stream)
    return stream.getvalue()


def test_a_graph_among_random_blocks_is_read_or_is_an_answer_and_pointing_gives_it():
    silent = 0
    for seed in range(100):
        lines, choice, graph = random_file(seed)
        text = "\n".join(lines)
        found = outcomes(text)
        assert graph in found, text
        assert graph in outcomes(text, lines=choice), text
        silent += len(found) == 1
    assert silent > 80


@pytest.mark.parametrize(
    "text",
    [
        "3\n0 4 1\n1 0 1\n2 3 0",
        "s,1,2,3\n0,0,5,4\n0,0,7,3\n5,7,0,0\n4,3,0,0",
        "Ann,Bob,4,1\nBob,Cyd,5,x\nCyd,Ann,6,2",
        "a b 2 7\nb c 3 8\nc d -1 9",
        "Roads\nfrom,to,lanes,toll\na,b,2,7\nb,c,1,\n\nTotal,,3,7",
        "1 - 2 - 293\n6 - 1 - 575\n6 - 5 - 706\n2 - 3 - 387\n4 - 5 - 196",
        "7,a,b,1,2\n9,c,d,3,4\n5,a,d,1",
        'a;b;1.234\nb;c;2,500\nc;d;"?"',
    ],
)
def test_each_answer_on_offer_reads_the_file_however_it_is_damaged(text):
    random = Random(text)
    for start in [len(text), *random.sample(range(len(text)), 6)]:
        damaged = text[:start] + random.choice(" ,\n-x7") + text[start + 1 :]
        try:
            read(damaged)
        except AmbiguousFileError as asked:
            assert all(outcomes(damaged, **{asked.choice: one}) for one in asked.options), damaged
        except EdgeCoverError as refusal:
            assert "Choose" not in str(refusal)


PATH = "1|2|4 2|3|6 1|3|5 3|4|8"
BODY = "1 2 4\n2 3 6\n1 3 5\n3 4 8"


@pytest.mark.parametrize(
    "text",
    [
        "Число вершин: 4\nЧисло рёбер: 4\nСписок рёбер\n@",
        "4 4\n1 4\n@",
        "4 4\n5 3 8 1\n@",
        "4 4\n@\n1 2\n3 4",
        "Knoten 4\nKanten 4\n@\nStart 1\nZiel 4",
        "@\nEND OF INPUT",
        "@\n0 0 0",
        "@\n-1",
        "Задача 3. Дороги\n4 4\n@\n2\n1 4\n2 3",
        "Задача 3. Дороги\n@",
        "Figure 9.14\n@\nPage 312",
        "@\n-1 -1 -1",
        "@\nFind the shortest path from 1 to 4.",
        "3. Дороги\n4 4\n@",
        "4\n0.5 1.5\n2.5 0.5\n3.5 2.5\n1.5 3.5\n4\n@",
        "4 4\n1 91 492\n2 400 327\n3 253 288\n4 165 299\n@",
    ],
)
def test_what_stands_round_the_edges_is_left_out(text):
    reading = read(text.replace("@", BODY))
    assert (edges(text.replace("@", BODY)), reading.drawing.isolated) == (PATH, ())
    assert len(reading.unused) == text.count("\n")


@pytest.mark.parametrize(
    "text",
    [
        "Ulm Jena 13\nKiel - Trier: 20\nHof - Mainz: 20",
        "5 - 6:\n1 - 2: 7\n2 - 3: 9\n3 - 4: 5",
        "from to w\n5 6\n1 2 6\n2 3 7\n3 4 3\n1 4 2\n1 3 9",
        "a,b,6\nb,c,7\ncd 8",
        "5,6,3\n1\t2\t1\n2\t3\t17",
        "a - b: 14\nb - c: 3\nd - e: 16;new",
        "c;d;16\nb\te\t13\na\te\t13",
        "d,e,15\ng,h,2\nc,e,5\na;d;11",
    ],
)
def test_a_mistyped_first_or_last_edge_is_not_passed_over(text):
    with suppress(EdgeCoverError):
        assert len(read(text).drawing.edges) == text.count("\n") + 1


@pytest.mark.parametrize(
    "spelling", ["{},{},{}", "{} {} {}", "{};{}", "{},{},{},road", "7 {} {} {}"]
)
def test_an_end_line_that_lost_a_separator_is_not_passed_over(spelling):
    for names, end in product([NAMES[0], NAMES[3], NAMES[4]], (0, -1)):
        pairs = combinations(names[:4], 2)
        lines = [spelling.replace("7", str(n)).format(*pair, 15) for n, pair in enumerate(pairs, 1)]
        first, second = names[:2] if end == 0 else names[2:4]
        lines[end] = re.sub(rf"{first}\W{second}", first + second, lines[end])
        with suppress(EdgeCoverError):
            assert not read("\n".join(lines)).unused, lines


@pytest.mark.parametrize(
    "graph",
    [
        nx.path_graph(7),
        nx.cycle_graph(6),
        nx.star_graph(5),
        nx.complete_graph(6),
        nx.ladder_graph(4),
    ],
    ids=["path", "cycle", "star", "complete", "ladder"],
)
def test_an_orderly_graph_is_never_taken_for_a_list_of_vertices_or_of_rows(graph):
    for names, title, gap in product(NAMES[1:4], ["", "Roads of Kent", "from to km"], ["", "\n"]):
        weights = {(names[u], names[v]): f"{37 * u + 11 * v}.5" for u, v in graph.edges}
        lines = [f"{u} {v} {weight}" for (u, v), weight in weights.items()]
        text = "\n".join([title, *lines[:3], gap + lines[3], *lines[4:]])
        assert {edge[:2]: edge.weight for edge in read(text).drawing.edges} == weights, text


@pytest.mark.parametrize("size", [12, 120])
@pytest.mark.parametrize("around", ["{size}\n@", "Roads of Kent\n@\nEND"])
def test_rows_of_many_shapes_stay_together_under_a_title_or_a_count(size, around):
    graph = nx.convert_node_labels_to_integers(nx.barabasi_albert_graph(size, 2, seed=1), 1)
    cells = {u: [str(int(v in graph[u])) for v in graph] for u in graph}
    layouts = [
        [" ".join(map(str, [u, *graph[u]])) for u in graph],
        [f"{u}: {', '.join(map(str, graph[u]))}" for u in graph],
        [" ".join(cells[u][:u]) for u in graph],
        [",".join(["", *map(str, graph)]), *(",".join([str(u), *cells[u]]) for u in graph)],
    ]
    for rows in layouts:
        drawing = read(around.format(size=size).replace("@", "\n".join(rows))).drawing
        assert {edge.ends for edge in drawing.edges} == {
            frozenset(map(str, e)) for e in graph.edges
        }
        assert len(drawing.names) == size


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize(
    "top", ["Übungsblatt 7", "Year,2020|Road report", "Details,Values|", ",Table 1: Distances"]
)
@pytest.mark.parametrize(
    "table",
    [
        "From/To,Ulm,New York,Kiel,Hof|Ulm,0,4,5,|New York,4,0,6,|Kiel,5,6,0,8|Hof,,,8,0",
        "from,to,cost|Ulm,New York,4|New York,Kiel,6|Ulm,Kiel,5|Kiel,Hof,8",
        "Edge,Weight|Ulm-New York,4|New York-Kiel,6|Ulm-Kiel,5|Kiel-Hof,8",
    ],
)
def test_the_titles_of_a_spreadsheet_are_padded_to_its_width(separator, top, table):
    rows = [row.split(",") for row in f"{top}|{table}||Source: county survey".split("|")]
    width = max(map(len, rows))
    drawing = read(
        "\n".join(separator.join(row + [""] * (width - len(row))) for row in rows)
    ).drawing
    assert drawing.names == ("Ulm", "New York", "Kiel", "Hof")
    assert sorted(edge.value for edge in drawing.edges) == [4, 5, 6, 8]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("from to cost\nParis Lyon 6", "Paris|Lyon|6"),
        ("From s to 1 costs 8\nFrom s to 2 costs 3\nFrom 1 to 2 costs 4", "s|1|8 s|2|3 1|2|4"),
        ("a -> b, c\nb -> c", "a|b|1 a|c|1 b|c|1"),
        ("A: B, C, D\nB:\nC:\nD:", "A|B|1 A|C|1 A|D|1"),
        ("A B C D E\nB\nC\nD\nE", "A|B|1 A|C|1 A|D|1 A|E|1"),
        ("1 2 3\n1 3 6\nhub\n1 4 2", "1|2|3 1|3|6 1|4|2"),
        ("Ulm,Hof,3\nZ\nUlm,Kiel,6\nHof,Kiel,2", "Ulm|Hof|3 Ulm|Kiel|6 Hof|Kiel|2"),
        (
            "4\n a b c d\na 0 1 2 0\nb 1 0 3 0\nc 2 3 0 4\nd 0 0 4 0\nQueries:\nd a\nb c\nc a",
            "a|b|1 a|c|2 b|c|3 c|d|4",
        ),
    ],
)
def test_a_line_of_the_graph_that_is_unlike_the_others_is_kept(text, expected):
    assert edges(text) == expected


def test_dashes_stand_for_no_unit_and_remarks_may_be_few():
    assert edges("pipe,from,to,length\n-,-,-,m\n1,a,b,370\n2,b,c,95") == "a|b|370 b|c|95"
    rows = "Ulm;Hof;6;|Kiel;Jena;3;|Bonn;Mainz;6;|Trier;Köln;6;|Gera;Jena;2;|Köln;Ulm;5;toll road"
    text = f"source;target;weight;comment|{rows}|Ulm;Bonn;2;|Kiel;Trier;3;".replace("|", "\n")
    assert len(read(text).drawing.edges) == 8


def test_a_task_below_typed_edges_is_no_header():
    assert edges("b - c\na - c\n\nFind the shortest path from a to c.") == "b|c|1 a|c|1"


@pytest.mark.parametrize("place", range(4))
@pytest.mark.parametrize("row", ['"Bad\nEms",Ulm,4', 'Ulm,"Bad\nEms",4'])
def test_a_line_break_in_quotes_does_not_part_a_row(row, place):
    rows = ["Bonn,Kiel,6.5", "Ulm,Kiel,5", "Kiel,Hof,8"]
    reading = read("\n".join(["from,to,cost", *rows[:place], row, *rows[place:]]))
    assert {*reading.drawing.names} == {"Bad Ems", "Bonn", "Hof", "Kiel", "Ulm"}
    assert (len(reading.drawing.edges), reading.unused) == (4, ())


@pytest.mark.parametrize("title", ['Pipes of 12" and more', '"Roads\nof Kent",,'])
def test_a_quote_in_a_title_holds_no_edges(title):
    assert edges(f"{title}\n\nsource,target,weight\na,b,2\nb,c,4") == "a|b|2 b|c|4"


def test_the_one_edge_with_a_weight_is_no_count():
    with pytest.raises(EdgeCoverError, match="Line 2: the weight is missing"):
        read("1 2 5\n2 3\n3 4")


def test_a_count_is_no_row_of_a_matrix_with_very_long_lines():
    rows = (" ".join("0" if u == v else "1000000000.5" for v in range(90)) for u in range(90))
    assert len(read("90\n" + "\n".join(rows)).drawing.edges) == 90 * 89 / 2


def test_a_line_of_names_in_any_language_and_a_start_are_left_out():
    text = "Blatt 7, Aufgabe 2\nKnoten: A, B, C\nKanten:\nA - B: 5\nB - C: 8\nStartknoten: A"
    assert edges(text) == "A|B|5 B|C|8"


def test_excels_hint_of_the_separator_is_obeyed_and_is_no_skipped_line():
    reading = read("sep=;\na,x;b,y\nb,y;c,z", trust="yes")
    assert (reading.drawing.names, reading.notes) == (("a,x", "b,y", "c,z"), ())


def test_latitude_runs_up_the_picture():
    drawing = read(f"id,lat,lon\n1,48,9\n2,50,11\n3,54,10\n\n{ROADS}").drawing
    assert drawing.vertices[0] == ("1", (9, -48))


def test_a_list_of_vertices_gives_positions_and_labels_and_keeps_those_with_no_edge():
    places = "v 1 Ulm 10 20\nv 2 Jena 30 40\nv 3 Kiel 50 60\nv 4 Bonn 70 80\nv 5 Hof 90 15\n"
    text = places + "\n".join(f"e {line}" for line in BODY.split("\n"))
    for drawing in (read(text).drawing, read(text, lines="6-").drawing):
        assert drawing.vertices[0] == ("Ulm", (10, -20))
        assert (drawing.edges[0], drawing.isolated) == (("Ulm", "Jena", "4"), ("Hof",))
    assert "Lines 1-5 list the vertices." in notes(text)


def test_a_list_of_vertices_may_have_odd_names_and_a_misspelt_one():
    places = "Saint-Lô,9,42\nUlm,40,32\nParis (TX),25,28\nJena,1,2\nKeil,7,70\n"
    roads = "Saint-Lô,Ulm,3\nUlm,Jena,4\nJena,Paris (TX),2\nJena,Kiel,5"
    assert edges(places + roads) == edges(roads)


@pytest.mark.parametrize(
    ("text", "isolated"),
    [
        ("V = {a, b, c, z}\na to b: 3\nb to c: 4", ("z",)),
        ("Roads\n3-1\n1-2\n2-3", ()),
        ("undirected\n0: 1(3), 2(3)\n1: 2(5), 0(3)\n2: 1(5), 0(3)", ()),
    ],
)
def test_a_listed_name_is_a_vertex_and_a_title_is_none(text, isolated):
    assert read(text).drawing.isolated == isolated


@pytest.mark.parametrize(
    ("top", "body"),
    [
        ("1 2 3", "0,8,7\n8,0,9\n7,9,0"),
        ("1 2 3", ",1,2,3\n1,0,,35\n2,,0,13\n3,35,13,0"),
        ("Hof Bonn Ulm", "  Hof Bonn Ulm\nHof 0 0 3\nBonn 0 0 7\nUlm 3 7 0"),
        ("3 3 2", "(1,3,5), (2,3,28)"),
        ("6,5", "0 1\n1 2 0\n2 5 1\n3 4\n4 5 3\n5 2 4"),
        ("6\t6", "source\ttarget\ns\t1\ns\t2\n2\t3\n2\t4\n2\t5\n3\t4"),
        ("Salt Lake City\nReno", "City 1\tCity 2\tkm\nReno\tSalt Lake City\t8\nReno\tWaco\t9"),
    ],
)
def test_names_or_sizes_above_a_small_table_change_nothing(top, body):
    assert edges(f"{top}\n{body}") == edges(body)


def test_names_above_lists_of_neighbours_set_the_order():
    assert read("a\nb\nc\nd\na: d, c\nb: d\nc: a\nd: a, b").drawing.names == tuple("abcd")


ROADS = "from,to,cost\n1,2,4\n2,3,6\n1,3,9"


@pytest.mark.parametrize(
    "places", ["1,0,0\n2,5,1\n3,5,5", "1,1,2\n2,5,1\n3,2,3", "3,7,7\n1,0,0\n2,5,1"]
)
def test_a_headed_table_of_positions_goes_with_a_headed_table_of_edges(places):
    for lines in (f"id,x,y\n{places}\n\n{ROADS}", f"{ROADS}\n\nid,x,y\n{places}"):
        for content in (lines, workbook(lines.split("\n"))):
            assert edges(content) == edges(ROADS)
            assert read(content).drawing.vertices[1] == ("2", (5, -1))


def test_each_of_two_headed_tables_is_offered():
    with pytest.raises(AmbiguousFileError, match=r"^Several blocks") as asked:
        read(f"year,rain,sun\n2001,3,4\n2002,5,6\n\n{ROADS}")
    assert set(asked.value.options) == {"1-3", "5-8"}


def test_a_title_and_a_column_of_remarks_do_not_rename_the_vertices():
    text = f"Our report,,\nid,x,y,state\n1,0,0,seen\n2,5,0,seen\n3,5,5,seen\n\n{ROADS}"
    assert edges(text) == edges(ROADS)


def test_lines_of_bare_marks_are_left_out():
    assert edges("a b\nb c\n1\n" + "\t:.\xa0\n" * 3) == "a|b|1 b|c|1"


def test_two_blocks_of_edges_are_both_shown():
    with pytest.raises(AmbiguousFileError) as asked:
        read(f"Graf 1\n{BODY}\nGraf 2\n5 6 3\n6 7 4")
    assert (asked.value.choice, set(asked.value.options)) == ("lines", {"2-5", "7-8", "2-5,7-8"})
    assert '7-8 with 3 vertices, 2 edges, from "5 – 6"' in str(asked.value)


@pytest.mark.parametrize("cases", [2, 70])
def test_test_cases_whose_sizes_look_like_edges_are_not_merged(cases):
    with pytest.raises(AmbiguousFileError, match="Several blocks"):
        read(f"{cases}\n" + "9 3\n1 2\n2 3\n3 4\n" * cases)


def test_a_sheet_has_blocks_and_rows_to_point_at():
    places = ["Stadt,x,y", "Ulm,10,20", "Jena,30,40", "Kiel,50,60", ""]
    data = workbook([*places, "Von,Nach,km", "Ulm,Jena,4", "Jena,Kiel,6", "Kiel,Ulm,5"])
    assert edges(data) == "Ulm|Jena|4 Jena|Kiel|6 Kiel|Ulm|5"
    assert read(data).drawing.vertices[0] == ("Ulm", (10, -20))
    assert edges(data, lines="6,8-9") == "Jena|Kiel|6 Kiel|Ulm|5"


def test_pointing_takes_columns_too_and_an_error_keeps_its_line():
    text = "Links\nlink a - b toll 5\nlink b - c toll 3\nlink c - d toll x"
    graph = read_graph(io.StringIO(text), "6", source="2", target="4", lines="2-3")
    assert list(graph.edges(data="weight")) == [("a", "b", 5), ("b", "c", 3)]
    with pytest.raises(EdgeCoverError, match=r'^Line 4: the weight "x"'):
        read(text, weight="6", source="2", target="4", lines="2-4")


@pytest.mark.parametrize("choice", ["x", "0-2", "3-2", "1,,2", "9"])
def test_a_bad_choice_of_lines_is_refused(choice):
    with pytest.raises(EdgeCoverError, match=r"as in 10-14|after the end"):
        read(BODY, lines=choice)


def test_a_subscript_in_a_name_makes_no_count_of_its_row():
    text = 'x[1],The "Hub",2\nElm,Start,6\nStart,The "Hub",12\nThe "Hub",a/b,4\n'
    assert edges(text).startswith('x[1]|The "Hub"|2 Elm|Start|6 ')


@pytest.mark.parametrize("spelling", ["{} -- {} {}", "{} - {} ({})", "{} to {}: {}"])
@pytest.mark.parametrize("name", ["x[1]", "A [north]"])
def test_a_typed_edge_with_an_unreadable_name_is_not_dropped_unasked(spelling, name):
    rows = [("Ash", "Birch", 3), ("Birch", "Cedar", 2), ("Cedar", "Elm", 4), ("Ash", "Elm", 7)]
    lines = [spelling.format(*row) for row in rows]
    assert len(read("\n".join(["Roads of Kent", *lines])).drawing.edges) == 4
    with pytest.raises(EdgeCoverError, match="Line 1"):
        read("\n".join([spelling.format(name, "Ash", 5), *lines]))


@pytest.mark.parametrize("title", ["Sheet 3 - Week 2", "MATH 301 - Assignment 4"])
def test_a_title_with_a_dash_and_a_number_is_no_edge(title):
    def under_it(spelling, names):
        rows = (spelling.format(*pair, 3) for pair in combinations(names, 2))
        return "\n".join([title, *rows])

    for spelling, names in (
        ("{} -- {} {}", "ABC"),
        ("{} - {} {}", "123"),
        ("{},{},{}", ["Oslo", "Rome", "Bern"]),
    ):
        assert read(under_it(spelling, names)).drawing.names == tuple(names)
    assert edges("New York - Boston 5\nOslo - Rome 3\nRome - Bern 2").startswith("New York|")
    assert edges("Main Hall - A 5\nA - B 3\nB - C 2").startswith("Main Hall|A|5")


@pytest.mark.parametrize("above", ["9\n2\n5\n\n", "Nodes\n9\n2\n5\nEdges\n"])
def test_a_few_numbered_vertices_above_their_edges_are_no_sizes(above):
    assert edges(above + "9, 2, 20\n5, 2, 26\n5, 9, 27") == "9|2|20 5|2|26 5|9|27"
