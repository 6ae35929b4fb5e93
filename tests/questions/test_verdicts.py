"""The judge against the definitions, and the counterexample that each wrong answer gets."""

import random
from fractions import Fraction
from itertools import chain, combinations, product

import pytest

from edgecover import EdgeCoverError
from edgecover.drawing.scene import Mark, Stroke
from edgecover.questions import question_on, seeded
from tests.questions.question_support import judge, model_texts
from tests.support import brute_costs, brute_fractional, drawing_of, graph_of

TRIANGLE = [("a", "b", 1), ("b", "c", 1), ("a", "c", 1)]
PATH = [("a", "b", 1), ("b", "c", 2), ("c", "d", 3)]
OWN_GRAPHS = [
    TRIANGLE,
    PATH,
    [("a", "b", 0)],
    [("a", "b", 0), ("b", "c", 0), ("a", "c", 0), ("c", "d", "1/3"), ("e", "f", 0.5)],
]


def subsets(items):
    return chain.from_iterable(combinations(items, size) for size in range(len(items) + 1))


def on(edges, kind, level=1):
    return question_on(drawing_of(edges), kind, level, 0)


def cases(kind, levels):
    generated = [seeded(kind, level, seed) for level in levels for seed in (0, 1)]
    return generated + [on(edges, kind, level) for edges in OWN_GRAPHS for level in (1, 3)]


def drawn(scene, stroke):
    return [(line.u, line.v) for line in scene.lines if line.stroke is stroke]


def marked(scene, mark):
    return {dot.name for dot in scene.dots if dot.mark is mark}


def noted(scene):
    return {dot.name: Fraction(dot.note.split()[1].rstrip(",")) for dot in scene.dots if dot.note}


def weight_of(graph, pairs):
    return sum(graph.edges[pair]["weight"] for pair in pairs)


def is_stable(shares, costs):
    return min(shares.values()) >= 0 and all(
        sum(shares.get(name, 0) for name in members) <= cost for members, cost in costs.items()
    )


def check_core_verdict(graph, scene):
    """Whether the core is empty, after checking that the scene proves it."""
    costs = brute_costs(graph)
    whole = costs[frozenset(graph)]
    if brute_fractional(graph) == whole:
        assert is_stable(noted(scene), costs) and sum(noted(scene).values()) == whole
        return False
    halves, wholes = drawn(scene, Stroke.HALF), drawn(scene, Stroke.WHOLE)
    assert weight_of(graph, halves) / 2 + weight_of(graph, wholes) < whole
    return True


def test_every_set_of_edges():
    for task in cases("cover", (1, 2)):
        graph = task.drawing.graph()
        least = brute_costs(graph)[frozenset(graph)]
        for picked in subsets(list(graph.edges)):
            missed = set(graph).difference(*picked)
            verdict = judge(task, [(v, u) for u, v in picked])
            assert verdict.is_right == (not missed and weight_of(graph, picked) == least)
            assert marked(verdict.scene, Mark.ALERT) == missed
            if not (missed or verdict.is_right):
                kept = drawn(verdict.scene, Stroke.WHOLE)
                assert set(map(frozenset, kept)) <= set(map(frozenset, picked))
                cheaper = kept + drawn(verdict.scene, Stroke.TIGHT)
                assert set(chain(*cheaper)) == set(graph)
                assert weight_of(graph, cheaper) < weight_of(graph, picked)


def test_numbers_around_a_coalitions_cost():
    for task in cases("cost", (1, 2, 3)):
        graph = task.drawing.graph()
        costs = brute_costs(graph)
        cost = costs[frozenset(task.members)]
        for error in (-2, Fraction(-1, 4), 0, Fraction(1, 4), 2):
            verdict = judge(task, f" {cost + error} ")
            assert verdict.is_right == (error == 0)
            if error >= 0:
                bought = drawn(verdict.scene, Stroke.WHOLE)
                assert set(chain(*bought)) >= set(task.members)
                assert weight_of(graph, bought) == cost
            elif "suppose" in verdict.text:
                shares = noted(verdict.scene)
                assert is_stable(shares, costs) and sum(shares.values()) > cost + error


