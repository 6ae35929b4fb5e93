import io
import json
from fractions import Fraction
from itertools import product

import openpyxl
import pytest

from edgecover import EdgeCoverError, Game, read_game, sample
from edgecover.cli import main
from edgecover.formats.game_reading import read_game_bytes
from edgecover.formats.writers.characteristic import to_costs
from edgecover.game import solver_of
from edgecover.table_games import specs
from edgecover.table_games.inputs import MissingCoalitionsError

SETS = [(0,), (1,), (2,), (0, 1), (0, 2), (1, 2), (0, 1, 2)]
VALUES = ["4", "5", "6", "7.5", "8", "-9", "12"]
PLAIN = "coalition,cost\nA,4\nB,5\nC,6\nA+B,7\nA+C,8\nB+C,9\nA+B+C,13\n"


def typed(header, row, joiner, names, values=VALUES):
    coalitions = (joiner.join(names[i] for i in members) for members in SETS)
    return "\n".join([header, *(row % pair for pair in zip(coalitions, values, strict=True))])


def assert_is_the_game(game, names, kind="cost"):
    assert (game.players, game.kind) == (tuple(names), kind)
    assert [game.value([names[i] for i in s]) for s in SETS] == list(map(Fraction, VALUES))


ROWS = [
    ("coalition,cost", "%s,%s"),
    ("Coalition;Cost (€)", "%s;%s;;"),
    ("S\tc(S)", "%s\t%s"),
    ('"coalition","cost"', '"%s","%s"'),
    ("costs", "%s %s"),
    ("size\tMembers\tcost\tnote", "9\t%s\t%s\tchecked"),
    ("cost", "{%s} %s"),
    ("cost", "{%s}, %s"),
    ("Three towns\n# a remark\nkind: cost", "%s: %s"),
    ("| S | cost |\n|---|---|", "| %s | %s |"),
    ("", "c({%s}) = %s"),
    ("", "c(%s)=%s,"),
]


@pytest.mark.parametrize(("header", "row"), ROWS)
def test_each_spelling_gives_the_same_game(header, row):
    casts = ["ABC", "123", ["Zürich", "P2", "cost"], "cvN"]
    for joiner, names in product(["+", " + ", ",", ", ", " "], casts):
        assert_is_the_game(read_game(io.StringIO(typed(header, row, joiner, names))), names)


@pytest.mark.parametrize(("header", "row"), ROWS)
@pytest.mark.parametrize(
    ("joiner", "names"),
    [("", "ABC"), ("", "123"), ("+", ["New York", "York", "Rome (IT)"]), (",", ["A", "B", "AB"])],
)
def test_names_run_together_only_if_each_is_one_character(header, row, joiner, names):
    assert_is_the_game(read_game(io.StringIO(typed(header, row, joiner, names))), names)


@pytest.mark.parametrize("row", ["%s;%s", "%s %s", '%s,"%s"', "v(%s) = %s"])
def test_decimal_commas(row):
    text = typed("worth", row, "+", "ABC", [value.replace(".", ",") for value in VALUES])
    assert_is_the_game(read_game(io.StringIO(text)), "ABC", "profit")


@pytest.mark.parametrize(
    "text",
    [
        "cost by size\n4 5 6 7.5 8 -9 12",
        "cost, by bit mask\nv = [0, 4, 5, 7.5, 6, 8, -9, 12];",
        "cost\norder: size\nv <- c(4, 5, 6, 7.5, 8, -9, 12)",
        "cost by size\n" + "\n".join(VALUES),
        "c(∅) = 0, c(A) = 4, c(B) = 5, c(C) = 6\nc(AB) = 7.5; c(AC) = 8; c(BC) = -9; c(ABC) = 12.",
        "N = {A, B, C}\nc(ABC)=12\nc(CB)=-9\nc(CA)=8\nc(BA)=7.5\nc(C)=6\nc(B)=5\nc(A)=4",
    ],
)
def test_vectors_and_textbook_lines(text):
    assert_is_the_game(read_game(io.StringIO(text)), "ABC")


