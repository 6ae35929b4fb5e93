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
from pyvis.network import Network

import edgecover.notebook
from edgecover import EdgeCoverError, Game, draw, sample
from edgecover.cli import main
from edgecover.drawing.model import View
from edgecover.drawing.scene import Stroke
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
        (lambda: draw(Game(ROADS)).save("roads.jpg"), r"\.svg, \.pdf, \.png, \.tex or \.html"),
        (lambda: draw(Game(ROADS), "core").save("core.tex"), r"\.svg, \.pdf or \.png"),
        (lambda: draw(Game(ROADS)).save(None), "needs a file's name"),
        (lambda: draw(Game(ROADS)).save(7), "needs a file's name"),
        (lambda: draw(Game(ROADS)).save("a\0.svg"), "no file has such a name"),
        (lambda: draw(Game(ROADS), ["core"]), "There is no view"),
        (lambda: draw(Game(ROADS), "core").to_pyvis(), "PyVis draws graphs"),
        (lambda: draw(Game([("a", "b", "0")]), "core"), "nobody pays"),
        (lambda: draw(Game(ROADS), allocation="fair"), 'no rule "fair"'),
        (lambda: draw(Game(ROADS), allocation={"a": 1}), 'no share for "b"'),
        (lambda: draw(Game(ROADS), allocation=[1, 2]), "maps each player"),
        (lambda: draw(Game(ROADS), "cover", allocation="dual"), "cover view shows no allocation"),
        (lambda: draw(Game(ROADS), "core", coalition=["a"]), "core view shows no coalition"),
        (lambda: draw(Game(ROADS), "core", allocation=dict.fromkeys("abcde", -1)), "no negative"),
        (lambda: draw(Game(ROADS), coalition=["z"]), '"z"'),
        (lambda: draw(Game(ROADS), coalition=3), "oalition"),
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


def test_a_picture_shows_the_allocation_and_the_coalition_that_it_is_given():
    game = Game([(1, 2, 3), (2, "1", 4), (1, "1", 5)])
    shares = {1: 0.5, 2: "7/3", "1": -1}
    assert {"pays 1/2", "pays 7/3", "pays -1"} <= set(words(draw(game, allocation=shares)))
    by_rule = {f"pays {share}" for share in game.allocation("shapley").values()}
    assert by_rule <= set(words(draw(game, allocation="shapley")))
    shown = words(draw(game, allocation=shares, coalition=iter([2, "1", 2])))
    assert {"in the coalition, which pays 4/3", "what it would buy alone, for 4"} <= set(shown)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("triangle", {"The α-core for α = 3/4", "a pays all", "a + b ≤ 1", "Shapley, scaled"}),
        ("path", {"The core", "d pays all", "Shapley"}),
        ("five-cycle", {"a pays", "b pays", "Nucleolus"}),
    ],
)
def test_the_core_is_drawn_where_it_is_not_empty(name, expected):
    assert expected | {"stable"} <= set(words(draw(Game(sample(name)), "core")))


def test_the_core_marks_only_the_allocation_that_it_is_given():
    shown = words(draw(Game(sample("path")), "core", allocation=dict.fromkeys("abcd", "1/2")))
    assert "Yours" in shown and "Shapley" not in shown


def test_a_pyvis_network_has_the_cycles_and_stars_in_our_colours(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    network = draw(Game([*ROADS, ("e", "</script>", 1)])).to_pyvis()
    assert isinstance(network, Network) and network.get_nodes() == [*"abcde", "</script>"]
    colours = {(edge["from"], edge["to"]): edge["color"] for edge in network.edges}
    assert colours["a", "b"] == Stroke.HALF.colour.light
    assert colours["d", "e"] == Stroke.WHOLE.colour.light
    assert colours["c", "d"] == Stroke.UNUSED.colour.light
    assert network.get_node("a")["color"]["border"] == Stroke.HALF.colour.light
    assert '"</script>"' not in network.generate_html() and not any(tmp_path.iterdir())


@pytest.mark.parametrize("view", ["cover", "core"])
@pytest.mark.parametrize(("name", "start"), [("a.pdf", b"%PDF"), ("a.PNG", b"\x89PNG")])
def test_a_picture_saves_for_slides(view, name, start, tmp_path):
    draw(Game([("東京", "<b>&", 1), ("<b>&", "دمشق", 2)]), view).save(tmp_path / name)
    assert (tmp_path / name).read_bytes().startswith(start)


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
        "print('streamlit' in sys.modules or 'vl_convert' in sys.modules)"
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
    assert shown.count("text/plain image/svg+xml") == 5
    assert "d pays from 0 to 3" in shown
    assert "<Game of 3 players and 2 edges: 0, 1 and 2>" in shown
    assert "9 of 11 is 9/11" in shown
    assert any(line.endswith("d and e overpays by 9/5") for line in shown)
    assert (tmp_path / "who-pays.svg").exists()