def test_every_coalition():
    for task in [*cases("walk-away", (1, 2)), seeded("walk-away", 3, 0)]:
        shares, costs = noted(task.scene), brute_costs(task.drawing.graph())
        gains = {group: sum(map(shares.get, group)) - costs[group] for group in costs if group}
        best = max(gains.values())
        assert best > 0
        for members, gain in gains.items():
            right = gain == best if task.level == 3 else gain > 0
            verdict = judge(task, members)
            assert verdict.is_right == right
            shown = frozenset(marked(verdict.scene, Mark.MEMBER))
            assert shown == members if right or gain <= 0 else gains[shown] == best


def test_splits_near_the_optimum():
    chance = random.Random(1)
    steps = [0, 0, 0, Fraction(1, 2), Fraction(-1, 2), -1, 1]
    other_right_answers = 0
    for task in cases("split", (1, 2)):
        graph = task.drawing.graph()
        costs, most = brute_costs(graph), brute_fractional(graph)
        for _ in range(40):
            shares = {n: Fraction(a) + chance.choice(steps) for n, a in model_texts(task).items()}
            typed = {name: str(share) for name, share in shares.items()}
            verdict, stable = judge(task, typed), is_stable(shares, costs)
            assert verdict.is_right == (stable and sum(shares.values()) == most)
            other_right_answers += verdict.is_right and typed != model_texts(task)
            if not stable:
                assert marked(verdict.scene, Mark.ALERT) or drawn(verdict.scene, Stroke.ALERT)
            elif not verdict.is_right:
                larger = noted(verdict.scene)
                assert is_stable(larger, costs) and sum(larger.values()) > sum(shares.values())
    assert other_right_answers


def test_yes_and_no():
    for task in cases("core", (1, 2)):
        empty = check_core_verdict(task.drawing.graph(), judge(task, True).scene)
        assert (judge(task, True).is_right, judge(task, False).is_right) == (empty, not empty)
        assert task.words(task.model_answer) == ("Yes" if empty else "No")


def test_every_small_weighting():
    task = on([*TRIANGLE, ("c", "d", 1), ("d", "e", 1)], "weights")
    pairs = [field.ends for field in task.form.fields]
    verdicts = set()
    for weights in product("012", repeat=len(pairs)):
        verdict = judge(task, {(v, u): w for (u, v), w in zip(pairs, weights, strict=True)})
        graph = graph_of((*pair, w) for pair, w in zip(pairs, weights, strict=True))
        assert verdict.is_right == check_core_verdict(graph, verdict.scene)
        verdicts.add(verdict.is_right)
    assert verdicts == {False, True}


def test_a_worked_solution_in_full():
    assert on([("a", "b", 3), ("b", "c", 2), ("c", "d", 3)], "cover").solution.paragraphs[:2] == (
        "On their own, the players would each buy their cheapest edge: 3 + 2 + 2 + 3 = 10. Two of "
        "them save when an edge between them weighs less than their two prices together: "
        "a–b saves 2, b–c saves 2 and c–d saves 2.",
        "Nobody can be in two pairs, and the best choice is a–b and c–d. Anyone left over buys "
        "their cheapest edge. So the least cost is 10 − 4 = 6: buy a–b and c–d.",
    )


def test_decimals_and_fractions_are_the_same_answer():
    assert judge(on(TRIANGLE, "split"), {"a": "0,5", "b": "½", "c": ".50"}).is_right


@pytest.mark.parametrize(
    ("kind", "answer", "sentence"),
    [
        ("cost", " ", "Type a number, such as 7 or 5/2."),
        ("cost", "two", '"two" is not a number.'),
        ("walk-away", [], "Pick at least one player."),
        ("split", dict.fromkeys("abc", "1/0"), 'The share of "a": "1/0" is not a number.'),
        (
            "weights",
            {(u, v): "-1" for u, v, _ in TRIANGLE},
            'The weight of "a–b" is negative.',
        ),
    ],
)
def test_an_unreadable_answer_gets_a_sentence(kind, answer, sentence):
    with pytest.raises(EdgeCoverError) as error:
        judge(on(TRIANGLE, kind), answer)
    assert str(error.value) == sentence
