import pytest

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import AmbiguousFileError
from tests.formats.reading.reading_support import edges, notes, read

REAL_NAMES = ["St. John's (NL)", "Route 66", "Paris, TX", "Rome: Centro", "1. FC Köln", "A-1 [old]"]


@pytest.mark.parametrize(
    "line", ['"{}","{}",2', "{}\t{}\t2", "{};{}", "| {} | {} | 2 |", '"{}" - "{}": 2', '"{}" "{}"']
)
def test_real_names_read_in_quotes_or_in_columns(line):
    text = "\n".join(line.format(u, REAL_NAMES[i - 1]) for i, u in enumerate(REAL_NAMES))
    assert set(read(text).drawing.names) == set(REAL_NAMES)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Worker 1,Job 1\nWorker 1,Job 2\nWorker 2,Job 1", "Worker 1|Job 1|Job 2|Worker 2"),
        ("Paris,Paris Orly,3\nLyon,Lyon Est,4", "Paris|Paris Orly|Lyon|Lyon Est"),
        ("Route 66,Highway 1\nRoute 66,Route 9", "Route 66|Highway 1|Route 9"),
        ("GO:001 GO:002\nGO:002 GO:003", "GO:001|GO:002|GO:003"),
        ("x[1] x[2] 3\nx[2] C++ 4", "x[1]|x[2]|C++"),
        ("a b'\nb a'\na c'", "a|b'|b|a'|c'"),
        ("Le-Puy,Saint-Lô\nSaint-Lô,Aix-en-P", "Le-Puy|Saint-Lô|Aix-en-P"),
        ("Total,Shell,4\nShell,BP,3", "Total|Shell|BP"),
        ("e1,a,b\ne2,b,c", "a|b|c"),
        ("a,knows,b\nb,knows,c", "a|b|c"),
        ("Wu, X.\tNg, A.\t2\nNg, A.\tLi, Y.\t3", "Wu, X.|Ng, A.|Li, Y."),
        ('"Wu, X." "Ng, A." 2\n"Ng, A." "Li, Y." 3', "Wu, X.|Ng, A.|Li, Y."),
        ("1. FC Köln,Bonn,3\n1. FC Köln,Ulm,4\nUlm,Bonn,2", "1. FC Köln|Bonn|Ulm"),
        ("(0, 0)\t(0, 1)\n(0, 0)\t(1, 0)", "(0, 0)|(0, 1)|(1, 0)"),
        ("from;to\nNew York;Boston\nNew York;York\nReno;York", "New York|Boston|York|Reno"),
        ("worker a - job x: 3\nworker b - job y: 2", "worker a|job x|worker b|job y"),
        ("the old mill - the inn\nthe inn - farm", "the old mill|the inn|farm"),
        ("Homework 3 - Graphs\na - b\nb - c", "a|b|c"),
        ("nodes 3\n1 2\n1 3\n2 3", "1|2|3"),
        ("Edge\nA-B\nA-C", "A|B|C"),
        ("hub a 3\nhub b 4\nhub c 5", "hub|a|b|c"),
        ("z t\nz s\nz x", "z|t|s|x"),
        ("u,v,w\nu,x,4\nv,w,5\nv,x,6", "u|x|v|w"),
        ("edge u-v\nedge u-w\nedge v-x", "u|v|w|x"),
        ("Road,Town,Miles\nA-1,York,3\nA-2,Hull,4", "A-1|York|A-2|Hull"),
    ],
)
def test_odd_names_raise_no_doubt(text, names):
    assert "|".join(read(text).drawing.names) == names


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("a b 3\nb = 4", 2),
        ("f(a,b,3\nf(b,c,4", 1),
        ("a,b,1\nb,c,2\n- c,d,3", 3),
        ("a - b: 3\nb - c: 4\nc - d: five", 3),
        ("a -> b -> c\nb -> d", 1),
        ("a: b, c\nb: c\nc: (d", 3),
    ],
)
def test_what_fits_no_grammar_is_refused_with_its_line_and_an_example(text, line):
    with pytest.raises(EdgeCoverError, match=rf"^Line {line}: .* Expected .* as in a") as refusal:
        read(text, trust="yes")
    example = str(refusal.value).partition(" as in ")[2].removesuffix(".").split(" or ")[0]
    assert edges(f"{example}\nb: a" if ":" in example else example).startswith("a|b|")


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("AB\nAC\nBC\nCD", "no edge was found"),
        ("From Ulm:\nBonn, 4\nKiel, 3\nFrom Bonn:\nKiel, 6", "Several blocks"),
        ("1 2\n1 3\n2 3\nPage 2", "a heading"),
        ("Ulm•Bonn toll 4\nUlm•Kiel toll 3", "a word of the notation"),
        ("AB 4\nBC 3\nCA 5", "a whole edge"),
        ("Ann,Bob (4)\nAnn,Cyd (3)", "a name and its weight"),
        ("Road a - b: 4\nRoad b - c: 3", "something more"),
        ('from,to\na,"b, c"\nb,c', "more than one name"),
        ("New York/Boston 1\nNew York/Rome 2\nSan José/Rome 3", "parts of two names"),
        ("Ann - Room 2\nBob - Room 3", "may be one name"),
        ("a b\n4\nb c\n5\nc d\n6", "a vertex with no edge"),
        ("a-b: 4\nb-c: 3\nAlso the road from c to d costs 5.", "may be part of the graph"),
        ("a-b\nb-c\nAll of the edges cost 2.", "may be part of the graph"),
        ("b #c 6\n#c a 3", "may be part of the graph"),
        ("from,to,toll\na,b,about 4\nb,c,about 5", "looks like a weight"),
        ("from,to,toll\na,b,2-Jan\nb,c,3-Apr", "type the fraction"),
        ("from,to,w,,from,to,w\na,b,1,,c,d,2", "side by side"),
        ("1: 2 4 3 5\n2: 3 6", "may not list neighbours"),
        ("a: bc\nb: ac\nc: ab", "more than one name"),
        ("{'a': (0, 1), 'b': (2, 3)}", "looks like a weight"),
        ("9: a - b\n4: b - c", "as if weights"),
        ("3: a - b\n4: b - c", "as if weights"),
        ("a\n  b 3\n  c 5\nb\n  c 4", '"3" looks like a weight'),
        ("a b\n3\nb c\n4", '"3" looks like a weight'),
        ("INSERT INTO e VALUES ('a','b',3);\nINSERT INTO e VALUES ('b','c',4);", "the same edge"),
        (",e1,e2,e3\na,1,0,1\nb,1,1,0\nc,0,1,1", "incidence"),
        (",a,b,c\na,2,-1,-1\nb,-1,1,0\nc,-1,0,1", "never negative"),
        (",a,b,c\na,0,0,inf\nb,0,0,4\nc,inf,4,0", "a weight of 0"),
        (",Pop,a,b,c\na,90,0,3,5\nb,80,3,0,4\nc,70,5,4,0", "may be no vertex"),
        (",a,b,c,Min\na,,4,3,3\nb,4,,6,4\nc,3,6,,3\nMin,3,4,3,", "sum up the matrix"),
        (",a,b,c\ne1,1,0,1\ne2,1,1,0\ne3,0,1,1", "incidence"),
        ("Edge,a,b,c,Cost\ne1,1,1,0,4\ne2,1,0,1,3\ne3,0,1,1,6\ne4,1,1,0,5", "to itself"),
        (",x,y\na,0,1\nb,4,0\nc,2,3", "positions"),
        ("from,to,cost\na,b,4\na,c,3\nb,c,6\nAll,roads,13", "a total"),
        ("from,to,cost\na,b,4\n〃,c,3", "left out"),
        ("from,to\na,b\nb,c\nc,none", "no neighbour"),
        ("from,to,cost\na,b and c,4\nb,c,6", "more than one name"),
        ("from,to,km\nUlm,Bonn,4\nUlm[3],Kiel,3", "something more"),
        ("a - b: 4\nb - c: 6\nalso c - d: 5", "something more"),
        ("link a - b toll 5\nlink a - c toll 3\nlink b - c toll 2", "something more"),
        ("e1 a & b: 3\ne2 a & c: 1\ne3 b & c: 3", "something more"),
        ("Road 1: a, b\nRoad 2: a, c\nRoad 3: b, c", "may not list neighbours"),
        ("Ulm/Bonn toll 4\nUlm/Kiel toll 3\nBonn/Kiel toll 6", "a whole edge"),
        ("a,b,4\nb,c,3\na,7,1\nb,8,2\na,c,1\nc,9,5", "a position"),
        ("0.5,1.5\n2.5,3.1\n4.2,0.7", "an amount"),
        ("from,to,cost\na,b,4\nPage 2 of 3\nb,c,6", "may be an edge"),
        ("from,to\na,b\na,c\nb,c\n\nNode,Colour\na,red", "a heading"),
        ("Student,First choice,Second choice\na,b,c\nb,c,\nc,d,", "a heading"),
        ("Node,Other,Cost,Other,Cost\na,b,4,c,3\nb,c,6,,", "side by side"),
        ("from,to,connected\na,b,1\na,c,0\nb,c,1", "some rows are no edges"),
        ("Graph 1:\na-b 4\nb-c 3\nGraph 2:\na-b 1", "Several blocks"),
        ("Edges: a-b, b-c\nWeights: 3, 4", "may be part of the graph"),
        ("Weights are all 2.\na-b\nb-c", "may be part of the graph"),
        ("{'u': ['a', 'a', 'b'], 'v': ['b', 'c', 'c']}", "a neighbour twice"),
        (",a,b,c,People\na,0,3,5,90\nb,3,0,4,80\nc,5,4,0,70", "may be no vertex"),
    ],
)
def test_a_likely_misreading_is_stopped_and_can_be_overruled(text, doubt):
    with pytest.raises(EdgeCoverError, match=doubt):
        read(text)
    assert read(text, trust="yes").chosen.trust == "yes"


