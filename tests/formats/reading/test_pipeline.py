import io
import json
import pickle
from contextlib import nullcontext, suppress
from fractions import Fraction

import pytest

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import read_bytes, read_graph, read_limited, read_path
from edgecover.formats.reading.choices import AmbiguousFileError, Choices
from edgecover.formats.saved import to_json
from edgecover.game import Game
from tests.formats.reading.reading_support import read
from tests.support import DATA, REAL_GRAPHS, drawing_of, needs_real_graphs

SMALL = DATA / "small-inputs"
TYPED = DATA / "typed-inputs"
REFUSALS = {
    "negative.csv": 'Line 3: the weight "-1" is negative',
    "typo-in-weight.csv": 'Line 3: the weight "l0" is not a number',
    "which-weight.csv": '"lanes", "toll".*argument weight=',
    "absurd-exponent.txt": "past the limit",
}


def cases(*folders):
    indexes = [folder / "expected.json" for folder in folders]
    expected = [
        {**case, "path": index.with_name(case["file"])}
        for index in indexes
        if index.exists()
        for case in json.loads(index.read_text(encoding="utf-8"))
    ]
    return pytest.mark.parametrize("case", expected, ids=[case["file"] for case in expected])


def measures(path, **choices):
    graph = read_graph(path, **choices)
    game = Game(graph, drop_isolated=True)
    return len(game.players), len(graph.edges), game.cover().cost, game.fractional_cover().cost


@cases(SMALL)
def test_small_inputs_give_their_expected_results(case):
    if case["cover"] is None:
        with pytest.raises(EdgeCoverError, match=REFUSALS[case["file"]]):
            read_graph(SMALL / case["file"])
    else:
        costs = Fraction(case["cover"]), Fraction(case["fractional"])
        assert measures(SMALL / case["file"]) == (case["players"], case["edges"], *costs)
        reading = read_path(SMALL / case["file"])
        assert read_path(SMALL / case["file"], reading.chosen).drawing == reading.drawing


@cases(TYPED)
def test_typed_inputs_give_their_expected_results(case):
    expected = case["players"], case["edges"], Fraction(case["cover"]), Fraction(case["fractional"])
    with suppress(EdgeCoverError) if case.get("may_refuse") else nullcontext():
        assert measures(TYPED / case["file"]) == expected
        reading = read_path(TYPED / case["file"])
        assert set(case.get("names", ())) <= set(reading.drawing.names)
        assert read_path(TYPED / case["file"], reading.chosen).drawing == reading.drawing


@cases(DATA / "block-inputs", DATA / "plain-inputs", DATA / "tool-inputs")
def test_course_files_give_their_expected_results_or_may_ask(case):
    path = case["path"]
    expected = case["players"], case["edges"], Fraction(case["cover"]), Fraction(case["fractional"])
    try:
        assert measures(path) == expected
        assert set(case.get("names", ())) <= set(read_graph(path))
    except EdgeCoverError as error:
        assert case.get("may_refuse")
        assert case.get("says", "") in str(error)
    if "lines" in case:
        flags = case.get("flags", [])
        columns = {flag[2:]: value for flag, value in zip(flags[::2], flags[1::2], strict=True)}
        assert measures(path, lines=case["lines"], **columns) == expected


@needs_real_graphs
@cases(REAL_GRAPHS)
def test_real_graphs_give_their_expected_results(case):
    expected = [case[key] for key in ("players", "edges", "cover", "fractional")]
    assert list(map(float, measures(REAL_GRAPHS / case["file"]))) == pytest.approx(expected, 1e-9)


def test_a_reading_tells_what_was_understood_and_what_else_could_be_chosen():
    reading = read("from,to,lanes,distance\na,b,2,7\nb,a,2,5\nb,c,1,3")
    assert reading.summary == '3 vertices, 2 edges, weights from "distance"'
    assert reading.notes == ("1 parallel or opposite edge merged; the cheapest stays.",)
    assert reading.options["weight"] == ("lanes", "distance", "none")
    assert reading.chosen == Choices("distance", "from", "to", layout="edges", header="yes")
    assert pickle.loads(pickle.dumps(reading)) == reading


def test_a_question_survives_pickling_and_names_no_flag():
    with pytest.raises(AmbiguousFileError) as asked:
        read_path(SMALL / "which-weight.csv")
    error = pickle.loads(pickle.dumps(asked.value))
    assert (error.choice, error.options) == ("weight", ("lanes", "toll", "none"))
    assert str(error) == 'Which column holds the weight? Choose "lanes", "toll" or "none".'


def test_read_graph_takes_choices_and_keeps_the_notes():
    assert read_graph(SMALL / "which-weight.csv", weight="toll")["a"]["b"]["weight"] == 7
    assert "merged" in read_graph(SMALL / "repeated-edge.gml").graph["notes"][0]


def test_a_saved_state_comes_back_whole():
    drawing = drawing_of([("a", "b", "1/3")], title="Mine", shares=(("a", "0.5"),))
    reading = read(to_json(drawing))
    assert (reading.drawing, reading.is_saved_state) == (drawing, True)


@pytest.mark.parametrize(
    "stream", [io.StringIO("Köln b 2"), io.BytesIO("Köln b 2".encode("utf-16"))]
)
def test_read_graph_takes_an_open_stream(stream):
    assert list(read_graph(stream).edges(data="weight")) == [("Köln", "b", 2)]
    stream.close()
    with pytest.raises(EdgeCoverError, match="Cannot read the stream"):
        read_graph(stream)


def test_an_open_file_keeps_the_name_that_tells_its_format():
    with (TYPED / "commas.adjlist").open(encoding="utf-8") as stream:
        assert len(read_graph(stream).edges) == 6


def test_every_unused_line_is_listed():
    reading = read("Roads in town\n# surveyed\nfrom,to,cost\n,,km\na,b,2\nb,c,3\nTotal,,5")
    assert reading.unused == (
        "Line 1: Roads in town",
        "Line 2: # surveyed",
        "Line 4: ,,km",
        "Line 7: Total,,5",
    )


def test_a_stream_is_read_like_a_file():
    data = read_limited(io.BytesIO(b"a b 2"))
    assert read_bytes(data).summary == "2 vertices, 1 edge, weights from column 3"


@pytest.mark.parametrize("name", ["missing.csv", ".", "a\0b"])
def test_a_path_that_is_no_file_gets_a_sentence(tmp_path, name):
    with pytest.raises(EdgeCoverError, match="Cannot open"):
        read_path(tmp_path / name)


def test_a_choice_outside_its_options_is_refused():
    with pytest.raises(EdgeCoverError, match='"edges", "matrix" or'):
        Choices(layout="wide")
