import doctest
import json
import subprocess
import sys
import tomllib
from fractions import Fraction
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given

import edgecover.notebook
from edgecover import EdgeCoverError, Game, draw, sample
from edgecover.cli import main
from edgecover.drawing.model import View
from tests.support import ROOT, graphs

ROADS = [("a", "b", 4), ("b", "c", 4), ("a", "c", 4), ("c", "d", 7), ("d", "e", 3)]
FRAME = pd.DataFrame(ROADS, columns=["source", "target", "weight"])


def texts(picture):
    found = ElementTree.fromstring(picture._repr_svg_()).iter("{http://www.w3.org/2000/svg}text")
    return [(text.text, float(text.get("x")), float(text.get("y"))) for text in found]


def words(picture):
    return [text for text, _, _ in texts(picture)]


def python(code, folder):
    setup = f"import sys; sys.path.insert(0, {str(ROOT)!r})\n"
    run = subprocess.run([sys.executable, "-c", setup + code], cwd=folder, capture_output=True)
    assert run.returncode == 0, run.stderr.decode()
    return run.stdout.decode().splitlines()


@pytest.mark.filterwarnings("ignore:The third items")  # where every weight is 0
@given(graphs())
def test_a_list_and_a_frame_give_the_game_of_the_graph(graph):
    edges, game = list(graph.edges(data="weight")), Game(graph)
    frame = pd.DataFrame(edges, columns=["source", "target", "weight"], dtype=object)
    for other in map(Game, (edges, iter(edges), graph.edges(data=True), frame)):
        assert set(other.players) == set(game.players)
        assert (other.cover().cost, other.ratio()) == (game.cover().cost, game.ratio())


@pytest.mark.parametrize(
    ("edges", "options", "cost"),
    [
        ([(1, 2, 1), [2, 3, "1/3"]], {}, Fraction(4, 3)),
        ([("a", "b", 5), ("b", "a", 2), ("a", "b", 9), ("a", "a", 0)], {}, 2),
        ([((0, 0), (0, 1))], {}, 1),
        (nx.path_graph(3).edges, {}, 2),
        (ROADS, {"weight": None}, 3),
        (FRAME, {"weight": None}, 3),
        (FRAME[["source", "target"]], {}, 3),
        (FRAME.rename(columns=str.title), {}, 11),
        (FRAME.rename(columns={"weight": "km"}), {"weight": "km"}, 11),
        (FRAME.assign(weight=np.float32(0.1)), {}, Fraction(3, 10)),
    ],
)
def test_ways_to_give_edges(edges, options, cost):
    assert Game(edges, **options).cover().cost == cost


def test_a_frames_integers_stay_integers_beside_float_weights():
    players = Game(pd.DataFrame({"source": [1], "target": [2], "weight": [0.5]})).players
    assert [(player, type(player)) for player in players] == [(1, int), (2, int)]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Game([]), "no edge"),
        (lambda: Game("roads.csv"), "call read_graph"),
        (lambda: Game(np.ones((3, 3))), "not ndarray"),
        (lambda: Game({("a", "b"): 3}), "not dict"),
        (lambda: Game([("a", "b"), "bc"]), 'Edge 2: "bc" is not'),
        (lambda: Game([("a", None)]), "Edge 1: a player"),
        (lambda: Game([(["a"], "b")]), "Edge 1: a player"),
        (lambda: Game([("a", "b", -1)]), 'Edge 1, "a" to "b": the weight "-1" is negative'),
        (lambda: Game(FRAME.drop(columns="target")), 'one column "target", and it has "source"'),
        (lambda: Game(FRAME.rename(columns={"weight": "km"})), '"km". Name the weights'),
        (lambda: Game(FRAME.assign(weight=[1, 2, None, 4, 5])), 'Row "2", "a" to "c": the weight'),
        (lambda: Game(FRAME.assign(target=[None, *"ccde"])), 'Row "0": an edge needs'),
        (lambda: sample("triangel"), 'no sample called "triangel". There are .*triangle'),
        (lambda: draw(sample("triangle")), "needs a Game, not Graph"),
        (lambda: draw(Game(ROADS), "shares"), 'no view "shares". There are fractional, cover'),
        (lambda: draw(Game(nx.path_graph(401))), "up to 400 vertices"),
        (lambda: draw(Game(ROADS)).save("roads.png"), r"\.svg, \.tex or \.html"),
        (lambda: draw(Game(ROADS)).save(ROOT / "nowhere" / "roads.svg"), "no such file"),
    ],
)
def test_bad_input_names_its_place_and_cause(call, message):
    with pytest.raises(EdgeCoverError, match=message):
        call()


def test_a_sample_is_a_fresh_graph():
    sample("triangle").clear()
    assert Game(sample("triangle")).ratio() == Fraction(3, 4)


