import pytest

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import AmbiguousFileError
from tests.formats.reading.reading_support import edges, notes, read

PATH = "a|b|2.5 b|c|4"
SPELLINGS = {
    "plain": "source,target,weight\na,b,2.5\nb,c,4\n",
    "no header": "a,b,2.5\nb,c,4",
    "capitals and spaces": " SOURCE , Target ,WEIGHT \n a , b , 2.5 \n\n b , c , 4 \n,,\n",
    "other order": "weight,to,from\n2.5,b,a\n4,c,b",
    "unknown titles": "left,right,toll\na,b,2.5\nb,c,4",
    "unit in the title": "City A,City B,lanes,Distance (km)\na,b,1,2.5\nb,c,2,4",
    "unknown titles, weight first": "toll,left,right\n2.5,a,b\n4,b,c",
    "weight first, no header": "2.5,a,b\n4,b,c",
    "pandas index": ",source,target,weight\n0,a,b,2.5\n1,b,c,4",
    "pandas index, unknown titles": ",p,q,toll\n7,a,b,2.5\n3,b,c,4",
    "pandas index, no titles": ",0,1,2\n0,a,b,2.5\n1,b,c,4",
    "pandas, no titles": "0,1,2\na,b,2.5\nb,c,4",
    "printed data frame": "  source target  weight\n0      a      b     2.5\n1      b      c     4",
    "row numbers, no header": "1,a,b,2.5\n2,b,c,4",
    "# over row numbers": "#,from,to,toll\n1,a,b,2.5\n2,b,c,4",
    "row numbers under any title": "Nº;Origen;Destino;Coste\n1;a;b;2,5\n2;b;c;4\n3;c;b;7",
    "Markdown with #": "| # | u | v | w |\n|--|--|--|--|\n| 1 | a | b | 2.5 |\n| 2 | b | c | 4 |",
    "R write.csv": '"","V1","V2","V3"\n"1","a","b",2.5\n"2","b","c",4',
    "R write.table": '"from" "to" "weight"\n"1" "a" "b" 2.5\n"2" "b" "c" 4',
    "Gephi": "Source,Target,Type,Id,Label,timeset,Weight\na,b,Directed,0,,,2.5\nb,c,Directed,1,,,4",
    "dates called start and end": "start,end,source,target,w\n2001,2002,a,b,2.5\n2001,2003,b,c,4",
    "Cytoscape": "SUID,interaction,shared name,weight\n8,pp,a (pp) b,2.5\n9,pd,b (pd) c,4",
    "semicolons": "a;b;2,5\nb;c;4",
    "Excel's hint": "sep=;\nfrom;to;cost\na;b;2,5\nb;c;4",
    "quoted decimal comma": 'from,to,cost\na,b,"2,5"\nb,c,4',
    "currency": "from;to;cost\na;b;2,5 €\nb;c;4 €",
    "tabs": "a\tb\t2,5\nb\tc\t4",
    "tabs for alignment": "a\t\tb\t2.5\nb\tc\t4",
    "tabs and spaces": "a b\t2.5\nb c\t4",
    "decimal comma between spaces": "a b 2,5\nb c 4",
    "Markdown": "| from | to | cost |\n|---|---|---|\n| a | b | 2.5 |\n| b | c | 4 |",
    "title": "Roads, as surveyed in May\n\nsource,target,weight\na,b,2.5\nb,c,4",
    "title block": "Roads;;\nYear:;2020;\nfrom;to;cost\na;b;2,5\nb;c;4",
    "title above spaces": "Roads in town\nfrom to cost\na b 2.5\nb c 4",
    "margin": ",,,,\n,from,to,cost,\n,a,b,2.5,\n,b,c,4,",
    "total": "from,to,cost\na,b,2.5\nb,c,4\nTotal,,6.5",
    "code fence": "```csv\na,b,2.5\nb,c,4\n```\n",
    "titles with spaces": "Source Node Target Node Weight\na b 2.5\nb c 4",
    "repeated header": "from,to,cost\na,b,2.5\nfrom,to,cost\nb,c,4",
    "header in a comment": "# src dst year weight\na b 2001 2.5\nb c 2002 4",
    "KONECT with times": "% sym positive\n% 2 3 3\na b 2.5 99\nb c 4 100",
    "comments": "# roads, 2020\na,b,2.5\n# b,d,1\nb,c,4",
    "remarks": "a b 2.5 # old, narrow\nb c 4",
    "arrows": "a -> b : 2.5;\nb -> c : 4;",
    "hyphens": "a-b 2.5\nb-c 4",
    "hyphens and commas": "a-b,2.5\nb-c,4",
    "tuples": "(a, b, 2.5)\n(b, c, 4)",
    "Python tuples": "('a', 'b', 2.5),\n('b', 'c', 4),",
    "Python list": "edges = [('a', 'b', {'weight': 2.5}), ('b', 'c', {'weight': 4})]",
    "across": "from,a,b,a\nto,b,c,b\ncost,2.5,4,7",
    "edges across": "Edge,a-b,b-c\nWeight,2.5,4",
    "one column of edges": 'Edge,Endpoints,Weight\ne1,"a, b",2.5\ne2,"b, c",4',
    "sets, then weights": "V = {a, b, c}\nE = {{a,b}, {b,c}}\nw(a,b) = 2.5, w(b,c) = 4",
    "second of two tables": "p|q\n|--|--|\nx|y\nRoads:\nFrom|To|w\n|--|--|--|\na|b|2.5\nb|c|4",
    "sizes first": "3 2\na b 2.5\nb c 4",
    "sizes on two lines": "3\n2\na b 2.5\nb c 4",
    "NetworkX dicts": "a b {'w': np.float64(2.5), 'tag': 'x, {y}'}\nb c {'at': (1, 2), 'w': 4}",
    "NetworkX dicts with objects": "a b {'w': 2.5, 'geometry': <LINESTRING (1 2)>}\nb c {'w': 4}",
    "NetworkX dicts and commas": "a,b,{'weight': 2.5}\nb,c,{'weight': 4}",
}


