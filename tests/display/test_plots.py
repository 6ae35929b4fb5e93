import math
import re
from fractions import Fraction
from itertools import combinations, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from edgecover.allocations.rules import RULES
from edgecover.display.plots import dots
from edgecover.display.plots.axes import Chart, Scale
from edgecover.display.plots.callouts import boxes
from edgecover.display.plots.markers import LOOKS, OWN
from edgecover.display.plots.plot import LETTER
from edgecover.display.plots.strips import Share, Strip, strips


def test_every_rule_has_a_colour_and_a_marker_of_its_own():
    assert list(LOOKS) == [*RULES, OWN]
    assert len({look.colour for look in LOOKS.values()}) == len(LOOKS)
    assert len({str(look.outline) for look in LOOKS.values()}) == len(LOOKS)


@pytest.mark.parametrize(
    ("low", "high", "ticks"),
    [
        ("0", "2", "0 0.5 1 1.5 2"),
        ("-7", "1", "-6 -4 -2 0"),
        ("21/16", "27/16", "1.4 1.5 1.6"),
        ("3/4", "1", "0.75 0.8 0.85 0.9 0.95 1"),
        ("999", "1000", "999 999.2 999.4 999.6 999.8 1000"),
    ],
)
def test_ticks_are_round(low, high, ticks):
    assert [*Scale(Fraction(low), Fraction(high), 0, 100).ticks().values()] == ticks.split()


@settings(derandomize=True)
@given(st.fractions(-50, 50), st.fractions(Fraction(1, 2), 50), st.integers(-300, 300))
def test_any_axis_has_a_few_ticks_that_keep_apart(low, width, exponent):
    unit = Fraction(10) ** exponent
    ticks = Scale(low * unit, (low + width) * unit, 10, 90).ticks()
    assert 2 <= len(ticks) <= 7 and min(ticks) >= 10 and max(ticks) <= 90
    for (x, text), (next_x, next_text) in pairwise(ticks.items()):
        assert text != next_text and next_x - x >= LETTER * len(text + next_text) / 2


def test_a_number_off_the_scale_stays_in_sight_at_its_own_end():
    assert [Scale(0, 1, 60, 10).at(value) for value in (-(10**400), 10**400)] == [64, 6]


def test_labels_of_close_points_keep_apart():
    spots = {rule: (50 + k, 40) for k, rule in enumerate(LOOKS)}
    placed = boxes(spots, [], 80).values()
    assert len(placed) == 7 and not any(a.overlap(b) for a, b in combinations(placed, 2))


def crowd(random, size, spread, y=None):
    return [
        dots.Answer(
            (min(92, max(8, random.gauss(50, spread))), y or random.gauss(40, spread)),
            random.choice(dots.KINDS),
            random.choice([1, 1, 1, 30]),
        )
        for _ in range(size)
    ]


@settings(derandomize=True, max_examples=25, deadline=None)
@given(
    st.randoms(use_true_random=True),
    st.sampled_from([2, 30, 1000]),
    st.sampled_from([0, 1, 15]),
    st.sampled_from([None, 16, 50]),
)
def test_every_answer_is_in_one_dot_and_no_dot_hides_another(random, size, spread, room):
    answers = crowd(random, size, spread, room)
    found = dots.piled(answers, room) if room else dots.scattered(answers)
    assert sorted(member for dot in found for member in dot.members) == list(range(size))
    for dot in found:
        assert {answers[member].kind for member in dot.members} == {dot.kind}
        assert dot.times == sum(answers[member].times for member in dot.members)
        assert math.dist(dot.spot, answers[dot.members[0]].spot) < (room or 20)
    for one, other in combinations(found, 2):
        assert math.dist(one.spot, other.spot) >= (one.size + other.size) / 2


def test_a_right_answer_keeps_its_spot_beside_a_commoner_wrong_one():
    wrong, right = dots.Answer((50.1, 40), "faulty", 9), dots.Answer((50, 40), "right")
    assert {dot.kind: dot.spot for dot in dots.scattered([wrong, right])}["right"] == right.spot


def test_a_strip_puts_its_range_its_rules_and_its_dots_on_one_scale():
    one, three = Fraction(1), Fraction(3)
    markup = strips([Strip("<b>", {"nucleolus": one}, [Share(three)], (one, three))], "pays")
    start, end = re.search(r'ec-core" points="([\d.]+),\S+ ([\d.]+),', markup).groups()
    assert re.search(rf'ec-rule"[^>]*--x:{start};', markup) and "<b>" not in markup
    assert re.search(rf"ec-dot[^>]*--x:{end};", markup)


def test_hundreds_of_lines_are_fainter_than_one():
    chart, line = Chart((0, 60), (0, 1)), [(0, 1), (60, 0)]
    one, many = (chart.lines([line] * count) for count in (1, 300))
    assert "opacity:1.00" in one and "opacity:0.1" in many and many.count("<polyline") == 300