@pytest.mark.parametrize("text", ["AB 4\nBC 3\nCA 5", "AB\nAC\nBC", "b #c 6\n#c a 3\na b 1"])
def test_trust_is_not_offered_for_a_graph_that_is_surely_wrong(text):
    with pytest.raises(EdgeCoverError) as refusal:
        read(text)
    assert not isinstance(refusal.value, AmbiguousFileError)


def test_trust_is_offered_with_the_graph_that_it_gives():
    with pytest.raises(AmbiguousFileError, match="As it stands, it has 3 vertices, 2") as asked:
        read("a-b\nb-c\nAll of the edges cost 2.")
    assert (asked.value.choice, asked.value.options) == ("trust", ("yes",))


def test_a_sentence_may_speak_of_the_graph():
    table = "| From | To | Cost |\n|---|---|---|\n| A | B | 4 |\n| B | C | 3 |"
    text = f"A graph with 3 vertices.\n{table}\nThe cover uses A–B and B–C, for 7."
    assert edges(text) == "A|B|4 B|C|3"


@pytest.mark.parametrize("text", ["x,y\na,b\na,c\nb,c", "甲方,乙方\na,b\na,c\nb,c"])
def test_a_short_header_is_asked_about(text):
    with pytest.raises(AmbiguousFileError, match="a header rather than an edge"):
        read(text)
    assert edges(text, header="yes") == "a|b|1 a|c|1 b|c|1"


def test_choosing_a_weight_does_not_hide_a_second_edge_in_the_row():
    with pytest.raises(EdgeCoverError, match='unused, yet holds "c"'):
        read("a,b,4,c,3\nb,a,4,c,6", weight="3")


def test_a_field_with_another_name_is_no_weight_until_it_is_chosen():
    text = "G.add_edge('a', 'b', km=4)"
    assert 'Numbers are in "km"' in notes(text)
    assert edges(text, weight="km") == "a|b|4"


def test_guesses_are_told():
    assert "999 was read as a weight" in notes(",a,b,c\na,0,999,2\nb,999,0,1\nc,2,1,0")
    assert '"b" and "b." look alike' in notes("a,b,1\nb.,c,2")
    assert '"Year" was taken for the weight only because' in notes("from,to,Year\na,b,2001")
    assert not notes("from,to,Price\na,b,2001")
