import pickle
import re
from fractions import Fraction
from itertools import pairwise, product

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover.drawing.edits import add_vertex
from edgecover.drawing.scene import Mark, Stroke
from edgecover.errors import EdgeCoverError
from edgecover.game import Game
from edgecover.proof import PREPARED_STARTS, Chapter, proof_steps, solver_start
from tests.support import brute_costs, brute_fractional, drawing_of, graphs, weight

HALF = Fraction(1, 2)
AMOUNT = {Stroke.UNUSED: 0, Stroke.HALF: HALF, Stroke.WHOLE: 1, Stroke.TIGHT: 1, Stroke.ALERT: 0}
TRIANGLE = drawing_of([("a", "b", 1), ("b", "c", 1), ("a", "c", 1)])


def drawn(graph):
    return drawing_of(list(graph.edges(data="weight", default=1)))


def steps_of(drawing, start=None):
    return proof_steps(drawing, Game(drawing.graph(), drop_isolated=True), start)


def titled(steps, pattern):
    return [step for step in steps if re.search(pattern, step.title)]


def amounts(step):
    """x as the picture shows it, where a trail counts as already moved."""
    return {line[:2]: AMOUNT[line.stroke] for line in step.scene.lines}


def side_by_side(step):
    """x of each copy in the picture. The second copy's names end in a space."""
    first = {ends: x for ends, x in amounts(step).items() if not ends[0].endswith(" ")}
    second = {(u[:-1], v[:-1]): x for (u, v), x in amounts(step).items() if u.endswith(" ")}
    return [first, second] if second else [first]


def cost(graph, x):
    return sum(weight(graph, *ends) * amount for ends, amount in x.items())


def covers(vertices, x):
    return all(sum(amount for ends, amount in x.items() if v in ends) >= 1 for v in vertices)


def check_rounding(graph, steps, optimum):
    for step in steps:
        if step.chapter in (Chapter.FOLDING, Chapter.ROUNDING):
            assert covers(graph, amounts(step)) and cost(graph, amounts(step)) == optimum
    for step, after in pairwise(steps):
        if step.title.startswith("Move"):
            assert amounts(step) == amounts(after)
            signs = {
                (line.stroke, line.label[-3:]) for line in step.scene.lines if "(" in line.label
            }
            assert signs - {(Stroke.TIGHT, "(+)")} == {(Stroke.ALERT, "(−)")}
    (shape,) = titled(steps, " remain$")
    left = nx.Graph(ends for ends, amount in amounts(shape).items() if amount)
    for piece in map(left.subgraph, nx.connected_components(left)):
        degrees = sorted(degree for _, degree in piece.degree)
        assert set(degrees[:-1]) == {1} or (set(degrees) == {2} and len(piece) % 2)


def check_readable(steps):
    assert list(dict.fromkeys(step.chapter for step in steps)) == list(Chapter)
    for step in steps:
        assert step.lemma and 20 <= len(step.text.split()) <= 66 and len(step.lines) <= 11
        for text in (step.text, *step.lines):
            assert text.count("\f") % 2 == 0
            assert not re.search("[=≤≥ℓα]", "".join(text.split("\f")[::2]))
        names = [dot.name for dot in step.scene.dots]
        assert len(set(names)) == len(names)
        assert {end for line in step.scene.lines for end in line[:2]} <= set(names)


@given(graphs())
def test_every_picture_shows_what_the_proof_claims(graph):
    drawing = add_vertex(drawn(graph), "idle", (0, 0))
    steps, show = steps_of(drawing), drawing.notation.show
    optimum, costs = brute_fractional(graph), brute_costs(graph)
    whole = costs[frozenset(graph)]
    check_readable(steps)
    check_rounding(graph, steps, optimum)

    (doubled,) = titled(steps, "Cover the doubled")
    assert covers([dot.name for dot in doubled.scene.dots], amounts(doubled))
    copies = [(u[0], v[0]) for (u, v), amount in amounts(doubled).items() if amount]
    assert sum(weight(graph, u, v) for u, v in copies) == 2 * optimum
    assert f"for {show(2 * optimum)}." in doubled.text

    (cheapest,) = titled(steps, "Beside the cheapest|is a real cover")
    *_, shown = side_by_side(cheapest)
    assert covers(graph, shown) and cost(graph, shown) == whole
    for step in titled(steps, "A cover of whole edges"):
        assert set(amounts(step).values()) <= {0, 1} and covers(graph, amounts(step))
        assert 3 * cost(graph, amounts(step)) <= 4 * optimum
    (stars,) = titled(steps, "stars is enough")
    group = frozenset(dot.name for dot in stars.scene.dots if dot.mark is Mark.MEMBER)
    assert f"for {show(costs[group])}." in stars.text
    assert steps[-1].title == f"The best α is {show(optimum / whole if whole else Fraction(1))}"
    assert pickle.loads(pickle.dumps(steps)) == steps