@pytest.mark.parametrize("view", View)
def test_a_picture_says_what_the_command_exports(view, capsys):
    main(["export", str(ROOT / "sample_graphs/bow-tie.json"), "--to", "svg", "--view", view])
    exported = [text.text for text in ElementTree.fromstring(capsys.readouterr().out) if text.text]
    assert sorted(words(draw(Game(sample("bow-tie")), view))) == sorted(exported)


def test_the_coalition_view_shows_a_coalition():
    assert {"in the coalition, which pays 4", "pays 2"} <= set(
        words(draw(Game(ROADS), "coalition"))
    )


def test_a_graphs_positions_win_and_are_read_once():
    graph = nx.path_graph("abc")
    spots = {"a": np.array([0.0, 0]), "b": np.array([0.0, 1]), "c": np.array([1.0, 1])}
    nx.set_node_attributes(graph, spots, "pos")
    game = Game(graph)
    spots["a"] += 5
    at = {text: (x, y) for text, x, y in texts(draw(game))}
    assert at["a"][0] == at["b"][0] < at["c"][0] and at["a"][1] < at["b"][1] == at["c"][1]


def test_any_players_are_drawn_with_their_weights_as_given():
    graph = nx.Graph([(1, "1", {"weight": 0.1}), ("1", ("<b>", 2), {"weight": 2.25})])
    nx.set_node_attributes(graph, {1: "12", "1": (float("nan"), 0), ("<b>", 2): 7}, "pos")
    shown = words(draw(Game(graph)))
    assert shown.count("1") == 2 and {"('<b>', 2)", "0.1", "2.25"} <= set(shown)


def test_a_picture_saves_by_its_name_without_streamlit(tmp_path):
    starts = {"a.svg": "<svg", "a.TEX": "% Compile", "a.tikz": "% Compile", "a.html": "<!doctype"}
    code = (
        "import edgecover\n"
        "picture = edgecover.draw(edgecover.Game([('\\u03b1', 'b')]))\n"
        f"for name in {list(starts)}: picture.save(name)\n"
        "print('streamlit' in sys.modules)"
    )
    assert python(code, tmp_path) == ["False"]
    assert {path.name for path in tmp_path.iterdir()} == set(starts)
    for name, start in starts.items():
        assert (tmp_path / name).read_text(encoding="utf-8").startswith(start)


def test_a_game_and_its_results_print_readably():
    game = Game(ROADS)
    results = (
        game,
        game.fractional_cover(),
        game.check(game.allocation()),
        game.check(dict.fromkeys("abcde", -1)),
        Game([("a", "b", 0.1)]).cover(),
        Game([("a", "b")]).shapley_estimate(),
        Game([("a", "b")]).gap(),
    )
    assert "\n".join(map(str, results)).splitlines() == [
        "<Game of 5 players and 5 edges: a, b, c, d and e>",
        "Fractional cover of cost 9, with 1 odd cycle and 1 star",
        "  odd cycle, at 1/2: a, b and c",
        "  star: d with e",
        "Stable, but not in the core",
        "Not stable: a share is negative",
        "Cheapest cover of cost 0.1, with 1 edge",
        "  star: a with b",
        "Shapley value, exact",
        "  a: 1/2",
        "  b: 1/2",
        "Integrality gap 1: there is no odd cycle",
    ]


def test_a_large_result_prints_briefly():
    game = Game(nx.cycle_graph(61))
    for result in (game, game.cover(), game.fractional_cover(), game.shapley_estimate()):
        assert "more" in repr(result) and len(repr(result)) < 500


def test_one_version_everywhere(capsys):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    with pytest.raises(SystemExit) as stop:
        main(["--version"])
    assert (stop.value.code, capsys.readouterr().out) == (0, f"edgecover {project['version']}\n")
    assert edgecover.__version__ == project["version"]


def test_the_examples_in_the_docstrings_run():
    failed, tried = doctest.testmod(edgecover.notebook)
    assert tried and not failed


def test_the_example_notebook_runs(tmp_path):
    cells = json.loads((ROOT / "docs/example.ipynb").read_text(encoding="utf-8"))["cells"]
    sources = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
    code = (
        "from IPython.core.interactiveshell import InteractiveShell\n"
        "import os; os.environ['IPYTHONDIR'] = os.getcwd()\n"
        "shell = InteractiveShell.instance()\n"
        f"for source in {sources!a}:\n"
        "    (done := shell.run_cell(source)).raise_error()\n"
        "    print(*shell.display_formatter.format(done.result)[0])"
    )
    shown = python(code, tmp_path)
    assert shown.count("text/plain image/svg+xml") == 2
    assert "9 of 11 is 9/11" in shown
    assert any(line.endswith("d and e overpays by 9/5") for line in shown)
    assert (tmp_path / "who-pays.svg").exists()
