import csv
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover.drawing.scene import Mark
from edgecover.formats.samples import sample
from edgecover.questions import KINDS, exercise, exercise_on, judge
from edgecover.rooms import reveal
from edgecover.rooms.model import Reply, Student
from edgecover.rooms.outcomes import Standing, outcome_of
from edgecover.rooms.records import values_from, values_of
from edgecover.rooms.spreadsheet import answers_csv
from tests.rooms.room_support import ANA, LECTURER, RAISE, SPLIT, answer, rename, shares
from tests.support import SMALL_WEIGHTS, brute_costs, brute_fractional, drawing_of, graphs


def tally(asked, *answers):
    replies = [Reply(Student(n, ""), values_from(text), 0) for n, text in enumerate(answers, 1)]
    return reveal.tally(asked, replies)


@given(graphs(6, 8, SMALL_WEIGHTS), st.sampled_from(["split-cost", "raise"]), st.data())
def test_a_splits_standing_and_who_walks_away_agree_with_brute_force(graph, kind, data):
    asked, costs = (
        exercise_on(drawing_of(list(graph.edges(data="weight"))), kind),
        brute_costs(graph),
    )
    names, cost = asked.drawing.names, costs[frozenset(graph)]
    values = [Fraction(data.draw(st.integers(0, 5)), 2) for _ in names]
    if kind == "split-cost":
        values = [cost * (value + 1) / (sum(values) + len(names)) for value in values]
    if data.draw(st.booleans()):
        values = values_of(asked, asked.model_answer)
    split = dict(zip(names, values, strict=True))
    excess = {group: sum(split[name] for name in group) - costs[group] for group in costs}
    outcome = outcome_of(asked, tuple(values))
    if max(excess.values()) > 0:
        leavers = frozenset(dot.name for dot in outcome.scene.dots if dot.mark is Mark.MEMBER)
        assert (outcome.standing, excess[leavers]) == (Standing.FAULTY, max(excess.values()))
    else:
        best = sum(values) == brute_fractional(graph)
        assert outcome.standing is (Standing.RIGHT if best else Standing.SOUND)


def test_equal_answers_form_one_group_and_the_commonest_is_first():
    tallied = tally(SPLIT, "1 1 0", "2/3 2/3 2/3", "2/3 2/3 2/3")
    assert [[one.number for one in group.students] for group in tallied.groups] == [[2, 3], [1]]
    assert reveal.legend(tallied) == {Standing.FAULTY: "not stable (3)"}


@pytest.mark.parametrize(
    ("asked", "answers", "line"),
    [
        (SPLIT, [], "Nobody answered."),
        (SPLIT, ["1 1 0"], "The one split is not stable."),
        (SPLIT, ["1 1 0", "2 0 0"], "None of the 2 splits is stable."),
        (
            RAISE,
            ["1 0 0", "1 1 1"],
            "1 of 2 answers is stable. The best raised 1. The most possible is 3/2.",
        ),
        (
            RAISE,
            ["1 0 0", "1/2 1/2 1/2"],
            "All 2 answers are stable. 1 reached 3/2, the most possible.",
        ),
        (exercise_on(sample("triangle"), "core"), ["1", "1", "0"], "2 of 3 answers are right."),
    ],
)
def test_the_headline(asked, answers, line):
    assert reveal.headline(tally(asked, *answers)) == line


def test_covers_are_counted_by_edge_and_set_against_the_cheapest():
    asked = exercise_on(drawing_of([("a", "b", 1), ("b", "c", 2), ("a", "c", 4)]), "cover")
    tallied = tally(asked, "1 1 0", "1 1 0", "1 0 1", "1 0 0")
    assert tallied.votes() == [4, 2, 1]
    standings = [(group.standing.value, group.measure) for group in tallied.groups]
    assert standings == [("right", 3), ("faulty", 1), ("sound", 5)]
    assert reveal.target(asked) == ("the cheapest", 3)
    assert outcome_of(asked, (1, 0, 0)).text == "Not a cover: no edge touches c."


@pytest.mark.parametrize("kind", KINDS)
def test_the_model_answer_reaches_the_target(kind):
    asked = exercise(kind, 3, 2)
    outcome = outcome_of(asked, values_of(asked, asked.model_answer))
    assert (outcome.standing, outcome.measure) == (Standing.RIGHT, reveal.target(asked)[1])


def test_rules_that_agree_share_a_mark():
    assert reveal.rule_marks(SPLIT) == dict.fromkeys(
        ["nucleolus", "shapley"], (Fraction(2, 3),) * 3
    )
    assert len(set(reveal.rule_marks(exercise_on(sample("path"), "split-cost")).values())) == 2


def test_a_student_learns_that_no_split_could_have_been_stable():
    assert judge(SPLIT, shares("1 1 0")).text == (
        "Not stable: {a, b} would walk away. It is asked for 2, and would pay 1 on its own. "
        "No split of the whole cost is stable here: the core is empty."
    )


def test_the_spreadsheet_has_verdicts_and_runs_no_nickname(store, code):
    rename(store, code, ANA, '=HYPERLINK("x"),<b>')
    answer(store, code, ANA, "1 1 0")
    text = answers_csv(store, code, LECTURER).removeprefix("\ufeff")
    (row,) = csv.DictReader(text.splitlines())
    assert row["nickname"] == """'=HYPERLINK("x"),<b>"""
    assert (row["task"], row["verdict"], row["value"]) == ("Split the cost", "not stable", "2")
    assert row["reason"].startswith("Not stable: {a, b} would walk away.")