@pytest.mark.parametrize("text", SPELLINGS.values(), ids=SPELLINGS)
def test_a_table_as_people_save_it_reads_like_a_clean_one(text):
    assert edges(text) == PATH


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a b\nc d", "a|b|1 c|d|1"),
        ("u v\nv w", "u|v|1 v|w|1"),
        ("u v 3\nv w 4", "u|v|3 v|w|4"),
        ("start end\nend x", "start|end|1 end|x|1"),
        ("a b\nstart end\nend a", "a|b|1 start|end|1 end|a|1"),
        ("node1,node2\nnode3,node4", "node1|node2|1 node3|node4|1"),
        ("node1,node2\nAnn,Bob", "Ann|Bob|1"),
        ("s 1 2\n1 2 3\n2 t 4", "s|1|2 1|2|3 2|t|4"),
        ("1 2 3\n2 3 4\n3 4 5", "1|2|3 2|3|4 3|4|5"),
        ("0 1 2\n1 2 3\n2 3 4", "0|1|2 1|2|3 2|3|4"),
        ("1 2\n2 3", "1|2|1 2|3|1"),
        ("3 3 2\n1 2\n2 3", "1|2|1 2|3|1"),
        ("id,parent,cost\n1,2,5\n2,3,6", "1|2|5 2|3|6"),
        ("Ann,Room 2\nAnn,Room 3", "Ann|Room 2|1 Ann|Room 3|1"),
        ("New York\tBoston\t3\nBoston\tSt. Paul\t4", "New York|Boston|3 Boston|St. Paul|4"),
        ("New York - Boston: 3\nBoston - St. Paul: 4", "New York|Boston|3 Boston|St. Paul|4"),
        ("IL-2 IL-4\nIL-4 7", "IL-2|IL-4|1 IL-4|7|1"),
        ("a,Le Mans,1\nLe\xa0Mans,b,2", "a|Le Mans|1 Le Mans|b|2"),
        ("a,é,1\ne\u0301,b,2", "a|é|1 é|b|2"),
        ("xn--a b 3", "xn--a|b|3"),
        ("#maths,#games,2\n#games,#fun,3", "#maths|#games|2 #games|#fun|3"),
        ("(0, 0) (0, 1) 3\n(0, 1) (1, 1) 4", "(0, 0)|(0, 1)|3 (0, 1)|(1, 1)|4"),
        ("a b {'weight': Fraction(1, 3)}", "a|b|1/3"),
        ("a b 0.12345678901234567890123", "a|b|0.12345678901234567890123"),
        ("% bip unweighted\n1 1\n1 2", "L1|R1|1 L1|R2|1"),
        ('a,b,"1,234"\nb,c,2.5', "a|b|1234 b|c|2.5"),
        ("a;b;1.234\nb;c;2,5\nc;d;1 000,5", "a|b|1234 b|c|2.5 c|d|1000.5"),
        ("a;b;1.234\nb;c;2.5", "a|b|1.234 b|c|2.5"),
        ("a;b;4,\nb;a;5\nb;c;-0", "a|b|4. b|c|0"),
        ("a;b;1,234", "a|b|1.234"),
        ("a,b,1 1/2\nb,c,2½", "a|b|3/2 b|c|5/2"),
        ("Name,Friend 1,Friend 2\nAnn,Bob,Cy\nBob,Cy,", "Ann|Bob|1 Ann|Cy|1 Bob|Cy|1"),
        ("New York-Boston: 3\nBoston-Rome: 4", "New York|Boston|3 Boston|Rome|4"),
        ("a,b,1.234", "a|b|1.234"),
        ("a b 1/3\nb a 0.3333333333333333333", "a|b|0.3333333333333333333"),
        ("a b 9007199254740993\nb a 9007199254740992", "a|b|9007199254740992"),
    ],
)
def test_look_alikes_are_told_apart(text, expected):
    assert edges(text) == expected