@given(graphs(most_vertices=6, most_edges=6, weights=st.integers(0, 1)), st.data())
def test_any_half_integral_optimum_is_rounded_and_nothing_else_is_accepted(graph, data):
    drawing, optimum = drawn(graph), brute_fractional(graph)
    choices = product((HALF, 0, 1), repeat=len(graph.edges))
    starts = [dict(zip(graph.edges, x, strict=True)) for x in choices]
    optima = [x for x in starts if covers(graph, x) and cost(graph, x) == optimum]
    start = data.draw(st.sampled_from(optima))
    steps = steps_of(drawing, start)
    assert amounts(*titled(steps, "chosen optimum")) == start
    check_readable(steps)
    check_rounding(graph, steps, optimum)
    with pytest.raises(EdgeCoverError):
        steps_of(drawing, data.draw(st.sampled_from([x for x in starts if x not in optima])))


@pytest.mark.parametrize("slug", ["path", "even-tour", "odd-tour"])
def test_each_prepared_start_shows_its_kind_of_move(slug):
    _, drawing, start = PREPARED_STARTS[slug]
    (move,) = titled(steps_of(drawing, start), "^Move")
    assert slug.replace("-", " ") in move.title


@given(graphs())
def test_the_solvers_start_is_the_folded_picture(graph):
    drawing = drawn(graph)
    start = solver_start(drawing, Game(drawing.graph()))
    folded = amounts(*titled(steps_of(drawing, start), "^Fold"))
    assert start == {ends: amount for ends, amount in folded.items() if amount}


@pytest.mark.parametrize(
    ("start", "message"),
    [
        (
            {("a", "b"): Fraction(1, 3)},
            '"a" to "b" has the amount "1/3", which is not half-integral',
        ),
        ({("a", "b"): -1}, "not half-integral"),
        ({("a", "b"): "some"}, '"some" is not a number'),
        ({("a", "z"): 1}, 'No edge joins "a" and "z"'),
        ({("a", "b"): 1, ("b", "a"): HALF}, "two different amounts"),
        ({("b", "a"): 1, ("b", "c"): HALF}, '"c" is not covered: .* add up to 1/2'),
        ({}, '"a" is not covered'),
        ({("a", "b"): 1, ("b", "c"): 1}, "costs 2 where the optimum is 3/2"),
    ],
)
def test_a_bad_start_is_refused_with_its_reason(start, message):
    with pytest.raises(EdgeCoverError, match=message):
        steps_of(TRIANGLE, start)


def test_the_rotations_are_distinct_covers_that_average_to_the_stated_cost():
    weights = [10, 11, 12, 13, 14]
    drawing = drawing_of(list(zip("abcde", "bcdea", weights, strict=True)))
    graph, steps = drawing.graph(), steps_of(drawing)
    rotations = [amounts(step) for step in titled(steps, "rotation . of 5")]
    assert all(covers(graph, x) for x in rotations)
    assert sorted(cost(graph, x) for x in rotations) == [34, 35, 36, 37, 38]
    assert "costs 36, which is \f1 + 1/5\f times the 30" in titled(steps, "average")[0].text
    assert cost(graph, amounts(*titled(steps, "A cover of whole edges"))) == 34


def test_the_rotations_can_miss_the_cheapest_cover():
    triangles = [(u, v, 2) for u, v in ("ab", "bc", "ac", "de", "ef", "df")]
    drawing = drawing_of([*triangles, ("c", "d", 3)])
    (step,) = titled(steps_of(drawing), "Beside")
    assert "\fc(V) = 7\f. The rotations gave one for 8. They miss it by 1" in step.text
    assert [cost(drawing.graph(), x) for x in side_by_side(step)] == [8, 7]


def test_a_long_cycle_shows_few_rotations_and_the_cheapest_among_them():
    steps = steps_of(drawing_of([(i, (i + 1) % 41, 1000 + (i - 20) ** 2 % 7) for i in range(41)]))
    rotations = titled(steps, r"rotation \d+ of 41")
    assert len(rotations) == 7
    assert any("No rotation is cheaper" in step.text for step in rotations)


def test_many_moves_and_cycles_are_summed_up():
    graph = nx.disjoint_union_all([nx.cycle_graph(4)] * 23 + [nx.cycle_graph(3)] * 12)
    drawing = drawn(graph)
    steps = steps_of(drawing, {edge[:2]: HALF for edge in drawing.edges})
    check_readable(steps)
    check_rounding(drawing.graph(), steps, 64)
    assert len(steps) < 75 and len(titled(steps, "^3 more moves")) == 1
    (cover,) = titled(steps, "A cover of whole edges")
    assert sum(amounts(cover).values()) == 70
    assert cover.lines[-1] == "… and 3 more"


def test_names_with_primes_keep_their_copies_apart_and_out_of_the_formulas():
    names = ["a", "a′", "a″", "(a′)", r"\evil"]
    steps = steps_of(drawing_of([(u, v, 1) for u, v in pairwise(names)]))
    dots = titled(steps, "two copies")[0].scene.dots
    assert len({dot.name.replace("″", "′′") for dot in dots}) == 10
    assert len({dot.x for dot in dots}) == 2
    assert not any("evil" in step.formula for step in steps)
