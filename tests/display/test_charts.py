import math
from fractions import Fraction
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from edgecover import Game
from edgecover.allocations.rules import RULES
from edgecover.display.alpha_core import splits_of
from edgecover.display.charts import callouts, dots, shapes
from edgecover.display.charts.axes import Axes, Scale
from edgecover.display.charts.chart import chart, plot
from edgecover.display.charts.core import whole_core
from edgecover.display.charts.markers import LOOKS, OWN
from edgecover.display.charts.shapes import FONT_SIZE, STABLE, text_width
from edgecover.display.charts.strips import Share, Strip, strips, strips_in_words
from edgecover.drawing.scene import Colour
from edgecover.exact import Notation
from edgecover.table_games import rules as table_rules
from tests.gallery import HOSPITALS


def elements(shown, name="*"):
    return ElementTree.fromstring(shown.svg()).findall(f".//{{*}}{name}")


@pytest.mark.parametrize("rules", [RULES, table_rules.RULES], ids=["edge cover", "table"])
def test_each_of_a_games_rules_has_a_colour_and_a_marker_of_its_own(rules):
    looks = [LOOKS[rule] for rule in (*rules, OWN)]
    assert len({look.colour for look in looks}) == len(looks)
    assert len({str(look.outline) for look in looks}) == len(looks)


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
    assert [*Scale(Fraction(low), Fraction(high), 0, 100).ticks.values()] == ticks.split()


@settings(derandomize=True)
@given(st.fractions(-50, 50), st.fractions(Fraction(1, 2), 50), st.integers(-300, 300))
def test_any_axis_has_a_few_ticks_that_keep_apart(low, width, exponent):
    unit = Fraction(10) ** exponent
    ticks = Scale(low * unit, (low + width) * unit, 10, 90).ticks
    assert 2 <= len(ticks) <= 7 and min(ticks) >= 10 and max(ticks) <= 90
    for (x, text), (next_x, next_text) in pairwise(ticks.items()):
        assert text != next_text and next_x - x >= text_width(text + next_text) / 2


def test_a_number_off_the_scale_stays_in_sight_at_its_own_end():
    assert [Scale(0, 1, 60, 10).at(value) for value in (-(10**400), 10**400)] == [64, 6]


def test_labels_of_close_points_keep_apart():
    spots = {rule: (50 + k, 40) for k, rule in enumerate(LOOKS)}
    placed = [callout.box for callout in callouts.place(spots, 80)]
    assert len(placed) == len(LOOKS) and not any(a.overlap(b) for a, b in combinations(placed, 2))


def crowd(random, size, spread, y=None):
    return [
        dots.Answer(
            (min(92, max(8, random.gauss(50, spread))), y or random.gauss(40, spread)),
            random.choice(dots.KINDS),
            random.choice([1, 1, 1, 30]),
        )
        for _ in range(size)
    ]


@settings(derandomize=True, max_examples=25, deadline=None, phases=[Phase.generate])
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
    for first, other in combinations(found, 2):
        assert math.dist(first.spot, other.spot) >= (first.size + other.size) / 2


def test_a_right_answer_keeps_its_spot_beside_a_commoner_wrong_one():
    wrong, right = dots.Answer((50.1, 40), "faulty", 9), dots.Answer((50, 40), "right")
    assert {dot.kind: dot.spot for dot in dots.scattered([wrong, right])}["right"] == right.spot


@pytest.mark.parametrize(
    ("low", "high"),
    [(0, Fraction(1, 10**97 + 1)), (10**100, 10**100 + 1), (-(7**6000), Fraction(1, 3**9000))],
    ids=["tiny", "narrow", "vast"],
)
def test_an_axis_of_long_numbers_has_short_ticks_that_differ(low, high):
    scale = Scale(low, high, 10, 90)
    texts = list(scale.ticks.values())
    assert len(set(texts)) == len(texts) >= 2 and max(map(len, texts)) <= 10
    assert scale.titled("pays") == ("pays, from 1e+100" if low == 10**100 else "pays")


@pytest.mark.parametrize(("value", "ends"), [(1, (0, 1)), (0, (0, 1)), (-3, (-3, 0))])
def test_a_flat_axis_reaches_to_zero(value, ends):
    scale = Scale(value, value, 0, 100)
    assert (scale.low, scale.high) == ends


def test_a_strip_puts_its_range_its_rules_and_its_dots_on_one_scale():
    low, high = Fraction(-1), Fraction(3)
    rows = [Strip("<b>\0", {"nucleolus": low}, [Share(high, times=2)], (low, high))]
    shown = chart("Shares", strips_in_words(rows), strips(rows, "pays"))
    (stable,) = (box for box in elements(shown, "rect") if box.get("fill") == STABLE.fill.light)
    start, width = float(stable.get("x")), float(stable.get("width"))
    marker_top = float(elements(shown, "polygon")[0].get("points").split(",")[0])
    assert marker_top == pytest.approx(start, abs=0.2)
    assert float(elements(shown, "circle")[0].get("cx")) == pytest.approx(start + width, abs=0.2)
    assert shown.words == "<b>: 3 in 2 answers, Nucleolus -1, stable range -1 to 3."
    assert "<b>" in [text.text for text in elements(shown, "text")]


def test_hundreds_of_lines_are_fainter_than_one():
    axes, line = Axes((0, 60), (0, 1)), [(0, 1), (60, 0)]
    single, many = (axes.lines([line] * count) for count in (1, 300))
    assert 'opacity="1"' in single and 'opacity="0.1' in many and many.count("<polyline") == 300


def test_a_chart_with_buttons_leaves_them_within_reach():
    button = shapes.pressable(shapes.label("3", (5, 5)), "3 answers", pressed=False)
    roles = [
        ElementTree.fromstring(chart("A", "B.", plot(9, buttons=buttons)).svg()).get("role")
        for buttons in (None, button)
    ]
    assert roles == ["img", "group"]


def core_of(names, angles=(0, 0)):
    game = Game([(u, v, 2 + place) for place, (u, v) in enumerate(pairwise(names))])
    named = {rule: list(shares) for rule, shares in game.compare().items()}
    splits = splits_of(game, Fraction(9, 10), names)
    return whole_core("The core", splits, named, Notation.FRACTIONS, angles)


@pytest.mark.parametrize("names", ["abc", "abcd"])
def test_a_chart_needs_no_style_sheet_and_has_only_colours_that_a_page_can_darken(names):
    known = {None, "none", *(colour.light for colour in Colour)}
    for element in elements(core_of(names)):
        assert "style" not in element.attrib and not element.tag.endswith("style")
        assert {element.get("fill"), element.get("stroke")} <= known


@pytest.mark.parametrize("names", ["abcd", [*HOSPITALS, "乌鲁木齐"]], ids=["short", "long"])
def test_the_labels_of_a_solid_keep_apart_from_every_side(names):
    def box_of(text):
        size = float(text.get("font-size", FONT_SIZE))
        half = text_width(text.text, size) / 2
        x = float(text.get("x")) + (0 if text.get("text-anchor") else half)
        return callouts.Box(x, float(text.get("y")), half, size / 2)

    for turn in range(6):
        for tilt in (-1.5, 0, 0.36, 1.2):
            (lettering,) = elements(core_of(names, (turn, tilt)), "g[@class='ec-lettering']")
            boxes = list(map(box_of, lettering.findall("{*}text")))
            assert len(boxes) == 10
            assert all(box.x - box.across >= -1 and box.x + box.across <= 101 for box in boxes)
            assert not any(a.overlap(b) for a, b in combinations(boxes, 2)), (turn, tilt)