@pytest.mark.parametrize(
    ("text", "choice", "answer", "expected"),
    [
        ("from,to,lanes,toll\na,b,2,7", "weight", "toll", "a|b|7"),
        ("from,to,lanes,toll\na,b,2,7", "weight", "none", "a|b|1"),
        ("from,to,time,toll\na,b,12:30,7", "weight", "toll", "a|b|7"),
        ("a b 2 7\nb c 3 8", "weight", "column 4", "a|b|7 b|c|8"),
        ("Person,Friend\nAnn,Bob", "header", "yes", "Ann|Bob|1"),
        ("x,y\nAnn,Bob", "header", "yes", "Ann|Bob|1"),
        ("who whom\nAnn Bob\nBob Cyd", "header", "yes", "Ann|Bob|1 Bob|Cyd|1"),
        ("Ann,Bob\nCyd,Dan", "header", "no", "Ann|Bob|1 Cyd|Dan|1"),
        ("3 2\n1 2\n1 3", "header", "yes", "1|2|1 1|3|1"),
        ('a,b,"1,234"', "decimal", "point", "a|b|1234"),
        ('a,b,"1,234"', "decimal", "comma", "a|b|1.234"),
        ("a;b;1.234", "decimal", "comma", "a|b|1234"),
        ("1 2 3\n2 1 3\n3 1 2", "layout", "neighbours", "1|2|1 1|3|1 2|3|1"),
        ("7,a,b\n9,c,d", "source", "column 2", "a|b|7 c|d|9"),
        ("0 1 5\n2 0 3\n1 2 0", "layout", "edges", "0|1|5 2|0|3 1|2|0"),
    ],
)
def test_an_ambiguous_table_asks_and_takes_the_answer(text, choice, answer, expected):
    with pytest.raises(AmbiguousFileError) as asked:
        read(text)
    assert asked.value.choice == choice
    assert answer in asked.value.options
    assert edges(text, **{choice: answer}) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("from,to,cost\na,b,2\nb,c,", "Line 3: the weight is missing"),
        ("a b 2\n\nb c", "Line 3: the weight is missing"),
        ("a,b\nb,c,2", "Line 1: the weight is missing"),
        ("from,to,cost\na,b,2\nc,,2", "Line 3: an edge needs two names"),
        ("a,b,l0\nb,c,4", 'Line 1: the weight "l0" is not'),
        ("a,b,l0\nc,d,4", 'Line 1: the weight "l0" is not'),
        ("a,b,nan\nb,c,inf", 'Line 1: the weight "nan" is not'),
        ("a,b,3 km\nb,c,400 m", "Line 2: .* in one unit"),
        ("a b x", "Line 1: there are more than two names"),
        ("from,to,cost\na,b,2,5\nb,c,1,5", "Line 2 has 4 cells"),
        ("a b 3\nNew York b 3", "Line 2 has 4 cells.*in quotes"),
        ('from,to,cost\n"a,b,2\nb,c,3', "Line 2: a quote is never closed"),
        ("name,x,y\na,0,1\nb,2,3\nc,5,1", "lists vertices"),
        ("Id,Label,timeset\n0,Ann,\n1,Bob,", "lists vertices"),
        ("name,cost\na,2", "needs two columns of names"),
        ("from,to,cost\n", "no vertices and no edges"),
        (",a,b,c,d\n", "no vertices and no edges"),
        ("# nothing\n", "no vertices and no edges"),
        ("a b {'weight': 3}\nb c {'weight': 4", "Line 2: an edge is two names and a dict"),
        ("a b {'weight': 2+3}", "is not a number"),
    ],
)
def test_a_bad_table_is_refused_with_its_line(text, message):
    with pytest.raises(EdgeCoverError, match=message):
        read(text)


def test_columns_go_by_name_in_any_case_or_by_number():
    text = "p,q,r,lanes,toll\na,b,c,2,7"
    assert edges(text, source="Q", target="3", weight="TOLL") == "b|c|7"
    with pytest.raises(EdgeCoverError, match=r'no column "fee".*"lanes" and "toll"'):
        read(text, weight="fee")


def test_a_column_called_none_can_be_the_weight():
    assert edges("from,to,none,toll\na,b,2,7", weight="none") == "a|b|2"


def test_what_was_changed_is_told():
    told = notes("a b 3\nb a 2\nc c 1\nA b 1")
    assert "1 parallel or opposite edge merged" in told
    assert "1 loop dropped" in told
    assert '"a" and "A" look alike' in told


def test_a_lone_name_is_an_isolated_vertex():
    assert read("from,to,cost\na,b,2\nc,,").drawing.isolated == ("c",)


def test_wide_gaps_separate_names_that_hold_spaces():
    text = "From       To        Miles\nNew York   Boston    4\nNew York   El Paso   3"
    assert edges(text) == "New York|Boston|4 New York|El Paso|3"


def test_a_column_that_numbers_the_roads_holds_no_ends():
    text = "Road,Town,Other town\n1,1,2\n2,1,3\n3,2,3\n4,3,4"
    assert edges(text) == "1|2|1 1|3|1 2|3|1 3|4|1"


def test_typed_edges_may_be_said_to_have_a_header():
    assert edges("Town - Other: Miles\na - b: 3\nb - c: 4", header="yes") == "a|b|3 b|c|4"
