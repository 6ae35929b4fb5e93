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
        ("Edges: a-b, b-c\nWeights: 3, 4", 2),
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
        ("AB 4\nBC 3\nCA 5", "a whole edge"),
        ("Ann,Bob (4)\nAnn,Cyd (3)", "a name and its weight"),
        ("Road a - b: 4\nRoad b - c: 3", "something more"),
        ('from,to\na,"b, c"\nb,c', "more than one name"),
        ("New York/Boston 1\nNew York/Rome 2\nSan José/Rome 3", "parts of two names"),
        ("Homework 3 - Graphs\na - b\nb - c", "a heading"),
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
        (",e1,e2,e3\na,1,0,1\nb,1,1,0\nc,0,1,1", "incidence"),
        (",a,b,c\na,2,-1,-1\nb,-1,1,0\nc,-1,0,1", "never negative"),
        (",a,b,c\na,0,0,inf\nb,0,0,4\nc,inf,4,0", "a weight of 0"),
        (",a,b,c,People\na,0,3,5,90\nb,3,0,4,80\nc,5,4,0,70", "may be no vertex"),
    ],
)
def test_a_likely_misreading_is_asked_about_and_can_be_overruled(text, doubt):
    with pytest.raises(AmbiguousFileError, match=doubt) as asked:
        read(text)
    assert (asked.value.choice, asked.value.options) == ("trust", ("yes",))
    assert read(text, trust="yes").chosen.trust == "yes"


def test_a_sentence_may_speak_of_the_graph():
    table = "| From | To | Cost |\n|---|---|---|\n| A | B | 4 |\n| B | C | 3 |"
    text = f"A graph with 3 vertices.\n{table}\nThe cover uses A–B and B–C, for 7."
    assert edges(text) == "A|B|4 B|C|3"


def test_guesses_are_told():
    assert '"b" and "b." look alike' in notes("a,b,1\nb.,c,2")
    assert '"Year" was taken for the weight only because' in notes("from,to,Year\na,b,2001")
    assert not notes("from,to,Price\na,b,2001")