def test_a_sheet(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Coalition", "Profit"])
    for members, value in zip(SETS, VALUES, strict=True):
        book.active.append([", ".join("ABC"[i] for i in members), float(value)])
    book.save(tmp_path / "game.xlsx")
    assert_is_the_game(read_game(tmp_path / "game.xlsx"), "ABC", "profit")


@pytest.mark.parametrize("by_size", [True, False])
def test_our_own_list_of_costs_reads_back_exactly(by_size):
    game = Game([("a, b", "é", "1/3"), ("é", "c", 2), ("c", "d", "0.25")])
    again = read_game(io.StringIO(to_costs(solver_of(game).network, by_size)))
    assert again.players == game.players
    assert again.allocation("shapley") == game.allocation("shapley")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "There is no game here"),
        (PLAIN.replace("cost", "amount"), "kind of game is not stated"),
        ("c(A) = 1\nv(B) = 1", "both of cost and of profit, in line 1 and line 2"),
        (PLAIN.replace("A+C,8\n", ""), "No cost is given for the coalition {A, C}."),
        (PLAIN.replace("A+C,8\n", "").replace("+", ""), "for the coalition {A, C}."),
        (PLAIN.replace("C,6\n", "").replace("+", " "), "for the coalition {C}."),
        (PLAIN + "C+A,8", "Line 9: the coalition {C, A} is given a second time, after line 6."),
        (PLAIN.replace("B,5", "B,five"), 'Line 3: the coalition {B} has no usable value: "five'),
        (PLAIN.replace("A,4", "A,"), "Line 2: the number is missing"),
        (PLAIN + "Total,44", '"Total" is named only once'),
        (PLAIN.replace("A+C", "A+Cc"), '"Cc" is named only once'),
        ("coalition,cost\n,6\n,5\n,9", "Line 2: the coalition is missing"),
        ("cost\nA 1\nB\nA B 2", 'Line 3: "B" stands alone'),
        ("cost\n" + "".join(f"P{i},1\n" for i in range(1, 17)), '"P16" is the sixteenth'),
        ("cost\n1 2 3 4 5 6 7", 'Choose "size" or "mask"'),
        ("cost by size\n1 2 3 4 5", "has 5 values, but 2 players need 3 and 3 need 7"),
        ("cost\nA 1,000\nB 2\nA+B 3", "can be read in two ways"),
    ],
)
def test_a_slip_is_named(text, words):
    with pytest.raises(EdgeCoverError) as caught:
        read_game(io.StringIO(text))
    assert words in str(caught.value)


def test_a_table_with_gaps_can_be_stored_and_still_names_them():
    data = b"profit\nA+B 0.5\nA+B+C 2"
    with pytest.raises(MissingCoalitionsError):
        read_game_bytes(data)
    spec = read_game_bytes(data, allow_gaps=True).spec
    assert spec.values == {"A+B": "0.5", "A+B+C": "2"}
    with pytest.raises(MissingCoalitionsError, match=r"\{A\}, \{B\}, \{C\}, \{A, C\} and 1 more"):
        specs.from_document(spec.document()).table()


@pytest.mark.parametrize(
    ("document", "words"),
    [
        ({"family": "airprot"}, 'no family "airprot"; write "airport"'),
        ({"family": "airport", "need": {}}, 'no key "need"; write "needs"'),
        ({"family": "voting", "weights": {}}, '"quota" is missing'),
        ({"kind": "gain", "values": {}}, '"kind" should be "cost" or "profit", not "gain"'),
        ({"family": "gloves", "left": [""], "right": []}, 'item 1 of "left" has an empty name'),
    ],
)
def test_a_slip_in_a_stored_game_is_named(document, words):
    with pytest.raises(EdgeCoverError, match=words):
        specs.from_document(document)


def test_a_stored_graph_game_is_the_librarys():
    graph = sample("triangle-and-star")
    edges = [(u, v, str(weight)) for u, v, weight in graph.edges(data="weight")]
    table = specs.from_document({"family": "edge-cover", "edges": edges}).table()
    assert table.whole == Game(graph).cover().cost


def test_the_command_gives_witnesses(tmp_path, capsys):
    (path := tmp_path / "game.csv").write_text(PLAIN)
    assert main(["game", str(path), "--rule", "nucleolus", "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert found["allocation"] == {"A": "10/3", "B": "13/3", "C": "16/3"}
    assert (found["ratio"], found["least_core_value"]) == ("12/13", "-2/3")
    assert found["balanced_collection"][0] == [["A", "B"], "1/2"]
    assert main(["game", str(path)]) == 0
    text = capsys.readouterr().out
    assert "1/2 × 7 + 1/2 × 8 + 1/2 × 9 = 12, less than the whole of 13" in text
    assert "B adds 3 to {C}, but 5 to {A, C}" in text
    assert main(["game", str(path), "--rule", "tau"]) == 2
    assert "not quasi-balanced" in capsys.readouterr().err
