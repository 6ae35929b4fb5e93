"""A game has the weights that its caller meant, or says that it has not."""

import warnings
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import pandas as pd
import pytest

from edgecover import EdgeCoverError, Game

ROADS = [("a", "b", 4), ("b", "c", 6), ("c", "d", 7)]  # covered for 11, or for 2 with weights of 1
ENDS = pd.DataFrame([road[:2] for road in ROADS], columns=["source", "target"])


def roads(attributes, kind=nx.Graph):
    return kind([(u, v, attributes(cost)) for u, v, cost in ROADS])


def named(name, kind=nx.Graph):
    return roads(lambda cost: {name: cost}, kind)


WEIGHTED, MULTI = named("weight"), named("weight", nx.MultiDiGraph)


@pytest.mark.parametrize(
    ("given", "options", "cost", "cure"),
    [
        (named("cost"), {}, 2, "Pass weight='cost', or pass weight=None"),
        (named("WEIGHT", nx.DiGraph), {}, 2, "weight='WEIGHT'"),
        (named("toll paid").edges, {}, 2, "weight='toll paid'"),
        (list(named("km").edges(data=True)), {}, 2, "weight='km'"),
        (
            roads(lambda w: {"osmid": 7, "length": w}, nx.MultiDiGraph),
            {},
            2,
            "Pass weight='length',",
        ),
        (roads(lambda w: {"label": f'"{w} km"'}), {}, 2, "weight='label'"),
        (roads(lambda w: {"attr_dict": {"weight": w}}), {}, 2, r"add_edge\(u, v, \*\*attr_dict\)"),
        (WEIGHTED, {"weight": "distance"}, 2, "attribute \"distance\".* Pass weight='weight'"),
        (nx.path_graph(4), {"weight": "distance"}, 2, "Set it, or pass weight=None"),
        ([("a", "b")], {"weight": "distance"}, 1, "Set it"),
        (
            roads(lambda w: {"weight": w} if w < 7 else {}),
            {},
            5,
            '1 of 3 edges, such as "c" to "d"',
        ),
        (nx.MultiGraph([(1, 2, {"weight": 5}), (1, 2, {})]), {}, 1, "Give every edge"),
        ([("a", "b"), ("c", "d", 5)], {}, 6, "Give every edge"),
        (WEIGHTED.edges(["b", "c"]), {}, 2, "data=True"),
        (MULTI.edges(), {}, 2, "data=True"),
        (MULTI.edges("abc", keys=True), {}, 2, "data=True"),
        (list(MULTI.edges), {}, 0, "multigraph's keys"),
        ([(1, 2, 0), (1, 2, 1), (2, 3, 0)], {}, 0, "multigraph's keys"),
        ([[0, 4, 5], [4, 0, 6], [5, 6, 0]], {}, 5, "from_numpy_array"),
        ([[0, 4, 5], [0, 0, 6], [0, 0, 0]], {}, 5, "from_numpy_array"),
        ([[0, 4], [4, 0]], {}, 1, "from_numpy_array"),
        (nx.get_edge_attributes(WEIGHTED, "weight").items(), {}, 3, r"pass \(u, v, weight\)"),
        (pd.DataFrame({"source": [1, 2], "target": ["2", "x"]}), {}, 2, "'2' and 2 are two"),
        (pd.DataFrame({"source": [1.0, 2.0], "target": ["2", "x"]}), {}, 2, "astype"),
        (pd.DataFrame({"source": ["a", "b"], "target": [" b", " c"]}), {}, 2, "strip"),
    ],
)
def test_a_promised_result_stands_with_one_warning_at_the_callers_line(given, options, cost, cure):
    with pytest.warns(UserWarning, match=cure) as caught:
        assert Game(given, **options).cover().cost == cost
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize(
    ("given", "options", "cost"),
    [
        (WEIGHTED.edges, {}, 11),
        (named("km", nx.DiGraph).in_edges, {"weight": "km"}, 11),
        (MULTI.edges, {}, 11),
        (MULTI.edges(keys=True), {}, 11),
        (MULTI.edges(keys=True, data=True), {}, 11),
        (MULTI.edges(keys=True, data="weight"), {}, 11),
        (roads(lambda w: {"weight": w, "length": 9}), {}, 11),
        (nx.Graph([(1, 2, {"weight": 5}), (1, 1, {})]), {}, 5),
        (nx.path_graph(4), {}, 2),
        (nx.path_graph(4, nx.MultiGraph).edges, {}, 2),
        (roads(lambda w: {"id": str(w), "edgeId": w, "year": 1999, "oneway": True}), {}, 2),
        (
            roads(lambda w: {"name": f"A{w}", "built": "2020-01-02", "style": {"line": "red"}}),
            {},
            2,
        ),
        (named("cost"), {"weight": None}, 2),
        (MULTI.edges(), {"weight": None}, 2),
        ([[1, 2, 3], [2, 3, 4], [3, 4, 5]], {}, 8),
        ([[0, 1, 5], [2, 0, 3], [1, 2, 0]], {}, 3),
        ([(0, 1), (1, 0)], {}, 1),
        ([(1, 2, 0), (2, 3, 1)], {}, 1),
        ([((0, 0), (0, 1)), (1, "1")], {}, 2),
        (ENDS.assign(id=["1", "2", "3"], road=["A1", "5th Ave", "B7"], open=True), {}, 2),
        (ENDS.assign(cost=["4", "6", "7"]), {"weight": "cost"}, 11),
    ],
)
def test_a_clean_input_gets_its_weights_and_no_warning(given, options, cost):
    with warnings.catch_warnings(action="error"):
        assert Game(given, **options).cover().cost == cost


@pytest.mark.parametrize(
    "costs",
    [
        ["4", "0,5", "1/3"],
        ["4 km", "€1.200,50", "unknown"],
        [Decimal(4), None, None],
        [Fraction(1, 3)] * 3,
        pd.Categorical([4, 6, 7]),
        [{"weight": 4}] * 3,
    ],
)
def test_a_frames_numbers_in_another_column_are_refused_in_any_type(costs):
    with pytest.raises(EdgeCoverError, match="Name the weights with weight="):
        Game(ENDS.assign(cost=costs))


@pytest.mark.parametrize("weight", [lambda u, v, data: 5, ["cost"]])
def test_a_weight_is_named_not_computed(weight):
    with pytest.raises(EdgeCoverError, match="takes the name of an attribute"):
        Game(WEIGHTED, weight)
